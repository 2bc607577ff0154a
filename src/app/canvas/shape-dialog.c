#include "app/canvas/shape-dialog.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/canvas/tools/piece-tool.h"
#include "app/theme.h"
#include "base/error.h"
#include "base/length-format.h"
#include "base/length-parse.h"
#include "base/maxima.h"
#include "model/edit/common-shapes.h"

#define PREVIEW_HEIGHT 110 /* With this many pixels, the dialog fits a window 600 pixels high. */
#define METRIC_EXAMPLE_STEP                                                                        \
  (25 * INLAY_MILLIMETRE) /* This is the round length nearest to an inch. */

typedef struct
{
  InlayCanvasView *view;
  InlayUnit unit;
  GtkWidget *dialog, *kinds, *preview, *quantity, *error_label;
  GtkWidget *labels[INLAY_MAX_MEASURES], *entries[INLAY_MAX_MEASURES];
  InlayShape *shape; /* This is NULL while the measures are wrong. */
} ShapeDialog;

static void
shape_dialog_free (gpointer data)
{
  ShapeDialog *self = data;

  g_clear_pointer (&self->shape, inlay_shape_unref);
  g_object_unref (self->view);
  g_free (self);
}

static InlayCommonShape
chosen_kind (const ShapeDialog *self)
{
  return gtk_drop_down_get_selected (GTK_DROP_DOWN (self->kinds));
}

static InlayShape *
read_shape (const ShapeDialog *self, GError **error)
{
  const InlayMeasure *measures = inlay_common_shape_measures (chosen_kind (self));
  InlayLength lengths[INLAY_MAX_MEASURES] = { 0 };

  for (guint i = 0; i < INLAY_MAX_MEASURES && measures[i].title != NULL; i++)
    if (!inlay_length_parse (gtk_editable_get_text (GTK_EDITABLE (self->entries[i])), self->unit,
                             &lengths[i], error))
      {
        inlay_fail_in (error, "%s", _ (measures[i].title));
        return NULL;
      }
  return inlay_common_shape_new (chosen_kind (self), lengths, error);
}

static void
update_shape (ShapeDialog *self)
{
  g_autoptr (GError) error = NULL;

  g_clear_pointer (&self->shape, inlay_shape_unref);
  self->shape = read_shape (self, &error);
  gtk_label_set_text (GTK_LABEL (self->error_label), error != NULL ? error->message : "");
  gtk_widget_set_visible (self->error_label, error != NULL);
  adw_message_dialog_set_response_enabled (ADW_MESSAGE_DIALOG (self->dialog), "add", error == NULL);
  gtk_widget_queue_draw (self->preview);
}

static void
show_measures (ShapeDialog *self)
{
  const InlayMeasure *measures = inlay_common_shape_measures (chosen_kind (self));
  InlayLength step = self->unit == INLAY_UNIT_IN ? INLAY_INCH : METRIC_EXAMPLE_STEP;

  for (guint i = 0; i < INLAY_MAX_MEASURES; i++)
    {
      g_autofree char *example =
          inlay_length_format_with_unit (measures[i].example * step, self->unit);

      gtk_widget_set_visible (self->labels[i], measures[i].title != NULL);
      gtk_widget_set_visible (self->entries[i], measures[i].title != NULL);
      gtk_label_set_text (GTK_LABEL (self->labels[i]),
                          measures[i].title != NULL ? _ (measures[i].title) : "");
      gtk_editable_set_text (GTK_EDITABLE (self->entries[i]), example);
    }
  update_shape (self);
}

static void
draw_preview (GtkDrawingArea *area G_GNUC_UNUSED, cairo_t *cr, int width, int height, gpointer data)
{
  const ShapeDialog *self = data;
  const InlayStyle *style = inlay_theme_style ();
  g_autoptr (InlayPainter) painter = NULL;

  if (self->shape == NULL)
    return;

  InlayView view = inlay_view_fit (inlay_shape_contour_rect (self->shape, 0),
                                   inlay_box_inset ((InlayBox){ 0, 0, width, height }, 4));
  InlayTransform transform = inlay_view_transform (&view);

  painter = inlay_painter_new ();
  inlay_painter_begin (painter, cr, style);
  inlay_paint_shape (painter, self->shape, &transform, inlay_colour_fade (style->accent, 0.2),
                     (InlayPen){ style->accent, 2 });
}

static void
on_add (ShapeDialog *self)
{
  InlayCanvasState *state = inlay_canvas_view_get_state (self->view);

  gtk_spin_button_update (GTK_SPIN_BUTTON (self->quantity));
  if (self->shape != NULL && inlay_job_has_pieces (state->scene->job))
    inlay_canvas_state_add_shaped_piece (
        state, self->shape, inlay_common_shape_title (chosen_kind (self)),
        gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (self->quantity)));
}

/* Returns the row's label. */
static GtkWidget *
add_row (GtkGrid *grid, int row, const char *title, GtkWidget *field)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "mnemonic-widget", field, NULL);

  gtk_widget_set_hexpand (field, TRUE);
  gtk_accessible_update_relation (GTK_ACCESSIBLE (field), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                  label, NULL, -1);
  gtk_grid_attach (grid, label, 0, row, 1, 1);
  gtk_grid_attach (grid, field, 1, row, 1, 1);
  return label;
}

static GtkWidget *
build_form (ShapeDialog *self)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, NULL);
  GtkStringList *titles = gtk_string_list_new (NULL);
  int row = 0;

  for (InlayCommonShape kind = 0; kind < INLAY_N_COMMON_SHAPES; kind++)
    gtk_string_list_append (titles, inlay_common_shape_title (kind));
  self->kinds = gtk_drop_down_new (G_LIST_MODEL (titles), NULL);
  self->preview = g_object_new (GTK_TYPE_DRAWING_AREA, "content-height", PREVIEW_HEIGHT,
                                "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  self->quantity = gtk_spin_button_new_with_range (1, INLAY_MAX_PIECES, 1);
  self->error_label = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "max-width-chars", 1, "xalign",
                                    0.0, "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT, NULL);
  gtk_widget_add_css_class (self->error_label, "error");
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->preview), draw_preview, self, NULL);

  gtk_grid_attach (grid, self->preview, 0, row++, 2, 1);
  add_row (grid, row++, _ ("Shape"), self->kinds);
  for (guint i = 0; i < INLAY_MAX_MEASURES; i++)
    {
      self->entries[i] = g_object_new (GTK_TYPE_ENTRY, "activates-default", TRUE, NULL);
      self->labels[i] = add_row (grid, row++, "", self->entries[i]);
      g_signal_connect_swapped (self->entries[i], "changed", G_CALLBACK (update_shape), self);
    }
  add_row (grid, row++, _ ("Quantity"), self->quantity);
  gtk_grid_attach (grid, self->error_label, 0, row, 2, 1);
  g_signal_connect_swapped (self->kinds, "notify::selected", G_CALLBACK (show_measures), self);
  return GTK_WIDGET (grid);
}

void
inlay_shape_dialog_present (InlayCanvasView *view)
{
  ShapeDialog *self = g_new0 (ShapeDialog, 1);
  AdwMessageDialog *dialog;

  self->view = g_object_ref (view);
  self->unit = inlay_canvas_view_get_state (view)->scene->job->unit;
  self->dialog = adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (view))),
                                         _ ("Add a Shape"), NULL);
  dialog = ADW_MESSAGE_DIALOG (self->dialog);
  g_object_set_data_full (G_OBJECT (dialog), "inlay-shape-dialog", self, shape_dialog_free);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "add", _ ("_Add"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "add", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "add");
  adw_message_dialog_set_extra_child (dialog, build_form (self));
  g_signal_connect_swapped (dialog, "response::add", G_CALLBACK (on_add), self);
  show_measures (self);
  gtk_window_present (GTK_WINDOW (dialog));
  gtk_widget_grab_focus (self->kinds);
}
