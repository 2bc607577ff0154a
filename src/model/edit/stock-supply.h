/* Gives the materials of a job's pieces their stock. */

#pragma once

#include "model/material/key.h"

/* Tells whether some row of stock has this key. */
gboolean inlay_job_has_stock_of (const InlayJob *job, InlayMaterialKey key);
/* Tells whether some piece has this key, even a disabled one. */
gboolean inlay_job_has_pieces_of (const InlayJob *job, InlayMaterialKey key);

/* Appends the stock of `offered`, and matches materials as inlay_job_match_materials() does with
 * `before` and `notices`. A row with neither material nor thickness is added once for each material
 * of the pieces, unless that would multiply its quantity. The job may end up over the limit of
 * rows, which the caller must check. */
void inlay_job_add_offered_stock (InlayJob *job, const InlayJob *offered, const InlayJob *before,
                                  GPtrArray *notices);

/* Gives each material that has no stock a row like the job's first. Returns how many it gave. */
guint inlay_job_supply_stock (InlayJob *job);
