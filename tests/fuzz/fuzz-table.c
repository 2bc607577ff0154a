#include "fuzz/import-checks.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);

  check_import (bytes, size % 4 == 0 ? INLAY_LIST_STOCK : INLAY_LIST_PIECES);
  return 0;
}
