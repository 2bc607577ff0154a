/* The piece tool draws a new rectangular piece. */

#include <gdk/gdk.h>
#include <glib/gi18n.h>
#include <math.h>

#include "app/canvas/drags/drag-piece.h"
#include "app/canvas/drags/drag-rect.h"
#include "app/canvas/scene/animation.h"
#include "app/canvas/state/edits.h"
#include "app/canvas/state/sync.h"
#include "app/canvas/tools/tools.h"
#include "model/material/grain.h"
#include "model/material/key.h"

/* The piece stays on the sheet that it was drawn on if it may, and otherwise goes to the tray. */
static void
add_piece (InlayCanvasState *state, guint start_sheet G_GNUC_UNUSED, InlayBox box)
{
  g_autoptr (InlayJob) job = inlay_job_copy (state->scene->job);
  guint row = job->pieces->len;
  guint sheet_index = inlay_scene_sheet_under (state->scene, inlay_box_centre (box), box);
  InlayPiece *piece = inlay_job_add_piece (job, llround (box.width), llround (box.height), 1);
  g_autoptr (InlayPlan) plan = NULL;

  if (job->stock->len > 0)
    {
      const InlayStock *stock = sheet_index != INLAY_NONE
                                    ? inlay_scene_stock (state->scene, sheet_index)
                                    : inlay_job_stock (job, 0);

      inlay_piece_set_material_key (piece, inlay_stock_material_key (stock));
    }
  piece->follows_material = TRUE;
  inlay_job_apply_grain (job);

  if (sheet_index != INLAY_NONE)
    plan = inlay_canvas_state_plan_with_new_piece (
        state, job, sheet_index,
        inlay_scene_sheet_rect (inlay_scene_sheet (state->scene, sheet_index), box));
  inlay_animation_set_piece_start (state->scene, INLAY_NONE, box);
  inlay_canvas_state_commit_drawing (state, job, plan, _ ("Draw Piece"));
  inlay_canvas_state_focus (state, inlay_target_find_piece (state->scene, row, sheet_index, NULL));
}

static void
begin_drag (InlayCanvasState *state)
{
  inlay_canvas_state_begin_rectangle (state, INLAY_TARGET_PIECE, add_piece);
}

static const char *
get_hint (const InlayCanvasState *state)
{
  if (state->focus.kind != INLAY_TARGET_NONE)
    return _ ("Drag out a piece, or type an exact size");
  return _ ("Drag out a piece");
}

const InlayTool inlay_piece_tool = {
  .name = "piece",
  .keyval = GDK_KEY_n,
  .label = N_ ("Piece"),
  .accessible_label = N_ ("Draw pieces"),
  .tooltip = N_ ("Draw pieces (N)"),
  .icon_name = "inlay-tool-piece-symbolic",
  .suits = inlay_job_has_pieces,
  .get_hint = get_hint,
  .begin_drag = begin_drag,
};
