/* A dive completes a solution by solving its linear program, keeping the bars that the program
 * uses most, and solving again for the pieces that are left. */

#pragma once

#include "pack/bars/lp/lp.h"

typedef struct InlayBarDive InlayBarDive;

/* Starts from a copy of the solution, and from the patterns that are still possible. The dive gives
 * up once it cannot beat `rival`, a rated solution. The table must outlive it. */
InlayBarDive *inlay_bar_dive_new (const InlayBarSolution *solution, const InlayIndividual *rival,
                                  const InlayBarBounds *bounds, GPtrArray *patterns,
                                  InlayKnapsackTable *table, guint64 *work);
void inlay_bar_dive_free (InlayBarDive *dive);

/* Does up to a few milliseconds of work, and returns FALSE once the dive is over. */
gboolean inlay_bar_dive_step (InlayBarDive *dive, InlayRandom *random, guint64 *work);

/* Returns a copy of the solution that the dive reached, which may leave pieces out. */
InlayBarSolution *inlay_bar_dive_copy_layout (const InlayBarDive *dive);
/* Returns a copy of the deepest solution from which the rival could still be beaten, or NULL. */
InlayBarSolution *inlay_bar_dive_copy_promising (const InlayBarDive *dive);

/* Returns what a program should aim at in order to beat a rated solution. */
InlayBarLpGoal inlay_bar_goal_against (const InlayIndividual *rival);
