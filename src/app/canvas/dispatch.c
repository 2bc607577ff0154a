#include "app/canvas/dispatch.h"

#include <glib/gi18n.h>

#include "app/canvas/state/framing.h"
#include "app/canvas/drags/drag-piece.h"
#include "app/canvas/state/drag.h"
#include "app/canvas/state/edits.h"

#define PAN_PIXELS 80
#define ZOOM_FACTOR 1.5

InlayHandle
inlay_command_direction (InlayCanvasCommand command)
{
  static const InlayHandle directions[] = { { -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 } };

  if (command > INLAY_COMMAND_PAN_DOWN)
    return (InlayHandle){ 0, 0 };
  return directions[command % G_N_ELEMENTS (directions)];
}

static guint
current_slot (const InlayCanvasState *desk)
{
  guint slot = inlay_target_slot (desk->scene, desk->focus);

  if (desk->framing == INLAY_FRAMING_SHEET)
    return desk->framed_slot;
  if (desk->scene->slots->len <= 1)
    return desk->scene->slots->len == 1 ? 0 : INLAY_NONE;
  return slot;
}

const InlaySheet *
inlay_canvas_state_current_sheet (const InlayCanvasState *desk)
{
  guint slot = current_slot (desk);

  return slot != INLAY_NONE ? inlay_scene_sheet (desk->scene, slot) : NULL;
}

void
inlay_canvas_state_toggle_pin (InlayCanvasState *desk, guint slot)
{
  g_autoptr (InlayPlan) plan = inlay_plan_copy (desk->scene->plan);
  InlaySheet *sheet = inlay_plan_sheet (plan, inlay_scene_slot (desk->scene, slot)->sheet);

  sheet->pinned = !sheet->pinned;
  inlay_canvas_state_commit (
      desk, &(InlayEdit){ .description = sheet->pinned ? _ ("Pin Sheet") : _ ("Unpin Sheet"),
                          .plan = plan });
}

gboolean
inlay_canvas_state_can (const InlayCanvasState *desk, InlayCanvasCommand command)
{
  InlayTargetKind kind = desk->focus.kind;
  gboolean placed =
      kind == INLAY_TARGET_PIECE && inlay_target_slot (desk->scene, desk->focus) != INLAY_NONE;
  gboolean held = desk->grip != NULL;

  switch (command)
    {
    case INLAY_COMMAND_LIFT:
      return held || kind == INLAY_TARGET_PIECE;
    case INLAY_COMMAND_TURN:
    case INLAY_COMMAND_TO_TRAY:
      return placed || (held && kind == INLAY_TARGET_PIECE);
    case INLAY_COMMAND_DELETE:
      return held || kind != INLAY_TARGET_NONE;
    case INLAY_COMMAND_ADD_CORNER:
      return kind == INLAY_TARGET_CORNER;
    case INLAY_COMMAND_PIN:
      return inlay_canvas_state_current_sheet (desk) != NULL;
    case INLAY_COMMAND_PREVIOUS_SHEET:
    case INLAY_COMMAND_NEXT_SHEET:
    case INLAY_COMMAND_ONE_SHEET:
      return desk->scene->slots->len > 0;
    default:
      return TRUE;
    }
}

static void
step_focus (InlayCanvasState *desk, InlayHandle way)
{
  InlayTarget target = inlay_target_beside (desk->scene, desk->focus, way.x, way.y);

  if (desk->focus.kind == INLAY_TARGET_NONE && desk->framing == INLAY_FRAMING_SHEET)
    {
      const InlaySceneSheet *slot = inlay_scene_slot (desk->scene, desk->framed_slot);

      target = slot->n_items > 0 ? (InlayTarget){ INLAY_TARGET_PIECE, slot->first_item }
                                 : (InlayTarget){ INLAY_TARGET_STOCK, desk->framed_slot };
    }
  inlay_canvas_state_focus (desk, target);
  if (desk->focus.kind != INLAY_TARGET_NONE)
    inlay_canvas_state_reveal (desk, inlay_target_box (desk->scene, desk->focus),
                               inlay_target_slot (desk->scene, desk->focus));
}

static void
nudge_shape (InlayCanvasState *desk, InlayHandle way, GError **error)
{
  InlayRect shape = inlay_canvas_state_get_shape (desk);

  if (desk->focus.kind != INLAY_TARGET_DEFECT && desk->focus.kind != INLAY_TARGET_CORNER)
    return;
  shape.x += way.x * inlay_canvas_state_step (desk);
  shape.y -= way.y * inlay_canvas_state_step (desk);
  inlay_canvas_state_set_shape (desk, shape, error);
}

/* Each press undoes one thing: the tool, the selection, the zoom. */
static void
back_out (InlayCanvasState *desk)
{
  if (desk->tool != INLAY_TOOL_SELECT)
    inlay_canvas_state_set_tool (desk, INLAY_TOOL_SELECT);
  else if (desk->focus.kind != INLAY_TARGET_NONE)
    inlay_canvas_state_focus (desk, INLAY_NO_TARGET);
  else
    inlay_canvas_state_show_all (desk);
}

static void
show_sheet (InlayCanvasState *desk, int offset)
{
  guint n = desk->scene->slots->len, slot = current_slot (desk);

  if (desk->framing == INLAY_FRAMING_SHEET)
    slot = (slot + n + offset) % n;
  inlay_canvas_state_show_sheet (desk, slot != INLAY_NONE ? slot : 0);
}

static void
zoom (InlayCanvasState *desk, double factor)
{
  InlaySurfacePoint centre = { desk->width / 2, desk->height / 2 };
  InlaySurfacePoint focus = inlay_camera_spot (
      &desk->camera, inlay_box_centre (inlay_target_box (desk->scene, desk->focus)));
  gboolean sees_focus = desk->focus.kind != INLAY_TARGET_NONE
                        && inlay_box_holds (inlay_canvas_state_window (desk), focus);

  inlay_canvas_state_zoom (desk, sees_focus ? focus : centre, factor, TRUE);
}

/* Returns FALSE if the command is not about the view. */
static gboolean
change_view (InlayCanvasState *desk, InlayCanvasCommand command)
{
  InlayHandle way = inlay_command_direction (command);

  switch (command)
    {
    case INLAY_COMMAND_PAN_LEFT ... INLAY_COMMAND_PAN_DOWN:
      inlay_canvas_state_pan (desk, -way.x * PAN_PIXELS, -way.y * PAN_PIXELS);
      return TRUE;
    case INLAY_COMMAND_PREVIOUS_SHEET:
    case INLAY_COMMAND_NEXT_SHEET:
      show_sheet (desk, command == INLAY_COMMAND_NEXT_SHEET ? 1 : -1);
      return TRUE;
    case INLAY_COMMAND_ONE_SHEET:
      if (desk->framing == INLAY_FRAMING_SHEET)
        inlay_canvas_state_show_all (desk);
      else
        show_sheet (desk, 0);
      return TRUE;
    case INLAY_COMMAND_FIT:
      inlay_canvas_state_show_all (desk);
      return TRUE;
    case INLAY_COMMAND_ZOOM_IN:
    case INLAY_COMMAND_ZOOM_OUT:
      zoom (desk, command == INLAY_COMMAND_ZOOM_IN ? ZOOM_FACTOR : 1 / ZOOM_FACTOR);
      return TRUE;
    default:
      return FALSE;
    }
}

static void
change_focus (InlayCanvasState *desk, InlayCanvasCommand command, GError **error)
{
  switch (command)
    {
    case INLAY_COMMAND_LEFT ... INLAY_COMMAND_DOWN:
      step_focus (desk, inlay_command_direction (command));
      break;
    case INLAY_COMMAND_NUDGE_LEFT ... INLAY_COMMAND_NUDGE_DOWN:
      if (desk->focus.kind == INLAY_TARGET_PIECE)
        inlay_canvas_state_carry_by_keys (desk, command);
      else
        nudge_shape (desk, inlay_command_direction (command), error);
      break;
    case INLAY_COMMAND_LIFT:
    case INLAY_COMMAND_TURN:
    case INLAY_COMMAND_TO_TRAY:
      inlay_canvas_state_carry_by_keys (desk, command);
      break;
    case INLAY_COMMAND_DELETE:
      if (inlay_canvas_state_can (desk, INLAY_COMMAND_TO_TRAY))
        inlay_canvas_state_carry_by_keys (desk, INLAY_COMMAND_TO_TRAY);
      else
        inlay_canvas_state_delete_shape (desk, error);
      break;
    case INLAY_COMMAND_ADD_CORNER:
      inlay_canvas_state_split_edge (desk, desk->focus.index, error);
      break;
    case INLAY_COMMAND_PIN:
      inlay_canvas_state_toggle_pin (desk, current_slot (desk));
      break;
    default:
      back_out (desk);
    }
}

static void
steer_grip (InlayCanvasState *desk, InlayCanvasCommand command)
{
  InlayGrip *grip = desk->grip;

  if (command == INLAY_COMMAND_CANCEL)
    inlay_canvas_state_drop_grip (desk);
  else if (grip->funcs->run == NULL || !grip->funcs->run (grip, desk, command))
    change_view (desk, command);
  inlay_canvas_state_refresh (desk);
}

void
inlay_canvas_state_run (InlayCanvasState *desk, InlayCanvasCommand command)
{
  gboolean nudges = command >= INLAY_COMMAND_NUDGE_LEFT && command <= INLAY_COMMAND_NUDGE_DOWN;
  g_autoptr (GError) error = NULL;

  if (!inlay_canvas_state_can (desk, command))
    return;
  if (desk->grip != NULL)
    {
      steer_grip (desk, command);
      return;
    }
  if (change_view (desk, command))
    return;

  inlay_canvas_state_drop_grip (desk);
  if (!nudges)
    inlay_document_end_merge (desk->document);
  change_focus (desk, command, &error);
  if (error != NULL)
    inlay_document_tell (desk->document, error->message);
  inlay_canvas_state_refresh (desk);
}
