#include "model/edit/carry-over.h"

#include <math.h>

#include "model/check/sheet-rules.h"
#include "model/check/validate.h"
#include "model/edit/tidy.h"

/* Rebuilding a sheet checks it once for each piece; a larger one is left to the search. */
#define MAX_PIECES_REBUILT 200

typedef struct
{
  const InlayJob *old_job, *job;
  const guint *piece_map, *stock_map;
  InlayGrainGroups *groups;
  InlayPlan *plan;
  guint *pieces_left, *sheets_left;
  guint *uses; /* This counts the uses of each row on one sheet, and is all zero between sheets. */
  double mass_left;
} CarryOver;

static guint
map_row (const guint *map, guint row, const GArray *old_rows, const GArray *rows)
{
  if (row >= old_rows->len)
    return INLAY_ROW_GONE;

  guint mapped = map != NULL ? map[row] : row;

  return mapped < rows->len ? mapped : INLAY_ROW_GONE;
}

static gboolean
is_resized (const CarryOver *carry, guint old_row, guint row)
{
  const InlayPiece *before = inlay_job_piece (carry->old_job, old_row);
  const InlayPiece *after = inlay_job_piece (carry->job, row);

  return before->length != after->length || before->width != after->width
         || before->shape != after->shape;
}

static void
reset_uses (CarryOver *carry, const GArray *placements)
{
  for (guint i = 0; i < placements->len; i++)
    carry->uses[g_array_index (placements, InlayPlacement, i).piece] = 0;
}

/* Copies each placement that is still wanted and right by itself. Those whose size has changed go
 * last, to be the first to make way; `n_unchanged` gets how many come before them. */
static void
copy_placements (CarryOver *carry, const InlaySheet *old, InlaySheet *sheet, guint *n_unchanged)
{
  const InlayJob *job = carry->job;
  g_autoptr (GArray) resized = g_array_new (FALSE, FALSE, sizeof (InlayPlacement));
  double mass = 0;

  for (guint i = 0; i < old->placements->len; i++)
    {
      InlayPlacement placement = *inlay_sheet_placement (old, i);
      guint old_row = placement.piece;
      guint row = map_row (carry->piece_map, old_row, carry->old_job->pieces, job->pieces);

      placement.piece = row;
      if (row == INLAY_ROW_GONE || carry->uses[row] >= carry->pieces_left[row]
          || mass + inlay_job_piece (job, row)->mass > carry->mass_left
          || !inlay_placement_check (job, inlay_job_stock (job, sheet->stock), &placement, NULL))
        continue;
      carry->uses[row]++;
      mass += inlay_job_piece (job, row)->mass;
      g_array_append_val (is_resized (carry, old_row, row) ? resized : sheet->placements,
                          placement);
    }
  *n_unchanged = sheet->placements->len;
  g_array_append_vals (sheet->placements, resized->data, resized->len);
  reset_uses (carry, sheet->placements);
}

/* Drops the placements that break the layout, and then what is left of broken grain groups. */
static void
mend (CarryOver *carry, InlaySheet *sheet, guint n_unchanged)
{
  guint broken;

  if (!inlay_sheet_check_layout (carry->job, sheet, NULL))
    {
      g_autoptr (GArray) all = g_array_copy (sheet->placements);

      g_array_set_size (sheet->placements, n_unchanged);
      if (!inlay_sheet_check_layout (carry->job, sheet, NULL))
        g_array_set_size (sheet->placements, 0);
      for (guint i = sheet->placements->len; i < all->len && all->len <= MAX_PIECES_REBUILT; i++)
        {
          g_array_append_val (sheet->placements, g_array_index (all, InlayPlacement, i));
          if (!inlay_sheet_check_layout (carry->job, sheet, NULL))
            g_array_set_size (sheet->placements, sheet->placements->len - 1);
        }
    }
  while (inlay_grain_groups_find_broken (carry->groups, sheet, &broken))
    g_array_remove_index (sheet->placements, broken);
}

/* Cuts as many copies of the sheet as pieces, stock and mass allow, up to `most`. */
static void
repeat (CarryOver *carry, InlaySheet *sheet, guint most)
{
  double mass = 0;

  sheet->count = MIN (most, carry->sheets_left[sheet->stock]);
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      guint row = inlay_sheet_placement (sheet, i)->piece;

      carry->uses[row]++;
      sheet->count = MIN (sheet->count, carry->pieces_left[row] / carry->uses[row]);
      mass += inlay_job_piece (carry->job, row)->mass;
    }
  reset_uses (carry, sheet->placements);
  if (mass * sheet->count > carry->mass_left)
    sheet->count = MAX ((guint) (carry->mass_left / mass), 1);

  for (guint i = 0; i < sheet->placements->len; i++)
    carry->pieces_left[inlay_sheet_placement (sheet, i)->piece] -= sheet->count;
  carry->sheets_left[sheet->stock] -= sheet->count;
  carry->mass_left -= mass * sheet->count;
}

/* Notes in `origins` that the sheets made come from the one at `index`. */
static void
carry_sheet (CarryOver *carry, const InlaySheet *old, guint index, GArray *origins)
{
  guint stock = map_row (carry->stock_map, old->stock, carry->old_job->stock, carry->job->stock);

  if (stock == INLAY_ROW_GONE)
    return;
  for (guint left = old->count; left > 0 && carry->sheets_left[stock] > 0;)
    {
      InlaySheet *sheet = inlay_plan_add_sheet (carry->plan, stock, 0);
      guint n_unchanged;

      g_array_append_val (origins, index);
      copy_placements (carry, old, sheet, &n_unchanged);
      mend (carry, sheet, n_unchanged);
      if (sheet->placements->len == 0)
        return;
      sheet->pinned = old->pinned && sheet->placements->len == old->placements->len;
      sheet->extra = g_strdup (old->extra);
      repeat (carry, sheet, left);
      left -= sheet->count;
    }
}

/* Merges the pinned sheets and the others back into their old order. */
static void
restore_order (InlayPlan *plan, const GArray *origins, guint n_pinned)
{
  guint n_sheets = plan->sheets->len;
  g_autofree InlaySheet *sheets = g_memdup2 (plan->sheets->data, n_sheets * sizeof (InlaySheet));
  guint pinned = 0;
  guint other = n_pinned;

  for (guint i = 0; i < n_sheets; i++)
    {
      gboolean pinned_next =
          other == n_sheets
          || (pinned < n_pinned
              && g_array_index (origins, guint, pinned) < g_array_index (origins, guint, other));

      *inlay_plan_sheet (plan, i) = sheets[pinned_next ? pinned++ : other++];
    }
}

static InlayPlan *
carry_sheets (CarryOver *carry, const InlayPlan *old_plan)
{
  const InlayJob *job = carry->job;
  g_autoptr (InlayGrainGroups) groups = inlay_grain_groups_new (job);
  g_autoptr (GArray) origins = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint *pieces_left = g_new (guint, job->pieces->len + 1);
  g_autofree guint *uses = g_new0 (guint, job->pieces->len + 1);
  g_autofree guint *sheets_left = g_new (guint, job->stock->len + 1);
  InlayPlan *plan = inlay_plan_new ();
  guint n_pinned = 0;

  for (guint row = 0; row < job->pieces->len; row++)
    pieces_left[row] = inlay_piece_wanted (inlay_job_piece (job, row));
  for (guint row = 0; row < job->stock->len; row++)
    sheets_left[row] = inlay_stock_available (job, inlay_job_stock (job, row));
  carry->groups = groups;
  carry->plan = plan;
  carry->pieces_left = pieces_left;
  carry->sheets_left = sheets_left;
  carry->uses = uses;

  /* Pinned sheets have the first claim on pieces and stock. */
  for (guint pass = 0; pass < 2; pass++)
    {
      n_pinned = plan->sheets->len;
      for (guint i = 0; i < old_plan->sheets->len; i++)
        if (!inlay_plan_sheet (old_plan, i)->pinned == (pass == 1))
          carry_sheet (carry, inlay_plan_sheet (old_plan, i), i, origins);
    }
  restore_order (plan, origins, n_pinned);
  plan->extra = g_strdup (old_plan->extra);
  plan->outdated = old_plan->outdated;
  inlay_plan_tidy (job, plan);
  return plan;
}

InlayPlan *
inlay_plan_carry_over (const InlayJob *old_job, const InlayPlan *old_plan, const InlayJob *job,
                       const guint *piece_map, const guint *stock_map)
{
  CarryOver carry = {
    .old_job = old_job,
    .job = job,
    .piece_map = piece_map,
    .stock_map = stock_map,
    .mass_left =
        job->goal == INLAY_GOAL_FILL ? job->max_mass * (1 + INLAY_MASS_TOLERANCE / 2) : INFINITY,
  };

  if (old_job->goal != job->goal)
    return NULL;
  if (inlay_job_has_pieces (job))
    return carry_sheets (&carry, old_plan);
  if (inlay_job_validate (job, NULL) && inlay_plan_validate (job, old_plan, NULL))
    return inlay_plan_copy (old_plan);
  return NULL;
}
