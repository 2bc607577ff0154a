#include "engine/thread-pool.h"

/* The counters are atomic although most uses hold the lock: that is also what shows the order of
 * events to ThreadSanitizer, which cannot see into GLib's mutexes. */
struct InlayThreadPool
{
  guint n_threads;
  GPtrArray *workers;
  GMutex lock;
  GCond work_ready, work_done;

  InlayTaskFunc func;
  gpointer data;
  int n_waiting; /* No thread has taken these tasks yet. */
  int n_unfinished;
  int closing;
};

static void
do_waiting_tasks (InlayThreadPool *pool)
{
  int n_waiting;

  while ((n_waiting = g_atomic_int_get (&pool->n_waiting)) > 0)
    {
      if (!g_atomic_int_compare_and_exchange (&pool->n_waiting, n_waiting, n_waiting - 1))
        continue;
      pool->func (pool->data, n_waiting - 1);
      if (g_atomic_int_dec_and_test (&pool->n_unfinished))
        {
          g_mutex_lock (&pool->lock);
          g_cond_signal (&pool->work_done);
          g_mutex_unlock (&pool->lock);
        }
    }
}

static gpointer
run_worker (gpointer data)
{
  InlayThreadPool *pool = data;

  while (!g_atomic_int_get (&pool->closing))
    {
      do_waiting_tasks (pool);
      g_mutex_lock (&pool->lock);
      while (g_atomic_int_get (&pool->n_waiting) == 0 && !g_atomic_int_get (&pool->closing))
        g_cond_wait (&pool->work_ready, &pool->lock);
      g_mutex_unlock (&pool->lock);
    }
  return NULL;
}

static void
wake_workers (InlayThreadPool *pool)
{
  g_mutex_lock (&pool->lock);
  g_cond_broadcast (&pool->work_ready);
  g_mutex_unlock (&pool->lock);
}

static void
spawn_threads (InlayThreadPool *pool, guint n_tasks)
{
  while (pool->workers->len + 1 < MIN (pool->n_threads, n_tasks))
    {
      GThread *worker = g_thread_try_new ("inlay-island", run_worker, pool, NULL);

      /* The result is the same with fewer threads, so make do when the system has no more. */
      if (worker == NULL)
        pool->n_threads = pool->workers->len + 1;
      else
        g_ptr_array_add (pool->workers, worker);
    }
}

InlayThreadPool *
inlay_thread_pool_new (guint n_threads)
{
  InlayThreadPool *pool = g_new0 (InlayThreadPool, 1);

  pool->n_threads = n_threads;
  pool->workers = g_ptr_array_new ();
  g_mutex_init (&pool->lock);
  g_cond_init (&pool->work_ready);
  g_cond_init (&pool->work_done);
  return pool;
}

void
inlay_thread_pool_free (InlayThreadPool *pool)
{
  g_atomic_int_set (&pool->closing, TRUE);
  wake_workers (pool);
  for (guint i = 0; i < pool->workers->len; i++)
    g_thread_join (g_ptr_array_index (pool->workers, i));
  g_ptr_array_unref (pool->workers);
  g_mutex_clear (&pool->lock);
  g_cond_clear (&pool->work_ready);
  g_cond_clear (&pool->work_done);
  g_free (pool);
}

void
inlay_thread_pool_run (InlayThreadPool *pool, guint n_tasks, InlayTaskFunc func, gpointer data)
{
  spawn_threads (pool, n_tasks);
  pool->func = func;
  pool->data = data;
  g_atomic_int_set (&pool->n_unfinished, n_tasks);
  g_atomic_int_set (&pool->n_waiting, n_tasks);
  if (n_tasks > 1)
    wake_workers (pool);
  do_waiting_tasks (pool);

  g_mutex_lock (&pool->lock);
  while (g_atomic_int_get (&pool->n_unfinished) > 0)
    g_cond_wait (&pool->work_done, &pool->lock);
  g_mutex_unlock (&pool->lock);
}
