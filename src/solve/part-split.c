#include "solve/part.h"

#include "model/check/saw-limits.h"
#include "model/check/unplaced.h"
#include "model/material/grain-groups.h"
#include "model/material/key.h"
#include "model/outline.h"

typedef struct
{
  const InlayJob *job;
  guint *pieces_left, *sheets_left; /* by row */
  GPtrArray *parts;
  GHashTable *part_of_material;
} Split;

static InlayPart *
part_new (const InlayJob *job)
{
  InlayPart *part = g_new (InlayPart, 1);
  guint zero = 0;

  part->job = inlay_job_copy_settings (job);
  part->stock_rows = g_array_new (FALSE, FALSE, sizeof (guint));
  part->piece_rows = g_array_new (FALSE, FALSE, sizeof (guint));
  part->first_rows = g_array_new (FALSE, FALSE, sizeof (guint));
  g_array_append_val (part->first_rows, zero);
  return part;
}

static void
part_free (gpointer data)
{
  InlayPart *part = data;

  inlay_job_unref (part->job);
  g_array_unref (part->stock_rows);
  g_array_unref (part->piece_rows);
  g_array_unref (part->first_rows);
  g_free (part);
}

/* Returns the mass on the settled sheets. */
static double
count_what_is_left (Split *split, const InlayPlan *settled)
{
  const InlayJob *job = split->job;
  double mass = 0;

  for (guint row = 0; row < job->pieces->len; row++)
    split->pieces_left[row] = inlay_piece_wanted (inlay_job_piece (job, row));
  for (guint row = 0; row < job->stock->len; row++)
    split->sheets_left[row] = inlay_stock_available (job, inlay_job_stock (job, row));
  for (guint i = 0; i < settled->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (settled, i);

      if (split->sheets_left[sheet->stock] != INLAY_UNLIMITED)
        split->sheets_left[sheet->stock] -= sheet->count;
      for (guint k = 0; k < sheet->placements->len; k++)
        {
          guint row = inlay_sheet_placement (sheet, k)->piece;

          split->pieces_left[row] -= sheet->count;
          mass += sheet->count * inlay_job_piece (job, row)->mass;
        }
    }
  return mass;
}

static void
add_stock (Split *split, guint row)
{
  const InlayStock *stock = inlay_job_stock (split->job, row);
  InlayMaterialKey key = inlay_stock_material_key (stock);
  InlayPart *part = g_hash_table_lookup (split->part_of_material, &key);

  if (part == NULL)
    {
      part = part_new (split->job);
      g_ptr_array_add (split->parts, part);
      g_hash_table_insert (split->part_of_material, inlay_material_key_dup (key), part);
    }
  inlay_job_add_stock_copy (part->job, stock)->quantity = split->sheets_left[row];
  g_array_append_val (part->stock_rows, row);
}

/* Leaves a piece that cannot be sawn at any of its angles as it is, to be refused as a misfit. */
static void
make_blank (InlayPart *part, InlayPiece *piece, InlayMaterialKey key)
{
  if (key.is_bar)
    {
      piece->rotate = piece->any_angle = FALSE;
      g_clear_pointer (&piece->angles, g_array_unref);
    }

  InlayBlankAngles angles = inlay_piece_blank_angles (piece);

  if (!inlay_piece_has_shape_fields (piece) || (isnan (angles.along) && isnan (angles.across)))
    return;
  inlay_piece_make_blank (piece);
  /* The value of a blank is that of its true shape, not its own area. */
  part->job->fill_measure = INLAY_FILL_VALUE;
}

static gboolean
can_be_parted (const InlayJob *job, const guint *rows, guint n_rows, InlayLength width)
{
  for (guint i = 0; n_rows > 1 && inlay_cutting_has_limits (&job->cutting) && i < n_rows; i++)
    if (inlay_group_find_fault (job, inlay_job_piece (job, rows[i]), width) != INLAY_LIMITS_KEPT)
      return FALSE;
  return TRUE;
}

/* Adds the rows, laid end to end, as one piece. */
static void
add_piece (Split *split, const guint *rows, guint n_rows, guint quantity)
{
  const InlayJob *job = split->job;
  const InlayPiece *first = inlay_job_piece (job, rows[0]);
  InlayMaterialKey key = inlay_piece_material_key (job, first);
  InlayPart *part = g_hash_table_lookup (split->part_of_material, &key);
  g_autofree char *misfit = NULL;
  InlayPiece *joined;

  if (part == NULL)
    return;
  joined = inlay_job_add_piece_copy (part->job, first);
  joined->quantity = quantity;
  joined->value = inlay_piece_value (job, first);
  joined->group[0] = '\0';
  if (key.is_bar || n_rows > 1 || !inlay_piece_is_nested (job, first))
    make_blank (part, joined, key);
  for (guint i = 1; i < n_rows; i++)
    {
      const InlayPiece *next = inlay_job_piece (job, rows[i]);

      joined->length += job->cutting.kerf + next->length;
      joined->width = MAX (joined->width, next->width);
      joined->rotate = joined->rotate && !isnan (inlay_piece_blank_angles (next).across);
      joined->value += inlay_piece_value (job, next);
      joined->mass += next->mass;
    }

  misfit = inlay_piece_misfit (part->job, joined);
  if (misfit != NULL || (!key.is_bar && !can_be_parted (job, rows, n_rows, joined->width)))
    {
      g_array_set_size (part->job->pieces, part->job->pieces->len - 1);
      return;
    }
  if (n_rows > 1)
    {
      inlay_set_text (&joined->group, first->group);
      /* A joined piece has the value of its members, which is neither its area nor its count. */
      part->job->fill_measure = INLAY_FILL_VALUE;
    }
  g_array_append_vals (part->piece_rows, rows, n_rows);
  g_array_append_val (part->first_rows, part->piece_rows->len);
}

/* Adds a joined piece for each different strip of a grain group. */
static void
add_group (Split *split, const GArray *group)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < group->len; i++)
    if (split->pieces_left[g_array_index (group, guint, i)] > 0)
      g_array_append_val (rows, g_array_index (group, guint, i));
  while (rows->len > 0)
    {
      guint *members = (guint *) rows->data;
      guint quantity = G_MAXUINT, n_kept = 0;

      for (guint i = 0; i < rows->len; i++)
        quantity = MIN (quantity, split->pieces_left[members[i]]);
      add_piece (split, members, rows->len, quantity);
      for (guint i = 0; i < rows->len; i++)
        if ((split->pieces_left[members[i]] -= quantity) > 0)
          members[n_kept++] = members[i];
      g_array_set_size (rows, n_kept);
    }
}

static void
add_pieces (Split *split)
{
  const InlayJob *job = split->job;
  g_autoptr (InlayGrainGroups) groups = inlay_grain_groups_new (job);

  for (guint row = 0; row < job->pieces->len; row++)
    if (split->pieces_left[row] > 0 && *inlay_job_piece (job, row)->group == '\0')
      add_piece (split, &row, 1, split->pieces_left[row]);
  /* Adding a group leaves nothing of its rows, so each group is added once. */
  for (guint row = 0; row < job->pieces->len; row++)
    if (split->pieces_left[row] > 0 && *inlay_job_piece (job, row)->group != '\0')
      add_group (split, inlay_grain_groups_get_rows (groups, inlay_job_piece (job, row)));
}

GPtrArray *
inlay_parts_split (const InlayJob *job, const InlayPlan *settled)
{
  g_autofree guint *pieces_left = g_new (guint, job->pieces->len);
  g_autofree guint *sheets_left = g_new (guint, job->stock->len);
  g_autoptr (GHashTable) part_of_material = inlay_material_table_new (NULL);
  GPtrArray *parts = g_ptr_array_new_with_free_func (part_free);
  Split split = { job, pieces_left, sheets_left, parts, part_of_material };
  double settled_mass;

  if (!inlay_job_has_pieces (job))
    {
      g_ptr_array_add (parts, part_new (job));
      return parts;
    }
  settled_mass = count_what_is_left (&split, settled);
  /* The printed plan has the sheets before the bars, and numbers them in the order of the parts. */
  for (gboolean bars = FALSE; bars <= TRUE; bars++)
    for (guint row = 0; row < job->stock->len; row++)
      if (sheets_left[row] > 0 && !inlay_job_stock (job, row)->is_bar == !bars)
        add_stock (&split, row);
  add_pieces (&split);

  for (guint i = parts->len; i-- > 0;)
    {
      const InlayPart *part = g_ptr_array_index (parts, i);

      part->job->max_mass = MAX (0, job->max_mass - settled_mass);
      if (part->job->pieces->len == 0)
        g_ptr_array_remove_index (parts, i);
    }
  return parts;
}
