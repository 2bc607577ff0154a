#include "model/check/sheet-rules.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/isolate.h"
#include "base/length-format.h"
#include "model/check/replay.h"
#include "model/check/saw-limits.h"
#include "model/check/shape-rules.h"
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
covers_defect (const InlayJob *job, const InlayStock *stock, const InlayPlacement *placement,
               gboolean is_nested)
{
  InlayRect rect = inlay_placement_rect (job, placement);

  for (guint i = 0; i < stock->defects->len; i++)
    {
      InlayRect defect = inlay_stock_defect (stock, i);
      gboolean covers = rect.x < defect.x + defect.length && defect.x < rect.x + rect.length;

      if (!stock->is_bar)
        covers = is_nested ? inlay_placement_covers (job, placement, defect)
                           : inlay_rect_overlaps (&rect, &defect);
      if (covers)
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
  gboolean is_nested = stock->shape != NULL || inlay_piece_is_nested (job, piece);

  if (!check_turn (job, stock, placement, error))
    return FALSE;
  if (!inlay_piece_suits (job, piece, stock))
    return fail_at_piece (job, row, _ ("%s is on the wrong material"), error);
  if (rect.length <= 0 || (rect.width <= 0 && !stock->is_bar))
    return fail_at_piece (job, row, _ ("%s has no size"), error);
  if (is_nested ? !inlay_placement_is_on_stock (job, stock, placement)
                : !inlay_rect_contains (&usable, &rect))
    return fail_at_piece (
        job, row,
        stock->is_bar ? _ ("%s leaves the trimmed bar") : _ ("%s leaves the trimmed sheet"), error);
  if (covers_defect (job, stock, placement, is_nested))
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

static InlayClearance
measure_boxes (const InlayJob *job, const InlaySheet *sheet, GArray *boxes, guint ids[2])
{
  widen_on_bar (job, sheet, boxes);
  if (!inlay_aabbs_find_clash ((InlayAabb *) boxes->data, boxes->len, job->cutting.kerf, ids))
    return INLAY_CLEARANCE_KEPT;

  InlayRect a = inlay_placement_rect (job, inlay_sheet_placement (sheet, ids[0]));
  InlayRect b = inlay_placement_rect (job, inlay_sheet_placement (sheet, ids[1]));

  /* This gives pieces on a bar without a width some area to share. */
  a.width = MAX (a.width, 1);
  b.width = MAX (b.width, 1);
  return inlay_rect_overlaps (&a, &b) ? INLAY_CLEARANCE_OVERLAP : INLAY_CLEARANCE_TOO_SMALL;
}

static gboolean
check_apart (const InlayJob *job, const InlaySheet *sheet, GArray *boxes, GError **error)
{
  guint ids[2];
  InlayClearance clearance = inlay_sheet_is_nested (job, sheet)
                                 ? inlay_sheet_measure_shapes (job, sheet, ids)
                                 : measure_boxes (job, sheet, boxes, ids);

  if (clearance == INLAY_CLEARANCE_KEPT)
    return TRUE;

  g_autofree char *name_a = piece_name (job, inlay_sheet_placement (sheet, ids[0])->piece);
  g_autofree char *name_b = piece_name (job, inlay_sheet_placement (sheet, ids[1])->piece);

  return inlay_fail (error, INLAY_ERROR_PLAN,
                     clearance == INLAY_CLEARANCE_OVERLAP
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

static gboolean
check_kerf_and_stages (const InlayJob *job, const InlaySheet *sheet, GError **error)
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
has_limits (const InlayJob *job, const InlaySheet *sheet)
{
  return inlay_cutting_has_limits (&job->cutting) && !inlay_job_stock (job, sheet->stock)->is_bar;
}

static gboolean
check_some_cuts_keep_limits (const InlayJob *job, const InlaySheet *sheet, GError **error)
{
  if (!has_limits (job, sheet))
    return TRUE;
  for (InlayAxis axis = 0; axis < 2; axis++)
    if (inlay_cutting_may_start (&job->cutting, axis))
      {
        g_autoptr (GArray) cuts = inlay_sheet_find_cuts_within_limits (job, sheet, axis);

        if (cuts != NULL)
          return TRUE;
      }
  if (job->cutting.max_cut == 0)
    return inlay_fail (error, INLAY_ERROR_PLAN,
                       _ ("The sheet cannot be sawn without leaving too narrow a strip"));
  if (job->cutting.min_strip == 0)
    return inlay_fail (error, INLAY_ERROR_PLAN,
                       _ ("The sheet cannot be sawn without too long a cut"));
  return inlay_fail (error, INLAY_ERROR_PLAN,
                     _ ("The sheet cannot be sawn without too long a cut or too narrow a strip"));
}

gboolean
inlay_sheet_check_layout (const InlayJob *job, const InlaySheet *sheet, GError **error)
{
  return check_kerf_and_stages (job, sheet, error)
         && check_some_cuts_keep_limits (job, sheet, error);
}

static gboolean
check_cut_keeps_limits (const InlayJob *job, const InlayAabb *panel, InlayCut cut, guint index,
                        GError **error)
{
  g_autofree char *limit = NULL;

  switch (inlay_cut_find_fault (&job->cutting, panel, cut.axis, cut.at))
    {
    case INLAY_LIMITS_KEPT:
      return TRUE;
    case INLAY_CUT_TOO_LONG:
      limit = inlay_length_format_with_unit (job->cutting.max_cut, job->unit);
      return inlay_fail (error, INLAY_ERROR_PLAN, _ ("Cut %u is longer than the limit of %s"),
                         index + 1, limit);
    case INLAY_STRIP_TOO_NARROW:
      limit = inlay_length_format_with_unit (job->cutting.min_strip, job->unit);
      return inlay_fail (error, INLAY_ERROR_PLAN,
                         _ ("Cut %u leaves a strip narrower than the limit of %s"), index + 1,
                         limit);
    }
  g_assert_not_reached ();
}

static gboolean
fail_at_offcut (guint index, GError **error)
{
  return inlay_fail (error, INLAY_ERROR_PLAN, _ ("Offcut %u overlaps a piece or another offcut"),
                     index + 1);
}

static gboolean
check_offcuts (const InlayJob *job, const InlaySheet *sheet, GError **error)
{
  /* The boxes around nested pieces may overlap, so those pieces are tested one by one. */
  gboolean is_nested = inlay_sheet_is_nested (job, sheet);
  g_autoptr (GArray) boxes =
      is_nested ? g_array_new (FALSE, FALSE, sizeof (InlayAabb)) : inlay_sheet_boxes (job, sheet);
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayRect whole = inlay_stock_bounds (stock);
  guint n_pieces = boxes->len;
  guint ids[2];

  if (inlay_stock_form (stock) == INLAY_FORM_ROLL)
    whole.length = INLAY_ENDLESS;
  for (guint i = 0; i < sheet->offcuts->len; i++)
    {
      InlayRect offcut = inlay_sheet_offcut (job, sheet, i);
      InlayAabb box = inlay_aabb_from_rect (offcut, boxes->len);

      if (offcut.length <= 0 || (offcut.width <= 0 && !stock->is_bar)
          || !inlay_rect_contains (&whole, &offcut))
        return inlay_fail (error, INLAY_ERROR_PLAN, _ ("Offcut %u is not on the sheet"), i + 1);
      for (guint k = 0; is_nested && k < sheet->placements->len; k++)
        if (inlay_placement_covers (job, inlay_sheet_placement (sheet, k), offcut))
          return fail_at_offcut (i, error);
      g_array_append_val (boxes, box);
    }
  widen_on_bar (job, sheet, boxes);
  return !inlay_aabbs_find_clash ((InlayAabb *) boxes->data, boxes->len, 0, ids)
         || fail_at_offcut (ids[1] - n_pieces, error);
}

static gboolean
check_cuts (const InlayJob *job, const InlaySheet *sheet, GError **error)
{
  g_autoptr (InlayReplay) replay = inlay_replay_new (job, sheet);

  if (replay->sawn->len < sheet->cuts->len)
    return inlay_fail (error, INLAY_ERROR_PLAN,
                       _ ("Cut %u does not cross one panel from edge to edge"),
                       replay->sawn->len + 1);

  for (guint i = 0; has_limits (job, sheet) && i < replay->sawn->len; i++)
    if (!check_cut_keeps_limits (job, &g_array_index (replay->sawn, InlayPanel, i).box,
                                 inlay_sheet_cut (job, sheet, i), i, error))
      return FALSE;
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
  if (!check_kerf_and_stages (job, sheet, error))
    return FALSE;
  if (inlay_grain_groups_find_broken (groups, sheet, &broken))
    return fail_at_piece (job, inlay_sheet_placement (sheet, broken)->piece,
                          _ ("%s is out of line with its group"), error);
  if (sheet->offcuts != NULL && sheet->offcuts->len > 0 && !check_offcuts (job, sheet, error))
    return FALSE;
  return sheet->cuts != NULL ? check_cuts (job, sheet, error)
                             : check_some_cuts_keep_limits (job, sheet, error);
}
