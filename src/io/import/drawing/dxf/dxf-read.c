#include "io/import/drawing/dxf/dxf-read.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/length.h"
#include "io/import/drawing/colour.h"
#include "io/import/drawing/dxf/entities.h"
#include "io/import/drawing/dxf/hatch.h"
#include "io/import/drawing/dxf/text.h"
#include "io/import/drawing/roles.h"

#define COLOUR_BY_BLOCK 0
#define COLOUR_BY_LAYER 256
#define LAYER_FROZEN 1
#define BLOCK_EXTERNAL 4

/* These are the nanometres in each unit of $INSUNITS, as far as the decametre. */
static const double unit_sizes[] = {
  0,    25.4e6, 304.8e6, 1609.344e9, 1e6, 1e7, 1e9, 1e12,
  25.4, 25.4e3, 914.4e6, 0.1,        1,   1e3, 1e8, 1e10,
};

/* These entities belong to another, or show nothing. */
static const char *const silent_types[] = { "VERTEX", "SEQEND", "ATTDEF", "VIEWPORT", NULL };
/* These entities are never the outline of a part. */
static const char *const annotation_types[] = {
  "DIMENSION",
  "ARC_DIMENSION",
  "LARGE_RADIAL_DIMENSION",
  "LEADER",
  "MLEADER",
  "MULTILEADER",
  "TOLERANCE",
  "POINT",
  "XLINE",
  "RAY",
  "HATCH",
  "SOLID",
  "IMAGE",
  "WIPEOUT",
  "ACAD_TABLE",
  "OLE2FRAME",
  NULL,
};

typedef struct
{
  const char *name;
  guint32 colour;
  gboolean off, frozen, marks;
} Layer;

/* An entity takes these from the INSERT that shows it. */
typedef struct
{
  InlayTransform transform;
  const Layer *layer;
  guint32 colour;
  const char *name;
  guint depth;
} Context;

typedef struct
{
  InlayPathPen pen;
  const InlayDxfRecord *end;
  GHashTable *layers, *blocks; /* The keys are the names in upper case. */
  const char *code_page;
  int units, measurement;
  gboolean only_hatches; /* This second pass is made if the drawing has no other lines. */
  guint n_hidden, n_annotations, n_unread, n_missing, n_tilted;
  const char *first_unread, *first_missing;
} Reader;

static void draw_entities (Reader *reader, const InlayDxfRecord *first, const Context *context);

static const char *
keep_name (Reader *reader, const char *raw)
{
  g_autofree char *name = inlay_dxf_decode (raw, reader->code_page);

  return inlay_path_pen_keep_text (&reader->pen, name);
}

static char *
make_key (Reader *reader, const char *raw)
{
  inlay_path_pen_spend (&reader->pen, (gint64) strlen (raw));
  return g_ascii_strup (raw, -1);
}

/* A layer need not be declared before it is used. */
static Layer *
find_layer (Reader *reader, const char *raw)
{
  g_autofree char *key = make_key (reader, *raw != '\0' ? raw : "0");
  Layer *layer = g_hash_table_lookup (reader->layers, key);

  if (layer == NULL)
    {
      layer = g_new0 (Layer, 1);
      layer->name = keep_name (reader, *raw != '\0' ? raw : "0");
      layer->marks = inlay_layer_default_role (layer->name) == INLAY_PATH_ROLE_MARK;
      g_hash_table_insert (reader->layers, g_steal_pointer (&key), layer);
    }
  return layer;
}

static guint32
colour_of (const InlayDxfRecord *record, guint32 by_layer, guint32 by_block)
{
  int index = ABS (inlay_dxf_integer (record, 62, COLOUR_BY_LAYER));
  int rgb = inlay_dxf_integer (record, 420, -1);

  if (rgb != -1)
    return (guint32) rgb;
  if (index == COLOUR_BY_BLOCK)
    return by_block;
  return index >= COLOUR_BY_LAYER ? by_layer : inlay_colour_from_index ((guint) index);
}

static void
read_definition (Reader *reader, const InlayDxfRecord *record)
{
  if (inlay_dxf_is (record, "$INSUNITS"))
    reader->units = inlay_dxf_integer (record, 70, 0);
  else if (inlay_dxf_is (record, "$MEASUREMENT"))
    reader->measurement = inlay_dxf_integer (record, 70, 1);
  else if (inlay_dxf_is (record, "$DWGCODEPAGE") && strlen (inlay_dxf_text (record, 3)) < 32)
    reader->code_page = inlay_dxf_text (record, 3);
  else if (inlay_dxf_is (record, "BLOCK"))
    g_hash_table_insert (reader->blocks, make_key (reader, inlay_dxf_text (record, 2)),
                         (gpointer) record);
  else if (inlay_dxf_is (record, "LAYER") && inlay_path_pen_enter (&reader->pen, 0))
    {
      Layer *layer = find_layer (reader, inlay_dxf_text (record, 2));

      layer->colour = colour_of (record, 0, 0);
      layer->off = inlay_dxf_integer (record, 62, 7) < 0;
      layer->frozen = inlay_dxf_integer (record, 70, 0) & LAYER_FROZEN;
    }
}

static void
choose_unit (const Reader *reader, InlayDrawing *drawing)
{
  gboolean imperial = reader->measurement == 0;

  if (drawing->unit_source == INLAY_DRAWING_UNIT_CHOSEN)
    return;
  if (reader->units > 0 && reader->units < (int) G_N_ELEMENTS (unit_sizes))
    {
      drawing->unit_size = unit_sizes[reader->units];
      return;
    }
  drawing->unit_size = imperial ? INLAY_INCH : INLAY_MILLIMETRE;
  drawing->unit_source = INLAY_DRAWING_UNIT_GUESSED;
  drawing->unit_doubt = drawing->doubts->len;
  drawing->bare_numbers = TRUE;
  g_ptr_array_add (drawing->doubts,
                   g_strdup (imperial ? _ ("The drawing names no unit, and is read in inches "
                                           "because its settings are imperial; check the sizes")
                                      : _ ("The drawing names no unit, and is read in "
                                           "millimetres; check the sizes")));
}

/* Draws each copy of a block. `context` has the layer and colour of the INSERT itself. */
static void
draw_insert (Reader *reader, const InlayDxfRecord *insert, Context context)
{
  const char *name = inlay_dxf_text (insert, 2);
  g_autofree char *key = make_key (reader, name);
  const InlayDxfRecord *block = g_hash_table_lookup (reader->blocks, key);
  InlayPoint at = inlay_dxf_point (insert, 10), base;
  InlayPoint pitch = { inlay_dxf_number (insert, 44, 0), inlay_dxf_number (insert, 45, 0) };
  int n_columns = MAX (1, inlay_dxf_integer (insert, 70, 1));
  int n_rows = MAX (1, inlay_dxf_integer (insert, 71, 1));
  InlayTransform scale, place = inlay_transform_rotation (inlay_dxf_number (insert, 50, 0));

  if (block == NULL || inlay_dxf_integer (block, 70, 0) & BLOCK_EXTERNAL)
    {
      if (reader->n_missing++ == 0)
        reader->first_missing = keep_name (reader, name);
      return;
    }
  inlay_path_pen_spend (&reader->pen, block->n_groups);
  base = inlay_dxf_point (block, 10);
  scale = inlay_transform_compose (
      inlay_transform_translation (-base.x, -base.y),
      inlay_transform_scaling (inlay_dxf_number (insert, 41, 1), inlay_dxf_number (insert, 42, 1)));
  inlay_dxf_enter_plane (&reader->pen, insert, inlay_dxf_number (insert, 30, 0));
  place.x0 = at.x;
  place.y0 = at.y;
  place = inlay_transform_compose (place, reader->pen.transform);
  /* CAD programs give these prefixes to blocks that the user did not name. */
  if (*name != '*' && !g_str_has_prefix (name, "A$C"))
    context.name = keep_name (reader, inlay_dxf_text (block, 2));
  context.depth++;
  for (gint64 i = 0;
       i < (gint64) n_rows * n_columns && inlay_path_pen_enter (&reader->pen, context.depth); i++)
    {
      gint64 row = i / n_columns, column = i % n_columns;
      InlayTransform cell =
          inlay_transform_translation ((double) column * pitch.x, (double) row * pitch.y);

      context.transform = inlay_transform_compose (inlay_transform_compose (scale, cell), place);
      draw_entities (reader, block + 1, &context);
    }
}

/* Checks the numbers that give a figure its form, and notes whether it leaves the plane. */
static gboolean
check_numbers (Reader *reader, const InlayDxfRecord *record)
{
  InlayPoint lean = inlay_dxf_point (record, 210);

  for (guint i = 1; i < record->n_groups; i++)
    if (record->groups[i].code >= 10 && record->groups[i].code <= 59
        && !isfinite (record->groups[i].number))
      {
        reader->pen.line = record->groups[i].line;
        inlay_path_pen_fail (&reader->pen, INLAY_ERROR_INPUT,
                             _ ("the DXF file is damaged, for a number should stand here"));
      }
  /* Below a slope of a thousandth, the view from above is short by less than a millionth. */
  if (inlay_dxf_is (record, "LINE"))
    reader->n_tilted +=
        fabs (inlay_dxf_number (record, 30, 0) - inlay_dxf_number (record, 31, 0))
        > 1e-3 * inlay_point_distance (inlay_dxf_point (record, 10), inlay_dxf_point (record, 11));
  else
    reader->n_tilted += hypot (lean.x, lean.y) > 1e-3;
  return inlay_path_pen_spend (&reader->pen, 4 * (gint64) record->n_groups);
}

static void
draw_entity (Reader *reader, const InlayDxfRecord *record, Context context)
{
  InlayPathPen *pen = &reader->pen;
  const Layer *layer = find_layer (reader, inlay_dxf_text (record, 8));
  char colour[INLAY_COLOUR_SIZE];

  /* Within a block, layer 0 stands for the layer of the INSERT. */
  if (context.layer == NULL || !g_str_equal (layer->name, "0"))
    context.layer = layer;
  context.colour = colour_of (record, context.layer->colour, context.colour);
  inlay_colour_format (context.colour, colour);
  pen->transform = context.transform;
  pen->layer = context.layer->name;
  pen->colour = inlay_path_pen_keep_text (pen, colour);
  pen->name = context.name;

  /* Turning off the layer of an INSERT does not hide what its block has on other layers. */
  if (context.layer->frozen || (context.layer->off && !inlay_dxf_is (record, "INSERT"))
      || inlay_dxf_integer (record, 60, 0) == 1
      || (context.depth == 0 && inlay_dxf_integer (record, 67, 0) == 1))
    reader->n_hidden++;
  else if (inlay_dxf_is (record, "HATCH") && context.layer->marks != reader->only_hatches)
    inlay_dxf_draw_hatch (pen, record);
  else if (reader->only_hatches && !inlay_dxf_is (record, "INSERT"))
    return;
  else if (g_strv_contains (annotation_types, record->groups->text))
    reader->n_annotations++;
  else if (inlay_dxf_is (record, "INSERT"))
    draw_insert (reader, record, context);
  else if (!inlay_dxf_draw_figure (pen, record, reader->end)
           && !inlay_dxf_draw_text (pen, record, reader->code_page) && reader->n_unread++ == 0)
    reader->first_unread = keep_name (reader, record->groups->text);
}

static void
draw_entities (Reader *reader, const InlayDxfRecord *first, const Context *context)
{
  for (const InlayDxfRecord *at = first; at < reader->end; at++)
    {
      if (inlay_dxf_is (at, "ENDSEC") || inlay_dxf_is (at, "ENDBLK"))
        return;
      reader->pen.line = at->groups->line;
      if (!inlay_path_pen_enter (&reader->pen, context->depth) || !check_numbers (reader, at))
        return;
      if (!g_strv_contains (silent_types, at->groups->text))
        draw_entity (reader, at, *context);
    }
}

static void
report (const Reader *reader, InlayDrawing *drawing)
{
  inlay_drawing_say (drawing->notices,
                     _ ("Entities that are hidden or in paper space are left out (%u)"),
                     reader->n_hidden);
  inlay_drawing_say (drawing->notices,
                     _ ("Dimensions, hatches, points and images are left out (%u)"),
                     reader->n_annotations);
  if (reader->n_unread > 0)
    g_ptr_array_add (
        drawing->doubts,
        g_strdup_printf (_ ("Entities such as %s cannot be read, and are left out (%u); "
                            "explode them into lines and arcs"),
                         reader->first_unread, reader->n_unread));
  if (reader->n_missing > 0)
    g_ptr_array_add (
        drawing->doubts,
        g_strdup_printf (_ ("Blocks such as “%s” are not in the file, and are left out (%u)"),
                         reader->first_missing, reader->n_missing));
  inlay_drawing_say (drawing->doubts,
                     _ ("Entities that do not lie flat are read as seen from above, "
                        "which shortens them (%u)"),
                     reader->n_tilted);
}

static void
draw_model (Reader *reader, const InlayDxfFile *file)
{
  double unit = reader->pen.drawing->unit_size;
  Context model = { inlay_transform_scaling (unit, unit) };

  for (guint i = 0; i < file->records->len && reader->pen.error == NULL; i++)
    {
      const InlayDxfRecord *record = &g_array_index (file->records, InlayDxfRecord, i);

      reader->end = record + (file->records->len - i);
      if (inlay_dxf_is (record, "SECTION") && g_str_equal (inlay_dxf_text (record, 2), "ENTITIES"))
        draw_entities (reader, record + 1, &model);
    }
}

static gboolean
has_lines (const InlayDrawing *drawing)
{
  for (guint i = 0; i < drawing->paths->len; i++)
    if (g_array_index (drawing->paths, InlayDrawingPath, i).mark.text == NULL)
      return TRUE;
  return FALSE;
}

gboolean
inlay_dxf_read (InlayDrawing *drawing, GBytes *bytes, GError **error)
{
  g_autoptr (InlayDxfFile) file = inlay_dxf_file_parse (bytes, error);
  g_autoptr (GHashTable) layers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GHashTable) blocks = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reader reader = { .layers = layers, .blocks = blocks, .code_page = "", .measurement = 1 };

  if (file == NULL)
    return FALSE;
  inlay_path_pen_init (&reader.pen, drawing);
  for (guint i = 0; i < file->records->len; i++)
    read_definition (&reader, &g_array_index (file->records, InlayDxfRecord, i));
  choose_unit (&reader, drawing);
  draw_model (&reader, file);
  report (&reader, drawing);
  if (!has_lines (drawing))
    {
      reader.only_hatches = TRUE;
      draw_model (&reader, file);
      if (has_lines (drawing))
        g_ptr_array_add (
            drawing->notices,
            g_strdup (
                _ ("The drawing has no lines, so the edges of its hatches are read after all")));
    }
  return inlay_path_pen_finish (&reader.pen, error);
}
