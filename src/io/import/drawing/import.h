/* Finds the parts in SVG and DXF drawings. A preview loads each drawing once for each unit, and
 * finds the parts again whenever a role changes. job.h makes a job of them. */

#pragma once

#include "io/import/drawing/drawing.h"
#include "io/import/drawing/parts/found.h"
#include "io/import/drawing/roles.h"

/* Finds the parts in a GPtrArray of InlayDrawing. `rules` is NULL or a GArray of InlayRoleRule, of
 * which the last that matches counts. It fails only past a limit, so the result may have no part.
 */
InlayFoundParts *inlay_drawing_find_parts (const GPtrArray *drawings, const GArray *rules,
                                           GError **error);
/* Fails with the reason if neither a part nor a sheet was found. */
gboolean inlay_found_parts_check (const InlayFoundParts *found, GError **error);
/* Loads the files, finds their parts and checks them. `unit` is as for inlay_drawing_parse(). */
InlayFoundParts *inlay_drawing_import (GFile *const *files, guint n_files, const char *unit,
                                       const GArray *rules, GError **error);
