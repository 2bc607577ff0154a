/* A method is an algorithm that the user can choose. It sets up a search for each job. */

#pragma once

#include "engine/evolution.h"
#include "engine/settings.h"
#include "model/plan.h"

typedef struct
{
  guint64 generation;
  guint64 evaluations;
  guint64 improved_at; /* This generation brought the champion. */
  guint64 scored_at;   /* This generation last changed the champion's score. */
  const InlayIndividual *champion;
} InlaySearchState;

typedef enum
{
  INLAY_SEARCH_GOING,
  INLAY_SEARCH_STALLED, /* This ends a run that was given no limit. */
  INLAY_SEARCH_DONE, /* This ends any run: nothing is left to gain, or a paper's stop rule says so.
                      */
} InlaySearchStatus;

typedef struct
{
  const InlaySpecies *species;
  gpointer problem;
  GDestroyNotify free_problem;
  guint n_islands; /* This never depends on the number of threads. */
  /* No plan has a better score than this, which is NAN if unknown. It must be a true bound, since a
   * champion that meets it is called the best possible. */
  double bound;

  /* Returns the placements, points or squares of a genome. The caller tidies the plan. */
  InlayPlan *(*to_plan) (gconstpointer problem, gconstpointer genome);
  /* Decides after each generation whether the search goes on. */
  InlaySearchStatus (*get_status) (gconstpointer problem, const InlaySearchState *state);
  /* Returns a line for the user about what the plan does not show, or NULL. It may be NULL. */
  char *(*remark) (gconstpointer problem, const InlaySearchState *state);
  /* Returns TRUE if no plan of the same cost can use less stock. It is called only in a `sheets`
   * job whose champion meets the bound, and may be NULL. */
  gboolean (*is_tie_settled) (gconstpointer problem, const InlayIndividual *champion);
  /* Returns the distinct solutions that the search has met of a problem of its own, each as a line
   * of text, in the order of finding. It may be NULL. */
  GStrv (*list_solutions) (gconstpointer problem);
  /* Returns a new plan of an island in the middle of a step, or NULL if there is none. Its pieces
   * may overlap or be missing, so it is only to be looked at. The function may be NULL. */
  InlayPlan *(*get_working_layout) (gconstpointer problem);
} InlaySearch;

/* A search gets a valid job that outlives it. A job of rectangles has one material, at least one
 * piece, only pieces that are wanted and fit some stock, only stock that is available, and no
 * pinned sheets. Each group is already joined into one piece, which still has a `group`.
 * Its stock is all bars, or has none. A piece keeps its outline and angles only if it is nested. */
typedef struct
{
  const InlayJob *job;
  const InlaySettings *settings;
  /* The search goes on from this valid plan, which may leave pieces out. It may be NULL. */
  const InlayPlan *start;
  guint64 generations; /* The run ends after this many at the latest; 0 if it has no such limit. */
  /* A search that runs another beside itself takes the seed, the pool and the stop rule from here.
   */
  InlayEvolutionSetup setup;
} InlaySearchInput;

typedef struct
{
  const char *name;
  const char *title;       /* It is marked with N_(). */
  const char *description; /* It is marked with N_(). */
  guint goals;             /* This has the INLAY_GOAL_BIT() of each goal that the method takes. */
  const InlayParameter *parameters;
  /* Returns why the method cannot take a job with one of its goals, in the user's words, or NULL if
   * it can. It may be NULL. */
  char *(*refusal) (const InlayJob *job);
  /* Sets up the search for one part of a job. */
  InlaySearch (*start) (const InlaySearchInput *input);
} InlayMethod;

#define INLAY_GOAL_BIT(goal) (1U << (goal))
