#include "engine/thread-pool.h"

/* The counters are atomic although most uses hold the lock: that is also what shows the order of
 * events to ThreadSanitizer, which cannot see into GLib's mutexes. */
struct InlayCrew
{
  guint n_threads;
  GPtrArray *helpers;
  GMutex lock;
  GCond work_ready, work_done;

  InlayTaskFunc func;
  gpointer data;
  int n_waiting; /* tasks that no thread has taken yet */
  int n_unfinished;
  int closing;
};

static void
do_waiting_tasks (InlayCrew *crew)
{
  int n_waiting;

  while ((n_waiting = g_atomic_int_get (&crew->n_waiting)) > 0)
    {
      if (!g_atomic_int_compare_and_exchange (&crew->n_waiting, n_waiting, n_waiting - 1))
        continue;
      crew->func (crew->data, n_waiting - 1);
      if (g_atomic_int_dec_and_test (&crew->n_unfinished))
        {
          g_mutex_lock (&crew->lock);
          g_cond_signal (&crew->work_done);
          g_mutex_unlock (&crew->lock);
        }
    }
}

static gpointer
help (gpointer data)
{
  InlayCrew *crew = data;

  while (!g_atomic_int_get (&crew->closing))
    {
      do_waiting_tasks (crew);
      g_mutex_lock (&crew->lock);
      while (g_atomic_int_get (&crew->n_waiting) == 0 && !g_atomic_int_get (&crew->closing))
        g_cond_wait (&crew->work_ready, &crew->lock);
      g_mutex_unlock (&crew->lock);
    }
  return NULL;
}

static void
wake_helpers (InlayCrew *crew)
{
  g_mutex_lock (&crew->lock);
  g_cond_broadcast (&crew->work_ready);
  g_mutex_unlock (&crew->lock);
}

static void
hire_helpers (InlayCrew *crew, guint n_tasks)
{
  while (crew->helpers->len + 1 < MIN (crew->n_threads, n_tasks))
    {
      GThread *helper = g_thread_try_new ("inlay-island", help, crew, NULL);

      /* The result is the same with fewer threads, so make do when the system has no more. */
      if (helper == NULL)
        crew->n_threads = crew->helpers->len + 1;
      else
        g_ptr_array_add (crew->helpers, helper);
    }
}

InlayCrew *
inlay_crew_new (guint n_threads)
{
  InlayCrew *crew = g_new0 (InlayCrew, 1);

  crew->n_threads = n_threads;
  crew->helpers = g_ptr_array_new ();
  g_mutex_init (&crew->lock);
  g_cond_init (&crew->work_ready);
  g_cond_init (&crew->work_done);
  return crew;
}

void
inlay_crew_free (InlayCrew *crew)
{
  g_atomic_int_set (&crew->closing, TRUE);
  wake_helpers (crew);
  for (guint i = 0; i < crew->helpers->len; i++)
    g_thread_join (g_ptr_array_index (crew->helpers, i));
  g_ptr_array_unref (crew->helpers);
  g_mutex_clear (&crew->lock);
  g_cond_clear (&crew->work_ready);
  g_cond_clear (&crew->work_done);
  g_free (crew);
}

void
inlay_crew_run (InlayCrew *crew, guint n_tasks, InlayTaskFunc func, gpointer data)
{
  hire_helpers (crew, n_tasks);
  crew->func = func;
  crew->data = data;
  g_atomic_int_set (&crew->n_unfinished, n_tasks);
  g_atomic_int_set (&crew->n_waiting, n_tasks);
  if (n_tasks > 1)
    wake_helpers (crew);
  do_waiting_tasks (crew);

  g_mutex_lock (&crew->lock);
  while (g_atomic_int_get (&crew->n_unfinished) > 0)
    g_cond_wait (&crew->work_done, &crew->lock);
  g_mutex_unlock (&crew->lock);
}
