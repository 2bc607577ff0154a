#include "app/files/suffix.h"

#include <string.h>

GFile *
inlay_file_with_suffix (GFile *file, const char *suffix)
{
  g_autofree char *name = g_file_get_basename (file);
  g_autofree char *uri = g_file_get_uri (file);
  g_autofree char *suffixed_uri = g_strconcat (uri, suffix, NULL);
  g_autoptr (GFile) suffixed = g_file_new_for_uri (suffixed_uri);
  gboolean adds = strchr (name, '.') == NULL && !g_file_query_exists (file, NULL)
                  && !g_file_query_exists (suffixed, NULL);

  return g_object_ref (adds ? suffixed : file);
}
