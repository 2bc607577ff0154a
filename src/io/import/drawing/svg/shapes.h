/* Draws SVG's paths and basic shapes with a pen whose transform, layer and colour are set. */

#pragma once

#include "io/import/drawing/svg/values.h"

/* Tells whether the node is a path or a basic shape. */
gboolean inlay_svg_is_shape (const InlaySvgNode *node);
/* Draws such a node. */
void inlay_svg_draw_shape (InlayPathPen *pen, const InlaySvgNode *node, const InlaySvgScale *scale);
