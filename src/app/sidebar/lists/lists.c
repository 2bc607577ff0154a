#include "app/sidebar/lists/lists.h"

#include "app/goal-form.h"
#include "model/material/key.h"

static void
suggest (const InlayJob *job, GArray *values, gboolean with_thickness)
{
  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);

      inlay_field_offer (values, stock->material, with_thickness ? stock->thickness : 0);
    }
  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      inlay_field_offer (values, piece->material, with_thickness ? piece->thickness : 0);
    }
}

void
inlay_suggest_materials (const InlayJob *job, GArray *values)
{
  suggest (job, values, FALSE);
}

void
inlay_suggest_boards (const InlayJob *job, GArray *values)
{
  suggest (job, values, TRUE);
}

gboolean
inlay_job_mixes_materials (const InlayJob *job)
{
  if (job->pieces->len == 0 && job->stock->len == 0)
    return FALSE;

  InlayMaterialKey first = job->pieces->len > 0
                               ? inlay_piece_material_key (job, inlay_job_piece (job, 0))
                               : inlay_stock_material_key (inlay_job_stock (job, 0));

  for (guint row = 0; row < job->stock->len; row++)
    if (!inlay_material_key_equal (first, inlay_stock_material_key (inlay_job_stock (job, row))))
      return TRUE;
  for (guint row = 1; row < job->pieces->len; row++)
    if (!inlay_material_key_equal (first,
                                   inlay_piece_material_key (job, inlay_job_piece (job, row))))
      return TRUE;
  return FALSE;
}

gboolean
inlay_job_is_fill (const InlayJob *job)
{
  return job->goal == INLAY_GOAL_FILL;
}

gboolean
inlay_job_is_not_roll (const InlayJob *job)
{
  return inlay_form_for_goal (job->goal) != INLAY_FORM_ROLL;
}

gboolean
inlay_job_has_finished_sizes (const InlayJob *job)
{
  return job->banding.finished_sizes;
}
