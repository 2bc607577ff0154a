#include "io/support/doubts.h"

#include "io/import/result.h"

void
assert_doubts (GBytes *bytes, const InlayImportOptions *options, const char *expected)
{
  g_autoptr (InlaySource) source = inlay_source_new (bytes, options, NULL);

  g_assert_nonnull (source);

  g_autoptr (InlayImportResult) reading = inlay_import_result_new (source, options, NULL);
  g_autoptr (GString) doubts = g_string_new (NULL);

  g_assert_nonnull (reading);
  for (guint i = 0; i < reading->doubts->len; i++)
    g_string_append_printf (doubts, "%s\n", g_array_index (reading->doubts, InlayDoubt, i).text);
  if (expected == NULL ? doubts->len > 0 : strstr (doubts->str, expected) == NULL)
    g_test_fail_printf ("Expected the doubt “%s”, but got “%s”", expected != NULL ? expected : "",
                        doubts->str);
}
