/* Thumbnails of the population. Activating one shows it on the canvas. */

#pragma once

#include <adwaita.h>

#include "app/optimizer/optimizer.h"

#define INLAY_POPULATION_THUMBNAILS 6

#define INLAY_TYPE_POPULATION_VIEW (inlay_population_view_get_type ())
G_DECLARE_FINAL_TYPE (InlayPopulationView, inlay_population_view, INLAY, POPULATION_VIEW, GtkGrid)

GtkWidget *inlay_population_view_new (InlayOptimizer *optimizer);
