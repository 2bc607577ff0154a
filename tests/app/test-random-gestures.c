/* Whatever the user does on the canvas, the plan stays valid and undo brings the job back. */

#include "app/canvas/dispatch.h"
#include "app/canvas/draw/overlay.h"
#include "app/canvas/draw/picture.h"
#include "app/canvas/pointer.h"
#include "app/canvas/scene/describe.h"
#include "app/canvas/scene/handles.h"
#include "app/support/canvas.h"
#include "io/json/job-file.h"
#include "model/check/shape-rules.h"
#include "model/check/validate.h"
#include "support/random-job.h"

#define N_SEEDS 100
#define N_GESTURES 400
#define GESTURES_TO_A_FRAME 40

static guint
pick (GRand *random, guint n)
{
  return g_rand_int_range (random, 0, (int) n);
}

/* Picks a pixel, often on a piece, a corner or a handle, which chance alone would rarely hit. */
static InlaySurfacePoint
pick_pixel (const InlayCanvasState *state, GRand *random)
{
  const InlayScene *scene = state->scene;
  InlayBox focus = inlay_target_box (scene, state->focus);
  guint choice = pick (random, 6);
  InlaySurfacePoint handle;

  if (choice < 2 && scene->items->len > 0)
    return inlay_camera_to_pixel (
        &state->camera,
        inlay_box_centre (inlay_scene_item (scene, pick (random, scene->items->len))->box));
  if (choice < 2 && scene->job->region->len > 0)
    return inlay_camera_to_pixel (&state->camera,
                                  inlay_scene_corner (scene->job->region, pick (random, 99)));
  if (choice == 3 && inlay_target_turn_handle (scene, &state->camera, state->focus, &handle))
    return handle;
  if (choice == 2)
    return inlay_camera_to_pixel (&state->camera, (InlaySurfacePoint){ focus.x, focus.y });
  return (InlaySurfacePoint){ pick (random, (guint) state->width),
                              pick (random, (guint) state->height) };
}

/* Picks the select tool at least half of the time. */
static const InlayTool *
pick_tool (const InlayCanvasState *state, GRand *random)
{
  guint n_tools = 0;

  while (state->tools[n_tools] != NULL)
    n_tools++;
  return state->tools[pick (random, 2) == 0 ? 0 : pick (random, n_tools)];
}

static void
make_gesture (InlayCanvasState *state, GRand *random)
{
  InlaySurfacePoint pixel = pick_pixel (state, random);

  switch (pick (random, 20))
    {
    case 0 ... 2:
      canvas_drag (state, pixel, pick_pixel (state, random));
      break;
    case 3:
      inlay_canvas_state_press (state, pixel, pick (random, 4) == 0);
      break;
    case 4 ... 5:
      inlay_canvas_state_move (state, pixel);
      break;
    case 6:
      inlay_canvas_state_release (state, pick (random, 2) == 0);
      break;
    case 7:
      inlay_canvas_state_set_tool (state, pick_tool (state, random));
      break;
    case 8:
      (pick (random, 2) == 0 ? inlay_document_undo : inlay_document_redo) (state->document);
      break;
    case 9:
      inlay_document_select_pieces (state->document, &(guint){ pick (random, 9) },
                                    pick (random, 2));
      inlay_document_select_stock (state->document, pick (random, 4));
      break;
    case 10:
      inlay_canvas_state_resize (state, 1 + pick (random, 900), 1 + pick (random, 600));
      break;
    case 11:
      inlay_canvas_state_advance (state, g_rand_double (random));
      inlay_canvas_state_run (state, INLAY_COMMAND_FIT);
      break;
    case 12:
      canvas_click (state, pixel);
      break;
    default:
      inlay_canvas_state_run (state, pick (random, INLAY_COMMAND_ZOOM_OUT + 1));
    }
}

static void
draw (const InlayCanvasState *state, InlayPainter *painter)
{
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 300, 200);
  cairo_t *cr = cairo_create (image);

  inlay_painter_begin (painter, cr, inlay_style_get (INLAY_THEME_DARK));
  inlay_draw_picture (painter, state);
  inlay_draw_overlay (painter, state);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_destroy (image);
}

/* Returns the number of edits that were made. */
static guint
check_seed (guint32 seed, InlayPainter *painter)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (InlayPlan) first = NULL;
  g_autoptr (InlayJob) job =
      seed % 3 == 0 ? canvas_mixed_job (&first) : random_job_new (seed, seed % INLAY_N_GOALS);
  g_autoptr (InlayCanvasState) state = canvas_open (job, first);
  g_autoptr (GBytes) before = inlay_job_serialise (job, inlay_document_get_plan (state->document));
  g_autoptr (GBytes) after = NULL;
  guint n_edits = 0;

  state->animates = seed % 2 == 0;
  for (guint i = 0; i < N_GESTURES; i++)
    {
      g_autoptr (GError) error = NULL;
      const InlayPlan *plan;

      make_gesture (state, random);
      plan = inlay_document_get_plan (state->document);
      if (plan != NULL)
        inlay_plan_validate (inlay_document_get_job (state->document), plan, &error);
      g_assert_no_error (error);
      if (inlay_target_outline (state->scene, state->focus) != NULL)
        inlay_shape_validate (inlay_target_outline (state->scene, state->focus), job->unit, &error);
      g_assert_no_error (error);
      g_assert_true (state->scene->job == inlay_document_get_job (state->document));
      g_free (inlay_describe_target (state->scene, state->focus));
      if (i % GESTURES_TO_A_FRAME == 0)
        draw (state, painter);
    }

  while (inlay_document_undo (state->document))
    n_edits++;
  after = inlay_job_serialise (state->scene->job, inlay_document_get_plan (state->document));
  g_assert_true (g_bytes_equal (before, after));
  return n_edits;
}

static void
test_plans_stay_valid (void)
{
  g_autoptr (InlayPainter) painter = inlay_painter_new ();
  guint n_seeds = g_test_thorough () ? 30 * N_SEEDS : N_SEEDS, n_edits = 0;

  for (guint32 seed = 1; seed <= n_seeds; seed++)
    {
      g_test_message ("seed %u", seed);
      n_edits += check_seed (seed, painter);
    }
  g_assert_cmpuint (n_edits, >, 5 * n_seeds);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/gestures/plans-stay-valid", test_plans_stay_valid);
  return g_test_run ();
}
