#include "io/import/workbook/ods-styles.h"

/* Real styles inherit over a few steps, and a damaged file may have a cycle. */
#define MAX_ANCESTORS 16

struct _InlayOdsStyles
{
  GHashTable *formats;     /* This maps a data style's name to its InlayNumberFormat. */
  GHashTable *data_styles; /* This maps a cell style's name to that of its data style. */
  GHashTable *parents;     /* This maps a cell style's name to that of its parent. */
  GHashTable *hidden;      /* This set holds the names of the styles that hide a worksheet. */

  char *name;               /* This names the style that is being read. */
  InlayNumberFormat format; /* This belongs to the data style that is being read. */
  GString *literal;         /* This is the literal text of that format. */
  gboolean in_literal;
};

static GHashTable *
new_name_table (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
}

InlayOdsStyles *
inlay_ods_styles_new (void)
{
  InlayOdsStyles *styles = g_new0 (InlayOdsStyles, 1);

  styles->formats = new_name_table ();
  styles->data_styles = new_name_table ();
  styles->parents = new_name_table ();
  styles->hidden = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  styles->literal = g_string_new (NULL);
  return styles;
}

void
inlay_ods_styles_free (InlayOdsStyles *styles)
{
  g_hash_table_unref (styles->formats);
  g_hash_table_unref (styles->data_styles);
  g_hash_table_unref (styles->parents);
  g_hash_table_unref (styles->hidden);
  g_string_free (styles->literal, TRUE);
  g_free (styles->name);
  g_free (styles);
}

static void
note_link (GHashTable *links, const char *from, const char *to)
{
  if (from != NULL && to != NULL)
    g_hash_table_replace (links, g_strdup (from), g_strdup (to));
}

static void
started (GMarkupParseContext *context, const char *element, const char **names, const char **values,
         gpointer data, GError **error)
{
  InlayOdsStyles *styles = data;
  const char *divisor = inlay_xml_attribute (names, values, "display-factor");

  if (inlay_xml_is (element, "style") || inlay_xml_is (element, "number-style"))
    {
      g_free (styles->name);
      styles->name = g_strdup (inlay_xml_attribute (names, values, "name"));
      styles->format = (InlayNumberFormat){ 0 };
      g_string_truncate (styles->literal, 0);
      note_link (styles->data_styles, styles->name,
                 inlay_xml_attribute (names, values, "data-style-name"));
      note_link (styles->parents, styles->name,
                 inlay_xml_attribute (names, values, "parent-style-name"));
    }
  else if (inlay_xml_is (element, "table-properties") && styles->name != NULL
           && g_strcmp0 (inlay_xml_attribute (names, values, "display"), "false") == 0)
    g_hash_table_add (styles->hidden, g_steal_pointer (&styles->name));
  else if (inlay_xml_is (element, "fraction"))
    styles->format.fraction = TRUE;
  else if (divisor != NULL)
    styles->format.divisor = g_ascii_strtod (divisor, NULL);
  styles->in_literal = inlay_xml_is (element, "text");
}

static void
ended (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  InlayOdsStyles *styles = data;

  styles->in_literal = FALSE;
  if (!inlay_xml_is (element, "number-style") || styles->name == NULL)
    return;
  styles->format.unit = inlay_number_format_unit (styles->literal->str);
  g_hash_table_replace (styles->formats, g_steal_pointer (&styles->name),
                        g_memdup2 (&styles->format, sizeof styles->format));
}

static void
text_found (GMarkupParseContext *context, const char *text, gsize size, gpointer data,
            GError **error)
{
  InlayOdsStyles *styles = data;

  if (styles->in_literal)
    g_string_append_len (styles->literal, text, (gssize) size);
}

const GMarkupParser inlay_ods_styles_parser = { started, ended, text_found };

const InlayNumberFormat *
inlay_ods_styles_format (const InlayOdsStyles *styles, const char *name)
{
  for (guint i = 0; name != NULL && i < MAX_ANCESTORS; i++)
    {
      const char *data_style = g_hash_table_lookup (styles->data_styles, name);

      if (data_style != NULL)
        return g_hash_table_lookup (styles->formats, data_style);
      name = g_hash_table_lookup (styles->parents, name);
    }
  return NULL;
}

gboolean
inlay_ods_styles_hide_sheet (const InlayOdsStyles *styles, const char *name)
{
  return g_hash_table_contains (styles->hidden, name);
}
