/* The part of a job that one search solves: one material, without the pinned sheets and the pieces
 * that fit nowhere, and with each group joined into one piece. */

#pragma once

#include "model/plan.h"

typedef struct
{
  InlayJob *job;
  GArray *stock_rows; /* For each row of stock, this guint is its row in the whole job. */
  GArray *piece_rows; /* These guint are the whole job's rows that make up each piece, one piece
                         after another. */
  GArray *first_rows; /* These guint say where each piece starts in `piece_rows`, and where the last
                         ends. */
} InlayPart;

/* Splits a valid job into InlayPart, leaving out the sheets that are already settled. A job of
 * squares or points is its own single part. */
GPtrArray *inlay_parts_split (const InlayJob *job, const InlayPlan *settled);

/* Adds a plan of the part to a plan of the whole job. */
void inlay_part_export (const InlayPart *part, const InlayJob *job, const InlayPlan *plan,
                        InlayPlan *whole);
/* Returns what the whole job's plan has for this part on sheets that are not pinned. */
InlayPlan *inlay_part_import (const InlayPart *part, const InlayJob *job, const InlayPlan *whole);
