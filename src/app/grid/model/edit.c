#include "app/grid/model/edit-private.h"

static InlayGridSlot *
slot_at (InlayGridEdit *edit, guint index)
{
  return &g_array_index (edit->slots, InlayGridSlot, index);
}

/* Leaves room for inserted lines before and after each slot. */
static guint
place_of (guint index)
{
  return 3 * index + 1;
}

InlayGridEdit *
inlay_grid_edit_new (InlayGridModel *model)
{
  InlayGridEdit *edit = g_new0 (InlayGridEdit, 1);

  edit->model = model;
  edit->job = model->job;
  edit->slots = g_array_sized_new (FALSE, FALSE, sizeof (InlayGridSlot), model->entries->len + 1);
  edit->inserted = g_array_new (FALSE, FALSE, sizeof (InlayGridSlot));
  edit->known = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_array_unref);

  for (guint i = 0; i < model->entries->len; i++)
    {
      const InlayGridEntry *entry = &g_array_index (model->entries, InlayGridEntry, i);
      InlayGridSlot slot = { .source = entry->row,
                             .note = inlay_grid_note_ref (entry->note),
                             .hidden = entry->hidden,
                             .place = place_of (i) };

      if (inlay_grid_entry_is_draft (entry))
        {
          slot.source = INLAY_DOCUMENT_NO_ROW;
          slot.changed = inlay_grid_spec_copy_row (model->spec, entry->note->draft);
        }
      g_array_append_val (edit->slots, slot);
    }
  return edit;
}

void
inlay_grid_edit_start_from (InlayGridEdit *edit, const InlayJob *job)
{
  edit->job = job;
  edit->touched = TRUE;
}

static void
free_slots (InlayGridEdit *edit, GArray *slots)
{
  for (guint i = 0; i < slots->len; i++)
    {
      InlayGridSlot *slot = &g_array_index (slots, InlayGridSlot, i);

      inlay_grid_spec_free_row (edit->model->spec, slot->changed);
      inlay_grid_note_unref (slot->note);
    }
  g_array_unref (slots);
}

void
inlay_grid_edit_free (InlayGridEdit *edit)
{
  free_slots (edit, edit->slots);
  free_slots (edit, edit->inserted);
  g_hash_table_unref (edit->known);
  g_free (edit);
}

gconstpointer
inlay_grid_slot_values (InlayGridEdit *edit, const InlayGridSlot *slot)
{
  if (slot->changed != NULL)
    return slot->changed;
  return inlay_grid_model_peek_row (edit->model, edit->model->job, slot->source);
}

InlayGridNote *
inlay_grid_slot_own_note (InlayGridEdit *edit, InlayGridSlot *slot)
{
  if (!slot->owns_note)
    {
      InlayGridNote *shared = slot->note;

      slot->note = inlay_grid_note_new (edit->model->spec, shared);
      slot->owns_note = TRUE;
      inlay_grid_note_unref (shared);
    }
  return slot->note;
}

/* Returns a slot for a new line, with defaults from the slot `above` if there is one. */
static InlayGridSlot
new_slot (InlayGridEdit *edit, guint above, guint place)
{
  gconstpointer like =
      above < edit->slots->len ? inlay_grid_slot_values (edit, slot_at (edit, above)) : NULL;

  return (InlayGridSlot){
    .source = INLAY_DOCUMENT_NO_ROW,
    .changed = inlay_grid_spec_new_row (edit->model->spec, edit->model->job, like),
    .place = place,
  };
}

static guint
index_of (InlayGridEdit *edit, guint line)
{
  GArray *lines = edit->model->lines;

  if (line < lines->len)
    return g_array_index (lines, guint, line);
  return edit->model->entries->len + (line - lines->len);
}

static InlayGridSlot *
slot_of (InlayGridEdit *edit, guint line)
{
  guint index = index_of (edit, line);

  while (edit->slots->len <= index)
    {
      InlayGridSlot slot = new_slot (edit, edit->slots->len - 1, place_of (edit->slots->len));

      /* A new line counts only once something is put in it. */
      slot.removed = TRUE;
      g_array_append_val (edit->slots, slot);
    }
  return slot_at (edit, index);
}

gpointer
inlay_grid_edit_change (InlayGridEdit *edit, guint line)
{
  InlayGridSlot *slot = slot_of (edit, line);

  if (slot->changed == NULL)
    slot->changed =
        inlay_grid_spec_copy_row (edit->model->spec, inlay_grid_slot_values (edit, slot));
  slot->removed = FALSE;
  edit->touched = TRUE;
  return slot->changed;
}

static GArray *
known_values (InlayGridEdit *edit, const InlayField *field)
{
  GArray *known = g_hash_table_lookup (edit->known, field);

  if (known == NULL)
    {
      known = inlay_field_suggestions (field, edit->model->job);
      g_hash_table_insert (edit->known, (gpointer) field, known);
    }
  return known;
}

static char *
cell_to_text (InlayGridEdit *edit, const InlayField *field, gconstpointer row)
{
  InlayValue value = inlay_field_read (field, edit->model->job, row);

  return inlay_field_to_text (field, edit->model->job, &value);
}

static gboolean
type_cell (InlayGridEdit *edit, guint line, const InlayField *field, const char *text)
{
  const InlayGridSpec *spec = edit->model->spec;
  InlayGridSlot *slot = slot_of (edit, line);
  gboolean is_empty = text[strspn (text, " \t")] == '\0';
  gboolean is_new = slot->source == INLAY_DOCUMENT_NO_ROW;
  g_autofree char *before = cell_to_text (edit, field, inlay_grid_slot_values (edit, slot));
  g_autoptr (GError) error = NULL;
  gpointer row;

  if (is_empty && slot->removed)
    return TRUE;

  if (inlay_grid_note_get_bad (slot->note, field) != NULL)
    {
      inlay_grid_note_set_bad (inlay_grid_slot_own_note (edit, slot), field, NULL, NULL);
      edit->touched = TRUE;
    }
  if (g_str_equal (before, text) && !slot->removed)
    return TRUE;

  const char *refusal = inlay_field_why_locked (field, inlay_grid_slot_values (edit, slot));

  if (refusal != NULL)
    {
      edit->refusal = is_empty && *before == '\0' ? edit->refusal : refusal;
      return TRUE;
    }

  row = inlay_grid_spec_copy_row (spec, inlay_grid_slot_values (edit, slot));
  if (is_empty && is_new && field->required)
    G_STRUCT_MEMBER (InlayLength, row, field->offset) =
        field->type == INLAY_FIELD_COORDINATE ? INLAY_FIELD_UNSET : 0;
  else if (!inlay_field_parse (field, edit->model->job, known_values (edit, field), row, text,
                               &error))
    inlay_grid_note_set_bad (inlay_grid_slot_own_note (edit, slot), field, text, error->message);

  if (error == NULL || slot->removed)
    {
      gpointer replaced = slot->changed;

      slot->changed = row;
      row = replaced;
    }
  inlay_grid_spec_free_row (spec, row);
  slot->removed = FALSE;
  edit->touched = TRUE;
  return error == NULL;
}

gboolean
inlay_grid_edit_type (InlayGridEdit *edit, guint line, const InlayField *field, const char *text)
{
  const InlayGridSpec *spec = edit->model->spec;
  g_auto (GStrv) sides = inlay_field_split_size (field, edit->model->job, text);

  if (sides == NULL)
    return type_cell (edit, line, field, text);

  gboolean first_is_good = type_cell (edit, line, field, sides[0]);

  return type_cell (edit, line, inlay_field_find (spec->fields, spec->n_fields, field->second_side),
                    sides[1])
         && first_is_good;
}

void
inlay_grid_edit_remove (InlayGridEdit *edit, guint line)
{
  InlayGridSlot *slot = slot_of (edit, line);

  edit->touched |= !slot->removed;
  slot->removed = TRUE;
}

static void
insert_slot (InlayGridEdit *edit, InlayGridSlot slot)
{
  g_array_append_val (edit->inserted, slot);
  edit->touched = edit->moved = TRUE;
}

void
inlay_grid_edit_duplicate (InlayGridEdit *edit, guint line, guint after)
{
  const InlayGridSlot *original = slot_of (edit, line);

  insert_slot (edit, (InlayGridSlot){
                         .source = INLAY_DOCUMENT_NO_ROW,
                         .changed = inlay_grid_spec_copy_row (
                             edit->model->spec, inlay_grid_slot_values (edit, original)),
                         .note = inlay_grid_note_new (edit->model->spec, original->note),
                         .owns_note = TRUE,
                         .place = place_of (index_of (edit, after)) + 1,
                     });
}

void
inlay_grid_edit_insert (InlayGridEdit *edit, guint line)
{
  guint index = index_of (edit, line);

  insert_slot (edit, new_slot (edit, index > 0 ? index - 1 : 0, place_of (index) - 1));
}

gboolean
inlay_grid_edit_shift (InlayGridEdit *edit, GArray *lines, gboolean down)
{
  int step = down ? 1 : -1;
  g_autofree guint *order = NULL;
  guint n_lines = edit->model->lines->len;

  if (lines->len == 0 || g_array_index (lines, guint, down ? lines->len - 1 : 0) + step >= n_lines)
    return FALSE;

  order = g_memdup2 (edit->model->lines->data, n_lines * sizeof *order);
  for (guint i = 0; i < lines->len; i++)
    {
      guint line = g_array_index (lines, guint, down ? lines->len - 1 - i : i);
      guint index = order[line];

      order[line] = order[line + step];
      order[line + step] = index;
    }
  for (guint line = 0; line < n_lines; line++)
    slot_at (edit, order[line])->place = place_of (index_of (edit, line));
  edit->touched = edit->moved = TRUE;
  return TRUE;
}
