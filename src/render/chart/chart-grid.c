#include "render/chart/chart-grid.h"

#include "render/chart/legend.h"

/* A smaller chart than this many ems cannot be read. */
#define MIN_WIDTH 14
#define MIN_HEIGHT 6
/* This many ems lie between neighbouring charts. */
#define COLUMN_GAP 1.4
#define ROW_GAP 0.4
/* Charts are made as large as they can be at about this ratio of width to height. */
#define ASPECT 2.5

static InlayBox
cell (InlayBox box, guint index, guint n_charts, guint columns, double em)
{
  guint rows = (n_charts + columns - 1) / columns, row = index / columns;
  double width = (box.width + COLUMN_GAP * em) / columns;
  double height = (box.height + ROW_GAP * em) / rows;

  return (InlayBox){ box.x + (index % columns) * width, box.y + row * height,
                     width - COLUMN_GAP * em, height - ROW_GAP * em };
}

/* Returns 0 if the charts do not fit. */
static guint
choose_columns (InlayBox box, guint n_charts, double em)
{
  guint chosen = 0;
  double largest = 0;

  for (guint columns = 1; columns <= n_charts; columns++)
    {
      InlayBox first = cell (box, 0, n_charts, columns, em);
      double size = MIN (first.width, ASPECT * first.height);
      /* Three charts look better in one line than with a gap for a fourth. */
      gboolean leaves_gap = n_charts <= 3 && n_charts % columns != 0;

      if (first.width >= MIN_WIDTH * em && first.height >= MIN_HEIGHT * em && size > largest
          && !leaves_gap)
        {
          chosen = columns;
          largest = size;
        }
    }
  return chosen;
}

void
inlay_draw_chart_grid (InlayPainter *painter, const InlayChartGrid *grid, InlayBox box)
{
  double em = inlay_chart_font (inlay_painter_style (painter)).size;
  double legend = inlay_draw_legend (painter, grid->legend, grid->n_legend,
                                     (InlayBox){ box.x, box.y, box.width, box.height / 3 });
  guint n_charts = grid->n_charts;

  if (legend > 0)
    {
      box.y += legend + ROW_GAP * em;
      box.height -= legend + ROW_GAP * em;
    }
  while (n_charts > 1 && choose_columns (box, n_charts, em) == 0)
    n_charts--;

  guint columns = MAX (choose_columns (box, n_charts, em), 1);

  for (guint i = 0; i < n_charts; i++)
    inlay_draw_chart (painter, &grid->charts[i], cell (box, i, n_charts, columns, em));
}
