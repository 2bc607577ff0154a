#include "app/canvas/drags/drag-piece.h"

#include <glib/gi18n.h>

#include "app/canvas/drags/drop-place.h"
#include "app/canvas/draw/item.h"
#include "app/canvas/draw/overlay.h"
#include "app/canvas/scene/animation.h"
#include "app/canvas/scene/describe.h"
#include "app/canvas/scene/snap.h"
#include "app/canvas/state/framing.h"
#include "app/canvas/state/sync.h"
#include "text/names.h"

/* A piece snaps to positions within this many pixels. */
#define SNAP_PIXELS 9
#define SHADOW_PIXELS 3
/* A piece that turns freely snaps to a multiple of 45° within this many degrees. */
#define SNAP_DEGREES 2

typedef struct
{
  InlayDrag drag;
  InlayDraggedPieces *pieces;
  guint row;
  InlayPose start;              /* The first piece lay like this. */
  InlaySurfacePoint grab_point; /* The pointer holds the box here, in shares of its size. */

  InlayBox box; /* The pieces are now here in the scene. */
  InlayDropPlace place;
} PieceDrag;

static InlayDropContext
context_of (const InlayDraggedPieces *pieces, const InlayCanvasState *state)
{
  return (InlayDropContext){ pieces, state->scene,
                             (InlayLength) inlay_canvas_state_pixels_to_length (state, SNAP_PIXELS),
                             inlay_canvas_state_step (state) };
}

/* Returns one of the pieces as it now lies in the scene. */
static InlaySceneItem
member_item (const PieceDrag *self, const InlayJob *job, guint index)
{
  const InlayPlacement *member = &g_array_index (self->pieces->placements, InlayPlacement, index);
  InlaySceneSheet strip = { .box = self->box,
                            .is_bar =
                                self->pieces->is_bar && !inlay_placement_is_rotated (member) };

  return inlay_scene_item_in_box (
      job, member, inlay_scene_sheet_box (&strip, inlay_placement_rect (job, member)));
}

static void
show_place (PieceDrag *self, const InlayScene *scene)
{
  const InlayDropPlace *place = &self->place;
  g_autofree char *where = NULL;
  g_autofree char *angle = NULL;

  if (place->sheet_index != INLAY_NONE)
    {
      const InlaySceneSheet *scene_sheet = inlay_scene_sheet (scene, place->sheet_index);
      InlaySceneItem item = member_item (self, scene->job, 0);

      if (scene_sheet->is_bar == self->pieces->is_bar)
        self->box = inlay_scene_sheet_box (scene_sheet, place->rect);
      where = inlay_describe_place_on (scene, place->sheet_index, place->rect);
      angle = item.is_posed ? inlay_describe_turn (&item) : NULL;
    }
  else if (self->pieces->sheet_index != INLAY_NONE)
    where = g_strdup (_ ("To the tray"));
  inlay_drag_set_status (&self->drag, where != NULL ? INLAY_JOIN_PARTS (where, angle) : NULL);
  inlay_drag_set_refusal (&self->drag,
                          place->refusal != NULL ? g_error_copy (place->refusal) : NULL);
}

/* Moves the pieces by one of the functions of drop-place.h. Only the corner of `rect` counts. */
static void
move_by (PieceDrag *self, const InlayCanvasState *state,
         void (*move) (InlayDropPlace *, const InlayDropContext *, guint, InlayRect),
         guint sheet_index, InlayRect rect)
{
  InlayDropContext context = context_of (self->pieces, state);

  move (&self->place, &context, sheet_index,
        (InlayRect){ rect.x, rect.y, self->pieces->length, self->pieces->width });
  show_place (self, state->scene);
}

static void
piece_drag_move (InlayDrag *drag, InlayCanvasState *state)
{
  PieceDrag *self = (PieceDrag *) drag;
  InlaySurfacePoint point = inlay_camera_to_scene (&state->camera, state->pointer);
  InlayBox box = { point.x - self->grab_point.x * self->box.width,
                   point.y - self->grab_point.y * self->box.height, self->box.width,
                   self->box.height };
  guint sheet_index = inlay_scene_sheet_under (state->scene, point, box);

  if (!state->pressed)
    return;
  self->box = box;
  if (sheet_index != INLAY_NONE)
    move_by (self, state, inlay_drop_place_snap, sheet_index,
             inlay_scene_sheet_rect (inlay_scene_sheet (state->scene, sheet_index), box));
  else if (self->place.sheet_index != INLAY_NONE)
    move_by (self, state, inlay_drop_place_set, INLAY_NONE, (InlayRect){ 0 });
}

static void
go_to_sheet (PieceDrag *self, const InlayCanvasState *state, guint sheet_index)
{
  move_by (self, state, inlay_drop_place_find_free, sheet_index, (InlayRect){ 0 });
}

/* Fits the box to pieces that have been turned or mirrored. A posed piece keeps its middle. */
static void
follow_turn (PieceDrag *self, const InlayCanvasState *state, InlaySurfacePoint middle)
{
  InlayRect rect = self->place.rect;

  self->box.width = self->pieces->length;
  self->box.height = self->pieces->width;
  if (self->pieces->is_posed)
    {
      InlaySurfacePoint now = member_item (self, state->scene->job, 0).pose.centre;

      self->box.x += middle.x - now.x;
      self->box.y += middle.y - now.y;
      if (self->place.sheet_index != INLAY_NONE)
        rect = inlay_scene_sheet_rect (inlay_scene_sheet (state->scene, self->place.sheet_index),
                                       self->box);
    }
  move_by (self, state,
           state->pressed || self->place.sheet_index == INLAY_NONE ? inlay_drop_place_set
                                                                   : inlay_drop_place_find_free,
           self->place.sheet_index, rect);
}

static void
turn_or_mirror (PieceDrag *self, InlayCanvasState *state, gboolean mirrors)
{
  const InlayJob *job = state->scene->job;
  InlaySurfacePoint middle = member_item (self, job, 0).pose.centre;

  if (self->pieces->is_bar)
    return;
  if (mirrors)
    inlay_dragged_pieces_mirror (self->pieces, job);
  else if (self->pieces->is_posed)
    inlay_dragged_pieces_set_angle (self->pieces, job,
                                    inlay_dragged_pieces_next_angle (self->pieces, job));
  else
    {
      inlay_dragged_pieces_turn (self->pieces);
      self->grab_point = (InlaySurfacePoint){ self->grab_point.y, 1 - self->grab_point.x };
    }
  follow_turn (self, state, middle);
  piece_drag_move (&self->drag, state);
}

/* The piece turns about its middle, as far as the pointer has gone around that. */
static void
turn_drag_move (InlayDrag *drag, InlayCanvasState *state)
{
  PieceDrag *self = (PieceDrag *) drag;
  const InlayJob *job = state->scene->job;
  InlaySurfacePoint point = inlay_camera_to_scene (&state->camera, state->pointer),
                    middle = self->start.centre;
  double radians = atan2 (middle.y - point.y, point.x - middle.x)
                   - atan2 (middle.y - state->press.y, state->press.x - middle.x);
  double angle = round (self->start.angle + radians * 180 / G_PI);

  if (fabs (remainder (angle, 45)) <= SNAP_DEGREES)
    angle -= remainder (angle, 45);
  inlay_dragged_pieces_set_angle (self->pieces, job,
                                  inlay_dragged_pieces_nearest_angle (self->pieces, job, angle));
  follow_turn (self, state, middle);
}

static void
slide (PieceDrag *self, const InlayCanvasState *state, InlayHandle direction, gboolean finely)
{
  g_autoptr (InlayPlan) cleared =
      inlay_dragged_pieces_clear_sheet (self->pieces, state->scene, self->place.sheet_index);
  const InlaySheet *sheet = inlay_plan_sheet (cleared, 0);
  InlayRect rect = self->place.rect;
  InlayRect next =
      inlay_snap_next (state->scene->job, sheet, rect,
                       direction.x != 0 ? INLAY_AXIS_X : INLAY_AXIS_Y, direction.x - direction.y);
  InlayLength step = inlay_canvas_state_step (state);

  if (finely)
    {
      next.x = rect.x + CLAMP (next.x - rect.x, -step, step);
      next.y = rect.y + CLAMP (next.y - rect.y, -step, step);
    }
  move_by (self, state, inlay_drop_place_set, self->place.sheet_index, next);
}

static guint
sheet_beside (const PieceDrag *self, const InlayScene *scene, gboolean next)
{
  guint n = scene->sheets->len;

  if (self->place.sheet_index == INLAY_NONE)
    return next ? 0 : n - 1;
  return (self->place.sheet_index + (next ? 1 : n - 1)) % n;
}

static gboolean
piece_drag_run_command (InlayDrag *drag, InlayCanvasState *state, InlayCanvasCommand command)
{
  PieceDrag *self = (PieceDrag *) drag;

  if (state->pressed && command != INLAY_COMMAND_TURN && command != INLAY_COMMAND_MIRROR
      && command != INLAY_COMMAND_PICK_OR_DROP)
    return FALSE;
  switch (command)
    {
    case INLAY_COMMAND_LEFT ... INLAY_COMMAND_NUDGE_DOWN:
      if (self->place.sheet_index != INLAY_NONE)
        slide (self, state, inlay_command_direction (command), command > INLAY_COMMAND_DOWN);
      break;
    case INLAY_COMMAND_PREVIOUS_SHEET:
    case INLAY_COMMAND_NEXT_SHEET:
      go_to_sheet (self, state,
                   sheet_beside (self, state->scene, command == INLAY_COMMAND_NEXT_SHEET));
      break;
    case INLAY_COMMAND_TURN:
    case INLAY_COMMAND_MIRROR:
      turn_or_mirror (self, state, command == INLAY_COMMAND_MIRROR);
      break;
    case INLAY_COMMAND_TO_TRAY:
    case INLAY_COMMAND_DELETE:
      move_by (self, state, inlay_drop_place_set, INLAY_NONE, (InlayRect){ 0 });
      inlay_canvas_state_finish_drag (state);
      return TRUE;
    case INLAY_COMMAND_PICK_OR_DROP:
      if (state->pressed)
        turn_or_mirror (self, state, FALSE);
      else if (drag->refusal == NULL)
        inlay_canvas_state_finish_drag (state);
      return TRUE;
    case INLAY_COMMAND_PAN_LEFT ... INLAY_COMMAND_PAN_DOWN:
    case INLAY_COMMAND_CANCEL:
    case INLAY_COMMAND_ADD_CORNER:
    case INLAY_COMMAND_NEXT_FIGURE:
    case INLAY_COMMAND_PIN:
    case INLAY_COMMAND_ONE_SHEET ... INLAY_COMMAND_ZOOM_OUT:
      return FALSE;
    }
  if (!state->pressed)
    inlay_canvas_state_reveal (state, self->box, self->place.sheet_index);
  return TRUE;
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
        {
          item->from = member_item (self, state->scene->job, i).box;
          item->pose_from = member_item (self, state->scene->job, i).pose;
        }
    }
}

static void
piece_drag_finish (InlayDrag *drag, InlayCanvasState *state)
{
  const PieceDrag *self = (PieceDrag *) drag;
  const InlayDraggedPieces *pieces = self->pieces;
  gboolean in_place = self->box.x == pieces->start_box.x && self->box.y == pieces->start_box.y;
  InlayPose pose = member_item (self, state->scene->job, 0).pose;
  gboolean turned = pose.angle != self->start.angle,
           mirrored = pose.mirrored != self->start.mirrored;
  InlayEdit edit = { .description = turned ? _ ("Turn Piece") : _ ("Move Piece"),
                     .plan = self->place.plan };
  InlayRect rect = self->place.rect;

  if (mirrored)
    edit.description = _ ("Mirror Piece");
  if (self->place.sheet_index == pieces->sheet_index
      && (self->place.sheet_index == INLAY_NONE || (in_place && !turned && !mirrored)))
    {
      piece_drag_revert (drag, state);
      return;
    }

  for (guint i = 0; i < pieces->items->len; i++)
    {
      guint item = g_array_index (pieces->items, guint, i);

      if (item == state->focus.index)
        {
          rect.x += g_array_index (pieces->placements, InlayPlacement, i).x;
          rect.y += g_array_index (pieces->placements, InlayPlacement, i).y;
        }
      inlay_animation_set_piece_start (
          state->scene, inlay_scene_item (state->scene, item)->count == 1 ? item : INLAY_NONE,
          member_item (self, state->scene->job, i));
    }
  inlay_canvas_state_commit (state, &edit);
  inlay_canvas_state_focus (
      state, inlay_target_find_piece (state->scene, self->row, self->place.sheet_index,
                                      self->place.sheet_index != INLAY_NONE ? &rect : NULL));
}

static void
piece_drag_paint (const InlayDrag *drag, const InlayCanvasState *state, InlayPainter *painter)
{
  const PieceDrag *self = (const PieceDrag *) drag;
  const InlayStyle *style = inlay_painter_style (painter);
  InlayCamera shifted = { state->camera.x + SHADOW_PIXELS, state->camera.y + SHADOW_PIXELS,
                          state->camera.scale };

  for (guint i = 0; i < self->pieces->items->len; i++)
    {
      const InlaySceneItem *item =
          inlay_scene_item (state->scene, g_array_index (self->pieces->items, guint, i));

      if (item->count == 1)
        inlay_draw_silhouette (painter, state->scene, &state->camera, item, style->stock,
                               (InlayPen){ style->stock_edge, 1, 3 });
    }
  for (guint i = 0; i < self->pieces->items->len; i++)
    {
      InlaySceneItem item = member_item (self, state->scene->job, i);

      inlay_draw_silhouette (painter, state->scene, &shifted, &item, (InlayColour){ 0, 0, 0, 0.22 },
                             INLAY_NO_PEN);
      inlay_draw_item (painter, state->scene, &state->camera, &item, 1,
                       drag->refusal != NULL ? INLAY_PIECE_REFUSED : INLAY_PIECE_SELECTED);
    }
  inlay_draw_drag_tag (drag, painter, inlay_camera_box (&state->camera, self->box));
}

static void
piece_drag_clear (InlayDrag *drag)
{
  PieceDrag *self = (PieceDrag *) drag;

  inlay_dragged_pieces_free (self->pieces);
  inlay_drop_place_clear (&self->place);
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
  InlayRect rect = { 0 };

  self->drag = (InlayDrag){ &funcs, hint };
  self->pieces = inlay_dragged_pieces_new (state->scene, state->focus.index);
  self->row = inlay_scene_item (state->scene, state->focus.index)->row;
  self->box = self->pieces->start_box;
  self->start = member_item (self, state->scene->job, 0).pose;
  if (self->pieces->sheet_index != INLAY_NONE)
    rect = inlay_scene_sheet_rect (inlay_scene_sheet (state->scene, self->pieces->sheet_index),
                                   self->box);
  move_by (self, state, inlay_drop_place_set, self->pieces->sheet_index, rect);
  state->drag = &self->drag;
  return self;
}

void
inlay_canvas_state_drag_piece_by_pointer (InlayCanvasState *state)
{
  PieceDrag *self = begin (state, _ ("R turns it; off the sheets it goes to the tray"));

  if (self->pieces->is_bar)
    self->drag.hint = _ ("Off the bars it goes to the tray");
  self->grab_point = (InlaySurfacePoint){ (state->press.x - self->box.x) / self->box.width,
                                          (state->press.y - self->box.y) / self->box.height };
}

void
inlay_canvas_state_turn_piece_by_pointer (InlayCanvasState *state)
{
  static const InlayDragFuncs funcs = {
    .move = turn_drag_move,
    .finish = piece_drag_finish,
    .revert = piece_drag_revert,
    .paint = piece_drag_paint,
    .clear = piece_drag_clear,
  };

  begin (state, _ ("The piece turns to the angles that it may take"))->drag.funcs = &funcs;
}

void
inlay_canvas_state_drag_piece_by_keys (InlayCanvasState *state, InlayCanvasCommand command)
{
  PieceDrag *self = begin (state, _ ("Arrows, Page Up, Page Down and R move it; Enter drops it"));

  for (guint i = 0; self->pieces->sheet_index == INLAY_NONE && i < state->scene->sheets->len; i++)
    {
      go_to_sheet (self, state, i);
      if (self->place.plan != NULL)
        break;
    }
  if (command == INLAY_COMMAND_PICK_OR_DROP)
    inlay_canvas_state_reveal (state, self->box, self->place.sheet_index);
  else
    piece_drag_run_command (&self->drag, state, command);
  if ((command == INLAY_COMMAND_TURN || command == INLAY_COMMAND_MIRROR)
      && self->place.plan != NULL)
    inlay_canvas_state_finish_drag (state);
}

InlayPlan *
inlay_canvas_state_plan_with_new_piece (const InlayCanvasState *state, InlayJob *job,
                                        guint sheet_index, InlayRect rect, GError **refusal)
{
  g_autoptr (InlayDraggedPieces) pieces =
      inlay_dragged_pieces_new_for_row (job, job->pieces->len - 1);
  g_auto (InlayDropPlace) place = { INLAY_NONE };
  InlayDropContext context = context_of (pieces, state);
  InlayScene scene = *state->scene;

  scene.job = job;
  context.scene = &scene;
  inlay_drop_place_snap (&place, &context, sheet_index, rect);
  if (place.plan == NULL)
    {
      g_propagate_error (refusal, g_steal_pointer (&place.refusal));
      inlay_drop_place_find_free (&place, &context, sheet_index, place.rect);
    }
  return g_steal_pointer (&place.plan);
}
