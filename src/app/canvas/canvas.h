/* The canvas is the drawing of a document together with its toolbar, hint and menu.
 *
 * Its code is in layers, and each calls only those before it: scene/ lays out a plan, state/ keeps
 * what the user is doing, draw/ paints, drags/ and tools/ edit, and this folder has the input
 * handling and the widgets. */

#pragma once

#include "app/canvas/view.h"

#define INLAY_TYPE_CANVAS (inlay_canvas_get_type ())
G_DECLARE_FINAL_TYPE (InlayCanvas, inlay_canvas, INLAY, CANVAS, GtkBox)

GtkWidget *inlay_canvas_new (InlayDocument *document);
