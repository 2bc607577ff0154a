#include "io/links.h"

#include <stdlib.h>

/* Linux gives up after this many links. */
#define MAX_LINKS 40

/* Returns NULL if the folder does not exist. */
static char *
real_folder_of (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);

  return realpath (folder, NULL);
}

gboolean
inlay_is_descriptor_path (const char *path)
{
  g_autofree char *folder = real_folder_of (path);

  return folder != NULL
         && (g_str_equal (folder, "/dev/fd") || g_pattern_match_simple ("/proc/*/fd", folder));
}

int
inlay_own_descriptor (const char *path)
{
  static const char *const own_folders[] = { "/dev/fd", "/proc/self/fd", "/proc/thread-self/fd" };
  g_autofree char *folder = real_folder_of (path);
  g_autofree char *name = g_path_get_basename (path);
  guint64 number;

  if (folder == NULL || !g_ascii_string_to_unsigned (name, 10, 0, G_MAXINT, &number, NULL))
    return -1;
  for (guint i = 0; i < G_N_ELEMENTS (own_folders); i++)
    {
      g_autofree char *own = realpath (own_folders[i], NULL);

      if (g_strcmp0 (own, folder) == 0)
        return (int) number;
    }
  return -1;
}

char *
inlay_follow_links (const char *path)
{
  char *current = g_strdup (path);

  for (guint i = 0; i < MAX_LINKS && !inlay_is_descriptor_path (current); i++)
    {
      g_autofree char *target = g_file_read_link (current, NULL);

      if (target == NULL)
        break;

      g_autofree char *folder = g_path_get_dirname (current);

      g_free (current);
      /* Any ".." is left for the system to resolve, since the folder may itself be a link. */
      current =
          g_path_is_absolute (target) ? g_strdup (target) : g_build_filename (folder, target, NULL);
    }
  return current;
}
