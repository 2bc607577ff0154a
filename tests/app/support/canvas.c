#include "app/support/canvas.h"

#include "app/canvas/pointer.h"
#include "model/edit/tidy.h"

static void
ignore_change (gpointer listener)
{
}

InlayDesk *
desk_open (InlayJob *job, InlayPlan *plan)
{
  g_autoptr (InlayDocument) document = inlay_document_new ();
  InlayDesk *desk = inlay_desk_new (document, ignore_change, NULL);

  if (plan != NULL)
    inlay_plan_tidy (job, plan);
  inlay_desk_resize (desk, 800, 500);
  inlay_document_load (document, job, plan);
  return desk;
}

InlaySpot
desk_pixel (const InlayDesk *desk, guint slot, int x, int y)
{
  InlayBox box =
      inlay_slot_box (inlay_scene_slot (desk->scene, slot), (InlayRect){ x * MM, y * MM });

  return inlay_camera_spot (&desk->camera, inlay_box_centre (box));
}

void
desk_hold (InlayDesk *desk, InlaySpot from, InlaySpot to)
{
  inlay_desk_press (desk, from, FALSE);
  inlay_desk_move (desk, to);
}

void
desk_drag (InlayDesk *desk, InlaySpot from, InlaySpot to)
{
  desk_hold (desk, from, to);
  inlay_desk_release (desk, FALSE);
}

void
desk_click (InlayDesk *desk, InlaySpot pixel)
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
