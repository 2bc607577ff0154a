/* What keys, buttons and menu items ask of a desk. */

#pragma once

#include "app/canvas/state/state.h"

typedef enum
{
  INLAY_COMMAND_LEFT,
  INLAY_COMMAND_RIGHT,
  INLAY_COMMAND_UP,
  INLAY_COMMAND_DOWN,
  INLAY_COMMAND_NUDGE_LEFT,
  INLAY_COMMAND_NUDGE_RIGHT,
  INLAY_COMMAND_NUDGE_UP,
  INLAY_COMMAND_NUDGE_DOWN,
  INLAY_COMMAND_PAN_LEFT,
  INLAY_COMMAND_PAN_RIGHT,
  INLAY_COMMAND_PAN_UP,
  INLAY_COMMAND_PAN_DOWN,

  INLAY_COMMAND_LIFT, /* picks up, or puts down */
  INLAY_COMMAND_CANCEL,
  INLAY_COMMAND_TURN,
  INLAY_COMMAND_TO_TRAY,
  INLAY_COMMAND_DELETE,
  INLAY_COMMAND_ADD_CORNER,
  INLAY_COMMAND_PIN,

  INLAY_COMMAND_PREVIOUS_SHEET,
  INLAY_COMMAND_NEXT_SHEET,
  INLAY_COMMAND_ONE_SHEET,
  INLAY_COMMAND_FIT,
  INLAY_COMMAND_ZOOM_IN,
  INLAY_COMMAND_ZOOM_OUT,
} InlayCanvasCommand;

/* Of the first twelve, in the scene; otherwise none. */
InlayHandle inlay_command_direction (InlayCanvasCommand command);

gboolean inlay_canvas_state_can (const InlayCanvasState *desk, InlayCanvasCommand command);
/* Does nothing that it cannot. */
void inlay_canvas_state_run (InlayCanvasState *desk, InlayCanvasCommand command);

/* The sheet of the plan that INLAY_COMMAND_PIN would change, or NULL. */
const InlaySheet *inlay_canvas_state_current_sheet (const InlayCanvasState *desk);
void inlay_canvas_state_toggle_pin (InlayCanvasState *desk, guint slot);
