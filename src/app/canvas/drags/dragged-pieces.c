#include "app/canvas/drags/dragged-pieces.h"

#include "model/check/validate.h"
#include "model/edit/tidy.h"
#include "model/material/grain-groups.h"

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
      InlayLength along = append_row (pieces, scene->job, inlay_scene_item (scene, i)->row);

      if (i == item)
        pieces->start_box =
            (InlayBox){ grabbed->box.x - (grabbed->rotated ? 0 : along),
                        grabbed->box.y + grabbed->box.height + (grabbed->rotated ? along : 0) };
      g_array_append_val (pieces->items, i);
    }

  if (grabbed->rotated)
    inlay_dragged_pieces_turn (pieces);
  pieces->start_box = (InlayBox){ pieces->start_box.x, pieces->start_box.y - pieces->width,
                                  pieces->length, pieces->width };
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

      placement->angle = inlay_placement_is_rotated (placement) ? 0 : 90;
      swap_lengths (&placement->x, &placement->y);
    }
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
      const InlayPlacement *member = &g_array_index (pieces->placements, InlayPlacement, i);

      inlay_sheet_place (sheet, member->piece, x + member->x, y + member->y,
                         inlay_placement_is_rotated (member));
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
