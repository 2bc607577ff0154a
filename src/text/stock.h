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

/* Returns "Sheet 2 of 7", which counts distinct sheets, or "Bar 3" or "Roll". */
char *inlay_sheet_name (const InlayJob *job, const InlayPlan *plan, guint index);
/* Returns the name of one copy of a sheet, such as "Sheet 2 (1 of 3)". */
char *inlay_sheet_copy_name (const InlayJob *job, const InlaySheet *sheet, guint index, guint copy);
/* Returns a text such as "Sheet 2 ×3 · Birch 18 mm". */
char *inlay_sheet_caption (const InlayJob *job, const InlayPlan *plan, guint index);
/* Returns the sheet's stock, followed by a text such as "12 pieces · 88.4 % used · 24 cuts". */
char *inlay_describe_sheet (const InlayJob *job, const InlaySheet *sheet);
/* Returns an instruction such as "Cut 3 of this sheet", or "" for a roll. */
char *inlay_describe_copies (const InlayJob *job, const InlaySheet *sheet);
/* Returns the offcuts of a bar, as in "Keep 412 mm", or else what is left at its end. */
char *inlay_describe_bar_leftover (const InlayJob *job, const InlaySheet *bar);
