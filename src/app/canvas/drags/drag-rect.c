#include "app/canvas/drags/drag-rect.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/canvas/draw/overlay.h"
#include "app/canvas/scene/describe.h"
#include "app/canvas/scene/snap.h"
#include "app/canvas/state/edits.h"
#include "base/length-format.h"
#include "base/maxima.h"
#include "render/plan/draw-sheet.h"
#include "text/names.h"
#include "text/quantities.h"

typedef struct
{
  InlayDrag drag;
  InlayTargetKind kind;
  InlayRectangleDrawn drawn; /* This is NULL unless the rectangle is new. */
  gboolean is_endless;       /* The rectangle stands for a roll, so only its width counts. */
  gboolean on_bar;           /* The rectangle lies on a bar or is one, so only its length counts. */
  guint sheet_index;         /* A defect lies on this sheet. */
  InlayHandle handle;
  InlayBox start, box; /* Both boxes are in scene coordinates. */
} RectDrag;

/* Resizes the rectangle along one axis. A new rectangle can grow either offset from its start. */
static void
resize_side (double *start, double *size, int side, double offset, InlayLength step,
             gboolean is_new)
{
  double wanted;

  if (is_new)
    side = offset < 0 ? -1 : 1;
  if (side == 0)
    return;
  wanted = fmax (inlay_snap_round (*size + side * offset, step), step);
  *start -= side < 0 ? wanted - *size : 0;
  *size = wanted;
}

static InlayBox
slide_defect (const InlaySceneSheet *scene_sheet, InlayBox box, InlaySurfacePoint offset,
              InlayLength step)
{
  InlayRect rect = inlay_scene_sheet_rect (scene_sheet, box), low = scene_sheet->extent;

  rect.x = inlay_snap_round (rect.x + offset.x, step);
  rect.y = inlay_snap_round (rect.y - offset.y, step);
  rect.x = MAX (MIN (rect.x, low.x + llround (scene_sheet->box.width) - rect.length), low.x);
  rect.y = MAX (MIN (rect.y, low.y + llround (scene_sheet->box.height) - rect.width), low.y);
  return inlay_scene_sheet_box (scene_sheet, rect);
}

static char *
describe (const RectDrag *self, const InlayScene *scene)
{
  InlayUnit unit = scene->job->unit;
  InlayLength length = llround (self->box.width), width = llround (self->box.height);
  g_autofree char *size = self->on_bar ? inlay_length_format_with_unit (length, unit)
                                       : inlay_describe_size (length, width, unit);
  g_autofree char *place = NULL;

  if (self->is_endless)
    return inlay_length_format_with_unit (width, unit);
  if (self->kind == INLAY_TARGET_DEFECT)
    {
      InlayRect rect =
          inlay_scene_sheet_rect (inlay_scene_sheet (scene, self->sheet_index), self->box);

      place = inlay_describe_place_on (scene, self->sheet_index, rect);
    }
  return INLAY_JOIN_PARTS (size, place);
}

static void
rect_drag_move (InlayDrag *drag, InlayCanvasState *state)
{
  RectDrag *self = (RectDrag *) drag;
  InlaySurfacePoint point = inlay_camera_to_scene (&state->camera, state->pointer);
  InlaySurfacePoint offset = { point.x - state->press.x, point.y - state->press.y };
  InlayLength step = inlay_canvas_state_step (state);
  InlayBox box = self->start;

  resize_side (&box.x, &box.width, self->handle.x, offset.x, step, self->drawn != NULL);
  if (!self->on_bar)
    resize_side (&box.y, &box.height, self->handle.y, offset.y, step, self->drawn != NULL);
  if (self->kind == INLAY_TARGET_DEFECT)
    {
      const InlaySceneSheet *scene_sheet = inlay_scene_sheet (state->scene, self->sheet_index);

      if (self->drawn == NULL && self->handle.x == 0 && self->handle.y == 0)
        box = slide_defect (scene_sheet, box, offset, step);
      else
        box = inlay_box_intersect (box, scene_sheet->box);
    }
  self->box = box;
  inlay_drag_set_status (drag, describe (self, state->scene));
}

static void
rect_drag_finish (InlayDrag *drag, InlayCanvasState *state)
{
  const RectDrag *self = (RectDrag *) drag;
  InlayRect shape = { 0, 0, llround (self->box.width), llround (self->box.height) };
  g_autoptr (GError) error = NULL;

  if (MIN (shape.length, shape.width) < INLAY_MIN_SIZE)
    return;
  if (self->drawn != NULL)
    {
      self->drawn (state, self->sheet_index, self->box);
      return;
    }

  if (self->kind == INLAY_TARGET_DEFECT)
    shape = inlay_scene_sheet_rect (inlay_scene_sheet (state->scene, self->sheet_index), self->box);
  else if (self->kind == INLAY_TARGET_PIECE
           && inlay_scene_item (state->scene, state->focus.index)->rotated)
    shape = (InlayRect){ 0, 0, shape.width, shape.length };
  if (!inlay_canvas_state_set_shape (state, shape, &error))
    inlay_document_tell (state->document, error->message);
}

static void
rect_drag_paint (const InlayDrag *drag, const InlayCanvasState *state, InlayPainter *painter)
{
  const RectDrag *self = (const RectDrag *) drag;
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox box = inlay_camera_box (&state->camera, self->box);
  guint row = self->kind == INLAY_TARGET_PIECE && self->drawn == NULL
                  ? inlay_scene_item (state->scene, state->focus.index)->row
                  : state->scene->job->pieces->len;
  InlayColour fill =
      self->kind == INLAY_TARGET_PIECE ? inlay_style_piece_colour (style, row) : style->stock;

  if (self->kind == INLAY_TARGET_DEFECT)
    inlay_draw_defect (painter, box);
  else
    inlay_paint_box (painter, box, inlay_colour_fade (fill, self->drawn != NULL ? 0.85 : 0.55));
  inlay_paint_frame (painter, box, (InlayPen){ style->accent, 2 });
  inlay_draw_drag_tag (drag, painter, box);
}

static RectDrag *
begin (InlayCanvasState *state, InlayTargetKind kind, guint sheet_index, InlayBox start)
{
  static const InlayDragFuncs funcs = {
    .move = rect_drag_move,
    .finish = rect_drag_finish,
    .paint = rect_drag_paint,
    .takes_numbers = TRUE,
  };
  RectDrag *self = g_new0 (RectDrag, 1);

  self->drag = (InlayDrag){ &funcs, _ ("Type a number to make it exact") };
  self->kind = kind;
  self->sheet_index = sheet_index;
  self->start = self->box = start;
  state->drag = &self->drag;
  return self;
}

void
inlay_canvas_state_begin_rectangle (InlayCanvasState *state, InlayTargetKind kind,
                                    InlayRectangleDrawn drawn)
{
  InlayBox start = { round (state->press.x), round (state->press.y), 0, 0 };
  guint sheet_index = inlay_scene_sheet_under (state->scene, state->press, start);
  gboolean on_bar;
  RectDrag *self;

  if (kind == INLAY_TARGET_DEFECT)
    {
      if (sheet_index == INLAY_NONE)
        return;
      start = slide_defect (inlay_scene_sheet (state->scene, sheet_index), start,
                            (InlaySurfacePoint){ 0, 0 }, inlay_canvas_state_step (state));
    }
  on_bar = kind == INLAY_TARGET_STOCK
               ? inlay_job_has_only_bars (state->scene->job)
               : sheet_index != INLAY_NONE && inlay_scene_sheet (state->scene, sheet_index)->is_bar;
  if (on_bar && kind != INLAY_TARGET_STOCK)
    start.y = inlay_scene_sheet (state->scene, sheet_index)->box.y;
  if (on_bar)
    start.height = state->scene->bar_height;
  self = begin (state, kind, sheet_index, start);
  self->on_bar = on_bar;
  self->drawn = drawn;
  self->is_endless =
      kind == INLAY_TARGET_STOCK && state->scene->job->goal == INLAY_GOAL_SHORTEST_LENGTH;
}

void
inlay_canvas_state_begin_resize (InlayCanvasState *state)
{
  RectDrag *self = begin (state, state->focus.kind, inlay_target_sheet (state->scene, state->focus),
                          inlay_target_box (state->scene, state->focus));

  self->handle = state->pressed_handle;
  self->on_bar = inlay_target_is_on_bar (state->scene, state->focus);
  self->is_endless = inlay_target_is_endless (state->scene, state->focus);
}
