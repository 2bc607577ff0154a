#include "pack/guillotine/mutation/mutation.h"

#include <math.h>

#include "pack/guillotine/anneal/anneal.h"
#include "pack/guillotine/shelves.h"
#include "pack/guillotine/tree/layout.h"

/* In mean pieces. Loose plans gain from this much heat, and tight ones from several halvings less.
 */
#define FIRST_TEMPERATURE 0.08
#define MAX_HALVINGS 2.5
#define COOLING 0.15
/* In each step, so that a piece which always waits comes to weigh one and a half times its area. */
#define WEIGHT_RISE 0.001F
#define WEIGHT_FALL 0.002F
/* What setting up or reporting costs for each piece. */
#define WORK_PER_PIECE 60
/* Sums of floats drift by less. */
#define SAME_LOSS 1e-5

InlayErrand *
inlay_errand_new (const InlayErrandKind *kind, InlayExcerpt *excerpt, InlayRandom *random)
{
  InlayErrand *errand = g_new0 (InlayErrand, 1);

  errand->kind = kind;
  errand->excerpt = excerpt;
  errand->rules = excerpt->rules;
  errand->batch = inlay_batch_new (excerpt->rules, random);
  errand->batch->work = (guint64) WORK_PER_PIECE * excerpt->problem.n_pieces;
  errand->effort = 1;
  errand->warmth = (float) exp2 (-MAX_HALVINGS * inlay_random_unit (random));
  errand->price_goal = INFINITY;
  return errand;
}

void
inlay_errand_free (InlayErrand *errand)
{
  if (errand->kind->free_state != NULL)
    g_clear_pointer (&errand->state, errand->kind->free_state);
  g_clear_pointer (&errand->result, g_ptr_array_unref);
  g_clear_pointer (&errand->known, g_ptr_array_unref);
  inlay_batch_free (errand->batch);
  inlay_excerpt_free (errand->excerpt);
  g_free (errand);
}

void
inlay_errand_load (InlayErrand *errand, const InlayScheme *scheme)
{
  for (guint i = 0; i < scheme->len; i++)
    {
      const InlayPattern *sheet = inlay_scheme_sheet (scheme, i);

      inlay_pattern_to_tree (sheet, errand->rules,
                             inlay_batch_add_tree (errand->batch, sheet->bin));
    }
}

void
inlay_errand_evict (InlayErrand *errand, InlayTree *tree)
{
  g_autoptr (GArray) evicted = g_array_new (FALSE, FALSE, sizeof (guint));

  inlay_tree_make_sound (tree, errand->rules, evicted);
  for (guint i = 0; i < evicted->len; i++)
    inlay_batch_add_waiting (errand->batch, g_array_index (evicted, guint, i), 1);
}

void
inlay_errand_heat (InlayErrand *errand, double work)
{
  InlayBatch *batch = errand->batch;

  for (guint i = 0; i < batch->n_trees; i++)
    {
      inlay_tree_survey (batch->trees[i], errand->rules);
      batch->versions[i].unsaved = TRUE;
    }
  inlay_batch_save (batch);
  batch->work += 4 * (guint64) errand->rules->problem->n_pieces;
  errand->least_loss = INFINITY;
  errand->began = batch->work;
  errand->budget = (guint64) (work * errand->effort * errand->rules->problem->n_pieces);
}

double
inlay_errand_progress (const InlayErrand *errand)
{
  return (double) (errand->batch->work - errand->began) / (double) errand->budget;
}

gboolean
inlay_errand_note_loss (InlayErrand *errand, double loss)
{
  if (loss > errand->least_loss - SAME_LOSS && errand->batch->n_waiting > 0)
    return FALSE;
  errand->least_loss = loss;
  inlay_batch_save (errand->batch);
  return TRUE;
}

static double
area_waiting (const InlayBatch *batch)
{
  double area = 0;

  for (guint i = 0; i < batch->n_waiting; i++)
    area +=
        batch->table->area[batch->waiting[i]] * (float) batch->table->n_waiting[batch->waiting[i]];
  return area;
}

/* Pieces that keep waiting grow heavier, until they push out others that are easier to place. */
static void
weigh_patience (InlayTypeTable *table)
{
  for (guint type = 0; type < table->n_types; type++)
    table->weight[type] += (table->n_waiting[type] > 0 ? WEIGHT_RISE : 0) * table->area[type]
                           - WEIGHT_FALL * (table->weight[type] - table->area[type]);
}

gboolean
inlay_errand_try_placing (InlayErrand *errand)
{
  InlayBatch *batch = errand->batch;
  float temperature =
      errand->warmth
      * (float) (FIRST_TEMPERATURE * pow (COOLING, MIN (1, inlay_errand_progress (errand))));

  weigh_patience (batch->table);
  batch->work += batch->table->n_types / 8;
  for (guint64 end = batch->work + INLAY_STEP_WORK; batch->work < end && batch->n_waiting > 0;)
    if (inlay_move_to_place (batch, temperature))
      inlay_errand_note_loss (errand, area_waiting (batch));
  return batch->n_waiting == 0;
}

void
inlay_errand_report (InlayErrand *errand)
{
  InlayBatch *batch = errand->batch;
  InlayScheme *scheme = inlay_scheme_new ();

  for (guint i = 0; i < batch->n_trees; i++)
    inlay_scheme_add_tree (scheme, batch->versions[i].saved, errand->rules);

  g_autoptr (InlayRest) rest = inlay_rest_new (errand->rules, scheme);

  inlay_shelve (scheme, rest, errand->rules);
  g_clear_pointer (&errand->result, g_ptr_array_unref);
  errand->result = scheme;
  errand->is_unreported = FALSE;
  batch->work += (guint64) WORK_PER_PIECE * errand->rules->problem->n_pieces;
}

InlayScheme *
inlay_errand_collect (InlayErrand *errand)
{
  if (errand->is_unreported)
    inlay_errand_report (errand);
  return g_steal_pointer (&errand->result);
}
