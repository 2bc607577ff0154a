/* Draws a sheet or a roll, either whole or layer by layer. A bar is drawn as wide as
 * inlay_sheet_display_extent() says; draw-bar.h draws it at any other height. */

#pragma once

#include "model/extent.h"
#include "render/plan/draw-piece.h"
#include "render/plan/stock-fills.h"

/* Tells whether the stock is so long that a page gives it its whole width, or several strips. */
gboolean inlay_stock_is_drawn_long (const InlayStock *stock);

/* Returns the box around the stock as it is drawn, in which a bar has its display width. */
InlayRect inlay_sheet_display_extent (const InlayJob *job, const InlaySheet *sheet);

/* Draws the bare stock, regular or not, with its grain, trim and defects. It shows as waste
 * wherever nothing covers it. `length` is the stock's own, or how much of a roll to show. */
void inlay_draw_stock (InlayPainter *painter, const InlayJob *job, const InlayStock *stock,
                       InlayLength length, const InlayView *view);
/* Draws the offcuts of a sheet or a roll, if they are worked out. */
void inlay_draw_offcuts (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                         const InlayView *view);
/* Draws the stock and the offcuts, but no pieces. */
void inlay_draw_empty_sheet (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                             const InlayView *view);
/* Draws one piece where it lies on its sheet or roll, in its true shape. */
void inlay_draw_placement (InlayPainter *painter, const InlayJob *job,
                           const InlayPlacement *placement, const InlayView *view,
                           InlayPieceFlags flags);

/* Returns the box that the blade takes out, widened to `min_width` if it is narrower. */
InlayBox inlay_cut_box (const InlayJob *job, InlayCut cut, const InlayView *view, double min_width);

/* Draws the stock, the offcuts and the pieces. Every piece gets the same `flags`. */
void inlay_draw_sheet (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                       const InlayView *view, InlayPieceFlags flags);
/* Works like inlay_draw_sheet(), and puts each piece in a group whose id starts with `id`. */
void inlay_draw_named_sheet (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                             const InlayView *view, InlayPieceFlags flags, const char *id);
