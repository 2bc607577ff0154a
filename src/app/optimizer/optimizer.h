/* The optimizer runs searches for a document, shows their progress in it, and commits what they
 * find. It emits "changed" whenever the result of a getter may have changed, and "finished"
 * once a search has committed its plan. */

#pragma once

#include "app/document/document.h"
#include "app/optimizer/record.h"

#define INLAY_TYPE_OPTIMIZER (inlay_optimizer_get_type ())
G_DECLARE_FINAL_TYPE (InlayOptimizer, inlay_optimizer, INLAY, OPTIMIZER, GObject)

/* The latest run, for as long as the job is the one that it searched. */
typedef struct
{
  InlayProgress progress;
  double rate; /* evaluations a second */
  InlayPlan *best;
  InlayPopulation *population; /* may be NULL */
  char *remark;                /* may be NULL */
} InlayRunStatus;

typedef struct
{
  guint seed;        /* of the next run; it goes up by one with each */
  guint generations; /* 0 for a run that ends by itself */
} InlayRunLimits;

InlayOptimizer *inlay_optimizer_new (InlayDocument *document);
InlayDocument *inlay_optimizer_get_document (InlayOptimizer *self);

/* Searches afresh, or from what is left of an outdated plan. Pinned sheets stay. */
void inlay_optimizer_start (InlayOptimizer *self);
/* Searches on from the document's plan until it is stopped or has proven a plan best. */
void inlay_optimizer_keep_going (InlayOptimizer *self);
/* Stops any search, and commits its best plan before it returns. */
void inlay_optimizer_stop (InlayOptimizer *self);
/* Makes one generation and pauses, starting a run if need be. */
void inlay_optimizer_step (InlayOptimizer *self);

InlayPace inlay_optimizer_get_pace (InlayOptimizer *self);
void inlay_optimizer_set_pace (InlayOptimizer *self, InlayPace pace);
InlayRunLimits inlay_optimizer_get_limits (InlayOptimizer *self);
void inlay_optimizer_set_limits (InlayOptimizer *self, InlayRunLimits limits);

/* Returns NULL unless a run has found a plan for the present job. */
const InlayRunStatus *inlay_optimizer_get_status (InlayOptimizer *self);
const InlayRecord *inlay_optimizer_get_record (InlayOptimizer *self);
/* Drops every curve but the latest. */
void inlay_optimizer_forget_earlier_runs (InlayOptimizer *self);
/* Returns whether the latest run has shown that no plan is better than this one. */
gboolean inlay_optimizer_proves (InlayOptimizer *self, const InlayPlan *plan);

/* Shows a plan from the timeline or the population, while any search goes on. NULL shows the job's
 * own plan again. */
void inlay_optimizer_inspect (InlayOptimizer *self, InlayPlan *plan);
/* Returns NULL unless such a plan is shown. */
InlayPlan *inlay_optimizer_get_inspected (InlayOptimizer *self);
/* Ends any search and makes the inspected plan the document's. */
void inlay_optimizer_adopt (InlayOptimizer *self);
