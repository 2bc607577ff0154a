#include "app/evolution/population-view.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/theme.h"
#include "render/plan/draw-plan.h"
#include "text/wording.h"

#define COLUMNS 3
#define THUMBNAIL_WIDTH 84

struct _InlayPopulationView
{
  GtkGrid parent_instance;

  InlayOptimizer *optimizer;
  InlayPainter *painter;
  GPtrArray *plans; /* those on show; may be NULL */
  GtkWidget *buttons[INLAY_POPULATION_THUMBNAILS];
};

G_DEFINE_FINAL_TYPE (InlayPopulationView, inlay_population_view, GTK_TYPE_GRID)

static const InlayJob *
get_job (InlayPopulationView *self)
{
  return inlay_document_get_job (inlay_optimizer_get_document (self->optimizer));
}

static InlayPlan *
plan_of (InlayPopulationView *self, const GtkWidget *button)
{
  guint n = self->plans != NULL ? MIN (self->plans->len, INLAY_POPULATION_THUMBNAILS) : 0;

  for (guint i = 0; i < n; i++)
    if (self->buttons[i] == button)
      return self->plans->pdata[i];
  return NULL;
}

static void
draw_thumbnail (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  InlayPopulationView *self = data;
  const InlayPlan *plan = plan_of (self, gtk_widget_get_parent (GTK_WIDGET (area)));

  if (plan == NULL)
    return;
  inlay_painter_begin (self->painter, cr, inlay_theme_style ());
  inlay_draw_plan (self->painter, get_job (self), plan, (InlayBox){ 0, 0, width, height });
}

static void
show_plans (InlayPopulationView *self, GPtrArray *plans)
{
  g_clear_pointer (&self->plans, g_ptr_array_unref);
  self->plans = plans != NULL ? g_ptr_array_ref (plans) : NULL;
  for (guint i = 0; i < INLAY_POPULATION_THUMBNAILS; i++)
    {
      GtkWidget *button = self->buttons[i];

      gtk_widget_set_sensitive (button, plan_of (self, button) != NULL);
      gtk_widget_queue_draw (gtk_button_get_child (GTK_BUTTON (button)));
    }
}

static void
update (InlayPopulationView *self)
{
  const InlayRunStatus *status = inlay_optimizer_get_status (self->optimizer);
  InlayPlan *inspected = inlay_optimizer_get_inspected (self->optimizer);
  GPtrArray *latest = status != NULL ? status->population : NULL;
  /* The thumbnails hold still while one of them is being looked at. */
  gboolean held = latest != NULL && self->plans != NULL && inspected != NULL
                  && g_ptr_array_find (self->plans, inspected, NULL);

  if (latest != self->plans && !held)
    show_plans (self, latest);
  for (guint i = 0; i < INLAY_POPULATION_THUMBNAILS; i++)
    gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (self->buttons[i]),
                                  held && plan_of (self, self->buttons[i]) == inspected);
}

static void
on_clicked (InlayPopulationView *self, GtkWidget *button)
{
  InlayPlan *plan = plan_of (self, button);
  gboolean again = plan == inlay_optimizer_get_inspected (self->optimizer);

  inlay_optimizer_inspect (self->optimizer, again ? NULL : plan);
}

static gboolean
on_query_tooltip (InlayPopulationView *self, int x, int y, gboolean by_keyboard,
                  GtkTooltip *tooltip, GtkWidget *button)
{
  const InlayPlan *plan = plan_of (self, button);
  g_autofree char *text = plan != NULL ? inlay_describe_plan (get_job (self), plan, FALSE) : NULL;

  gtk_tooltip_set_text (tooltip, text);
  return text != NULL;
}

static GtkWidget *
new_thumbnail (InlayPopulationView *self, guint number)
{
  GtkWidget *area = gtk_drawing_area_new ();
  GtkWidget *button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", area, "has-frame", FALSE,
                                    "has-tooltip", TRUE, "sensitive", FALSE, NULL);
  g_autofree char *name = g_strdup_printf (_ ("Plan %u of the population"), number);

  gtk_drawing_area_set_content_width (GTK_DRAWING_AREA (area), THUMBNAIL_WIDTH);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (area), draw_thumbnail, self, NULL);
  inlay_theme_redraw_on_change (area);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  g_signal_connect_data (button, "clicked", G_CALLBACK (on_clicked), self, NULL,
                         G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_signal_connect_swapped (button, "query-tooltip", G_CALLBACK (on_query_tooltip), self);
  return button;
}

static void
inlay_population_view_finalize (GObject *object)
{
  InlayPopulationView *self = INLAY_POPULATION_VIEW (object);

  g_clear_pointer (&self->plans, g_ptr_array_unref);
  inlay_painter_free (self->painter);
  g_object_unref (self->optimizer);
  G_OBJECT_CLASS (inlay_population_view_parent_class)->finalize (object);
}

static void
inlay_population_view_class_init (InlayPopulationViewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = inlay_population_view_finalize;
}

static void
inlay_population_view_init (InlayPopulationView *self)
{
  self->painter = inlay_painter_new ();
  gtk_widget_add_css_class (GTK_WIDGET (self), "population");
  gtk_grid_set_row_homogeneous (GTK_GRID (self), TRUE);
  gtk_grid_set_column_homogeneous (GTK_GRID (self), TRUE);
  for (guint i = 0; i < INLAY_POPULATION_THUMBNAILS; i++)
    {
      self->buttons[i] = new_thumbnail (self, i + 1);
      gtk_grid_attach (GTK_GRID (self), self->buttons[i], i % COLUMNS, i / COLUMNS, 1, 1);
    }
}

GtkWidget *
inlay_population_view_new (InlayOptimizer *optimizer)
{
  InlayPopulationView *self = g_object_new (INLAY_TYPE_POPULATION_VIEW, NULL);

  self->optimizer = g_object_ref (optimizer);
  inlay_connect_swapped (optimizer, "changed", update, self);
  return GTK_WIDGET (self);
}
