#include "app/grid/menu-item.h"

#include "base/length-format.h"

/* Keeps a menu within the window whatever a name is like. */
#define LONGEST_LABEL 60

void
inlay_menu_add_plain (GMenu *menu, const char *label, const char *action, GVariant *target)
{
  g_autoptr (GString) escaped = g_string_new (label);
  g_autoptr (GMenuItem) item = NULL;

  if (g_utf8_strlen (label, -1) > LONGEST_LABEL)
    {
      g_string_truncate (escaped, g_utf8_offset_to_pointer (label, LONGEST_LABEL) - label);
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
      g_autofree char *text = inlay_field_spell (field, job, value);
      g_autofree char *thickness = inlay_length_format_with_unit (value->length, job->unit);
      g_autofree char *label =
          g_strjoin (" ", value->text, value->length > 0 ? thickness : NULL, NULL);

      inlay_menu_add_plain (menu, label, action, g_variant_new_string (text));
    }
}
