#include "render/painter/svg-backend.h"

#include <math.h>

#include "base/text.h"
#include "render/painter/painter-private.h"
#include "render/painter/surface-bytes.h"

typedef struct
{
  GString *text;
  double scale;
  guint n_clips;
  char *layer; /* It is NULL outside a layer. */
} Svg;

/* Six decimals of a millimetre are the nanometres that plans are made of. */
static void
add_number (Svg *svg, double number)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  gsize length = strlen (g_ascii_formatd (digits, sizeof digits, "%.6f", number));

  while (digits[length - 1] == '0')
    length--;
  digits[length - (digits[length - 1] == '.')] = '\0';
  g_string_append (svg->text, strcmp (digits, "-0") == 0 ? "0" : digits);
}

static void
add_attribute (Svg *svg, const char *name, double number)
{
  g_string_append_printf (svg->text, " %s=\"", name);
  add_number (svg, number);
  g_string_append_c (svg->text, '"');
}

static void
add_length (Svg *svg, const char *name, double length)
{
  add_attribute (svg, name, length * svg->scale);
}

static void
add_pair (Svg *svg, const char *before, double x, double y)
{
  g_string_append (svg->text, before);
  add_number (svg, x * svg->scale);
  g_string_append_c (svg->text, ' ');
  add_number (svg, y * svg->scale);
}

static void
add_text (Svg *svg, const char *before, const char *text, const char *after)
{
  g_autofree char *line = inlay_text_on_one_line (text);
  g_autofree char *escaped = g_markup_escape_text (line, -1);

  g_string_append_printf (svg->text, "%s%s%s", before, escaped, after);
}

static void
add_colour (Svg *svg, const char *name, const char *opacity_name, InlayColour colour)
{
  g_string_append_printf (svg->text, " %s=\"#%02lx%02lx%02lx\"", name, lround (colour.red * 255),
                          lround (colour.green * 255), lround (colour.blue * 255));
  if (colour.alpha < 1)
    add_attribute (svg, opacity_name, colour.alpha);
}

static void
end_shape (Svg *svg, InlayColour fill, InlayPen pen)
{
  if (fill.alpha > 0)
    add_colour (svg, "fill", "fill-opacity", fill);
  else
    g_string_append (svg->text, " fill=\"none\"");

  if (pen.width > 0 && pen.colour.alpha > 0)
    {
      add_colour (svg, "stroke", "stroke-opacity", pen.colour);
      add_length (svg, "stroke-width", pen.width);
      if (pen.dash > 0)
        add_length (svg, "stroke-dasharray", pen.dash);
    }
  g_string_append (svg->text, "/>\n");
}

static void
begin_box (Svg *svg, const char *element, InlayBox box)
{
  g_string_append_printf (svg->text, "<%s", element);
  add_length (svg, "x", box.x);
  add_length (svg, "y", box.y);
  add_length (svg, "width", box.width);
  add_length (svg, "height", box.height);
}

static void
write_box (InlayPainter *painter, InlayBox box, InlayColour fill, InlayPen pen)
{
  begin_box (painter->surface, "rect", box);
  end_shape (painter->surface, fill, pen);
}

static void
write_path (InlayPainter *painter, const InlaySurfacePoint *points, guint n, InlayPathKind kind,
            InlayColour fill, InlayPen pen)
{
  Svg *svg = painter->surface;

  g_string_append (svg->text, "<path d=\"");
  for (guint i = 0; i < n; i++)
    add_pair (svg, i == 0 || (kind == INLAY_PATH_SEGMENTS && i % 2 == 0) ? "M" : "L", points[i].x,
              points[i].y);
  g_string_append (svg->text, kind == INLAY_PATH_CLOSED ? "Z\"" : "\"");
  end_shape (svg, fill, pen);
}

static void
write_circle (InlayPainter *painter, InlaySurfacePoint centre, double radius, InlayColour fill,
              InlayPen pen)
{
  Svg *svg = painter->surface;

  g_string_append (svg->text, "<circle");
  add_length (svg, "cx", centre.x);
  add_length (svg, "cy", centre.y);
  add_length (svg, "r", radius);
  end_shape (svg, fill, pen);
}

static void
write_image (InlayPainter *painter, cairo_surface_t *image, InlayBox box,
             const InlaySurfacePoint *outline, guint n)
{
  Svg *svg = painter->surface;
  g_autoptr (GBytes) png = inlay_png_from_image (image);
  g_autofree char *encoded = g_base64_encode (g_bytes_get_data (png, NULL), g_bytes_get_size (png));

  g_string_append_printf (svg->text, "<clipPath id=\"clip-%u\">\n", ++svg->n_clips);
  write_path (painter, outline, n, INLAY_PATH_CLOSED, painter->style.ink, INLAY_NO_PEN);
  g_string_append (svg->text, "</clipPath>\n");
  begin_box (svg, "image", box);
  g_string_append_printf (svg->text,
                          " preserveAspectRatio=\"none\" clip-path=\"url(#clip-%u)\""
                          " xlink:href=\"data:image/png;base64,%s\"/>\n",
                          svg->n_clips, encoded);
}

static void
add_point (Svg *svg, const char *before, InlayPoint point, const InlayTransform *transform)
{
  point = inlay_transform_point (transform, point);
  add_pair (svg, before, point.x, point.y);
}

/* A reader finds an arc's centre from its rounded ends and radius. Near a half circle that is far
 * off, so an arc is written in parts of at most a quarter turn. */
static void
add_arc (Svg *svg, const InlaySegment *segment, const InlayTransform *transform)
{
  InlayArc arc = inlay_segment_arc (segment);
  double radius = arc.radius * hypot (transform->xx, transform->yx);
  guint n = MAX (ceil (fabs (arc.sweep) / G_PI_2 - 1e-6), 1);
  gboolean sweeps = (arc.sweep > 0) != inlay_transform_mirrors (transform);

  for (guint i = 1; i <= n; i++)
    {
      add_pair (svg, "A", radius, radius);
      add_point (svg, sweeps ? " 0 0 1 " : " 0 0 0 ",
                 i < n ? inlay_segment_point (segment, (double) i / n) : segment->to, transform);
    }
}

static void
add_contour (Svg *svg, const GArray *contour, gboolean closed, const InlayTransform *transform)
{
  for (guint i = 0; i < inlay_contour_n_segments (contour, closed); i++)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);

      if (i == 0)
        add_point (svg, "M", segment.from, transform);
      if (inlay_segment_is_arc (&segment))
        add_arc (svg, &segment, transform);
      else if (i + 1 < contour->len)
        add_point (svg, "L", segment.to, transform);
    }
  if (closed)
    g_string_append_c (svg->text, 'Z');
}

static void
begin_contours (Svg *svg, InlayContours contours)
{
  g_string_append (svg->text, "<path d=\"");
  for (guint i = 0; contours.holes != NULL && i < contours.holes->len; i++)
    add_contour (svg, contours.holes->pdata[i], TRUE, contours.transform);
  add_contour (svg, contours.outline, contours.closed, contours.transform);
  g_string_append_c (svg->text, '"');
}

static void
write_contours (InlayPainter *painter, InlayContours contours, InlayColour fill, InlayPen pen)
{
  Svg *svg = painter->surface;

  begin_contours (svg, contours);
  if (fill.alpha > 0)
    g_string_append (svg->text, " fill-rule=\"evenodd\"");
  end_shape (svg, fill, pen);
}

static void
begin_clip (InlayPainter *painter, InlayContours contours)
{
  Svg *svg = painter->surface;

  g_string_append_printf (svg->text, "<clipPath id=\"clip-%u\">\n", ++svg->n_clips);
  begin_contours (svg, contours);
  g_string_append_printf (
      svg->text, " clip-rule=\"evenodd\"/>\n</clipPath>\n<g clip-path=\"url(#clip-%u)\">\n",
      svg->n_clips);
}

static void
write_text (InlayPainter *painter, const InlayText *text, InlaySurfacePoint at, double degrees,
            InlayFont font)
{
  /* The viewer may have other fonts, so it does the aligning, from the nearest of its anchors. */
  static const char *const anchors[] = { "", " text-anchor=\"middle\"", " text-anchor=\"end\"" };
  Svg *svg = painter->surface;

  g_string_append (svg->text, "<text");
  add_length (svg, "x", at.x);
  add_length (svg, "y", at.y);
  add_length (svg, "font-size", font.size);
  add_colour (svg, "fill", "fill-opacity", font.colour);
  g_string_append (svg->text, anchors[CLAMP (lround (2 * font.anchor_x), 0, 2)]);
  if (font.bold)
    g_string_append (svg->text, " font-weight=\"bold\"");
  if (degrees != 0)
    {
      g_string_append (svg->text, " transform=\"rotate(");
      add_number (svg, -degrees);
      add_pair (svg, " ", at.x, at.y);
      g_string_append (svg->text, ")\"");
    }
  add_text (svg, ">", pango_layout_get_text (text->layout), "</text>\n");
}

static void
begin_group (InlayPainter *painter, const char *id, const char *title)
{
  Svg *svg = painter->surface;

  add_text (svg, "<g id=\"", id, "\"");
  /* A group repeats its layer, or a reader might take a piece called "Pocket" for a layer. */
  if (svg->layer != NULL)
    add_text (svg, " data-layer=\"", svg->layer, "\"");
  add_text (svg, "><title>", title, "</title>\n");
}

static void
end_group (InlayPainter *painter)
{
  Svg *svg = painter->surface;

  g_string_append (svg->text, "</g>\n");
}

static void
add_page_size (Svg *svg, const char *name, double size, const char *unit)
{
  g_string_append_printf (svg->text, " %s=\"", name);
  add_number (svg, size * svg->scale);
  g_string_append_printf (svg->text, "%s\"", unit);
}

void
inlay_painter_begin_svg (InlayPainter *painter, const InlaySvgPage *page, const InlayStyle *style)
{
  static const InlaySurfaceFuncs funcs = { write_box,      write_path, write_circle, write_image,
                                           write_contours, begin_clip, end_group,    write_text,
                                           begin_group,    end_group };
  Svg *svg = g_new0 (Svg, 1);

  painter->funcs = &funcs;
  painter->surface = svg;
  painter->style = *style;
  painter->visible = (InlayBox){ 0, 0, page->width, page->height };

  svg->scale = page->scale;
  svg->text = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                            "<svg xmlns=\"http://www.w3.org/2000/svg\""
                            " xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
  if (page->has_layers)
    g_string_append (svg->text, " xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"");
  add_page_size (svg, "width", page->width, page->unit);
  add_page_size (svg, "height", page->height, page->unit);
  add_pair (svg, " viewBox=\"0 0 ", page->width, page->height);
  g_string_append (svg->text,
                   "\" font-family=\"" INLAY_FONT_FAMILIES "\" stroke-linejoin=\"round\">\n");
  add_text (svg, "<title>", page->title, "</title>\n");
  if (style->paper.alpha > 0)
    inlay_paint_box (painter, painter->visible, style->paper);
}

void
inlay_painter_begin_svg_layer (InlayPainter *painter, const char *name)
{
  Svg *svg = painter->surface;

  inlay_set_text (&svg->layer, name);
  add_text (svg, "<g inkscape:groupmode=\"layer\" inkscape:label=\"", name, "\"");
  add_text (svg, " data-layer=\"", name, "\">\n");
}

void
inlay_painter_end_svg_layer (InlayPainter *painter)
{
  Svg *svg = painter->surface;

  g_clear_pointer (&svg->layer, g_free);
  end_group (painter);
}

GBytes *
inlay_painter_finish_svg (InlayPainter *painter)
{
  g_autofree Svg *svg = g_steal_pointer (&painter->surface);

  painter->funcs = NULL;
  return g_string_free_to_bytes (g_string_append (svg->text, "</svg>\n"));
}
