/* A pool of threads that runs numbered tasks in parallel. */

#pragma once

#include <glib.h>

typedef struct InlayThreadPool InlayThreadPool;
typedef void (*InlayTaskFunc) (gpointer data, guint task);

/* `n_threads` includes the caller's thread. The others start when there is first work for them. */
InlayThreadPool *inlay_thread_pool_new (guint n_threads);
void inlay_thread_pool_free (InlayThreadPool *pool);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayThreadPool, inlay_thread_pool_free)

/* Calls `func` for each task from `n_tasks` - 1 down to 0, and returns when all are done. */
void inlay_thread_pool_run (InlayThreadPool *pool, guint n_tasks, InlayTaskFunc func,
                            gpointer data);
