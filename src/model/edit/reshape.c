#include "model/edit/reshape.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/maxima.h"
#include "model/outline.h"

GArray *
inlay_shape_contour (const InlayShape *shape, guint contour)
{
  return contour == 0 ? shape->outline : shape->holes->pdata[contour - 1];
}

gboolean
inlay_shape_has_feature (const InlayShape *shape, InlayFeature feature)
{
  return feature.kind != INLAY_FEATURE_NONE && feature.contour <= shape->holes->len
         && feature.index < inlay_shape_contour (shape, feature.contour)->len;
}

static InlaySegment
segment_of (const InlayShape *shape, InlayFeature feature)
{
  return inlay_contour_segment (inlay_shape_contour (shape, feature.contour), feature.index);
}

static InlayVertex *
vertex_of (const InlayShape *shape, InlayFeature feature)
{
  return inlay_contour_vertex (inlay_shape_contour (shape, feature.contour), feature.index);
}

InlayPoint
inlay_shape_feature_point (const InlayShape *shape, InlayFeature feature)
{
  InlaySegment segment = segment_of (shape, feature);

  if (feature.kind != INLAY_FEATURE_HOLE)
    return feature.kind == INLAY_FEATURE_EDGE ? inlay_segment_point (&segment, 0.5) : segment.from;

  InlayBounds box = inlay_contour_bounds (inlay_shape_contour (shape, feature.contour), TRUE);

  return (InlayPoint){ (box.low.x + box.high.x) / 2, (box.low.y + box.high.y) / 2 };
}

static InlayShape *
copy_shape (const InlayShape *shape)
{
  return inlay_shape_transform (shape, &INLAY_TRANSFORM_IDENTITY);
}

static InlayShape *
transform_hole (const InlayShape *shape, guint contour, InlayTransform transform)
{
  InlayShape *copy = copy_shape (shape);
  g_autoptr (GArray) old = copy->holes->pdata[contour - 1];

  copy->holes->pdata[contour - 1] = inlay_contour_transform (old, &transform);
  return copy;
}

InlayShape *
inlay_shape_move_feature (const InlayShape *shape, InlayFeature feature, InlayPoint point)
{
  InlayPoint from = inlay_shape_feature_point (shape, feature);

  if (feature.kind == INLAY_FEATURE_HOLE)
    return transform_hole (shape, feature.contour,
                           inlay_transform_translation (point.x - from.x, point.y - from.y));

  InlayShape *copy = copy_shape (shape);

  vertex_of (copy, feature)->x = point.x;
  vertex_of (copy, feature)->y = point.y;
  return copy;
}

InlayShape *
inlay_shape_remove_feature (const InlayShape *shape, InlayFeature feature)
{
  InlayShape *copy = copy_shape (shape);

  switch (feature.kind)
    {
    case INLAY_FEATURE_CORNER:
      g_array_remove_index (inlay_shape_contour (copy, feature.contour), feature.index);
      break;
    case INLAY_FEATURE_EDGE:
      vertex_of (copy, feature)->bulge = 0;
      break;
    case INLAY_FEATURE_HOLE:
      g_ptr_array_remove_index (copy->holes, feature.contour - 1);
      break;
    case INLAY_FEATURE_NONE:
      break;
    }
  return copy;
}

InlayShape *
inlay_shape_split_edge (const InlayShape *shape, InlayFeature edge)
{
  InlayShape *copy = copy_shape (shape);
  InlayPoint point = inlay_shape_feature_point (shape, edge);
  InlayVertex middle = { point.x, point.y, tan (atan (vertex_of (shape, edge)->bulge) / 2) };

  vertex_of (copy, edge)->bulge = middle.bulge;
  g_array_insert_val (inlay_shape_contour (copy, edge.contour), edge.index + 1, middle);
  return copy;
}

InlayShape *
inlay_shape_cut_hole (const InlayShape *shape, const GArray *hole)
{
  InlayShape *copy = copy_shape (shape);

  inlay_shape_add_hole (copy, g_array_copy ((GArray *) hole));
  return copy;
}

/* Returns 1 if a positive bulge bends the edge outward, and otherwise -1. */
static int
outward_sign (const InlayShape *shape, InlayFeature edge)
{
  return inlay_contour_signed_area (inlay_shape_contour (shape, edge.contour)) >= 0 ? 1 : -1;
}

double
inlay_shape_height_over_edge (const InlayShape *shape, InlayFeature edge, InlayPoint point)
{
  InlaySegment chord = segment_of (shape, edge);
  double cross = (point.x - chord.from.x) * (chord.to.y - chord.from.y)
                 - (point.y - chord.from.y) * (chord.to.x - chord.from.x);

  return outward_sign (shape, edge) * cross / fmax (inlay_point_distance (chord.from, chord.to), 1);
}

InlayShape *
inlay_shape_bend_edge (const InlayShape *shape, InlayFeature edge, double height)
{
  InlayShape *copy = copy_shape (shape);
  InlaySegment chord = segment_of (shape, edge);
  double length = inlay_point_distance (chord.from, chord.to);

  vertex_of (copy, edge)->bulge =
      length > 0 && height != 0 ? outward_sign (shape, edge) * 2 * height / length : 0;
  return copy;
}

InlayRect
inlay_shape_contour_rect (const InlayShape *shape, guint contour)
{
  InlayBounds box = inlay_contour_bounds (inlay_shape_contour (shape, contour), TRUE);

  return (InlayRect){ llround (box.low.x), llround (box.low.y), llround (box.high.x - box.low.x),
                      llround (box.high.y - box.low.y) };
}

static gboolean
can_stretch (const InlayShape *shape, guint contour)
{
  for (guint k = contour; k <= (contour == 0 ? shape->holes->len : contour); k++)
    for (guint i = 0; i < inlay_shape_contour (shape, k)->len; i++)
      if (inlay_contour_vertex (inlay_shape_contour (shape, k), i)->bulge != 0)
        return FALSE;
  return contour > 0 || shape->marks->len == 0;
}

InlayShape *
inlay_shape_resize (const InlayShape *shape, guint contour, InlayLength length, InlayLength width,
                    GError **error)
{
  InlayRect old = inlay_shape_contour_rect (shape, contour);
  double x = (double) length / MAX (old.length, 1), y = (double) width / MAX (old.width, 1);
  InlayPoint fixed = { old.x, old.y };

  if (MIN (length, width) < INLAY_MIN_SIZE)
    {
      inlay_fail (error, INLAY_ERROR_INPUT, _ ("A size must be more than zero"));
      return NULL;
    }
  if (!can_stretch (shape, contour))
    {
      if (length != old.length && width != old.width
          && llround (fabs (x * old.width - width)) > INLAY_SIZE_TOLERANCE)
        {
          inlay_fail (error, INLAY_ERROR_INPUT,
                      _ ("This outline keeps its proportions, so change only one side"));
          return NULL;
        }
      x = y = length != old.length ? x : y;
    }
  if (contour > 0)
    fixed = inlay_shape_feature_point (shape, (InlayFeature){ INLAY_FEATURE_HOLE, contour });

  InlayTransform scaling = { x, 0, 0, y, fixed.x * (1 - x), fixed.y * (1 - y) };

  return contour > 0 ? transform_hole (shape, contour, scaling)
                     : inlay_shape_transform (shape, &scaling);
}
