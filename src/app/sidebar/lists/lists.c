#include "app/sidebar/lists/lists.h"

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
  InlayPiece first = { .material = NULL };

  if (job->pieces->len > 0)
    first = *inlay_job_piece (job, 0);
  else if (job->stock->len > 0)
    {
      first.material = inlay_job_stock (job, 0)->material;
      first.thickness = inlay_job_stock (job, 0)->thickness;
    }

  for (guint row = 0; row < job->stock->len; row++)
    if (!inlay_piece_suits (&first, inlay_job_stock (job, row)))
      return TRUE;
  for (guint row = 1; row < job->pieces->len; row++)
    if (inlay_job_piece (job, row)->thickness != first.thickness
        || !g_str_equal (inlay_job_piece (job, row)->material, first.material))
      return TRUE;
  return FALSE;
}

gboolean
inlay_job_is_fill (const InlayJob *job)
{
  return job->kind == INLAY_KIND_FILL;
}

gboolean
inlay_job_is_not_roll (const InlayJob *job)
{
  return job->kind != INLAY_KIND_ROLL;
}

gboolean
inlay_job_has_finished_sizes (const InlayJob *job)
{
  return job->banding.finished_sizes;
}
