/* What every cut tree of one problem has in common. */

#pragma once

#include "pack/common/problem.h"

typedef struct
{
  const InlayPackProblem *problem;
  int n_stages;
  gboolean may_start[2]; /* whether the first stage may divide this axis */
  gboolean has_groups;
  gboolean vectorised; /* whether AVX2 may be used */
  gint64 least[2];     /* no piece is shorter along this axis, however it is turned */
  double max_mass;
  guint key_shift;
  float scale;           /* turns lengths into ones in which the mean piece has an area of 1 */
  guint *stocks_by_cost; /* the cheapest for its area first, and of equals the largest */
  /* For each bin and axis, its defects in the order in which they start. */
  InlayPackDefect **defects_along[2];
} InlayCutRules;

InlayCutRules *inlay_cut_rules_new (const InlayPackProblem *problem, gboolean vectorised);
void inlay_cut_rules_free (InlayCutRules *rules);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayCutRules, inlay_cut_rules_free)

#define INLAY_MAX_KEY 0x7fff

/* Both sides in 15 bits each, rounded down: what fits a slot has a key that fits the slot's. */
static inline guint32
inlay_size_key (const InlayCutRules *rules, gint64 length, gint64 width)
{
  return (guint32) MIN (length >> rules->key_shift, INLAY_MAX_KEY)
         | (guint32) MIN (width >> rules->key_shift, INLAY_MAX_KEY) << 16;
}

static inline float
inlay_scaled_area (const InlayCutRules *rules, const gint64 size[2])
{
  return (float) size[0] * rules->scale * ((float) size[1] * rules->scale);
}
