#include "pack/nest/construct/place.h"

#include "pack/nest/local/descent.h"

/* A piece slides in steps down to this share of its short side. */
#define FINE_STEP 0.001
/* A piece tries this many touching positions. */
#define N_TOUCHING_SAMPLES 250
/* Half of those touch one of the latest pieces, which are where the free room is. */
#define N_LATEST 24
/* A piece prefers the left this many times as much as the bottom. */
#define LEFT_PREFERENCE 10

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
  double side = inlay_nest_pose (draft->evaluator->problem, best->spot.pose)->short_side;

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
