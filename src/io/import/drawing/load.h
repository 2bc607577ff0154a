/* Reads several drawings for one job. */

#pragma once

#include "io/import/drawing/drawing.h"

typedef struct
{
  GFile *const *files;
  guint n_files;
  GBytes *first; /* This holds the first file if it is read already, and may be NULL. */
  /* This is as for inlay_drawing_parse(). If some drawings name no true size, it is meant for those
   * alone, so that settling their doubt does not rescale the others. */
  const char *unit;
  const char *bare_unit; /* This is for a drawing that has no unit at all, and may be NULL. */
} InlayDrawingFiles;

/* Returns a GPtrArray of InlayDrawing. An error names its file. */
GPtrArray *inlay_drawings_load (const InlayDrawingFiles *request, GError **error);
