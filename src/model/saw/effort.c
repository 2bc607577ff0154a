#include "model/saw/effort.h"

#include "model/check/replay.h"
#include "model/extent.h"
#include "model/material/key.h"

guint
inlay_cutting_count_stacks (const InlayCutting *cutting, guint n_sheets)
{
  guint height = MAX (cutting->max_stack, 1);

  return n_sheets / height + (n_sheets % height != 0);
}

InlayEffort
inlay_sheet_effort (const InlayJob *job, const InlaySheet *sheet)
{
  if (sheet->cuts == NULL)
    return (InlayEffort){ 0 };

  g_autoptr (InlayReplay) replay = inlay_replay_new (job, sheet);
  guint n_stacks = inlay_cutting_count_stacks (&job->cutting, sheet->count);
  InlayEffort effort = { .cuts = replay->sawn->len * n_stacks };
  InlayFence fence = { 0 };

  for (guint i = 0; i < replay->sawn->len; i++)
    {
      const InlayPanel *panel = &g_array_index (replay->sawn, InlayPanel, i);
      InlayCut cut = inlay_sheet_cut (job, sheet, i);
      InlayFence next = inlay_fence_for_cut (&panel->box, cut.axis, cut.at, job->cutting.kerf);

      if (inlay_fence_advance (&fence, &next))
        effort.settings += n_stacks;
      if (i > 0 && panel->made_by != i - 1)
        effort.pick_ups += n_stacks;
    }
  return effort;
}

InlayPriority
inlay_cutting_get_priority (const InlayCutting *cutting)
{
  return cutting->fewer_cuts_first ? INLAY_PRIORITY_LEAST_SAWING : cutting->priority;
}

void
inlay_cutting_set_priority (InlayCutting *cutting, InlayPriority priority)
{
  cutting->fewer_cuts_first = priority == INLAY_PRIORITY_LEAST_SAWING;
  cutting->priority = cutting->fewer_cuts_first ? INLAY_PRIORITY_BALANCED : priority;
}

double
inlay_stock_reference_area (const InlayJob *job, const InlayStock *stock)
{
  InlayMaterialKey key = inlay_stock_material_key (stock);
  double largest = 0;

  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *other = inlay_job_stock (job, row);
      double area = (double) other->length * (double) other->width;

      if (area > largest && inlay_material_key_equal (key, inlay_stock_material_key (other)))
        largest = area;
    }
  return largest;
}
