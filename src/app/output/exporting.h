/* Writing a plan to a file that the user names. */

#pragma once

#include "app/output/output.h"
#include "export/formats.h"

/* Takes over the output. The file is made on another thread. */
void inlay_output_export (InlayOutput *output, const InlayExportFormat *format);
