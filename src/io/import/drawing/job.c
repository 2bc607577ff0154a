#include "io/import/drawing/job.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/maxima.h"
#include "model/outline.h"
#include "text/names.h"

/* Turns that differ by fewer degrees than this are the same to any grain. */
#define TURN_SLACK 0.05
/* A turn this near to a whole number of degrees is that number, but for rounding. */
#define TURN_ROUNDING 0.001
/* A side that is out of square by less than this is only rounded. */
#define SQUARE_SLACK (INLAY_MILLIMETRE / 1000.0)

/* These copies of a part lie the same way to the grain, and become one row. */
typedef struct
{
  double drawn; /* The first is drawn turned by this many degrees. */
  double turn;  /* The part's shape is turned by this many, so that its grain runs along x. */
  guint quantity;
} Group;

InlayUnit
inlay_drawings_job_unit (const GPtrArray *drawings)
{
  InlayUnit shared = INLAY_UNIT_MM;

  for (guint i = 0; i < drawings->len; i++)
    {
      const InlayDrawing *drawing = drawings->pdata[i];
      const char *name = inlay_drawing_nearest_unit (drawing);
      InlayUnit unit = g_str_equal (name, "ft") ? INLAY_UNIT_IN : INLAY_UNIT_MM;

      if (fabs (inlay_drawing_unit_size (name) / drawing->unit_size - 1) > 1e-6)
        return INLAY_UNIT_MM;
      inlay_unit_from_name (name, &unit);
      if (i > 0 && unit != shared)
        return INLAY_UNIT_MM;
      shared = unit;
    }
  return shared;
}

/* Returns the direction in degrees of the longest segment in a layer of grain lines, or NAN. */
static double
find_grain_line (const InlayShape *shape)
{
  double direction = NAN, longest = 0;
  const char *layer = "";
  gboolean shows_grain = FALSE;

  for (guint i = 0; i < shape->marks->len; i++)
    {
      const InlayMark *mark = &g_array_index (shape->marks, InlayMark, i);

      if (!g_str_equal (layer, mark->layer))
        {
          layer = mark->layer;
          shows_grain = inlay_layer_shows_grain (layer);
        }
      if (mark->text != NULL || !shows_grain)
        continue;
      for (guint k = 0; k < inlay_contour_n_segments (mark->vertices, mark->closed); k++)
        {
          InlaySegment segment = inlay_contour_segment (mark->vertices, k);
          double dx = segment.to.x - segment.from.x, dy = segment.to.y - segment.from.y;

          if (hypot (dx, dy) > longest)
            {
              longest = hypot (dx, dy);
              direction = atan2 (dy, dx) * 180 / G_PI;
            }
        }
    }
  return direction;
}

static double
tidy_turn (double degrees)
{
  degrees = remainder (degrees, 360);
  return (fabs (degrees - round (degrees)) < TURN_ROUNDING ? round (degrees) : degrees) + 0.0;
}

/* Returns the least turn that lays a line along x. An upright line always turns clockwise. */
static double
turn_to_level (double direction)
{
  double turn = -remainder (direction, 180);

  return turn > 90 - TURN_SLACK ? turn - 180 : turn;
}

/* Tells whether a piece has the same choice of angles after it is turned by so many degrees. */
static gboolean
turn_is_free (const InlayPiece *piece, double degrees)
{
  g_autoptr (GArray) angles = inlay_piece_list_angles (piece);

  for (guint i = 0; angles != NULL && i < angles->len; i++)
    {
      double turned = g_array_index (angles, double, i) + degrees;
      gboolean found = FALSE;

      for (guint k = 0; k < angles->len && !found; k++)
        found = fabs (remainder (turned - g_array_index (angles, double, k), 360)) < TURN_SLACK;
      if (!found)
        return FALSE;
    }
  return TRUE;
}

/* Returns the groups of a part's copies. `line` is as from find_grain_line(), and `rules` gives
 * the angles that the copies may take. */
static GArray *
group_copies (const InlayFoundPart *part, InlayDrawnGrain grain, double line,
              const InlayPiece *rules)
{
  GArray *groups = g_array_new (FALSE, FALSE, sizeof (Group));
  double page = grain == INLAY_DRAWN_GRAIN_VERTICAL ? 90 : 0;
  gboolean matters = grain != INLAY_DRAWN_GRAIN_NONE && (!rules->rotate || rules->angles != NULL);

  /* The row's own shape comes first, whichever copy it is. */
  for (guint i = 0; i <= part->turns->len; i++)
    {
      double drawn = i > 0 ? tidy_turn (g_array_index (part->turns, double, i - 1)) : 0;
      Group copy = { drawn,
                     tidy_turn (drawn + turn_to_level (isnan (line) ? page : line + drawn)) };
      guint k = 0;

      while (k < groups->len && matters
             && !turn_is_free (rules, copy.turn - g_array_index (groups, Group, k).turn))
        k++;
      if (k == groups->len)
        g_array_append_val (groups, copy);
      g_array_index (groups, Group, k).quantity += i > 0;
    }
  return groups;
}

static gboolean
is_rectangle (const InlayShape *shape)
{
  if (shape->outline->len != 4 || shape->holes->len > 0 || shape->marks->len > 0)
    return FALSE;
  for (guint i = 0; i < 4; i++)
    {
      InlaySegment side = inlay_contour_segment (shape->outline, i);

      if (side.bulge != 0
          || fmin (fabs (side.to.x - side.from.x), fabs (side.to.y - side.from.y)) > SQUARE_SLACK)
        return FALSE;
    }
  return TRUE;
}

static InlayShape *
turn_shape (const InlayShape *shape, double degrees)
{
  InlayTransform transform = inlay_shape_place (shape, FALSE, degrees, (InlayPoint){ 0, 0 }, NULL);

  return inlay_shape_transform (shape, &transform);
}

static void
name_row (char **label, const InlayFoundPart *part, const Group *group)
{
  g_free (*label);
  *label = group->drawn == 0
               ? g_strdup (part->name)
               /* Translators: This names the copies of a part that are drawn at another angle. */
               : g_strdup_printf (_ ("%s (turned %.4g°)"), part->name,
                                  group->drawn < 0 ? group->drawn + 360 : group->drawn);
}

static guint
count_turned_across (const InlayFoundPart *part)
{
  guint n_turned = 0;

  for (guint i = 0; i < part->turns->len; i++)
    n_turned += fabs (remainder (g_array_index (part->turns, double, i), 180)) >= TURN_SLACK;
  return n_turned;
}

/* These count the rows whose grain the user should hear about. */
typedef struct
{
  guint n_lined, n_split, n_shared;
  const InlayFoundPart *first_shared;
} GrainTally;

static void
add_pieces (InlayJob *job, const InlayFoundPart *part, const InlayDrawingJobOptions *options,
            GrainTally *tally)
{
  double line = options->grain == INLAY_DRAWN_GRAIN_NONE ? NAN : find_grain_line (part->shape);
  gboolean grained = !isnan (line) || options->grain == INLAY_DRAWN_GRAIN_HORIZONTAL
                     || options->grain == INLAY_DRAWN_GRAIN_VERTICAL;
  gboolean unstated = !grained && options->grain == INLAY_DRAWN_GRAIN_UNSTATED
                      && options->angles == NULL && !options->any_angle;
  const InlayPiece rules = { .rotate = !grained,
                             .angles = options->angles,
                             .any_angle = options->any_angle };
  g_autoptr (GArray) groups = group_copies (part, options->grain, line, &rules);

  tally->n_lined += !isnan (line);
  tally->n_split += groups->len - 1;
  if (unstated && count_turned_across (part) > 0 && tally->n_shared++ == 0)
    tally->first_shared = part;
  for (guint i = 0; i < groups->len; i++)
    {
      const Group *group = &g_array_index (groups, Group, i);
      g_autoptr (InlayShape) shape = turn_shape (part->shape, group->turn);
      InlayPiece *piece = inlay_job_add_piece (job, 0, 0, group->quantity);

      inlay_piece_set_shape (piece, shape);
      if (is_rectangle (shape))
        g_clear_pointer (&piece->shape, inlay_shape_unref);
      name_row (&piece->label, part, group);
      inlay_set_text (&piece->material, options->material != NULL ? options->material : "");
      piece->thickness = options->thickness;
      piece->rotate = rules.rotate;
      piece->follows_material = unstated;
      piece->angles = rules.angles != NULL ? g_array_ref (rules.angles) : NULL;
      piece->any_angle = rules.any_angle;
      piece->mirror = options->mirror;
    }
}

/* A sheet is never turned by the search, so it is turned here if its grain runs up the page. */
static void
add_stock (InlayJob *job, const InlayFoundPart *part, const InlayDrawingJobOptions *options)
{
  const InlayPiece rules = { .rotate = FALSE };
  g_autoptr (GArray) groups = group_copies (part, options->grain, NAN, &rules);

  for (guint i = 0; i < groups->len; i++)
    {
      const Group *group = &g_array_index (groups, Group, i);
      g_autoptr (InlayShape) shape = turn_shape (part->shape, group->turn);
      InlayStock *stock = inlay_job_add_stock (job, 0, 0);

      g_array_set_size (shape->marks, 0);
      inlay_stock_set_shape (stock, shape);
      if (is_rectangle (shape))
        g_clear_pointer (&stock->shape, inlay_shape_unref);
      name_row (&stock->label, part, group);
      inlay_set_text (&stock->material, options->material != NULL ? options->material : "");
      stock->thickness = options->thickness;
      stock->quantity = group->quantity;
    }
}

static void
report_grain (InlayFoundParts *found, const GrainTally *tally,
              const InlayDrawingJobOptions *options)
{
  const InlayFoundPart *part = tally->first_shared;

  if (tally->n_lined > 0)
    g_ptr_array_add (found->notices,
                     g_strdup_printf (_ ("Parts are laid with their grain line along the length "
                                         "of the stock (%u)"),
                                      tally->n_lined));
  if (tally->n_split > 0)
    g_ptr_array_add (found->notices,
                     g_strdup_printf (_ ("Copies that are drawn turned have rows of their own, so "
                                         "that each keeps its grain (%u)"),
                                      tally->n_split));
  if ((tally->n_lined > 0 || options->grain > INLAY_DRAWN_GRAIN_NONE) && options->any_angle)
    inlay_found_parts_add_doubt (found,
                                 g_strdup (_ ("Parts that have a grain may turn to any angle")),
                                 (InlayRemedy){ INLAY_REMEDY_DRAWING, 0 });
  if (part != NULL)
    inlay_found_parts_add_doubt (
        found,
        g_strdup_printf (
            ngettext ("Copies of %u part, “%s”, are drawn at different angles but "
                      "share a row, which is right only if there is no grain",
                      "Copies of %u parts, such as “%s”, are drawn at different angles "
                      "but share a row, which is right only if there is no grain",
                      tally->n_shared),
            tally->n_shared, part->name),
        (InlayRemedy){ INLAY_REMEDY_GRAIN, part->drawing });
}

static guint64
count_copies (const GArray *rows)
{
  guint64 n_copies = 0;

  for (guint i = 0; i < rows->len; i++)
    n_copies += g_array_index (rows, InlayFoundPart, i).quantity;
  return n_copies;
}

InlayJob *
inlay_found_parts_make_job (InlayFoundParts *found, const InlayDrawingJobOptions *options,
                            GError **error)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  const GArray *sheets = options->as_stock && found->stock->len == 0 ? found->parts : found->stock;
  GrainTally tally = { 0 };

  if (count_copies (found->parts) > INLAY_MAX_PIECES
      || count_copies (sheets) > INLAY_MAX_STOCK_ROWS)
    {
      inlay_fail (error, INLAY_ERROR_LIMIT,
                  _ ("The drawings are past the limit of %u parts or %u sheets"), INLAY_MAX_PIECES,
                  INLAY_MAX_STOCK_ROWS);
      return NULL;
    }
  job->unit = options->unit;
  job->cutting.guillotine = FALSE;
  for (guint i = 0; !options->as_stock && i < found->parts->len; i++)
    add_pieces (job, &g_array_index (found->parts, InlayFoundPart, i), options, &tally);
  for (guint i = 0; i < sheets->len; i++)
    add_stock (job, &g_array_index (sheets, InlayFoundPart, i), options);
  report_grain (found, &tally, options);
  return g_steal_pointer (&job);
}

static char *
summarize_pieces (const InlayJob *job)
{
  const InlayPiece *largest = inlay_job_piece (job, 0);
  guint n_pieces = 0, n_rows = job->pieces->len;

  for (guint row = 0; row < n_rows; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      n_pieces += inlay_piece_wanted (piece);
      if (MAX (piece->length, piece->width) > MAX (largest->length, largest->width))
        largest = piece;
    }

  g_autofree char *pieces =
      g_strdup_printf (ngettext ("%u piece", "%u pieces", n_pieces), n_pieces);
  g_autofree char *rows = g_strdup_printf (ngettext ("%u shape", "%u shapes", n_rows), n_rows);
  g_autofree char *size = inlay_describe_piece_size (largest, job->unit);

  /* Translators: This joins "14 pieces", "5 shapes" and a size such as "600 × 400 mm". */
  return g_strdup_printf (_ ("%s of %s, the longest %s"), pieces, rows, size);
}

char *
inlay_drawing_job_summarize (const InlayJob *job)
{
  guint n_sheets = 0;

  if (job->pieces->len > 0)
    return summarize_pieces (job);
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_job_stock (job, row)->quantity != INLAY_UNLIMITED)
      n_sheets += inlay_job_stock (job, row)->quantity;
  return g_strdup_printf (ngettext ("%u sheet", "%u sheets", n_sheets), n_sheets);
}
