/* A mutation of a plan: a stretch of local search on an excerpt of it. It is done a little at a
 * time, so that it can outlast a generation. */

#pragma once

#include "pack/guillotine/anneal/batch.h"
#include "pack/guillotine/mutation/subproblem.h"

typedef struct InlayMutation InlayMutation;

typedef struct
{
  /* Returns FALSE if it can do nothing for this excerpt. */
  gboolean (*begin) (InlayMutation *mutation);
  /* Takes some tens of microseconds. Returns FALSE once it is over. */
  gboolean (*step) (InlayMutation *mutation);
  /* These may be NULL. For the second, see inlay_dive_trade(). */
  GDestroyNotify free_state;
  InlayPatternList *(*exchange_columns) (InlayMutation *mutation, const InlayPatternList *theirs);
} InlayMutationFuncs;

struct InlayMutation
{
  const InlayMutationFuncs *funcs;
  InlaySubproblem *subproblem;
  const InlayCutRules *rules; /* the excerpt's */
  InlayBatch *batch;
  double effort;           /* from 1 up; in proportion to how long it may take */
  double cost_to_beat;     /* the price that the excerpt has to beat */
  double offcut;           /* the area of the one that is to stay, or 0 */
  InlayPatternList *known; /* useful sheets, to start from and then as found; may be NULL */

  InlayPatternList *result;
  gboolean is_unreported; /* the saved batch is better still */
  gpointer state;
  /* Of annealing. */
  guint64 began, budget;
  double min_loss;
  float temperature_factor; /* a factor on the temperature, drawn for each errand */
};

/* Takes pieces off the stock that is cheapest to give up, and looks for places for them. */
extern const InlayMutationFuncs inlay_mutation_squeeze;
/* Builds the sheets anew from priced patterns: see dive.h. */
extern const InlayMutationFuncs inlay_mutation_dive;
/* Places more worth on the stock that there is. */
extern const InlayMutationFuncs inlay_mutation_choose;
/* Shortens a roll, or the used part of one sheet, which leaves a larger offcut. */
extern const InlayMutationFuncs inlay_mutation_gather;
/* Needs fewer cuts. */
extern const InlayMutationFuncs inlay_mutation_tidy;

/* Takes over the excerpt. */
InlayMutation *inlay_mutation_new (const InlayMutationFuncs *funcs, InlaySubproblem *subproblem,
                                   InlayRandom *random);
void inlay_mutation_free (InlayMutation *mutation);

/* The newest result that has not been collected yet, or NULL. */
InlayPatternList *inlay_mutation_collect (InlayMutation *mutation);

/* For the kinds. */

/* The work of one step of annealing, between looks at the temperature and the stop rule. */
#define INLAY_STEP_WORK 8000

/* Adds a tree to the batch for each sheet of the scheme, in order. */
void inlay_mutation_load (InlayMutation *mutation, const InlayPatternList *solution);
/* Takes off the tree what its limit does not allow, to wait. */
void inlay_mutation_remove_misfits (InlayMutation *mutation, InlayTree *tree);
/* Starts to anneal the batch as it is, for `work` times the effort for each piece. */
void inlay_mutation_start_annealing (InlayMutation *mutation, double work);
/* From 0 to 1, and beyond once the budget is spent. */
double inlay_mutation_progress (const InlayMutation *mutation);
/* Saves the batch if its loss is the least so far, and says whether it did. */
gboolean inlay_mutation_note_loss (InlayMutation *mutation, double loss);
/* Makes a few moves to place the waiting pieces. Returns whether none waits. */
gboolean inlay_mutation_try_placing (InlayMutation *mutation);
/* Makes the saved batch the result, with what waits there on further sheets if there are any. */
void inlay_mutation_report (InlayMutation *mutation);
