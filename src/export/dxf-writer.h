/* The syntax of DXF, in the version of 2007: the first that has both units and UTF-8. */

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

/* Everything is given in nanometres and written in the unit. */
InlayDxf *inlay_dxf_new (InlayUnit unit);
/* Frees the writer. */
GBytes *inlay_dxf_finish (InlayDxf *dxf);

/* Moves what follows up by this much. */
void inlay_dxf_set_base (InlayDxf *dxf, InlayLength y);

/* Closed. */
void inlay_dxf_add_polygon (InlayDxf *dxf, InlayDxfLayer layer, const InlayCorner *corners,
                            guint n);
void inlay_dxf_add_rect (InlayDxf *dxf, InlayDxfLayer layer, InlayRect rect);
void inlay_dxf_add_line (InlayDxf *dxf, InlayDxfLayer layer, InlayCorner from, InlayCorner to);
void inlay_dxf_add_point (InlayDxf *dxf, InlayDxfLayer layer, InlayCorner at);
/* In the middle of the rectangle and along its longer side, at most `height` high. */
void inlay_dxf_add_name (InlayDxf *dxf, const char *name, InlayRect rect, InlayLength height);
