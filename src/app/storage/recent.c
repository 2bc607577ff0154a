#include "app/storage/recent.h"

#include "app/settings.h"

/* A menu shows this many at a glance. */
#define MAX_RECENT_FILES 8

void
inlay_recent_add (GFile *file)
{
  g_auto (GStrv) old = g_settings_get_strv (inlay_app_settings (), INLAY_RECENT_KEY);
  g_autofree char *uri = g_file_get_uri (file);
  const char *uris[MAX_RECENT_FILES + 1] = { uri };
  guint n = 1;

  for (guint i = 0; old[i] != NULL && n < MAX_RECENT_FILES; i++)
    if (!g_str_equal (old[i], uri))
      uris[n++] = old[i];
  g_settings_set_strv (inlay_app_settings (), INLAY_RECENT_KEY, uris);
}

GPtrArray *
inlay_recent_list (void)
{
  g_auto (GStrv) uris = g_settings_get_strv (inlay_app_settings (), INLAY_RECENT_KEY);
  GPtrArray *files = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; uris[i] != NULL; i++)
    {
      g_autoptr (GFile) file = g_file_new_for_uri (uris[i]);

      /* A query about a remote file could hang the window. */
      if (!g_file_is_native (file) || g_file_query_exists (file, NULL))
        g_ptr_array_add (files, g_steal_pointer (&file));
    }
  return files;
}

char *
inlay_file_display_name (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  return g_filename_display_name (name);
}

char *
inlay_file_display_folder (GFile *file)
{
  g_autoptr (GFile) parent = g_file_get_parent (file);
  g_autoptr (GFile) home = g_file_new_for_path (g_get_home_dir ());
  GFile *folder = parent != NULL ? parent : file;
  g_autofree char *relative = g_file_get_relative_path (home, folder);
  g_autofree char *path = NULL;

  if (g_file_equal (folder, home))
    return g_strdup ("~");
  if (relative == NULL)
    return g_file_get_parse_name (folder);
  path = g_build_filename ("~", relative, NULL);
  return g_filename_display_name (path);
}
