/* The keys of a spreadsheet. Whatever is not taken here goes on to the entry as text. */

#include "app/grid/grid-private.h"

/* This is further than any grid reaches. */
#define FAR (G_MAXINT / 2)
#define CONTROL GDK_CONTROL_MASK
#define SHIFT GDK_SHIFT_MASK

static const struct
{
  guint key;
  GdkModifierType modifiers;
  const char *action;
  gboolean while_editing; /* If this is not set, the entry gets the key. */
} shortcuts[] = {
  { GDK_KEY_a, CONTROL, "select-all" },
  { GDK_KEY_c, CONTROL, "copy" },
  { GDK_KEY_Insert, CONTROL, "copy" },
  { GDK_KEY_x, CONTROL, "cut" },
  { GDK_KEY_Delete, SHIFT, "cut" },
  { GDK_KEY_v, CONTROL, "paste" },
  { GDK_KEY_Insert, SHIFT, "paste" },
  { GDK_KEY_Insert, 0, "insert" },
  { GDK_KEY_d, CONTROL, "duplicate", TRUE },
  { GDK_KEY_Up, GDK_ALT_MASK | SHIFT, "move-up", TRUE },
  { GDK_KEY_Down, GDK_ALT_MASK | SHIFT, "move-down", TRUE },
  { GDK_KEY_Delete, CONTROL, "delete" },
  { GDK_KEY_Delete, 0, "clear" },
  { GDK_KEY_KP_Delete, 0, "clear" },
  { GDK_KEY_BackSpace, 0, "clear" },
};

/* The shortcut is matched by the event, not its symbol, so that Ctrl+C works on any keyboard
 * layout. */
static gboolean
press_shortcut (InlayGrid *self, GdkEvent *event)
{
  for (gsize i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    if ((self->mode == INLAY_GRID_MOVING || shortcuts[i].while_editing)
        && gdk_key_event_matches (event, shortcuts[i].key, shortcuts[i].modifiers)
               != GDK_KEY_MATCH_NONE)
      {
        inlay_grid_commit_pending (self);
        g_action_group_activate_action (G_ACTION_GROUP (self->actions), shortcuts[i].action, NULL);
        return TRUE;
      }
  return FALSE;
}

static gboolean
leave (InlayGrid *self, gboolean backwards)
{
  g_signal_emit_by_name (gtk_widget_get_root (GTK_WIDGET (self)), "move-focus",
                         backwards ? GTK_DIR_TAB_BACKWARD : GTK_DIR_TAB_FORWARD);
  return TRUE;
}

/* Returns how many cells Tab moves on. Call it before the typed text is committed. */
static int
tab_step (InlayGrid *self)
{
  const InlayGridView *view = &inlay_grid_model_get_spec (self->model)->views[self->view];
  const InlayJob *job = inlay_grid_model_get_job (self->model);
  const InlayField *field = inlay_grid_get_cursor_field (self);
  g_auto (GStrv) sides =
      inlay_field_split_size (field, job, gtk_editable_get_text (GTK_EDITABLE (self->editor)));

  if (view->ends_row != NULL && view->ends_row (job, field))
    return FAR;
  return sides != NULL ? 2 : 1;
}

static gboolean
press_tab (InlayGrid *self, GdkModifierType modifiers)
{
  gboolean backwards = (modifiers & SHIFT) != 0;
  int start = self->tab_start != INLAY_GRID_OUTSIDE ? self->tab_start : self->cursor.column;
  int step = backwards ? -1 : tab_step (self);
  int n_columns, cell;

  inlay_grid_commit_pending (self);
  n_columns = self->columns->len;
  cell = self->cursor.line * n_columns + MIN (self->cursor.column + step, n_columns);
  if ((modifiers & CONTROL) != 0 || cell < 0 || cell / n_columns > inlay_grid_last_line (self))
    return leave (self, backwards);

  inlay_grid_move_to (self, (InlayGridPlace){ cell / n_columns, cell % n_columns });
  self->tab_start = MIN (start, self->cursor.column);
  return TRUE;
}

/* After a run of Tabs, Enter goes back to the column in which the run began. */
static gboolean
press_enter (InlayGrid *self, gboolean upwards)
{
  int column = self->tab_start != INLAY_GRID_OUTSIDE ? self->tab_start : self->cursor.column;

  inlay_grid_move_to (self, (InlayGridPlace){ self->cursor.line + (upwards ? -1 : 1), column });
  return TRUE;
}

static gboolean
press_escape (InlayGrid *self)
{
  if (self->mode != INLAY_GRID_MOVING)
    inlay_grid_stop_editing (self);
  else if (self->whole_lines || self->corner.line != self->cursor.line
           || self->corner.column != self->cursor.column)
    inlay_grid_move_to (self, self->cursor);
  else
    return FALSE;
  return TRUE;
}

static gboolean
press_space (InlayGrid *self, GdkModifierType modifiers)
{
  if (modifiers == SHIFT)
    inlay_grid_select_lines (self, self->cursor.line, self->corner.line);
  else if (modifiers != 0)
    return FALSE;
  else if (inlay_grid_get_cursor_field (self)->type == INLAY_FIELD_FLAG)
    inlay_grid_toggle_flag (self);
  else
    inlay_grid_amend (self);
  return TRUE;
}

/* Returns how far a key moves the cursor, which is zero for a key that does not. */
static InlayGridPlace
step_for_key (InlayGrid *self, guint key, gboolean far)
{
  int step = far ? FAR : 1;

  switch (key)
    {
    case GDK_KEY_Up:
    case GDK_KEY_KP_Up:
      return (InlayGridPlace){ -step, 0 };
    case GDK_KEY_Down:
    case GDK_KEY_KP_Down:
      return (InlayGridPlace){ step, 0 };
    case GDK_KEY_Left:
    case GDK_KEY_KP_Left:
      return (InlayGridPlace){ 0, -step };
    case GDK_KEY_Right:
    case GDK_KEY_KP_Right:
      return (InlayGridPlace){ 0, step };
    case GDK_KEY_Page_Up:
    case GDK_KEY_KP_Page_Up:
      return (InlayGridPlace){ -inlay_grid_count_visible_lines (self), 0 };
    case GDK_KEY_Page_Down:
    case GDK_KEY_KP_Page_Down:
      return (InlayGridPlace){ inlay_grid_count_visible_lines (self), 0 };
    case GDK_KEY_Home:
    case GDK_KEY_KP_Home:
      return (InlayGridPlace){ far ? -FAR : 0, -FAR };
    case GDK_KEY_End:
    case GDK_KEY_KP_End:
      /* The end of the list is where the next row is typed. */
      return far ? (InlayGridPlace){ FAR, -FAR } : (InlayGridPlace){ 0, FAR };
    default:
      return (InlayGridPlace){ 0, 0 };
    }
}

static gboolean
press_arrow (InlayGrid *self, guint key, GdkModifierType modifiers)
{
  InlayGridPlace stride = step_for_key (self, key, (modifiers & CONTROL) != 0);
  gboolean extends = (modifiers & SHIFT) != 0;
  InlayGridPlace from = extends ? self->corner : self->cursor;
  InlayGridPlace to = { from.line + stride.line, from.column + stride.column };
  gboolean in_text = self->mode == INLAY_GRID_AMENDING
                     || (self->mode == INLAY_GRID_TYPING && (extends || ABS (stride.column) > 1));
  int tab_start = self->tab_start;

  if ((stride.line == 0 && stride.column == 0) || (stride.column != 0 && in_text))
    return FALSE;

  if (extends)
    inlay_grid_extend_to (self, to);
  else
    inlay_grid_move_to (self, to);
  /* Going back to mend a cell does not lose the start of the row. */
  if (stride.line == 0 && !extends)
    self->tab_start = MIN (tab_start, self->cursor.column);
  return TRUE;
}

static gboolean
press_menu (InlayGrid *self)
{
  GdkRectangle area = inlay_grid_cell_area (self, self->cursor);

  if (self->mode == INLAY_GRID_MOVING)
    inlay_grid_pop_up (self, self->menu, &area);
  return self->mode == INLAY_GRID_MOVING;
}

static gboolean
key_pressed (GtkEventControllerKey *controller, guint key, guint code, GdkModifierType state,
             InlayGrid *self)
{
  GdkModifierType modifiers = state & gtk_accelerator_get_default_mod_mask ();

  if (self->composing)
    return FALSE;
  if (press_shortcut (self,
                      gtk_event_controller_get_current_event (GTK_EVENT_CONTROLLER (controller))))
    return TRUE;

  if (modifiers == GDK_ALT_MASK && key == GDK_KEY_Down)
    {
      inlay_grid_suggest (self);
      return TRUE;
    }
  if ((modifiers & ~(CONTROL | SHIFT)) != 0)
    return FALSE;

  switch (key)
    {
    case GDK_KEY_Tab:
    case GDK_KEY_KP_Tab:
    case GDK_KEY_ISO_Left_Tab:
      return press_tab (self, modifiers);
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_ISO_Enter:
      return (modifiers & CONTROL) == 0 && press_enter (self, modifiers == SHIFT);
    case GDK_KEY_Escape:
      return press_escape (self);
    case GDK_KEY_space:
      return self->mode == INLAY_GRID_MOVING && press_space (self, modifiers);
    case GDK_KEY_F2:
      inlay_grid_amend (self);
      return TRUE;
    case GDK_KEY_F10:
      return modifiers == SHIFT && press_menu (self);
    case GDK_KEY_Menu:
      return press_menu (self);
    default:
      return press_arrow (self, key, modifiers);
    }
}

void
inlay_grid_init_keys (InlayGrid *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect (keys, "key-pressed", G_CALLBACK (key_pressed), self);
  gtk_widget_add_controller (self->editor, keys);
}
