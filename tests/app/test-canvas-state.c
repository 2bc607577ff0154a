/* These tests check what the pointer and the keys do to the document, without any widgets. */

#include "app/canvas/dispatch.h"
#include "app/canvas/pointer.h"
#include "app/canvas/scene/describe.h"
#include "app/canvas/scene/flow.h"
#include "app/canvas/scene/snap.h"
#include "app/canvas/state/framing.h"
#include "app/support/canvas.h"

/* One piece is 700 × 500 and grained, the next 600 × 400, the last 500 × 300. */
static InlayJob *
make_job (InlayGoal goal)
{
  InlayJob *job = inlay_job_new (goal);

  job->cutting.kerf = 4 * MM;
  inlay_job_add_stock (job, goal == INLAY_GOAL_SHORTEST_LENGTH ? 0 : 2000 * MM, 1000 * MM);
  inlay_job_add_piece (job, 700 * MM, 500 * MM, 1)->rotate = FALSE;
  inlay_job_add_piece (job, 600 * MM, 400 * MM, 1);
  inlay_job_add_piece (job, 500 * MM, 300 * MM, 1);
  return job;
}

/* The first two pieces lie in opposite corners of each of `count` sheets. */
static InlayCanvasState *
open_job (InlayJob *job, guint count)
{
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  InlaySheet *sheet = inlay_plan_add_sheet (plan, 0, count);

  inlay_job_piece (job, 0)->quantity = inlay_job_piece (job, 1)->quantity = count;
  inlay_sheet_place (sheet, 0, 0, 0, FALSE);
  inlay_sheet_place (sheet, 1, 1400 * MM, 600 * MM, FALSE);
  return canvas_open (job, plan);
}

static const InlaySheet *
sheet_of (const InlayCanvasState *state, guint index)
{
  return inlay_plan_sheet (inlay_document_get_plan (state->document), index);
}

static InlaySurfacePoint
piece_pixel (const InlayCanvasState *state, guint row)
{
  InlayBox box =
      inlay_target_box (state->scene, inlay_target_find_piece (state->scene, row, 0, NULL));

  return inlay_camera_to_pixel (&state->camera, inlay_box_centre (box));
}

static void
assert_refused (InlayCanvasState *state, InlaySurfacePoint from, InlaySurfacePoint to,
                const char *reason)
{
  const InlayPlan *before = inlay_document_get_plan (state->document);

  canvas_hold (state, from, to);
  g_assert_nonnull (state->drag);
  g_assert_nonnull (state->drag->refusal);
  g_assert_nonnull (strstr (state->drag->refusal, reason));
  inlay_canvas_state_release (state, FALSE);
  g_assert_true (inlay_document_get_plan (state->document) == before);
}

static void
test_steps_are_round_in_the_unit (void)
{
  g_assert_cmpint (inlay_snap_step (INLAY_UNIT_MM, 3.2 * MM), ==, 5 * MM);
  g_assert_cmpint (inlay_snap_step (INLAY_UNIT_CM, 11 * MM), ==, 20 * MM);
  g_assert_cmpint (inlay_snap_step (INLAY_UNIT_IN, 4 * MM), ==, INLAY_INCH / 4);
  g_assert_cmpint (inlay_snap_step (INLAY_UNIT_IN, 0), ==, INLAY_INCH / 64);
}

static void
test_rules_refuse_with_the_reason (void)
{
  g_autoptr (InlayJob) job = make_job (INLAY_GOAL_FILL);
  g_autoptr (InlayCanvasState) state = NULL;

  job->max_mass = 1;
  inlay_job_piece (job, 2)->mass = 2;
  inlay_stock_add_defect (inlay_job_stock (job, 0), (InlayRect){ 1500 * MM, 200 * MM, MM, MM });
  state = open_job (job, 1);

  assert_refused (state, piece_pixel (state, 1), canvas_pixel (state, 0, 500, 400), "overlap");
  assert_refused (state, piece_pixel (state, 1), canvas_pixel (state, 0, 1500, 200), "defect");
  assert_refused (state, piece_pixel (state, 2), canvas_pixel (state, 0, 300, 800), "weigh");
}

static void
test_pinwheel_cannot_be_sawn (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  g_autoptr (InlayCanvasState) state = NULL;
  InlaySheet *sheet = inlay_plan_add_sheet (plan, 0, 1);

  inlay_job_add_stock (job, 900 * MM, 900 * MM);
  inlay_job_add_piece (job, 600 * MM, 300 * MM, 4);
  inlay_sheet_place (sheet, 0, 600 * MM, 0, TRUE);
  inlay_sheet_place (sheet, 0, 300 * MM, 600 * MM, FALSE);
  inlay_sheet_place (sheet, 0, 0, 300 * MM, TRUE);
  state = canvas_open (job, plan);

  assert_refused (state, piece_pixel (state, 0), canvas_pixel (state, 0, 300, 150),
                  "cannot be sawn");
}

static void
test_move_changes_all_copies_or_one (void)
{
  g_autoptr (InlayJob) job = make_job (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayCanvasState) state = open_job (job, 3);

  canvas_drag (state, piece_pixel (state, 1), canvas_pixel (state, 0, 1010, 205));
  g_assert_cmpuint (sheet_of (state, 0)->count, ==, 3);
  canvas_assert_lies_at (sheet_of (state, 0), 1, 704, 0, FALSE);

  canvas_drag (state, piece_pixel (state, 2), canvas_pixel (state, 0, 1745, 845));
  g_assert_cmpuint (sheet_of (state, 0)->count, ==, 1);
  g_assert_cmpuint (sheet_of (state, 1)->count, ==, 2);
  canvas_assert_lies_at (sheet_of (state, 0), 2, 1500, 700, FALSE);

  canvas_drag (state, canvas_pixel (state, 1, 300, 200), (InlaySurfacePoint){ -500, -500 });
  g_assert_cmpuint (state->scene->plan->sheets->len, ==, 3);
  g_assert_cmpuint (state->scene->plan->unplaced->len, ==, 1);
  g_assert_cmpuint (inlay_target_sheet (state->scene, state->focus), ==, INLAY_NONE);
}

static void
test_group_moves_whole (void)
{
  g_autoptr (InlayJob) job = make_job (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayCanvasState) state = NULL;

  inlay_job_stock (job, 0)->width = 1200 * MM;
  inlay_set_text (&inlay_job_piece (job, 1)->group, "Fronts");
  inlay_set_text (&inlay_job_piece (job, 2)->group, "Fronts");
  state = canvas_open (job, NULL);

  canvas_drag (state, piece_pixel (state, 2), canvas_pixel (state, 0, 860, 155));
  canvas_assert_lies_at (sheet_of (state, 0), 1, 0, 0, FALSE);
  canvas_assert_lies_at (sheet_of (state, 0), 2, 604, 0, FALSE);
  inlay_canvas_state_run (state, INLAY_COMMAND_TURN);
  canvas_assert_lies_at (sheet_of (state, 0), 1, 0, 0, TRUE);
  canvas_assert_lies_at (sheet_of (state, 0), 2, 0, 604, TRUE);
  inlay_canvas_state_run (state, INLAY_COMMAND_TO_TRAY);
  g_assert_cmpuint (state->scene->plan->unplaced->len, ==, 3);
}

static void
test_roll_grows_behind_a_piece (void)
{
  g_autoptr (InlayJob) job = make_job (INLAY_GOAL_SHORTEST_LENGTH);
  g_autoptr (InlayCanvasState) state = open_job (job, 1);

  canvas_drag (state, piece_pixel (state, 2), canvas_pixel (state, 0, 2260, 155));
  canvas_assert_lies_at (sheet_of (state, 0), 2, 2004, 0, FALSE);
  g_assert_cmpuint (state->scene->sheets->len, ==, 1);
}

static void
test_handles_resize (void)
{
  g_autoptr (InlayJob) job = make_job (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayCanvasState) state = open_job (job, 1);
  const InlayJob *edited;

  canvas_click (state, piece_pixel (state, 1));
  inlay_canvas_state_run (state, INLAY_COMMAND_TURN);
  inlay_canvas_state_show_sheet (state, 0);
  canvas_assert_lies_at (sheet_of (state, 0), 1, 1400, 400, TRUE);
  canvas_drag (state, canvas_pixel (state, 0, 1800, 700), canvas_pixel (state, 0, 1901, 900));
  canvas_click (state, canvas_pixel (state, 0, 1000, 700));
  canvas_drag (state, canvas_pixel (state, 0, 2000, 1000), canvas_pixel (state, 0, 2199, 1102));

  edited = inlay_document_get_job (state->document);
  g_assert_cmpint (inlay_job_piece (edited, 1)->length, ==, 600 * MM);
  g_assert_cmpint (inlay_job_piece (edited, 1)->width, ==, 500 * MM);
  g_assert_cmpint (inlay_job_stock (edited, 0)->length, ==, 2200 * MM);
  g_assert_cmpint (inlay_job_stock (edited, 0)->width, ==, 1100 * MM);
  g_assert_true (inlay_document_undo (state->document));
  g_assert_cmpint (inlay_job_piece (state->scene->job, 1)->width, ==, 500 * MM);
}

static void
test_selection_is_shared (void)
{
  g_autoptr (InlayJob) job = make_job (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayCanvasState) state = open_job (job, 1);
  guint n_rows;

  inlay_canvas_state_zoom (state, piece_pixel (state, 0), 10, FALSE);
  inlay_document_select_pieces (state->document, &(guint){ 1 }, 1);
  g_assert_cmpuint (inlay_scene_item (state->scene, state->focus.index)->row, ==, 1);
  g_assert_true (
      inlay_box_contains_point (inlay_canvas_state_viewport (state), piece_pixel (state, 1)));

  inlay_canvas_state_show_all (state);
  inlay_canvas_state_press (state, piece_pixel (state, 2), TRUE);
  inlay_canvas_state_release (state, FALSE);
  inlay_document_get_selected_pieces (state->document, &n_rows);
  g_assert_cmpuint (n_rows, ==, 2);

  canvas_click (state, canvas_pixel (state, 0, 1000, 700));
  g_assert_cmpuint (inlay_document_get_selected_stock (state->document), ==, 0);
  g_assert_false (inlay_document_is_piece_selected (state->document, 1));
}

static void
test_one_sheet_at_a_time (void)
{
  g_autoptr (InlayJob) job = make_job (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayCanvasState) state = open_job (job, 1);
  double scale_of_all = state->camera.scale;

  inlay_canvas_state_run (state, INLAY_COMMAND_ONE_SHEET);
  inlay_canvas_state_run (state, INLAY_COMMAND_NEXT_SHEET);
  g_assert_cmpfloat (state->camera.scale, >, scale_of_all);
  g_assert_cmpfloat_with_epsilon (canvas_pixel (state, 1, 1000, 500).x, state->width / 2, 1);
  inlay_canvas_state_run (state, INLAY_COMMAND_RIGHT);
  g_assert_cmpuint (inlay_target_sheet (state->scene, state->focus), ==, 1);
  inlay_canvas_state_run (state, INLAY_COMMAND_FIT);
  g_assert_cmpfloat (state->camera.scale, ==, scale_of_all);
}

static void
test_tray_gives_the_reason (void)
{
  g_autoptr (InlayJob) job = make_job (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayCanvasState) state = NULL;
  g_autofree char *text = NULL;

  inlay_job_piece (job, 2)->length = 2010 * MM;
  state = open_job (job, 1);
  text = inlay_describe_target (state->scene, inlay_target_find_piece (state->scene, 2, 0, NULL));
  g_assert_nonnull (strstr (text, "10 mm too long"));
}

static InlayPlan *
moved_plan (const InlayCanvasState *state, int x)
{
  InlayPlan *plan = inlay_plan_copy (state->scene->plan);

  inlay_sheet_forget_cuts (inlay_plan_sheet (plan, 0));
  inlay_sheet_placement (inlay_plan_sheet (plan, 0), 1)->x = x * MM;
  return plan;
}

static void
test_pieces_animate_unless_motion_is_reduced (void)
{
  g_autoptr (InlayJob) job = make_job (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayCanvasState) state = open_job (job, 1);
  g_autoptr (InlayPlan) first = moved_plan (state, 1000);
  g_autoptr (InlayPlan) second = moved_plan (state, 200);
  const InlaySceneItem *item;

  inlay_document_show_plan (state->document, first);
  g_assert_cmpfloat (inlay_canvas_state_progress (state), ==, 1);

  state->animates = TRUE;
  inlay_document_show_plan (state->document, second);
  item = inlay_scene_item (state->scene, 1);
  g_assert_cmpfloat (item->from.x - item->box.x, ==, 800 * MM);
  g_assert_true (inlay_canvas_state_advance (state, 0.1));
  g_assert_true (inlay_canvas_state_progress (state) > 0
                 && inlay_canvas_state_progress (state) < 1);
  g_assert_false (inlay_canvas_state_advance (state, 1));
}

static void
test_search_waits_to_be_seen_and_for_a_drag (void)
{
  g_autoptr (InlayJob) job = make_job (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayCanvasState) state = open_job (job, 1);
  g_autoptr (InlayPlan) first = moved_plan (state, 1000);
  g_autoptr (InlayPlan) second = moved_plan (state, 200);

  inlay_document_set_running (state->document, TRUE);
  inlay_document_show_plan (state->document, first);
  inlay_document_show_plan (state->document, second);
  g_assert_true (state->scene->plan == first);
  inlay_canvas_state_advance (state, 1);
  g_assert_true (state->scene->plan == second);

  canvas_hold (state, piece_pixel (state, 2), canvas_pixel (state, 0, 1745, 155));
  inlay_document_show_plan (state->document, first);
  inlay_canvas_state_advance (state, 5);
  inlay_canvas_state_release (state, FALSE);
  g_assert_false (inlay_document_is_running (state->document));
  canvas_assert_lies_at (sheet_of (state, 0), 1, 200, 600, FALSE);
  canvas_assert_lies_at (sheet_of (state, 0), 2, 1500, 0, FALSE);
}

/* The evolution panel opens, and so resizes the canvas, before a search has its first plan. */
static void
test_first_plan_shows_at_once (void)
{
  g_autoptr (InlayJob) job = make_job (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayCanvasState) state = canvas_open (job, NULL);
  g_autoptr (InlayPlan) plan = inlay_plan_new ();

  inlay_sheet_place (inlay_plan_add_sheet (plan, 0, 1), 0, 0, 0, FALSE);
  inlay_document_set_running (state->document, TRUE);
  inlay_canvas_state_resize (state, 800, 300);
  inlay_document_show_plan (state->document, plan);
  g_assert_true (state->scene->plan == plan);
}

static void
test_flowed_boxes_never_overlap (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  InlayBox stacked[] = { { 0, 0, 40, 50 }, { 0, 0, 50, 20 }, { 0, 0, 50, 20 } };

  g_assert_cmpfloat (inlay_flow_within (stacked, 3, 5, 5, 100).height, ==, 50);
  for (guint trial = 0; trial < 500; trial++)
    {
      InlayBox boxes[12];

      for (guint i = 0; i < G_N_ELEMENTS (boxes); i++)
        boxes[i] = (InlayBox){ 0, 0, g_rand_int_range (random, 1, 100),
                               g_rand_int_range (random, 1, 100) };
      g_assert_cmpfloat (inlay_flow_within (boxes, G_N_ELEMENTS (boxes), 3, 5, 200).width, <=, 200);
      for (guint i = 0; i < G_N_ELEMENTS (boxes); i++)
        for (guint j = 0; j < i; j++)
          g_assert_false (inlay_box_overlaps (boxes[i], boxes[j]));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/canvas-state/steps-are-round-in-the-unit", test_steps_are_round_in_the_unit);
  g_test_add_func ("/canvas-state/rules-refuse-with-the-reason", test_rules_refuse_with_the_reason);
  g_test_add_func ("/canvas-state/pinwheel-cannot-be-sawn", test_pinwheel_cannot_be_sawn);
  g_test_add_func ("/canvas-state/move-changes-all-copies-or-one",
                   test_move_changes_all_copies_or_one);
  g_test_add_func ("/canvas-state/group-moves-whole", test_group_moves_whole);
  g_test_add_func ("/canvas-state/roll-grows-behind-a-piece", test_roll_grows_behind_a_piece);
  g_test_add_func ("/canvas-state/handles-resize", test_handles_resize);
  g_test_add_func ("/canvas-state/selection-is-shared", test_selection_is_shared);
  g_test_add_func ("/canvas-state/one-sheet-at-a-time", test_one_sheet_at_a_time);
  g_test_add_func ("/canvas-state/tray-gives-the-reason", test_tray_gives_the_reason);
  g_test_add_func ("/canvas-state/pieces-animate-unless-motion-is-reduced",
                   test_pieces_animate_unless_motion_is_reduced);
  g_test_add_func ("/canvas-state/search-waits-to-be-seen-and-for-a-drag",
                   test_search_waits_to_be_seen_and_for_a_drag);
  g_test_add_func ("/canvas-state/first-plan-shows-at-once", test_first_plan_shows_at_once);
  g_test_add_func ("/canvas-state/flowed-boxes-never-overlap", test_flowed_boxes_never_overlap);
  return g_test_run ();
}
