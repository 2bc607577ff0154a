#include "app/import/drawing/parts.h"

#include <glib/gi18n.h>

#include "app/theme.h"
#include "base/maxima.h"
#include "render/plan/draw-shape.h"
#include "text/names.h"
#include "text/quantities.h"

/* Each card is several widgets, so a very large drawing shows only its first rows of each kind. */
#define MAX_CARDS 150
#define MAX_BROKEN_CARDS 20
#define PICTURE_WIDTH 130
#define PICTURE_HEIGHT 84
#define CAPTION_CHARACTERS 14
/* A ring of this radius in pixels shows a gap, however small the gap itself is. */
#define GAP_RING_RADIUS 7

struct _InlayDrawingParts
{
  AdwBin parent_instance;

  InlayJob *job;
  InlayPainter *painter;
  /* These hold the user's quantities by name, so that they outlast another reading. */
  GHashTable *piece_quantities, *stock_quantities;
};

G_DEFINE_FINAL_TYPE (InlayDrawingParts, inlay_drawing_parts, ADW_TYPE_BIN)

static guint changed_signal;

/* Returns the widget that holds the picture, with its painter ready to draw. */
static InlayDrawingParts *
begin_picture (GtkDrawingArea *area, cairo_t *cr)
{
  InlayDrawingParts *self =
      INLAY_DRAWING_PARTS (gtk_widget_get_ancestor (GTK_WIDGET (area), INLAY_TYPE_DRAWING_PARTS));

  inlay_painter_begin (self->painter, cr, inlay_theme_style ());
  return self;
}

static void
draw_piece (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer row)
{
  InlayDrawingParts *self = begin_picture (area, cr);

  inlay_draw_piece_thumbnail (self->painter, self->job, GPOINTER_TO_UINT (row),
                              (InlayBox){ 0, 0, width, height }, 0);
}

static void
draw_sheet (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer row)
{
  InlayDrawingParts *self = begin_picture (area, cr);
  const InlayStock *stock = inlay_job_stock (self->job, GPOINTER_TO_UINT (row));
  const InlayStyle *style = inlay_theme_style ();
  InlayView view =
      inlay_view_fit (inlay_stock_bounds (stock), (InlayBox){ 1, 1, width - 2, height - 2 });
  InlayTransform transform = inlay_view_transform (&view);
  InlayPen pen = { style->stock_edge, style->line_width };

  if (stock->shape != NULL)
    inlay_paint_shape (self->painter, stock->shape, &transform, style->stock, pen);
  else
    inlay_paint_framed_box (self->painter, inlay_view_box (&view, inlay_stock_bounds (stock)),
                            style->stock, pen);
}

static InlayRect
measure_broken (const InlayBrokenOutline *broken)
{
  InlayPoint low = broken->ends[0], high = low;

  for (guint i = 0; i < inlay_contour_n_segments (broken->vertices, broken->crosses); i++)
    {
      InlaySegment segment = inlay_contour_segment (broken->vertices, i);
      InlayBounds box = inlay_segment_bounds (&segment);

      low = (InlayPoint){ fmin (low.x, box.low.x), fmin (low.y, box.low.y) };
      high = (InlayPoint){ fmax (high.x, box.high.x), fmax (high.y, box.high.y) };
    }
  return (InlayRect){ (InlayLength) low.x, (InlayLength) low.y, (InlayLength) (high.x - low.x) + 1,
                      (InlayLength) (high.y - low.y) + 1 };
}

static void
draw_broken (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  InlayPainter *painter = begin_picture (area, cr)->painter;
  const InlayBrokenOutline *broken = data;
  const InlayStyle *style = inlay_theme_style ();
  InlayView view = inlay_view_fit (
      measure_broken (broken),
      inlay_box_inset ((InlayBox){ 0, 0, width, height }, GAP_RING_RADIUS + 2 * style->line_width));
  InlayTransform transform = inlay_view_transform (&view);
  InlaySurfacePoint ends[2];

  inlay_paint_contour (painter, broken->vertices, broken->crosses, &transform,
                       (InlayPen){ style->ink, style->line_width });
  for (guint i = 0; i < 2; i++)
    {
      ends[i] = (InlaySurfacePoint){ inlay_view_x (&view, broken->ends[i].x),
                                     inlay_view_y (&view, broken->ends[i].y) };
      inlay_paint_circle (painter, ends[i], GAP_RING_RADIUS, INLAY_NO_FILL,
                          (InlayPen){ style->danger, 2 * style->line_width });
    }
  inlay_paint_polyline (painter, ends, 2, (InlayPen){ style->danger, style->line_width, 3 });
}

static void
broken_free (gpointer data)
{
  g_array_unref (((InlayBrokenOutline *) data)->vertices);
  g_free (data);
}

static void
add_caption (GtkWidget *card, const char *text, const char *style)
{
  GtkWidget *label = g_object_new (
      GTK_TYPE_LABEL, "label", text, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, "single-line-mode", TRUE,
      "max-width-chars", CAPTION_CHARACTERS, "tooltip-text", text, NULL);

  gtk_widget_add_css_class (label, style);
  gtk_box_append (GTK_BOX (card), label);
}

static GtkWidget *
add_card (GtkFlowBox *cards, GtkDrawingAreaDrawFunc draw, gpointer data, GDestroyNotify free_data)
{
  GtkWidget *card = gtk_box_new (GTK_ORIENTATION_VERTICAL, 3);
  GtkWidget *picture = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", PICTURE_WIDTH,
                                     "content-height", PICTURE_HEIGHT, NULL);

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (picture), draw, data, free_data);
  inlay_theme_redraw_on_change (picture);
  gtk_widget_add_css_class (card, "card");
  gtk_widget_add_css_class (card, "drawing-part");
  gtk_box_append (GTK_BOX (card), picture);
  gtk_flow_box_append (cards, card);
  gtk_widget_set_focusable (gtk_widget_get_parent (card), FALSE);
  return card;
}

static void
add_broken (GtkFlowBox *cards, const InlayFoundParts *found, guint index)
{
  InlayBrokenOutline *broken =
      g_memdup2 (&g_array_index (found->broken, InlayBrokenOutline, index), sizeof *broken);
  g_autofree char *fault = inlay_broken_outline_describe (broken);
  GtkWidget *card = add_card (cards, draw_broken, broken, broken_free);

  g_array_ref (broken->vertices);
  gtk_widget_set_tooltip_text (card, fault);
  add_caption (card, broken->crosses ? _ ("Crosses Itself") : _ ("Not Closed"), "error");
  add_caption (card, found->names->pdata[broken->drawing], "dim-label");
  add_caption (card, _ ("It is left out"), "dim-label");
}

static guint
look_up_quantity (GHashTable *quantities, const char *name, guint drawn)
{
  gpointer chosen;

  return g_hash_table_lookup_extended (quantities, name, NULL, &chosen) ? GPOINTER_TO_UINT (chosen)
                                                                        : drawn;
}

static void
on_quantity_changed (InlayDrawingParts *self, GtkSpinButton *button)
{
  g_hash_table_insert (g_object_get_data (G_OBJECT (button), "quantities"),
                       g_strdup (g_object_get_data (G_OBJECT (button), "row-name")),
                       GUINT_TO_POINTER ((guint) gtk_spin_button_get_value_as_int (button)));
  g_signal_emit (self, changed_signal, 0);
}

static void
add_quantity (InlayDrawingParts *self, GtkWidget *card, GHashTable *quantities, const char *name,
              guint drawn)
{
  GtkWidget *button = gtk_spin_button_new_with_range (0, INLAY_MAX_PIECES, 1);
  g_autofree char *title = g_strdup_printf (_ ("Quantity of %s"), name);

  gtk_spin_button_set_value (GTK_SPIN_BUTTON (button), look_up_quantity (quantities, name, drawn));
  gtk_editable_set_width_chars (GTK_EDITABLE (button), 3);
  gtk_widget_set_tooltip_text (button, title);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                  -1);
  g_object_set_data (G_OBJECT (button), "quantities", quantities);
  g_object_set_data_full (G_OBJECT (button), "row-name", g_strdup (name), g_free);
  g_signal_connect_swapped (button, "value-changed", G_CALLBACK (on_quantity_changed), self);
  gtk_box_append (GTK_BOX (card), button);
}

static void
add_size (GtkWidget *card, InlayLength length, InlayLength width, InlayUnit unit)
{
  InlayRect rounded = inlay_rect_round_measurable ((InlayRect){ 0, 0, length, width }, unit);
  g_autofree char *size = inlay_describe_size (rounded.length, rounded.width, unit);

  add_caption (card, size, "dim-label");
}

guint
inlay_drawing_parts_show (InlayDrawingParts *self, InlayJob *job, const InlayFoundParts *found,
                          InlayUnit unit)
{
  GtkFlowBox *cards =
      g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous", TRUE,
                    "valign", GTK_ALIGN_START, "halign", GTK_ALIGN_FILL, "min-children-per-line", 1,
                    "max-children-per-line", 12, NULL);
  guint n_pieces = MIN (job->pieces->len, MAX_CARDS), n_sheets = MIN (job->stock->len, MAX_CARDS);

  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (cards));
  g_clear_pointer (&self->job, inlay_job_unref);
  self->job = inlay_job_ref (job);
  for (guint i = 0; i < MIN (found->broken->len, MAX_BROKEN_CARDS); i++)
    add_broken (cards, found, i);
  for (guint row = 0; row < n_pieces; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);
      GtkWidget *card = add_card (cards, draw_piece, GUINT_TO_POINTER (row), NULL);

      add_caption (card, piece->label, "heading");
      add_size (card, piece->length, piece->width, unit);
      add_quantity (self, card, self->piece_quantities, piece->label, piece->quantity);
    }
  for (guint row = 0; row < n_sheets; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);
      GtkWidget *card = add_card (cards, draw_sheet, GUINT_TO_POINTER (row), NULL);
      g_autofree char *name = g_strdup_printf (_ ("Stock: %s"), stock->label);

      add_caption (card, name, "heading");
      add_size (card, stock->length, stock->width, unit);
      add_quantity (self, card, self->stock_quantities, stock->label, stock->quantity);
    }
  return job->pieces->len - n_pieces + job->stock->len - n_sheets;
}

InlayJob *
inlay_drawing_parts_dup_job (InlayDrawingParts *self)
{
  InlayJob *job = inlay_job_copy_settings (self->job);

  for (guint row = 0; row < self->job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (self->job, row);
      guint quantity = look_up_quantity (self->piece_quantities, piece->label, piece->quantity);

      if (quantity > 0)
        inlay_job_add_piece_copy (job, piece)->quantity = quantity;
    }
  for (guint row = 0; row < self->job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (self->job, row);
      guint quantity = look_up_quantity (self->stock_quantities, stock->label, stock->quantity);

      if (quantity > 0)
        inlay_job_add_stock_copy (job, stock)->quantity = quantity;
    }
  return job;
}

static void
inlay_drawing_parts_finalize (GObject *object)
{
  InlayDrawingParts *self = INLAY_DRAWING_PARTS (object);

  g_clear_pointer (&self->job, inlay_job_unref);
  inlay_painter_free (self->painter);
  g_hash_table_unref (self->piece_quantities);
  g_hash_table_unref (self->stock_quantities);
  G_OBJECT_CLASS (inlay_drawing_parts_parent_class)->finalize (object);
}

static void
inlay_drawing_parts_class_init (InlayDrawingPartsClass *class)
{
  G_OBJECT_CLASS (class)->finalize = inlay_drawing_parts_finalize;
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void
inlay_drawing_parts_init (InlayDrawingParts *self)
{
  self->painter = inlay_painter_new ();
  self->piece_quantities = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->stock_quantities = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}
