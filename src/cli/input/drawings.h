/* Reads drawings where a table could stand, with the options that say what they mean. */

#pragma once

#include "model/job.h"

typedef struct
{
  char *const *paths;
  guint n_paths;
  GBytes *first;    /* The first file is read already, since it may be a pipe. */
  const char *unit; /* This is the value of --unit, or NULL. */
  gboolean as_stock;
} InlayDrawingRequest;

/* Adds the options to a verb's own. */
void inlay_cli_add_drawing_options (GOptionContext *context);
/* Tells a drawing from a table, by its content or its name. */
gboolean inlay_cli_is_drawing (const char *path, GBytes *bytes);
/* Makes a job of the drawings, and prints the notices and doubts. */
InlayJob *inlay_cli_read_drawings (const InlayDrawingRequest *request, GError **error);
/* Reads the drawing that --stock names. */
InlayJob *inlay_cli_read_stock_drawing (const char *path, GBytes *bytes, const char *unit,
                                        GError **error);
/* Prints what was understood, once the job has its stock. It fails if an option had no drawing to
 * apply to. */
gboolean inlay_cli_finish_drawings (const InlayJob *job, GError **error);
