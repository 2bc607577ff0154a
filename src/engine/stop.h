/* The stop rule: the only part of a search that reads the clock. */

#pragma once

#include <gio/gio.h>

typedef struct
{
  gint64 deadline;           /* This is a time of g_get_monotonic_time(), or 0 for none. */
  GCancellable *cancellable; /* It may be NULL. */
} InlayStop;

/* Returns TRUE if the search must stop. It costs some 30 ns; call it at least once a millisecond.
 */
gboolean inlay_stop_reached (const InlayStop *stop);
