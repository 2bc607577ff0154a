#include "app/canvas/scene/scene.h"

#include <math.h>

#include "app/canvas/scene/flow.h"
#include "geometry/region.h"
#include "render/plan/draw-sheet.h"

/* An empty scene has room to draw a full sheet of plywood. */
#define TABLE_LENGTH (3000 * INLAY_MILLIMETRE)
#define TABLE_WIDTH (1600 * INLAY_MILLIMETRE)

/* As shares of a sheet's height: captions may take no more than this, and without them the sheets
 * stand this far apart. */
#define MAX_CAPTION_ROOM 0.55
#define PLAIN_GAP 0.25
/* In pixels: a caption, and air between it and the sheet above. */
#define ROW_GAP (INLAY_CAPTION_HEIGHT + 7)
#define N_GAP_PASSES 3

/* In widths of a roll: how much of an unused one shows, and how much behind the last piece. */
#define BARE_ROLL 2.5
#define ROLL_TAIL 0.15

#define REGION_MARGIN 0.05 /* of its shorter side: room to drag a corner outward */
#define MAX_SPARES 3 /* for the waiting pieces: a long list of stock would crowd out the plan */

#define TRAY_GAP 0.2     /* as a share of the side of an average piece */
#define TRAY_GLIMPSE 0.3 /* of the sheets' width: how much shows of a tray that stands aside */
#define TRAY_ASPECT 2    /* that of a common sheet, so that it takes the place of one */

static void
add_slot (InlayScene *scene, guint row, guint index)
{
  const InlayStock *stock = inlay_job_stock (scene->job, row);
  InlaySceneSheet slot = { .box = { 0, 0, stock->length, stock->width },
                           .stock = row,
                           .sheet = index };

  if (scene->job->goal == INLAY_GOAL_SHORTEST_LENGTH && index == INLAY_NONE)
    slot.box.width = round (BARE_ROLL * stock->width);
  else if (scene->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    slot.box.width = inlay_sheet_extent (scene->job, inlay_plan_sheet (scene->plan, index)).length
                     + round (ROLL_TAIL * stock->width);
  if (slot.box.width > 0 && slot.box.height > 0)
    g_array_append_val (scene->slots, slot);
}

static gboolean
could_take_any (const InlayJob *job, const InlayStock *stock, const GArray *stacks)
{
  InlayRect room = inlay_stock_usable (stock);

  for (guint i = 0; i < stacks->len; i++)
    {
      const InlayPiece *piece = inlay_job_piece (job, g_array_index (stacks, InlayItem, i).row);

      if (((piece->length <= room.length && piece->width <= room.width)
           || (piece->rotate && piece->width <= room.length && piece->length <= room.width))
          && inlay_piece_suits (piece, stock))
        return TRUE;
    }
  return FALSE;
}

static void
add_slots (InlayScene *scene, const GArray *stacks, const InlaySceneOptions *options)
{
  const InlayJob *job = scene->job;
  g_autofree guint *used = g_new0 (guint, job->stock->len + 1);
  gboolean all = options->all_spares || scene->plan->sheets->len == 0;
  guint n_spares = 0;

  for (guint i = 0; i < scene->plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (scene->plan, i);

      used[sheet->stock] += sheet->count;
      add_slot (scene, sheet->stock, i);
    }
  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);

      if (used[row] == 0 && (all || row == options->spare))
        add_slot (scene, row, INLAY_NONE);
      else if (n_spares < MAX_SPARES && used[row] < inlay_stock_available (job, stock)
               && could_take_any (job, stock, stacks))
        {
          add_slot (scene, row, INLAY_NONE);
          n_spares++;
        }
    }
}

static void
add_stack (GArray *stacks, const InlayJob *job, guint row, guint count)
{
  const InlayPiece *piece = inlay_job_piece (job, row);
  InlayItem item = {
    .box = { 0, 0, piece->length, piece->width },
    .row = row,
    .slot = INLAY_NONE,
    .count = count,
  };

  if (count > 0 && piece->length > 0 && piece->width > 0)
    g_array_append_val (stacks, item);
}

/* Rows of about one height waste little room. */
static int
compare_heights (gconstpointer one, gconstpointer other)
{
  double a = ((const InlayItem *) one)->box.height, b = ((const InlayItem *) other)->box.height;

  return (a < b) - (a > b);
}

/* Sizes the tray, and returns its stacks, placed as if it lay at the origin. */
static GArray *
fill_tray (InlayScene *scene, const InlayPlan *plan)
{
  GArray *stacks = g_array_new (FALSE, FALSE, sizeof (InlayItem));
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
      boxes[i] = g_array_index (stacks, InlayItem, i).box;
      sides += sqrt (boxes[i].width * boxes[i].height);
    }
  gap = round (TRAY_GAP * sides / stacks->len);
  scene->tray = inlay_box_inset (inlay_flow (boxes, stacks->len, gap, gap, TRAY_ASPECT), -gap);
  for (guint i = 0; i < stacks->len; i++)
    {
      boxes[i].x += gap;
      boxes[i].y += gap;
      g_array_index (stacks, InlayItem, i).box = boxes[i];
    }
  return stacks;
}

/* The gaps must hold captions of a fixed size in pixels, and themselves change the scale. */
static void
flow_with_captions (InlayScene *scene, InlayBox *boxes, guint n, const InlaySceneOptions *options)
{
  InlayBox window = { 0, 0, MAX (options->width, 1), MAX (options->height, 1) };
  double aspect = window.width / window.height, height = 0, gap = 0;

  for (guint i = 0; i < n; i++)
    height += boxes[i].height / n;

  for (guint pass = 0; pass < N_GAP_PASSES; pass++)
    {
      InlayBox bounds = inlay_flow (boxes, n, round (gap / 2), gap, aspect);

      gap = round (ROW_GAP / inlay_camera_fit (bounds, window).scale);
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

/* What a fill job leaves over may dwarf what it chose, which is what one came to see. */
static gboolean
tray_stands_aside (const InlayScene *scene)
{
  double area = 0;

  for (guint i = 0; i < scene->slots->len; i++)
    area += inlay_scene_slot (scene, i)->box.width * inlay_scene_slot (scene, i)->box.height;
  return scene->job->goal == INLAY_GOAL_FILL && scene->plan->sheets->len > 0
         && scene->tray.width * scene->tray.height > area;
}

static void
arrange (InlayScene *scene, const InlaySceneOptions *options)
{
  gboolean aside = tray_stands_aside (scene);
  guint n_slots = scene->slots->len, n = n_slots + (scene->tray.width > 0 && !aside);
  g_autofree InlayBox *boxes = g_new (InlayBox, n_slots + 1);

  if (n == 0)
    return;
  for (guint i = 0; i < n_slots; i++)
    boxes[i] = inlay_scene_slot (scene, i)->box;
  boxes[n_slots] = scene->tray;

  flow_with_captions (scene, boxes, n, options);

  for (guint i = 0; i < n_slots; i++)
    inlay_scene_slot (scene, i)->box = inlay_scene_slot (scene, i)->from = boxes[i];
  scene->tray = boxes[n_slots];
  if (aside)
    {
      scene->home = scene->bounds;
      scene->home.width *= 1 + TRAY_GLIMPSE;
      scene->tray.x = scene->bounds.width + scene->caption_room;
      scene->tray.y = 0;
      scene->bounds.width = scene->tray.x + scene->tray.width;
      scene->bounds.height = MAX (scene->bounds.height, scene->tray.height);
    }
}

static void
add_item (InlayScene *scene, InlayItem item)
{
  item.from = item.box;
  g_array_append_val (scene->items, item);
}

static void
add_placed (InlayScene *scene, guint index)
{
  InlaySceneSheet *slot = inlay_scene_slot (scene, index);
  const InlaySheet *sheet = inlay_scene_sheet (scene, index);

  slot->first_item = scene->items->len;
  slot->n_items = sheet != NULL ? sheet->placements->len : 0;
  for (guint i = 0; i < slot->n_items; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);
      InlayBox box = inlay_slot_box (slot, inlay_placement_rect (scene->job, placement));

      add_item (scene, (InlayItem){ .box = box,
                                    .row = placement->piece,
                                    .slot = index,
                                    .count = 1,
                                    .rotated = placement->rotated });
    }
}

static void
set_out_pieces (InlayScene *scene, const InlayPlan *plan, const InlaySceneOptions *options)
{
  g_autoptr (GArray) stacks = fill_tray (scene, plan);

  add_slots (scene, stacks, options);
  arrange (scene, options);
  for (guint i = 0; i < scene->slots->len; i++)
    add_placed (scene, i);

  scene->first_waiting = scene->items->len;
  for (guint i = 0; i < stacks->len; i++)
    {
      InlayItem item = g_array_index (stacks, InlayItem, i);

      item.box.x += scene->tray.x;
      item.box.y += scene->tray.y;
      add_item (scene, item);
    }
}

static void
set_out_squares (InlayScene *scene)
{
  double side = MAX (scene->job->side, 1);

  scene->bounds = (InlayBox){ 0, -side, side, side };
  for (guint i = 0; i < scene->plan->squares->len; i++)
    {
      const InlaySquare *square = &g_array_index (scene->plan->squares, InlaySquare, i);
      InlayBox box = { square->x, -(double) (square->y + square->side), square->side,
                       square->side };

      add_item (scene, (InlayItem){ .box = box, .row = square->side, .count = 1 });
    }
  scene->first_waiting = scene->items->len;
}

static void
set_out_region (InlayScene *scene)
{
  InlayRect rect = inlay_region_bounds (scene->job->region);

  scene->bounds = (InlayBox){ rect.x, -(rect.y + rect.width), rect.length, rect.width };
  scene->home = inlay_box_inset (scene->bounds, -REGION_MARGIN * MIN (rect.length, rect.width));
}

InlayScene *
inlay_scene_new (InlayJob *job, InlayPlan *plan, const InlaySceneOptions *options)
{
  InlayScene *scene = g_new0 (InlayScene, 1);

  scene->job = inlay_job_ref (job);
  scene->planned = plan != NULL;
  scene->plan = plan != NULL ? inlay_plan_ref (plan) : inlay_plan_new ();
  scene->slots = g_array_new (FALSE, FALSE, sizeof (InlaySceneSheet));
  scene->items = g_array_new (FALSE, FALSE, sizeof (InlayItem));
  scene->bounds = (InlayBox){ 0, -TABLE_WIDTH, TABLE_LENGTH, TABLE_WIDTH };

  if (inlay_job_has_pieces (job))
    set_out_pieces (scene, plan, options);
  else if (job->goal == INLAY_GOAL_SQUARES)
    set_out_squares (scene);
  else if (!inlay_scene_is_empty (scene))
    set_out_region (scene);
  if (scene->home.width == 0)
    scene->home = scene->bounds;
  return scene;
}

void
inlay_scene_free (InlayScene *scene)
{
  inlay_job_unref (scene->job);
  inlay_plan_unref (scene->plan);
  g_array_unref (scene->slots);
  g_array_unref (scene->items);
  g_clear_pointer (&scene->points_from, g_array_unref);
  g_free (scene);
}

gboolean
inlay_scene_is_empty (const InlayScene *scene)
{
  if (scene->job->goal == INLAY_GOAL_POINTS)
    return scene->job->region->len < 2;
  return inlay_job_has_pieces (scene->job) && scene->slots->len == 0 && scene->items->len == 0;
}

const InlaySheet *
inlay_scene_sheet (const InlayScene *scene, guint slot)
{
  guint index = inlay_scene_slot (scene, slot)->sheet;

  return index != INLAY_NONE ? inlay_plan_sheet (scene->plan, index) : NULL;
}

guint
inlay_scene_find_stock (const InlayScene *scene, guint stock)
{
  for (guint i = 0; i < scene->slots->len; i++)
    if (inlay_scene_slot (scene, i)->stock == stock)
      return i;
  return INLAY_NONE;
}

guint
inlay_scene_slot_under (const InlayScene *scene, InlaySurfacePoint spot, InlayBox box)
{
  guint best = INLAY_NONE;
  double most = 0;

  if (scene->tray.width > 0 && inlay_box_holds (scene->tray, spot))
    return INLAY_NONE;
  for (guint i = 0; i < scene->slots->len; i++)
    {
      InlayBox sheet = inlay_scene_slot (scene, i)->box;
      InlayBox shared = inlay_box_intersect (sheet, box);

      if (inlay_box_holds (sheet, spot))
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
inlay_slot_box (const InlaySceneSheet *slot, InlayRect rect)
{
  return (InlayBox){ slot->box.x + rect.x, slot->box.y + slot->box.height - rect.y - rect.width,
                     rect.length, rect.width };
}

InlayRect
inlay_slot_rect (const InlaySceneSheet *slot, InlayBox box)
{
  return (InlayRect){ llround (box.x - slot->box.x),
                      llround (slot->box.y + slot->box.height - box.y - box.height),
                      llround (box.width), llround (box.height) };
}
