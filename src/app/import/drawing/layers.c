#include "app/import/drawing/layers.h"

#include <glib/gi18n.h>

#include "text/names.h"

/* Nobody sets more roles than this by hand. */
#define MAX_ROWS 100
#define SWATCH_SIZE 14

struct _InlayDrawingLayers
{
  GtkBox parent_instance;

  GArray *rules;
};

G_DEFINE_FINAL_TYPE (InlayDrawingLayers, inlay_drawing_layers, GTK_TYPE_BOX)

static guint changed_signal;

static void
on_role_chosen (InlayDrawingLayers *self, GParamSpec *property, GObject *chooser)
{
  InlayRoleRule rule = { g_object_get_data (chooser, "layer"),
                         g_object_get_data (chooser, "colour"),
                         gtk_drop_down_get_selected (GTK_DROP_DOWN (chooser)) };

  g_array_append_val (self->rules, rule);
  g_signal_emit (self, changed_signal, 0);
}

/* The grey ring keeps black and white visible in both themes. */
static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer name)
{
  GdkRGBA colour;

  cairo_arc (cr, width / 2.0, height / 2.0, SWATCH_SIZE / 2.0 - 1, 0, 2 * G_PI);
  if (gdk_rgba_parse (&colour, name))
    {
      gdk_cairo_set_source_rgba (cr, &colour);
      cairo_fill_preserve (cr);
    }
  cairo_set_source_rgb (cr, 0.5, 0.5, 0.5);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

static GtkWidget *
chooser_new (InlayDrawingLayers *self, const InlayFoundStyle *style, const char *description)
{
  /* These are in the order of InlayPathRole. */
  const char *const titles[INLAY_N_PATH_ROLES + 1] = {
    _ ("Automatic"),
    C_ ("what a layer means", "Cut"),
    C_ ("what a layer means", "Mark"),
    C_ ("what a layer means", "Ignore"),
    C_ ("what a layer means", "Stock"),
    C_ ("what a layer means", "Names"),
  };
  GtkWidget *chooser = gtk_drop_down_new_from_strings (titles);
  g_autofree char *title = g_strdup_printf (_ ("Meaning of %s"), description);

  gtk_drop_down_set_selected (GTK_DROP_DOWN (chooser), style->role);
  gtk_widget_set_tooltip_text (chooser, title);
  gtk_accessible_update_property (GTK_ACCESSIBLE (chooser), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                  -1);
  g_object_set_data (G_OBJECT (chooser), "layer", (gpointer) g_intern_string (style->layer));
  g_object_set_data (G_OBJECT (chooser), "colour", (gpointer) g_intern_string (style->colour));
  g_signal_connect_swapped (chooser, "notify::selected", G_CALLBACK (on_role_chosen), self);
  return chooser;
}

static void
add_row (InlayDrawingLayers *self, const InlayFoundStyle *style)
{
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));
  GtkWidget *swatch = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", SWATCH_SIZE, NULL);
  const char *name = *style->layer != '\0'    ? style->layer
                     : *style->colour != '\0' ? style->colour
                                              : _ ("No colour");
  g_autofree char *count =
      g_strdup_printf (ngettext ("%u path", "%u paths", style->n_paths), style->n_paths);
  g_autofree char *description = INLAY_JOIN_PARTS (style->layer, style->colour, count);

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (swatch), draw_swatch, g_strdup (style->colour),
                                  g_free);
  gtk_box_append (row, swatch);
  gtk_box_append (row, g_object_new (GTK_TYPE_LABEL, "label", name, "xalign", 0.0, "hexpand", TRUE,
                                     "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1,
                                     "single-line-mode", TRUE, "tooltip-text", description, NULL));
  gtk_box_append (row, chooser_new (self, style, description));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (row));
}

void
inlay_drawing_layers_show (InlayDrawingLayers *self, const GArray *styles)
{
  guint more = styles->len - MIN (styles->len, MAX_ROWS);
  g_autofree char *rest = g_strdup_printf (ngettext ("And %u more", "And %u more", more), more);

  if (gtk_widget_get_first_child (GTK_WIDGET (self)) != NULL)
    return;
  for (guint i = 0; i < styles->len - more; i++)
    add_row (self, &g_array_index (styles, InlayFoundStyle, i));
  if (more > 0)
    gtk_box_append (GTK_BOX (self), gtk_label_new (rest));
}

GArray *
inlay_drawing_layers_get_rules (InlayDrawingLayers *self)
{
  return self->rules;
}

static void
inlay_drawing_layers_finalize (GObject *object)
{
  g_array_unref (INLAY_DRAWING_LAYERS (object)->rules);
  G_OBJECT_CLASS (inlay_drawing_layers_parent_class)->finalize (object);
}

static void
inlay_drawing_layers_class_init (InlayDrawingLayersClass *class)
{
  G_OBJECT_CLASS (class)->finalize = inlay_drawing_layers_finalize;
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void
inlay_drawing_layers_init (InlayDrawingLayers *self)
{
  self->rules = g_array_new (FALSE, FALSE, sizeof (InlayRoleRule));
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
  gtk_box_set_spacing (GTK_BOX (self), 3);
}
