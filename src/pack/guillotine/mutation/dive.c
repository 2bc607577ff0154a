#include "pack/guillotine/lp/column-generation.h"
#include "pack/guillotine/mutation/mutation.h"
#include "pack/guillotine/shelves.h"

static gboolean
begin (InlayMutation *mutation)
{
  g_autoptr (InlayPatternList) known =
      mutation->known != NULL ? g_steal_pointer (&mutation->known) : inlay_pattern_list_new ();

  inlay_pattern_list_add_all (known, mutation->subproblem->solution);
  mutation->state = inlay_dive_new (mutation->rules, known, mutation->effort, mutation->batch);
  return TRUE;
}

static gboolean
step (InlayMutation *mutation)
{
  if (inlay_dive_step (mutation->state, mutation->batch))
    return TRUE;
  mutation->known = inlay_dive_get_known (mutation->state);
  mutation->result = inlay_dive_get_solution (mutation->state);

  g_autoptr (InlayRemaining) remaining = inlay_remaining_new (mutation->rules, mutation->result);

  inlay_shelves_add (mutation->result, remaining, mutation->rules);
  return FALSE;
}

static InlayPatternList *
exchange_columns (InlayMutation *mutation, const InlayPatternList *theirs)
{
  return inlay_dive_exchange_columns (mutation->state, theirs, &mutation->batch->work);
}

const InlayMutationFuncs inlay_mutation_dive = { begin, step, (GDestroyNotify) inlay_dive_free,
                                                 exchange_columns };
