#include "pack/bars/lp/dive.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/common/bounds.h"

/* An amount this near to a whole number counts as that number, since demands are perturbed. */
#define WHOLE_TOLERANCE 1e-3
/* Amounts are changed at random by up to this share, so that no two dives are alike. */
#define AMOUNT_NOISE 0.3
/* After a choice has failed, this many others are tried in its place. */
#define MAX_RETRIES 3
/* A step keeps one more bar for each so many patterns that the LP uses, since large programs are
 * slow and their first choices matter little. */
#define PATTERNS_PER_EXTRA_BAR 40
/* A program is taken as solved after this many rounds, in case rounding keeps it from ending. */
#define MAX_ROUNDS 1000
/* It is also taken as solved after this many if it saves a bar, since later rounds gain little.
 */
#define MIN_ROUNDS 6
/* This share of the dives keeps to one purchase. The others gain faster on a poor rival. */
#define PURCHASE_RATE 0.7
/* Each purchase is passed over for the next dearer one with this probability. */
#define DEARER_RATE 0.6

struct InlayBarDive
{
  InlayBarLpOptions options;
  InlayBarBounds bounds;
  double rival_price, rival_profit;

  InlayBarSolution *solution;
  InlayBarLp *lp;
  guint n_rounds;
  /* These are the price and the profit of `solution`. */
  double search_cost, profit;

  /* `choices` holds the amounts for `promising`, best first, and `patterns` keeps it alive. */
  InlayBarSolution *promising;
  GArray *choices;
  GPtrArray *patterns;
  guint n_retries;

  /* Once a purchase is chosen, the other bars are missing from the solutions' `bars_left`. */
  gboolean has_considered_purchases;
  guint withheld[INLAY_MAX_PURCHASE_STOCKS];
};

InlayBarLpGoal
inlay_bar_goal_against (const InlayIndividual *rival)
{
  const InlayBarSolution *solution = rival->genome;

  return solution->problem->is_fill || rival->rank[INLAY_RANK_LEFT_OUT] > 0
             ? INLAY_BAR_LP_MOST_PROFIT
             : INLAY_BAR_LP_LEAST_PRICE;
}

static void
start_program (InlayBarDive *dive, guint64 *work)
{
  g_clear_pointer (&dive->lp, inlay_bar_lp_free);
  dive->lp = inlay_bar_lp_new (dive->solution, &dive->options, dive->patterns, work);
  dive->n_rounds = 0;
  dive->search_cost = 0;
  for (guint i = 0; i < dive->solution->groups->len; i++)
    {
      const InlayBarGroup *group = inlay_bar_solution_group (dive->solution, i);

      dive->search_cost +=
          dive->solution->problem->stocks[group->pattern->stock].search_cost * group->count;
    }
  dive->profit = inlay_bar_solution_profit (dive->solution);
  *work += inlay_bar_solution_work (dive->solution) / 2;
}

InlayBarDive *
inlay_bar_dive_new (const InlayBarSolution *solution, const InlayIndividual *rival,
                    const InlayBarBounds *bounds, GPtrArray *patterns, InlayKnapsackTable *table,
                    guint64 *work)
{
  InlayBarDive *dive = g_new0 (InlayBarDive, 1);

  dive->options = (InlayBarLpOptions){ .goal = inlay_bar_goal_against (rival), .table = table };
  dive->bounds = (InlayBarBounds){ .profit = INFINITY, .profit_step = bounds->profit_step };
  dive->rival_price = inlay_bar_solution_price (rival->genome);
  dive->rival_profit = inlay_bar_solution_profit (rival->genome);
  dive->solution = inlay_bar_solution_copy (solution);
  dive->patterns = g_ptr_array_ref (patterns);
  start_program (dive, work);
  return dive;
}

void
inlay_bar_dive_free (InlayBarDive *dive)
{
  g_clear_pointer (&dive->lp, inlay_bar_lp_free);
  g_clear_pointer (&dive->promising, inlay_bar_solution_unref);
  g_clear_pointer (&dive->choices, g_array_unref);
  g_ptr_array_unref (dive->patterns);
  inlay_bar_solution_unref (dive->solution);
  g_free (dive);
}

/* A solved program's own value also counts, because its bound is weak where knapsacks are not
 * exact. */
static gboolean
can_beat_rival (const InlayBarDive *dive, gboolean is_solved, guint64 *work)
{
  InlayBarBounds bounds = dive->bounds;

  inlay_bar_lp_tighten (dive->lp, &bounds, work);
  if (dive->options.goal == INLAY_BAR_LP_MOST_PROFIT)
    return dive->profit + bounds.profit > dive->rival_profit * (1 + 1e-11);
  if (is_solved)
    bounds.search_cost = fmax (bounds.search_cost, inlay_bar_lp_value (dive->lp));
  return !inlay_cost_is_within (dive->rival_price, dive->search_cost + bounds.search_cost);
}

static int
compare_amounts (gconstpointer first, gconstpointer second)
{
  const InlayBarAmount *a = first, *b = second;

  return INLAY_COMPARE (b->amount, a->amount);
}

/* Keeps the whole bars that the LP uses or, if it has none, rounds its largest amounts up. Returns
 * whether any bar was added. */
static gboolean
keep_bars (InlayBarDive *dive, InlayRandom *random)
{
  GArray *choices = dive->choices;
  guint n_whole = 0, n_rounded = 0;

  for (guint i = 0; i < choices->len; i++)
    {
      InlayBarAmount *choice = &g_array_index (choices, InlayBarAmount, i);

      n_whole += inlay_bar_solution_add (dive->solution, choice->pattern,
                                         (guint) (choice->amount + WHOLE_TOLERANCE));
      choice->amount *= 1 + AMOUNT_NOISE * inlay_random_unit (random);
    }
  g_array_sort (choices, compare_amounts);
  for (guint i = 0;
       n_whole == 0 && i < choices->len && n_rounded <= choices->len / PATTERNS_PER_EXTRA_BAR; i++)
    n_rounded += inlay_bar_solution_add (dive->solution,
                                         g_array_index (choices, InlayBarAmount, i).pattern, 1);
  /* If the first choice was kept alone, there is no use in trying it again. */
  if (n_whole + n_rounded == 1)
    g_array_remove_index (choices, 0);
  return n_whole + n_rounded > 0;
}

static gboolean
go_deeper (InlayBarDive *dive, InlayRandom *random, guint64 *work)
{
  g_clear_pointer (&dive->promising, inlay_bar_solution_unref);
  g_clear_pointer (&dive->choices, g_array_unref);
  g_ptr_array_unref (dive->patterns);
  dive->promising = inlay_bar_solution_copy (dive->solution);
  dive->choices = inlay_bar_lp_amounts (dive->lp);
  dive->patterns = inlay_bar_lp_useful_patterns (dive->lp);
  dive->n_retries = 0;
  *work += 300 * (guint64) dive->patterns->len;
  if (!keep_bars (dive, random))
    return FALSE;
  start_program (dive, work);
  return TRUE;
}

static gboolean
retry (InlayBarDive *dive, guint64 *work)
{
  if (dive->promising == NULL || dive->n_retries >= MIN (MAX_RETRIES, dive->choices->len))
    return FALSE;
  inlay_bar_solution_unref (dive->solution);
  dive->solution = inlay_bar_solution_copy (dive->promising);
  inlay_bar_solution_add (
      dive->solution, g_array_index (dive->choices, InlayBarAmount, dive->n_retries++).pattern, 1);
  start_program (dive, work);
  return TRUE;
}

/* A program uses the stock that is the best value, so a dive meets the odd bars of other lengths
 * only at its end, when no pieces for them are left. Limiting it to a purchase that is cheaper than
 * the rival's makes it plan for them. Returns whether it chose one. */
static gboolean
choose_purchase (InlayBarDive *dive, InlayRandom *random, guint64 *work)
{
  guint n_stocks = dive->solution->problem->n_stocks, index = 0;
  double needed, limit = (dive->rival_price - dive->search_cost) * (1 - 1e-10);
  const double *holds = inlay_bar_lp_get_holds (dive->lp, &needed);
  g_autoptr (GArray) purchases = NULL;

  dive->has_considered_purchases = TRUE;
  if (n_stocks == 1 || dive->options.goal != INLAY_BAR_LP_LEAST_PRICE
      || !inlay_random_chance (random, PURCHASE_RATE))
    return FALSE;
  purchases = inlay_bar_list_purchases (dive->solution, holds, needed, TRUE, &limit, work);
  if (purchases->len == 0)
    return FALSE;
  while (inlay_random_chance (random, DEARER_RATE))
    index = (index + 1) % purchases->len;
  for (guint i = 0; i < n_stocks; i++)
    {
      guint count = g_array_index (purchases, InlayBarPurchase, index).counts[i];

      dive->withheld[i] = dive->solution->bars_left[i] - count;
      dive->solution->bars_left[i] = count;
    }
  g_ptr_array_unref (dive->patterns);
  dive->patterns = inlay_bar_lp_useful_patterns (dive->lp);
  start_program (dive, work);
  return TRUE;
}

static gboolean
saves_a_bar (const InlayBarDive *dive)
{
  const InlayBarProblem *problem = dive->solution->problem;

  return problem->n_stocks == 1 && dive->options.goal == INLAY_BAR_LP_LEAST_PRICE
         && dive->search_cost + inlay_bar_lp_value (dive->lp) + problem->stocks[0].search_cost
                <= dive->rival_price;
}

gboolean
inlay_bar_dive_step (InlayBarDive *dive, InlayRandom *random, guint64 *work)
{
  gboolean is_solved;

  if (dive->lp == NULL)
    return FALSE;
  is_solved = !inlay_bar_lp_improve (dive->lp, work) || ++dive->n_rounds == MAX_ROUNDS
              || (dive->n_rounds >= MIN_ROUNDS && saves_a_bar (dive));
  /* With several stocks, the test costs more than a round. */
  if ((is_solved || dive->solution->problem->n_stocks == 1)
      && !can_beat_rival (dive, is_solved, work))
    return retry (dive, work);
  return !is_solved || (!dive->has_considered_purchases && choose_purchase (dive, random, work))
         || go_deeper (dive, random, work);
}

static InlayBarSolution *
copy_with_all_stock (const InlayBarDive *dive, const InlayBarSolution *solution)
{
  InlayBarSolution *copy = inlay_bar_solution_copy (solution);

  for (guint i = 0; i < MIN (solution->problem->n_stocks, INLAY_MAX_PURCHASE_STOCKS); i++)
    copy->bars_left[i] += dive->withheld[i];
  return copy;
}

InlayBarSolution *
inlay_bar_dive_copy_layout (const InlayBarDive *dive)
{
  return copy_with_all_stock (dive, dive->solution);
}

InlayBarSolution *
inlay_bar_dive_copy_promising (const InlayBarDive *dive)
{
  return dive->promising != NULL ? copy_with_all_stock (dive, dive->promising) : NULL;
}
