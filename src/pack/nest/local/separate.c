#include "pack/nest/local/separate.h"

#include "pack/nest/local/move.h"

/* The weights change about as in the method of Gardeyn and others. Both half and twice this growth
 * nested worse. */
#define MIN_GROWTH 1.2
#define MAX_GROWTH 1.65
#define DECAY 0.95
/* A weight stops here, far below where a loss would overflow single precision. */
#define MAX_WEIGHT 1e20
/* A loss must fall to this share to count as a gain. */
#define GAIN 0.98

InlayNestSeparator *
inlay_nest_separator_new (InlayNestEvaluator *evaluator)
{
  InlayNestSeparator *separator = g_new0 (InlayNestSeparator, 1);

  separator->draft = inlay_nest_draft_new (evaluator);
  separator->queue = g_array_new (FALSE, FALSE, sizeof (guint));
  separator->least = g_array_new (FALSE, FALSE, sizeof (InlayNestItem));
  return separator;
}

void
inlay_nest_separator_free (InlayNestSeparator *separator)
{
  inlay_nest_draft_free (separator->draft);
  g_array_unref (separator->queue);
  g_array_unref (separator->least);
  g_free (separator);
}

void
inlay_nest_separator_start (InlayNestSeparator *separator, guint patience, guint max_idle_rounds)
{
  g_array_set_size (separator->queue, 0);
  separator->least_loss = separator->round_loss = INFINITY;
  separator->n_sweeps = 0;
  separator->patience = patience;
  separator->max_idle_rounds = max_idle_rounds;
  separator->n_idle_sweeps = separator->n_idle_rounds = 0;
}

static void
update_weights (InlayNestDraft *draft, double largest)
{
  for (guint i = 0; i < draft->n_items; i++)
    {
      GArray *contacts = draft->items[i].contacts;

      draft->evaluator->work += 4 + 3 * contacts->len;
      for (guint k = contacts->len; k-- > 0;)
        {
          InlayNestContact *contact = &g_array_index (contacts, InlayNestContact, k);
          double growth = MIN_GROWTH + (MAX_GROWTH - MIN_GROWTH) * contact->loss / largest;

          contact->weight =
              MIN (MAX_WEIGHT, contact->weight * (contact->loss > 0 ? growth : DECAY));
          if (contact->weight <= 1 && contact->loss == 0)
            g_array_remove_index_fast (contacts, k);
        }
    }
}

static void
go_back_to_least (InlayNestSeparator *separator)
{
  InlayNestDraft *draft = separator->draft;

  for (guint i = 0; i < draft->n_items; i++)
    {
      const InlayNestItem *then = &g_array_index (separator->least, InlayNestItem, i);
      const InlayNestItem *now = &draft->items[i];

      if (then->sheet == now->sheet && then->spot.pose == now->spot.pose
          && then->spot.at.x == now->spot.at.x && then->spot.at.y == now->spot.at.y)
        continue;
      inlay_nest_draft_lift (draft, i);
      inlay_nest_draft_put (draft, i, then->sheet, then->spot);
    }
}

static InlayNestOutcome
end_sweep (InlayNestSeparator *separator)
{
  InlayNestDraft *draft = separator->draft;
  double largest, loss = inlay_nest_draft_total_loss (draft, &largest);

  if (loss == 0)
    return INLAY_NEST_SEPARATED;
  separator->n_sweeps++;
  if (isinf (separator->round_loss))
    separator->round_loss = loss;
  else
    update_weights (draft, largest);
  separator->n_idle_sweeps = loss < GAIN * separator->least_loss ? 0 : separator->n_idle_sweeps + 1;
  if (loss < separator->least_loss)
    {
      separator->least_loss = loss;
      g_array_set_size (separator->least, 0);
      g_array_append_vals (separator->least, draft->items, draft->n_items);
    }
  if (separator->n_idle_sweeps < separator->patience)
    return INLAY_NEST_PAUSED;

  separator->n_idle_sweeps = 0;
  separator->n_idle_rounds =
      separator->least_loss < GAIN * separator->round_loss && separator->max_idle_rounds > 1
          ? 0
          : separator->n_idle_rounds + 1;
  separator->round_loss = separator->least_loss;
  if (separator->n_idle_rounds < separator->max_idle_rounds)
    return INLAY_NEST_PAUSED;
  go_back_to_least (separator);
  return INLAY_NEST_GAVE_UP;
}

InlayNestOutcome
inlay_nest_separator_run (InlayNestSeparator *separator, InlayRandom *random, guint64 limit)
{
  InlayNestDraft *draft = separator->draft;
  GArray *queue = separator->queue;

  while (!inlay_nest_evaluator_is_spent (draft->evaluator, limit))
    {
      guint index, item;

      if (queue->len == 0)
        {
          InlayNestOutcome outcome = end_sweep (separator);

          if (outcome != INLAY_NEST_PAUSED)
            return outcome;
          for (guint i = 0; i < draft->n_items; i++)
            if (draft->items[i].n_overlaps > 0)
              g_array_append_val (queue, i);
          if (queue->len == 0)
            continue;
        }
      index = inlay_random_below (random, queue->len);
      item = g_array_index (queue, guint, index);
      g_array_remove_index_fast (queue, index);
      if (draft->items[item].n_overlaps > 0)
        inlay_nest_move (draft, item, random);
    }
  return INLAY_NEST_PAUSED;
}
