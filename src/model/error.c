#include "model/error.h"

GQuark
inlay_error_quark (void)
{
  return g_quark_from_static_string ("inlay-error");
}
