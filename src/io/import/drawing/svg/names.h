/* The names that people gave to SVG's elements, and which groups are layers. */

#pragma once

#include "io/import/drawing/pen.h"
#include "io/import/drawing/svg/document.h"

/* Returns the name of the layer that the node is, or NULL. The pen's drawing owns it. */
const char *inlay_svg_layer_name (InlayPathPen *pen, const InlaySvgDocument *document,
                                  const InlaySvgNode *node);
/* Returns the node's name likewise, or NULL if it has only one that a program made up. */
const char *inlay_svg_part_name (InlayPathPen *pen, const InlaySvgNode *node);
