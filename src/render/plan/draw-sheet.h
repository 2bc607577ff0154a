/* A sheet or a roll: in layers for those who animate it, or whole. */

#pragma once

#include "model/extent.h"
#include "render/plan/draw-piece.h"

/* What lies under the pieces: the bare stock, which shows as waste wherever nothing covers it,
 * with its grain, trim and defects. `length` is the stock's own, or how much of a roll to show. */
void inlay_draw_stock (InlayPainter *painter, const InlayJob *job, const InlayStock *stock,
                       InlayLength length, const InlayView *view);
void inlay_draw_waste (InlayPainter *painter, InlayBox box);
void inlay_draw_defect (InlayPainter *painter, InlayBox box);
/* Nothing, for a sheet whose offcuts are not worked out. */
void inlay_draw_offcuts (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                         const InlayView *view);

/* What the blade takes out, and at least `least_width` wide. */
InlayBox inlay_cut_box (const InlayJob *job, InlayCut cut, const InlayView *view,
                        double least_width);

/* Stock, offcuts and pieces, the last all with these flags. */
void inlay_draw_sheet (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                       const InlayView *view, InlayPieceFlags flags);
/* The same, with each piece in a titled group whose id starts with `id`. */
void inlay_draw_named_sheet (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                             const InlayView *view, InlayPieceFlags flags, const char *id);
