/* What a method is, and the search that it sets up for a job. */

#pragma once

#include "engine/island.h"
#include "engine/settings.h"
#include "model/plan.h"

typedef struct
{
  guint64 generation;
  guint64 evaluations;
  guint64 improved_at; /* the generation that brought the champion */
  guint64 scored_at;   /* the generation that last changed the champion's score */
  const InlayIndividual *champion;
} InlaySearchState;

typedef enum
{
  INLAY_SEARCH_GOING,
  INLAY_SEARCH_STALLED, /* ends a run that was given no limit */
  INLAY_SEARCH_DONE,    /* ends any run: nothing is left to gain, or the paper's rule says so */
} InlaySearchStatus;

typedef struct
{
  const InlaySpecies *species;
  gpointer problem;
  GDestroyNotify free_problem;
  guint n_islands; /* never depends on the number of threads */
  /* No plan's score is better; NAN if unknown. It must be sound: a champion that meets it is
   * called the best possible. */
  double bound;

  /* The placements, points or squares of any member or champion. The caller tidies the plan. */
  InlayPlan *(*to_plan) (gconstpointer problem, gconstpointer genome);
  InlaySearchStatus (*get_status) (gconstpointer problem, const InlaySearchState *state);
  /* Optional: a line for the user about what the plan does not show; may return NULL. */
  char *(*remark) (gconstpointer problem, const InlaySearchState *state);
  /* Optional, and asked only in a `sheets` job whose champion meets the bound: whether no plan of
   * the same cost can use less stock. */
  gboolean (*is_tie_settled) (gconstpointer problem, const InlayIndividual *champion);
} InlaySearch;

/* A search gets a valid job that outlives it. A job of rectangles has one material, at least one
 * piece, only pieces that are wanted and fit some stock, only stock that is to hand, and no
 * pinned sheets. Each group is already joined into one piece, which still has a `group`.
 * Its stock is all bars, or has none. A piece keeps its outline and angles only if it is nested. */
typedef struct
{
  const InlayJob *job;
  const InlaySettings *settings;
  const InlayPlan *start; /* valid for the job, but maybe with pieces left out; or NULL */
} InlaySearchInput;

typedef struct
{
  const char *name;
  const char *title; /* marked with N_(), as is `description` */
  const char *description;
  guint goals; /* a bit for each InlayGoal that it takes */
  const InlayParameter *parameters;
  /* Optional: why it cannot honour a job of one of its kinds, in the user's words; or NULL. */
  char *(*refusal) (const InlayJob *job);
  InlaySearch (*start) (const InlaySearchInput *input);
} InlayMethod;

#define INLAY_GOAL_BIT(kind) (1U << (kind))
