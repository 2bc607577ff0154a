#include "app/canvas/exact-bar.h"

#include <glib/gi18n.h>

#include "app/canvas/state/edits.h"
#include "app/canvas/state/outline-edits.h"
#include "app/canvas/state/sync.h"
#include "app/connect.h"
#include "base/length-format.h"
#include "base/length-parse.h"

enum
{
  LENGTH,
  WIDTH,
  X,
  Y,
  N_FIELDS,
};

struct _InlayExactBar
{
  GtkBox parent_instance;

  InlayCanvasView *view;
  GtkWidget *labels[N_FIELDS], *entries[N_FIELDS];
  GtkWidget *unit, *error_label;
  InlayJob *job; /* The bar was opened on this job. It is NULL while the bar is closed. */
  guint64 focus_id;
  InlayFeature feature;
};

G_DEFINE_FINAL_TYPE (InlayExactBar, inlay_exact_bar, GTK_TYPE_BOX)

static InlayLength *
field_in (InlayRect *shape, guint field)
{
  InlayLength *fields[] = { &shape->length, &shape->width, &shape->x, &shape->y };

  return fields[field];
}

static gboolean
has_field (const InlayCanvasState *state, guint field)
{
  switch (inlay_canvas_state_feature (state).kind)
    {
    case INLAY_FEATURE_CORNER:
      return field >= X;
    case INLAY_FEATURE_EDGE:
      return field == WIDTH;
    case INLAY_FEATURE_HOLE:
      return TRUE;
    case INLAY_FEATURE_NONE:
      break;
    }
  if (inlay_target_is_on_bar (state->scene, state->focus))
    return field == LENGTH || (field == X && state->focus.kind == INLAY_TARGET_DEFECT);
  switch (state->focus.kind)
    {
    case INLAY_TARGET_STOCK:
      return field == WIDTH
             || (field == LENGTH && !inlay_target_is_endless (state->scene, state->focus));
    case INLAY_TARGET_PIECE:
      return field <= WIDTH;
    case INLAY_TARGET_CORNER:
      return field >= X;
    case INLAY_TARGET_DEFECT:
      return TRUE;
    case INLAY_TARGET_NONE:
    case INLAY_TARGET_PIN:
    case INLAY_TARGET_EDGE:
      break;
    }
  return FALSE;
}

/* Returns a number that identifies the focused object, wherever a running search moves it. */
static guint64
identify_focus (const InlayCanvasState *state)
{
  InlayTarget focus = state->focus;
  guint64 row = focus.index;

  if (focus.kind == INLAY_TARGET_PIECE)
    row = inlay_scene_item (state->scene, focus.index)->row;
  else if (focus.kind == INLAY_TARGET_STOCK || focus.kind == INLAY_TARGET_DEFECT)
    row = inlay_scene_sheet (state->scene, focus.index)->stock;
  return row << 32 | focus.defect << 8 | focus.kind;
}

static void
close_bar (InlayExactBar *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  g_clear_pointer (&self->job, inlay_job_unref);
  if (focus != NULL && gtk_widget_is_ancestor (focus, GTK_WIDGET (self)))
    gtk_widget_grab_focus (GTK_WIDGET (self->view));
  gtk_widget_hide (GTK_WIDGET (self));
}

static void
show_error (InlayExactBar *self, const GError *error)
{
  gtk_label_set_text (GTK_LABEL (self->error_label), error != NULL ? error->message : "");
  gtk_widget_set_visible (self->error_label, error != NULL);
}

/* A field that still shows the old value keeps it, however it was rounded for showing. */
static gboolean
read_field (InlayExactBar *self, guint field, InlayLength *length, GError **error)
{
  GtkWidget *entry = self->entries[field];
  const char *text = gtk_editable_get_text (GTK_EDITABLE (entry));
  g_autofree char *old = inlay_length_format (*length, self->job->unit);

  gtk_widget_remove_css_class (entry, "error");
  if (!gtk_widget_get_visible (entry) || g_str_equal (text, old)
      || inlay_length_parse (text, self->job->unit, length, error))
    return TRUE;
  gtk_widget_add_css_class (entry, "error");
  return FALSE;
}

static void
apply (InlayExactBar *self)
{
  InlayCanvasState *state = inlay_canvas_view_get_state (self->view);
  InlayRect shape = inlay_canvas_state_get_shape (state);
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < N_FIELDS && error == NULL; i++)
    read_field (self, i, field_in (&shape, i), &error);
  if (error == NULL && inlay_canvas_state_set_shape (state, shape, &error))
    close_bar (self);
  show_error (self, error);
}

/* The typed values are applied when the keyboard focus returns to the view. */
static void
on_view_focus (InlayExactBar *self)
{
  if (self->job == NULL || !gtk_widget_is_focus (GTK_WIDGET (self->view)))
    return;
  apply (self);
  close_bar (self);
}

static void
on_view_changed (InlayExactBar *self)
{
  const InlayCanvasState *state = inlay_canvas_view_get_state (self->view);

  if (self->job != NULL
      && (state->scene->job != self->job || identify_focus (state) != self->focus_id
          || memcmp (&state->feature, &self->feature, sizeof self->feature) != 0))
    close_bar (self);
}

static gboolean
on_key (InlayExactBar *self, guint keyval)
{
  if (keyval == GDK_KEY_Escape)
    close_bar (self);
  else if (keyval == GDK_KEY_x || keyval == GDK_KEY_X || keyval == GDK_KEY_multiply)
    gtk_widget_child_focus (GTK_WIDGET (self), GTK_DIR_TAB_FORWARD);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
name_field (InlayExactBar *self, guint field, const char *name)
{
  gtk_label_set_text (GTK_LABEL (self->labels[field]), name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entries[field]),
                                  GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

gboolean
inlay_exact_bar_open (InlayExactBar *self, const char *typed)
{
  InlayCanvasState *state = inlay_canvas_view_get_state (self->view);
  GtkWidget *first = NULL;
  InlayRect shape;

  if (state->drag != NULL && state->drag->funcs->takes_numbers)
    inlay_canvas_state_finish_drag (state);
  if (state->drag != NULL || state->focus.kind == INLAY_TARGET_NONE)
    return FALSE;

  shape = inlay_canvas_state_get_shape (state);
  for (guint i = N_FIELDS; i-- > 0;)
    {
      g_autofree char *text = inlay_length_format (*field_in (&shape, i), state->scene->job->unit);

      gtk_editable_set_text (GTK_EDITABLE (self->entries[i]), text);
      gtk_widget_remove_css_class (self->entries[i], "error");
      gtk_widget_set_visible (self->labels[i], has_field (state, i));
      gtk_widget_set_visible (self->entries[i], has_field (state, i));
      first = has_field (state, i) ? self->entries[i] : first;
    }
  name_field (self, WIDTH,
              inlay_canvas_state_feature (state).kind == INLAY_FEATURE_EDGE
                  ? _ ("Height of the Arc")
                  : _ ("Width"));
  gtk_label_set_text (GTK_LABEL (self->unit), inlay_unit_name (state->scene->job->unit));
  show_error (self, NULL);
  gtk_widget_show (GTK_WIDGET (self));
  gtk_widget_grab_focus (first);
  if (typed != NULL)
    {
      gtk_editable_set_text (GTK_EDITABLE (first), typed);
      gtk_editable_set_position (GTK_EDITABLE (first), -1);
    }
  g_clear_pointer (&self->job, inlay_job_unref);
  self->job = inlay_job_ref (state->scene->job);
  self->focus_id = identify_focus (state);
  self->feature = state->feature;
  return TRUE;
}

static void
inlay_exact_bar_finalize (GObject *object)
{
  g_clear_pointer (&INLAY_EXACT_BAR (object)->job, inlay_job_unref);
  G_OBJECT_CLASS (inlay_exact_bar_parent_class)->finalize (object);
}

static void
inlay_exact_bar_class_init (InlayExactBarClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = inlay_exact_bar_finalize;
}

static void
add_field (InlayExactBar *self, GtkBox *row, guint field, const char *name)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "width-chars", 4, "max-width-chars", 7, NULL);

  self->labels[field] = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  self->entries[field] = entry;
  name_field (self, field, name);
  g_signal_connect_swapped (entry, "activate", G_CALLBACK (apply), self);
  gtk_box_append (row, self->labels[field]);
  gtk_box_append (row, entry);
}

static void
inlay_exact_bar_init (InlayExactBar *self)
{
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));
  GtkWidget *button = gtk_button_new_with_label (_ ("Set"));
  GtkEventController *keys = gtk_event_controller_key_new ();

  add_field (self, row, LENGTH, _ ("Length"));
  add_field (self, row, WIDTH, _ ("Width"));
  add_field (self, row, X, "x");
  add_field (self, row, Y, "y");
  self->unit = gtk_label_new (NULL);
  gtk_widget_add_css_class (self->unit, "dim-label");
  gtk_box_append (row, self->unit);
  gtk_widget_add_css_class (button, "suggested-action");
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (apply), self);
  gtk_box_append (row, button);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (row));

  self->error_label = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "max-width-chars", 1, "xalign",
                                    0.0, "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT, NULL);
  gtk_widget_add_css_class (self->error_label, "error");
  gtk_box_append (GTK_BOX (self), self->error_label);

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_css_class (GTK_WIDGET (self), "exact-bar");
}

InlayExactBar *
inlay_exact_bar_new (InlayCanvasView *view)
{
  InlayExactBar *self =
      g_object_new (INLAY_TYPE_EXACT_BAR, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6,
                    "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_END, "visible", FALSE, NULL);

  self->view = view;
  inlay_connect_swapped (view, "changed", on_view_changed, self);
  inlay_connect_swapped (view, "notify::has-focus", on_view_focus, self);
  return self;
}
