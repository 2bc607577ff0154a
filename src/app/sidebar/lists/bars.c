#include "app/sidebar/lists/bars.h"

#include <glib/gi18n.h>

#include "base/maxima.h"
#include "model/edit/stock-supply.h"
#include "model/edit/unfinished.h"

void
inlay_stock_make_bar (InlayStock *stock, InlayMaterialKey section)
{
  inlay_stock_set_material_key (stock, section);
  stock->is_bar = TRUE;
  stock->width = section.width;
  stock->trim[INLAY_EDGE_BOTTOM] = stock->trim[INLAY_EDGE_TOP] = 0;
}

gboolean
inlay_job_has_only_bars (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_stock_form (inlay_job_stock (job, row)) != INLAY_FORM_BAR)
      return FALSE;
  return job->stock->len > 0;
}

void
inlay_piece_take_bar_width (const InlayJob *job, InlayPiece *piece)
{
  const InlayStock *found = NULL;

  for (guint row = 0; row < job->stock->len && piece->width == 0; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);

      if (inlay_stock_form (stock) != INLAY_FORM_BAR
          || !inlay_material_names_match (stock->material, piece->material)
          || (piece->thickness != 0 && stock->thickness != piece->thickness))
        continue;
      if (found != NULL && found->width != stock->width)
        return;
      found = stock;
    }
  if (found != NULL)
    piece->width = found->width;
}

static gboolean
is_new_piece (const InlayUnfinishedRow *row)
{
  return row->kind == INLAY_UNFINISHED_PIECE && row->is_new;
}

static gboolean
lacks_only_width (const InlayUnfinishedRow *row)
{
  return is_new_piece (row) && row->cells->len == 0 && row->values.piece.length > 0
         && row->values.piece.width == 0;
}

void
inlay_job_finish_bar_pieces (InlayJob *job)
{
  const guint end = job->pieces->len;
  gboolean finishing = TRUE;

  for (guint i = 0; i < job->unfinished->len;)
    {
      const InlayUnfinishedRow *row = job->unfinished->pdata[i];

      if (!is_new_piece (row) || row->row != end)
        {
          i++;
          continue;
        }
      finishing = finishing && lacks_only_width (row) && job->pieces->len < INLAY_MAX_PIECES
                  && inlay_job_has_stock_of (job, inlay_piece_bar_key (&row->values.piece));
      if (finishing)
        inlay_job_add_piece_copy (job, &row->values.piece);
      else
        {
          /* Copies of a job share these rows, so the one that moves down is a copy. */
          InlayUnfinishedRow *moved = inlay_unfinished_row_copy (row);

          moved->row = job->pieces->len;
          g_ptr_array_insert (job->unfinished, i++, moved);
        }
      g_ptr_array_remove_index (job->unfinished, i);
    }
}

const InlayPiece *
inlay_find_piece_for_bar (const InlayJob *job)
{
  const InlayPiece *narrowest = NULL;

  for (guint i = 0; i < job->unfinished->len; i++)
    {
      const InlayUnfinishedRow *row = job->unfinished->pdata[i];

      if (lacks_only_width (row))
        return &row->values.piece;
    }
  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      if (piece->enabled && piece->shape == NULL
          && (narrowest == NULL || piece->width < narrowest->width)
          && !inlay_job_has_stock_of (job, inlay_piece_material_key (job, piece)))
        narrowest = piece;
    }
  return narrowest;
}

static guint
move_pieces (InlayJob *job, InlayMaterialKey from, InlayMaterialKey to)
{
  guint n_moved = 0;

  for (guint row = 0; row < job->pieces->len; row++)
    {
      InlayPiece *piece = inlay_job_piece (job, row);

      if (piece->shape != NULL || !inlay_material_key_equal (inlay_piece_bar_key (piece), from))
        continue;
      inlay_piece_set_material_key (piece, to);
      piece->width = to.width;
      n_moved++;
    }
  return n_moved;
}

char *
inlay_follow_changed_bars (const InlayJob *before, InlayJob *after)
{
  guint n_moved = 0;

  for (guint row = 0; before->stock->len == after->stock->len && row < after->stock->len; row++)
    {
      InlayMaterialKey from = inlay_stock_material_key (inlay_job_stock (before, row));
      InlayMaterialKey to = inlay_stock_material_key (inlay_job_stock (after, row));

      if (from.is_bar && to.is_bar && !inlay_job_has_stock_of (after, from)
          && !inlay_job_has_pieces_of (after, to))
        n_moved += move_pieces (after, from, to);
    }
  if (n_moved == 0)
    return NULL;
  return g_strdup_printf (ngettext ("%u row of pieces has changed with its bar",
                                    "%u rows of pieces have changed with their bar", n_moved),
                          n_moved);
}
