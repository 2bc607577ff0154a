/* Draws a bar. Its true width may be 0 and is seldom enough for text, so the caller chooses a
 * `height` in surface units. The view's origin is the bar's lower left corner. */

#pragma once

#include "model/plan.h"
#include "render/plan/draw-piece.h"

/* Returns a height that holds a name above a length, in this style. */
double inlay_bar_readable_height (const InlayStyle *style);
/* Returns the width that stands in for that of every bar of the job where bars must scale like
 * sheets, as in a thumbnail. */
InlayLength inlay_bar_display_width (const InlayJob *job);

/* Returns the box of the stretch of a bar that starts at `x`. */
InlayBox inlay_bar_span_box (InlayLength x, InlayLength length, const InlayView *view,
                             double height);
/* Returns the box of the whole bar. */
InlayBox inlay_bar_box (const InlayStock *stock, const InlayView *view, double height);
/* Returns the box of a piece on its bar. */
InlayBox inlay_bar_placement_box (const InlayJob *job, const InlayPlacement *placement,
                                  const InlayView *view, double height);

/* Draws the bare bar with its trims and defects. */
void inlay_draw_bar_stock (InlayPainter *painter, const InlayStock *stock, const InlayView *view,
                           double height);
/* Draws the bar and its offcuts, but no pieces. */
void inlay_draw_empty_bar (InlayPainter *painter, const InlayJob *job, const InlaySheet *bar,
                           const InlayView *view, double height);
/* Draws a piece of a bar in any box, with its name and its length. */
void inlay_draw_bar_piece (InlayPainter *painter, const InlayJob *job, guint row, InlayBox box,
                           InlayPieceFlags flags);
/* Draws the bar, its offcuts and its pieces. Every piece gets the same `flags`. */
void inlay_draw_bar (InlayPainter *painter, const InlayJob *job, const InlaySheet *bar,
                     const InlayView *view, double height, InlayPieceFlags flags);
