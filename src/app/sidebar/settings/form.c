#include "app/sidebar/settings/form.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/sidebar/settings/setting-row.h"

#define GROUP_SPACING 18

typedef struct
{
  const InlaySettingGroup *spec;
  GPtrArray *rows; /* the fixed ones, then those of names */
  guint n_fixed;
  GStrv names;
} Group;

static void
group_free (gpointer data)
{
  Group *group = data;

  g_ptr_array_unref (group->rows);
  g_strfreev (group->names);
  g_free (group);
}

static void
add_row (AdwPreferencesGroup *widget, Group *group, GtkWidget *row)
{
  adw_preferences_group_add (widget, row);
  g_ptr_array_add (group->rows, row);
}

static GStrv
list_names (const InlaySettingGroup *spec, const InlayJob *job)
{
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (InlayValue));
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  if (spec->names != NULL)
    spec->names (job, values);
  for (guint i = 0; i < values->len; i++)
    g_strv_builder_add (names, g_array_index (values, InlayValue, i).text);
  return g_strv_builder_end (names);
}

static void
update_named_rows (AdwPreferencesGroup *widget, Group *group, InlayDocument *document)
{
  g_auto (GStrv) old = group->names;

  group->names = list_names (group->spec, inlay_document_get_job (document));
  if (old != NULL && g_strv_equal ((const char *const *) old, (const char *const *) group->names))
    return;

  while (group->rows->len > group->n_fixed)
    adw_preferences_group_remove (widget, g_ptr_array_steal_index (group->rows, group->n_fixed));
  for (char **name = group->names; *name != NULL; name++)
    add_row (
        widget, group,
        inlay_setting_row_new_named (document, inlay_job_field (group->spec->named_field), *name));
}

/* The fixed rows were connected first, so they already show or hide themselves. */
static void
update_group (AdwPreferencesGroup *widget, InlayDocument *document)
{
  Group *group = g_object_get_data (G_OBJECT (widget), "group");
  gboolean any_shown = FALSE;

  update_named_rows (widget, group, document);
  for (guint i = 0; i < group->rows->len; i++)
    any_shown |= gtk_widget_get_visible (g_ptr_array_index (group->rows, i));
  gtk_widget_set_visible (GTK_WIDGET (widget), any_shown);
}

static GtkWidget *
group_new (InlayDocument *document, const InlaySettingGroup *spec)
{
  AdwPreferencesGroup *widget = ADW_PREFERENCES_GROUP (adw_preferences_group_new ());
  g_auto (GStrv) ids = g_strsplit (spec->fields, " ", -1);
  Group *group = g_new0 (Group, 1);

  group->spec = spec;
  group->rows = g_ptr_array_new ();
  g_object_set_data_full (G_OBJECT (widget), "group", group, group_free);
  if (*spec->title != '\0')
    adw_preferences_group_set_title (widget, _ (spec->title));
  if (spec->description != NULL)
    adw_preferences_group_set_description (widget, _ (spec->description));

  for (char **id = ids; *id != NULL; id++)
    add_row (widget, group, inlay_setting_row_new (document, inlay_job_field (*id)));
  group->n_fixed = group->rows->len;

  update_group (widget, document);
  inlay_connect_swapped (document, "job-changed", update_group, widget);
  return GTK_WIDGET (widget);
}

GtkWidget *
inlay_settings_form_new (InlayDocument *document, const InlaySettingGroup *groups)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, GROUP_SPACING);

  gtk_widget_add_css_class (box, "setting-groups");
  for (const InlaySettingGroup *group = groups; group->title != NULL; group++)
    gtk_box_append (GTK_BOX (box), group_new (document, group));
  return box;
}
