/* The rules of a whole plan. */

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/maxima.h"
#include "geometry/aabb.h"
#include "geometry/region.h"
#include "model/check/row-name.h"
#include "model/check/sheet-rules.h"
#include "model/check/validate.h"
#include "model/edit/tidy.h"
#include "model/point-measures.h"

gboolean
inlay_sheet_validate (const InlayJob *job, const InlaySheet *sheet, GError **error)
{
  g_autoptr (InlayGrainGroups) groups = inlay_grain_groups_new (job);

  return inlay_sheet_check (job, groups, sheet, error);
}

static gboolean
check_sheets (const InlayJob *job, const InlayPlan *plan, GError **error)
{
  g_autoptr (InlayGrainGroups) groups = inlay_grain_groups_new (job);
  g_autofree guint *used = g_new0 (guint, job->stock->len + 1);
  guint64 n_sheets = 0;

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);

      n_sheets += sheet->count;
      if (n_sheets > INLAY_MAX_SHEETS)
        return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The plan is over the limit of %d sheets"),
                           INLAY_MAX_SHEETS);
      if (sheet->count == 0)
        inlay_fail (error, INLAY_ERROR_PLAN, _ ("The count must be at least 1"));
      if (sheet->count == 0 || !inlay_sheet_check (job, groups, sheet, error))
        return inlay_fail_in (error, _ ("Sheet %u"), i + 1);
      used[sheet->stock] += sheet->count;
    }

  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);
      guint available = inlay_stock_available (job, stock);

      if (used[row] <= available)
        continue;
      inlay_fail (error, INLAY_ERROR_PLAN,
                  ngettext ("The plan uses %u sheet, but the stock is %u",
                            "The plan uses %u sheets, but the stock is %u", used[row]),
                  used[row], available);
      return inlay_fail_in_stock (error, row, stock->label);
    }
  return TRUE;
}

static gboolean
check_quantities (const InlayJob *job, const InlayPlan *plan, GError **error)
{
  g_autofree guint64 *listed = inlay_plan_count_placed (job, plan);
  long double mass = 0;

  for (guint row = 0; row < job->pieces->len; row++)
    mass += (long double) listed[row] * inlay_job_piece (job, row)->mass;
  if (job->goal == INLAY_GOAL_FILL && mass > job->max_mass * (1 + INLAY_MASS_TOLERANCE))
    return inlay_fail (error, INLAY_ERROR_PLAN, _ ("The pieces weigh %g, but the limit is %g"),
                       (double) mass, job->max_mass);

  for (guint i = 0; i < plan->unplaced->len; i++)
    {
      const InlayUnplaced *unplaced = &g_array_index (plan->unplaced, InlayUnplaced, i);

      if (unplaced->piece >= job->pieces->len)
        return inlay_fail (error, INLAY_ERROR_PLAN, _ ("The job has no piece row %u"),
                           unplaced->piece + 1);
      listed[unplaced->piece] += unplaced->quantity;
    }

  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      if (listed[row] == inlay_piece_wanted (piece))
        continue;
      inlay_fail (error, INLAY_ERROR_PLAN, _ ("The plan lists %u, but the job wants %u"),
                  (guint) MIN (listed[row], G_MAXUINT), inlay_piece_wanted (piece));
      return inlay_fail_in_piece (error, row, piece->label);
    }
  return TRUE;
}

static gboolean
check_squares (const InlayJob *job, const InlayPlan *plan, GError **error)
{
  g_autoptr (GHashTable) sides = g_hash_table_new (NULL, NULL);
  g_autofree InlayAabb *boxes = g_new (InlayAabb, plan->squares->len + 1);
  InlayRect board = { 0, 0, job->side, job->side };
  guint ids[2];

  for (guint i = 0; i < plan->squares->len; i++)
    {
      const InlaySquare *square = &g_array_index (plan->squares, InlaySquare, i);
      InlayRect rect = { square->x, square->y, square->side, square->side };

      if (square->side == 0 || square->side >= job->side)
        return inlay_fail (error, INLAY_ERROR_PLAN, _ ("A square of side %u is not allowed"),
                           square->side);
      if (!g_hash_table_add (sides, GUINT_TO_POINTER (square->side)))
        return inlay_fail (error, INLAY_ERROR_PLAN, _ ("Side %u is used twice"), square->side);
      if (!inlay_rect_contains (&board, &rect))
        return inlay_fail (error, INLAY_ERROR_PLAN, _ ("The square of side %u leaves the board"),
                           square->side);
      boxes[i] = inlay_aabb_from_rect (rect, square->side);
    }
  if (inlay_aabbs_find_clash (boxes, plan->squares->len, 0, ids))
    return inlay_fail (error, INLAY_ERROR_PLAN, _ ("The squares of sides %u and %u overlap"),
                       ids[0], ids[1]);
  return TRUE;
}

static gboolean
check_points (const InlayJob *job, const InlayPlan *plan, GError **error)
{
  guint n = plan->points->len;

  if (n != job->count)
    return inlay_fail (error, INLAY_ERROR_PLAN,
                       ngettext ("The plan has %u point, but the job wants %u",
                                 "The plan has %u points, but the job wants %u", n),
                       n, job->count);
  for (guint i = 0; i < n; i++)
    if (!inlay_region_contains (job->region, g_array_index (plan->points, InlayPoint, i)))
      return inlay_fail (error, INLAY_ERROR_PLAN, _ ("Point %u is outside the region"), i + 1);
  if (!(inlay_points_radius (job, plan->points) > 0))
    return inlay_fail (error, INLAY_ERROR_PLAN, _ ("A point touches another, or an edge"));
  return TRUE;
}

gboolean
inlay_plan_validate (const InlayJob *job, const InlayPlan *plan, GError **error)
{
  if ((plan->sheets->len + plan->unplaced->len > 0 && !inlay_job_has_pieces (job))
      || (plan->squares->len > 0 && job->goal != INLAY_GOAL_SQUARES)
      || (plan->points->len > 0 && job->goal != INLAY_GOAL_POINTS))
    return inlay_fail (error, INLAY_ERROR_PLAN, _ ("The plan is for another kind of job"));

  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
    case INLAY_GOAL_FILL:
    case INLAY_GOAL_SHORTEST_LENGTH:
      return check_sheets (job, plan, error) && check_quantities (job, plan, error);
    case INLAY_GOAL_SQUARES:
      return check_squares (job, plan, error);
    case INLAY_GOAL_POINTS:
      return check_points (job, plan, error);
    }
  g_assert_not_reached ();
}
