/* Edge banding: what it takes off a piece, and how much of it to buy. */

#pragma once

#include "model/plan.h"

/* Gives the size of the piece once the allowance is off and the banding is on. */
void inlay_piece_finished_size (const InlayJob *job, const InlayPiece *piece, InlayLength *length,
                                InlayLength *width);
/* Sets the sawn size from the finished one, which may leave it zero or negative. */
void inlay_piece_set_finished_size (const InlayJob *job, InlayPiece *piece, InlayLength length,
                                    InlayLength width);

gboolean inlay_piece_has_banding (const InlayPiece *piece);
/* Returns the banding to buy for one edge of one copy, with its overlength. A bare edge needs 0. */
InlayLength inlay_piece_band_length (const InlayJob *job, const InlayPiece *piece, InlayEdge edge);
/* Returns the price of a metre of the band, or 0 if the job gives none. */
double inlay_band_price (const InlayJob *job, const char *name);
void inlay_job_set_band_price (InlayJob *job, const char *name, double cost_per_metre);
