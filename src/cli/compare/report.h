/* The table and the plot of inlay-cli compare. */

#pragma once

#include "cli/compare/configurations.h"
#include "experiment/series.h"

/* A comparison holds the runs on one job. */
typedef struct
{
  InlayJob *job;
  const char *path;
  GPtrArray *configurations; /* It holds each InlayConfiguration. */
  /* It holds an InlaySeries for each configuration in turn, as far as they have finished a run. */
  GPtrArray *series;
} InlayComparison;

/* Prints a table with a row for each series. There must be at least one. */
void inlay_comparison_print_table (const InlayComparison *comparison);
/* Prints the same rows as CSV, with or without the line that names the columns. */
void inlay_comparison_print_csv (const InlayComparison *comparison, gboolean with_header);
/* Returns the chart of the convergence, in the format that `file_name` asks for. */
GBytes *inlay_comparison_plot (const InlayComparison *comparison, const char *file_name,
                               GError **error);
