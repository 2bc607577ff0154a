/* Writes the syntax of DXF 2007, the first version that has both units and UTF-8. */

#pragma once

#include "model/plan.h"

typedef enum
{
  INLAY_DXF_STOCK,
  INLAY_DXF_PIECES,
  INLAY_DXF_CUTS,
  INLAY_DXF_NAMES,
  INLAY_DXF_OFFCUTS,
  INLAY_DXF_DEFECTS,
  INLAY_DXF_N_LAYERS,
} InlayDxfLayer;

typedef struct InlayDxf InlayDxf;

/* Makes a writer that takes lengths in nanometres and writes them in `unit`. */
InlayDxf *inlay_dxf_new (InlayUnit unit);
/* Returns the file's content, and frees the writer. */
GBytes *inlay_dxf_finish (InlayDxf *dxf);

/* Moves what follows up by this much. */
void inlay_dxf_set_base (InlayDxf *dxf, InlayLength y);

/* Adds a closed polyline. */
void inlay_dxf_add_polygon (InlayDxf *dxf, InlayDxfLayer layer, const InlayCorner *corners,
                            guint n);
void inlay_dxf_add_rect (InlayDxf *dxf, InlayDxfLayer layer, InlayRect rect);
void inlay_dxf_add_line (InlayDxf *dxf, InlayDxfLayer layer, InlayCorner from, InlayCorner to);
void inlay_dxf_add_point (InlayDxf *dxf, InlayDxfLayer layer, InlayCorner at);
/* Adds a text in the middle of the rectangle and along its longer side, at most `height` high. */
void inlay_dxf_add_name (InlayDxf *dxf, const char *name, InlayRect rect, InlayLength height);
