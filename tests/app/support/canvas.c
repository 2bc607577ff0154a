#include "app/support/canvas.h"

#include "app/canvas/pointer.h"
#include "app/canvas/tools/tools.h"
#include "model/edit/tidy.h"

static void
ignore_change (gpointer listener)
{
}

InlayCanvasState *
canvas_open (InlayJob *job, InlayPlan *plan)
{
  g_autoptr (InlayDocument) document = inlay_document_new ();
  InlayCanvasState *state = inlay_canvas_state_new (document, inlay_tools, ignore_change, NULL);

  if (plan != NULL)
    inlay_plan_tidy (job, plan);
  inlay_canvas_state_resize (state, 800, 500);
  inlay_document_load (document, job, plan);
  return state;
}

InlaySurfacePoint
canvas_pixel (const InlayCanvasState *state, guint sheet_index, int x, int y)
{
  InlayBox box = inlay_scene_sheet_box (inlay_scene_sheet (state->scene, sheet_index),
                                        (InlayRect){ x * MM, y * MM });

  return inlay_camera_to_pixel (&state->camera, inlay_box_centre (box));
}

void
canvas_hold (InlayCanvasState *state, InlaySurfacePoint from, InlaySurfacePoint to)
{
  inlay_canvas_state_press (state, from, FALSE);
  inlay_canvas_state_move (state, to);
}

void
canvas_drag (InlayCanvasState *state, InlaySurfacePoint from, InlaySurfacePoint to)
{
  canvas_hold (state, from, to);
  inlay_canvas_state_release (state, FALSE);
}

void
canvas_click (InlayCanvasState *state, InlaySurfacePoint pixel)
{
  canvas_drag (state, pixel, pixel);
}

void
canvas_assert_lies_at (const InlaySheet *sheet, guint row, int x, int y, gboolean rotated)
{
  guint n = 0;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);

      if (placement->piece != row)
        continue;
      g_assert_cmpint (placement->x, ==, x * MM);
      g_assert_cmpint (placement->y, ==, y * MM);
      g_assert_cmpint (inlay_placement_is_rotated (placement), ==, rotated);
      n++;
    }
  g_assert_cmpuint (n, ==, 1);
}
