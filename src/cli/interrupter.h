/* Ends a search on Ctrl-C, on SIGTERM or at a set time, from a thread of its own. */

#pragma once

#include <gio/gio.h>

typedef struct InlayInterrupter InlayInterrupter;

InlayInterrupter *inlay_interrupter_new (void);
void inlay_interrupter_free (InlayInterrupter *interrupter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayInterrupter, inlay_interrupter_free)

/* Returns the cancellable that a signal or the alarm cancels. */
GCancellable *inlay_interrupter_get_cancellable (const InlayInterrupter *interrupter);
/* Cancels the search at `time`, which is on the clock of g_get_monotonic_time(). Of several alarms,
 * the earliest counts. */
void inlay_interrupter_set_alarm (InlayInterrupter *interrupter, gint64 time);
/* Tells whether a signal has arrived. The alarm does not count. */
gboolean inlay_interrupter_was_signalled (const InlayInterrupter *interrupter);
