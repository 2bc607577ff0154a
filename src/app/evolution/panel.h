/* The evolution panel. Folded, it is one live line, under any plans that are on offer. Open, it
 * adds the charts and the timeline, and its large view adds the population and the earlier runs. */

#pragma once

#include <adwaita.h>

#include "app/optimizer/playback.h"

#define INLAY_TYPE_EVOLUTION_PANEL (inlay_evolution_panel_get_type ())
G_DECLARE_FINAL_TYPE (InlayEvolutionPanel, inlay_evolution_panel, INLAY, EVOLUTION_PANEL, AdwBin)

/* Returns the panel, which must become the lower child of a GtkPaned. */
GtkWidget *inlay_evolution_panel_new (InlayOptimizer *optimizer);

/* Folds or unfolds it. Until the first search it is folded, to leave the room to the drawing. */
void inlay_evolution_panel_toggle (InlayEvolutionPanel *self);
/* Opens the large view, or goes back from it to the charts alone. */
void inlay_evolution_panel_toggle_large (InlayEvolutionPanel *self);
/* Returns what replays the panel's search. */
InlayPlayback *inlay_evolution_panel_get_playback (InlayEvolutionPanel *self);
