#include "app/sidebar/lists/stocked.h"

#include <glib/gi18n.h>

#include "model/grain.h"

static gboolean
is_stocked (const InlayJob *job, const InlayPiece *piece)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_piece_suits (piece, inlay_job_stock (job, row)))
      return TRUE;
  return FALSE;
}

const InlayPiece *
inlay_find_unstocked_piece (const InlayJob *job)
{
  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      if (piece->enabled && !is_stocked (job, piece))
        return piece;
    }
  return NULL;
}

static gboolean
is_wanted (const InlayJob *job, const InlayStock *stock)
{
  for (guint row = 0; row < job->pieces->len; row++)
    if (inlay_piece_suits (inlay_job_piece (job, row), stock))
      return TRUE;
  return FALSE;
}

/* Returns how many rows of pieces have moved. Whether each may turn stays as it was. */
static guint
move_pieces (InlayJob *job, const InlayStock *from, const InlayStock *to)
{
  gboolean grained = inlay_material_is_grained (job, to->material);
  guint n_moved = 0;

  for (guint row = 0; row < job->pieces->len; row++)
    {
      InlayPiece *piece = inlay_job_piece (job, row);

      if (!inlay_piece_suits (piece, from))
        continue;
      inlay_set_text (&piece->material, to->material);
      piece->thickness = to->thickness;
      piece->follows_material &= piece->rotate != grained;
      n_moved++;
    }
  return n_moved;
}

char *
inlay_follow_renamed_material (const InlayJob *before, InlayJob *after)
{
  guint n_moved = 0;

  for (guint row = 0; before->stock->len == after->stock->len && row < after->stock->len; row++)
    {
      const InlayStock *from = inlay_job_stock (before, row), *to = inlay_job_stock (after, row);
      const InlayPiece like = { .material = from->material, .thickness = from->thickness };

      if (!inlay_piece_suits (&like, to) && !is_stocked (after, &like) && !is_wanted (after, to))
        n_moved += move_pieces (after, from, to);
    }
  if (n_moved == 0)
    return NULL;
  return g_strdup_printf (ngettext ("%u row of pieces has changed material with its stock",
                                    "%u rows of pieces have changed material with their stock",
                                    n_moved),
                          n_moved);
}
