#include "app/canvas/state/state.h"

#include "app/canvas/scene/snap.h"

/* A pointer cannot reliably choose a step of fewer pixels than this. */
#define STEP_PIXELS 2.5

void
inlay_canvas_state_notify (const InlayCanvasState *state)
{
  /* The scene may not suit the job in the middle of a commit, which ends with a notice anyway. */
  if (!state->committing)
    state->changed (state->listener);
}

const InlayTool *
inlay_canvas_state_select_tool (const InlayCanvasState *state)
{
  return state->tools[0];
}

const InlayTool *
inlay_canvas_state_find_tool (const InlayCanvasState *state, const char *name)
{
  for (guint i = 0; state->tools[i] != NULL; i++)
    if (g_str_equal (state->tools[i]->name, name))
      return state->tools[i];
  return NULL;
}

gboolean
inlay_canvas_state_offers_tool (const InlayCanvasState *state, const InlayTool *tool)
{
  return tool->suits (inlay_document_get_job (state->document));
}

gboolean
inlay_canvas_state_is_selecting (const InlayCanvasState *state)
{
  return state->tool == inlay_canvas_state_select_tool (state);
}

const char *
inlay_canvas_state_hint (const InlayCanvasState *state)
{
  if (state->drag != NULL && state->drag->hint != NULL)
    return state->drag->hint;
  return state->tool->get_hint (state);
}

void
inlay_canvas_state_cancel_drag (InlayCanvasState *state)
{
  g_clear_pointer (&state->drag, inlay_drag_free);
  state->pressed = FALSE;
}

double
inlay_canvas_state_progress (const InlayCanvasState *state)
{
  return inlay_ease (state->animation_age / INLAY_ANIMATION_SECONDS);
}

void
inlay_canvas_state_restart_animation (InlayCanvasState *state)
{
  for (guint i = 0; i < state->scene->sheets->len; i++)
    inlay_scene_sheet (state->scene, i)->from = inlay_scene_sheet (state->scene, i)->box;
  for (guint i = 0; i < state->scene->items->len; i++)
    {
      InlaySceneItem *item = inlay_scene_item (state->scene, i);

      item->from = item->box;
      item->pose_from = item->pose;
    }
  state->animation_age = state->animates ? 0 : INLAY_ANIMATION_SECONDS;
  state->revision++;
}

double
inlay_canvas_state_pixels_to_length (const InlayCanvasState *state, double pixels)
{
  return pixels / state->camera.scale;
}

InlayLength
inlay_canvas_state_step (const InlayCanvasState *state)
{
  return inlay_snap_step (state->scene->job->unit,
                          inlay_canvas_state_pixels_to_length (state, STEP_PIXELS));
}
