/* A plan in words, the same on the command line, in the window and on paper. All of it is plain
 * text in the user's language, for a plan that is valid but need not have its cuts. The user's
 * names in it have passed through inlay_isolate(), except for the job's title. */

#pragma once

#include "model/cost/cost.h"
#include "model/saw/cuts.h"

/* "7 sheets · 88.4 % used · 96 cuts · fewest possible". `proven` says that no plan is better. */
char *inlay_describe_plan (const InlayJob *job, const InlayPlan *plan, gboolean proven);

typedef struct
{
  char *name;  /* "Share used" */
  char *value; /* "88.4 %" */
} InlayFact;

/* Every figure that the job's kind has, the chief ones first, as InlayFact. */
GArray *inlay_plan_facts (const InlayJob *job, const InlayPlan *plan);

/* A line for each row that is left out: "2 × Side (720 × 560): stock ran out". */
GStrv inlay_describe_unplaced (const InlayJob *job, const InlayPlan *plan);

/* What the objective measures, for a chart's axis: "Stock cost", "Length (mm)". */
char *inlay_objective_name (const InlayJob *job);
/* What to divide an objective by, for it to be in the terms of that name. */
double inlay_objective_scale (const InlayJob *job);
/* An objective or a bound on it, in terms that a user knows: "7 sheets", "2410 mm". */
char *inlay_describe_objective (const InlayJob *job, double objective);

/* Returns "60.00", or "60.00 (incomplete)" if some of the stock has no price. */
char *inlay_describe_total (const InlayCost *cost);
/* Returns "no price" for a row that the bill's total lacks, if a total is shown; otherwise NULL. */
const char *inlay_missing_price_note (const InlayBill *bill, const InlayStock *stock);

/* Its label, or "Piece 3". */
char *inlay_piece_name (const InlayJob *job, guint row);
/* "720 × 560 mm". */
char *inlay_describe_size (InlayLength length, InlayLength width, InlayUnit unit);
/* A total, of cuts or of banding, in nanometres: "12.4 m", "40.7 ft". */
char *inlay_describe_distance (double distance, InlayUnit unit);
/* The banded edges by band: "L1 L2: Oak 2 mm; W1: White 1 mm"; "" for none. */
char *inlay_describe_banding (const InlayPiece *piece, InlayUnit unit);
/* "Birch 18 mm"; "" if there is neither a material nor a thickness. */
char *inlay_describe_material (const char *material, InlayLength thickness, InlayUnit unit);
/* "Birch ply · Birch 18 mm · 2440 × 1220 mm". */
char *inlay_describe_stock (const InlayJob *job, const InlayStock *stock);
/* The job's name, or "Cutting plan". */
const char *inlay_job_title (const InlayJob *job);
/* "Sheet 2 of 7", counting distinct sheets; or "Roll". */
char *inlay_sheet_name (const InlayJob *job, const InlayPlan *plan, guint index);
/* "Sheet 2 ×3 · Birch 18 mm". */
char *inlay_sheet_caption (const InlayJob *job, const InlayPlan *plan, guint index);
/* Its stock, then "12 pieces · 88.4 % used · 24 cuts". */
char *inlay_describe_sheet (const InlayJob *job, const InlaySheet *sheet);
/* "Cut 3 of this sheet". */
char *inlay_describe_copies (const InlaySheet *sheet);
/* "Trim", "Rip" or "Crosscut". */
const char *inlay_describe_cut_kind (const InlaySawStep *step);
/* "88.4 %", from 0 to 1. Only a whole is 100 %. */
char *inlay_share_format (double share);
/* With two decimals, and no currency: a job names none. */
char *inlay_cost_format (double cost);

/* Joins those of the parts that are neither NULL nor empty with " · ". */
char *inlay_join_parts (const char *const *parts, guint n);
#define INLAY_JOIN_PARTS(...)                                                                      \
  inlay_join_parts ((const char *const[]){ __VA_ARGS__ },                                          \
                    G_N_ELEMENTS (((const char *const[]){ __VA_ARGS__ })))
