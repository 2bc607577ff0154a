#include "pack/guillotine/lp/column-generation.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/guillotine/lp/pricing.h"

/* How far prices may move in a stretch, as a share of a piece's area; and just after sheets were
 * settled, which upsets them. With more, the program needs many more sheets to calm down. */
#define FREEDOM 0.06
#define FREEDOM_AFTER_SETTLING 0.1
/* Walks in a stretch for each row, at an effort of 1. Most sheets are found before any is settled.
 */
#define FIRST_STRETCH 0.4
#define LATER_STRETCH 0.08
#define MIN_STRETCH 20
/* A stretch that changes the cost by less than this many mean pieces has stalled. */
#define MIN_PROGRESS 1.0
/* While more than this share of the pieces is on no sheet, a few more stretches are granted. */
#define SHORTFALL_BORNE 0.002
#define MAX_REPRIEVES 8
/* Sheets kept for each row when the market reopens; more only slow it down. */
#define KEPT_PER_ROW 3
/* An amount this near a whole number is rounded up, and one below the least is passed over. */
#define NEARLY_WHOLE 0.1
#define MIN_AMOUNT 0.3
#define FAVOUR_NOISE 0.2
/* One sheet in this many of those that remain is settled at a time, at an effort of 1. */
#define SHEETS_PER_SETTLED 4

struct InlayDive
{
  const InlayCutRules *rules;
  double effort;
  InlayRest *rest;
  InlayScheme *settled;
  InlayScheme *known; /* from before the first sheet was settled */
  InlayScheme *found; /* and not yet traded */
  InlayMarket *market;
  gboolean is_solved; /* the market is at its cheapest */
  float *centre;      /* for each type, its price at the end of the last stretch */

  /* Walks come in stretches, between which the prices are centred anew. */
  guint n_walks;
  guint n_reprieves;
  double cost_before;
  double change; /* in the cost, by the last centring */
};

static void
offer_all (InlayDive *dive, const InlayScheme *known, guint64 *work)
{
  for (guint i = 0; i < known->len; i++)
    {
      const InlayPattern *whole = inlay_scheme_sheet (known, i);
      g_autoptr (InlayPattern) pattern = inlay_rest_trim (dive->rest, whole, dive->rules);

      if (pattern != NULL && inlay_market_offer (dive->market, pattern))
        dive->is_solved = FALSE;
      *work += (guint64) whole->nodes->span * (pattern == whole ? 2 : INLAY_PATTERN_WORK);
    }
}

static void
open_market (InlayDive *dive, const InlayScheme *known, guint64 *work)
{
  g_clear_pointer (&dive->market, inlay_market_free);
  dive->market = inlay_market_new (dive->rules, dive->rest);
  inlay_market_centre (dive->market, dive->centre,
                       dive->settled->len > 0 ? FREEDOM_AFTER_SETTLING : FREEDOM);
  dive->is_solved = FALSE;
  dive->n_walks = 0;
  dive->n_reprieves = 0;
  dive->cost_before = INFINITY;
  offer_all (dive, known, work);
}

InlayDive *
inlay_dive_new (const InlayCutRules *rules, const InlayScheme *known, double effort,
                InlayBatch *batch)
{
  InlayDive *dive = g_new0 (InlayDive, 1);

  dive->rules = rules;
  dive->effort = effort;
  dive->rest = inlay_rest_new (rules, NULL);
  dive->settled = inlay_scheme_new ();
  dive->found = inlay_scheme_new ();
  dive->centre = g_new (float, rules->problem->n_types);
  for (guint type = 0; type < rules->problem->n_types; type++)
    dive->centre[type] = inlay_scaled_area (rules, rules->problem->types[type].size);
  open_market (dive, known, &batch->work);
  return dive;
}

void
inlay_dive_free (InlayDive *dive)
{
  inlay_market_free (dive->market);
  inlay_rest_free (dive->rest);
  g_ptr_array_unref (dive->settled);
  g_ptr_array_unref (dive->found);
  g_clear_pointer (&dive->known, g_ptr_array_unref);
  g_free (dive->centre);
  g_free (dive);
}

static void
settle (InlayDive *dive, const InlayPattern *pattern, guint count)
{
  for (guint i = 0; i < count; i++)
    {
      g_autoptr (InlayPattern) trimmed = inlay_rest_trim (dive->rest, pattern, dive->rules);

      if (trimmed != pattern)
        return;
      inlay_rest_take (dive->rest, trimmed);
      inlay_scheme_add (dive->settled, trimmed);
    }
}

static InlayScheme *
keep_best (const InlayDive *dive)
{
  return inlay_market_get_best (dive->market, KEPT_PER_ROW * inlay_market_size (dive->market));
}

typedef struct
{
  const InlayPattern *pattern;
  double amount, favour;
} Use;

static int
compare_uses (gconstpointer first, gconstpointer second)
{
  return INLAY_COMPARE (((const Use *) second)->favour, ((const Use *) first)->favour);
}

/* The most used first, give or take, so that dives differ. */
static GArray *
list_uses (const InlayDive *dive, InlayRandom *random)
{
  GArray *uses = g_array_new (FALSE, FALSE, sizeof (Use));

  for (guint place = 0; place < inlay_market_size (dive->market); place++)
    {
      Use use;

      use.pattern = inlay_market_used (dive->market, place, &use.amount);
      use.favour = use.amount * (1 + FAVOUR_NOISE * inlay_random_unit (random));
      if (use.pattern != NULL)
        g_array_append_val (uses, use);
    }
  g_array_sort (uses, compare_uses);
  return uses;
}

/* Settles the whole part of each amount. While many sheets remain, a few more cost next to
 * nothing; the last are settled one at a time. */
static void
settle_most_used (InlayDive *dive, InlayRandom *random)
{
  g_autoptr (GArray) uses = list_uses (dive, random);
  guint n_before = dive->settled->len, quota;
  double fractions = 0;

  for (guint i = 0; i < uses->len; i++)
    fractions += fmod (g_array_index (uses, Use, i).amount, 1);
  quota = 1 + (guint) (fractions / (SHEETS_PER_SETTLED * dive->effort));
  for (guint i = 0; i < uses->len; i++)
    {
      const Use *use = &g_array_index (uses, Use, i);
      guint count = (guint) (use->amount + NEARLY_WHOLE);

      if (count == 0 && dive->settled->len - n_before < quota
          && (i == 0 || use->amount > MIN_AMOUNT))
        count = 1;
      settle (dive, use->pattern, count);
    }
}

/* Returns FALSE if that ends the dive. */
static gboolean
go_deeper (InlayDive *dive, InlayBatch *batch)
{
  g_autoptr (InlayScheme) known = keep_best (dive);
  guint n_settled = dive->settled->len;

  if (dive->known == NULL)
    dive->known = g_ptr_array_ref (known);
  settle_most_used (dive, batch->random);
  if (dive->settled->len == n_settled || dive->rest->n_pieces == 0)
    return FALSE;
  open_market (dive, known, &batch->work);
  return TRUE;
}

/* Returns FALSE if that ends the dive. */
static gboolean
end_stretch (InlayDive *dive, InlayBatch *batch)
{
  double change = dive->change + dive->cost_before - inlay_market_cost (dive->market);
  gboolean falls_short =
      inlay_market_shortfall (dive->market) > SHORTFALL_BORNE * (dive->rest->n_pieces + 25);

  for (guint type = 0; type < dive->rules->problem->n_types; type++)
    dive->centre[type] = (float) inlay_market_piece_price (dive->market, type);
  if (change < MIN_PROGRESS / dive->effort && (!falls_short || ++dive->n_reprieves > MAX_REPRIEVES))
    return go_deeper (dive, batch);
  dive->cost_before = inlay_market_cost (dive->market);
  dive->n_walks = 0;
  dive->is_solved = FALSE;
  inlay_market_centre (dive->market, dive->centre, FREEDOM);
  return TRUE;
}

gboolean
inlay_dive_step (InlayDive *dive, InlayBatch *batch)
{
  double stretch = dive->effort * (dive->known == NULL ? FIRST_STRETCH : LATER_STRETCH)
                   * (inlay_market_size (dive->market) + MIN_STRETCH);
  g_autoptr (InlayScheme) found = NULL;

  if (!dive->is_solved)
    {
      dive->is_solved = !inlay_market_improve (dive->market, &batch->work);
      return TRUE;
    }
  if (dive->n_walks >= stretch)
    return end_stretch (dive, batch);
  if (dive->n_walks == 0)
    {
      double cost = inlay_market_cost (dive->market);

      dive->change = isfinite (dive->cost_before) ? fabs (cost - dive->cost_before) : 0;
      dive->cost_before = cost;
    }
  found = inlay_price_sheets (dive->market, dive->rest, dive->centre, batch);
  offer_all (dive, found, &batch->work);
  if (dive->known == NULL)
    inlay_scheme_add_all (dive->found, found);
  dive->n_walks += INLAY_WALKS_PER_PRICING;
  return TRUE;
}

InlayScheme *
inlay_dive_trade (InlayDive *dive, const InlayScheme *theirs, guint64 *work)
{
  InlayScheme *found = dive->found;

  if (dive->known == NULL)
    offer_all (dive, theirs, work);
  dive->found = inlay_scheme_new ();
  return found;
}

InlayScheme *
inlay_dive_get_scheme (const InlayDive *dive)
{
  return g_ptr_array_ref (dive->settled);
}

InlayScheme *
inlay_dive_get_known (const InlayDive *dive)
{
  return g_ptr_array_ref (dive->known);
}
