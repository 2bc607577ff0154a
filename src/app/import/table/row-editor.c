#include "app/import/table/row-editor.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* The entries of a wide table scroll, so that the dialog fits a small screen. */
#define MAX_ENTRIES_HEIGHT 300

typedef struct
{
  GtkWindow *parent;
  guint row;
  InlayRowEdited edited;
  GPtrArray *entries; /* a GtkEntry for each column */
} Editor;

static void
editor_free (gpointer data, GClosure *closure)
{
  Editor *editor = data;

  g_ptr_array_unref (editor->entries);
  g_free (editor);
}

static void
on_mend (const Editor *editor)
{
  g_autofree const char **texts = g_new0 (const char *, editor->entries->len + 1);

  for (guint column = 0; column < editor->entries->len; column++)
    texts[column] = gtk_editable_get_text (editor->entries->pdata[column]);
  editor->edited (editor->parent, editor->row, texts);
}

static GtkWidget *
add_entry (GtkGrid *grid, const InlayImportResult *reading, guint row, guint column)
{
  InlayRole role = reading->roles[column];
  g_autofree char *letter = inlay_table_column_name (column);
  g_autofree char *title = role != INLAY_ROLE_NONE ? g_strdup (inlay_role_title (role))
                                                   : g_strdup_printf (_ ("Column %s"), letter);
  GtkWidget *entry =
      g_object_new (GTK_TYPE_ENTRY, "text", inlay_table_cell (reading->table, row, column),
                    "activates-default", TRUE, "hexpand", TRUE, NULL);
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 1.0, "mnemonic-widget", entry, NULL);

  gtk_grid_attach (grid, label, 0, (int) column, 1, 1);
  gtk_grid_attach (grid, entry, 1, (int) column, 1, 1);
  return entry;
}

static GtkWidget *
entries_new (const Editor *editor, const InlayImportResult *reading)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, NULL);
  GtkWidget *viewport =
      g_object_new (GTK_TYPE_VIEWPORT, "child", grid, "scroll-to-focus", TRUE, NULL);

  for (guint column = 0; column < reading->table->n_columns; column++)
    g_ptr_array_add (editor->entries, add_entry (grid, reading, editor->row, column));
  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "hscrollbar-policy",
                       GTK_POLICY_NEVER, "propagate-natural-height", TRUE, "max-content-height",
                       MAX_ENTRIES_HEIGHT, NULL);
}

/* Says what is wrong and marks the bad cells. Returns the entry in which to start typing. */
static GtkWidget *
show_faults (AdwMessageDialog *dialog, const Editor *editor, const InlayImportResult *reading)
{
  g_autoptr (GString) body = g_string_new (NULL);
  guint first_column = INLAY_NO_INDEX;

  for (guint i = 0; i < reading->faults->len; i++)
    {
      const InlayFault *fault = &g_array_index (reading->faults, InlayFault, i);

      if (fault->row != editor->row)
        continue;
      g_string_append_printf (body, "%s%s", body->len > 0 ? "\n" : "", fault->message);
      if (fault->column < editor->entries->len)
        gtk_widget_add_css_class (editor->entries->pdata[fault->column], "error");
      first_column = MIN (first_column, fault->column);
    }
  adw_message_dialog_set_body (dialog, body->str);
  return editor->entries->pdata[first_column < editor->entries->len ? first_column : 0];
}

void
inlay_import_edit_row (GtkWindow *parent, const InlayImportResult *reading, guint row,
                       InlayRowEdited edited)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, NULL, NULL));
  Editor *editor = g_new (Editor, 1);

  *editor = (Editor){ parent, row, edited, g_ptr_array_new () };
  adw_message_dialog_format_heading (dialog, _ ("Mend Row %u"),
                                     inlay_table_row (reading->table, row)->number);
  adw_message_dialog_set_extra_child (dialog, entries_new (editor, reading));
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "mend", _ ("_Mend"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "mend", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "mend");
  adw_message_dialog_set_close_response (dialog, "cancel");
  g_signal_connect_data (dialog, "response::mend", G_CALLBACK (on_mend), editor, editor_free,
                         G_CONNECT_SWAPPED);

  GtkWidget *start = show_faults (dialog, editor, reading);

  gtk_window_present (GTK_WINDOW (dialog));
  gtk_widget_grab_focus (start);
}
