/* A solution is the genome of this search: a list with one pattern for each sheet. Once it has been
 * rated it never changes again, and is copied by reference. */

#pragma once

#include "pack/common/ranking.h"
#include "pack/guillotine/tree/pattern.h"

/* Ranks the solution as ranking.h describes. The individual takes over the solution. */
InlayIndividual inlay_guillotine_solution_rate (InlayPatternList *solution,
                                                const InlayCutRules *rules);
/* Returns the same solution ranked for breeding. At equal cost, the fitter solution has its waste
 * on fewer sheets. */
InlayIndividual inlay_guillotine_solution_fitness (const InlayIndividual *rated,
                                                   const InlayCutRules *rules);
/* Returns the plan, with its sheets in order of stock and then the fullest first. */
InlayPlan *inlay_guillotine_solution_to_plan (const InlayPatternList *solution,
                                              const InlayCutRules *rules);
/* Returns the share of the sheets that the two rated solutions do not have in common. */
double inlay_guillotine_solution_distance (const InlayPatternList *a, const InlayPatternList *b);
/* Returns the solution for a valid plan. The pieces move towards the origin. Any that a defect then
 * stops are left out, as is a sheet with more stages than the search ever uses. */
InlayPatternList *inlay_guillotine_solution_from_plan (const InlayPlan *plan,
                                                       const InlayCutRules *rules);
