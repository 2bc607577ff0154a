/* How an island divides its work among the mutations, and how much of a plan each is given. Only
 * general traits of the job decide. */

#pragma once

#include "pack/guillotine/mutation/sheet-choice.h"
#include "pack/guillotine/shared.h"

typedef struct
{
  guint island;
  double spent[INLAY_N_MUTATIONS]; /* work in all */
  double debt[INLAY_N_MUTATIONS];  /* work beyond each one's share */
} InlayAgenda;

/* The mutation that is most behind its share; INLAY_N_MUTATIONS if none applies. */
InlayMutation inlay_agenda_choose (const InlayAgenda *agenda, const InlayCommons *commons);
gboolean inlay_agenda_applies (const InlayCommons *commons, InlayMutation mutation);
void inlay_agenda_charge (InlayAgenda *agenda, const InlayCommons *commons, InlayMutation mutation,
                          double work);
/* Errands start short and lengthen, since nobody knows when the run will be stopped. */
double inlay_agenda_effort (const InlayAgenda *agenda, const InlayCommons *commons,
                            InlayMutation mutation);
InlaySelection inlay_agenda_select (const InlayAgenda *agenda, const InlayCommons *commons,
                                    InlayMutation mutation, const InlayScheme *parent,
                                    InlayRandom *random);
