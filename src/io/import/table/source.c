/* Turns a file's bytes into its tables. */

#include <glib/gi18n.h>

#include "io/import/lines/lines.h"
#include "io/import/result.h"
#include "io/import/table/text.h"
#include "io/import/workbook/workbook.h"
#include "io/text-decode.h"

static const struct
{
  const char *name;
  char separator;
} separators[] = {
  { "comma", ',' },
  { "semicolon", ';' },
  { "tab", '\t' },
  { "bar", '|' },
  { "spaces", INLAY_SEPARATOR_SPACES },
};

void
inlay_source_free (InlaySource *source)
{
  g_clear_pointer (&source->tables, g_ptr_array_unref);
  g_free (source->encoding);
  g_free (source);
}

static gboolean
starts_with (GBytes *bytes, const char *magic)
{
  return g_bytes_get_size (bytes) >= strlen (magic)
         && memcmp (g_bytes_get_data (bytes, NULL), magic, strlen (magic)) == 0;
}

/* Some programs save a web page or XML and call it .xls. */
static gboolean
is_markup (const char *text)
{
  static const char *const openings[] = { "<?xml", "<html", "<!doctype", "<table" };

  text += strspn (text, " \t\r\n");
  for (gsize i = 0; i < G_N_ELEMENTS (openings); i++)
    if (g_ascii_strncasecmp (text, openings[i], strlen (openings[i])) == 0)
      return TRUE;
  return FALSE;
}

static gboolean
choose_separator (const char *text, const char *name, char *separator, GError **error)
{
  if (name == NULL)
    {
      *separator = inlay_table_find_separator (text);
      return TRUE;
    }
  for (gsize i = 0; i < G_N_ELEMENTS (separators); i++)
    if (g_str_equal (name, separators[i].name))
      {
        *separator = separators[i].separator;
        return TRUE;
      }

  g_autofree char *valid = g_utf8_make_valid (name, -1);

  return inlay_fail (error, INLAY_ERROR_SETTING,
                     _ ("“%s” is not a separator. Choose from: comma, semicolon, tab, bar, spaces"),
                     valid);
}

static gboolean
read_text (InlaySource *source, GBytes *bytes, const InlayImportOptions *options, GError **error)
{
  g_autofree char *text = inlay_text_decode (bytes, options->encoding, &source->encoding, error);
  char separator = 0;

  if (text == NULL || !choose_separator (text, options->separator, &separator, error))
    return FALSE;
  if (is_markup (text))
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("This is a web page or an XML file. Open it in a spreadsheet and save it "
                          "as .xlsx, .ods or CSV"));

  InlayTable *table = separator == INLAY_SEPARATOR_LINES
                          ? inlay_table_from_lines (text, error)
                          : inlay_table_from_text (text, separator, error);

  if (table == NULL)
    return FALSE;
  source->tables = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_table_free);
  g_ptr_array_add (source->tables, table);
  return TRUE;
}

InlaySource *
inlay_source_new (GBytes *bytes, const InlayImportOptions *options, GError **error)
{
  g_autoptr (InlaySource) source = g_new0 (InlaySource, 1);

  if (!inlay_table_check_size (0, g_bytes_get_size (bytes), error))
    return NULL;
  if (starts_with (bytes, "\xD0\xCF\x11\xE0"))
    inlay_fail (error, INLAY_ERROR_INPUT,
                _ ("This is an old .xls workbook, or one with a password. In the spreadsheet, use "
                   "Save As and choose .xlsx, .ods or CSV, without a password"));
  else if (starts_with (bytes, "%PDF-"))
    inlay_fail (error, INLAY_ERROR_INPUT,
                _ ("This is a PDF. Export the list as CSV, .xlsx or .ods instead"));
  else if (inlay_is_workbook (bytes))
    source->tables = inlay_workbook_read (bytes, error);
  else
    read_text (source, bytes, options, error);
  return source->tables != NULL ? g_steal_pointer (&source) : NULL;
}
