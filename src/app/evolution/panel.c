#include "app/evolution/panel.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/connect.h"
#include "app/evolution/chart-view.h"
#include "app/evolution/population-view.h"
#include "app/settings.h"
#include "app/window/menus.h"

struct _InlayEvolutionPanel
{
  AdwBin parent_instance;

  GtkImage *arrow;
  GtkInscription *figures;
  GtkRevealer *revealer;
  AdwBin *chart_bin, *population_bin;
  GtkRange *timeline;
  GtkMenuButton *watch_button;

  InlayOptimizer *optimizer;
  gboolean is_wanted; /* there has been a search, or the user has asked to see the panel */
};

G_DEFINE_FINAL_TYPE (InlayEvolutionPanel, inlay_evolution_panel, ADW_TYPE_BIN)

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
update_timeline (InlayEvolutionPanel *self)
{
  const InlayRecord *record = inlay_optimizer_get_record (self->optimizer);
  int index =
      inlay_record_find_timeline_entry (record, inlay_optimizer_get_inspected (self->optimizer));
  int last = MAX (1, (int) record->timeline->len - 1);

  gtk_widget_set_sensitive (GTK_WIDGET (self->timeline), record->timeline->len > 1);
  gtk_range_set_range (self->timeline, 0, last);
  gtk_range_set_value (self->timeline, index >= 0 ? index : last);
}

static void
update_folding (InlayEvolutionPanel *self)
{
  gboolean wanted =
      self->is_wanted && g_settings_get_boolean (inlay_app_settings (), "show-evolution");

  if (wanted == gtk_revealer_get_reveal_child (self->revealer))
    return;
  gtk_image_set_from_icon_name (self->arrow, wanted ? "pan-down-symbolic" : "pan-end-symbolic");
  gtk_revealer_set_reveal_child (self->revealer, wanted);
  /* Gives up any height that the user has dragged it to. */
  gtk_paned_set_position (GTK_PANED (gtk_widget_get_parent (GTK_WIDGET (self))), -1);
}

/* Sampling the population costs the search time, so it is only done for thumbnails on show. */
static void
on_setting_changed (InlayEvolutionPanel *self)
{
  gboolean wanted = g_settings_get_boolean (inlay_app_settings (), "show-evolution");
  InlayPace pace = inlay_optimizer_get_pace (self->optimizer);

  pace.population = wanted ? INLAY_POPULATION_THUMBNAILS : 0;
  inlay_optimizer_set_pace (self->optimizer, pace);
}

void
inlay_evolution_panel_toggle (InlayEvolutionPanel *self)
{
  gboolean wanted = !gtk_revealer_get_reveal_child (self->revealer);

  self->is_wanted = TRUE;
  g_settings_set_boolean (inlay_app_settings (), "show-evolution", wanted);
  update_folding (self);
}

static void
on_loaded (InlayEvolutionPanel *self)
{
  self->is_wanted = FALSE;
  update_folding (self);
}

static void
update (InlayEvolutionPanel *self)
{
  const InlayRunStatus *status = inlay_optimizer_get_status (self->optimizer);
  g_autofree char *figures = status != NULL ? describe_status (status) : NULL;

  gtk_inscription_set_text (self->figures, figures);
  self->is_wanted |= inlay_document_is_running (inlay_optimizer_get_document (self->optimizer));
  update_folding (self);
  update_timeline (self);
}

static gboolean
on_scrubbed (InlayEvolutionPanel *self, GtkScrollType scroll, double value)
{
  const GArray *timeline = inlay_optimizer_get_record (self->optimizer)->timeline;
  guint index = lround (MAX (value, 0));

  inlay_optimizer_inspect (
      self->optimizer,
      index + 1 < timeline->len ? g_array_index (timeline, InlayTimelineEntry, index).plan : NULL);
  return TRUE;
}

static void
inlay_evolution_panel_finalize (GObject *object)
{
  g_object_unref (INLAY_EVOLUTION_PANEL (object)->optimizer);
  G_OBJECT_CLASS (inlay_evolution_panel_parent_class)->finalize (object);
}

static void
inlay_evolution_panel_class_init (InlayEvolutionPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = inlay_evolution_panel_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/evolution-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, arrow);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, figures);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, revealer);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, chart_bin);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, population_bin);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, timeline);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, watch_button);
  gtk_widget_class_bind_template_callback (widget_class, on_scrubbed);
}

static void
inlay_evolution_panel_init (InlayEvolutionPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_menu_model (self->watch_button, inlay_menu ("watch-menu"));
}

GtkWidget *
inlay_evolution_panel_new (InlayOptimizer *optimizer)
{
  InlayEvolutionPanel *self = g_object_new (INLAY_TYPE_EVOLUTION_PANEL, NULL);

  self->optimizer = g_object_ref (optimizer);
  adw_bin_set_child (self->chart_bin, inlay_chart_view_new (optimizer));
  adw_bin_set_child (self->population_bin, inlay_population_view_new (optimizer));
  inlay_connect_swapped (optimizer, "changed", update, self);
  inlay_connect_swapped (inlay_app_settings (), "changed::show-evolution", on_setting_changed,
                         self);
  inlay_connect_swapped (inlay_optimizer_get_document (optimizer), "loaded", on_loaded, self);
  on_setting_changed (self);
  return GTK_WIDGET (self);
}
