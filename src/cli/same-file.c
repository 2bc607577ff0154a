#include "cli/same-file.h"

#include <glib/gstdio.h>

static gboolean
is_same_node (const char *one, const char *other, mode_t type)
{
  GStatBuf a, b;

  return g_stat (one, &a) == 0 && g_stat (other, &b) == 0 && (a.st_mode & S_IFMT) == type
         && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

gboolean
inlay_is_same_file (const char *one, const char *other)
{
  if (g_file_test (one, G_FILE_TEST_EXISTS))
    return is_same_node (one, other, S_IFREG);

  g_autofree char *one_name = g_path_get_basename (one);
  g_autofree char *other_name = g_path_get_basename (other);
  g_autofree char *one_folder = g_path_get_dirname (one);
  g_autofree char *other_folder = g_path_get_dirname (other);

  return g_str_equal (one_name, other_name) && is_same_node (one_folder, other_folder, S_IFDIR);
}
