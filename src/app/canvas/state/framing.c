#include "app/canvas/state/framing.h"

#include <math.h>

/* In pixels. */
#define MARGIN 16
#define HINT_ROOM 10 /* more at the bottom, where a hint is written */

#define CAMERA_SECONDS 0.25

/* Out to a table on which everything is small; in until a hundredth of a millimetre of a sheet
 * shows, or a cell of a board. */
#define FARTHEST_ZOOM 0.05
#define MAX_PIXELS_TO_A_MILLIMETRE 200.0
#define NEAREST_ZOOM 100.0
/* In pixels: panning stops while this much of the scene is still in view. */
#define MIN_IN_VIEW 48

InlayBox
inlay_canvas_state_window (const InlayCanvasState *desk)
{
  InlayBox window = inlay_box_inset ((InlayBox){ 0, 0, desk->width, desk->height }, MARGIN);
  double captions = inlay_job_has_pieces (inlay_document_get_job (desk->document))
                        ? INLAY_CAPTION_HEIGHT - MARGIN / 2.0
                        : 0;

  return (InlayBox){ window.x, window.y + captions, MAX (window.width, 1),
                     MAX (window.height - captions - HINT_ROOM, 1) };
}

static void
aim (InlayCanvasState *desk, InlayCamera camera, gboolean smoothly)
{
  gboolean stays = camera.x == desk->camera.x && camera.y == desk->camera.y
                   && camera.scale == desk->camera.scale;

  desk->camera_from = desk->camera;
  desk->camera_to = camera;
  desk->camera_age = smoothly && desk->animates && !stays ? 0 : CAMERA_SECONDS;
  if (desk->camera_age > 0)
    desk->camera = camera;
  desk->revision += !stays;
}

gboolean
inlay_canvas_state_advance_camera (InlayCanvasState *desk, double seconds)
{
  if (desk->camera_age >= CAMERA_SECONDS)
    return FALSE;

  desk->camera_age += seconds;
  desk->camera = inlay_camera_mix (&desk->camera_from, &desk->camera_to,
                                   inlay_ease (desk->camera_age / CAMERA_SECONDS));
  desk->revision += seconds > 0;
  return desk->camera_age < CAMERA_SECONDS;
}

static InlayCamera
keep_in_view (const InlayCanvasState *desk, InlayCamera camera)
{
  InlayBox seen = inlay_camera_box (&camera, desk->scene->bounds);

  camera.x +=
      MAX (MIN_IN_VIEW - seen.x - seen.width, 0) - MAX (seen.x - desk->width + MIN_IN_VIEW, 0);
  camera.y +=
      MAX (MIN_IN_VIEW - seen.y - seen.height, 0) - MAX (seen.y - desk->height + MIN_IN_VIEW, 0);
  return camera;
}

void
inlay_canvas_state_reframe (InlayCanvasState *desk, gboolean smoothly)
{
  const InlayScene *scene = desk->scene;
  InlayBox box = scene->home;

  if (desk->framing == INLAY_FRAMING_FREE)
    {
      aim (desk, keep_in_view (desk, desk->camera_to), smoothly);
      return;
    }
  if (scene->slots->len == 0)
    desk->framing = INLAY_FRAMING_ALL;
  if (desk->framing == INLAY_FRAMING_SHEET)
    {
      desk->framed_slot = MIN (desk->framed_slot, scene->slots->len - 1);
      box = inlay_scene_slot (scene, desk->framed_slot)->box;
    }
  aim (desk, inlay_camera_fit (box, inlay_canvas_state_window (desk)), smoothly);
}

static void
frame (InlayCanvasState *desk, InlayFraming framing)
{
  desk->framing = framing;
  inlay_canvas_state_reframe (desk, TRUE);
  desk->changed (desk->listener);
}

void
inlay_canvas_state_show_all (InlayCanvasState *desk)
{
  frame (desk, INLAY_FRAMING_ALL);
}

void
inlay_canvas_state_show_sheet (InlayCanvasState *desk, guint slot)
{
  desk->framed_slot = slot;
  frame (desk, INLAY_FRAMING_SHEET);
}

static void
roam (InlayCanvasState *desk, InlayCamera camera, gboolean smoothly)
{
  desk->framing = INLAY_FRAMING_FREE;
  aim (desk, keep_in_view (desk, camera), smoothly);
  desk->changed (desk->listener);
}

void
inlay_canvas_state_zoom (InlayCanvasState *desk, InlaySurfacePoint pixel, double factor,
                         gboolean smoothly)
{
  double fitting = inlay_camera_fit (desk->scene->bounds, inlay_canvas_state_window (desk)).scale;
  double most = MAX (NEAREST_ZOOM * fitting, MAX_PIXELS_TO_A_MILLIMETRE / INLAY_MILLIMETRE);
  double scale = CLAMP (desk->camera_to.scale * factor, FARTHEST_ZOOM * fitting, most);

  roam (desk, inlay_camera_zoom (&desk->camera, pixel, scale), smoothly);
}

void
inlay_canvas_state_pan (InlayCanvasState *desk, double dx, double dy)
{
  roam (desk, (InlayCamera){ desk->camera.x + dx, desk->camera.y + dy, desk->camera.scale }, FALSE);
}

void
inlay_canvas_state_reveal (InlayCanvasState *desk, InlayBox box, guint slot)
{
  InlayBox whole = { 0, 0, desk->width, desk->height };

  if (desk->framing == INLAY_FRAMING_SHEET && slot != INLAY_NONE)
    inlay_canvas_state_show_sheet (desk, slot);
  else if (!inlay_box_encloses (whole, inlay_camera_box (&desk->camera_to, box)))
    roam (desk, inlay_camera_reveal (&desk->camera_to, box, inlay_canvas_state_window (desk)),
          TRUE);
}
