#include "model/check/shape-rules.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/length-format.h"
#include "base/maxima.h"
#include "geometry/distance.h"
#include "model/outline.h"

/* A piece that may take any angle is tried at this many, over half a turn. */
#define N_ANGLES_TRIED 720
/* This many square nanometres make a square of the smallest size that a piece may have. */
#define MIN_AREA 1e6

static gboolean
check_contour (const GArray *contour, InlayUnit unit, GError **error)
{
  InlayCrossing crossing;
  gboolean has_area = contour->len >= 2 && fabs (inlay_contour_signed_area (contour)) >= MIN_AREA;

  /* The two halves of a figure of eight cancel out, so it is no proof that there is no area. */
  if ((has_area || contour->len > 3) && inlay_contour_crosses_itself (contour, &crossing))
    {
      g_autofree char *x = inlay_length_format (llround (crossing.point.x), unit);
      g_autofree char *y = inlay_length_format (llround (crossing.point.y), unit);

      return inlay_fail (error, INLAY_ERROR_INPUT,
                         _ ("The outline crosses itself at x = %s, y = %s"), x, y);
    }
  return has_area || inlay_fail (error, INLAY_ERROR_INPUT, _ ("The outline has no area"));
}

static InlayPoint
first_corner (const GArray *contour)
{
  return (InlayPoint){ inlay_contour_vertex (contour, 0)->x, inlay_contour_vertex (contour, 0)->y };
}

static gboolean
check_holes_apart (const InlayShape *shape, GError **error)
{
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (InlayBounds));

  for (guint i = 0; i < shape->holes->len; i++)
    {
      InlayBounds box = inlay_contour_bounds (shape->holes->pdata[i], TRUE);

      g_array_append_val (boxes, box);
    }

  g_autoptr (InlayBoxTree) tree = inlay_box_tree_new (boxes);

  for (guint i = 0; i < boxes->len; i++)
    {
      const GArray *near = inlay_box_tree_find (tree, g_array_index (boxes, InlayBounds, i), 1);

      for (guint k = 0; k < near->len && g_array_index (near, guint, k) < i; k++)
        {
          const GArray *a = shape->holes->pdata[g_array_index (near, guint, k)];
          const GArray *b = shape->holes->pdata[i];

          if (inlay_contours_are_near (a, b, 1, NULL)
              || inlay_contour_contains (a, first_corner (b))
              || inlay_contour_contains (b, first_corner (a)))
            return inlay_fail (error, INLAY_ERROR_INPUT, _ ("Holes %u and %u overlap"),
                               g_array_index (near, guint, k) + 1, i + 1);
        }
    }
  return TRUE;
}

gboolean
inlay_shape_validate (const InlayShape *shape, InlayUnit unit, GError **error)
{
  if (!check_contour (shape->outline, unit, error))
    return FALSE;
  for (guint i = 0; i < shape->holes->len; i++)
    {
      const GArray *hole = shape->holes->pdata[i];

      if (!check_contour (hole, unit, error))
        return inlay_fail_in (error, _ ("Hole %u"), i + 1);
      if (!inlay_contour_contains (shape->outline, first_corner (hole))
          || inlay_contours_are_near (hole, shape->outline, 1, NULL))
        return inlay_fail (error, INLAY_ERROR_INPUT,
                           _ ("Hole %u lies outside the outline, or touches it"), i + 1);
    }
  return check_holes_apart (shape, error);
}

gboolean
inlay_sheet_is_nested (const InlayJob *job, const InlaySheet *sheet)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);

  if (inlay_stock_is_sawn (job, stock))
    return FALSE;
  for (guint i = 0; i < sheet->placements->len; i++)
    if (inlay_piece_is_nested (job, inlay_job_piece (job, inlay_sheet_placement (sheet, i)->piece)))
      return TRUE;
  return stock->shape != NULL;
}

static InlaySolid *
placement_solid (const InlayJob *job, const InlayPlacement *placement)
{
  g_autoptr (InlayShape) shape = inlay_placement_shape (job, placement);

  return inlay_solid_new (shape);
}

static InlayBounds
rect_bounds (InlayRect rect)
{
  return (InlayBounds){ { rect.x, rect.y }, { rect.x + rect.length, rect.y + rect.width } };
}

gboolean
inlay_placement_is_on_stock (const InlayJob *job, const InlayStock *stock,
                             const InlayPlacement *placement)
{
  if (stock->shape == NULL)
    {
      InlayRect rect = inlay_placement_rect (job, placement);
      InlayRect room = inlay_stock_usable (stock);

      room = (InlayRect){ room.x - INLAY_SHAPE_TOLERANCE, room.y - INLAY_SHAPE_TOLERANCE,
                          room.length + 2 * INLAY_SHAPE_TOLERANCE,
                          room.width + 2 * INLAY_SHAPE_TOLERANCE };
      return inlay_rect_contains (&room, &rect);
    }

  g_autoptr (InlaySolid) piece = placement_solid (job, placement);
  g_autoptr (InlaySolid) outside = inlay_solid_new_outside (stock->shape);

  return inlay_solids_measure (piece, outside, stock->trim[INLAY_EDGE_LEFT])
         == INLAY_CLEARANCE_KEPT;
}

gboolean
inlay_placement_covers (const InlayJob *job, const InlayPlacement *placement, InlayRect rect)
{
  InlayRect box = inlay_placement_rect (job, placement);

  if (!inlay_rect_overlaps (&box, &rect))
    return FALSE;

  g_autoptr (InlayShape) shape = inlay_shape_new (inlay_contour_new_rectangle (rect_bounds (rect)));
  g_autoptr (InlaySolid) rectangle = inlay_solid_new (shape);
  g_autoptr (InlaySolid) piece = placement_solid (job, placement);

  return inlay_solids_measure (piece, rectangle, 0) != INLAY_CLEARANCE_KEPT;
}

InlayClearance
inlay_sheet_measure_shapes (const InlayJob *job, const InlaySheet *sheet, guint ids[2])
{
  g_autoptr (GPtrArray) solids = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_solid_free);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (InlayBounds));

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      InlayBounds box = rect_bounds (inlay_placement_rect (job, inlay_sheet_placement (sheet, i)));

      g_ptr_array_add (solids, placement_solid (job, inlay_sheet_placement (sheet, i)));
      g_array_append_val (boxes, box);
    }

  g_autoptr (InlayBoxTree) tree = inlay_box_tree_new (boxes);
  /* The size that a file gives a piece may be a little less than its outline's. */
  double reach = job->cutting.kerf + INLAY_SIZE_TOLERANCE;

  for (ids[1] = 0; ids[1] < boxes->len; ids[1]++)
    {
      const GArray *near =
          inlay_box_tree_find (tree, g_array_index (boxes, InlayBounds, ids[1]), reach);

      for (guint k = 0; k < near->len && (ids[0] = g_array_index (near, guint, k)) < ids[1]; k++)
        {
          InlayClearance clearance = inlay_solids_measure (
              solids->pdata[ids[0]], solids->pdata[ids[1]], job->cutting.kerf);

          if (clearance != INLAY_CLEARANCE_KEPT)
            return clearance;
        }
    }
  return INLAY_CLEARANCE_KEPT;
}

static gboolean
fits_at_angle (const InlayShape *shape, gboolean mirrored, double angle, InlayPoint room)
{
  InlayBounds box;

  inlay_shape_place (shape, mirrored, angle, (InlayPoint){ 0 }, &box);
  return box.high.x <= room.x + INLAY_SHAPE_TOLERANCE
         && box.high.y <= room.y + INLAY_SHAPE_TOLERANCE;
}

gboolean
inlay_piece_fits_at_some_angle (const InlayPiece *piece, const InlayStock *stock)
{
  g_autoptr (InlayShape) shape = inlay_piece_true_shape (piece);
  g_autoptr (GArray) angles = inlay_piece_list_angles (piece);
  InlayRect usable = inlay_stock_usable (stock);
  InlayPoint room = { usable.length, usable.width };

  if (stock->shape != NULL
      && inlay_piece_area (piece)
             > inlay_stock_area (stock) + INLAY_SHAPE_TOLERANCE * (room.x + room.y))
    return FALSE;
  for (guint i = 0; i < (angles != NULL ? angles->len : N_ANGLES_TRIED); i++)
    {
      double angle =
          angles != NULL ? g_array_index (angles, double, i) : 180.0 * i / N_ANGLES_TRIED;

      if (fits_at_angle (shape, FALSE, angle, room)
          || (piece->mirror && fits_at_angle (shape, TRUE, angle, room)))
        return TRUE;
    }
  return FALSE;
}
