/* The outline tool moves the corners and holes of a piece or a sheet, and bends its edges. */

#include <gdk/gdk.h>
#include <glib/gi18n.h>

#include "app/canvas/drags/drag-feature.h"
#include "app/canvas/state/outline-edits.h"
#include "app/canvas/tools/figures.h"
#include "app/canvas/tools/tools.h"

static InlayFeature
pressed_feature (const InlayCanvasState *state)
{
  return inlay_canvas_state_feature_at (state,
                                        inlay_camera_to_pixel (&state->camera, state->press));
}

static void
begin_drag (InlayCanvasState *state)
{
  InlayFeature feature = pressed_feature (state);

  if (feature.kind != INLAY_FEATURE_NONE)
    inlay_canvas_state_begin_feature_drag (state, feature);
}

static gboolean
click (InlayCanvasState *state, gboolean is_double_click)
{
  g_autoptr (GError) error = NULL;

  state->feature = pressed_feature (state);
  if (state->feature.kind == INLAY_FEATURE_NONE)
    return FALSE;
  if (is_double_click)
    inlay_canvas_state_run_on_feature (
        state,
        state->feature.kind == INLAY_FEATURE_EDGE ? INLAY_COMMAND_ADD_CORNER : INLAY_COMMAND_DELETE,
        &error);
  if (error != NULL)
    inlay_document_tell (state->document, error->message);
  return TRUE;
}

static const char *
get_hint (const InlayCanvasState *state)
{
  switch (inlay_canvas_state_feature (state).kind)
    {
    case INLAY_FEATURE_CORNER:
    case INLAY_FEATURE_HOLE:
      return _ ("Drag it or type its place; Delete removes it");
    case INLAY_FEATURE_EDGE:
      return _ ("Drag it or type a height to bend it; A adds a corner");
    case INLAY_FEATURE_NONE:
      break;
    }
  if (state->focus.kind == INLAY_TARGET_NONE)
    return _ ("Click a piece or a sheet to change its outline");
  return _ ("Drag a corner to move it, or the middle of an edge to bend it");
}

const InlayTool inlay_outline_tool = {
  .name = "outline",
  .keyval = GDK_KEY_e,
  .label = N_ ("Outline"),
  .accessible_label = N_ ("Move corners and bend edges"),
  .tooltip = N_ ("Move corners and bend edges (E)"),
  .icon_name = "inlay-tool-outline-symbolic",
  .shows_features = TRUE,
  .suits = inlay_job_can_have_outlines,
  .get_hint = get_hint,
  .begin_drag = begin_drag,
  .click = click,
};
