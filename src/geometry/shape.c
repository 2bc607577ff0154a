#include "geometry/shape.h"

static void
clear_mark (gpointer data)
{
  InlayMark *mark = data;

  g_array_unref (mark->vertices);
  g_free (mark->layer);
  g_free (mark->colour);
  g_free (mark->text);
}

static void
clear_shape (gpointer data)
{
  InlayShape *shape = data;

  g_array_unref (shape->outline);
  g_ptr_array_unref (shape->holes);
  g_array_unref (shape->marks);
}

InlayShape *
inlay_shape_new (GArray *outline)
{
  InlayShape *shape = g_atomic_rc_box_new (InlayShape);

  shape->outline = outline;
  shape->holes = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  shape->marks = g_array_new (FALSE, FALSE, sizeof (InlayMark));
  g_array_set_clear_func (shape->marks, clear_mark);
  return shape;
}

InlayShape *
inlay_shape_ref (InlayShape *shape)
{
  return g_atomic_rc_box_acquire (shape);
}

void
inlay_shape_unref (InlayShape *shape)
{
  g_atomic_rc_box_release_full (shape, clear_shape);
}

void
inlay_shape_add_hole (InlayShape *shape, GArray *hole)
{
  g_ptr_array_add (shape->holes, hole);
}

static void
add_transformed_mark (InlayShape *shape, const InlayMark *mark, const InlayTransform *transform)
{
  InlayTransform baseline =
      inlay_transform_compose (inlay_transform_rotation (mark->text_angle), *transform);
  InlayMark copy = {
    .vertices = inlay_contour_transform (mark->vertices, transform),
    .closed = mark->closed,
    .layer = g_strdup (mark->layer != NULL ? mark->layer : ""),
    .colour = g_strdup (mark->colour != NULL ? mark->colour : ""),
    .text = g_strdup (mark->text),
  };

  if (mark->text != NULL)
    {
      copy.text_height = mark->text_height * hypot (transform->xx, transform->yx);
      copy.text_angle = atan2 (baseline.yx, baseline.xx) * 180 / G_PI;
    }
  g_array_append_val (shape->marks, copy);
}

void
inlay_shape_add_mark (InlayShape *shape, const InlayMark *mark)
{
  add_transformed_mark (shape, mark, &INLAY_TRANSFORM_IDENTITY);
  /* The angle is kept to the last digit, so that a job is saved as it was read. */
  g_array_index (shape->marks, InlayMark, shape->marks->len - 1).text_angle = mark->text_angle;
}

double
inlay_shape_area (const InlayShape *shape)
{
  double area = fabs (inlay_contour_signed_area (shape->outline));

  for (guint i = 0; i < shape->holes->len; i++)
    area -= fabs (inlay_contour_signed_area (shape->holes->pdata[i]));
  return area;
}

InlayBounds
inlay_shape_bounds (const InlayShape *shape)
{
  return inlay_contour_bounds (shape->outline, TRUE);
}

gboolean
inlay_shape_contains (const InlayShape *shape, InlayPoint point)
{
  for (guint i = 0; i < shape->holes->len; i++)
    if (inlay_contour_contains (shape->holes->pdata[i], point))
      return FALSE;
  return inlay_contour_contains (shape->outline, point);
}

InlayShape *
inlay_shape_transform (const InlayShape *shape, const InlayTransform *transform)
{
  InlayShape *image = inlay_shape_new (inlay_contour_transform (shape->outline, transform));

  for (guint i = 0; i < shape->holes->len; i++)
    inlay_shape_add_hole (image, inlay_contour_transform (shape->holes->pdata[i], transform));
  for (guint i = 0; i < shape->marks->len; i++)
    add_transformed_mark (image, &g_array_index (shape->marks, InlayMark, i), transform);
  return image;
}

InlayTransform
inlay_shape_place (const InlayShape *shape, gboolean mirrored, double degrees, InlayPoint corner,
                   InlayBounds *bounds)
{
  InlayTransform transform = inlay_transform_compose (
      inlay_transform_scaling (mirrored ? -1 : 1, 1), inlay_transform_rotation (degrees));
  g_autoptr (GArray) turned = inlay_contour_transform (shape->outline, &transform);
  InlayBounds box = inlay_contour_bounds (turned, TRUE);

  transform.x0 = corner.x - box.low.x;
  transform.y0 = corner.y - box.low.y;
  if (bounds != NULL)
    *bounds = (InlayBounds){ corner, { box.high.x + transform.x0, box.high.y + transform.y0 } };
  return transform;
}
