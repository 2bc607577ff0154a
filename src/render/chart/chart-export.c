/* Writes a chart as SVG, PDF or PNG. */

#include <glib/gi18n.h>

#include "base/error.h"
#include "render/chart/chart.h"
#include "render/painter/surface-bytes.h"
#include "render/painter/svg-backend.h"

#define WIDTH 720
#define HEIGHT 420
#define MARGIN 18
/* A PNG has this many pixels to a unit, so that it is sharp on any screen. */
#define PNG_SCALE 2

static const InlayBox content = { MARGIN, MARGIN, WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN };

static const char *
title_of (const InlayChart *chart)
{
  return chart->title != NULL ? chart->title : _ ("Convergence");
}

static void
draw_on_cairo (InlayPainter *painter, const InlayChart *chart, cairo_t *cr)
{
  const InlayStyle *style = inlay_style_get (INLAY_THEME_LIGHT);

  inlay_painter_begin (painter, cr, style);
  inlay_paint_box (painter, inlay_painter_visible (painter), style->paper);
  inlay_draw_chart (painter, chart, content);
}

static GBytes *
write_svg (InlayPainter *painter, const InlayChart *chart, GError **error)
{
  inlay_painter_begin_svg (painter, &(InlaySvgPage){ title_of (chart), WIDTH, HEIGHT, "px", 1 },
                           inlay_style_get (INLAY_THEME_LIGHT));
  inlay_draw_chart (painter, chart, content);
  return inlay_painter_finish_svg (painter);
}

static GBytes *
write_pdf (InlayPainter *painter, const InlayChart *chart, GError **error)
{
  cairo_t *cr = inlay_pdf_begin (title_of (chart), WIDTH, HEIGHT);

  draw_on_cairo (painter, chart, cr);
  return inlay_pdf_finish (cr, error);
}

static GBytes *
write_png (InlayPainter *painter, const InlayChart *chart, GError **error)
{
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, PNG_SCALE * WIDTH, PNG_SCALE * HEIGHT);
  cairo_t *cr = cairo_create (image);

  cairo_scale (cr, PNG_SCALE, PNG_SCALE);
  draw_on_cairo (painter, chart, cr);
  cairo_destroy (cr);

  GBytes *bytes = inlay_png_from_image (image);
  cairo_surface_destroy (image);
  return bytes;
}

typedef GBytes *(*Writer) (InlayPainter *painter, const InlayChart *chart, GError **error);

static Writer
find_writer (const char *file_name, GError **error)
{
  g_autofree char *lower = g_ascii_strdown (file_name, -1);

  if (g_str_has_suffix (lower, ".svg"))
    return write_svg;
  if (g_str_has_suffix (lower, ".pdf"))
    return write_pdf;
  if (g_str_has_suffix (lower, ".png"))
    return write_png;

  g_autofree char *shown = g_filename_display_name (file_name);
  g_set_error (error, INLAY_ERROR, INLAY_ERROR_SETTING,
               _ ("%s: the name of a chart must end in .svg, .pdf or .png"), shown);
  return NULL;
}

gboolean
inlay_chart_check_file_name (const char *file_name, GError **error)
{
  return find_writer (file_name, error) != NULL;
}

GBytes *
inlay_chart_export (const InlayChart *chart, const char *file_name, GError **error)
{
  Writer write = find_writer (file_name, error);
  g_autoptr (InlayPainter) painter = inlay_painter_new ();

  return write != NULL ? write (painter, chart, error) : NULL;
}
