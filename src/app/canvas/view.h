/* The widget that draws a desk and lets time pass on it. */

#pragma once

#include <gtk/gtk.h>

#include "app/canvas/state.h"

/* Signal "changed": the desk has something new to say. */
#define INLAY_TYPE_STAGE (inlay_stage_get_type ())
G_DECLARE_FINAL_TYPE (InlayStage, inlay_stage, INLAY, STAGE, GtkWidget)

InlayStage *inlay_stage_new (InlayDocument *document);
InlayDesk *inlay_stage_get_desk (InlayStage *self);
