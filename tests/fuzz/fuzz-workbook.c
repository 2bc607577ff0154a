/* A mutated archive rarely gets past its checksums, so an input that is no archive is made into
 * one: form feeds part its paths and their contents. */

#include "fuzz/import-checks.h"
#include "io/import/workbook/workbook.h"
#include "io/support/zip.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autofree char *text = g_strndup ((const char *) data, size);
  g_auto (GStrv) parts = g_strsplit (text != NULL ? text : "", "\f", -1);
  g_autoptr (GBytes) archive = inlay_is_workbook (bytes)
                                   ? g_bytes_ref (bytes)
                                   : zip_new ((const char *const *) parts, FALSE);

  check_import (archive, INLAY_LIST_PIECES);
  return 0;
}
