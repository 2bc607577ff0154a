/* The tables that go with the drawing of a sheet. They belong to the pages. */

#pragma once

#include "render/pages/sheet/figure.h"
#include "render/pages/table/table.h"

/* Lists the pieces of the sheet, with one row for all copies of a piece. */
InlayPageTable *inlay_pieces_table_new (InlayPages *pages, const InlayPrintedSheet *printed);
/* Lists the cuts of a sawn sheet, grouped by the setting of the fence. */
InlayPageTable *inlay_cuts_table_new (InlayPages *pages, const InlayPrintedSheet *printed);
/* Lists where each piece lies, for a sheet whose cuts are free. */
InlayPageTable *inlay_positions_table_new (InlayPages *pages, const InlayPrintedSheet *printed);
