#include "pack/bars/solution.h"

#include <math.h>

#include "geometry/aabb.h"

/* A setting of the saw's stop counts as this much of a pattern, so that it only settles ties. */
#define STOP_SETTING 0x1p-20

static int
compare_entries (gconstpointer first, gconstpointer second)
{
  const InlayBarEntry *a = first, *b = second;

  return a->span != b->span ? INLAY_COMPARE (a->span, b->span) : INLAY_COMPARE (a->type, b->type);
}

/* The entries must be sorted by type. */
static void
merge_entries (GArray *entries, guint n_spans)
{
  InlayBarEntry *all = (InlayBarEntry *) entries->data;
  guint n_kept = 0;

  if (n_spans > 1)
    g_array_sort (entries, compare_entries);
  for (guint i = 0; i < entries->len; i++)
    if (n_kept > 0 && compare_entries (&all[n_kept - 1], &all[i]) == 0)
      all[n_kept - 1].count += all[i].count;
    else
      all[n_kept++] = all[i];
  g_array_set_size (entries, n_kept);
}

static int
compare_types (gconstpointer first, gconstpointer second)
{
  const InlayBarEntry *a = first, *b = second;

  return INLAY_COMPARE (a->type, b->type);
}

static void
count_types (GArray *entries)
{
  InlayBarEntry *all = (InlayBarEntry *) entries->data;

  g_array_sort (entries, compare_types);
  for (guint first = 0, end = 0; first < entries->len;)
    {
      guint total = 0;

      for (; end < entries->len && all[end].type == all[first].type; end++)
        total += all[end].count;
      for (; first < end; first++)
        all[first].total = total;
    }
}

static guint64
add_to_hash (guint64 hash, guint64 value)
{
  hash = (hash ^ value) * 0x9e3779b97f4a7c15;
  return hash ^ hash >> 29;
}

static void
measure_pattern (const InlayBarProblem *problem, InlayBarPattern *pattern)
{
  const InlayBarStock *stock = &problem->stocks[pattern->stock];
  InlayLength from = 0;
  gint64 total = 0;
  long double mass = 0;

  pattern->hash = add_to_hash (G_MAXUINT64, pattern->stock);
  for (guint span = 0, i = 0; span < stock->n_spans; span++)
    {
      const InlayBarSpan *limits = &stock->spans[span];
      gint64 size = 0;

      for (; i < pattern->n_entries && pattern->entries[i].span == span; i++)
        {
          const InlayBarEntry *entry = &pattern->entries[i];

          size += problem->types[entry->type].size * entry->count;
          mass += (long double) problem->types[entry->type].mass * entry->count;
          pattern->hash = add_to_hash (add_to_hash (pattern->hash, entry->type),
                                       (guint64) span << 32 | entry->count);
        }
      g_assert (size <= inlay_bar_span_room (problem, limits, from));
      from = inlay_bar_span_advance (problem, limits, from, size);
      pattern->offcut = MAX (pattern->offcut, limits->end - MAX (limits->start, from));
      total += size;
    }
  pattern->share_used = (double) total / (double) stock->capacity;
  pattern->mass = (double) mass;
}

InlayBarPattern *
inlay_bar_pattern_new (const InlayBarProblem *problem, guint stock, GArray *entries)
{
  InlayBarPattern *pattern;

  g_return_val_if_fail (entries->len > 0, NULL);

  count_types (entries);
  merge_entries (entries, problem->stocks[stock].n_spans);
  pattern = g_atomic_rc_box_alloc0 (sizeof *pattern + entries->len * sizeof (InlayBarEntry));
  pattern->stock = stock;
  pattern->n_entries = entries->len;
  memcpy (pattern->entries, entries->data, entries->len * sizeof (InlayBarEntry));
  measure_pattern (problem, pattern);
  return pattern;
}

InlayBarPattern *
inlay_bar_pattern_ref (const InlayBarPattern *pattern)
{
  return g_atomic_rc_box_acquire ((InlayBarPattern *) pattern);
}

void
inlay_bar_pattern_unref (InlayBarPattern *pattern)
{
  g_atomic_rc_box_release (pattern);
}

InlayBarSolution *
inlay_bar_solution_new (const InlayBarProblem *problem)
{
  InlayBarSolution *solution = g_atomic_rc_box_new0 (InlayBarSolution);

  solution->problem = problem;
  solution->groups = g_array_new (FALSE, FALSE, sizeof (InlayBarGroup));
  solution->pieces_left = g_new (guint, problem->n_types);
  solution->bars_left = g_new (guint, problem->n_stocks);
  for (guint type = 0; type < problem->n_types; type++)
    solution->pieces_left[type] = problem->types[type].count;
  for (guint stock = 0; stock < problem->n_stocks; stock++)
    solution->bars_left[stock] = problem->stocks[stock].count;
  return solution;
}

InlayBarSolution *
inlay_bar_solution_copy (const InlayBarSolution *solution)
{
  InlayBarSolution *copy = g_atomic_rc_box_new (InlayBarSolution);

  *copy = *solution;
  copy->groups = g_array_copy (solution->groups);
  copy->pieces_left =
      g_memdup2 (solution->pieces_left, solution->problem->n_types * sizeof (guint));
  copy->bars_left = g_memdup2 (solution->bars_left, solution->problem->n_stocks * sizeof (guint));
  /* The mass is added up afresh, so that no rounding error is inherited. */
  copy->mass = 0;
  for (guint i = 0; i < copy->groups->len; i++)
    {
      const InlayBarGroup *group = inlay_bar_solution_group (copy, i);

      copy->mass += (long double) inlay_bar_pattern_ref (group->pattern)->mass * group->count;
    }
  return copy;
}

InlayBarSolution *
inlay_bar_solution_ref (const InlayBarSolution *solution)
{
  return g_atomic_rc_box_acquire ((InlayBarSolution *) solution);
}

static void
layout_clear (gpointer data)
{
  InlayBarSolution *solution = data;

  for (guint i = 0; i < solution->groups->len; i++)
    inlay_bar_pattern_unref (inlay_bar_solution_group (solution, i)->pattern);
  g_array_unref (solution->groups);
  g_free (solution->pieces_left);
  g_free (solution->bars_left);
}

void
inlay_bar_solution_unref (InlayBarSolution *solution)
{
  g_atomic_rc_box_release_full (solution, layout_clear);
}

double
inlay_bar_solution_mass_left (const InlayBarSolution *solution)
{
  /* Arithmetic on an infinite long double is very slow on x86. */
  if (isinf (solution->problem->max_mass))
    return INFINITY;
  return fmax (0, (double) (solution->problem->max_mass - solution->mass));
}

guint
inlay_bar_solution_max_repeats (const InlayBarSolution *solution, const InlayBarPattern *pattern)
{
  guint repeats = solution->bars_left[pattern->stock];

  for (guint i = 0; i < pattern->n_entries && repeats > 0; i++)
    repeats =
        MIN (repeats, solution->pieces_left[pattern->entries[i].type] / pattern->entries[i].total);
  if (pattern->mass > 0)
    repeats = (guint) fmin (repeats, inlay_bar_solution_mass_left (solution) / pattern->mass);
  return repeats;
}

static void
count_bars (InlayBarSolution *solution, const InlayBarPattern *pattern, int change)
{
  for (guint i = 0; i < pattern->n_entries; i++)
    solution->pieces_left[pattern->entries[i].type] -= change * pattern->entries[i].count;
  solution->bars_left[pattern->stock] -= change;
  solution->n_bars += change;
  solution->mass += (long double) pattern->mass * change;
}

guint
inlay_bar_solution_add (InlayBarSolution *solution, const InlayBarPattern *pattern, guint count)
{
  guint allowed = inlay_bar_solution_max_repeats (solution, pattern);
  InlayBarGroup group = { .count = MIN (count, allowed) };

  if (group.count == 0)
    return 0;
  group.pattern = inlay_bar_pattern_ref (pattern);
  g_array_append_val (solution->groups, group);
  count_bars (solution, pattern, (int) group.count);
  return group.count;
}

void
inlay_bar_solution_remove (InlayBarSolution *solution, guint index, guint count)
{
  InlayBarGroup *group = inlay_bar_solution_group (solution, index);

  g_return_if_fail (count <= group->count);

  count_bars (solution, group->pattern, -(int) count);
  group->count -= count;
  if (group->count > 0)
    return;
  inlay_bar_pattern_unref (group->pattern);
  g_array_remove_index_fast (solution->groups, index);
}

double
inlay_bar_solution_profit (const InlayBarSolution *solution)
{
  const InlayBarType *types = solution->problem->types;
  double profit = 0;

  for (guint type = 0; type < solution->problem->n_types; type++)
    profit += types[type].profit * (types[type].count - solution->pieces_left[type]);
  return profit;
}

double
inlay_bar_solution_price (const InlayBarSolution *solution)
{
  const InlayBarStock *stocks = solution->problem->stocks;
  double price = 0;

  for (guint stock = 0; stock < solution->problem->n_stocks; stock++)
    price += stocks[stock].search_cost * (stocks[stock].count - solution->bars_left[stock]);
  return price;
}

guint64
inlay_bar_solution_work (const InlayBarSolution *solution)
{
  return 1000 + 150 * (guint64) solution->groups->len
         + 6 * (guint64) (solution->problem->n_types + solution->problem->n_stocks);
}

static int
compare_groups (gconstpointer first, gconstpointer second)
{
  const InlayBarGroup *a = first, *b = second;

  return INLAY_COMPARE (a->pattern->hash, b->pattern->hash);
}

static gboolean
patterns_equal (const InlayBarPattern *a, const InlayBarPattern *b)
{
  return a->hash == b->hash && a->stock == b->stock && a->n_entries == b->n_entries
         && memcmp (a->entries, b->entries, a->n_entries * sizeof (InlayBarEntry)) == 0;
}

static void
merge_groups (InlayBarSolution *solution)
{
  InlayBarGroup *groups = (InlayBarGroup *) solution->groups->data;
  guint n_kept = 0;

  g_array_sort (solution->groups, compare_groups);
  for (guint i = 0; i < solution->groups->len; i++)
    if (n_kept > 0 && patterns_equal (groups[n_kept - 1].pattern, groups[i].pattern))
      {
        groups[n_kept - 1].count += groups[i].count;
        inlay_bar_pattern_unref (groups[i].pattern);
      }
    else
      groups[n_kept++] = groups[i];
  g_array_set_size (solution->groups, n_kept);
}

InlayIndividual
inlay_bar_solution_rate (InlayBarSolution *solution)
{
  const InlayBarProblem *problem = solution->problem;
  double loss = 0, cost = 0, effort = 0;
  InlayLength offcut = 0;

  merge_groups (solution);
  for (guint i = 0; i < solution->groups->len; i++)
    {
      const InlayBarPattern *pattern = inlay_bar_solution_group (solution, i)->pattern;

      offcut = MAX (offcut, pattern->offcut);
      effort += 1 + STOP_SETTING * pattern->n_entries;
    }
  for (guint type = 0; type < problem->n_types; type++)
    loss += problem->types[type].profit * solution->pieces_left[type];
  for (guint i = 0; i < problem->n_stocks; i++)
    cost += problem->stocks[i].cost * (problem->stocks[i].count - solution->bars_left[i]);

  InlayPlanMeasures measures = {
    .score = problem->is_fill ? inlay_bar_solution_profit (solution) : cost,
    .value_left_out = inlay_ranking_round_cost (loss),
    .search_cost = inlay_ranking_round_cost (inlay_bar_solution_price (solution)),
    .offcut = (double) offcut,
    .cuts = effort,
  };

  return inlay_ranking_rate (problem->job, &measures, solution);
}

InlayIndividual
inlay_bar_solution_fitness (const InlayIndividual *rated)
{
  const InlayBarSolution *solution = rated->genome;
  double fitness = 0;

  for (guint i = 0; i < solution->groups->len; i++)
    {
      const InlayBarGroup *group = inlay_bar_solution_group (solution, i);
      double share = group->pattern->share_used;

      fitness += share * share * group->count
                 * (double) solution->problem->stocks[group->pattern->stock].capacity;
    }
  return inlay_ranking_with_fitness (rated, inlay_ranking_round_cost (fitness));
}

double
inlay_bar_solution_distance (const InlayBarSolution *a, const InlayBarSolution *b)
{
  guint n_shared = 0;

  for (guint i = 0, k = 0; i < a->groups->len && k < b->groups->len;)
    {
      const InlayBarGroup *first = inlay_bar_solution_group (a, i);
      const InlayBarGroup *second = inlay_bar_solution_group (b, k);
      int order = compare_groups (first, second);

      n_shared += order == 0 ? MIN (first->count, second->count) : 0;
      i += order <= 0;
      k += order >= 0;
    }
  return a->n_bars + b->n_bars > 0 ? 1 - 2.0 * n_shared / (a->n_bars + b->n_bars) : 0;
}
