#include "app/canvas/tools/piece-tool.h"

#include <gdk/gdk.h>
#include <glib/gi18n.h>

#include "app/canvas/drags/drag-piece.h"
#include "app/canvas/scene/animation.h"
#include "app/canvas/state/edits.h"
#include "app/canvas/state/outline-edits.h"
#include "app/canvas/state/sync.h"
#include "app/canvas/tools/figures.h"
#include "app/canvas/tools/tools.h"
#include "model/material/grain.h"
#include "model/material/key.h"
#include "model/outline.h"

/* Returns the stock whose material a new piece gets. No outline is cut from a bar. */
static const InlayStock *
choose_stock (const InlayScene *scene, guint sheet_index)
{
  if (sheet_index != INLAY_NONE)
    return inlay_scene_stock (scene, sheet_index);
  for (guint row = 0; row < scene->job->stock->len; row++)
    if (inlay_stock_form (inlay_job_stock (scene->job, row)) != INLAY_FORM_BAR)
      return inlay_job_stock (scene->job, row);
  return NULL;
}

/* Returns TRUE if the job has been switched to free cuts. `shape` and `stock` may be NULL. */
static gboolean
append_piece (InlayJob *job, const InlayStock *stock, const InlayShape *shape, InlayBox box)
{
  gboolean frees_cuts = shape != NULL && inlay_job_prepare_for_outline (job, FALSE);
  InlayPiece *piece = inlay_job_add_piece (job, llround (box.width), llround (box.height), 1);

  inlay_piece_set_shape (piece, shape);
  if (stock != NULL)
    inlay_piece_set_material_key (piece, inlay_stock_material_key (stock));
  if (stock != NULL && inlay_stock_form (stock) == INLAY_FORM_BAR)
    piece->width = stock->width;
  piece->follows_material = TRUE;
  inlay_job_apply_grain (job);
  return frees_cuts;
}

static void
explain_move (InlayCanvasState *state, const GError *refusal, gboolean is_placed)
{
  /* Translators: %s is a broken rule, such as "Piece 1 and Piece 2 overlap". */
  g_autofree char *text = g_strdup_printf (is_placed ? _ ("%s, so the new piece has moved aside")
                                                     : _ ("%s, so the new piece is in the tray"),
                                           refusal->message);

  inlay_document_tell (state->document, text);
}

/* The piece stays on the sheet that it was drawn on if it may, and otherwise goes to the tray. */
static void
add_piece (InlayCanvasState *state, const InlayShape *shape, guint sheet_index, InlayBox box)
{
  g_autoptr (InlayJob) job = inlay_job_copy (state->scene->job);
  guint row = job->pieces->len;
  gboolean frees_cuts = append_piece (job, choose_stock (state->scene, sheet_index), shape, box);
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (GError) refusal = NULL;

  if (sheet_index != INLAY_NONE)
    plan = inlay_canvas_state_plan_with_new_piece (
        state, job, sheet_index,
        inlay_scene_sheet_rect (inlay_scene_sheet (state->scene, sheet_index), box), &refusal);
  for (guint i = 0; frees_cuts && plan != NULL && i < plan->sheets->len; i++)
    inlay_sheet_forget_cuts (inlay_plan_sheet (plan, i));
  inlay_animation_set_piece_start (
      state->scene, INLAY_NONE,
      inlay_scene_item_in_box (job, &(InlayPlacement){ .piece = row }, box));
  state->scene->drawn_piece = box;
  inlay_canvas_state_commit_drawing (state, job, plan, _ ("Draw Piece"));
  inlay_canvas_state_focus (state, inlay_target_find_piece (state->scene, row, sheet_index, NULL));
  if (refusal != NULL)
    explain_move (state, refusal, plan != NULL);
  if (frees_cuts)
    inlay_canvas_state_tell_of_free_cuts (state);
}

/* Returns the sheet under the box, unless that is a bar. */
static guint
flat_sheet_under (const InlayScene *scene, InlayBox box)
{
  guint sheet_index = inlay_scene_sheet_under (scene, inlay_box_centre (box), box);

  return sheet_index != INLAY_NONE && inlay_scene_sheet (scene, sheet_index)->is_bar ? INLAY_NONE
                                                                                     : sheet_index;
}

static void
add_rectangle (InlayCanvasState *state, guint start_sheet, InlayBox box)
{
  gboolean on_bar =
      start_sheet != INLAY_NONE && inlay_scene_sheet (state->scene, start_sheet)->is_bar;

  add_piece (state, NULL, on_bar ? start_sheet : flat_sheet_under (state->scene, box), box);
}

static void
add_outline (InlayCanvasState *state, const GArray *contour)
{
  InlayBox box;
  g_autoptr (InlayShape) shape = inlay_shape_from_drawn (contour, &box);

  add_piece (state, shape, flat_sheet_under (state->scene, box), box);
}

void
inlay_canvas_state_add_shaped_piece (InlayCanvasState *state, const InlayShape *shape,
                                     const char *label, guint quantity)
{
  g_autoptr (InlayJob) job = inlay_job_copy (state->scene->job);
  guint row = job->pieces->len;
  gboolean frees_cuts =
      append_piece (job, choose_stock (state->scene, INLAY_NONE), shape, (InlayBox){ 0 });

  inlay_set_text (&inlay_job_piece (job, row)->label, label);
  inlay_job_piece (job, row)->quantity = quantity;
  inlay_canvas_state_cancel_drag (state);
  inlay_document_end_merge (state->document);
  state->holds_still = FALSE;
  inlay_canvas_state_commit_drawing (state, job, NULL, _ ("Add Shape"));
  inlay_canvas_state_focus (state, inlay_target_find_piece (state->scene, row, INLAY_NONE, NULL));
  if (frees_cuts)
    inlay_canvas_state_tell_of_free_cuts (state);
}

static void
begin_drag (InlayCanvasState *state)
{
  inlay_canvas_state_drag_figure (state, INLAY_TARGET_PIECE, add_rectangle, add_outline);
}

static gboolean
click (InlayCanvasState *state, gboolean is_double_click G_GNUC_UNUSED)
{
  return inlay_canvas_state_click_figure (state, add_outline);
}

static const char *
get_hint (const InlayCanvasState *state)
{
  return inlay_canvas_state_figure_hint (state, state->focus.kind != INLAY_TARGET_NONE
                                                    ? _ ("Drag out a piece, or type an exact size")
                                                    : _ ("Drag out a piece"));
}

const InlayTool inlay_piece_tool = {
  .name = "piece",
  .keyval = GDK_KEY_n,
  .label = N_ ("Piece"),
  .accessible_label = N_ ("Draw pieces"),
  .tooltip = N_ ("Draw pieces (N)"),
  .icon_name = "inlay-tool-piece-symbolic",
  .draws_figures = TRUE,
  .suits = inlay_job_has_pieces,
  .get_hint = get_hint,
  .begin_drag = begin_drag,
  .click = click,
};
