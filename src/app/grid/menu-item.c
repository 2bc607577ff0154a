#include "app/grid/menu-item.h"

#include "base/length-format.h"

/* A longer name is cut short, so that the menu stays within the window. */
#define MAX_LABEL_CHARS 60

void
inlay_menu_add_plain (GMenu *menu, const char *label, const char *action, GVariant *target)
{
  g_autoptr (GString) escaped = g_string_new (label);
  g_autoptr (GMenuItem) item = NULL;

  if (g_utf8_strlen (label, -1) > MAX_LABEL_CHARS)
    {
      g_string_truncate (escaped, g_utf8_offset_to_pointer (label, MAX_LABEL_CHARS) - label);
      g_string_append (escaped, "…");
    }
  g_string_replace (escaped, "_", "__", 0);
  item = g_menu_item_new (g_strdelimit (escaped->str, "\r\n", ' '), NULL);
  g_menu_item_set_action_and_target_value (item, action, target);
  g_menu_append_item (menu, item);
}

void
inlay_menu_add_suggestions (GMenu *menu, const InlayField *field, const InlayJob *job,
                            const char *action)
{
  g_autoptr (GArray) values = inlay_field_suggestions (field, job);

  for (guint i = 0; i < values->len; i++)
    {
      const InlayValue *value = &g_array_index (values, InlayValue, i);
      g_autofree char *text = inlay_field_to_text (field, job, value);
      g_autofree char *thickness = inlay_length_format_with_unit (value->length, job->unit);
      g_autofree char *label =
          g_strjoin (" ", value->text, value->length > 0 ? thickness : NULL, NULL);

      inlay_menu_add_plain (menu, label, action, g_variant_new_string (text));
    }
}
