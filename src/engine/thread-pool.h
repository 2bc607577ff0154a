/* Threads that share out numbered tasks and meet when all are done. */

#pragma once

#include <glib.h>

typedef struct InlayCrew InlayCrew;
typedef void (*InlayTaskFunc) (gpointer data, guint task);

/* `n_threads` counts the caller's. The others start when there is first work for them. */
InlayCrew *inlay_crew_new (guint n_threads);
void inlay_crew_free (InlayCrew *crew);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayCrew, inlay_crew_free)

void inlay_crew_run (InlayCrew *crew, guint n_tasks, InlayTaskFunc func, gpointer data);
