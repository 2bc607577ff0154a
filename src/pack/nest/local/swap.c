#include "pack/nest/local/swap.h"

#include "pack/nest/local/descent.h"

/* A piece tries one partner, and one more for each so many types, up to a limit. */
#define TYPES_FOR_PARTNER 16
#define MAX_PARTNERS 5
/* So many random items are looked at for each partner that is wanted. */
#define DRAWS_FOR_PARTNER 8
/* The short and the long sides of a partner's box differ from the piece's by at most this share of
 * their sum. */
#define MAX_MISMATCH 0.4
/* A partner may have this many times the piece's bulk. A larger one would seldom fit its place. */
#define MAX_BULK_RATIO 1.4
/* Each piece tries up to this many of the poses whose boxes are most like the one that it replaces.
 */
#define MAX_TRIED_POSES 2

static inline double
mismatch (InlayPoint a, InlayPoint b)
{
  return fabs (a.x - b.x) + fabs (a.y - b.y);
}

static gboolean
is_partner (const InlayNestProblem *problem, const InlayNestPose *own, const InlayNestPose *other)
{
  double least = MIN (mismatch (own->size, other->size),
                      mismatch (own->size, (InlayPoint){ other->size.y, other->size.x }));

  return (least < MAX_MISMATCH * (own->size.x + own->size.y)) & (other->type != own->type)
         & (problem->types[other->type].bulk < MAX_BULK_RATIO * problem->types[own->type].bulk);
}

/* Returns the best place of one item's piece where the other item was, if its loss is below
 * `limit`. Otherwise the result has `limit` as its loss. */
static InlayNestCandidate
take_place (InlayNestDraft *draft, const InlayNestItem *item, const InlayNestItem *other,
            double limit, InlayRandom *random)
{
  const InlayNestProblem *problem = draft->evaluator->problem;
  const InlayNestType *type = inlay_nest_pose_type (problem, item->spot.pose);
  InlayPoint old_size = inlay_nest_pose (problem, other->spot.pose)->size;
  InlayNestCandidate best = { .loss = limit };
  guint first = inlay_random_below (random, MAX (1, type->n_main_poses)), n_tried = 0;
  double least = INFINITY;

  for (guint i = 0; i < type->n_main_poses; i++)
    least = MIN (least, mismatch (inlay_nest_pose (problem, type->first_pose + i)->size, old_size));
  for (guint i = 0; i < type->n_main_poses && n_tried < MAX_TRIED_POSES; i++)
    {
      guint pose = type->first_pose + (first + i) % type->n_main_poses;
      InlayPoint size = inlay_nest_pose (problem, pose)->size;
      InlayPoint at = { other->spot.at.x + (old_size.x - size.x) / 2,
                        other->spot.at.y + (old_size.y - size.y) / 2 };

      if (mismatch (size, old_size) > least + problem->cell)
        continue;
      inlay_nest_try_spot (draft, &best, other->sheet, (InlayNestSpot){ pose, at });
      n_tried++;
    }
  return best;
}

/* The partner gets the weights of the lifted item, so it must really fit that place better. */
static gboolean
try_partner (InlayNestDraft *draft, guint item, guint partner, double limit, InlayRandom *random)
{
  const InlayNestItem *own = &draft->items[item], *other = &draft->items[partner];
  InlayNestCandidate first, second = { .loss = INFINITY };
  double spare;

  inlay_nest_draft_hide (draft, partner);
  first = take_place (draft, own, other, limit, random);
  spare = limit - first.loss;
  if (spare > 0)
    second = take_place (draft, other, own, spare, random);
  inlay_nest_draft_show (draft, partner);
  if (second.loss < spare && first.sheet == second.sheet)
    second.loss += inlay_nest_pair_loss (draft->evaluator, &first.spot, &second.spot);
  if (second.loss >= spare)
    return FALSE;
  inlay_nest_draft_put (draft, item, first.sheet, first.spot);
  inlay_nest_draft_lift (draft, partner);
  inlay_nest_draft_put (draft, partner, second.sheet, second.spot);
  return TRUE;
}

gboolean
inlay_nest_swap (InlayNestDraft *draft, guint item, double limit, InlayRandom *random)
{
  const InlayNestProblem *problem = draft->evaluator->problem;
  const InlayNestPose *own = inlay_nest_pose (problem, draft->items[item].spot.pose);
  guint n_left = MIN (1 + MIN (problem->n_types, draft->n_items) / TYPES_FOR_PARTNER, MAX_PARTNERS);

  for (guint n_draws = DRAWS_FOR_PARTNER * n_left; n_draws > 0 && n_left > 0; n_draws--)
    {
      guint partner = inlay_random_below (random, draft->n_items);

      draft->evaluator->work += 12;
      if (!is_partner (problem, own, inlay_nest_pose (problem, draft->items[partner].spot.pose)))
        continue;
      if (try_partner (draft, item, partner, limit, random))
        return TRUE;
      n_left--;
    }
  return FALSE;
}
