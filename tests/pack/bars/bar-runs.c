#include "pack/bars/bar-runs.h"

#include <math.h>

#include "engine/evolution.h"
#include "model/check/validate.h"
#include "model/edit/tidy.h"
#include "pack/bars/search.h"

static InlayLength
millimetres (double length)
{
  return inlay_length_from_unit (length, INLAY_UNIT_MM);
}

InlayJob *
bar_job_new (InlayGoal goal, double kerf)
{
  InlayJob *job = inlay_job_new (goal);

  job->cutting.kerf = millimetres (kerf);
  return job;
}

InlayStock *
bar_job_add_stock (InlayJob *job, double length, double cost, guint quantity)
{
  InlayStock *stock = inlay_job_add_stock (job, millimetres (length), 0);

  stock->is_bar = TRUE;
  stock->cost = cost;
  stock->quantity = quantity;
  return stock;
}

InlayPiece *
bar_job_add_piece (InlayJob *job, double length, guint quantity)
{
  return inlay_job_add_piece (job, millimetres (length), 0, quantity);
}

void
bar_stock_add_knot (InlayStock *stock, double x, double length)
{
  inlay_stock_add_defect (
      stock, (InlayRect){ millimetres (x), 0, millimetres (length), INLAY_MILLIMETRE });
}

static void
add_random_stock (InlayJob *job, InlayRandom *random, guint scale, guint max_bars, gboolean priced)
{
  guint length = scale + inlay_random_below (random, scale);
  gboolean is_limited = job->goal == INLAY_GOAL_FILL || inlay_random_chance (random, 0.5);
  InlayStock *stock =
      bar_job_add_stock (job, length, priced ? 0.1 * inlay_random_below (random, 30) : NAN,
                         is_limited ? 1 + inlay_random_below (random, max_bars) : INLAY_UNLIMITED);

  stock->trim[INLAY_EDGE_LEFT] = millimetres (inlay_random_below (random, 3));
  stock->trim[INLAY_EDGE_RIGHT] = millimetres (0.5 * inlay_random_below (random, 3));
  if (priced && is_limited && inlay_random_chance (random, 0.3))
    {
      stock->offcut = TRUE;
      stock->cost = NAN;
    }
  while (inlay_random_chance (random, 0.35))
    bar_stock_add_knot (stock, inlay_random_below (random, length - 5),
                        0.5 * (1 + inlay_random_below (random, 10)));
}

InlayJob *
bar_job_new_random (InlayRandom *random, guint n_pieces, guint scale, guint max_bars)
{
  InlayGoal goal = inlay_random_chance (random, 0.35) ? INLAY_GOAL_FILL : INLAY_GOAL_CHEAPEST_STOCK;
  InlayJob *job = bar_job_new (goal, inlay_random_below (random, 4));
  gboolean priced = inlay_random_chance (random, 0.7);

  for (guint n_rows = 1 + inlay_random_below (random, 3); n_rows > 0; n_rows--)
    add_random_stock (job, random, scale, max_bars, priced);
  job->fill_measure = inlay_random_below (random, 3);
  if (goal == INLAY_GOAL_FILL && inlay_random_chance (random, 0.5))
    job->max_mass = 0.1 * (1 + inlay_random_below (random, 6 * n_pieces));
  for (guint left = n_pieces; left > 0;)
    {
      guint quantity = 1 + inlay_random_below (random, MIN (left, 1 + n_pieces / 5));
      InlayPiece *piece =
          bar_job_add_piece (job, 2 + inlay_random_below (random, scale - 5), quantity);

      piece->value = 0.5 * inlay_random_below (random, 20);
      piece->mass = 0.1 * inlay_random_below (random, 12);
      left -= quantity;
    }
  return job;
}

static InlayPlan *
valid_plan (const InlayJob *job, const InlaySearch *search, const InlayIndividual *individual)
{
  InlayPlan *plan = search->to_plan (search->problem, individual->genome);
  g_autoptr (GError) error = NULL;

  inlay_plan_tidy (job, plan);
  inlay_plan_validate (job, plan, &error);
  g_assert_no_error (error);
  return plan;
}

static BarRun
evolve (const InlayJob *job, const InlaySearch *search, const InlayEvolutionSetup *setup,
        guint64 generations)
{
  g_autoptr (InlayEvolution) evolution = inlay_evolution_new (setup);
  InlaySearchState state = { .champion = inlay_evolution_champion (evolution) };

  while (search->get_status (search->problem, &state) != INLAY_SEARCH_DONE
         && state.generation < generations && !inlay_stop_reached (setup->stop))
    {
      state.generation++;
      if (inlay_evolution_step (evolution))
        state.improved_at = state.generation;
      state.champion = inlay_evolution_champion (evolution);
    }
  inlay_plan_unref (valid_plan (job, search, inlay_evolution_member (evolution, 0)));
  return (BarRun){
    .plan = valid_plan (job, search, state.champion),
    .score = state.champion->score,
    .bound = search->bound,
    .is_done = search->get_status (search->problem, &state) == INLAY_SEARCH_DONE,
  };
}

BarRun
bar_run (const InlayJob *job, BarRunOptions options)
{
  static const InlayParameter parameters[] = {
    { "islands", "", "", INLAY_PARAMETER_WHOLE, 4, 1, 4 },
    { "crossover", "", "", INLAY_PARAMETER_SWITCH, 1, 0, 1 },
    { "dive", "", "", INLAY_PARAMETER_SWITCH, 1, 0, 1 },
    { "vectorise", "", "", INLAY_PARAMETER_SWITCH, 1, 0, 1 },
    { NULL },
  };
  const char *assignments[] = { options.setting, NULL };
  g_autoptr (InlaySettings) settings = inlay_settings_new (parameters, assignments, NULL);
  gint64 deadline = g_get_monotonic_time () + (gint64) (options.seconds * G_USEC_PER_SEC);
  InlayStop stop = { .deadline = options.seconds > 0 ? deadline : 0 };
  InlaySearch search =
      inlay_bars_search_start (&(InlaySearchInput){ job, settings, options.start });
  InlayEvolutionSetup setup = {
    .species = search.species,
    .problem = search.problem,
    .n_islands = search.n_islands,
    .seed = options.seed,
    .pool = inlay_thread_pool_new (MAX (1, options.threads)),
    .stop = &stop,
  };
  BarRun run = evolve (job, &search, &setup, options.generations);

  inlay_thread_pool_free (setup.pool);
  search.free_problem (search.problem);
  return run;
}

void
bar_run_clear (BarRun *run)
{
  g_clear_pointer (&run->plan, inlay_plan_unref);
}
