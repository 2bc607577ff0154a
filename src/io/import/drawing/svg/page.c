#include "io/import/drawing/svg/page.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/length.h"

#define CSS_DPI 96
#define CSS_FONT_SIZE 16
#define ILLUSTRATOR_DPI 72
/* Inkscape counted this many pixels to the inch before its version 0.92. */
#define OLD_INKSCAPE_DPI 90
/* A background may miss the page's edges by this share of the page. */
#define BACKGROUND_SLACK 0.005

/* Illustrator's "Export As" writes no comment, but gives layers a data-name beside their id. */
static gboolean
looks_like_illustrator (const InlaySvgNode *root)
{
  const char *id = inlay_svg_attribute (root, "id");

  for (const InlaySvgNode *node = root->first_child; node != NULL; node = node->next)
    if (inlay_svg_attribute (node, "data-name") != NULL)
      return TRUE;
  return inlay_svg_attribute (root, "data-name") != NULL
         || (id != NULL && g_str_has_prefix (id, "Layer_"));
}

static guint
pixels_per_inch (const InlaySvgDocument *document)
{
  const InlaySvgNode *root = document->nodes->pdata[0];
  const char *inkscape = inlay_svg_attribute (root, "inkscape:version");

  /* The program that saved the file last decides, and Inkscape keeps the comments of others. */
  if (inkscape != NULL)
    return g_regex_match_simple ("^0\\.([0-8]|9[01])", inkscape, 0, 0) ? OLD_INKSCAPE_DPI : CSS_DPI;
  return document->by_illustrator || looks_like_illustrator (root) ? ILLUSTRATOR_DPI : CSS_DPI;
}

/* Returns the page's width or height in pixels, or 0 if it is left to the viewer. */
static double
read_side (InlayPathPen *pen, const InlaySvgNode *root, const char *name,
           const InlaySvgScale *scale, gboolean *absolute)
{
  InlaySvgScale without_inch = { .font_size = scale->font_size };
  double side = inlay_svg_length (pen, root, name, scale, 0);

  *absolute |= side > 0 && inlay_svg_length (pen, root, name, &without_inch, 0) == 0;
  return fmax (0, side);
}

static void
doubt_unit (InlayDrawing *drawing, guint dpi)
{
  drawing->unit_source = INLAY_DRAWING_UNIT_GUESSED;
  drawing->unit_doubt = drawing->doubts->len;
  g_ptr_array_add (
      drawing->doubts,
      dpi == ILLUSTRATOR_DPI
          ? g_strdup (
              _ ("The drawing names no true size, and is read in points because it seems to "
                 "come from Illustrator; check the sizes"))
          : g_strdup_printf (_ ("The drawing names no true size, and is read at %u pixels to the "
                                "inch; check the sizes"),
                             dpi));
}

InlaySvgPageSize
inlay_svg_measure_page (InlayPathPen *pen, const InlaySvgDocument *document)
{
  const InlaySvgNode *root = document->nodes->pdata[0];
  InlayDrawing *drawing = pen->drawing;
  guint dpi = pixels_per_inch (document);
  InlaySvgPageSize page = { .scale = { .font_size = CSS_FONT_SIZE, .inch = dpi } };
  gboolean absolute = FALSE;
  double width = read_side (pen, root, "width", &page.scale, &absolute);
  double height = read_side (pen, root, "height", &page.scale, &absolute);
  InlayBounds box = { { 0, 0 }, { width, height } };
  gboolean has_box = inlay_svg_view_box (pen, root, &box);
  InlayTransform fit = INLAY_TRANSFORM_IDENTITY;
  double pixel = (double) INLAY_INCH / dpi;

  page.scale.width = box.high.x - box.low.x;
  page.scale.height = box.high.y - box.low.y;
  if (has_box)
    {
      if (width == 0)
        width = page.scale.width * (height > 0 ? height / page.scale.height : 1);
      if (height == 0)
        height = page.scale.height * width / page.scale.width;
      fit = inlay_svg_fit (root, box, width, height);
    }
  if (drawing->unit_source == INLAY_DRAWING_UNIT_CHOSEN)
    pixel = drawing->unit_size / fit.xx;
  else if (!absolute || !has_box)
    doubt_unit (drawing, dpi);
  drawing->unit_size = pixel * fit.xx;
  page.transform =
      inlay_transform_compose (fit, (InlayTransform){ pixel, 0, 0, -pixel, 0, height * pixel });
  page.bounds = INLAY_BOUNDS_EMPTY;
  if (page.scale.width > 0 && page.scale.height > 0)
    {
      inlay_bounds_add (&page.bounds, inlay_transform_point (&page.transform, box.low));
      inlay_bounds_add (&page.bounds, inlay_transform_point (&page.transform, box.high));
    }
  return page;
}

gboolean
inlay_svg_is_background (const InlaySvgPageSize *page, const InlayDrawingPath *path)
{
  InlayBounds own = inlay_contour_bounds (path->mark.vertices, TRUE), all = page->bounds;
  double x = BACKGROUND_SLACK * (all.high.x - all.low.x),
         y = BACKGROUND_SLACK * (all.high.y - all.low.y);

  return path->fill_only && x > 0 && own.low.x <= all.low.x + x && own.low.y <= all.low.y + y
         && own.high.x >= all.high.x - x && own.high.y >= all.high.y - y
         && fabs (inlay_contour_signed_area (path->mark.vertices))
                >= (1 - 1e-6) * (own.high.x - own.low.x) * (own.high.y - own.low.y);
}
