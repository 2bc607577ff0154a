/* This file changes the cell under the cursor, by typing, ticking or choosing a suggestion. */

#include <glib/gi18n.h>

#include "app/grid/grid-private.h"
#include "app/grid/menu-item.h"

static void
set_mode (InlayGrid *self, InlayGridMode mode)
{
  gboolean editing = mode != INLAY_GRID_MOVING;

  self->mode = mode;
  gtk_widget_set_opacity (self->editor, editing);
  gtk_widget_set_can_target (self->editor, editing);
  if (editing)
    self->reveal = self->cursor;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
set_text (InlayGrid *self, const char *text)
{
  self->setting_text = TRUE;
  gtk_editable_set_text (GTK_EDITABLE (self->editor), text);
  gtk_editable_set_position (GTK_EDITABLE (self->editor), -1);
  self->setting_text = FALSE;
}

static char *
dup_cursor_text (InlayGrid *self)
{
  return inlay_grid_model_dup_text (self->model, self->cursor.line,
                                    inlay_grid_get_cursor_field (self));
}

void
inlay_grid_amend (InlayGrid *self)
{
  if (self->mode == INLAY_GRID_MOVING)
    {
      g_autofree char *text = dup_cursor_text (self);

      set_text (self, text);
    }
  set_mode (self, INLAY_GRID_AMENDING);
}

void
inlay_grid_stop_editing (InlayGrid *self)
{
  if (self->mode == INLAY_GRID_MOVING)
    return;

  set_text (self, "");
  set_mode (self, INLAY_GRID_MOVING);
}

void
inlay_grid_commit_pending (InlayGrid *self)
{
  g_autoptr (InlayGridEdit) edit = NULL;

  if (self->mode == INLAY_GRID_MOVING)
    return;

  edit = inlay_grid_edit_new (self->model);
  inlay_grid_edit_type (edit, self->cursor.line, inlay_grid_get_cursor_field (self),
                        gtk_editable_get_text (GTK_EDITABLE (self->editor)));
  inlay_grid_stop_editing (self);
  inlay_grid_commit_edit (self, edit, _ ("Edit Cell"));
}

/* One entry stands for every cell. A screen reader follows the focus, so the entry takes the focus
 * anew each time that it has moved. */
static void
announce_move (InlayGrid *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;
  gboolean moved =
      self->announced.line != self->cursor.line || self->announced.column != self->cursor.column;

  self->announced = self->cursor;
  if (!moved || self->mode != INLAY_GRID_MOVING || focus == NULL
      || !gtk_widget_is_ancestor (focus, self->editor))
    return;
  gtk_root_set_focus (root, NULL);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

void
inlay_grid_describe_cursor (InlayGrid *self)
{
  const InlayField *field = inlay_grid_get_cursor_field (self);
  g_autofree char *text = dup_cursor_text (self);
  g_autofree char *reason = NULL;
  g_autofree char *name = NULL;
  gboolean bad = inlay_grid_model_get_bad (self->model, self->cursor.line, field) != NULL;

  /* Translators: read aloud for a cell: its column, its row's number and its text. */
  name = g_strdup_printf (_ ("%s, row %d: %s"), _ (field->title), self->cursor.line + 1, text);
  inlay_grid_model_get_line_state (self->model, self->cursor.line, &reason);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->editor), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  reason != NULL ? reason : "", -1);
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->editor), GTK_ACCESSIBLE_STATE_INVALID,
                               bad ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE,
                               -1);
  gtk_accessible_update_relation (GTK_ACCESSIBLE (self->editor), GTK_ACCESSIBLE_RELATION_ROW_INDEX,
                                  self->cursor.line + 1, GTK_ACCESSIBLE_RELATION_COL_INDEX,
                                  self->cursor.column + 1, -1);
  announce_move (self);
}

void
inlay_grid_toggle_flag (InlayGrid *self)
{
  const InlayField *field = inlay_grid_get_cursor_field (self);
  gconstpointer values = inlay_grid_model_get_values (self->model, self->cursor.line);
  gboolean ticked =
      values != NULL
      && inlay_field_read (field, inlay_grid_model_get_job (self->model), values).flag;

  if (values != NULL)
    inlay_grid_type_in_selection (self, field, ticked ? "0" : "1", _ ("Edit Cell"));
}

void
inlay_grid_suggest (InlayGrid *self)
{
  const InlayField *field = inlay_grid_get_cursor_field (self);
  GdkRectangle area = inlay_grid_cell_area (self, self->cursor);
  g_autoptr (GMenu) menu = g_menu_new ();

  inlay_grid_commit_pending (self);
  inlay_menu_add_suggestions (menu, field, inlay_grid_model_get_job (self->model), "grid.choose");
  if (g_menu_model_get_n_items (G_MENU_MODEL (menu)) > 0)
    inlay_grid_pop_up (self, G_MENU_MODEL (menu), &area);
  else
    inlay_grid_amend (self);
}

gboolean
inlay_grid_has_focus (InlayGrid *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  return focus != NULL && gtk_widget_is_ancestor (focus, GTK_WIDGET (self));
}

static void
text_changed (InlayGrid *self)
{
  if (self->setting_text || self->mode != INLAY_GRID_MOVING)
    return;

  gtk_bitset_remove_all (self->selected);
  gtk_bitset_add (self->selected, self->cursor.line);
  self->corner = self->cursor;
  self->whole_lines = FALSE;
  set_mode (self, INLAY_GRID_TYPING);
  inlay_grid_emit_selection_changed (self);
}

static void
preedit_changed (InlayGrid *self, const char *preedit)
{
  self->composing = *preedit != '\0';
  if (self->composing)
    text_changed (self);
}

static void
focus_entered (InlayGrid *self)
{
  if (gtk_bitset_is_empty (self->selected))
    {
      gtk_bitset_add (self->selected, self->cursor.line);
      self->whole_lines = FALSE;
    }
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

/* The cell stays open while the user is in another window, perhaps to look up a number. */
static void
focus_left (InlayGrid *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));

  if (GTK_IS_WINDOW (root) && gtk_window_is_active (GTK_WINDOW (root)))
    inlay_grid_commit_pending (self);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

void
inlay_grid_init_editor (InlayGrid *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->editor = g_object_new (GTK_TYPE_ENTRY, "width-chars", 1, "truncate-multiline", TRUE,
                               "input-hints", GTK_INPUT_HINT_NO_EMOJI, NULL);
  gtk_widget_set_parent (self->editor, GTK_WIDGET (self));
  set_mode (self, INLAY_GRID_MOVING);

  g_signal_connect_swapped (self->editor, "changed", G_CALLBACK (text_changed), self);
  g_signal_connect_swapped (gtk_editable_get_delegate (GTK_EDITABLE (self->editor)),
                            "preedit-changed", G_CALLBACK (preedit_changed), self);
  g_signal_connect_swapped (focus, "enter", G_CALLBACK (focus_entered), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (focus_left), self);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
