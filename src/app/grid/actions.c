/* The commands that every grid has. */

#include <glib/gi18n.h>

#include "app/grid/clipboard.h"
#include "app/grid/grid-private.h"
#include "app/import/table/dialog.h"

static GPtrArray *
dup_columns (InlayGrid *self, int first, int last)
{
  GPtrArray *columns = g_ptr_array_new ();

  for (int column = first; column <= last; column++)
    g_ptr_array_add (columns, g_ptr_array_index (self->columns, column));
  return columns;
}

static GPtrArray *
dup_selected_columns (InlayGrid *self)
{
  int first, last;

  inlay_grid_selected_columns (self, &first, &last);
  return dup_columns (self, first, last);
}

static void
delete_lines (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  InlayGrid *self = data;
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (self);
  g_autoptr (GArray) lines = inlay_grid_dup_selected_lines (self);
  g_autofree char *message =
      g_strdup_printf (ngettext ("Deleted %u row", "Deleted %u rows", lines->len), lines->len);

  for (guint i = 0; i < lines->len; i++)
    inlay_grid_edit_remove (edit, g_array_index (lines, guint, i));
  if (lines->len == 0 || !inlay_grid_commit_edit (self, edit, _ ("Delete Rows")))
    return;

  inlay_grid_go_to (self, g_array_index (lines, guint, 0), NULL);
  if (lines->len > 1)
    inlay_document_tell_undoable (inlay_grid_model_get_document (self->model), message);
}

static void
clear (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  InlayGrid *self = data;
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (self);
  g_autoptr (GArray) lines = inlay_grid_dup_selected_lines (self);
  g_autoptr (GPtrArray) columns = dup_selected_columns (self);

  if (columns->len == self->columns->len)
    {
      delete_lines (NULL, NULL, self);
      return;
    }

  for (guint i = 0; i < lines->len; i++)
    for (guint column = 0; column < columns->len; column++)
      inlay_grid_edit_type (edit, g_array_index (lines, guint, i),
                            g_ptr_array_index (columns, column), "");
  inlay_grid_commit_edit (self, edit, _ ("Clear Cells"));
}

static void
copy (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  InlayGrid *self = data;
  g_autoptr (GArray) lines = inlay_grid_dup_selected_lines (self);
  g_autoptr (GPtrArray) columns = dup_selected_columns (self);
  g_autofree char *text = columns->len == self->columns->len
                              ? inlay_grid_copy_lines (self->model, lines)
                              : inlay_grid_copy_cells (self->model, lines, columns);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
}

static void
cut (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  copy (NULL, NULL, data);
  clear (NULL, NULL, data);
}

/* The clipboard answers later, and by then the cursor may have moved on. */
typedef struct
{
  InlayGrid *grid;
  InlayPasteTarget target;
} Paste;

static void
offer_import (InlayGrid *self, const char *text)
{
  InlayDocument *document = inlay_grid_model_get_document (self->model);
  InlayGridRole role = inlay_grid_model_get_spec (self->model)->role;

  if (role == INLAY_GRID_OTHER)
    inlay_document_tell (document, _ ("The copied cells do not fit here"));
  else
    inlay_import_present_text (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), document, text,
                               role == INLAY_GRID_PIECES ? INLAY_LIST_PIECES : INLAY_LIST_STOCK);
}

static void
paste_text (InlayGrid *self, const char *text, const InlayPasteTarget *target)
{
  g_autoptr (InlayGridEdit) edit = inlay_grid_edit_new (self->model);
  guint n_before = inlay_grid_model_get_n_filled (self->model);

  if (!inlay_grid_paste (self->model, edit, text, target))
    offer_import (self, text);
  else if (inlay_grid_commit_edit (self, edit, _ ("Paste")) && self->mode == INLAY_GRID_MOVING
           && self->cursor.line == (int) target->line
           && inlay_grid_model_get_n_filled (self->model) > n_before
           && strpbrk (text, "\t") != NULL)
    inlay_grid_select_lines (self, n_before, inlay_grid_model_get_n_filled (self->model) - 1);
}

static void
clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autofree Paste *request = data;
  g_autoptr (InlayGrid) self = request->grid;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (text == NULL)
    inlay_document_tell (inlay_grid_model_get_document (self->model),
                         _ ("The clipboard holds no text"));
  else if (gtk_widget_get_root (GTK_WIDGET (self)) != NULL)
    {
      g_autofree char *valid = g_utf8_make_valid (text, -1);

      paste_text (self, valid, &request->target);
    }
  g_ptr_array_unref (request->target.columns);
  g_array_unref (request->target.selected_lines);
}

static void
paste (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  InlayGrid *self = data;
  Paste *request = g_new (Paste, 1);
  int first, last;

  inlay_grid_selected_columns (self, &first, &last);
  request->grid = g_object_ref (self);
  request->target = (InlayPasteTarget){
    .line = MIN (gtk_bitset_get_minimum (self->selected), (guint) self->cursor.line),
    .columns = dup_columns (self, first, inlay_grid_last_column (self)),
    .selected_lines = inlay_grid_dup_selected_lines (self),
    .n_selected_columns = self->whole_lines ? 1 : last - first + 1,
  };
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL, clipboard_read,
                                 request);
}

static void
select_all (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  InlayGrid *self = data;

  inlay_grid_select_lines (self, 0, (int) inlay_grid_model_get_n_filled (self->model) - 1);
}

static void
insert (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  InlayGrid *self = data;
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (self);

  inlay_grid_edit_insert (edit, self->cursor.line);
  if (inlay_grid_commit_edit (self, edit, _ ("Insert Row")))
    inlay_grid_move_to (self, (InlayGridPlace){ self->cursor.line, 0 });
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
duplicate (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  InlayGrid *self = data;
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (self);
  g_autoptr (GArray) lines = inlay_grid_dup_selected_lines (self);
  guint last = lines->len > 0 ? g_array_index (lines, guint, lines->len - 1) : 0;

  for (guint i = 0; i < lines->len; i++)
    inlay_grid_edit_duplicate (edit, g_array_index (lines, guint, i), last);
  if (lines->len == 0 || !inlay_grid_commit_edit (self, edit, _ ("Duplicate Rows")))
    return;

  if (lines->len == 1 && !self->whole_lines)
    inlay_grid_go_to (self, last + 1, NULL);
  else
    inlay_grid_select_lines (self, last + 1, last + lines->len);
}

static void
shift (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  InlayGrid *self = data;
  gboolean down = g_str_equal (g_action_get_name (G_ACTION (action)), "move-down");
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (self);
  g_autoptr (GArray) lines = inlay_grid_dup_selected_lines (self);

  if (!inlay_grid_edit_shift (edit, lines, down))
    return;

  inlay_grid_shift_selection (self, down);
  inlay_grid_commit_edit (self, edit, _ ("Move Rows"));
}

void
inlay_grid_sort (InlayGrid *self, const InlayField *field, gboolean descending)
{
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (self);

  inlay_grid_edit_sort (edit, field, descending);
  inlay_grid_commit_edit (self, edit, _ ("Sort"));
  self->sorted_by = field;
  self->sorted_down = descending;
  inlay_grid_go_to (self, 0, field);
}

static void
sort (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  inlay_grid_sort (data, inlay_grid_get_cursor_field (data),
                   g_str_equal (g_action_get_name (G_ACTION (action)), "sort-down"));
}

static void
choose (GSimpleAction *action, GVariant *text, gpointer data)
{
  inlay_grid_type_in_selection (data, inlay_grid_get_cursor_field (data),
                                g_variant_get_string (text, NULL), _ ("Edit Cell"));
}

static void
enable (InlayGrid *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), name)), enabled);
}

void
inlay_grid_update_actions (InlayGrid *self)
{
  static const char *const on_selection[] = { "cut",       "copy",   "clear",   "insert",
                                              "duplicate", "delete", "move-up", "move-down" };
  guint n_filled = inlay_grid_model_get_n_filled (self->model);
  gboolean sortable = n_filled > 1 && !inlay_grid_model_get_spec (self->model)->keeps_order;

  for (gsize i = 0; i < G_N_ELEMENTS (on_selection); i++)
    enable (self, on_selection[i], gtk_bitset_get_minimum (self->selected) < n_filled);
  enable (self, "select-all", n_filled > 0);
  enable (self, "sort", sortable);
  enable (self, "sort-down", sortable);
}

void
inlay_grid_init_actions (InlayGrid *self)
{
  static const GActionEntry entries[] = {
    { "cut", cut },
    { "copy", copy },
    { "paste", paste },
    { "clear", clear },
    { "select-all", select_all },
    { "insert", insert },
    { "duplicate", duplicate },
    { "delete", delete_lines },
    { "move-up", shift },
    { "move-down", shift },
    { "sort", sort },
    { "sort-down", sort },
    { "choose", choose, "s" },
  };

  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "grid", G_ACTION_GROUP (self->actions));
}
