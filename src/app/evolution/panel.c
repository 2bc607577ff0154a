#include "app/evolution/panel.h"

#include <math.h>

#include "app/connect.h"
#include "app/evolution/alternatives-bar.h"
#include "app/evolution/chart-view.h"
#include "app/evolution/live-line.h"
#include "app/evolution/parts-label.h"
#include "app/evolution/population-view.h"
#include "app/settings.h"
#include "app/window/menus.h"
#include "model/outline.h"

/* The large view leaves this share of the height to the plan, so that a member can be looked at. */
#define PLAN_SHARE 0.36
/* The charts of the open panel take this share of the height, unless that is too little to read. */
#define CHART_SHARE 0.17

typedef enum
{
  SIZE_FOLDED,
  SIZE_OPEN,
  SIZE_LARGE,
} Size;

struct _InlayEvolutionPanel
{
  AdwBin parent_instance;

  GtkBox *column;
  GtkImage *arrow;
  GtkLabel *live_line;
  GtkWidget *body, *pause_button, *replay_button;
  GtkButton *large_button;
  GtkCheckButton *overlaps_button;
  AdwBin *chart_bin, *population_bin;
  GtkRange *timeline;
  GtkMenuButton *speed_button, *chart_button;

  InlayOptimizer *optimizer;
  InlayPlayback *playback;
  gboolean is_wanted; /* there has been a search, or the user has asked to see the panel */
  Size size;
};

G_DEFINE_FINAL_TYPE (InlayEvolutionPanel, inlay_evolution_panel, ADW_TYPE_BIN)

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

static Size
wanted_size (const InlayEvolutionPanel *self)
{
  if (!self->is_wanted || !g_settings_get_boolean (inlay_app_settings (), "show-evolution"))
    return SIZE_FOLDED;
  return g_settings_get_boolean (inlay_app_settings (), "large-evolution") ? SIZE_LARGE : SIZE_OPEN;
}

/* Watching costs the search time, so it is asked only for what is on show. */
static void
update_pace (InlayEvolutionPanel *self)
{
  InlayPace pace = inlay_optimizer_get_pace (self->optimizer);

  pace.samples_often = self->size == SIZE_LARGE;
  pace.working_layout =
      self->size != SIZE_FOLDED && gtk_check_button_get_active (self->overlaps_button);
  inlay_optimizer_set_pace (self->optimizer, pace);
}

/* The timeline is the window's last line while it shows, and a toast must not lie over it. */
static void
lift_toasts (InlayEvolutionPanel *self)
{
  GtkWidget *overlay = gtk_widget_get_ancestor (GTK_WIDGET (self), ADW_TYPE_TOAST_OVERLAY);

  (self->size != SIZE_FOLDED ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (overlay,
                                                                                        "lifted");
}

static void
update_size (InlayEvolutionPanel *self)
{
  GtkWidget *paned = gtk_widget_get_parent (GTK_WIDGET (self));
  Size size = wanted_size (self);
  gboolean large = size == SIZE_LARGE;

  if (size == self->size || paned == NULL)
    return;
  self->size = size;
  gtk_image_set_from_icon_name (self->arrow,
                                size != SIZE_FOLDED ? "pan-down-symbolic" : "pan-end-symbolic");
  gtk_button_set_icon_name (self->large_button,
                            large ? "view-restore-symbolic" : "view-fullscreen-symbolic");
  gtk_widget_set_visible (self->body, size != SIZE_FOLDED);
  gtk_widget_set_visible (GTK_WIDGET (self->population_bin), large);
  inlay_chart_view_set_compares (INLAY_CHART_VIEW (adw_bin_get_child (self->chart_bin)), large);
  gtk_widget_set_size_request (GTK_WIDGET (self->chart_bin), -1,
                               (int) (CHART_SHARE * gtk_widget_get_height (paned)));
  /* This gives up any height that the user has dragged the panel to. */
  gtk_paned_set_resize_end_child (GTK_PANED (paned), large);
  gtk_paned_set_position (GTK_PANED (paned),
                          large ? (int) (PLAN_SHARE * gtk_widget_get_height (paned)) : -1);
  lift_toasts (self);
  update_pace (self);
}

void
inlay_evolution_panel_toggle (InlayEvolutionPanel *self)
{
  gboolean opens = self->size == SIZE_FOLDED;

  self->is_wanted = TRUE;
  g_settings_set_boolean (inlay_app_settings (), "show-evolution", opens);
  update_size (self);
}

void
inlay_evolution_panel_toggle_large (InlayEvolutionPanel *self)
{
  gboolean enlarges = self->size != SIZE_LARGE;

  self->is_wanted = TRUE;
  g_settings_set_boolean (inlay_app_settings (), "large-evolution", enlarges);
  g_settings_set_boolean (inlay_app_settings (), "show-evolution", TRUE);
  update_size (self);
}

InlayPlayback *
inlay_evolution_panel_get_playback (InlayEvolutionPanel *self)
{
  return self->playback;
}

static void
on_loaded (InlayEvolutionPanel *self)
{
  self->is_wanted = FALSE;
  update_size (self);
}

static void
update_line (InlayEvolutionPanel *self, gboolean running)
{
  GtkWidget *label = GTK_WIDGET (self->live_line);
  gboolean paused = running && inlay_optimizer_get_pace (self->optimizer).paused;
  g_autofree char *line =
      inlay_make_live_line (self->optimizer, inlay_playback_is_playing (self->playback));

  (paused ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (label, "paused");
  inlay_label_set_parts (self->live_line, line);
}

static void
update (InlayEvolutionPanel *self)
{
  InlayDocument *document = inlay_optimizer_get_document (self->optimizer);
  gboolean running = inlay_document_is_running (document);

  self->is_wanted |= running;
  update_size (self);
  update_line (self, running);
  update_timeline (self);
  gtk_widget_set_visible (GTK_WIDGET (self->overlaps_button),
                          self->size != SIZE_FOLDED
                              && inlay_job_is_nested (inlay_document_get_job (document)));
  gtk_widget_set_visible (self->pause_button, running);
  gtk_widget_set_visible (self->replay_button, inlay_playback_is_possible (self->playback));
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
  InlayEvolutionPanel *self = INLAY_EVOLUTION_PANEL (object);

  g_object_unref (self->playback);
  g_object_unref (self->optimizer);
  G_OBJECT_CLASS (inlay_evolution_panel_parent_class)->finalize (object);
}

static void
inlay_evolution_panel_class_init (InlayEvolutionPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = inlay_evolution_panel_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/evolution/panel.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, column);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, arrow);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, live_line);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, body);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, pause_button);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, replay_button);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, large_button);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, chart_bin);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, population_bin);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, timeline);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, speed_button);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, chart_button);
  gtk_widget_class_bind_template_child (widget_class, InlayEvolutionPanel, overlaps_button);
  gtk_widget_class_bind_template_callback (widget_class, on_scrubbed);
  gtk_widget_class_bind_template_callback (widget_class, update_pace);
}

static void
inlay_evolution_panel_init (InlayEvolutionPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_menu_model (self->speed_button, inlay_menu ("speed-menu"));
  gtk_menu_button_set_menu_model (self->chart_button, inlay_menu ("chart-menu"));
}

GtkWidget *
inlay_evolution_panel_new (InlayOptimizer *optimizer)
{
  InlayEvolutionPanel *self = g_object_new (INLAY_TYPE_EVOLUTION_PANEL, NULL);

  self->optimizer = g_object_ref (optimizer);
  self->playback = inlay_playback_new (optimizer);
  gtk_box_prepend (self->column, inlay_alternatives_bar_new (optimizer));
  adw_bin_set_child (self->chart_bin, inlay_chart_view_new (optimizer));
  adw_bin_set_child (self->population_bin, inlay_population_view_new (optimizer));
  inlay_connect_swapped (self->playback, "changed", update, self);
  inlay_connect_swapped (inlay_optimizer_get_document (optimizer), "loaded", on_loaded, self);
  return GTK_WIDGET (self);
}
