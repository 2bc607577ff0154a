#include "app/library/dialog.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/import/actions.h"
#include "app/library/access.h"
#include "app/library/mark.h"
#include "app/sidebar/list-pane.h"
#include "app/sidebar/lists/lists.h"
#include "app/window/messages.h"

#define INLAY_TYPE_LIBRARY_DIALOG (inlay_library_dialog_get_type ())
G_DECLARE_FINAL_TYPE (InlayLibraryDialog, inlay_library_dialog, INLAY, LIBRARY_DIALOG, AdwWindow)

struct _InlayLibraryDialog
{
  AdwWindow parent_instance;

  AdwToastOverlay *toasts;
  GtkWidget *use;
  InlayGrid *grid;

  InlayDocument *job_document;
  InlayDocument *library_document; /* gives the grid its undo */
  InlayJob *opened;                /* the library's stock when the dialog opened */
  gboolean use_after_saving;
};

G_DEFINE_FINAL_TYPE (InlayLibraryDialog, inlay_library_dialog, ADW_TYPE_WINDOW)

static void
show_message (InlayLibraryDialog *self, const char *text)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);

  adw_toast_overlay_add_toast (self->toasts, adw_toast_new (markup));
}

static gboolean
merge (InlayLibrary *library, gconstpointer data, GError **error)
{
  const InlayLibraryDialog *self = data;
  const InlayJob *edited = inlay_document_get_job (self->library_document);

  inlay_library_merge (library, self->opened, edited);
  library->inventory->unit = edited->unit;
  return TRUE;
}

/* Commits the cell that is being typed, and returns the first line that cannot be saved. */
static guint
find_unfinished_line (InlayLibraryDialog *self)
{
  inlay_grid_commit_pending (self->grid);
  return inlay_grid_model_find_noted (inlay_grid_get_model (self->grid), INLAY_GRID_NO_LINE);
}

static gboolean
has_changes (InlayLibraryDialog *self)
{
  return find_unfinished_line (self) != INLAY_GRID_NO_LINE
         || inlay_document_is_modified (self->library_document);
}

static void
save_and_close (InlayLibraryDialog *self)
{
  g_autoptr (InlayDocument) document = g_object_ref (self->job_document);
  GtkWindow *parent = gtk_window_get_transient_for (GTK_WINDOW (self));
  gboolean use = self->use_after_saving;
  g_autoptr (GError) error = NULL;

  if (inlay_document_is_modified (self->library_document)
      && !inlay_library_change (parent, merge, self, &error))
    {
      inlay_report (GTK_WINDOW (self), _ ("Could Not Save the Stock Library"), error->message);
      return;
    }
  gtk_window_destroy (GTK_WINDOW (self));
  if (use)
    inlay_library_use (parent, document);
}

static void
request_save (InlayLibraryDialog *self, gboolean then_use)
{
  guint line = find_unfinished_line (self);
  AdwMessageDialog *question;

  self->use_after_saving = then_use;
  if (line == INLAY_GRID_NO_LINE)
    {
      save_and_close (self);
      return;
    }
  inlay_grid_go_to (self->grid, line, NULL);
  question = inlay_confirm (
      GTK_WINDOW (self), _ ("A Row Is Unfinished"),
      _ ("If you save now, new rows that are unfinished are left out, and cells that could not be "
         "read keep their old values."),
      _ ("_Keep Editing"), _ ("_Save Anyway"));
  adw_message_dialog_set_response_appearance (question, "accept", ADW_RESPONSE_DESTRUCTIVE);
  inlay_connect_swapped (question, "response::accept", save_and_close, self);
}

static void
on_save (InlayLibraryDialog *self)
{
  request_save (self, FALSE);
}

static void
on_use (InlayLibraryDialog *self)
{
  request_save (self, TRUE);
}

static gboolean
on_close_request (InlayLibraryDialog *self)
{
  AdwMessageDialog *question;

  if (!has_changes (self))
    return GDK_EVENT_PROPAGATE;

  question = inlay_confirm (GTK_WINDOW (self), _ ("Save the Stock Library?"),
                            _ ("Your changes to it are lost unless you save them."),
                            _ ("_Keep Editing"), _ ("_Discard"));
  adw_message_dialog_add_response (question, "save", _ ("_Save"));
  adw_message_dialog_set_response_appearance (question, "accept", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (question, "save", ADW_RESPONSE_SUGGESTED);
  inlay_connect_swapped (question, "response::accept", gtk_window_destroy, self);
  inlay_connect_swapped (question, "response::save", on_save, self);
  return GDK_EVENT_STOP;
}

static void
discard (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_window_destroy (GTK_WINDOW (widget));
}

static void
step (GtkWidget *widget, const char *action, GVariant *parameter)
{
  InlayLibraryDialog *self = INLAY_LIBRARY_DIALOG (widget);

  (g_str_equal (action, "library.undo") ? inlay_document_undo
                                        : inlay_document_redo) (self->library_document);
}

static void
import (GtkWidget *widget, const char *action, GVariant *parameter)
{
  inlay_import_choose_list (GTK_WINDOW (widget), INLAY_LIBRARY_DIALOG (widget)->library_document,
                            INLAY_LIST_STOCK);
}

static void
on_failed (InlayLibraryDialog *self, const char *heading, const char *text)
{
  inlay_report (GTK_WINDOW (self), heading, text);
}

static void
inlay_library_dialog_finalize (GObject *object)
{
  InlayLibraryDialog *self = INLAY_LIBRARY_DIALOG (object);

  g_object_unref (self->job_document);
  g_object_unref (self->library_document);
  inlay_job_unref (self->opened);
  G_OBJECT_CLASS (inlay_library_dialog_parent_class)->finalize (object);
}

static void
inlay_library_dialog_class_init (InlayLibraryDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = inlay_library_dialog_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/library-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayLibraryDialog, toasts);
  gtk_widget_class_bind_template_child (widget_class, InlayLibraryDialog, use);
  gtk_widget_class_bind_template_callback (widget_class, on_save);
  gtk_widget_class_bind_template_callback (widget_class, on_use);
  gtk_widget_class_bind_template_callback (widget_class, on_close_request);
  gtk_widget_class_install_action (widget_class, "library.undo", NULL, step);
  gtk_widget_class_install_action (widget_class, "library.redo", NULL, step);
  gtk_widget_class_install_action (widget_class, "library.import", NULL, import);
  gtk_widget_class_install_action (widget_class, "library.discard", NULL, discard);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "library.undo",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                       "library.redo", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
inlay_library_dialog_init (InlayLibraryDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* The dialog is wide enough for all of a row, and has no pieces to check the stock against. */
static const InlayGridSpec *
library_spec (void)
{
  static const InlayGridView view = {
    N_ ("Sheets, Bars and Offcuts"),
    "label length width quantity material thickness cost offcut bar"
  };
  static InlayGridView views[2];
  static InlayGridSpec spec;

  views[0] = view;
  views[1] = inlay_stock_spec.views[inlay_stock_spec.n_views - 1];
  spec = inlay_stock_spec;
  spec.views = views;
  spec.n_views = G_N_ELEMENTS (views);
  spec.warning = NULL;
  spec.summary = NULL;
  spec.validate = NULL;
  return &spec;
}

void
inlay_library_present (GtkWindow *parent, InlayDocument *document)
{
  g_autoptr (InlayLibrary) library = inlay_library_open (parent);
  const InlayJob *job = inlay_document_get_job (document);

  if (library == NULL)
    return;
  /* Sizes show in the unit that the user is working in. */
  library->inventory->unit = job->unit;

  InlayLibraryDialog *self =
      g_object_new (INLAY_TYPE_LIBRARY_DIALOG, "transient-for", parent, NULL);

  self->job_document = g_object_ref (document);
  self->opened = inlay_job_ref (library->inventory);
  self->library_document = inlay_document_new ();
  inlay_document_load (self->library_document, self->opened, NULL);
  inlay_connect_swapped (self->library_document, "message", show_message, self);
  inlay_connect_swapped (self->library_document, "failed", on_failed, self);

  InlayListPane *pane = inlay_list_pane_new (self->library_document, library_spec (), NULL);

  self->grid = inlay_list_pane_get_grid (pane);
  adw_toast_overlay_set_child (self->toasts, GTK_WIDGET (pane));
  gtk_widget_set_sensitive (self->use, inlay_library_suits (job));
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->grid));
}

gboolean
inlay_library_ask_about_changes (GtkWindow *parent)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *link = windows; link != NULL; link = link->next)
    if (INLAY_IS_LIBRARY_DIALOG (link->data) && gtk_window_get_transient_for (link->data) == parent)
      return on_close_request (link->data);
  return FALSE;
}
