#include "app/canvas/state/sync.h"

#include <glib/gi18n.h>

#include "app/canvas/scene/animation.h"
#include "app/canvas/scene/overlaps.h"
#include "app/canvas/state/framing.h"

/* A search may improve many times a second. Each plan stays on show long enough to be seen, and
 * longer if drawing it took more than DRAWING_SHARE of the time. */
#define MIN_SECONDS_SHOWN 0.6
#define MAX_SECONDS_SHOWN 3.0
#define DRAWING_SHARE 0.05

static InlaySceneOptions
wanted_options (const InlayCanvasState *state)
{
  InlayBox viewport = inlay_canvas_state_viewport (state);

  return (InlaySceneOptions){
    .width = viewport.width,
    .height = viewport.height,
    .all_spares = !inlay_canvas_state_is_selecting (state),
    .spare = inlay_document_get_selected_stock (state->document),
  };
}

static InlayBox
in_view (const InlayCanvasState *state, const InlayCamera *camera)
{
  return inlay_camera_box_in_scene (camera, (InlayBox){ 0, 0, state->width, state->height });
}

static gboolean
focus_is_selected (const InlayCanvasState *state)
{
  const InlayScene *scene = state->scene;
  InlayTarget focus = state->focus;

  if (focus.kind == INLAY_TARGET_PIECE)
    return inlay_document_is_piece_selected (state->document,
                                             inlay_scene_item (scene, focus.index)->row);
  return focus.kind != INLAY_TARGET_STOCK
         || inlay_scene_sheet (scene, focus.index)->stock
                == inlay_document_get_selected_stock (state->document);
}

/* A held layout is given up if a change from outside the canvas adds something out of sight. */
static InlayScene *
make_scene (InlayCanvasState *state, InlayPlan *plan, gboolean is_own_edit)
{
  InlayJob *job = inlay_document_get_job (state->document);
  InlaySceneOptions options = state->options;

  state->holds_still &= !inlay_canvas_state_is_selecting (state) && inlay_job_has_pieces (job)
                        && !inlay_document_is_running (state->document);
  if (state->holds_still)
    {
      g_autoptr (InlayScene) scene = NULL;

      options.held = state->scene;
      options.view = in_view (state, &state->camera_to);
      options.width = state->width;
      scene = inlay_scene_new (job, plan, &options);
      if (is_own_edit
          || inlay_box_encloses (inlay_box_union (options.view, state->scene->bounds),
                                 scene->bounds))
        return g_steal_pointer (&scene);
      state->holds_still = FALSE;
    }
  return inlay_scene_new (job, plan, &state->options);
}

static void
rebuild (InlayCanvasState *state, gboolean smoothly, gboolean is_own_edit)
{
  g_autoptr (InlayScene) old = state->scene;
  InlayPlan *layout = inlay_document_get_working_layout (state->document);
  InlayPlan *plan = layout != NULL ? layout : inlay_document_get_shown_plan (state->document);
  InlayBox old_view = in_view (state, &state->camera);
  gboolean moves;

  state->options = wanted_options (state);
  state->scene = make_scene (state, plan, is_own_edit);
  state->shows_working_layout = layout != NULL;
  if (layout != NULL)
    inlay_scene_mark_overlaps (state->scene);
  state->hover = INLAY_NO_TARGET;
  if (old != NULL)
    state->focus = inlay_target_follow (old, state->focus, state->scene);

  smoothly = smoothly && old != NULL && old->job->goal == state->scene->job->goal;
  inlay_canvas_state_reframe (state, smoothly);
  moves = smoothly && state->animates
          && inlay_animation_prepare (state->scene, in_view (state, &state->camera_to), old,
                                      old_view, inlay_canvas_state_progress (state));
  state->animation_age = moves ? 0 : INLAY_ANIMATION_SECONDS;
  state->scene_age = state->scene_cost = 0;
  state->shows_search = inlay_document_is_running (state->document) && plan != NULL;
  state->shows_preview = inlay_document_get_preview (state->document) != NULL;
  state->stale = FALSE;
  state->revision++;
}

/* The scene must not change under the pointer, or in the middle of a commit. */
static gboolean
is_frozen (const InlayCanvasState *state)
{
  return state->committing || state->pressed || state->drag != NULL;
}

/* Tells whether a plan from the running search has been on show too briefly to replace. */
static gboolean
was_just_shown (const InlayCanvasState *state)
{
  return inlay_document_is_running (state->document)
         && state->scene->job == inlay_document_get_job (state->document) && state->shows_search
         && state->scene_age
                < CLAMP (state->scene_cost / DRAWING_SHARE, MIN_SECONDS_SHOWN, MAX_SECONDS_SHOWN);
}

void
inlay_canvas_state_refresh (InlayCanvasState *state)
{
  InlaySceneOptions options = wanted_options (state);

  state->stale |=
      options.all_spares != state->options.all_spares || options.spare != state->options.spare;
  if (state->stale && !is_frozen (state) && !was_just_shown (state))
    rebuild (state, TRUE, FALSE);
  inlay_canvas_state_notify (state);
}

gboolean
inlay_canvas_state_advance (InlayCanvasState *state, double seconds)
{
  /* A scene that slid from under a pressed button would turn the click into a drag. */
  gboolean pauses = state->pressed && state->drag == NULL;
  gboolean camera_moves = inlay_canvas_state_advance_camera (state, pauses ? 0 : seconds);

  if (state->animation_age < INLAY_ANIMATION_SECONDS && seconds > 0)
    {
      state->animation_age += seconds;
      state->revision++;
    }
  state->scene_age += seconds;
  if (state->stale && !is_frozen (state) && !was_just_shown (state))
    inlay_canvas_state_refresh (state);
  return camera_moves || state->animation_age < INLAY_ANIMATION_SECONDS
         || inlay_document_is_running (state->document);
}

void
inlay_canvas_state_resize (InlayCanvasState *state, double width, double height)
{
  if (width == state->width && height == state->height)
    return;
  state->width = width;
  state->height = height;
  state->revision++;
  if (state->framing == INLAY_FRAMING_FREE || state->holds_still || is_frozen (state))
    inlay_canvas_state_reframe (state, FALSE);
  else
    rebuild (state, FALSE, FALSE);
  inlay_canvas_state_notify (state);
}

void
inlay_canvas_state_commit (InlayCanvasState *state, const InlayEdit *edit)
{
  InlayEdit allowed = *edit;

  if (state->shows_preview || state->shows_working_layout)
    allowed.plan = NULL;
  state->committing = TRUE;
  if (allowed.job != NULL || allowed.plan != NULL)
    inlay_document_commit (state->document, &allowed);
  else if (state->shows_working_layout)
    inlay_document_tell (state->document, _ ("Stop the search before you change the plan"));
  else
    inlay_document_tell (state->document, _ ("Choose Use This Plan before you change it"));
  state->committing = FALSE;
  rebuild (state, TRUE, TRUE);
  inlay_canvas_state_notify (state);
}

void
inlay_canvas_state_finish_drag (InlayCanvasState *state)
{
  InlayDrag *drag = g_steal_pointer (&state->drag);
  void (*end) (InlayDrag *, InlayCanvasState *) =
      drag->refusal != NULL ? drag->funcs->revert : drag->funcs->finish;

  state->pressed = FALSE;
  if (drag->refusal != NULL)
    inlay_document_tell (state->document, drag->refusal);
  if (end != NULL)
    end (drag, state);
  inlay_drag_free (drag);
  inlay_canvas_state_refresh (state);
}

void
inlay_canvas_state_set_tool (InlayCanvasState *state, const InlayTool *tool)
{
  if (tool == state->tool || !inlay_canvas_state_offers_tool (state, tool))
    return;
  inlay_canvas_state_cancel_drag (state);
  state->tool = tool;
  state->feature = INLAY_NO_FEATURE;
  state->revision++;
  inlay_canvas_state_refresh (state);
}

void
inlay_canvas_state_focus (InlayCanvasState *state, InlayTarget target)
{
  gboolean is_piece = target.kind == INLAY_TARGET_PIECE;
  guint row = is_piece ? inlay_scene_item (state->scene, target.index)->row : 0;
  guint sheet_index = is_piece ? INLAY_NONE : inlay_target_sheet (state->scene, target);

  if (!inlay_target_equal (target, state->focus))
    state->feature = INLAY_NO_FEATURE;
  state->focus = target;
  state->committing = TRUE;
  inlay_document_select_stock (state->document,
                               sheet_index != INLAY_NONE
                                   ? inlay_scene_sheet (state->scene, sheet_index)->stock
                                   : INLAY_DOCUMENT_NO_ROW);
  inlay_document_select_pieces (state->document, &row, is_piece);
  state->committing = FALSE;
  inlay_canvas_state_refresh (state);
}

/* Returns the target that matches the selection in the lists. */
static InlayTarget
selected_target (const InlayCanvasState *state, gboolean stock_first)
{
  guint n_rows;
  const guint *rows = inlay_document_get_selected_pieces (state->document, &n_rows);
  guint sheet_index =
      inlay_scene_find_stock (state->scene, inlay_document_get_selected_stock (state->document));

  if (sheet_index != INLAY_NONE && (stock_first || n_rows == 0))
    return (InlayTarget){ INLAY_TARGET_STOCK, sheet_index };
  if (n_rows == 0)
    return INLAY_NO_TARGET;
  return inlay_target_find_piece (
      state->scene, rows[0], state->framing == INLAY_FRAMING_SHEET ? state->framed_sheet : 0, NULL);
}

static void
on_selection_changed (InlayCanvasState *state)
{
  gboolean other_stock =
      inlay_document_get_selected_stock (state->document) != state->options.spare;

  state->revision++;
  if (state->committing)
    return;
  inlay_canvas_state_cancel_drag (state);
  inlay_canvas_state_refresh (state);
  if (!other_stock && state->focus.kind == INLAY_TARGET_PIECE && focus_is_selected (state))
    return;

  state->feature = INLAY_NO_FEATURE;
  state->focus = selected_target (state, other_stock);
  if (state->focus.kind != INLAY_TARGET_NONE)
    inlay_canvas_state_reveal (state, inlay_target_box (state->scene, state->focus),
                               inlay_target_sheet (state->scene, state->focus));
  inlay_canvas_state_notify (state);
}

static void
on_plan_changed (InlayCanvasState *state)
{
  state->stale = TRUE;
  state->shows_search |= is_frozen (state) && inlay_document_is_running (state->document);
  if (state->committing)
    return;
  /* A drag goes on when a search finds a new plan, but an edit or an undo cancels it. */
  if (state->scene->job != inlay_document_get_job (state->document) || !state->shows_search)
    inlay_canvas_state_cancel_drag (state);
  state->feature = INLAY_NO_FEATURE;
  if (!inlay_canvas_state_offers_tool (state, state->tool))
    state->tool = inlay_canvas_state_select_tool (state);
  if (was_just_shown (state))
    return;
  inlay_canvas_state_refresh (state);
  if (!is_frozen (state) && !focus_is_selected (state))
    state->focus = INLAY_NO_TARGET;
}

static const InlayTool *
initial_tool (const InlayCanvasState *state)
{
  const InlayJob *job = inlay_document_get_job (state->document);

  for (guint i = 0; state->tools[i] != NULL; i++)
    {
      const InlayTool *tool = state->tools[i];

      if (tool->suits (job) && tool->is_initial != NULL && tool->is_initial (job))
        return tool;
    }
  return inlay_canvas_state_select_tool (state);
}

static void
on_loaded (InlayCanvasState *state)
{
  InlayJob *job = inlay_document_get_job (state->document);

  g_clear_pointer (&state->fresh_job, inlay_job_unref);
  state->fresh_job = job->pieces->len == 0 ? inlay_job_ref (job) : NULL;
  state->holds_still = FALSE;
  state->figure = INLAY_FIGURE_RECTANGLE;
  inlay_canvas_state_cancel_drag (state);
  state->focus = INLAY_NO_TARGET;
  state->framing = INLAY_FRAMING_ALL;
  state->tool = initial_tool (state);
  rebuild (state, FALSE, FALSE);
}

InlayCanvasState *
inlay_canvas_state_new (InlayDocument *document, const InlayTool *const *tools,
                        void (*changed) (gpointer), gpointer listener)
{
  InlayCanvasState *state = g_new0 (InlayCanvasState, 1);

  state->document = g_object_ref (document);
  state->tools = tools;
  state->changed = changed;
  state->listener = listener;
  state->camera.scale = 1;
  on_loaded (state);

  g_signal_connect_swapped (document, "plan-changed", G_CALLBACK (on_plan_changed), state);
  g_signal_connect_swapped (document, "selection-changed", G_CALLBACK (on_selection_changed),
                            state);
  g_signal_connect_swapped (document, "notify::running", G_CALLBACK (inlay_canvas_state_refresh),
                            state);
  g_signal_connect_swapped (document, "loaded", G_CALLBACK (on_loaded), state);
  g_signal_connect_swapped (document, "loaded", G_CALLBACK (inlay_canvas_state_refresh), state);
  return state;
}

void
inlay_canvas_state_free (InlayCanvasState *state)
{
  g_signal_handlers_disconnect_by_data (state->document, state);
  inlay_canvas_state_cancel_drag (state);
  inlay_scene_free (state->scene);
  g_clear_pointer (&state->fresh_job, inlay_job_unref);
  g_object_unref (state->document);
  g_free (state);
}
