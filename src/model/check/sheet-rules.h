/* The rules of one sheet, one by one. */

#pragma once

#include "model/material/grain-groups.h"

/* Checks one piece's material, its turn, and its place on the stock. */
gboolean inlay_placement_check (const InlayJob *job, const InlayStock *stock,
                                const InlayPlacement *placement, GError **error);
/* Checks the kerf and the way of cutting. Each placement must pass inlay_placement_check(). */
gboolean inlay_sheet_check_layout (const InlayJob *job, const InlaySheet *sheet, GError **error);
/* Checks every rule of a sheet: its placements, layout, grain groups, cuts and offcuts. */
gboolean inlay_sheet_check (const InlayJob *job, InlayGrainGroups *groups, const InlaySheet *sheet,
                            GError **error);
