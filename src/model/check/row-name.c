#include "model/check/row-name.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/isolate.h"

gboolean
inlay_fail_in_piece (GError **error, guint row, const char *label)
{
  if (*label == '\0')
    return inlay_fail_in (error, _ ("Piece row %u"), row + 1);

  g_autofree char *name = inlay_isolate (label);

  return inlay_fail_in (error, _ ("Piece row %u (“%s”)"), row + 1, name);
}

gboolean
inlay_fail_in_stock (GError **error, guint row, const char *label)
{
  if (*label == '\0')
    return inlay_fail_in (error, _ ("Stock row %u"), row + 1);

  g_autofree char *name = inlay_isolate (label);

  return inlay_fail_in (error, _ ("Stock row %u (“%s”)"), row + 1, name);
}
