/* Sending a plan or its labels to a printer. */

#pragma once

#include "app/output/output.h"

/* Each takes over the output, and opens the system's print dialog. */
void inlay_output_print_plan (InlayOutput *output);
void inlay_output_print_labels (InlayOutput *output);
