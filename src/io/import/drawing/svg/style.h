/* The cascade of CSS: presentation attributes, style sheets and style attributes. */

#pragma once

#include "io/import/drawing/pen.h"
#include "io/import/drawing/svg/document.h"

/* Fills in each element's own properties, and counts the work on the pen. Returns the number of
 * rules that would set such a property, but whose selectors are not understood. */
guint inlay_svg_apply_styles (InlaySvgDocument *document, InlayPathPen *pen);
