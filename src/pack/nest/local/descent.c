#include "pack/nest/local/descent.h"

#include "pack/nest/local/lines.h"

/* A descent goes at most this many cells along each axis. Longer ways are the map's to find. */
#define MAX_SHIFT_CELLS 1.6
/* A neighbour whose box is further away than this many cells counts as that box. */
#define NEAR_CELLS 0.5
/* Most descents end after one or two steps. */
#define MAX_STEPS 6
/* A step is tried only if the lines promise to lower the loss to this share. */
#define MIN_GAIN 0.98F
/* A descent gives up if the lines promise no less than this many times the limit. */
#define MAX_LIMIT_RATIO 1.5
/* Two lines of a neighbour are one if their unit vectors differ by less than this. */
#define SAME_DIRECTION 0.02F
/* A piece seldom has more neighbours than this. The others count only at the end. */
#define MAX_NEIGHBOURS 64
/* Three jumps settle a piece into a corner. */
#define MAX_JUMPS 3

/* Single precision cannot place a piece in exact contact, so these lengths are counted in doubts.
 * The piece stops at a margin from its neighbours. In a gap that fits it exactly, it then overlaps
 * one by as much, which must cost nothing. An overlap as shallow as several margins may be made of
 * them, and is left to double precision. */
#define MARGIN_DOUBTS 2
#define FREE_DOUBTS 3
#define SHALLOW_DOUBTS 30

/* A neighbour is another piece or the sheet's border, as seen from where the descent began. */
typedef struct
{
  InlayNestShift low, high;      /* The boxes overlap between these. */
  const InlayNestNoFit *polygon; /* Without one, the boxes decide. */
  float x0, y0, xx, xy, yx, yy;  /* These turn a shift into a position in the polygon. */
  InlayNestShift measured_at;
  float clear_square; /* The two stay apart within the root of this from `measured_at`. */
  InlayNestLine line;
} Neighbour;

typedef struct
{
  InlayNestShift shift;
  float loss, deepest;
  gboolean is_doubtful; /* Single precision cannot tell whether some neighbour overlaps. */
} Measure;

typedef struct
{
  InlayNestEvaluator *evaluator;
  float max_shift, doubt;
  gboolean is_partial; /* The neighbours do not tell the whole loss. */
  InlayNestLines lines;
  guint n_neighbours;
  Neighbour neighbours[MAX_NEIGHBOURS + 1];
} Descent;

static void
add_piece (Descent *descent, const InlayNestDraft *draft, guint item, const InlayNestSpot *spot)
{
  const InlayNestProblem *problem = draft->evaluator->problem;
  const InlayNestSpot *fixed = &draft->items[item].spot;
  const InlayNestPose *a = inlay_nest_pose (problem, fixed->pose);
  const InlayNestPose *b = inlay_nest_pose (problem, spot->pose);
  double gap = inlay_nest_box_gap (problem, a, b);
  double x = fixed->at.x - spot->at.x, y = fixed->at.y - spot->at.y;
  Neighbour *neighbour = &descent->neighbours[descent->n_neighbours++];
  const InlayNestPair *pair;
  InlayPoint at;

  *neighbour = (Neighbour){
    .low = { (float) (x - b->size.x - gap), (float) (y - b->size.y - gap) },
    .high = { (float) (x + a->size.x + gap), (float) (y + a->size.y + gap) },
    .line.base = (float) inlay_nest_base_depth (a, b),
    .line.factor = (float) (draft->weights[item] * a->weight * b->weight),
  };
  if (a->is_box && b->is_box)
    return;
  pair = inlay_nest_pair (draft->evaluator, fixed->pose, spot->pose);
  at = inlay_nest_pair_locate (pair, -x, -y);
  neighbour->polygon = pair->polygon;
  neighbour->x0 = (float) at.x;
  neighbour->y0 = (float) at.y;
  neighbour->xx = (float) pair->xx;
  neighbour->xy = (float) pair->xy;
  neighbour->yx = (float) pair->yx;
  neighbour->yy = (float) pair->yy;
}

static void
add_border (Descent *descent, const InlayNestDraft *draft, guint row, const InlayNestSpot *spot)
{
  const InlayNestPose *pose = inlay_nest_pose (draft->evaluator->problem, spot->pose);
  const InlayNestNoFit *polygon = inlay_nest_border_polygon (draft->evaluator, row, pose);

  /* A rectangle keeps off a defect more exactly than the polygon says. */
  descent->is_partial = TRUE;
  if (polygon->n_edges == 0)
    return;
  descent->doubt = MAX (descent->doubt, polygon->doubt);
  descent->neighbours[descent->n_neighbours++] = (Neighbour){
    .low = { -G_MAXFLOAT, -G_MAXFLOAT },
    .high = { G_MAXFLOAT, G_MAXFLOAT },
    .polygon = polygon,
    .x0 = (float) (spot->at.x + pose->origin.x),
    .y0 = (float) (spot->at.y + pose->origin.y),
    .xx = 1,
    .yy = 1,
    .line.base = (float) inlay_nest_base_depth (pose, pose),
    .line.factor = (float) inlay_nest_draft_border_factor (draft, pose),
  };
}

static void
start (Descent *descent, InlayNestDraft *draft, const InlayNestCandidate *candidate)
{
  const InlayNestProblem *problem = draft->evaluator->problem;
  const InlayNestOpenSheet *sheet = &draft->sheets[candidate->sheet];
  InlayPoint at = candidate->spot.at, size = inlay_nest_pose (problem, candidate->spot.pose)->size;
  double max_shift = MAX_SHIFT_CELLS * problem->cell;
  guint n_near = inlay_nest_draft_find_near (
      draft, candidate->sheet,
      &(InlayBounds){ { at.x - max_shift, at.y - max_shift },
                      { at.x + size.x + max_shift, at.y + size.y + max_shift } });

  descent->evaluator = draft->evaluator;
  descent->max_shift = (float) max_shift;
  descent->doubt = (float) problem->doubt;
  descent->is_partial = n_near > MAX_NEIGHBOURS;
  descent->n_neighbours = 0;
  for (guint i = 0; i < MIN (n_near, MAX_NEIGHBOURS); i++)
    add_piece (descent, draft, draft->near[i], &candidate->spot);
  if (problem->rows[sheet->row].has_border)
    add_border (descent, draft, sheet->row, &candidate->spot);
  descent->lines.low = (InlayNestShift){ (float) MAX (-max_shift, sheet->room.low.x - at.x),
                                         (float) MAX (-max_shift, sheet->room.low.y - at.y) };
  descent->lines.high =
      (InlayNestShift){ (float) MIN (max_shift, sheet->room.high.x - size.x - at.x),
                        (float) MIN (max_shift, sheet->room.high.y - size.y - at.y) };
  descent->lines.margin = MARGIN_DOUBTS * descent->doubt;
  descent->lines.min_depth = FREE_DOUBTS * descent->doubt;
  draft->evaluator->work += 10 * (guint64) descent->n_neighbours;
}

/* Sets the neighbour's line to its tangent for the shift, and returns the depth there. */
static inline float
measure_neighbour (const Descent *descent, Neighbour *neighbour, InlayNestShift shift)
{
  const InlayNestProblem *problem = descent->evaluator->problem;
  float right = neighbour->high.x - shift.x, left = shift.x - neighbour->low.x;
  float up = neighbour->high.y - shift.y, down = shift.y - neighbour->low.y;
  float along = MIN (right, left), across = MIN (up, down), is_along = (float) (along < across);
  float depth = MIN (along, across);
  float x = copysignf (is_along, left - right), y = copysignf (1 - is_along, down - up);

  neighbour->clear_square = 0;
  if (neighbour->polygon != NULL && depth > (float) (-NEAR_CELLS * problem->cell))
    {
      InlayNestTangent tangent = inlay_nest_no_fit_tangent (
          neighbour->polygon, neighbour->x0 + neighbour->xx * shift.x + neighbour->xy * shift.y,
          neighbour->y0 + neighbour->yx * shift.x + neighbour->yy * shift.y, problem->avx2);

      descent->evaluator->work += 16 + 3 * neighbour->polygon->n_blocks;
      if (tangent.depth <= depth + descent->doubt)
        {
          depth = tangent.depth;
          x = neighbour->xx * tangent.x + neighbour->yx * tangent.y;
          y = neighbour->xy * tangent.x + neighbour->yy * tangent.y;
        }
      neighbour->clear_square = (-depth - descent->doubt) * fabsf (depth + descent->doubt);
    }
  neighbour->measured_at = shift;
  neighbour->line.depth = depth + x * shift.x + y * shift.y;
  neighbour->line.x = x;
  neighbour->line.y = y;
  return depth;
}

static Measure
measure (Descent *descent, InlayNestShift shift)
{
  Measure result = { shift };
  guint8 stale[MAX_NEIGHBOURS + 1];
  guint n_stale = 0;

  for (guint i = 0; i < descent->n_neighbours; i++)
    {
      const Neighbour *neighbour = &descent->neighbours[i];
      float x = shift.x - neighbour->measured_at.x, y = shift.y - neighbour->measured_at.y;

      stale[n_stale] = (guint8) i;
      n_stale += x * x + y * y >= neighbour->clear_square;
    }
  for (guint i = 0; i < n_stale; i++)
    {
      Neighbour *neighbour = &descent->neighbours[stale[i]];
      float depth = measure_neighbour (descent, neighbour, shift);
      gboolean overlaps = depth > descent->lines.min_depth;

      result.loss += (float) overlaps * (depth + neighbour->line.base) * neighbour->line.factor;
      result.deepest = MAX (result.deepest, depth);
      result.is_doubtful |= !overlaps & (depth > -descent->doubt);
    }
  descent->evaluator->work += 30 + 6 * descent->n_neighbours;
  descent->evaluator->n_evaluations++;
  return result;
}

static void
list_lines (Descent *descent, InlayNestShift shift)
{
  descent->lines.length = 0;
  for (guint i = 0; i < descent->n_neighbours; i++)
    {
      const InlayNestLine *line = &descent->neighbours[i].line;

      inlay_nest_lines_add (&descent->lines, line,
                            inlay_nest_line_depth (line, shift) > -descent->max_shift);
    }
}

/* A step fails where a neighbour has a second edge in the way, as in a notch. This adds the lines
 * that such a step has crossed, and says whether any was new. */
static gboolean
add_crossed_lines (Descent *descent, InlayNestShift shift)
{
  InlayNestLines *lines = &descent->lines;
  guint n_known = lines->length;

  for (guint i = 0; i < descent->n_neighbours; i++)
    {
      const InlayNestLine *line = &descent->neighbours[i].line;
      gboolean is_new = inlay_nest_line_depth (line, shift) > lines->min_depth;

      for (const InlayNestLine *known = lines->lines; is_new && known < lines->lines + n_known;
           known++)
        is_new = known->factor != line->factor
                 || fabsf (known->x - line->x) + fabsf (known->y - line->y) > SAME_DIRECTION;
      inlay_nest_lines_add (lines, line, is_new);
    }
  return lines->length > n_known;
}

static Measure
follow_lines (Descent *descent, Measure best, double limit)
{
  InlayNestLines *lines = &descent->lines;

  list_lines (descent, best.shift);
  for (guint step = 0; step < MAX_STEPS && best.loss > 0; step++)
    {
      InlayNestShift shift = best.shift;
      float promised = inlay_nest_lines_minimise (lines, &shift, descent->evaluator->problem->avx2);
      Measure tried;

      descent->evaluator->work += 40 + lines->length * (6 + lines->length);
      if (promised > MIN_GAIN * best.loss || promised > MAX_LIMIT_RATIO * limit)
        break;
      tried = measure (descent, shift);
      if (tried.loss < best.loss)
        {
          best = tried;
          list_lines (descent, shift);
        }
      else if (!add_crossed_lines (descent, shift))
        break;
    }
  return best;
}

/* Works in double precision and leaves no margin, which is how exact fits are found. */
static void
jump_to_contact (InlayNestDraft *draft, InlayNestCandidate *candidate)
{
  const InlayNestPose *pose = inlay_nest_pose (draft->evaluator->problem, candidate->spot.pose);

  candidate->loss = inlay_nest_draft_loss (draft, candidate->sheet, &candidate->spot, INFINITY);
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

void
inlay_nest_try_spot (InlayNestDraft *draft, InlayNestCandidate *best, guint sheet,
                     InlayNestSpot spot)
{
  const InlayNestPose *pose = inlay_nest_pose (draft->evaluator->problem, spot.pose);
  const InlayBounds *room = &draft->sheets[sheet].room;
  InlayPoint at = inlay_nest_pose_clamp (pose, room, spot.at);
  InlayNestCandidate candidate = { { spot.pose, at }, sheet };
  Descent descent;
  Measure end;

  if (!inlay_nest_pose_fits (pose, room))
    return;
  start (&descent, draft, &candidate);
  end = measure (&descent, (InlayNestShift){ 0, 0 });
  if (end.deepest < SHALLOW_DOUBTS * descent.doubt)
    end.is_doubtful |= end.loss > 0;
  else
    end = follow_lines (&descent, end, best->loss);
  candidate.spot.at =
      inlay_nest_pose_clamp (pose, room, (InlayPoint){ at.x + end.shift.x, at.y + end.shift.y });
  candidate.loss = end.loss;
  if ((end.is_doubtful || descent.is_partial) && end.loss < best->loss)
    jump_to_contact (draft, &candidate);
  if (candidate.loss < best->loss)
    *best = candidate;
}
