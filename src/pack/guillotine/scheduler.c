#include "pack/guillotine/scheduler.h"

#include <math.h>

/* Dives are the stronger mutation from about this many sheets. */
#define MANY_SHEETS 6
/* Dives are the stronger mutation with up to this many sizes on each sheet. */
#define FEW_PIECES 30
/* The limit is lower in a partitioned job, whose subproblems have fewer sheets for their sizes. */
#define FEW_PIECES_IF_PARTITIONED 12
/* Where dives are the stronger mutation, they get this share of the work. */
#define DIVE_SHARE 0.7
/* With several stock sizes they get less, because squeezing is what finds a cheaper mix. */
#define DIVE_SHARE_OF_MIX 0.5
#define DIVE_SHARE_OTHERWISE 0.15
/* Shares are relative, so these get little work while a sheet may be saved, and all of it
 * afterwards. */
#define GATHER_SHARE 0.025
#define TIDY_SHARE 0.025
/* A run that may never meet its bound must also end with a plan that is quick to saw. So through
 * the middle third of its patience, polishing gets this many times its share, which is half the
 * work. */
#define POLISHING_BOOST 20
/* The effort grows by 0.4 after this much work for each piece, which is about one mutation's. */
#define DIVE_GROWTH 40000
#define ANNEALING_GROWTH 10000
#define MAX_EFFORT 64
/* To save a sheet, a subproblem must have a whole sheet of waste. A small one converges sooner, so
 * both sizes are tried. */
#define MAX_SHEETS 24
#define MAX_PIECES 400
#define MIN_PIECES 40
#define CHANCE_OF_SMALL_SUBPROBLEM 0.3
#define MAX_SHEETS_TIDIED 4
/* A dive into part of a plan is far quicker than one into all of it. */
#define CHANCE_OF_PARTIAL_DIVE 0.5
#define MAX_SHEETS_REDIVED 40
#define MAX_TYPES_DIVED_IF_PARTITIONED 100
/* With this chance the present offcut is enlarged. Otherwise the emptiest sheet is tried. */
#define CHANCE_OF_SAME_OFFCUT 0.7
/* Gathering disorders every sheet that it is given, so it mostly gets only a few. */
#define MAX_SHEETS_GATHERED 6
#define CHANCE_OF_WIDE_GATHERING 0.1
/* Only moves on the sheet with the offcut can trade it for effort, so that sheet is tidied more. */
#define CHANCE_OF_TIDYING_OFFCUT 0.3

/* Dives pay where sheets are many and hold few pieces each, or where sizes repeat. */
static double
dive_share (const InlayGuillotineShared *shared)
{
  const InlayPackProblem *problem = shared->problem;
  const InlayPatternList *best = shared->best.genome;
  double types_per_sheet = (double) MIN (problem->n_types, problem->n_pieces / best->len);

  if (best->len < 3)
    return 0;
  if (best->len >= MANY_SHEETS
      && types_per_sheet <= (shared->is_partitioned ? FEW_PIECES_IF_PARTITIONED : FEW_PIECES))
    return problem->n_stocks > 1 ? DIVE_SHARE_OF_MIX : DIVE_SHARE;
  return DIVE_SHARE_OTHERWISE;
}

static double
polishing_boost (const InlayGuillotineShared *shared)
{
  double waited =
      (double) (shared->generation - shared->stop_rule.gained_at) / shared->stop_rule.patience;

  return waited >= 1.0 / 3 && waited < 2.0 / 3 && !shared->rules->is_roll ? POLISHING_BOOST : 1;
}

static double
share_of (const InlayGuillotineShared *shared, InlayMutationKind kind)
{
  gboolean is_roll = inlay_pack_is_roll (shared->problem);
  gboolean is_done = inlay_guillotine_meets_bounds (shared);
  gboolean is_short = shared->best.rank[INLAY_RANK_LEFT_OUT] > 0;
  gboolean saves = !is_done && !is_roll && shared->problem->job->goal != INLAY_GOAL_FILL;
  double saving = is_short ? 0.5 : 1;

  /* Gathering is all the search that a roll has. */
  if (!shared->allows[kind] && !(is_roll && kind == INLAY_MUTATION_GATHER))
    return 0;
  if (kind == INLAY_MUTATION_CHOOSE)
    return is_short && !is_done;
  if (((const InlayPatternList *) shared->best.genome)->len == 0)
    return 0;
  switch (kind)
    {
    case INLAY_MUTATION_DIVE:
      return saves ? saving * dive_share (shared) : 0;
    case INLAY_MUTATION_SQUEEZE:
      return saves ? saving * (1 - dive_share (shared)) : 0;
    case INLAY_MUTATION_GATHER:
      return is_roll ? !is_done && !is_short : GATHER_SHARE * polishing_boost (shared);
    default:
      return TIDY_SHARE * polishing_boost (shared);
    }
}

gboolean
inlay_scheduler_applies (const InlayGuillotineShared *shared, InlayMutationKind kind)
{
  return share_of (shared, kind) > 0;
}

InlayMutationKind
inlay_scheduler_choose (const InlayScheduler *scheduler, const InlayGuillotineShared *shared)
{
  InlayMutationKind chosen = INLAY_N_MUTATION_KINDS;

  for (InlayMutationKind kind = 0; kind < INLAY_N_MUTATION_KINDS; kind++)
    if (inlay_scheduler_applies (shared, kind)
        && (chosen == INLAY_N_MUTATION_KINDS
            || scheduler->excess_work[kind] < scheduler->excess_work[chosen]))
      chosen = kind;
  /* Dives take a while to show anything, so some islands start with quicker gains. */
  if (chosen == INLAY_MUTATION_DIVE && scheduler->spent[INLAY_MUTATION_SQUEEZE] == 0
      && scheduler->island % 2 == 1 && inlay_scheduler_applies (shared, INLAY_MUTATION_SQUEEZE))
    return INLAY_MUTATION_SQUEEZE;
  return chosen;
}

void
inlay_scheduler_count_work (InlayScheduler *scheduler, const InlayGuillotineShared *shared,
                            InlayMutationKind kind, double work)
{
  double shares[INLAY_N_MUTATION_KINDS], total = 0;

  for (InlayMutationKind each = 0; each < INLAY_N_MUTATION_KINDS; each++)
    total += shares[each] = share_of (shared, each);
  for (InlayMutationKind each = 0; each < INLAY_N_MUTATION_KINDS; each++)
    if (shares[each] > 0)
      scheduler->excess_work[each] += work * ((each == kind) - shares[each] / total);
    else
      scheduler->excess_work[each] = 0;
  scheduler->spent[kind] += work;
}

double
inlay_scheduler_effort (const InlayScheduler *scheduler, const InlayGuillotineShared *shared,
                        InlayMutationKind kind)
{
  const InlayPackProblem *problem = shared->problem;
  /* Many copies of a type make a job no harder. */
  double size = MIN (problem->n_pieces, 8.0 * problem->n_types) + 20;
  double growth = kind == INLAY_MUTATION_DIVE ? DIVE_GROWTH : ANNEALING_GROWTH;

  return MIN (sqrt (1 + scheduler->spent[kind] / (size * growth)), MAX_EFFORT);
}

static const InlayPattern *
find_offcut (const InlayPatternList *solution)
{
  const InlayPattern *found = NULL;

  for (guint i = 0; i < solution->len; i++)
    if (inlay_pattern_list_get (solution, i)->sawing.offcut
        > (found != NULL ? found->sawing.offcut : 0))
      found = inlay_pattern_list_get (solution, i);
  return found;
}

InlaySheetChoice
inlay_scheduler_choose_sheets (const InlayScheduler *scheduler, const InlayGuillotineShared *shared,
                               InlayMutationKind kind, const InlayPatternList *parent,
                               InlayRandom *random)
{
  InlaySheetChoice choice = { INLAY_EMPTIEST_FIRST, NULL, 0, 1, MAX_SHEETS, MAX_PIECES, G_MAXUINT };

  if (shared->is_partitioned && parent->len >= 8 * shared->n_islands)
    {
      choice.partition = scheduler->island;
      choice.n_partitions = shared->n_islands;
    }
  if (shared->is_partitioned || inlay_random_chance (random, CHANCE_OF_SMALL_SUBPROBLEM))
    choice.max_pieces = MIN_PIECES + inlay_random_below (random, 2 * MIN_PIECES);
  switch (kind)
    {
    case INLAY_MUTATION_DIVE:
      choice.max_pieces = choice.max_sheets = G_MAXUINT;
      if (shared->is_partitioned)
        choice.max_types = MAX_TYPES_DIVED_IF_PARTITIONED;
      else if (shared->known->len > 0 && inlay_random_chance (random, CHANCE_OF_PARTIAL_DIVE))
        choice.max_sheets = 3 + inlay_random_below (random, MIN (parent->len, MAX_SHEETS_REDIVED));
      break;
    case INLAY_MUTATION_CHOOSE:
      choice.max_sheets = 1 + inlay_random_below (random, choice.max_sheets);
      break;
    case INLAY_MUTATION_GATHER:
      if (inlay_random_chance (random, CHANCE_OF_SAME_OFFCUT))
        choice.first = find_offcut (parent);
      if (!inlay_random_chance (random, CHANCE_OF_WIDE_GATHERING))
        choice.max_sheets = 2 + inlay_random_below (random, MAX_SHEETS_GATHERED - 1);
      break;
    case INLAY_MUTATION_TIDY:
      choice.order = INLAY_ANY_FIRST;
      if (inlay_random_chance (random, CHANCE_OF_TIDYING_OFFCUT))
        choice.first = find_offcut (parent);
      choice.max_sheets = 1 + inlay_random_below (random, MAX_SHEETS_TIDIED);
      break;
    default:
      break;
    }
  return choice;
}
