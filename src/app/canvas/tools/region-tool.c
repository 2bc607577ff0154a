/* The region tool draws the polygon in which points are spread. */

#include <gdk/gdk.h>
#include <glib/gi18n.h>

#include "app/canvas/drags/drag-polygon.h"
#include "app/canvas/state/edits.h"
#include "app/canvas/tools/tools.h"

static void
set_region (InlayCanvasState *state, const GArray *corners)
{
  state->tool = inlay_canvas_state_select_tool (state);
  inlay_canvas_state_set_region (state, corners, INLAY_NONE, _ ("Draw Region"), NULL);
}

static void
click (InlayCanvasState *state)
{
  inlay_canvas_state_begin_polygon (state, set_region);
}

static const char *
get_hint (const InlayCanvasState *state)
{
  return _ ("Click each corner of the region");
}

static gboolean
suits (const InlayJob *job)
{
  return job->goal == INLAY_GOAL_POINTS;
}

static gboolean
is_initial (const InlayJob *job)
{
  return job->region->len == 0;
}

const InlayTool inlay_region_tool = {
  .name = "region",
  .keyval = GDK_KEY_n,
  .label = N_ ("New Region"),
  .accessible_label = N_ ("Click out a new region"),
  .tooltip = N_ ("Click out a new region (N)"),
  .icon_name = "inlay-tool-region-symbolic",
  .suits = suits,
  .is_initial = is_initial,
  .get_hint = get_hint,
  .click = click,
};
