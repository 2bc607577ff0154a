#include "app/canvas/drags/drag-piece.h"

#include <glib/gi18n.h>

#include "app/canvas/state/framing.h"
#include "app/canvas/scene/animation.h"
#include "app/canvas/scene/describe.h"
#include "app/canvas/scene/snap.h"
#include "app/canvas/state/drag.h"
#include "app/canvas/drags/dragged-pieces.h"
#include "render/plan/draw-piece.h"

#define SNAP_PIXELS 9
#define SHADOW_PIXELS 3

typedef struct
{
  InlayGrip grip;
  InlayCargo *cargo;
  guint row;
  gboolean turned;
  InlaySurfacePoint hold; /* where the pointer holds it, as shares of its size */

  InlayBox box;    /* where it is now in the scene */
  guint slot;      /* that it is over, or INLAY_NONE */
  InlayRect rect;  /* on that slot */
  InlayPlan *plan; /* if it were put down; NULL if it may not be */
} Carry;

static void
judge (Carry *carry, const InlayCanvasState *desk)
{
  const InlayScene *scene = desk->scene;
  GError *error = NULL;

  g_clear_pointer (&carry->plan, inlay_plan_unref);
  carry->plan =
      inlay_cargo_put (carry->cargo, scene, carry->slot, carry->rect.x, carry->rect.y, &error);
  inlay_grip_set_refusal (&carry->grip, error);

  if (carry->slot == INLAY_NONE)
    inlay_grip_set_status (&carry->grip,
                           carry->cargo->slot != INLAY_NONE ? g_strdup (_ ("To the tray")) : NULL);
  else
    inlay_grip_set_status (&carry->grip,
                           inlay_describe_place (carry->rect.x, carry->rect.y, scene->job->unit));
}

static void
hover_over (Carry *carry, const InlayCanvasState *desk, guint slot, InlayRect rect)
{
  gboolean stays = slot == carry->slot && memcmp (&rect, &carry->rect, sizeof rect) == 0;

  carry->slot = slot;
  carry->rect = rect;
  if (slot != INLAY_NONE)
    carry->box = inlay_slot_box (inlay_scene_slot (desk->scene, slot), rect);
  if (!stays)
    judge (carry, desk);
}

static void
snap_onto (Carry *carry, const InlayCanvasState *desk, guint slot, InlayRect rect, double reach)
{
  g_autoptr (InlayPlan) cleared = inlay_cargo_clear_sheet (carry->cargo, desk->scene, slot);

  hover_over (carry, desk, slot,
              inlay_snap_rect (desk->scene->job, inlay_plan_sheet (cleared, 0), rect,
                               (InlayLength) reach, inlay_canvas_state_step (desk)));
}

static void
carry_move (InlayGrip *grip, InlayCanvasState *desk)
{
  Carry *carry = (Carry *) grip;
  InlaySurfacePoint spot = inlay_camera_spot_in_scene (&desk->camera, desk->pointer);
  InlayBox box = { spot.x - carry->hold.x * carry->cargo->length,
                   spot.y - carry->hold.y * carry->cargo->width, carry->cargo->length,
                   carry->cargo->width };
  guint slot = inlay_scene_slot_under (desk->scene, spot, box);

  if (!desk->pressed)
    return;
  carry->box = box;
  if (slot == INLAY_NONE)
    hover_over (carry, desk, INLAY_NONE, (InlayRect){ 0 });
  else
    snap_onto (carry, desk, slot, inlay_slot_rect (inlay_scene_slot (desk->scene, slot), box),
               inlay_canvas_state_span (desk, SNAP_PIXELS));
}

/* To a place on the slot where it may lie, as near as can be to `rect`, or else to `rect`. */
static void
settle_near (Carry *carry, const InlayCanvasState *desk, guint slot, InlayRect rect)
{
  g_autoptr (InlayPlan) cleared = inlay_cargo_clear_sheet (carry->cargo, desk->scene, slot);
  g_autoptr (GArray) places =
      inlay_snap_free_places (desk->scene->job, inlay_plan_sheet (cleared, 0), rect);

  for (guint i = 0; i < places->len; i++)
    {
      hover_over (carry, desk, slot, g_array_index (places, InlayRect, i));
      if (carry->plan != NULL)
        return;
    }
  snap_onto (carry, desk, slot, rect, inlay_canvas_state_span (desk, SNAP_PIXELS));
}

static void
go_to_slot (Carry *carry, const InlayCanvasState *desk, guint slot)
{
  settle_near (carry, desk, slot, (InlayRect){ 0, 0, carry->cargo->length, carry->cargo->width });
}

static void
turn (Carry *carry, InlayCanvasState *desk)
{
  InlayCargo *cargo = carry->cargo;

  inlay_cargo_turn (cargo);
  carry->turned = !carry->turned;
  carry->hold = (InlaySurfacePoint){ carry->hold.y, 1 - carry->hold.x };
  carry->box.width = cargo->length;
  carry->box.height = cargo->width;
  if (desk->pressed)
    carry_move (&carry->grip, desk);
  else if (carry->slot != INLAY_NONE)
    settle_near (carry, desk, carry->slot,
                 (InlayRect){ carry->rect.x, carry->rect.y, cargo->length, cargo->width });
  judge (carry, desk);
}

static void
slide (Carry *carry, const InlayCanvasState *desk, InlayHandle way, gboolean finely)
{
  g_autoptr (InlayPlan) cleared = inlay_cargo_clear_sheet (carry->cargo, desk->scene, carry->slot);
  const InlaySheet *sheet = inlay_plan_sheet (cleared, 0);
  InlayRect rect = carry->rect;
  InlayRect next = inlay_snap_next (desk->scene->job, sheet, rect,
                                    way.x != 0 ? INLAY_AXIS_X : INLAY_AXIS_Y, way.x - way.y);
  InlayLength step = inlay_canvas_state_step (desk);

  if (finely)
    {
      next.x = rect.x + CLAMP (next.x - rect.x, -step, step);
      next.y = rect.y + CLAMP (next.y - rect.y, -step, step);
    }
  hover_over (carry, desk, carry->slot, next);
}

static guint
slot_beside (const Carry *carry, const InlayScene *scene, gboolean next)
{
  guint n = scene->slots->len;

  if (carry->slot == INLAY_NONE)
    return next ? 0 : n - 1;
  return (carry->slot + (next ? 1 : n - 1)) % n;
}

static gboolean
carry_run (InlayGrip *grip, InlayCanvasState *desk, InlayCanvasCommand command)
{
  Carry *carry = (Carry *) grip;

  if (desk->pressed && command != INLAY_COMMAND_TURN && command != INLAY_COMMAND_LIFT)
    return FALSE;
  switch (command)
    {
    case INLAY_COMMAND_LEFT ... INLAY_COMMAND_NUDGE_DOWN:
      if (carry->slot != INLAY_NONE)
        slide (carry, desk, inlay_command_direction (command), command > INLAY_COMMAND_DOWN);
      break;
    case INLAY_COMMAND_PREVIOUS_SHEET:
    case INLAY_COMMAND_NEXT_SHEET:
      go_to_slot (carry, desk,
                  slot_beside (carry, desk->scene, command == INLAY_COMMAND_NEXT_SHEET));
      break;
    case INLAY_COMMAND_TURN:
      turn (carry, desk);
      break;
    case INLAY_COMMAND_TO_TRAY:
    case INLAY_COMMAND_DELETE:
      hover_over (carry, desk, INLAY_NONE, (InlayRect){ 0 });
      inlay_canvas_state_finish_grip (desk);
      return TRUE;
    case INLAY_COMMAND_LIFT:
      if (desk->pressed)
        turn (carry, desk);
      else if (grip->refusal == NULL)
        inlay_canvas_state_finish_grip (desk);
      return TRUE;
    default:
      return FALSE;
    }
  if (!desk->pressed)
    inlay_canvas_state_reveal (desk, carry->box, carry->slot);
  return TRUE;
}

static InlayRect
part_rect (const Carry *carry, const InlayJob *job, guint index)
{
  return inlay_placement_rect (job,
                               &g_array_index (carry->cargo->placements, InlayPlacement, index));
}

static InlayBox
part_box (const Carry *carry, const InlayJob *job, guint index)
{
  return inlay_slot_box (&(InlaySceneSheet){ .box = carry->box }, part_rect (carry, job, index));
}

static void
carry_retreat (InlayGrip *grip, InlayCanvasState *desk)
{
  const Carry *carry = (Carry *) grip;

  inlay_canvas_state_restart_glide (desk);
  for (guint i = 0; i < carry->cargo->items->len; i++)
    {
      InlayItem *item =
          inlay_scene_item (desk->scene, g_array_index (carry->cargo->items, guint, i));

      if (item->count == 1)
        item->from = part_box (carry, desk->scene->job, i);
    }
}

static void
carry_finish (InlayGrip *grip, InlayCanvasState *desk)
{
  const Carry *carry = (Carry *) grip;
  const InlayCargo *cargo = carry->cargo;
  gboolean in_place = carry->box.x == cargo->home.x && carry->box.y == cargo->home.y;
  InlayEdit edit = { .description = carry->turned ? _ ("Turn Piece") : _ ("Move Piece"),
                     .plan = carry->plan };
  InlayRect rect = carry->rect;

  if (carry->slot == cargo->slot && (carry->slot == INLAY_NONE || (in_place && !carry->turned)))
    {
      carry_retreat (grip, desk);
      return;
    }

  for (guint i = 0; i < cargo->items->len; i++)
    {
      guint item = g_array_index (cargo->items, guint, i);

      if (item == desk->focus.index)
        {
          rect.x += part_rect (carry, desk->scene->job, i).x;
          rect.y += part_rect (carry, desk->scene->job, i).y;
        }
      inlay_glide_leave_piece (desk->scene,
                               inlay_scene_item (desk->scene, item)->count == 1 ? item : INLAY_NONE,
                               part_box (carry, desk->scene->job, i));
    }
  inlay_canvas_state_commit (desk, &edit);
  inlay_canvas_state_focus (desk,
                            inlay_target_find_piece (desk->scene, carry->row, carry->slot,
                                                     carry->slot != INLAY_NONE ? &rect : NULL));
}

static void
carry_paint (const InlayGrip *grip, const InlayCanvasState *desk, InlayPainter *painter)
{
  const Carry *carry = (const Carry *) grip;
  const InlayStyle *style = inlay_painter_style (painter);
  const InlayJob *job = desk->scene->job;
  const GArray *parts = carry->cargo->placements;

  for (guint i = 0; i < parts->len; i++)
    {
      const InlayItem *item =
          inlay_scene_item (desk->scene, g_array_index (carry->cargo->items, guint, i));

      if (item->count == 1)
        inlay_paint_framed_box (painter, inlay_camera_box (&desk->camera, item->box), style->stock,
                                (InlayPen){ style->stock_edge, 1, 3 });
    }
  for (guint i = 0; i < parts->len; i++)
    {
      const InlayPlacement *part = &g_array_index (parts, InlayPlacement, i);
      InlayBox box = inlay_camera_box (&desk->camera, part_box (carry, job, i));

      inlay_paint_box (
          painter,
          (InlayBox){ box.x + SHADOW_PIXELS, box.y + SHADOW_PIXELS, box.width, box.height },
          (InlayColour){ 0, 0, 0, 0.22 });
      inlay_draw_piece (painter, job, part->piece, box, part->rotated,
                        grip->refusal != NULL ? INLAY_PIECE_REFUSED : INLAY_PIECE_SELECTED);
    }
  inlay_grip_draw_tag (grip, painter, inlay_camera_box (&desk->camera, carry->box));
}

static void
carry_clear (InlayGrip *grip)
{
  Carry *carry = (Carry *) grip;

  inlay_cargo_free (carry->cargo);
  g_clear_pointer (&carry->plan, inlay_plan_unref);
}

static Carry *
pick_up (InlayCanvasState *desk, const char *hint)
{
  static const InlayGripFuncs funcs = {
    .move = carry_move,
    .run = carry_run,
    .finish = carry_finish,
    .retreat = carry_retreat,
    .paint = carry_paint,
    .clear = carry_clear,
  };
  Carry *carry = g_new0 (Carry, 1);

  carry->grip = (InlayGrip){ &funcs, hint };
  carry->cargo = inlay_cargo_new (desk->scene, desk->focus.index);
  carry->row = inlay_scene_item (desk->scene, desk->focus.index)->row;
  carry->box = carry->cargo->home;
  carry->slot = carry->cargo->slot;
  if (carry->slot != INLAY_NONE)
    carry->rect = inlay_slot_rect (inlay_scene_slot (desk->scene, carry->slot), carry->box);
  judge (carry, desk);
  desk->grip = &carry->grip;
  return carry;
}

void
inlay_canvas_state_carry_by_pointer (InlayCanvasState *desk)
{
  Carry *carry = pick_up (desk, _ ("R turns it; off the sheets it goes to the tray"));

  carry->hold = (InlaySurfacePoint){ (desk->press.x - carry->box.x) / carry->box.width,
                                     (desk->press.y - carry->box.y) / carry->box.height };
}

void
inlay_canvas_state_carry_by_keys (InlayCanvasState *desk, InlayCanvasCommand command)
{
  Carry *carry = pick_up (desk, _ ("Arrows, Page Up, Page Down and R move it; Enter drops it"));

  for (guint i = 0; carry->cargo->slot == INLAY_NONE && i < desk->scene->slots->len; i++)
    {
      go_to_slot (carry, desk, i);
      if (carry->plan != NULL)
        break;
    }
  if (command == INLAY_COMMAND_LIFT)
    inlay_canvas_state_reveal (desk, carry->box, carry->slot);
  else
    carry_run (&carry->grip, desk, command);
  if (command == INLAY_COMMAND_TURN && carry->plan != NULL)
    inlay_canvas_state_finish_grip (desk);
}

InlayPlan *
inlay_canvas_state_plan_with_new_piece (const InlayCanvasState *desk, InlayJob *job, guint slot,
                                        InlayRect rect)
{
  g_autoptr (InlayCargo) cargo = inlay_cargo_new_for_row (job, job->pieces->len - 1);
  InlayScene scene = *desk->scene;
  g_autoptr (InlayPlan) cleared = inlay_cargo_clear_sheet (cargo, &scene, slot);

  scene.job = job;
  rect = inlay_snap_rect (job, inlay_plan_sheet (cleared, 0), rect,
                          (InlayLength) inlay_canvas_state_span (desk, SNAP_PIXELS),
                          inlay_canvas_state_step (desk));
  return inlay_cargo_put (cargo, &scene, slot, rect.x, rect.y, NULL);
}
