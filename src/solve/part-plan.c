#include "solve/part.h"

static const guint *
rows_of_piece (const InlayPart *part, guint piece, guint *n_rows)
{
  const guint *first = &g_array_index (part->first_rows, guint, piece);

  *n_rows = first[1] - first[0];
  return &g_array_index (part->piece_rows, guint, first[0]);
}

/* Moves a placement on to where the next piece of its strip lies. */
static void
step_along (const InlayJob *job, InlayPlacement *placement)
{
  InlayLength stride = inlay_job_piece (job, placement->piece)->length + job->cutting.kerf;

  *(placement->rotated ? &placement->y : &placement->x) += stride;
}

static void
copy_puzzle (const InlayPlan *from, InlayPlan *to)
{
  g_array_append_vals (to->points, from->points->data, from->points->len);
  g_array_append_vals (to->squares, from->squares->data, from->squares->len);
}

void
inlay_part_export (const InlayPart *part, const InlayJob *job, const InlayPlan *plan,
                   InlayPlan *whole)
{
  copy_puzzle (plan, whole);
  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);
      InlaySheet *copy = inlay_plan_add_sheet (
          whole, g_array_index (part->stock_rows, guint, sheet->stock), sheet->count);

      for (guint k = 0; k < sheet->placements->len; k++)
        {
          InlayPlacement placement = *inlay_sheet_placement (sheet, k);
          guint n_rows;
          const guint *rows = rows_of_piece (part, placement.piece, &n_rows);

          for (guint member = 0; member < n_rows; member++)
            {
              placement.piece = rows[member];
              inlay_sheet_place (copy, placement.piece, placement.x, placement.y,
                                 placement.rotated);
              step_along (job, &placement);
            }
        }
    }
}

typedef struct
{
  const InlayPart *part;
  const InlayJob *job;
  guint *left;         /* This counts the copies left of each of the part's pieces. */
  guint *first_by_row; /* For each row of the job, this is the longest piece that starts with it. */
  guint *next_by_row;  /* For each piece, this is the next longest. G_MAXUINT ends the chain. */
} Import;

/* Marks the placements of the whole strip that starts at `first`, if all of it is there. */
static gboolean
claim_strip (const Import *import, const InlaySheet *sheet, guint first, guint piece,
             gboolean *claimed)
{
  guint n_rows;
  const guint *rows = rows_of_piece (import->part, piece, &n_rows);
  g_autofree guint *found = g_new (guint, n_rows);
  InlayPlacement wanted = *inlay_sheet_placement (sheet, first);

  found[0] = first;
  for (guint member = 1; member < n_rows; member++)
    {
      step_along (import->job, &wanted);
      wanted.piece = rows[member];
      for (found[member] = 0; found[member] < sheet->placements->len; found[member]++)
        {
          const InlayPlacement *other = inlay_sheet_placement (sheet, found[member]);

          if (other->piece == wanted.piece && other->x == wanted.x && other->y == wanted.y
              && other->rotated == wanted.rotated)
            break;
        }
      if (found[member] == sheet->placements->len || claimed[found[member]])
        return FALSE;
    }
  for (guint member = 0; member < n_rows; member++)
    claimed[found[member]] = TRUE;
  return TRUE;
}

static void
import_sheet (const Import *import, const InlaySheet *sheet, InlaySheet *copy)
{
  g_autofree gboolean *claimed = g_new0 (gboolean, sheet->placements->len);

  /* Longer strips are listed first, and each starts with its lowest row. So the joined pieces claim
   * their placements before any is taken as a piece on its own. */
  for (guint pass = 0; pass < 2; pass++)
    for (guint k = 0; k < sheet->placements->len; k++)
      {
        const InlayPlacement *placement = inlay_sheet_placement (sheet, k);

        for (guint piece = import->first_by_row[placement->piece];
             piece != G_MAXUINT && !claimed[k]; piece = import->next_by_row[piece])
          {
            const InlayPiece *joined = inlay_job_piece (import->part->job, piece);

            if ((joined->group[0] == '\0') != pass || import->left[piece] < sheet->count
                || (placement->rotated && !joined->rotate)
                || !claim_strip (import, sheet, k, piece, claimed))
              continue;
            import->left[piece] -= sheet->count;
            inlay_sheet_place (copy, piece, placement->x, placement->y, placement->rotated);
          }
      }
}

InlayPlan *
inlay_part_import (const InlayPart *part, const InlayJob *job, const InlayPlan *whole)
{
  InlayPlan *plan = inlay_plan_new ();
  guint n_pieces = part->job->pieces->len;
  g_autofree guint *left = g_new (guint, n_pieces);
  g_autofree guint *first_by_row = g_new (guint, job->pieces->len);
  g_autofree guint *next_by_row = g_new (guint, n_pieces);
  Import import = { part, job, left, first_by_row, next_by_row };

  copy_puzzle (whole, plan);
  for (guint row = 0; row < job->pieces->len; row++)
    first_by_row[row] = G_MAXUINT;
  for (guint piece = n_pieces; piece-- > 0;)
    {
      guint n_rows, leader = rows_of_piece (part, piece, &n_rows)[0];

      left[piece] = inlay_job_piece (part->job, piece)->quantity;
      next_by_row[piece] = first_by_row[leader];
      first_by_row[leader] = piece;
    }

  for (guint stock = 0; stock < part->stock_rows->len; stock++)
    for (guint i = 0; i < whole->sheets->len; i++)
      {
        const InlaySheet *sheet = inlay_plan_sheet (whole, i);

        if (!sheet->pinned && sheet->stock == g_array_index (part->stock_rows, guint, stock))
          import_sheet (&import, sheet, inlay_plan_add_sheet (plan, stock, sheet->count));
      }
  return plan;
}
