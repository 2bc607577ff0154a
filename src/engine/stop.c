#include "engine/stop.h"

gboolean
inlay_stop_reached (const InlayStop *stop)
{
  return g_cancellable_is_cancelled (stop->cancellable)
         || (stop->deadline != 0 && g_get_monotonic_time () >= stop->deadline);
}
