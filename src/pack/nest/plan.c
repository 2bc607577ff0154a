#include "pack/nest/plan.h"

#include "pack/nest/border.h"

InlayPlacement
inlay_nest_spot_export (const InlayNestProblem *problem, const InlayNestSpot *spot)
{
  const InlayNestPose *pose = inlay_nest_pose (problem, spot->pose);

  return (InlayPlacement){ .piece = pose->type,
                           .mirrored = pose->mirrored,
                           .angle = pose->angle,
                           .x = llround (spot->at.x),
                           .y = llround (spot->at.y) };
}

static int
compare_fuller_first (gconstpointer a, gconstpointer b)
{
  const InlayNestSheet *first = *(InlayNestSheet *const *) a;
  const InlayNestSheet *second = *(InlayNestSheet *const *) b;

  if (first->area != second->area)
    return first->area > second->area ? -1 : 1;
  return (first->reach < second->reach) - (first->reach > second->reach);
}

InlayPlan *
inlay_nest_layout_export (const InlayNestLayout *layout)
{
  InlayPlan *plan = inlay_plan_new ();
  g_autoptr (GPtrArray) sheets = g_ptr_array_new ();
  InlaySheet *copy = NULL;
  guint last;

  if (layout->sheets->len == 0)
    return plan;
  last = inlay_nest_is_roll (layout->problem) ? 0 : inlay_nest_layout_last (layout);
  g_ptr_array_extend (sheets, layout->sheets, NULL, NULL);
  g_ptr_array_remove_index (sheets, last);
  g_ptr_array_sort (sheets, compare_fuller_first);
  g_ptr_array_add (sheets, layout->sheets->pdata[last]);
  for (guint i = 0; i < sheets->len; i++)
    {
      const InlayNestSheet *sheet = sheets->pdata[i];

      if (copy != NULL && sheet == sheets->pdata[i - 1])
        {
          copy->count++;
          continue;
        }
      copy = inlay_plan_add_sheet (plan, sheet->row, 1);
      for (guint k = 0; k < sheet->n_spots; k++)
        {
          InlayPlacement placement = inlay_nest_spot_export (layout->problem, &sheet->spots[k]);

          g_array_append_val (copy->placements, placement);
        }
    }
  return plan;
}

/* Beside outlines, a plain rectangle may use the validator's tolerance. The sheet would turn
 * invalid once its outlines had moved away, so such a rectangle has to be placed anew. */
static gboolean
needs_tolerance (const InlayNestProblem *problem, guint row, const InlayNestSpot *spots,
                 guint index)
{
  const InlayNestSpot *spot = &spots[index];
  const InlayNestPose *pose = inlay_nest_pose (problem, spot->pose);
  InlayPoint inside = inlay_nest_pose_clamp (pose, &problem->rows[row].room, spot->at);

  if (!pose->is_plain || problem->rows[row].shape != NULL)
    return FALSE;
  for (guint i = 0; i < index; i++)
    {
      const InlayNestPose *other = inlay_nest_pose (problem, spots[i].pose);

      if (other->is_plain && inlay_nest_box_depth (problem, &spots[i], spot) > 0)
        return TRUE;
    }
  return inside.x != spot->at.x || inside.y != spot->at.y
         || !inlay_nest_pose_fits (pose, &problem->rows[row].room)
         || !inlay_nest_box_is_clear (problem, row, spot);
}

static InlayNestSheet *
import_sheet (InlayNestProblem *problem, const InlaySheet *sheet)
{
  g_autofree InlayNestSpot *spots = g_new (InlayNestSpot, sheet->placements->len);
  guint n_spots = 0;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);

      spots[n_spots] = (InlayNestSpot){ inlay_nest_problem_find_pose (problem, placement),
                                        { placement->x, placement->y } };
      n_spots += !needs_tolerance (problem, sheet->stock, spots, n_spots);
    }
  return inlay_nest_sheet_new (problem, sheet->stock, spots, n_spots);
}

InlayNestLayout *
inlay_nest_layout_import (InlayNestProblem *problem, const InlayPlan *plan)
{
  InlayNestLayout *layout = inlay_nest_layout_new (problem);

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      g_autoptr (InlayNestSheet) sheet = import_sheet (problem, inlay_plan_sheet (plan, i));

      for (guint k = 0; k < inlay_plan_sheet (plan, i)->count; k++)
        inlay_nest_layout_add (layout, sheet);
    }
  return layout;
}
