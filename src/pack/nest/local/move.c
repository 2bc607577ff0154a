#include "pack/nest/local/move.h"

/* These numbers of samples and descents are those of Gardeyn and others. */
#define N_NEAR_SAMPLES 25
#define N_FAR_SAMPLES 50
#define N_DESCENTS 3
/* The steps of the descents, as shares of the piece's short side. */
#define FIRST_STEP 0.25
#define COARSE_STEP 0.02
#define FINE_STEP 0.001
/* A descent's step grows after a gain and halves after a miss. */
#define STEP_GROWTH 1.1
/* A descent ends with this many jumps to exact contact, which is how exact fits are found. */
#define MAX_JUMPS 3
/* A piece that is placed without overlap tries this many touching positions. */
#define N_TOUCHING_SAMPLES 250
/* Half of those touch one of the latest pieces, which are where the free room is. */
#define N_LATEST 24
/* A placed piece prefers the left this many times as much as the bottom. */
#define LEFT_PREFERENCE 10

typedef struct
{
  InlayNestSpot spot;
  guint sheet;
  double loss;
} Candidate;

guint
inlay_nest_random_pose (const InlayNestType *type, InlayRandom *random)
{
  gboolean any = type->n_poses > type->n_main_poses && inlay_random_chance (random, 0.25);

  return type->first_pose + inlay_random_below (random, any ? type->n_poses : type->n_main_poses);
}

static inline const InlayNestPose *
pose_of (const InlayNestDraft *draft, const Candidate *candidate)
{
  return inlay_nest_pose (draft->gauge->problem, candidate->spot.pose);
}

/* Shifts the candidate if that lowers its loss, and says whether it did. */
static inline gboolean
try_shift (InlayNestDraft *draft, Candidate *candidate, double x, double y)
{
  InlayNestSpot spot = candidate->spot;
  double loss;

  spot.at =
      inlay_nest_pose_clamp (pose_of (draft, candidate), &draft->sheets[candidate->sheet].room,
                             (InlayPoint){ spot.at.x + x, spot.at.y + y });
  if (spot.at.x == candidate->spot.at.x && spot.at.y == candidate->spot.at.y)
    return FALSE;
  loss = inlay_nest_draft_loss (draft, candidate->sheet, &spot, candidate->loss);
  if (loss >= candidate->loss)
    return FALSE;
  candidate->spot = spot;
  candidate->loss = loss;
  return TRUE;
}

/* Searches along the axes and the diagonals with shrinking steps. */
static void
descend (InlayNestDraft *draft, Candidate *candidate, double first, double last,
         InlayRandom *random)
{
  double side = pose_of (draft, candidate)->short_side;
  double step_x = first * side, step_y = first * side;

  while (candidate->loss > 0 && MAX (step_x, step_y) > last * side)
    {
      guint direction = inlay_random_below (random, 8), axis = direction / 2;
      double sign = direction % 2 == 0 ? 1 : -1;
      double x = axis == 1 ? 0 : sign, y = axis == 0 ? 0 : axis == 3 ? -sign : sign;
      gboolean gained = try_shift (draft, candidate, x * step_x, y * step_y);

      if (!gained)
        {
          x = -x;
          y = -y;
          gained = try_shift (draft, candidate, x * step_x, y * step_y);
        }
      while (gained && candidate->loss > 0)
        {
          step_x *= x != 0 ? STEP_GROWTH : 1;
          step_y *= y != 0 ? STEP_GROWTH : 1;
          gained = try_shift (draft, candidate, x * step_x, y * step_y);
        }
      step_x *= axis == 0 ? 0.5 : axis == 1 ? 1 : G_SQRT2 / 2;
      step_y *= axis == 1 ? 0.5 : axis == 0 ? 1 : G_SQRT2 / 2;
    }
}

static void
jump_to_contact (InlayNestDraft *draft, Candidate *candidate)
{
  for (guint i = 0; i < MAX_JUMPS && candidate->loss > 0; i++)
    {
      InlayPoint way = inlay_nest_draft_way_out (draft, candidate->sheet, &candidate->spot);

      if (!try_shift (draft, candidate, way.x, way.y))
        return;
    }
}

static gboolean
are_alike (const InlayNestDraft *draft, const Candidate *a, const Candidate *b)
{
  double reach = 0.1 * pose_of (draft, a)->short_side;

  return a->sheet == b->sheet && a->spot.pose == b->spot.pose
         && fabs (a->spot.at.x - b->spot.at.x) < reach
         && fabs (a->spot.at.y - b->spot.at.y) < reach;
}

/* Keeps the sample if it is among the best, which are sorted and unlike each other. */
static void
consider (InlayNestDraft *draft, Candidate *best, Candidate sample)
{
  const InlayBounds *room = &draft->sheets[sample.sheet].room;
  guint at = N_DESCENTS - 1;

  if (!inlay_nest_pose_fits (pose_of (draft, &sample), room))
    return;
  sample.spot.at = inlay_nest_pose_clamp (pose_of (draft, &sample), room, sample.spot.at);
  sample.loss = inlay_nest_draft_sample_loss (draft, sample.sheet, &sample.spot, best[at].loss);
  if (sample.loss >= best[at].loss)
    return;
  for (guint i = 0; i < N_DESCENTS - 1; i++)
    if (isfinite (best[i].loss) && are_alike (draft, &best[i], &sample))
      at = i;
  if (sample.loss >= best[at].loss)
    return;
  for (; at > 0 && best[at - 1].loss > sample.loss; at--)
    best[at] = best[at - 1];
  best[at] = sample;
}

static Candidate
sample_near (const InlayNestDraft *draft, const Candidate *start, InlayRandom *random)
{
  const InlayNestPose *old = pose_of (draft, start), *pose;
  const InlayNestType *type = &draft->gauge->problem->types[old->type];
  Candidate sample = *start;

  if (type->n_poses > 0)
    sample.spot.pose = inlay_nest_random_pose (type, random);
  pose = pose_of (draft, &sample);
  sample.spot.at.x += inlay_random_unit (random) * old->size.x - pose->size.x / 2;
  sample.spot.at.y += inlay_random_unit (random) * old->size.y - pose->size.y / 2;
  return sample;
}

static Candidate
sample_far (const InlayNestDraft *draft, const InlayNestType *type, InlayRandom *random)
{
  Candidate sample = { .spot.pose = inlay_nest_random_pose (type, random),
                       .sheet = inlay_random_below (random, draft->n_sheets) };
  const InlayBounds *room = &draft->sheets[sample.sheet].room;
  InlayPoint size = pose_of (draft, &sample)->size;

  sample.spot.at.x =
      room->low.x + inlay_random_unit (random) * (room->high.x - room->low.x - size.x);
  sample.spot.at.y =
      room->low.y + inlay_random_unit (random) * (room->high.y - room->low.y - size.y);
  return sample;
}

void
inlay_nest_move (InlayNestDraft *draft, guint item, InlayRandom *random)
{
  Candidate start = { draft->items[item].spot, draft->items[item].sheet };
  const InlayNestType *type = inlay_nest_pose_type (draft->gauge->problem, start.spot.pose);
  Candidate best[N_DESCENTS], *winner = best;

  inlay_nest_draft_lift (draft, item);
  for (guint i = 0; i < N_DESCENTS; i++)
    {
      best[i] = start;
      best[i].loss = INFINITY;
    }
  consider (draft, best, start);
  for (guint i = 0; i < N_NEAR_SAMPLES && best->loss > 0; i++)
    consider (draft, best, sample_near (draft, &start, random));
  for (guint i = 0; i < N_FAR_SAMPLES && best->loss > 0 && type->n_poses > 0; i++)
    consider (draft, best, sample_far (draft, type, random));
  for (guint i = 0; i < N_DESCENTS && winner->loss > 0 && isfinite (best[i].loss); i++)
    {
      descend (draft, &best[i], FIRST_STEP, COARSE_STEP, random);
      if (best[i].loss < winner->loss)
        winner = &best[i];
    }
  descend (draft, winner, COARSE_STEP / 2, FINE_STEP, random);
  jump_to_contact (draft, winner);
  inlay_nest_draft_put (draft, item, winner->sheet, winner->spot);
}

gboolean
inlay_nest_insert (InlayNestDraft *draft, guint sheet, guint type, InlayRandom *random)
{
  const InlayNestType *of = &draft->gauge->problem->types[type];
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
try_free (InlayNestDraft *draft, Candidate *best, InlayNestSpot spot)
{
  const InlayNestPose *pose = inlay_nest_pose (draft->gauge->problem, spot.pose);
  const InlayBounds *room = &draft->sheets[best->sheet].room;
  double rating;

  draft->gauge->work += 20;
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
slide (InlayNestDraft *draft, Candidate *best)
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
  InlayNestGauge *gauge = draft->gauge;
  const InlayNestType *of = &gauge->problem->types[type];
  const InlayNestOpenSheet *open = &draft->sheets[sheet];
  gboolean has_border = gauge->problem->rows[open->row].has_border;
  Candidate best = { .sheet = sheet, .loss = INFINITY };
  InlayNestSpot spot;
  double end = open->room.low.x;

  if (!inlay_nest_fit_alone (gauge, open->row, type, &spot))
    return FALSE;
  try_free (draft, &best, spot);
  for (guint i = 0; i < draft->n_items; i++)
    end = MAX (end, draft->items[i].spot.at.x + gauge->problem->kerf
                        + inlay_nest_pose (gauge->problem, draft->items[i].spot.pose)->size.x);
  gauge->work += 2 * draft->n_items;
  for (guint i = 0; i < N_TOUCHING_SAMPLES; i++)
    {
      guint choice = (guint) inlay_random_bits (random);
      guint n_choices = i % 2 == 0 ? draft->n_items : MIN (draft->n_items, N_LATEST);

      spot.pose = inlay_nest_random_pose (of, random);
      if (has_border && i % 4 == 3)
        spot.at = inlay_nest_border_touching (gauge, open->row, spot.pose, choice);
      else if (n_choices == 0 || i < 16)
        spot.at = (InlayPoint){ i % 4 < 2 ? open->room.low.x : end,
                                i % 2 == 0 ? open->room.low.y : open->room.high.y };
      else
        spot.at = inlay_nest_touching (
            gauge, &draft->items[draft->n_items - 1 - inlay_random_below (random, n_choices)].spot,
            spot.pose, choice);
      if (try_free (draft, &best, spot))
        slide (draft, &best);
    }
  return isfinite (best.loss) && inlay_nest_draft_add (draft, sheet, best.spot);
}
