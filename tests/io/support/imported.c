#include "io/support/imported.h"

#include <math.h>

static void
append_size (GString *text, const char *label, InlayLength length, InlayLength width,
             InlayLength thickness, InlayUnit unit)
{
  g_string_append_printf (text, "%s%s%s%.10gx%.10g", g_str_has_suffix (text->str, ":") ? " " : "; ",
                          label, *label != '\0' ? " " : "", inlay_length_in_unit (length, unit),
                          inlay_length_in_unit (width, unit));
  if (thickness != 0)
    g_string_append_printf (text, "x%.10g", inlay_length_in_unit (thickness, unit));
}

static void
append_piece (GString *text, const InlayPiece *piece, InlayUnit unit)
{
  append_size (text, piece->label, piece->length, piece->width, piece->thickness, unit);
  g_string_append_printf (text, " *%u", piece->quantity);
  if (*piece->material != '\0')
    g_string_append_printf (text, " [%s]", piece->material);
  g_string_append_printf (text, "%s%s%s", piece->rotate ? "" : " fixed",
                          piece->follows_material ? " follows" : "", piece->enabled ? "" : " off");
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    if (piece->bands[edge].name != NULL)
      g_string_append_printf (text, " %c=%s/%g", "LRBT"[edge], piece -> bands[edge].name,
                              inlay_length_in_unit (piece->bands[edge].thickness, unit));
}

static void
append_stock (GString *text, const InlayStock *stock, InlayUnit unit)
{
  append_size (text, stock->label, stock->length, stock->width, stock->thickness, unit);
  g_string_append (text, stock->is_bar ? " bar" : " stock");
  if (stock->quantity != INLAY_UNLIMITED)
    g_string_append_printf (text, " *%u", stock->quantity);
  if (*stock->material != '\0')
    g_string_append_printf (text, " [%s]", stock->material);
  if (!isnan (stock->cost))
    g_string_append_printf (text, " $%g", stock->cost);
  if (stock->trim[INLAY_EDGE_LEFT] != 0)
    g_string_append_printf (text, " trim %g",
                            inlay_length_in_unit (stock->trim[INLAY_EDGE_LEFT], unit));
}

char *
imported_from_bytes (GBytes *bytes, const InlayImportOptions *options)
{
  static const InlayImportOptions defaults = { 0 };
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayJob) job =
      inlay_import_parse (bytes, options != NULL ? options : &defaults, NULL, &error);

  if (job == NULL)
    return g_strconcat ("error: ", error->message, NULL);

  GString *text = g_string_new (inlay_unit_name (job->unit));

  g_string_append_c (text, ':');
  for (guint row = 0; row < job->pieces->len; row++)
    append_piece (text, inlay_job_piece (job, row), job->unit);
  for (guint row = 0; row < job->stock->len; row++)
    append_stock (text, inlay_job_stock (job, row), job->unit);
  return g_string_free (text, FALSE);
}

char *
imported_from_text (const char *text, const InlayImportOptions *options)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return imported_from_bytes (bytes, options);
}

void
assert_outcome (char *outcome, const char *expected, const char *input)
{
  static const char refusal[] = "error: ";
  gboolean met = g_str_has_prefix (expected, refusal)
                     ? g_str_has_prefix (outcome, refusal)
                           && strstr (outcome, expected + strlen (refusal)) != NULL
                     : g_str_equal (outcome, expected);

  if (!met)
    {
      g_test_message ("input:    %.300s\nexpected: %s\ngot:      %.300s", input, expected, outcome);
      g_test_fail ();
    }
  g_free (outcome);
}
