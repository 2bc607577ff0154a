/* The stock tool draws a new row of stock, or sets the width of a roll. */

#include <gdk/gdk.h>
#include <glib/gi18n.h>
#include <math.h>

#include "app/canvas/scene/animation.h"
#include "app/canvas/state/edits.h"
#include "app/canvas/state/outline-edits.h"
#include "app/canvas/state/sync.h"
#include "app/canvas/tools/figures.h"
#include "app/canvas/tools/tools.h"
#include "model/material/key.h"
#include "model/outline.h"

/* New stock gets the material of the last stock of its form, or else that of the first piece. */
static InlayStock *
add_stock_row (InlayJob *job, gboolean is_bar)
{
  InlayStock *stock = inlay_job_add_stock (job, 0, 0);

  stock->is_bar = is_bar;
  if (job->pieces->len > 0)
    inlay_stock_set_material_key (stock, inlay_piece_material_key (job, inlay_job_piece (job, 0)));
  for (guint row = 0; row + 1 < job->stock->len; row++)
    if (!inlay_job_stock (job, row)->is_bar == !is_bar)
      {
        inlay_stock_set_material_key (stock, inlay_stock_material_key (inlay_job_stock (job, row)));
        stock->width = inlay_job_stock (job, row)->width;
      }
  return stock;
}

/* Tells whether the job's only stock is what it began with, unchanged and unused. */
static gboolean
has_only_default_stock (const InlayCanvasState *state)
{
  const InlayJob *job = state->scene->job, *fresh = state->fresh_job;

  if (fresh == NULL || fresh->stock->len != 1 || job->stock->len != 1
      || state->scene->plan->sheets->len > 0 || inlay_document_get_file (state->document) != NULL)
    return FALSE;

  const InlayStock *now = inlay_job_stock (job, 0), *then = inlay_job_stock (fresh, 0);

  return now->length == then->length && now->width == then->width && now->shape == NULL
         && now->quantity == then->quantity && now->defects->len == 0
         && g_str_equal (now->label, then->label)
         && (now->cost == then->cost || (isnan (now->cost) && isnan (then->cost)))
         && memcmp (now->trim, then->trim, sizeof now->trim) == 0;
}

/* A job for the shortest length has one roll, so drawing again replaces its width. */
static void
add_stock (InlayCanvasState *state, const InlayShape *shape, InlayBox box)
{
  g_autoptr (InlayJob) job = inlay_job_copy (state->scene->job);
  gboolean is_roll = job->goal == INLAY_GOAL_SHORTEST_LENGTH;
  gboolean is_bar = shape == NULL && inlay_job_has_only_bars (job);
  gboolean frees_cuts = shape != NULL && inlay_job_prepare_for_outline (job, TRUE);
  InlayStock *stock =
      is_roll && job->stock->len > 0 ? inlay_job_stock (job, 0) : add_stock_row (job, is_bar);
  guint row;

  stock->length = is_roll ? 0 : llround (box.width);
  if (!is_bar)
    stock->width = llround (box.height);
  inlay_stock_set_shape (stock, shape);
  if (!is_roll && has_only_default_stock (state))
    g_array_remove_index (job->stock, 0);
  row = is_roll ? 0 : job->stock->len - 1;

  inlay_animation_set_stock_start (state->scene, row, box);
  inlay_canvas_state_commit_drawing (state, job, NULL, _ ("Draw Stock"));
  inlay_canvas_state_focus (
      state, (InlayTarget){ INLAY_TARGET_STOCK, inlay_scene_find_stock (state->scene, row) });
  if (frees_cuts)
    inlay_canvas_state_tell_of_free_cuts (state);
  if (job->pieces->len == 0)
    inlay_canvas_state_set_tool (state, &inlay_piece_tool);
}

static void
add_rectangle (InlayCanvasState *state, guint sheet_index G_GNUC_UNUSED, InlayBox box)
{
  add_stock (state, NULL, box);
}

static void
add_outline (InlayCanvasState *state, const GArray *contour)
{
  InlayBox box;
  g_autoptr (InlayShape) shape = inlay_shape_from_drawn (contour, &box);

  if (state->scene->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    inlay_document_tell (state->document, _ ("Only a sheet can have an outline"));
  else
    add_stock (state, shape, box);
}

static gboolean
click (InlayCanvasState *state, gboolean is_double_click G_GNUC_UNUSED)
{
  return inlay_canvas_state_click_figure (state, add_outline);
}

static void
begin_drag (InlayCanvasState *state)
{
  inlay_canvas_state_drag_figure (state, INLAY_TARGET_STOCK, add_rectangle, add_outline);
}

static const char *
get_hint (const InlayCanvasState *state)
{
  return inlay_canvas_state_figure_hint (state,
                                         state->focus.kind != INLAY_TARGET_NONE
                                             ? _ ("Drag out more stock, or type an exact size")
                                             : _ ("Drag out the stock"));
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
  .draws_figures = TRUE,
  .suits = inlay_job_has_pieces,
  .is_initial = is_initial,
  .get_hint = get_hint,
  .begin_drag = begin_drag,
  .click = click,
};
