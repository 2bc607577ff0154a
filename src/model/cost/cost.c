#include "model/cost/cost.h"

#include <math.h>

#include "model/cost/banding.h"
#include "model/cost/stock-price.h"
#include "model/cost/summary.h"
#include "model/saw/cuts.h"

static InlayMaterialCost *
material_line (InlayBill *bill, const InlayStock *stock)
{
  InlayMaterialKey key = inlay_stock_material_key (stock);
  guint i = 0;

  for (; i < bill->materials->len; i++)
    {
      InlayMaterialCost *line = &g_array_index (bill->materials, InlayMaterialCost, i);

      if (inlay_material_key_equal (line->key, key))
        return line;
    }
  g_array_append_vals (bill->materials, &(InlayMaterialCost){ .key = key }, 1);
  return &g_array_index (bill->materials, InlayMaterialCost, i);
}

static guint
band_hash (gconstpointer band)
{
  return g_str_hash (((const InlayBand *) band)->name);
}

static gboolean
band_equal (gconstpointer one, gconstpointer other)
{
  const InlayBand *a = one;
  const InlayBand *b = other;

  return a->thickness == b->thickness && g_str_equal (a->name, b->name);
}

/* `lines` maps each InlayBand to its index in the bill. */
static InlayBandPurchase *
band_line (InlayBill *bill, GHashTable *lines, const InlayBand *band)
{
  gpointer index;

  if (!g_hash_table_lookup_extended (lines, band, NULL, &index))
    {
      InlayBandPurchase line = { .name = band->name, .thickness = band->thickness, .cost = NAN };

      index = GUINT_TO_POINTER (bill->bands->len);
      g_array_append_val (bill->bands, line);
      g_hash_table_insert (lines, (gpointer) band, index);
    }
  return &g_array_index (bill->bands, InlayBandPurchase, GPOINTER_TO_UINT (index));
}

/* Returns what the banding of the sheet's pieces costs. */
static double
add_banding (InlayBill *bill, GHashTable *lines, const InlayJob *job, const InlaySheet *sheet)
{
  double total = 0;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPiece *piece = inlay_job_piece (job, inlay_sheet_placement (sheet, i)->piece);

      for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
        {
          if (piece->bands[edge].name == NULL)
            continue;

          InlayBandPurchase *line = band_line (bill, lines, &piece->bands[edge]);
          InlayLength length = inlay_piece_band_length (job, piece, edge) * sheet->count;
          double price = inlay_band_price (job, line->name);

          line->length += length;
          if (price > 0)
            line->cost = price * inlay_length_in_unit (line->length, INLAY_UNIT_M);
          total += price * inlay_length_in_unit (length, INLAY_UNIT_M);
        }
    }
  return total;
}

static void
add_cost (InlayCost *sum, const InlayCost *cost)
{
  sum->stock += cost->stock;
  sum->banding += cost->banding;
  sum->cutting += cost->cutting;
  sum->n_unpriced += cost->n_unpriced;
  sum->total = sum->stock + sum->banding + sum->cutting;
}

InlayBill *
inlay_plan_bill (const InlayJob *job, const InlayPlan *plan)
{
  InlayBill *bill = g_new0 (InlayBill, 1);
  g_autoptr (GHashTable) band_lines = g_hash_table_new (band_hash, band_equal);
  g_autofree InlayStockPurchase *rows = g_new0 (InlayStockPurchase, job->stock->len);

  bill->stock = g_array_new (FALSE, FALSE, sizeof (InlayStockPurchase));
  bill->bands = g_array_new (FALSE, FALSE, sizeof (InlayBandPurchase));
  bill->materials = g_array_new (FALSE, FALSE, sizeof (InlayMaterialCost));

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);
      const InlayStock *stock = inlay_job_stock (job, sheet->stock);
      InlayMaterialCost *line = material_line (bill, stock);
      InlayCutTotal cuts = inlay_sheet_total_cuts (job, sheet);
      double price = inlay_sheet_price (job, sheet);
      InlayCost cost = {
        .stock = isnan (price) ? 0 : price,
        .banding = add_banding (bill, band_lines, job, sheet),
        .cutting = cuts.n_cuts * job->cutting.cost_per_cut
                   + cuts.length / INLAY_METRE * job->cutting.cost_per_metre,
        .n_unpriced = inlay_stock_lacks_price (stock) ? sheet->count : 0,
      };

      rows[sheet->stock].stock = sheet->stock;
      rows[sheet->stock].n_sheets += sheet->count;
      rows[sheet->stock].cost += price;
      line->n_sheets += sheet->count;
      line->n_cuts += cuts.n_cuts;
      line->cut_length += cuts.length;
      add_cost (&line->cost, &cost);
      add_cost (&bill->cost, &cost);
    }

  for (guint row = 0; row < job->stock->len; row++)
    if (rows[row].n_sheets > 0)
      g_array_append_val (bill->stock, rows[row]);
  return bill;
}

void
inlay_bill_free (InlayBill *bill)
{
  g_array_unref (bill->stock);
  g_array_unref (bill->bands);
  g_array_unref (bill->materials);
  g_free (bill);
}
