/* The rules of a job. */

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/length-format.h"
#include "base/maxima.h"
#include "geometry/region.h"
#include "model/check/row-name.h"
#include "model/check/shape-rules.h"
#include "model/check/validate.h"
#include "model/edit/unfinished.h"
#include "model/outline.h"
#include "model/point-measures.h"

/* `name` is untranslated. */
static gboolean
check_length (InlayLength length, const char *name, GError **error)
{
  if (length < 0)
    /* Translators: %s is a field, such as "length" or "kerf". */
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” must not be negative"), _ (name));
  if (length > INLAY_MAX_LENGTH)
    return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("“%s” is over the limit of %d m"), _ (name),
                       (int) (INLAY_MAX_LENGTH / INLAY_METRE));
  return TRUE;
}

static gboolean
check_size (InlayLength size, const char *name, GError **error)
{
  if (size <= 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” must be more than zero"), _ (name));
  if (size < INLAY_MIN_SIZE)
    {
      g_autofree char *least = inlay_length_format_with_unit (INLAY_MIN_SIZE, INLAY_UNIT_MM);

      return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("“%s” is below the limit of %s"), _ (name),
                         least);
    }
  return check_length (size, name, error);
}

/* NAN stands for a default. */
static gboolean
check_amount (double amount, const char *name, GError **error)
{
  if (amount < 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” must not be negative"), _ (name));
  if (amount > INLAY_MAX_AMOUNT)
    return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("“%s” is over the limit of %g"), _ (name),
                       INLAY_MAX_AMOUNT);
  return TRUE;
}

/* A bar and its pieces may do without a width. */
static gboolean
check_optional_width (InlayLength width, GError **error)
{
  return width == 0 || check_size (width, N_ ("width"), error);
}

static gboolean
check_angles (const InlayPiece *piece, GError **error)
{
  if (piece->angles != NULL && piece->angles->len == 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The list of angles is empty"));
  if (*piece->group != '\0' && isnan (inlay_piece_blank_angles (piece).along))
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("A piece of a group must allow the angle 0° or 180°"));
  return TRUE;
}

static gboolean
check_piece (const InlayJob *job, const InlayPiece *piece, GError **error)
{
  return (piece->shape == NULL || inlay_shape_validate (piece->shape, job->unit, error))
         && check_angles (piece, error) && check_size (piece->length, N_ ("length"), error)
         && check_optional_width (piece->width, error)
         && check_length (piece->thickness, N_ ("thickness"), error)
         && check_amount (piece->value, N_ ("value"), error)
         && check_amount (piece->mass, N_ ("mass"), error);
}

static gboolean
check_pieces (const InlayJob *job, GError **error)
{
  guint64 copies = 0;

  if (job->pieces->len == 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The job has no pieces"));

  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      copies += inlay_piece_wanted (piece);
      if (copies > INLAY_MAX_PIECES || row >= INLAY_MAX_PIECES)
        inlay_fail (error, INLAY_ERROR_LIMIT,
                    _ ("The quantity takes the job over the limit of %d pieces"), INLAY_MAX_PIECES);
      else if (check_piece (job, piece, error))
        continue;
      return inlay_fail_in_piece (error, row, piece->label);
    }
  return TRUE;
}

static gboolean
check_defects (const InlayStock *stock, GError **error)
{
  if (stock->defects->len > INLAY_MAX_DEFECTS)
    return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The sheet is over the limit of %d defects"),
                       INLAY_MAX_DEFECTS);

  for (guint i = 0; i < stock->defects->len; i++)
    {
      InlayRect rect = inlay_stock_defect (stock, i);

      if (!check_size (rect.length, N_ ("length"), error)
          || (!stock->is_bar && !check_size (rect.width, N_ ("width"), error))
          || !check_length (ABS (rect.x), "x", error) || !check_length (ABS (rect.y), "y", error))
        return inlay_fail_in (error, _ ("Defect %u"), i + 1);
    }
  return TRUE;
}

static gboolean
check_irregular_sheet (const InlayJob *job, const InlayStock *stock, GError **error)
{
  if (stock->is_bar || job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("Only a sheet can have an outline"));
  if (job->cutting.guillotine)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("An irregular sheet needs free cuts"));
  for (InlayEdge edge = 1; edge < INLAY_N_EDGES; edge++)
    if (stock->trim[edge] != stock->trim[0])
      return inlay_fail (error, INLAY_ERROR_INPUT,
                         _ ("An irregular sheet has the same trim on every edge"));
  return inlay_shape_validate (stock->shape, job->unit, error);
}

static gboolean
check_first_cut (const InlayCutting *cutting, const InlayStock *stock, GError **error)
{
  InlayRect usable = inlay_stock_usable (stock);
  InlayLength length = cutting->first_cut == INLAY_FIRST_CUT_RIP ? usable.length : usable.width;

  if (!cutting->guillotine || stock->is_bar || cutting->first_cut == INLAY_FIRST_CUT_ANY
      || cutting->max_cut == 0 || length <= cutting->max_cut)
    return TRUE;
  return inlay_fail (error, INLAY_ERROR_INPUT,
                     _ ("A first cut in the direction asked for is longer than the longest cut"));
}

static gboolean
check_stock_row (const InlayJob *job, const InlayStock *stock, GError **error)
{
  if (stock->shape != NULL && !check_irregular_sheet (job, stock, error))
    return FALSE;
  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH && stock->is_bar)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("A roll job cannot take bars"));
  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH && stock->length != 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("A roll has a width, but no length"));
  if ((job->goal != INLAY_GOAL_SHORTEST_LENGTH && !check_size (stock->length, N_ ("length"), error))
      || (stock->is_bar ? !check_optional_width (stock->width, error)
                        : !check_size (stock->width, N_ ("width"), error))
      || !check_length (stock->thickness, N_ ("thickness"), error)
      || !check_amount (stock->cost, N_ ("cost"), error))
    return FALSE;
  if (stock->quantity != INLAY_UNLIMITED && stock->quantity > INLAY_MAX_SHEETS)
    return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The quantity is over the limit of %d sheets"),
                       INLAY_MAX_SHEETS);

  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    if (!check_length (stock->trim[edge], N_ ("trim"), error))
      return FALSE;

  InlayRect usable = inlay_stock_usable (stock);

  if (stock->is_bar && usable.length <= 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The trim leaves nothing of the bar"));
  if (!stock->is_bar && (usable.length <= 0 || usable.width <= 0))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The trim leaves nothing of the sheet"));
  return check_first_cut (&job->cutting, stock, error) && check_defects (stock, error);
}

static gboolean
check_stock (const InlayJob *job, GError **error)
{
  if (job->stock->len == 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The job has no stock"));
  if (job->stock->len > INLAY_MAX_STOCK_ROWS)
    return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The stock is over the limit of %d rows"),
                       INLAY_MAX_STOCK_ROWS);
  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH && job->stock->len > 1)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("A roll job takes one row of stock"));

  for (guint row = 0; row < job->stock->len; row++)
    if (!check_stock_row (job, inlay_job_stock (job, row), error))
      return inlay_fail_in_stock (error, row, inlay_job_stock (job, row)->label);
  return TRUE;
}

static gboolean
check_squares (const InlayJob *job, GError **error)
{
  if (job->side < 2)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The side of the board must be at least 2"));
  if (job->side > INLAY_MAX_BOARD_SIDE)
    return inlay_fail (error, INLAY_ERROR_LIMIT,
                       _ ("The side of the board is over the limit of %d"), INLAY_MAX_BOARD_SIDE);
  return TRUE;
}

static gboolean
check_points (const InlayJob *job, GError **error)
{
  if (job->count == 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The count of points must be at least 1"));
  if (job->count > INLAY_MAX_POINTS)
    return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The count is over the limit of %d points"),
                       INLAY_MAX_POINTS);
  return inlay_edge_weight_validate (job->edge_weight, error)
         && inlay_exponent_validate (job->exponent, error)
         && inlay_region_validate (job->region, error);
}

gboolean
inlay_job_validate (const InlayJob *job, GError **error)
{
  if (!inlay_job_check_finished (job, error))
    return FALSE;
  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
    case INLAY_GOAL_FILL:
    case INLAY_GOAL_SHORTEST_LENGTH:
      return check_length (job->cutting.kerf, N_ ("kerf"), error)
             && check_length (job->cutting.min_strip, N_ ("narrowest strip"), error)
             && check_length (job->cutting.max_cut, N_ ("longest cut"), error)
             && check_amount (isinf (job->max_mass) ? 0 : job->max_mass, N_ ("mass"), error)
             && check_pieces (job, error) && check_stock (job, error);
    case INLAY_GOAL_SQUARES:
      return check_squares (job, error);
    case INLAY_GOAL_POINTS:
      return check_points (job, error);
    }
  g_assert_not_reached ();
}
