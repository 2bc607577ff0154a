#include "model/cost/stock-price.h"

#include <math.h>

#include "model/material/key.h"

gboolean
inlay_job_has_prices (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (!isnan (inlay_job_stock (job, row)->cost))
      return TRUE;
  return FALSE;
}

gboolean
inlay_stock_lacks_price (const InlayStock *stock)
{
  return isnan (stock->cost) && !stock->offcut;
}

/* The higher the result, the more the price of `other` says about that of the whole sheet. */
static int
likeness (const InlayStock *sheet, const InlayStock *other)
{
  if (!other->is_bar != !sheet->is_bar)
    return 0;
  if (other->offcut)
    return 1;
  if (inlay_material_key_equal (inlay_stock_material_key (other), inlay_stock_material_key (sheet)))
    return 3;
  return 2;
}

double
inlay_stock_square_millimetres (const InlayStock *stock)
{
  if (stock->shape != NULL)
    return inlay_stock_area (stock) / INLAY_MILLIMETRE / INLAY_MILLIMETRE;
  return inlay_area_in_unit (stock->length, stock->width > 0 ? stock->width : INLAY_MILLIMETRE,
                             INLAY_UNIT_MM);
}

/* Free stock is left out, since it says nothing about what a sheet costs to buy. */
static double
estimate_price (const InlayJob *job, const InlayStock *sheet)
{
  double price = 0, area = 0;
  int best_likeness = 0;

  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *other = inlay_job_stock (job, row);

      if (isnan (other->cost) || other->cost == 0 || likeness (sheet, other) < best_likeness)
        continue;
      if (likeness (sheet, other) > best_likeness)
        {
          best_likeness = likeness (sheet, other);
          price = area = 0;
        }
      price += other->cost;
      area += inlay_stock_square_millimetres (other);
    }
  return area > 0 ? price * (inlay_stock_square_millimetres (sheet) / area) : NAN;
}

double
inlay_stock_price (const InlayJob *job, const InlayStock *stock)
{
  if (inlay_stock_lacks_price (stock))
    return estimate_price (job, stock);
  return isnan (stock->cost) && inlay_job_has_prices (job) ? 0 : stock->cost;
}

double
inlay_stock_cost (const InlayJob *job, const InlayStock *stock)
{
  double price = inlay_stock_price (job, stock);

  return isnan (price) ? inlay_stock_area_in_unit (job, stock) : price;
}
