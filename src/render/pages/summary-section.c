/* The first page of a plan of pieces. */

#include <glib/gi18n.h>
#include <math.h>

#include "model/check/unplaced.h"
#include "model/cost/banding.h"
#include "model/cost/cost.h"
#include "render/pages/sections.h"
#include "render/plan/draw-sheet.h"
#include "render/plan/sheet-grid.h"
#include "solve/shortage.h"
#include "text/names.h"
#include "text/quantities.h"
#include "text/stock.h"

#define ADVICE_SIZE 10
#define CAPTION_SIZE 8
#define CAPTION_HEIGHT 12
#define THUMBNAIL_GAP 10
/* A thumbnail of fewer points than this tells nothing. */
#define MIN_THUMBNAIL_WIDTH 55
/* A wider thumbnail would only repeat the pages that follow. */
#define MAX_THUMBNAIL_WIDTH 260

#define NUMBERS INLAY_PAGE_TABLE_NUMBERS

static char *
cost_if_any (double cost)
{
  return cost > 0 ? inlay_cost_format (cost) : NULL;
}

static char *
describe_price (double price, gboolean per_metre, InlayUnit unit)
{
  gboolean feet = per_metre && unit == INLAY_UNIT_IN;
  g_autofree char *amount = cost_if_any (feet ? price * 12 * INLAY_INCH / INLAY_METRE : price);

  if (amount == NULL || !per_metre)
    return g_steal_pointer (&amount);
  /* Translators: a price for each foot, and one for each metre. */
  return g_strdup_printf (feet ? _ ("%s/ft") : _ ("%s/m"), amount);
}

static void
add_left_out (InlayPages *pages, const InlayJob *job, const InlayPlan *plan)
{
  const InlayPageTableColumn columns[] = {
    { _ ("No."), INLAY_PAGE_TABLE_BOLD },
    { _ ("Name") },
    { _ ("Qty") },
    { _ ("Sawn size") },
    { _ ("Material") },
    { _ ("Reason"), INLAY_PAGE_TABLE_GROWS | INLAY_PAGE_TABLE_BOLD },
  };
  InlayPageTable *table = inlay_page_table_new (
      pages, _ ("Left out"), job->goal == INLAY_GOAL_FILL ? INLAY_PAGE_TABLE_SIDE_BY_SIDE : 0,
      columns, G_N_ELEMENTS (columns));

  g_auto (GStrv) reasons = inlay_unplaced_reasons (job, plan, TRUE);

  for (guint i = 0; i < plan->unplaced->len; i++)
    {
      const InlayUnplaced *unplaced = &g_array_index (plan->unplaced, InlayUnplaced, i);
      const InlayPiece *piece = inlay_job_piece (job, unplaced->piece);

      inlay_page_table_take (table, inlay_piece_number (unplaced->piece));
      inlay_page_table_add (table, piece->label);
      inlay_page_table_add_count (table, unplaced->quantity);
      inlay_page_table_take (table, inlay_piece_size_format (piece, job->unit));
      inlay_page_table_take (
          table, inlay_describe_material_key (inlay_piece_material_key (job, piece), job->unit));
      inlay_page_table_add (table, reasons[i]);
    }
  inlay_page_table_add_to_pages (table);
}

/* Says how many more sheets would finish the job, if the stock has run out. */
static void
add_shortage (InlayPages *pages, const InlayJob *job, const InlayPlan *plan)
{
  g_autofree InlayShortage *shortage = inlay_shortage_find (job, plan, NULL);

  if (shortage == NULL)
    return;

  g_autofree char *advice = inlay_shortage_describe (shortage, job);

  inlay_pages_add_paragraph (pages, advice, inlay_page_font (ADVICE_SIZE, TRUE));
}

static InlayPageTable *
new_stock_table (InlayPages *pages, const InlayJob *job, const InlayPlan *plan,
                 const InlayBill *bill, gboolean offcuts)
{
  const InlayPageTableColumn columns[] = {
    { _ ("Amount"), INLAY_PAGE_TABLE_BOLD },
    { _ ("Item"), INLAY_PAGE_TABLE_GROWS },
    { _ ("Price"), NUMBERS },
    { _ ("Cost"), NUMBERS },
  };
  InlayPageTable *table =
      inlay_page_table_new (pages, offcuts ? _ ("Offcuts to fetch") : _ ("Shopping list"),
                            INLAY_PAGE_TABLE_TICKS, columns, G_N_ELEMENTS (columns));

  for (guint i = 0; i < bill->stock->len; i++)
    {
      const InlayStockPurchase *purchase = &g_array_index (bill->stock, InlayStockPurchase, i);
      const InlayStock *stock = inlay_job_stock (job, purchase->stock);
      const char *note = inlay_missing_price_note (bill, stock);

      if (!stock->offcut != !offcuts)
        continue;
      inlay_page_table_take (table,
                             inlay_describe_stock_amount (job, plan, stock, purchase->n_sheets));
      inlay_page_table_take (table, inlay_describe_stock (job, stock));
      inlay_page_table_take (
          table, describe_price (stock->cost, inlay_stock_is_sold_by_length (stock), job->unit));
      inlay_page_table_take (table, note != NULL ? g_strdup (note) : cost_if_any (purchase->cost));
    }
  return table;
}

static void
add_shopping_list (InlayPages *pages, const InlayJob *job, const InlayPlan *plan,
                   const InlayBill *bill)
{
  InlayPageTable *table = new_stock_table (pages, job, plan, bill, FALSE);

  for (guint i = 0; i < bill->bands->len; i++)
    {
      const InlayBandPurchase *band = &g_array_index (bill->bands, InlayBandPurchase, i);
      g_autofree char *kind = inlay_describe_material (band->name, band->thickness, job->unit);

      inlay_page_table_take (table, inlay_describe_distance (band->length, job->unit));
      inlay_page_table_take (table, INLAY_JOIN_PARTS (_ ("Edge banding"), kind));
      inlay_page_table_take (table,
                             describe_price (inlay_band_price (job, band->name), TRUE, job->unit));
      inlay_page_table_take (table, cost_if_any (band->cost));
    }
  inlay_page_table_add_to_pages (table);
  inlay_page_table_add_to_pages (new_stock_table (pages, job, plan, bill, TRUE));
}

/* Tells whether any of the stock is bought by count, so that a number of sheets makes sense. */
static gboolean
counts_sheets (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (!inlay_stock_is_sold_by_length (inlay_job_stock (job, row)))
      return TRUE;
  return FALSE;
}

static char *
count_if_any (guint count)
{
  return count > 0 ? g_strdup_printf ("%u", count) : NULL;
}

static guint
count_offcuts (const InlayJob *job, const InlayBill *bill, InlayMaterialKey key)
{
  guint n = 0;

  for (guint i = 0; i < bill->stock->len; i++)
    {
      const InlayStockPurchase *purchase = &g_array_index (bill->stock, InlayStockPurchase, i);
      const InlayStock *stock = inlay_job_stock (job, purchase->stock);

      if (stock->offcut && inlay_material_key_equal (inlay_stock_material_key (stock), key))
        n += purchase->n_sheets;
    }
  return n;
}

/* The bars and the offcuts are among the material's `n_sheets`. */
static void
add_material_row (InlayPageTable *table, const InlayJob *job, const char *name,
                  const InlayMaterialCost *material, guint n_bars, guint n_offcuts)
{
  inlay_page_table_add (table, name);
  inlay_page_table_take (
      table, counts_sheets (job) ? count_if_any (material->n_sheets - n_bars - n_offcuts) : NULL);
  inlay_page_table_take (table, count_if_any (n_bars));
  inlay_page_table_take (table, count_if_any (n_offcuts));
  inlay_page_table_take (table, count_if_any (material->n_cuts));
  inlay_page_table_take (table, material->cut_length > 0
                                    ? inlay_describe_distance (material->cut_length, job->unit)
                                    : NULL);
  inlay_page_table_take (table, cost_if_any (material->cost.stock));
  inlay_page_table_take (table, cost_if_any (material->cost.banding));
  inlay_page_table_take (table, cost_if_any (material->cost.cutting));
  inlay_page_table_take (table,
                         material->cost.total > 0 ? inlay_describe_total (&material->cost) : NULL);
}

static void
add_materials (InlayPages *pages, const InlayJob *job, const InlayBill *bill)
{
  const InlayPageTableColumn columns[] = {
    { _ ("Material") },         { _ ("Sheets"), NUMBERS },
    { _ ("Bars"), NUMBERS },    { _ ("Offcuts"), NUMBERS },
    { _ ("Cuts"), NUMBERS },    { _ ("Length of cuts"), NUMBERS },
    { _ ("Stock"), NUMBERS },   { _ ("Banding"), NUMBERS },
    { _ ("Cutting"), NUMBERS }, { _ ("Cost"), NUMBERS | INLAY_PAGE_TABLE_BOLD },
  };
  InlayMaterialCost all = { .cost = bill->cost };
  guint all_bars = 0, all_offcuts = 0;

  /* The figures under the title already say all that this table would. */
  if (bill->materials->len < 2 && bill->cost.total == bill->cost.stock)
    return;

  InlayPageTable *table = inlay_page_table_new (
      pages, bill->cost.total > 0 ? _ ("Cost by material") : _ ("By material"), 0, columns,
      G_N_ELEMENTS (columns));

  for (guint i = 0; i < bill->materials->len; i++)
    {
      const InlayMaterialCost *material = &g_array_index (bill->materials, InlayMaterialCost, i);
      g_autofree char *name = inlay_describe_material_key (material->key, job->unit);
      guint n_offcuts = count_offcuts (job, bill, material->key);
      guint n_bars = material->key.is_bar ? material->n_sheets - n_offcuts : 0;

      add_material_row (table, job, name, material, n_bars, n_offcuts);
      all_offcuts += n_offcuts;
      all_bars += n_bars;
      all.n_sheets += material->n_sheets;
      all.n_cuts += material->n_cuts;
      all.cut_length += material->cut_length;
    }
  if (bill->materials->len > 1)
    {
      add_material_row (table, job, _ ("In all"), &all, all_bars, all_offcuts);
      inlay_page_table_mark_total (table);
    }
  inlay_page_table_add_to_pages (table);
}

typedef struct
{
  const InlayJob *job;
  const InlayPlan *plan;
  GArray *shown; /* Each guint is the index of a sheet that is no bar. */
  InlayRect cell;
  guint columns;
  double scale;
} Overview;

static void
draw_overview (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const Overview *overview = data;
  double width = overview->cell.length * overview->scale;
  double height = overview->cell.width * overview->scale + CAPTION_HEIGHT + THUMBNAIL_GAP;

  for (guint i = 0; i < overview->shown->len; i++)
    {
      guint index = g_array_index (overview->shown, guint, i);
      const InlaySheet *sheet = inlay_plan_sheet (overview->plan, index);
      guint row = i / overview->columns, column = i % overview->columns;
      InlaySurfacePoint corner = { box.x + column * (width + THUMBNAIL_GAP),
                                   box.y + row * height + THUMBNAIL_GAP };
      InlayView view = { corner.x,
                         corner.y + CAPTION_HEIGHT
                             + inlay_sheet_extent (overview->job, sheet).width * overview->scale,
                         overview->scale };
      g_autofree char *caption = inlay_sheet_caption (overview->job, overview->plan, index);

      inlay_paint_text_within (painter, caption, corner.x, corner.y,
                               inlay_page_font (CAPTION_SIZE, FALSE), width);
      inlay_draw_sheet (painter, overview->job, sheet, &view, INLAY_PIECE_NO_TEXT);
    }
}

/* Adds a thumbnail of every sheet, if the page has room left for them. Bars have none. */
static void
add_overview (InlayPages *pages, const InlayJob *job, const InlayPlan *plan)
{
  Overview *overview = inlay_pages_keep (pages, g_new (Overview, 1), g_free);
  InlayBox room = inlay_pages_room (pages);
  GArray *shown =
      inlay_pages_keep (pages, inlay_sheet_grid_list (job, plan), (GDestroyNotify) g_array_unref);
  guint n = shown->len;
  double max_width = MAX_THUMBNAIL_WIDTH;

  *overview = (Overview){ job, plan, shown, inlay_sheet_grid_cell_of (job, plan, shown) };
  for (guint i = 0; i < n; i++)
    if (inlay_stock_is_drawn_long (
            inlay_job_stock (job, inlay_plan_sheet (plan, g_array_index (shown, guint, i))->stock)))
      max_width = room.width;
  for (guint columns = 1; columns <= MIN (n, room.width / MIN_THUMBNAIL_WIDTH); columns++)
    {
      double width = (room.width + THUMBNAIL_GAP) / columns - THUMBNAIL_GAP;
      double height = room.height / ceil ((double) n / columns) - CAPTION_HEIGHT - THUMBNAIL_GAP;
      double scale =
          fmin (fmin (width, max_width) / overview->cell.length, height / overview->cell.width);

      if (scale >= overview->scale)
        {
          overview->scale = scale;
          overview->columns = columns;
        }
    }
  if (overview->scale * overview->cell.length >= MIN_THUMBNAIL_WIDTH)
    inlay_pages_add_block (pages, room.height, draw_overview, overview);
}

void
inlay_add_summary_section (InlayPages *pages, const InlayJob *job, const InlayPlan *plan)
{
  g_autoptr (InlayBill) bill = inlay_plan_bill (job, plan);

  inlay_pages_begin_section (pages, _ ("Summary"));
  inlay_add_title (pages, job, plan);
  /* A fill job leaves pieces out by design; in any other, that is the first thing to know. */
  if (job->goal != INLAY_GOAL_FILL)
    add_left_out (pages, job, plan);
  add_shortage (pages, job, plan);
  add_shopping_list (pages, job, plan, bill);
  add_materials (pages, job, bill);
  if (job->goal == INLAY_GOAL_FILL)
    add_left_out (pages, job, plan);
  add_overview (pages, job, plan);
}
