/* These tests draw and rearrange with the pointer and the keys, and check the saved file. */

#include <adwaita.h>

#include "app/canvas/canvas.h"
#include "app/remembered.h"
#include "app/support/canvas.h"
#include "app/support/ui.h"
#include "io/json/job-file.h"
#include "model/check/validate.h"

static GtkWidget *
view_of (InlayWindow *window)
{
  return ui_find_type (window, INLAY_TYPE_CANVAS_VIEW);
}

static const InlayCanvasState *
state_of (InlayWindow *window)
{
  return inlay_canvas_view_get_state (INLAY_CANVAS_VIEW (view_of (window)));
}

static InlaySurfacePoint
on_sheet (InlayWindow *window, guint sheet_index, int x, int y)
{
  return canvas_pixel (state_of (window), sheet_index, x, y);
}

/* The X server rounds the position to whole pixels. */
static gboolean
pointer_is_at (InlayWindow *window, InlaySurfacePoint pixel)
{
  InlaySurfacePoint pointer = state_of (window)->pointer;

  return ABS (pointer.x - pixel.x) < 2 && ABS (pointer.y - pixel.y) < 2;
}

static void
move (InlayWindow *window, InlaySurfacePoint pixel)
{
  ui_move (view_of (window), pixel.x, pixel.y);
  UI_WAIT (pointer_is_at (window, pixel));
}

static void
hold (InlayWindow *window, InlaySurfacePoint from, InlaySurfacePoint to)
{
  move (window, from);
  ui_press (1);
  UI_WAIT (state_of (window)->pressed);
  move (window, to);
  UI_WAIT (state_of (window)->drag != NULL);
}

static gboolean
is_refused (InlayWindow *window, const char *reason)
{
  const InlayDrag *drag = state_of (window)->drag;

  return drag != NULL && drag->refusal != NULL && strstr (drag->refusal, reason) != NULL;
}

static void
release (InlayWindow *window)
{
  ui_release (1);
  UI_WAIT (!state_of (window)->pressed);
}

static void
drag (InlayWindow *window, InlaySurfacePoint from, InlaySurfacePoint to)
{
  hold (window, from, to);
  release (window);
}

static void
click (InlayWindow *window, InlaySurfacePoint pixel)
{
  move (window, pixel);
  ui_press (1);
  UI_WAIT (state_of (window)->pressed);
  release (window);
}

static void
choose_defect_tool (InlayWindow *window)
{
  ui_click (ui_wait_for_text (window, "Mark defects"));
  UI_WAIT (g_str_equal (state_of (window)->tool->name, "defect"));
}

/* A drag is no finer than a few pixels. */
static void
assert_round_and_near (InlayLength length, int millimetres)
{
  g_assert_cmpint (length % (5 * MM), ==, 0);
  g_assert_cmpint (ABS (length - millimetres * MM), <=, 20 * MM);
}

static gboolean
has_stock_of_length (InlayWindow *window, int millimetres)
{
  const InlayScene *scene = state_of (window)->scene;

  return scene->sheets->len > 0 && inlay_scene_stock (scene, 0)->length == millimetres * MM;
}

static void
test_draw_and_optimize (void)
{
  g_autoptr (InlayJob) empty = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  InlayWindow *window = ui_open (empty, NULL);
  g_autoptr (InlayJob) job = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  const InlayStock *stock;
  InlayRect defect;

  ui_screenshot ("draw-0-empty");
  hold (window, (InlaySurfacePoint){ 80, 50 }, (InlaySurfacePoint){ 480, 250 });
  ui_screenshot ("draw-1-stock");
  ui_type ("2440x122 cm");
  ui_screenshot ("draw-2-typed");
  ui_type ("\n");
  release (window);
  UI_WAIT (has_stock_of_length (window, 2440));

  drag (window, on_sheet (window, 0, 100, 100), on_sheet (window, 0, 900, 600));
  drag (window, on_sheet (window, 0, 1600, 500), on_sheet (window, 0, 1000, 100));
  hold (window, on_sheet (window, 0, 400, 300), on_sheet (window, 0, 1100, 1000));
  ui_screenshot ("draw-3-piece");
  release (window);
  ui_type ("764\t800-2*18\n");
  choose_defect_tool (window);
  drag (window, on_sheet (window, 0, 200, 800), on_sheet (window, 0, 400, 1000));
  ui_screenshot ("draw-4-defect");
  ui_optimize (window);
  ui_screenshot ("draw-5-optimized");

  job = ui_save (window, &plan);
  g_assert_cmpuint (job->stock->len, ==, 2);
  stock = inlay_job_stock (job, 1);
  g_assert_cmpint (stock->length, ==, 2440 * MM);
  g_assert_cmpint (stock->width, ==, 1220 * MM);
  g_assert_cmpuint (stock->defects->len, ==, 1);
  defect = g_array_index (stock->defects, InlayDefect, 0).rect;
  assert_round_and_near (defect.x, 200);
  assert_round_and_near (defect.y, 800);
  assert_round_and_near (defect.length, 200);
  g_assert_cmpuint (job->pieces->len, ==, 3);
  assert_round_and_near (inlay_job_piece (job, 0)->length, 800);
  assert_round_and_near (inlay_job_piece (job, 1)->width, 400);
  g_assert_cmpint (inlay_job_piece (job, 2)->length, ==, 764 * MM);
  g_assert_cmpint (inlay_job_piece (job, 2)->width, ==, 764 * MM);
  g_assert_true (inlay_plan_validate (job, plan, NULL));
  g_assert_cmpuint (plan->sheets->len, ==, 1);
  g_assert_cmpuint (plan->unplaced->len, ==, 0);
  ui_close (window);
}

static InlaySurfacePoint
corner_pixel (InlayWindow *window, guint index)
{
  const InlayCanvasState *state = state_of (window);

  return inlay_camera_to_pixel (&state->camera,
                                inlay_scene_corner (state->scene->job->region, index));
}

static void
test_spread_points_in_a_polygon (void)
{
  static const InlaySurfacePoint corners[] = { { 200, 270 }, { 560, 270 }, { 560, 160 },
                                               { 380, 160 }, { 380, 50 },  { 200, 50 } };
  g_autoptr (InlayJob) empty = inlay_job_new (INLAY_GOAL_POINTS);
  g_autoptr (InlayJob) job = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  InlayWindow *window;
  InlaySurfacePoint a, b;

  empty->count = 9;
  window = ui_open (empty, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    click (window, corners[i]);
  ui_move (view_of (window), 150, 170);
  ui_screenshot ("region-1-clicking");
  click (window, corners[0]);
  UI_WAIT (state_of (window)->scene->job->region->len == 6);

  a = corner_pixel (window, 0);
  hold (window, corner_pixel (window, 3), (InlaySurfacePoint){ a.x - 60, a.y - 60 });
  UI_WAIT (is_refused (window, "crosses itself"));
  ui_screenshot ("region-2-refused");
  release (window);

  b = corner_pixel (window, 5);
  drag (window, (InlaySurfacePoint){ a.x, (a.y + b.y) / 2 },
        (InlaySurfacePoint){ a.x - 80, (a.y + b.y) / 2 });
  UI_WAIT (state_of (window)->scene->job->region->len == 7);
  click (window, corner_pixel (window, 4));
  UI_WAIT (state_of (window)->focus.kind == INLAY_TARGET_CORNER);
  ui_keys ("Delete");
  UI_WAIT (state_of (window)->scene->job->region->len == 6);
  ui_optimize (window);
  ui_screenshot ("region-3-spread");

  job = ui_save (window, &plan);
  g_assert_cmpuint (job->region->len, ==, 6);
  g_assert_cmpint (g_array_index (job->region, InlayCorner, 5).x, <,
                   g_array_index (job->region, InlayCorner, 0).x);
  g_assert_cmpuint (plan->points->len, ==, 9);
  g_assert_true (inlay_plan_validate (job, plan, NULL));
  ui_close (window);
}

/* Opens a plan with a side and a door on one sheet, and a shelf alone on another. */
static InlayWindow *
open_two_sheets (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  InlaySheet *sheet;

  job->cutting.kerf = 4 * MM;
  inlay_job_add_stock (job, 2000 * MM, 1000 * MM);
  inlay_set_text (&inlay_job_add_piece (job, 700 * MM, 500 * MM, 1)->label, "Side");
  inlay_set_text (&inlay_job_add_piece (job, 600 * MM, 400 * MM, 1)->label, "Door");
  inlay_set_text (&inlay_job_add_piece (job, 500 * MM, 300 * MM, 1)->label, "Shelf");
  inlay_job_piece (job, 0)->rotate = FALSE;
  sheet = inlay_plan_add_sheet (plan, 0, 1);
  inlay_sheet_place (sheet, 0, 0, 0, FALSE);
  inlay_sheet_place (sheet, 1, 1400 * MM, 600 * MM, FALSE);
  inlay_sheet_place (inlay_plan_add_sheet (plan, 0, 1), 2, 300 * MM, 300 * MM, FALSE);
  return ui_open (job, plan);
}

static void
test_rearrange_pin_and_optimize (void)
{
  InlayWindow *window = open_two_sheets ();
  const InlayCanvasState *state = state_of (window);
  g_autoptr (InlayJob) job = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  const InlaySheet *pinned;

  drag (window, on_sheet (window, 0, 1700, 800), on_sheet (window, 0, 1015, 210));
  UI_WAIT (inlay_document_is_piece_selected (state->document, 1));
  ui_screenshot ("move-1-snapped");

  hold (window, on_sheet (window, 0, 1000, 200), on_sheet (window, 0, 600, 400));
  UI_WAIT (is_refused (window, "overlap"));
  ui_screenshot ("move-2-refused");
  release (window);

  click (window, inlay_box_centre (inlay_pin_box (inlay_caption_box (
                     state->scene, &state->camera, inlay_scene_sheet (state->scene, 0)->box))));
  UI_WAIT (inlay_scene_plan_sheet (state->scene, 0)->pinned);
  ui_optimize (window);
  ui_screenshot ("move-3-pinned");

  job = ui_save (window, &plan);
  g_assert_true (inlay_plan_validate (job, plan, NULL));
  g_assert_cmpuint (plan->sheets->len, ==, 2);
  pinned = inlay_plan_sheet (plan, inlay_plan_sheet (plan, 0)->pinned ? 0 : 1);
  g_assert_true (pinned->pinned);
  g_assert_cmpuint (pinned->placements->len, ==, 2);
  canvas_assert_lies_at (pinned, 0, 0, 0, FALSE);
  canvas_assert_lies_at (pinned, 1, 704, 0, FALSE);
  ui_close (window);
}

/* The plan has three equal sheets, each with a side and a door, out of a stock of `data` sheets. */
static void
test_defect_belongs_to_one_sheet (gconstpointer data)
{
  guint quantity = GPOINTER_TO_UINT (data);
  g_autoptr (InlayJob) before = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayPlan) repeated = inlay_plan_new (), plan = NULL;
  g_autoptr (InlayJob) job = NULL;
  InlaySheet *sheet = inlay_plan_add_sheet (repeated, 0, 3);
  InlayWindow *window;
  InlayDocument *document;

  inlay_job_add_stock (before, 2000 * MM, 1000 * MM)->quantity = quantity;
  inlay_job_add_piece (before, 700 * MM, 500 * MM, 3);
  inlay_job_add_piece (before, 600 * MM, 400 * MM, 3);
  inlay_sheet_place (sheet, 0, 0, 0, FALSE);
  inlay_sheet_place (sheet, 1, 1400 * MM, 600 * MM, FALSE);
  window = ui_open (before, repeated);
  document = inlay_window_get_document (window);

  choose_defect_tool (window);
  drag (window, on_sheet (window, 0, 200, 200), on_sheet (window, 0, 400, 400));
  g_assert_cmpuint (inlay_job_stock (inlay_document_get_job (document), 0)->defects->len, ==, 0);
  UI_WAIT (ui_find_text (window, "on one sheet") != NULL);
  ui_screenshot ("defect-on-one-sheet");
  ui_type ("120x80\n");

  job = ui_save (window, &plan);
  g_assert_cmpuint (inlay_job_stock (job, 0)->quantity, ==,
                    quantity == INLAY_UNLIMITED ? quantity : quantity - 1);
  g_assert_cmpuint (inlay_job_stock (job, 1)->quantity, ==, 1);
  g_assert_cmpint (g_array_index (inlay_job_stock (job, 1)->defects, InlayDefect, 0).rect.length,
                   ==, 120 * MM);
  g_assert_true (plan->outdated && inlay_plan_validate (job, plan, NULL));
  g_assert_cmpuint (inlay_plan_sheet (plan, 0)->count, ==, 2);
  g_assert_cmpuint (inlay_plan_sheet (plan, 1)->placements->len, ==, 1);
  g_assert_cmpuint (g_array_index (plan->unplaced, InlayUnplaced, 0).quantity, ==, 1);

  ui_keys ("ctrl+z");
  UI_WAIT (inlay_document_get_undo_description (document) == NULL);
  g_assert_cmpuint (inlay_document_get_job (document)->stock->len, ==, 1);
  ui_close (window);
}

static void
test_rearrange_by_keys (void)
{
  InlayWindow *window = open_two_sheets ();
  g_autoptr (InlayJob) job = NULL;
  g_autoptr (InlayPlan) plan = NULL;

  gtk_widget_grab_focus (view_of (window));
  ui_keys ("Right r");
  UI_WAIT (is_refused (window, "grain"));
  ui_keys ("Return Escape Down t");
  ui_screenshot ("keys-1-tray");
  ui_keys ("space r Left Right Up Up Up Up Up Up");
  ui_screenshot ("keys-2-dragged");
  ui_keys ("Return");
  UI_WAIT (state_of (window)->drag == NULL);

  job = ui_save (window, &plan);
  g_assert_true (inlay_plan_validate (job, plan, NULL));
  g_assert_cmpuint (plan->sheets->len, ==, 1);
  canvas_assert_lies_at (inlay_plan_sheet (plan, 0), 0, 0, 0, FALSE);
  canvas_assert_lies_at (inlay_plan_sheet (plan, 0), 2, 704, 500, TRUE);
  ui_close (window);
}

static void
test_wheel_menu_and_bad_number (void)
{
  InlayWindow *window = open_two_sheets ();
  const InlayCanvasState *state = state_of (window);
  InlaySurfacePoint pixel = on_sheet (window, 0, 1700, 800), after;
  double scale = state->camera.scale;

  move (window, pixel);
  ui_press (4);
  ui_release (4);
  UI_WAIT (state->camera.scale > scale);
  after = on_sheet (window, 0, 1700, 800);
  g_assert_cmpfloat_with_epsilon (after.x, pixel.x, 1);
  g_assert_cmpfloat_with_epsilon (after.y, pixel.y, 1);

  ui_press (3);
  ui_release (3);
  UI_WAIT (ui_find_text (window, "Exact Measures") != NULL);
  ui_screenshot ("menu");
  ui_keys ("e");
  UI_WAIT (ui_find_text (window, "Exact Measures") == NULL);
  ui_type ("0\n");
  UI_WAIT (ui_find_text (window, "more than zero") != NULL);
  ui_screenshot ("bad-number");
  ui_keys ("Escape");
  g_assert_false (inlay_document_is_modified (state->document));
  UI_WAIT (gtk_widget_is_focus (view_of (window)));
  ui_close (window);
}

static void
test_bars_and_outlines_by_hand (void)
{
  g_autoptr (InlayPlan) first = NULL, plan = NULL;
  g_autoptr (InlayJob) mixed = canvas_mixed_job (&first), job = NULL;
  InlayWindow *window = ui_open (mixed, first);
  InlayDocument *document = inlay_window_get_document (window);

  click (window, on_sheet (window, 0, 1050, 350));
  ui_keys ("m r");
  ui_screenshot ("mixed-1-turned");
  hold (window, on_sheet (window, 0, 300, 300), on_sheet (window, 0, 550, 400));
  UI_WAIT (is_refused (window, "overlap"));
  ui_screenshot ("mixed-2-refused");
  release (window);
  drag (window, on_sheet (window, 2, 200, 0), on_sheet (window, 1, 1110, 0));
  ui_keys ("p");

  job = ui_save (window, &plan);
  g_assert_true (inlay_plan_validate (job, plan, NULL) && inlay_plan_sheet (plan, 1)->pinned);
  g_assert_true (inlay_sheet_placement (inlay_plan_sheet (plan, 0), 2)->mirrored);
  g_assert_cmpfloat (inlay_sheet_placement (inlay_plan_sheet (plan, 0), 2)->angle, ==, 15);
  canvas_assert_lies_at (inlay_plan_sheet (plan, 1), 4, 904, 0, FALSE);

  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      ADW_COLOR_SCHEME_FORCE_DARK);
  inlay_sheet_placement (inlay_plan_sheet (first, 0), 2)->x = 450 * MM;
  inlay_document_set_running (document, TRUE);
  inlay_document_show_working_layout (document, first);
  UI_WAIT (inlay_scene_item (state_of (window)->scene, 2)->overlaps);
  ui_screenshot ("mixed-3-working-dark");
  inlay_document_set_running (document, FALSE);
  adw_style_manager_set_color_scheme (adw_style_manager_get_default (), ADW_COLOR_SCHEME_DEFAULT);
  ui_close (window);
}

static void
test_bars_are_optimized (void)
{
  static const int lengths[] = { 1800, 1450, 890, 720, 610, 455, 300 };
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  InlayWindow *window;
  const InlayScene *scene;

  job->cutting.kerf = 3 * MM;
  inlay_job_add_stock (job, 3600 * MM, 0)->is_bar = TRUE;
  inlay_set_text (&inlay_job_stock (job, 0)->material, "2x4");
  inlay_set_text (&inlay_job_add_stock (job, 2440 * MM, 1220 * MM)->material, "Plywood");
  for (guint i = 0; i < G_N_ELEMENTS (lengths); i++)
    {
      inlay_set_text (&inlay_job_add_piece (job, lengths[i] * MM, 0, 3 + i)->material, "2x4");
      inlay_set_text (&inlay_job_add_piece (job, lengths[i] * MM, 580 * MM, 1)->material,
                      "Plywood");
    }
  window = ui_open (job, NULL);
  ui_screenshot ("bars-1-tray");
  ui_optimize (window);
  UI_WAIT (state_of (window)->scene->plan
           == inlay_document_get_plan (inlay_window_get_document (window)));
  ui_screenshot ("bars-2-optimized");

  scene = state_of (window)->scene;
  g_assert_cmpuint (scene->groups->len, ==, 2);
  g_assert_cmpfloat (scene->tray.width, ==, 0);
  g_assert_cmpfloat (scene->bar_height * state_of (window)->camera.scale, >=, 18);
  ui_close (window);
}

static void
test_narrow_toolbar (void)
{
  InlayWindow *window = open_two_sheets ();
  GtkWidget *canvas = ui_find_type (window, INLAY_TYPE_CANVAS);
  int least;

  gtk_widget_set_margin_end (canvas, gtk_widget_get_width (canvas) - 450);
  UI_WAIT (state_of (window)->width == 450);
  ui_settle ();
  ui_screenshot ("narrow");
  gtk_widget_measure (ui_find_id (canvas, "bar"), GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL,
                      NULL, NULL);
  g_assert_cmpint (least, <=, 450);
  choose_defect_tool (window);
  ui_close (window);
}

static void
test_draw_shapes_and_nest (void)
{
  static const int corners[][2] = {
    { 200, 200 }, { 900, 200 }, { 700, 700 }, { 200, 700 }, { 200, 200 }
  };
  g_autoptr (InlayJob) empty = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK), job = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  g_autofree char *path = ui_scratch_path ("nest.dxf");
  g_autofree char *drawing = NULL;
  InlayWindow *window;

  inlay_job_add_stock (empty, 2000 * MM, 1000 * MM);
  window = ui_open (empty, NULL);
  gtk_widget_grab_focus (view_of (window));
  ui_keys ("o");
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    click (window, on_sheet (window, 0, corners[i][0], corners[i][1]));
  ui_wait_for_text (window, "free cuts");
  ui_keys ("h o");
  drag (window, on_sheet (window, 0, 450, 450), on_sheet (window, 0, 550, 450));
  ui_type ("250\n");
  ui_keys ("e");
  hold (window, on_sheet (window, 0, 450, 700), on_sheet (window, 0, 450, 820));
  ui_screenshot ("shape-1-bending");
  release (window);
  ui_type ("100");
  ui_screenshot ("shape-2-exact");
  ui_type ("\n");
  ui_keys ("s");
  drag (window, on_sheet (window, 0, 1500, 500), on_sheet (window, 0, 1900, 500));
  ui_keys ("v");

  gtk_widget_activate_action (view_of (window), "drawing.common-shape", NULL);
  UI_WAIT (ui_top_window () != GTK_WINDOW (window));
  gtk_drop_down_set_selected (GTK_DROP_DOWN (ui_find_type (ui_top_window (), GTK_TYPE_DROP_DOWN)),
                              4);
  ui_screenshot ("shape-3-dialog");
  ui_answer ("Add");
  UI_WAIT (state_of (window)->scene->job->pieces->len == 2);
  ui_screenshot ("shape-4-added");

  ui_optimize (window);
  UI_WAIT (state_of (window)->scene->tray.width == 0 && !state_of (window)->stale);
  ui_screenshot ("shape-5-nested");
  gtk_widget_grab_focus (view_of (window));
  ui_keys ("Right t space Return");
  UI_WAIT (
      g_strcmp0 (inlay_document_get_undo_description (state_of (window)->document), "Move Piece")
          == 0
      && state_of (window)->scene->tray.width == 0);
  gtk_widget_activate_action (GTK_WIDGET (window), "win.export-dxf", NULL);
  ui_choose_file (path);
  ui_wait_for_text (window, "Exported");
  g_assert_true (g_file_get_contents (path, &drawing, NULL, NULL));
  g_assert_nonnull (strstr (drawing, "LWPOLYLINE"));

  job = ui_save (window, &plan);
  g_assert_true (inlay_job_validate (job, NULL) && inlay_plan_validate (job, plan, NULL));
  g_assert_cmpuint (inlay_job_piece (job, 0)->shape->holes->len, ==, 1);
  g_assert_cmpint (inlay_shape_contour_rect (inlay_job_piece (job, 0)->shape, 1).width, ==,
                   250 * MM);
  g_assert_cmpuint (inlay_job_piece (job, 1)->shape->outline->len, ==, 6);
  g_assert_nonnull (inlay_job_stock (job, 1)->shape);
  ui_close (window);
}

static void
test_notices_wait_for_the_first_search (void)
{
  g_autoptr (InlayJob) empty = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  InlayWindow *window;

  inlay_job_add_stock (empty, 2000 * MM, 1000 * MM);
  window = ui_open (empty, NULL);
  gtk_widget_grab_focus (view_of (window));
  ui_keys ("n");
  drag (window, on_sheet (window, 0, 100, 100), on_sheet (window, 0, 900, 600));
  ui_keys ("alt+1 Down");
  ui_type ("Beam\t3000\t100\n");
  ui_wait_for_text (window, "1 piece left out");
  g_assert_null (ui_find_id (window, "left_out_notice"));
  g_assert_null (ui_find_id (window, "outdated_notice"));
  ui_optimize (window);
  ui_wait_for_id (window, "left_out_notice");
  ui_close (window);
}

static void
test_discarded_drawing_stays_away (void)
{
  g_autoptr (InlayJob) usual = inlay_job_new_remembered (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (GBytes) expected = inlay_job_serialise (usual, NULL), next = NULL;
  InlayWindow *window = ui_open (usual, NULL);
  InlayDocument *document = inlay_window_get_document (window);
  g_autoptr (InlayJob) offered = NULL;

  gtk_widget_grab_focus (view_of (window));
  ui_keys ("s");
  hold (window, (InlaySurfacePoint){ 80, 20 }, (InlaySurfacePoint){ 400, 200 });
  ui_type ("1234x567\n");
  release (window);
  UI_WAIT (has_stock_of_length (window, 1234));
  ui_keys ("n");
  drag (window, on_sheet (window, 0, 100, 100), on_sheet (window, 0, 500, 400));
  UI_WAIT (inlay_document_get_job (document)->pieces->len == 1);

  ui_keys ("ctrl+n");
  ui_answer ("Discard");
  UI_WAIT (inlay_document_get_job (document)->pieces->len == 0);
  next = inlay_job_serialise (inlay_document_get_job (document), NULL);
  g_assert_true (g_bytes_equal (next, expected));
  offered = inlay_remembered_stock (INLAY_GOAL_CHEAPEST_STOCK);
  for (guint row = 0; row < offered->stock->len; row++)
    g_assert_cmpint (inlay_job_stock (offered, row)->length, !=, 1234 * MM);
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/canvas/draw-and-optimize", test_draw_and_optimize);
  g_test_add_func ("/canvas/discarded-drawing-stays-away", test_discarded_drawing_stays_away);
  g_test_add_func ("/canvas/spread-points-in-a-polygon", test_spread_points_in_a_polygon);
  g_test_add_func ("/canvas/rearrange-pin-and-optimize", test_rearrange_pin_and_optimize);
  g_test_add_data_func ("/canvas/defect-on-unlimited-stock", GUINT_TO_POINTER (INLAY_UNLIMITED),
                        test_defect_belongs_to_one_sheet);
  g_test_add_data_func ("/canvas/defect-on-counted-stock", GUINT_TO_POINTER (3),
                        test_defect_belongs_to_one_sheet);
  g_test_add_func ("/canvas/rearrange-by-keys", test_rearrange_by_keys);
  g_test_add_func ("/canvas/wheel-menu-and-bad-number", test_wheel_menu_and_bad_number);
  g_test_add_func ("/canvas/bars-and-outlines-by-hand", test_bars_and_outlines_by_hand);
  g_test_add_func ("/canvas/bars-are-optimized", test_bars_are_optimized);
  g_test_add_func ("/canvas/narrow-toolbar", test_narrow_toolbar);
  g_test_add_func ("/canvas/draw-shapes-and-nest", test_draw_shapes_and_nest);
  g_test_add_func ("/canvas/notices-wait-for-the-first-search",
                   test_notices_wait_for_the_first_search);
  return ui_run ();
}
