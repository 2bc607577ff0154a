#include "app/import/drawing/dialog.h"

#include <glib/gi18n.h>

#include "app/import/drawing/layers.h"
#include "app/import/drawing/parts.h"
#include "app/import/drawing/reader.h"
#include "app/import/merge.h"
#include "app/import/notes.h"
#include "base/error.h"
#include "base/length-parse.h"
#include "base/maxima.h"
#include "model/outline.h"
#include "text/names.h"

#define INLAY_TYPE_DRAWING_DIALOG (inlay_drawing_dialog_get_type ())
G_DECLARE_FINAL_TYPE (InlayDrawingDialog, inlay_drawing_dialog, INLAY, DRAWING_DIALOG, AdwWindow)

/* These are the items of the drop-down for turning. */
enum
{
  TURN_AUTOMATIC,
  TURN_ANY_ANGLE,
  TURN_NEVER,
};

struct _InlayDrawingDialog
{
  AdwWindow parent_instance;

  AdwWindowTitle *heading;
  GtkStack *pages;
  AdwStatusPage *refusal;
  InlayDrawingParts *parts;
  InlayDrawingLayers *layers;
  InlayImportNotes *notes;
  GtkDropDown *unit, *grain, *turning;
  GtkEditable *material, *thickness;
  GtkSpinButton *sets;
  GtkCheckButton *mirror;
  GtkLabel *summary;
  GtkWidget *add, *replace;

  InlayDocument *document;
  GPtrArray *files;
  InlayListKind list;
  InlayDrawingsImported imported;
  InlayDrawingsOutcome *outcome; /* It is NULL until the first reading ends. */
  guint n_hidden;                /* So many rows have no picture. */

  GCancellable *cancellable; /* It is cancelled when the dialog closes. */
  gboolean is_reading;
  gboolean is_stale;        /* The settings have changed since the thread began. */
  const char *unit_of_read; /* The latest reading was started with this unit. */
};

G_DEFINE_FINAL_TYPE (InlayDrawingDialog, inlay_drawing_dialog, ADW_TYPE_WINDOW)

/* The user's own unit holds, whatever the drawing is in, as the stock and the kerf are in it. */
static InlayUnit
get_unit (InlayDrawingDialog *self)
{
  return inlay_document_get_job (self->document)->unit;
}

static gboolean
read_thickness (InlayDrawingDialog *self, InlayLength *thickness, GError **error)
{
  const char *text = gtk_editable_get_text (self->thickness);

  *thickness = 0;
  if (*text != '\0' && !inlay_length_parse (text, get_unit (self), thickness, error))
    return FALSE;
  return *thickness >= 0
         || inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” must not be negative"), text);
}

/* Returns the rows as the user has set them up, or NULL if they cannot be imported. */
static InlayJob *
make_job (InlayDrawingDialog *self, GError **error)
{
  g_autoptr (InlayJob) job = inlay_drawing_parts_dup_job (self->parts);
  g_autofree char *material = g_strstrip (g_strdup (gtk_editable_get_text (self->material)));
  InlayMaterialKey key = { material };
  guint64 sets = (guint64) gtk_spin_button_get_value_as_int (self->sets), total = 0;

  if (!read_thickness (self, &key.thickness, error))
    return NULL;
  job->unit = get_unit (self);
  for (guint row = 0; row < job->pieces->len; row++)
    {
      InlayPiece *piece = inlay_job_piece (job, row);

      total += sets * piece->quantity;
      piece->quantity *= sets;
      piece->mirror = gtk_check_button_get_active (self->mirror);
      inlay_piece_set_material_key (piece, key);
    }
  for (guint row = 0; row < job->stock->len; row++)
    inlay_stock_set_material_key (inlay_job_stock (job, row), key);
  if (total > INLAY_MAX_PIECES)
    inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The list is over the limit of %d pieces"),
                INLAY_MAX_PIECES);
  else if (job->pieces->len + job->stock->len == 0)
    inlay_fail (error, INLAY_ERROR_INPUT, _ ("There is nothing to import"));
  else
    return g_steal_pointer (&job);
  return NULL;
}

static char *
summarize (InlayDrawingDialog *self, const InlayJob *job)
{
  g_autofree char *summary = inlay_drawing_job_summarize (job);
  g_autofree char *hidden =
      g_strdup_printf (ngettext ("%u not shown", "%u not shown", self->n_hidden), self->n_hidden);

  return INLAY_JOIN_PARTS (summary, self->n_hidden > 0 ? hidden : NULL);
}

static void
update_summary (InlayDrawingDialog *self)
{
  const InlayJob *current = inlay_document_get_job (self->document);
  gboolean has_rows = (self->list == INLAY_LIST_PIECES ? current->pieces : current->stock)->len > 0;
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayJob) job =
      self->outcome != NULL && self->outcome->job != NULL ? make_job (self, &error) : NULL;
  g_autofree char *summary = job != NULL ? summarize (self, job) : NULL;

  gtk_label_set_text (self->summary, error != NULL     ? error->message
                                     : summary != NULL ? summary
                                                       : "");
  gtk_widget_set_css_classes (GTK_WIDGET (self->summary),
                              (const char *[]){ "heading", error != NULL ? "error" : NULL, NULL });
  gtk_button_set_label (GTK_BUTTON (self->add), has_rows ? _ ("_Add to List") : _ ("_Import"));
  gtk_widget_set_visible (self->replace, has_rows);
  gtk_widget_set_sensitive (self->add, job != NULL && !self->is_reading);
  gtk_widget_set_sensitive (self->replace, job != NULL && !self->is_reading);
}

static void
on_accept (InlayDrawingDialog *self, GtkWidget *button)
{
  GtkWindow *parent = gtk_window_get_transient_for (GTK_WINDOW (self));
  InlayDrawingsImported imported = self->imported;
  g_autoptr (GError) error = NULL;

  gtk_spin_button_update (self->sets);

  g_autoptr (InlayJob) job = make_job (self, NULL);

  if (job == NULL)
    return;
  inlay_import_name_job (job, self->files->pdata[0]);
  if (!inlay_import_merge (self->document, job,
                           job->pieces->len > 0 ? INLAY_LIST_PIECES : INLAY_LIST_STOCK,
                           button == self->replace, &error))
    inlay_document_fail (self->document, _ ("Could Not Import"), error);
  gtk_window_destroy (GTK_WINDOW (self));
  if (error == NULL && imported != NULL)
    imported (parent);
}

static void
set_reading (InlayDrawingDialog *self, gboolean is_reading)
{
  self->is_reading = is_reading;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), is_reading ? "progress" : NULL);
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->pages), GTK_ACCESSIBLE_STATE_BUSY, is_reading,
                               -1);
  update_summary (self);
}

/* Only a drawing that starts the job changes how it is cut. */
static void
doubt_through_cuts (InlayDrawingDialog *self)
{
  const InlayJob *current = inlay_document_get_job (self->document);
  const InlayJob *job = self->outcome->job;

  if (current->cutting.guillotine && inlay_job_is_nested (job)
      && (current->pieces->len > 0 || job->pieces->len == 0))
    inlay_found_parts_add_doubt (
        self->outcome->found,
        g_strdup (
            job->pieces->len > 0
                ? _ ("This job’s cuts run from edge to edge, so parts that are added to it "
                     "are sawn as rectangular blanks. Change that in its settings to nest them")
                : _ ("This job’s cuts run from edge to edge, which an irregular sheet does "
                     "not allow. Change that in its settings")),
        (InlayRemedy){ INLAY_REMEDY_DRAWING });
}

static void
show_outcome (InlayDrawingDialog *self)
{
  const InlayDrawingsOutcome *outcome = self->outcome;

  if (outcome->found != NULL)
    inlay_drawing_layers_show (self->layers, outcome->found->styles);
  if (outcome->job != NULL)
    {
      self->n_hidden =
          inlay_drawing_parts_show (self->parts, outcome->job, outcome->found, get_unit (self));
      doubt_through_cuts (self);
      if (outcome->job->pieces->len > 0 && outcome->job->stock->len > 0)
        g_ptr_array_add (outcome->found->notices,
                         g_strdup (_ ("The sheets that are drawn become stock. Set their layer to "
                                      "be ignored to keep your own")));
      inlay_import_notes_show_found (self->notes, outcome->found);
    }
  else
    {
      g_autofree char *markup = g_markup_escape_text (outcome->error->message, -1);

      adw_status_page_set_description (self->refusal, markup);
    }
  gtk_widget_set_visible (GTK_WIDGET (self->notes), outcome->job != NULL);
  gtk_stack_set_visible_child_name (self->pages, outcome->job != NULL ? "parts" : "refusal");
  set_reading (self, FALSE);
}

static void read_again (InlayDrawingDialog *self);

static void
on_read (GObject *source, GAsyncResult *result, gpointer data)
{
  InlayDrawingsOutcome *outcome = inlay_drawings_read_finish (result);
  InlayDrawingDialog *self = data;

  /* The dialog has closed, and may be gone by now. */
  if (outcome == NULL)
    return;

  gboolean is_first = self->outcome == NULL;

  g_clear_pointer (&self->outcome, inlay_drawings_outcome_free);
  self->outcome = outcome;
  show_outcome (self);
  if (self->is_stale)
    read_again (self);
  else if (is_first && gtk_widget_get_sensitive (self->add))
    {
      gtk_window_set_focus (GTK_WINDOW (self), self->add);
      if (self->imported != NULL && outcome->found->doubts->len == 0)
        on_accept (self, self->add);
    }
}

static void
read_again (InlayDrawingDialog *self)
{
  guint unit = gtk_drop_down_get_selected (self->unit);
  guint turning = gtk_drop_down_get_selected (self->turning);
  g_autoptr (GArray) never = g_array_new (FALSE, TRUE, sizeof (double));
  InlayDrawingsRequest request = {
    .files = self->files,
    .unit = unit > 0 ? inlay_drawing_unit_name (unit - 1) : NULL,
    .rules = inlay_drawing_layers_get_rules (self->layers),
    .options = { .as_stock = self->list == INLAY_LIST_STOCK,
                 .grain = gtk_drop_down_get_selected (self->grain),
                 .angles = turning == TURN_NEVER ? g_array_set_size (never, 1) : NULL,
                 .any_angle = turning == TURN_ANY_ANGLE },
  };

  self->is_stale = self->is_reading;
  if (self->is_reading)
    return;
  if (self->outcome != NULL && request.unit == self->unit_of_read)
    request.drawings = self->outcome->drawings;
  self->unit_of_read = request.unit;
  set_reading (self, TRUE);
  inlay_drawings_read_async (&request, self->cancellable, on_read, self);
}

static void
on_settle (InlayDrawingDialog *self, InlayRemedyKind remedy)
{
  GtkWidget *chooser = GTK_WIDGET (remedy == INLAY_REMEDY_UNIT ? self->unit : self->grain);

  if (remedy == INLAY_REMEDY_ROLES)
    gtk_widget_child_focus (GTK_WIDGET (self->layers), GTK_DIR_TAB_FORWARD);
  else if (gtk_widget_grab_focus (chooser))
    gtk_widget_activate (chooser);
}

static void
inlay_drawing_dialog_unrealize (GtkWidget *widget)
{
  g_cancellable_cancel (INLAY_DRAWING_DIALOG (widget)->cancellable);
  GTK_WIDGET_CLASS (inlay_drawing_dialog_parent_class)->unrealize (widget);
}

static void
inlay_drawing_dialog_finalize (GObject *object)
{
  InlayDrawingDialog *self = INLAY_DRAWING_DIALOG (object);

  g_clear_pointer (&self->outcome, inlay_drawings_outcome_free);
  g_object_unref (self->cancellable);
  g_ptr_array_unref (self->files);
  g_object_unref (self->document);
  G_OBJECT_CLASS (inlay_drawing_dialog_parent_class)->finalize (object);
}

static void
inlay_drawing_dialog_class_init (InlayDrawingDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = inlay_drawing_dialog_finalize;
  widget_class->unrealize = inlay_drawing_dialog_unrealize;
  g_type_ensure (INLAY_TYPE_DRAWING_LAYERS);
  g_type_ensure (INLAY_TYPE_DRAWING_PARTS);
  g_type_ensure (INLAY_TYPE_IMPORT_NOTES);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/drawing-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, refusal);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, parts);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, layers);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, notes);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, unit);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, grain);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, turning);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, material);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, thickness);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, sets);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, mirror);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, add);
  gtk_widget_class_bind_template_child (widget_class, InlayDrawingDialog, replace);
  gtk_widget_class_bind_template_callback (widget_class, read_again);
  gtk_widget_class_bind_template_callback (widget_class, update_summary);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_settle);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
inlay_drawing_dialog_init (InlayDrawingDialog *self)
{
  self->cancellable = g_cancellable_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}

static char *
describe_files (const GPtrArray *files)
{
  g_autofree char *base = g_file_get_basename (files->pdata[0]);

  return files->len == 1
             ? g_filename_display_name (base)
             : g_strdup_printf (ngettext ("%u drawing", "%u drawings", files->len), files->len);
}

void
inlay_import_present_drawings (GtkWindow *parent, InlayDocument *document, GPtrArray *files,
                               InlayListKind list, InlayDrawingsImported imported)
{
  g_return_if_fail (files->len > 0 && inlay_job_has_pieces (inlay_document_get_job (document)));

  InlayDrawingDialog *self =
      g_object_new (INLAY_TYPE_DRAWING_DIALOG, "transient-for", parent, NULL);
  g_autofree char *subtitle = describe_files (files);

  self->document = g_object_ref (document);
  self->files = g_ptr_array_ref (files);
  self->list = list;
  self->imported = imported;
  adw_window_title_set_subtitle (self->heading, subtitle);
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->thickness), inlay_unit_name (get_unit (self)));
  gtk_widget_set_sensitive (GTK_WIDGET (self->sets), list == INLAY_LIST_PIECES);
  gtk_widget_set_sensitive (GTK_WIDGET (self->turning), list == INLAY_LIST_PIECES);
  gtk_widget_set_sensitive (GTK_WIDGET (self->mirror), list == INLAY_LIST_PIECES);
  read_again (self);
  gtk_window_present (GTK_WINDOW (self));
}

GPtrArray *
inlay_import_take_drawings (GPtrArray *files)
{
  GPtrArray *drawings = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; i < files->len;)
    {
      g_autofree char *name = g_file_get_basename (files->pdata[i]);

      if (name != NULL && inlay_drawing_has_suffix (name))
        g_ptr_array_add (drawings, g_ptr_array_steal_index (files, i));
      else
        i++;
    }
  return drawings;
}
