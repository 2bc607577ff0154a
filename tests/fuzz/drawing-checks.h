/* What the fuzzers of both kinds of drawing check. */

#pragma once

#include "fuzz/fuzz.h"
#include "io/drawing/found.h"

/* A drawing gives either sound parts or an error that can be shown. */
static inline void
check_drawing (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayFoundParts) found =
      find_in_bytes (bytes, size % 8 == 0 ? "mm" : NULL, NULL, &error);

  assert_one_outcome (found != NULL, error);
  for (guint i = 0; found != NULL && i < found->doubts->len; i++)
    g_assert_true (g_utf8_validate (found->doubts->pdata[i], -1, NULL));
}
