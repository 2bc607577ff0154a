#include "app/saw/saw-window.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/saw/saw-picture.h"
#include "app/saw/saw-words.h"
#include "app/theme.h"
#include "base/length-format.h"
#include "base/text.h"
#include "text/cuts.h"
#include "text/names.h"
#include "text/stock.h"

#define POSITION_KEY "inlay-saw-position"
/* In a narrower window, the largest type would leave no room for the instructions. */
#define MIN_WIDTH_FOR_LARGE_TYPE 1150

struct _InlaySawWindow
{
  AdwWindow parent_instance;

  AdwWindowTitle *title;
  GtkLabel *number, *fence, *fence_name, *edge, *advice, *panel, *freed;
  GtkDrawingArea *picture;
  GtkProgressBar *progress;
  GtkButton *next_button;

  InlayDocument *document; /* The document keeps the position between openings. */
  InlayPainter *painter;
};

G_DEFINE_FINAL_TYPE (InlaySawWindow, inlay_saw_window, ADW_TYPE_WINDOW)

static InlaySawPosition *
get_position (InlayDocument *document)
{
  return g_object_get_data (G_OBJECT (document), POSITION_KEY);
}

static void
take_text (GtkLabel *label, char *text)
{
  g_autofree char *line = inlay_text_on_one_line (text);

  gtk_label_set_text (label, line);
  g_free (text);
}

static void
update_title (InlaySawWindow *self, const InlaySawPosition *position)
{
  const InlaySheet *sheet = inlay_plan_sheet (position->plan, position->sheet);
  g_autofree char *title = inlay_sheet_copies_name (position->job, sheet, position->sheet,
                                                    inlay_saw_position_first_copy (position),
                                                    inlay_saw_position_count_copies (position));
  g_autofree char *stock =
      inlay_describe_stock (position->job, inlay_saw_position_stock (position));
  g_autofree char *subtitle = inlay_text_on_one_line (stock);

  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, subtitle);
}

static void
update (InlaySawWindow *self)
{
  const InlaySawPosition *position = get_position (self->document);
  const InlaySawStep *step = inlay_saw_position_step (position);
  InlayUnit unit = position->job->unit;
  g_autofree char *number =
      g_strdup_printf (_ ("Cut %u of %u"), position->step + 1, position->steps->len);
  InlayLength measure = inlay_step_takes_off (step) ? step->trim : step->fence;
  GtkWidget *widget = GTK_WIDGET (self);

  update_title (self, position);
  take_text (self->number, INLAY_JOIN_PARTS (number, inlay_describe_cut_kind (step)));
  take_text (self->fence_name, inlay_saw_describe_guide (position));
  take_text (self->fence, inlay_length_format_with_unit (measure, unit));
  gtk_label_set_text (self->edge, inlay_saw_describe_edge (position));
  take_text (self->advice, inlay_saw_describe_handling (position));
  take_text (self->panel, inlay_saw_describe_panel (position));
  take_text (self->freed, inlay_saw_describe_result (position));
  gtk_progress_bar_set_fraction (self->progress, (position->step + 1.0) / position->steps->len);
  gtk_button_set_label (self->next_button, inlay_saw_position_can_move (position, 1)
                                               ? _ ("_Next Cut")
                                               : _ ("_Finish"));
  gtk_widget_action_set_enabled (widget, "saw.back", inlay_saw_position_can_move (position, -1));
  gtk_widget_action_set_enabled (widget, "saw.previous-sheet",
                                 inlay_saw_position_can_change_sheet (position, -1));
  gtk_widget_action_set_enabled (widget, "saw.next-sheet",
                                 inlay_saw_position_can_change_sheet (position, 1));
  gtk_widget_queue_draw (GTK_WIDGET (self->picture));
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  InlaySawWindow *self = data;

  inlay_draw_saw_picture (self->painter, cr, inlay_theme_style (), get_position (self->document),
                          (InlayBox){ 0, 0, width, height });
}

static void
move (GtkWidget *widget, const char *action, GVariant *parameter)
{
  InlaySawWindow *self = INLAY_SAW_WINDOW (widget);
  InlaySawPosition *position = get_position (self->document);
  int direction = g_str_has_prefix (action, "saw.next") ? 1 : -1;

  if (g_str_has_suffix (action, "-sheet"))
    inlay_saw_position_change_sheet (position, direction);
  else if (!inlay_saw_position_move (position, direction))
    {
      while (inlay_saw_position_change_sheet (position, -1))
        continue;
      position->stack = position->step = 0;
      gtk_window_destroy (GTK_WINDOW (self));
      return;
    }
  update (self);
}

static void
toggle_fullscreen (GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_object_set (widget, "fullscreened", !gtk_window_is_fullscreen (GTK_WINDOW (widget)), NULL);
}

static void
fit_type (GtkWidget *widget)
{
  if (gdk_surface_get_width (gtk_native_get_surface (GTK_NATIVE (widget)))
      < MIN_WIDTH_FOR_LARGE_TYPE)
    gtk_widget_add_css_class (widget, "saw-narrow");
  else
    gtk_widget_remove_css_class (widget, "saw-narrow");
}

static void
inlay_saw_window_realize (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (inlay_saw_window_parent_class)->realize (widget);
  inlay_connect_swapped (gtk_native_get_surface (GTK_NATIVE (widget)), "notify::width", fit_type,
                         widget);
  fit_type (widget);
}

static void
inlay_saw_window_finalize (GObject *object)
{
  InlaySawWindow *self = INLAY_SAW_WINDOW (object);

  inlay_painter_free (self->painter);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (inlay_saw_window_parent_class)->finalize (object);
}

static void
inlay_saw_window_class_init (InlaySawWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = inlay_saw_window_finalize;
  widget_class->realize = inlay_saw_window_realize;
  gtk_widget_class_install_action (widget_class, "saw.next", NULL, move);
  gtk_widget_class_install_action (widget_class, "saw.back", NULL, move);
  gtk_widget_class_install_action (widget_class, "saw.next-sheet", NULL, move);
  gtk_widget_class_install_action (widget_class, "saw.previous-sheet", NULL, move);
  gtk_widget_class_install_action (widget_class, "saw.fullscreen", NULL, toggle_fullscreen);

  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/saw-window.ui");
  gtk_widget_class_bind_template_child (widget_class, InlaySawWindow, title);
  gtk_widget_class_bind_template_child (widget_class, InlaySawWindow, number);
  gtk_widget_class_bind_template_child (widget_class, InlaySawWindow, fence);
  gtk_widget_class_bind_template_child (widget_class, InlaySawWindow, fence_name);
  gtk_widget_class_bind_template_child (widget_class, InlaySawWindow, edge);
  gtk_widget_class_bind_template_child (widget_class, InlaySawWindow, advice);
  gtk_widget_class_bind_template_child (widget_class, InlaySawWindow, panel);
  gtk_widget_class_bind_template_child (widget_class, InlaySawWindow, freed);
  gtk_widget_class_bind_template_child (widget_class, InlaySawWindow, picture);
  gtk_widget_class_bind_template_child (widget_class, InlaySawWindow, progress);
  gtk_widget_class_bind_template_child (widget_class, InlaySawWindow, next_button);
}

static void
inlay_saw_window_init (InlaySawWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->painter = inlay_painter_new ();
  gtk_drawing_area_set_draw_func (self->picture, draw, self, NULL);
  inlay_theme_redraw_on_change (GTK_WIDGET (self->picture));
}

void
inlay_saw_window_show (GtkWindow *parent, InlayDocument *document)
{
  InlayJob *job = inlay_document_get_job (document);
  InlayPlan *plan = inlay_document_get_plan (document);
  InlaySawPosition *position = get_position (document);

  if (position == NULL || position->job != job || position->plan != plan)
    position = inlay_saw_position_new (job, plan);
  if (position == NULL)
    {
      inlay_document_tell (document, _ ("This plan needs no cuts"));
      return;
    }
  if (position != get_position (document))
    g_object_set_data_full (G_OBJECT (document), POSITION_KEY, position, inlay_saw_position_free);

  InlaySawWindow *self = g_object_new (INLAY_TYPE_SAW_WINDOW, "transient-for", parent, NULL);

  self->document = g_object_ref (document);
  gtk_window_set_default_size (GTK_WINDOW (self), gtk_widget_get_width (GTK_WIDGET (parent)),
                               gtk_widget_get_height (GTK_WIDGET (parent)));
  update (self);
  gtk_window_present (GTK_WINDOW (self));
}
