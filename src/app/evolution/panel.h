/* The evolution panel: the figures of a run and its controls, over a part that folds away with the
 * chart, the timeline and the population. */

#pragma once

#include <adwaita.h>

#include "app/optimizer/optimizer.h"

#define INLAY_TYPE_EVOLUTION_PANEL (inlay_evolution_panel_get_type ())
G_DECLARE_FINAL_TYPE (InlayEvolutionPanel, inlay_evolution_panel, INLAY, EVOLUTION_PANEL, AdwBin)

/* Returns the panel, which must become the lower child of a GtkPaned. */
GtkWidget *inlay_evolution_panel_new (InlayOptimizer *optimizer);

/* Folds or unfolds it. Until the first search it is folded, to leave the room to the drawing. */
void inlay_evolution_panel_toggle (InlayEvolutionPanel *self);
