#include "app/canvas/scene/scene.h"

#include <math.h>

#include "app/canvas/scene/arrange.h"
#include "app/canvas/scene/flow.h"
#include "geometry/region.h"
#include "model/material/key.h"
#include "model/outline.h"
#include "render/plan/draw-sheet.h"

/* An empty scene has room to draw a full sheet of plywood. */
#define EMPTY_SCENE_LENGTH (3000 * INLAY_MILLIMETRE)
#define EMPTY_SCENE_WIDTH (1600 * INLAY_MILLIMETRE)

/* A bar of this many pixels holds a name above a length. Its length is within these multiples of
 * its height, so that neither one bar nor a thousand look odd. */
#define BAR_PIXELS 32
#define MIN_BAR_RATIO 14
#define MAX_BAR_RATIO 50

/* An unused roll is drawn UNUSED_ROLL_LENGTH times as long as it is wide. A used one goes on for
 * ROLL_TAIL widths behind its last piece. */
#define UNUSED_ROLL_LENGTH 2.5
#define ROLL_TAIL 0.15

/* This share of the shorter side is room to drag a corner outward. */
#define REGION_MARGIN 0.05
#define MAX_SPARES 3 /* More spare sheets for the tray's pieces would crowd out the plan. */

#define TRAY_GAP 0.2 /* Stacks are this share of an average piece's side apart. */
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
      return inlay_stock_bounds (stock).length;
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
    .stock = row,
    .plan_index = plan_index,
    .is_bar = inlay_stock_form (stock) == INLAY_FORM_BAR,
    .extent = inlay_stock_bounds (stock),
  };

  scene_sheet.box = (InlayBox){ 0, 0, shown_length (scene, stock, plan_index),
                                scene_sheet.is_bar ? scene->bar_height : scene_sheet.extent.width };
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
  guint n_spares = options->held != NULL ? MAX_SPARES : 0;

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

InlaySceneItem
inlay_scene_item_in_box (const InlayJob *job, const InlayPlacement *placement, InlayBox box)
{
  const InlayPiece *piece = inlay_job_piece (job, placement->piece);
  InlaySceneItem item = {
    .box = box,
    .from = box,
    .row = placement->piece,
    .sheet_index = INLAY_NONE,
    .count = 1,
    .rotated = inlay_placement_is_rotated (placement),
    .is_bar = inlay_piece_material_key (job, piece).is_bar,
    .pose = { inlay_box_centre (box), 1, placement->angle, placement->mirrored },
    .long_side = MAX (piece->length, piece->width),
    .short_side = MIN (piece->length, piece->width),
    .shape = piece->shape,
  };

  item.is_posed = !item.is_bar && inlay_piece_has_shape_fields (piece);
  if (item.is_posed && !inlay_placement_is_square (placement))
    item.pose = inlay_placement_pose (
        job, placement, &(InlayView){ box.x - placement->x, box.y + box.height + placement->y, 1 });
  item.pose_from = item.pose;
  return item;
}

static void
add_stack (GArray *stacks, const InlayScene *scene, guint row, guint count)
{
  const InlayPiece *piece = inlay_job_piece (scene->job, row);
  InlaySceneItem item = inlay_scene_item_in_box (scene->job, &(InlayPlacement){ .piece = row },
                                                 (InlayBox){ 0, 0, piece->length, piece->width });

  item.count = count;
  if (item.is_bar)
    item.box.height = scene->bar_height;
  if (count > 0 && item.box.width > 0 && item.box.height > 0)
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
    add_stack (stacks, scene, row, inlay_piece_wanted (inlay_job_piece (scene->job, row)));
  for (guint i = 0; plan != NULL && i < plan->unplaced->len; i++)
    {
      const InlayUnplaced *unplaced = &g_array_index (plan->unplaced, InlayUnplaced, i);

      add_stack (stacks, scene, unplaced->piece, unplaced->quantity);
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
      InlaySceneItem item = inlay_scene_item_in_box (scene->job, placement, box);

      item.sheet_index = index;
      g_array_append_val (scene->items, item);
    }
}

/* Returns 0 if the job has neither bars nor pieces that need them. */
static double
longest_bar (const InlayJob *job)
{
  InlayLength of_stock = 0, of_pieces = 0;

  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_stock_form (inlay_job_stock (job, row)) == INLAY_FORM_BAR)
      of_stock = MAX (of_stock, inlay_job_stock (job, row)->length);
  for (guint row = 0; of_stock == 0 && row < job->pieces->len; row++)
    if (inlay_job_piece (job, row)->width == 0)
      of_pieces = MAX (of_pieces, inlay_job_piece (job, row)->length);
  return MAX (of_stock, of_pieces);
}

/* Places the sheets and the tray, and returns the tray's stacks. */
static GArray *
lay_out_stock (InlayScene *scene, const InlayPlan *plan, const InlaySceneOptions *options)
{
  GArray *stacks = fill_tray (scene, plan);

  g_array_set_size (scene->sheets, 0);
  add_sheets (scene, stacks, options);
  inlay_scene_arrange (scene, options);
  return stacks;
}

/* The height of bars depends on the scale, which a trial layout has to find first. */
static void
choose_bar_height (InlayScene *scene, const InlayPlan *plan, const InlaySceneOptions *options)
{
  double longest = longest_bar (scene->job), scale;

  scene->bar_height = options->held != NULL ? options->held->bar_height : 0;
  if (longest == 0 || scene->bar_height > 0)
    return;
  scene->bar_height = ceil (2 * longest / (MIN_BAR_RATIO + MAX_BAR_RATIO));
  g_array_unref (lay_out_stock (scene, plan, options));
  scale =
      inlay_camera_fit (scene->bounds, (InlayBox){ 0, 0, options->width, options->height }).scale;
  scene->bar_height =
      ceil (CLAMP (BAR_PIXELS / scale, longest / MAX_BAR_RATIO, longest / MIN_BAR_RATIO));
}

static void
lay_out_pieces (InlayScene *scene, const InlayPlan *plan, const InlaySceneOptions *options)
{
  g_autoptr (GArray) stacks = NULL;

  choose_bar_height (scene, plan, options);
  stacks = lay_out_stock (scene, plan, options);
  for (guint i = 0; i < scene->sheets->len; i++)
    add_placed (scene, i);

  scene->first_in_tray = scene->items->len;
  for (guint i = 0; i < stacks->len; i++)
    {
      InlaySceneItem *item = &g_array_index (stacks, InlaySceneItem, i);

      item->box.x += scene->tray.x;
      item->box.y += scene->tray.y;
      item->from = item->box;
      item->pose.centre = item->pose_from.centre = inlay_box_centre (item->box);
    }
  g_array_append_vals (scene->items, stacks->data, stacks->len);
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
      InlaySceneItem item = {
        .box = box, .from = box, .row = square->side, .count = 1, .long_side = square->side
      };

      g_array_append_val (scene->items, item);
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
  scene->groups = g_array_new (FALSE, FALSE, sizeof (InlaySceneGroup));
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
  g_array_unref (scene->groups);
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

InlayTransform
inlay_scene_item_transform (const InlayScene *scene, const InlaySceneItem *item)
{
  return inlay_pose_transform (inlay_job_piece (scene->job, item->row), item->pose);
}

InlayView
inlay_scene_sheet_view (const InlaySceneSheet *scene_sheet)
{
  return (InlayView){ scene_sheet->box.x - scene_sheet->extent.x,
                      scene_sheet->box.y + scene_sheet->box.height + scene_sheet->extent.y, 1 };
}

InlayBox
inlay_scene_sheet_box (const InlaySceneSheet *scene_sheet, InlayRect rect)
{
  InlayView view = inlay_scene_sheet_view (scene_sheet);

  if (scene_sheet->is_bar)
    return (InlayBox){ view.x + rect.x, scene_sheet->box.y, rect.length, scene_sheet->box.height };
  return inlay_view_box (&view, rect);
}

InlayRect
inlay_scene_sheet_rect (const InlaySceneSheet *scene_sheet, InlayBox box)
{
  InlayView view = inlay_scene_sheet_view (scene_sheet);

  if (scene_sheet->is_bar)
    return (InlayRect){ llround (box.x - view.x), 0, llround (box.width),
                        scene_sheet->extent.width };
  return (InlayRect){ llround (box.x - view.x), llround (view.y - box.y - box.height),
                      llround (box.width), llround (box.height) };
}
