/* The options that give a cut list its stock and saw, or replace those of a job. */

#pragma once

#include "model/job.h"

/* Reads the table that --stock names. `unit` is that of its bare numbers. */
typedef InlayJob *(*InlayStockListReader) (const char *path, InlayUnit unit, GError **error);

/* Adds the options to a verb's own. */
void inlay_stock_options_add (GOptionContext *context);
/* Applies the options, matches a list's materials to its stock, and prints the job's warnings.
 * `is_table` is FALSE for a job that comes from a job file. `timber` holds the cross-sections
 * that --bar supplies although their pieces have a width, and may be NULL. */
gboolean inlay_stock_options_apply (InlayJob *job, gboolean is_table, const GPtrArray *timber,
                                    InlayStockListReader read_list, GError **error);
