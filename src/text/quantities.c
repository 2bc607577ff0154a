#include "text/quantities.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/length-format.h"
#include "model/cost/stock-price.h"

char *
inlay_describe_size (InlayLength length, InlayLength width, InlayUnit unit)
{
  /* An inch mark follows each number, but the name of a unit follows only the pair. */
  g_autofree char *first = unit == INLAY_UNIT_IN ? inlay_length_format_with_unit (length, unit)
                                                 : inlay_length_format (length, unit);
  g_autofree char *second = inlay_length_format_with_unit (width, unit);

  return g_strdup_printf ("%s × %s", first, second);
}

char *
inlay_describe_distance (double distance, InlayUnit unit)
{
  gboolean feet = unit == INLAY_UNIT_IN;
  double hundredths = 100 * distance / (feet ? 12 * INLAY_INCH : INLAY_METRE);
  /* The length is rounded up, so that whoever buys this much has enough. */
  g_autofree char *number = inlay_number_format (MAX (ceil (hundredths - 1e-6), 0) / 100, 2);

  /* Translators: a length in feet, and one in metres. */
  return g_strdup_printf (feet ? _ ("%s ft") : _ ("%s m"), number);
}

char *
inlay_share_format (double share)
{
  double percent = share >= 1 - 1e-12 ? 100 : MIN (100 * share, 99.9);
  g_autofree char *number = inlay_number_format (percent, 1);

  /* Translators: a percentage. */
  return g_strdup_printf (_ ("%s %%"), number);
}

char *
inlay_cost_format (double cost)
{
  return g_strdup_printf ("%.2f", cost);
}

char *
inlay_describe_total (const InlayCost *cost)
{
  g_autofree char *amount = inlay_cost_format (cost->total);

  /* Translators: %s is an amount of money that leaves out the stock without a price. */
  return cost->n_unpriced > 0 ? g_strdup_printf (_ ("%s (incomplete)"), amount)
                              : g_steal_pointer (&amount);
}

const char *
inlay_missing_price_note (const InlayBill *bill, const InlayStock *stock)
{
  return bill->cost.total > 0 && inlay_stock_lacks_price (stock) ? _ ("no price") : NULL;
}
