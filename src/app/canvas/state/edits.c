#include "app/canvas/state/edits.h"

#include <glib/gi18n.h>

#include "app/canvas/state/outline-edits.h"
#include "app/canvas/state/sync.h"
#include "base/error.h"
#include "base/maxima.h"
#include "geometry/region.h"

void
inlay_canvas_state_commit_drawing (InlayCanvasState *state, InlayJob *job, InlayPlan *plan,
                                   const char *description)
{
  InlayEdit edit = { .description = description,
                     .job = job,
                     .plan = plan,
                     .merge_key = INLAY_DRAWING_MERGE_KEY,
                     .drawn = TRUE };

  inlay_canvas_state_commit (state, &edit);
}

/* Returns a sheet's row of stock in `job`, which is the scene's job or a copy of it. */
static InlayStock *
stock_in (const InlayJob *job, const InlayCanvasState *state, guint sheet_index)
{
  return inlay_job_stock (job, inlay_scene_sheet (state->scene, sheet_index)->stock);
}

static InlayPiece *
focused_piece (const InlayJob *job, const InlayCanvasState *state)
{
  return inlay_job_piece (job, inlay_scene_item (state->scene, state->focus.index)->row);
}

static InlayRect *
focused_defect (const InlayJob *job, const InlayCanvasState *state)
{
  GArray *defects = stock_in (job, state, state->focus.index)->defects;

  return &g_array_index (defects, InlayDefect, state->focus.defect).rect;
}

InlayRect
inlay_canvas_state_get_shape (const InlayCanvasState *state)
{
  const InlayJob *job = state->scene->job;
  guint index = state->focus.index;

  if (inlay_canvas_state_focus_is_outline (state))
    return inlay_canvas_state_get_outline_measures (state);
  switch (state->focus.kind)
    {
    case INLAY_TARGET_PIECE:
      return inlay_piece_bounds (focused_piece (job, state), FALSE);
    case INLAY_TARGET_STOCK:
      return (InlayRect){ 0, 0, stock_in (job, state, index)->length,
                          stock_in (job, state, index)->width };
    case INLAY_TARGET_DEFECT:
      return *focused_defect (job, state);
    case INLAY_TARGET_CORNER:
      return (InlayRect){ g_array_index (job->region, InlayCorner, index).x,
                          g_array_index (job->region, InlayCorner, index).y };
    case INLAY_TARGET_NONE:
    case INLAY_TARGET_PIN:
    case INLAY_TARGET_EDGE:
      break;
    }
  return (InlayRect){ 0 };
}

gboolean
inlay_canvas_state_set_region (InlayCanvasState *state, const GArray *corners, guint focus,
                               const char *description, GError **error)
{
  g_autoptr (InlayJob) job = NULL;

  if (!inlay_region_validate (corners, error))
    return FALSE;

  job = inlay_job_copy (state->scene->job);
  g_array_set_size (job->region, 0);
  g_array_append_vals (job->region, corners->data, corners->len);
  state->focus =
      focus != INLAY_NONE ? (InlayTarget){ INLAY_TARGET_CORNER, focus } : INLAY_NO_TARGET;
  inlay_canvas_state_commit_drawing (state, job, NULL, description);
  return TRUE;
}

gboolean
inlay_canvas_state_split_edge (InlayCanvasState *state, guint edge, GError **error)
{
  g_autoptr (GArray) corners = g_array_copy (state->scene->job->region);
  InlayCorner from = g_array_index (corners, InlayCorner, edge);
  InlayCorner to = g_array_index (corners, InlayCorner, (edge + 1) % corners->len);
  InlayCorner middle = { (from.x + to.x) / 2, (from.y + to.y) / 2 };

  g_array_insert_val (corners, edge + 1, middle);
  return inlay_canvas_state_set_region (state, corners, edge + 1, _ ("Add Corner"), error);
}

static gboolean
move_corner (InlayCanvasState *state, InlayCorner corner, GError **error)
{
  g_autoptr (GArray) corners = g_array_copy (state->scene->job->region);

  g_array_index (corners, InlayCorner, state->focus.index) = corner;
  return inlay_canvas_state_set_region (state, corners, state->focus.index, _ ("Move Corner"),
                                        error);
}

static gboolean
set_defect (InlayCanvasState *state, InlayJob *job, InlayRect rect, GError **error)
{
  const InlayStock *stock = stock_in (job, state, state->focus.index);
  gboolean is_roll = inlay_stock_form (stock) == INLAY_FORM_ROLL;
  InlayRect whole = inlay_stock_bounds (stock);

  if (is_roll)
    whole.length = INLAY_ENDLESS;
  if (stock->is_bar ? rect.x >= whole.length || rect.x + rect.length <= 0
                    : !inlay_rect_overlaps (&whole, &rect))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The defect would be off the stock"));
  *focused_defect (job, state) = rect;
  inlay_canvas_state_commit_drawing (state, job, NULL, _ ("Change Defect"));
  return TRUE;
}

gboolean
inlay_canvas_state_set_shape (InlayCanvasState *state, InlayRect shape, GError **error)
{
  InlayTargetKind kind = state->focus.kind;
  InlayRect old = inlay_canvas_state_get_shape (state);
  gboolean endless = inlay_target_is_endless (state->scene, state->focus);
  gboolean on_bar = inlay_target_is_on_bar (state->scene, state->focus);
  g_autoptr (InlayJob) job = NULL;

  if (kind == INLAY_TARGET_NONE || memcmp (&old, &shape, sizeof old) == 0)
    return TRUE;
  if (kind == INLAY_TARGET_CORNER)
    return move_corner (state, (InlayCorner){ shape.x, shape.y }, error);
  if (inlay_canvas_state_focus_is_outline (state))
    return inlay_canvas_state_set_outline_measures (state, shape, error);
  /* What lies on a bar has the bar's width, which may be none. */
  if (on_bar)
    shape.width = old.width;
  if ((!on_bar && shape.width < INLAY_MIN_SIZE) || (!endless && shape.length < INLAY_MIN_SIZE))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("A size must be more than zero"));

  job = inlay_job_copy (state->scene->job);
  if (kind == INLAY_TARGET_DEFECT)
    return set_defect (state, job, shape, error);
  if (kind == INLAY_TARGET_PIECE)
    {
      gboolean was_placed = inlay_target_sheet (state->scene, state->focus) != INLAY_NONE;

      focused_piece (job, state)->length = shape.length;
      focused_piece (job, state)->width = shape.width;
      inlay_canvas_state_commit_drawing (state, job, NULL, _ ("Resize Piece"));
      inlay_canvas_state_tell_if_displaced (state, was_placed);
      return TRUE;
    }
  stock_in (job, state, state->focus.index)->length = endless ? 0 : shape.length;
  stock_in (job, state, state->focus.index)->width = shape.width;
  /* A typed size may be far from the drawn one, so the view is fitted to it. */
  state->holds_still = FALSE;
  inlay_canvas_state_commit_drawing (state, job, NULL, _ ("Resize Stock"));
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
inlay_canvas_state_delete_shape (InlayCanvasState *state, GError **error)
{
  g_autoptr (InlayJob) job = inlay_job_copy (state->scene->job);
  InlayTarget target = state->focus;
  InlayEdit edit = { .job = job, .drawn = TRUE };
  g_autofree guint *map = NULL;
  const char *message = NULL;

  switch (target.kind)
    {
    case INLAY_TARGET_CORNER:
      g_array_remove_index (job->region, target.index);
      return inlay_canvas_state_set_region (state, job->region, MAX (target.index, 1) - 1,
                                            _ ("Remove Corner"), error);
    case INLAY_TARGET_DEFECT:
      g_array_remove_index (stock_in (job, state, target.index)->defects, target.defect);
      edit.description = _ ("Delete Defect");
      break;
    case INLAY_TARGET_PIECE:
      edit.piece_rows = map =
          remove_row (job->pieces, inlay_scene_item (state->scene, target.index)->row);
      edit.description = _ ("Delete Piece");
      message = _ ("Piece deleted from the list");
      break;
    case INLAY_TARGET_STOCK:
      edit.stock_rows = map =
          remove_row (job->stock, inlay_scene_sheet (state->scene, target.index)->stock);
      edit.description = _ ("Delete Stock");
      message = _ ("Stock deleted from the list");
      break;
    case INLAY_TARGET_NONE:
    case INLAY_TARGET_PIN:
    case INLAY_TARGET_EDGE:
      return TRUE;
    }

  state->focus = INLAY_NO_TARGET;
  inlay_canvas_state_commit (state, &edit);
  if (message != NULL)
    inlay_document_tell_undoable (state->document, message);
  return TRUE;
}

void
inlay_canvas_state_toggle_pin (InlayCanvasState *state, guint sheet_index)
{
  g_autoptr (InlayPlan) plan = inlay_plan_copy (state->scene->plan);
  InlaySheet *sheet =
      inlay_plan_sheet (plan, inlay_scene_sheet (state->scene, sheet_index)->plan_index);
  const char *description = sheet->pinned ? _ ("Unpin Sheet") : _ ("Pin Sheet");

  if (inlay_scene_sheet (state->scene, sheet_index)->is_bar)
    description = sheet->pinned ? _ ("Unpin Bar") : _ ("Pin Bar");
  sheet->pinned = !sheet->pinned;
  inlay_canvas_state_commit (state, &(InlayEdit){ .description = description, .plan = plan });
}
