#include "app/evolution/method-dialog.h"

#include <glib/gi18n.h>

#include "app/evolution/parameter-row.h"
#include "app/optimizer/method-choice.h"
#include "app/window/adaptive/dialog-size.h"

#define METHOD_KEY "inlay-method"

struct _InlayMethodDialog
{
  AdwWindow parent_instance;

  AdwPreferencesGroup *methods;
  AdwExpanderRow *parameters;
  GtkSpinButton *seed, *generations;

  InlayOptimizer *optimizer;
  InlayDocument *document;
  GPtrArray *parameter_rows;
};

G_DEFINE_FINAL_TYPE (InlayMethodDialog, inlay_method_dialog, ADW_TYPE_WINDOW)

static void
fill_parameters (InlayMethodDialog *self)
{
  const InlayJob *job = inlay_document_get_job (self->document);
  const InlayMethod *method = inlay_chosen_method (job);
  /* This is NULL if a file has brought settings that make no sense. The defaults are shown then. */
  g_autoptr (InlaySettings) settings =
      inlay_settings_new (method->parameters, inlay_chosen_settings (job), NULL);

  while (self->parameter_rows->len > 0)
    adw_expander_row_remove (self->parameters, g_ptr_array_steal_index (self->parameter_rows, 0));
  for (const InlayParameter *parameter = method->parameters; parameter->name != NULL; parameter++)
    {
      double value = settings != NULL ? inlay_settings_get (settings, parameter->name)
                                      : parameter->default_value;
      GtkWidget *row = inlay_parameter_row_new (self->document, parameter, value);

      adw_expander_row_add_row (self->parameters, row);
      g_ptr_array_add (self->parameter_rows, row);
    }

  /* A user who keeps the default method is not shown the technical parameters. */
  if (method != inlay_methods ()[0] || (job->settings != NULL && job->settings[0] != NULL))
    adw_expander_row_set_expanded (self->parameters, TRUE);
}

static void
choose (InlayMethodDialog *self, const InlayMethod *method, const char *description)
{
  g_autoptr (InlayJob) job = NULL;

  /* A half-typed value belongs to the rows that are about to go. */
  if (GTK_IS_TEXT (gtk_window_get_focus (GTK_WINDOW (self))))
    gtk_window_set_focus (GTK_WINDOW (self), NULL);
  job = inlay_job_with_method (inlay_document_get_job (self->document), method);
  inlay_document_commit_job (self->document, job, description);
  fill_parameters (self);
}

static void
on_method_toggled (InlayMethodDialog *self, GtkCheckButton *radio)
{
  if (gtk_check_button_get_active (radio))
    choose (self, g_object_get_data (G_OBJECT (radio), METHOD_KEY), _ ("Change Method"));
}

static void
on_reset (InlayMethodDialog *self)
{
  choose (self, inlay_chosen_method (inlay_document_get_job (self->document)),
          _ ("Reset Parameters"));
}

static GtkCheckButton *
add_method (InlayMethodDialog *self, const InlayMethod *method, GtkCheckButton *group)
{
  gboolean chosen = method == inlay_chosen_method (inlay_document_get_job (self->document));
  g_autofree char *title = g_markup_escape_text (_ (method->title), -1);
  g_autofree char *description = g_markup_escape_text (_ (method->description), -1);
  GtkCheckButton *radio = g_object_new (GTK_TYPE_CHECK_BUTTON, "group", group, "active", chosen,
                                        "valign", GTK_ALIGN_CENTER, NULL);
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", title, "subtitle", description,
                                    "activatable-widget", radio, NULL);

  g_object_set_data (G_OBJECT (radio), METHOD_KEY, (gpointer) method);
  gtk_accessible_update_property (GTK_ACCESSIBLE (radio), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (method->title), -1);
  g_signal_connect_swapped (radio, "toggled", G_CALLBACK (on_method_toggled), self);
  adw_action_row_add_prefix (row, GTK_WIDGET (radio));
  adw_preferences_group_add (self->methods, GTK_WIDGET (row));
  return radio;
}

static void
fill_methods (InlayMethodDialog *self)
{
  const InlayJob *job = inlay_document_get_job (self->document);
  const InlayMethod *const *methods = inlay_methods ();
  GtkCheckButton *first = add_method (self, methods[0], NULL);
  gboolean only_one = TRUE;

  for (guint i = 1; methods[i] != NULL; i++)
    if (inlay_method_accepts (methods[i], job, NULL))
      {
        add_method (self, methods[i], first);
        only_one = FALSE;
      }
  gtk_widget_set_visible (GTK_WIDGET (first), !only_one);
  if (only_one)
    adw_preferences_group_set_description (
        self->methods, _ ("No other method can take this job. The published ones fill a sheet or "
                          "cut a roll with free cuts, cover a board, or spread points."));
}

static gboolean
inlay_method_dialog_close_request (GtkWindow *window)
{
  InlayMethodDialog *self = INLAY_METHOD_DIALOG (window);
  GtkWidget *focus = gtk_window_get_focus (window);
  GtkWidget *spin = focus != NULL ? gtk_widget_get_ancestor (focus, GTK_TYPE_SPIN_BUTTON) : NULL;

  if (spin != NULL)
    gtk_spin_button_update (GTK_SPIN_BUTTON (spin));
  inlay_optimizer_set_limits (self->optimizer,
                              (InlayRunLimits){ gtk_spin_button_get_value (self->seed),
                                                gtk_spin_button_get_value (self->generations) });
  return FALSE;
}

static void
on_optimize (InlayMethodDialog *self)
{
  g_autoptr (InlayOptimizer) optimizer = g_object_ref (self->optimizer);

  gtk_window_close (GTK_WINDOW (self));
  inlay_optimizer_stop (optimizer);
  inlay_optimizer_start (optimizer);
}

static void
inlay_method_dialog_finalize (GObject *object)
{
  InlayMethodDialog *self = INLAY_METHOD_DIALOG (object);

  g_ptr_array_unref (self->parameter_rows);
  g_object_unref (self->optimizer);
  G_OBJECT_CLASS (inlay_method_dialog_parent_class)->finalize (object);
}

static void
inlay_method_dialog_class_init (InlayMethodDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = inlay_method_dialog_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = inlay_method_dialog_close_request;
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/method-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayMethodDialog, methods);
  gtk_widget_class_bind_template_child (widget_class, InlayMethodDialog, parameters);
  gtk_widget_class_bind_template_child (widget_class, InlayMethodDialog, seed);
  gtk_widget_class_bind_template_child (widget_class, InlayMethodDialog, generations);
  gtk_widget_class_bind_template_callback (widget_class, on_reset);
  gtk_widget_class_bind_template_callback (widget_class, on_optimize);
}

static void
inlay_method_dialog_init (InlayMethodDialog *self)
{
  self->parameter_rows = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
inlay_method_dialog_present (GtkWindow *parent, InlayOptimizer *optimizer)
{
  InlayMethodDialog *self = g_object_new (INLAY_TYPE_METHOD_DIALOG, "transient-for", parent, NULL);
  InlayRunLimits limits = inlay_optimizer_get_limits (optimizer);

  self->optimizer = g_object_ref (optimizer);
  self->document = inlay_optimizer_get_document (optimizer);
  gtk_spin_button_set_value (self->seed, limits.seed);
  gtk_spin_button_set_value (self->generations, limits.generations);
  fill_methods (self);
  fill_parameters (self);
  inlay_dialog_fit_to_parent (GTK_WINDOW (self));
  gtk_window_present (GTK_WINDOW (self));
}
