/* The hole tool cuts a hole into a piece or a sheet. */

#include <gdk/gdk.h>
#include <glib/gi18n.h>

#include "app/canvas/state/outline-edits.h"
#include "app/canvas/state/sync.h"
#include "app/canvas/tools/figures.h"
#include "app/canvas/tools/tools.h"

/* The hole goes into whatever lies under its first corner. */
static void
cut_hole (InlayCanvasState *state, const GArray *contour)
{
  const InlayVertex *first = inlay_contour_vertex (contour, 0);
  InlayTarget target = inlay_target_at (
      state->scene, &state->camera,
      inlay_camera_to_pixel (&state->camera, (InlaySurfacePoint){ first->x, -first->y }));
  InlayTransform transform;
  g_autoptr (InlayShape) shape = inlay_target_shape (state->scene, target, &transform);
  g_autoptr (InlayShape) holed = NULL;
  g_autoptr (GArray) hole = NULL;
  g_autoptr (GError) error = NULL;

  if (shape == NULL)
    {
      inlay_document_tell (state->document, _ ("Draw the hole inside a piece or a sheet"));
      return;
    }
  transform =
      inlay_transform_compose (inlay_transform_scaling (1, -1), inlay_transform_invert (transform));
  hole = inlay_contour_transform (contour, &transform);
  holed = inlay_shape_cut_hole (shape, hole);
  inlay_canvas_state_focus (state, target);
  if (!inlay_canvas_state_set_outline (state, holed,
                                       (InlayFeature){ INLAY_FEATURE_HOLE, holed->holes->len },
                                       _ ("Cut Hole"), &error))
    inlay_document_tell (state->document, error->message);
}

static void
cut_rectangle (InlayCanvasState *state, guint sheet_index G_GNUC_UNUSED, InlayBox box)
{
  g_autoptr (GArray) contour = inlay_contour_new_rectangle (
      (InlayBounds){ { box.x, -box.y - box.height }, { box.x + box.width, -box.y } });

  cut_hole (state, contour);
}

static void
begin_drag (InlayCanvasState *state)
{
  inlay_canvas_state_drag_figure (state, INLAY_TARGET_NONE, cut_rectangle, cut_hole);
}

static gboolean
click (InlayCanvasState *state, gboolean is_double_click G_GNUC_UNUSED)
{
  return inlay_canvas_state_click_figure (state, cut_hole);
}

static const char *
get_hint (const InlayCanvasState *state)
{
  return inlay_canvas_state_figure_hint (state, _ ("Drag out a hole inside a piece or a sheet"));
}

const InlayTool inlay_hole_tool = {
  .name = "hole",
  .keyval = GDK_KEY_h,
  .label = N_ ("Hole"),
  .accessible_label = N_ ("Cut holes"),
  .tooltip = N_ ("Cut holes (H)"),
  .icon_name = "inlay-tool-hole-symbolic",
  .draws_figures = TRUE,
  .suits = inlay_job_can_have_outlines,
  .get_hint = get_hint,
  .begin_drag = begin_drag,
  .click = click,
};
