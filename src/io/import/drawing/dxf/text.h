/* The strings of a DXF file, and its TEXT, ATTRIB and MTEXT entities. */

#pragma once

#include "io/import/drawing/dxf/groups.h"
#include "io/import/drawing/pen.h"

/* Returns a string of the file as UTF-8. `code_page` is the header's $DWGCODEPAGE, or "". */
char *inlay_dxf_decode (const char *raw, const char *code_page);
/* Draws a text without its formatting, and returns FALSE if the record is no text. */
gboolean inlay_dxf_draw_text (InlayPathPen *pen, const InlayDxfRecord *record,
                              const char *code_page);
