#include "model/check/sheet-rules.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/isolate.h"
#include "model/check/replay.h"
#include "model/extent.h"
#include "model/material/key.h"
#include "model/outline.h"

#define NOT_SAWABLE G_MAXUINT

static char *
piece_name (const InlayJob *job, guint row)
{
  g_autofree char *label = inlay_isolate (inlay_job_piece (job, row)->label);

  if (*label == '\0')
    return g_strdup_printf (_ ("Piece %u"), row + 1);
  /* Translators: the name of a piece, in your language's quotation marks. */
  return g_strdup_printf (_ ("“%s”"), label);
}

/* Fails with a message whose %s stands for the name of the piece. */
static gboolean
fail_at_piece (const InlayJob *job, guint row, const char *message, GError **error)
{
  g_autofree char *name = piece_name (job, row);

  return inlay_fail (error, INLAY_ERROR_PLAN, message, name);
}

static gboolean
check_turn (const InlayJob *job, const InlayStock *stock, const InlayPlacement *placement,
            GError **error)
{
  guint row = placement->piece;
  const InlayPiece *piece = inlay_job_piece (job, row);
  gboolean rotated = inlay_placement_is_rotated (placement);
  gboolean is_sawn = inlay_stock_is_sawn (job, stock);

  if (placement->mirrored && !piece->mirror)
    return fail_at_piece (job, row, _ ("%s may not be mirrored"), error);
  if (rotated && stock->is_bar)
    return fail_at_piece (job, row, _ ("%s lies across the bar"), error);
  if (rotated && !piece->rotate && (is_sawn || !inlay_piece_may_turn (piece, placement->angle)))
    return fail_at_piece (job, row, _ ("%s is turned against its grain"), error);
  if ((!stock->is_bar && !inlay_piece_may_turn (piece, placement->angle))
      || (is_sawn && !inlay_placement_is_square (placement)))
    return fail_at_piece (job, row, _ ("%s is at an angle that it may not have"), error);
  return TRUE;
}

/* A bar may have no width, so only the stretch along it is compared. */
static gboolean
covers_defect (const InlayStock *stock, const InlayRect *rect)
{
  for (guint i = 0; i < stock->defects->len; i++)
    {
      InlayRect defect = inlay_stock_defect (stock, i);

      if (stock->is_bar ? rect->x < defect.x + defect.length && defect.x < rect->x + rect->length
                        : inlay_rect_overlaps (rect, &defect))
        return TRUE;
    }
  return FALSE;
}

gboolean
inlay_placement_check (const InlayJob *job, const InlayStock *stock,
                       const InlayPlacement *placement, GError **error)
{
  guint row = placement->piece;

  if (row >= job->pieces->len)
    return inlay_fail (error, INLAY_ERROR_PLAN, _ ("The job has no piece row %u"), row + 1);

  const InlayPiece *piece = inlay_job_piece (job, row);
  InlayRect rect = inlay_placement_rect (job, placement);
  InlayRect usable = inlay_stock_usable (stock);

  if (!check_turn (job, stock, placement, error))
    return FALSE;
  if (!inlay_piece_suits (job, piece, stock))
    return fail_at_piece (job, row, _ ("%s is on the wrong material"), error);
  if (rect.length <= 0 || (rect.width <= 0 && !stock->is_bar))
    return fail_at_piece (job, row, _ ("%s has no size"), error);
  if (!inlay_rect_contains (&usable, &rect))
    return fail_at_piece (
        job, row,
        stock->is_bar ? _ ("%s leaves the trimmed bar") : _ ("%s leaves the trimmed sheet"), error);
  if (covers_defect (stock, &rect))
    return fail_at_piece (job, row, _ ("%s covers a defect"), error);
  return TRUE;
}

/* The search for clashes needs boxes with some width, and on a bar only their lengths matter. */
static void
widen_on_bar (const InlayJob *job, const InlaySheet *sheet, GArray *boxes)
{
  for (guint i = 0; inlay_job_stock (job, sheet->stock)->is_bar && i < boxes->len; i++)
    {
      g_array_index (boxes, InlayAabb, i).low[INLAY_AXIS_Y] = 0;
      g_array_index (boxes, InlayAabb, i).high[INLAY_AXIS_Y] = 1;
    }
}

static gboolean
check_apart (const InlayJob *job, const InlaySheet *sheet, GArray *boxes, GError **error)
{
  guint ids[2];

  widen_on_bar (job, sheet, boxes);
  if (!inlay_aabbs_find_clash ((InlayAabb *) boxes->data, boxes->len, job->cutting.kerf, ids))
    return TRUE;

  const InlayPlacement *a = inlay_sheet_placement (sheet, ids[0]);
  const InlayPlacement *b = inlay_sheet_placement (sheet, ids[1]);
  InlayRect rect_a = inlay_placement_rect (job, a);
  InlayRect rect_b = inlay_placement_rect (job, b);

  /* This gives pieces on a bar without a width some area to share. */
  rect_a.width = MAX (rect_a.width, 1);
  rect_b.width = MAX (rect_b.width, 1);

  g_autofree char *name_a = piece_name (job, a->piece);
  g_autofree char *name_b = piece_name (job, b->piece);

  return inlay_fail (error, INLAY_ERROR_PLAN,
                     inlay_rect_overlaps (&rect_a, &rect_b)
                         ? _ ("%s and %s overlap")
                         : _ ("%s and %s are less than a kerf apart"),
                     name_a, name_b);
}

/* Counts the stages of through-cuts that leave one piece to a panel. Returns NOT_SAWABLE if there
 * are none that do. */
static guint
count_stages (GArray *boxes, InlayAxis first_axis, InlayLength kerf)
{
  typedef struct
  {
    InlayAabb *boxes;
    guint n_boxes, depth;
  } Strip;

  g_autoptr (GArray) strips = g_array_new (FALSE, FALSE, sizeof (Strip));
  guint n_stages = 0;

  if (boxes->len > 1)
    g_array_append_vals (strips, &(Strip){ (InlayAabb *) boxes->data, boxes->len, 0 }, 1);
  for (guint i = 0; i < strips->len; i++)
    {
      Strip strip = g_array_index (strips, Strip, i);
      InlayAxis axis = (first_axis + strip.depth) % 2;

      n_stages = strip.depth + 1;
      inlay_aabbs_sort (strip.boxes, strip.n_boxes, axis);
      for (guint done = 0; done < strip.n_boxes;)
        {
          InlayLength end;
          Strip part = { strip.boxes + done, 0, strip.depth + 1 };

          part.n_boxes =
              inlay_aabbs_first_strip (part.boxes, strip.n_boxes - done, axis, kerf, &end);
          if (part.n_boxes == strip.n_boxes && strip.depth > 0)
            return NOT_SAWABLE;
          if (part.n_boxes > 1)
            g_array_append_val (strips, part);
          done += part.n_boxes;
        }
    }
  return n_stages;
}

gboolean
inlay_sheet_check_layout (const InlayJob *job, const InlaySheet *sheet, GError **error)
{
  const InlayCutting *cutting = &job->cutting;
  g_autoptr (GArray) boxes = inlay_sheet_boxes (job, sheet);
  guint allowed = cutting->max_stages > 0 ? cutting->max_stages : NOT_SAWABLE - 1;
  guint needed = NOT_SAWABLE;

  if (!cutting->guillotine || inlay_job_stock (job, sheet->stock)->is_bar)
    return check_apart (job, sheet, boxes, error);

  for (guint axis = 0; axis < 2 && needed > allowed; axis++)
    if (inlay_cutting_may_start (cutting, axis))
      {
        guint n_stages = count_stages (boxes, axis, cutting->kerf);

        needed = MIN (needed, n_stages);
      }

  /* Pieces that cuts can part are a kerf apart. */
  if (needed <= allowed)
    return TRUE;
  if (needed == NOT_SAWABLE)
    return check_apart (job, sheet, boxes, error)
           && inlay_fail (error, INLAY_ERROR_PLAN,
                          _ ("The sheet cannot be sawn with edge-to-edge cuts"));
  return inlay_fail (error, INLAY_ERROR_PLAN,
                     ngettext ("The sheet needs %u stage of cuts, but the limit is %u",
                               "The sheet needs %u stages of cuts, but the limit is %u", needed),
                     needed, allowed);
}

static gboolean
check_offcuts (const InlayJob *job, const InlaySheet *sheet, GError **error)
{
  g_autoptr (GArray) boxes = inlay_sheet_boxes (job, sheet);
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayRect whole = { 0, 0, stock->length > 0 ? stock->length : INLAY_ENDLESS, stock->width };
  guint ids[2];

  for (guint i = 0; i < sheet->offcuts->len; i++)
    {
      InlayRect offcut = inlay_sheet_offcut (job, sheet, i);
      InlayAabb box = inlay_aabb_from_rect (offcut, boxes->len);

      if (offcut.length <= 0 || (offcut.width <= 0 && !stock->is_bar)
          || !inlay_rect_contains (&whole, &offcut))
        return inlay_fail (error, INLAY_ERROR_PLAN, _ ("Offcut %u is not on the sheet"), i + 1);
      g_array_append_val (boxes, box);
    }
  widen_on_bar (job, sheet, boxes);
  if (inlay_aabbs_find_clash ((InlayAabb *) boxes->data, boxes->len, 0, ids))
    return inlay_fail (error, INLAY_ERROR_PLAN, _ ("Offcut %u overlaps a piece or another offcut"),
                       ids[1] - sheet->placements->len + 1);
  return TRUE;
}

static gboolean
check_cuts (const InlayJob *job, const InlaySheet *sheet, GError **error)
{
  g_autoptr (InlayReplay) replay = inlay_replay_new (job, sheet);

  if (replay->sawn->len < sheet->cuts->len)
    return inlay_fail (error, INLAY_ERROR_PLAN,
                       _ ("Cut %u does not cross one panel from edge to edge"),
                       replay->sawn->len + 1);

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);

      if (inlay_replay_find (replay, inlay_placement_rect (job, placement)) == NULL)
        return fail_at_piece (job, placement->piece, _ ("%s is not freed by the cuts"), error);
    }
  for (guint i = 0; sheet->offcuts != NULL && i < sheet->offcuts->len; i++)
    if (inlay_replay_find (replay, inlay_sheet_offcut (job, sheet, i)) == NULL)
      return inlay_fail (error, INLAY_ERROR_PLAN, _ ("Offcut %u is not freed by the cuts"), i + 1);
  return TRUE;
}

gboolean
inlay_sheet_check (const InlayJob *job, InlayGrainGroups *groups, const InlaySheet *sheet,
                   GError **error)
{
  guint broken;

  if (sheet->stock >= job->stock->len)
    return inlay_fail (error, INLAY_ERROR_PLAN, _ ("The job has no stock row %u"),
                       sheet->stock + 1);

  for (guint i = 0; i < sheet->placements->len; i++)
    if (!inlay_placement_check (job, inlay_job_stock (job, sheet->stock),
                                inlay_sheet_placement (sheet, i), error))
      return FALSE;
  if (!inlay_sheet_check_layout (job, sheet, error))
    return FALSE;
  if (inlay_grain_groups_find_broken (groups, sheet, &broken))
    return fail_at_piece (job, inlay_sheet_placement (sheet, broken)->piece,
                          _ ("%s is out of line with its group"), error);
  if (sheet->offcuts != NULL && sheet->offcuts->len > 0 && !check_offcuts (job, sheet, error))
    return FALSE;
  return sheet->cuts == NULL || check_cuts (job, sheet, error);
}
