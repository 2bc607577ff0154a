/* The rules of one sheet, one by one. */

#pragma once

#include "model/material/grain-groups.h"

/* Its material, its grain, and its place on the stock. */
gboolean inlay_placement_check (const InlayJob *job, const InlayStock *stock,
                                const InlayPlacement *placement, GError **error);
/* The kerf and the way of cutting, for placements that pass the check above. */
gboolean inlay_sheet_check_layout (const InlayJob *job, const InlaySheet *sheet, GError **error);
/* Those, and runs, cuts and offcuts. */
gboolean inlay_sheet_check (const InlayJob *job, InlayGrainGroups *runs, const InlaySheet *sheet,
                            GError **error);
