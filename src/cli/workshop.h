/* The options that give a cut list its stock and saw, or replace those of a job. */

#pragma once

#include "model/job.h"

/* Reads the table that --stock names. `unit` is that of its bare numbers. */
typedef InlayJob *(*InlayStockListReader) (const char *path, InlayUnit unit, GError **error);

void inlay_workshop_add_options (GOptionContext *context);
gboolean inlay_workshop_apply (InlayJob *job, InlayStockListReader read_list, GError **error);
