#include "app/canvas/pointer.h"

#include <math.h>

#include "app/canvas/drags/drag-polygon.h"
#include "app/canvas/scene/handles.h"
#include "app/canvas/state/edits.h"
#include "app/canvas/state/framing.h"
#include "app/canvas/state/sync.h"

#define DRAG_PIXELS 4       /* A click may move this far without becoming a drag. */
#define TURN_HANDLE_REACH 9 /* The handle is small, so it is hit within this many pixels. */

static void
pan_move (InlayDrag *drag G_GNUC_UNUSED, InlayCanvasState *state)
{
  InlaySurfacePoint pressed = inlay_camera_to_pixel (&state->camera, state->press);

  inlay_canvas_state_pan (state, state->pointer.x - pressed.x, state->pointer.y - pressed.y);
}

static const InlayDragFuncs pan_funcs = { .move = pan_move };

static InlayHandle
handle_at (const InlayCanvasState *state, InlaySurfacePoint pixel)
{
  InlayHandle handle = { 0, 0 };

  if (inlay_canvas_state_is_selecting (state))
    inlay_target_handle_at (state->scene, &state->camera, state->focus, pixel, &handle);
  return handle;
}

static gboolean
is_on_turn_handle (const InlayCanvasState *state, InlaySurfacePoint pixel)
{
  InlaySurfacePoint handle;

  return inlay_canvas_state_is_selecting (state)
         && inlay_target_turn_handle (state->scene, &state->camera, state->focus, &handle)
         && hypot (handle.x - pixel.x, handle.y - pixel.y) <= TURN_HANDLE_REACH;
}

static void
toggle_row (InlayCanvasState *state, guint row)
{
  guint n_rows;
  const guint *old = inlay_document_get_selected_pieces (state->document, &n_rows);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < n_rows; i++)
    if (old[i] != row)
      g_array_append_val (rows, old[i]);
  if (rows->len == n_rows)
    g_array_append_val (rows, row);
  inlay_document_select_pieces (state->document, (guint *) rows->data, rows->len);
}

static gboolean
can_be_dragged (InlayTarget target)
{
  return target.kind == INLAY_TARGET_PIECE || target.kind == INLAY_TARGET_DEFECT
         || target.kind == INLAY_TARGET_CORNER;
}

void
inlay_canvas_state_press (InlayCanvasState *state, InlaySurfacePoint pixel, gboolean extends)
{
  InlayTarget target = inlay_target_at (state->scene, &state->camera, pixel);

  if (state->drag != NULL && state->drag->funcs->click == NULL)
    inlay_canvas_state_cancel_drag (state);
  inlay_document_end_merge (state->document);
  if (extends && target.kind == INLAY_TARGET_PIECE)
    {
      toggle_row (state, inlay_scene_item (state->scene, target.index)->row);
      return;
    }

  state->holds_still =
      !inlay_canvas_state_is_selecting (state) && inlay_job_has_pieces (state->scene->job);
  state->pressed = TRUE;
  state->press = inlay_camera_to_scene (&state->camera, pixel);
  state->pressed_target = target;
  state->pressed_handle = handle_at (state, pixel);
  state->pressed_turn_handle = is_on_turn_handle (state, pixel);
  if (inlay_canvas_state_is_selecting (state) && !inlay_handle_is_set (state->pressed_handle)
      && !state->pressed_turn_handle && can_be_dragged (target))
    inlay_canvas_state_focus (state, target);
  inlay_canvas_state_move (state, pixel);
}

static void
begin_drag (InlayCanvasState *state)
{
  if (state->tool->begin_drag == NULL)
    return;

  state->tool->begin_drag (state);
  if (state->drag == NULL)
    {
      state->drag = g_new0 (InlayDrag, 1);
      state->drag->funcs = &pan_funcs;
    }
}

void
inlay_canvas_state_move (InlayCanvasState *state, InlaySurfacePoint pixel)
{
  InlaySurfacePoint press = inlay_camera_to_pixel (&state->camera, state->press);

  state->pointer = pixel;
  if (state->pressed && state->drag == NULL
      && hypot (pixel.x - press.x, pixel.y - press.y) >= DRAG_PIXELS)
    begin_drag (state);

  state->hover = INLAY_NO_TARGET;
  if (state->drag != NULL)
    state->drag->funcs->move (state->drag, state);
  else if (inlay_canvas_state_is_selecting (state))
    state->hover = inlay_target_at (state->scene, &state->camera, pixel);
  inlay_canvas_state_notify (state);
}

static void
double_click (InlayCanvasState *state, InlayTarget target)
{
  guint sheet_index = inlay_target_sheet (state->scene, target);
  g_autoptr (GError) error = NULL;

  if (target.kind == INLAY_TARGET_EDGE)
    {
      inlay_canvas_state_begin_corner_drag (state, target);
      state->drag->funcs->move (state->drag, state);
      inlay_canvas_state_finish_drag (state);
    }
  else if (target.kind == INLAY_TARGET_CORNER)
    {
      if (!inlay_canvas_state_delete_shape (state, &error))
        inlay_document_tell (state->document, error->message);
    }
  else if (sheet_index == INLAY_NONE
           || (state->framing == INLAY_FRAMING_SHEET && sheet_index == state->framed_sheet))
    inlay_canvas_state_show_all (state);
  else
    inlay_canvas_state_show_sheet (state, sheet_index);
}

static void
click (InlayCanvasState *state, gboolean is_double_click)
{
  InlayTarget target = state->pressed_target;

  if (state->pressed_turn_handle
      || (state->tool->click != NULL && state->tool->click (state, is_double_click)))
    return;
  if (target.kind == INLAY_TARGET_PIN)
    inlay_canvas_state_toggle_pin (state, target.index);
  else if (is_double_click)
    double_click (state, target);
  else if (!inlay_handle_is_set (state->pressed_handle))
    inlay_canvas_state_focus (state, target.kind == INLAY_TARGET_EDGE ? INLAY_NO_TARGET : target);
}

void
inlay_canvas_state_release (InlayCanvasState *state, gboolean is_double_click)
{
  if (!state->pressed)
    return;

  state->pressed = FALSE;
  if (state->drag == NULL)
    click (state, is_double_click);
  else if (state->drag->funcs->click != NULL)
    state->drag->funcs->click (state->drag, state);
  else
    inlay_canvas_state_finish_drag (state);
  inlay_canvas_state_refresh (state);
}

void
inlay_canvas_state_leave (InlayCanvasState *state)
{
  state->hover = INLAY_NO_TARGET;
  inlay_canvas_state_notify (state);
}

void
inlay_canvas_state_focus_at (InlayCanvasState *state, InlaySurfacePoint pixel)
{
  InlayTarget target = inlay_target_at (state->scene, &state->camera, pixel);

  inlay_canvas_state_cancel_drag (state);
  inlay_document_end_merge (state->document);
  if (target.kind == INLAY_TARGET_PIN)
    target.kind = INLAY_TARGET_STOCK;
  else if (target.kind == INLAY_TARGET_EDGE)
    target.kind = INLAY_TARGET_CORNER;
  inlay_canvas_state_focus (state, target);
}

const char *
inlay_canvas_state_cursor (const InlayCanvasState *state)
{
  static const char *const resizers[3][3] = {
    { "nwse-resize", "ns-resize", "nesw-resize" },
    { "ew-resize", NULL, "ew-resize" },
    { "nesw-resize", "ns-resize", "nwse-resize" },
  };
  InlayHandle handle = state->pressed ? state->pressed_handle : handle_at (state, state->pointer);

  if (inlay_handle_is_set (handle))
    return resizers[handle.y + 1][handle.x + 1];
  if (!inlay_canvas_state_is_selecting (state))
    return "crosshair";
  if (state->pressed && state->drag != NULL)
    return "grabbing";
  if (can_be_dragged (state->hover) || is_on_turn_handle (state, state->pointer))
    return "grab";
  if (state->hover.kind == INLAY_TARGET_EDGE)
    return "copy";
  return state->hover.kind == INLAY_TARGET_PIN ? "pointer" : "default";
}
