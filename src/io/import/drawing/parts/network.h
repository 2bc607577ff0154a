/* Open figures as a graph. Figure i is an edge with the ends 2i, where it starts, and 2i + 1. Ends
 * that meet, or nearly meet, share a node. */

#pragma once

#include "io/import/drawing/parts/figure.h"

typedef struct
{
  GArray *figures;
  guint n_ends;
  guint *nodes;  /* This gives each end's node, which is the number of one of the ends there. */
  guint *copies; /* This says how often each edge was drawn. It is 0 for one that is gone. */
} InlayNetwork;

/* Makes the graph, in which hair gaps are closed and doubled edges are gone. */
InlayNetwork *inlay_network_new (GArray *figures, InlayPartsTally *tally);
/* Frees the graph, but not its figures. */
void inlay_network_free (InlayNetwork *network);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayNetwork, inlay_network_free)

/* Returns the figure that has this end. */
const InlayFigure *inlay_network_figure (const InlayNetwork *network, guint end);
/* Returns the segment by which the edge leaves this end. */
InlaySegment inlay_network_segment (const InlayNetwork *network, guint end);
/* Returns the root of an item's set in a union-find forest, and shortens the way there. */
guint inlay_set_root (guint *parents, guint item);
