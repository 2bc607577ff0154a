#include "render/chart/chart.h"

#include <math.h>

#include "base/length-format.h"
#include "render/chart/legend.h"

/* Ticks lie at least this many ems apart, so that their numbers do not meet. */
#define X_TICK_SPACING 7
#define Y_TICK_SPACING 2.2
/* A legend beside a title is left out if it has fewer ems than this. */
#define MIN_LEGEND_WIDTH 8
/* A range is split at least this finely before the step is rounded up, which leaves two ticks on
 * most axes. */
#define MIN_INTERVALS 4
/* An axis with fractions spans at least this much. */
#define MIN_FRACTIONAL_SPAN 0.001

typedef struct
{
  double low, high;
  double step; /* between ticks */
} Scale;

typedef struct
{
  InlayPainter *painter;
  const InlayStyle *style;
  InlayFont font;
  InlayBox box;
  Scale x, y;
} Plot;

static double
plot_x (const Plot *plot, double x)
{
  return plot->box.x + (x - plot->x.low) / (plot->x.high - plot->x.low) * plot->box.width;
}

static double
plot_y (const Plot *plot, double y)
{
  return plot->box.y + (plot->y.high - y) / (plot->y.high - plot->y.low) * plot->box.height;
}

static gboolean
is_finite (InlaySample sample)
{
  return isfinite (sample.x) && isfinite (sample.y);
}

static void
widen (Scale *scale, double value)
{
  scale->low = MIN (scale->low, value);
  scale->high = MAX (scale->high, value);
}

static void
find_ranges (Plot *plot, const InlayChart *chart)
{
  plot->x = plot->y = (Scale){ INFINITY, -INFINITY };
  for (const InlayCurve *curve = chart->curves; curve < chart->curves + chart->n_curves; curve++)
    for (guint i = 0; i < curve->n_samples; i++)
      if (is_finite (curve->samples[i]))
        {
          if (curve->n_samples > 1)
            widen (&plot->x, curve->samples[i].x);
          widen (&plot->y, curve->samples[i].y);
        }

  if (plot->x.low > plot->x.high)
    plot->x = (Scale){ 0, 1 };
  plot->x.high =
      MAX (plot->x.high, plot->x.low + (chart->has_fractional_x ? MIN_FRACTIONAL_SPAN : 1));

  if (plot->y.low > plot->y.high)
    plot->y = (Scale){ 0, 1 };

  /* Curves that differ by rounding alone are level. */
  double size = MAX (fabs (plot->y.low), fabs (plot->y.high)), range = plot->y.high - plot->y.low;
  double margin = range > 1e-9 * size ? range / 16 : size > 0 ? size / 20 : 1;
  if (chart->has_whole_y && range < 1)
    margin = 1.25;
  plot->y.low -= margin;
  plot->y.high += margin;
}

/* Returns a step of 1, 2 or 5 times a power of ten. */
static double
round_step (const Scale *scale, double max_ticks)
{
  double least = (scale->high - scale->low) / MAX (max_ticks, MIN_INTERVALS);
  double power = pow (10, floor (log10 (least)));

  return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

static guint
count_ticks (const Scale *scale)
{
  return floor (scale->high / scale->step) - ceil (scale->low / scale->step) + 1;
}

static double
tick_value (const Scale *scale, guint index)
{
  return (ceil (scale->low / scale->step) + index) * scale->step + 0.0;
}

static char *
tick_text (const Scale *scale, guint index)
{
  double size = MAX (fabs (scale->low), fabs (scale->high)), value = tick_value (scale, index);
  double divisor = size >= 1e6 && scale->step >= 1e3   ? 1e6
                   : size >= 1e4 && scale->step >= 1e3 ? 1e3
                                                       : 1;
  int decimals = CLAMP (ceil (-log10 (scale->step / divisor) - 1e-6), 0, 15);
  g_autofree char *number = inlay_number_format (value / divisor, decimals);

  return g_strconcat (number, value == 0 || divisor == 1 ? "" : divisor == 1e3 ? "k" : "M", NULL);
}

static void
draw_y_axis (Plot *plot, const InlayChart *chart)
{
  const char *label = chart->y_label;
  double em = plot->font.size, widest = 0;
  InlayFont font = plot->font;

  plot->y.step = round_step (&plot->y, plot->box.height / (Y_TICK_SPACING * em));
  if (chart->has_whole_y)
    plot->y.step = MAX (plot->y.step, 1);
  for (guint i = 0; i < count_ticks (&plot->y); i++)
    {
      g_autofree char *text = tick_text (&plot->y, i);

      widest = MAX (widest, inlay_text_width (plot->painter, text, font));
    }

  /* The indent is rounded to whole ems, so that the axis stays still while the chart grows. */
  double indent = ceil (widest / em + 0.5) * em;
  if (label != NULL)
    {
      InlayFont turned = { em, font.colour, .turned = TRUE, .anchor_x = 0.5 };
      g_autofree char *text =
          inlay_text_shorten (plot->painter, label, turned, plot->box.height + em);

      inlay_paint_text (plot->painter, text, plot->box.x, plot->box.y + plot->box.height / 2,
                        turned);
      indent += 1.5 * em;
    }
  plot->box.x += indent;
  plot->box.width -= indent;

  font.anchor_x = 1;
  font.anchor_y = 0.5;
  for (guint i = 0; i < count_ticks (&plot->y); i++)
    {
      g_autofree char *text = tick_text (&plot->y, i);
      double y = plot_y (plot, tick_value (&plot->y, i)), thickness = plot->style->line_width;

      inlay_paint_box (plot->painter,
                       (InlayBox){ plot->box.x, y - thickness / 2, plot->box.width, thickness },
                       plot->style->rule);
      inlay_paint_text (plot->painter, text, plot->box.x - 0.4 * em, y, font);
    }
}

/* The label shares the ticks' line, at its right end. */
static void
draw_x_axis (Plot *plot, const InlayChart *chart)
{
  const char *label = chart->x_label;
  double em = plot->font.size, thickness = plot->style->line_width;
  double bottom = plot->box.y + plot->box.height, end = plot->box.x + plot->box.width;
  InlayFont font = plot->font;

  inlay_paint_box (plot->painter, (InlayBox){ plot->box.x, bottom, plot->box.width, thickness },
                   font.colour);
  if (label != NULL)
    {
      font.anchor_x = 1;
      inlay_paint_text (plot->painter, label, end, bottom + 0.35 * em, font);
      end -= inlay_text_width (plot->painter, label, font) + em;
    }

  plot->x.step = round_step (&plot->x, plot->box.width / (X_TICK_SPACING * em));
  if (!chart->has_fractional_x)
    plot->x.step = MAX (plot->x.step, 1);
  font.anchor_x = 0.5;
  for (guint i = 0; i < count_ticks (&plot->x); i++)
    {
      g_autofree char *text = tick_text (&plot->x, i);
      double x = plot_x (plot, tick_value (&plot->x, i));

      inlay_paint_box (plot->painter, (InlayBox){ x - thickness / 2, bottom, thickness, 0.3 * em },
                       font.colour);
      if (x + inlay_text_width (plot->painter, text, font) / 2 <= end)
        inlay_paint_text (plot->painter, text, x, bottom + 0.35 * em, font);
    }
}

static void
draw_curve (const Plot *plot, const InlayCurve *curve)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (InlaySurfacePoint));
  InlayPen pen = inlay_curve_pen (plot->style, curve);
  double column_end = -INFINITY;
  guint in_column = 0;

  if (curve->n_samples == 1 && is_finite (curve->samples[0]))
    {
      double y = plot_y (plot, curve->samples[0].y);

      inlay_paint_line (plot->painter, plot->box.x, y, plot->box.x + plot->box.width, y, pen);
      return;
    }

  /* Each narrow column keeps its first and its last sample, so that a step stays upright. */
  for (guint i = 0; i < curve->n_samples; i++)
    {
      InlaySurfacePoint point = { plot_x (plot, curve->samples[i].x),
                                  plot_y (plot, curve->samples[i].y) };

      if (!is_finite (curve->samples[i]))
        continue;
      if (point.x >= column_end)
        {
          column_end = point.x + 2 * plot->style->line_width;
          in_column = 0;
        }
      if (in_column++ >= 2)
        g_array_set_size (points, points->len - 1);
      g_array_append_val (points, point);
    }
  inlay_paint_polyline (plot->painter, (const InlaySurfacePoint *) points->data, points->len, pen);
}

static void
take_from_top (InlayBox *box, double height)
{
  box->y += height;
  box->height -= height;
}

/* Draws the title and the legend, and takes their room from the plot. */
static void
draw_heading (Plot *plot, const InlayChart *chart)
{
  InlayBox box = plot->box;
  double em = plot->font.size;
  InlayFont font = { chart->is_small ? em : 1.15 * plot->style->text_size, plot->style->ink,
                     .bold = TRUE };
  g_autofree char *title =
      inlay_text_shorten (plot->painter, chart->title != NULL ? chart->title : "", font, box.width);

  if (chart->title != NULL)
    inlay_paint_text (plot->painter, title, box.x, box.y, font);
  if (chart->is_small)
    {
      double indent = inlay_text_width (plot->painter, title, font) + em;

      if (box.width - indent >= MIN_LEGEND_WIDTH * em)
        inlay_draw_legend (plot->painter, chart->curves, chart->n_curves,
                           (InlayBox){ box.x + indent, box.y, box.width - indent, 0 });
      take_from_top (&plot->box, inlay_font_height (font) + 0.4 * em);
      return;
    }
  if (chart->title != NULL)
    take_from_top (&plot->box, inlay_font_height (font) + 0.4 * em);
  box = plot->box;
  box.height /= 3;
  take_from_top (&plot->box,
                 inlay_draw_legend (plot->painter, chart->curves, chart->n_curves, box) + 0.7 * em);
}

void
inlay_draw_chart (InlayPainter *painter, const InlayChart *chart, InlayBox box)
{
  static const InlayCurveRole back_to_front[] = { INLAY_CURVE_EARLIER, INLAY_CURVE_MEAN,
                                                  INLAY_CURVE_BEST, INLAY_CURVE_BOUND };
  const InlayStyle *style = inlay_painter_style (painter);
  Plot plot = { painter, style, inlay_chart_font (style), box };
  double em = plot.font.size;

  if (box.width < 10 * em || box.height < 5 * em)
    return;

  draw_heading (&plot, chart);
  plot.box.height -= inlay_font_height (plot.font) + 0.35 * em;
  plot.box.width -= 2 * style->line_width;

  find_ranges (&plot, chart);
  draw_y_axis (&plot, chart);
  draw_x_axis (&plot, chart);

  for (guint layer = 0; layer < G_N_ELEMENTS (back_to_front); layer++)
    for (guint i = 0; i < chart->n_curves; i++)
      if (chart->curves[i].role == back_to_front[layer])
        draw_curve (&plot, &chart->curves[i]);

  if (chart->has_cursor)
    {
      double x = plot_x (&plot, CLAMP (chart->cursor, plot.x.low, plot.x.high));

      inlay_paint_line (painter, x, plot.box.y, x, plot.box.y + plot.box.height,
                        (InlayPen){ style->ink, 1.5 * style->line_width });
    }
}
