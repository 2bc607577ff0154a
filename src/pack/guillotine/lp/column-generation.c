#include "pack/guillotine/lp/column-generation.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/guillotine/lp/pricing.h"

/* In one round a price may move by this share of the piece's area. With a wider box the program
 * needs many more patterns to converge. */
#define BOX_WIDTH 0.06
/* Fixing sheets upsets the prices, so the next round has a wider box. */
#define BOX_WIDTH_AFTER_FIXING 0.1
/* The first rounds make this many walks for each row, at an effort of 1. */
#define FIRST_ROUND 0.4
/* Rounds are shorter once a sheet is fixed, since most patterns have been found by then. */
#define LATER_ROUND 0.08
#define MIN_ROUND 20
/* A round that changes the cost by less than this many mean pieces has stalled. */
#define MIN_PROGRESS 1.0
/* While more than this share of the pieces is on no sheet, a few more rounds are allowed. */
#define MAX_SHORTFALL 0.002
#define MAX_EXTRA_ROUNDS 8
/* A rebuilt program keeps this many patterns for each row. More would only slow it down. */
#define KEPT_PER_ROW 3
/* An amount this near to a whole number is rounded up. */
#define NEARLY_WHOLE 0.1
/* A pattern that is used less than this is fixed only if it is the most used. */
#define MIN_AMOUNT 0.3
#define PRIORITY_NOISE 0.2
/* One in this many of the remaining sheets is fixed at a time, at an effort of 1. */
#define SHEETS_PER_FIXED 4

struct InlayDive
{
  const InlayCutRules *rules;
  double effort;
  InlayRemaining *remaining;
  InlayPatternList *fixed;
  /* These were the best patterns before the first sheet was fixed. */
  InlayPatternList *known;
  /* These patterns have not yet been passed to other dives. */
  InlayPatternList *found;
  InlayMasterLp *master;
  /* This is set while the master program is at its optimum. */
  gboolean is_solved;
  /* This holds each type's price at the end of the last round. */
  float *centre;

  /* Walks come in rounds, between which the box around the prices is centred anew. */
  guint n_walks;
  guint n_extra_rounds;
  double cost_before;
  /* The last centring changed the cost by this much. */
  double change;
};

static void
add_columns (InlayDive *dive, const InlayPatternList *known, guint64 *work)
{
  for (guint i = 0; i < known->len; i++)
    {
      const InlayPattern *whole = inlay_pattern_list_get (known, i);
      g_autoptr (InlayPattern) pattern = inlay_remaining_trim (dive->remaining, whole, dive->rules);

      if (pattern != NULL && inlay_master_lp_add_column (dive->master, pattern))
        dive->is_solved = FALSE;
      *work += (guint64) whole->nodes->span * (pattern == whole ? 2 : INLAY_PATTERN_WORK);
    }
}

static void
rebuild_master (InlayDive *dive, const InlayPatternList *known, guint64 *work)
{
  g_clear_pointer (&dive->master, inlay_master_lp_free);
  dive->master = inlay_master_lp_new (dive->rules, dive->remaining);
  inlay_master_lp_centre (dive->master, dive->centre,
                          dive->fixed->len > 0 ? BOX_WIDTH_AFTER_FIXING : BOX_WIDTH);
  dive->is_solved = FALSE;
  dive->n_walks = 0;
  dive->n_extra_rounds = 0;
  dive->cost_before = INFINITY;
  add_columns (dive, known, work);
}

InlayDive *
inlay_dive_new (const InlayCutRules *rules, const InlayPatternList *known, double effort,
                InlayBatch *batch)
{
  InlayDive *dive = g_new0 (InlayDive, 1);

  dive->rules = rules;
  dive->effort = effort;
  dive->remaining = inlay_remaining_new (rules, NULL);
  dive->fixed = inlay_pattern_list_new ();
  dive->found = inlay_pattern_list_new ();
  dive->centre = g_new (float, rules->problem->n_types);
  for (guint type = 0; type < rules->problem->n_types; type++)
    dive->centre[type] = inlay_scaled_area (rules, rules->problem->types[type].size);
  rebuild_master (dive, known, &batch->work);
  return dive;
}

void
inlay_dive_free (InlayDive *dive)
{
  inlay_master_lp_free (dive->master);
  inlay_remaining_free (dive->remaining);
  g_ptr_array_unref (dive->fixed);
  g_ptr_array_unref (dive->found);
  g_clear_pointer (&dive->known, g_ptr_array_unref);
  g_free (dive->centre);
  g_free (dive);
}

static void
fix_pattern (InlayDive *dive, const InlayPattern *pattern, guint count)
{
  for (guint i = 0; i < count; i++)
    {
      g_autoptr (InlayPattern) trimmed =
          inlay_remaining_trim (dive->remaining, pattern, dive->rules);

      if (trimmed != pattern)
        return;
      inlay_remaining_take (dive->remaining, trimmed);
      inlay_pattern_list_add (dive->fixed, trimmed);
    }
}

static InlayPatternList *
keep_best (const InlayDive *dive)
{
  return inlay_master_lp_get_best (dive->master,
                                   KEPT_PER_ROW * inlay_master_lp_n_rows (dive->master));
}

typedef struct
{
  const InlayPattern *pattern;
  double amount, priority;
} Use;

static int
compare_uses (gconstpointer first, gconstpointer second)
{
  return INLAY_COMPARE (((const Use *) second)->priority, ((const Use *) first)->priority);
}

/* Lists the patterns in use with the most used first. Some noise in the order makes dives
 * differ. */
static GArray *
list_uses (const InlayDive *dive, InlayRandom *random)
{
  GArray *uses = g_array_new (FALSE, FALSE, sizeof (Use));

  for (guint place = 0; place < inlay_master_lp_n_rows (dive->master); place++)
    {
      Use use;

      use.pattern = inlay_master_lp_used (dive->master, place, &use.amount);
      use.priority = use.amount * (1 + PRIORITY_NOISE * inlay_random_unit (random));
      if (use.pattern != NULL)
        g_array_append_val (uses, use);
    }
  g_array_sort (uses, compare_uses);
  return uses;
}

/* Fixes the whole part of each amount. While many sheets remain, fixing a few more costs next to
 * nothing; the last ones are fixed one at a time. */
static void
fix_most_used (InlayDive *dive, InlayRandom *random)
{
  g_autoptr (GArray) uses = list_uses (dive, random);
  guint n_before = dive->fixed->len, quota;
  double fractions = 0;

  for (guint i = 0; i < uses->len; i++)
    fractions += fmod (g_array_index (uses, Use, i).amount, 1);
  quota = 1 + (guint) (fractions / (SHEETS_PER_FIXED * dive->effort));
  for (guint i = 0; i < uses->len; i++)
    {
      const Use *use = &g_array_index (uses, Use, i);
      guint count = (guint) (use->amount + NEARLY_WHOLE);

      if (count == 0 && dive->fixed->len - n_before < quota && (i == 0 || use->amount > MIN_AMOUNT))
        count = 1;
      fix_pattern (dive, use->pattern, count);
    }
}

/* Fixes some sheets and rebuilds the program for what remains. Returns FALSE if the dive is
 * over. */
static gboolean
fix_and_restart (InlayDive *dive, InlayBatch *batch)
{
  g_autoptr (InlayPatternList) known = keep_best (dive);
  guint n_fixed = dive->fixed->len;

  if (dive->known == NULL)
    dive->known = g_ptr_array_ref (known);
  fix_most_used (dive, batch->random);
  if (dive->fixed->len == n_fixed || dive->remaining->n_pieces == 0)
    return FALSE;
  rebuild_master (dive, known, &batch->work);
  return TRUE;
}

/* Centres the prices anew, or fixes sheets if the round has stalled. Returns FALSE if the dive is
 * over. */
static gboolean
end_round (InlayDive *dive, InlayBatch *batch)
{
  double change = dive->change + dive->cost_before - inlay_master_lp_cost (dive->master);
  gboolean falls_short =
      inlay_master_lp_shortfall (dive->master) > MAX_SHORTFALL * (dive->remaining->n_pieces + 25);

  for (guint type = 0; type < dive->rules->problem->n_types; type++)
    dive->centre[type] = (float) inlay_master_lp_piece_price (dive->master, type);
  if (change < MIN_PROGRESS / dive->effort
      && (!falls_short || ++dive->n_extra_rounds > MAX_EXTRA_ROUNDS))
    return fix_and_restart (dive, batch);
  dive->cost_before = inlay_master_lp_cost (dive->master);
  dive->n_walks = 0;
  dive->is_solved = FALSE;
  inlay_master_lp_centre (dive->master, dive->centre, BOX_WIDTH);
  return TRUE;
}

gboolean
inlay_dive_step (InlayDive *dive, InlayBatch *batch)
{
  double round_length = dive->effort * (dive->known == NULL ? FIRST_ROUND : LATER_ROUND)
                        * (inlay_master_lp_n_rows (dive->master) + MIN_ROUND);
  g_autoptr (InlayPatternList) found = NULL;

  if (!dive->is_solved)
    {
      dive->is_solved = !inlay_master_lp_improve (dive->master, &batch->work);
      return TRUE;
    }
  if (dive->n_walks >= round_length)
    return end_round (dive, batch);
  if (dive->n_walks == 0)
    {
      double cost = inlay_master_lp_cost (dive->master);

      dive->change = isfinite (dive->cost_before) ? fabs (cost - dive->cost_before) : 0;
      dive->cost_before = cost;
    }
  found = inlay_price_sheets (dive->master, dive->remaining, dive->centre, batch);
  add_columns (dive, found, &batch->work);
  if (dive->known == NULL)
    inlay_pattern_list_add_all (dive->found, found);
  dive->n_walks += INLAY_WALKS_PER_PRICING;
  return TRUE;
}

InlayPatternList *
inlay_dive_exchange_columns (InlayDive *dive, const InlayPatternList *theirs, guint64 *work)
{
  InlayPatternList *found = dive->found;

  if (dive->known == NULL)
    add_columns (dive, theirs, work);
  dive->found = inlay_pattern_list_new ();
  return found;
}

InlayPatternList *
inlay_dive_get_solution (const InlayDive *dive)
{
  return g_ptr_array_ref (dive->fixed);
}

InlayPatternList *
inlay_dive_get_known (const InlayDive *dive)
{
  return g_ptr_array_ref (dive->known);
}
