#include "cli/same-file.h"

#include <glib/gstdio.h>
#include <unistd.h>

#include "io/links.h"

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

  g_autofree char *one_target = inlay_follow_links (one);
  g_autofree char *other_target = inlay_follow_links (other);
  g_autofree char *one_name = g_path_get_basename (one_target);
  g_autofree char *other_name = g_path_get_basename (other_target);
  g_autofree char *one_folder = g_path_get_dirname (one_target);
  g_autofree char *other_folder = g_path_get_dirname (other_target);

  return g_str_equal (one_name, other_name) && is_same_node (one_folder, other_folder, S_IFDIR);
}

gboolean
inlay_is_standard_output (const char *path)
{
  GStatBuf named, output;

  if (g_str_equal (path, "-"))
    return TRUE;
  return g_stat (path, &named) == 0 && fstat (STDOUT_FILENO, &output) == 0
         && named.st_dev == output.st_dev && named.st_ino == output.st_ino;
}

gboolean
inlay_is_same_output (const char *one, const char *other)
{
  GStatBuf output;

  /* A terminal or /dev/null may take any number of outputs. */
  return inlay_is_same_file (one, other)
         || (inlay_is_standard_output (one) && inlay_is_standard_output (other)
             && fstat (STDOUT_FILENO, &output) == 0 && !S_ISCHR (output.st_mode));
}
