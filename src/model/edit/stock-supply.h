/* Gives the materials of a job's pieces their stock. */

#pragma once

#include "model/material/key.h"

/* Tells whether some row of stock has this key. */
gboolean inlay_job_has_stock_of (const InlayJob *job, InlayMaterialKey key);
/* Tells whether some piece has this key, even a disabled one. */
gboolean inlay_job_has_pieces_of (const InlayJob *job, InlayMaterialKey key);

/* Appends the stock of `offered`, and matches materials as inlay_job_match_materials() does with
 * `before` and `notices`. A row with neither material nor thickness is added once for each material
 * of the pieces, unless that would multiply its quantity. Sheets go only to the pieces for sheets,
 * and bars to those for bars. The job may end up over the limit of rows, which the caller must
 * check. */
void inlay_job_add_offered_stock (InlayJob *job, const InlayJob *offered, const InlayJob *before,
                                  GPtrArray *notices);

/* Gives each material that has no stock a row like the job's first sheet or roll. Pieces for bars
 * get none, so supply the bars of any timber first. Returns how many rows it gave. */
guint inlay_job_supply_stock (InlayJob *job);

/* Lists each InlayMaterialKey that wants bars and has none, in the order of the enabled pieces.
 * A piece wants bars if it has no width, or if its cross-section is among the InlayMaterialKeys of
 * `timber` in any spelling. `timber` may be NULL. The keys borrow their names from the pieces. */
GArray *inlay_job_list_missing_bars (const InlayJob *job, const GPtrArray *timber);
/* Gives each of those keys a bar of each length, without limit. Returns how many keys there were.
 * The job may end up over the limit of rows, which the caller must check. */
guint inlay_job_supply_bars (InlayJob *job, const GPtrArray *timber, const InlayLength *lengths,
                             guint n_lengths);
/* Names the first few InlayMaterialKeys of bars, as in "2x4, Oak 38 × 89". */
char *inlay_bar_sections_describe (const GArray *keys, InlayUnit unit);
