#include "app/document/material-matching.h"

#include <glib/gi18n.h>

#include "model/edit/stock-supply.h"
#include "model/material/grain.h"
#include "model/material/match.h"

/* A toast has room for no more. */
#define MAX_JOINED_NOTICES 2

const InlayPiece *
inlay_find_unstocked_piece (const InlayJob *job)
{
  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      if (piece->enabled && !inlay_job_has_stock_of (job, inlay_piece_material_key (job, piece)))
        return piece;
    }
  return NULL;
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

      if (!inlay_piece_suits (job, piece, from))
        continue;
      inlay_piece_set_material_key (piece, inlay_stock_material_key (to));
      piece->follows_material &= piece->rotate != grained;
      n_moved++;
    }
  return n_moved;
}

static char *
follow_renamed_material (const InlayJob *before, InlayJob *after)
{
  guint n_moved = 0;

  for (guint row = 0; before->stock->len == after->stock->len && row < after->stock->len; row++)
    {
      const InlayStock *from = inlay_job_stock (before, row), *to = inlay_job_stock (after, row);

      if (!inlay_job_has_stock_of (after, inlay_stock_material_key (from))
          && !inlay_job_has_pieces_of (after, inlay_stock_material_key (to)))
        n_moved += move_pieces (after, from, to);
    }
  if (n_moved == 0)
    return NULL;
  return g_strdup_printf (ngettext ("%u row of pieces has changed material with its stock",
                                    "%u rows of pieces have changed material with their stock",
                                    n_moved),
                          n_moved);
}

char *
inlay_join_notices (const char *first, const GPtrArray *notices)
{
  g_autoptr (GString) text = g_string_new (first);

  for (guint i = 0; i < MIN (notices->len, MAX_JOINED_NOTICES); i++)
    g_string_append_printf (text, "%s%s", text->len > 0 ? ". " : "",
                            (const char *) notices->pdata[i]);
  if (notices->len > MAX_JOINED_NOTICES)
    {
      guint n_more = notices->len - MAX_JOINED_NOTICES;

      g_string_append (text, ". ");
      g_string_append_printf (
          text, ngettext ("There is %u more such change", "There are %u more such changes", n_more),
          n_more);
    }
  return text->len > 0 ? g_strdup (text->str) : NULL;
}

char *
inlay_follow_pieces_edit (const InlayJob *before, InlayJob *after)
{
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);

  inlay_job_match_materials (after, before, notices);
  return inlay_join_notices (NULL, notices);
}

char *
inlay_follow_stock_edit (const InlayJob *before, InlayJob *after)
{
  g_autofree char *moved = follow_renamed_material (before, after);
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);

  inlay_job_match_materials (after, before, notices);
  return inlay_join_notices (moved, notices);
}
