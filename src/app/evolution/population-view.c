#include "app/evolution/population-view.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/connect.h"
#include "app/evolution/thumbnail.h"
#include "text/lineage.h"
#include "text/names.h"
#include "text/objective.h"

/* Three members of this size fit beside the charts in the narrowest window. */
#define COLUMNS 3
#define THUMBNAIL_WIDTH 76
#define THUMBNAIL_HEIGHT 48
/* Islands stand side by side only to keep to this many lines, which fill a large screen. */
#define ISLAND_LINES 4

/* A card shows one place of an island, whoever holds it. */
typedef struct
{
  guint island, place;
  GtkWidget *button, *thumbnail, *score;
} Card;

struct _InlayPopulationView
{
  AdwBin parent_instance;

  GtkWidget *details;
  GtkDropDown *materials;
  GtkLabel *figures, *best_title, *birth, *parents, *operators, *population_title;
  InlayThumbnail *best_thumbnail;
  GtkFlowBox *islands;

  InlayOptimizer *optimizer;
  InlayPopulation *population; /* This is on show, and may be NULL. */
  GArray *cards;
  char *layout;         /* The cards were made for the islands that this text lists. */
  char *material_names; /* The drop-down lists these lines. */
  /* The user has clicked this card, and this plan was made from it. */
  const GtkWidget *clicked;
  InlayPlan *inspected;
};

G_DEFINE_FINAL_TYPE (InlayPopulationView, inlay_population_view, ADW_TYPE_BIN)

static InlayJob *
get_job (InlayPopulationView *self)
{
  return inlay_document_get_job (inlay_optimizer_get_document (self->optimizer));
}

static guint
get_part_index (InlayPopulationView *self)
{
  return MIN (gtk_drop_down_get_selected (self->materials), self->population->parts->len - 1);
}

static const InlayPartSample *
get_part (InlayPopulationView *self)
{
  return inlay_population_part (self->population, get_part_index (self));
}

static const InlayMember *
member_of (InlayPopulationView *self, const Card *card)
{
  return inlay_island_sample_member (inlay_part_sample_island (get_part (self), card->island),
                                     card->place);
}

static void
set_text (GtkLabel *label, const char *text)
{
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL && *text != '\0');
  if (text != NULL && !g_str_equal (text, gtk_label_get_text (label)))
    gtk_label_set_text (label, text);
}

static void
on_card_clicked (InlayPopulationView *self, GtkWidget *button)
{
  const Card *card = (const Card *) self->cards->data;
  gboolean again = button == self->clicked;

  while (card->button != button)
    card++;
  g_clear_pointer (&self->inspected, inlay_plan_unref);
  self->clicked = again ? NULL : button;
  if (!again)
    self->inspected = inlay_population_assemble (self->population, get_job (self),
                                                 get_part_index (self), member_of (self, card));
  inlay_optimizer_inspect (self->optimizer, self->inspected);
}

static GtkWidget *
add_card (InlayPopulationView *self, guint island, guint place)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  Card card = {
    .island = island,
    .place = place,
    .button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", box, "has-frame", FALSE, NULL),
    .thumbnail = inlay_thumbnail_new (THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT),
    .score = g_object_new (GTK_TYPE_INSCRIPTION, "xalign", 0.5, "text-overflow",
                           GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL),
  };

  gtk_widget_add_css_class (card.button, "plan-card");
  gtk_widget_add_css_class (card.score, "caption");
  gtk_widget_set_vexpand (card.thumbnail, TRUE);
  gtk_box_append (GTK_BOX (box), card.thumbnail);
  gtk_box_append (GTK_BOX (box), card.score);
  g_signal_connect_data (card.button, "clicked", G_CALLBACK (on_card_clicked), self, NULL,
                         G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_array_append_val (self->cards, card);
  return card.button;
}

static void
add_island (InlayPopulationView *self, const InlayIslandSample *island, guint index)
{
  guint n_shown = island->members->len;
  g_autofree char *title =
      n_shown < island->size
          /* Translators: only some members of an island are shown. */
          ? g_strdup_printf (_ ("Island %u (%u of %u)"), index + 1, n_shown, island->size)
          : g_strdup_printf (_ ("Island %u"), index + 1);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL);
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, NULL);

  gtk_widget_add_css_class (label, "caption-heading");
  gtk_grid_attach (grid, label, 0, 0, CLAMP (n_shown, 1, COLUMNS), 1);
  for (guint place = 0; place < n_shown; place++)
    gtk_grid_attach (grid, add_card (self, index, place), place % COLUMNS, 1 + place / COLUMNS, 1,
                     1);
  gtk_flow_box_append (self->islands, g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "child", grid,
                                                    "focusable", FALSE, NULL));
}

/* The cards are kept for as long as the islands keep their sizes, so that they keep the focus. */
static void
lay_out_islands (InlayPopulationView *self, const InlayPartSample *part)
{
  g_autoptr (GString) layout = g_string_new (NULL);
  GtkFlowBoxChild *child;

  for (guint i = 0; i < part->islands->len; i++)
    g_string_append_printf (layout, "%u/%u ", inlay_part_sample_island (part, i)->members->len,
                            inlay_part_sample_island (part, i)->size);
  if (g_strcmp0 (layout->str, self->layout) == 0)
    return;
  g_free (self->layout);
  self->layout = g_strdup (layout->str);
  g_array_set_size (self->cards, 0);
  gtk_flow_box_set_max_children_per_line (self->islands,
                                          1 + (part->islands->len - 1) / ISLAND_LINES);
  while ((child = gtk_flow_box_get_child_at_index (self->islands, 0)) != NULL)
    gtk_flow_box_remove (self->islands, GTK_WIDGET (child));
  for (guint i = 0; i < part->islands->len; i++)
    add_island (self, inlay_part_sample_island (part, i), i);
}

static void
fill_card (InlayPopulationView *self, const Card *card)
{
  const InlayMember *member = member_of (self, card);
  g_autofree char *score = inlay_describe_member (get_part (self), member);
  g_autofree char *birth = inlay_describe_birth (&member->lineage);
  g_autofree char *parents = inlay_describe_parents (get_part (self), &member->lineage);
  g_autofree char *operators = inlay_describe_operators (&member->lineage);
  g_autofree char *tooltip = g_strjoin ("\n", score, birth, operators, parents, NULL);
  g_autofree char *name =
      g_strdup_printf (_ ("Member %u of island %u: %s"), card->place + 1, card->island + 1, score);

  inlay_thumbnail_set_plan (INLAY_THUMBNAIL (card->thumbnail), get_job (self), member->plan);
  gtk_inscription_set_text (GTK_INSCRIPTION (card->score), score);
  gtk_widget_set_tooltip_text (card->button, g_strchomp (tooltip));
  gtk_accessible_update_property (GTK_ACCESSIBLE (card->button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, -1);
}

static void
show_best (InlayPopulationView *self, const InlayPartSample *part)
{
  const InlayLineage *lineage = &part->best.lineage;
  g_autofree char *score = inlay_describe_member (part, &part->best);
  g_autofree char *title = g_strdup_printf (_ ("Best plan: %s"), score);
  g_autofree char *birth = inlay_describe_birth (lineage);
  g_autofree char *parents = inlay_describe_parents (part, lineage);
  g_autofree char *operators = inlay_describe_operators (lineage);

  if (birth == NULL)
    birth = g_strdup (part->best_is_first ? _ ("It is from generation 0, and has no parents.")
                                          : _ ("Its parents were not recorded."));
  inlay_thumbnail_set_plan (self->best_thumbnail, get_job (self), part->best.plan);
  set_text (self->best_title, title);
  set_text (self->birth, birth);
  set_text (self->operators, operators);
  set_text (self->parents, parents);
}

static void
show_part (InlayPopulationView *self)
{
  if (self->population == NULL)
    return;

  const InlayPartSample *part = get_part (self);
  g_autofree char *name = inlay_objective_name (part->job);
  /* Translators: %s is what the scores measure, such as "Stock cost". */
  g_autofree char *title = g_strdup_printf (_ ("Population, fittest first · %s"), name);

  show_best (self, part);
  set_text (self->population_title, title);
  lay_out_islands (self, part);
  for (guint i = 0; i < self->cards->len; i++)
    fill_card (self, &g_array_index (self->cards, Card, i));
}

static void
on_material_chosen (InlayPopulationView *self)
{
  show_part (self);
  if (self->clicked != NULL)
    inlay_optimizer_inspect (self->optimizer, NULL);
}

static void
list_materials (InlayPopulationView *self)
{
  g_autoptr (GtkStringList) list = gtk_string_list_new (NULL);
  g_autoptr (GString) names = g_string_new (NULL);
  guint n_parts = self->population->parts->len;

  for (guint i = 0; n_parts > 1 && i < n_parts; i++)
    {
      const InlayJob *job = inlay_population_part (self->population, i)->job;
      g_autofree char *name = inlay_describe_material_key (
          inlay_stock_material_key (inlay_job_stock (job, 0)), job->unit);

      gtk_string_list_append (list, *name != '\0' ? name : _ ("Material Without a Name"));
      g_string_append_printf (names, "%s\n", name);
    }
  gtk_widget_set_visible (GTK_WIDGET (self->materials), n_parts > 1);
  if (g_strcmp0 (names->str, self->material_names) == 0)
    return;
  g_free (self->material_names);
  self->material_names = g_strdup (names->str);
  gtk_drop_down_set_model (self->materials, G_LIST_MODEL (list));
}

static void
show_population (InlayPopulationView *self, InlayPopulation *population)
{
  g_clear_pointer (&self->population, inlay_population_unref);
  gtk_widget_set_visible (self->details, population != NULL);
  if (population == NULL)
    return;
  self->population = inlay_population_ref (population);
  list_materials (self);
  show_part (self);
}

static char *
describe_status (const InlayRunStatus *status)
{
  /* Only two significant digits are shown, since the rest would flicker. */
  double unit = status->rate >= 100 ? pow (10, floor (log10 (status->rate)) - 1) : 1;

  /* Translators: the figures of a running search. An evaluation is one plan tried. */
  return g_strdup_printf (_ ("Generation %'.0f · %'.0f evaluations/s · diversity %.0f %%"),
                          (double) status->progress.generation, round (status->rate / unit) * unit,
                          100 * status->progress.diversity);
}

static void
update (InlayPopulationView *self)
{
  const InlayRunStatus *status = inlay_optimizer_get_status (self->optimizer);
  InlayPopulation *latest = status != NULL ? status->population : NULL;
  g_autofree char *figures = NULL;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  if (latest != NULL && latest->parts->len == 0)
    latest = NULL;
  if (latest == NULL || inlay_optimizer_get_inspected (self->optimizer) != self->inspected)
    {
      self->clicked = NULL;
      g_clear_pointer (&self->inspected, inlay_plan_unref);
    }
  /* The thumbnails hold still while one of them is being looked at. */
  if (latest != self->population && self->clicked == NULL)
    show_population (self, latest);
  for (guint i = 0; i < self->cards->len; i++)
    {
      GtkWidget *button = g_array_index (self->cards, Card, i).button;

      gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (button), button == self->clicked);
    }
  figures = status != NULL ? describe_status (status)
                           : g_strdup (_ ("Press Optimize to see the population."));
  set_text (self->figures, figures);
}

static void
inlay_population_view_finalize (GObject *object)
{
  InlayPopulationView *self = INLAY_POPULATION_VIEW (object);

  g_clear_pointer (&self->population, inlay_population_unref);
  g_clear_pointer (&self->inspected, inlay_plan_unref);
  g_array_unref (self->cards);
  g_free (self->layout);
  g_free (self->material_names);
  g_object_unref (self->optimizer);
  G_OBJECT_CLASS (inlay_population_view_parent_class)->finalize (object);
}

static void
inlay_population_view_class_init (InlayPopulationViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = inlay_population_view_finalize;
  g_type_ensure (INLAY_TYPE_THUMBNAIL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/inlay/Inlay/evolution/population-view.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayPopulationView, details);
  gtk_widget_class_bind_template_child (widget_class, InlayPopulationView, materials);
  gtk_widget_class_bind_template_child (widget_class, InlayPopulationView, figures);
  gtk_widget_class_bind_template_child (widget_class, InlayPopulationView, best_title);
  gtk_widget_class_bind_template_child (widget_class, InlayPopulationView, best_thumbnail);
  gtk_widget_class_bind_template_child (widget_class, InlayPopulationView, birth);
  gtk_widget_class_bind_template_child (widget_class, InlayPopulationView, parents);
  gtk_widget_class_bind_template_child (widget_class, InlayPopulationView, operators);
  gtk_widget_class_bind_template_child (widget_class, InlayPopulationView, population_title);
  gtk_widget_class_bind_template_child (widget_class, InlayPopulationView, islands);
}

static void
inlay_population_view_init (InlayPopulationView *self)
{
  self->cards = g_array_new (FALSE, FALSE, sizeof (Card));
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
inlay_population_view_new (InlayOptimizer *optimizer)
{
  InlayPopulationView *self = g_object_new (INLAY_TYPE_POPULATION_VIEW, NULL);

  self->optimizer = g_object_ref (optimizer);
  inlay_connect_swapped (optimizer, "changed", update, self);
  inlay_connect_swapped (self->materials, "notify::selected", on_material_chosen, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  return GTK_WIDGET (self);
}
