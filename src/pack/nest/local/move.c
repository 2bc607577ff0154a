#include "pack/nest/local/move.h"

#include "pack/nest/local/descent.h"

/* A move samples around this many places near the piece, and this many anywhere. Twice as many
 * gained nothing in the same time. */
#define N_NEAR_PLACES 3
#define N_FAR_PLACES 8
/* The best few places are sampled again, over this share of the first spread. */
#define MAX_KEPT 3
#define SECOND_SPREAD 0.35
/* A descent starts from a sample only if its loss is below this many times the best so far. A rough
 * estimate may be as many times higher again. */
#define MAX_LOSS_RATIO 3
/* Once pieces may tilt, this share of the places tries any angle. Each new angle costs polygons. */
#define TILT_RATE 0.15
/* These steps of the descents are shares of the piece's short side. The first is about the distance
 * between samples. */
#define FIRST_STEP 0.1
#define COARSE_STEP 0.02
#define FINE_STEP 0.001
/* A piece that is placed without overlap tries this many touching positions. */
#define N_TOUCHING_SAMPLES 250
/* Half of those touch one of the latest pieces, which are where the free room is. */
#define N_LATEST 24
/* A placed piece prefers the left this many times as much as the bottom. */
#define LEFT_PREFERENCE 10

guint
inlay_nest_random_pose (const InlayNestType *type, InlayRandom *random)
{
  return type->first_pose + inlay_random_below (random, type->n_main_poses);
}

static guint
sample_pose (const InlayNestDraft *draft, const InlayNestType *type, InlayRandom *random)
{
  if (draft->evaluator->tilts && type->n_poses > type->n_main_poses
      && inlay_random_chance (random, TILT_RATE))
    return type->first_pose + inlay_random_below (random, type->n_poses);
  return inlay_nest_random_pose (type, random);
}

static inline const InlayNestPose *
pose_of (const InlayNestDraft *draft, const InlayNestCandidate *candidate)
{
  return inlay_nest_pose (draft->evaluator->problem, candidate->spot.pose);
}

static InlayPoint
spread_of (const InlayNestDraft *draft, const InlayNestCandidate *candidate, double share)
{
  InlayPoint size = pose_of (draft, candidate)->size;

  return (InlayPoint){ share * size.x, share * size.y };
}

/* Samples around a place, and keeps the result if it is among the best, which are sorted. */
static void
consider (InlayNestDraft *draft, InlayNestCandidate *best, InlayNestCandidate place, double spread)
{
  guint at = MAX_KEPT - 1;

  if (!inlay_nest_pose_fits (pose_of (draft, &place), &draft->sheets[place.sheet].room))
    return;
  inlay_nest_sample_around (draft, &place, spread_of (draft, &place, spread));
  if (place.loss >= best[at].loss)
    return;
  for (; at > 0 && best[at - 1].loss > place.loss; at--)
    best[at] = best[at - 1];
  best[at] = place;
}

static InlayNestCandidate
sample_near (const InlayNestDraft *draft, const InlayNestCandidate *start, InlayRandom *random)
{
  const InlayNestPose *old = pose_of (draft, start), *pose;
  const InlayNestType *type = &draft->evaluator->problem->types[old->type];
  InlayNestCandidate sample = *start;

  if (type->n_poses > 0)
    sample.spot.pose = sample_pose (draft, type, random);
  pose = pose_of (draft, &sample);
  sample.spot.at.x += (0.25 + inlay_random_unit (random) / 2) * old->size.x - pose->size.x / 2;
  sample.spot.at.y += (0.25 + inlay_random_unit (random) / 2) * old->size.y - pose->size.y / 2;
  return sample;
}

static InlayNestCandidate
sample_far (const InlayNestDraft *draft, const InlayNestType *type, InlayRandom *random)
{
  InlayNestCandidate sample = { .spot.pose = sample_pose (draft, type, random),
                                .sheet = inlay_random_below (random, draft->n_sheets) };
  const InlayBounds *room = &draft->sheets[sample.sheet].room;
  InlayPoint size = pose_of (draft, &sample)->size;

  sample.spot.at.x =
      room->low.x + inlay_random_unit (random) * (room->high.x - room->low.x - size.x);
  sample.spot.at.y =
      room->low.y + inlay_random_unit (random) * (room->high.y - room->low.y - size.y);
  return sample;
}

/* Returns the piece turned in place to the next angle on one side. */
static InlayNestCandidate
sample_tilted (const InlayNestDraft *draft, const InlayNestCandidate *start, guint side)
{
  const InlayNestPose *old = pose_of (draft, start);
  InlayNestCandidate sample = *start;

  sample.spot.pose = old->adjacent[side];
  sample.spot.at.x += old->origin.x - pose_of (draft, &sample)->origin.x;
  sample.spot.at.y += old->origin.y - pose_of (draft, &sample)->origin.y;
  return sample;
}

/* Replaces `winner` by a better place elsewhere, if sampling finds one. */
static void
look_elsewhere (InlayNestDraft *draft, InlayNestCandidate *winner, InlayRandom *random)
{
  const InlayNestType *type = inlay_nest_pose_type (draft->evaluator->problem, winner->spot.pose);
  InlayNestCandidate best[MAX_KEPT];

  for (guint i = 0; i < MAX_KEPT; i++)
    best[i] = (InlayNestCandidate){ .loss = INFINITY };
  for (guint i = 0; i < N_NEAR_PLACES; i++)
    consider (draft, best, sample_near (draft, winner, random), 1);
  for (guint i = 0; i < N_FAR_PLACES && type->n_poses > 0; i++)
    consider (draft, best, sample_far (draft, type, random), 1);
  for (guint i = 0; i < 2 && draft->evaluator->tilts && pose_of (draft, winner)->has_adjacent; i++)
    consider (draft, best, sample_tilted (draft, winner, i), SECOND_SPREAD);
  for (guint i = 0; i < MAX_KEPT && winner->loss > 0 && isfinite (best[i].loss); i++)
    {
      double limit = MAX_LOSS_RATIO * winner->loss;

      if (best[i].loss > MAX_LOSS_RATIO * limit)
        break;
      inlay_nest_sample_around (draft, &best[i], spread_of (draft, &best[i], SECOND_SPREAD));
      best[i].loss = inlay_nest_draft_loss (draft, best[i].sheet, &best[i].spot, limit);
      if (best[i].loss >= limit)
        continue;
      inlay_nest_descend (draft, &best[i], FIRST_STEP, COARSE_STEP, random);
      if (best[i].loss < winner->loss)
        *winner = best[i];
    }
}

void
inlay_nest_move (InlayNestDraft *draft, guint item, InlayRandom *random)
{
  InlayNestCandidate winner = { draft->items[item].spot, draft->items[item].sheet };

  inlay_nest_draft_lift (draft, item);
  winner.loss = inlay_nest_draft_loss (draft, winner.sheet, &winner.spot, INFINITY);
  inlay_nest_descend (draft, &winner, FIRST_STEP, COARSE_STEP, random);
  if (winner.loss > 0)
    look_elsewhere (draft, &winner, random);
  inlay_nest_descend (draft, &winner, COARSE_STEP / 2, FINE_STEP, random);
  inlay_nest_jump_to_contact (draft, &winner);
  inlay_nest_draft_put (draft, item, winner.sheet, winner.spot);
}

gboolean
inlay_nest_insert (InlayNestDraft *draft, guint sheet, guint type, InlayRandom *random)
{
  const InlayNestType *of = &draft->evaluator->problem->types[type];
  InlayNestSpot spot;

  if (of->n_poses == 0)
    return FALSE;
  spot = sample_far (draft, of, random).spot;
  if (!inlay_nest_draft_add (draft, sheet, spot))
    return FALSE;
  inlay_nest_move (draft, draft->n_items - 1, random);
  return TRUE;
}

/* Takes the spot if it is free and further to the left than the best, and says whether it did. */
static gboolean
try_free (InlayNestDraft *draft, InlayNestCandidate *best, InlayNestSpot spot)
{
  const InlayNestPose *pose = inlay_nest_pose (draft->evaluator->problem, spot.pose);
  const InlayBounds *room = &draft->sheets[best->sheet].room;
  double rating;

  draft->evaluator->work += 20;
  if (!inlay_nest_pose_fits (pose, room))
    return FALSE;
  spot.at = inlay_nest_pose_clamp (pose, room, spot.at);
  rating = LEFT_PREFERENCE * (spot.at.x + 0.75 * pose->size.x) + spot.at.y + 0.75 * pose->size.y;
  if (!(rating < best->loss) || !inlay_nest_draft_is_free (draft, best->sheet, &spot))
    return FALSE;
  best->spot = spot;
  best->loss = rating;
  return TRUE;
}

/* Slides a free piece to the left and down, and around what is in its way. */
static void
slide (InlayNestDraft *draft, InlayNestCandidate *best)
{
  static const InlayPoint directions[] = {
    { -1, 0 }, { 0, -1 }, { -0.7, -0.7 }, { -0.7, 0.7 }, { -0.25, 1 },
  };
  double side = pose_of (draft, best)->short_side;

  for (double step = side / 2; step > FINE_STEP * side;)
    {
      gboolean gained = FALSE;

      for (guint i = 0; i < G_N_ELEMENTS (directions) && !gained; i++)
        {
          InlayNestSpot spot = best->spot;

          spot.at.x += step * directions[i].x;
          spot.at.y += step * directions[i].y;
          gained = try_free (draft, best, spot);
        }
      step *= gained ? 1.5 : 0.5;
    }
}

gboolean
inlay_nest_place (InlayNestDraft *draft, guint sheet, guint type, InlayRandom *random)
{
  InlayNestEvaluator *evaluator = draft->evaluator;
  const InlayNestType *of = &evaluator->problem->types[type];
  const InlayNestOpenSheet *open = &draft->sheets[sheet];
  gboolean has_border = evaluator->problem->rows[open->row].has_border;
  InlayNestCandidate best = { .sheet = sheet, .loss = INFINITY };
  InlayNestSpot spot;
  double end = open->room.low.x;

  if (!inlay_nest_fit_alone (evaluator, open->row, type, &spot))
    return FALSE;
  try_free (draft, &best, spot);
  for (guint i = 0; i < draft->n_items; i++)
    end = MAX (end, draft->items[i].spot.at.x + evaluator->problem->kerf
                        + inlay_nest_pose (evaluator->problem, draft->items[i].spot.pose)->size.x);
  evaluator->work += 2 * draft->n_items;
  for (guint i = 0; i < N_TOUCHING_SAMPLES; i++)
    {
      guint choice = (guint) inlay_random_bits (random);
      guint n_choices = i % 2 == 0 ? draft->n_items : MIN (draft->n_items, N_LATEST);

      spot.pose = inlay_nest_random_pose (of, random);
      if (has_border && i % 4 == 3)
        spot.at = inlay_nest_border_touching (evaluator, open->row, spot.pose, choice);
      else if (n_choices == 0 || i < 16)
        spot.at = (InlayPoint){ i % 4 < 2 ? open->room.low.x : end,
                                i % 2 == 0 ? open->room.low.y : open->room.high.y };
      else
        spot.at = inlay_nest_touching (
            evaluator,
            &draft->items[draft->n_items - 1 - inlay_random_below (random, n_choices)].spot,
            spot.pose, choice);
      if (try_free (draft, &best, spot))
        slide (draft, &best);
    }
  return isfinite (best.loss) && inlay_nest_draft_add (draft, sheet, best.spot);
}
