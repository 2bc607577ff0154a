#include "app/saw/saw-position.h"

#include "model/saw/effort.h"
#include "text/cuts.h"
#include "text/stock.h"

/* Finds the next sheet that needs a cut, which a sheet that is one whole piece does not. Returns an
 * index past the end if there is none. */
static guint
find_sawn_sheet (const InlaySawPosition *position, guint from, int direction)
{
  guint index = from;

  while (index < position->plan->sheets->len
         && inlay_sheet_total_cuts (position->job, inlay_plan_sheet (position->plan, index)).n_cuts
                == 0)
    index += direction;
  return index;
}

static gboolean
go_to_sheet (InlaySawPosition *position, guint index)
{
  if (index >= position->plan->sheets->len)
    return FALSE;

  g_clear_pointer (&position->steps, g_array_unref);
  position->steps =
      inlay_sheet_instructions (position->job, inlay_plan_sheet (position->plan, index));
  position->sheet = index;
  position->stack = position->step = 0;
  return TRUE;
}

InlaySawPosition *
inlay_saw_position_new (InlayJob *job, InlayPlan *plan)
{
  InlaySawPosition *position = g_new (InlaySawPosition, 1);

  *position = (InlaySawPosition){ inlay_job_ref (job), inlay_plan_ref (plan) };
  if (!go_to_sheet (position, find_sawn_sheet (position, 0, 1)))
    g_clear_pointer (&position, inlay_saw_position_free);
  return position;
}

void
inlay_saw_position_free (gpointer data)
{
  InlaySawPosition *position = data;

  g_clear_pointer (&position->steps, g_array_unref);
  inlay_plan_unref (position->plan);
  inlay_job_unref (position->job);
  g_free (position);
}

const InlayStock *
inlay_saw_position_stock (const InlaySawPosition *position)
{
  return inlay_job_stock (position->job, inlay_plan_sheet (position->plan, position->sheet)->stock);
}

const InlaySawStep *
inlay_saw_position_step (const InlaySawPosition *position)
{
  return &g_array_index (position->steps, InlaySawStep, position->step);
}

gboolean
inlay_saw_position_can_change_sheet (const InlaySawPosition *position, int direction)
{
  return find_sawn_sheet (position, position->sheet + direction, direction)
         < position->plan->sheets->len;
}

gboolean
inlay_saw_position_change_sheet (InlaySawPosition *position, int direction)
{
  return go_to_sheet (position, find_sawn_sheet (position, position->sheet + direction, direction));
}

static guint
count_stacks (const InlaySawPosition *position)
{
  return inlay_cutting_count_stacks (&position->job->cutting,
                                     inlay_plan_sheet (position->plan, position->sheet)->count);
}

guint
inlay_saw_position_first_copy (const InlaySawPosition *position)
{
  const InlaySheet *sheet = inlay_plan_sheet (position->plan, position->sheet);

  return position->stack * inlay_sheet_stack_size (position->job, sheet);
}

guint
inlay_saw_position_count_copies (const InlaySawPosition *position)
{
  const InlaySheet *sheet = inlay_plan_sheet (position->plan, position->sheet);
  guint stack_size = inlay_sheet_stack_size (position->job, sheet);
  guint n_left = sheet->count - inlay_saw_position_first_copy (position);

  return MIN (stack_size, n_left);
}

gboolean
inlay_saw_position_can_move (const InlaySawPosition *position, int direction)
{
  return position->step + direction < position->steps->len
         || position->stack + direction < count_stacks (position)
         || inlay_saw_position_can_change_sheet (position, direction);
}

gboolean
inlay_saw_position_move (InlaySawPosition *position, int direction)
{
  if (position->step + direction < position->steps->len)
    {
      position->step += direction;
      return TRUE;
    }

  if (position->stack + direction < count_stacks (position))
    position->stack += direction;
  else if (inlay_saw_position_change_sheet (position, direction))
    position->stack = direction > 0 ? 0 : count_stacks (position) - 1;
  else
    return FALSE;
  position->step = direction > 0 ? 0 : position->steps->len - 1;
  return TRUE;
}
