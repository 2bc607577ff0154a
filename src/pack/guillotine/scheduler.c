#include "pack/guillotine/scheduler.h"

#include <math.h>

/* Dives are the stronger mutation from about this many sheets, with up to this many sizes on each.
 * The excerpt of a job that is shared out has fewer sheets for its sizes. */
#define MANY_SHEETS 6
#define FEW_PIECES 30
#define FEW_PIECES_IF_SHARED 12
/* Shares of the work. With several stock sizes, squeezing is what finds a cheaper mix. */
#define DIVE_SHARE 0.7
#define DIVE_SHARE_OF_MIX 0.5
#define DIVE_SHARE_OTHERWISE 0.15
/* Little while a sheet may still be saved, and all that there is after that. */
#define GATHER_SHARE 0.04
#define TIDY_SHARE 0.03
/* The work for each piece after which effort has grown by 0.4: about one errand's. */
#define DIVE_GROWTH 40000
#define ANNEALING_GROWTH 10000
#define MAX_EFFORT 64
/* An excerpt must have the waste of a whole sheet between its sheets to save one, but a small one
 * settles sooner, so both sizes are tried. */
#define MAX_SHEETS 24
#define MAX_PIECES 400
#define MIN_PIECES 40
#define CHANCE_OF_SMALL_EXCERPT 0.3
#define MAX_SHEETS_TIDIED 8
/* A dive into part of a plan is far quicker than one into all of it. */
#define CHANCE_OF_PARTIAL_DIVE 0.5
#define MAX_SHEETS_REDIVED 40
#define MAX_TYPES_DIVED_IF_SHARED 100
/* Otherwise the offcut is sought on the emptiest sheet. */
#define CHANCE_OF_SAME_OFFCUT 0.7

/* Dives pay where sheets are many and hold few pieces each, or where sizes repeat. */
static double
dive_share (const InlayCommons *commons)
{
  const InlayPackProblem *problem = commons->problem;
  const InlayScheme *best = commons->best.genome;
  double types_per_sheet = (double) MIN (problem->n_types, problem->n_pieces / best->len);

  if (best->len < 3)
    return 0;
  if (best->len >= MANY_SHEETS
      && types_per_sheet <= (commons->is_shared_out ? FEW_PIECES_IF_SHARED : FEW_PIECES))
    return problem->n_bins > 1 ? DIVE_SHARE_OF_MIX : DIVE_SHARE;
  return DIVE_SHARE_OTHERWISE;
}

static double
share_of (const InlayCommons *commons, InlayMutation mutation)
{
  gboolean is_roll = commons->problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH;
  gboolean is_done = inlay_commons_meet_bound (commons);
  gboolean is_short = commons->best.rank[INLAY_RANK_LOSS] > 0;
  gboolean saves = !is_done && !is_roll && commons->problem->job->goal != INLAY_GOAL_FILL;
  double saving = is_short ? 0.5 : 1;

  /* Gathering is all the search that a roll has. */
  if (!commons->allows[mutation] && !(is_roll && mutation == INLAY_MUTATION_GATHER))
    return 0;
  if (mutation == INLAY_MUTATION_CHOOSE)
    return is_short && !is_done;
  if (((const InlayScheme *) commons->best.genome)->len == 0)
    return 0;
  switch (mutation)
    {
    case INLAY_MUTATION_DIVE:
      return saves ? saving * dive_share (commons) : 0;
    case INLAY_MUTATION_SQUEEZE:
      return saves ? saving * (1 - dive_share (commons)) : 0;
    case INLAY_MUTATION_GATHER:
      return is_roll ? !is_done && !is_short : GATHER_SHARE;
    default:
      return TIDY_SHARE;
    }
}

gboolean
inlay_agenda_applies (const InlayCommons *commons, InlayMutation mutation)
{
  return share_of (commons, mutation) > 0;
}

InlayMutation
inlay_agenda_choose (const InlayAgenda *agenda, const InlayCommons *commons)
{
  InlayMutation chosen = INLAY_N_MUTATIONS;

  for (InlayMutation mutation = 0; mutation < INLAY_N_MUTATIONS; mutation++)
    if (inlay_agenda_applies (commons, mutation)
        && (chosen == INLAY_N_MUTATIONS || agenda->debt[mutation] < agenda->debt[chosen]))
      chosen = mutation;
  /* Dives take a while to show anything, so some islands start with quicker gains. */
  if (chosen == INLAY_MUTATION_DIVE && agenda->spent[INLAY_MUTATION_SQUEEZE] == 0
      && agenda->island % 2 == 1 && inlay_agenda_applies (commons, INLAY_MUTATION_SQUEEZE))
    return INLAY_MUTATION_SQUEEZE;
  return chosen;
}

void
inlay_agenda_charge (InlayAgenda *agenda, const InlayCommons *commons, InlayMutation mutation,
                     double work)
{
  double shares[INLAY_N_MUTATIONS], total = 0;

  for (InlayMutation each = 0; each < INLAY_N_MUTATIONS; each++)
    total += shares[each] = share_of (commons, each);
  for (InlayMutation each = 0; each < INLAY_N_MUTATIONS; each++)
    if (shares[each] > 0)
      agenda->debt[each] += work * ((each == mutation) - shares[each] / total);
    else
      agenda->debt[each] = 0;
  agenda->spent[mutation] += work;
}

double
inlay_agenda_effort (const InlayAgenda *agenda, const InlayCommons *commons, InlayMutation mutation)
{
  const InlayPackProblem *problem = commons->problem;
  /* Many copies of a type make a job no harder. */
  double size = MIN (problem->n_pieces, 8.0 * problem->n_types) + 20;
  double growth = mutation == INLAY_MUTATION_DIVE ? DIVE_GROWTH : ANNEALING_GROWTH;

  return MIN (sqrt (1 + agenda->spent[mutation] / (size * growth)), MAX_EFFORT);
}

static const InlayPattern *
find_offcut (const InlayScheme *scheme)
{
  const InlayPattern *found = NULL;

  for (guint i = 0; i < scheme->len; i++)
    if (inlay_scheme_sheet (scheme, i)->offcut > (found != NULL ? found->offcut : 0))
      found = inlay_scheme_sheet (scheme, i);
  return found;
}

InlaySelection
inlay_agenda_select (const InlayAgenda *agenda, const InlayCommons *commons, InlayMutation mutation,
                     const InlayScheme *parent, InlayRandom *random)
{
  InlaySelection selection = {
    INLAY_EMPTIEST_FIRST, NULL, 0, 1, MAX_SHEETS, MAX_PIECES, G_MAXUINT
  };

  if (commons->is_shared_out && parent->len >= 8 * commons->n_islands)
    {
      selection.lane = agenda->island;
      selection.n_lanes = commons->n_islands;
    }
  if (commons->is_shared_out || inlay_random_chance (random, CHANCE_OF_SMALL_EXCERPT))
    selection.most_pieces = MIN_PIECES + inlay_random_below (random, 2 * MIN_PIECES);
  switch (mutation)
    {
    case INLAY_MUTATION_DIVE:
      selection.most_pieces = selection.most_sheets = G_MAXUINT;
      if (commons->is_shared_out)
        selection.most_types = MAX_TYPES_DIVED_IF_SHARED;
      else if (commons->known->len > 0 && inlay_random_chance (random, CHANCE_OF_PARTIAL_DIVE))
        selection.most_sheets =
            3 + inlay_random_below (random, MIN (parent->len, MAX_SHEETS_REDIVED));
      break;
    case INLAY_MUTATION_CHOOSE:
      selection.most_sheets = 1 + inlay_random_below (random, selection.most_sheets);
      break;
    case INLAY_MUTATION_GATHER:
      if (inlay_random_chance (random, CHANCE_OF_SAME_OFFCUT))
        selection.first = find_offcut (parent);
      break;
    case INLAY_MUTATION_TIDY:
      selection.order = INLAY_ANY_FIRST;
      selection.most_sheets = 1 + inlay_random_below (random, MAX_SHEETS_TIDIED);
      break;
    default:
      break;
    }
  return selection;
}
