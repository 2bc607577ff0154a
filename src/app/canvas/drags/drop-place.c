#include "app/canvas/drags/drop-place.h"

#include "app/canvas/scene/snap.h"
#include "model/check/shape-rules.h"

/* An outline stays in contact while the pointer is within this many reaches of it. */
#define CONTACT_REACHES 2
/* Each halving validates the sheet once. This many find a contact to a fraction of a pixel. */
#define N_CONTACT_HALVINGS 6

void
inlay_drop_place_clear (InlayDropPlace *place)
{
  g_clear_pointer (&place->plan, inlay_plan_unref);
  g_clear_error (&place->refusal);
}

void
inlay_drop_place_set (InlayDropPlace *place, const InlayDropContext *context, guint sheet_index,
                      InlayRect rect)
{
  inlay_drop_place_clear (place);
  place->sheet_index = sheet_index;
  place->rect = rect;
  place->plan = inlay_dragged_pieces_drop (context->pieces, context->scene, sheet_index, rect.x,
                                           rect.y, &place->refusal);
}

/* Moves a valid place towards `blocked` for as long as it stays valid. */
static void
advance_to_contact (InlayDropPlace *place, const InlayDropContext *context, InlayRect blocked)
{
  InlayRect valid = place->rect;

  for (guint i = 0; i < N_CONTACT_HALVINGS; i++)
    {
      InlayRect middle = { (valid.x + blocked.x) / 2, (valid.y + blocked.y) / 2, valid.length,
                           valid.width };

      inlay_drop_place_set (place, context, place->sheet_index, middle);
      *(place->plan != NULL ? &valid : &blocked) = middle;
    }
  if (place->plan == NULL)
    inlay_drop_place_set (place, context, place->sheet_index, valid);
}

void
inlay_drop_place_snap (InlayDropPlace *place, const InlayDropContext *context, guint sheet_index,
                       InlayRect rect)
{
  const InlayJob *job = context->scene->job;
  g_autoptr (InlayPlan) cleared =
      inlay_dragged_pieces_clear_sheet (context->pieces, context->scene, sheet_index);
  const InlaySheet *sheet = inlay_plan_sheet (cleared, 0);
  InlayRect snapped = inlay_snap_rect (job, sheet, rect, context->reach, context->step);
  InlayRect last = place->rect;
  gboolean on_same_sheet = place->sheet_index == sheet_index;
  gboolean was_valid = on_same_sheet && place->plan != NULL;

  if (on_same_sheet && memcmp (&snapped, &last, sizeof last) == 0)
    return;
  inlay_drop_place_set (place, context, sheet_index, snapped);
  if (place->plan != NULL || !(context->pieces->is_posed || inlay_sheet_is_nested (job, sheet)))
    return;

  /* The boxes around outlines may overlap, so snapping to them can miss a place that is free. */
  snapped = inlay_snap_rect (job, sheet, rect, 0, context->step);
  inlay_drop_place_set (place, context, sheet_index, snapped);
  if (place->plan == NULL && was_valid && last.length == rect.length && last.width == rect.width
      && MAX (ABS (last.x - snapped.x), ABS (last.y - snapped.y))
             <= CONTACT_REACHES * context->reach)
    {
      place->rect = last;
      advance_to_contact (place, context, snapped);
    }
}

void
inlay_drop_place_find_free (InlayDropPlace *place, const InlayDropContext *context,
                            guint sheet_index, InlayRect rect)
{
  g_autoptr (InlayPlan) cleared =
      inlay_dragged_pieces_clear_sheet (context->pieces, context->scene, sheet_index);
  g_autoptr (GArray) places =
      inlay_snap_free_places (context->scene->job, inlay_plan_sheet (cleared, 0), rect);

  g_array_prepend_val (places, rect);
  for (guint i = 0; i < places->len; i++)
    {
      inlay_drop_place_set (place, context, sheet_index, g_array_index (places, InlayRect, i));
      if (place->plan != NULL)
        return;
    }
  inlay_drop_place_snap (place, context, sheet_index, rect);
}
