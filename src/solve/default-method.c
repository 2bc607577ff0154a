#include "solve/default-method.h"

#include <glib/gi18n.h>

#include "base/maxima.h"
#include "pack/free/search.h"
#include "pack/guillotine/search.h"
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
  { "tidy", N_ ("Save cuts"), N_ ("Whether plans with through-cuts are changed to need fewer cuts"),
    INLAY_PARAMETER_SWITCH, 1, 0, 1 },
  { "vectorise", N_ ("Vector instructions"),
    N_ ("Whether AVX2 is used where the processor has it. The plans are the same either way"),
    INLAY_PARAMETER_SWITCH, 1, 0, 1 },
  { NULL },
};

static InlaySearch
start (const InlaySearchInput *input)
{
  if (input->job->kind == INLAY_KIND_POINTS)
    return inlay_points_search_start (input);
  if (input->job->kind == INLAY_KIND_SQUARES)
    return inlay_squares_search_start (input);
  if (input->job->cutting.guillotine)
    return inlay_guillotine_search_start (input);
  return inlay_free_search_start (input);
}

const InlayMethod inlay_default_method = {
  .name = "inlay",
  .title = N_ ("Inlay (recommended)"),
  .description =
      N_ ("A genetic algorithm that also repairs and polishes each plan. It wastes the least."),
  .kinds = INLAY_KIND_BIT (INLAY_N_KINDS) - 1,
  .parameters = parameters,
  .start = start,
};
