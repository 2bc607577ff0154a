#include "solve/alternatives.h"

#include <glib/gi18n.h>

#include "model/check/validate.h"
#include "model/edit/tidy.h"
#include "model/saw/cuts.h"
#include "pack/common/ranking.h"
#include "pack/guillotine/search.h"
#include "solve/default-method.h"
#include "solve/part-search.h"
#include "solve/part.h"

#define N_PRIORITIES (INLAY_PRIORITY_LARGEST_OFFCUT + 1)
/* The parts of a job share this many generations for each alternative, which takes up to a second.
 */
#define MAX_GENERATIONS 40
#define MIN_GENERATIONS 4
/* One more sheet is offered if it saves this share of the least effort, and this many steps. */
#define MIN_SHARE_SAVED 0.08
#define MIN_STEPS_SAVED 5

static const InlayMethod polishing = { .start = inlay_guillotine_polish_start };
static const InlayMethod polishing_with_spare = { .start = inlay_guillotine_polish_spare_start };

typedef struct
{
  const InlayJob *job;
  InlaySettings *settings;
  InlayEvolutionSetup setup;
} Polisher;

static void
alternative_free (gpointer data)
{
  InlayAlternative *alternative = data;

  inlay_plan_unref (alternative->plan);
  g_free (alternative);
}

/* Takes over the plan. */
static InlayAlternative *
alternative_new (const InlayJob *job, InlayPlan *plan)
{
  InlayAlternative *alternative = g_new0 (InlayAlternative, 1);

  inlay_plan_add_cuts (job, plan);
  alternative->plan = plan;
  alternative->summary = inlay_plan_summarise (job, plan);
  return alternative;
}

static InlayPlan *
copy_pinned (const InlayPlan *plan)
{
  InlayPlan *kept = inlay_plan_new ();

  for (guint i = 0; i < plan->sheets->len; i++)
    if (inlay_plan_sheet (plan, i)->pinned)
      inlay_plan_add_sheet_copy (kept, inlay_plan_sheet (plan, i));
  return kept;
}

/* Adds the part's bars as they are. They come in the part's turn, and so keep their numbers. */
static void
copy_bars (const InlayPart *part, const InlayPlan *plan, InlayPlan *whole)
{
  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *bar = inlay_plan_sheet (plan, i);

      for (guint k = 0; !bar->pinned && k < part->stock_rows->len; k++)
        if (g_array_index (part->stock_rows, guint, k) == bar->stock)
          inlay_plan_add_sheet_copy (whole, bar);
    }
}

static gboolean
has_sheets (const InlayPart *part)
{
  return !inlay_job_has_bars (part->job);
}

static guint
count_pieces (const InlayPart *part)
{
  guint n_pieces = 0;

  for (guint row = 0; has_sheets (part) && row < part->job->pieces->len; row++)
    n_pieces += inlay_job_piece (part->job, row)->quantity;
  return n_pieces;
}

static const InlayPart *
find_largest (const GPtrArray *parts)
{
  const InlayPart *largest = NULL;

  for (guint i = 0; i < parts->len; i++)
    if (largest == NULL || count_pieces (parts->pdata[i]) > count_pieces (largest))
      largest = parts->pdata[i];
  return largest;
}

static InlayPlan *
polish_part (const Polisher *polisher, const InlayMethod *method, const InlayPart *part,
             const InlayPlan *start, guint n_generations)
{
  InlaySearchInput input = { part->job, polisher->settings, start };
  InlayPartSearch *search = inlay_part_search_new (method, &input, polisher->setup);

  while (search->status == INLAY_SEARCH_GOING && search->state.generation < n_generations
         && !inlay_stop_reached (polisher->setup.stop))
    inlay_part_search_step (search);

  InlayPlan *plan = search->search.to_plan (search->search.problem, search->state.champion->genome);

  inlay_part_search_free (search);
  return plan;
}

/* Rearranges the plan for a priority. With `has_spare`, the material that has the most pieces may
 * take one more sheet. */
static InlayAlternative *
polish (const Polisher *polisher, const InlayPlan *plan, InlayPriority priority, gboolean has_spare)
{
  g_autoptr (InlayJob) job = inlay_job_copy (polisher->job);

  inlay_cutting_set_priority (&job->cutting, priority);

  g_autoptr (InlayPlan) pinned = copy_pinned (plan);
  g_autoptr (GPtrArray) parts = inlay_parts_split (job, pinned);
  const InlayPart *largest = find_largest (parts);
  InlayPlan *whole = inlay_plan_copy (pinned);

  for (guint i = 0; i < parts->len; i++)
    {
      const InlayPart *part = parts->pdata[i];

      if (!has_sheets (part))
        {
          copy_bars (part, plan, whole);
          continue;
        }

      g_autoptr (InlayPlan) start = inlay_part_import (part, job, plan);
      g_autoptr (InlayPlan) polished =
          polish_part (polisher, has_spare && part == largest ? &polishing_with_spare : &polishing,
                       part, start, MAX (MAX_GENERATIONS / parts->len, MIN_GENERATIONS));

      inlay_part_export (part, job, polished, whole);
    }
  inlay_plan_tidy (job, whole);
  return alternative_new (job, whole);
}

static guint
effort_of (const InlayAlternative *alternative)
{
  return inlay_effort_total (alternative->summary.effort);
}

static double
offcut_of (const InlayAlternative *alternative)
{
  return inlay_rect_area (&alternative->summary.largest_offcut);
}

static gboolean
is_as_good (const InlayAlternative *one, const InlayAlternative *other)
{
  return effort_of (one) <= effort_of (other) && offcut_of (one) >= offcut_of (other);
}

/* A layout that was arranged by hand can lose pieces or need more stock when it is read back. */
static gboolean
is_sound (const InlayJob *job, const InlayAlternative *found, const InlayAlternative *current,
          gboolean may_cost_more)
{
  double objective = found->summary.objective, before = current->summary.objective;

  return found->summary.n_placed == current->summary.n_placed
         && (may_cost_more
             || (inlay_job_maximises (job) ? inlay_cost_is_within (before, objective)
                                           : inlay_cost_is_within (objective, before)))
         && inlay_plan_validate (job, found->plan, NULL);
}

static gboolean
is_better (InlayPriority priority, const InlayAlternative *one, const InlayAlternative *other)
{
  int effort = INLAY_COMPARE (effort_of (other), effort_of (one));
  int offcut = INLAY_COMPARE (offcut_of (one), offcut_of (other));

  switch (priority)
    {
    case INLAY_PRIORITY_BALANCED:
      return effort + offcut > 0;
    case INLAY_PRIORITY_LEAST_SAWING:
      return effort != 0 ? effort > 0 : offcut > 0;
    case INLAY_PRIORITY_LARGEST_OFFCUT:
      return offcut != 0 ? offcut > 0 : effort > 0;
    }
  g_assert_not_reached ();
}

/* Fills `best` with a plan for each priority. All of them belong to `found`, whose only member so
 * far is the current plan. */
static void
find_for_priorities (const Polisher *polisher, GPtrArray *found,
                     const InlayAlternative *best[N_PRIORITIES])
{
  const InlayAlternative *current = found->pdata[0];
  InlayPriority asked = inlay_cutting_get_priority (&polisher->job->cutting);

  for (InlayPriority priority = 0; priority < N_PRIORITIES; priority++)
    {
      best[priority] = current;
      if (priority == asked || inlay_stop_reached (polisher->setup.stop))
        continue;

      InlayAlternative *polished = polish (polisher, current->plan, priority, FALSE);

      if (is_sound (polisher->job, polished, current, FALSE) && !is_as_good (current, polished))
        g_ptr_array_add (found, (gpointer) (best[priority] = polished));
      else
        alternative_free (polished);
    }
  /* The balanced plan may be plainer than its figures show, so only a plan that is better in both
   * of them can replace it, and only if it is not the plan that the user asked for. */
  for (InlayPriority priority = 0; priority < N_PRIORITIES; priority++)
    for (guint i = 0; i < found->len; i++)
      if ((priority != INLAY_PRIORITY_BALANCED || priority != asked)
          && is_better (priority, found->pdata[i], best[priority]))
        best[priority] = found->pdata[i];
}

static void
offer (GPtrArray *offered, const InlayAlternative *alternative, InlayAlternativeKind kind)
{
  for (guint i = 0; i < offered->len; i++)
    if (is_as_good (offered->pdata[i], alternative) && is_as_good (alternative, offered->pdata[i]))
      return;

  InlayAlternative *copy = g_memdup2 (alternative, sizeof *alternative);

  inlay_plan_ref (copy->plan);
  copy->kind = kind;
  g_ptr_array_add (offered, copy);
}

static void
offer_one_more_sheet (const Polisher *polisher, const InlayAlternative *least, GPtrArray *offered)
{
  InlayAlternative *roomy = polish (polisher, least->plan, INLAY_PRIORITY_LEAST_SAWING, TRUE);
  double saved = (double) effort_of (least) - effort_of (roomy);

  if (saved >= MAX (MIN_SHARE_SAVED * effort_of (least), MIN_STEPS_SAVED)
      && roomy->summary.n_sheets == least->summary.n_sheets + 1
      && is_sound (polisher->job, roomy, least, TRUE))
    offer (offered, roomy, INLAY_ALTERNATIVE_ONE_MORE_SHEET);
  alternative_free (roomy);
}

GPtrArray *
inlay_alternatives_find (const InlayJob *job, const InlayPlan *plan, const InlayRunOptions *options,
                         GError **error)
{
  if (!inlay_job_validate (job, error) || !inlay_plan_validate (job, plan, error))
    return NULL;

  g_autoptr (GPtrArray) found = g_ptr_array_new_with_free_func (alternative_free);
  g_autoptr (GPtrArray) offered = g_ptr_array_new_with_free_func (alternative_free);
  InlayAlternative *current = alternative_new (job, inlay_plan_copy (plan));

  current->is_current = TRUE;
  g_ptr_array_add (found, current);
  if (!inlay_job_has_pieces (job) || !job->cutting.guillotine)
    return g_steal_pointer (&found);

  g_autoptr (InlaySettings) settings =
      inlay_settings_new (inlay_default_method.parameters, NULL, NULL);
  InlayThreadPool *pool =
      inlay_thread_pool_new (options->threads > 0 ? options->threads : g_get_num_processors ());
  Polisher polisher = { job,
                        settings,
                        { .seed = options->seed, .pool = pool, .stop = &options->stop } };
  const InlayAlternative *best[N_PRIORITIES];

  find_for_priorities (&polisher, found, best);
  offer (offered, best[INLAY_PRIORITY_BALANCED], INLAY_ALTERNATIVE_BALANCED);
  offer (offered, best[INLAY_PRIORITY_LEAST_SAWING], INLAY_ALTERNATIVE_LEAST_SAWING);
  offer (offered, best[INLAY_PRIORITY_LARGEST_OFFCUT], INLAY_ALTERNATIVE_LARGEST_OFFCUT);
  if (job->goal == INLAY_GOAL_CHEAPEST_STOCK && !inlay_stop_reached (&options->stop))
    offer_one_more_sheet (&polisher, best[INLAY_PRIORITY_LEAST_SAWING], offered);
  inlay_thread_pool_free (pool);
  if (g_cancellable_set_error_if_cancelled (options->stop.cancellable, error))
    return NULL;
  return g_steal_pointer (&offered);
}

const char *
inlay_alternative_kind_title (InlayAlternativeKind kind)
{
  switch (kind)
    {
    case INLAY_ALTERNATIVE_BALANCED:
      return _ ("Balanced");
    case INLAY_ALTERNATIVE_LEAST_SAWING:
      return _ ("Least Sawing");
    case INLAY_ALTERNATIVE_LARGEST_OFFCUT:
      return _ ("Largest Offcut");
    case INLAY_ALTERNATIVE_ONE_MORE_SHEET:
      return _ ("One More Sheet");
    }
  g_assert_not_reached ();
}
