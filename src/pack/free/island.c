#include "pack/free/island.h"

#include <math.h>

#include "pack/common/bounds.h"
#include "pack/free/crossover.h"
#include "pack/free/first-solution.h"
#include "pack/free/local-search/local-search.h"
#include "pack/free/local-search/target.h"

/* Work is counted in nanoseconds as measured, and never read from a clock. A job of a few pieces
 * needs less than a whole generation's. */
#define GENERATION_WORK 5000000
#define GENERATION_WORK_PER_PIECE 250000
#define POLL_WORK 300000
#define CONCEPTION_WORK 2000
#define CONCEPTION_WORK_PER_PIECE 40
#define DELIVERY_WORK_PER_PIECE 60
#define COMPLETION_WORK_PER_TYPE 250

/* Children are costly, so a larger population would not turn over. */
#define POPULATION 4

/* A child gets this share of all the work so far, which makes beams wider and walks longer as a run
 * goes on, whatever its limit. The first children get about enough for the narrowest build. */
#define CHILD_SHARE 0.04
#define MIN_CHILD_WORK_PER_PIECE 150
#define MIN_CHILD_WORK_PER_TYPE 450
#define MIN_CHILD_WORK 30000

/* Of a child being built rather than copied, and the share of its work that this takes. */
#define BUILD_CHANCE 0.5
#define BUILD_SHARE 0.65
/* Of a built child inheriting sheets. */
#define INHERIT_CHANCE 0.7

/* Shares of the work. The lesser aims get a little all along, as the run may end at any time. */
#define PLACE_SHARE 0.7
#define GATHER_SHARE 0.12

/* Boldness doubles with each success and halves with each failure. */
#define FIRST_BOLDNESS 0.125
#define MIN_BOLDNESS_AFTER_SUCCESS (1.0 / 64)
#define MAX_BOLDNESS 0.25

struct InlayBreeder
{
  InlayIsland *island;
  const InlayCommons *commons;
  const InlayPackProblem *problem;
  InlayDraft *draft;
  InlayClimber *climber;

  gboolean expecting;
  InlayAim aim;
  InlayIndividual rival; /* the champion when the child was conceived, without its genome */
  gboolean keeps_up;     /* the next child starts from the champion, which has just moved on */

  double boldness[INLAY_N_AIMS];
  guint64 work, spent[INLAY_N_AIMS];
};

gboolean
inlay_commons_bound_met (const InlayCommons *commons, const InlayIndividual *individual)
{
  const InlayLayout *layout = individual->genome;
  gboolean complete = layout->n_items == commons->problem->n_pieces;

  if (commons->problem->job->goal == INLAY_GOAL_FILL)
    return complete || individual->score >= commons->bound - commons->bound * 1e-11;
  return complete
         && inlay_pack_price_meets (individual->rank[INLAY_LAYOUT_PRICE], commons->least_price);
}

InlayBreeder *
inlay_breeder_new (InlayIsland *island)
{
  InlayBreeder *breeder = g_new0 (InlayBreeder, 1);

  breeder->island = island;
  breeder->commons = island->problem;
  breeder->problem = breeder->commons->problem;
  breeder->draft = inlay_draft_new (breeder->problem);
  breeder->climber = inlay_climber_new (breeder->draft, island);
  for (InlayAim aim = 0; aim < INLAY_N_AIMS; aim++)
    breeder->boldness[aim] = FIRST_BOLDNESS;
  return breeder;
}

void
inlay_breeder_free (InlayBreeder *breeder)
{
  inlay_climber_free (breeder->climber);
  inlay_draft_free (breeder->draft);
  g_free (breeder);
}

/* The aim that the population serves. Children for any other start from the champion. */
static InlayAim
chief_aim (const InlayBreeder *breeder)
{
  gboolean complete = breeder->rival.rank[INLAY_LAYOUT_LOSS] == 0;

  return complete && breeder->problem->job->goal != INLAY_GOAL_FILL ? INLAY_AIM_SAVE
                                                                    : INLAY_AIM_PLACE;
}

static InlayAim
choose_aim (const InlayBreeder *breeder)
{
  const guint64 *spent = breeder->spent;

  if (breeder->problem->job->goal != INLAY_GOAL_CHEAPEST_STOCK)
    return chief_aim (breeder);
  if (chief_aim (breeder) == INLAY_AIM_PLACE
      && (double) spent[INLAY_AIM_PLACE] <= PLACE_SHARE * (double) breeder->work)
    return INLAY_AIM_PLACE;
  if ((double) spent[INLAY_AIM_GATHER]
          < GATHER_SHARE * (double) (spent[INLAY_AIM_GATHER] + spent[INLAY_AIM_SAVE])
      || inlay_commons_bound_met (breeder->commons, &breeder->island->champion))
    return INLAY_AIM_GATHER;
  return INLAY_AIM_SAVE;
}

static const InlayLayout *
pick_parent (InlayIsland *island)
{
  guint n_members = island->members->len;
  const InlayIndividual *a =
      inlay_island_member (island, inlay_random_below (&island->random, n_members));
  const InlayIndividual *b =
      inlay_island_member (island, inlay_random_below (&island->random, n_members));

  return (inlay_individual_compare (a, b) < 0 ? a : b)->genome;
}

/* Empties the draft for building, but for the sheets that it inherits, and returns its taste. */
static InlayTaste
recombine (InlayBreeder *breeder, const InlayLayout *mother)
{
  InlayIsland *island = breeder->island;
  InlayRandom *random = &island->random;
  InlayDraft *draft = breeder->draft;
  const InlayLayout *father = breeder->commons->crosses ? pick_parent (island) : NULL;
  InlayTaste taste =
      father != NULL ? inlay_taste_cross (&mother->taste, &father->taste, random) : mother->taste;

  for (guint sheet = 0; sheet < draft->n_sheets; sheet++)
    inlay_draft_empty (draft, sheet);
  if (breeder->aim != INLAY_AIM_GATHER && inlay_random_chance (random, INHERIT_CHANCE))
    {
      /* Mostly many, but never all. */
      guint n_sheets = (guint) (draft->n_sheets * sqrt (inlay_random_unit (random)));

      inlay_draft_inherit (draft, mother, father, n_sheets, random);
    }
  if (island->members->len < POPULATION)
    return inlay_taste_random (random);
  inlay_taste_mutate (&taste, random);
  return taste;
}

static void
start_climb (InlayBreeder *breeder, const InlayLayout *mother)
{
  InlayRandom *random = &breeder->island->random;
  double least = MIN_CHILD_WORK + (double) MIN_CHILD_WORK_PER_PIECE * breeder->problem->n_pieces
                 + (double) MIN_CHILD_WORK_PER_TYPE * breeder->problem->n_types;
  double work = MAX (least, CHILD_SHARE * (double) breeder->work);
  /* Building anew for a larger offcut would mostly lose what the other sheets have gained. */
  double build_chance =
      breeder->aim == INLAY_AIM_GATHER ? BUILD_CHANCE / breeder->draft->n_sheets : BUILD_CHANCE;
  InlayClimb climb = { .taste = mother->taste, .insists = TRUE, .walk_work = (guint64) work };

  /* When sheets run out, it is not known whether all pieces can fit. */
  if (breeder->aim == INLAY_AIM_PLACE)
    climb.insists =
        breeder->problem->job->goal != INLAY_GOAL_FILL && inlay_random_chance (random, 0.5);
  if (inlay_random_chance (random, build_chance))
    {
      climb.taste = recombine (breeder, mother);
      climb.build_work = (guint64) (work * BUILD_SHARE);
      climb.walk_work -= climb.build_work;
    }
  inlay_climber_start (breeder->climber, &climb);
}

/* Whether the champion has gained more than a larger offcut since the child was conceived. */
static gboolean
is_rival_outdated (const InlayBreeder *breeder)
{
  const InlayIndividual *champion = &breeder->island->champion;

  return champion->score != breeder->rival.score
         || (breeder->problem->job->goal == INLAY_GOAL_CHEAPEST_STOCK
             && champion->rank[INLAY_LAYOUT_PRICE] != breeder->rival.rank[INLAY_LAYOUT_PRICE]);
}

static void
conceive (InlayBreeder *breeder)
{
  InlayIsland *island = breeder->island;
  const InlayLayout *mother = island->champion.genome;
  InlayAim aim;

  breeder->keeps_up |= is_rival_outdated (breeder);
  breeder->rival = island->champion;
  breeder->rival.genome = NULL;
  aim = breeder->aim = choose_aim (breeder);
  if (aim == chief_aim (breeder))
    {
      if (!breeder->keeps_up)
        mother = pick_parent (island);
      breeder->keeps_up = FALSE;
    }

  inlay_draft_load (breeder->draft, mother);
  /* The lesser aims make do without the pieces that the champion leaves out. */
  if (aim != chief_aim (breeder))
    inlay_draft_forget_pool (breeder->draft);
  breeder->work +=
      CONCEPTION_WORK + (guint64) CONCEPTION_WORK_PER_PIECE * breeder->problem->n_pieces;
  breeder->expecting =
      inlay_aim_take (aim, breeder->draft, &breeder->rival, breeder->commons->least_price,
                      breeder->boldness[aim], &island->random);
  if (breeder->expecting)
    start_climb (breeder, mother);
  else
    breeder->boldness[aim] /= 2;
}

/* Takes over the child's genome. */
static void
admit (InlayIsland *island, InlayIndividual child)
{
  guint worst = inlay_island_worst (island);

  if (island->members->len < POPULATION)
    inlay_island_add (island, child);
  else if (inlay_individual_compare (&child, inlay_island_member (island, worst)) <= 0)
    inlay_island_replace (island, worst, child);
  else
    g_free (child.genome);
}

/* Gives the pieces that are left over more sheets or more roll. It frees `partial`. */
static InlayLayout *
complete (InlayBreeder *breeder, InlayLayout *partial)
{
  InlayLayout *layout = inlay_first_layout (breeder->problem, partial);

  breeder->work += (guint64) COMPLETION_WORK_PER_TYPE * breeder->problem->n_types;
  layout->taste = partial->taste;
  g_free (partial);
  return layout;
}

static void
deliver (InlayBreeder *breeder)
{
  gboolean reached = breeder->draft->n_pool == 0, joins = breeder->aim == chief_aim (breeder);
  gboolean saves = joins && breeder->aim == INLAY_AIM_SAVE;
  double worth, *boldness = &breeder->boldness[breeder->aim];
  InlayLayout *layout = inlay_climber_finish (breeder->climber, &worth, &breeder->work);
  InlayIndividual child =
      inlay_layout_rate (breeder->problem, saves && !reached ? complete (breeder, layout) : layout);

  breeder->expecting = FALSE;
  breeder->work += (guint64) DELIVERY_WORK_PER_PIECE * breeder->problem->n_pieces;
  *boldness =
      reached ? CLAMP (*boldness * 2, MIN_BOLDNESS_AFTER_SUCCESS, MAX_BOLDNESS) : *boldness / 2;
  inlay_island_offer (breeder->island, &child);

  /* Those that fell short of the same rival are ranked by how near they came. */
  if (saves && !reached)
    {
      /* It can be cheaper only by leaving pieces out. */
      child.score = MAX (child.score, breeder->island->champion.score);
      memcpy (child.rank, breeder->rival.rank, sizeof child.rank);
      child.rank[INLAY_LAYOUT_OFFCUT] = -worth;
    }
  else if (saves)
    child.rank[INLAY_LAYOUT_OFFCUT] = 0;
  if (joins)
    admit (breeder->island, child);
  else
    g_free (child.genome);
}

void
inlay_breeder_run (InlayBreeder *breeder)
{
  InlayIsland *island = breeder->island;
  guint64 end =
      breeder->work
      + MIN (GENERATION_WORK, (guint64) GENERATION_WORK_PER_PIECE * breeder->problem->n_pieces);

  /* A child that was to beat an outdated score is given up. */
  if (inlay_island_offer (island, &breeder->commons->leader) && breeder->aim != INLAY_AIM_PLACE
      && is_rival_outdated (breeder))
    breeder->expecting = FALSE;
  while (breeder->work < end && !inlay_stop_reached (island->stop))
    {
      guint64 before = breeder->work;

      if (!breeder->expecting)
        conceive (breeder);
      else if (inlay_climber_advance (breeder->climber, &breeder->work,
                                      MIN (end, before + POLL_WORK)))
        deliver (breeder);
      breeder->spent[breeder->aim] += breeder->work - before;
    }
}
