#include "solve/default-method.h"

#include <glib/gi18n.h>

#include "base/maxima.h"
#include "model/outline.h"
#include "pack/bars/search.h"
#include "pack/free/search.h"
#include "pack/guillotine/search.h"
#include "pack/nest/search.h"
#include "puzzles/points/search.h"
#include "puzzles/squares/search.h"

static const InlayParameter parameters[] = {
  { "islands", N_ ("Islands"),
    N_ ("How many searches run side by side, and so how many cores can help"),
    INLAY_PARAMETER_WHOLE, 4, 1, INLAY_MAX_THREADS },
  { "crossover", N_ ("Crossover"), N_ ("Whether new plans are bred from parts of two others"),
    INLAY_PARAMETER_SWITCH, 1, 0, 1 },
  { "dive", N_ ("Priced patterns"),
    N_ ("Whether plans with through-cuts are also built from whole sheets, chosen by price"),
    INLAY_PARAMETER_SWITCH, 1, 0, 1 },
  { "squeeze", N_ ("Ruin and recreate"),
    N_ ("Whether pieces are moved between sheets with through-cuts to save one"),
    INLAY_PARAMETER_SWITCH, 1, 0, 1 },
  { "gather", N_ ("Gather the waste"),
    N_ ("Whether plans with through-cuts are changed to leave a larger offcut"),
    INLAY_PARAMETER_SWITCH, 1, 0, 1 },
  { "tidy", N_ ("Save sawing"),
    N_ ("Whether plans with through-cuts are changed to need less work at the saw"),
    INLAY_PARAMETER_SWITCH, 1, 0, 1 },
  { "vectorise", N_ ("Vector instructions"),
    N_ ("Whether AVX2 is used where the processor has it. The plans are the same either way"),
    INLAY_PARAMETER_SWITCH, 1, 0, 1 },
  { NULL },
};

static gboolean
is_points (const InlayJob *part)
{
  return part->goal == INLAY_GOAL_POINTS;
}

static gboolean
is_squares (const InlayJob *part)
{
  return part->goal == INLAY_GOAL_SQUARES;
}

static gboolean
is_bars (const InlayJob *part)
{
  return inlay_job_has_pieces (part) && inlay_job_has_bars (part);
}

static gboolean
is_sawn (const InlayJob *part)
{
  return inlay_job_has_pieces (part) && part->cutting.guillotine;
}

static gboolean
is_nested (const InlayJob *part)
{
  return inlay_job_has_pieces (part) && inlay_job_is_nested (part);
}

static gboolean
is_cut_freely (const InlayJob *part)
{
  return inlay_job_has_pieces (part) && !part->cutting.guillotine;
}

/* Each part of a job goes to the first solver that takes it. */
static const struct
{
  gboolean (*takes) (const InlayJob *part);
  InlaySearch (*start) (const InlaySearchInput *input);
} solvers[] = {
  { is_points, inlay_points_search_start }, { is_squares, inlay_squares_search_start },
  { is_bars, inlay_bars_search_start },     { is_sawn, inlay_guillotine_search_start },
  { is_nested, inlay_nest_search_start },   { is_cut_freely, inlay_free_search_start },
};

static InlaySearch
start (const InlaySearchInput *input)
{
  for (gsize i = 0; i < G_N_ELEMENTS (solvers); i++)
    if (solvers[i].takes (input->job))
      return solvers[i].start (input);
  g_assert_not_reached ();
}

const InlayMethod inlay_default_method = {
  .name = "inlay",
  .title = N_ ("Inlay (recommended)"),
  .description =
      N_ ("A genetic algorithm that also repairs and polishes each plan. It wastes the least."),
  .goals = INLAY_GOAL_BIT (INLAY_N_GOALS) - 1,
  .parameters = parameters,
  .start = start,
};
