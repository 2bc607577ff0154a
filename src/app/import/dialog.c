#include "app/import/dialog.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/import/corrections.h"
#include "app/import/merge.h"
#include "app/import/notes.h"
#include "app/import/preview.h"
#include "app/import/row-editor.h"
#include "io/import/mend.h"
#include "io/import/report.h"
#include "io/read-file.h"
#include "text/wording.h"

#define INLAY_TYPE_IMPORT_DIALOG (inlay_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (InlayImportDialog, inlay_import_dialog, INLAY, IMPORT_DIALOG, AdwWindow)

struct _InlayImportDialog
{
  AdwWindow parent_instance;

  AdwWindowTitle *heading;
  InlayImportCorrections *corrections;
  InlayImportPreview *preview;
  GtkStack *pages;
  AdwStatusPage *refusal;
  InlayImportNotes *notes;
  GtkLabel *summary, *row_counts;
  GtkWidget *add, *replace;
  GtkCheckButton *leave_out;

  InlayDocument *document;
  GFile *file; /* NULL for pasted or dropped text */
  GBytes *bytes;
  InlaySource *source;
  InlayListReading *reading;
  GPtrArray *roles;   /* the user's choice for each column, by name; "" for none */
  GPtrArray *repairs; /* for each of the source's tables, an InlayRowRepair for each row */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (InlayImportDialog, inlay_import_dialog, ADW_TYPE_WINDOW)

static InlayListKind
get_list (InlayImportDialog *self)
{
  return inlay_import_corrections_get (self->corrections).list;
}

static InlayRowRepair *
get_repairs (InlayImportDialog *self)
{
  return self->repairs->pdata[self->reading->worksheet];
}

static guint
count_left_out (InlayImportDialog *self)
{
  guint count = 0;

  for (guint row = 0; row < self->reading->table->n_rows; row++)
    count += self->reading->rows[row].fate == INLAY_ROW_FAULTY && get_repairs (self)[row].left_out;
  return count;
}

static void
update_buttons (InlayImportDialog *self)
{
  const InlayJob *job = inlay_document_get_job (self->document);
  gboolean has_rows = (get_list (self) == INLAY_LIST_PIECES ? job->pieces : job->stock)->len > 0;
  gboolean usable =
      self->reading != NULL && inlay_list_reading_is_usable (self->reading, get_list (self));
  guint n_faulty = usable ? inlay_list_reading_count_rows (self->reading, INLAY_ROW_FAULTY) : 0;
  gboolean ready = usable && count_left_out (self) == n_faulty;

  self->updating = TRUE;
  gtk_check_button_set_active (self->leave_out, ready);
  self->updating = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->leave_out), n_faulty > 0);
  gtk_button_set_label (GTK_BUTTON (self->add), has_rows ? _ ("_Add to List") : _ ("_Import"));
  gtk_widget_set_visible (self->replace, has_rows);
  gtk_widget_set_sensitive (self->add, ready);
  gtk_widget_set_sensitive (self->replace, ready);
}

static char *
describe_rows (const InlayListReading *reading, guint n_shown)
{
  guint n_read = inlay_list_reading_count_rows (reading, INLAY_ROW_READ);
  guint n_skipped = inlay_list_reading_count_rows (reading, INLAY_ROW_SKIPPED);
  guint n_faulty = inlay_list_reading_count_rows (reading, INLAY_ROW_FAULTY);
  g_autofree char *read = g_strdup_printf (ngettext ("%u row", "%u rows", n_read), n_read);
  g_autofree char *skipped =
      g_strdup_printf (ngettext ("%u skipped", "%u skipped", n_skipped), n_skipped);
  g_autofree char *faulty =
      g_strdup_printf (ngettext ("%u with a fault", "%u with faults", n_faulty), n_faulty);
  g_autofree char *shown = g_strdup_printf (ngettext ("%u shown", "%u shown", n_shown), n_shown);

  return INLAY_JOIN_PARTS (read, n_skipped > 0 ? skipped : NULL, n_faulty > 0 ? faulty : NULL,
                           n_shown < reading->table->n_rows ? shown : NULL);
}

static void
show_reading (InlayImportDialog *self)
{
  guint n_shown =
      inlay_import_preview_show (self->preview, self->reading, get_repairs (self), get_list (self));
  g_autofree char *summary = inlay_import_summarize (inlay_document_get_job (self->document),
                                                     self->reading->job, get_list (self));
  g_autofree char *row_counts = describe_rows (self->reading, n_shown);

  gtk_label_set_text (self->summary, summary);
  gtk_label_set_text (self->row_counts, row_counts);
  inlay_import_notes_show (self->notes, self->reading);
}

/* The user's repairs are dropped, since they belong to the old cells. */
static void
split_into_cells (InlayImportDialog *self, const InlayImportOptions *options, GError **error)
{
  g_clear_pointer (&self->source, inlay_source_free);
  g_ptr_array_set_size (self->repairs, 0);
  self->source = inlay_source_new (self->bytes, options, error);
  for (guint i = 0; self->source != NULL && i < self->source->tables->len; i++)
    {
      const InlayTable *table = self->source->tables->pdata[i];

      g_ptr_array_add (self->repairs, g_new0 (InlayRowRepair, table->n_rows));
    }
}

static void
read_again (InlayImportDialog *self, InlayImportChange change)
{
  const InlayJob *job = inlay_document_get_job (self->document);
  InlayImportOptions options = inlay_import_corrections_get (self->corrections);
  g_autoptr (GError) error = NULL;

  g_clear_pointer (&self->reading, inlay_list_reading_free);
  if (change >= INLAY_CHANGE_COLUMNS)
    g_ptr_array_set_size (self->roles, 0);
  if (change >= INLAY_CHANGE_CELLS || self->source == NULL)
    split_into_cells (self, &options, &error);

  g_autofree char *columns =
      self->roles->len > 0 ? g_strjoinv (",", (char **) self->roles->pdata) : NULL;

  options.columns = columns;
  options.default_unit = job->unit;
  options.beside_pieces = options.list == INLAY_LIST_STOCK && job->pieces->len > 0;
  if (self->source != NULL)
    self->reading = inlay_list_reading_new (self->source, &options, &error);
  inlay_import_corrections_show (self->corrections, self->source, self->reading);

  if (self->reading != NULL)
    show_reading (self);
  else
    {
      g_autofree char *markup = g_markup_escape_text (error->message, -1);

      adw_status_page_set_description (self->refusal, markup);
    }
  gtk_stack_set_visible_child_name (self->pages, self->reading != NULL ? "table" : "refusal");
  update_buttons (self);
}

/* Enter then takes the next step: it imports, or else mends the first faulty row. */
static void
focus_next_step (InlayImportDialog *self)
{
  if (gtk_widget_get_sensitive (self->add))
    gtk_window_set_focus (GTK_WINDOW (self), self->add);
  else if (self->reading != NULL)
    inlay_import_preview_focus_fault (self->preview);
}

static void
on_row_edited (GtkWindow *window, guint row, const char *const *texts)
{
  InlayImportDialog *self = INLAY_IMPORT_DIALOG (window);
  g_autoptr (GError) error = NULL;

  if (!inlay_table_mend_row (self->source->tables->pdata[self->reading->worksheet], row, texts,
                             &error))
    {
      GtkWidget *report =
          adw_message_dialog_new (window, _ ("Could Not Mend the Row"), error->message);

      adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (report), "close", _ ("_Close"));
      gtk_window_present (GTK_WINDOW (report));
      return;
    }
  get_repairs (self)[row] = (InlayRowRepair){ .mended = TRUE };
  read_again (self, INLAY_CHANGE_NUMBERS);
  focus_next_step (self);
}

static void
on_mend (InlayImportDialog *self, guint row)
{
  inlay_import_edit_row (GTK_WINDOW (self), self->reading, row, on_row_edited);
}

static void
on_leave_out (InlayImportDialog *self, guint row, gboolean left_out)
{
  get_repairs (self)[row].left_out = left_out;
  update_buttons (self);
}

/* A row that turns faulty after a later correction is not left out unasked. */
static void
on_leave_out_all (InlayImportDialog *self)
{
  if (self->updating)
    return;
  for (guint row = 0; row < self->reading->table->n_rows; row++)
    if (self->reading->rows[row].fate == INLAY_ROW_FAULTY)
      get_repairs (self)[row].left_out = gtk_check_button_get_active (self->leave_out);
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

static gboolean
is_extent (InlayRole role)
{
  return role >= INLAY_ROLE_LENGTH && role <= INLAY_ROLE_THICKNESS;
}

static void
on_role_chosen (InlayImportDialog *self, guint column, guint role)
{
  const InlayListReading *reading = self->reading;
  InlayRole old_role = reading->roles[column];

  while (self->roles->len < reading->table->n_columns)
    g_ptr_array_add (self->roles, (gpointer) "");
  for (guint other = 0; other < self->roles->len; other++)
    {
      InlayRole shown = reading->roles[other];

      /* Two sizes change places. Guessed roles are fixed, or each would move with this one. */
      if (shown == role && role != INLAY_ROLE_NONE)
        shown = is_extent (role) && is_extent (old_role) ? old_role : INLAY_ROLE_NONE;
      if (shown != reading->roles[other] || reading->header == INLAY_NO_INDEX)
        self->roles->pdata[other] = (gpointer) inlay_role_name (shown);
    }
  self->roles->pdata[column] = (gpointer) inlay_role_name (role);
  read_again (self, INLAY_CHANGE_NUMBERS);
}

static void
on_accept (InlayImportDialog *self, GtkWidget *button)
{
  g_autoptr (GError) error = NULL;

  if (self->file != NULL)
    inlay_import_name_job (self->reading->job, self->file);
  if (!inlay_import_merge (self->document, self->reading->job,
                           inlay_import_corrections_get (self->corrections).list,
                           button == self->replace, &error))
    inlay_document_fail (self->document, _ ("Could Not Import"), error);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
inlay_import_dialog_finalize (GObject *object)
{
  InlayImportDialog *self = INLAY_IMPORT_DIALOG (object);

  g_clear_pointer (&self->reading, inlay_list_reading_free);
  g_clear_pointer (&self->source, inlay_source_free);
  g_bytes_unref (self->bytes);
  g_clear_object (&self->file);
  g_ptr_array_unref (self->roles);
  g_ptr_array_unref (self->repairs);
  g_object_unref (self->document);
  G_OBJECT_CLASS (inlay_import_dialog_parent_class)->finalize (object);
}

static void
inlay_import_dialog_class_init (InlayImportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = inlay_import_dialog_finalize;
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
  self->roles = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  self->repairs = g_ptr_array_new_with_free_func (g_free);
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
  self->bytes = g_bytes_ref (bytes);
  if (file != NULL)
    {
      g_autofree char *base = g_file_get_basename (file);
      g_autofree char *name = g_filename_display_name (base);

      self->file = g_object_ref (file);
      adw_window_title_set_subtitle (self->heading, name);
    }
  inlay_import_corrections_set_list (self->corrections, list);
  read_again (self, INLAY_CHANGE_CELLS);
  focus_next_step (self);
  gtk_window_present (GTK_WINDOW (self));
}

void
inlay_import_present_list (GtkWindow *parent, InlayDocument *document, GFile *file,
                           InlayListKind list)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_TABLE_MAX_MEGABYTES, &error);

  if (bytes != NULL)
    present (parent, document, bytes, file, list);
  else
    inlay_document_fail (document, _ ("Could Not Import"), error);
}

void
inlay_import_present_file (GtkWindow *parent, InlayDocument *document, GFile *file)
{
  inlay_import_present_list (parent, document, file, INLAY_LIST_PIECES);
}

void
inlay_import_present_text (GtkWindow *parent, InlayDocument *document, const char *text,
                           InlayListKind list)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  present (parent, document, bytes, NULL, list);
}
