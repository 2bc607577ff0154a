#include "app/canvas/dispatch.h"

#include "app/canvas/drags/drag-piece.h"
#include "app/canvas/state/edits.h"
#include "app/canvas/state/framing.h"
#include "app/canvas/state/outline-edits.h"
#include "app/canvas/state/sync.h"
#include "app/canvas/tools/tools.h"

/* One key press pans or zooms by this much. */
#define PAN_PIXELS 80
#define ZOOM_FACTOR 1.5

static guint
current_sheet_index (const InlayCanvasState *state)
{
  guint sheet_index = inlay_target_sheet (state->scene, state->focus);

  if (state->framing == INLAY_FRAMING_SHEET)
    return state->framed_sheet;
  if (state->scene->sheets->len <= 1)
    return state->scene->sheets->len == 1 ? 0 : INLAY_NONE;
  return sheet_index;
}

const InlaySheet *
inlay_canvas_state_current_sheet (const InlayCanvasState *state)
{
  guint sheet_index = current_sheet_index (state);

  return sheet_index != INLAY_NONE ? inlay_scene_plan_sheet (state->scene, sheet_index) : NULL;
}

gboolean
inlay_canvas_state_can_run (const InlayCanvasState *state, InlayCanvasCommand command)
{
  InlayTargetKind kind = state->focus.kind;
  gboolean placed =
      kind == INLAY_TARGET_PIECE && inlay_target_sheet (state->scene, state->focus) != INLAY_NONE;
  gboolean dragging = state->drag != NULL;
  const InlaySceneItem *item = kind == INLAY_TARGET_PIECE && !state->shows_working_layout
                                   ? inlay_scene_item (state->scene, state->focus.index)
                                   : NULL;
  gboolean movable = item != NULL && (placed || dragging);
  InlayFeatureKind feature = inlay_canvas_state_feature (state).kind;

  switch (command)
    {
    case INLAY_COMMAND_PICK_OR_DROP:
      return dragging || item != NULL;
    case INLAY_COMMAND_TURN:
      return movable && !item->is_bar;
    case INLAY_COMMAND_MIRROR:
      return movable && item->is_posed;
    case INLAY_COMMAND_TO_TRAY:
      return movable && feature == INLAY_FEATURE_NONE;
    case INLAY_COMMAND_NEXT_FIGURE:
      return !dragging && inlay_job_has_pieces (state->scene->job);
    case INLAY_COMMAND_DELETE:
      return dragging || (kind != INLAY_TARGET_NONE && !state->shows_working_layout);
    case INLAY_COMMAND_ADD_CORNER:
      return kind == INLAY_TARGET_CORNER || feature == INLAY_FEATURE_CORNER
             || feature == INLAY_FEATURE_EDGE;
    case INLAY_COMMAND_PIN:
      return inlay_canvas_state_current_sheet (state) != NULL;
    case INLAY_COMMAND_PREVIOUS_SHEET:
    case INLAY_COMMAND_NEXT_SHEET:
    case INLAY_COMMAND_ONE_SHEET:
      return state->scene->sheets->len > 0;
    case INLAY_COMMAND_LEFT ... INLAY_COMMAND_PAN_DOWN:
    case INLAY_COMMAND_CANCEL:
    case INLAY_COMMAND_FIT ... INLAY_COMMAND_ZOOM_OUT:
      break;
    }
  return TRUE;
}

static void
step_focus (InlayCanvasState *state, InlayHandle direction)
{
  InlayTarget target = inlay_target_beside (state->scene, state->focus, direction.x, direction.y);

  if (state->focus.kind == INLAY_TARGET_NONE && state->framing == INLAY_FRAMING_SHEET)
    {
      const InlaySceneSheet *scene_sheet = inlay_scene_sheet (state->scene, state->framed_sheet);

      target = scene_sheet->n_items > 0
                   ? (InlayTarget){ INLAY_TARGET_PIECE, scene_sheet->first_item }
                   : (InlayTarget){ INLAY_TARGET_STOCK, state->framed_sheet };
    }
  inlay_canvas_state_focus (state, target);
  if (state->focus.kind != INLAY_TARGET_NONE)
    inlay_canvas_state_reveal (state, inlay_target_box (state->scene, state->focus),
                               inlay_target_sheet (state->scene, state->focus));
}

static void
nudge_shape (InlayCanvasState *state, InlayHandle direction, GError **error)
{
  InlayRect shape = inlay_canvas_state_get_shape (state);

  if (state->focus.kind != INLAY_TARGET_DEFECT && state->focus.kind != INLAY_TARGET_CORNER)
    return;
  shape.x += direction.x * inlay_canvas_state_step (state);
  shape.y -= direction.y * inlay_canvas_state_step (state);
  inlay_canvas_state_set_shape (state, shape, error);
}

/* Each press of Escape resets one thing: first the tool, then the selection, then the zoom. */
static void
step_back (InlayCanvasState *state)
{
  if (!inlay_canvas_state_is_selecting (state))
    inlay_canvas_state_set_tool (state, inlay_canvas_state_select_tool (state));
  else if (state->focus.kind != INLAY_TARGET_NONE)
    inlay_canvas_state_focus (state, INLAY_NO_TARGET);
  else
    inlay_canvas_state_show_all (state);
}

static void
show_sheet (InlayCanvasState *state, int offset)
{
  guint n = state->scene->sheets->len, sheet_index = current_sheet_index (state);

  if (state->framing == INLAY_FRAMING_SHEET)
    sheet_index = (sheet_index + n + offset) % n;
  inlay_canvas_state_show_sheet (state, sheet_index != INLAY_NONE ? sheet_index : 0);
}

static void
zoom (InlayCanvasState *state, double factor)
{
  InlaySurfacePoint centre = { state->width / 2, state->height / 2 };
  InlaySurfacePoint focus = inlay_camera_to_pixel (
      &state->camera, inlay_box_centre (inlay_target_box (state->scene, state->focus)));
  gboolean sees_focus = state->focus.kind != INLAY_TARGET_NONE
                        && inlay_box_contains_point (inlay_canvas_state_viewport (state), focus);

  inlay_canvas_state_zoom (state, sees_focus ? focus : centre, factor, TRUE);
}

/* Returns FALSE if the command is not about the view. */
static gboolean
change_view (InlayCanvasState *state, InlayCanvasCommand command)
{
  InlayHandle direction = inlay_command_direction (command);

  switch (command)
    {
    case INLAY_COMMAND_PAN_LEFT ... INLAY_COMMAND_PAN_DOWN:
      inlay_canvas_state_pan (state, -direction.x * PAN_PIXELS, -direction.y * PAN_PIXELS);
      return TRUE;
    case INLAY_COMMAND_PREVIOUS_SHEET:
    case INLAY_COMMAND_NEXT_SHEET:
      show_sheet (state, command == INLAY_COMMAND_NEXT_SHEET ? 1 : -1);
      return TRUE;
    case INLAY_COMMAND_ONE_SHEET:
      if (state->framing == INLAY_FRAMING_SHEET)
        inlay_canvas_state_show_all (state);
      else
        show_sheet (state, 0);
      return TRUE;
    case INLAY_COMMAND_FIT:
      inlay_canvas_state_show_all (state);
      return TRUE;
    case INLAY_COMMAND_ZOOM_IN:
    case INLAY_COMMAND_ZOOM_OUT:
      zoom (state, command == INLAY_COMMAND_ZOOM_IN ? ZOOM_FACTOR : 1 / ZOOM_FACTOR);
      return TRUE;
    case INLAY_COMMAND_LEFT ... INLAY_COMMAND_NUDGE_DOWN:
    case INLAY_COMMAND_PICK_OR_DROP ... INLAY_COMMAND_PIN:
      break;
    }
  return FALSE;
}

void
inlay_canvas_state_choose_figure (InlayCanvasState *state, InlayCanvasFigure figure)
{
  inlay_canvas_state_cancel_drag (state);
  state->figure = figure;
  if (!state->tool->draws_figures)
    inlay_canvas_state_set_tool (state, &inlay_piece_tool);
  inlay_canvas_state_refresh (state);
}

static void
run_on_focus (InlayCanvasState *state, InlayCanvasCommand command, GError **error)
{
  if (inlay_canvas_state_run_on_feature (state, command, error))
    return;
  switch (command)
    {
    case INLAY_COMMAND_NEXT_FIGURE:
      inlay_canvas_state_choose_figure (state, (state->figure + 1) % INLAY_N_FIGURES);
      break;
    case INLAY_COMMAND_LEFT ... INLAY_COMMAND_DOWN:
      step_focus (state, inlay_command_direction (command));
      break;
    case INLAY_COMMAND_NUDGE_LEFT ... INLAY_COMMAND_NUDGE_DOWN:
      if (state->focus.kind == INLAY_TARGET_PIECE)
        inlay_canvas_state_drag_piece_by_keys (state, command);
      else
        nudge_shape (state, inlay_command_direction (command), error);
      break;
    case INLAY_COMMAND_PICK_OR_DROP:
    case INLAY_COMMAND_TURN:
    case INLAY_COMMAND_MIRROR:
    case INLAY_COMMAND_TO_TRAY:
      inlay_canvas_state_drag_piece_by_keys (state, command);
      break;
    case INLAY_COMMAND_DELETE:
      if (inlay_canvas_state_can_run (state, INLAY_COMMAND_TO_TRAY))
        inlay_canvas_state_drag_piece_by_keys (state, INLAY_COMMAND_TO_TRAY);
      else
        inlay_canvas_state_delete_shape (state, error);
      break;
    case INLAY_COMMAND_ADD_CORNER:
      inlay_canvas_state_split_edge (state, state->focus.index, error);
      break;
    case INLAY_COMMAND_PIN:
      inlay_canvas_state_toggle_pin (state, current_sheet_index (state));
      break;
    case INLAY_COMMAND_CANCEL:
      step_back (state);
      break;
    case INLAY_COMMAND_PAN_LEFT ... INLAY_COMMAND_PAN_DOWN:
    case INLAY_COMMAND_PREVIOUS_SHEET ... INLAY_COMMAND_ZOOM_OUT:
      break; /* change_view() handles these. */
    }
}

static void
run_during_drag (InlayCanvasState *state, InlayCanvasCommand command)
{
  InlayDrag *drag = state->drag;

  if (command == INLAY_COMMAND_CANCEL)
    inlay_canvas_state_cancel_drag (state);
  else if (drag->funcs->run_command == NULL || !drag->funcs->run_command (drag, state, command))
    change_view (state, command);
  inlay_canvas_state_refresh (state);
}

void
inlay_canvas_state_run (InlayCanvasState *state, InlayCanvasCommand command)
{
  gboolean nudges = command >= INLAY_COMMAND_NUDGE_LEFT && command <= INLAY_COMMAND_NUDGE_DOWN;
  g_autoptr (GError) error = NULL;

  if (!inlay_canvas_state_can_run (state, command))
    return;
  if (state->drag != NULL)
    {
      run_during_drag (state, command);
      return;
    }
  if (change_view (state, command))
    {
      inlay_canvas_state_refresh (state);
      return;
    }

  inlay_canvas_state_cancel_drag (state);
  if (!nudges)
    inlay_document_end_merge (state->document);
  run_on_focus (state, command, &error);
  if (error != NULL)
    inlay_document_tell (state->document, error->message);
  inlay_canvas_state_refresh (state);
}
