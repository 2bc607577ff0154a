/* g_file_replace() will not do: it writes a new file in place, and falls back to overwriting the
 * old one when the folder is read-only. */

#include "io/atomic-write.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <poll.h>

#include "io/links.h"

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

      /* An inherited descriptor may be set not to block. */
      if (written < 0 && errno == EAGAIN
          && poll (&(struct pollfd){ descriptor, POLLOUT }, 1, -1) > 0)
        continue;
      if (written < 0 && errno == EINTR)
        continue;
      if (written < 0)
        return errno;
      data += written;
      left -= written;
    }
  return 0;
}

/* This is for a device, a pipe, or a file that another process is writing. */
static int
write_in_place (const char *path, GBytes *contents)
{
  int descriptor = open (path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);

  if (descriptor < 0)
    return errno;

  int failure = write_all (descriptor, contents);

  close (descriptor);
  return failure;
}

/* Only root may give a file away, but anyone may give it one of their own groups. Not every file
 * system has owners and modes, so a failure does not stop the write. */
static void
copy_permissions (int descriptor, const GStatBuf *old)
{
  if (fchown (descriptor, old->st_uid, old->st_gid) != 0
      && fchown (descriptor, (uid_t) -1, old->st_gid) != 0)
    g_debug ("Neither the owner nor the group is kept: %s", g_strerror (errno));
  fchmod (descriptor, old->st_mode & ACCESSPERMS);
}

/* A new name survives a power cut only once its folder is on the disk. Not every folder can be
 * opened or synced, so only a fault of the disk counts as a failure. */
static int
sync_folder (const char *folder)
{
  int descriptor = open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

  if (descriptor < 0)
    return 0;

  int failure = fsync (descriptor) != 0 && (errno == EIO || errno == ENOSPC) ? errno : 0;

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
    copy_permissions (descriptor, old);
  if (failure == 0 && fsync (descriptor) != 0 && errno != EINVAL)
    failure = errno;
  if (close (descriptor) != 0 && failure == 0)
    failure = errno;
  if (failure == 0 && g_rename (draft, path) != 0)
    failure = errno;
  if (failure != 0)
    g_unlink (draft);
  return failure != 0 ? failure : sync_folder (folder);
}

/* A descriptor that closes on exec was not handed to this process: a library opened it. */
static gboolean
is_inherited_for_writing (int descriptor)
{
  int flags = fcntl (descriptor, F_GETFL);

  return flags >= 0 && (flags & O_ACCMODE) != O_RDONLY
         && (fcntl (descriptor, F_GETFD) & FD_CLOEXEC) == 0;
}

/* `target` is the end of any chain of links, so a link stays a link. */
static int
write_target (const char *target, GBytes *contents)
{
  int descriptor = inlay_own_descriptor (target);
  GStatBuf old;

  /* Opening it anew would lose its place in a file that the shell has redirected it to. */
  if (descriptor >= 0)
    return write_all (descriptor, contents);
  if (g_stat (target, &old) != 0)
    return write_and_rename (target, NULL, contents);
  if (!S_ISREG (old.st_mode) || inlay_is_descriptor_path (target))
    return write_in_place (target, contents);
  return write_and_rename (target, &old, contents);
}

gboolean
inlay_check_writable (GFile *file, GError **error)
{
  const char *path = g_file_peek_path (file);
  GStatBuf old;

  if (!g_file_is_native (file))
    return TRUE;

  g_autofree char *target = inlay_follow_links (path);
  int descriptor = inlay_own_descriptor (target);

  if (descriptor >= 0)
    return is_inherited_for_writing (descriptor) || fail_with_errno (file, EBADF, error);

  /* The system reports a loop here, and also a link that it forbids this user to follow. */
  gboolean exists = g_stat (path, &old) == 0;

  if (exists ? g_access (path, W_OK) != 0 : errno != ENOENT)
    return fail_with_errno (file, errno, error);
  if (exists && S_ISDIR (old.st_mode))
    return fail_with_errno (file, EISDIR, error);
  if (exists && (!S_ISREG (old.st_mode) || inlay_is_descriptor_path (target)))
    return TRUE;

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

  g_autofree char *target = inlay_follow_links (g_file_peek_path (file));
  int failure = write_target (target, contents);

  return failure == 0 || fail_with_errno (file, failure, error);
}
