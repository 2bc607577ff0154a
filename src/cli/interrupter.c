#include "cli/interrupter.h"

#include <glib-unix.h>
#include <stdatomic.h>

/* A signal this long after the first ends the process. An earlier one is ignored, because
 * timeout(1) sends each signal twice. */
#define REPEAT_TIME G_USEC_PER_SEC

struct InlayInterrupter
{
  GCancellable *cancellable;
  GMainContext *context;
  GThread *thread;
  _Atomic gint64 signalled_at; /* 0 until then */
  atomic_bool closing;
};

static gboolean
on_alarm (gpointer data)
{
  g_cancellable_cancel (((InlayInterrupter *) data)->cancellable);
  return G_SOURCE_REMOVE;
}

static gboolean
on_signal (InlayInterrupter *interrupter, int number)
{
  gint64 now = g_get_monotonic_time ();

  if (interrupter->signalled_at == 0)
    interrupter->signalled_at = now;
  else if (now - interrupter->signalled_at > REPEAT_TIME)
    {
      (void) signal (number, SIG_DFL);
      (void) raise (number);
    }
  g_cancellable_cancel (interrupter->cancellable);
  return G_SOURCE_CONTINUE;
}

static gboolean
on_interrupt (gpointer data)
{
  return on_signal (data, SIGINT);
}

static gboolean
on_terminate (gpointer data)
{
  return on_signal (data, SIGTERM);
}

static void
attach (InlayInterrupter *interrupter, GSource *source, GSourceFunc callback)
{
  g_source_set_callback (source, callback, interrupter, NULL);
  g_source_attach (source, interrupter->context);
  g_source_unref (source);
}

static gpointer
watch (gpointer data)
{
  InlayInterrupter *interrupter = data;

  while (!interrupter->closing)
    g_main_context_iteration (interrupter->context, TRUE);
  return NULL;
}

InlayInterrupter *
inlay_interrupter_new (void)
{
  InlayInterrupter *interrupter = g_new0 (InlayInterrupter, 1);

  interrupter->cancellable = g_cancellable_new ();
  interrupter->context = g_main_context_new ();
  attach (interrupter, g_unix_signal_source_new (SIGINT), on_interrupt);
  attach (interrupter, g_unix_signal_source_new (SIGTERM), on_terminate);
  interrupter->thread = g_thread_new ("interrupter", watch, interrupter);
  return interrupter;
}

void
inlay_interrupter_free (InlayInterrupter *interrupter)
{
  interrupter->closing = TRUE;
  g_main_context_wakeup (interrupter->context);
  g_thread_join (interrupter->thread);
  g_main_context_unref (interrupter->context);
  g_object_unref (interrupter->cancellable);
  g_free (interrupter);
}

GCancellable *
inlay_interrupter_get_cancellable (const InlayInterrupter *interrupter)
{
  return interrupter->cancellable;
}

void
inlay_interrupter_set_alarm (InlayInterrupter *interrupter, gint64 time)
{
  gint64 milliseconds = (time - g_get_monotonic_time ()) / G_TIME_SPAN_MILLISECOND;

  if (milliseconds <= 0)
    g_cancellable_cancel (interrupter->cancellable);
  else if (milliseconds < G_MAXUINT)
    attach (interrupter, g_timeout_source_new (milliseconds), on_alarm);
}

gboolean
inlay_interrupter_was_signalled (const InlayInterrupter *interrupter)
{
  return interrupter->signalled_at != 0;
}
