#include "pack/guillotine/solution.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/guillotine/lp/remaining.h"

/* Against one cut: a change of size between neighbours, which moves the fence, and a sheet that
 * repeats no other. They only settle ties. */
#define UNLIKE_NEIGHBOURS 0x1p-20
#define DISTINCT_SHEET 0x1p-17

InlayScheme *
inlay_scheme_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_pattern_unref);
}

void
inlay_scheme_add (InlayScheme *scheme, const InlayPattern *pattern)
{
  g_ptr_array_add (scheme, inlay_pattern_ref (pattern));
}

void
inlay_scheme_add_all (InlayScheme *scheme, const InlayScheme *more)
{
  for (guint i = 0; i < more->len; i++)
    inlay_scheme_add (scheme, inlay_scheme_sheet (more, i));
}

void
inlay_scheme_add_tree (InlayScheme *scheme, const InlayTree *tree, const InlayCutRules *rules)
{
  if (tree->nodes->span > 1)
    g_ptr_array_add (scheme, inlay_pattern_new (tree, rules));
}

/* Sheets with the same pieces come together, the tidiest first. */
static int
compare_sheets (gconstpointer first, gconstpointer second)
{
  const InlayPattern *a = *(InlayPattern *const *) first, *b = *(InlayPattern *const *) second;

  if (a->hash != b->hash)
    return INLAY_COMPARE (a->hash, b->hash);
  if (a->n_cuts != b->n_cuts)
    return INLAY_COMPARE (a->n_cuts, b->n_cuts);
  return INLAY_COMPARE (a->n_unlike, b->n_unlike);
}

/* Cuts sheets that have the same pieces in the same way, but for the one with the offcut. */
static void
repeat_sheets (InlayScheme *scheme, double offcut)
{
  const InlayPattern *model = NULL;

  g_ptr_array_sort (scheme, compare_sheets);
  for (guint i = 0; i < scheme->len; i++)
    {
      InlayPattern *sheet = g_ptr_array_index (scheme, i);

      if (model == NULL || !inlay_pattern_has_same_pieces (model, sheet))
        model = sheet;
      else if (sheet != model && (sheet->offcut < offcut || model->offcut == offcut))
        {
          scheme->pdata[i] = inlay_pattern_ref (model);
          inlay_pattern_unref (sheet);
        }
    }
}

/* By the bin, so that the order of the sheets does not change the rounding. */
static void
add_up_stock (const InlayScheme *scheme, const InlayCutRules *rules, double *price, double *cost)
{
  const InlayPackProblem *problem = rules->problem;
  g_autofree guint *counts = g_new0 (guint, problem->n_bins);

  for (guint i = 0; i < scheme->len; i++)
    counts[inlay_scheme_sheet (scheme, i)->bin]++;
  for (guint bin = 0; bin < problem->n_bins; bin++)
    {
      *price += counts[bin] * problem->bins[bin].price;
      *cost += counts[bin] * problem->bins[bin].cost;
    }
}

static void
add_up_pieces (const InlayScheme *scheme, const InlayCutRules *rules, double *placed, double *lost)
{
  const InlayPackProblem *problem = rules->problem;
  g_autoptr (InlayRest) rest = inlay_rest_new (rules, scheme);

  for (guint type = 0; type < problem->n_types; type++)
    {
      *placed +=
          (problem->types[type].count - rest->pieces[type]) * inlay_type_merit (problem, type);
      *lost += rest->pieces[type] * inlay_type_merit (problem, type);
    }
}

InlayIndividual
inlay_scheme_rate (InlayScheme *scheme, const InlayCutRules *rules)
{
  const InlayPackProblem *problem = rules->problem;
  gboolean cuts_first = problem->job->cutting.fewer_cuts_first;
  InlayIndividual individual = { .genome = scheme };
  double offcut = 0, cuts = 0, worth = 0;
  guint n_pieces = 0;

  for (guint i = 0; i < scheme->len; i++)
    offcut = MAX (offcut, inlay_scheme_sheet (scheme, i)->offcut);
  repeat_sheets (scheme, offcut);
  for (guint i = 0; i < scheme->len; i++)
    {
      const InlayPattern *sheet = inlay_scheme_sheet (scheme, i);

      n_pieces += sheet->n_pieces;
      cuts += sheet->n_cuts + UNLIKE_NEIGHBOURS * sheet->n_unlike;
      if (i == 0 || sheet != inlay_scheme_sheet (scheme, i - 1))
        cuts += DISTINCT_SHEET;
    }
  add_up_stock (scheme, rules, &individual.rank[INLAY_RANK_PRICE], &individual.score);
  if (n_pieces < problem->n_pieces || problem->job->goal == INLAY_GOAL_FILL)
    add_up_pieces (scheme, rules, &worth, &individual.rank[INLAY_RANK_LOSS]);
  if (problem->job->goal == INLAY_GOAL_FILL)
    individual.score = worth;
  if (problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH && scheme->len > 0)
    {
      gint64 reach = inlay_scheme_sheet (scheme, 0)->reach[INLAY_AXIS_X];

      individual.rank[INLAY_RANK_PRICE] = (double) reach;
      individual.score = inlay_pack_roll_score (problem, reach);
    }
  /* With cuts first, the offcut still goes before what only settles ties between cuts. */
  individual.rank[2] = cuts_first ? floor (cuts) : -offcut;
  individual.rank[3] = cuts_first ? -offcut + (cuts - floor (cuts)) : cuts;
  return individual;
}

InlayIndividual
inlay_scheme_fitness (const InlayIndividual *rated, const InlayCutRules *rules)
{
  const InlayScheme *scheme = rated->genome;
  InlayIndividual fitness = *rated;

  fitness.rank[2] = fitness.rank[3] = 0;
  for (guint i = 0; i < scheme->len; i++)
    {
      const InlayPattern *sheet = inlay_scheme_sheet (scheme, i);

      fitness.rank[2] -= sheet->area * sheet->area / rules->problem->bins[sheet->bin].area;
    }
  return fitness;
}

static int
compare_for_reading (gconstpointer first, gconstpointer second)
{
  const InlayPattern *a = *(InlayPattern *const *) first, *b = *(InlayPattern *const *) second;

  return a->bin != b->bin ? INLAY_COMPARE (a->bin, b->bin) : INLAY_COMPARE (b->area, a->area);
}

InlayPlan *
inlay_scheme_to_plan (const InlayScheme *scheme, const InlayCutRules *rules)
{
  g_autoptr (GArray) items = g_array_new (FALSE, FALSE, sizeof (InlayPackItem));
  g_autoptr (InlayScheme) sorted = inlay_scheme_new ();

  inlay_scheme_add_all (sorted, scheme);
  g_ptr_array_sort (sorted, compare_for_reading);
  for (guint i = 0; i < sorted->len; i++)
    inlay_pattern_lay_out (inlay_scheme_sheet (sorted, i), rules, i, items);
  return inlay_pack_to_plan (rules->problem, (const InlayPackItem *) items->data, items->len);
}

double
inlay_scheme_distance (const InlayScheme *a, const InlayScheme *b)
{
  guint n_twins = 0;

  /* Rating has sorted both by hash. */
  for (guint i = 0, k = 0; i < a->len && k < b->len;)
    {
      guint64 first = inlay_scheme_sheet (a, i)->hash, second = inlay_scheme_sheet (b, k)->hash;

      n_twins += first == second;
      i += first <= second;
      k += second <= first;
    }
  return a->len + b->len > 0 ? 1 - 2.0 * n_twins / (a->len + b->len) : 0;
}
