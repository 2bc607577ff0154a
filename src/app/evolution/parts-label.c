#include "app/evolution/parts-label.h"

#define SEPARATOR " · "

/* Each part keeps the dot after it. A text of one part is a sentence, and may break anywhere. */
static PangoAttrList *
forbid_breaks_in_parts (const char *text)
{
  g_auto (GStrv) parts = g_strsplit (text, SEPARATOR, -1);
  PangoAttrList *attributes = pango_attr_list_new ();
  guint n_parts = g_strv_length (parts), start = 0;

  for (guint i = 0; n_parts > 1 && i < n_parts; i++)
    {
      PangoAttribute *whole = pango_attr_allow_breaks_new (FALSE);

      whole->start_index = start;
      start += strlen (parts[i]) + strlen (SEPARATOR);
      whole->end_index = start - strlen (" ");
      pango_attr_list_insert (attributes, whole);
    }
  return attributes;
}

void
inlay_label_set_parts (GtkLabel *label, const char *text)
{
  if (g_str_equal (text, gtk_label_get_text (label)))
    return;

  g_autoptr (PangoAttrList) attributes = forbid_breaks_in_parts (text);

  gtk_label_set_text (label, text);
  gtk_label_set_attributes (label, attributes);
  gtk_widget_set_tooltip_text (GTK_WIDGET (label), text);
}
