#include "cli/progress.h"

#include <glib/gi18n.h>
#include <math.h>

#include "cli/console.h"
#include "text/objective.h"

/* The line changes this often, which is still slow enough to read. */
#define REDRAW_INTERVAL (100 * G_TIME_SPAN_MILLISECOND)

InlayProgressReporter
inlay_progress_reporter (const InlayJob *job, gboolean with_history)
{
  return (InlayProgressReporter){
    .job = job,
    .on_terminal = inlay_console_has_status_line (),
    .history = with_history ? g_string_new ("generation,evaluations,best,mean,diversity\n") : NULL,
  };
}

static void
add_to_history (GString *history, const InlayProgress *progress)
{
  const double figures[] = { progress->best, progress->mean, progress->diversity };
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (history, "%" G_GUINT64_FORMAT ",%" G_GUINT64_FORMAT, progress->generation,
                          progress->evaluations);
  for (guint i = 0; i < G_N_ELEMENTS (figures); i++)
    g_string_append_printf (
        history, ",%s",
        isfinite (figures[i]) ? g_ascii_formatd (text, sizeof text, "%.12g", figures[i]) : "");
  g_string_append_c (history, '\n');
}

static void
show (const InlayJob *job, const InlayProgress *progress)
{
  g_autofree char *best = inlay_describe_objective (job, progress->best);
  g_autofree char *line =
      g_strdup_printf (_ ("Generation %lu · best: %s · Ctrl-C stops and keeps it"),
                       (gulong) progress->generation, best);

  inlay_console_show_status (line);
}

void
inlay_progress_reporter_update (InlayProgressReporter *reporter, const InlayRun *run)
{
  gint64 now = g_get_monotonic_time ();
  gboolean redraw = reporter->on_terminal && now - reporter->shown_at >= REDRAW_INTERVAL;

  if (!redraw && reporter->history == NULL)
    return;

  InlayProgress progress = inlay_run_get_progress (run);

  if (reporter->history != NULL)
    add_to_history (reporter->history, &progress);
  if (redraw)
    {
      show (reporter->job, &progress);
      reporter->shown_at = now;
    }
}

GBytes *
inlay_progress_reporter_finish (InlayProgressReporter *reporter)
{
  if (reporter->shown_at != 0)
    inlay_console_show_status (NULL);
  return reporter->history != NULL ? g_string_free_to_bytes (g_steal_pointer (&reporter->history))
                                   : NULL;
}
