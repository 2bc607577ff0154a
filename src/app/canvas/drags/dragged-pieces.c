#include "app/canvas/drags/dragged-pieces.h"

#include "model/check/validate.h"
#include "model/edit/tidy.h"
#include "model/material/grain-groups.h"
#include "model/outline.h"

/* A piece that may take any angle turns by this many degrees for each press of a key. */
#define FREE_TURN_STEP 15

/* Tells whether `next` lies directly behind `item` in their grain group. */
static gboolean
follows (const InlayScene *scene, InlayGrainGroups *groups, const InlaySceneItem *item,
         const InlaySceneItem *next)
{
  const InlayPiece *piece = inlay_job_piece (scene->job, item->row);
  const GArray *rows = inlay_grain_groups_get_rows (groups, piece);
  InlayLength pitch = inlay_piece_bounds (piece, FALSE).length + scene->job->cutting.kerf;
  InlayRect a, b;

  if (rows == NULL || next->sheet_index != item->sheet_index || next->row <= item->row
      || next->rotated != item->rotated
      || inlay_grain_groups_get_rows (groups, inlay_job_piece (scene->job, next->row)) != rows)
    return FALSE;
  if (item->sheet_index == INLAY_NONE)
    return TRUE;
  a = inlay_scene_sheet_rect (inlay_scene_sheet (scene, item->sheet_index), item->box);
  b = inlay_scene_sheet_rect (inlay_scene_sheet (scene, item->sheet_index), next->box);
  return b.x == a.x + (item->rotated ? 0 : pitch) && b.y == a.y + (item->rotated ? pitch : 0);
}

static guint
neighbour_in_group (const InlayScene *scene, InlayGrainGroups *groups, guint index, gboolean after)
{
  const InlaySceneItem *item = inlay_scene_item (scene, index);

  for (guint i = 0; i < scene->items->len; i++)
    {
      const InlaySceneItem *other = inlay_scene_item (scene, i);

      if (after ? follows (scene, groups, item, other) : follows (scene, groups, other, item))
        return i;
    }
  return INLAY_NONE;
}

static InlayDraggedPieces *
new_empty (guint sheet_index)
{
  InlayDraggedPieces *pieces = g_new0 (InlayDraggedPieces, 1);

  pieces->placements = g_array_new (FALSE, FALSE, sizeof (InlayPlacement));
  pieces->items = g_array_new (FALSE, FALSE, sizeof (guint));
  pieces->sheet_index = sheet_index;
  return pieces;
}

/* Appends a piece to the strip, and returns how far along the strip it starts. */
static InlayLength
append_row (InlayDraggedPieces *pieces, const InlayJob *job, guint row)
{
  InlayRect size = inlay_piece_bounds (inlay_job_piece (job, row), FALSE);
  InlayPlacement placement = { .piece = row,
                               .x = pieces->length > 0 ? pieces->length + job->cutting.kerf : 0 };

  g_array_append_val (pieces->placements, placement);
  pieces->length = placement.x + size.length;
  pieces->width = MAX (pieces->width, size.width);
  return placement.x;
}

InlayDraggedPieces *
inlay_dragged_pieces_new_for_row (const InlayJob *job, guint row)
{
  InlayDraggedPieces *pieces = new_empty (INLAY_NONE);

  append_row (pieces, job, row);
  return pieces;
}

InlayDraggedPieces *
inlay_dragged_pieces_new (const InlayScene *scene, guint item)
{
  const InlaySceneItem *grabbed = inlay_scene_item (scene, item);
  InlayDraggedPieces *pieces = new_empty (grabbed->sheet_index);
  g_autoptr (InlayGrainGroups) groups = inlay_grain_groups_new (scene->job);
  guint first = item;

  for (guint i = item; i != INLAY_NONE; i = neighbour_in_group (scene, groups, i, FALSE))
    first = i;
  for (guint i = first; i != INLAY_NONE; i = neighbour_in_group (scene, groups, i, TRUE))
    {
      const InlaySceneItem *member = inlay_scene_item (scene, i);
      InlayLength along = append_row (pieces, scene->job, member->row);
      InlayPlacement *placement =
          &g_array_index (pieces->placements, InlayPlacement, pieces->placements->len - 1);

      placement->angle = member->pose.angle - (grabbed->rotated ? 90 : 0);
      placement->mirrored = member->pose.mirrored;
      if (i == item)
        pieces->start_box =
            (InlayBox){ grabbed->box.x - (grabbed->rotated ? 0 : along),
                        grabbed->box.y + grabbed->box.height + (grabbed->rotated ? along : 0) };
      g_array_append_val (pieces->items, i);
    }

  if (grabbed->rotated)
    inlay_dragged_pieces_turn (pieces);
  pieces->is_bar = grabbed->is_bar;
  pieces->is_posed = grabbed->is_posed && pieces->items->len == 1;
  if (pieces->is_posed)
    inlay_dragged_pieces_set_angle (
        pieces, scene->job,
        grabbed->sheet_index != INLAY_NONE
            ? grabbed->pose.angle
            : inlay_dragged_pieces_nearest_angle (pieces, scene->job, 0));
  pieces->start_box =
      (InlayBox){ pieces->start_box.x,
                  pieces->start_box.y - (pieces->is_bar ? scene->bar_height : pieces->width),
                  pieces->length, pieces->is_bar ? scene->bar_height : pieces->width };
  return pieces;
}

void
inlay_dragged_pieces_free (InlayDraggedPieces *pieces)
{
  g_array_unref (pieces->placements);
  g_array_unref (pieces->items);
  g_free (pieces);
}

static void
swap_lengths (InlayLength *a, InlayLength *b)
{
  InlayLength first = *a;

  *a = *b;
  *b = first;
}

void
inlay_dragged_pieces_turn (InlayDraggedPieces *pieces)
{
  swap_lengths (&pieces->length, &pieces->width);
  for (guint i = 0; i < pieces->placements->len; i++)
    {
      InlayPlacement *placement = &g_array_index (pieces->placements, InlayPlacement, i);

      placement->angle = inlay_angle_normalise (
          placement->angle + (inlay_placement_is_rotated (placement) ? -90 : 90));
      swap_lengths (&placement->x, &placement->y);
    }
}

static InlayPlacement *
first_placement (const InlayDraggedPieces *pieces)
{
  return &g_array_index (pieces->placements, InlayPlacement, 0);
}

void
inlay_dragged_pieces_set_angle (InlayDraggedPieces *pieces, const InlayJob *job, double angle)
{
  InlayRect rect;

  first_placement (pieces)->angle = inlay_angle_normalise (angle);
  rect = inlay_placement_rect (job, first_placement (pieces));
  pieces->length = rect.length;
  pieces->width = rect.width;
}

/* Returns NULL if the piece may take any angle. A blank can only be sawn at quarter turns. */
static GArray *
list_angles (const InlayDraggedPieces *pieces, const InlayJob *job)
{
  const InlayPiece *piece = inlay_job_piece (job, first_placement (pieces)->piece);
  GArray *angles;

  if (!job->cutting.guillotine)
    return inlay_piece_list_angles (piece);
  angles = g_array_new (FALSE, FALSE, sizeof (double));
  for (int angle = 0; angle < 360; angle += 90)
    if (inlay_piece_may_turn (piece, angle))
      g_array_append_vals (angles, &(double){ angle }, 1);
  return angles;
}

double
inlay_dragged_pieces_nearest_angle (const InlayDraggedPieces *pieces, const InlayJob *job,
                                    double wanted)
{
  g_autoptr (GArray) angles = list_angles (pieces, job);
  double best = wanted, least = INFINITY;

  for (guint i = 0; angles != NULL && i < angles->len; i++)
    {
      double angle = g_array_index (angles, double, i);

      if (fabs (remainder (angle - wanted, 360)) < least)
        {
          least = fabs (remainder (angle - wanted, 360));
          best = angle;
        }
    }
  return inlay_angle_normalise (best);
}

double
inlay_dragged_pieces_next_angle (const InlayDraggedPieces *pieces, const InlayJob *job)
{
  g_autoptr (GArray) angles = list_angles (pieces, job);
  double now = first_placement (pieces)->angle, best = now + 90, least = INFINITY;

  if (angles == NULL)
    return (floor (now / FREE_TURN_STEP) + 1) * FREE_TURN_STEP;
  for (guint i = 0; i < angles->len; i++)
    {
      double turn = inlay_angle_normalise (g_array_index (angles, double, i) - now);

      if (turn > 0 && turn < least)
        {
          least = turn;
          best = g_array_index (angles, double, i);
        }
    }
  return best;
}

void
inlay_dragged_pieces_mirror (InlayDraggedPieces *pieces, const InlayJob *job)
{
  for (guint i = 0; i < pieces->placements->len; i++)
    g_array_index (pieces->placements, InlayPlacement, i).mirrored ^= TRUE;
  if (pieces->is_posed)
    inlay_dragged_pieces_set_angle (pieces, job, first_placement (pieces)->angle);
}

static void
take_off (const InlayDraggedPieces *pieces, const InlayScene *scene, InlaySheet *sheet)
{
  guint first = inlay_scene_sheet (scene, pieces->sheet_index)->first_item;

  for (guint i = sheet->placements->len; i-- > 0;)
    for (guint j = 0; j < pieces->items->len; j++)
      if (g_array_index (pieces->items, guint, j) == first + i)
        g_array_remove_index (sheet->placements, i);
}

/* Appends a copy of the sheet without the dragged pieces. */
static InlaySheet *
add_cleared (InlayPlan *plan, const InlayDraggedPieces *pieces, const InlayScene *scene,
             guint sheet_index)
{
  const InlaySheet *old = inlay_scene_plan_sheet (scene, sheet_index);
  InlaySheet *sheet =
      old != NULL ? inlay_plan_add_sheet_copy (plan, old)
                  : inlay_plan_add_sheet (plan, inlay_scene_sheet (scene, sheet_index)->stock, 1);

  inlay_sheet_forget_cuts (sheet);
  if (sheet_index == pieces->sheet_index)
    take_off (pieces, scene, sheet);
  return sheet;
}

InlayPlan *
inlay_dragged_pieces_clear_sheet (const InlayDraggedPieces *pieces, const InlayScene *scene,
                                  guint sheet_index)
{
  InlayPlan *plan = inlay_plan_new ();

  add_cleared (plan, pieces, scene, sheet_index);
  return plan;
}

static void
set_down (const InlayDraggedPieces *pieces, InlaySheet *sheet, InlayLength x, InlayLength y)
{
  for (guint i = 0; i < pieces->placements->len; i++)
    {
      InlayPlacement member = g_array_index (pieces->placements, InlayPlacement, i);

      member.x += x;
      member.y += y;
      g_array_append_val (sheet->placements, member);
    }
}

InlayPlan *
inlay_dragged_pieces_drop (const InlayDraggedPieces *pieces, const InlayScene *scene,
                           guint sheet_index, InlayLength x, InlayLength y, GError **error)
{
  g_autoptr (InlayPlan) plan = inlay_plan_new ();

  plan->extra = g_strdup (scene->plan->extra);
  for (guint i = 0; i < scene->sheets->len; i++)
    {
      const InlaySheet *old = inlay_scene_plan_sheet (scene, i);
      guint kept = old != NULL ? old->count : 0;

      if (i == sheet_index || i == pieces->sheet_index)
        {
          InlaySheet *sheet = add_cleared (plan, pieces, scene, i);

          if (sheet_index != pieces->sheet_index)
            sheet->count = 1;
          kept -= MIN (kept, sheet->count);
          if (i == sheet_index)
            set_down (pieces, sheet, x, y);
          if (!inlay_sheet_validate (scene->job, sheet, error))
            return NULL;
        }
      if (kept > 0)
        inlay_plan_add_sheet_copy (plan, old)->count = kept;
    }
  inlay_plan_tidy (scene->job, plan);

  /* Only a move from the tray or onto a spare sheet can exceed the stock or the mass limit. */
  if (sheet_index != INLAY_NONE
      && (pieces->sheet_index == INLAY_NONE || inlay_scene_plan_sheet (scene, sheet_index) == NULL)
      && !inlay_plan_validate (scene->job, plan, error))
    return NULL;
  return g_steal_pointer (&plan);
}
