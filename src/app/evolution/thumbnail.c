#include "app/evolution/thumbnail.h"

#include "app/theme.h"
#include "render/plan/draw-plan.h"

struct _InlayThumbnail
{
  GtkWidget parent_instance;

  InlayPainter *painter;
  InlayJob *job;
  InlayPlan *plan;
};

G_DEFINE_FINAL_TYPE (InlayThumbnail, inlay_thumbnail, GTK_TYPE_WIDGET)

static void
inlay_thumbnail_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  InlayThumbnail *self = INLAY_THUMBNAIL (widget);
  InlayBox box = { 0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget) };
  cairo_t *cr;

  if (self->plan == NULL)
    return;
  cr = gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, box.width, box.height));
  inlay_painter_begin (self->painter, cr, inlay_theme_style ());
  inlay_draw_plan (self->painter, self->job, self->plan, box);
  cairo_destroy (cr);
}

void
inlay_thumbnail_set_plan (InlayThumbnail *self, InlayJob *job, InlayPlan *plan)
{
  g_autoptr (InlayJob) old_job G_GNUC_UNUSED = self->job;
  g_autoptr (InlayPlan) old_plan G_GNUC_UNUSED = self->plan;

  self->job = inlay_job_ref (job);
  self->plan = inlay_plan_ref (plan);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
inlay_thumbnail_finalize (GObject *object)
{
  InlayThumbnail *self = INLAY_THUMBNAIL (object);

  g_clear_pointer (&self->plan, inlay_plan_unref);
  g_clear_pointer (&self->job, inlay_job_unref);
  inlay_painter_free (self->painter);
  G_OBJECT_CLASS (inlay_thumbnail_parent_class)->finalize (object);
}

static void
inlay_thumbnail_class_init (InlayThumbnailClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = inlay_thumbnail_finalize;
  GTK_WIDGET_CLASS (klass)->snapshot = inlay_thumbnail_snapshot;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
inlay_thumbnail_init (InlayThumbnail *self)
{
  self->painter = inlay_painter_new ();
  inlay_theme_redraw_on_change (GTK_WIDGET (self));
}

GtkWidget *
inlay_thumbnail_new (int width, int height)
{
  return g_object_new (INLAY_TYPE_THUMBNAIL, "width-request", width, "height-request", height,
                       NULL);
}
