/* A linear program of covering: the cheapest amounts of some columns that meet each row's demand.
 * It is solved by the primal simplex method on a dense inverse, which suits a few hundred rows, and
 * which unlike a library can be stopped after an exact amount of work and repeats bit for bit. */

#pragma once

#include <glib.h>

typedef struct
{
  guint row;
  float count;
} InlayCoveringLpEntry;

typedef struct InlayCoveringLp InlayCoveringLp;

/* A row that limits something has a demand below 0 and negative entries. `vectorised`
 * allows AVX2, which changes no result. */
InlayCoveringLp *inlay_covering_lp_new (guint n_rows, const double *demands, gboolean vectorised);
void inlay_covering_lp_free (InlayCoveringLp *cover);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayCoveringLp, inlay_covering_lp_free)

/* Keeps the row's price within a range: each unit beyond the demand earns `least`, and each unit
 * short of it costs `most`. Every row needs one, and no column may earn more than it costs. */
void inlay_covering_lp_set_range (InlayCoveringLp *cover, guint row, double least, double most);
/* Columns are numbered from 0 in the order added. */
void inlay_covering_lp_add (InlayCoveringLp *cover, double cost,
                            const InlayCoveringLpEntry *entries, guint n_entries);
/* Takes one step, and adds its multiplications to `work`. Returns FALSE at the optimum. */
gboolean inlay_covering_lp_improve (InlayCoveringLp *cover, guint64 *work);

double inlay_covering_lp_cost (const InlayCoveringLp *cover);
/* The units of demand that no column meets. */
double inlay_covering_lp_shortfall (const InlayCoveringLp *cover);
/* Prices hold from one step to the next change of a range. */
/* What one more unit of the row's demand would cost. */
double inlay_covering_lp_price (const InlayCoveringLp *cover, guint row);
/* How much more the column costs than its entries are worth at those prices. */
double inlay_covering_lp_excess (const InlayCoveringLp *cover, guint column);

#define INLAY_NO_COLUMN G_MAXUINT
/* The solution uses at most one column for each row. Returns that at `place`, if any. */
guint inlay_covering_lp_used (const InlayCoveringLp *cover, guint place, double *amount);
