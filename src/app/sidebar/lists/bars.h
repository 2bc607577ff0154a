/* Keeps bars and the pieces that are cut from them in step. */

#pragma once

#include "model/material/key.h"

/* Makes the row a bar with the key's material and cross-section. */
void inlay_stock_make_bar (InlayStock *stock, InlayMaterialKey section);
/* Tells whether the job has bars and no other stock. */
gboolean inlay_job_has_only_bars (const InlayJob *job);

/* Gives a piece that has no width that of the bars of its material, if they all have the same. */
void inlay_piece_take_bar_width (const InlayJob *job, InlayPiece *piece);
/* Returns the piece without stock that is most like a bar, or NULL. It may be an unfinished one. */
const InlayPiece *inlay_find_piece_for_bar (const InlayJob *job);
/* If the only bars of some pieces get another material or cross-section, those pieces change with
 * them. Returns a sentence that says so, or NULL. */
char *inlay_follow_changed_bars (const InlayJob *before, InlayJob *after);
/* Moves the unfinished pieces at the end of the list into the job, as far as they lack only a
 * width and now have a bar. */
void inlay_job_finish_bar_pieces (InlayJob *job);
