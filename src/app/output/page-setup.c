#include "app/output/page-setup.h"

#include <glib/gi18n.h>

#include "app/output/exporting.h"
#include "app/output/printing.h"
#include "app/settings.h"

/* Builds a dialog, and attaches the objects with these ids to it for part() to find. */
static GtkWindow *
new_dialog (InlayWindow *window, const char *resource, const char *const *ids)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (resource);
  GObject *dialog = gtk_builder_get_object (builder, "dialog");

  for (; *ids != NULL; ids++)
    g_object_set_data (dialog, *ids, gtk_builder_get_object (builder, *ids));
  gtk_window_set_transient_for (GTK_WINDOW (dialog), GTK_WINDOW (window));
  return GTK_WINDOW (dialog);
}

static gpointer
part (GtkWindow *dialog, const char *id)
{
  return g_object_get_data (G_OBJECT (dialog), id);
}

static void
on_page_response (GtkWindow *dialog, const char *response)
{
  if (!g_str_equal (response, "apply"))
    return;

  g_settings_set_string (inlay_app_settings (), "paper",
                         inlay_paper_name (adw_combo_row_get_selected (part (dialog, "paper"))));
  g_settings_set_string (
      inlay_app_settings (), "orientation",
      inlay_orientation_name (adw_combo_row_get_selected (part (dialog, "orientation"))));
}

void
inlay_page_setup_show (InlayWindow *window)
{
  GtkWindow *dialog = new_dialog (window, "/org/inlay/Inlay/page-setup.ui",
                                  (const char *[]){ "paper", "orientation", NULL });
  InlayPageOptions options = inlay_page_setup_recall ();

  adw_combo_row_set_selected (part (dialog, "paper"), options.paper);
  adw_combo_row_set_selected (part (dialog, "orientation"), options.orientation);
  g_signal_connect (dialog, "response", G_CALLBACK (on_page_response), NULL);
  gtk_window_present (dialog);
}

static const InlayLabelSheet *
chosen_label_sheet (GtkWindow *dialog)
{
  return inlay_label_sheet_get (gtk_drop_down_get_selected (part (dialog, "label_sheet")));
}

static void
limit_labels_used (GtkWindow *dialog)
{
  const InlayLabelSheet *sheet = chosen_label_sheet (dialog);

  gtk_spin_button_set_range (part (dialog, "labels_used"), 0, sheet->columns * sheet->rows - 1);
}

static void
on_label_response (GtkWindow *dialog, const char *response, InlayWindow *window)
{
  if (g_str_equal (response, "cancel"))
    return;

  g_settings_set_string (inlay_app_settings (), "label-sheet", chosen_label_sheet (dialog)->name);

  InlayOutput *output = inlay_output_new (window);

  if (output == NULL)
    return;

  gtk_spin_button_update (part (dialog, "labels_used"));
  output->options.labels_used = gtk_spin_button_get_value_as_int (part (dialog, "labels_used"));
  if (g_str_equal (response, "print"))
    inlay_output_print_labels (output);
  else
    inlay_output_export (output, inlay_export_format_find ("labels"));
}

void
inlay_label_setup_show (InlayWindow *window)
{
  GtkWindow *dialog = new_dialog (window, "/org/inlay/Inlay/label-setup.ui",
                                  (const char *[]){ "label_sheet", "labels_used", NULL });
  InlayPageOptions options = inlay_page_setup_recall ();
  GtkDropDown *sheets = part (dialog, "label_sheet");

  for (guint i = 0; inlay_label_sheet_get (i) != NULL; i++)
    {
      gtk_string_list_take (GTK_STRING_LIST (gtk_drop_down_get_model (sheets)),
                            inlay_label_sheet_describe (inlay_label_sheet_get (i)));
      if (inlay_label_sheet_get (i) == inlay_page_options_label_sheet (&options))
        gtk_drop_down_set_selected (sheets, i);
    }
  limit_labels_used (dialog);
  g_signal_connect_object (sheets, "notify::selected", G_CALLBACK (limit_labels_used), dialog,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_label_response), window, 0);
  gtk_window_present (dialog);
}
