/* A plan as the search holds it: a pattern for each sheet. One that has been rated never changes
 * again, and is copied by reference. */

#pragma once

#include "engine/island.h"
#include "pack/guillotine/tree/pattern.h"

typedef GPtrArray InlayScheme;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayScheme, g_ptr_array_unref)

InlayScheme *inlay_scheme_new (void);
void inlay_scheme_add (InlayScheme *scheme, const InlayPattern *pattern);
void inlay_scheme_add_all (InlayScheme *scheme, const InlayScheme *more);
/* Does nothing for an empty tree. */
void inlay_scheme_add_tree (InlayScheme *scheme, const InlayTree *tree, const InlayCutRules *rules);

static inline const InlayPattern *
inlay_scheme_sheet (const InlayScheme *scheme, guint index)
{
  return g_ptr_array_index (scheme, index);
}

/* The places in InlayIndividual.rank. */
enum
{
  INLAY_RANK_LOSS,  /* the worth left out */
  INLAY_RANK_PRICE, /* of the stock; for a roll, the reach */
  /* The other two are the offcut and the cuts, in the order that the job asks for. */
};

/* The individual takes over the scheme. */
InlayIndividual inlay_scheme_rate (InlayScheme *scheme, const InlayCutRules *rules);
/* The same plan, ranked for breeding: at equal price, the more its waste is gathered the better. */
InlayIndividual inlay_scheme_fitness (const InlayIndividual *rated, const InlayCutRules *rules);
/* By stock, and then the fullest sheet first. */
InlayPlan *inlay_scheme_to_plan (const InlayScheme *scheme, const InlayCutRules *rules);
/* The share of sheets that have no twin in the other scheme. */
double inlay_scheme_distance (const InlayScheme *a, const InlayScheme *b);
