/* What follows from the fields of a job and its rows. job.c makes, copies and frees them. */

#include <math.h>

#include "model/job.h"

gboolean
inlay_job_has_pieces (const InlayJob *job)
{
  switch (job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
    case INLAY_GOAL_FILL:
    case INLAY_GOAL_SHORTEST_LENGTH:
      return TRUE;
    case INLAY_GOAL_SQUARES:
    case INLAY_GOAL_POINTS:
      return FALSE;
    }
  g_assert_not_reached ();
}

gboolean
inlay_job_has_bars (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_job_stock (job, row)->is_bar)
      return TRUE;
  return FALSE;
}

gboolean
inlay_job_has_only_bars (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_stock_form (inlay_job_stock (job, row)) != INLAY_FORM_BAR)
      return FALSE;
  return job->stock->len > 0;
}

gboolean
inlay_stock_is_sawn (const InlayJob *job, const InlayStock *stock)
{
  return job->cutting.guillotine || stock->is_bar;
}

InlayPieceShape
inlay_piece_shape (const InlayPiece *piece)
{
  return piece->shape != NULL ? INLAY_SHAPE_OUTLINE : INLAY_SHAPE_RECTANGLE;
}

static double
true_area (const InlayShape *shape, InlayLength length, InlayLength width)
{
  return shape != NULL ? inlay_shape_area (shape) : (double) length * (double) width;
}

static double
true_area_in_unit (const InlayShape *shape, InlayLength length, InlayLength width, InlayUnit unit)
{
  InlayLength one = inlay_unit_size (unit);

  if (shape != NULL)
    return inlay_shape_area (shape) / one / one;
  return inlay_area_in_unit (length, width > 0 ? width : one, unit);
}

double
inlay_piece_area (const InlayPiece *piece)
{
  return true_area (piece->shape, piece->length, piece->width);
}

double
inlay_stock_area (const InlayStock *stock)
{
  return true_area (stock->shape, stock->length, stock->width);
}

double
inlay_stock_area_in_unit (const InlayJob *job, const InlayStock *stock)
{
  return true_area_in_unit (stock->shape, stock->length, stock->width, job->unit);
}

InlayRect
inlay_piece_bounds (const InlayPiece *piece, gboolean rotated)
{
  return rotated ? (InlayRect){ 0, 0, piece->width, piece->length }
                 : (InlayRect){ 0, 0, piece->length, piece->width };
}

guint
inlay_piece_wanted (const InlayPiece *piece)
{
  return piece->enabled ? piece->quantity : 0;
}

double
inlay_piece_value (const InlayJob *job, const InlayPiece *piece)
{
  if (job->fill_measure == INLAY_FILL_COUNT)
    return 1;
  if (job->fill_measure == INLAY_FILL_VALUE && !isnan (piece->value))
    return piece->value;
  return true_area_in_unit (piece->shape, piece->length, piece->width, job->unit);
}

InlayStockForm
inlay_stock_form (const InlayStock *stock)
{
  if (stock->is_bar)
    return INLAY_FORM_BAR;
  return stock->length == 0 ? INLAY_FORM_ROLL : INLAY_FORM_SHEET;
}

guint
inlay_stock_available (const InlayJob *job, const InlayStock *stock)
{
  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    return MIN (stock->quantity, 1);
  if (job->goal == INLAY_GOAL_FILL && stock->quantity == INLAY_UNLIMITED)
    return 1;
  return stock->quantity;
}

InlayRect
inlay_stock_defect (const InlayStock *stock, guint index)
{
  InlayRect rect = g_array_index (stock->defects, InlayDefect, index).rect;

  return stock->is_bar ? (InlayRect){ rect.x, 0, rect.length, stock->width } : rect;
}

InlayRect
inlay_stock_bounds (const InlayStock *stock)
{
  InlayPoint low = stock->shape != NULL ? inlay_shape_bounds (stock->shape).low : (InlayPoint){ 0 };
  InlayLength x = llround (low.x), y = llround (low.y);

  return (InlayRect){ x, y, stock->length - x, stock->width - y };
}

InlayRect
inlay_stock_usable (const InlayStock *stock)
{
  const InlayLength *trim = stock->trim;
  InlayLength length = stock->length - trim[INLAY_EDGE_LEFT] - trim[INLAY_EDGE_RIGHT];

  if (stock->shape != NULL)
    {
      InlayRect box = inlay_stock_bounds (stock);
      InlayLength margin = trim[INLAY_EDGE_LEFT];

      return (InlayRect){ box.x + margin, box.y + margin, box.length - 2 * margin,
                          box.width - 2 * margin };
    }
  if (stock->is_bar)
    return (InlayRect){ trim[INLAY_EDGE_LEFT], 0, length, stock->width };
  return (InlayRect){
    .x = trim[INLAY_EDGE_LEFT],
    .y = trim[INLAY_EDGE_BOTTOM],
    .length = stock->length == 0 ? INLAY_ENDLESS : length,
    .width = stock->width - trim[INLAY_EDGE_BOTTOM] - trim[INLAY_EDGE_TOP],
  };
}

gboolean
inlay_cutting_may_start (const InlayCutting *cutting, InlayAxis axis)
{
  return cutting->first_cut != (axis == INLAY_AXIS_X ? INLAY_FIRST_CUT_RIP : INLAY_FIRST_CUT_CROSS);
}
