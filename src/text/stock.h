/* The words for stock and for the sheets of a plan, which depend on the form of the stock. */

#pragma once

#include "model/plan.h"

/* Tells whether an entry of a plan is a bar. */
gboolean inlay_sheet_is_bar (const InlayJob *job, const InlaySheet *sheet);
/* Tells whether amounts and prices of the stock are stated by length rather than by count. */
gboolean inlay_stock_is_sold_by_length (const InlayStock *stock);
/* Returns a text such as "Birch ply · Birch 18 mm · 2440 × 1220 mm". */
char *inlay_describe_stock (const InlayJob *job, const InlayStock *stock);
/* Returns how much of the stock the plan takes, such as "3 sheets" or "12.4 m". */
char *inlay_describe_stock_amount (const InlayJob *job, const InlayPlan *plan,
                                   const InlayStock *stock, guint n_sheets);

/* Returns "Sheet 2", "Bar 3", "Offcut 4" or "Roll". The distinct entries of a plan share one run of
 * numbers, and the copies of an entry share its number. */
char *inlay_sheet_name (const InlayJob *job, const InlayPlan *plan, guint index);
/* Returns the name of `n_copies` copies of a sheet from `copy` on, such as "Sheet 2 (1 of 3)" or
 * "Sheet 2 (1–2 of 3)". */
char *inlay_sheet_copies_name (const InlayJob *job, const InlaySheet *sheet, guint index,
                               guint copy, guint n_copies);
/* Returns a text such as "Sheet 2 ×3 · Birch 18 mm". */
char *inlay_sheet_caption (const InlayJob *job, const InlayPlan *plan, guint index);
/* Returns the sheet's stock, followed by a text such as "12 pieces · 88.4 % used · 24 cuts". */
char *inlay_describe_sheet (const InlayJob *job, const InlaySheet *sheet);
/* Returns how many copies of the sheet are sawn at once, at most. */
guint inlay_sheet_stack_size (const InlayJob *job, const InlaySheet *sheet);
/* Returns a text such as "3 sheets alike, sawn in one stack", or "" if there is only one. */
char *inlay_describe_copies (const InlayJob *job, const InlaySheet *sheet);
/* Returns the offcuts of a bar, as in "Keep 412 mm", or else what is left at its end. */
char *inlay_describe_bar_leftover (const InlayJob *job, const InlaySheet *bar);
