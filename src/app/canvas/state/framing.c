#include "app/canvas/state/framing.h"

#include <math.h>

/* These margins are in pixels. */
#define MARGIN 16
#define HINT_ROOM 10 /* The hint needs this much more room at the bottom. */

/* The camera moves faster than the pieces, since the user is waiting for it. */
#define CAMERA_SECONDS 0.25

/* The first two limits are multiples of the scale that fits the scene. The user can always zoom in
 * far enough to see a hundredth of a millimetre. */
#define MIN_ZOOM 0.05
#define MAX_PIXELS_TO_A_MILLIMETRE 200.0
#define MAX_ZOOM 100.0
/* Panning stops while this many pixels of the scene are still in view. */
#define MIN_IN_VIEW 48

InlayBox
inlay_canvas_state_viewport (const InlayCanvasState *state)
{
  InlayBox viewport = inlay_box_inset ((InlayBox){ 0, 0, state->width, state->height }, MARGIN);
  double captions = inlay_job_has_pieces (inlay_document_get_job (state->document))
                        ? INLAY_CAPTION_HEIGHT - MARGIN / 2.0
                        : 0;

  return (InlayBox){ viewport.x, viewport.y + captions, MAX (viewport.width, 1),
                     MAX (viewport.height - captions - HINT_ROOM, 1) };
}

static void
move_camera (InlayCanvasState *state, InlayCamera camera, gboolean smoothly)
{
  gboolean stays = camera.x == state->camera.x && camera.y == state->camera.y
                   && camera.scale == state->camera.scale;

  state->camera_from = state->camera;
  state->camera_to = camera;
  state->camera_age = smoothly && state->animates && !stays ? 0 : CAMERA_SECONDS;
  if (state->camera_age > 0)
    state->camera = camera;
  state->revision += !stays;
}

gboolean
inlay_canvas_state_advance_camera (InlayCanvasState *state, double seconds)
{
  if (state->camera_age >= CAMERA_SECONDS)
    return FALSE;

  state->camera_age += seconds;
  state->camera = inlay_camera_mix (&state->camera_from, &state->camera_to,
                                    inlay_ease (state->camera_age / CAMERA_SECONDS));
  state->revision += seconds > 0;
  return state->camera_age < CAMERA_SECONDS;
}

static InlayCamera
keep_in_view (const InlayCanvasState *state, InlayCamera camera)
{
  InlayBox seen = inlay_camera_box (&camera, state->scene->bounds);

  camera.x +=
      MAX (MIN_IN_VIEW - seen.x - seen.width, 0) - MAX (seen.x - state->width + MIN_IN_VIEW, 0);
  camera.y +=
      MAX (MIN_IN_VIEW - seen.y - seen.height, 0) - MAX (seen.y - state->height + MIN_IN_VIEW, 0);
  return camera;
}

void
inlay_canvas_state_reframe (InlayCanvasState *state, gboolean smoothly)
{
  const InlayScene *scene = state->scene;
  InlayBox box = scene->fit_bounds;

  if (state->framing == INLAY_FRAMING_SHEET && scene->sheets->len == 0)
    state->framing = INLAY_FRAMING_ALL;
  state->framed_sheet = MIN (state->framed_sheet, scene->sheets->len - 1);
  if (state->framing == INLAY_FRAMING_FREE || state->holds_still)
    {
      move_camera (state, keep_in_view (state, state->camera_to), smoothly);
      return;
    }
  if (state->framing == INLAY_FRAMING_SHEET)
    box = inlay_scene_sheet (scene, state->framed_sheet)->box;
  move_camera (state, inlay_camera_fit (box, inlay_canvas_state_viewport (state)), smoothly);
}

static void
set_framing (InlayCanvasState *state, InlayFraming framing)
{
  state->framing = framing;
  state->stale |= state->holds_still;
  state->holds_still = FALSE;
  inlay_canvas_state_reframe (state, TRUE);
  inlay_canvas_state_notify (state);
}

void
inlay_canvas_state_show_all (InlayCanvasState *state)
{
  set_framing (state, INLAY_FRAMING_ALL);
}

void
inlay_canvas_state_show_sheet (InlayCanvasState *state, guint sheet_index)
{
  state->framed_sheet = sheet_index;
  set_framing (state, INLAY_FRAMING_SHEET);
}

static void
move_camera_freely (InlayCanvasState *state, InlayCamera camera, gboolean smoothly)
{
  state->framing = INLAY_FRAMING_FREE;
  move_camera (state, keep_in_view (state, camera), smoothly);
  inlay_canvas_state_notify (state);
}

void
inlay_canvas_state_zoom (InlayCanvasState *state, InlaySurfacePoint pixel, double factor,
                         gboolean smoothly)
{
  double fitting =
      inlay_camera_fit (state->scene->bounds, inlay_canvas_state_viewport (state)).scale;
  double most = MAX (MAX_ZOOM * fitting, MAX_PIXELS_TO_A_MILLIMETRE / INLAY_MILLIMETRE);
  double scale = CLAMP (state->camera_to.scale * factor, MIN_ZOOM * fitting, most);

  move_camera_freely (state, inlay_camera_zoom (&state->camera, pixel, scale), smoothly);
}

void
inlay_canvas_state_pan (InlayCanvasState *state, double dx, double dy)
{
  move_camera_freely (
      state, (InlayCamera){ state->camera.x + dx, state->camera.y + dy, state->camera.scale },
      FALSE);
}

void
inlay_canvas_state_follow_view (InlayCanvasState *state, double dx, double dy)
{
  if (state->holds_still)
    move_camera (
        state,
        (InlayCamera){ state->camera_to.x - dx, state->camera_to.y - dy, state->camera_to.scale },
        FALSE);
}

void
inlay_canvas_state_reveal (InlayCanvasState *state, InlayBox box, guint sheet_index)
{
  InlayBox whole = { 0, 0, state->width, state->height };

  if (state->framing == INLAY_FRAMING_SHEET && sheet_index != INLAY_NONE)
    inlay_canvas_state_show_sheet (state, sheet_index);
  else if (!inlay_box_encloses (whole, inlay_camera_box (&state->camera_to, box)))
    move_camera_freely (
        state, inlay_camera_reveal (&state->camera_to, box, inlay_canvas_state_viewport (state)),
        TRUE);
}
