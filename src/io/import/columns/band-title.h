/* Reads the titles of columns for edge bands, which are often abbreviated. */

#pragma once

#include "io/import/columns/column-title.h"
#include "io/import/table/table.h"

/* Returns the edge that "Edge 1" to "Edge 4" means. The two long edges come first. */
InlayEdge inlay_edge_from_number (guint number);
/* Returns the role of an abbreviation such as "E3", "EBW1" or "Edge R", or INLAY_ROLE_NONE. */
InlayRole inlay_band_title_role (const char *text);
/* Corrects the band column titles of one header whose meaning depends on the others. */
void inlay_band_titles_resolve (const InlayTable *table, guint header, InlayColumnTitle *titles);
