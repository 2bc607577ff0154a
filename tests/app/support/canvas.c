#include "app/support/canvas.h"

#include "app/canvas/pointer.h"
#include "app/canvas/tools/tools.h"
#include "model/edit/common-shapes.h"
#include "model/edit/tidy.h"
#include "model/outline.h"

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

static InlayPiece *
add_shape (InlayJob *job, InlayCommonShape kind, const InlayLength measures[INLAY_MAX_MEASURES])
{
  g_autoptr (InlayShape) shape = inlay_common_shape_new (kind, measures, NULL);
  InlayPiece *piece = inlay_job_add_piece (job, 0, 0, 1);

  inlay_piece_set_shape (piece, shape);
  inlay_set_text (&piece->label, inlay_common_shape_title (kind));
  inlay_set_text (&piece->material, "Birch");
  return piece;
}

InlayJob *
canvas_mixed_job (InlayPlan **plan)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  InlayPiece *piece;
  InlaySheet *sheet;

  job->cutting.kerf = 4 * MM;
  job->cutting.guillotine = FALSE;
  inlay_set_text (&inlay_job_add_stock (job, 2000 * MM, 1000 * MM)->material, "Birch");
  inlay_set_text (&inlay_job_add_stock (job, 2000 * MM, 0)->material, "2x4");
  inlay_job_stock (job, 1)->is_bar = TRUE;
  add_shape (job, INLAY_COMMON_RING, (InlayLength[INLAY_MAX_MEASURES]){ 600 * MM, 400 * MM });
  add_shape (job, INLAY_COMMON_DISC, (InlayLength[INLAY_MAX_MEASURES]){ 200 * MM });
  piece =
      add_shape (job, INLAY_COMMON_L, (InlayLength[]){ 500 * MM, 400 * MM, 150 * MM, 150 * MM });
  piece->any_angle = piece->mirror = TRUE;
  inlay_set_text (&inlay_job_add_piece (job, 900 * MM, 0, 1)->material, "2x4");
  inlay_set_text (&inlay_job_add_piece (job, 400 * MM, 0, 1)->material, "2x4");

  *plan = inlay_plan_new ();
  sheet = inlay_plan_add_sheet (*plan, 0, 1);
  inlay_sheet_place (sheet, 0, 0, 0, FALSE);
  inlay_sheet_place (sheet, 1, 200 * MM, 200 * MM, FALSE);
  inlay_sheet_place (sheet, 2, 1000 * MM, 300 * MM, FALSE);
  inlay_sheet_place (inlay_plan_add_sheet (*plan, 1, 1), 3, 0, 0, FALSE);
  inlay_sheet_place (inlay_plan_add_sheet (*plan, 1, 1), 4, 0, 0, FALSE);
  return job;
}
