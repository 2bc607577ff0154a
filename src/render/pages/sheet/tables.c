#include "render/pages/sheet/tables.h"

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "model/cost/banding.h"
#include "model/outline.h"
#include "model/saw/sawn-order.h"
#include "text/names.h"

#define LIST (INLAY_PAGE_TABLE_TICKS | INLAY_PAGE_TABLE_SIDE_BY_SIDE)

static int
compare_rows (gconstpointer first, gconstpointer second)
{
  guint a = *(const guint *) first, b = *(const guint *) second;

  return (a > b) - (a < b);
}

static char *
finished_size (const InlayJob *job, const InlayPiece *piece)
{
  InlayLength length, width;

  inlay_piece_finished_size (job, piece, &length, &width);
  if (!job->banding.finished_sizes || (length == piece->length && width == piece->width))
    return NULL;
  return inlay_size_format (length, width, job->unit);
}

static gboolean
is_nested (const InlayPrintedSheet *printed)
{
  for (guint i = 0; i < printed->sheet->placements->len; i++)
    {
      guint row = inlay_sheet_placement (printed->sheet, i)->piece;

      if (inlay_piece_is_nested (printed->job, inlay_job_piece (printed->job, row)))
        return TRUE;
    }
  return FALSE;
}

InlayPageTable *
inlay_pieces_table_new (InlayPages *pages, const InlayPrintedSheet *printed)
{
  const InlayJob *job = printed->job;
  const InlaySheet *sheet = printed->sheet;
  const InlayPageTableColumn columns[] = {
    { _ ("No."), INLAY_PAGE_TABLE_BOLD },
    { _ ("Name"), INLAY_PAGE_TABLE_GROWS },
    { _ ("Qty") },
    { is_nested (printed) ? _ ("Overall size") : _ ("Sawn size"), INLAY_PAGE_TABLE_BOLD },
    { _ ("Finished size") },
    { _ ("Banding"), INLAY_PAGE_TABLE_GROWS },
    { _ ("Grain group") },
  };
  InlayPageTable *table =
      inlay_page_table_new (pages, sheet->count > 1 ? _ ("Parts from each sheet") : _ ("Parts"),
                            LIST, columns, G_N_ELEMENTS (columns));
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < sheet->placements->len; i++)
    g_array_append_val (rows, inlay_sheet_placement (sheet, i)->piece);
  g_array_sort (rows, compare_rows);

  for (guint first = 0, end = 0; first < rows->len; first = end)
    {
      guint row = g_array_index (rows, guint, first);
      const InlayPiece *piece = inlay_job_piece (job, row);

      while (end < rows->len && g_array_index (rows, guint, end) == row)
        end++;
      inlay_page_table_take (table, inlay_piece_number (row));
      inlay_page_table_add (table, piece->label);
      inlay_page_table_add_count (table, end - first);
      inlay_page_table_take (table, inlay_piece_size_format (piece, job->unit));
      inlay_page_table_take (table, finished_size (job, piece));
      inlay_page_table_take (table, inlay_describe_banding (piece, job->unit));
      inlay_page_table_add (table, piece->group);
    }
  return table;
}

InlayPageTable *
inlay_positions_table_new (InlayPages *pages, const InlayPrintedSheet *printed)
{
  const InlayJob *job = printed->job;
  const InlayPageTableColumn columns[] = {
    { _ ("No."), INLAY_PAGE_TABLE_BOLD },
    { _ ("From left"), INLAY_PAGE_TABLE_NUMBERS },
    { _ ("From bottom"), INLAY_PAGE_TABLE_NUMBERS },
    { _ ("As it lies"), INLAY_PAGE_TABLE_NUMBERS },
    /* Translators: heads a column of the angles by which pieces are turned anticlockwise. */
    { _ ("Turned"), INLAY_PAGE_TABLE_NUMBERS },
    { _ ("Mirrored") },
  };
  gboolean nested = is_nested (printed);
  InlayPageTable *table =
      inlay_page_table_new (pages, nested ? _ ("Positions") : _ ("Lower left corner of each piece"),
                            LIST, columns, G_N_ELEMENTS (columns));
  g_autoptr (GArray) order = inlay_sheet_sawn_order (job, printed->sheet);

  for (guint i = 0; i < order->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (
          printed->sheet, g_array_index (order, InlaySawnPiece, i).placement);
      InlayRect rect = inlay_placement_rect (job, placement);
      g_autofree char *angle = inlay_number_format (placement->angle, 1);

      if (nested)
        rect = inlay_rect_round_measurable (rect, job->unit);
      inlay_page_table_take (table, inlay_piece_number (placement->piece));
      inlay_page_table_take (table, inlay_length_format (rect.x, job->unit));
      inlay_page_table_take (table, inlay_length_format (rect.y, job->unit));
      inlay_page_table_take (
          table, nested ? NULL : inlay_size_format (rect.length, rect.width, job->unit));
      inlay_page_table_take (table, nested && placement->angle != 0 ? g_strconcat (angle, "°", NULL)
                                                                    : NULL);
      inlay_page_table_add (table, placement->mirrored ? _ ("yes") : "");
    }
  return table;
}
