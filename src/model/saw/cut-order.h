/* Puts the cuts of a sheet in order, and says how much work they are. The guillotine search rates
 * its layouts with the same code. */

#pragma once

#include "model/check/replay.h"
#include "model/saw/effort.h"

/* One cut of a tree. The first node of an array is the root, and each comes before its halves. */
typedef struct
{
  InlayFence fence;
  guint next[2]; /* These are the cuts of its two halves, or INLAY_NO_CUT. */
  InlayAxis axis;
  guint depth; /* This is 1, plus the turns on the way here from the root. */
} InlayCutNode;

/* Fills `order` with the indices of the nodes, by a quick rule, and returns the effort. The array
 * must have room for twice the nodes. */
guint inlay_cut_nodes_order (const InlayCutNode *nodes, guint n_nodes, guint *order);
/* Does the same, but also tries other choices than the rule's. It is far slower. */
guint inlay_cut_nodes_order_well (const InlayCutNode *nodes, guint n_nodes, guint *order);

/* Returns the steps that are added to the effort of cuts that are awkward in ways which it does not
 * count. A rip along the sheet's longer side divides `rip_axis`. */
double inlay_cut_nodes_penalty (const InlayCutNode *nodes, guint n_nodes, InlayAxis rip_axis);

/* These turn the figures of a plan into one loss: effort + `penalty` × its penalties - `offcut` ×
 * the area of its largest offcut, as a share of inlay_stock_reference_area(). */
typedef struct
{
  double penalty, offcut;
} InlaySawingWeights;

/* Returns the weights for the job's priority. */
InlaySawingWeights inlay_sawing_weights (const InlayCutting *cutting);
