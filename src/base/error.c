#include "base/error.h"

GQuark
inlay_error_quark (void)
{
  return g_quark_from_static_string ("inlay-error");
}

gboolean
inlay_fail (GError **error, InlayError code, const char *format, ...)
{
  va_list arguments;

  if (error == NULL)
    return FALSE;
  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (INLAY_ERROR, code, format, arguments));
  va_end (arguments);
  return FALSE;
}

gboolean
inlay_fail_in (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *place = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_prefix_error (error, "%s: ", place);
  return FALSE;
}
