#include "app/sidebar/ask-bar.h"

#include <glib/gi18n.h>

#include "app/grid/menu-item.h"

struct _InlayAskBar
{
  GtkBox parent_instance;

  InlayGrid *grid;
  const InlayAskBarQuestion *question;

  GtkWidget *label, *entry, *choices, *complaint;
};

G_DEFINE_FINAL_TYPE (InlayAskBar, inlay_ask_bar, GTK_TYPE_BOX)

static void
dismiss (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_widget_grab_focus (GTK_WIDGET (INLAY_ASK_BAR (widget)->grid));
  gtk_widget_set_visible (widget, FALSE);
}

static void
apply (InlayAskBar *self)
{
  g_autoptr (GError) error = NULL;

  if (self->question->answer (self->question, self->grid,
                              gtk_editable_get_text (GTK_EDITABLE (self->entry)), &error))
    {
      dismiss (GTK_WIDGET (self), NULL, NULL);
      return;
    }
  gtk_label_set_text (GTK_LABEL (self->complaint), error->message);
  gtk_widget_set_visible (self->complaint, TRUE);
}

static void
choose (GtkWidget *widget, const char *action, GVariant *text)
{
  InlayAskBar *self = INLAY_ASK_BAR (widget);

  gtk_editable_set_text (GTK_EDITABLE (self->entry), g_variant_get_string (text, NULL));
  apply (self);
}

void
inlay_ask_bar_ask (InlayAskBar *self, const InlayAskBarQuestion *question, const char *proposal)
{
  InlayGridModel *model = inlay_grid_get_model (self->grid);
  const InlayGridSpec *spec = inlay_grid_model_get_spec (model);
  g_autoptr (GMenu) menu = g_menu_new ();

  inlay_grid_commit_pending (self->grid);
  inlay_menu_add_suggestions (menu,
                              inlay_field_find (spec->fields, spec->n_fields, question->field),
                              inlay_grid_model_get_job (model), "ask.choose");
  gtk_menu_button_set_menu_model (GTK_MENU_BUTTON (self->choices), G_MENU_MODEL (menu));
  gtk_widget_set_visible (self->choices, g_menu_model_get_n_items (G_MENU_MODEL (menu)) > 0);

  self->question = question;
  gtk_label_set_text (GTK_LABEL (self->label), _ (question->text));
  gtk_editable_set_text (GTK_EDITABLE (self->entry), proposal);
  gtk_widget_set_visible (self->complaint, FALSE);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_grab_focus (self->entry);
}

static void
inlay_ask_bar_class_init (InlayAskBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_install_action (widget_class, "ask.dismiss", NULL, dismiss);
  gtk_widget_class_install_action (widget_class, "ask.choose", "s", choose);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "ask.dismiss", NULL);

  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/sidebar/ask-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayAskBar, label);
  gtk_widget_class_bind_template_child (widget_class, InlayAskBar, entry);
  gtk_widget_class_bind_template_child (widget_class, InlayAskBar, choices);
  gtk_widget_class_bind_template_child (widget_class, InlayAskBar, complaint);
  gtk_widget_class_bind_template_callback (widget_class, apply);
}

static void
inlay_ask_bar_init (InlayAskBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
inlay_ask_bar_new (InlayGrid *grid)
{
  InlayAskBar *self = g_object_new (INLAY_TYPE_ASK_BAR, NULL);

  self->grid = grid;
  return GTK_WIDGET (self);
}
