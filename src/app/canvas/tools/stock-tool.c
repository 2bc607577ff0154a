/* The stock tool draws a new row of stock, or sets the width of a roll. */

#include <gdk/gdk.h>
#include <glib/gi18n.h>
#include <math.h>

#include "app/canvas/drags/drag-rect.h"
#include "app/canvas/scene/animation.h"
#include "app/canvas/state/edits.h"
#include "app/canvas/state/sync.h"
#include "app/canvas/tools/tools.h"
#include "model/material/key.h"

/* New stock gets the material of the last stock, or else that of the first piece. */
static void
add_stock_row (InlayJob *job, InlayLength length, InlayLength width)
{
  InlayStock *stock = inlay_job_add_stock (job, length, width);

  if (job->stock->len > 1)
    inlay_stock_set_material_key (
        stock, inlay_stock_material_key (inlay_job_stock (job, job->stock->len - 2)));
  else if (job->pieces->len > 0)
    inlay_stock_set_material_key (stock, inlay_piece_material_key (job, inlay_job_piece (job, 0)));
}

/* A job for the shortest length has one roll, so drawing again replaces its width. */
static void
add_stock (InlayCanvasState *state, guint sheet_index G_GNUC_UNUSED, InlayBox box)
{
  g_autoptr (InlayJob) job = inlay_job_copy (state->scene->job);
  gboolean is_roll = job->goal == INLAY_GOAL_SHORTEST_LENGTH;
  guint row = is_roll ? 0 : job->stock->len;

  if (row < job->stock->len)
    inlay_job_stock (job, row)->width = llround (box.height);
  else
    add_stock_row (job, is_roll ? 0 : llround (box.width), llround (box.height));

  inlay_animation_set_stock_start (state->scene, row, box);
  inlay_canvas_state_commit_drawing (state, job, NULL, _ ("Draw Stock"));
  inlay_canvas_state_focus (
      state, (InlayTarget){ INLAY_TARGET_STOCK, inlay_scene_find_stock (state->scene, row) });
  if (job->pieces->len == 0)
    inlay_canvas_state_set_tool (state, &inlay_piece_tool);
}

static void
begin_drag (InlayCanvasState *state)
{
  inlay_canvas_state_begin_rectangle (state, INLAY_TARGET_STOCK, add_stock);
}

static const char *
get_hint (const InlayCanvasState *state)
{
  if (state->focus.kind != INLAY_TARGET_NONE)
    return _ ("Drag out more stock, or type an exact size");
  return _ ("Drag out the stock");
}

static gboolean
is_initial (const InlayJob *job)
{
  return job->stock->len == 0 && job->pieces->len == 0;
}

const InlayTool inlay_stock_tool = {
  .name = "stock",
  .keyval = GDK_KEY_s,
  .label = N_ ("Stock"),
  .accessible_label = N_ ("Draw stock"),
  .tooltip = N_ ("Draw stock (S)"),
  .icon_name = "inlay-tool-stock-symbolic",
  .shows_all_stock = TRUE,
  .suits = inlay_job_has_pieces,
  .is_initial = is_initial,
  .get_hint = get_hint,
  .begin_drag = begin_drag,
};
