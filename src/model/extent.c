#include "model/extent.h"

InlayLength
inlay_sheet_reach (const InlayJob *job, const InlaySheet *sheet)
{
  InlayLength reach = 0;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      InlayRect rect = inlay_placement_rect (job, inlay_sheet_placement (sheet, i));

      reach = MAX (reach, rect.x + rect.length);
    }
  return reach;
}

GArray *
inlay_sheet_boxes (const InlayJob *job, const InlaySheet *sheet)
{
  GArray *boxes = g_array_sized_new (FALSE, FALSE, sizeof (InlayAabb), sheet->placements->len + 1);

  g_array_set_size (boxes, sheet->placements->len);
  for (guint i = 0; i < boxes->len; i++)
    g_array_index (boxes, InlayAabb, i) =
        inlay_aabb_from_rect (inlay_placement_rect (job, inlay_sheet_placement (sheet, i)), i);
  return boxes;
}

InlayAabb
inlay_sheet_panel (const InlayJob *job, const InlaySheet *sheet)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayAabb panel = inlay_aabb_from_rect (inlay_stock_usable (stock), 0);

  if (inlay_stock_form (stock) == INLAY_FORM_ROLL)
    {
      InlayLength reach = inlay_sheet_reach (job, sheet);

      panel.high[INLAY_AXIS_X] = MAX (reach, panel.low[INLAY_AXIS_X]);
    }
  return panel;
}

InlayRect
inlay_sheet_extent (const InlayJob *job, const InlaySheet *sheet)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayRect extent = inlay_stock_bounds (stock);

  if (inlay_stock_form (stock) == INLAY_FORM_ROLL)
    extent.length = sheet->placements->len == 0
                        ? stock->width
                        : inlay_sheet_reach (job, sheet) + stock->trim[INLAY_EDGE_RIGHT];
  return extent;
}

InlayRect
inlay_sheet_offcut (const InlayJob *job, const InlaySheet *sheet, guint index)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayRect offcut = g_array_index (sheet->offcuts, InlayRect, index);

  return stock->is_bar ? (InlayRect){ offcut.x, 0, offcut.length, stock->width } : offcut;
}

InlayCut
inlay_sheet_cut (const InlayJob *job, const InlaySheet *sheet, guint index)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayCut cut = g_array_index (sheet->cuts, InlayCut, index);

  if (stock->is_bar && cut.axis == INLAY_AXIS_X)
    {
      cut.from = 0;
      cut.to = stock->width;
    }
  return cut;
}
