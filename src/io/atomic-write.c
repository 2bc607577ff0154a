/* g_file_replace() will not do: it writes a new file in place, and falls back to overwriting the
 * old one when the folder is read-only. */

#include "io/atomic-write.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

static gboolean
fail_with (GFile *file, int code, const char *cause, GError **error)
{
  g_autofree char *name = g_file_get_parse_name (file);
  g_autofree char *path = g_file_get_path (file);
  g_autofree char *shown = path != NULL ? g_filename_display_name (path) : g_strdup (name);

  g_set_error (error, G_IO_ERROR, code, _ ("Cannot write %s: %s"), shown, cause);
  return FALSE;
}

static gboolean
fail_with_errno (GFile *file, int number, GError **error)
{
  return fail_with (file, g_io_error_from_errno (number), g_strerror (number), error);
}

/* These return 0, or an errno. */
static int
write_all (int descriptor, GBytes *contents)
{
  gsize left;
  const char *data = g_bytes_get_data (contents, &left);

  while (left > 0)
    {
      gssize written = write (descriptor, data, left);

      if (written < 0 && errno == EINTR)
        continue;
      if (written < 0)
        return errno;
      data += written;
      left -= written;
    }
  return 0;
}

static int
write_to_device (const char *path, GBytes *contents)
{
  int descriptor = open (path, O_WRONLY | O_CLOEXEC);

  if (descriptor < 0)
    return errno;

  int failure = write_all (descriptor, contents);

  close (descriptor);
  return failure;
}

/* `old` is NULL if there is no such file yet. */
static int
write_and_rename (const char *path, const GStatBuf *old, GBytes *contents)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *draft = g_build_filename (folder, ".inlay-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (draft, O_WRONLY | O_CLOEXEC, old != NULL ? 0600 : 0666);

  if (descriptor < 0)
    return errno;

  int failure = write_all (descriptor, contents);

  if (failure == 0 && old != NULL)
    {
      /* Not every user may give a file away, and not every file system has modes. */
      if (fchown (descriptor, old->st_uid, old->st_gid) != 0)
        g_debug ("The owner of %s is not kept", path);
      fchmod (descriptor, old->st_mode & ACCESSPERMS);
      if (fsync (descriptor) != 0 && errno != EINVAL)
        failure = errno;
    }
  if (close (descriptor) != 0 && failure == 0)
    failure = errno;
  if (failure == 0 && g_rename (draft, path) != 0)
    failure = errno;
  if (failure != 0)
    g_unlink (draft);
  return failure;
}

/* A link stays a link: it is the file behind it that is replaced. */
static char *
resolve (const char *path)
{
  char *target = realpath (path, NULL);

  return target != NULL ? target : g_strdup (path);
}

gboolean
inlay_check_writable (GFile *file, GError **error)
{
  const char *path = g_file_peek_path (file);
  GStatBuf old;

  if (!g_file_is_native (file))
    return TRUE;

  gboolean exists = g_stat (path, &old) == 0;

  if (exists ? g_access (path, W_OK) != 0 : errno != ENOENT)
    return fail_with_errno (file, errno, error);
  if (exists && S_ISDIR (old.st_mode))
    return fail_with_errno (file, EISDIR, error);
  if (exists && !S_ISREG (old.st_mode))
    return TRUE;

  g_autofree char *target = resolve (path);
  g_autofree char *folder = g_path_get_dirname (target);

  return g_access (folder, W_OK) == 0 || fail_with_errno (file, errno, error);
}

static gboolean
write_remote (GFile *file, GBytes *contents, GError **error)
{
  g_autoptr (GError) cause = NULL;
  gsize size;
  const char *data = g_bytes_get_data (contents, &size);

  return g_file_replace_contents (file, size > 0 ? data : "", size, NULL, FALSE, G_FILE_CREATE_NONE,
                                  NULL, NULL, &cause)
         || fail_with (file, cause->code, cause->message, error);
}

gboolean
inlay_write_atomically (GFile *file, GBytes *contents, GError **error)
{
  if (!g_file_is_native (file))
    return write_remote (file, contents, error);
  if (!inlay_check_writable (file, error))
    return FALSE;

  g_autofree char *path = resolve (g_file_peek_path (file));
  GStatBuf old;
  gboolean exists = g_stat (path, &old) == 0;
  int failure = exists && !S_ISREG (old.st_mode)
                    ? write_to_device (path, contents)
                    : write_and_rename (path, exists ? &old : NULL, contents);

  return failure == 0 || fail_with_errno (file, failure, error);
}
