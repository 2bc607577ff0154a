/* The stop rule: the only part of a search that reads the clock. */

#pragma once

#include <gio/gio.h>

typedef struct
{
  gint64 deadline;           /* on the clock of g_get_monotonic_time(); 0 for none */
  GCancellable *cancellable; /* may be NULL */
} InlayStop;

/* Costs some 30 ns. Poll it at least once a millisecond. */
gboolean inlay_stop_reached (const InlayStop *stop);
