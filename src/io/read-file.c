#include "io/read-file.h"

#include <glib/gi18n.h>

#include "base/error.h"

#define MEGABYTE 1000000
#define CHUNK_SIZE 65536

gboolean
inlay_fail_in_file (GError **error, GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);
  g_autofree char *shown = g_filename_display_name (name);

  return inlay_fail_in (error, "%s", shown);
}

GBytes *
inlay_read_file (GFile *file, guint max_megabytes, GError **error)
{
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, error);
  g_autoptr (GByteArray) data = g_byte_array_new ();

  if (stream == NULL)
    return NULL;
  while (data->len <= (gsize) max_megabytes * MEGABYTE)
    {
      guint8 chunk[CHUNK_SIZE];
      gssize size = g_input_stream_read (G_INPUT_STREAM (stream), chunk, sizeof chunk, NULL, error);

      if (size == 0)
        return g_byte_array_free_to_bytes (g_steal_pointer (&data));
      if (size < 0)
        {
          inlay_fail_in_file (error, file);
          return NULL;
        }
      g_byte_array_append (data, chunk, size);
    }
  inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The file is over the limit of %u MB"), max_megabytes);
  inlay_fail_in_file (error, file);
  return NULL;
}
