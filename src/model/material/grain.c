#include "model/material/grain.h"

static InlayMaterial *
find_material (const InlayJob *job, const char *name)
{
  for (guint i = 0; i < job->materials->len; i++)
    {
      InlayMaterial *material = &g_array_index (job->materials, InlayMaterial, i);

      if (g_str_equal (material->name, name))
        return material;
    }
  return NULL;
}

gboolean
inlay_material_is_grained (const InlayJob *job, const char *material)
{
  const InlayMaterial *listed = find_material (job, material);

  return listed != NULL && listed->grained;
}

void
inlay_job_set_grained (InlayJob *job, const char *material, gboolean grained)
{
  InlayMaterial *listed = find_material (job, material);

  if (listed != NULL)
    listed->grained = grained;
  else
    g_array_append_vals (job->materials, &(InlayMaterial){ g_strdup (material), grained, NULL }, 1);
  inlay_job_apply_grain (job);
}

void
inlay_job_apply_grain (InlayJob *job)
{
  for (guint row = 0; row < job->pieces->len; row++)
    {
      InlayPiece *piece = inlay_job_piece (job, row);

      if (piece->follows_material)
        piece->rotate = !inlay_material_is_grained (job, piece->material);
    }
}
