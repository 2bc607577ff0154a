#include "pack/nest/construct/cell.h"

/* A later pose must have at most this share of the box, so that a piece is not tilted for a trifle.
 */
#define MAX_BOX_SHARE 0.98
/* The second piece of a pair is tried in this many poses, which covers the quarter turns and their
 * mirror images. */
#define MAX_PARTNER_POSES 8

InlayNestCell
inlay_nest_cell_single (const InlayNestProblem *problem, guint type)
{
  const InlayNestType *of = &problem->types[type];
  InlayNestCell cell = { .n_spots = 1, .size = { INFINITY, INFINITY } };

  for (guint i = of->first_pose; i < of->first_pose + of->n_poses; i++)
    {
      InlayPoint size = inlay_nest_pose (problem, i)->size;

      if (size.x * size.y < MAX_BOX_SHARE * cell.size.x * cell.size.y)
        {
          cell.spots[0].pose = i;
          cell.size = size;
        }
    }
  return cell;
}

InlayNestCell
inlay_nest_cell_join (const InlayNestProblem *problem, guint pose, InlayNestSpot second)
{
  InlayPoint a = inlay_nest_pose (problem, pose)->size,
             b = inlay_nest_pose (problem, second.pose)->size;
  InlayPoint at = { round (second.at.x), round (second.at.y) };
  InlayPoint shift = { fmax (0, -at.x), fmax (0, -at.y) };

  return (InlayNestCell){
    .spots = { { pose, shift }, { second.pose, { at.x + shift.x, at.y + shift.y } } },
    .n_spots = 2,
    .size = { fmax (a.x, at.x + b.x) + shift.x, fmax (a.y, at.y + b.y) + shift.y },
  };
}

/* The box is smallest at a corner of the no-fit polygon, or where an edge of it brings two sides of
 * the pieces' boxes into line. */
static void
try_partner (InlayNestEvaluator *evaluator, guint pose, guint partner, InlayNestCell *best)
{
  InlayPoint a = inlay_nest_pose (evaluator->problem, pose)->size,
             b = inlay_nest_pose (evaluator->problem, partner)->size;
  InlayNestPair pair = *inlay_nest_pair (evaluator, pose, partner);

  for (guint i = 0; pair.polygon != NULL && i < pair.polygon->n_edges; i++)
    {
      InlayPoint from = inlay_nest_pair_place (&pair, pair.polygon->edges[i].from);
      InlayPoint to = inlay_nest_pair_place (&pair, pair.polygon->edges[i].to);
      double dx = to.x - from.x, dy = to.y - from.y;
      double shares[] = { 0, -from.x / dx, (a.x - b.x - from.x) / dx, -from.y / dy,
                          (a.y - b.y - from.y) / dy };

      for (guint k = 0; k < G_N_ELEMENTS (shares); k++)
        {
          InlayNestCell cell;

          if (!(shares[k] >= 0 && shares[k] <= 1))
            continue;
          cell = inlay_nest_cell_join (
              evaluator->problem, pose,
              (InlayNestSpot){ partner, { from.x + shares[k] * dx, from.y + shares[k] * dy } });
          if (cell.size.x * cell.size.y < best->size.x * best->size.y
              && inlay_nest_depth (evaluator, &cell.spots[0], &cell.spots[1]) == 0)
            *best = cell;
        }
    }
}

InlayNestCell
inlay_nest_cell_pair (InlayNestEvaluator *evaluator, guint pose)
{
  const InlayNestType *type = inlay_nest_pose_type (evaluator->problem, pose);
  double angle = inlay_nest_pose (evaluator->problem, pose)->angle;
  InlayNestCell best = { .size = { INFINITY, INFINITY } };
  guint n_tried = 0;

  for (guint i = type->first_pose; i < type->first_pose + type->n_poses; i++)
    if (fabs (remainder (inlay_nest_pose (evaluator->problem, i)->angle - angle, 90))
            < INLAY_NEST_SAME_ANGLE
        && n_tried++ < MAX_PARTNER_POSES)
      try_partner (evaluator, pose, i, &best);
  return best;
}

/* Changes the spot's pose to the one that is turned on by `angle`, if there is one. */
static gboolean
turn_pose (const InlayNestProblem *problem, InlayNestSpot *spot, double angle)
{
  const InlayNestPose *old = inlay_nest_pose (problem, spot->pose);
  const InlayNestType *type = &problem->types[old->type];

  for (guint i = type->first_pose; i < type->first_pose + type->n_poses; i++)
    {
      const InlayNestPose *pose = inlay_nest_pose (problem, i);

      if (pose->mirrored == old->mirrored
          && fabs (remainder (pose->angle - old->angle - angle, 360)) < INLAY_NEST_SAME_ANGLE)
        {
          spot->pose = i;
          return TRUE;
        }
    }
  return FALSE;
}

gboolean
inlay_nest_cell_turn (const InlayNestProblem *problem, InlayNestCell *cell)
{
  for (int angle = 90; angle < 360; angle += 180)
    {
      InlayNestCell turned = { .size = { cell->size.y, cell->size.x } };

      for (guint i = 0; i < cell->n_spots; i++)
        {
          InlayNestSpot spot = cell->spots[i];
          InlayPoint at = spot.at, size = inlay_nest_pose (problem, spot.pose)->size;

          spot.at = angle == 90 ? (InlayPoint){ cell->size.y - at.y - size.y, at.x }
                                : (InlayPoint){ at.y, cell->size.x - at.x - size.x };
          if (turn_pose (problem, &spot, angle))
            turned.spots[turned.n_spots++] = spot;
        }
      if (turned.n_spots == cell->n_spots)
        {
          *cell = turned;
          return TRUE;
        }
    }
  return FALSE;
}
