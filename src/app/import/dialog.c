#include "app/import/dialog.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/import/corrections.h"
#include "app/import/merge.h"
#include "app/import/preview.h"
#include "io/read-file.h"

/* More faults or guesses than this are not read by anyone. */
#define LISTED_NOTES 30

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
  GtkLabel *summary, *faults, *guesses;
  GtkWidget *add, *replace;
  GtkCheckButton *leave_out;

  InlayDocument *document;
  GBytes *bytes;
  InlaySource *source;
  InlayListReading *reading;
  GPtrArray *roles; /* the user's choice for each column, by name; "" for none */
};

G_DEFINE_FINAL_TYPE (InlayImportDialog, inlay_import_dialog, ADW_TYPE_WINDOW)

static guint
count_rows (const InlayListReading *reading, InlayRowFate fate)
{
  guint count = 0;

  for (guint row = 0; row < reading->table->n_rows; row++)
    count += reading->rows[row].fate == fate;
  return count;
}

static void
update_buttons (InlayImportDialog *self)
{
  const InlayListReading *reading = self->reading;
  const InlayJob *job = inlay_document_get_job (self->document);
  gboolean of_pieces = inlay_import_corrections_get (self->corrections).list == INLAY_LIST_PIECES;
  gboolean has_rows = (of_pieces ? job->pieces : job->stock)->len > 0;
  gboolean has_faults = reading != NULL && reading->faults->len > 0;
  gboolean usable =
      reading != NULL && (of_pieces ? reading->job->pieces : reading->job->stock)->len > 0
      && !(has_faults && g_array_index (reading->faults, InlayFault, 0).row == INLAY_NO_INDEX);
  gboolean ready = usable && (!has_faults || gtk_check_button_get_active (self->leave_out));

  gtk_widget_set_visible (GTK_WIDGET (self->leave_out), usable && has_faults);
  gtk_button_set_label (GTK_BUTTON (self->add), has_rows ? _ ("_Add to List") : _ ("_Import"));
  gtk_widget_set_visible (self->replace, has_rows);
  gtk_widget_set_sensitive (self->add, ready);
  gtk_widget_set_sensitive (self->replace, ready);
}

static void
add_line (GString *lines, const char *line)
{
  g_string_append_printf (lines, "%s%s", lines->len > 0 ? "\n" : "", line);
}

static void
show_lines (GtkLabel *label, GString *lines, guint n_lines)
{
  guint more = n_lines - MIN (n_lines, LISTED_NOTES);
  g_autofree char *rest = g_strdup_printf (ngettext ("And %u more", "And %u more", more), more);

  if (more > 0)
    add_line (lines, rest);
  gtk_label_set_text (label, lines->str);
  gtk_widget_set_visible (GTK_WIDGET (label), lines->len > 0);
}

static void
show_notes (InlayImportDialog *self, guint n_shown)
{
  const InlayListReading *reading = self->reading;
  g_autoptr (GString) faults = g_string_new (NULL);
  g_autoptr (GString) guesses = g_string_new (NULL);
  g_autoptr (GString) summary = g_string_new (NULL);
  guint n_read = count_rows (reading, INLAY_ROW_READ);
  guint n_skipped = count_rows (reading, INLAY_ROW_SKIPPED);
  guint n_faulty = count_rows (reading, INLAY_ROW_FAULTY);

  for (guint i = 0; i < MIN (reading->faults->len, LISTED_NOTES); i++)
    add_line (faults, g_array_index (reading->faults, InlayFault, i).message);
  for (guint i = 0; i < MIN (reading->notices->len, LISTED_NOTES); i++)
    add_line (guesses, reading->notices->pdata[i]);
  show_lines (self->faults, faults, reading->faults->len);
  show_lines (self->guesses, guesses, reading->notices->len);

  g_string_printf (summary, ngettext ("%u row", "%u rows", n_read), n_read);
  if (n_skipped > 0)
    g_string_append_printf (g_string_append (summary, " · "),
                            ngettext ("%u skipped", "%u skipped", n_skipped), n_skipped);
  if (n_faulty > 0)
    g_string_append_printf (g_string_append (summary, " · "),
                            ngettext ("%u with a fault", "%u with faults", n_faulty), n_faulty);
  if (n_shown < reading->table->n_rows)
    g_string_append_printf (g_string_append (summary, " · "),
                            ngettext ("%u shown", "%u shown", n_shown), n_shown);
  gtk_label_set_text (self->summary, summary->str);
}

static void
read_again (InlayImportDialog *self, gboolean anew)
{
  InlayImportOptions options = inlay_import_corrections_get (self->corrections);
  g_autoptr (GError) error = NULL;

  g_clear_pointer (&self->reading, inlay_list_reading_free);
  if (anew)
    {
      g_ptr_array_set_size (self->roles, 0);
      g_clear_pointer (&self->source, inlay_source_free);
    }
  if (self->source == NULL)
    self->source = inlay_source_new (self->bytes, &options, &error);

  g_autofree char *columns =
      self->roles->len > 0 ? g_strjoinv (",", (char **) self->roles->pdata) : NULL;

  options.columns = columns;
  options.default_unit = inlay_document_get_job (self->document)->unit;
  if (self->source != NULL)
    self->reading = inlay_list_reading_new (self->source, &options, &error);
  inlay_import_corrections_show (self->corrections, self->source, self->reading);

  if (self->reading != NULL)
    show_notes (self, inlay_import_preview_show (self->preview, self->reading, options.list));
  else
    {
      g_autofree char *markup = g_markup_escape_text (error->message, -1);

      adw_status_page_set_description (self->refusal, markup);
    }
  gtk_stack_set_visible_child_name (self->pages, self->reading != NULL ? "table" : "refusal");
  update_buttons (self);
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
  read_again (self, FALSE);
}

static void
on_accept (InlayImportDialog *self, GtkWidget *button)
{
  g_autoptr (GError) error = NULL;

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
  g_ptr_array_unref (self->roles);
  g_object_unref (self->document);
  G_OBJECT_CLASS (inlay_import_dialog_parent_class)->finalize (object);
}

static void
inlay_import_dialog_class_init (InlayImportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = inlay_import_dialog_finalize;
  g_type_ensure (INLAY_TYPE_IMPORT_CORRECTIONS);
  g_type_ensure (INLAY_TYPE_IMPORT_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, corrections);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, refusal);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, faults);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, guesses);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, add);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, replace);
  gtk_widget_class_bind_template_child (widget_class, InlayImportDialog, leave_out);
  gtk_widget_class_bind_template_callback (widget_class, read_again);
  gtk_widget_class_bind_template_callback (widget_class, on_role_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, update_buttons);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
inlay_import_dialog_init (InlayImportDialog *self)
{
  self->roles = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
present (GtkWindow *parent, InlayDocument *document, GBytes *bytes, const char *name,
         InlayListKind list)
{
  if (!inlay_job_has_pieces (inlay_document_get_job (document)))
    {
      inlay_document_tell (document, _ ("This kind of job has no list to import into"));
      return;
    }

  InlayImportDialog *self = g_object_new (INLAY_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);

  self->document = g_object_ref (document);
  self->bytes = g_bytes_ref (bytes);
  adw_window_title_set_subtitle (self->heading, name);
  inlay_import_corrections_set_list (self->corrections, list);
  read_again (self, TRUE);
  if (gtk_widget_get_sensitive (self->add))
    gtk_window_set_focus (GTK_WINDOW (self), self->add);
  gtk_window_present (GTK_WINDOW (self));
}

void
inlay_import_present_list (GtkWindow *parent, InlayDocument *document, GFile *file,
                           InlayListKind list)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_TABLE_MAX_MEGABYTES, &error);
  g_autofree char *base = g_file_get_basename (file);
  g_autofree char *name = g_filename_display_name (base);

  if (bytes != NULL)
    present (parent, document, bytes, name, list);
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

  present (parent, document, bytes, "", list);
}
