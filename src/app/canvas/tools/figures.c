#include "app/canvas/tools/figures.h"

#include <glib/gi18n.h>

#include "app/canvas/drags/drag-circle.h"

void
inlay_canvas_state_drag_figure (InlayCanvasState *state, InlayTargetKind kind,
                                InlayRectangleDrawn rectangle_drawn,
                                InlayContourDrawn contour_drawn)
{
  switch (state->figure)
    {
    case INLAY_FIGURE_RECTANGLE:
      inlay_canvas_state_begin_rectangle (state, kind, rectangle_drawn);
      break;
    case INLAY_FIGURE_CIRCLE:
      inlay_canvas_state_begin_circle (state, contour_drawn);
      break;
    case INLAY_FIGURE_POLYGON:
      break;
    }
}

gboolean
inlay_canvas_state_click_figure (InlayCanvasState *state, InlayContourDrawn drawn)
{
  if (state->figure != INLAY_FIGURE_POLYGON)
    return FALSE;
  inlay_canvas_state_begin_polygon (state, drawn);
  return TRUE;
}

const char *
inlay_canvas_state_figure_hint (const InlayCanvasState *state, const char *for_rectangle)
{
  switch (state->figure)
    {
    case INLAY_FIGURE_POLYGON:
      return _ ("Click each corner of the polygon");
    case INLAY_FIGURE_CIRCLE:
      return _ ("Drag from the centre of the circle to its edge");
    case INLAY_FIGURE_RECTANGLE:
      break;
    }
  return for_rectangle;
}

InlayShape *
inlay_shape_from_drawn (const GArray *contour, InlayBox *box)
{
  InlayBounds bounds = inlay_contour_bounds (contour, TRUE);
  InlayTransform to_origin = inlay_transform_translation (-bounds.low.x, -bounds.low.y);

  *box = (InlayBox){ round (bounds.low.x), round (-bounds.high.y),
                     round (bounds.high.x - bounds.low.x), round (bounds.high.y - bounds.low.y) };
  return inlay_shape_new (inlay_contour_transform (contour, &to_origin));
}

gboolean
inlay_job_can_have_outlines (const InlayJob *job)
{
  return inlay_job_has_pieces (job) && !inlay_job_has_only_bars (job);
}
