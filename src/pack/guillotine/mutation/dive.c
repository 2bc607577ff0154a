#include "pack/guillotine/lp/column-generation.h"
#include "pack/guillotine/mutation/mutation.h"
#include "pack/guillotine/shelves.h"

static gboolean
begin (InlayErrand *errand)
{
  g_autoptr (InlayScheme) known =
      errand->known != NULL ? g_steal_pointer (&errand->known) : inlay_scheme_new ();

  inlay_scheme_add_all (known, errand->excerpt->scheme);
  errand->state = inlay_dive_new (errand->rules, known, errand->effort, errand->batch);
  return TRUE;
}

static gboolean
step (InlayErrand *errand)
{
  if (inlay_dive_step (errand->state, errand->batch))
    return TRUE;
  errand->known = inlay_dive_get_known (errand->state);
  errand->result = inlay_dive_get_scheme (errand->state);

  g_autoptr (InlayRest) rest = inlay_rest_new (errand->rules, errand->result);

  inlay_shelve (errand->result, rest, errand->rules);
  return FALSE;
}

static InlayScheme *
trade (InlayErrand *errand, const InlayScheme *theirs)
{
  return inlay_dive_trade (errand->state, theirs, &errand->batch->work);
}

const InlayErrandKind inlay_errand_dive = { begin, step, (GDestroyNotify) inlay_dive_free, trade };
