#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/grid/model/model-private.h"

G_DEFINE_FINAL_TYPE (InlayGridModel, inlay_grid_model, G_TYPE_OBJECT)

static guint changed_signal;

static void
entry_clear (gpointer entry)
{
  inlay_grid_note_unref (((InlayGridEntry *) entry)->note);
}

GArray *
inlay_grid_entries_new (void)
{
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (InlayGridEntry));

  g_array_set_clear_func (entries, entry_clear);
  return entries;
}

void
inlay_grid_entries_add (GArray *entries, guint row, InlayGridNote *note)
{
  InlayGridEntry entry = { .row = row, .note = inlay_grid_note_ref (note) };

  g_array_append_val (entries, entry);
}

gboolean
inlay_grid_entry_is_draft (const InlayGridEntry *entry)
{
  return entry->note != NULL && entry->note->draft != NULL;
}

guint
inlay_grid_model_count_rows (InlayGridModel *self, const InlayJob *job)
{
  GArray *rows = self->spec->rows (job, self->owner);

  return rows != NULL ? rows->len : 0;
}

gpointer
inlay_grid_model_peek_row (InlayGridModel *self, const InlayJob *job, guint row)
{
  return self->spec->rows (job, self->owner)->data + row * self->spec->row_size;
}

gconstpointer
inlay_grid_model_entry_values (InlayGridModel *self, const InlayGridEntry *entry)
{
  if (inlay_grid_entry_is_draft (entry))
    return entry->note->draft;
  return inlay_grid_model_peek_row (self, self->job, entry->row);
}

static void
publish (InlayGridModel *self)
{
  g_array_set_size (self->lines, 0);
  for (guint i = 0; i < self->entries->len; i++)
    if (!g_array_index (self->entries, InlayGridEntry, i).hidden)
      g_array_append_val (self->lines, i);

  g_signal_emit (self, changed_signal, 0);
}

/* Makes an entry for each row of the job, with the notes among them. */
static void
rebuild (InlayGridModel *self)
{
  g_autoptr (GArray) notes = inlay_grid_model_read_notes (self);
  guint n_rows = inlay_grid_model_count_rows (self, self->job);
  guint row = 0;

  g_array_set_size (self->entries, 0);
  for (guint i = 0; i < notes->len; i++)
    {
      const InlayGridEntry *noted = &g_array_index (notes, InlayGridEntry, i);

      while (row < MIN (noted->row, n_rows))
        inlay_grid_entries_add (self->entries, row++, NULL);
      if (inlay_grid_entry_is_draft (noted))
        inlay_grid_entries_add (self->entries, row, noted->note);
      else if (row == noted->row)
        inlay_grid_entries_add (self->entries, row++, noted->note);
    }
  while (row < n_rows)
    inlay_grid_entries_add (self->entries, row++, NULL);

  inlay_grid_model_apply_search (self);
}

gboolean
inlay_grid_job_was_loaded (InlayDocument *document)
{
  return inlay_document_get_undo_description (document) == NULL
         && inlay_document_get_redo_description (document) == NULL;
}

static void
job_changed (InlayGridModel *self)
{
  InlayJob *job = inlay_job_ref (inlay_document_get_job (self->document));

  inlay_job_unref (self->job);
  self->job = job;

  if (self->next_entries != NULL)
    {
      g_array_unref (self->entries);
      self->entries = g_steal_pointer (&self->next_entries);
    }
  else
    rebuild (self);
  publish (self);
}

static void
inlay_grid_model_finalize (GObject *object)
{
  InlayGridModel *self = INLAY_GRID_MODEL (object);

  g_array_unref (self->entries);
  g_array_unref (self->lines);
  g_strfreev (self->words);
  inlay_job_unref (self->job);
  g_object_unref (self->document);

  G_OBJECT_CLASS (inlay_grid_model_parent_class)->finalize (object);
}

static void
inlay_grid_model_class_init (InlayGridModelClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = inlay_grid_model_finalize;
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void
inlay_grid_model_init (InlayGridModel *self)
{
  self->entries = inlay_grid_entries_new ();
  self->lines = g_array_new (FALSE, FALSE, sizeof (guint));
}

InlayGridModel *
inlay_grid_model_new (InlayDocument *document, const InlayGridSpec *spec)
{
  InlayGridModel *self = g_object_new (INLAY_TYPE_GRID_MODEL, NULL);

  self->document = g_object_ref (document);
  self->spec = spec;
  self->job = inlay_job_ref (inlay_document_get_job (document));
  rebuild (self);
  publish (self);
  inlay_connect_swapped (document, "job-changed", job_changed, self);
  return self;
}

InlayDocument *
inlay_grid_model_get_document (InlayGridModel *self)
{
  return self->document;
}

const InlayGridSpec *
inlay_grid_model_get_spec (InlayGridModel *self)
{
  return self->spec;
}

const InlayJob *
inlay_grid_model_get_job (InlayGridModel *self)
{
  return self->job;
}

void
inlay_grid_model_set_owner (InlayGridModel *self, guint owner)
{
  if (self->owner == owner)
    return;

  self->owner = owner;
  rebuild (self);
  publish (self);
}

gboolean
inlay_grid_model_search (InlayGridModel *self, const char *words)
{
  g_autofree char *folded = g_strstrip (g_utf8_casefold (words, -1));
  g_autofree char *old = self->words != NULL ? g_strjoinv (" ", self->words) : g_strdup ("");

  if (g_str_equal (folded, old))
    return FALSE;

  g_strfreev (self->words);
  self->words = *folded != '\0' ? g_strsplit (folded, " ", -1) : NULL;
  inlay_grid_model_apply_search (self);
  publish (self);
  return TRUE;
}

gboolean
inlay_grid_model_is_searching (InlayGridModel *self)
{
  return self->words != NULL;
}

guint
inlay_grid_model_get_n_lines (InlayGridModel *self)
{
  gboolean has_room = self->spec->rows (self->job, self->owner) != NULL
                      && self->entries->len < self->spec->max_rows (self->job);

  return self->lines->len + has_room;
}

guint
inlay_grid_model_get_n_filled (InlayGridModel *self)
{
  return self->lines->len;
}

/* Returns NULL for the blank line. */
static const InlayGridEntry *
entry_at (InlayGridModel *self, guint line)
{
  if (line >= self->lines->len)
    return NULL;
  return &g_array_index (self->entries, InlayGridEntry, g_array_index (self->lines, guint, line));
}

guint
inlay_grid_model_line_to_row (InlayGridModel *self, guint line)
{
  const InlayGridEntry *entry = entry_at (self, line);

  return entry == NULL || inlay_grid_entry_is_draft (entry) ? INLAY_DOCUMENT_NO_ROW : entry->row;
}

guint
inlay_grid_model_row_to_line (InlayGridModel *self, guint row)
{
  guint low = 0, high = self->lines->len;

  /* Finds the end of the lines with this number: unfinished ones come before the row itself. */
  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (entry_at (self, middle)->row <= row)
        low = middle + 1;
      else
        high = middle;
    }
  if (row == INLAY_DOCUMENT_NO_ROW || low == 0
      || inlay_grid_model_line_to_row (self, low - 1) != row)
    return INLAY_GRID_NO_LINE;
  return low - 1;
}

gconstpointer
inlay_grid_model_get_values (InlayGridModel *self, guint line)
{
  const InlayGridEntry *entry = entry_at (self, line);

  return entry != NULL ? inlay_grid_model_entry_values (self, entry) : NULL;
}

const InlayBadCell *
inlay_grid_model_get_bad (InlayGridModel *self, guint line, const InlayField *field)
{
  const InlayGridEntry *entry = entry_at (self, line);

  return entry != NULL ? inlay_grid_note_get_bad (entry->note, field) : NULL;
}

char *
inlay_grid_model_dup_text (InlayGridModel *self, guint line, const InlayField *field)
{
  const InlayBadCell *bad = inlay_grid_model_get_bad (self, line, field);
  gconstpointer values = inlay_grid_model_get_values (self, line);
  InlayValue value;

  if (bad != NULL || values == NULL)
    return g_strdup (bad != NULL ? bad->typed : "");

  value = inlay_field_read (field, self->job, values);
  return inlay_field_to_text (field, self->job, &value);
}

InlayLineState
inlay_grid_model_get_line_state (InlayGridModel *self, guint line, char **reason)
{
  const InlayGridEntry *entry = entry_at (self, line);
  const InlayField *bad = entry != NULL ? inlay_grid_note_first_bad (entry->note) : NULL;
  g_autofree char *text = NULL;
  InlayLineState state = INLAY_LINE_WARNING;

  if (bad != NULL)
    {
      /* Translators: a column's heading, and what is wrong with a cell in it. */
      text = g_strdup_printf (C_ ("bad cell", "%s: %s"), _ (bad->title),
                              inlay_grid_note_get_bad (entry->note, bad)->reason);
      state = INLAY_LINE_BAD;
    }
  else if (entry != NULL && inlay_grid_entry_is_draft (entry))
    {
      text = g_strdup (_ (self->spec->unfinished));
      state = INLAY_LINE_UNFINISHED;
    }
  else if (entry != NULL && self->spec->warning != NULL)
    text =
        self->spec->warning (self->job, self->owner, inlay_grid_model_entry_values (self, entry));

  if (text == NULL)
    return INLAY_LINE_GOOD;
  if (reason != NULL)
    *reason = g_steal_pointer (&text);
  return state;
}

guint
inlay_grid_model_find_noted (InlayGridModel *self, guint except)
{
  for (guint line = 0; line < self->lines->len; line++)
    if (line != except && entry_at (self, line)->note != NULL)
      return line;
  return INLAY_GRID_NO_LINE;
}

const InlayField *
inlay_grid_model_find_unfinished_field (InlayGridModel *self, guint line)
{
  const InlayGridEntry *entry = entry_at (self, line);

  if (entry == NULL)
    return NULL;

  const InlayField *bad = inlay_grid_note_first_bad (entry->note);

  if (bad != NULL)
    return bad;
  return inlay_grid_spec_find_missing (self->spec, self->job,
                                       inlay_grid_model_entry_values (self, entry));
}
