#include "app/canvas/drags/drag-region.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/canvas/scene/describe.h"
#include "app/canvas/scene/snap.h"
#include "app/canvas/state/drag.h"
#include "app/canvas/state/edits.h"
#include "base/length-format.h"
#include "geometry/region.h"
#include "text/wording.h"

/* In pixels. */
#define CORNER_RADIUS 4.5
#define CLOSING_REACH 10
#define ALIGNING_REACH 6

typedef struct
{
  InlayGrip grip;
  GArray *corners; /* InlayCorner */
  guint held;      /* the one at the pointer: the last, in a new outline */
  const char *description;
  gboolean closes; /* a click here would end a new outline */
} Outline;

static InlayCorner *
corner_at (const Outline *outline, guint index)
{
  return &g_array_index (outline->corners, InlayCorner, index);
}

static InlaySurfacePoint
pixel_of (const Outline *outline, const InlayCanvasState *desk, guint index)
{
  return inlay_camera_spot (&desk->camera, inlay_corner_spot (outline->corners, index));
}

/* To round values, or into line with another corner. */
static void
follow_pointer (Outline *outline, const InlayCanvasState *desk)
{
  InlaySurfacePoint spot = inlay_camera_spot_in_scene (&desk->camera, desk->pointer);
  InlayLength step = inlay_canvas_state_step (desk);
  InlayCorner corner = { inlay_snap_round (spot.x, step), inlay_snap_round (-spot.y, step) };
  double least_x = inlay_canvas_state_span (desk, ALIGNING_REACH), least_y = least_x;

  for (guint i = 0; i < outline->corners->len; i++)
    {
      const InlayCorner *other = corner_at (outline, i);

      if (i != outline->held && fabs (other->x - spot.x) < least_x)
        {
          least_x = fabs (other->x - spot.x);
          corner.x = other->x;
        }
      if (i != outline->held && fabs (other->y + spot.y) < least_y)
        {
          least_y = fabs (other->y + spot.y);
          corner.y = other->y;
        }
    }
  *corner_at (outline, outline->held) = corner;
  inlay_grip_set_status (&outline->grip,
                         inlay_describe_place (corner.x, corner.y, desk->scene->job->unit));
}

static void
judge (Outline *outline, gboolean without_held)
{
  g_autoptr (GArray) corners = g_array_copy (outline->corners);
  GError *error = NULL;

  g_array_set_size (corners, corners->len - without_held);
  inlay_region_validate (corners, &error);
  inlay_grip_set_refusal (&outline->grip, error);
}

static void
bending_move (InlayGrip *grip, InlayCanvasState *desk)
{
  follow_pointer ((Outline *) grip, desk);
  judge ((Outline *) grip, FALSE);
}

static void
bending_finish (InlayGrip *grip, InlayCanvasState *desk)
{
  const Outline *outline = (Outline *) grip;

  inlay_canvas_state_set_region (desk, outline->corners, outline->held, outline->description, NULL);
}

static gboolean
pointer_is_at (const Outline *outline, const InlayCanvasState *desk, guint index)
{
  InlaySurfacePoint pixel = pixel_of (outline, desk, index);

  return hypot (pixel.x - desk->pointer.x, pixel.y - desk->pointer.y) < CLOSING_REACH;
}

static void
drafting_move (InlayGrip *grip, InlayCanvasState *desk)
{
  Outline *outline = (Outline *) grip;
  const InlayCorner *last = corner_at (outline, outline->held - 1);
  const InlayCorner *held = corner_at (outline, outline->held);
  InlayLength side;
  g_autofree char *length = NULL;

  follow_pointer (outline, desk);
  inlay_grip_set_refusal (grip, NULL);
  outline->closes = outline->held >= 3 && pointer_is_at (outline, desk, 0);
  if (outline->closes)
    {
      *corner_at (outline, outline->held) = *corner_at (outline, 0);
      inlay_grip_set_status (grip, g_strdup (_ ("Click to close")));
      judge (outline, TRUE);
      return;
    }

  side = inlay_snap_round (
      hypot (held->x - last->x, held->y - last->y),
      inlay_snap_step (desk->scene->job->unit, inlay_canvas_state_step (desk) / 10.0));
  length = side > 0 ? inlay_length_format_with_unit (side, desk->scene->job->unit) : NULL;
  inlay_grip_set_status (grip, INLAY_JOIN_PARTS (length, grip->status));
}

/* An outline that is refused stays in hand, to be put right. */
static void
close_outline (Outline *outline, InlayCanvasState *desk)
{
  judge (outline, TRUE);
  if (outline->grip.refusal == NULL)
    inlay_canvas_state_finish_grip (desk);
}

static void
drafting_click (InlayGrip *grip, InlayCanvasState *desk)
{
  Outline *outline = (Outline *) grip;
  InlayCorner corner = *corner_at (outline, outline->held);

  if (outline->closes || pointer_is_at (outline, desk, outline->held - 1))
    {
      if (outline->held >= 3)
        close_outline (outline, desk);
      return;
    }
  g_array_append_val (outline->corners, corner);
  outline->held++;
}

static gboolean
drafting_run (InlayGrip *grip, InlayCanvasState *desk, InlayCanvasCommand command)
{
  Outline *outline = (Outline *) grip;

  if (command == INLAY_COMMAND_LIFT)
    close_outline (outline, desk);
  else if (command == INLAY_COMMAND_DELETE && outline->held == 1)
    inlay_canvas_state_drop_grip (desk);
  else if (command == INLAY_COMMAND_DELETE)
    {
      g_array_remove_index (outline->corners, --outline->held);
      drafting_move (grip, desk);
    }
  else
    return FALSE;
  return TRUE;
}

static void
drafting_finish (InlayGrip *grip, InlayCanvasState *desk)
{
  const Outline *outline = (Outline *) grip;

  g_array_set_size (outline->corners, outline->held);
  desk->tool = INLAY_TOOL_SELECT;
  inlay_canvas_state_set_region (desk, outline->corners, INLAY_NONE, _ ("Draw Region"), NULL);
}

void
inlay_draw_corner (InlayPainter *painter, InlaySurfacePoint pixel, gboolean chosen)
{
  const InlayStyle *style = inlay_painter_style (painter);

  inlay_paint_circle (painter, pixel, CORNER_RADIUS + chosen, chosen ? style->accent : style->paper,
                      (InlayPen){ style->accent, 1.5 });
}

static void
outline_paint (const InlayGrip *grip, const InlayCanvasState *desk, InlayPainter *painter)
{
  const Outline *outline = (const Outline *) grip;
  const InlayStyle *style = inlay_painter_style (painter);
  InlayColour colour = grip->refusal != NULL ? style->danger : style->accent;
  guint n = outline->corners->len;
  g_autofree InlaySurfacePoint *pixels = g_new (InlaySurfacePoint, n + 1);
  InlaySurfacePoint held = pixel_of (outline, desk, outline->held);

  for (guint i = 0; i <= n; i++)
    pixels[i] = pixel_of (outline, desk, i);
  inlay_paint_polygon (painter, pixels, n, inlay_colour_fade (colour, 0.12), INLAY_NO_PEN);
  inlay_paint_polyline (painter, pixels, grip->funcs->click != NULL ? n : n + 1,
                        (InlayPen){ colour, 2 });
  for (guint i = 0; i < n; i++)
    inlay_draw_corner (painter, pixels[i], i == outline->held);
  inlay_grip_draw_tag (grip, painter,
                       inlay_box_inset ((InlayBox){ held.x, held.y, 0, 0 }, -CORNER_RADIUS));
}

static void
outline_clear (InlayGrip *grip)
{
  g_array_unref (((Outline *) grip)->corners);
}

void
inlay_canvas_state_begin_outline (InlayCanvasState *desk)
{
  static const InlayGripFuncs funcs = {
    .move = drafting_move,
    .run = drafting_run,
    .click = drafting_click,
    .finish = drafting_finish,
    .paint = outline_paint,
    .clear = outline_clear,
  };
  Outline *outline = g_new0 (Outline, 1);

  outline->grip =
      (InlayGrip){ &funcs, _ ("Click the first corner to finish; Backspace takes one back") };
  outline->corners = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (InlayCorner)), 1);
  follow_pointer (outline, desk);
  g_array_set_size (outline->corners, 2);
  outline->held = 1;
  *corner_at (outline, 1) = *corner_at (outline, 0);
  desk->grip = &outline->grip;
}

void
inlay_canvas_state_begin_bending (InlayCanvasState *desk, InlayTarget target)
{
  static const InlayGripFuncs funcs = {
    .move = bending_move,
    .finish = bending_finish,
    .paint = outline_paint,
    .clear = outline_clear,
    .takes_numbers = TRUE,
  };
  Outline *outline = g_new0 (Outline, 1);
  gboolean adds = target.kind == INLAY_TARGET_EDGE;

  outline->grip = (InlayGrip){ &funcs, _ ("Type a number to make it exact") };
  outline->corners = g_array_copy (desk->scene->job->region);
  outline->held = target.index + adds;
  outline->description = adds ? _ ("Add Corner") : _ ("Move Corner");
  if (adds)
    g_array_insert_vals (outline->corners, outline->held, &(InlayCorner){ 0, 0 }, 1);
  desk->grip = &outline->grip;
}
