/* The bounded knapsack problem asks which pieces are worth the most on one bar. It is solved by
 * branch and bound, or by a table of dynamic programming. Both add what they do to `work`. */

#pragma once

#include "pack/bars/solution.h"

/* An item whose value is not above 0 is never taken. */
typedef struct
{
  guint type, count;
  gint64 size;
  double value, mass;
} InlayBarItem;

typedef struct
{
  const InlayBarItem *items;
  /* Branching recurses once for each item, so there should be no more than some thousands. */
  guint n_items;
  gint64 capacity;
  double max_mass;
} InlayKnapsack;

/* Writes how many of each item are best to `taken`, and returns a value that no choice exceeds.
 * That is the value of `taken` unless `max_nodes` were too few. */
double inlay_knapsack_branch (const InlayKnapsack *knapsack, gint64 max_nodes, guint *taken,
                              guint64 *work);

/* Fills the spans of a bar from left to right, each by branching. The knapsack's own capacity is
 * ignored. Returns NULL if nothing is taken. */
InlayBarPattern *inlay_knapsack_fill_bar (const InlayKnapsack *knapsack,
                                          const InlayBarProblem *problem, guint stock,
                                          gint64 max_nodes, guint64 *work);

/* A table splits the items into lots of 1, 2, 4 and so on. For each lot it knows the best choice in
 * which that lot is the largest, so one table gives many good choices. It ignores masses. */
typedef struct InlayKnapsackTable InlayKnapsackTable;

InlayKnapsackTable *inlay_knapsack_table_new (gboolean vectorised);
void inlay_knapsack_table_free (InlayKnapsackTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayKnapsackTable, inlay_knapsack_table_free)

/* Fills the table. If it would be too large, sizes are rounded up. Returns a margin, which is 0 if
 * they are not: whatever fits a capacity fits the table's capacity plus the margin. The table can
 * be read up to the knapsack's capacity plus the margin. */
gint64 inlay_knapsack_table_fill (InlayKnapsackTable *table, const InlayKnapsack *knapsack,
                                  guint64 *work);
guint inlay_knapsack_table_n_lots (const InlayKnapsackTable *table);
/* Returns the value of a lot's choice, rounded up a little, or 0 if the lot does not fit. */
double inlay_knapsack_table_value (const InlayKnapsackTable *table, guint lot, gint64 capacity);
/* Appends the choice of a lot that fits to `entries`, as InlayBarEntry of the first span. */
void inlay_knapsack_table_read (const InlayKnapsackTable *table, guint lot, gint64 capacity,
                                GArray *entries);
