/* This file turns an edit's slots into a new job and new entries, and commits them as one undo
 * step. */

#include <glib/gi18n.h>

#include "app/grid/model/edit-private.h"
#include "base/error.h"

static int
compare_places (gconstpointer a, gconstpointer b)
{
  guint place_a = ((const InlayGridSlot *) a)->place, place_b = ((const InlayGridSlot *) b)->place;

  return (place_a > place_b) - (place_a < place_b);
}

static void
put_in_order (InlayGridEdit *edit)
{
  g_array_append_vals (edit->slots, edit->inserted->data, edit->inserted->len);
  g_array_set_size (edit->inserted, 0);
  if (edit->moved)
    g_array_sort (edit->slots, compare_places);
}

static gboolean
joins_job (InlayGridEdit *edit, const InlayGridSlot *slot)
{
  return !slot->removed
         && (slot->source != INLAY_DOCUMENT_NO_ROW
             || inlay_grid_spec_find_missing (edit->model->spec, edit->job, slot->changed) == NULL);
}

/* Returns the note that the model should keep for the slot, or NULL if it would be empty. */
static InlayGridNote *
final_note (InlayGridEdit *edit, InlayGridSlot *slot, gboolean in_job)
{
  const InlayGridSpec *spec = edit->model->spec;
  InlayGridNote *note;

  if (in_job && inlay_grid_note_first_bad (slot->note) == NULL)
    return NULL;

  note = inlay_grid_slot_own_note (edit, slot);
  inlay_grid_spec_free_row (spec, note->draft);
  note->draft = in_job ? NULL : inlay_grid_spec_copy_row (spec, slot->changed);
  return note;
}

typedef struct
{
  GArray *entries;
  guint *new_rows; /* for each old row */
  guint n_rows;
  gboolean moves_rows;
} Outcome;

static void
outcome_clear (Outcome *outcome)
{
  g_clear_pointer (&outcome->entries, g_array_unref);
  g_free (outcome->new_rows);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Outcome, outcome_clear)

static void
work_out (InlayGridEdit *edit, Outcome *outcome)
{
  outcome->entries = inlay_grid_entries_new ();
  outcome->new_rows = g_new (guint, inlay_grid_model_count_rows (edit->model, edit->model->job));

  for (guint i = 0; i < edit->slots->len; i++)
    {
      InlayGridSlot *slot = &g_array_index (edit->slots, InlayGridSlot, i);
      gboolean in_job = joins_job (edit, slot);
      GArray *entries = outcome->entries;

      if (slot->source != INLAY_DOCUMENT_NO_ROW)
        {
          outcome->new_rows[slot->source] = in_job ? outcome->n_rows : INLAY_DOCUMENT_NO_ROW;
          outcome->moves_rows |= outcome->new_rows[slot->source] != slot->source;
        }
      if (slot->removed)
        continue;

      inlay_grid_entries_add (entries, outcome->n_rows, final_note (edit, slot, in_job));
      g_array_index (entries, InlayGridEntry, entries->len - 1).hidden = slot->hidden;
      outcome->n_rows += in_job;
    }
}

/* Rows that stay as they are move over from the copy's own list, to save copying them twice. */
static InlayJob *
make_job (InlayGridEdit *edit)
{
  const InlayGridSpec *spec = edit->model->spec;
  InlayJob *job = inlay_job_copy (edit->job);
  GArray *rows = spec->rows (job, edit->model->owner);
  g_autofree char *old_rows = g_array_steal (rows, NULL);

  for (guint i = 0; i < edit->slots->len; i++)
    {
      InlayGridSlot *slot = &g_array_index (edit->slots, InlayGridSlot, i);
      gpointer old =
          slot->source != INLAY_DOCUMENT_NO_ROW ? old_rows + slot->source * spec->row_size : NULL;
      gboolean in_job = joins_job (edit, slot);

      if (old != NULL && spec->clear != NULL && (!in_job || slot->changed != NULL))
        spec->clear (old);
      if (in_job)
        {
          g_array_append_vals (rows, slot->changed != NULL ? slot->changed : old, 1);
          g_clear_pointer (&slot->changed, g_free);
        }
    }
  return job;
}

static gboolean
check_limits (InlayGridModel *model, guint n_entries, const InlayJob *job, GError **error)
{
  guint most = model->spec->max_rows (model->job);

  if (n_entries > most && n_entries > model->entries->len)
    {
      g_set_error (error, INLAY_ERROR, INLAY_ERROR_LIMIT,
                   ngettext ("This list can have at most %u row",
                             "This list can have at most %u rows", most),
                   most);
      return FALSE;
    }
  return model->spec->check == NULL || model->spec->check (model->job, job, error);
}

gboolean
inlay_grid_edit_commit (InlayGridEdit *edit, const char *description)
{
  InlayGridModel *model = edit->model;
  InlayEdit step = { .description = description };
  g_auto (Outcome) outcome = { NULL };
  g_autoptr (InlayJob) job = NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *news = NULL;

  if (edit->refusal != NULL)
    inlay_document_tell (model->document, edit->refusal);
  if (!edit->touched || model->spec->rows (model->job, model->owner) == NULL)
    return TRUE;

  put_in_order (edit);
  work_out (edit, &outcome);
  step.job = job = make_job (edit);
  inlay_grid_model_write_notes (model, outcome.entries, job);
  if (!check_limits (model, outcome.entries->len, job, &error))
    {
      inlay_document_tell (model->document, error->message);
      return FALSE;
    }

  if (model->spec->follow_up != NULL)
    news = model->spec->follow_up (model->job, job);
  if (outcome.moves_rows && model->spec->role == INLAY_GRID_PIECES)
    step.piece_rows = outcome.new_rows;
  if (outcome.moves_rows && model->spec->role == INLAY_GRID_STOCK)
    step.stock_rows = outcome.new_rows;

  model->next_entries = g_steal_pointer (&outcome.entries);
  inlay_document_commit (model->document, &step);
  if (news != NULL)
    inlay_document_tell (model->document, news);
  return TRUE;
}
