/* Clicks, drags and tooltips. */

#include <glib/gi18n.h>

#include "app/grid/grid-private.h"

static void
click_heading (InlayGrid *self, int column)
{
  const InlayField *field = column != INLAY_GRID_OUTSIDE ? inlay_grid_column (self, column) : NULL;

  if (field == NULL)
    g_action_group_activate_action (G_ACTION_GROUP (self->actions), "select-all", NULL);
  else if (g_action_group_get_action_enabled (G_ACTION_GROUP (self->actions), "sort"))
    inlay_grid_sort (self, field, field == self->sorted_by && !self->sorted_down);
}

static void
click_cell (InlayGrid *self, InlayGridPlace place, double x, int n_press)
{
  const InlayField *field = inlay_grid_column (self, place.column);
  GdkRectangle area = inlay_grid_cell_area (self, place);
  gboolean at_cursor = place.line == self->cursor.line && place.column == self->cursor.column;
  gboolean on_tick =
      field->type == INLAY_FIELD_FLAG && ABS (x - area.x - area.width / 2.0) < INLAY_GRID_ICON_SIZE;
  gboolean on_arrow = field->suggest != NULL && at_cursor
                      && x > area.x + area.width - INLAY_GRID_ICON_SIZE - INLAY_GRID_PADDING;

  /* A tick within the selection is set for all of its rows. */
  if ((on_tick || on_arrow) && inlay_grid_is_selected (self, place))
    self->cursor = place;
  else
    inlay_grid_move_to (self, place);

  if (on_tick)
    inlay_grid_toggle_flag (self);
  else if (on_arrow)
    inlay_grid_suggest (self);
  else if (n_press == 2)
    inlay_grid_amend (self);
  else
    self->dragging = TRUE;
}

static void
open_menu (InlayGrid *self, InlayGridPlace place, double x, double y)
{
  if (place.line != INLAY_GRID_OUTSIDE && !gtk_bitset_contains (self->selected, place.line))
    inlay_grid_move_to (self, place);
  inlay_grid_pop_up (self, self->menu, &(GdkRectangle){ x, y, 1, 1 });
}

static void
pressed (GtkGestureClick *gesture, int n_press, double x, double y, InlayGrid *self)
{
  GtkEventController *controller = GTK_EVENT_CONTROLLER (gesture);
  GdkModifierType state = gtk_event_controller_get_current_event_state (controller);
  InlayGridPlace place = inlay_grid_place_at (self, x, y);

  self->dragging = FALSE;
  if (gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT) != GTK_WIDGET (self))
    return;

  inlay_grid_commit_pending (self);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  place.column = MIN (place.column, inlay_grid_last_column (self));
  if (place.line > inlay_grid_last_line (self))
    place = (InlayGridPlace){ inlay_grid_last_line (self), 0 };

  if (gdk_event_triggers_context_menu (gtk_event_controller_get_current_event (controller)))
    open_menu (self, place, x, y);
  else if (gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture))
           != GDK_BUTTON_PRIMARY)
    return;
  else if (place.line == INLAY_GRID_OUTSIDE)
    click_heading (self, place.column);
  else if ((state & GDK_CONTROL_MASK) != 0)
    inlay_grid_toggle_line (self, place.line);
  else if ((state & GDK_SHIFT_MASK) != 0)
    {
      self->whole_lines |= place.column == INLAY_GRID_OUTSIDE;
      inlay_grid_extend_to (self, place);
    }
  else if (place.column == INLAY_GRID_OUTSIDE)
    {
      inlay_grid_select_lines (self, place.line, place.line);
      self->dragging = TRUE;
    }
  else
    click_cell (self, place, x, n_press);
}

static void
dragged (GtkGestureDrag *gesture, double dx, double dy, InlayGrid *self)
{
  InlayGridPlace place;
  double x, y;

  if (!self->dragging || !gtk_gesture_drag_get_start_point (gesture, &x, &y)
      || !gtk_drag_check_threshold (GTK_WIDGET (self), x, y, x + dx, y + dy))
    return;

  place = inlay_grid_place_at (self, x + dx, MAX (y + dy, self->header_height));
  if (y + dy < self->header_height)
    place.line--;
  if (place.line != self->corner.line || place.column != self->corner.column)
    inlay_grid_extend_to (self, place);
}

static void
drag_ended (InlayGrid *self)
{
  self->dragging = FALSE;
}

static char *
tooltip_at (InlayGrid *self, InlayGridPlace place)
{
  const InlayField *field =
      place.column != INLAY_GRID_OUTSIDE ? inlay_grid_column (self, place.column) : NULL;
  const InlayBadCell *bad;
  char *reason = NULL;

  if (place.line == INLAY_GRID_OUTSIDE)
    return field != NULL && field->help != NULL ? g_strdup (_ (field->help)) : NULL;

  bad = field != NULL ? inlay_grid_model_get_bad (self->model, place.line, field) : NULL;
  if (bad != NULL)
    return g_strdup (bad->reason);
  inlay_grid_model_get_line_state (self->model, place.line, &reason);
  if (reason == NULL && field != NULL && inlay_field_is_name (field))
    return inlay_grid_model_dup_text (self->model, place.line, field);
  return reason;
}

static gboolean
query_tooltip (InlayGrid *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  InlayGridPlace place = by_keyboard ? self->cursor : inlay_grid_place_at (self, x, y);
  GdkRectangle area = inlay_grid_cell_area (self, place);
  g_autofree char *text = tooltip_at (self, place);

  if (text == NULL || *text == '\0' || self->mode != INLAY_GRID_MOVING)
    return FALSE;

  gtk_tooltip_set_text (tooltip, text);
  gtk_tooltip_set_tip_area (tooltip, &area);
  return TRUE;
}

void
inlay_grid_init_pointer (InlayGrid *self)
{
  GtkGesture *click = gtk_gesture_click_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  g_signal_connect (click, "pressed", G_CALLBACK (pressed), self);
  g_signal_connect (drag, "drag-update", G_CALLBACK (dragged), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (drag_ended), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));

  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
  g_signal_connect (self, "query-tooltip", G_CALLBACK (query_tooltip), NULL);
}
