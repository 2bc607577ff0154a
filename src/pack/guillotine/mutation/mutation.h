/* A mutation of a plan: a stretch of local search on an excerpt of it. It is done a little at a
 * time, so that it can outlast a generation. */

#pragma once

#include "pack/guillotine/anneal/batch.h"
#include "pack/guillotine/mutation/subproblem.h"

typedef struct InlayErrand InlayErrand;

typedef struct
{
  /* Returns FALSE if it can do nothing for this excerpt. */
  gboolean (*begin) (InlayErrand *errand);
  /* Takes some tens of microseconds. Returns FALSE once it is over. */
  gboolean (*step) (InlayErrand *errand);
  /* These may be NULL. For the second, see inlay_dive_trade(). */
  GDestroyNotify free_state;
  InlayScheme *(*trade) (InlayErrand *errand, const InlayScheme *theirs);
} InlayErrandKind;

struct InlayErrand
{
  const InlayErrandKind *kind;
  InlayExcerpt *excerpt;
  const InlayCutRules *rules; /* the excerpt's */
  InlayBatch *batch;
  double effort;      /* from 1 up; in proportion to how long it may take */
  double price_goal;  /* the price that the excerpt has to beat */
  double offcut;      /* the area of the one that is to stay, or 0 */
  InlayScheme *known; /* useful sheets, to start from and then as found; may be NULL */

  InlayScheme *result;
  gboolean is_unreported; /* the saved batch is better still */
  gpointer state;
  /* Of annealing. */
  guint64 began, budget;
  double least_loss;
  float warmth; /* a factor on the temperature, drawn for each errand */
};

/* Takes pieces off the stock that is cheapest to give up, and looks for places for them. */
extern const InlayErrandKind inlay_errand_squeeze;
/* Builds the sheets anew from priced patterns: see dive.h. */
extern const InlayErrandKind inlay_errand_dive;
/* Places more worth on the stock that there is. */
extern const InlayErrandKind inlay_errand_choose;
/* Shortens a roll, or the used part of one sheet, which leaves a larger offcut. */
extern const InlayErrandKind inlay_errand_gather;
/* Needs fewer cuts. */
extern const InlayErrandKind inlay_errand_tidy;

/* Takes over the excerpt. */
InlayErrand *inlay_errand_new (const InlayErrandKind *kind, InlayExcerpt *excerpt,
                               InlayRandom *random);
void inlay_errand_free (InlayErrand *errand);

/* The newest result that has not been collected yet, or NULL. */
InlayScheme *inlay_errand_collect (InlayErrand *errand);

/* For the kinds. */

/* The work of one step of annealing, between looks at the temperature and the stop rule. */
#define INLAY_STEP_WORK 8000

/* Adds a tree to the batch for each sheet of the scheme, in order. */
void inlay_errand_load (InlayErrand *errand, const InlayScheme *scheme);
/* Takes off the tree what its limit does not allow, to wait. */
void inlay_errand_evict (InlayErrand *errand, InlayTree *tree);
/* Starts to anneal the batch as it is, for `work` times the effort for each piece. */
void inlay_errand_heat (InlayErrand *errand, double work);
/* From 0 to 1, and beyond once the budget is spent. */
double inlay_errand_progress (const InlayErrand *errand);
/* Saves the batch if its loss is the least so far, and says whether it did. */
gboolean inlay_errand_note_loss (InlayErrand *errand, double loss);
/* Makes a few moves to place the waiting pieces. Returns whether none waits. */
gboolean inlay_errand_try_placing (InlayErrand *errand);
/* Makes the saved batch the result, with what waits there on further sheets if there are any. */
void inlay_errand_report (InlayErrand *errand);
