#include "app/import/table/dialog.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/import/bars.h"
#include "app/import/drawing/dialog.h"
#include "app/import/merge.h"
#include "app/import/notes.h"
#include "app/import/table/corrections.h"
#include "app/import/table/draft.h"
#include "app/import/table/preview.h"
#include "app/import/table/row-editor.h"
#include "app/window/messages.h"
#include "io/import/drawing/drawing.h"
#include "io/import/report.h"

#define INLAY_TYPE_IMPORT_DIALOG (inlay_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (InlayImportDialog, inlay_import_dialog, INLAY, IMPORT_DIALOG, AdwWindow)

struct _InlayImportDialog
{
  AdwWindow parent_instance;

  AdwWindowTitle *heading;
  InlayImportCorrections *corrections;
  InlayImportPreview *preview;
  InlayImportBars *bars;
  GtkStack *pages;
  AdwStatusPage *refusal;
  InlayImportNotes *notes;
  GtkLabel *summary, *row_counts;
  GtkWidget *add, *replace;
  GtkCheckButton *leave_out;

  InlayDocument *document;
  GFile *file;   /* NULL for pasted or dropped text */
  GBytes *bytes; /* NULL until the file has been read */
  InlayImportDraft *draft;
  gboolean updating;

  /* Only one thread reads at a time, and the cells must not be mended while it does. */
  GCancellable *cancellable; /* It is cancelled when the dialog closes. */
  gboolean is_reading;
  gboolean is_stale;    /* The options have changed since the thread began. */
  gboolean moves_focus; /* The focus goes to the next step when the thread ends. */
};

G_DEFINE_FINAL_TYPE (InlayImportDialog, inlay_import_dialog, ADW_TYPE_WINDOW)

static InlayListKind
get_list (InlayImportDialog *self)
{
  return inlay_import_corrections_get (self->corrections).list;
}

static void
update_buttons (InlayImportDialog *self)
{
  const InlayJob *job = inlay_document_get_job (self->document);
  gboolean has_rows = (get_list (self) == INLAY_LIST_PIECES ? job->pieces : job->stock)->len > 0;
  gboolean usable = self->draft->reading != NULL
                    && inlay_import_result_is_usable (self->draft->reading, get_list (self));
  guint n_faulty =
      usable ? inlay_import_result_count_rows (self->draft->reading, INLAY_ROW_FAULTY) : 0;
  gboolean all_left_out = usable && inlay_import_draft_count_left_out (self->draft) == n_faulty;
  gboolean ready = all_left_out && !self->is_reading;

  self->updating = TRUE;
  gtk_check_button_set_active (self->leave_out, all_left_out);
  self->updating = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->leave_out), n_faulty > 0);
  gtk_button_set_label (GTK_BUTTON (self->add), has_rows ? _ ("_Add to List") : _ ("_Import"));
  gtk_widget_set_visible (self->replace, has_rows);
  gtk_widget_set_sensitive (self->add, ready);
  gtk_widget_set_sensitive (self->replace, ready);
}

static void
show_reading (InlayImportDialog *self)
{
  guint n_shown =
      inlay_import_preview_show (self->preview, self->draft->reading,
                                 inlay_import_draft_get_repairs (self->draft), get_list (self));

  g_autofree char *row_counts = inlay_import_draft_describe_rows (self->draft, n_shown);

  gtk_label_set_text (self->row_counts, row_counts);
  inlay_import_notes_show (self->notes, self->draft->reading);
}

static void
on_bars_changed (InlayImportDialog *self)
{
  inlay_import_bars_apply (self->bars, self->draft->reading->job);
  show_reading (self);
}

/* Enter then takes the next step: it imports, or else mends the first faulty row. */
static void
focus_next_step (InlayImportDialog *self)
{
  if (gtk_widget_get_sensitive (self->add))
    gtk_window_set_focus (GTK_WINDOW (self), self->add);
  else if (self->draft->reading != NULL)
    inlay_import_preview_focus_fault (self->preview);
}

static void
set_reading (InlayImportDialog *self, gboolean is_reading)
{
  self->is_reading = is_reading;
  gtk_widget_set_can_target (GTK_WIDGET (self->pages), !is_reading);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), is_reading ? "progress" : NULL);
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->pages), GTK_ACCESSIBLE_STATE_BUSY, is_reading,
                               -1);
  update_buttons (self);
}

static void
show_outcome (InlayImportDialog *self, InlayImportOutcome *outcome)
{
  InlayImportDraft *draft = self->draft;

  inlay_import_draft_take_outcome (draft, outcome);
  inlay_import_corrections_show (
      self->corrections, draft->cells != NULL ? draft->cells->source : NULL, draft->reading);
  if (self->draft->reading != NULL)
    {
      gtk_label_set_text (self->summary, outcome->summary);
      inlay_import_bars_show (self->bars, self->draft->reading,
                              inlay_document_get_job (self->document));
      on_bars_changed (self);
    }
  else
    {
      g_autofree char *markup = g_markup_escape_text (outcome->error->message, -1);

      adw_status_page_set_description (self->refusal, markup);
    }
  gtk_stack_set_visible_child_name (self->pages,
                                    self->draft->reading != NULL ? "table" : "refusal");
  set_reading (self, FALSE);
  if (self->moves_focus)
    focus_next_step (self);
  self->moves_focus = FALSE;
}

/* A drawing that is not named like one is only found out when it has been read. */
static void
hand_over_drawing (InlayImportDialog *self)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);

  g_ptr_array_add (files, g_object_ref (self->file));
  inlay_import_present_drawings (gtk_window_get_transient_for (GTK_WINDOW (self)), self->document,
                                 files, get_list (self), NULL);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void start_reading (InlayImportDialog *self);

static void
on_read (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (InlayImportOutcome) outcome = inlay_import_read_finish (result);
  InlayImportDialog *self = data;

  /* The dialog has closed, and may be gone by now. */
  if (outcome == NULL)
    return;
  if (outcome->bytes == NULL)
    {
      g_autoptr (InlayDocument) document = g_object_ref (self->document);

      gtk_window_destroy (GTK_WINDOW (self));
      inlay_document_fail (document, _ ("Could Not Import"), outcome->error);
      return;
    }
  if (self->file != NULL && inlay_drawing_sniff (outcome->bytes))
    {
      hand_over_drawing (self);
      return;
    }

  if (self->bytes == NULL)
    self->bytes = g_steal_pointer (&outcome->bytes);
  if (self->is_stale)
    start_reading (self);
  else
    show_outcome (self, outcome);
}

static void
start_reading (InlayImportDialog *self)
{
  InlayJob *job = inlay_document_get_job (self->document);
  g_autofree char *columns = inlay_import_draft_join_roles (self->draft);
  InlayImportRequest request = {
    .file = self->file,
    .bytes = self->bytes,
    .cells = self->draft->needs_split ? NULL : self->draft->cells,
    .options = inlay_import_corrections_get (self->corrections),
    .job = job,
  };

  request.options.columns = columns;
  request.options.default_unit = job->unit;
  request.options.beside_pieces = request.options.list == INLAY_LIST_STOCK && job->pieces->len > 0;
  self->is_stale = FALSE;
  set_reading (self, TRUE);
  inlay_import_read_async (&request, self->cancellable, on_read, self);
}

static void
read_again (InlayImportDialog *self, InlayImportChange change)
{
  inlay_import_draft_outdate (self->draft, change);
  if (self->is_reading)
    self->is_stale = TRUE;
  else
    start_reading (self);
}

static void
on_row_edited (GtkWindow *window, guint row, const char *const *texts)
{
  InlayImportDialog *self = INLAY_IMPORT_DIALOG (window);
  g_autoptr (GError) error = NULL;

  if (!inlay_import_draft_mend_row (self->draft, row, texts, &error))
    {
      inlay_report (window, _ ("Could Not Mend the Row"), error->message);
      return;
    }
  self->moves_focus = TRUE;
  read_again (self, INLAY_CHANGE_NUMBERS);
}

static void
on_mend (InlayImportDialog *self, guint row)
{
  if (!self->is_reading)
    inlay_import_edit_row (GTK_WINDOW (self), self->draft->reading, row, on_row_edited);
}

static void
on_leave_out (InlayImportDialog *self, guint row, gboolean left_out)
{
  inlay_import_draft_get_repairs (self->draft)[row].left_out = left_out;
  update_buttons (self);
}

static void
on_leave_out_all (InlayImportDialog *self)
{
  if (self->updating || self->is_reading)
    return;
  inlay_import_draft_leave_out_faulty (self->draft, gtk_check_button_get_active (self->leave_out));
  show_reading (self);
  update_buttons (self);
}

static void
on_settle (InlayImportDialog *self, InlaySettledBy settled_by, guint column)
{
  GtkWidget *chooser = settled_by == INLAY_SETTLED_BY_COLUMNS
                           ? inlay_import_preview_get_chooser (self->preview, column)
                           : inlay_import_corrections_get_chooser (self->corrections, settled_by);

  if (chooser != NULL && gtk_widget_grab_focus (chooser))
    gtk_widget_activate (chooser);
}

static void
on_role_chosen (InlayImportDialog *self, guint column, guint role)
{
  /* The columns on show may not be those that are being read. */
  if (self->is_reading)
    return;
  inlay_import_draft_choose_role (self->draft, column, role);
  read_again (self, INLAY_CHANGE_NUMBERS);
}

static void
on_accept (InlayImportDialog *self, GtkWidget *button)
{
  g_autoptr (GError) error = NULL;

  if (self->file != NULL)
    inlay_import_name_job (self->draft->reading->job, self->file);
  if (!inlay_import_merge (self->document, self->draft->reading->job,
                           inlay_import_corrections_get (self->corrections).list,
                           button == self->replace, &error))
    inlay_document_fail (self->document, _ ("Could Not Import"), error);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
inlay_import_dialog_unrealize (GtkWidget *widget)
{
  g_cancellable_cancel (INLAY_IMPORT_DIALOG (widget)->cancellable);
  GTK_WIDGET_CLASS (inlay_import_dialog_parent_class)->unrealize (widget);
}

static void
inlay_import_dialog_finalize (GObject *object)
{
  InlayImportDialog *self = INLAY_IMPORT_DIALOG (object);

  inlay_import_draft_free (self->draft);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_object_unref (self->cancellable);
  g_clear_object (&self->file);
  g_object_unref (self->document);
  G_OBJECT_CLASS (inlay_import_dialog_parent_class)->finalize (object);
}

static void
inlay_import_dialog_class_init (InlayImportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = inlay_import_dialog_finalize;
  widget_class->unrealize = inlay_import_dialog_unrealize;
  g_type_ensure (INLAY_TYPE_IMPORT_BARS);
  g_type_ensure (INLAY_TYPE_IMPORT_CORRECTIONS);
  g_type_ensure (INLAY_TYPE_IMPORT_NOTES);
  g_type_ensure (INLAY_TYPE_IMPORT_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, corrections);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, refusal);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, row_counts);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, notes);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, add);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, replace);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, leave_out);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, bars);
  gtk_widget_class_bind_template_callback (widget_class, on_bars_changed);
  gtk_widget_class_bind_template_callback (widget_class, read_again);
  gtk_widget_class_bind_template_callback (widget_class, on_role_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_mend);
  gtk_widget_class_bind_template_callback (widget_class, on_leave_out);
  gtk_widget_class_bind_template_callback (widget_class, on_leave_out_all);
  gtk_widget_class_bind_template_callback (widget_class, on_settle);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
inlay_import_dialog_init (InlayImportDialog *self)
{
  self->draft = inlay_import_draft_new ();
  self->cancellable = g_cancellable_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
present (GtkWindow *parent, InlayDocument *document, GBytes *bytes, GFile *file, InlayListKind list)
{
  if (!inlay_job_has_pieces (inlay_document_get_job (document)))
    {
      inlay_document_tell (document, _ ("This kind of job has no list to import into"));
      return;
    }

  InlayImportDialog *self = g_object_new (INLAY_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);

  self->document = g_object_ref (document);
  self->bytes = bytes != NULL ? g_bytes_ref (bytes) : NULL;
  if (file != NULL)
    {
      g_autofree char *base = g_file_get_basename (file);
      g_autofree char *name = g_filename_display_name (base);

      self->file = g_object_ref (file);
      adw_window_title_set_subtitle (self->heading, name);
    }
  inlay_import_corrections_set_list (self->corrections, list);
  inlay_import_corrections_show (self->corrections, NULL, NULL);
  self->moves_focus = TRUE;
  read_again (self, INLAY_CHANGE_CELLS);
  gtk_window_present (GTK_WINDOW (self));
}

void
inlay_import_present_file (GtkWindow *parent, InlayDocument *document, GFile *file,
                           InlayListKind list)
{
  present (parent, document, NULL, file, list);
}

void
inlay_import_present_text (GtkWindow *parent, InlayDocument *document, const char *text,
                           InlayListKind list)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  present (parent, document, bytes, NULL, list);
}
