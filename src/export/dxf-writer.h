/* Writes the syntax of DXF 2007, the first version that has both units and UTF-8. */

#pragma once

#include "export/entities.h"

typedef struct InlayDxf InlayDxf;

/* Makes a writer that takes lengths in nanometres and writes them in `unit`. */
InlayDxf *inlay_dxf_new (InlayUnit unit);
/* Returns the file's content, and frees the writer. */
GBytes *inlay_dxf_finish (InlayDxf *dxf);

/* Moves what follows up by this much. */
void inlay_dxf_set_base (InlayDxf *dxf, InlayLength y);

/* Adds a closed polyline. */
void inlay_dxf_add_polygon (InlayDxf *dxf, InlayLayer layer, const InlayCorner *corners, guint n);
void inlay_dxf_add_rect (InlayDxf *dxf, InlayLayer layer, InlayRect rect);
void inlay_dxf_add_point (InlayDxf *dxf, InlayLayer layer, InlayCorner at);
/* Adds a text in the middle of the rectangle and along its longer side, at most `height` high. */
void inlay_dxf_add_name (InlayDxf *dxf, const char *name, InlayRect rect, InlayLength height);
/* Adds an entity on the layer that it names. Arcs stay arcs, and a whole circle is a circle. */
void inlay_dxf_add_entity (InlayDxf *dxf, const InlayEntity *entity);
