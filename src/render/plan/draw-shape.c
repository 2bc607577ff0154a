#include "render/plan/draw-shape.h"

#include "model/material/key.h"
#include "model/outline.h"
#include "render/painter/text-room.h"
#include "render/plan/caption.h"

/* A piece that is narrower than this many line widths gets no marks or text. */
#define MIN_DETAILED_SIDE 9
/* The waste inside a blank fades this far from the piece's colour into the stock. */
#define BLANK_FADING 0.7
/* A mark moves this far from its own colour to the ink, so that white and yellow ones show. */
#define MARK_INK_SHARE 0.35
/* A text mark of fewer line widths than this would be a smudge. */
#define MIN_MARK_TEXT_SIZE 5
/* The thumbnail of a piece for a bar is this many times as long as it is high. */
#define BAR_THUMBNAIL_RATIO 5

static InlayPoint
own_middle (const InlayPiece *piece)
{
  InlayBounds box = piece->shape != NULL ? inlay_shape_bounds (piece->shape)
                                         : (InlayBounds){ .high = { piece->length, piece->width } };

  return (InlayPoint){ (box.low.x + box.high.x) / 2, (box.low.y + box.high.y) / 2 };
}

static InlayTransform
placement_transform (const InlayShape *shape, const InlayPlacement *placement)
{
  return inlay_shape_place (shape, placement->mirrored, placement->angle,
                            (InlayPoint){ placement->x, placement->y }, NULL);
}

InlayPose
inlay_placement_pose (const InlayJob *job, const InlayPlacement *placement, const InlayView *view)
{
  const InlayPiece *piece = inlay_job_piece (job, placement->piece);
  g_autoptr (InlayShape) shape = inlay_piece_true_shape (piece);
  InlayTransform transform = placement_transform (shape, placement);
  InlayPoint middle = inlay_transform_point (&transform, own_middle (piece));

  return (InlayPose){ { inlay_view_x (view, middle.x), inlay_view_y (view, middle.y) },
                      view->scale,
                      placement->angle,
                      placement->mirrored };
}

/* Returns the transform to the surface from coordinates whose origin is the piece's middle. */
static InlayTransform
centred_transform (InlayPose pose)
{
  InlayTransform turn = inlay_transform_compose (
      inlay_transform_scaling (pose.mirrored ? -1 : 1, 1), inlay_transform_rotation (pose.angle));

  return inlay_transform_compose (
      turn, (InlayTransform){ pose.scale, 0, 0, -pose.scale, pose.centre.x, pose.centre.y });
}

InlayTransform
inlay_pose_transform (const InlayPiece *piece, InlayPose pose)
{
  InlayPoint middle = own_middle (piece);

  return inlay_transform_compose (inlay_transform_translation (-middle.x, -middle.y),
                                  centred_transform (pose));
}

static InlayBox
box_of (InlayBounds bounds)
{
  return (InlayBox){ bounds.low.x, bounds.low.y, bounds.high.x - bounds.low.x,
                     bounds.high.y - bounds.low.y };
}

/* Finds the corners of the piece's blank on the surface, anticlockwise from its own lower left, and
 * returns the box around them. The blank is shrunk by `inset` surface units. */
static InlayBox
find_corners (const InlayPiece *piece, InlayPose pose, double inset, InlaySurfacePoint corners[4])
{
  InlayTransform transform = centred_transform (pose);
  InlayBounds bounds = INLAY_BOUNDS_EMPTY;
  double x = piece->length / 2.0 - inset / pose.scale, y = piece->width / 2.0 - inset / pose.scale;

  for (guint i = 0; i < 4; i++)
    {
      InlayPoint corner = inlay_transform_point (
          &transform, (InlayPoint){ i == 1 || i == 2 ? x : -x, i >= 2 ? y : -y });

      corners[i] = (InlaySurfacePoint){ corner.x, corner.y };
      inlay_bounds_add (&bounds, corner);
    }
  return box_of (bounds);
}

static void
draw_bands (InlayPainter *painter, const InlayPiece *piece, InlayPose pose)
{
  static const InlayEdge edges[] = { INLAY_EDGE_BOTTOM, INLAY_EDGE_RIGHT, INLAY_EDGE_TOP,
                                     INLAY_EDGE_LEFT };
  const InlayStyle *style = inlay_painter_style (painter);
  InlayPen pen = { style->band, 3 * style->line_width };
  InlaySurfacePoint corners[4];

  find_corners (piece, pose, style->theme == INLAY_THEME_PRINT ? 1.5 * pen.width : pen.width / 2,
                corners);
  for (guint i = 0; i < 4; i++)
    if (piece->bands[edges[i]].name != NULL)
      inlay_paint_line (painter, corners[i].x, corners[i].y, corners[(i + 1) % 4].x,
                        corners[(i + 1) % 4].y, pen);
}

InlayColour
inlay_mark_colour (const InlayMark *mark, InlayColour otherwise)
{
  if (*mark->colour != '#')
    return otherwise;

  guint64 rgb = g_ascii_strtoull (mark->colour + 1, NULL, 16);

  return (InlayColour){ (rgb >> 16 & 255) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0,
                        1 };
}

static double
mark_text_size (const InlayMark *mark, const InlayTransform *transform)
{
  return mark->text_height * hypot (transform->xx, transform->yx);
}

static void
draw_mark (InlayPainter *painter, const InlayMark *mark, const InlayTransform *transform,
           InlayPen pen)
{
  if (mark->text == NULL)
    {
      inlay_paint_contour (painter, mark->vertices, mark->closed, transform, pen);
      return;
    }

  const InlayVertex *start = inlay_contour_vertex (mark->vertices, 0);
  InlayPoint at = inlay_transform_point (transform, (InlayPoint){ start->x, start->y });
  InlayTransform baseline =
      inlay_transform_compose (inlay_transform_rotation (mark->text_angle), *transform);
  /* The surface's y grows downward, so only the transform of a mirrored piece does not mirror. Its
   * text covers the same place as a mirror image would, by ending where that would start. */
  gboolean mirrored = !inlay_transform_mirrors (transform);
  double sign = mirrored ? -1 : 1;

  inlay_paint_text_on_baseline (
      painter, mark->text, (InlaySurfacePoint){ at.x, at.y },
      atan2 (-sign * baseline.yx, sign * baseline.xx) * 180 / G_PI,
      (InlayFont){ mark_text_size (mark, transform), pen.colour, .anchor_x = mirrored });
}

static void
draw_marks (InlayPainter *painter, const InlayShape *shape, const InlayTransform *transform,
            InlayColour ink)
{
  const InlayStyle *style = inlay_painter_style (painter);
  double min_text_size = style->theme == INLAY_THEME_PRINT ? style->min_text_size
                                                           : MIN_MARK_TEXT_SIZE * style->line_width;

  for (guint i = 0; i < shape->marks->len; i++)
    {
      const InlayMark *mark = &g_array_index (shape->marks, InlayMark, i);
      InlayColour colour = inlay_colour_mix (inlay_mark_colour (mark, ink), ink, MARK_INK_SHARE);
      /* On paper a mark is dashed, so that nobody cuts along it for want of colour. */
      InlayPen pen = { colour, 0.8 * style->line_width,
                       style->theme == INLAY_THEME_PRINT ? 3 * style->line_width : 0 };

      if (mark->text == NULL || mark_text_size (mark, transform) >= min_text_size)
        draw_mark (painter, mark, transform, pen);
    }
}

static void
draw_name (InlayPainter *painter, const InlayJob *job, guint row, const InlayShape *shape,
           const InlayTransform *transform, InlayPose pose, InlayPieceFlags flags, InlayColour ink)
{
  /* The room is found in the plan's own sense of up, so that it is the one that tags expect. */
  InlayTransform upright = inlay_transform_compose (*transform, inlay_transform_scaling (1, -1));
  InlayBox room = box_of (inlay_shape_text_room (shape, &upright));

  room.y = -room.y - room.height;
  flags &= ~INLAY_PIECE_DIMENSIONED;
  if (fmod (pose.angle, 90) != 0)
    flags |= INLAY_PIECE_NO_GRAIN;
  inlay_draw_piece_text (painter, job, row, room, fmod (pose.angle, 180) != 0, flags, ink);
}

static void
draw_piece (InlayPainter *painter, const InlayJob *job, guint row, InlayPose pose,
            InlayPieceFlags flags, InlayColour tint, gboolean in_blank)
{
  const InlayStyle *style = inlay_painter_style (painter);
  const InlayPiece *piece = inlay_job_piece (job, row);
  InlaySurfacePoint corners[4];
  InlayBox box = find_corners (piece, pose, 0, corners);

  if (!inlay_box_overlaps (box, inlay_painter_visible (painter)))
    return;

  g_autoptr (InlayShape) shape = inlay_piece_true_shape (piece);
  InlayTransform transform = inlay_pose_transform (piece, pose);
  InlayPieceLook look = inlay_piece_look (style, row, box, flags);

  look.fill =
      inlay_colour_mix (look.fill, (InlayColour){ tint.red, tint.green, tint.blue, 1 }, tint.alpha);
  if (in_blank)
    inlay_paint_polygon (painter, corners, 4,
                         inlay_colour_mix (look.fill, style->stock, BLANK_FADING), look.outline);
  inlay_paint_shape (painter, shape, &transform, look.fill, look.outline);
  if (MIN (piece->length, piece->width) * pose.scale < MIN_DETAILED_SIDE * style->line_width
      || (style->theme == INLAY_THEME_PRINT && (flags & INLAY_PIECE_NO_TEXT)))
    return;

  /* A band belongs to an edge of the box, which a nested outline need not have. */
  if (in_blank || piece->shape == NULL)
    draw_bands (painter, piece, pose);
  draw_marks (painter, shape, &transform, look.ink);
  if (!(flags & INLAY_PIECE_NO_TEXT) && inlay_caption_may_fit (painter, box))
    draw_name (painter, job, row, shape, &transform, pose, flags, look.ink);
}

void
inlay_draw_posed_piece (InlayPainter *painter, const InlayJob *job, guint row, InlayPose pose,
                        InlayPieceFlags flags, InlayColour tint)
{
  g_return_if_fail (row < job->pieces->len);

  draw_piece (painter, job, row, pose, flags, tint,
              job->cutting.guillotine && inlay_job_piece (job, row)->shape != NULL);
}

static InlayView
fit_piece (InlayPainter *painter, InlayRect extent, InlayBox box)
{
  return inlay_view_fit (extent, inlay_box_inset (box, inlay_painter_style (painter)->line_width));
}

void
inlay_draw_piece_outline (InlayPainter *painter, const InlayJob *job, guint row, InlayBox box,
                          gboolean mirrored, InlayPieceFlags flags)
{
  InlayView view = fit_piece (painter, inlay_piece_bounds (inlay_job_piece (job, row), FALSE), box);
  InlayPose pose = { { box.x + box.width / 2, box.y + box.height / 2 }, view.scale, 0, mirrored };

  draw_piece (painter, job, row, pose, flags, INLAY_NO_FILL, FALSE);
}

void
inlay_draw_piece_thumbnail (InlayPainter *painter, const InlayJob *job, guint row, InlayBox box,
                            InlayPieceFlags flags)
{
  g_return_if_fail (row < job->pieces->len);

  const InlayPiece *piece = inlay_job_piece (job, row);
  InlayRect extent = inlay_piece_material_key (job, piece).is_bar
                         ? (InlayRect){ 0, 0, BAR_THUMBNAIL_RATIO, 1 }
                         : inlay_piece_bounds (piece, FALSE);
  InlayView view = fit_piece (painter, extent, box);

  flags |= INLAY_PIECE_NO_TEXT;
  if (piece->shape == NULL)
    inlay_draw_piece (painter, job, row, inlay_view_box (&view, extent), FALSE, flags);
  else
    inlay_draw_piece_outline (painter, job, row, box, FALSE, flags);
}

InlayRect
inlay_placement_text_room (const InlayJob *job, const InlayPlacement *placement)
{
  const InlayPiece *piece = inlay_job_piece (job, placement->piece);

  if (piece->shape == NULL && inlay_placement_is_square (placement))
    return inlay_placement_rect (job, placement);

  g_autoptr (InlayShape) shape = inlay_piece_true_shape (piece);
  InlayTransform transform = placement_transform (shape, placement);
  InlayBox room = box_of (inlay_shape_text_room (shape, &transform));

  return (InlayRect){ llround (room.x), llround (room.y), MAX (llround (room.width), 1),
                      MAX (llround (room.height), 1) };
}
