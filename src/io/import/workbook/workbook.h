/* Reads spreadsheet files in the formats xlsx and ods. */

#pragma once

#include "io/import/table/table.h"

#define INLAY_WORKBOOK_MAX_SHEETS 1000

/* Tells whether the content is a zip archive, as both formats are. */
gboolean inlay_is_workbook (GBytes *bytes);

/* Returns an InlayTable for each worksheet, of which there is at least one. */
GPtrArray *inlay_workbook_read (GBytes *bytes, GError **error);
