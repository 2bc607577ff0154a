/* Writing a plan to a file that the user names. */

#pragma once

#include "app/output/output.h"
#include "export/formats.h"

/* Asks for a file, and writes it on another thread. It takes over the output. */
void inlay_output_export (InlayOutput *output, const InlayExportFormat *format);
/* Asks for a folder, and writes a file for each distinct sheet or bar into it. The format must have
 * `write_sheet`. It takes over the output. */
void inlay_output_export_sheets (InlayOutput *output, const InlayExportFormat *format);
