/* A plan as the search holds it: a pattern for each sheet. One that has been rated never changes
 * again, and is copied by reference. */

#pragma once

#include "pack/common/ranking.h"
#include "pack/guillotine/tree/pattern.h"

/* The individual takes over the scheme. */
InlayIndividual inlay_guillotine_solution_rate (InlayPatternList *solution,
                                                const InlayCutRules *rules);
/* The same plan, ranked for breeding: at equal price, the more its waste is gathered the better. */
InlayIndividual inlay_guillotine_solution_fitness (const InlayIndividual *rated,
                                                   const InlayCutRules *rules);
/* By stock, and then the fullest sheet first. */
InlayPlan *inlay_guillotine_solution_to_plan (const InlayPatternList *solution,
                                              const InlayCutRules *rules);
/* The share of sheets that have no twin in the other scheme. */
double inlay_guillotine_solution_distance (const InlayPatternList *a, const InlayPatternList *b);
/* Of a valid plan. The pieces move towards the origin. Any that a defect then stops are left out,
 * as is a sheet of more stages than the search ever uses. */
InlayPatternList *inlay_guillotine_solution_from_plan (const InlayPlan *plan,
                                                       const InlayCutRules *rules);
