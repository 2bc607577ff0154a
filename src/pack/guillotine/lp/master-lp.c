#include "pack/guillotine/lp/master-lp.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/common/cover.h"

/* A small piece is free to move in price as if it were larger by this much of the mean piece. */
#define EXTRA_AREA 0.2
#define NO_ROW G_MAXUINT
/* Leaving a piece out costs as much as this many of the dearest sheet. */
#define PENALTY 4
/* Of its cost, what a sheet may earn at the least prices. */
#define MAX_EARNED 0.999
/* Even free stock costs this share of the usual, so that it is not wasted. */
#define MIN_PRICE 0.01
/* The program's multiplications in a unit of the search's work. */
#define MULTIPLICATIONS_PER_WORK 24

struct InlayMarket
{
  const InlayCutRules *rules;
  guint n_rows;
  double penalty;
  double *floors, *ceilings; /* of the price of each type's row */
  guint *row_of_type, *row_of_bin;
  double *bin_costs;
  InlayCoveringLp *cover;
  InlayScheme *columns;
  GHashTable *known; /* the hashes of the columns */
  GArray *entries;
};

/* Scales the prices so that a unit of scaled area of the cheapest whole sheet that is not free
 * costs 1. Returns the highest. */
static double
cost_bins (InlayMarket *market, const InlayCutRules *rules)
{
  const InlayPackProblem *problem = rules->problem;
  double unit = 0, highest = 0;

  for (guint i = 0; i < problem->n_bins && unit == 0; i++)
    {
      guint bin = rules->bins_by_price[i];

      if (!problem->bins[bin].is_offcut && !problem->bins[bin].is_free
          && problem->bins[bin].area > 0)
        unit = problem->bins[bin].price / inlay_scaled_area (rules, problem->bins[bin].size);
    }
  for (guint bin = 0; bin < problem->n_bins; bin++)
    {
      double area = inlay_scaled_area (rules, problem->bins[bin].size);

      market->bin_costs[bin] =
          unit > 0 ? MAX (problem->bins[bin].price / unit, MIN_PRICE * area) : area;
      highest = MAX (highest, market->bin_costs[bin]);
    }
  return highest;
}

InlayMarket *
inlay_market_new (const InlayCutRules *rules, const InlayRest *rest)
{
  const InlayPackProblem *problem = rules->problem;
  InlayMarket *market = g_new0 (InlayMarket, 1);
  g_autofree double *demands = g_new (double, problem->n_types + problem->n_bins);

  market->row_of_type = g_new (guint, problem->n_types);
  market->row_of_bin = g_new (guint, problem->n_bins);
  market->bin_costs = g_new (double, problem->n_bins);
  market->rules = rules;
  market->penalty = PENALTY * cost_bins (market, rules);
  for (guint type = 0; type < problem->n_types; type++)
    {
      demands[market->n_rows] = rest->pieces[type];
      market->row_of_type[type] = rest->pieces[type] > 0 ? market->n_rows++ : NO_ROW;
    }
  for (guint bin = 0; bin < problem->n_bins; bin++)
    {
      gboolean may_run_out = rest->sheets[bin] > 0 && rest->sheets[bin] < rest->n_pieces;

      demands[market->n_rows] = -(double) rest->sheets[bin];
      market->row_of_bin[bin] = may_run_out ? market->n_rows++ : NO_ROW;
    }
  market->cover = inlay_covering_lp_new (market->n_rows, demands, rules->vectorised);
  market->floors = g_new0 (double, market->n_rows);
  market->ceilings = g_new (double, market->n_rows);
  for (guint row = 0; row < market->n_rows; row++)
    inlay_covering_lp_set_range (market->cover, row, 0, market->penalty);
  market->columns = inlay_scheme_new ();
  market->known = g_hash_table_new (g_int64_hash, g_int64_equal);
  market->entries = g_array_new (FALSE, FALSE, sizeof (InlayCoveringLpEntry));
  return market;
}

void
inlay_market_free (InlayMarket *market)
{
  g_free (market->row_of_type);
  g_free (market->row_of_bin);
  g_free (market->bin_costs);
  g_free (market->floors);
  g_free (market->ceilings);
  inlay_covering_lp_free (market->cover);
  g_hash_table_unref (market->known);
  g_ptr_array_unref (market->columns);
  g_array_unref (market->entries);
  g_free (market);
}

/* Were a sheet to earn more than it costs at the least prices, the program would cut it for ever.
 */
static void
lower_floors (InlayMarket *market, const InlayPattern *pattern)
{
  double earned = 0, allowed = MAX_EARNED * market->bin_costs[pattern->bin];

  if (market->row_of_bin[pattern->bin] != NO_ROW)
    return;
  INLAY_FOR_PIECES (piece, pattern->nodes)
    earned += market->floors[market->row_of_type[piece->type]];
  if (earned > allowed)
    INLAY_FOR_PIECES (piece, pattern->nodes)
      {
        guint row = market->row_of_type[piece->type];

        market->floors[row] *= allowed / earned;
        inlay_covering_lp_set_range (market->cover, row, market->floors[row],
                                     market->ceilings[row]);
      }
}

void
inlay_market_centre (InlayMarket *market, const float *prices, double freedom)
{
  const InlayPackProblem *problem = market->rules->problem;

  for (guint type = 0; type < problem->n_types; type++)
    {
      guint row = market->row_of_type[type];
      double reach =
          freedom * (inlay_scaled_area (market->rules, problem->types[type].size) + EXTRA_AREA);

      if (row == NO_ROW)
        continue;
      market->floors[row] = MAX (0, prices[type] - reach);
      market->ceilings[row] = MIN (market->penalty, prices[type] + reach);
      inlay_covering_lp_set_range (market->cover, row, market->floors[row], market->ceilings[row]);
    }
  for (guint i = 0; i < market->columns->len; i++)
    lower_floors (market, inlay_scheme_sheet (market->columns, i));
}

static void
count_in_row (GArray *entries, guint row, float count)
{
  for (guint i = 0; i < entries->len; i++)
    if (g_array_index (entries, InlayCoveringLpEntry, i).row == row)
      {
        g_array_index (entries, InlayCoveringLpEntry, i).count += count;
        return;
      }
  g_array_append_vals (entries, &(InlayCoveringLpEntry){ row, count }, 1);
}

gboolean
inlay_market_offer (InlayMarket *market, const InlayPattern *pattern)
{
  if (g_hash_table_contains (market->known, &pattern->hash))
    return FALSE;
  g_hash_table_add (market->known, (gpointer) &pattern->hash);
  inlay_scheme_add (market->columns, pattern);
  lower_floors (market, pattern);
  g_array_set_size (market->entries, 0);
  INLAY_FOR_PIECES (piece, pattern->nodes)
    count_in_row (market->entries, market->row_of_type[piece->type], 1);
  if (market->row_of_bin[pattern->bin] != NO_ROW)
    count_in_row (market->entries, market->row_of_bin[pattern->bin], -1);
  inlay_covering_lp_add (market->cover, market->bin_costs[pattern->bin],
                         (const InlayCoveringLpEntry *) market->entries->data,
                         market->entries->len);
  return TRUE;
}

gboolean
inlay_market_improve (InlayMarket *market, guint64 *work)
{
  guint64 multiplications = 0;
  gboolean improved = inlay_covering_lp_improve (market->cover, &multiplications);

  *work += 1 + multiplications / MULTIPLICATIONS_PER_WORK;
  return improved;
}

double
inlay_market_cost (const InlayMarket *market)
{
  return inlay_covering_lp_cost (market->cover);
}

double
inlay_market_shortfall (const InlayMarket *market)
{
  return inlay_covering_lp_shortfall (market->cover);
}

static double
price_of_row (const InlayMarket *market, guint row)
{
  return row != NO_ROW ? inlay_covering_lp_price (market->cover, row) : 0;
}

double
inlay_market_piece_price (const InlayMarket *market, guint type)
{
  return price_of_row (market, market->row_of_type[type]);
}

double
inlay_market_sheet_price (const InlayMarket *market, guint bin)
{
  return market->bin_costs[bin] + price_of_row (market, market->row_of_bin[bin]);
}

guint
inlay_market_size (const InlayMarket *market)
{
  return market->n_rows;
}

const InlayPattern *
inlay_market_used (const InlayMarket *market, guint place, double *amount)
{
  guint column = inlay_covering_lp_used (market->cover, place, amount);

  return column != INLAY_NO_COLUMN ? inlay_scheme_sheet (market->columns, column) : NULL;
}

typedef struct
{
  double excess;
  guint column;
} Standing;

static int
compare_standings (gconstpointer first, gconstpointer second)
{
  const Standing *a = first, *b = second;

  return INLAY_COMPARE (a->excess, b->excess);
}

InlayScheme *
inlay_market_get_best (const InlayMarket *market, guint most)
{
  g_autoptr (GArray) standings = g_array_new (FALSE, FALSE, sizeof (Standing));
  InlayScheme *best = inlay_scheme_new ();

  for (guint i = 0; i < market->columns->len; i++)
    g_array_append_vals (standings, &(Standing){ inlay_covering_lp_excess (market->cover, i), i },
                         1);
  g_array_sort (standings, compare_standings);
  for (guint i = 0; i < MIN (most, standings->len); i++)
    inlay_scheme_add (
        best, inlay_scheme_sheet (market->columns, g_array_index (standings, Standing, i).column));
  return best;
}
