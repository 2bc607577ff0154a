#include "app/canvas/drags/dragged-pieces.h"

#include "model/check/validate.h"
#include "model/edit/tidy.h"

static gboolean
same_group (const InlayPiece *a, const InlayPiece *b)
{
  return *a->group != '\0' && g_str_equal (a->group, b->group)
         && g_str_equal (a->material, b->material) && a->thickness == b->thickness;
}

/* Whether `next` continues the run that has reached `item`. */
static gboolean
follows (const InlayScene *scene, const InlayItem *item, const InlayItem *next)
{
  const InlayPiece *piece = inlay_job_piece (scene->job, item->row);
  InlayLength pitch = piece->length + scene->job->cutting.kerf;
  InlayRect a, b;

  if (next->slot != item->slot || next->row <= item->row || next->rotated != item->rotated
      || !same_group (piece, inlay_job_piece (scene->job, next->row)))
    return FALSE;
  if (item->slot == INLAY_NONE)
    return TRUE;
  a = inlay_slot_rect (inlay_scene_slot (scene, item->slot), item->box);
  b = inlay_slot_rect (inlay_scene_slot (scene, item->slot), next->box);
  return b.x == a.x + (item->rotated ? 0 : pitch) && b.y == a.y + (item->rotated ? pitch : 0);
}

static guint
neighbour_in_run (const InlayScene *scene, guint index, gboolean after)
{
  const InlayItem *item = inlay_scene_item (scene, index);

  for (guint i = 0; i < scene->items->len; i++)
    {
      const InlayItem *other = inlay_scene_item (scene, i);

      if (after ? follows (scene, item, other) : follows (scene, other, item))
        return i;
    }
  return INLAY_NONE;
}

static InlayCargo *
cargo_new_empty (guint slot)
{
  InlayCargo *cargo = g_new0 (InlayCargo, 1);

  cargo->placements = g_array_new (FALSE, FALSE, sizeof (InlayPlacement));
  cargo->items = g_array_new (FALSE, FALSE, sizeof (guint));
  cargo->slot = slot;
  return cargo;
}

/* Returns where along the run it starts. */
static InlayLength
append_row (InlayCargo *cargo, const InlayJob *job, guint row)
{
  InlayPlacement placement = { .piece = row,
                               .x = cargo->length > 0 ? cargo->length + job->cutting.kerf : 0 };

  g_array_append_val (cargo->placements, placement);
  cargo->length = placement.x + inlay_job_piece (job, row)->length;
  cargo->width = MAX (cargo->width, inlay_job_piece (job, row)->width);
  return placement.x;
}

InlayCargo *
inlay_cargo_new_for_row (const InlayJob *job, guint row)
{
  InlayCargo *cargo = cargo_new_empty (INLAY_NONE);

  append_row (cargo, job, row);
  return cargo;
}

InlayCargo *
inlay_cargo_new (const InlayScene *scene, guint item)
{
  const InlayItem *grabbed = inlay_scene_item (scene, item);
  InlayCargo *cargo = cargo_new_empty (grabbed->slot);
  guint first = item;

  for (guint i = item; i != INLAY_NONE; i = neighbour_in_run (scene, i, FALSE))
    first = i;
  for (guint i = first; i != INLAY_NONE; i = neighbour_in_run (scene, i, TRUE))
    {
      InlayLength along = append_row (cargo, scene->job, inlay_scene_item (scene, i)->row);

      if (i == item)
        cargo->home =
            (InlayBox){ grabbed->box.x - (grabbed->rotated ? 0 : along),
                        grabbed->box.y + grabbed->box.height + (grabbed->rotated ? along : 0) };
      g_array_append_val (cargo->items, i);
    }

  if (grabbed->rotated)
    inlay_cargo_turn (cargo);
  cargo->home =
      (InlayBox){ cargo->home.x, cargo->home.y - cargo->width, cargo->length, cargo->width };
  return cargo;
}

void
inlay_cargo_free (InlayCargo *cargo)
{
  g_array_unref (cargo->placements);
  g_array_unref (cargo->items);
  g_free (cargo);
}

static void
swap_lengths (InlayLength *a, InlayLength *b)
{
  InlayLength first = *a;

  *a = *b;
  *b = first;
}

void
inlay_cargo_turn (InlayCargo *cargo)
{
  swap_lengths (&cargo->length, &cargo->width);
  for (guint i = 0; i < cargo->placements->len; i++)
    {
      InlayPlacement *placement = &g_array_index (cargo->placements, InlayPlacement, i);

      placement->rotated = !placement->rotated;
      swap_lengths (&placement->x, &placement->y);
    }
}

static void
take_off (const InlayCargo *cargo, const InlayScene *scene, InlaySheet *sheet)
{
  guint first = inlay_scene_slot (scene, cargo->slot)->first_item;

  for (guint i = sheet->placements->len; i-- > 0;)
    for (guint j = 0; j < cargo->items->len; j++)
      if (g_array_index (cargo->items, guint, j) == first + i)
        g_array_remove_index (sheet->placements, i);
}

/* Appends the slot's sheet as it is once the cargo is lifted. */
static InlaySheet *
add_cleared (InlayPlan *plan, const InlayCargo *cargo, const InlayScene *scene, guint slot)
{
  const InlaySheet *old = inlay_scene_sheet (scene, slot);
  InlaySheet *sheet = old != NULL
                          ? inlay_plan_add_sheet_copy (plan, old)
                          : inlay_plan_add_sheet (plan, inlay_scene_slot (scene, slot)->stock, 1);

  inlay_sheet_forget_cuts (sheet);
  if (slot == cargo->slot)
    take_off (cargo, scene, sheet);
  return sheet;
}

InlayPlan *
inlay_cargo_clear_sheet (const InlayCargo *cargo, const InlayScene *scene, guint slot)
{
  InlayPlan *plan = inlay_plan_new ();

  add_cleared (plan, cargo, scene, slot);
  return plan;
}

static void
set_down (const InlayCargo *cargo, InlaySheet *sheet, InlayLength x, InlayLength y)
{
  for (guint i = 0; i < cargo->placements->len; i++)
    {
      const InlayPlacement *part = &g_array_index (cargo->placements, InlayPlacement, i);

      inlay_sheet_place (sheet, part->piece, x + part->x, y + part->y, part->rotated);
    }
}

InlayPlan *
inlay_cargo_put (const InlayCargo *cargo, const InlayScene *scene, guint slot, InlayLength x,
                 InlayLength y, GError **error)
{
  g_autoptr (InlayPlan) plan = inlay_plan_new ();

  plan->extra = g_strdup (scene->plan->extra);
  for (guint i = 0; i < scene->slots->len; i++)
    {
      const InlaySheet *old = inlay_scene_sheet (scene, i);
      guint kept = old != NULL ? old->count : 0;

      if (i == slot || i == cargo->slot)
        {
          InlaySheet *sheet = add_cleared (plan, cargo, scene, i);

          if (slot != cargo->slot)
            sheet->count = 1;
          kept -= MIN (kept, sheet->count);
          if (i == slot)
            set_down (cargo, sheet, x, y);
          if (!inlay_sheet_validate (scene->job, sheet, error))
            return NULL;
        }
      if (kept > 0)
        inlay_plan_add_sheet_copy (plan, old)->count = kept;
    }
  inlay_plan_tidy (scene->job, plan);

  /* Only a move from the tray or onto fresh stock can overdraw the stock or the mass. */
  if (slot != INLAY_NONE && (cargo->slot == INLAY_NONE || inlay_scene_sheet (scene, slot) == NULL)
      && !inlay_plan_validate (scene->job, plan, error))
    return NULL;
  return g_steal_pointer (&plan);
}
