#include "solve/run.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/maxima.h"
#include "model/check/validate.h"
#include "model/cost/stock-price.h"
#include "model/cost/summary.h"
#include "model/edit/tidy.h"
#include "model/saw/cuts.h"
#include "solve/mass-share.h"
#include "solve/part-search.h"

/* A count that exceeds a whole number by less than this does so by rounding. */
#define COUNT_TOLERANCE 1e-6

struct InlayRun
{
  InlayJob *job;
  InlaySettings *settings;
  InlayStop stop;
  gint64 generations;
  InlayThreadPool *pool;

  InlayPlan *pinned;
  double pinned_score;
  gboolean mass_is_shared;
  GPtrArray *parts;         /* InlayPart */
  GPtrArray *starts;        /* The searches went on from these InlayPlan. */
  GPtrArray *part_searches; /* InlayPartSearch, one for each part */

  guint64 generation;
  guint64 improvements;
};

InlayRunOptions
inlay_run_options_default (void)
{
  return (InlayRunOptions){ .seed = 1, .generations = -1 };
}

static InlayPartSearch *
part_search_at (const InlayRun *run, guint index)
{
  return g_ptr_array_index (run->part_searches, index);
}

static void
keep_pinned_sheets (InlayRun *run, const InlayPlan *start)
{
  run->pinned = inlay_plan_new ();
  for (guint i = 0; start != NULL && i < start->sheets->len; i++)
    if (inlay_plan_sheet (start, i)->pinned)
      inlay_plan_add_sheet_copy (run->pinned, inlay_plan_sheet (start, i));
  if (run->pinned->sheets->len > 0)
    run->pinned_score = inlay_plan_summarise (run->job, run->pinned).objective;
}

/* A missing price depends on the rows of other materials, which a part does not have. */
static void
fill_in_prices (InlayRun *run)
{
  for (guint i = 0; i < run->parts->len; i++)
    {
      const InlayPart *part = g_ptr_array_index (run->parts, i);

      for (guint row = 0; row < part->stock_rows->len; row++)
        {
          const InlayStock *stock =
              inlay_job_stock (run->job, g_array_index (part->stock_rows, guint, row));

          inlay_job_stock (part->job, row)->cost = inlay_stock_price (run->job, stock);
        }
    }
}

static void
start_part_searches (InlayRun *run, const InlayMethod *method, const InlayRunOptions *options)
{
  InlayEvolutionSetup setup = { .seed = options->seed, .pool = run->pool, .stop = &run->stop };

  run->starts = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_plan_unref);
  run->part_searches = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_part_search_free);
  for (guint i = 0; i < run->parts->len; i++)
    {
      const InlayPart *part = g_ptr_array_index (run->parts, i);
      InlaySearchInput input = {
        .job = part->job,
        .settings = run->settings,
        .generations = (guint64) MAX (run->generations, 0),
        .setup = setup,
      };

      /* The old plan need not keep the part's share of a mass limit. */
      if (options->start != NULL && options->resume && !run->mass_is_shared)
        {
          InlayPlan *start = inlay_part_import (part, run->job, options->start);

          g_ptr_array_add (run->starts, start);
          input.start = start;
        }
      g_ptr_array_add (run->part_searches, inlay_part_search_new (method, &input, setup));
    }
}

InlayRun *
inlay_run_new (const InlayJob *job, const InlayRunOptions *options, GError **error)
{
  const InlayMethod *method = inlay_method_find (options->method, error);
  InlaySettings *settings;
  InlayRun *run;

  if (method == NULL || !inlay_job_validate (job, error)
      || !inlay_method_accepts (method, job, error))
    return NULL;
  if (options->threads > INLAY_MAX_THREADS)
    {
      g_set_error (error, INLAY_ERROR, INLAY_ERROR_LIMIT, _ ("The limit is %u threads"),
                   INLAY_MAX_THREADS);
      return NULL;
    }
  settings = inlay_settings_new (method->parameters, options->settings, error);
  if (settings == NULL)
    return NULL;

  run = g_new0 (InlayRun, 1);
  run->job = inlay_job_copy (job);
  run->settings = settings;
  run->stop.deadline = options->stop.deadline;
  g_set_object (&run->stop.cancellable, options->stop.cancellable);
  run->generations = options->generations;
  run->pool =
      inlay_thread_pool_new (options->threads > 0 ? options->threads : g_get_num_processors ());
  keep_pinned_sheets (run, options->start);
  run->parts = inlay_parts_split (run->job, run->pinned);
  fill_in_prices (run);
  run->mass_is_shared = inlay_parts_share_mass (run->parts);
  start_part_searches (run, method, options);
  run->improvements = 1;
  return run;
}

void
inlay_run_free (InlayRun *run)
{
  g_ptr_array_unref (run->part_searches);
  g_ptr_array_unref (run->starts);
  g_ptr_array_unref (run->parts);
  inlay_plan_unref (run->pinned);
  inlay_thread_pool_free (run->pool);
  g_clear_object (&run->stop.cancellable);
  inlay_settings_free (run->settings);
  inlay_job_unref (run->job);
  g_free (run);
}

gboolean
inlay_run_step (InlayRun *run)
{
  gboolean limited = run->generations >= 0 || run->stop.deadline != 0;
  gboolean stepped = FALSE, improved = FALSE;

  if (run->generations >= 0 && run->generation >= (guint64) run->generations)
    return FALSE;
  for (guint i = 0; i < run->part_searches->len && !inlay_stop_reached (&run->stop); i++)
    {
      InlayPartSearch *part_search = part_search_at (run, i);

      if (part_search->status == INLAY_SEARCH_GOING
          || (part_search->status == INLAY_SEARCH_STALLED && limited))
        {
          improved |= inlay_part_search_step (part_search);
          stepped = TRUE;
        }
    }
  run->generation += stepped;
  run->improvements += improved;
  return stepped;
}

/* Even on its dearest stock, a part needs this many sheets or bars to reach its bound. */
static void
add_min_count (InlayProgress *progress, const InlayPartSearch *part_search)
{
  const InlayJob *job = part_search->job;
  double dearest = 0;

  for (guint row = 0; job->goal == INLAY_GOAL_CHEAPEST_STOCK && row < job->stock->len; row++)
    dearest = MAX (dearest, inlay_stock_cost (job, inlay_job_stock (job, row)));
  if (dearest > 0 && part_search->search.bound > 0)
    *(inlay_job_has_bars (job) ? &progress->min_bars : &progress->min_sheets) +=
        (guint) ceil (part_search->search.bound / dearest - COUNT_TOLERANCE);
}

InlayProgress
inlay_run_get_progress (const InlayRun *run)
{
  InlayProgress progress = {
    .generation = run->generation,
    .improvements = run->improvements,
    .best = run->pinned_score,
    .mean = run->pinned_score,
    .proven = run->part_searches->len > 0,
  };

  for (guint i = 0; i < run->part_searches->len; i++)
    {
      const InlayPartSearch *part_search = part_search_at (run, i);

      progress.evaluations += part_search->state.evaluations;
      progress.best += part_search->state.champion->score;
      progress.mean += inlay_evolution_mean_score (part_search->evolution);
      progress.bound += part_search->search.bound;
      add_min_count (&progress, part_search);
      progress.diversity +=
          inlay_evolution_diversity (part_search->evolution) / run->part_searches->len;
      progress.proven = progress.proven && part_search->proven;
    }
  /* Pins and shares of the mass are choices that a better plan need not make. */
  if (!isfinite (progress.bound) || run->pinned->sheets->len > 0 || run->mass_is_shared)
    {
      progress.bound = NAN;
      progress.min_sheets = progress.min_bars = 0;
      progress.proven = FALSE;
    }
  return progress;
}

InlayPlan *
inlay_run_get_plan (const InlayRun *run)
{
  InlayPlan *whole = inlay_plan_copy (run->pinned);

  for (guint i = 0; i < run->part_searches->len; i++)
    {
      const InlayPartSearch *part_search = part_search_at (run, i);
      g_autoptr (InlayPlan) plan = part_search->search.to_plan (
          part_search->search.problem, part_search->state.champion->genome);

      inlay_part_export (g_ptr_array_index (run->parts, i), run->job, plan, whole);
    }
  inlay_plan_tidy (run->job, whole);
  return whole;
}

char *
inlay_run_get_remark (const InlayRun *run)
{
  const InlayPartSearch *part_search =
      run->part_searches->len == 1 ? part_search_at (run, 0) : NULL;

  if (part_search == NULL || part_search->search.remark == NULL)
    return NULL;
  return part_search->search.remark (part_search->search.problem, &part_search->state);
}

GStrv
inlay_run_list_solutions (const InlayRun *run)
{
  const InlayPartSearch *part_search =
      run->part_searches->len == 1 ? g_ptr_array_index (run->part_searches, 0) : NULL;

  if (part_search == NULL || part_search->search.list_solutions == NULL)
    return NULL;
  return part_search->search.list_solutions (part_search->search.problem);
}

InlayPopulation *
inlay_run_get_population (const InlayRun *run, guint most)
{
  return inlay_population_new (run->job, run->pinned, run->parts, run->part_searches, most);
}

InlayPlan *
inlay_run_get_working_layout (const InlayRun *run)
{
  g_autoptr (InlayPlan) whole = inlay_plan_copy (run->pinned);
  gboolean found = FALSE;

  for (guint i = 0; i < run->part_searches->len; i++)
    {
      const InlayPartSearch *part_search = part_search_at (run, i);
      const InlaySearch *search = &part_search->search;
      g_autoptr (InlayPlan) own = NULL;

      if (part_search->status != INLAY_SEARCH_DONE && search->get_working_layout != NULL)
        own = search->get_working_layout (search->problem);
      found |= own != NULL;
      if (own == NULL)
        own = search->to_plan (search->problem, part_search->state.champion->genome);
      inlay_part_export (g_ptr_array_index (run->parts, i), run->job, own, whole);
    }
  return found ? g_steal_pointer (&whole) : NULL;
}

InlayPlan *
inlay_solve (const InlayJob *job, const InlayRunOptions *options, InlayProgress *progress,
             GError **error)
{
  g_autoptr (InlayRun) run = inlay_run_new (job, options, error);
  g_autoptr (InlayPlan) plan = NULL;

  if (run == NULL)
    return NULL;
  while (inlay_run_step (run))
    ;
  if (progress != NULL)
    *progress = inlay_run_get_progress (run);
  plan = inlay_run_get_plan (run);
  inlay_plan_add_cuts (job, plan);
  return inlay_plan_validate (job, plan, error) ? g_steal_pointer (&plan) : NULL;
}
