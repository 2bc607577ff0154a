/* Writes an SVG for a laser or a router: bare lines at true size, on the layers of the DXF. */

#include "export/entities.h"
#include "export/writers.h"
#include "render/painter/svg-backend.h"
#include "render/plan/draw-shape.h"
#include "text/names.h"

/* The surface's unit is a millimetre. */
#define SCALE (1.0 / INLAY_MILLIMETRE)
/* Lines are this many times thinner than the sheet is long, so that they show when all of it does.
 */
#define LINE_RATIO 3000
#define MIN_LINE_WIDTH 0.1
/* A line thicker than this many millimetres would hide the kerf on a long roll. */
#define MAX_LINE_WIDTH 1.0
/* Two colours whose channels differ by less than this in all may pass for one. */
#define MIN_COLOUR_DISTANCE 0.3

typedef struct
{
  InlayPainter *painter;
  const InlayJob *job;
  const InlayPlan *plan;
  double line_width;
  InlayColour colours[INLAY_N_LAYERS];
} Writer;

static gboolean
is_mark_colour (const InlayJob *job, InlayColour colour)
{
  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayShape *shape = inlay_job_piece (job, row)->shape;

      for (guint i = 0; shape != NULL && i < shape->marks->len; i++)
        {
          InlayColour own =
              inlay_mark_colour (&g_array_index (shape->marks, InlayMark, i), INLAY_NO_FILL);

          if (own.alpha > 0
              && fabs (own.red - colour.red) + fabs (own.green - colour.green)
                         + fabs (own.blue - colour.blue)
                     < MIN_COLOUR_DISTANCE)
            return TRUE;
        }
    }
  return FALSE;
}

/* Many machines tell cutting from engraving by colour alone, so each layer gets a colour that no
 * mark has, for as long as the spare ones last. */
static void
choose_colours (Writer *writer)
{
  static const struct
  {
    InlayLayer layer;
    InlayColour colour;
  } usual[INLAY_N_LAYERS] = {
    { INLAY_LAYER_PIECES, { 0, 0, 0, 1 } },      { INLAY_LAYER_CUTS, { 1, 0, 0, 1 } },
    { INLAY_LAYER_STOCK, { 0.6, 0.6, 0.6, 1 } }, { INLAY_LAYER_NAMES, { 0, 0.4, 0.4, 1 } },
    { INLAY_LAYER_OFFCUTS, { 0, 0.8, 0, 1 } },   { INLAY_LAYER_DEFECTS, { 1, 0, 1, 1 } },
    { INLAY_LAYER_MARKS, { 0, 0, 1, 1 } },
  };
  static const InlayColour spares[] = {
    { 0.6, 0, 0, 1 },   { 0, 0, 0.6, 1 }, { 1, 0.6, 0, 1 },   { 0.6, 0, 0.6, 1 },
    { 0.6, 0.6, 0, 1 }, { 0, 0.6, 1, 1 }, { 1, 0.6, 0.6, 1 },
  };
  guint next = 0;

  for (guint i = 0; i < INLAY_N_LAYERS; i++)
    {
      InlayColour colour = usual[i].colour;

      while (next < G_N_ELEMENTS (spares) && is_mark_colour (writer->job, colour))
        colour = spares[next++];
      writer->colours[usual[i].layer] = colour;
    }
}

static void
draw_name (InlayPainter *painter, const InlayEntity *name, const InlayView *view, InlayColour ink)
{
  InlayBox room = inlay_view_box (view, name->room);
  InlayFont font = { 1, ink, FALSE, room.height > room.width, 0.5, 0.5 };
  /* The viewer's font may be wider than the one that is measured here. */
  double fitting =
      0.8 * fmax (room.width, room.height) / inlay_text_width (painter, name->mark.text, font);

  font.size =
      fmin (fmin (name->mark.text_height * SCALE, fitting), 0.7 * fmin (room.width, room.height));
  inlay_paint_text (painter, name->mark.text, room.x + room.width / 2, room.y + room.height / 2,
                    font);
}

static void
draw_entity (const Writer *writer, const InlayEntity *entity, const InlayView *view)
{
  const InlayMark *mark = &entity->mark;
  InlayColour colour = inlay_mark_colour (mark, writer->colours[entity->layer]);
  InlayTransform transform = inlay_view_transform (view);

  switch (entity->kind)
    {
    case INLAY_ENTITY_CONTOUR:
      inlay_paint_contour (writer->painter, mark->vertices, mark->closed, &transform,
                           (InlayPen){ colour, writer->line_width });
      break;
    case INLAY_ENTITY_TEXT:
      inlay_paint_text_on_baseline (
          writer->painter, mark->text,
          (InlaySurfacePoint){ inlay_view_x (view, inlay_contour_vertex (mark->vertices, 0)->x),
                               inlay_view_y (view, inlay_contour_vertex (mark->vertices, 0)->y) },
          mark->text_angle,
          (InlayFont){ mark->text_height * SCALE, colour, .anchor_x = entity->ends_at_vertex });
      break;
    case INLAY_ENTITY_NAME:
      draw_name (writer->painter, entity, view, colour);
      break;
    }
}

static void
begin_piece (const Writer *writer, guint index, guint placement)
{
  guint row = inlay_sheet_placement (inlay_plan_sheet (writer->plan, index), placement)->piece;
  g_autofree char *id = g_strdup_printf ("sheet-%u-piece-%u", index + 1, placement + 1);
  g_autofree char *name = inlay_piece_name (writer->job, row);

  inlay_painter_begin_group (writer->painter, id, name);
}

/* The pieces come last, so that nothing is drawn on a piece that is already loose. */
static int
compare_layers (gconstpointer first, gconstpointer second)
{
  static const int ranks[INLAY_N_LAYERS] = {
    [INLAY_LAYER_STOCK] = 0,  [INLAY_LAYER_DEFECTS] = 1, [INLAY_LAYER_OFFCUTS] = 2,
    [INLAY_LAYER_NAMES] = 3,  [INLAY_LAYER_MARKS] = 4,   [INLAY_LAYER_CUTS] = 5,
    [INLAY_LAYER_PIECES] = 6,
  };
  const InlayEntity *a = first, *b = second;

  return a->layer != b->layer ? ranks[a->layer] - ranks[b->layer]
                              : strcmp (a->mark.layer, b->mark.layer);
}

static void
draw_sheet (const Writer *writer, guint index, InlayView view)
{
  g_autoptr (GArray) entities = inlay_sheet_entities (writer->job, writer->plan, index);
  g_autofree char *id = g_strdup_printf ("sheet-%u", index + 1);
  g_autofree char *title = inlay_drawn_title (writer->job, writer->plan, index);

  g_array_sort (entities, compare_layers);
  inlay_painter_begin_group (writer->painter, id, title);
  for (guint i = 0; i < entities->len; i++)
    {
      const InlayEntity *entity = &g_array_index (entities, InlayEntity, i);
      gboolean starts = i == 0 || compare_layers (entity - 1, entity) != 0;
      gboolean ends = i + 1 == entities->len || compare_layers (entity, entity + 1) != 0;
      gboolean is_piece = entity->layer == INLAY_LAYER_PIECES;

      if (starts)
        inlay_painter_begin_svg_layer (writer->painter, entity->mark.layer);
      if (is_piece && (starts || entity[-1].placement != entity->placement))
        begin_piece (writer, index, entity->placement);
      draw_entity (writer, entity, &view);
      if (is_piece && (ends || entity[1].placement != entity->placement))
        inlay_painter_end_group (writer->painter);
      if (ends)
        inlay_painter_end_svg_layer (writer->painter);
    }
  inlay_painter_end_group (writer->painter);
}

/* The page of a lone sheet is the sheet itself, so that both have the machine's origin. */
static GBytes *
write_sheets (const InlayJob *job, const InlayPlan *plan, guint first, guint n)
{
  g_autoptr (InlayPainter) painter = inlay_painter_new ();
  Writer writer = { painter, job, plan };
  InlayStyle style = *inlay_style_get (INLAY_THEME_PRINT);
  g_autofree InlayLength *bottoms = g_new (InlayLength, n);
  InlayLength length = INLAY_MILLIMETRE, depth = 0;

  for (guint i = 0; i < n; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, first + i);
      InlayRect extent = inlay_drawn_extent (job, sheet);

      length = MAX (length, extent.length);
      depth += extent.width + (n > 1 ? inlay_drawn_gap (job, sheet) : 0);
      bottoms[i] = depth;
    }

  style.paper = INLAY_NO_FILL;
  writer.line_width = CLAMP (length * SCALE / LINE_RATIO, MIN_LINE_WIDTH, MAX_LINE_WIDTH);
  choose_colours (&writer);
  inlay_painter_begin_svg (painter,
                           &(InlaySvgPage){ inlay_job_title (job), length * SCALE,
                                            MAX (depth, INLAY_MILLIMETRE) * SCALE, "mm", 1, TRUE },
                           &style);
  for (guint i = 0; i < n; i++)
    draw_sheet (&writer, first + i, (InlayView){ 0, bottoms[i] * SCALE, SCALE });
  return inlay_painter_finish_svg (painter);
}

GBytes *
inlay_plan_machine_svg (const InlayJob *job, const InlayPlan *plan)
{
  return write_sheets (job, plan, 0, plan->sheets->len);
}

GBytes *
inlay_sheet_svg (const InlayJob *job, const InlayPlan *plan, guint index)
{
  return write_sheets (job, plan, index, 1);
}
