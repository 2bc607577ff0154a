/* A pattern says how one bar is cut. A solution says how often each pattern is used, and is the
 * genome of the search. */

#pragma once

#include "engine/island.h"
#include "pack/bars/problem.h"
#include "pack/common/ranking.h"

typedef struct
{
  guint span, type, count;
  /* The whole bar holds this many of the type. inlay_bar_pattern_new() works it out. */
  guint total;
} InlayBarEntry;

/* Patterns are reference-counted, never change, and cross threads. */
typedef struct
{
  guint stock;
  guint n_entries;
  guint64 hash;
  /* The pieces take this share of the bar's capacity. */
  double share_used;
  double mass;
  /* This is the longest stretch that is left of the bar. */
  InlayLength offcut;
  /* The entries are sorted by span, and then by type. */
  InlayBarEntry entries[];
} InlayBarPattern;

/* The entries must fit. They may be in any order, and are sorted and merged in place. */
InlayBarPattern *inlay_bar_pattern_new (const InlayBarProblem *problem, guint stock,
                                        GArray *entries);
InlayBarPattern *inlay_bar_pattern_ref (const InlayBarPattern *pattern);
void inlay_bar_pattern_unref (InlayBarPattern *pattern);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayBarPattern, inlay_bar_pattern_unref)

/* A group is a number of bars that are cut alike. */
typedef struct
{
  InlayBarPattern *pattern;
  guint count;
} InlayBarGroup;

/* Solutions are reference-counted. Change one only while you hold the sole reference. */
typedef struct
{
  const InlayBarProblem *problem;
  GArray *groups; /* InlayBarGroup */
  guint n_bars;
  /* These count the pieces of each type and the bars of each stock that are not yet used. */
  guint *pieces_left, *bars_left;
  long double mass;
} InlayBarSolution;

InlayBarSolution *inlay_bar_solution_new (const InlayBarProblem *problem);
InlayBarSolution *inlay_bar_solution_copy (const InlayBarSolution *solution);
InlayBarSolution *inlay_bar_solution_ref (const InlayBarSolution *solution);
void inlay_bar_solution_unref (InlayBarSolution *solution);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayBarSolution, inlay_bar_solution_unref)

static inline InlayBarGroup *
inlay_bar_solution_group (const InlayBarSolution *solution, guint index)
{
  return &g_array_index (solution->groups, InlayBarGroup, index);
}

/* Returns the mass that may still be added. */
double inlay_bar_solution_mass_left (const InlayBarSolution *solution);
/* Returns how many more bars the pieces, the stock and the mass allow to be cut in this way. */
guint inlay_bar_solution_max_repeats (const InlayBarSolution *solution,
                                      const InlayBarPattern *pattern);
/* Adds as many of `count` bars as are allowed, and returns their number. */
guint inlay_bar_solution_add (InlayBarSolution *solution, const InlayBarPattern *pattern,
                              guint count);
/* Takes bars out of a group. If none is left, the last group moves to its index. */
void inlay_bar_solution_remove (InlayBarSolution *solution, guint index, guint count);

/* Returns the profit of the pieces that are placed. */
double inlay_bar_solution_profit (const InlayBarSolution *solution);
/* Returns the total price of the bars that are used. */
double inlay_bar_solution_price (const InlayBarSolution *solution);
/* Returns the work of copying and rating the solution. A unit of work takes about a nanosecond. */
guint64 inlay_bar_solution_work (const InlayBarSolution *solution);

/* Merges equal groups, and ranks the solution as the user would. The result borrows the solution.
 */
InlayIndividual inlay_bar_solution_rate (InlayBarSolution *solution);
/* Ranks a rated solution for breeding. Ties go to the solution whose bars are filled most unevenly,
 * because it is the nearest to saving one (Falkenauer 1996). */
InlayIndividual inlay_bar_solution_fitness (const InlayIndividual *rated);
/* Returns the share of bars that two rated solutions do not have in common. */
double inlay_bar_solution_distance (const InlayBarSolution *a, const InlayBarSolution *b);
