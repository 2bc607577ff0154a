#include "app/canvas/state/state.h"

#include <glib/gi18n.h>

#include "app/canvas/state/framing.h"
#include "app/canvas/scene/animation.h"
#include "app/canvas/scene/snap.h"
#include "app/canvas/state/drag.h"

#define GLIDE_SECONDS 0.4
/* A search may improve many times a second. Each plan that is shown stays long enough to land and
 * be seen, and longer if drawing it took more than this share of the time from the search. */
#define MIN_SECONDS_SHOWN 0.6
#define MAX_SECONDS_SHOWN 3.0
#define DRAWING_SHARE 0.05

/* In pixels: the least step that a hand can choose. */
#define STEP_PIXELS 2.5

double
inlay_canvas_state_span (const InlayCanvasState *desk, double pixels)
{
  return pixels / desk->camera.scale;
}

InlayLength
inlay_canvas_state_step (const InlayCanvasState *desk)
{
  return inlay_snap_step (desk->scene->job->unit, inlay_canvas_state_span (desk, STEP_PIXELS));
}

double
inlay_canvas_state_progress (const InlayCanvasState *desk)
{
  return inlay_ease (desk->glide_age / GLIDE_SECONDS);
}

void
inlay_canvas_state_restart_glide (InlayCanvasState *desk)
{
  for (guint i = 0; i < desk->scene->slots->len; i++)
    inlay_scene_slot (desk->scene, i)->from = inlay_scene_slot (desk->scene, i)->box;
  for (guint i = 0; i < desk->scene->items->len; i++)
    inlay_scene_item (desk->scene, i)->from = inlay_scene_item (desk->scene, i)->box;
  desk->glide_age = desk->animates ? 0 : GLIDE_SECONDS;
  desk->revision++;
}

static InlaySceneOptions
wanted_options (const InlayCanvasState *desk)
{
  InlayBox window = inlay_canvas_state_window (desk);

  return (InlaySceneOptions){
    .width = window.width,
    .height = window.height,
    .all_spares = desk->tool == INLAY_TOOL_STOCK || desk->tool == INLAY_TOOL_DEFECT,
    .spare = inlay_document_get_selected_stock (desk->document),
  };
}

static InlayBox
in_view (const InlayCanvasState *desk, const InlayCamera *camera)
{
  return inlay_camera_box_in_scene (camera, (InlayBox){ 0, 0, desk->width, desk->height });
}

static gboolean
focus_is_selected (const InlayCanvasState *desk)
{
  const InlayScene *scene = desk->scene;
  InlayTarget focus = desk->focus;

  if (focus.kind == INLAY_TARGET_PIECE)
    return inlay_document_is_piece_selected (desk->document,
                                             inlay_scene_item (scene, focus.index)->row);
  return focus.kind != INLAY_TARGET_STOCK
         || inlay_scene_slot (scene, focus.index)->stock
                == inlay_document_get_selected_stock (desk->document);
}

static void
rebuild (InlayCanvasState *desk, gboolean smoothly)
{
  g_autoptr (InlayScene) old = desk->scene;
  InlayPlan *plan = inlay_document_get_shown_plan (desk->document);
  InlayBox old_view = in_view (desk, &desk->camera);
  gboolean glides;

  desk->options = wanted_options (desk);
  desk->scene = inlay_scene_new (inlay_document_get_job (desk->document), plan, &desk->options);
  desk->hover = INLAY_NO_TARGET;
  if (old != NULL)
    desk->focus = inlay_target_follow (old, desk->focus, desk->scene);

  smoothly = smoothly && old != NULL && old->job->goal == desk->scene->job->goal;
  inlay_canvas_state_reframe (desk, smoothly);
  glides = smoothly && desk->animates
           && inlay_glide_prepare (desk->scene, in_view (desk, &desk->camera_to), old, old_view,
                                   inlay_canvas_state_progress (desk));
  desk->glide_age = glides ? 0 : GLIDE_SECONDS;
  desk->scene_age = desk->scene_cost = 0;
  desk->shows_search = inlay_document_is_running (desk->document) && plan != NULL;
  desk->shows_preview = inlay_document_get_preview (desk->document) != NULL;
  desk->stale = FALSE;
  desk->revision++;
}

static gboolean
is_held (const InlayCanvasState *desk)
{
  return desk->committing || desk->pressed || desk->grip != NULL;
}

static gboolean
is_too_fresh (const InlayCanvasState *desk)
{
  return inlay_document_is_running (desk->document)
         && desk->scene->job == inlay_document_get_job (desk->document) && desk->shows_search
         && desk->scene_age
                < CLAMP (desk->scene_cost / DRAWING_SHARE, MIN_SECONDS_SHOWN, MAX_SECONDS_SHOWN);
}

void
inlay_canvas_state_refresh (InlayCanvasState *desk)
{
  InlaySceneOptions options = wanted_options (desk);

  desk->stale |=
      options.all_spares != desk->options.all_spares || options.spare != desk->options.spare;
  if (desk->stale && !is_held (desk) && !is_too_fresh (desk))
    rebuild (desk, TRUE);
  desk->changed (desk->listener);
}

gboolean
inlay_canvas_state_advance (InlayCanvasState *desk, double seconds)
{
  /* A scene that slid from under a pressed button would turn the click into a drag. */
  gboolean pauses = desk->pressed && desk->grip == NULL;
  gboolean camera_moves = inlay_canvas_state_advance_camera (desk, pauses ? 0 : seconds);

  if (desk->glide_age < GLIDE_SECONDS && seconds > 0)
    {
      desk->glide_age += seconds;
      desk->revision++;
    }
  desk->scene_age += seconds;
  if (desk->stale && !is_held (desk) && !is_too_fresh (desk))
    inlay_canvas_state_refresh (desk);
  return camera_moves || desk->glide_age < GLIDE_SECONDS
         || inlay_document_is_running (desk->document);
}

void
inlay_canvas_state_resize (InlayCanvasState *desk, double width, double height)
{
  if (width == desk->width && height == desk->height)
    return;
  desk->width = width;
  desk->height = height;
  desk->revision++;
  if (desk->framing == INLAY_FRAMING_FREE || is_held (desk))
    inlay_canvas_state_reframe (desk, FALSE);
  else
    rebuild (desk, FALSE);
}

void
inlay_canvas_state_commit (InlayCanvasState *desk, const InlayEdit *edit)
{
  InlayEdit allowed = *edit;

  if (desk->shows_preview)
    allowed.plan = NULL;
  desk->committing = TRUE;
  if (allowed.job != NULL || allowed.plan != NULL)
    inlay_document_commit (desk->document, &allowed);
  else
    inlay_document_tell (desk->document, _ ("Choose Use This Plan before you change it"));
  desk->committing = FALSE;
  rebuild (desk, TRUE);
  desk->changed (desk->listener);
}

gboolean
inlay_canvas_state_offers_tool (const InlayCanvasState *desk, InlayTool tool)
{
  const InlayJob *job = inlay_document_get_job (desk->document);

  if (tool == INLAY_TOOL_REGION)
    return job->goal == INLAY_GOAL_POINTS;
  return tool == INLAY_TOOL_SELECT || inlay_job_has_pieces (job);
}

gboolean
inlay_canvas_state_shows_handles (const InlayCanvasState *desk)
{
  return desk->tool == INLAY_TOOL_SELECT;
}

void
inlay_canvas_state_set_tool (InlayCanvasState *desk, InlayTool tool)
{
  if (tool == desk->tool || !inlay_canvas_state_offers_tool (desk, tool))
    return;
  inlay_canvas_state_drop_grip (desk);
  desk->tool = tool;
  desk->revision++;
  inlay_canvas_state_refresh (desk);
}

void
inlay_canvas_state_focus (InlayCanvasState *desk, InlayTarget target)
{
  gboolean is_piece = target.kind == INLAY_TARGET_PIECE;
  guint row = is_piece ? inlay_scene_item (desk->scene, target.index)->row : 0;
  guint slot = is_piece ? INLAY_NONE : inlay_target_slot (desk->scene, target);

  desk->focus = target;
  desk->committing = TRUE;
  inlay_document_select_stock (desk->document, slot != INLAY_NONE
                                                   ? inlay_scene_slot (desk->scene, slot)->stock
                                                   : INLAY_DOCUMENT_NO_ROW);
  inlay_document_select_pieces (desk->document, &row, is_piece);
  desk->committing = FALSE;
  inlay_canvas_state_refresh (desk);
}

/* What the lists have selected. */
static InlayTarget
selected_target (const InlayCanvasState *desk, gboolean stock_first)
{
  guint n_rows;
  const guint *rows = inlay_document_get_selected_pieces (desk->document, &n_rows);
  guint slot =
      inlay_scene_find_stock (desk->scene, inlay_document_get_selected_stock (desk->document));

  if (slot != INLAY_NONE && (stock_first || n_rows == 0))
    return (InlayTarget){ INLAY_TARGET_STOCK, slot };
  if (n_rows == 0)
    return INLAY_NO_TARGET;
  return inlay_target_find_piece (
      desk->scene, rows[0], desk->framing == INLAY_FRAMING_SHEET ? desk->framed_slot : 0, NULL);
}

static void
on_selection_changed (InlayCanvasState *desk)
{
  gboolean other_stock = inlay_document_get_selected_stock (desk->document) != desk->options.spare;

  desk->revision++;
  if (desk->committing)
    return;
  inlay_canvas_state_drop_grip (desk);
  inlay_canvas_state_refresh (desk);
  if (!other_stock && desk->focus.kind == INLAY_TARGET_PIECE && focus_is_selected (desk))
    return;

  desk->focus = selected_target (desk, other_stock);
  if (desk->focus.kind != INLAY_TARGET_NONE)
    inlay_canvas_state_reveal (desk, inlay_target_box (desk->scene, desk->focus),
                               inlay_target_slot (desk->scene, desk->focus));
  desk->changed (desk->listener);
}

static void
on_plan_changed (InlayCanvasState *desk)
{
  desk->stale = TRUE;
  desk->shows_search |= is_held (desk) && inlay_document_is_running (desk->document);
  if (desk->committing)
    return;
  /* What is held outlasts the plans of a search, but no edit or undo. */
  if (desk->scene->job != inlay_document_get_job (desk->document) || !desk->shows_search)
    inlay_canvas_state_drop_grip (desk);
  if (!inlay_canvas_state_offers_tool (desk, desk->tool))
    desk->tool = INLAY_TOOL_SELECT;
  if (is_too_fresh (desk))
    return;
  inlay_canvas_state_refresh (desk);
  if (!is_held (desk) && !focus_is_selected (desk))
    desk->focus = INLAY_NO_TARGET;
}

static void
on_loaded (InlayCanvasState *desk)
{
  const InlayJob *job = inlay_document_get_job (desk->document);

  inlay_canvas_state_drop_grip (desk);
  desk->focus = INLAY_NO_TARGET;
  desk->framing = INLAY_FRAMING_ALL;
  desk->tool = INLAY_TOOL_SELECT;
  if (job->goal == INLAY_GOAL_POINTS && job->region->len == 0)
    desk->tool = INLAY_TOOL_REGION;
  else if (inlay_job_has_pieces (job) && job->stock->len + job->pieces->len == 0)
    desk->tool = INLAY_TOOL_STOCK;
  rebuild (desk, FALSE);
}

InlayCanvasState *
inlay_canvas_state_new (InlayDocument *document, void (*changed) (gpointer), gpointer listener)
{
  InlayCanvasState *desk = g_new0 (InlayCanvasState, 1);

  desk->document = g_object_ref (document);
  desk->changed = changed;
  desk->listener = listener;
  desk->camera.scale = 1;
  on_loaded (desk);

  g_signal_connect_swapped (document, "plan-changed", G_CALLBACK (on_plan_changed), desk);
  g_signal_connect_swapped (document, "selection-changed", G_CALLBACK (on_selection_changed), desk);
  g_signal_connect_swapped (document, "notify::running", G_CALLBACK (inlay_canvas_state_refresh),
                            desk);
  g_signal_connect_swapped (document, "loaded", G_CALLBACK (on_loaded), desk);
  g_signal_connect_swapped (document, "loaded", G_CALLBACK (inlay_canvas_state_refresh), desk);
  return desk;
}

void
inlay_canvas_state_free (InlayCanvasState *desk)
{
  g_signal_handlers_disconnect_by_data (desk->document, desk);
  inlay_canvas_state_drop_grip (desk);
  inlay_scene_free (desk->scene);
  g_object_unref (desk->document);
  g_free (desk);
}
