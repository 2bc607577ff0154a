#include "pack/nest/local/descent.h"

/* A step grows after a gain and halves after a miss. */
#define STEP_GROWTH 1.1
/* The neighbours are listed for moves of up to this many first steps, which covers most descents.
 */
#define MARGIN_STEPS 2.5
/* A piece seldom has more neighbours than this, and one that has is measured without the list. */
#define MAX_NEIGHBOURS 64
/* Three jumps settle a piece into a corner. */
#define MAX_JUMPS 3

/* A neighbour holds all that is needed to measure one overlap again and again. */
typedef struct
{
  InlayBounds range;  /* The boxes overlap while the moving piece is inside this. */
  InlayPoint free_at; /* The two were last found apart here. */
  double free_square; /* They stay apart within the root of this from `free_at`. */
  double base, factor;
  InlayPoint at;
  InlayNestPair pair;
} Neighbour;

typedef struct
{
  InlayNestDraft *draft;
  InlayNestCandidate *candidate;
  const InlayNestPose *pose;
  InlayPoint centre; /* The list holds within `margin` of this. */
  double margin;
  guint n_neighbours;
  Neighbour *order[MAX_NEIGHBOURS]; /* Those that overlap move to the front. */
  Neighbour neighbours[MAX_NEIGHBOURS];
} Descent;

static void
list_neighbours (Descent *descent, const InlayNestSpot *spot)
{
  InlayNestDraft *draft = descent->draft;
  const InlayNestProblem *problem = draft->evaluator->problem;
  const InlayNestPose *b = descent->pose;
  guint n_near = inlay_nest_draft_find_near (draft, descent->candidate->sheet, spot,
                                             (InlayPoint){ descent->margin, descent->margin });

  descent->centre = spot->at;
  descent->n_neighbours = n_near;
  for (guint i = 0; i < n_near && n_near <= MAX_NEIGHBOURS; i++)
    {
      const InlayNestSpot *fixed = &draft->items[draft->near[i]].spot;
      const InlayNestPose *a = inlay_nest_pose (problem, fixed->pose);
      double gap = inlay_nest_box_gap (problem, a, b);
      Neighbour *neighbour = descent->order[i] = &descent->neighbours[i];

      neighbour->range =
          (InlayBounds){ { fixed->at.x - b->size.x - gap, fixed->at.y - b->size.y - gap },
                         { fixed->at.x + a->size.x + gap, fixed->at.y + a->size.y + gap } };
      neighbour->free_at = neighbour->at = fixed->at;
      neighbour->free_square = 0;
      neighbour->base = inlay_nest_base_depth (a, b);
      neighbour->factor = draft->weights[draft->near[i]] * a->weight * b->weight;
      neighbour->pair.polygon = NULL;
      if (!(a->is_box && b->is_box))
        neighbour->pair = *inlay_nest_pair (draft->evaluator, fixed->pose, spot->pose);
    }
  draft->evaluator->work += 10 * n_near;
}

static inline double
measure_neighbour (InlayNestEvaluator *evaluator, Neighbour *neighbour, InlayPoint at)
{
  const InlayNestNoFit *polygon = neighbour->pair.polygon;
  double along = MIN (at.x - neighbour->range.low.x, neighbour->range.high.x - at.x);
  double across = MIN (at.y - neighbour->range.low.y, neighbour->range.high.y - at.y);
  double x = at.x - neighbour->free_at.x, y = at.y - neighbour->free_at.y;
  double of_boxes = MIN (along, across), depth;

  if ((of_boxes <= 0) | (x * x + y * y < neighbour->free_square))
    return 0;
  if (polygon == NULL)
    return of_boxes;
  evaluator->work += 16 + 4 * polygon->n_blocks;
  depth = inlay_nest_no_fit_signed_depth (
      polygon,
      inlay_nest_pair_locate (&neighbour->pair, at.x - neighbour->at.x, at.y - neighbour->at.y),
      evaluator->problem->avx2);
  neighbour->free_at = at;
  neighbour->free_square = -depth * fabs (depth);
  return MIN (depth, of_boxes);
}

/* Returns what inlay_nest_draft_loss() would. */
static inline double
measure (Descent *descent, const InlayNestSpot *spot, double limit)
{
  InlayNestDraft *draft = descent->draft;
  guint sheet = descent->candidate->sheet, n_overlapping = 0;
  double loss = 0;

  if (MAX (fabs (spot->at.x - descent->centre.x), fabs (spot->at.y - descent->centre.y))
      > descent->margin)
    list_neighbours (descent, spot);
  if (descent->n_neighbours > MAX_NEIGHBOURS)
    return inlay_nest_draft_loss (draft, sheet, spot, limit);
  draft->evaluator->work += 30 + 3 * descent->n_neighbours;
  draft->evaluator->n_evaluations++;
  for (guint i = 0; i < descent->n_neighbours; i++)
    {
      Neighbour *neighbour = descent->order[i];
      double depth = measure_neighbour (draft->evaluator, neighbour, spot->at);

      if (depth <= 0)
        continue;
      descent->order[i] = descent->order[n_overlapping];
      descent->order[n_overlapping++] = neighbour;
      loss += (depth + neighbour->base) * neighbour->factor;
      if (loss >= limit)
        return loss;
    }
  return loss + inlay_nest_draft_border_loss (draft, sheet, spot);
}

/* Shifts the candidate if that lowers its loss, and says whether it did. */
static inline gboolean
try_shift (Descent *descent, double x, double y)
{
  InlayNestCandidate *candidate = descent->candidate;
  InlayNestSpot spot = candidate->spot;
  double loss;

  spot.at = inlay_nest_pose_clamp (descent->pose, &descent->draft->sheets[candidate->sheet].room,
                                   (InlayPoint){ spot.at.x + x, spot.at.y + y });
  if (spot.at.x == candidate->spot.at.x && spot.at.y == candidate->spot.at.y)
    return FALSE;
  loss = measure (descent, &spot, candidate->loss);
  if (loss >= candidate->loss)
    return FALSE;
  candidate->spot = spot;
  candidate->loss = loss;
  return TRUE;
}

void
inlay_nest_descend (InlayNestDraft *draft, InlayNestCandidate *candidate, double first, double last,
                    InlayRandom *random)
{
  const InlayNestPose *pose = inlay_nest_pose (draft->evaluator->problem, candidate->spot.pose);
  double step_x = first * pose->short_side, step_y = step_x;
  Descent descent;

  /* The list is too large to be cleared, and the first try fills it. */
  descent.draft = draft;
  descent.candidate = candidate;
  descent.pose = pose;
  descent.centre = (InlayPoint){ INFINITY, INFINITY };
  descent.margin = MARGIN_STEPS * step_x;
  descent.n_neighbours = 0;
  while (candidate->loss > 0 && MAX (step_x, step_y) > last * pose->short_side)
    {
      guint direction = inlay_random_below (random, 8), axis = direction / 2;
      double sign = direction % 2 == 0 ? 1 : -1;
      double x = axis == 1 ? 0 : sign, y = axis == 0 ? 0 : axis == 3 ? -sign : sign;
      gboolean gained = try_shift (&descent, x * step_x, y * step_y);

      if (!gained)
        {
          x = -x;
          y = -y;
          gained = try_shift (&descent, x * step_x, y * step_y);
        }
      while (gained && candidate->loss > 0)
        {
          step_x *= x != 0 ? STEP_GROWTH : 1;
          step_y *= y != 0 ? STEP_GROWTH : 1;
          gained = try_shift (&descent, x * step_x, y * step_y);
        }
      step_x *= axis == 0 ? 0.5 : axis == 1 ? 1 : G_SQRT2 / 2;
      step_y *= axis == 1 ? 0.5 : axis == 0 ? 1 : G_SQRT2 / 2;
    }
}

void
inlay_nest_jump_to_contact (InlayNestDraft *draft, InlayNestCandidate *candidate)
{
  const InlayNestPose *pose = inlay_nest_pose (draft->evaluator->problem, candidate->spot.pose);

  for (guint i = 0; i < MAX_JUMPS && candidate->loss > 0; i++)
    {
      InlayNestSpot spot = candidate->spot;
      InlayPoint way = inlay_nest_draft_way_out (draft, candidate->sheet, &spot);
      double loss;

      spot.at = inlay_nest_pose_clamp (pose, &draft->sheets[candidate->sheet].room,
                                       (InlayPoint){ spot.at.x + way.x, spot.at.y + way.y });
      loss = inlay_nest_draft_loss (draft, candidate->sheet, &spot, candidate->loss);
      if (loss >= candidate->loss)
        return;
      candidate->spot = spot;
      candidate->loss = loss;
    }
}
