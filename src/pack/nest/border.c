#include "pack/nest/border.h"

/* Returns how deep the piece's box is in the defect that it overlaps most. */
static double
box_depth (const InlayNestRow *row, InlayPoint at, InlayPoint size, InlayPoint *way_out)
{
  double deepest = 0;

  for (guint i = 0; i < row->n_defects; i++)
    {
      const InlayBounds *defect = &row->defects[i];
      double right = defect->high.x - at.x, left = at.x + size.x - defect->low.x;
      double up = defect->high.y - at.y, down = at.y + size.y - defect->low.y;
      double along = MIN (right, left), across = MIN (up, down);

      if (MIN (along, across) <= deepest)
        continue;
      deepest = MIN (along, across);
      if (way_out != NULL)
        *way_out = along < across ? (InlayPoint){ right < left ? right : -left, 0 }
                                  : (InlayPoint){ 0, up < down ? up : -down };
    }
  return deepest;
}

gboolean
inlay_nest_box_is_clear (const InlayNestProblem *problem, guint row, const InlayNestSpot *spot)
{
  InlayPoint at = spot->at, size = inlay_nest_pose (problem, spot->pose)->size;

  if (problem->rows[row].shape == NULL)
    return box_depth (&problem->rows[row], at, size, NULL) == 0;
  return inlay_nest_border_misses_box (inlay_nest_problem_border (problem, row),
                                       (InlayBounds){ at, { at.x + size.x, at.y + size.y } });
}

double
inlay_nest_border_depth (InlayNestEvaluator *evaluator, guint row, const InlayNestSpot *spot,
                         InlayPoint *way_out)
{
  const InlayNestPose *pose = inlay_nest_pose (evaluator->problem, spot->pose);
  const InlayNestRow *stock = &evaluator->problem->rows[row];
  InlayPoint position = { spot->at.x + pose->origin.x, spot->at.y + pose->origin.y };
  const InlayNestNoFit *polygon;
  double depth;

  if (stock->shape == NULL)
    {
      evaluator->work += 3 * stock->n_defects;
      depth = box_depth (stock, spot->at, pose->size, way_out);
      if (depth == 0 || pose->is_box)
        return depth;
    }
  polygon = inlay_nest_border_polygon (evaluator, row, pose);
  evaluator->work += 16 + 4 * (way_out != NULL ? polygon->n_edges : polygon->n_blocks);
  depth = way_out != NULL ? inlay_nest_no_fit_way_out (polygon, position, way_out)
                          : inlay_nest_no_fit_depth (polygon, position, evaluator->problem->avx2);
  return depth == INFINITY ? pose->size.x + pose->size.y : depth;
}

InlayPoint
inlay_nest_border_touching (InlayNestEvaluator *evaluator, guint row, guint pose, guint choice)
{
  const InlayNestPose *of = inlay_nest_pose (evaluator->problem, pose);
  const InlayNestNoFit *polygon = inlay_nest_border_polygon (evaluator, row, of);
  InlayPoint corner;

  if (polygon->n_edges == 0)
    return evaluator->problem->rows[row].room.low;
  corner = polygon->edges[choice % polygon->n_edges].from;
  return (InlayPoint){ corner.x - of->origin.x, corner.y - of->origin.y };
}

static gboolean
try_position (InlayNestEvaluator *evaluator, guint row, InlayNestSpot *spot, double x, double y)
{
  const InlayNestPose *pose = inlay_nest_pose (evaluator->problem, spot->pose);
  InlayPoint way = { 0, 0 };

  if (!isfinite (x))
    return FALSE;
  /* A corner of the polygon is a little inside a defect, which a rectangle must leave along each
   * axis. */
  for (guint i = 0; i < 3; i++)
    {
      double depth;

      spot->at =
          inlay_nest_pose_clamp (pose, &evaluator->problem->rows[row].room, (InlayPoint){ x, y });
      depth = inlay_nest_border_depth (evaluator, row, spot, pose->is_box ? &way : NULL);
      if (depth == 0 || depth > 2 * INLAY_NEST_SLACK)
        return depth == 0;
      x = spot->at.x + way.x;
      y = spot->at.y + way.y;
    }
  return FALSE;
}

/* If a pose has a free position, it has one at a corner of the room, at a corner of the no-fit
 * polygon, or where an edge of the one meets an edge of the other. */
static gboolean
fit_pose (InlayNestEvaluator *evaluator, guint row, InlayNestSpot *spot)
{
  const InlayNestPose *pose = inlay_nest_pose (evaluator->problem, spot->pose);
  const InlayBounds *room = &evaluator->problem->rows[row].room;
  double xs[] = { room->low.x, room->high.x - pose->size.x };
  double ys[] = { room->low.y, room->high.y - pose->size.y };
  const InlayNestNoFit *polygon;

  if (!inlay_nest_pose_fits (pose, room))
    return FALSE;
  for (guint i = 0; i < 4; i++)
    if (try_position (evaluator, row, spot, xs[i / 2], ys[i % 2]))
      return TRUE;
  polygon = inlay_nest_border_polygon (evaluator, row, pose);
  for (guint i = 0; i < polygon->n_edges; i++)
    {
      const InlayNestEdge *edge = &polygon->edges[i];
      double x = edge->from.x - pose->origin.x, y = edge->from.y - pose->origin.y;
      double dx = edge->to.x - edge->from.x, dy = edge->to.y - edge->from.y;
      double shares[] = { 0, (xs[0] - x) / dx, (xs[1] - x) / dx, (ys[0] - y) / dy,
                          (ys[1] - y) / dy };

      for (guint k = 0; k < G_N_ELEMENTS (shares); k++)
        if (shares[k] >= 0 && shares[k] <= 1
            && try_position (evaluator, row, spot, x + shares[k] * dx, y + shares[k] * dy))
          return TRUE;
    }
  return FALSE;
}

gboolean
inlay_nest_fit_alone (InlayNestEvaluator *evaluator, guint row, guint type, InlayNestSpot *spot)
{
  const InlayNestType *of = &evaluator->problem->types[type];

  evaluator->work += 10;
  for (spot->pose = of->first_pose; spot->pose < of->first_pose + of->n_poses; spot->pose++)
    if (fit_pose (evaluator, row, spot))
      return TRUE;
  return FALSE;
}
