/* A command is what a key, a button or a menu item asks the canvas to do. */

#pragma once

#include "app/canvas/scene/target.h"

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

  INLAY_COMMAND_PICK_OR_DROP,
  INLAY_COMMAND_CANCEL,
  INLAY_COMMAND_TURN,
  INLAY_COMMAND_MIRROR,
  INLAY_COMMAND_TO_TRAY,
  INLAY_COMMAND_DELETE,
  INLAY_COMMAND_ADD_CORNER,
  INLAY_COMMAND_NEXT_FIGURE,
  INLAY_COMMAND_PIN,

  INLAY_COMMAND_PREVIOUS_SHEET,
  INLAY_COMMAND_NEXT_SHEET,
  INLAY_COMMAND_ONE_SHEET,
  INLAY_COMMAND_FIT,
  INLAY_COMMAND_ZOOM_IN,
  INLAY_COMMAND_ZOOM_OUT,
} InlayCanvasCommand;

/* Returns the direction in the scene of an arrow, nudge or pan command, and {0, 0} for others. */
static inline InlayHandle
inlay_command_direction (InlayCanvasCommand command)
{
  static const InlayHandle directions[] = { { -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 } };

  if (command > INLAY_COMMAND_PAN_DOWN)
    return (InlayHandle){ 0, 0 };
  return directions[command % G_N_ELEMENTS (directions)];
}
