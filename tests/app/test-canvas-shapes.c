/* These tests check drawing, bars and outlines on the canvas, without any widgets. */

#include "app/canvas/dispatch.h"
#include "app/canvas/pointer.h"
#include "app/canvas/scene/animation.h"
#include "app/canvas/scene/describe.h"
#include "app/canvas/scene/handles.h"
#include "app/canvas/state/edits.h"
#include "app/support/canvas.h"
#include "io/json/job-file.h"
#include "model/check/shape-rules.h"
#include "model/check/validate.h"
#include "model/edit/common-shapes.h"
#include "model/outline.h"

static const InlaySheet *
sheet_of (const InlayCanvasState *state, guint index)
{
  return inlay_plan_sheet (inlay_document_get_plan (state->document), index);
}

static const InlayPlacement *
focused_placement (const InlayCanvasState *state)
{
  guint sheet_index = inlay_target_sheet (state->scene, state->focus);

  return inlay_sheet_placement (inlay_scene_plan_sheet (state->scene, sheet_index),
                                state->focus.index
                                    - inlay_scene_sheet (state->scene, sheet_index)->first_item);
}

static void
choose (InlayCanvasState *state, const char *tool, InlayCanvasFigure figure)
{
  inlay_canvas_state_set_tool (state, inlay_canvas_state_find_tool (state, tool));
  state->figure = figure;
}

static void
drag_on (InlayCanvasState *state, guint sheet_index, int x1, int y1, int x2, int y2)
{
  canvas_drag (state, canvas_pixel (state, sheet_index, x1, y1),
               canvas_pixel (state, sheet_index, x2, y2));
}

static InlayCanvasState *
open_one_sheet (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_job_add_stock (job, 1400 * MM, 700 * MM);
  return canvas_open (job, NULL);
}

static void
test_view_holds_still (void)
{
  g_autoptr (InlayCanvasState) state = open_one_sheet ();
  InlaySurfacePoint before, after;
  double scale;

  choose (state, "piece", INLAY_FIGURE_RECTANGLE);
  before = canvas_pixel (state, 0, 0, 0);
  scale = state->camera.scale;
  drag_on (state, 0, 100, 100, 500, 400);
  drag_on (state, 0, 450, 100, 850, 400);
  canvas_assert_lies_at (sheet_of (state, 0), 1, 500, 100, FALSE);
  drag_on (state, 0, 50, 50, 1300, 650);
  g_assert_cmpuint (state->scene->plan->unplaced->len, ==, 1);
  g_assert_false (inlay_document_is_outdated (state->document));
  inlay_canvas_state_resize (state, 800, 450);
  inlay_document_undo (state->document);
  g_assert_cmpuint (state->scene->sheets->len, ==, 1);
  choose (state, "defect", INLAY_FIGURE_RECTANGLE);
  drag_on (state, 0, 1000, 100, 1100, 200);

  after = canvas_pixel (state, 0, 0, 0);
  g_assert_cmpuint (inlay_scene_stock (state->scene, 0)->defects->len, ==, 1);
  g_assert_cmpfloat (state->camera.scale, ==, scale);
  g_assert_true (before.x == after.x && before.y == after.y);
  g_assert_true (inlay_document_is_draft (state->document)
                 && inlay_document_was_drawn (state->document));
}

static void
test_first_sheet_replaces_the_default (void)
{
  g_autoptr (InlayCanvasState) state = open_one_sheet ();

  choose (state, "stock", INLAY_FIGURE_RECTANGLE);
  drag_on (state, 0, 100, 100, 600, 400);
  g_assert_cmpuint (state->scene->job->stock->len, ==, 1);
  g_assert_cmpint (inlay_scene_stock (state->scene, 0)->length, ==, 500 * MM);
  choose (state, "stock", INLAY_FIGURE_RECTANGLE);
  drag_on (state, 0, 700, 0, 1000, 300);
  g_assert_cmpuint (state->scene->job->stock->len, ==, 2);
}

static void
test_pinned_sheet_keeps_its_number (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = canvas_mixed_job (&plan);
  g_autoptr (InlayCanvasState) state = canvas_open (job, plan);
  g_autoptr (InlayPlan) found = inlay_plan_new ();

  inlay_canvas_state_toggle_pin (state, 2);
  for (guint i = 0; i < 3; i++)
    inlay_plan_add_sheet_copy (found, sheet_of (state, (i + 2) % 3));
  inlay_document_commit (state->document,
                         &(InlayEdit){ "Search", .plan = found, .searched = TRUE });
  g_assert_true (sheet_of (state, 2)->pinned);
  g_assert_cmpuint (sheet_of (state, 0)->stock, ==, 0);
}

static void
test_bars (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = canvas_mixed_job (&plan);
  g_autoptr (InlayCanvasState) state = canvas_open (job, plan);
  g_autofree char *text = NULL;
  InlayRect knot;

  g_assert_cmpuint (state->scene->groups->len, ==, 2);
  g_assert_false (inlay_box_overlaps (inlay_scene_group (state->scene, 0)->box,
                                      inlay_scene_group (state->scene, 1)->box));
  g_assert_cmpfloat (inlay_scene_sheet (state->scene, 1)->box.height * state->camera.scale, >, 18);

  drag_on (state, 2, 200, 0, 1790, 0);
  canvas_assert_lies_at (sheet_of (state, 2), 4, 1600, 0, FALSE);
  canvas_drag (state, canvas_pixel (state, 2, 1800, 0), canvas_pixel (state, 1, 1110, 0));
  canvas_assert_lies_at (sheet_of (state, 1), 4, 904, 0, FALSE);
  text = inlay_describe_target (state->scene, state->focus);
  g_assert_nonnull (strstr (text, "Bar 2"));
  g_assert_false (inlay_canvas_state_can_run (state, INLAY_COMMAND_TURN));

  choose (state, "defect", INLAY_FIGURE_RECTANGLE);
  drag_on (state, 1, 1000, 0, 1100, 0);
  knot = inlay_stock_defect (inlay_job_stock (state->scene->job, 2), 0);
  g_assert_cmpint (ABS (knot.x - 1000 * MM) + ABS (knot.length - 100 * MM), <=, 20 * MM);
  g_assert_cmpuint (state->scene->plan->unplaced->len, ==, 1);
  inlay_document_undo (state->document);
  g_assert_cmpuint (state->scene->plan->unplaced->len, ==, 0);
}

static void
test_outlines_move_turn_and_mirror (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = canvas_mixed_job (&plan);
  g_autoptr (InlayCanvasState) state = canvas_open (job, plan);
  InlaySurfacePoint handle, middle;

  inlay_canvas_state_run (state, INLAY_COMMAND_ONE_SHEET);
  canvas_click (state, canvas_pixel (state, 0, 300, 300));
  g_assert_cmpuint (focused_placement (state)->piece, ==, 1);
  canvas_hold (state, canvas_pixel (state, 0, 300, 300), canvas_pixel (state, 0, 520, 300));
  g_assert_nonnull (state->drag->refusal);
  inlay_canvas_state_release (state, FALSE);
  canvas_click (state, canvas_pixel (state, 0, 20, 20));
  g_assert_cmpint (state->focus.kind, ==, INLAY_TARGET_STOCK);

  canvas_click (state, canvas_pixel (state, 0, 1050, 350));
  inlay_canvas_state_run (state, INLAY_COMMAND_MIRROR);
  state->animates = TRUE;
  inlay_canvas_state_run (state, INLAY_COMMAND_TURN);
  g_assert_cmpfloat (focused_placement (state)->angle, ==, 15);
  g_assert_true (inlay_target_turn_handle (state->scene, &state->camera, state->focus, &handle));
  middle = inlay_camera_to_pixel (&state->camera,
                                  inlay_scene_item (state->scene, state->focus.index)->pose.centre);
  canvas_drag (
      state, handle,
      (InlaySurfacePoint){ middle.x + handle.y - middle.y, middle.y - handle.x + middle.x });
  g_assert_cmpfloat (focused_placement (state)->angle, ==, 105);
  inlay_canvas_state_run (state, INLAY_COMMAND_NUDGE_RIGHT);
  inlay_canvas_state_run (state, INLAY_COMMAND_PICK_OR_DROP);
  g_assert_true (focused_placement (state)->mirrored && focused_placement (state)->angle == 105);

  inlay_document_undo (state->document);
  inlay_canvas_state_advance (state, 1);
  inlay_document_undo (state->document);
  g_assert_cmpfloat (inlay_animation_pose (inlay_scene_item (state->scene, 2), 0.5).angle, ==, 60);
}

static void
test_draw_and_change_an_outline (void)
{
  static const int corners[][2] = { { 200, 200 }, { 600, 200 }, { 200, 500 }, { 200, 200 } };
  g_autoptr (InlayCanvasState) state = open_one_sheet ();
  const InlayPiece *piece;

  choose (state, "piece", INLAY_FIGURE_POLYGON);
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    canvas_click (state, canvas_pixel (state, 0, corners[i][0], corners[i][1]));
  g_assert_false (state->scene->job->cutting.guillotine);
  canvas_assert_lies_at (sheet_of (state, 0), 0, 200, 200, FALSE);

  choose (state, "outline", INLAY_FIGURE_POLYGON);
  drag_on (state, 0, 200, 500, 100, 600);
  drag_on (state, 0, 400, 200, 400, 150);
  canvas_assert_lies_at (sheet_of (state, 0), 0, 100, 150, FALSE);
  g_assert_true (inlay_canvas_state_set_shape (state, (InlayRect){ .width = 40 * MM }, NULL));
  canvas_hold (state, canvas_pixel (state, 0, 100, 600), canvas_pixel (state, 0, 700, 100));
  g_assert_nonnull (state->drag->refusal);
  inlay_canvas_state_release (state, FALSE);

  inlay_canvas_state_run (state, INLAY_COMMAND_RIGHT);
  inlay_canvas_state_run (state, INLAY_COMMAND_ADD_CORNER);
  g_assert_cmpuint (inlay_job_piece (state->scene->job, 0)->shape->outline->len, ==, 4);
  inlay_canvas_state_run (state, INLAY_COMMAND_DELETE);
  g_assert_cmpuint (inlay_job_piece (state->scene->job, 0)->shape->outline->len, ==, 3);

  choose (state, "hole", INLAY_FIGURE_CIRCLE);
  drag_on (state, 0, 300, 300, 330, 300);
  g_assert_true (inlay_canvas_state_set_shape (
      state, (InlayRect){ 100 * MM, 100 * MM, 80 * MM, 60 * MM }, NULL));
  piece = inlay_job_piece (state->scene->job, 0);
  g_assert_cmpint (piece->width, ==, 440 * MM);
  g_assert_cmpint (inlay_shape_contour_rect (piece->shape, 1).width, ==, 80 * MM);
  g_assert_cmpint (inlay_shape_contour_rect (piece->shape, 1).x, ==, 60 * MM);

  choose (state, "stock", INLAY_FIGURE_CIRCLE);
  drag_on (state, 0, 1000, 300, 1200, 300);
  g_assert_cmpint (inlay_job_stock (state->scene->job, 1)->length, ==, 400 * MM);
  g_assert_true (inlay_job_validate (state->scene->job, NULL));
  while (inlay_document_undo (state->document))
    ;
  g_assert_true (state->scene->job->cutting.guillotine);
}

static void
test_sheet_may_reach_past_its_origin (void)
{
  g_autoptr (InlayCanvasState) state = open_one_sheet ();
  g_autoptr (InlayJob) job = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (GBytes) bytes = NULL;

  choose (state, "outline", INLAY_FIGURE_RECTANGLE);
  canvas_click (state, canvas_pixel (state, 0, 700, 350));
  drag_on (state, 0, 0, 350, -200, 350);
  choose (state, "piece", INLAY_FIGURE_RECTANGLE);
  drag_on (state, 0, -100, 300, 100, 400);

  bytes = inlay_job_serialise (state->scene->job, state->scene->plan);
  job = inlay_job_parse (bytes, &plan, NULL);
  g_assert_true (inlay_job_validate (job, NULL) && inlay_plan_validate (job, plan, NULL));
  canvas_assert_lies_at (inlay_plan_sheet (plan, 0), 0, -100, 300, FALSE);
}

static void
test_shape_fields_outdate (void)
{
  for (guint change = 0; change < 6; change++)
    {
      g_autoptr (InlayPlan) plan = NULL;
      g_autoptr (InlayJob) job = canvas_mixed_job (&plan);
      g_autoptr (InlayCanvasState) state = canvas_open (job, plan);
      g_autoptr (InlayJob) edited = inlay_job_copy (job);
      InlayPiece *ring = inlay_job_piece (edited, 0);
      g_autoptr (InlayShape) filled =
          inlay_shape_remove_feature (ring->shape, (InlayFeature){ INLAY_FEATURE_HOLE, 1 });

      inlay_piece_set_shape (ring, change == 1 ? filled : ring->shape);
      ring->mirror = change == 2;
      ring->any_angle = change == 3;
      if (change == 4)
        ring->angles =
            g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (double)), &(double){ 30 }, 1);
      inlay_job_stock (edited, 0)->is_bar = change == 5;
      inlay_document_commit_job (state->document, edited, "Edit");
      g_assert_cmpint (inlay_document_is_outdated (state->document), ==, change > 0);
      g_assert_true (inlay_plan_validate (edited, state->scene->plan, NULL));
    }
}

static void
test_working_layout_is_never_kept (void)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = canvas_mixed_job (&plan);
  g_autoptr (InlayCanvasState) state = canvas_open (job, plan);
  g_autoptr (InlayPlan) layout = inlay_plan_copy (plan);
  const InlayPlan *kept = inlay_document_get_plan (state->document);

  inlay_sheet_placement (inlay_plan_sheet (layout, 0), 2)->x = 500 * MM;
  inlay_document_set_running (state->document, TRUE);
  inlay_document_show_working_layout (state->document, layout);
  for (guint i = 0; i < 3; i++)
    g_assert_cmpint (inlay_scene_item (state->scene, i)->overlaps, ==, i != 1);
  inlay_canvas_state_toggle_pin (state, 0);
  g_assert_true (inlay_document_get_plan_to_save (state->document) == kept);
  inlay_document_settle (state->document);
  g_assert_true (state->scene->plan == kept);
}

static void
test_common_shapes (void)
{
  const double areas[INLAY_N_COMMON_SHAPES] = {
    36 * G_PI, 39 * G_PI, 96, 192, 180, 224 + 4 * G_PI
  };

  for (InlayCommonShape kind = 0; kind < INLAY_N_COMMON_SHAPES; kind++)
    {
      InlayLength measures[INLAY_MAX_MEASURES];
      g_autoptr (InlayShape) shape = NULL;

      for (guint i = 0; i < INLAY_MAX_MEASURES; i++)
        measures[i] = inlay_common_shape_measures (kind)[i].example * MM;
      shape = inlay_common_shape_new (kind, measures, NULL);
      g_assert_true (inlay_shape_validate (shape, INLAY_UNIT_MM, NULL));
      g_assert_cmpfloat_with_epsilon (inlay_shape_area (shape) / MM / MM, areas[kind], 1e-6);
      measures[0] = 0;
      g_assert_null (inlay_common_shape_new (kind, measures, NULL));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/canvas-shapes/view-holds-still", test_view_holds_still);
  g_test_add_func ("/canvas-shapes/first-sheet-replaces-the-default",
                   test_first_sheet_replaces_the_default);
  g_test_add_func ("/canvas-shapes/pinned-sheet-keeps-its-number",
                   test_pinned_sheet_keeps_its_number);
  g_test_add_func ("/canvas-shapes/bars", test_bars);
  g_test_add_func ("/canvas-shapes/outlines-move-turn-and-mirror",
                   test_outlines_move_turn_and_mirror);
  g_test_add_func ("/canvas-shapes/draw-and-change-an-outline", test_draw_and_change_an_outline);
  g_test_add_func ("/canvas-shapes/sheet-may-reach-past-its-origin",
                   test_sheet_may_reach_past_its_origin);
  g_test_add_func ("/canvas-shapes/shape-fields-outdate", test_shape_fields_outdate);
  g_test_add_func ("/canvas-shapes/working-layout-is-never-kept",
                   test_working_layout_is_never_kept);
  g_test_add_func ("/canvas-shapes/common-shapes", test_common_shapes);
  return g_test_run ();
}
