#include "io/support/list-case.h"

char *
doubts_from_source (const InlaySource *source, const InlayImportOptions *options)
{
  g_autoptr (InlayImportResult) reading = inlay_import_result_new (source, options, NULL);
  GString *text = g_string_new (NULL);

  g_assert_nonnull (reading);
  for (guint i = 0; i < reading->doubts->len; i++)
    {
      const InlayDoubt *doubt = &g_array_index (reading->doubts, InlayDoubt, i);

      if (doubt->settled_by != INLAY_SETTLED_BY_UNIT
          && doubt->settled_by != INLAY_SETTLED_BY_DECIMAL)
        g_string_append_printf (text, "%s\n", doubt->text);
    }
  return g_string_free (text, FALSE);
}

void
check_list_cases (gconstpointer cases)
{
  for (const ListCase *c = cases; c->text != NULL; c++)
    {
      g_autoptr (GBytes) bytes = g_bytes_new (c->text, strlen (c->text));
      g_autoptr (InlaySource) source = inlay_source_new (bytes, &c->options, NULL);

      g_assert_nonnull (source);

      g_autofree char *doubts = doubts_from_source (source, &c->options);

      assert_outcome (imported_from_bytes (bytes, &c->options), c->expected, c->text);
      if (c->doubt != NULL ? strstr (doubts, c->doubt) == NULL : *doubts != '\0')
        {
          g_test_message ("input:    %s\nexpected: %s\ndoubts:   %s", c->text,
                          c->doubt != NULL ? c->doubt : "no doubt", doubts);
          g_test_fail ();
        }
    }
}
