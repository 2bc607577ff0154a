#include "io/support/zip.h"

#include <archive.h>
#include <archive_entry.h>

static la_ssize_t
append (struct archive *archive, void *bytes, const void *block, size_t size)
{
  g_byte_array_append (bytes, block, (guint) size);
  return (la_ssize_t) size;
}

GBytes *
zip_new (const char *const *parts, gboolean compressed)
{
  GByteArray *bytes = g_byte_array_new ();
  struct archive *archive = archive_write_new ();

  archive_write_set_format_zip (archive);
  archive_write_set_options (archive, compressed ? "compression-level=1" : "compression=store");
  archive_write_set_bytes_per_block (archive, 0);
  archive_write_open (archive, bytes, NULL, append, NULL);
  for (; parts[0] != NULL && parts[1] != NULL; parts += 2)
    {
      struct archive_entry *entry = archive_entry_new ();

      /* An empty path would make the writer give up. */
      archive_entry_set_pathname (entry, *parts[0] != '\0' ? parts[0] : "unnamed");
      archive_entry_set_filetype (entry, AE_IFREG);
      archive_entry_set_size (entry, (la_int64_t) strlen (parts[1]));
      archive_write_header (archive, entry);
      archive_write_data (archive, parts[1], strlen (parts[1]));
      archive_entry_free (entry);
    }
  archive_write_free (archive);
  return g_byte_array_free_to_bytes (bytes);
}
