/* Plans as a hand might leave them: valid, but with gaps and stray pieces that no search makes. */

#pragma once

#include "model/check/validate.h"
#include "model/edit/tidy.h"

/* Beside the trim or another piece, or anywhere at all. */
static inline void
place_at_random (GRand *random, const InlayJob *job, InlaySheet *sheet, guint row)
{
  InlayRect spot = inlay_stock_usable (inlay_job_stock (job, sheet->stock));
  InlayLength reach = MIN (spot.length, 2 * INLAY_METRE) / INLAY_MILLIMETRE;
  int n_placed = (int) sheet->placements->len;
  int beside = g_rand_int_range (random, -1, n_placed + 1);

  if (beside == n_placed)
    {
      spot.x += g_rand_int_range (random, 0, (int) reach) * INLAY_MILLIMETRE;
      spot.y += g_rand_int_range (random, 0, 500) * INLAY_MILLIMETRE;
    }
  else if (beside >= 0)
    {
      spot = inlay_placement_rect (job, inlay_sheet_placement (sheet, beside));
      if (g_rand_boolean (random))
        spot.x += spot.length + job->cutting.kerf;
      else
        spot.y += spot.width + job->cutting.kerf;
    }
  inlay_sheet_place (sheet, row, spot.x, spot.y, g_rand_boolean (random));
}

/* For a job of sheets or a roll. */
static inline InlayPlan *
random_plan_new (guint32 seed, const InlayJob *job)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autofree guint *placed = g_new0 (guint, job->pieces->len);
  InlayPlan *plan = inlay_plan_new ();

  for (guint stock = 0; stock < job->stock->len; stock++)
    {
      InlaySheet *sheet = inlay_plan_add_sheet (plan, stock, 1);

      for (guint attempt = 0;
           attempt < 150 && inlay_stock_available (job, inlay_job_stock (job, stock)) > 0;
           attempt++)
        {
          guint row = g_rand_int_range (random, 0, (int) job->pieces->len);

          if (placed[row] == inlay_piece_wanted (inlay_job_piece (job, row)))
            continue;
          place_at_random (random, job, sheet, row);
          if (inlay_sheet_validate (job, sheet, NULL))
            placed[row]++;
          else
            g_array_set_size (sheet->placements, sheet->placements->len - 1);
        }
    }
  inlay_plan_tidy (job, plan);
  return plan;
}
