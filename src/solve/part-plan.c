#include "solve/part.h"

#include "model/outline.h"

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

  *(inlay_placement_is_rotated (placement) ? &placement->y : &placement->x) += stride;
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
          gboolean is_blank =
              !inlay_piece_has_shape_fields (inlay_job_piece (part->job, placement.piece));
          gboolean rotated = inlay_placement_is_rotated (&placement);
          guint n_rows;
          const guint *rows = rows_of_piece (part, placement.piece, &n_rows);

          for (guint member = 0; member < n_rows; member++)
            {
              placement.piece = rows[member];
              if (is_blank && !inlay_job_stock (job, copy->stock)->is_bar)
                placement.angle =
                    inlay_piece_blank_angle (inlay_job_piece (job, rows[member]), rotated);
              g_array_append_val (copy->placements, placement);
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
              && inlay_placement_is_rotated (other) == inlay_placement_is_rotated (&wanted))
            break;
        }
      if (found[member] == sheet->placements->len || claimed[found[member]])
        return FALSE;
    }
  for (guint member = 0; member < n_rows; member++)
    claimed[found[member]] = TRUE;
  return TRUE;
}

/* Returns the placement of the part's piece that lies where one of the whole job does. */
static InlayPlacement
convert_placement (const Import *import, const InlayPlacement *placement, guint piece)
{
  const InlayPiece *joined = inlay_job_piece (import->part->job, piece);
  InlayPlacement converted = *placement;

  converted.piece = piece;
  converted.extra = 0;
  if (inlay_piece_has_shape_fields (joined) || !inlay_placement_is_square (placement))
    return converted;

  /* A blank that may only lie across has been turned already. */
  InlayBlankAngles angles =
      inlay_piece_blank_angles (inlay_job_piece (import->job, placement->piece));

  converted.mirrored = FALSE;
  converted.angle = inlay_placement_is_rotated (placement) && !isnan (angles.along) ? 90 : 0;
  return converted;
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
            InlayPlacement converted = convert_placement (import, placement, piece);

            if ((joined->group[0] == '\0') != pass || import->left[piece] < sheet->count
                || !inlay_piece_may_turn (joined, converted.angle)
                || !claim_strip (import, sheet, k, piece, claimed))
              continue;
            import->left[piece] -= sheet->count;
            g_array_append_val (copy->placements, converted);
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
