#include "pack/nest/problem.h"

#include "model/check/validate.h"
#include "model/outline.h"
#include "pack/common/avx2.h"
#include "pack/common/stock-cost.h"
#include "pack/nest/polygons/no-fit.h"
#include "pack/nest/polygons/ring.h"

/* In a trial on rolls, outlines that had gained this share of area nested best. */
#define ADDED_SHARE 0.003
/* A job with fewer pieces than this has time for finer outlines, and often needs them. */
#define FEW_PIECES 24.0
/* A piece that fits at none of the usual angles is tried at this many within a half turn. */
#define N_FITTING_ANGLES 720
/* That is done for this many rows of stock. */
#define MAX_FITTING_ROWS 16
/* A typical piece is this many cells across. Between 6 and 12 the results were alike. */
#define CELLS_OF_PIECE 7
/* A job that needs more than so many no-fit polygons has fewer cells, or its tiles would not stay
 * in the processor's cache. */
#define MANY_POLYGONS 5000
#define FEWER_CELLS_OF_PIECE 6
/* No piece's length and width together are more cells than this, which keeps the tiles small. */
#define MAX_CELLS_OF_PIECE 96

static double
weigh (double area)
{
  return sqrt (sqrt (area) / INLAY_METRE);
}

static InlayNestPose
make_pose (const InlayNestProblem *problem, guint index, double angle, gboolean mirrored)
{
  const InlayNestType *type = &problem->types[index];
  InlayNestPose pose = { .type = index, .angle = angle, .mirrored = mirrored };
  InlayBounds box;

  pose.turn = inlay_shape_place (type->shape, mirrored, angle, (InlayPoint){ 0, 0 }, &box);
  pose.origin = (InlayPoint){ pose.turn.x0, pose.turn.y0 };
  pose.turn.x0 = pose.turn.y0 = 0;
  pose.size = (InlayPoint){ round (box.high.x), round (box.high.y) };
  pose.is_plain = !inlay_piece_has_shape_fields (inlay_job_piece (problem->job, index));
  pose.short_side = fmin (pose.size.x, pose.size.y);
  pose.weight = weigh (type->bulk);
  pose.is_box = type->area >= box.high.x * box.high.y * (1 - 1e-9);
  return pose;
}

/* Adds a pose that the search may choose, unless it repeats one or is too large for all stock. */
static void
add_pose (InlayNestProblem *problem, guint index, double angle, gboolean mirrored)
{
  InlayNestType *type = &problem->types[index];
  InlayNestPose pose = make_pose (problem, index, inlay_angle_normalise (angle), mirrored);
  gboolean fits = FALSE;

  for (guint i = 0; i < problem->n_rows && !fits; i++)
    fits = inlay_nest_pose_fits (&pose, &problem->rows[i].room);
  for (guint i = 0; i < type->n_poses && fits; i++)
    {
      const InlayNestPose *other = inlay_nest_pose (problem, type->first_pose + i);

      if (other->is_box && pose.is_box
              ? inlay_point_distance (other->size, pose.size) < 1
              : other->mirrored == mirrored
                    && fabs (remainder (other->angle - angle, 360)) < INLAY_NEST_SAME_ANGLE)
        return;
    }
  if (!fits)
    return;
  g_array_append_val (problem->poses, pose);
  type->n_poses++;
}

/* Adds `angle` and the angles that divide the full turn from there into `n_steps`. */
static void
add_turns (InlayNestProblem *problem, guint index, double angle, guint n_steps, gboolean mirror)
{
  for (guint i = 0; i < n_steps; i++)
    {
      double turned = fmod (angle + 360 + 360.0 * i / n_steps, 360);

      add_pose (problem, index, turned, FALSE);
      if (mirror)
        add_pose (problem, index, fmod (360 - turned, 360), TRUE);
    }
}

static InlayPoint
turned_size (const GArray *ring, double angle)
{
  InlayTransform turn = inlay_transform_rotation (angle);
  InlayPoint low = { INFINITY, INFINITY }, high = { -INFINITY, -INFINITY };

  for (guint i = 0; i < ring->len; i++)
    {
      InlayPoint p = inlay_ring_point (ring, i);
      double x = turn.xx * p.x + turn.xy * p.y, y = turn.yx * p.x + turn.yy * p.y;

      low = (InlayPoint){ MIN (low.x, x), MIN (low.y, y) };
      high = (InlayPoint){ MAX (high.x, x), MAX (high.y, y) };
    }
  return (InlayPoint){ high.x - low.x, high.y - low.y };
}

/* Returns the larger share of the room's length or width that the turned ring takes. Without a
 * room it returns the area of the ring's box. */
static double
rate_angle (const GArray *ring, const InlayBounds *room, double angle)
{
  InlayPoint size = turned_size (ring, angle);

  if (room == NULL)
    return size.x * size.y;
  return fmax (size.x / (room->high.x - room->low.x), size.y / (room->high.y - room->low.y));
}

/* Finds the angle that rate_angle() likes best, by a scan and then by halving the step. */
static double
find_best_angle (const GArray *ring, const InlayBounds *room, double range, guint n_steps)
{
  double best = 0, least = rate_angle (ring, room, 0), step = range / n_steps;

  for (guint i = 1; i < n_steps + 48; i++)
    {
      double angle = i < n_steps ? i * step : best + (i % 2 == 0 ? step : -step);
      double rating = rate_angle (ring, room, angle);

      if (rating < least * (1 - 1e-12))
        {
          least = rating;
          best = angle;
        }
      if (i >= n_steps && (i - n_steps) % 2 == 1)
        step /= 2;
    }
  return best;
}

static void
link_adjacent (InlayNestProblem *problem, const InlayNestType *type)
{
  for (guint i = type->first_pose; i < type->first_pose + type->n_poses; i++)
    {
      InlayNestPose *pose = &g_array_index (problem->poses, InlayNestPose, i);
      double least[] = { INFINITY, INFINITY };

      pose->has_adjacent = TRUE;
      pose->adjacent[0] = pose->adjacent[1] = i;
      for (guint k = type->first_pose; k < type->first_pose + type->n_poses; k++)
        {
          double turn = remainder (inlay_nest_pose (problem, k)->angle - pose->angle, 360);

          if (k != i && inlay_nest_pose (problem, k)->mirrored == pose->mirrored
              && fabs (turn) < least[turn > 0])
            {
              least[turn > 0] = fabs (turn);
              pose->adjacent[turn > 0] = k;
            }
        }
    }
}

/* No-fit polygons cannot turn freely, so "any" angle stands for a choice of them: the quarter
 * turns, those of the smallest box, even steps, and those at which a long piece fits best. */
static void
add_free_poses (InlayNestProblem *problem, guint index, gboolean mirror)
{
  InlayNestType *type = &problem->types[index];
  g_autoptr (GArray) ring =
      inlay_contour_flatten (type->shape->outline, TRUE, fmax (1, sqrt (type->area) * 1e-4));
  double upright = find_best_angle (ring, NULL, 90, 30);
  guint n_steps = problem->n_types <= 4 ? 48 : problem->n_types <= 24 ? 24 : 8;

  add_turns (problem, index, 0, 4, mirror);
  if (rate_angle (ring, NULL, upright) < 0.98 * rate_angle (ring, NULL, 0))
    add_turns (problem, index, upright, 4, mirror);
  type->n_main_poses = type->n_poses;
  add_turns (problem, index, 0, n_steps, mirror);
  for (guint i = 0; i < MIN (problem->n_rows, MAX_FITTING_ROWS); i++)
    {
      const InlayBounds *room = &problem->rows[i].room;
      gboolean fits = FALSE;

      for (guint k = 0; k < type->n_poses && !fits; k++)
        fits = inlay_nest_pose_fits (inlay_nest_pose (problem, type->first_pose + k), room);
      if (!fits && type->area <= problem->rows[i].usable_area)
        add_turns (problem, index, find_best_angle (ring, room, 180, N_FITTING_ANGLES), 2, mirror);
    }
  link_adjacent (problem, type);
}

static void
init_type (InlayNestProblem *problem, guint index)
{
  const InlayPiece *piece = inlay_job_piece (problem->job, index);
  g_autoptr (InlayShape) whole = inlay_piece_true_shape (piece);
  g_autoptr (GArray) angles = inlay_piece_list_angles (piece);
  InlayNestType *type = &problem->types[index];
  InlayBounds box = inlay_shape_bounds (whole);
  InlayTransform centring =
      inlay_transform_translation (-(box.low.x + box.high.x) / 2, -(box.low.y + box.high.y) / 2);
  gboolean fills = problem->goal == INLAY_GOAL_FILL;

  type->shape = inlay_shape_transform (whole, &centring);
  type->count = piece->quantity;
  type->area = inlay_shape_area (type->shape);
  type->mass = fills ? piece->mass : 0;
  type->value = fills ? inlay_piece_value (problem->job, piece) : type->area;
  type->bulk = sqrt (fabs (inlay_contour_signed_area (type->shape->outline))
                     * (box.high.x - box.low.x) * (box.high.y - box.low.y));
  type->first_pose = problem->poses->len;
  if (angles == NULL)
    add_free_poses (problem, index, piece->mirror);
  else
    for (guint i = 0; i < angles->len * (piece->mirror ? 2 : 1); i++)
      add_pose (problem, index, g_array_index (angles, double, i % angles->len), i >= angles->len);
  if (type->n_main_poses == 0)
    type->n_main_poses = type->n_poses;
}

static InlayBounds
to_bounds (InlayRect rect)
{
  return (InlayBounds){ { rect.x, rect.y }, { rect.x + rect.length, rect.y + rect.width } };
}

static void
init_row (InlayNestProblem *problem, guint index, const InlayStockCost *cost)
{
  const InlayStock *stock = inlay_job_stock (problem->job, index);
  InlayNestRow *row = &problem->rows[index];

  *row = (InlayNestRow){
    .shape = stock->shape,
    .trim = stock->trim[INLAY_EDGE_LEFT],
    .defects = g_new (InlayBounds, stock->defects->len),
    .n_defects = stock->defects->len,
    .count = MIN (inlay_stock_available (problem->job, stock), problem->n_pieces),
    .cost = cost->search_cost,
    .price = cost->cost,
    .area = inlay_stock_area (stock),
    .offcut = stock->offcut,
    .room = to_bounds (inlay_stock_usable (stock)),
    .has_border = stock->shape != NULL || stock->defects->len > 0,
  };
  for (guint i = 0; i < row->n_defects; i++)
    row->defects[i] = to_bounds (inlay_stock_defect (stock, i));
  if (inlay_nest_is_roll (problem))
    {
      row->room.high.x = INFINITY;
      row->count = 1;
    }
  row->usable_area =
      fmax (0, row->room.high.x - row->room.low.x) * fmax (0, row->room.high.y - row->room.low.y);
  if (stock->shape != NULL)
    row->usable_area = fmin (row->usable_area, row->area);
}

static void
choose_cell (InlayNestProblem *problem, guint cells_of_piece)
{
  double area = 0, bulk = 0, n_pieces = 0, largest = 1;

  for (const InlayNestType *type = problem->types; type < problem->types + problem->n_types; type++)
    {
      if (type->n_poses == 0)
        continue;
      area += type->count * type->area;
      bulk += type->count * type->bulk;
      n_pieces += type->count;
    }
  for (guint i = 0; i < problem->poses->len; i++)
    {
      InlayPoint size = inlay_nest_pose (problem, i)->size;

      largest = fmax (largest, size.x + size.y + 2 * problem->kerf);
    }
  problem->piece_size = sqrt (area / fmax (1, n_pieces));
  problem->piece_weight = weigh (bulk / fmax (1, n_pieces));
  problem->cell = fmax (problem->piece_size / cells_of_piece, largest / MAX_CELLS_OF_PIECE);
  problem->doubt = inlay_nest_doubt (largest);
}

/* The more no-fit polygons a job may need, the fewer corners its figures get, and the larger its
 * cells. */
static void
choose_detail (InlayNestProblem *problem)
{
  InlayNestDetail detail = { .min_hole_area = INFINITY };
  double n_pieces = problem->n_pieces, n_curved = 0, n_polygons;

  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayNestType *type = &problem->types[i];

      n_curved += type->shape->outline->len == 4 ? 0.25 * type->n_main_poses : type->n_main_poses;
      detail.min_hole_area = fmin (detail.min_hole_area, type->area);
    }
  n_polygons = n_curved * problem->n_types / 2;
  detail.added_share = ADDED_SHARE * CLAMP (n_pieces * n_pieces / FEW_PIECES / FEW_PIECES, 0.02, 1);
  detail.max_corners = n_polygons <= 200             ? (n_pieces < FEW_PIECES / 2 ? 160 : 80)
                       : n_polygons <= MANY_POLYGONS ? 48
                       : n_polygons <= 30000         ? 36
                                                     : 20;
  problem->detail = detail;
  choose_cell (problem, n_polygons <= MANY_POLYGONS ? CELLS_OF_PIECE : FEWER_CELLS_OF_PIECE);
}

InlayNestProblem *
inlay_nest_problem_new (const InlayJob *job, gboolean vectorised)
{
  InlayNestProblem *problem = g_new0 (InlayNestProblem, 1);
  g_autofree InlayStockCost *costs = NULL;

  problem->job = job;
  problem->goal = job->goal;
  problem->kerf = job->cutting.kerf;
  problem->gap = problem->kerf - 2 * INLAY_NEST_SLACK;
  /* This forgives half of what the validator does, because sums of masses are rounded. */
  problem->max_mass =
      job->goal == INLAY_GOAL_FILL ? job->max_mass * (1 + INLAY_MASS_TOLERANCE / 2) : INFINITY;
  problem->avx2 = vectorised && inlay_has_avx2 ();
  problem->poses = g_array_new (FALSE, FALSE, sizeof (InlayNestPose));
  problem->n_types = job->pieces->len;
  problem->types = g_new0 (InlayNestType, problem->n_types);
  for (guint i = 0; i < problem->n_types; i++)
    problem->n_pieces += inlay_job_piece (job, i)->quantity;
  costs = inlay_stock_costs_new (job, problem->n_pieces);
  problem->n_rows = job->stock->len;
  problem->rows = g_new (InlayNestRow, problem->n_rows);
  for (guint i = 0; i < problem->n_rows; i++)
    init_row (problem, i, &costs[i]);
  for (guint i = 0; i < problem->n_types; i++)
    init_type (problem, i);
  choose_detail (problem);
  return problem;
}

void
inlay_nest_problem_free (InlayNestProblem *problem)
{
  for (guint i = 0; i < problem->n_types; i++)
    {
      inlay_shape_unref (problem->types[i].shape);
      g_clear_pointer (&problem->types[i].spaced, inlay_nest_figure_free);
      g_clear_pointer (&problem->types[i].bare, inlay_nest_figure_free);
    }
  for (guint i = 0; i < problem->n_rows; i++)
    {
      g_clear_pointer (&problem->rows[i].border, inlay_nest_figure_free);
      g_free (problem->rows[i].defects);
    }
  g_array_unref (problem->poses);
  g_free (problem->types);
  g_free (problem->rows);
  g_free (problem);
}

guint
inlay_nest_problem_find_pose (InlayNestProblem *problem, const InlayPlacement *placement)
{
  InlayNestPose pose;

  for (guint i = problem->types[placement->piece].first_pose; i < problem->poses->len; i++)
    {
      const InlayNestPose *known = inlay_nest_pose (problem, i);

      if (known->type == placement->piece && known->angle == placement->angle
          && known->mirrored == !!placement->mirrored)
        return i;
    }
  pose = make_pose (problem, placement->piece, placement->angle, !!placement->mirrored);
  g_array_append_val (problem->poses, pose);
  return problem->poses->len - 1;
}

const InlayNestFigure *
inlay_nest_problem_spaced (const InlayNestProblem *problem, guint type)
{
  InlayNestType *of = &problem->types[type];

  if (g_once_init_enter (&of->spaced))
    g_once_init_leave (&of->spaced,
                       inlay_nest_figure_new_piece (of->shape, problem->gap / 2, &problem->detail));
  return of->spaced;
}

const InlayNestFigure *
inlay_nest_problem_bare (const InlayNestProblem *problem, guint type)
{
  InlayNestType *of = &problem->types[type];
  InlayNestDetail detail = problem->detail;

  /* A defect may lie in a hole that is too small for any piece. */
  detail.min_hole_area = 0;
  if (g_once_init_enter (&of->bare))
    g_once_init_leave (&of->bare, inlay_nest_figure_new_piece (of->shape, 0, &detail));
  return of->bare;
}

const InlayNestFigure *
inlay_nest_problem_border (const InlayNestProblem *problem, guint row)
{
  InlayNestRow *of = &problem->rows[row];
  /* A sheet is far larger than a piece, so it may lose only a far smaller share. */
  InlayNestDetail detail = { problem->detail.added_share / 8, 2 * problem->detail.max_corners, 0 };

  if (g_once_init_enter (&of->border))
    g_once_init_leave (&of->border, inlay_nest_figure_new_border (of->shape, of->trim, of->defects,
                                                                  of->n_defects, &detail));
  return of->border;
}
