/* What the libFuzzer targets share. */

#pragma once

#include <stdint.h>

#include <glib.h>

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

/* A reader gives either a result or an error that can be shown. */
static inline void
assert_one_outcome (gboolean succeeded, const GError *error)
{
  g_assert_true (succeeded == (error == NULL));
  g_assert_true (succeeded
                 || (*error->message != '\0' && g_utf8_validate (error->message, -1, NULL)));
}
