#include "app/canvas/scene/flow.h"

#include <math.h>

/* Row widths are tried from half to twice the ideal, sqrt (area × aspect). This ratio between them
 * is small enough to try every number of columns up to ten. */
#define WIDTH_RATIO 1.1
#define N_WIDTHS 16

InlayBox
inlay_flow_within (InlayBox *boxes, guint n, double column_gap, double row_gap, double width)
{
  InlayBox bounds = { 0 };
  double x = 0, y = 0;

  for (guint i = 0; i < n; i++)
    {
      if (x > 0 && x + boxes[i].width > width)
        {
          x = 0;
          y = bounds.height + row_gap;
        }
      boxes[i].x = x;
      boxes[i].y = y;
      bounds.width = MAX (bounds.width, x + boxes[i].width);
      bounds.height = MAX (bounds.height, y + boxes[i].height);
      x += boxes[i].width + column_gap;
    }
  return bounds;
}

InlayBox
inlay_flow_best (InlayFlowFunc flow, gpointer data, double area, double widest, double aspect)
{
  double best_width = 0, least_span = INFINITY;

  for (guint i = 0; i < N_WIDTHS; i++)
    {
      double width = fmax (widest, sqrt (area * aspect) / 2 * pow (WIDTH_RATIO, i));
      InlayBox bounds = flow (data, width);
      double span = MAX (bounds.width, bounds.height * aspect);

      if (span < least_span)
        {
          least_span = span;
          best_width = width;
        }
    }
  return flow (data, best_width);
}

typedef struct
{
  InlayBox *boxes;
  guint n;
  double column_gap, row_gap;
} PlainFlow;

static InlayBox
flow_plainly (gpointer data, double width)
{
  const PlainFlow *flow = data;

  return inlay_flow_within (flow->boxes, flow->n, flow->column_gap, flow->row_gap, width);
}

InlayBox
inlay_flow (InlayBox *boxes, guint n, double column_gap, double row_gap, double aspect)
{
  double area = 0, widest = 0;

  for (guint i = 0; i < n; i++)
    {
      area += (boxes[i].width + column_gap) * (boxes[i].height + row_gap);
      widest = MAX (widest, boxes[i].width);
    }
  return inlay_flow_best (flow_plainly, &(PlainFlow){ boxes, n, column_gap, row_gap }, area, widest,
                          aspect);
}
