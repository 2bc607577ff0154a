/* The population of one material by island, under the lineage of its best plan. Activating a member
 * shows it on the canvas. */

#pragma once

#include <adwaita.h>

#include "app/optimizer/optimizer.h"

#define INLAY_TYPE_POPULATION_VIEW (inlay_population_view_get_type ())
G_DECLARE_FINAL_TYPE (InlayPopulationView, inlay_population_view, INLAY, POPULATION_VIEW, AdwBin)

GtkWidget *inlay_population_view_new (InlayOptimizer *optimizer);
