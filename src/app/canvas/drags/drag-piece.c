#include "app/canvas/drags/drag-piece.h"

#include <glib/gi18n.h>

#include "app/canvas/drags/dragged-pieces.h"
#include "app/canvas/draw/overlay.h"
#include "app/canvas/scene/animation.h"
#include "app/canvas/scene/describe.h"
#include "app/canvas/scene/snap.h"
#include "app/canvas/state/framing.h"
#include "app/canvas/state/sync.h"
#include "render/plan/draw-piece.h"

/* A piece snaps to positions within this many pixels. */
#define SNAP_PIXELS 9
#define SHADOW_PIXELS 3

typedef struct
{
  InlayDrag drag;
  InlayDraggedPieces *pieces;
  guint row;
  gboolean turned;
  InlaySurfacePoint grab_point; /* The pointer holds the box here, in shares of its size. */

  InlayBox box;      /* The pieces are now here in the scene. */
  guint sheet_index; /* They are over this sheet, or INLAY_NONE. */
  InlayRect rect;    /* They are here on that sheet. */
  InlayPlan *plan;   /* A drop would give this plan. It is NULL if the drop is refused. */
} PieceDrag;

static void
validate_drop (PieceDrag *self, const InlayCanvasState *state)
{
  const InlayScene *scene = state->scene;
  GError *error = NULL;

  g_clear_pointer (&self->plan, inlay_plan_unref);
  self->plan = inlay_dragged_pieces_drop (self->pieces, scene, self->sheet_index, self->rect.x,
                                          self->rect.y, &error);
  inlay_drag_set_refusal (&self->drag, error);

  if (self->sheet_index == INLAY_NONE)
    inlay_drag_set_status (
        &self->drag, self->pieces->sheet_index != INLAY_NONE ? g_strdup (_ ("To the tray")) : NULL);
  else
    inlay_drag_set_status (&self->drag,
                           inlay_describe_place (self->rect.x, self->rect.y, scene->job->unit));
}

static void
move_to (PieceDrag *self, const InlayCanvasState *state, guint sheet_index, InlayRect rect)
{
  gboolean stays =
      sheet_index == self->sheet_index && memcmp (&rect, &self->rect, sizeof rect) == 0;

  self->sheet_index = sheet_index;
  self->rect = rect;
  if (sheet_index != INLAY_NONE)
    self->box = inlay_scene_sheet_box (inlay_scene_sheet (state->scene, sheet_index), rect);
  if (!stays)
    validate_drop (self, state);
}

static void
snap_onto (PieceDrag *self, const InlayCanvasState *state, guint sheet_index, InlayRect rect,
           double reach)
{
  g_autoptr (InlayPlan) cleared =
      inlay_dragged_pieces_clear_sheet (self->pieces, state->scene, sheet_index);

  move_to (self, state, sheet_index,
           inlay_snap_rect (state->scene->job, inlay_plan_sheet (cleared, 0), rect,
                            (InlayLength) reach, inlay_canvas_state_step (state)));
}

static void
piece_drag_move (InlayDrag *drag, InlayCanvasState *state)
{
  PieceDrag *self = (PieceDrag *) drag;
  InlaySurfacePoint point = inlay_camera_to_scene (&state->camera, state->pointer);
  InlayBox box = { point.x - self->grab_point.x * self->pieces->length,
                   point.y - self->grab_point.y * self->pieces->width, self->pieces->length,
                   self->pieces->width };
  guint sheet_index = inlay_scene_sheet_under (state->scene, point, box);

  if (!state->pressed)
    return;
  self->box = box;
  if (sheet_index == INLAY_NONE)
    move_to (self, state, INLAY_NONE, (InlayRect){ 0 });
  else
    snap_onto (self, state, sheet_index,
               inlay_scene_sheet_rect (inlay_scene_sheet (state->scene, sheet_index), box),
               inlay_canvas_state_pixels_to_length (state, SNAP_PIXELS));
}

/* Moves the pieces to the valid place on the sheet that is nearest to `rect`, or else to `rect`. */
static void
move_to_free_place (PieceDrag *self, const InlayCanvasState *state, guint sheet_index,
                    InlayRect rect)
{
  g_autoptr (InlayPlan) cleared =
      inlay_dragged_pieces_clear_sheet (self->pieces, state->scene, sheet_index);
  g_autoptr (GArray) places =
      inlay_snap_free_places (state->scene->job, inlay_plan_sheet (cleared, 0), rect);

  for (guint i = 0; i < places->len; i++)
    {
      move_to (self, state, sheet_index, g_array_index (places, InlayRect, i));
      if (self->plan != NULL)
        return;
    }
  snap_onto (self, state, sheet_index, rect,
             inlay_canvas_state_pixels_to_length (state, SNAP_PIXELS));
}

static void
go_to_sheet (PieceDrag *self, const InlayCanvasState *state, guint sheet_index)
{
  move_to_free_place (self, state, sheet_index,
                      (InlayRect){ 0, 0, self->pieces->length, self->pieces->width });
}

static void
turn (PieceDrag *self, InlayCanvasState *state)
{
  InlayDraggedPieces *pieces = self->pieces;

  inlay_dragged_pieces_turn (pieces);
  self->turned = !self->turned;
  self->grab_point = (InlaySurfacePoint){ self->grab_point.y, 1 - self->grab_point.x };
  self->box.width = pieces->length;
  self->box.height = pieces->width;
  if (state->pressed)
    piece_drag_move (&self->drag, state);
  else if (self->sheet_index != INLAY_NONE)
    move_to_free_place (self, state, self->sheet_index,
                        (InlayRect){ self->rect.x, self->rect.y, pieces->length, pieces->width });
  validate_drop (self, state);
}

static void
slide (PieceDrag *self, const InlayCanvasState *state, InlayHandle direction, gboolean finely)
{
  g_autoptr (InlayPlan) cleared =
      inlay_dragged_pieces_clear_sheet (self->pieces, state->scene, self->sheet_index);
  const InlaySheet *sheet = inlay_plan_sheet (cleared, 0);
  InlayRect rect = self->rect;
  InlayRect next =
      inlay_snap_next (state->scene->job, sheet, rect,
                       direction.x != 0 ? INLAY_AXIS_X : INLAY_AXIS_Y, direction.x - direction.y);
  InlayLength step = inlay_canvas_state_step (state);

  if (finely)
    {
      next.x = rect.x + CLAMP (next.x - rect.x, -step, step);
      next.y = rect.y + CLAMP (next.y - rect.y, -step, step);
    }
  move_to (self, state, self->sheet_index, next);
}

static guint
sheet_beside (const PieceDrag *self, const InlayScene *scene, gboolean next)
{
  guint n = scene->sheets->len;

  if (self->sheet_index == INLAY_NONE)
    return next ? 0 : n - 1;
  return (self->sheet_index + (next ? 1 : n - 1)) % n;
}

static gboolean
piece_drag_run_command (InlayDrag *drag, InlayCanvasState *state, InlayCanvasCommand command)
{
  PieceDrag *self = (PieceDrag *) drag;

  if (state->pressed && command != INLAY_COMMAND_TURN && command != INLAY_COMMAND_PICK_OR_DROP)
    return FALSE;
  switch (command)
    {
    case INLAY_COMMAND_LEFT ... INLAY_COMMAND_NUDGE_DOWN:
      if (self->sheet_index != INLAY_NONE)
        slide (self, state, inlay_command_direction (command), command > INLAY_COMMAND_DOWN);
      break;
    case INLAY_COMMAND_PREVIOUS_SHEET:
    case INLAY_COMMAND_NEXT_SHEET:
      go_to_sheet (self, state,
                   sheet_beside (self, state->scene, command == INLAY_COMMAND_NEXT_SHEET));
      break;
    case INLAY_COMMAND_TURN:
      turn (self, state);
      break;
    case INLAY_COMMAND_TO_TRAY:
    case INLAY_COMMAND_DELETE:
      move_to (self, state, INLAY_NONE, (InlayRect){ 0 });
      inlay_canvas_state_finish_drag (state);
      return TRUE;
    case INLAY_COMMAND_PICK_OR_DROP:
      if (state->pressed)
        turn (self, state);
      else if (drag->refusal == NULL)
        inlay_canvas_state_finish_drag (state);
      return TRUE;
    case INLAY_COMMAND_PAN_LEFT ... INLAY_COMMAND_PAN_DOWN:
    case INLAY_COMMAND_CANCEL:
    case INLAY_COMMAND_ADD_CORNER:
    case INLAY_COMMAND_PIN:
    case INLAY_COMMAND_ONE_SHEET ... INLAY_COMMAND_ZOOM_OUT:
      return FALSE;
    }
  if (!state->pressed)
    inlay_canvas_state_reveal (state, self->box, self->sheet_index);
  return TRUE;
}

static InlayRect
member_rect (const PieceDrag *self, const InlayJob *job, guint index)
{
  return inlay_placement_rect (job,
                               &g_array_index (self->pieces->placements, InlayPlacement, index));
}

static InlayBox
member_box (const PieceDrag *self, const InlayJob *job, guint index)
{
  return inlay_scene_sheet_box (&(InlaySceneSheet){ .box = self->box },
                                member_rect (self, job, index));
}

static void
piece_drag_revert (InlayDrag *drag, InlayCanvasState *state)
{
  const PieceDrag *self = (PieceDrag *) drag;

  inlay_canvas_state_restart_animation (state);
  for (guint i = 0; i < self->pieces->items->len; i++)
    {
      InlaySceneItem *item =
          inlay_scene_item (state->scene, g_array_index (self->pieces->items, guint, i));

      if (item->count == 1)
        item->from = member_box (self, state->scene->job, i);
    }
}

static void
piece_drag_finish (InlayDrag *drag, InlayCanvasState *state)
{
  const PieceDrag *self = (PieceDrag *) drag;
  const InlayDraggedPieces *pieces = self->pieces;
  gboolean in_place = self->box.x == pieces->start_box.x && self->box.y == pieces->start_box.y;
  InlayEdit edit = { .description = self->turned ? _ ("Turn Piece") : _ ("Move Piece"),
                     .plan = self->plan };
  InlayRect rect = self->rect;

  if (self->sheet_index == pieces->sheet_index
      && (self->sheet_index == INLAY_NONE || (in_place && !self->turned)))
    {
      piece_drag_revert (drag, state);
      return;
    }

  for (guint i = 0; i < pieces->items->len; i++)
    {
      guint item = g_array_index (pieces->items, guint, i);

      if (item == state->focus.index)
        {
          rect.x += member_rect (self, state->scene->job, i).x;
          rect.y += member_rect (self, state->scene->job, i).y;
        }
      inlay_animation_set_piece_start (
          state->scene, inlay_scene_item (state->scene, item)->count == 1 ? item : INLAY_NONE,
          member_box (self, state->scene->job, i));
    }
  inlay_canvas_state_commit (state, &edit);
  inlay_canvas_state_focus (
      state, inlay_target_find_piece (state->scene, self->row, self->sheet_index,
                                      self->sheet_index != INLAY_NONE ? &rect : NULL));
}

static void
piece_drag_paint (const InlayDrag *drag, const InlayCanvasState *state, InlayPainter *painter)
{
  const PieceDrag *self = (const PieceDrag *) drag;
  const InlayStyle *style = inlay_painter_style (painter);
  const InlayJob *job = state->scene->job;
  const GArray *members = self->pieces->placements;

  for (guint i = 0; i < members->len; i++)
    {
      const InlaySceneItem *item =
          inlay_scene_item (state->scene, g_array_index (self->pieces->items, guint, i));

      if (item->count == 1)
        inlay_paint_framed_box (painter, inlay_camera_box (&state->camera, item->box), style->stock,
                                (InlayPen){ style->stock_edge, 1, 3 });
    }
  for (guint i = 0; i < members->len; i++)
    {
      const InlayPlacement *member = &g_array_index (members, InlayPlacement, i);
      InlayBox box = inlay_camera_box (&state->camera, member_box (self, job, i));

      inlay_paint_box (
          painter,
          (InlayBox){ box.x + SHADOW_PIXELS, box.y + SHADOW_PIXELS, box.width, box.height },
          (InlayColour){ 0, 0, 0, 0.22 });
      inlay_draw_piece (painter, job, member->piece, box, inlay_placement_is_rotated (member),
                        drag->refusal != NULL ? INLAY_PIECE_REFUSED : INLAY_PIECE_SELECTED);
    }
  inlay_draw_drag_tag (drag, painter, inlay_camera_box (&state->camera, self->box));
}

static void
piece_drag_clear (InlayDrag *drag)
{
  PieceDrag *self = (PieceDrag *) drag;

  inlay_dragged_pieces_free (self->pieces);
  g_clear_pointer (&self->plan, inlay_plan_unref);
}

static PieceDrag *
begin (InlayCanvasState *state, const char *hint)
{
  static const InlayDragFuncs funcs = {
    .move = piece_drag_move,
    .run_command = piece_drag_run_command,
    .finish = piece_drag_finish,
    .revert = piece_drag_revert,
    .paint = piece_drag_paint,
    .clear = piece_drag_clear,
  };
  PieceDrag *self = g_new0 (PieceDrag, 1);

  self->drag = (InlayDrag){ &funcs, hint };
  self->pieces = inlay_dragged_pieces_new (state->scene, state->focus.index);
  self->row = inlay_scene_item (state->scene, state->focus.index)->row;
  self->box = self->pieces->start_box;
  self->sheet_index = self->pieces->sheet_index;
  if (self->sheet_index != INLAY_NONE)
    self->rect =
        inlay_scene_sheet_rect (inlay_scene_sheet (state->scene, self->sheet_index), self->box);
  validate_drop (self, state);
  state->drag = &self->drag;
  return self;
}

void
inlay_canvas_state_drag_piece_by_pointer (InlayCanvasState *state)
{
  PieceDrag *self = begin (state, _ ("R turns it; off the sheets it goes to the tray"));

  self->grab_point = (InlaySurfacePoint){ (state->press.x - self->box.x) / self->box.width,
                                          (state->press.y - self->box.y) / self->box.height };
}

void
inlay_canvas_state_drag_piece_by_keys (InlayCanvasState *state, InlayCanvasCommand command)
{
  PieceDrag *self = begin (state, _ ("Arrows, Page Up, Page Down and R move it; Enter drops it"));

  for (guint i = 0; self->pieces->sheet_index == INLAY_NONE && i < state->scene->sheets->len; i++)
    {
      go_to_sheet (self, state, i);
      if (self->plan != NULL)
        break;
    }
  if (command == INLAY_COMMAND_PICK_OR_DROP)
    inlay_canvas_state_reveal (state, self->box, self->sheet_index);
  else
    piece_drag_run_command (&self->drag, state, command);
  if (command == INLAY_COMMAND_TURN && self->plan != NULL)
    inlay_canvas_state_finish_drag (state);
}

InlayPlan *
inlay_canvas_state_plan_with_new_piece (const InlayCanvasState *state, InlayJob *job,
                                        guint sheet_index, InlayRect rect)
{
  g_autoptr (InlayDraggedPieces) pieces =
      inlay_dragged_pieces_new_for_row (job, job->pieces->len - 1);
  InlayScene scene = *state->scene;
  g_autoptr (InlayPlan) cleared = inlay_dragged_pieces_clear_sheet (pieces, &scene, sheet_index);

  scene.job = job;
  rect = inlay_snap_rect (job, inlay_plan_sheet (cleared, 0), rect,
                          (InlayLength) inlay_canvas_state_pixels_to_length (state, SNAP_PIXELS),
                          inlay_canvas_state_step (state));
  return inlay_dragged_pieces_drop (pieces, &scene, sheet_index, rect.x, rect.y, NULL);
}
