/* The best few plans of a search, side by side. A click adopts one. The bar is hidden while there
 * is nothing to choose from. */

#pragma once

#include <adwaita.h>

#include "app/optimizer/optimizer.h"

#define INLAY_TYPE_ALTERNATIVES_BAR (inlay_alternatives_bar_get_type ())
G_DECLARE_FINAL_TYPE (InlayAlternativesBar, inlay_alternatives_bar, INLAY, ALTERNATIVES_BAR, GtkBox)

GtkWidget *inlay_alternatives_bar_new (InlayOptimizer *optimizer);
