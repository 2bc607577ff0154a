#include "pack/nest/bound.h"

#include "model/check/clearance.h"
#include "pack/common/bounds.h"

/* A roll that is this close to its bound is not worth shortening. */
#define ROLL_TOLERANCE (INLAY_MILLIMETRE / 100.0)

static double
perimeter (const InlayShape *shape)
{
  double length = inlay_contour_length (shape->outline, TRUE);

  for (guint i = 0; i < shape->holes->len; i++)
    length += inlay_contour_length (shape->holes->pdata[i], TRUE);
  return length;
}

/* Returns the least area of a piece that is grown by half the kerf. No shape grows less than a disc
 * of its area does (the Brunn-Minkowski inequality), and a rectangle's growth is known. */
static double
grown_area (const InlayNestProblem *problem, guint index, double tolerance)
{
  const InlayNestType *type = &problem->types[index];
  gboolean is_rectangle = inlay_job_piece (problem->job, index)->shape == NULL;
  double length = perimeter (type->shape), radius = problem->kerf / 2;
  double growing = is_rectangle ? length : 2 * sqrt (G_PI * type->area);

  return fmax (0, type->area + growing * radius + G_PI * radius * radius
                      - (length + 8 * radius) * tolerance);
}

/* Returns the most area that grown pieces can cover on a sheet. */
static double
capacity (const InlayNestProblem *problem, const InlayNestRow *row)
{
  double kerf = problem->kerf;
  double of_room = fmax (0, row->room.high.x - row->room.low.x + kerf)
                   * fmax (0, row->room.high.y - row->room.low.y + kerf);

  return row->shape == NULL
             ? of_room
             : fmin (of_room, row->area + (perimeter (row->shape) + 2 * kerf) * kerf / 2);
}

/* Returns the least length that one copy takes on the roll. */
static double
least_length (const InlayNestProblem *problem, guint index)
{
  const InlayNestType *type = &problem->types[index];
  double least = type->n_poses > 0 ? INFINITY : 0;

  for (guint i = 0; i < type->n_poses; i++)
    least = fmin (least, inlay_nest_pose (problem, type->first_pose + i)->size.x);
  return least;
}

static double
reach_bound (const InlayNestProblem *problem, double area, gboolean strict)
{
  const InlayBounds *room = &problem->rows[0].room;
  double length = area / (room->high.y - room->low.y + problem->kerf) - problem->kerf;

  /* A piece that turns freely may be shorter at an angle that is none of its poses. */
  for (guint i = 0; i < problem->n_types; i++)
    if (!strict || !inlay_job_piece (problem->job, i)->any_angle)
      length = fmax (length, least_length (problem, i));
  return room->low.x + fmax (0, length);
}

/* A strict bound holds for every valid plan. `by_price` asks for the objective rather than the
 * search cost. */
static double
find_bound (const InlayNestProblem *problem, gboolean strict, gboolean by_price)
{
  g_autofree InlayPackType *types = g_new0 (InlayPackType, problem->n_types);
  g_autofree InlayPackStock *stocks = g_new0 (InlayPackStock, problem->n_rows);
  g_autofree double *capacities = g_new (double, problem->n_rows);
  /* The bounds for rectangles read only these amounts. */
  InlayPackProblem amounts = { .job = problem->job,
                               .n_types = problem->n_types,
                               .types = types,
                               .n_stocks = problem->n_rows,
                               .stocks = stocks };
  double tolerance = strict || !inlay_nest_is_roll (problem) ? INLAY_SHAPE_TOLERANCE : 0;
  double area = 0, room = 0;

  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayNestType *type = &problem->types[i];

      types[i] = (InlayPackType){ .area = fmax (1, grown_area (problem, i, tolerance)),
                                  .count = strict || type->n_poses > 0 ? type->count : 0,
                                  .value = type->value,
                                  .mass = type->mass };
      area += types[i].count * types[i].area;
    }
  if (inlay_nest_is_roll (problem))
    return reach_bound (problem, area, strict);
  for (guint i = 0; i < problem->n_rows; i++)
    {
      stocks[i].cost = by_price ? problem->rows[i].price : problem->rows[i].cost;
      stocks[i].count = problem->rows[i].count;
      capacities[i] = capacity (problem, &problem->rows[i]);
      room += capacities[i] * stocks[i].count;
    }
  return problem->goal == INLAY_GOAL_FILL ? inlay_pack_most_value (&amounts, room)
                                          : inlay_pack_cheapest_mix (&amounts, capacities, area);
}

double
inlay_nest_bound (const InlayNestProblem *problem)
{
  double bound = find_bound (problem, TRUE, TRUE);

  return inlay_nest_is_roll (problem)
             ? inlay_length_in_unit ((InlayLength) bound, problem->job->unit)
             : bound;
}

InlayPlanBounds
inlay_nest_reachable_bounds (const InlayNestProblem *problem)
{
  double bound = find_bound (problem, FALSE, FALSE);

  if (problem->goal == INLAY_GOAL_FILL)
    return (InlayPlanBounds){ .score = bound };
  return (InlayPlanBounds){ .search_cost =
                                bound + (inlay_nest_is_roll (problem) ? ROLL_TOLERANCE : 0) };
}
