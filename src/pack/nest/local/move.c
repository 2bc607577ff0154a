#include "pack/nest/local/move.h"

#include "pack/nest/local/descent.h"
#include "pack/nest/local/swap.h"

/* A move draws the maps of up to this many poses, and takes this many places from each. */
#define MAX_MAPPED_POSES 2
#define MAX_PLACES_OF_POSE 3
/* The best few of those places get a descent. */
#define MAX_KEPT 4
/* The map of a large sheet lies around the piece this often, and otherwise anywhere. */
#define NEARBY_RATE 0.3
/* A map tells losses apart up to that of an overlap this many times as deep as the piece is large.
 * With much less, large pieces never find another place. */
#define MAX_MAPPED_DEPTH 1.3
/* Once pieces may tilt, this share of the moves also maps any angle. Each new one costs polygons.
 */
#define TILT_RATE 0.5
static inline const InlayNestPose *
pose_of (const InlayNestDraft *draft, const InlayNestCandidate *candidate)
{
  return inlay_nest_pose (draft->evaluator->problem, candidate->spot.pose);
}

static InlayPoint
random_point (const InlayBounds *room, InlayRandom *random)
{
  double x = room->low.x + inlay_random_unit (random) * (room->high.x - room->low.x);

  return (InlayPoint){ x, room->low.y + inlay_random_unit (random) * (room->high.y - room->low.y) };
}

/* Starts the draft's map on a sheet, with the obstacles and weights of the lifted piece. */
static void
start_map (InlayNestDraft *draft, guint sheet, const InlayNestCandidate *own, InlayRandom *random)
{
  const InlayNestProblem *problem = draft->evaluator->problem;
  const InlayNestOpenSheet *open = &draft->sheets[sheet];
  const InlayNestPose *b = pose_of (draft, own);
  double max_loss =
      MAX_MAPPED_DEPTH * sqrt (problem->types[b->type].bulk) * b->weight * problem->piece_weight;
  InlayPoint centre =
      sheet == own->sheet && inlay_random_chance (random, NEARBY_RATE)
          ? (InlayPoint){ own->spot.at.x + b->origin.x, own->spot.at.y + b->origin.y }
          : random_point (&open->room, random);
  InlayBounds area =
      inlay_nest_map_start (draft->map, &open->room, centre, MIN (own->loss, max_loss), random);
  /* No pose of the piece reaches further from its origin than this. */
  double radius = (b->size.x + b->size.y) * G_SQRT2 / 2;
  guint n_near =
      inlay_nest_draft_find_near (draft, sheet,
                                  &(InlayBounds){ { area.low.x - radius, area.low.y - radius },
                                                  { area.high.x + radius, area.high.y + radius } });

  for (guint i = 0; i < n_near; i++)
    {
      const InlayNestSpot *fixed = &draft->items[draft->near[i]].spot;
      const InlayNestPose *a = inlay_nest_pose (problem, fixed->pose);

      inlay_nest_map_add_piece (draft->map, fixed,
                                draft->weights[draft->near[i]] * a->weight * b->weight);
    }
  if (problem->rows[open->row].has_border)
    inlay_nest_map_add_border (draft->map, open->row, inlay_nest_draft_border_factor (draft, b));
}

/* Puts the best places of a pose among the `kept` ones, which are sorted by their rough loss. */
static void
map_pose (InlayNestDraft *draft, guint sheet, guint pose, const InlayNestCandidate *own,
          InlayNestCandidate *kept, InlayRandom *random)
{
  if (!inlay_nest_pose_fits (inlay_nest_pose (draft->evaluator->problem, pose),
                             &draft->sheets[sheet].room))
    return;
  inlay_nest_map_draw (draft->map, pose);
  if (sheet == own->sheet && pose == own->spot.pose)
    inlay_nest_map_exclude (draft->map, own->spot.at);
  for (guint i = 0; i < MAX_PLACES_OF_POSE; i++)
    {
      guint slot = MAX_KEPT - 1;
      InlayPoint at;
      double loss = inlay_nest_map_find_least (draft->map, kept[slot].loss, random, &at);

      if (isinf (loss))
        return;
      inlay_nest_map_exclude (draft->map, at);
      for (; slot > 0 && kept[slot - 1].loss > loss; slot--)
        kept[slot] = kept[slot - 1];
      kept[slot] = (InlayNestCandidate){ { pose, at }, sheet, loss };
    }
}

/* Tries the piece turned in place to the next angle on one side. */
static void
tilt (InlayNestDraft *draft, InlayNestCandidate *winner, guint side)
{
  const InlayNestPose *old = pose_of (draft, winner);
  const InlayNestPose *pose = inlay_nest_pose (draft->evaluator->problem, old->adjacent[side]);
  InlayPoint at = { winner->spot.at.x + old->origin.x - pose->origin.x,
                    winner->spot.at.y + old->origin.y - pose->origin.y };

  inlay_nest_try_spot (draft, winner, winner->sheet, (InlayNestSpot){ old->adjacent[side], at });
}

/* Replaces `winner` by a better place elsewhere, if the maps show one. */
static void
look_elsewhere (InlayNestDraft *draft, InlayNestCandidate *winner, InlayRandom *random)
{
  const InlayNestType *type = inlay_nest_pose_type (draft->evaluator->problem, winner->spot.pose);
  guint n_other_poses = draft->evaluator->tilts ? type->n_poses - type->n_main_poses : 0;
  InlayNestCandidate kept[MAX_KEPT];

  for (guint i = 0; i < MAX_KEPT; i++)
    kept[i] = (InlayNestCandidate){ .loss = INFINITY };
  for (guint sheet = 0; sheet < draft->n_sheets && type->n_poses > 0; sheet++)
    {
      guint first = inlay_random_below (random, type->n_main_poses);

      start_map (draft, sheet, winner, random);
      for (guint i = 0; i < MIN (type->n_main_poses, MAX_MAPPED_POSES); i++)
        map_pose (draft, sheet, type->first_pose + (first + i) % type->n_main_poses, winner, kept,
                  random);
      if (n_other_poses > 0 && inlay_random_chance (random, TILT_RATE))
        map_pose (draft, sheet,
                  type->first_pose + type->n_main_poses
                      + inlay_random_below (random, n_other_poses),
                  winner, kept, random);
    }
  for (guint i = 0; i < MAX_KEPT && kept[i].loss < winner->loss; i++)
    inlay_nest_try_spot (draft, winner, kept[i].sheet, kept[i].spot);
}

void
inlay_nest_move (InlayNestDraft *draft, guint item, InlayRandom *random)
{
  InlayNestCandidate winner = { draft->items[item].spot, draft->items[item].sheet, INFINITY };

  inlay_nest_draft_lift (draft, item);
  inlay_nest_try_spot (draft, &winner, winner.sheet, winner.spot);
  if (winner.loss > 0 && draft->evaluator->tilts && pose_of (draft, &winner)->has_adjacent)
    tilt (draft, &winner, inlay_random_below (random, 2));
  if (winner.loss > 0)
    look_elsewhere (draft, &winner, random);
  if (winner.loss == 0 || !inlay_nest_swap (draft, item, winner.loss, random))
    inlay_nest_draft_put (draft, item, winner.sheet, winner.spot);
}

gboolean
inlay_nest_insert (InlayNestDraft *draft, guint sheet, guint type, InlayRandom *random)
{
  const InlayNestType *of = &draft->evaluator->problem->types[type];
  InlayNestSpot spot;

  if (of->n_poses == 0)
    return FALSE;
  spot.pose = inlay_nest_random_pose (of, random);
  spot.at = random_point (&draft->sheets[sheet].room, random);
  if (!inlay_nest_draft_add (draft, sheet, spot))
    return FALSE;
  inlay_nest_move (draft, draft->n_items - 1, random);
  return TRUE;
}
