/* The numbers, lengths, transforms and view boxes in SVG's attributes. */

#pragma once

#include "io/import/drawing/pen.h"
#include "io/import/drawing/svg/document.h"

/* Lengths with a unit are relative to these, which are all in user units. */
typedef struct
{
  double width, height, font_size, inch;
} InlaySvgScale;

/* Reads a number after any blanks and commas, and moves `at` past it. */
gboolean inlay_svg_scan_number (const char **at, double *number);
/* Returns the first length of the text in user units, or NAN. 100% is `whole`. */
double inlay_svg_parse_length (const char *text, const InlaySvgScale *scale, double whole);
/* Returns an attribute's length, or `fallback` if it has none. A bad one is the pen's error. */
double inlay_svg_length (InlayPathPen *pen, const InlaySvgNode *node, const char *name,
                         const InlaySvgScale *scale, double fallback);
/* Returns the node's own transform. A bad one is the pen's error. */
InlayTransform inlay_svg_transform (InlayPathPen *pen, const InlaySvgNode *node,
                                    const InlaySvgScale *scale);
/* Reads the node's viewBox, and tells whether it has one. A bad one is the pen's error. */
gboolean inlay_svg_view_box (InlayPathPen *pen, const InlaySvgNode *node, InlayBounds *box);
/* Returns the transform that fits the view box into a size, as preserveAspectRatio asks. */
InlayTransform inlay_svg_fit (const InlaySvgNode *node, InlayBounds box, double width,
                              double height);
/* Gives the pen the error that an attribute cannot be read from `text` on. */
void inlay_svg_fail_at (InlayPathPen *pen, const char *attribute, const char *text);
