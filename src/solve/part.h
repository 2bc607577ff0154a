/* The part of a job that one search solves: one material, without the pinned sheets and the pieces
 * that fit nowhere, and with each group joined into one piece. */

#pragma once

#include "model/plan.h"

typedef struct
{
  InlayJob *job;
  GArray *stock_rows; /* guint: for each row of stock, its row in the whole job */
  GArray *piece_rows; /* guint: the whole job's rows that make up each piece, one after another */
  GArray *first_rows; /* guint: where each piece's start in `piece_rows`, and where the last ends */
} InlayPart;

/* The InlayPart of a valid job, given the sheets of it that are settled. A job of squares or
 * points is its own single part. */
GPtrArray *inlay_parts_split (const InlayJob *job, const InlayPlan *settled);

/* Adds a plan of the part to a plan of the whole job. */
void inlay_part_export (const InlayPart *part, const InlayJob *job, const InlayPlan *plan,
                        InlayPlan *whole);
/* What the whole job's plan has for this part on sheets that are not pinned. */
InlayPlan *inlay_part_import (const InlayPart *part, const InlayJob *job, const InlayPlan *whole);
