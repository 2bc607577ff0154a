/* Threads that share out numbered tasks and meet when all are done. */

#pragma once

#include <glib.h>

typedef struct InlayThreadPool InlayThreadPool;
typedef void (*InlayTaskFunc) (gpointer data, guint task);

/* `n_threads` counts the caller's. The others start when there is first work for them. */
InlayThreadPool *inlay_thread_pool_new (guint n_threads);
void inlay_thread_pool_free (InlayThreadPool *pool);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayThreadPool, inlay_thread_pool_free)

void inlay_thread_pool_run (InlayThreadPool *pool, guint n_tasks, InlayTaskFunc func,
                            gpointer data);
