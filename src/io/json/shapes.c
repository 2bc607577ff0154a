#include "io/json/shapes.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/length-format.h"
#include "base/maxima.h"
#include "io/json/spans.h"
#include "model/outline.h"

/* This allows an arc that lacks only a two-thousandth of a degree to be a full circle. */
#define MAX_BULGE 1e6

/* This holds the plain fields of a mark, with its lengths as the tables of fields read them. */
typedef struct
{
  gboolean closed;
  char *layer, *colour, *text;
  InlayLength height;
  double angle;
} MarkFields;

static const InlayJsonField mark_fields[] = {
  { "closed", offsetof (MarkFields, closed), INLAY_JSON_FIELD_SWITCH },
  { "layer", offsetof (MarkFields, layer), INLAY_JSON_FIELD_TEXT },
  { "colour", offsetof (MarkFields, colour), INLAY_JSON_FIELD_TEXT },
  { "text", offsetof (MarkFields, text), INLAY_JSON_FIELD_TEXT },
  { "height", offsetof (MarkFields, height), INLAY_JSON_FIELD_LENGTH },
  { "angle", offsetof (MarkFields, angle), INLAY_JSON_FIELD_ANGLE },
  { NULL },
};

static const InlayJsonField mirror_field[] = {
  { "mirror", offsetof (InlayPiece, mirror), INLAY_JSON_FIELD_SWITCH },
  { NULL },
};

static gboolean
is_number (const char *value)
{
  return *value == '-' || g_ascii_isdigit (*value);
}

static gboolean
read_vertex (InlayJsonReader *reader, const char *value, GArray *contour)
{
  guint n_numbers = *value == '[' ? inlay_json_count (value) : 0;
  double longest = inlay_length_in_unit (INLAY_MAX_LENGTH, reader->unit);
  double numbers[3] = { 0 };
  gboolean valid = n_numbers == 2 || n_numbers == 3;
  const char *item = valid ? inlay_json_first (value) : NULL;

  for (guint i = 0; valid && i < n_numbers; i++, item = inlay_json_next (item))
    {
      valid = is_number (item);
      numbers[i] = g_ascii_strtod (item, NULL);
    }
  if (!valid)
    return inlay_fail (reader->error, INLAY_ERROR_INPUT,
                       _ ("This must be [x, y] or [x, y, bulge]"));
  if (fabs (numbers[0]) > longest || fabs (numbers[1]) > longest)
    return inlay_fail (reader->error, INLAY_ERROR_LIMIT, _ ("“%s” is over the limit of %d m"),
                       fabs (numbers[0]) > longest ? "x" : "y",
                       (int) (INLAY_MAX_LENGTH / INLAY_METRE));
  if (fabs (numbers[2]) > MAX_BULGE)
    return inlay_fail (reader->error, INLAY_ERROR_LIMIT, _ ("“%s” is over the limit of %g"),
                       "bulge", MAX_BULGE);
  inlay_contour_add (contour, inlay_length_from_unit (numbers[0], reader->unit),
                     inlay_length_from_unit (numbers[1], reader->unit), numbers[2]);
  return TRUE;
}

/* This InlayJsonItemFunc adds a vertex to a contour. */
static gboolean
read_corner (InlayJsonReader *reader, const char *value, guint index, gpointer contour)
{
  return read_vertex (reader, value, contour)
         || inlay_fail_in (reader->error, _ ("Corner %u"), index + 1);
}

static gboolean
read_hole (InlayJsonReader *reader, const char *value, guint index, gpointer shape)
{
  GArray *hole = inlay_contour_new ();

  inlay_shape_add_hole (shape, hole);
  return inlay_json_read_list (reader, value, "holes", INLAY_MAX_VERTICES, read_corner, hole)
         || inlay_fail_in (reader->error, _ ("Hole %u"), index + 1);
}

static gboolean
check_mark (const MarkFields *fields, const GArray *vertices, GError **error)
{
  if (vertices->len == 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” is missing"), "points");
  if (fields->colour != NULL && *fields->colour != '\0'
      && !g_regex_match_simple ("^#[0-9a-fA-F]{6}$", fields->colour, G_REGEX_DOLLAR_ENDONLY, 0))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("A colour must have the form #rrggbb"));
  return TRUE;
}

static gboolean
read_mark (InlayJsonReader *reader, const char *value, guint index, gpointer shape)
{
  g_auto (InlayJsonObject) object = { 0 };
  g_autoptr (GArray) vertices = inlay_contour_new ();
  MarkFields fields = { 0 };
  gboolean valid =
      inlay_json_open (reader, value, &object)
      && inlay_json_take_fields (&object, mark_fields, &fields)
      && inlay_json_take_list (&object, "points", INLAY_MAX_VERTICES, read_corner, vertices)
      && check_mark (&fields, vertices, reader->error);

  if (valid)
    inlay_shape_add_mark (shape, &(InlayMark){ vertices, fields.closed, fields.layer, fields.colour,
                                               fields.text, fields.height, fields.angle });
  g_free (fields.layer);
  g_free (fields.colour);
  g_free (fields.text);
  return valid || inlay_fail_in (reader->error, _ ("Mark %u"), index + 1);
}

/* `shape` stays NULL if the row has none. Holes or marks without an outline lie in a rectangle. */
static gboolean
take_shape (InlayJsonObject *object, InlayLength length, InlayLength width, InlayShape **shape)
{
  gboolean has_outline = inlay_json_has (object, "outline");
  g_autoptr (InlayShape) read = inlay_shape_new (
      has_outline ? inlay_contour_new ()
                  : inlay_contour_new_rectangle ((InlayBounds){ .high = { length, width } }));

  if (!inlay_json_take_list (object, "outline", INLAY_MAX_VERTICES, read_corner, read->outline)
      || !inlay_json_take_list (object, "holes", INLAY_MAX_HOLES, read_hole, read)
      || !inlay_json_take_list (object, "marks", INLAY_MAX_MARKS, read_mark, read))
    return FALSE;
  if (has_outline || read->holes->len > 0 || read->marks->len > 0)
    *shape = g_steal_pointer (&read);
  return TRUE;
}

/* Keeps the size that the file gives, since its plan was made for that, unless it is plainly not
 * the outline's. */
static gboolean
keep_given_size (InlayJsonReader *reader, const char *name, InlayLength given, InlayLength *size)
{
  if (given != 0 && ABS (given - *size) > INLAY_SIZE_TOLERANCE)
    {
      g_autofree char *expected = inlay_length_format_with_unit (*size, reader->unit);

      return inlay_fail (
          reader->error, INLAY_ERROR_INPUT,
          _ ("“%s” does not match the outline, which measures %s; correct it or leave it out"),
          name, expected);
    }
  if (given != 0)
    *size = given;
  return TRUE;
}

static gboolean
read_angle (InlayJsonReader *reader, const char *value, guint index, gpointer angles)
{
  double angle = is_number (value) ? g_ascii_strtod (value, NULL) : NAN;

  if (!isfinite (angle))
    return inlay_fail (reader->error, INLAY_ERROR_INPUT,
                       _ ("“angles” must be a list of numbers, or “any”"));
  angle = inlay_angle_normalise (angle);
  g_array_append_val (angles, angle);
  return TRUE;
}

static gboolean
take_angles (InlayJsonObject *object, InlayPiece *piece)
{
  static const char *const any[] = { "any", NULL };
  static const InlayJsonField any_field[] = {
    { "angles", 0, INLAY_JSON_FIELD_CHOICE, INLAY_JSON_FIELD_RARE, any },
    { NULL },
  };
  const char *list = inlay_json_take_nested (object, "angles");
  guint choice = G_MAXUINT;

  if (list != NULL)
    {
      piece->angles = g_array_new (FALSE, FALSE, sizeof (double));
      return inlay_json_read_list (object->reader, list, "angles", INLAY_MAX_ANGLES, read_angle,
                                   piece->angles);
    }
  if (!inlay_json_take_fields (object, any_field, &choice))
    {
      g_clear_error (object->reader->error);
      return inlay_fail (object->reader->error, INLAY_ERROR_INPUT,
                         _ ("“angles” must be a list of numbers, or “any”"));
    }
  piece->any_angle = choice == 0;
  return TRUE;
}

gboolean
inlay_json_take_piece_shape (InlayJsonObject *object, InlayPiece *piece)
{
  g_autoptr (InlayShape) shape = NULL;
  InlayLength length = piece->length, width = piece->width;

  if (!take_angles (object, piece) || !inlay_json_take_fields (object, mirror_field, piece)
      || !take_shape (object, length, width, &shape))
    return FALSE;
  inlay_piece_set_shape (piece, shape);
  return keep_given_size (object->reader, "length", length, &piece->length)
         && keep_given_size (object->reader, "width", width, &piece->width);
}

gboolean
inlay_json_take_stock_shape (InlayJsonObject *object, InlayStock *stock)
{
  g_autoptr (InlayShape) shape = NULL;

  if (!take_shape (object, stock->length, stock->width, &shape))
    return FALSE;
  inlay_stock_set_shape (stock, shape);
  return TRUE;
}

static void
put_contour (InlayJsonWriter *writer, const char *name, const GArray *contour)
{
  inlay_json_begin_array (writer, name, INLAY_JSON_ONE_LINE);
  for (guint i = 0; i < contour->len; i++)
    {
      const InlayVertex *vertex = inlay_contour_vertex (contour, i);

      inlay_json_begin_array (writer, NULL, INLAY_JSON_ONE_LINE);
      inlay_json_put_length (writer, NULL, llround (vertex->x));
      inlay_json_put_length (writer, NULL, llround (vertex->y));
      if (vertex->bulge != 0)
        inlay_json_put_number (writer, NULL, vertex->bulge);
      inlay_json_end_array (writer);
    }
  inlay_json_end_array (writer);
}

static void
put_mark (InlayJsonWriter *writer, const InlayMark *mark)
{
  MarkFields fields = {
    .closed = mark->closed,
    .layer = *mark->layer != '\0' ? mark->layer : NULL,
    .colour = *mark->colour != '\0' ? mark->colour : NULL,
    .text = mark->text,
    .height = llround (mark->text_height),
    .angle = inlay_angle_normalise (mark->text_angle),
  };

  inlay_json_begin_object (writer, NULL, INLAY_JSON_ONE_LINE);
  inlay_json_put_fields (writer, mark_fields, &fields, NULL);
  put_contour (writer, "points", mark->vertices);
  inlay_json_end_object (writer, NULL);
}

void
inlay_json_put_shape (InlayJsonWriter *writer, const InlayShape *shape)
{
  if (shape == NULL)
    return;
  put_contour (writer, "outline", shape->outline);
  if (shape->holes->len > 0)
    {
      inlay_json_begin_array (writer, "holes", INLAY_JSON_TALL);
      for (guint i = 0; i < shape->holes->len; i++)
        put_contour (writer, NULL, shape->holes->pdata[i]);
      inlay_json_end_array (writer);
    }
  if (shape->marks->len > 0)
    {
      inlay_json_begin_array (writer, "marks", INLAY_JSON_TALL);
      for (guint i = 0; i < shape->marks->len; i++)
        put_mark (writer, &g_array_index (shape->marks, InlayMark, i));
      inlay_json_end_array (writer);
    }
}

void
inlay_json_put_angles (InlayJsonWriter *writer, const InlayPiece *piece)
{
  if (piece->any_angle)
    inlay_json_put_text (writer, "angles", "any");
  else if (piece->angles != NULL)
    {
      inlay_json_begin_array (writer, "angles", INLAY_JSON_ONE_LINE);
      for (guint i = 0; i < piece->angles->len; i++)
        inlay_json_put_number (writer, NULL, g_array_index (piece->angles, double, i));
      inlay_json_end_array (writer);
    }
  inlay_json_put_fields (writer, mirror_field, piece, NULL);
}
