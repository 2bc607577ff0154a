#include "app/canvas/scene/scene.h"

#include <math.h>

#include "app/canvas/scene/flow.h"
#include "geometry/region.h"
#include "model/material/key.h"
#include "render/plan/draw-sheet.h"

/* An empty scene has room to draw a full sheet of plywood. */
#define EMPTY_SCENE_LENGTH (3000 * INLAY_MILLIMETRE)
#define EMPTY_SCENE_WIDTH (1600 * INLAY_MILLIMETRE)

/* Captions may take at most this share of a sheet's height. Without captions, sheets are PLAIN_GAP
 * of that height apart. */
#define MAX_CAPTION_ROOM 0.55
#define PLAIN_GAP 0.25
/* Rows are this many pixels apart, to hold a caption and a little space above it. */
#define ROW_GAP (INLAY_CAPTION_HEIGHT + 7)
#define N_GAP_PASSES 3

/* An unused roll is drawn UNUSED_ROLL_LENGTH times as long as it is wide. A used one goes on for
 * ROLL_TAIL widths behind its last piece. */
#define UNUSED_ROLL_LENGTH 2.5
#define ROLL_TAIL 0.15

/* This share of the shorter side is room to drag a corner outward. */
#define REGION_MARGIN 0.05
#define MAX_SPARES 3 /* More spare sheets for the tray's pieces would crowd out the plan. */

#define TRAY_GAP 0.2           /* Stacks are this share of an average piece's side apart. */
#define TRAY_VISIBLE_SHARE 0.3 /* A tray beside the sheets shows this share of their width. */
/* The tray has the shape of a common sheet, so that it lines up with them. */
#define TRAY_ASPECT 2

/* Returns how long the stock is drawn. `plan_index` is INLAY_NONE for a spare sheet. */
static double
shown_length (const InlayScene *scene, const InlayStock *stock, guint plan_index)
{
  switch (inlay_stock_form (stock))
    {
    case INLAY_FORM_SHEET:
    case INLAY_FORM_BAR:
      return stock->length;
    case INLAY_FORM_ROLL:
      if (plan_index == INLAY_NONE)
        return round (UNUSED_ROLL_LENGTH * stock->width);
      return inlay_sheet_extent (scene->job, inlay_plan_sheet (scene->plan, plan_index)).length
             + round (ROLL_TAIL * stock->width);
    }
  g_return_val_if_reached (0);
}

static void
add_sheet (InlayScene *scene, guint row, guint plan_index)
{
  const InlayStock *stock = inlay_job_stock (scene->job, row);
  InlaySceneSheet scene_sheet = {
    .box = { 0, 0, shown_length (scene, stock, plan_index), stock->width },
    .stock = row,
    .plan_index = plan_index,
  };

  if (scene_sheet.box.width > 0 && scene_sheet.box.height > 0)
    g_array_append_val (scene->sheets, scene_sheet);
}

static gboolean
could_take_any (const InlayJob *job, const InlayStock *stock, const GArray *stacks)
{
  InlayRect room = inlay_stock_usable (stock);

  for (guint i = 0; i < stacks->len; i++)
    {
      const InlayPiece *piece =
          inlay_job_piece (job, g_array_index (stacks, InlaySceneItem, i).row);
      InlayRect size = inlay_piece_bounds (piece, FALSE);

      if (((size.length <= room.length && size.width <= room.width)
           || (piece->rotate && size.width <= room.length && size.length <= room.width))
          && inlay_piece_suits (job, piece, stock))
        return TRUE;
    }
  return FALSE;
}

static void
add_sheets (InlayScene *scene, const GArray *stacks, const InlaySceneOptions *options)
{
  const InlayJob *job = scene->job;
  g_autofree guint *used = g_new0 (guint, job->stock->len + 1);
  gboolean all = options->all_spares || scene->plan->sheets->len == 0;
  guint n_spares = 0;

  for (guint i = 0; i < scene->plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (scene->plan, i);

      used[sheet->stock] += sheet->count;
      add_sheet (scene, sheet->stock, i);
    }
  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);

      if (used[row] == 0 && (all || row == options->spare))
        add_sheet (scene, row, INLAY_NONE);
      else if (n_spares < MAX_SPARES && used[row] < inlay_stock_available (job, stock)
               && could_take_any (job, stock, stacks))
        {
          add_sheet (scene, row, INLAY_NONE);
          n_spares++;
        }
    }
}

static void
add_stack (GArray *stacks, const InlayJob *job, guint row, guint count)
{
  InlayRect size = inlay_piece_bounds (inlay_job_piece (job, row), FALSE);
  InlaySceneItem item = {
    .box = { 0, 0, size.length, size.width },
    .row = row,
    .sheet_index = INLAY_NONE,
    .count = count,
  };

  if (count > 0 && size.length > 0 && size.width > 0)
    g_array_append_val (stacks, item);
}

/* Rows of about one height waste little room. */
static int
compare_heights (gconstpointer one, gconstpointer other)
{
  double a = ((const InlaySceneItem *) one)->box.height,
         b = ((const InlaySceneItem *) other)->box.height;

  return (a < b) - (a > b);
}

/* Sizes the tray, and returns its stacks, placed as if it lay at the origin. */
static GArray *
fill_tray (InlayScene *scene, const InlayPlan *plan)
{
  GArray *stacks = g_array_new (FALSE, FALSE, sizeof (InlaySceneItem));
  g_autofree InlayBox *boxes = NULL;
  double sides = 0, gap;

  for (guint row = 0; plan == NULL && row < scene->job->pieces->len; row++)
    add_stack (stacks, scene->job, row, inlay_piece_wanted (inlay_job_piece (scene->job, row)));
  for (guint i = 0; plan != NULL && i < plan->unplaced->len; i++)
    {
      const InlayUnplaced *unplaced = &g_array_index (plan->unplaced, InlayUnplaced, i);

      add_stack (stacks, scene->job, unplaced->piece, unplaced->quantity);
    }
  if (stacks->len == 0)
    return stacks;

  g_array_sort (stacks, compare_heights);
  boxes = g_new (InlayBox, stacks->len);
  for (guint i = 0; i < stacks->len; i++)
    {
      boxes[i] = g_array_index (stacks, InlaySceneItem, i).box;
      sides += sqrt (boxes[i].width * boxes[i].height);
    }
  gap = round (TRAY_GAP * sides / stacks->len);
  scene->tray = inlay_box_inset (inlay_flow (boxes, stacks->len, gap, gap, TRAY_ASPECT), -gap);
  for (guint i = 0; i < stacks->len; i++)
    {
      boxes[i].x += gap;
      boxes[i].y += gap;
      g_array_index (stacks, InlaySceneItem, i).box = boxes[i];
    }
  return stacks;
}

/* The gaps must hold captions of a fixed size in pixels, and themselves change the scale. */
static void
flow_with_captions (InlayScene *scene, InlayBox *boxes, guint n, const InlaySceneOptions *options)
{
  InlayBox viewport = { 0, 0, MAX (options->width, 1), MAX (options->height, 1) };
  double aspect = viewport.width / viewport.height, height = 0, gap = 0;

  for (guint i = 0; i < n; i++)
    height += boxes[i].height / n;

  for (guint pass = 0; pass < N_GAP_PASSES; pass++)
    {
      InlayBox bounds = inlay_flow (boxes, n, round (gap / 2), gap, aspect);

      gap = round (ROW_GAP / inlay_camera_fit (bounds, viewport).scale);
    }
  if (n > 2 && gap > MAX_CAPTION_ROOM * height)
    {
      scene->caption_room = round (PLAIN_GAP * height);
      scene->bounds = inlay_flow (boxes, n, scene->caption_room, scene->caption_room, aspect);
      return;
    }
  scene->caption_room = gap;
  scene->bounds = inlay_flow (boxes, n, round (gap / 2), gap, aspect);
}

/* The pieces that a fill job leaves over may dwarf its sheets, and then stay out of the way. */
static gboolean
tray_goes_beside (const InlayScene *scene)
{
  double area = 0;

  for (guint i = 0; i < scene->sheets->len; i++)
    area += inlay_scene_sheet (scene, i)->box.width * inlay_scene_sheet (scene, i)->box.height;
  return scene->job->goal == INLAY_GOAL_FILL && scene->plan->sheets->len > 0
         && scene->tray.width * scene->tray.height > area;
}

static void
arrange (InlayScene *scene, const InlaySceneOptions *options)
{
  gboolean aside = tray_goes_beside (scene);
  guint n_sheets = scene->sheets->len, n = n_sheets + (scene->tray.width > 0 && !aside);
  g_autofree InlayBox *boxes = g_new (InlayBox, n_sheets + 1);

  if (n == 0)
    return;
  for (guint i = 0; i < n_sheets; i++)
    boxes[i] = inlay_scene_sheet (scene, i)->box;
  boxes[n_sheets] = scene->tray;

  flow_with_captions (scene, boxes, n, options);

  for (guint i = 0; i < n_sheets; i++)
    inlay_scene_sheet (scene, i)->box = inlay_scene_sheet (scene, i)->from = boxes[i];
  scene->tray = boxes[n_sheets];
  if (aside)
    {
      scene->fit_bounds = scene->bounds;
      scene->fit_bounds.width *= 1 + TRAY_VISIBLE_SHARE;
      scene->tray.x = scene->bounds.width + scene->caption_room;
      scene->tray.y = 0;
      scene->bounds.width = scene->tray.x + scene->tray.width;
      scene->bounds.height = MAX (scene->bounds.height, scene->tray.height);
    }
}

static void
add_item (InlayScene *scene, InlaySceneItem item)
{
  item.from = item.box;
  g_array_append_val (scene->items, item);
}

static void
add_placed (InlayScene *scene, guint index)
{
  InlaySceneSheet *scene_sheet = inlay_scene_sheet (scene, index);
  const InlaySheet *sheet = inlay_scene_plan_sheet (scene, index);

  scene_sheet->first_item = scene->items->len;
  scene_sheet->n_items = sheet != NULL ? sheet->placements->len : 0;
  for (guint i = 0; i < scene_sheet->n_items; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);
      InlayBox box =
          inlay_scene_sheet_box (scene_sheet, inlay_placement_rect (scene->job, placement));

      add_item (scene, (InlaySceneItem){ .box = box,
                                         .row = placement->piece,
                                         .sheet_index = index,
                                         .count = 1,
                                         .rotated = inlay_placement_is_rotated (placement) });
    }
}

static void
lay_out_pieces (InlayScene *scene, const InlayPlan *plan, const InlaySceneOptions *options)
{
  g_autoptr (GArray) stacks = fill_tray (scene, plan);

  add_sheets (scene, stacks, options);
  arrange (scene, options);
  for (guint i = 0; i < scene->sheets->len; i++)
    add_placed (scene, i);

  scene->first_in_tray = scene->items->len;
  for (guint i = 0; i < stacks->len; i++)
    {
      InlaySceneItem item = g_array_index (stacks, InlaySceneItem, i);

      item.box.x += scene->tray.x;
      item.box.y += scene->tray.y;
      add_item (scene, item);
    }
}

static void
lay_out_squares (InlayScene *scene)
{
  double side = MAX (scene->job->side, 1);

  scene->bounds = (InlayBox){ 0, -side, side, side };
  for (guint i = 0; i < scene->plan->squares->len; i++)
    {
      const InlaySquare *square = &g_array_index (scene->plan->squares, InlaySquare, i);
      InlayBox box = { square->x, -(double) (square->y + square->side), square->side,
                       square->side };

      add_item (scene, (InlaySceneItem){ .box = box, .row = square->side, .count = 1 });
    }
  scene->first_in_tray = scene->items->len;
}

static void
lay_out_region (InlayScene *scene)
{
  InlayRect rect = inlay_region_bounds (scene->job->region);

  scene->bounds = (InlayBox){ rect.x, -(rect.y + rect.width), rect.length, rect.width };
  scene->fit_bounds =
      inlay_box_inset (scene->bounds, -REGION_MARGIN * MIN (rect.length, rect.width));
}

InlayScene *
inlay_scene_new (InlayJob *job, InlayPlan *plan, const InlaySceneOptions *options)
{
  InlayScene *scene = g_new0 (InlayScene, 1);

  scene->job = inlay_job_ref (job);
  scene->planned = plan != NULL;
  scene->plan = plan != NULL ? inlay_plan_ref (plan) : inlay_plan_new ();
  scene->sheets = g_array_new (FALSE, FALSE, sizeof (InlaySceneSheet));
  scene->items = g_array_new (FALSE, FALSE, sizeof (InlaySceneItem));
  scene->bounds = (InlayBox){ 0, -EMPTY_SCENE_WIDTH, EMPTY_SCENE_LENGTH, EMPTY_SCENE_WIDTH };

  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
    case INLAY_GOAL_FILL:
    case INLAY_GOAL_SHORTEST_LENGTH:
      lay_out_pieces (scene, plan, options);
      break;
    case INLAY_GOAL_SQUARES:
      lay_out_squares (scene);
      break;
    case INLAY_GOAL_POINTS:
      if (!inlay_scene_is_empty (scene))
        lay_out_region (scene);
      break;
    }
  if (scene->fit_bounds.width == 0)
    scene->fit_bounds = scene->bounds;
  return scene;
}

void
inlay_scene_free (InlayScene *scene)
{
  inlay_job_unref (scene->job);
  inlay_plan_unref (scene->plan);
  g_array_unref (scene->sheets);
  g_array_unref (scene->items);
  g_clear_pointer (&scene->points_from, g_array_unref);
  g_free (scene);
}

gboolean
inlay_scene_is_empty (const InlayScene *scene)
{
  if (scene->job->goal == INLAY_GOAL_POINTS)
    return scene->job->region->len < 2;
  return inlay_job_has_pieces (scene->job) && scene->sheets->len == 0 && scene->items->len == 0;
}

const InlaySheet *
inlay_scene_plan_sheet (const InlayScene *scene, guint sheet_index)
{
  guint index = inlay_scene_sheet (scene, sheet_index)->plan_index;

  return index != INLAY_NONE ? inlay_plan_sheet (scene->plan, index) : NULL;
}

const InlayStock *
inlay_scene_stock (const InlayScene *scene, guint sheet_index)
{
  return inlay_job_stock (scene->job, inlay_scene_sheet (scene, sheet_index)->stock);
}

guint
inlay_scene_find_stock (const InlayScene *scene, guint stock)
{
  for (guint i = 0; i < scene->sheets->len; i++)
    if (inlay_scene_sheet (scene, i)->stock == stock)
      return i;
  return INLAY_NONE;
}

guint
inlay_scene_sheet_under (const InlayScene *scene, InlaySurfacePoint point, InlayBox box)
{
  guint best = INLAY_NONE;
  double most = 0;

  if (scene->tray.width > 0 && inlay_box_contains_point (scene->tray, point))
    return INLAY_NONE;
  for (guint i = 0; i < scene->sheets->len; i++)
    {
      InlayBox sheet = inlay_scene_sheet (scene, i)->box;
      InlayBox shared = inlay_box_intersect (sheet, box);

      if (inlay_box_contains_point (sheet, point))
        return i;
      if (shared.width * shared.height > most)
        {
          most = shared.width * shared.height;
          best = i;
        }
    }
  return best;
}

InlayBox
inlay_scene_sheet_box (const InlaySceneSheet *scene_sheet, InlayRect rect)
{
  return (InlayBox){ scene_sheet->box.x + rect.x,
                     scene_sheet->box.y + scene_sheet->box.height - rect.y - rect.width,
                     rect.length, rect.width };
}

InlayRect
inlay_scene_sheet_rect (const InlaySceneSheet *scene_sheet, InlayBox box)
{
  return (InlayRect){ llround (box.x - scene_sheet->box.x),
                      llround (scene_sheet->box.y + scene_sheet->box.height - box.y - box.height),
                      llround (box.width), llround (box.height) };
}
