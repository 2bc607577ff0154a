#include "app/document/history.h"

#define NO_STATE G_MAXUINT

void
inlay_history_init (InlayHistory *history, InlayState state)
{
  *history = (InlayHistory){ .states = g_array_new (FALSE, FALSE, sizeof (InlayState)),
                             .saving = NO_STATE };
  g_array_set_clear_func (history->states, (GDestroyNotify) inlay_state_clear);
  g_array_append_val (history->states, state);
}

void
inlay_history_clear (InlayHistory *history)
{
  g_clear_pointer (&history->states, g_array_unref);
  inlay_history_end_merge (history);
}

InlayState *
inlay_history_peek (const InlayHistory *history, int offset)
{
  gint64 index = (gint64) history->present + offset;

  if (index < 0 || index >= history->states->len)
    return NULL;
  return &g_array_index (history->states, InlayState, index);
}

gboolean
inlay_history_would_merge (const InlayHistory *history, const char *merge_key)
{
  return merge_key != NULL && g_strcmp0 (merge_key, history->merge_key) == 0;
}

void
inlay_history_end_merge (InlayHistory *history)
{
  g_clear_pointer (&history->merge_key, g_free);
}

/* Each distant job is kept as its difference from the next one towards the present. */
static void
move_present (InlayHistory *history, int step)
{
  InlayState *ahead, *behind;

  history->present += step;
  ahead = inlay_history_peek (history, step);
  behind = inlay_history_peek (history, -2 * step);
  if (ahead != NULL)
    ahead->job = inlay_job_delta_restore (&ahead->delta, inlay_history_peek (history, 0)->job);
  if (behind != NULL)
    {
      behind->delta = inlay_job_delta_take (behind->job, inlay_history_peek (history, -step)->job);
      g_clear_pointer (&behind->job, inlay_job_unref);
    }
}

void
inlay_history_push (InlayHistory *history, InlayState state, const char *merge_key)
{
  gboolean merges = inlay_history_would_merge (history, merge_key);
  guint n_kept = merges ? history->present : history->present + 1;

  if (history->saved >= n_kept)
    history->saved = NO_STATE;
  if (history->saving >= n_kept)
    history->saving = NO_STATE;
  g_array_set_size (history->states, n_kept);
  g_array_append_val (history->states, state);
  if (!merges)
    move_present (history, 1);
  g_free (history->merge_key);
  history->merge_key = g_strdup (merge_key);
}

gboolean
inlay_history_undo (InlayHistory *history, GError **error)
{
  InlayEffect effect = inlay_history_peek (history, 0)->effect;

  if (history->present == 0 || (effect.undo != NULL && !effect.undo (effect.data, error)))
    return FALSE;
  move_present (history, -1);
  inlay_history_end_merge (history);
  return TRUE;
}

gboolean
inlay_history_redo (InlayHistory *history, GError **error)
{
  const InlayState *next = inlay_history_peek (history, 1);

  if (next == NULL || (next->effect.redo != NULL && !next->effect.redo (next->effect.data, error)))
    return FALSE;
  move_present (history, 1);
  return TRUE;
}

gboolean
inlay_history_is_saved (const InlayHistory *history)
{
  return history->saved == history->present;
}

void
inlay_history_set_saved (InlayHistory *history, gboolean saved)
{
  history->saved = saved ? history->present : NO_STATE;
  if (saved)
    inlay_history_end_merge (history);
}

void
inlay_history_begin_save (InlayHistory *history)
{
  history->saving = history->present;
  inlay_history_end_merge (history);
}

void
inlay_history_finish_save (InlayHistory *history)
{
  history->saved = history->saving;
}
