#include "app/support/canvas.h"

#include "app/canvas/pointer.h"
#include "model/edit/tidy.h"

static void
ignore_change (gpointer listener)
{
}

InlayCanvasState *
desk_open (InlayJob *job, InlayPlan *plan)
{
  g_autoptr (InlayDocument) document = inlay_document_new ();
  InlayCanvasState *desk = inlay_canvas_state_new (document, ignore_change, NULL);

  if (plan != NULL)
    inlay_plan_tidy (job, plan);
  inlay_canvas_state_resize (desk, 800, 500);
  inlay_document_load (document, job, plan);
  return desk;
}

InlaySurfacePoint
desk_pixel (const InlayCanvasState *desk, guint slot, int x, int y)
{
  InlayBox box =
      inlay_slot_box (inlay_scene_slot (desk->scene, slot), (InlayRect){ x * MM, y * MM });

  return inlay_camera_spot (&desk->camera, inlay_box_centre (box));
}

void
desk_hold (InlayCanvasState *desk, InlaySurfacePoint from, InlaySurfacePoint to)
{
  inlay_canvas_state_press (desk, from, FALSE);
  inlay_canvas_state_move (desk, to);
}

void
desk_drag (InlayCanvasState *desk, InlaySurfacePoint from, InlaySurfacePoint to)
{
  desk_hold (desk, from, to);
  inlay_canvas_state_release (desk, FALSE);
}

void
desk_click (InlayCanvasState *desk, InlaySurfacePoint pixel)
{
  desk_drag (desk, pixel, pixel);
}

void
desk_assert_lies_at (const InlaySheet *sheet, guint row, int x, int y, gboolean rotated)
{
  guint n = 0;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);

      if (placement->piece != row)
        continue;
      g_assert_cmpint (placement->x, ==, x * MM);
      g_assert_cmpint (placement->y, ==, y * MM);
      g_assert_cmpint (placement->rotated, ==, rotated);
      n++;
    }
  g_assert_cmpuint (n, ==, 1);
}
