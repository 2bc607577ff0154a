/* What a search improves, in the terms of a plan's headline: first the stock, then the sawing and
 * the offcut. */

#pragma once

#include "model/cost/cost.h"
#include "model/cost/summary.h"
#include "solve/run.h"

typedef enum
{
  INLAY_CRITERION_COST, /* This includes banding and sawing, as the headline does. */
  INLAY_CRITERION_SHEETS,
  INLAY_CRITERION_BARS,
  INLAY_CRITERION_SHARE_USED,
  INLAY_CRITERION_OBJECTIVE, /* This stands for the goal of any job but one of cheapest stock. */
  INLAY_CRITERION_EFFORT,
  INLAY_CRITERION_OFFCUT,
  INLAY_CRITERION_BAR_OFFCUT,
} InlayCriterion;

#define INLAY_N_CRITERIA (INLAY_CRITERION_BAR_OFFCUT + 1)

/* These are all the numbers that the criteria need of one plan. */
typedef struct
{
  InlaySummary summary;
  InlayCost cost;
} InlayPlanFigures;

/* Works out the figures of a valid plan. Sawing and offcuts count only if it has its cuts. */
InlayPlanFigures inlay_plan_figures (const InlayJob *job, const InlayPlan *plan);

/* Tells whether a search of the job works on this criterion. */
gboolean inlay_criterion_applies (InlayCriterion criterion, const InlayJob *job);
/* Returns a name such as "Cost" or "Largest offcut". */
char *inlay_criterion_name (InlayCriterion criterion, const InlayJob *job);
/* Tells whether its values are whole numbers. */
gboolean inlay_criterion_is_whole (InlayCriterion criterion);
/* Returns a plan's value, in the unit that the name states. */
double inlay_criterion_value (InlayCriterion criterion, const InlayJob *job,
                              const InlayPlanFigures *figures);
/* Returns such a value as a bare number, rounded as the headline would round it. */
char *inlay_criterion_format (InlayCriterion criterion, double value);
/* Converts a score of the search to the criterion, or returns NAN if it does not determine it.
 * `figures` are those of the best plan, whose banding any other plan needs too. */
double inlay_criterion_from_score (InlayCriterion criterion, const InlayJob *job,
                                   const InlayPlanFigures *figures, double score);
/* Returns the value that no plan can beat, or NAN if none is known. */
double inlay_criterion_bound (InlayCriterion criterion, const InlayJob *job,
                              const InlayPlanFigures *figures, const InlayProgress *progress);

/* Returns the bound for the headline, such as "At least 5 sheets", or NULL if none is known. */
char *inlay_describe_bound (const InlayJob *job, const InlayPlanFigures *figures,
                            const InlayProgress *progress);
/* Returns a short result for a legend, such as "5 sheets · effort 212". */
char *inlay_describe_result (const InlayJob *job, const InlayPlanFigures *figures);
