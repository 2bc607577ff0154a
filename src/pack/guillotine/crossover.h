/* Plans made from the sheets of other plans. */

#pragma once

#include "pack/guillotine/solution.h"

/* Grouping crossover (Falkenauer 1996): the best-filled sheets of both parents that go together,
 * and new sheets for the pieces that remain. */
InlayPatternList *inlay_guillotine_solution_cross (const InlayPatternList *mother,
                                                   const InlayPatternList *father,
                                                   const InlayCutRules *rules, InlayRandom *random);

/* The scheme with the sheets `after` in place of the sheets `before`. NULL if it lacks one of
 * those, or the stock, the pieces or the mass for the new ones. */
InlayPatternList *inlay_guillotine_solution_replace_sheets (const InlayPatternList *solution,
                                                            const InlayPatternList *before,
                                                            const InlayPatternList *after,
                                                            const InlayCutRules *rules);
