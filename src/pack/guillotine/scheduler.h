/* How an island divides its work among the mutations, and how much of a plan each is given. Only
 * general traits of the job decide. */

#pragma once

#include "pack/guillotine/mutation/sheet-choice.h"
#include "pack/guillotine/shared.h"

typedef struct
{
  guint island;
  double spent[INLAY_N_MUTATION_KINDS];       /* work in all */
  double excess_work[INLAY_N_MUTATION_KINDS]; /* work beyond each one's share */
} InlayScheduler;

/* The mutation that is most behind its share; INLAY_N_MUTATIONS if none applies. */
InlayMutationKind inlay_scheduler_choose (const InlayScheduler *scheduler,
                                          const InlayGuillotineShared *shared);
gboolean inlay_scheduler_applies (const InlayGuillotineShared *shared, InlayMutationKind kind);
void inlay_scheduler_count_work (InlayScheduler *scheduler, const InlayGuillotineShared *shared,
                                 InlayMutationKind kind, double work);
/* Errands start short and lengthen, since nobody knows when the run will be stopped. */
double inlay_scheduler_effort (const InlayScheduler *scheduler, const InlayGuillotineShared *shared,
                               InlayMutationKind kind);
InlaySheetChoice inlay_scheduler_choose_sheets (const InlayScheduler *scheduler,
                                                const InlayGuillotineShared *shared,
                                                InlayMutationKind kind,
                                                const InlayPatternList *parent,
                                                InlayRandom *random);
