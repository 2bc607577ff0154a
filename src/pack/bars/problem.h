/* A job of bars compiled for searching. Equal pieces are merged into types. A size is a length
 * plus one kerf, divided by the common divisor of all such sums. */

#pragma once

#include "pack/common/problem.h"

typedef struct
{
  gint64 size;
  guint count;
  /* Placing a piece earns this much: its value in a fill job, and otherwise its length. */
  double profit;
  double mass;
  /* The type's rows start at this index of InlayBarProblem.rows. */
  guint first_row;
} InlayBarType;

/* A span is a stretch of a bar that is free of trims and defects. */
typedef struct
{
  InlayLength start, end;
} InlayBarSpan;

typedef struct
{
  /* The count is never more than the number of pieces. */
  guint count;
  /* The cost is on the scale of the objective. */
  double cost;
  /* The search minimises this, which also settles ties: see pack/common/stock-cost.h. */
  double search_cost;
  /* The sizes on one bar add up to at most this. */
  gint64 capacity;
  guint n_spans;
  InlayBarSpan *spans;
} InlayBarStock;

typedef struct
{
  const InlayJob *job;
  gboolean is_fill;
  gboolean is_vectorised;
  InlayLength kerf;
  /* A size of 1 stands for this length. */
  InlayLength step;
  double max_mass;

  /* The longest type comes first. */
  InlayBarType *types;
  guint n_types, n_pieces;
  /* The job's rows of pieces are listed type by type. */
  guint *rows;
  /* There is one stock for each stock row. */
  InlayBarStock *stocks;
  guint n_stocks;

  /* This is the same problem in rectangles of width 1, with each bar's spans joined. It lets the
   * prices and bounds of sheets serve for bars. */
  InlayPackProblem rectangles;
} InlayBarProblem;

/* Takes every stock row as a bar. The job is as InlaySearchInput describes it, and must outlive
 * the problem. `vectorised` allows AVX2, which changes no result. */
InlayBarProblem *inlay_bar_problem_new (const InlayJob *job, gboolean vectorised);
void inlay_bar_problem_free (InlayBarProblem *problem);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayBarProblem, inlay_bar_problem_free)

/* Returns the size that fits in the span if no piece may start before `from`. That matters after a
 * defect that is shorter than the kerf. */
static inline gint64
inlay_bar_span_room (const InlayBarProblem *problem, const InlayBarSpan *span, InlayLength from)
{
  return MAX (0, span->end + problem->kerf - MAX (span->start, from)) / problem->step;
}

/* Returns where the next piece may start, once pieces of this total size lie in the span. */
static inline InlayLength
inlay_bar_span_advance (const InlayBarProblem *problem, const InlayBarSpan *span, InlayLength from,
                        gint64 size)
{
  return size > 0 ? MAX (span->start, from) + size * problem->step : from;
}

/* Returns the greatest common divisor of two numbers that are at least 0. */
static inline gint64
inlay_bar_common_divisor (gint64 a, gint64 b)
{
  return b == 0 ? a : inlay_bar_common_divisor (b, a % b);
}
