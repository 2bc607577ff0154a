/* The program is linked with --wrap=write, so that a write can go wrong halfway, and with
 * --wrap=fsync, to see what is synced. */

#include <errno.h>
#include <glib/gstdio.h>
#include <grp.h>
#include <sys/wait.h>

#include "io/atomic-write.h"

#define OLD "the old content"
#define NEW "the new content, which is longer"
#define NOBODY 65534
#define COLLEAGUE 4321
#define TEAM 4322

typedef struct
{
  char *folder, *path;
} Fixture;

static enum { WORKS, FILLS_UP, IS_FULL, KILLS, TRICKLES } disk;

ssize_t __real_write (int descriptor, const void *data, size_t size);
ssize_t __wrap_write (int descriptor, const void *data, size_t size);

ssize_t
__wrap_write (int descriptor, const void *data, size_t size)
{
  if (disk == IS_FULL)
    {
      errno = ENOSPC;
      return -1;
    }

  ssize_t written = __real_write (descriptor, data, disk == WORKS ? size : 1);

  if (disk == KILLS)
    (void) raise (SIGKILL);
  if (disk == FILLS_UP)
    disk = IS_FULL;
  return written;
}

static guint n_files_synced, n_folders_synced;

int __real_fsync (int descriptor);
int __wrap_fsync (int descriptor);

int
__wrap_fsync (int descriptor)
{
  GStatBuf status;

  g_assert_no_errno (fstat (descriptor, &status));
  n_files_synced += S_ISREG (status.st_mode);
  n_folders_synced += S_ISDIR (status.st_mode);
  return __real_fsync (descriptor);
}

static void
set_up (Fixture *fixture, gconstpointer unused)
{
  disk = WORKS;
  fixture->folder = g_dir_make_tmp ("inlay-XXXXXX", NULL);
  fixture->path = g_build_filename (fixture->folder, "my job \xff.inlay", NULL);
  g_assert_true (g_file_set_contents (fixture->path, OLD, -1, NULL));
}

static guint
remove_files (const char *folder)
{
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  guint n_files = 0;

  for (const char *name; (name = g_dir_read_name (entries)) != NULL; n_files++)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      g_assert_no_errno (g_remove (path));
    }
  return n_files;
}

static void
tear_down (Fixture *fixture, gconstpointer unused)
{
  g_chmod (fixture->folder, 0700);
  remove_files (fixture->folder);
  g_rmdir (fixture->folder);
  g_free (fixture->folder);
  g_free (fixture->path);
}

static gboolean
write_new (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = g_bytes_new_static (NEW, strlen (NEW));

  return inlay_write_atomically (file, bytes, error);
}

static void
assert_content (const char *path, const char *expected)
{
  g_autofree char *content = NULL;

  g_assert_true (g_file_get_contents (path, &content, NULL, NULL));
  g_assert_cmpstr (content, ==, expected);
}

static void
test_keeps_link_and_mode (Fixture *fixture, gconstpointer unused)
{
  g_autofree char *link = g_build_filename (fixture->folder, "link", NULL);
  GStatBuf status;

  g_assert_no_errno (symlink (fixture->path, link));
  g_chmod (fixture->path, 0640);
  disk = TRICKLES;
  g_assert_true (write_new (link, NULL));
  assert_content (fixture->path, NEW);
  g_assert_true (g_file_test (link, G_FILE_TEST_IS_SYMLINK));
  g_stat (fixture->path, &status);
  g_assert_cmpuint (status.st_mode & ACCESSPERMS, ==, 0640);
  g_assert_cmpuint (remove_files (fixture->folder), ==, 2);
}

static void
test_full_disk (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (GError) error = NULL;

  disk = FILLS_UP;
  g_assert_false (write_new (fixture->path, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NO_SPACE);
  g_assert_true (g_str_has_suffix (error->message, "my job \ufffd.inlay: No space left on device"));
  assert_content (fixture->path, OLD);
  g_assert_cmpuint (remove_files (fixture->folder), ==, 1);
}

static int
wait_for (pid_t child)
{
  int status = 0;

  g_assert_cmpint (waitpid (child, &status, 0), ==, child);
  return status;
}

static void
test_killed_halfway (Fixture *fixture, gconstpointer unused)
{
  pid_t child = fork ();

  if (child == 0)
    {
      disk = KILLS;
      _exit (write_new (fixture->path, NULL));
    }
  g_assert_cmpint (WTERMSIG (wait_for (child)), ==, SIGKILL);
  assert_content (fixture->path, OLD);
}

static void
test_read_only_folder (Fixture *fixture, gconstpointer unused)
{
  g_chmod (fixture->path, 0666);
  g_chmod (fixture->folder, 0555);

  pid_t child = fork ();

  if (child == 0)
    {
      GError *error = NULL;

      /* Root may write anywhere. */
      if (getuid () == 0)
        g_assert_no_errno (setuid (NOBODY));
      write_new (fixture->path, &error);
      _exit (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED));
    }
  g_assert_cmpint (wait_for (child), ==, 0);
  assert_content (fixture->path, OLD);
}

static void
test_keeps_group (Fixture *fixture, gconstpointer unused)
{
  GStatBuf status;

  if (chown (fixture->path, COLLEAGUE, TEAM) != 0)
    {
      g_test_skip ("Only root can set up another user's file");
      return;
    }
  g_chmod (fixture->path, 0660);
  g_chmod (fixture->folder, 0777);

  pid_t child = fork ();

  if (child == 0)
    {
      g_assert_no_errno (setgroups (1, (const gid_t[]){ TEAM }));
      g_assert_no_errno (setgid (NOBODY));
      g_assert_no_errno (setuid (NOBODY));
      _exit (!write_new (fixture->path, NULL));
    }
  g_assert_cmpint (wait_for (child), ==, 0);
  assert_content (fixture->path, NEW);
  g_assert_no_errno (g_stat (fixture->path, &status));
  g_assert_cmpuint (status.st_gid, ==, TEAM);
  g_assert_cmpuint (status.st_mode & ACCESSPERMS, ==, 0660);
}

static void
test_syncs_new_file (Fixture *fixture, gconstpointer unused)
{
  g_assert_no_errno (g_remove (fixture->path));
  n_files_synced = n_folders_synced = 0;
  g_assert_true (write_new (fixture->path, NULL));
  g_assert_cmpuint (n_files_synced, ==, 1);
  g_assert_cmpuint (n_folders_synced, ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  /* A forked child could not use the threads of a connection to GVfs. */
  g_setenv ("GIO_USE_VFS", "local", TRUE);
  g_test_add ("/atomic-write/keeps-link-and-mode", Fixture, NULL, set_up, test_keeps_link_and_mode,
              tear_down);
  g_test_add ("/atomic-write/full-disk", Fixture, NULL, set_up, test_full_disk, tear_down);
  g_test_add ("/atomic-write/killed-halfway", Fixture, NULL, set_up, test_killed_halfway,
              tear_down);
  g_test_add ("/atomic-write/read-only-folder", Fixture, NULL, set_up, test_read_only_folder,
              tear_down);
  g_test_add ("/atomic-write/keeps-group", Fixture, NULL, set_up, test_keeps_group, tear_down);
  g_test_add ("/atomic-write/syncs-new-file", Fixture, NULL, set_up, test_syncs_new_file,
              tear_down);
  return g_test_run ();
}
