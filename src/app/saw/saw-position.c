#include "app/saw/saw-position.h"

/* A piece that is the whole sheet needs no cut. Past the end if there is no other. */
static guint
find_sawn_sheet (const InlaySawPlace *place, guint from, int direction)
{
  guint index = from;

  while (index < place->plan->sheets->len
         && inlay_sheet_total_cuts (place->job, inlay_plan_sheet (place->plan, index)).n_cuts == 0)
    index += direction;
  return index;
}

static gboolean
go_to_sheet (InlaySawPlace *place, guint index)
{
  if (index >= place->plan->sheets->len)
    return FALSE;

  g_clear_pointer (&place->steps, g_array_unref);
  place->steps = inlay_sheet_saw_steps (place->job, inlay_plan_sheet (place->plan, index));
  place->sheet = index;
  place->copy = place->step = 0;
  return TRUE;
}

InlaySawPlace *
inlay_saw_place_new (InlayJob *job, InlayPlan *plan)
{
  InlaySawPlace *place = g_new (InlaySawPlace, 1);

  *place = (InlaySawPlace){ inlay_job_ref (job), inlay_plan_ref (plan) };
  if (!go_to_sheet (place, find_sawn_sheet (place, 0, 1)))
    g_clear_pointer (&place, inlay_saw_place_free);
  return place;
}

void
inlay_saw_place_free (gpointer data)
{
  InlaySawPlace *place = data;

  g_clear_pointer (&place->steps, g_array_unref);
  inlay_plan_unref (place->plan);
  inlay_job_unref (place->job);
  g_free (place);
}

const InlaySawStep *
inlay_saw_place_step (const InlaySawPlace *place)
{
  return &g_array_index (place->steps, InlaySawStep, place->step);
}

gboolean
inlay_saw_place_can_change_sheet (const InlaySawPlace *place, int direction)
{
  return find_sawn_sheet (place, place->sheet + direction, direction) < place->plan->sheets->len;
}

gboolean
inlay_saw_place_change_sheet (InlaySawPlace *place, int direction)
{
  return go_to_sheet (place, find_sawn_sheet (place, place->sheet + direction, direction));
}

static guint
count_copies (const InlaySawPlace *place)
{
  return inlay_plan_sheet (place->plan, place->sheet)->count;
}

gboolean
inlay_saw_place_can_move (const InlaySawPlace *place, int direction)
{
  return place->step + direction < place->steps->len
         || place->copy + direction < count_copies (place)
         || inlay_saw_place_can_change_sheet (place, direction);
}

gboolean
inlay_saw_place_move (InlaySawPlace *place, int direction)
{
  if (place->step + direction < place->steps->len)
    {
      place->step += direction;
      return TRUE;
    }

  if (place->copy + direction < count_copies (place))
    place->copy += direction;
  else if (inlay_saw_place_change_sheet (place, direction))
    place->copy = direction > 0 ? 0 : count_copies (place) - 1;
  else
    return FALSE;
  place->step = direction > 0 ? 0 : place->steps->len - 1;
  return TRUE;
}
