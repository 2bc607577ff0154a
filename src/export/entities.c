#include "export/entities.h"

#include "base/isolate.h"
#include "model/extent.h"
#include "model/outline.h"
#include "model/saw/cuts.h"
#include "render/plan/draw-bar.h"
#include "render/plan/draw-shape.h"
#include "text/names.h"
#include "text/stock.h"

/* Text is at most as high as the sheet's width divided by this. */
#define TEXT_LINES 40
/* Text on a bar is at most as high as the bars' display width divided by this. */
#define BAR_TEXT_LINES 5

typedef struct
{
  guint index;
  guint depth; /* This counts the pieces that lie around it. */
  InlayRect box, room;
  InlayShape *shape;
} PlacedPiece;

const char *
inlay_layer_name (InlayLayer layer)
{
  static const char *const names[INLAY_N_LAYERS] = { "STOCK",   "PIECES",  "CUTS", "NAMES",
                                                     "OFFCUTS", "DEFECTS", "MARKS" };

  return names[layer];
}

InlayRect
inlay_drawn_extent (const InlayJob *job, const InlaySheet *sheet)
{
  InlayRect extent = inlay_sheet_extent (job, sheet);

  if (extent.width == 0)
    extent.width = inlay_bar_display_width (job) / 2;
  return extent;
}

static InlayLength
text_height (const InlayJob *job, const InlaySheet *sheet)
{
  return inlay_sheet_is_bar (job, sheet) ? inlay_bar_display_width (job) / BAR_TEXT_LINES
                                         : inlay_job_stock (job, sheet->stock)->width / TEXT_LINES;
}

InlayLength
inlay_drawn_gap (const InlayJob *job, const InlaySheet *sheet)
{
  return inlay_sheet_is_bar (job, sheet) ? 4 * text_height (job, sheet)
                                         : inlay_job_stock (job, sheet->stock)->width / 4;
}

char *
inlay_drawn_title (const InlayJob *job, const InlayPlan *plan, guint index)
{
  const InlaySheet *sheet = inlay_plan_sheet (plan, index);
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  /* Released files call a roll a sheet. */
  g_autofree char *name = inlay_stock_form (stock) == INLAY_FORM_ROLL
                              ? g_strdup_printf ("Sheet %u", index + 1)
                              : inlay_sheet_name (job, plan, index);

  if (!inlay_sheet_is_bar (job, sheet))
    return g_strchomp (g_strdup_printf ("%s (x%u) %s", name, sheet->count, stock->material));

  g_autofree char *section =
      inlay_describe_material_key (inlay_stock_material_key (stock), job->unit);
  g_autofree char *plain = inlay_strip_isolates (section);

  return g_strchomp (g_strdup_printf ("%s (x%u) %s", name, sheet->count, plain));
}

static void
clear_entity (gpointer data)
{
  InlayMark *mark = &((InlayEntity *) data)->mark;

  g_clear_pointer (&mark->vertices, g_array_unref);
  g_free (mark->layer);
  g_free (mark->colour);
  g_free (mark->text);
}

/* The entity takes over the vertices. The pointer holds until the next entity is added. */
static InlayEntity *
add_entity (GArray *entities, InlayLayer layer, GArray *vertices, gboolean closed)
{
  InlayEntity entity = {
    .layer = layer,
    .mark = { vertices, closed, g_strdup (inlay_layer_name (layer)), g_strdup ("") },
  };

  g_array_append_val (entities, entity);
  return &g_array_index (entities, InlayEntity, entities->len - 1);
}

static GArray *
new_rectangle (InlayRect rect)
{
  return inlay_contour_new_rectangle (
      (InlayBounds){ { rect.x, rect.y }, { rect.x + rect.length, rect.y + rect.width } });
}

static void
add_name (GArray *entities, const char *name, InlayRect room, InlayLength height)
{
  InlayEntity *entity = add_entity (entities, INLAY_LAYER_NAMES, NULL, FALSE);

  entity->kind = INLAY_ENTITY_NAME;
  entity->mark.text = g_strdup (name);
  entity->mark.text_height = height;
  entity->room = room;
}

static void
add_shape (GArray *entities, InlayLayer layer, const InlayShape *shape, guint placement)
{
  for (guint i = 0; i <= shape->holes->len; i++)
    {
      gboolean is_outline = i == shape->holes->len;
      GArray *contour = is_outline ? shape->outline : shape->holes->pdata[i];
      GArray *directed = (inlay_contour_signed_area (contour) > 0) == is_outline
                             ? g_array_ref (contour)
                             : inlay_contour_reverse (contour, TRUE);

      add_entity (entities, layer, directed, TRUE)->placement = placement;
    }
}

/* A mark on one of the drawing's own layers would be cut through, or taken for the stock. */
static char *
name_mark_layer (const char *layer)
{
  for (InlayLayer own = 0; own < INLAY_LAYER_MARKS; own++)
    if (g_ascii_strcasecmp (layer, inlay_layer_name (own)) == 0)
      return g_strjoin ("-", inlay_layer_name (INLAY_LAYER_MARKS), layer, NULL);
  return g_strdup (*layer != '\0' ? layer : inlay_layer_name (INLAY_LAYER_MARKS));
}

static void
add_marks (GArray *entities, const InlayShape *shape, gboolean mirrored)
{
  for (guint i = 0; i < shape->marks->len; i++)
    {
      const InlayMark *mark = &g_array_index (shape->marks, InlayMark, i);
      InlayEntity entity = {
        .kind = mark->text != NULL ? INLAY_ENTITY_TEXT : INLAY_ENTITY_CONTOUR,
        .layer = INLAY_LAYER_MARKS,
        .mark = { g_array_ref (mark->vertices), mark->closed, name_mark_layer (mark->layer),
                  g_strdup (mark->colour), g_strdup (mark->text), mark->text_height,
                  inlay_angle_normalise (mark->text_angle + (mirrored ? 180 : 0)) },
        .ends_at_vertex = mirrored,
      };

      g_array_append_val (entities, entity);
    }
}

static void
clear_placed_piece (gpointer data)
{
  inlay_shape_unref (((PlacedPiece *) data)->shape);
}

static PlacedPiece
place_piece (const InlayJob *job, const InlaySheet *sheet, guint index)
{
  const InlayPlacement *placement = inlay_sheet_placement (sheet, index);
  const InlayPiece *piece = inlay_job_piece (job, placement->piece);
  PlacedPiece placed = { index, 0, inlay_placement_rect (job, placement),
                         inlay_placement_text_room (job, placement) };

  if (inlay_sheet_is_bar (job, sheet))
    placed.room.width = placed.box.width = inlay_drawn_extent (job, sheet).width;
  placed.shape = piece->shape == NULL && inlay_placement_is_square (placement)
                     ? inlay_shape_new (new_rectangle (placed.box))
                     : inlay_placement_shape (job, placement);
  return placed;
}

/* Pieces do not overlap, so one lies in a hole if any inner point of it is within the outline. */
static gboolean
lies_within (const PlacedPiece *inner, const PlacedPiece *outer)
{
  InlayRect room = inner->room;

  return inner != outer && inlay_rect_overlaps (&outer->box, &room)
         && inlay_contour_contains (
             outer->shape->outline,
             (InlayPoint){ room.x + room.length / 2.0, room.y + room.width / 2.0 });
}

static int
compare_deepest_first (gconstpointer a, gconstpointer b)
{
  return INLAY_COMPARE (((const PlacedPiece *) b)->depth, ((const PlacedPiece *) a)->depth);
}

/* Returns each PlacedPiece of the sheet, in an order in which they can be cut. */
static GArray *
order_pieces (const InlayJob *job, const InlaySheet *sheet)
{
  GArray *pieces = g_array_new (FALSE, FALSE, sizeof (PlacedPiece));

  g_array_set_clear_func (pieces, clear_placed_piece);
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      PlacedPiece placed = place_piece (job, sheet, i);

      g_array_append_val (pieces, placed);
    }

  PlacedPiece *all = (PlacedPiece *) pieces->data;

  for (guint outer = 0; outer < pieces->len; outer++)
    for (guint inner = 0; all[outer].shape->holes->len > 0 && inner < pieces->len; inner++)
      all[inner].depth += lies_within (&all[inner], &all[outer]);
  g_array_sort (pieces, compare_deepest_first);
  return pieces;
}

static void
add_pieces (GArray *entities, const InlayJob *job, const InlaySheet *sheet)
{
  g_autoptr (GArray) pieces = order_pieces (job, sheet);
  const PlacedPiece *all = (const PlacedPiece *) pieces->data;

  for (guint i = 0; i < pieces->len; i++)
    add_marks (entities, all[i].shape, inlay_sheet_placement (sheet, all[i].index)->mirrored);
  for (guint i = 0; i < pieces->len; i++)
    {
      guint row = inlay_sheet_placement (sheet, all[i].index)->piece;
      const char *label = inlay_job_piece (job, row)->label;
      g_autofree char *number = inlay_piece_number (row);

      add_shape (entities, INLAY_LAYER_PIECES, all[i].shape, all[i].index);
      add_name (entities, *label != '\0' ? label : number, all[i].room, text_height (job, sheet));
    }
}

/* Adds the cuts along the middle of the kerf, where a machine leads its tool. */
static void
add_cuts (GArray *entities, const InlayJob *job, const InlaySheet *sheet)
{
  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, sheet);

  for (guint i = 0; i < steps->len; i++)
    {
      InlayCut cut = g_array_index (steps, InlaySawStep, i).cut;
      InlayLength at = cut.at + job->cutting.kerf / 2;
      gboolean rips = cut.axis == INLAY_AXIS_Y;
      GArray *line = inlay_contour_new ();

      if (inlay_sheet_is_bar (job, sheet))
        cut.to = inlay_drawn_extent (job, sheet).width;
      inlay_contour_add (line, rips ? cut.from : at, rips ? at : cut.from, 0);
      inlay_contour_add (line, rips ? cut.to : at, rips ? at : cut.to, 0);
      add_entity (entities, INLAY_LAYER_CUTS, line, FALSE);
    }
}

/* Adds a defect or an offcut, which spans the whole width of a bar. */
static void
add_area (GArray *entities, InlayLayer layer, const InlayJob *job, const InlaySheet *sheet,
          InlayRect rect)
{
  if (inlay_sheet_is_bar (job, sheet))
    rect = (InlayRect){ rect.x, 0, rect.length, inlay_drawn_extent (job, sheet).width };
  add_entity (entities, layer, new_rectangle (rect), TRUE);
}

GArray *
inlay_sheet_entities (const InlayJob *job, const InlayPlan *plan, guint index)
{
  GArray *entities = g_array_new (FALSE, FALSE, sizeof (InlayEntity));
  const InlaySheet *sheet = inlay_plan_sheet (plan, index);
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayRect extent = inlay_drawn_extent (job, sheet);
  InlayLength line = text_height (job, sheet);
  g_autofree char *title = inlay_drawn_title (job, plan, index);

  g_array_set_clear_func (entities, clear_entity);
  if (stock->shape != NULL)
    add_shape (entities, INLAY_LAYER_STOCK, stock->shape, 0);
  else
    add_entity (entities, INLAY_LAYER_STOCK, new_rectangle (extent), TRUE);
  add_name (entities, title, (InlayRect){ 0, extent.width, extent.length, 3 * line }, line);
  for (guint i = 0; i < stock->defects->len; i++)
    add_area (entities, INLAY_LAYER_DEFECTS, job, sheet, inlay_stock_defect (stock, i));
  for (guint i = 0; sheet->offcuts != NULL && i < sheet->offcuts->len; i++)
    add_area (entities, INLAY_LAYER_OFFCUTS, job, sheet, inlay_sheet_offcut (job, sheet, i));
  add_pieces (entities, job, sheet);
  add_cuts (entities, job, sheet);
  return entities;
}
