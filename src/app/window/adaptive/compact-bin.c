#include "app/window/adaptive/compact-bin.h"

/* The wide form asks for no more than this, so that the window can be made too narrow for it. */
#define MAX_ASKED_WIDTH 720
/* The wide form is only worth having if it leaves this much for the title. */
#define MIN_SPARE_WIDTH 100

struct _InlayCompactBin
{
  AdwBin parent_instance;

  gboolean compact;
  int wide_width; /* The wide form needed this width when it was last shown. */
  guint change_source;
};

G_DEFINE_FINAL_TYPE (InlayCompactBin, inlay_compact_bin, ADW_TYPE_BIN)

static guint compact_changed_signal;

gboolean
inlay_compact_bin_is_compact (InlayCompactBin *self)
{
  return self->compact;
}

static void
change_form (gpointer data)
{
  InlayCompactBin *self = data;

  self->change_source = 0;
  self->compact = gtk_widget_get_width (data) < self->wide_width;
  g_signal_emit (self, compact_changed_signal, 0);
}

static void
measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
         int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure (adw_bin_get_child (ADW_BIN (widget)), orientation, -1, minimum, natural, NULL,
                      NULL);
  if (orientation == GTK_ORIENTATION_HORIZONTAL && !INLAY_COMPACT_BIN (widget)->compact)
    *minimum = MIN (*minimum, MAX_ASKED_WIDTH);
}

static void
allocate (GtkWidget *widget, int width, int height, int baseline)
{
  InlayCompactBin *self = INLAY_COMPACT_BIN (widget);
  GtkWidget *bar = adw_bin_get_child (ADW_BIN (widget));
  int least;

  gtk_widget_measure (bar, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
  gtk_widget_allocate (bar, MAX (width, least), height, baseline, NULL);
  if (!self->compact)
    self->wide_width = least + MIN_SPARE_WIDTH;
  /* No widget may change in the middle of an allocation. */
  if (self->compact != (width < self->wide_width) && self->change_source == 0)
    self->change_source = g_idle_add_once (change_form, self);
}

static void
inlay_compact_bin_dispose (GObject *object)
{
  g_clear_handle_id (&INLAY_COMPACT_BIN (object)->change_source, g_source_remove);
  G_OBJECT_CLASS (inlay_compact_bin_parent_class)->dispose (object);
}

static void
inlay_compact_bin_class_init (InlayCompactBinClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = inlay_compact_bin_dispose;
  compact_changed_signal = g_signal_new ("compact-changed", G_TYPE_FROM_CLASS (klass),
                                         G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
inlay_compact_bin_init (InlayCompactBin *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self),
                                 gtk_custom_layout_new (NULL, measure, allocate));
}
