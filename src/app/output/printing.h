/* Sending a plan or its labels to a printer. */

#pragma once

#include "app/output/output.h"

/* Opens the system's print dialog for the plan. It takes over the output. */
void inlay_output_print_plan (InlayOutput *output);
/* Opens the system's print dialog for the labels. It takes over the output. */
void inlay_output_print_labels (InlayOutput *output);
