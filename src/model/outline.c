#include "model/outline.h"

#include "model/material/key.h"

/* Angles that differ by fewer degrees than this are the same. */
#define SAME_ANGLE 1e-6

static void
round_corners (GArray *contour)
{
  for (guint i = 0; i < contour->len; i++)
    {
      InlayVertex *vertex = inlay_contour_vertex (contour, i);

      vertex->x = round (vertex->x);
      vertex->y = round (vertex->y);
    }
}

static InlayShape *
copy_rounded (const InlayShape *shape)
{
  InlayShape *copy = inlay_shape_new (g_array_copy (shape->outline));

  round_corners (copy->outline);
  for (guint i = 0; i < shape->holes->len; i++)
    {
      inlay_shape_add_hole (copy, g_array_copy (shape->holes->pdata[i]));
      round_corners (copy->holes->pdata[i]);
    }
  for (guint i = 0; i < shape->marks->len; i++)
    {
      inlay_shape_add_mark (copy, &g_array_index (shape->marks, InlayMark, i));
      round_corners (g_array_index (copy->marks, InlayMark, i).vertices);
    }
  return copy;
}

/* Replaces the shape in `field`, and returns the box around the new one. */
static InlayBounds
replace_shape (InlayShape **field, const InlayShape *shape)
{
  InlayShape *copy = shape != NULL ? copy_rounded (shape) : NULL;

  g_clear_pointer (field, inlay_shape_unref);
  *field = copy;
  return copy != NULL && copy->outline->len > 0 ? inlay_shape_bounds (*field) : (InlayBounds){ 0 };
}

/* A wild bulge can make a box too large for a length. The validator refuses what this leaves. */
static InlayLength
round_size (double size)
{
  return llround (fmin (size, INLAY_ENDLESS));
}

void
inlay_piece_set_shape (InlayPiece *piece, const InlayShape *shape)
{
  InlayBounds box = replace_shape (&piece->shape, shape);

  if (piece->shape == NULL)
    return;
  piece->length = round_size (box.high.x - box.low.x);
  piece->width = round_size (box.high.y - box.low.y);
}

void
inlay_stock_set_shape (InlayStock *stock, const InlayShape *shape)
{
  InlayBounds box = replace_shape (&stock->shape, shape);

  if (stock->shape == NULL)
    return;
  stock->length = round_size (box.high.x);
  stock->width = round_size (box.high.y);
}

InlayShape *
inlay_piece_true_shape (const InlayPiece *piece)
{
  if (piece->shape != NULL)
    return inlay_shape_ref (piece->shape);
  return inlay_shape_new (
      inlay_contour_new_rectangle ((InlayBounds){ .high = { piece->length, piece->width } }));
}

InlayShape *
inlay_placement_shape (const InlayJob *job, const InlayPlacement *placement)
{
  g_autoptr (InlayShape) shape = inlay_piece_true_shape (inlay_job_piece (job, placement->piece));
  InlayTransform transform = inlay_shape_place (shape, placement->mirrored, placement->angle,
                                                (InlayPoint){ placement->x, placement->y }, NULL);

  return inlay_shape_transform (shape, &transform);
}

static gboolean
is_multiple (double angle, double step)
{
  return fabs (remainder (angle, step)) < SAME_ANGLE;
}

gboolean
inlay_piece_may_turn (const InlayPiece *piece, double angle)
{
  if (piece->any_angle)
    return TRUE;
  if (piece->angles == NULL)
    return is_multiple (angle, piece->rotate ? 90 : 180);
  for (guint i = 0; i < piece->angles->len; i++)
    if (is_multiple (angle - g_array_index (piece->angles, double, i), 360))
      return TRUE;
  return FALSE;
}

GArray *
inlay_piece_list_angles (const InlayPiece *piece)
{
  if (piece->any_angle)
    return NULL;
  if (piece->angles != NULL)
    return g_array_ref (piece->angles);

  GArray *angles = g_array_new (FALSE, FALSE, sizeof (double));

  for (int angle = 0; angle < 360; angle += piece->rotate ? 90 : 180)
    g_array_append_vals (angles, &(double){ angle }, 1);
  return angles;
}

gboolean
inlay_piece_has_shape_fields (const InlayPiece *piece)
{
  return piece->shape != NULL || piece->angles != NULL || piece->any_angle || piece->mirror;
}

gboolean
inlay_piece_is_nested (const InlayJob *job, const InlayPiece *piece)
{
  return !job->cutting.guillotine
         && (piece->shape != NULL || piece->angles != NULL || piece->any_angle)
         && !inlay_piece_material_key (job, piece).is_bar;
}

gboolean
inlay_job_is_nested (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_job_stock (job, row)->shape != NULL)
      return TRUE;
  for (guint row = 0; row < job->pieces->len; row++)
    if (inlay_piece_wanted (inlay_job_piece (job, row)) > 0
        && inlay_piece_is_nested (job, inlay_job_piece (job, row)))
      return TRUE;
  return FALSE;
}

/* Returns `angle` or its opposite, whichever the piece may take, or else NAN. */
static double
find_allowed (const InlayPiece *piece, double angle)
{
  if (inlay_piece_may_turn (piece, angle))
    return angle;
  return inlay_piece_may_turn (piece, angle + 180) ? angle + 180 : NAN;
}

InlayBlankAngles
inlay_piece_blank_angles (const InlayPiece *piece)
{
  return (InlayBlankAngles){ find_allowed (piece, 0),
                             piece->rotate ? find_allowed (piece, 90) : NAN };
}

void
inlay_piece_make_blank (InlayPiece *piece)
{
  InlayBlankAngles angles = inlay_piece_blank_angles (piece);
  InlayRect blank = inlay_piece_bounds (piece, isnan (angles.along));

  piece->length = blank.length;
  piece->width = blank.width;
  piece->rotate = !isnan (angles.along) && !isnan (angles.across);
  piece->any_angle = piece->mirror = FALSE;
  g_clear_pointer (&piece->shape, inlay_shape_unref);
  g_clear_pointer (&piece->angles, g_array_unref);
}

double
inlay_piece_blank_angle (const InlayPiece *piece, gboolean rotated)
{
  InlayBlankAngles angles = inlay_piece_blank_angles (piece);

  return rotated || isnan (angles.along) ? angles.across : angles.along;
}
