#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/grid/grid-private.h"
#include "text/names.h"

/* This many rows fill a small window. A taller one gets more when it needs them. */
#define FIRST_ROWS 20

G_DEFINE_FINAL_TYPE_WITH_CODE (InlayGrid, inlay_grid, GTK_TYPE_WIDGET,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum
{
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

static guint selection_changed_signal;

const InlayField *
inlay_grid_column (InlayGrid *self, int column)
{
  return g_ptr_array_index (self->columns, column);
}

int
inlay_grid_last_line (InlayGrid *self)
{
  return MAX ((int) inlay_grid_model_get_n_lines (self->model) - 1, 0);
}

int
inlay_grid_last_column (InlayGrid *self)
{
  return (int) self->columns->len - 1;
}

/* Showing the cursor moves the scroll bars. GTK loses track of what needs laying out if they move
 * while the grid alone is allocated, so this asks for a resize. */
static void
refresh (InlayGrid *self)
{
  inlay_grid_update_actions (self);
  inlay_grid_describe_cursor (self);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

void
inlay_grid_emit_selection_changed (InlayGrid *self)
{
  gboolean was_leading = self->leading;

  refresh (self);
  self->leading = TRUE;
  g_signal_emit (self, selection_changed_signal, 0);
  self->leading = was_leading;
}

/* Which columns apply depends on the job. The cursor stays with its field if it can. */
static void
update_columns (InlayGrid *self)
{
  g_autoptr (GPtrArray) old = self->columns;
  guint column = 0;

  self->columns = inlay_grid_spec_columns (inlay_grid_model_get_spec (self->model), self->view,
                                           inlay_grid_model_get_job (self->model));
  if (old != NULL && old->len == self->columns->len
      && memcmp (old->pdata, self->columns->pdata, old->len * sizeof (gpointer)) == 0)
    return;

  if (old != NULL
      && !g_ptr_array_find (self->columns, g_ptr_array_index (old, self->cursor.column), &column))
    {
      inlay_grid_stop_editing (self);
      column = MIN (1, inlay_grid_last_column (self));
    }
  self->cursor.column = self->corner.column = column;
  self->reveal.column = column;
  self->tab_start = MIN (self->tab_start, 0);
  g_array_set_size (self->edges, self->columns->len + 1);

  inlay_grid_row_fit_columns (INLAY_GRID_ROW (self->header));
  for (guint i = 0; i < self->rows->len; i++)
    inlay_grid_row_fit_columns (g_ptr_array_index (self->rows, i));
}

static void
update_thumbnails (InlayGrid *self)
{
  if (inlay_grid_model_get_spec (self->model)->role != INLAY_GRID_PIECES
      || !inlay_job_has_outlines (inlay_grid_model_get_job (self->model)))
    g_clear_pointer (&self->thumbnails, inlay_painter_free);
  else if (self->thumbnails == NULL)
    self->thumbnails = inlay_painter_new ();
}

static void
model_changed (InlayGrid *self)
{
  self->sorted_by = NULL;
  update_thumbnails (self);
  update_columns (self);
  inlay_grid_keep_selection_within (self);
  refresh (self);
}

void
inlay_grid_set_view (InlayGrid *self, gsize view)
{
  g_return_if_fail (view < inlay_grid_model_get_spec (self->model)->n_views);

  inlay_grid_commit_pending (self);
  self->view = view;
  update_columns (self);
  inlay_grid_emit_selection_changed (self);
}

gsize
inlay_grid_get_view (InlayGrid *self)
{
  return self->view;
}

void
inlay_grid_rewind (InlayGrid *self)
{
  inlay_grid_stop_editing (self);
  self->cursor = self->corner = self->reveal = (InlayGridPlace){ 0, 0 };
  self->tab_start = INLAY_GRID_OUTSIDE;
  self->whole_lines = FALSE;
  gtk_bitset_remove_all (self->selected);
  refresh (self);
}

void
inlay_grid_show_rows (InlayGrid *self, const guint *rows, guint n_rows)
{
  g_autoptr (GArray) shown = inlay_grid_dup_selected_rows (self);

  if (self->leading || self->mode != INLAY_GRID_MOVING
      || (shown->len == n_rows
          && (n_rows == 0 || memcmp (shown->data, rows, n_rows * sizeof *rows) == 0)))
    return;

  gtk_bitset_remove_all (self->selected);
  for (guint i = 0; i < n_rows; i++)
    {
      guint line = inlay_grid_model_row_to_line (self->model, rows[i]);

      if (line != INLAY_GRID_NO_LINE)
        gtk_bitset_add (self->selected, line);
    }

  if (gtk_bitset_is_empty (self->selected) && inlay_grid_has_focus (self))
    gtk_bitset_add (self->selected, self->cursor.line);
  else if (!gtk_bitset_is_empty (self->selected))
    {
      if (!gtk_bitset_contains (self->selected, self->cursor.line))
        self->cursor.line = gtk_bitset_get_minimum (self->selected);
      self->reveal = self->cursor;
    }
  self->corner = self->cursor;
  self->whole_lines = !inlay_grid_has_focus (self) || gtk_bitset_get_size (self->selected) > 1;
  refresh (self);
}

InlayGridEdit *
inlay_grid_begin_edit (InlayGrid *self)
{
  inlay_grid_commit_pending (self);
  return inlay_grid_edit_new (self->model);
}

gboolean
inlay_grid_commit_edit (InlayGrid *self, InlayGridEdit *edit, const char *description)
{
  gboolean done;

  self->leading = TRUE;
  done = inlay_grid_edit_commit (edit, description);
  self->leading = FALSE;
  inlay_grid_emit_selection_changed (self);
  return done;
}

void
inlay_grid_type_in_selection (InlayGrid *self, const InlayField *field, const char *text,
                              const char *description)
{
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (self);
  g_autoptr (GArray) lines = inlay_grid_dup_selected_lines (self);

  for (guint i = 0; i < lines->len; i++)
    inlay_grid_edit_type (edit, g_array_index (lines, guint, i), field, text);
  if (lines->len == 0)
    inlay_grid_edit_type (edit, self->cursor.line, field, text);
  inlay_grid_commit_edit (self, edit, description);
}

static void
popover_closed (InlayGrid *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

void
inlay_grid_pop_up (InlayGrid *self, GMenuModel *menu, const GdkRectangle *at)
{
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  self->popover = gtk_popover_menu_new_from_model_full (menu, GTK_POPOVER_MENU_NESTED);
  gtk_widget_set_parent (self->popover, GTK_WIDGET (self));
  /* Beside the cell, a long menu can slide up until it fits. */
  if (menu == self->menu)
    g_object_set (self->popover, "position", GTK_POS_RIGHT, "valign", GTK_ALIGN_START, NULL);
  else
    gtk_widget_set_halign (self->popover, GTK_ALIGN_START);
  gtk_popover_set_has_arrow (GTK_POPOVER (self->popover), FALSE);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->popover), at);
  inlay_connect_swapped (self->popover, "closed", popover_closed, self);
  gtk_popover_popup (GTK_POPOVER (self->popover));
}

static void
inlay_grid_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  InlayGrid *self = INLAY_GRID (widget);

  gtk_snapshot_push_clip (snapshot, &GRAPHENE_RECT_INIT (0, self->header_height,
                                                         gtk_widget_get_width (widget),
                                                         gtk_widget_get_height (widget)));
  for (guint i = 0; i < self->rows->len; i++)
    gtk_widget_snapshot_child (widget, g_ptr_array_index (self->rows, i), snapshot);
  gtk_widget_snapshot_child (widget, self->editor, snapshot);
  gtk_snapshot_pop (snapshot);
  gtk_widget_snapshot_child (widget, self->header, snapshot);
}

static gboolean
inlay_grid_grab_focus (GtkWidget *widget)
{
  return gtk_entry_grab_focus_without_selecting (GTK_ENTRY (INLAY_GRID (widget)->editor));
}

static void
set_adjustment (InlayGrid *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
  GtkAdjustment **held = &self->adjustments[orientation];

  if (*held != NULL)
    g_signal_handlers_disconnect_by_data (*held, self);
  g_clear_object (held);
  *held =
      g_object_ref_sink (adjustment != NULL ? adjustment : gtk_adjustment_new (0, 0, 0, 0, 0, 0));
  inlay_connect_swapped (*held, "value-changed", inlay_grid_scrolled, self);
}

static void
inlay_grid_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    set_adjustment (INLAY_GRID (object), id - PROP_HADJUSTMENT, g_value_get_object (value));
}

static void
inlay_grid_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    g_value_set_object (value, INLAY_GRID (object)->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum (value, GTK_SCROLL_MINIMUM);
}

static void
inlay_grid_dispose (GObject *object)
{
  InlayGrid *self = INLAY_GRID (object);
  GtkWidget *child;

  self->mode = INLAY_GRID_MOVING;
  g_clear_handle_id (&self->grow_source, g_source_remove);
  g_signal_handlers_disconnect_by_data (self->model, self);
  g_ptr_array_set_size (self->rows, 0);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "grid", NULL);
  while ((child = gtk_widget_get_first_child (GTK_WIDGET (self))) != NULL)
    gtk_widget_unparent (child);

  G_OBJECT_CLASS (inlay_grid_parent_class)->dispose (object);
}

static void
inlay_grid_finalize (GObject *object)
{
  InlayGrid *self = INLAY_GRID (object);

  g_object_unref (self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
  g_object_unref (self->adjustments[GTK_ORIENTATION_VERTICAL]);
  g_object_unref (self->actions);
  g_object_unref (self->menu);
  g_object_unref (self->model);
  g_ptr_array_unref (self->columns);
  g_ptr_array_unref (self->rows);
  g_array_unref (self->edges);
  gtk_bitset_unref (self->selected);
  g_clear_pointer (&self->thumbnails, inlay_painter_free);

  G_OBJECT_CLASS (inlay_grid_parent_class)->finalize (object);
}

static void
inlay_grid_class_init (InlayGridClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = inlay_grid_set_property;
  object_class->get_property = inlay_grid_get_property;
  object_class->dispose = inlay_grid_dispose;
  object_class->finalize = inlay_grid_finalize;
  widget_class->measure = inlay_grid_measure;
  widget_class->size_allocate = inlay_grid_size_allocate;
  widget_class->snapshot = inlay_grid_snapshot;
  widget_class->grab_focus = inlay_grid_grab_focus;

  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
  selection_changed_signal = g_signal_new ("selection-changed", G_TYPE_FROM_CLASS (klass),
                                           G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_css_name (widget_class, "inlay-grid");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GRID);
}

static void
inlay_grid_init (InlayGrid *self)
{
  self->rows = g_ptr_array_new ();
  self->edges = g_array_new (FALSE, TRUE, sizeof (int));
  self->selected = gtk_bitset_new_empty ();
  self->tab_start = self->reveal.line = INLAY_GRID_OUTSIDE;
  self->row_height = 1;
  set_adjustment (self, GTK_ORIENTATION_HORIZONTAL, NULL);
  set_adjustment (self, GTK_ORIENTATION_VERTICAL, NULL);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  gtk_widget_add_css_class (GTK_WIDGET (self), "view");
}

GtkWidget *
inlay_grid_new (InlayGridModel *model, GMenuModel *menu)
{
  InlayGrid *self = g_object_new (INLAY_TYPE_GRID, NULL);

  self->model = g_object_ref (model);
  self->menu = g_object_ref (menu);
  self->header = inlay_grid_row_new (self, TRUE);
  gtk_widget_set_parent (self->header, GTK_WIDGET (self));
  inlay_grid_init_editor (self);
  inlay_grid_init_actions (self);
  inlay_grid_init_keys (self);
  inlay_grid_init_pointer (self);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (inlay_grid_model_get_spec (model)->title),
                                  GTK_ACCESSIBLE_PROPERTY_MULTI_SELECTABLE, TRUE, -1);

  g_signal_connect_swapped (model, "changed", G_CALLBACK (model_changed), self);
  model_changed (self);
  inlay_grid_add_rows (self, FIRST_ROWS);
  return GTK_WIDGET (self);
}

InlayGridModel *
inlay_grid_get_model (InlayGrid *self)
{
  return self->model;
}

GActionGroup *
inlay_grid_get_actions (InlayGrid *self)
{
  return G_ACTION_GROUP (self->actions);
}
