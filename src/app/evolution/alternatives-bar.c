#include "app/evolution/alternatives-bar.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/evolution/thumbnail.h"
#include "app/optimizer/plan-choice.h"
#include "base/length-format.h"
#include "text/plan-summary.h"

/* Three cards with thumbnails this wide fit the narrowest window. They grow with the room. */
#define MIN_THUMBNAIL_WIDTH 48

struct _InlayAlternativesBar
{
  GtkBox parent_instance;

  InlayDocument *document;
  InlayPlanChoice *choice;
  GtkBox *cards;
  gconstpointer shown; /* The cards show this array of alternatives, or NULL. */
};

G_DEFINE_FINAL_TYPE (InlayAlternativesBar, inlay_alternatives_bar, GTK_TYPE_BOX)

static char *
describe_figures (const InlayJob *job, const InlaySummary *summary)
{
  InlayRect offcut = inlay_offcut_round_down (summary->largest_offcut, job->unit);
  guint n_settings = summary->effort.settings;
  g_autofree char *stock =
      job->goal == INLAY_GOAL_SHORTEST_LENGTH
          ? inlay_describe_objective (job, summary->objective)
          : g_strdup_printf (ngettext ("%u sheet", "%u sheets", summary->n_sheets),
                             summary->n_sheets);
  g_autofree char *cuts =
      g_strdup_printf (ngettext ("%u cut", "%u cuts", summary->n_cuts), summary->n_cuts);
  g_autofree char *settings =
      g_strdup_printf (ngettext ("%u fence setting", "%u fence settings", n_settings), n_settings);
  g_autofree char *size = inlay_size_format (offcut.length, offcut.width, job->unit);
  g_autofree char *kept =
      /* Translators: %s is a size, such as "1200 × 600". */
      offcut.length > 0 ? g_strdup_printf (_ ("Offcut %s"), size) : g_strdup (_ ("No offcut"));

  return g_strdup_printf ("%s · %s\n%s\n%s", stock, cuts, settings, kept);
}

static void
on_card_clicked (InlayAlternativesBar *self, GtkWidget *card)
{
  inlay_plan_choice_adopt (self->choice,
                           GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (card), "index")));
}

static GtkWidget *
new_label (const char *text, const char *style)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, NULL);

  gtk_widget_add_css_class (label, style);
  return label;
}

static GtkWidget *
new_card (InlayAlternativesBar *self, const InlayAlternative *alternative, guint index)
{
  InlayJob *job = inlay_document_get_job (self->document);
  const char *title = inlay_alternative_kind_title (alternative->kind);
  g_autofree char *figures = describe_figures (job, &alternative->summary);
  g_autofree char *headline = inlay_describe_plan (job, alternative->plan, FALSE);
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *text = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *thumbnail = inlay_thumbnail_new (MIN_THUMBNAIL_WIDTH, 0);
  GtkWidget *card = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", row, "has-frame", FALSE,
                                  "tooltip-text", headline, NULL);

  inlay_thumbnail_set_plan (INLAY_THUMBNAIL (thumbnail), job, alternative->plan);
  gtk_widget_set_hexpand (thumbnail, TRUE);
  gtk_box_append (GTK_BOX (text), new_label (title, "caption-heading"));
  gtk_box_append (GTK_BOX (text), new_label (figures, "caption"));
  gtk_box_append (GTK_BOX (row), text);
  gtk_box_append (GTK_BOX (row), thumbnail);
  gtk_widget_add_css_class (card, "plan-card");
  gtk_accessible_update_property (GTK_ACCESSIBLE (card), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, figures, -1);
  g_object_set_data (G_OBJECT (card), "index", GUINT_TO_POINTER (index));
  g_signal_connect_data (card, "clicked", G_CALLBACK (on_card_clicked), self, NULL,
                         G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  return card;
}

static void
update (InlayAlternativesBar *self)
{
  const GPtrArray *alternatives = inlay_plan_choice_get_alternatives (self->choice);
  GtkWidget *card;

  if (alternatives != self->shown)
    {
      while ((card = gtk_widget_get_first_child (GTK_WIDGET (self->cards))) != NULL)
        gtk_box_remove (self->cards, card);
      for (guint i = 0; alternatives != NULL && i < alternatives->len; i++)
        gtk_box_append (self->cards, new_card (self, alternatives->pdata[i], i));
      self->shown = alternatives;
    }
  card = gtk_widget_get_first_child (GTK_WIDGET (self->cards));
  for (guint i = 0; card != NULL; i++, card = gtk_widget_get_next_sibling (card))
    gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (card),
                                  inlay_plan_choice_is_adopted (self->choice, i));
  gtk_widget_set_visible (GTK_WIDGET (self), alternatives != NULL);
}

static void
on_close_clicked (InlayAlternativesBar *self)
{
  inlay_plan_choice_dismiss (self->choice);
}

static void
inlay_alternatives_bar_dispose (GObject *object)
{
  g_clear_object (&INLAY_ALTERNATIVES_BAR (object)->choice);
  G_OBJECT_CLASS (inlay_alternatives_bar_parent_class)->dispose (object);
}

static void
inlay_alternatives_bar_class_init (InlayAlternativesBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = inlay_alternatives_bar_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/inlay/Inlay/evolution/alternatives-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayAlternativesBar, cards);
  gtk_widget_class_bind_template_callback (widget_class, on_close_clicked);
}

static void
inlay_alternatives_bar_init (InlayAlternativesBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
inlay_alternatives_bar_new (InlayOptimizer *optimizer)
{
  InlayAlternativesBar *self = g_object_new (INLAY_TYPE_ALTERNATIVES_BAR, NULL);

  self->document = inlay_optimizer_get_document (optimizer);
  self->choice = inlay_plan_choice_new (optimizer);
  inlay_connect_swapped (self->choice, "changed", update, self);
  return GTK_WIDGET (self);
}
