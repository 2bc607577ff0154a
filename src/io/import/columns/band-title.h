/* Headings of columns for edge bands, which are often abbreviated. */

#pragma once

#include "io/import/columns/column-title.h"
#include "io/import/table/table.h"

/* The edge that "Edge 1" to "Edge 4" means. The two long edges come first. */
InlayEdge inlay_edge_from_number (guint number);
/* The role of an abbreviation such as "E3", "EBW1" or "Edge R", or INLAY_ROLE_NONE. */
InlayRole inlay_band_heading_role (const char *text);
/* Corrects the band headings of one header whose meaning depends on the others. */
void inlay_band_headings_settle (const InlayTable *table, guint header, InlayHeading *headings);
