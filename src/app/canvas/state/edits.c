#include "app/canvas/state/edits.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/canvas/scene/animation.h"
#include "app/canvas/drags/drag-piece.h"
#include "base/error.h"
#include "base/maxima.h"
#include "geometry/region.h"
#include "model/material/grain.h"

#define MERGE_KEY "drawing"

static void
commit (InlayCanvasState *desk, InlayJob *job, const char *description)
{
  inlay_canvas_state_commit (
      desk, &(InlayEdit){ .description = description, .job = job, .merge_key = MERGE_KEY });
}

static InlayStock *
stock_in (const InlayJob *job, const InlayCanvasState *desk, guint slot)
{
  return inlay_job_stock (job, inlay_scene_slot (desk->scene, slot)->stock);
}

/* New stock is of the material that the job is already about. */
static void
add_stock_row (InlayJob *job, InlayLength length, InlayLength width)
{
  InlayStock *stock = inlay_job_add_stock (job, length, width);

  if (job->stock->len > 1)
    {
      const InlayStock *last = inlay_job_stock (job, job->stock->len - 2);

      inlay_set_text (&stock->material, last->material);
      stock->thickness = last->thickness;
    }
  else if (job->pieces->len > 0)
    {
      inlay_set_text (&stock->material, inlay_job_piece (job, 0)->material);
      stock->thickness = inlay_job_piece (job, 0)->thickness;
    }
}

void
inlay_canvas_state_add_stock (InlayCanvasState *desk, InlayBox box)
{
  g_autoptr (InlayJob) job = inlay_job_copy (desk->scene->job);
  gboolean is_roll = job->goal == INLAY_GOAL_SHORTEST_LENGTH;
  guint row = is_roll ? 0 : job->stock->len;

  if (row < job->stock->len)
    inlay_job_stock (job, row)->width = llround (box.height);
  else
    add_stock_row (job, is_roll ? 0 : llround (box.width), llround (box.height));

  inlay_glide_leave_stock (desk->scene, row, box);
  commit (desk, job, _ ("Draw Stock"));
  inlay_canvas_state_focus (
      desk, (InlayTarget){ INLAY_TARGET_STOCK, inlay_scene_find_stock (desk->scene, row) });
  if (job->pieces->len == 0)
    inlay_canvas_state_set_tool (desk, INLAY_TOOL_PIECE);
}

void
inlay_canvas_state_add_piece (InlayCanvasState *desk, InlayBox box)
{
  g_autoptr (InlayJob) job = inlay_job_copy (desk->scene->job);
  guint row = job->pieces->len;
  guint slot = inlay_scene_slot_under (desk->scene, inlay_box_centre (box), box);
  InlayPiece *piece = inlay_job_add_piece (job, llround (box.width), llround (box.height), 1);
  g_autoptr (InlayPlan) plan = NULL;

  if (job->stock->len > 0)
    {
      const InlayStock *stock =
          slot != INLAY_NONE ? stock_in (job, desk, slot) : inlay_job_stock (job, 0);

      inlay_set_text (&piece->material, stock->material);
      piece->thickness = stock->thickness;
    }
  piece->follows_material = TRUE;
  inlay_job_apply_grain (job);

  if (slot != INLAY_NONE)
    plan = inlay_canvas_state_plan_with_new_piece (
        desk, job, slot, inlay_slot_rect (inlay_scene_slot (desk->scene, slot), box));
  inlay_glide_leave_piece (desk->scene, INLAY_NONE, box);
  inlay_canvas_state_commit (desk, &(InlayEdit){ .description = _ ("Draw Piece"),
                                                 .job = job,
                                                 .plan = plan,
                                                 .merge_key = MERGE_KEY });
  inlay_canvas_state_focus (desk, inlay_target_find_piece (desk->scene, row, slot, NULL));
}

/* Returns the plan with one copy of the slot's sheet cut from another row of stock, or NULL if the
 * slot is no sheet of the document's own plan. */
static InlayPlan *
plan_with_sheet_moved (const InlayCanvasState *desk, guint slot, guint row)
{
  const InlaySheet *sheet = inlay_scene_sheet (desk->scene, slot);
  InlayPlan *plan;
  InlaySheet *moved;

  if (sheet == NULL || desk->scene->plan != inlay_document_get_plan (desk->document))
    return NULL;

  plan = inlay_plan_copy (desk->scene->plan);
  moved = inlay_plan_sheet (plan, inlay_scene_slot (desk->scene, slot)->sheet);
  if (moved->count > 1)
    {
      moved->count--;
      moved = inlay_plan_add_sheet_copy (plan, sheet);
      moved->count = 1;
    }
  moved->stock = row;
  return plan;
}

/* Takes the slot's sheet out of its row of stock into a new row, and returns the sheet's slot. */
static guint
give_sheet_own_row (InlayCanvasState *desk, guint slot)
{
  g_autoptr (InlayJob) job = inlay_job_copy (desk->scene->job);
  guint row = job->stock->len;
  g_autoptr (InlayPlan) plan = plan_with_sheet_moved (desk, slot, row);

  if (stock_in (job, desk, slot)->quantity != INLAY_UNLIMITED)
    stock_in (job, desk, slot)->quantity--;
  inlay_job_add_stock_copy (job, stock_in (desk->scene->job, desk, slot))->quantity = 1;
  inlay_canvas_state_commit (desk, &(InlayEdit){ .description = _ ("Draw Defect"),
                                                 .job = job,
                                                 .plan = plan,
                                                 .merge_key = MERGE_KEY });
  return inlay_scene_find_stock (desk->scene, row);
}

void
inlay_canvas_state_add_defect (InlayCanvasState *desk, guint slot, InlayRect rect)
{
  gboolean is_one_of_many =
      inlay_stock_available (desk->scene->job, stock_in (desk->scene->job, desk, slot)) > 1;
  g_autoptr (InlayJob) job = NULL;
  InlayStock *stock;

  if (is_one_of_many && desk->scene->job->stock->len >= INLAY_MAX_STOCK_ROWS)
    {
      inlay_document_tell (
          desk->document,
          _ ("A sheet with a defect needs its own row, but the stock list is full"));
      return;
    }
  if (is_one_of_many)
    slot = give_sheet_own_row (desk, slot);

  job = inlay_job_copy (desk->scene->job);
  stock = stock_in (job, desk, slot);
  inlay_stock_add_defect (stock, rect);
  desk->focus = (InlayTarget){ INLAY_TARGET_DEFECT, slot, stock->defects->len - 1 };
  commit (desk, job, _ ("Draw Defect"));
  inlay_canvas_state_focus (desk, desk->focus);
  if (is_one_of_many)
    inlay_document_tell_undoable (
        desk->document, _ ("The defect is on one sheet, which now has its own row of stock"));
}

static InlayPiece *
focused_piece (const InlayJob *job, const InlayCanvasState *desk)
{
  return inlay_job_piece (job, inlay_scene_item (desk->scene, desk->focus.index)->row);
}

static InlayRect *
focused_defect (const InlayJob *job, const InlayCanvasState *desk)
{
  GArray *defects = stock_in (job, desk, desk->focus.index)->defects;

  return &g_array_index (defects, InlayDefect, desk->focus.defect).rect;
}

InlayRect
inlay_canvas_state_get_shape (const InlayCanvasState *desk)
{
  const InlayJob *job = desk->scene->job;
  guint index = desk->focus.index;

  switch (desk->focus.kind)
    {
    case INLAY_TARGET_PIECE:
      return (InlayRect){ 0, 0, focused_piece (job, desk)->length,
                          focused_piece (job, desk)->width };
    case INLAY_TARGET_STOCK:
      return (InlayRect){ 0, 0, stock_in (job, desk, index)->length,
                          stock_in (job, desk, index)->width };
    case INLAY_TARGET_DEFECT:
      return *focused_defect (job, desk);
    case INLAY_TARGET_CORNER:
      return (InlayRect){ g_array_index (job->region, InlayCorner, index).x,
                          g_array_index (job->region, InlayCorner, index).y };
    default:
      return (InlayRect){ 0 };
    }
}

gboolean
inlay_canvas_state_set_region (InlayCanvasState *desk, const GArray *corners, guint focus,
                               const char *description, GError **error)
{
  g_autoptr (InlayJob) job = NULL;

  if (!inlay_region_validate (corners, error))
    return FALSE;

  job = inlay_job_copy (desk->scene->job);
  g_array_set_size (job->region, 0);
  g_array_append_vals (job->region, corners->data, corners->len);
  desk->focus = focus != INLAY_NONE ? (InlayTarget){ INLAY_TARGET_CORNER, focus } : INLAY_NO_TARGET;
  commit (desk, job, description);
  return TRUE;
}

gboolean
inlay_canvas_state_split_edge (InlayCanvasState *desk, guint edge, GError **error)
{
  g_autoptr (GArray) corners = g_array_copy (desk->scene->job->region);
  InlayCorner from = g_array_index (corners, InlayCorner, edge);
  InlayCorner to = g_array_index (corners, InlayCorner, (edge + 1) % corners->len);
  InlayCorner middle = { (from.x + to.x) / 2, (from.y + to.y) / 2 };

  g_array_insert_val (corners, edge + 1, middle);
  return inlay_canvas_state_set_region (desk, corners, edge + 1, _ ("Add Corner"), error);
}

static gboolean
move_corner (InlayCanvasState *desk, InlayCorner corner, GError **error)
{
  g_autoptr (GArray) corners = g_array_copy (desk->scene->job->region);

  g_array_index (corners, InlayCorner, desk->focus.index) = corner;
  return inlay_canvas_state_set_region (desk, corners, desk->focus.index, _ ("Move Corner"), error);
}

static gboolean
set_defect (InlayCanvasState *desk, InlayJob *job, InlayRect rect, GError **error)
{
  const InlayStock *stock = stock_in (job, desk, desk->focus.index);
  InlayRect whole = { 0, 0, stock->length > 0 ? stock->length : INLAY_ENDLESS, stock->width };

  if (!inlay_rect_overlaps (&whole, &rect))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The defect would be off the stock"));
  *focused_defect (job, desk) = rect;
  commit (desk, job, _ ("Change Defect"));
  return TRUE;
}

gboolean
inlay_canvas_state_set_shape (InlayCanvasState *desk, InlayRect shape, GError **error)
{
  InlayTargetKind kind = desk->focus.kind;
  InlayRect old = inlay_canvas_state_get_shape (desk);
  gboolean endless =
      kind == INLAY_TARGET_STOCK && desk->scene->job->goal == INLAY_GOAL_SHORTEST_LENGTH;
  g_autoptr (InlayJob) job = NULL;

  if (kind == INLAY_TARGET_NONE || memcmp (&old, &shape, sizeof old) == 0)
    return TRUE;
  if (kind == INLAY_TARGET_CORNER)
    return move_corner (desk, (InlayCorner){ shape.x, shape.y }, error);
  if (shape.width < INLAY_MIN_SIZE || (!endless && shape.length < INLAY_MIN_SIZE))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("A size must be more than zero"));

  job = inlay_job_copy (desk->scene->job);
  if (kind == INLAY_TARGET_DEFECT)
    return set_defect (desk, job, shape, error);
  if (kind == INLAY_TARGET_PIECE)
    {
      focused_piece (job, desk)->length = shape.length;
      focused_piece (job, desk)->width = shape.width;
      commit (desk, job, _ ("Resize Piece"));
      return TRUE;
    }
  stock_in (job, desk, desk->focus.index)->length = endless ? 0 : shape.length;
  stock_in (job, desk, desk->focus.index)->width = shape.width;
  commit (desk, job, _ ("Resize Stock"));
  return TRUE;
}

/* Returns where each of the old rows is now. */
static guint *
remove_row (GArray *rows, guint row)
{
  guint *map = g_new (guint, rows->len);

  for (guint i = 0; i < rows->len; i++)
    map[i] = i == row ? INLAY_DOCUMENT_NO_ROW : i - (i > row);
  g_array_remove_index (rows, row);
  return map;
}

gboolean
inlay_canvas_state_delete_shape (InlayCanvasState *desk, GError **error)
{
  g_autoptr (InlayJob) job = inlay_job_copy (desk->scene->job);
  InlayTarget target = desk->focus;
  InlayEdit edit = { .job = job };
  g_autofree guint *map = NULL;
  const char *message = NULL;

  switch (target.kind)
    {
    case INLAY_TARGET_CORNER:
      g_array_remove_index (job->region, target.index);
      return inlay_canvas_state_set_region (desk, job->region, MAX (target.index, 1) - 1,
                                            _ ("Remove Corner"), error);
    case INLAY_TARGET_DEFECT:
      g_array_remove_index (stock_in (job, desk, target.index)->defects, target.defect);
      edit.description = _ ("Delete Defect");
      break;
    case INLAY_TARGET_PIECE:
      edit.piece_rows = map =
          remove_row (job->pieces, inlay_scene_item (desk->scene, target.index)->row);
      edit.description = _ ("Delete Piece");
      message = _ ("Piece deleted from the list");
      break;
    case INLAY_TARGET_STOCK:
      edit.stock_rows = map =
          remove_row (job->stock, inlay_scene_slot (desk->scene, target.index)->stock);
      edit.description = _ ("Delete Stock");
      message = _ ("Stock deleted from the list");
      break;
    default:
      return TRUE;
    }

  desk->focus = INLAY_NO_TARGET;
  inlay_canvas_state_commit (desk, &edit);
  if (message != NULL)
    inlay_document_tell_undoable (desk->document, message);
  return TRUE;
}
