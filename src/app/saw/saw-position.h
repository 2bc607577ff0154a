/* A saw position records which cut of a plan the user has come to. */

#pragma once

#include "model/saw/cuts.h"

typedef struct
{
  InlayJob *job;
  InlayPlan *plan;
  guint sheet, stack, step; /* Each counts from 0. A stack may be a single copy of the sheet. */
  GArray *steps;            /* The current sheet has these steps, at least one InlaySawStep. */
} InlaySawPosition;

/* Starts at the plan's first cut. Returns NULL if the plan has none. */
InlaySawPosition *inlay_saw_position_new (InlayJob *job, InlayPlan *plan);
void inlay_saw_position_free (gpointer data);

/* Returns the current sheet's row of stock. */
const InlayStock *inlay_saw_position_stock (const InlaySawPosition *position);
/* Returns how many copies of the sheet were sawn before the current stack. */
guint inlay_saw_position_first_copy (const InlaySawPosition *position);
/* Returns how many copies of the sheet are in the current stack. */
guint inlay_saw_position_count_copies (const InlaySawPosition *position);
/* Returns the current cut. */
const InlaySawStep *inlay_saw_position_step (const InlaySawPosition *position);

/* Goes to the next cut if `direction` is 1 and to the previous one if it is -1, through every stack
 * of a sheet. Returns FALSE, and stays, at either end of the plan. */
gboolean inlay_saw_position_move (InlaySawPosition *position, int direction);
/* Goes to the first cut of the next or previous sheet. Returns FALSE if there is none. */
gboolean inlay_saw_position_change_sheet (InlaySawPosition *position, int direction);

/* Tells whether inlay_saw_position_move() would succeed. */
gboolean inlay_saw_position_can_move (const InlaySawPosition *position, int direction);
/* Tells whether inlay_saw_position_change_sheet() would succeed. */
gboolean inlay_saw_position_can_change_sheet (const InlaySawPosition *position, int direction);
