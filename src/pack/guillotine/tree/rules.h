/* The rules hold what all cut trees of one problem have in common. */

#pragma once

#include "model/saw/cut-order.h"
#include "model/saw/free-rects.h"
#include "pack/common/problem.h"

typedef struct
{
  const InlayPackProblem *problem;
  int n_stages;
  /* For each axis, this says whether the first stage may divide it. */
  gboolean may_start[2];
  gboolean has_groups;
  /* The saw has a narrowest strip or a longest cut. */
  gboolean has_limits;
  gboolean is_roll;
  /* Patterns are made without their `sawing`. That saves time in a dive, which makes very many. */
  gboolean ignores_sawing;
  InlayLength sliver;
  InlayLeastSize least_offcut;
  InlaySawingWeights weights;
  /* A square step of offcut is worth this much effort. */
  double offcut_rate;
  /* This is set if AVX2 may be used. */
  gboolean vectorised;
  /* No piece is shorter than this along each axis, however it is turned. */
  gint64 least[2];
  double max_mass;
  /* A plan that costs less than this ranks as if it cost this much. */
  double min_search_cost;
  guint key_shift;
  /* Multiplying by this factor gives scaled lengths, in which the mean piece has an area of 1. */
  float scale;
  /* This is the result of inlay_pack_stocks_by_cost(). */
  guint *stocks_by_cost;
  /* For each axis and stock, this lists the defects in the order in which they start. */
  InlayPackDefect **defects_along[2];
} InlayCutRules;

InlayCutRules *inlay_cut_rules_new (const InlayPackProblem *problem, gboolean vectorised);
void inlay_cut_rules_free (InlayCutRules *rules);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayCutRules, inlay_cut_rules_free)

/* Returns whether the job and the longest cut let the first stage of a stock divide the axis. */
static inline gboolean
inlay_cut_rules_may_start (const InlayCutRules *rules, guint stock, InlayAxis axis)
{
  const InlayCutting *cutting = &rules->problem->job->cutting;

  return rules->may_start[axis]
         && (!rules->has_limits || cutting->max_cut == 0
             || rules->problem->stocks[stock].real_size[!axis] - cutting->kerf <= cutting->max_cut);
}

#define INLAY_MAX_KEY 0x7fff

/* Packs both sides into 15 bits each, rounded down. If a size fits a space, its key fits the
 * space's key. */
static inline guint32
inlay_size_key (const InlayCutRules *rules, gint64 length, gint64 width)
{
  return (guint32) MIN (length >> rules->key_shift, INLAY_MAX_KEY)
         | (guint32) MIN (width >> rules->key_shift, INLAY_MAX_KEY) << 16;
}

/* Returns the area of a size as a multiple of the mean piece's. */
static inline float
inlay_scaled_area (const InlayCutRules *rules, const gint64 size[2])
{
  return (float) size[0] * rules->scale * ((float) size[1] * rules->scale);
}
