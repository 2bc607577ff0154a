#include "solve/population.h"

#include "model/edit/tidy.h"

/* Plans with this many pieces in all take some 10 ms to make. */
#define MAX_PIECES_SAMPLED 100000
/* Even the largest job shows this many members. */
#define MIN_MEMBERS_SAMPLED 4
/* More thumbnails of one island than this tell nothing new. */
#define MAX_MEMBERS_PER_ISLAND 12

typedef struct
{
  const InlayJob *job;
  const InlayPart *part;
  const InlayPartSearch *search;
} Source;

static void
member_clear (gpointer data)
{
  inlay_plan_unref (((InlayMember *) data)->plan);
}

static void
island_sample_clear (gpointer data)
{
  g_array_unref (((InlayIslandSample *) data)->members);
}

static void
part_sample_clear (gpointer data)
{
  InlayPartSample *part = data;

  inlay_job_unref (part->job);
  member_clear (&part->best);
  g_array_unref (part->islands);
}

static guint
count_pieces (const InlayJob *job)
{
  guint n_pieces = 0;

  for (guint row = 0; inlay_job_has_pieces (job) && row < job->pieces->len; row++)
    n_pieces += inlay_piece_wanted (inlay_job_piece (job, row));
  return n_pieces;
}

static InlayMember
sample_member (const Source *source, const InlayIndividual *individual)
{
  const InlaySearch *search = &source->search->search;
  g_autoptr (InlayPlan) plan = search->to_plan (search->problem, individual->genome);
  InlayMember member = {
    .plan = inlay_plan_new (),
    .score = individual->score,
    .n_left_out = count_pieces (source->part->job),
    .lineage = individual->lineage,
  };

  for (guint i = 0; i < plan->sheets->len; i++)
    member.n_left_out -=
        inlay_plan_sheet (plan, i)->count * inlay_plan_sheet (plan, i)->placements->len;
  inlay_part_export (source->part, source->job, plan, member.plan);
  return member;
}

static InlayIslandSample
sample_island (const Source *source, const InlayIsland *island, guint most)
{
  guint size = island->members->len, n_taken = MIN (size, most);
  InlayIslandSample sample = { size, g_array_new (FALSE, FALSE, sizeof (InlayMember)) };
  /* A shallow copy is sorted, since looking at a search must not change it. */
  g_autoptr (GArray) sorted = g_array_new (FALSE, FALSE, sizeof (InlayIndividual));

  g_array_append_vals (sorted, island->members->data, size);
  g_array_sort (sorted, (GCompareFunc) inlay_individual_compare);
  g_array_set_clear_func (sample.members, member_clear);
  for (guint i = 0; i < n_taken; i++)
    {
      guint index = i * (size - 1) / MAX (n_taken - 1, 1);
      InlayMember member = sample_member (source, &g_array_index (sorted, InlayIndividual, index));

      g_array_append_val (sample.members, member);
    }
  return sample;
}

static InlayPartSample
sample_part (const Source *source, guint most)
{
  const InlayPartSearch *search = source->search;
  InlayPartSample sample = {
    .job = inlay_job_ref (source->part->job),
    .best = sample_member (source, search->state.champion),
    .best_is_first = search->state.improved_at == 0,
    .n_islands = search->search.n_islands,
    .islands = g_array_new (FALSE, FALSE, sizeof (InlayIslandSample)),
  };
  guint per_island = CLAMP (most / sample.n_islands, 1, MAX_MEMBERS_PER_ISLAND);

  g_array_set_clear_func (sample.islands, island_sample_clear);
  for (guint i = 0; i < MIN (sample.n_islands, most); i++)
    {
      InlayIslandSample island =
          sample_island (source, inlay_evolution_island (search->evolution, i), per_island);

      g_array_append_val (sample.islands, island);
    }
  return sample;
}

InlayPopulation *
inlay_population_new (const InlayJob *job, const InlayPlan *pinned, const GPtrArray *parts,
                      const GPtrArray *searches, guint most)
{
  InlayPopulation *population = g_atomic_rc_box_new0 (InlayPopulation);
  guint affordable = MAX (MAX_PIECES_SAMPLED / (1 + count_pieces (job)), MIN_MEMBERS_SAMPLED);

  population->pinned = inlay_plan_copy (pinned);
  population->parts = g_array_new (FALSE, FALSE, sizeof (InlayPartSample));
  g_array_set_clear_func (population->parts, part_sample_clear);
  for (guint i = 0; i < parts->len; i++)
    {
      InlayPartSample part = sample_part (&(Source){ job, parts->pdata[i], searches->pdata[i] },
                                          MIN (most, affordable));

      g_array_append_val (population->parts, part);
    }
  return population;
}

InlayPopulation *
inlay_population_ref (InlayPopulation *population)
{
  return g_atomic_rc_box_acquire (population);
}

static void
population_clear (gpointer data)
{
  InlayPopulation *population = data;

  inlay_plan_unref (population->pinned);
  g_array_unref (population->parts);
}

void
inlay_population_unref (InlayPopulation *population)
{
  g_atomic_rc_box_release_full (population, population_clear);
}

InlayPlan *
inlay_population_assemble (const InlayPopulation *population, const InlayJob *job, guint part,
                           const InlayMember *member)
{
  InlayPlan *whole =
      inlay_plan_copy (inlay_job_has_pieces (job) ? population->pinned : member->plan);

  for (guint i = 0; i < population->parts->len; i++)
    {
      const InlayPlan *plan =
          i == part ? member->plan : inlay_population_part (population, i)->best.plan;

      for (guint k = 0; k < plan->sheets->len; k++)
        inlay_plan_add_sheet_copy (whole, inlay_plan_sheet (plan, k));
    }
  inlay_plan_tidy (job, whole);
  return whole;
}
