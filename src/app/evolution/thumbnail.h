/* A small picture of a whole plan. */

#pragma once

#include <gtk/gtk.h>

#include "model/plan.h"

#define INLAY_TYPE_THUMBNAIL (inlay_thumbnail_get_type ())
G_DECLARE_FINAL_TYPE (InlayThumbnail, inlay_thumbnail, INLAY, THUMBNAIL, GtkWidget)

/* Returns an empty thumbnail of at least this size. */
GtkWidget *inlay_thumbnail_new (int width, int height);
/* Shows a plan, and keeps references to it and to its job. */
void inlay_thumbnail_set_plan (InlayThumbnail *self, InlayJob *job, InlayPlan *plan);
