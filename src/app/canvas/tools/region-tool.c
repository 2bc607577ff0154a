/* The region tool draws the polygon in which points are spread. */

#include <gdk/gdk.h>
#include <glib/gi18n.h>

#include "app/canvas/drags/drag-polygon.h"
#include "app/canvas/state/edits.h"
#include "app/canvas/tools/tools.h"

static void
set_region (InlayCanvasState *state, const GArray *contour)
{
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (InlayCorner));

  for (guint i = 0; i < contour->len; i++)
    {
      InlayCorner corner = { llround (inlay_contour_vertex (contour, i)->x),
                             llround (inlay_contour_vertex (contour, i)->y) };

      g_array_append_val (corners, corner);
    }
  state->tool = inlay_canvas_state_select_tool (state);
  inlay_canvas_state_set_region (state, corners, INLAY_NONE, _ ("Draw Region"), NULL);
}

static gboolean
click (InlayCanvasState *state, gboolean is_double_click G_GNUC_UNUSED)
{
  inlay_canvas_state_begin_polygon (state, set_region);
  return TRUE;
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
  .accessible_label = N_ ("Draw a new region"),
  .tooltip = N_ ("Draw a new region (N)"),
  .icon_name = "inlay-tool-region-symbolic",
  .suits = suits,
  .is_initial = is_initial,
  .get_hint = get_hint,
  .click = click,
};
