/* A line chart of how searches converge. */

#pragma once

#include "render/painter/painter.h"

typedef enum
{
  INLAY_CURVE_BEST,    /* strong */
  INLAY_CURVE_MEAN,    /* thin */
  INLAY_CURVE_BOUND,   /* dashed, in plain ink */
  INLAY_CURVE_EARLIER, /* faded: the best of another run */
} InlayCurveRole;

typedef struct
{
  double x, y;
} InlaySample;

/* A curve borrows its label and samples. Samples are sorted by x, and those that are not finite are
 * skipped. A curve of a single sample, such as a bound, is a level line across the chart. */
typedef struct
{
  const char *label; /* NULL keeps it out of the legend */
  InlayCurveRole role;
  guint colour; /* see inlay_style_curve_colour() */
  const InlaySample *samples;
  guint n_samples; /* any number: they are thinned to what can be seen */
} InlayCurve;

typedef struct
{
  const char *title, *x_label, *y_label; /* each may be NULL */
  const InlayCurve *curves;
  guint n_curves;
  gboolean has_cursor; /* an upright line at x = `cursor`, for a timeline */
  double cursor;
  gboolean is_small;         /* The title and the legend share one line. */
  gboolean has_fractional_x; /* Ticks of x may lie between whole numbers. */
  gboolean has_whole_y;      /* Ticks of y lie only at whole numbers. */
} InlayChart;

/* Draws the chart with its axes and legend. It is legible from about 240 × 100. */
void inlay_draw_chart (InlayPainter *painter, const InlayChart *chart, InlayBox box);

/* Returns the content for a file of this name, which ends in .svg, .pdf or .png. */
GBytes *inlay_chart_export (const InlayChart *chart, const char *file_name, GError **error);
/* Checks that inlay_chart_export() would take the name, so that a caller can refuse it before a
 * long experiment. */
gboolean inlay_chart_check_file_name (const char *file_name, GError **error);
