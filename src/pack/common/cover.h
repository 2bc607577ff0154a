/* Solves a covering linear program, which asks for the cheapest amounts of some columns that meet
 * each row's demand. It uses the primal simplex method on a dense inverse, which suits a few
 * hundred rows. Unlike a library, it can stop after an exact amount of work, and it repeats bit for
 * bit. */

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

/* Returns the cost of the current solution. */
double inlay_covering_lp_cost (const InlayCoveringLp *cover);
/* Returns the units of demand that no column meets. */
double inlay_covering_lp_shortfall (const InlayCoveringLp *cover);
/* Returns what one more unit of the row's demand would cost. A price is valid after a step, until a
 * range is changed. */
double inlay_covering_lp_price (const InlayCoveringLp *cover, guint row);
/* Returns the column's reduced cost, which is its cost less its entries at the rows' prices. */
double inlay_covering_lp_excess (const InlayCoveringLp *cover, guint column);

#define INLAY_NO_COLUMN G_MAXUINT
/* Returns the column at one place of the basis, which has a place for each row, and sets `amount`
 * to how much of it is used. Returns INLAY_NO_COLUMN if the place holds none. */
guint inlay_covering_lp_used (const InlayCoveringLp *cover, guint place, double *amount);
