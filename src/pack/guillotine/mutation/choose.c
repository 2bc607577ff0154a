#include <math.h>

#include "pack/guillotine/anneal/anneal.h"
#include "pack/guillotine/mutation/mutation.h"

/* In mean pieces: hot enough at first to swap a piece for a poorer one. */
#define FIRST_TEMPERATURE 0.15
#define COOLING 0.1
/* For each piece. */
#define WORK 10000
/* Unused sheets that are brought in: more would only thin out the search. */
#define MAX_EMPTY_SHEETS 4
/* With no more types waiting than this, most moves try them all. */
#define FEW_WAITING 6

/* Scales the worths so that a unit of area is worth 1 on the sheets as they are. */
static void
weigh_types (InlayErrand *errand)
{
  const InlayPackProblem *problem = errand->rules->problem;
  const InlayScheme *scheme = errand->excerpt->scheme;
  double worth = 0, area = 0, scale = errand->rules->scale;

  for (guint i = 0; i < scheme->len; i++)
    {
      worth += inlay_scheme_sheet (scheme, i)->worth;
      area += inlay_scheme_sheet (scheme, i)->area;
    }
  if (worth == 0)
    {
      area = problem->area;
      for (guint type = 0; type < problem->n_types; type++)
        worth += problem->types[type].count * inlay_type_merit (problem, type);
    }
  area *= scale * scale;
  for (guint type = 0; type < problem->n_types && worth > 0; type++)
    errand->batch->table->weight[type] = (float) (inlay_type_merit (problem, type) / worth * area);
  errand->batch->mass_price =
      errand->rules->most_mass > 0 ? (float) (area / errand->rules->most_mass) : 0;
}

static gboolean
begin (InlayErrand *errand)
{
  const InlayPackProblem *problem = errand->rules->problem;
  g_autoptr (InlayRest) rest = inlay_rest_new (errand->rules, errand->excerpt->scheme);
  InlayBatch *batch = errand->batch;

  inlay_errand_load (errand, errand->excerpt->scheme);
  for (guint i = 0, n_added = 0; i < 4 * MAX_EMPTY_SHEETS && n_added < MAX_EMPTY_SHEETS; i++)
    {
      guint bin = inlay_random_below (batch->random, problem->n_bins);

      if (rest->sheets[bin] > 0)
        {
          rest->sheets[bin]--;
          inlay_batch_add_tree (batch, bin);
          n_added++;
        }
    }
  for (guint type = 0; type < problem->n_types; type++)
    inlay_batch_add_waiting (batch, type, (int) rest->pieces[type]);
  batch->mass_left = rest->mass;
  weigh_types (errand);
  inlay_errand_heat (errand, WORK);
  errand->least_loss = 0;
  return batch->n_trees > 0 && batch->n_waiting > 0;
}

static gboolean
step (InlayErrand *errand)
{
  InlayBatch *batch = errand->batch;
  double progress = inlay_errand_progress (errand);
  float temperature = (float) (FIRST_TEMPERATURE * pow (COOLING, progress));

  for (guint64 end = batch->work + INLAY_STEP_WORK; batch->work < end && batch->n_waiting > 0;)
    {
      gboolean places =
          inlay_random_chance (batch->random, batch->n_waiting <= FEW_WAITING ? 0.8 : 0.3);

      if (places ? inlay_move_to_place (batch, temperature)
                 : inlay_move_to_choose (batch, temperature, 1))
        errand->is_unreported |= inlay_errand_note_loss (errand, batch->weight_waiting);
    }
  return progress < 1 && batch->n_waiting > 0;
}

const InlayErrandKind inlay_errand_choose = { begin, step };
