#include "app/canvas/drags/drag-rect.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/canvas/scene/describe.h"
#include "app/canvas/scene/snap.h"
#include "app/canvas/state/drag.h"
#include "app/canvas/state/edits.h"
#include "base/length-format.h"
#include "base/maxima.h"
#include "render/plan/draw-sheet.h"
#include "text/wording.h"

typedef struct
{
  InlayGrip grip;
  InlayTargetKind kind;
  gboolean is_new;
  guint slot; /* of a defect */
  InlayHandle handle;
  InlayBox start, box; /* in the scene */
} Stretch;

/* Along one axis. A new rectangle grows either way from its start. */
static void
pull_side (double *start, double *size, int side, double way, InlayLength step, gboolean is_new)
{
  double wanted;

  if (is_new)
    side = way < 0 ? -1 : 1;
  if (side == 0)
    return;
  wanted = fmax (inlay_snap_round (*size + side * way, step), step);
  *start -= side < 0 ? wanted - *size : 0;
  *size = wanted;
}

static InlayBox
slide_defect (const InlaySceneSheet *slot, InlayBox box, InlaySurfacePoint way, InlayLength step)
{
  InlayRect rect = inlay_slot_rect (slot, box);

  rect.x = inlay_snap_round (rect.x + way.x, step);
  rect.y = inlay_snap_round (rect.y - way.y, step);
  rect.x = MAX (MIN (rect.x, llround (slot->box.width) - rect.length), 0);
  rect.y = MAX (MIN (rect.y, llround (slot->box.height) - rect.width), 0);
  return inlay_slot_box (slot, rect);
}

static char *
describe (const Stretch *stretch, const InlayScene *scene)
{
  InlayUnit unit = scene->job->unit;
  InlayLength length = llround (stretch->box.width), width = llround (stretch->box.height);
  g_autofree char *size = inlay_describe_size (length, width, unit);
  g_autofree char *place = NULL;

  if (stretch->kind == INLAY_TARGET_STOCK && scene->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    return inlay_length_format_with_unit (width, unit);
  if (stretch->kind == INLAY_TARGET_DEFECT)
    {
      InlayRect rect = inlay_slot_rect (inlay_scene_slot (scene, stretch->slot), stretch->box);

      place = inlay_describe_place (rect.x, rect.y, unit);
    }
  return INLAY_JOIN_PARTS (size, place);
}

static void
stretch_move (InlayGrip *grip, InlayCanvasState *desk)
{
  Stretch *stretch = (Stretch *) grip;
  InlaySurfacePoint spot = inlay_camera_spot_in_scene (&desk->camera, desk->pointer);
  InlaySurfacePoint way = { spot.x - desk->press.x, spot.y - desk->press.y };
  InlayLength step = inlay_canvas_state_step (desk);
  InlayBox box = stretch->start;

  pull_side (&box.x, &box.width, stretch->handle.x, way.x, step, stretch->is_new);
  pull_side (&box.y, &box.height, stretch->handle.y, way.y, step, stretch->is_new);
  if (stretch->kind == INLAY_TARGET_DEFECT)
    {
      const InlaySceneSheet *slot = inlay_scene_slot (desk->scene, stretch->slot);

      if (!stretch->is_new && stretch->handle.x == 0 && stretch->handle.y == 0)
        box = slide_defect (slot, box, way, step);
      else
        box = inlay_box_intersect (box, slot->box);
    }
  stretch->box = box;
  inlay_grip_set_status (grip, describe (stretch, desk->scene));
}

static void
add (const Stretch *stretch, InlayCanvasState *desk)
{
  if (stretch->kind == INLAY_TARGET_STOCK)
    inlay_canvas_state_add_stock (desk, stretch->box);
  else if (stretch->kind == INLAY_TARGET_PIECE)
    inlay_canvas_state_add_piece (desk, stretch->box);
  else
    inlay_canvas_state_add_defect (
        desk, stretch->slot,
        inlay_slot_rect (inlay_scene_slot (desk->scene, stretch->slot), stretch->box));
}

static void
stretch_finish (InlayGrip *grip, InlayCanvasState *desk)
{
  const Stretch *stretch = (Stretch *) grip;
  InlayRect shape = { 0, 0, llround (stretch->box.width), llround (stretch->box.height) };
  g_autoptr (GError) error = NULL;

  if (MIN (shape.length, shape.width) < INLAY_MIN_SIZE)
    return;
  if (stretch->is_new)
    {
      add (stretch, desk);
      return;
    }

  if (stretch->kind == INLAY_TARGET_DEFECT)
    shape = inlay_slot_rect (inlay_scene_slot (desk->scene, stretch->slot), stretch->box);
  else if (stretch->kind == INLAY_TARGET_PIECE
           && inlay_scene_item (desk->scene, desk->focus.index)->rotated)
    shape = (InlayRect){ 0, 0, shape.width, shape.length };
  if (!inlay_canvas_state_set_shape (desk, shape, &error))
    inlay_document_tell (desk->document, error->message);
}

static void
stretch_paint (const InlayGrip *grip, const InlayCanvasState *desk, InlayPainter *painter)
{
  const Stretch *stretch = (const Stretch *) grip;
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox box = inlay_camera_box (&desk->camera, stretch->box);
  guint row = stretch->kind == INLAY_TARGET_PIECE && !stretch->is_new
                  ? inlay_scene_item (desk->scene, desk->focus.index)->row
                  : desk->scene->job->pieces->len;
  InlayColour fill =
      stretch->kind == INLAY_TARGET_PIECE ? inlay_style_piece_colour (style, row) : style->stock;

  if (stretch->kind == INLAY_TARGET_DEFECT)
    inlay_draw_defect (painter, box);
  else
    inlay_paint_box (painter, box, inlay_colour_fade (fill, stretch->is_new ? 0.85 : 0.55));
  inlay_paint_frame (painter, box, (InlayPen){ style->accent, 2 });
  inlay_grip_draw_tag (grip, painter, box);
}

static Stretch *
begin (InlayCanvasState *desk, InlayTargetKind kind, guint slot, InlayBox start)
{
  static const InlayGripFuncs funcs = {
    .move = stretch_move,
    .finish = stretch_finish,
    .paint = stretch_paint,
    .takes_numbers = TRUE,
  };
  Stretch *stretch = g_new0 (Stretch, 1);

  stretch->grip = (InlayGrip){ &funcs, _ ("Type a number to make it exact") };
  stretch->kind = kind;
  stretch->slot = slot;
  stretch->start = stretch->box = start;
  desk->grip = &stretch->grip;
  return stretch;
}

void
inlay_canvas_state_begin_drawing (InlayCanvasState *desk)
{
  InlayBox start = { round (desk->press.x), round (desk->press.y), 0, 0 };
  guint slot = inlay_scene_slot_under (desk->scene, desk->press, start);
  InlayTargetKind kind = desk->tool == INLAY_TOOL_STOCK ? INLAY_TARGET_STOCK : INLAY_TARGET_PIECE;

  if (desk->tool == INLAY_TOOL_DEFECT)
    {
      if (slot == INLAY_NONE)
        return;
      kind = INLAY_TARGET_DEFECT;
      start = slide_defect (inlay_scene_slot (desk->scene, slot), start,
                            (InlaySurfacePoint){ 0, 0 }, inlay_canvas_state_step (desk));
    }
  begin (desk, kind, slot, start)->is_new = TRUE;
}

void
inlay_canvas_state_begin_stretching (InlayCanvasState *desk)
{
  Stretch *stretch = begin (desk, desk->focus.kind, inlay_target_slot (desk->scene, desk->focus),
                            inlay_target_box (desk->scene, desk->focus));

  stretch->handle = desk->pressed_handle;
}
