#include "model/extent.h"

#include "model/summary.h"

InlayRect
inlay_sheet_extent (const InlayJob *job, const InlaySheet *sheet)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayRect extent = { 0, 0, stock->length, stock->width };

  if (job->kind == INLAY_KIND_ROLL)
    extent.length = sheet->placements->len == 0
                        ? stock->width
                        : inlay_sheet_reach (job, sheet) + stock->trim[INLAY_EDGE_RIGHT];
  return extent;
}
