/* The defect tool marks a rectangle on one sheet that no piece may cover. */

#include <gdk/gdk.h>
#include <glib/gi18n.h>

#include "app/canvas/drags/drag-rect.h"
#include "app/canvas/state/edits.h"
#include "app/canvas/state/sync.h"
#include "app/canvas/tools/tools.h"
#include "base/maxima.h"

/* Returns the plan with one copy of the sheet cut from another row of stock, or NULL if the sheet
 * is not in the document's own plan. */
static InlayPlan *
plan_with_sheet_moved (const InlayCanvasState *state, guint sheet_index, guint row)
{
  const InlaySheet *sheet = inlay_scene_plan_sheet (state->scene, sheet_index);
  InlayPlan *plan;
  InlaySheet *moved;

  if (sheet == NULL || state->scene->plan != inlay_document_get_plan (state->document))
    return NULL;

  plan = inlay_plan_copy (state->scene->plan);
  moved = inlay_plan_sheet (plan, inlay_scene_sheet (state->scene, sheet_index)->plan_index);
  if (moved->count > 1)
    {
      moved->count--;
      moved = inlay_plan_add_sheet_copy (plan, sheet);
      moved->count = 1;
    }
  moved->stock = row;
  return plan;
}

/* Moves one sheet from its row of stock to a new row, and returns its new index in the scene. */
static guint
give_sheet_own_row (InlayCanvasState *state, guint sheet_index)
{
  g_autoptr (InlayJob) job = inlay_job_copy (state->scene->job);
  guint row = job->stock->len;
  g_autoptr (InlayPlan) plan = plan_with_sheet_moved (state, sheet_index, row);
  InlayStock *stock = inlay_job_stock (job, inlay_scene_sheet (state->scene, sheet_index)->stock);

  if (stock->quantity != INLAY_UNLIMITED)
    stock->quantity--;
  inlay_job_add_stock_copy (job, inlay_scene_stock (state->scene, sheet_index))->quantity = 1;
  /* The next scene then shows the new row where this sheet is. */
  inlay_scene_sheet (state->scene, sheet_index)->stock = row;
  inlay_canvas_state_commit_drawing (state, job, plan, _ ("Draw Defect"));
  return inlay_scene_find_stock (state->scene, row);
}

/* If the row of stock has several sheets, this one gets a row of its own in the same undo step.
 * The scene has a sheet for that row at once, because the tool shows all stock. */
static void
add_defect (InlayCanvasState *state, guint sheet_index, InlayBox box)
{
  InlayRect rect = inlay_scene_sheet_rect (inlay_scene_sheet (state->scene, sheet_index), box);
  gboolean is_one_of_many =
      inlay_stock_available (state->scene->job, inlay_scene_stock (state->scene, sheet_index)) > 1;
  g_autoptr (InlayJob) job = NULL;
  InlayStock *stock;

  if (is_one_of_many && state->scene->job->stock->len >= INLAY_MAX_STOCK_ROWS)
    {
      inlay_document_tell (
          state->document,
          _ ("A sheet with a defect needs its own row, but the stock list is full"));
      return;
    }
  if (is_one_of_many)
    sheet_index = give_sheet_own_row (state, sheet_index);

  job = inlay_job_copy (state->scene->job);
  stock = inlay_job_stock (job, inlay_scene_sheet (state->scene, sheet_index)->stock);
  inlay_stock_add_defect (stock, rect);
  state->focus = (InlayTarget){ INLAY_TARGET_DEFECT, sheet_index, stock->defects->len - 1 };
  inlay_canvas_state_commit_drawing (state, job, NULL, _ ("Draw Defect"));
  inlay_canvas_state_focus (state, state->focus);
  if (is_one_of_many)
    inlay_document_tell_undoable (
        state->document,
        stock->is_bar ? _ ("The defect is on one bar, which now has its own row of stock")
                      : _ ("The defect is on one sheet, which now has its own row of stock"));
}

static void
begin_drag (InlayCanvasState *state)
{
  inlay_canvas_state_begin_rectangle (state, INLAY_TARGET_DEFECT, add_defect);
}

static const char *
get_hint (const InlayCanvasState *state)
{
  return _ ("Drag over a flaw in the stock");
}

const InlayTool inlay_defect_tool = {
  .name = "defect",
  .keyval = GDK_KEY_d,
  .label = N_ ("Defect"),
  .accessible_label = N_ ("Mark defects"),
  .tooltip = N_ ("Mark defects on the stock (D)"),
  .icon_name = "inlay-tool-defect-symbolic",
  .suits = inlay_job_has_pieces,
  .get_hint = get_hint,
  .begin_drag = begin_drag,
};
