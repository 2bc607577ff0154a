/* Makes solutions from the sheets of other solutions. */

#pragma once

#include "pack/guillotine/solution.h"

/* Returns a child by grouping crossover (Falkenauer 1996). It has the best-filled sheets of both
 * parents that go together, and new sheets for the pieces that remain. */
InlayPatternList *inlay_guillotine_solution_cross (const InlayPatternList *mother,
                                                   const InlayPatternList *father,
                                                   const InlayCutRules *rules, InlayRandom *random);

/* Returns the solution with the sheets `after` in place of the sheets `before`. Returns NULL if it
 * lacks one of the old sheets, or the stock, the pieces or the mass for the new ones. */
InlayPatternList *inlay_guillotine_solution_replace_sheets (const InlayPatternList *solution,
                                                            const InlayPatternList *before,
                                                            const InlayPatternList *after,
                                                            const InlayCutRules *rules);
