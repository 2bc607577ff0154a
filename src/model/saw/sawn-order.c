#include "model/saw/sawn-order.h"

#include "model/saw/cuts.h"

static int
compare_pieces (gconstpointer first, gconstpointer second, gpointer sheet)
{
  const InlaySawnPiece *a = first, *b = second;
  const InlayPlacement *p = inlay_sheet_placement (sheet, a->placement);
  const InlayPlacement *q = inlay_sheet_placement (sheet, b->placement);

  if (a->cut != b->cut)
    return a->cut == 0 || (b->cut != 0 && a->cut > b->cut) ? 1 : -1;
  return p->x != q->x ? (p->x > q->x) - (p->x < q->x) : (p->y > q->y) - (p->y < q->y);
}

GArray *
inlay_sheet_sawn_order (const InlayJob *job, const InlaySheet *sheet)
{
  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, sheet);
  GArray *order = g_array_new (FALSE, FALSE, sizeof (InlaySawnPiece));

  for (guint i = 0; i < sheet->placements->len; i++)
    g_array_append_vals (order, &(InlaySawnPiece){ .placement = i }, 1);
  for (guint i = 0; i < steps->len; i++)
    {
      const InlaySawStep *step = &g_array_index (steps, InlaySawStep, i);

      for (guint j = 0; j < step->n_freed; j++)
        g_array_index (order, InlaySawnPiece, step->freed[j]).cut = i + 1;
    }
  g_array_sort_with_data (order, compare_pieces, (gpointer) sheet);
  return order;
}
