/* The cursor, and the cells selected around it. */

#include "app/grid/grid-private.h"

static InlayGridPlace
within (InlayGrid *self, InlayGridPlace place)
{
  return (InlayGridPlace){ CLAMP (place.line, 0, inlay_grid_last_line (self)),
                           CLAMP (place.column, 0, inlay_grid_last_column (self)) };
}

static void
select_to_corner (InlayGrid *self)
{
  gtk_bitset_remove_all (self->selected);
  gtk_bitset_add_range_closed (self->selected, MIN (self->cursor.line, self->corner.line),
                               MAX (self->cursor.line, self->corner.line));
  self->tab_start = INLAY_GRID_OUTSIDE;
  inlay_grid_emit_selection_changed (self);
}

void
inlay_grid_move_to (InlayGrid *self, InlayGridPlace place)
{
  inlay_grid_commit_pending (self);
  self->cursor = self->corner = self->reveal = within (self, place);
  self->whole_lines = FALSE;
  select_to_corner (self);
}

void
inlay_grid_extend_to (InlayGrid *self, InlayGridPlace place)
{
  inlay_grid_commit_pending (self);
  self->corner = self->reveal = within (self, place);
  select_to_corner (self);
}

void
inlay_grid_select_lines (InlayGrid *self, int first, int last)
{
  inlay_grid_commit_pending (self);
  self->cursor = self->reveal = within (self, (InlayGridPlace){ first, self->cursor.column });
  self->corner = within (self, (InlayGridPlace){ last, self->cursor.column });
  self->whole_lines = TRUE;
  select_to_corner (self);
}

void
inlay_grid_toggle_line (InlayGrid *self, int line)
{
  inlay_grid_commit_pending (self);
  self->cursor = self->corner = within (self, (InlayGridPlace){ line, self->cursor.column });
  self->whole_lines = TRUE;
  if (!gtk_bitset_add (self->selected, self->cursor.line))
    gtk_bitset_remove (self->selected, self->cursor.line);
  inlay_grid_emit_selection_changed (self);
}

void
inlay_grid_shift_selection (InlayGrid *self, gboolean down)
{
  (down ? gtk_bitset_shift_right : gtk_bitset_shift_left) (self->selected, 1);
  self->cursor.line += down ? 1 : -1;
  self->corner.line += down ? 1 : -1;
  self->cursor = self->reveal = within (self, self->cursor);
  self->corner = within (self, self->corner);
}

void
inlay_grid_keep_selection_within (InlayGrid *self)
{
  gboolean had_cursor = gtk_bitset_contains (self->selected, self->cursor.line);

  self->cursor = within (self, self->cursor);
  self->corner = within (self, self->corner);
  gtk_bitset_remove_range_closed (self->selected, inlay_grid_last_line (self) + 1, G_MAXUINT - 1);
  if (had_cursor)
    gtk_bitset_add (self->selected, self->cursor.line);
}

void
inlay_grid_selected_columns (InlayGrid *self, int *first, int *last)
{
  *first = self->whole_lines ? 0 : MIN (self->cursor.column, self->corner.column);
  *last = self->whole_lines ? inlay_grid_last_column (self)
                            : MAX (self->cursor.column, self->corner.column);
}

gboolean
inlay_grid_is_selected (InlayGrid *self, InlayGridPlace place)
{
  int first, last;

  inlay_grid_selected_columns (self, &first, &last);
  return place.column >= first && place.column <= last
         && gtk_bitset_contains (self->selected, place.line);
}

guint
inlay_grid_get_cursor_line (InlayGrid *self)
{
  return self->cursor.line;
}

const InlayField *
inlay_grid_get_cursor_field (InlayGrid *self)
{
  return inlay_grid_column (self, self->cursor.column);
}

void
inlay_grid_go_to (InlayGrid *self, guint line, const InlayField *field)
{
  guint column;

  if (!g_ptr_array_find (self->columns, field, &column))
    column = self->cursor.column;
  inlay_grid_move_to (self, (InlayGridPlace){ MIN (line, G_MAXINT), column });
}

GArray *
inlay_grid_dup_selected_lines (InlayGrid *self)
{
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (guint));
  guint n_filled = inlay_grid_model_get_n_filled (self->model);
  GtkBitsetIter iter;
  guint line;

  for (gboolean more = gtk_bitset_iter_init_first (&iter, self->selected, &line);
       more && line < n_filled; more = gtk_bitset_iter_next (&iter, &line))
    g_array_append_val (lines, line);
  return lines;
}

GArray *
inlay_grid_dup_selected_rows (InlayGrid *self)
{
  g_autoptr (GArray) lines = inlay_grid_dup_selected_lines (self);
  GArray *rows = g_array_sized_new (FALSE, FALSE, sizeof (guint), lines->len);

  for (guint i = 0; i < lines->len; i++)
    {
      guint row = inlay_grid_model_line_to_row (self->model, g_array_index (lines, guint, i));

      if (row != INLAY_DOCUMENT_NO_ROW)
        g_array_append_val (rows, row);
    }
  return rows;
}
