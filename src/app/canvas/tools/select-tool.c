/* The select tool moves and resizes what is already there. */

#include <gdk/gdk.h>
#include <glib/gi18n.h>

#include "app/canvas/drags/drag-piece.h"
#include "app/canvas/drags/drag-polygon.h"
#include "app/canvas/drags/drag-rect.h"
#include "app/canvas/scene/handles.h"
#include "app/canvas/tools/tools.h"

static void
begin_drag (InlayCanvasState *state)
{
  InlayTargetKind kind = state->pressed_target.kind;

  /* The search is moving the pieces of a working layout itself. */
  if (state->shows_working_layout)
    return;
  if (state->pressed_turn_handle)
    inlay_canvas_state_turn_piece_by_pointer (state);
  else if (inlay_handle_is_set (state->pressed_handle) || kind == INLAY_TARGET_DEFECT)
    inlay_canvas_state_begin_resize (state);
  else if (kind == INLAY_TARGET_PIECE)
    inlay_canvas_state_drag_piece_by_pointer (state);
  else if (kind == INLAY_TARGET_CORNER || kind == INLAY_TARGET_EDGE)
    inlay_canvas_state_begin_corner_drag (state, state->pressed_target);
}

static const char *
get_hint (const InlayCanvasState *state)
{
  InlaySurfacePoint handle;

  switch (state->focus.kind)
    {
    case INLAY_TARGET_PIECE:
      if (inlay_target_is_on_bar (state->scene, state->focus))
        return _ ("Drag it or press Space to move it");
      if (inlay_target_turn_handle (state->scene, &state->camera, state->focus, &handle))
        return _ ("Drag it to move it; R or the round handle turns it");
      return _ ("Drag it or press Space to move it; R turns it");
    case INLAY_TARGET_STOCK:
    case INLAY_TARGET_DEFECT:
      if (inlay_target_outline (state->scene, state->focus) != NULL)
        return _ ("Type a size, or press E to change the outline");
      return _ ("Drag a handle, or type a size");
    case INLAY_TARGET_CORNER:
      return _ ("Drag it or type its place; Delete removes it");
    case INLAY_TARGET_NONE:
    case INLAY_TARGET_PIN:
    case INLAY_TARGET_EDGE:
      break;
    }
  if (inlay_scene_is_empty (state->scene))
    return _ ("Choose a tool to draw with");
  if (state->scene->job->goal == INLAY_GOAL_POINTS)
    return _ ("Drag a corner to move it, or an edge to add one");
  return state->scene->sheets->len > 1 ? _ ("Scroll to zoom; double-click a sheet to enlarge it")
                                       : _ ("Scroll to zoom, and drag to look around");
}

static gboolean
suits (const InlayJob *job G_GNUC_UNUSED)
{
  return TRUE;
}

const InlayTool inlay_select_tool = {
  .name = "select",
  .keyval = GDK_KEY_v,
  .label = N_ ("Select"),
  .accessible_label = N_ ("Select and move"),
  .tooltip = N_ ("Select and move (V)"),
  .icon_name = "inlay-tool-select-symbolic",
  .suits = suits,
  .get_hint = get_hint,
  .begin_drag = begin_drag,
};
