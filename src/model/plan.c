#include "model/plan.h"

static void
sheet_clear (gpointer data)
{
  InlaySheet *sheet = data;

  inlay_sheet_forget_cuts (sheet);
  g_array_unref (sheet->placements);
  g_free (sheet->extra);
}

InlayPlan *
inlay_plan_new (void)
{
  InlayPlan *plan = g_atomic_rc_box_new0 (InlayPlan);

  plan->sheets = g_array_new (FALSE, FALSE, sizeof (InlaySheet));
  g_array_set_clear_func (plan->sheets, sheet_clear);
  plan->unplaced = g_array_new (FALSE, FALSE, sizeof (InlayUnplaced));
  plan->points = g_array_new (FALSE, FALSE, sizeof (InlayPoint));
  plan->squares = g_array_new (FALSE, FALSE, sizeof (InlaySquare));
  return plan;
}

InlayPlan *
inlay_plan_copy (const InlayPlan *plan)
{
  InlayPlan *copy = inlay_plan_new ();

  for (guint i = 0; i < plan->sheets->len; i++)
    inlay_plan_add_sheet_copy (copy, inlay_plan_sheet (plan, i));
  g_array_append_vals (copy->unplaced, plan->unplaced->data, plan->unplaced->len);
  g_array_append_vals (copy->points, plan->points->data, plan->points->len);
  g_array_append_vals (copy->squares, plan->squares->data, plan->squares->len);
  copy->outdated = plan->outdated;
  copy->extra = g_strdup (plan->extra);
  return copy;
}

InlayPlan *
inlay_plan_ref (InlayPlan *plan)
{
  return g_atomic_rc_box_acquire (plan);
}

static void
plan_clear (gpointer data)
{
  InlayPlan *plan = data;

  g_array_unref (plan->sheets);
  g_array_unref (plan->unplaced);
  g_array_unref (plan->points);
  g_array_unref (plan->squares);
  g_free (plan->extra);
}

void
inlay_plan_unref (InlayPlan *plan)
{
  g_atomic_rc_box_release_full (plan, plan_clear);
}

static InlaySheet *
append_sheet (InlayPlan *plan, const InlaySheet *sheet)
{
  g_array_append_vals (plan->sheets, sheet, 1);
  return inlay_plan_sheet (plan, plan->sheets->len - 1);
}

InlaySheet *
inlay_plan_add_sheet (InlayPlan *plan, guint stock, guint count)
{
  InlaySheet sheet = {
    .stock = stock,
    .count = count,
    .placements = g_array_new (FALSE, FALSE, sizeof (InlayPlacement)),
  };

  return append_sheet (plan, &sheet);
}

InlaySheet *
inlay_plan_add_sheet_copy (InlayPlan *plan, const InlaySheet *sheet)
{
  InlaySheet copy = *sheet;

  copy.placements = g_array_copy (sheet->placements);
  copy.cuts = sheet->cuts != NULL ? g_array_copy (sheet->cuts) : NULL;
  copy.offcuts = sheet->offcuts != NULL ? g_array_copy (sheet->offcuts) : NULL;
  copy.offcut_extras = sheet->offcut_extras != NULL ? g_array_copy (sheet->offcut_extras) : NULL;
  copy.extra = g_strdup (sheet->extra);
  return append_sheet (plan, &copy);
}

void
inlay_sheet_place (InlaySheet *sheet, guint piece, InlayLength x, InlayLength y, gboolean rotated)
{
  InlayPlacement placement = { .piece = piece, .angle = rotated ? 90 : 0, .x = x, .y = y };

  g_array_append_val (sheet->placements, placement);
}

void
inlay_sheet_forget_cuts (InlaySheet *sheet)
{
  g_clear_pointer (&sheet->cuts, g_array_unref);
  g_clear_pointer (&sheet->offcuts, g_array_unref);
  g_clear_pointer (&sheet->offcut_extras, g_array_unref);
}

double
inlay_angle_normalise (double degrees)
{
  double angle = fmod (degrees, 360);

  /* Adding 360 to a tiny negative angle gives 360 itself, and adding 0 turns -0 into 0. */
  return angle < 0 ? fmod (angle + 360, 360) : angle + 0.0;
}

InlayRect
inlay_placement_rect (const InlayJob *job, const InlayPlacement *placement)
{
  const InlayPiece *piece = inlay_job_piece (job, placement->piece);
  InlayRect rect = inlay_piece_bounds (piece, inlay_placement_is_rotated (placement));

  if (!inlay_placement_is_square (placement))
    {
      g_autoptr (GArray) rectangle =
          inlay_contour_new_rectangle ((InlayBounds){ .high = { piece->length, piece->width } });
      InlayShape plain = { .outline = rectangle };
      InlayBounds box;

      inlay_shape_place (piece->shape != NULL ? piece->shape : &plain, placement->mirrored,
                         placement->angle, (InlayPoint){ 0 }, &box);
      rect = (InlayRect){ 0, 0, llround (box.high.x), llround (box.high.y) };
    }
  rect.x = placement->x;
  rect.y = placement->y;
  return rect;
}
