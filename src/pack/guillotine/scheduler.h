/* Divides an island's work among the mutations, and decides how much of a solution each is given.
 * Only general traits of the job decide. */

#pragma once

#include "pack/guillotine/mutation/sheet-choice.h"
#include "pack/guillotine/shared.h"

typedef struct
{
  guint island;
  /* Each kind of mutation has done this much work in all. */
  double spent[INLAY_N_MUTATION_KINDS];
  /* Each kind of mutation has done this much work beyond its share. */
  double excess_work[INLAY_N_MUTATION_KINDS];
} InlayScheduler;

/* Returns the kind that is furthest behind its share, or INLAY_N_MUTATION_KINDS if none applies. */
InlayMutationKind inlay_scheduler_choose (const InlayScheduler *scheduler,
                                          const InlayGuillotineShared *shared);
/* Returns whether a kind of mutation is allowed and can still gain anything. */
gboolean inlay_scheduler_applies (const InlayGuillotineShared *shared, InlayMutationKind kind);
/* Records work that a mutation has done. */
void inlay_scheduler_count_work (InlayScheduler *scheduler, const InlayGuillotineShared *shared,
                                 InlayMutationKind kind, double work);
/* Returns the effort for the next mutation of a kind. Mutations start short and lengthen, since the
 * run may be stopped at any time. */
double inlay_scheduler_effort (const InlayScheduler *scheduler, const InlayGuillotineShared *shared,
                               InlayMutationKind kind);
/* Returns how to choose the parent's sheets for the next mutation. */
InlaySheetChoice inlay_scheduler_choose_sheets (const InlayScheduler *scheduler,
                                                const InlayGuillotineShared *shared,
                                                InlayMutationKind kind,
                                                const InlayPatternList *parent,
                                                InlayRandom *random);
