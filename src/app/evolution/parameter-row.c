#include "app/evolution/parameter-row.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/connect.h"
#include "app/optimizer/method-choice.h"

/* This is enough for a mutation rate of one in a million. */
#define REAL_DECIMALS 6

struct _InlayParameterRow
{
  AdwActionRow parent_instance;

  InlayDocument *document;
  const InlayParameter *parameter;
};

G_DEFINE_FINAL_TYPE (InlayParameterRow, inlay_parameter_row, ADW_TYPE_ACTION_ROW)

static double
read_control (GtkWidget *control)
{
  const double scale = pow (10, REAL_DECIMALS);

  if (GTK_IS_SWITCH (control))
    return gtk_switch_get_active (GTK_SWITCH (control));
  if (GTK_IS_DROP_DOWN (control))
    return gtk_drop_down_get_selected (GTK_DROP_DOWN (control));
  return round (gtk_spin_button_get_value (GTK_SPIN_BUTTON (control)) * scale) / scale;
}

static void
on_changed (InlayParameterRow *self, GParamSpec *pspec, GtkWidget *control)
{
  g_autoptr (InlayJob) job = inlay_job_with_parameter (inlay_document_get_job (self->document),
                                                       self->parameter, read_control (control));
  const InlayEdit edit = {
    .description = _ ("Change Parameter"),
    .job = job,
    .merge_key = self->parameter->name,
  };

  inlay_document_commit (self->document, &edit);
}

/* Shows the value without trailing zeros. */
static gboolean
on_output (GtkSpinButton *spin)
{
  g_autofree char *text = g_strdup_printf ("%.10g", read_control (GTK_WIDGET (spin)));

  gtk_editable_set_text (GTK_EDITABLE (spin), text);
  return TRUE;
}

static GtkWidget *
new_spin (const InlayParameter *parameter, double value)
{
  gboolean whole = parameter->type == INLAY_PARAMETER_WHOLE;
  double step = whole || parameter->max - parameter->min > 100 ? 1 : 0.01;
  GtkAdjustment *range =
      gtk_adjustment_new (value, parameter->min, parameter->max, step, 10 * step, 0);
  GtkWidget *spin = gtk_spin_button_new (range, 1, whole ? 0 : REAL_DECIMALS);

  gtk_editable_set_width_chars (GTK_EDITABLE (spin), 8);
  gtk_editable_set_max_width_chars (GTK_EDITABLE (spin), 8);
  g_signal_connect (spin, "output", G_CALLBACK (on_output), NULL);
  on_output (GTK_SPIN_BUTTON (spin));
  return spin;
}

static GtkWidget *
new_control (InlayParameterRow *self, double value)
{
  const InlayParameter *parameter = self->parameter;
  const char *signal = "notify::value";
  GtkWidget *control;

  if (parameter->type == INLAY_PARAMETER_SWITCH)
    {
      control = g_object_new (GTK_TYPE_SWITCH, "active", value != 0, NULL);
      signal = "notify::active";
    }
  else if (parameter->type == INLAY_PARAMETER_CHOICE)
    {
      control = gtk_drop_down_new_from_strings (parameter->choices);
      gtk_drop_down_set_selected (GTK_DROP_DOWN (control), value);
      signal = "notify::selected";
    }
  else
    control = new_spin (parameter, value);

  inlay_connect_swapped (control, signal, on_changed, self);
  return control;
}

static void
inlay_parameter_row_finalize (GObject *object)
{
  g_object_unref (INLAY_PARAMETER_ROW (object)->document);
  G_OBJECT_CLASS (inlay_parameter_row_parent_class)->finalize (object);
}

static void
inlay_parameter_row_class_init (InlayParameterRowClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = inlay_parameter_row_finalize;
}

static void
inlay_parameter_row_init (InlayParameterRow *self)
{
}

GtkWidget *
inlay_parameter_row_new (InlayDocument *document, const InlayParameter *parameter, double value)
{
  g_autofree char *title = g_markup_escape_text (_ (parameter->title), -1);
  g_autofree char *help = g_markup_escape_text (_ (parameter->help), -1);
  g_autofree char *fallback = inlay_parameter_format (parameter, parameter->default_value);
  g_autofree char *tooltip = g_strdup_printf (_ ("Default: %s=%s"), parameter->name, fallback);
  InlayParameterRow *self = g_object_new (INLAY_TYPE_PARAMETER_ROW, "title", title, "subtitle",
                                          help, "tooltip-text", tooltip, NULL);
  GtkWidget *control;

  self->document = g_object_ref (document);
  self->parameter = parameter;
  control = new_control (self, value);
  gtk_widget_set_valign (control, GTK_ALIGN_CENTER);
  gtk_accessible_update_property (GTK_ACCESSIBLE (control), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (parameter->title), -1);
  adw_action_row_add_suffix (ADW_ACTION_ROW (self), control);
  return GTK_WIDGET (self);
}
