#include "app/document/state.h"

#include "app/document/outdating.h"
#include "model/check/validate.h"
#include "model/edit/carry-over.h"
#include "model/edit/pinned-order.h"
#include "model/edit/tidy.h"
#include "model/saw/cuts.h"

/* Pinned sheets keep the places that they have in `before`, which may be NULL. */
static InlayPlan *
copy_finished (const InlayJob *job, const InlayPlan *plan, const InlayPlan *before,
               gboolean outdated)
{
  g_autoptr (InlayPlan) copy = inlay_plan_copy (plan);

  inlay_plan_tidy (job, copy);
  inlay_plan_add_cuts (job, copy);
  copy->outdated = outdated;
  return inlay_plan_keep_pinned_order (copy, before);
}

static InlayPlan *
carry_over (const InlayState *from, const InlayEdit *edit, gboolean outdates)
{
  InlayPlan *plan =
      inlay_plan_carry_over (from->job, from->plan, edit->job, edit->piece_rows, edit->stock_rows);

  if (plan == NULL)
    return NULL;
  inlay_plan_add_cuts (edit->job, plan);
  plan->outdated = from->plan->outdated || outdates;
  return plan;
}

InlayState
inlay_state_first (InlayJob *job, InlayPlan *plan, GError **flaw)
{
  InlayState state = {
    .job = inlay_job_ref (job),
    .selection = inlay_selection_new (job, NULL, 0, INLAY_DOCUMENT_NO_ROW),
    .searched = plan != NULL,
  };

  if (plan == NULL)
    return state;
  if (inlay_plan_validate (job, plan, flaw))
    state.plan = copy_finished (job, plan, NULL, plan->outdated);
  else
    state.plan =
        carry_over (&(InlayState){ .job = job, .plan = plan }, &(InlayEdit){ .job = job }, TRUE);
  return state;
}

InlayState
inlay_state_after (const InlayState *from, const InlayEdit *edit)
{
  InlayJob *job = edit->job != NULL ? edit->job : from->job;
  InlayState state = {
    .job = inlay_job_ref (job),
    .description = g_strdup (edit->description),
    .effect = edit->effect,
    .drawn = edit->drawn,
    .searched = from->searched || edit->searched,
  };
  gboolean outdated = inlay_state_is_outdated (from) || (edit->outdates && state.searched);

  if (edit->plan != NULL)
    state.plan = copy_finished (job, edit->plan, from->plan, outdated && !edit->searched);
  else if (from->plan != NULL && inlay_edit_touches_plan (edit, from->job))
    state.plan =
        carry_over (from, edit, state.searched && inlay_edit_outdates_plan (edit, from->job));
  else if (from->plan != NULL)
    state.plan = inlay_plan_ref (from->plan);
  return state;
}

void
inlay_state_clear (InlayState *state)
{
  g_clear_pointer (&state->job, inlay_job_unref);
  inlay_job_delta_clear (&state->delta);
  g_clear_pointer (&state->plan, inlay_plan_unref);
  inlay_selection_clear (&state->selection);
  g_free (state->description);
  if (state->effect.destroy != NULL)
    state->effect.destroy (state->effect.data);
}

gboolean
inlay_state_is_outdated (const InlayState *state)
{
  return state->plan != NULL && state->plan->outdated;
}
