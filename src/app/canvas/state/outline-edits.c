#include "app/canvas/state/outline-edits.h"

#include <glib/gi18n.h>

#include "app/canvas/scene/describe.h"
#include "app/canvas/state/sync.h"
#include "base/error.h"
#include "base/length-format.h"
#include "base/maxima.h"
#include "model/check/shape-rules.h"
#include "model/edit/carry-over.h"
#include "model/outline.h"
#include "text/names.h"

#define FEATURE_REACH 9 /* A handle is hit within this many pixels. */

gboolean
inlay_job_prepare_for_outline (InlayJob *job, gboolean is_sheet)
{
  if (!job->cutting.guillotine || (!is_sheet && inlay_job_has_outlines (job)))
    return FALSE;
  job->cutting.guillotine = FALSE;
  return TRUE;
}

void
inlay_canvas_state_tell_of_free_cuts (InlayCanvasState *state)
{
  inlay_document_tell_undoable (state->document,
                                _ ("The job now has free cuts, so that outlines can be nested"));
}

void
inlay_canvas_state_tell_if_displaced (InlayCanvasState *state, gboolean was_placed)
{
  if (was_placed && inlay_target_sheet (state->scene, state->focus) == INLAY_NONE)
    inlay_document_tell_undoable (
        state->document, _ ("The piece no longer fits where it lay, so it is in the tray"));
}

static InlayShape *
focused_shape (const InlayCanvasState *state)
{
  return inlay_target_shape (state->scene, state->focus, &INLAY_TRANSFORM_IDENTITY);
}

InlayFeature
inlay_canvas_state_feature (const InlayCanvasState *state)
{
  g_autoptr (InlayShape) shape =
      state->feature.kind != INLAY_FEATURE_NONE ? focused_shape (state) : NULL;

  return shape != NULL && inlay_shape_has_feature (shape, state->feature) ? state->feature
                                                                          : INLAY_NO_FEATURE;
}

InlayFeature
inlay_canvas_state_feature_at (const InlayCanvasState *state, InlaySurfacePoint pixel)
{
  InlayTransform transform;
  g_autoptr (InlayShape) shape = inlay_target_shape (state->scene, state->focus, &transform);
  InlayFeature best = INLAY_NO_FEATURE;
  double least = FEATURE_REACH;

  if (shape == NULL)
    return best;
  transform = inlay_camera_transform (&state->camera, transform);
  for (guint k = 0; k <= shape->holes->len; k++)
    for (guint i = 0; i < inlay_shape_contour (shape, k)->len; i++)
      for (InlayFeatureKind kind = INLAY_FEATURE_CORNER;
           kind <= (k > 0 && i == 0 ? INLAY_FEATURE_HOLE : INLAY_FEATURE_EDGE); kind++)
        {
          InlayFeature feature = { kind, k, i };
          double distance = inlay_point_distance (
              inlay_transform_point (&transform, inlay_shape_feature_point (shape, feature)),
              (InlayPoint){ pixel.x, pixel.y });

          if (distance < least)
            {
              least = distance;
              best = feature;
            }
        }
  return best;
}

static InlayRect
measure (const InlayShape *shape, InlayFeature feature)
{
  InlayRect rect = inlay_shape_contour_rect (shape, feature.contour);
  InlayPoint point = inlay_shape_feature_point (shape, feature);

  switch (feature.kind)
    {
    case INLAY_FEATURE_CORNER:
      return (InlayRect){ llround (point.x), llround (point.y) };
    case INLAY_FEATURE_EDGE:
      return (InlayRect){ .width = llround (inlay_shape_height_over_edge (shape, feature, point)) };
    case INLAY_FEATURE_HOLE:
      return (InlayRect){ llround (point.x), llround (point.y), rect.length, rect.width };
    case INLAY_FEATURE_NONE:
      break;
    }
  return (InlayRect){ 0, 0, rect.length, rect.width };
}

char *
inlay_describe_feature (const InlayShape *shape, InlayFeature feature, InlayUnit unit)
{
  InlayRect rect = inlay_rect_round_measurable (measure (shape, feature), unit);
  g_autofree char *place = inlay_describe_place (rect.x, rect.y, unit);
  g_autofree char *height = inlay_length_format_with_unit (rect.width, unit);

  switch (feature.kind)
    {
    case INLAY_FEATURE_CORNER:
      return INLAY_JOIN_PARTS (_ ("Corner"), place);
    case INLAY_FEATURE_EDGE:
      return rect.width == 0 ? g_strdup (_ ("Straight edge"))
                             : g_strdup_printf (_ ("Arc, %s high"), height);
    case INLAY_FEATURE_HOLE:
      return INLAY_JOIN_PARTS (_ ("Hole"), place);
    case INLAY_FEATURE_NONE:
      break;
    }
  return NULL;
}

/* A placement gives the corner of a box, so it must move for the unchanged corners of the piece to
 * stay where they are. Returns NULL if the document has no plan. */
static InlayPlan *
plan_with_piece_kept (const InlayCanvasState *state, const InlayJob *job, guint row)
{
  const InlayPlan *old = inlay_document_get_plan (state->document);
  g_autoptr (InlayPlan) plan = old != NULL ? inlay_plan_copy (old) : NULL;
  g_autoptr (InlayShape) before = inlay_piece_true_shape (inlay_job_piece (state->scene->job, row));

  for (guint i = 0; plan != NULL && i < plan->sheets->len; i++)
    for (guint j = 0; j < inlay_plan_sheet (plan, i)->placements->len; j++)
      {
        InlayPlacement *placement = inlay_sheet_placement (inlay_plan_sheet (plan, i), j);

        if (placement->piece != row)
          continue;

        InlayTransform from = inlay_shape_place (before, placement->mirrored, placement->angle,
                                                 (InlayPoint){ 0 }, NULL);
        InlayTransform to =
            inlay_shape_place (inlay_job_piece (job, row)->shape, placement->mirrored,
                               placement->angle, (InlayPoint){ 0 }, NULL);

        placement->x += llround (from.x0 - to.x0);
        placement->y += llround (from.y0 - to.y0);
      }
  return plan != NULL ? inlay_plan_carry_over (state->scene->job, plan, job, NULL, NULL) : NULL;
}

static gboolean
check_outline (const InlayCanvasState *state, const InlayShape *shape, GError **error)
{
  InlayBounds box = inlay_shape_bounds (shape);

  if (!inlay_shape_validate (shape, state->scene->job->unit, error))
    return FALSE;
  if (MAX (box.high.x, box.high.y) > INLAY_MAX_LENGTH / 2.0
      || MIN (box.low.x, box.low.y) < -INLAY_MAX_LENGTH / 2.0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The outline would be too large"));
  if (state->focus.kind != INLAY_TARGET_STOCK)
    return TRUE;
  if (llround (MIN (box.high.x, box.high.y)) < INLAY_MIN_SIZE)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("A size must be more than zero"));

  const InlayStock *stock = inlay_scene_stock (state->scene, state->focus.index);

  for (InlayEdge edge = 1; edge < INLAY_N_EDGES; edge++)
    if (stock->trim[edge] != stock->trim[0])
      return inlay_fail (error, INLAY_ERROR_INPUT,
                         _ ("An irregular sheet has the same trim on every edge"));
  return TRUE;
}

gboolean
inlay_canvas_state_set_outline (InlayCanvasState *state, const InlayShape *shape,
                                InlayFeature feature, const char *description, GError **error)
{
  if (!check_outline (state, shape, error))
    return FALSE;

  g_autoptr (InlayJob) job = inlay_job_copy (state->scene->job);
  g_autoptr (InlayPlan) plan = NULL;
  gboolean is_sheet = state->focus.kind == INLAY_TARGET_STOCK;
  gboolean was_placed = inlay_target_sheet (state->scene, state->focus) != INLAY_NONE;
  gboolean frees_cuts = inlay_job_prepare_for_outline (job, is_sheet);

  if (is_sheet)
    inlay_stock_set_shape (
        inlay_job_stock (job, inlay_scene_sheet (state->scene, state->focus.index)->stock), shape);
  else
    {
      guint row = inlay_scene_item (state->scene, state->focus.index)->row;

      inlay_piece_set_shape (inlay_job_piece (job, row), shape);
      plan = plan_with_piece_kept (state, job, row);
    }
  inlay_canvas_state_commit (state, &(InlayEdit){ .description = description,
                                                  .job = job,
                                                  .plan = plan,
                                                  .merge_key = INLAY_DRAWING_MERGE_KEY,
                                                  .outdates = TRUE,
                                                  .drawn = TRUE });
  state->feature = feature;
  if (frees_cuts)
    inlay_canvas_state_tell_of_free_cuts (state);
  inlay_canvas_state_tell_if_displaced (state, was_placed);
  return TRUE;
}

/* The order is each corner followed by its edge, and each hole before its corners. */
static InlayFeature
step_feature (const InlayShape *shape, InlayFeature feature, int direction)
{
  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (InlayFeature));
  guint next = 0;

  for (guint k = 0; k <= shape->holes->len; k++)
    {
      if (k > 0)
        g_array_append_vals (all, &(InlayFeature){ INLAY_FEATURE_HOLE, k }, 1);
      for (guint i = 0; i < inlay_shape_contour (shape, k)->len; i++)
        {
          g_array_append_vals (all, &(InlayFeature){ INLAY_FEATURE_CORNER, k, i }, 1);
          g_array_append_vals (all, &(InlayFeature){ INLAY_FEATURE_EDGE, k, i }, 1);
        }
    }
  for (guint i = 0; i < all->len; i++)
    if (memcmp (&g_array_index (all, InlayFeature, i), &feature, sizeof feature) == 0)
      next = (i + all->len + direction) % all->len;
  return g_array_index (all, InlayFeature, next);
}

/* A corner or a hole moves the way that the arrow points on the screen, however the piece lies. */
static void
nudge_feature (InlayCanvasState *state, InlayTransform to_scene, InlayHandle direction,
               GError **error)
{
  InlayRect measures = inlay_canvas_state_get_outline_measures (state);
  InlayLength step = inlay_canvas_state_step (state);
  InlayTransform to_shape = inlay_transform_invert (to_scene);

  if (state->feature.kind == INLAY_FEATURE_EDGE)
    measures.width += step * (direction.x - direction.y);
  else
    {
      measures.x += llround (step * (to_shape.xx * direction.x + to_shape.xy * direction.y));
      measures.y += llround (step * (to_shape.yx * direction.x + to_shape.yy * direction.y));
    }
  inlay_canvas_state_set_outline_measures (state, measures, error);
}

gboolean
inlay_canvas_state_run_on_feature (InlayCanvasState *state, InlayCanvasCommand command,
                                   GError **error)
{
  InlayTransform to_scene;
  g_autoptr (InlayShape) shape = inlay_target_shape (state->scene, state->focus, &to_scene);
  g_autoptr (InlayShape) changed = NULL;
  InlayFeature feature = inlay_canvas_state_feature (state);
  InlayHandle direction = inlay_command_direction (command);

  if (shape != NULL && state->tool->shows_features && command <= INLAY_COMMAND_DOWN)
    {
      state->feature = step_feature (shape, feature, direction.x + direction.y);
      return TRUE;
    }
  if (feature.kind == INLAY_FEATURE_NONE)
    return FALSE;

  if (command >= INLAY_COMMAND_NUDGE_LEFT && command <= INLAY_COMMAND_NUDGE_DOWN)
    nudge_feature (state, to_scene, direction, error);
  else if (command == INLAY_COMMAND_DELETE)
    {
      changed = inlay_shape_remove_feature (shape, feature);
      inlay_canvas_state_set_outline (state, changed, INLAY_NO_FEATURE, _ ("Change Outline"),
                                      error);
    }
  else if (command == INLAY_COMMAND_ADD_CORNER)
    {
      feature.kind = INLAY_FEATURE_EDGE;
      changed = inlay_shape_split_edge (shape, feature);
      inlay_canvas_state_set_outline (
          state, changed,
          (InlayFeature){ INLAY_FEATURE_CORNER, feature.contour, feature.index + 1 },
          _ ("Add Corner"), error);
    }
  else
    return FALSE;
  return TRUE;
}

gboolean
inlay_canvas_state_focus_is_outline (const InlayCanvasState *state)
{
  return inlay_canvas_state_feature (state).kind != INLAY_FEATURE_NONE
         || (inlay_target_outline (state->scene, state->focus) != NULL
             && !inlay_target_is_on_bar (state->scene, state->focus));
}

InlayRect
inlay_canvas_state_get_outline_measures (const InlayCanvasState *state)
{
  g_autoptr (InlayShape) shape = focused_shape (state);

  return measure (shape, inlay_canvas_state_feature (state));
}

gboolean
inlay_canvas_state_set_outline_measures (InlayCanvasState *state, InlayRect measures,
                                         GError **error)
{
  g_autoptr (InlayShape) shape = focused_shape (state);
  g_autoptr (InlayShape) moved = NULL;
  g_autoptr (InlayShape) changed = NULL;
  InlayFeature feature = inlay_canvas_state_feature (state);
  InlayPoint point = { measures.x, measures.y };

  switch (feature.kind)
    {
    case INLAY_FEATURE_CORNER:
      changed = inlay_shape_move_feature (shape, feature, point);
      break;
    case INLAY_FEATURE_EDGE:
      changed = inlay_shape_bend_edge (shape, feature, measures.width);
      break;
    case INLAY_FEATURE_HOLE:
      moved = inlay_shape_move_feature (shape, feature, point);
      changed = inlay_shape_resize (moved, feature.contour, measures.length, measures.width, error);
      break;
    case INLAY_FEATURE_NONE:
      changed = inlay_shape_resize (shape, 0, measures.length, measures.width, error);
      state->holds_still &= state->focus.kind != INLAY_TARGET_STOCK;
      break;
    }
  return changed != NULL
         && inlay_canvas_state_set_outline (state, changed, feature, _ ("Change Outline"), error);
}
