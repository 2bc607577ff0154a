#include "app/canvas/pointer.h"

#include <math.h>

#include "app/canvas/state/framing.h"
#include "app/canvas/drags/drag-piece.h"
#include "app/canvas/drags/drag-rect.h"
#include "app/canvas/drags/drag-region.h"
#include "app/canvas/state/drag.h"
#include "app/canvas/state/edits.h"

#define DRAG_PIXELS 4 /* a hand that clicks may shake this much */

static void
pan_move (InlayGrip *grip G_GNUC_UNUSED, InlayCanvasState *desk)
{
  InlaySurfacePoint held = inlay_camera_spot (&desk->camera, desk->press);

  inlay_canvas_state_pan (desk, desk->pointer.x - held.x, desk->pointer.y - held.y);
}

static const InlayGripFuncs pan_funcs = { .move = pan_move };

static gboolean
is_handle (InlayHandle handle)
{
  return handle.x != 0 || handle.y != 0;
}

static InlayHandle
handle_at (const InlayCanvasState *desk, InlaySurfacePoint pixel)
{
  InlayHandle handle = { 0, 0 };

  if (inlay_canvas_state_shows_handles (desk))
    inlay_target_handle_at (desk->scene, &desk->camera, desk->focus, pixel, &handle);
  return handle;
}

static void
toggle_row (InlayCanvasState *desk, guint row)
{
  guint n_rows;
  const guint *old = inlay_document_get_selected_pieces (desk->document, &n_rows);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < n_rows; i++)
    if (old[i] != row)
      g_array_append_val (rows, old[i]);
  if (rows->len == n_rows)
    g_array_append_val (rows, row);
  inlay_document_select_pieces (desk->document, (guint *) rows->data, rows->len);
}

static gboolean
can_be_dragged (InlayTarget target)
{
  return target.kind == INLAY_TARGET_PIECE || target.kind == INLAY_TARGET_DEFECT
         || target.kind == INLAY_TARGET_CORNER;
}

void
inlay_canvas_state_press (InlayCanvasState *desk, InlaySurfacePoint pixel, gboolean extends)
{
  InlayTarget target = inlay_target_at (desk->scene, &desk->camera, pixel);

  if (desk->grip != NULL && desk->grip->funcs->click == NULL)
    inlay_canvas_state_drop_grip (desk);
  inlay_document_end_merge (desk->document);
  if (extends && target.kind == INLAY_TARGET_PIECE)
    {
      toggle_row (desk, inlay_scene_item (desk->scene, target.index)->row);
      return;
    }

  desk->pressed = TRUE;
  desk->press = inlay_camera_spot_in_scene (&desk->camera, pixel);
  desk->pressed_target = target;
  desk->pressed_handle = handle_at (desk, pixel);
  if (desk->tool == INLAY_TOOL_SELECT && !is_handle (desk->pressed_handle)
      && can_be_dragged (target))
    inlay_canvas_state_focus (desk, target);
  inlay_canvas_state_move (desk, pixel);
}

static void
begin_drag (InlayCanvasState *desk)
{
  InlayTargetKind kind = desk->pressed_target.kind;

  if (is_handle (desk->pressed_handle)
      || (desk->tool == INLAY_TOOL_SELECT && kind == INLAY_TARGET_DEFECT))
    inlay_canvas_state_begin_stretching (desk);
  else if (desk->tool == INLAY_TOOL_REGION)
    return;
  else if (desk->tool != INLAY_TOOL_SELECT)
    inlay_canvas_state_begin_drawing (desk);
  else if (kind == INLAY_TARGET_PIECE)
    inlay_canvas_state_carry_by_pointer (desk);
  else if (kind == INLAY_TARGET_CORNER || kind == INLAY_TARGET_EDGE)
    inlay_canvas_state_begin_bending (desk, desk->pressed_target);

  if (desk->grip == NULL)
    {
      desk->grip = g_new0 (InlayGrip, 1);
      desk->grip->funcs = &pan_funcs;
    }
}

void
inlay_canvas_state_move (InlayCanvasState *desk, InlaySurfacePoint pixel)
{
  InlaySurfacePoint press = inlay_camera_spot (&desk->camera, desk->press);

  desk->pointer = pixel;
  if (desk->pressed && desk->grip == NULL
      && hypot (pixel.x - press.x, pixel.y - press.y) >= DRAG_PIXELS)
    begin_drag (desk);

  desk->hover = INLAY_NO_TARGET;
  if (desk->grip != NULL)
    desk->grip->funcs->move (desk->grip, desk);
  else if (desk->tool == INLAY_TOOL_SELECT)
    desk->hover = inlay_target_at (desk->scene, &desk->camera, pixel);
  desk->changed (desk->listener);
}

static void
double_click (InlayCanvasState *desk, InlayTarget target)
{
  guint slot = inlay_target_slot (desk->scene, target);
  g_autoptr (GError) error = NULL;

  if (target.kind == INLAY_TARGET_EDGE)
    {
      inlay_canvas_state_begin_bending (desk, target);
      desk->grip->funcs->move (desk->grip, desk);
      inlay_canvas_state_finish_grip (desk);
    }
  else if (target.kind == INLAY_TARGET_CORNER)
    {
      if (!inlay_canvas_state_delete_shape (desk, &error))
        inlay_document_tell (desk->document, error->message);
    }
  else if (slot == INLAY_NONE
           || (desk->framing == INLAY_FRAMING_SHEET && slot == desk->framed_slot))
    inlay_canvas_state_show_all (desk);
  else
    inlay_canvas_state_show_sheet (desk, slot);
}

static void
click (InlayCanvasState *desk, gboolean again)
{
  InlayTarget target = desk->pressed_target;

  if (desk->tool == INLAY_TOOL_REGION)
    inlay_canvas_state_begin_outline (desk);
  else if (target.kind == INLAY_TARGET_PIN)
    inlay_canvas_state_toggle_pin (desk, target.index);
  else if (again)
    double_click (desk, target);
  else if (!is_handle (desk->pressed_handle))
    inlay_canvas_state_focus (desk, target.kind == INLAY_TARGET_EDGE ? INLAY_NO_TARGET : target);
}

void
inlay_canvas_state_release (InlayCanvasState *desk, gboolean again)
{
  if (!desk->pressed)
    return;

  desk->pressed = FALSE;
  if (desk->grip == NULL)
    click (desk, again);
  else if (desk->grip->funcs->click != NULL)
    desk->grip->funcs->click (desk->grip, desk);
  else
    inlay_canvas_state_finish_grip (desk);
  inlay_canvas_state_refresh (desk);
}

void
inlay_canvas_state_leave (InlayCanvasState *desk)
{
  desk->hover = INLAY_NO_TARGET;
  desk->changed (desk->listener);
}

void
inlay_canvas_state_focus_at (InlayCanvasState *desk, InlaySurfacePoint pixel)
{
  InlayTarget target = inlay_target_at (desk->scene, &desk->camera, pixel);

  inlay_canvas_state_drop_grip (desk);
  inlay_document_end_merge (desk->document);
  if (target.kind == INLAY_TARGET_PIN)
    target.kind = INLAY_TARGET_STOCK;
  else if (target.kind == INLAY_TARGET_EDGE)
    target.kind = INLAY_TARGET_CORNER;
  inlay_canvas_state_focus (desk, target);
}

const char *
inlay_canvas_state_cursor (const InlayCanvasState *desk)
{
  static const char *const resizers[3][3] = {
    { "nwse-resize", "ns-resize", "nesw-resize" },
    { "ew-resize", NULL, "ew-resize" },
    { "nesw-resize", "ns-resize", "nwse-resize" },
  };
  InlayHandle handle = desk->pressed ? desk->pressed_handle : handle_at (desk, desk->pointer);

  if (is_handle (handle))
    return resizers[handle.y + 1][handle.x + 1];
  if (desk->tool != INLAY_TOOL_SELECT)
    return "crosshair";
  if (desk->pressed && desk->grip != NULL)
    return "grabbing";
  if (can_be_dragged (desk->hover))
    return "grab";
  if (desk->hover.kind == INLAY_TARGET_EDGE)
    return "copy";
  return desk->hover.kind == INLAY_TARGET_PIN ? "pointer" : "default";
}
