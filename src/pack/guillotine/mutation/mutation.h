/* A mutation is a run of local search on a subproblem. It is done a little at a time, so that it
 * can outlast a generation. */

#pragma once

#include "pack/guillotine/anneal/batch.h"
#include "pack/guillotine/mutation/subproblem.h"

typedef struct InlayMutation InlayMutation;

typedef struct
{
  /* Sets the mutation up. Returns FALSE if it can do nothing for this subproblem. */
  gboolean (*begin) (InlayMutation *mutation);
  /* Works for some tens of microseconds. Returns FALSE once the mutation is over. */
  gboolean (*step) (InlayMutation *mutation);
  /* If set, this frees InlayMutation.state. */
  GDestroyNotify free_state;
  /* If set, this does what inlay_dive_exchange_columns() describes. */
  InlayPatternList *(*exchange_columns) (InlayMutation *mutation, const InlayPatternList *theirs);
} InlayMutationFuncs;

struct InlayMutation
{
  const InlayMutationFuncs *funcs;
  InlaySubproblem *subproblem;
  /* These are the rules of the subproblem. */
  const InlayCutRules *rules;
  InlayBatch *batch;
  /* The mutation may take time in proportion to this number, which is at least 1. */
  double effort;
  /* The subproblem has to get below this search cost. */
  double cost_to_beat;
  /* This is the largest offcut outside the subproblem. Only polishing is told it. */
  double offcut;
  /* Tidying may add a sheet of this stock, unless it is INLAY_NO_STOCK. */
  guint spare_stock;
  /* A dive starts from these patterns, and replaces them with those that it found useful. This may
   * be NULL. */
  InlayPatternList *known;

  InlayPatternList *result;
  /* This is set while the saved batch is better than `result`. */
  gboolean is_unreported;
  gpointer state;
  /* The annealing began at this count of work, and may take `budget` more. */
  guint64 began, budget;
  double min_loss;
  /* Each mutation draws its own factor on the temperature. */
  float temperature_factor;
};

/* Takes pieces off the stock that is cheapest to give up, and looks for places for them. */
extern const InlayMutationFuncs inlay_mutation_squeeze;
/* Builds the sheets anew by column generation: see lp/column-generation.h. */
extern const InlayMutationFuncs inlay_mutation_dive;
/* Places more value on the stock that there is. */
extern const InlayMutationFuncs inlay_mutation_choose;
/* Shortens a roll, or the used part of one sheet, which leaves a larger offcut. */
extern const InlayMutationFuncs inlay_mutation_gather;
/* Rearranges the pieces for less effort or a larger offcut, as the priority weighs them. */
extern const InlayMutationFuncs inlay_mutation_tidy;

/* The mutation takes over the subproblem. */
InlayMutation *inlay_mutation_new (const InlayMutationFuncs *funcs, InlaySubproblem *subproblem,
                                   InlayRandom *random);
void inlay_mutation_free (InlayMutation *mutation);

/* Hands over the newest result that has not been collected yet, or NULL. */
InlayPatternList *inlay_mutation_collect (InlayMutation *mutation);

/* The declarations below are for the files that implement the mutations. */

/* Annealing does this much work between looks at the temperature and the stop rule. */
#define INLAY_STEP_WORK 8000

/* Adds a tree to the batch for each sheet of the solution, in order. */
void inlay_mutation_load (InlayMutation *mutation, const InlayPatternList *solution);
/* Removes the pieces that the tree's limit does not allow, and adds them to the waiting pieces. */
void inlay_mutation_remove_misfits (InlayMutation *mutation, InlayTree *tree);
/* Starts to anneal the batch as it is, for `work` times the effort for each piece. */
void inlay_mutation_start_annealing (InlayMutation *mutation, double work);
/* Returns the share of the budget that is spent, which may exceed 1. */
double inlay_mutation_progress (const InlayMutation *mutation);
/* Saves the batch if its loss is the least so far, and says whether it did. */
gboolean inlay_mutation_note_loss (InlayMutation *mutation, double loss);
/* Makes a few moves to place the waiting pieces. Returns whether none waits. */
gboolean inlay_mutation_try_placing (InlayMutation *mutation);
/* Returns the effort of the sheets, less what the plan's largest offcut is then worth. */
double inlay_mutation_sawing_loss (const InlayMutation *mutation, const InlayPatternList *sheets);
/* Makes these sheets the batch, and starts to tidy them. Only a lower loss is reported. */
void inlay_mutation_start_tidying (InlayMutation *mutation, const InlayPatternList *sheets,
                                   double loss_to_beat);
/* Makes a few moves to tidy the batch. Returns FALSE once the budget is spent. */
gboolean inlay_mutation_try_tidying (InlayMutation *mutation);
/* Makes the saved batch the result. Its waiting pieces go on further sheets if any are to hand. */
void inlay_mutation_report (InlayMutation *mutation);
