#include "base/length-format.h"
#include "base/length-parse.h"
#include "base/maxima.h"
#include "fuzz/fuzz.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_strndup (size > 0 ? (const char *) data : "", size);
  g_autoptr (GError) error = NULL;
  InlayUnit unit = (InlayUnit) (size % INLAY_N_UNITS);
  InlayLength length = 0;
  InlayLength again = 0;

  gboolean parsed = inlay_length_parse (text, unit, &length, &error);

  assert_one_outcome (parsed, error);
  if (error != NULL)
    return 0;

  g_autofree char *written = inlay_length_format_exact (length, unit);

  g_assert_cmpint (ABS (length), <=, INLAY_MAX_LENGTH);
  g_assert_true (inlay_length_parse (written, unit, &again, NULL));
  g_assert_cmpint (again, ==, length);
  return 0;
}
