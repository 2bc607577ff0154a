/* This measures what the window costs while a search runs. It compares a frame of a large job with
 * one of a small job, and the same search with and without the window. Both use processor time,
 * which other programs disturb least. Even so, a busy machine overstates the slowdown: the window's
 * work goes by the clock, while the search gets less of each second. */

#include <time.h>

#include "app/canvas/view.h"
#include "app/support/ui.h"

#define FEW_PIECES 200
#define MANY_PIECES 5000
#define MAX_FRAME_RATIO 2.0
#define MAX_SLOWDOWN 0.15

#define N_FRAMES 180
#define SEARCH_SECONDS 10
#define SEED 1

static double
seconds_on (clockid_t clock)
{
  struct timespec now;

  clock_gettime (clock, &now);
  return now.tv_sec + now.tv_nsec * 1e-9;
}

/* No two pieces are alike, so no sheet is drawn once for many. With a choice of stock, no search
 * ends early by proving its plan best. */
static InlayJob *
make_job (guint n_pieces)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  InlayJob *job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  job->cutting.kerf = 3 * INLAY_MILLIMETRE;
  inlay_job_add_stock (job, 2800 * INLAY_MILLIMETRE, 2070 * INLAY_MILLIMETRE);
  inlay_job_add_stock (job, 2440 * INLAY_MILLIMETRE, 1220 * INLAY_MILLIMETRE);
  for (guint i = 0; i < n_pieces; i++)
    {
      g_autofree char *label = g_strdup_printf ("Part %u", i + 1);
      InlayLength length = g_rand_int_range (random, 300, 1200) * INLAY_MILLIMETRE;
      InlayLength width = g_rand_int_range (random, 150, 600) * INLAY_MILLIMETRE;

      inlay_set_text (&inlay_job_add_piece (job, length, width, 1)->label, label);
    }
  return job;
}

/* The whole plan is in view, and every frame draws all of it anew. */
static gboolean
redraw (GtkWidget *view, GdkFrameClock *clock, gpointer n_frames)
{
  inlay_canvas_view_get_state (INLAY_CANVAS_VIEW (view))->revision++;
  gtk_widget_queue_draw (view);
  return ++*(guint *) n_frames < N_FRAMES;
}

/* All that the window's thread does counts, the taking of snapshots included. */
static double
frame_seconds (guint n_pieces)
{
  g_autoptr (InlayJob) job = make_job (n_pieces);
  InlayWindow *window = ui_open (job, NULL);
  InlayDocument *document = inlay_window_get_document (window);
  GtkWidget *view = ui_find_type (window, INLAY_TYPE_CANVAS_VIEW);
  InlayCanvasState *state = inlay_canvas_view_get_state (INLAY_CANVAS_VIEW (view));
  g_autofree char *name = g_strdup_printf ("frame-%u", n_pieces);
  g_autofree guint *n_frames = g_new0 (guint, 1);
  double start, seconds;

  inlay_optimizer_keep_going (inlay_window_get_optimizer (window));
  UI_WAIT (state->scene->planned && inlay_canvas_state_progress (state) >= 1);

  start = seconds_on (CLOCK_THREAD_CPUTIME_ID);
  gtk_widget_add_tick_callback (view, redraw, n_frames, NULL);
  UI_WAIT (*n_frames == N_FRAMES);
  seconds = (seconds_on (CLOCK_THREAD_CPUTIME_ID) - start) / N_FRAMES;

  g_assert_true (inlay_document_is_running (document));
  g_print ("%4u pieces on %3u sheets: %.2f ms a frame\n", state->scene->first_in_tray,
           state->scene->sheets->len, 1000 * seconds);
  ui_screenshot (name);
  ui_close (window);
  return seconds;
}

typedef struct
{
  double processor, wall;
} Times;

static Times
times_since (Times start)
{
  return (Times){ seconds_on (CLOCK_PROCESS_CPUTIME_ID) - start.processor,
                  seconds_on (CLOCK_MONOTONIC) - start.wall };
}

static Times
search_alone (const InlayJob *job, InlayProgress *progress)
{
  InlayRunOptions options = inlay_run_options_default ();
  Times start = times_since ((Times){ 0 });
  g_autoptr (InlayRun) run = NULL;

  options.seed = SEED;
  options.generations = G_MAXINT64;
  run = inlay_run_new (job, &options, NULL);
  while (times_since (start).wall < SEARCH_SECONDS)
    g_assert_true (inlay_run_step (run));
  *progress = inlay_run_get_progress (run);
  return times_since (start);
}

static Times
search_in_window (InlayJob *job, const InlayProgress *alone)
{
  InlayWindow *window = ui_open (job, NULL);
  InlayOptimizer *optimizer = inlay_window_get_optimizer (window);
  Times start = times_since ((Times){ 0 }), times;

  inlay_optimizer_set_limits (optimizer, (InlayRunLimits){ SEED, alone->generation });
  inlay_optimizer_start (optimizer);
  UI_WAIT (!inlay_document_is_running (inlay_window_get_document (window)));
  times = times_since (start);

  g_assert_nonnull (inlay_optimizer_get_status (optimizer));
  g_assert_cmpuint (inlay_optimizer_get_status (optimizer)->progress.evaluations, ==,
                    alone->evaluations);
  ui_close (window);
  return times;
}

static void
bench_frames (void)
{
  double few = frame_seconds (FEW_PIECES), ratio = frame_seconds (MANY_PIECES) / few;

  g_print ("A frame of the large job costs %.2f times as much\n", ratio);
  if (ratio > MAX_FRAME_RATIO)
    g_test_fail ();
}

static void
bench_slowdown (void)
{
  g_autoptr (InlayJob) job = make_job (FEW_PIECES);
  InlayProgress progress;
  Times alone = search_alone (job, &progress), shown = search_in_window (job, &progress);
  double slowdown = shown.processor / alone.processor - 1;

  g_print ("%" G_GUINT64_FORMAT " generations of %d pieces\n", progress.generation, FEW_PIECES);
  g_print ("Processor: %.2f s alone, %.2f s in the window (%+.1f %%)\n", alone.processor,
           shown.processor, 100 * slowdown);
  g_print ("Clock:     %.2f s alone, %.2f s in the window (%+.1f %%)\n", alone.wall, shown.wall,
           100 * (shown.wall / alone.wall - 1));
  if (slowdown >= MAX_SLOWDOWN)
    g_test_fail ();
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", TRUE, NULL);
  g_test_add_func ("/window/frames", bench_frames);
  g_test_add_func ("/window/slowdown", bench_slowdown);
  return ui_run ();
}
