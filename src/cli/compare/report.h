/* The table and the plot of inlay-cli compare. `results` holds InlayTrials with at least one run.
 */

#pragma once

#include "cli/compare/trials.h"

void inlay_compare_print_table (const InlayExperiment *experiment, const GPtrArray *results);
void inlay_compare_print_csv (const InlayExperiment *experiment, const GPtrArray *results);
GBytes *inlay_compare_plot (const InlayExperiment *experiment, const GPtrArray *results,
                            const char *file_name, GError **error);
