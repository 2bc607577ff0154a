/* The rules that concern true shapes. */

#pragma once

#include "model/check/clearance.h"
#include "model/plan.h"

/* Fails unless the outline and each hole enclose some area without crossing themselves, and the
 * holes lie apart inside the outline. Places are given in `unit`. */
gboolean inlay_shape_validate (const InlayShape *shape, InlayUnit unit, GError **error);

/* Tells whether the sheet is irregular, or has a piece that is placed by its true shape. */
gboolean inlay_sheet_is_nested (const InlayJob *job, const InlaySheet *sheet);
/* Tells whether the true shape of a placed piece lies within the trimmed stock. */
gboolean inlay_placement_is_on_stock (const InlayJob *job, const InlayStock *stock,
                                      const InlayPlacement *placement);
/* Tells whether the true shape of a placed piece covers any of the rectangle. */
gboolean inlay_placement_covers (const InlayJob *job, const InlayPlacement *placement,
                                 InlayRect rect);
/* Looks for two true shapes on the sheet that are less than a kerf apart, and then puts the indices
 * of their placements in `ids`. */
InlayClearance inlay_sheet_measure_shapes (const InlayJob *job, const InlaySheet *sheet,
                                           guint ids[2]);

/* Tells whether the box around the piece fits that around the trimmed stock, at some angle that the
 * piece may take. Defects are not looked at. */
gboolean inlay_piece_fits_at_some_angle (const InlayPiece *piece, const InlayStock *stock);
