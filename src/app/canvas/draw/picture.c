#include "app/canvas/draw/picture.h"

#include <math.h>

#include "app/canvas/draw/headings.h"
#include "app/canvas/draw/item.h"
#include "app/canvas/scene/animation.h"
#include "app/canvas/scene/snap.h"
#include "render/plan/draw-bar.h"
#include "render/plan/draw-points.h"
#include "render/plan/draw-sheet.h"
#include "render/plan/draw-squares.h"

/* These sizes are in pixels. */
#define MIN_GRID_PITCH 20
#define STACK_OFFSET 3
#define MIN_STACKED_SIDE 24
#define SELECTION_GAP 3
#define MIN_SHEET_SIDE 8 /* A smaller sheet is drawn as one plain box. */

/* A material's tint is this far from the background towards the material's colour. */
#define GROUP_TINT 0.11

#define MAX_STACKED 2 /* A stack shows at most this many copies behind the top one. */

static void
draw_grid (InlayPainter *painter, const InlayCanvasState *state)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayColour colour = inlay_colour_mix (style->rule, style->paper, 0.45);
  double pitch = inlay_snap_step (state->scene->job->unit,
                                  inlay_canvas_state_pixels_to_length (state, MIN_GRID_PITCH))
                 * state->camera.scale;
  double left = fmod (state->camera.x, pitch), top = fmod (state->camera.y, pitch);

  if (pitch < MIN_GRID_PITCH / 2.0)
    return;
  for (guint i = 0; left + i * pitch < state->width; i++)
    inlay_paint_box (painter, (InlayBox){ left + i * pitch, 0, 1, state->height }, colour);
  for (guint i = 0; top + i * pitch < state->height; i++)
    inlay_paint_box (painter, (InlayBox){ 0, top + i * pitch, state->width, 1 }, colour);
}

/* Draws the edges of the copies that lie under the top one. */
static void
draw_stack (InlayPainter *painter, InlayBox box, guint count, InlayColour fill)
{
  InlayPen pen = { inlay_colour_mix (fill, inlay_painter_style (painter)->ink, 0.3), 1 };

  if (MIN (box.width, box.height) < MIN_STACKED_SIDE)
    return;
  for (guint i = MIN (count - 1, MAX_STACKED); i > 0; i--)
    inlay_paint_framed_box (painter,
                            (InlayBox){ box.x + i * STACK_OFFSET + 1, box.y + i * STACK_OFFSET + 1,
                                        box.width, box.height },
                            fill, pen);
}

/* The end of a roll fades out, to show that there is more of it. */
static void
draw_roll_tail (InlayPainter *painter, InlayBox tail)
{
  const guint n_bands = 12;
  InlayColour stock = inlay_painter_style (painter)->stock;

  for (guint i = 0; i < n_bands; i++)
    inlay_paint_box (
        painter,
        (InlayBox){ tail.x + tail.width * i / n_bands, tail.y, tail.width / n_bands, tail.height },
        inlay_colour_fade (stock, 1 - (double) i / n_bands));
}

static void
draw_sheet (InlayPainter *painter, const InlayCanvasState *state, guint index, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);
  const InlayJob *job = state->scene->job;
  const InlaySceneSheet *scene_sheet = inlay_scene_sheet (state->scene, index);
  const InlaySheet *sheet = inlay_scene_plan_sheet (state->scene, index);
  const InlayStock *stock = inlay_job_stock (job, scene_sheet->stock);
  InlayRect extent = scene_sheet->extent;
  double scale = scene_sheet->is_bar ? box.width / extent.length : box.height / extent.width;
  InlayView view = { box.x - extent.x * scale, box.y + box.height + extent.y * scale, scale };
  InlayLength length =
      sheet != NULL ? inlay_sheet_extent (job, sheet).length : llround (scene_sheet->box.width);
  double end = length * view.scale;
  /* Offcuts would only distract someone who is still drawing the first pieces. */
  gboolean shows_offcuts = sheet != NULL && !inlay_document_is_draft (state->document);

  if (scene_sheet->is_bar && shows_offcuts)
    inlay_draw_empty_bar (painter, job, sheet, &view, box.height);
  else if (scene_sheet->is_bar)
    inlay_draw_bar_stock (painter, stock, &view, box.height);
  else
    {
      if (sheet != NULL && stock->shape == NULL)
        draw_stack (painter, box, sheet->count, style->stock);
      if (inlay_stock_form (stock) == INLAY_FORM_ROLL && box.width > end + 1)
        draw_roll_tail (painter, (InlayBox){ box.x + end, box.y, box.width - end, box.height });
      inlay_draw_stock (painter, job, stock, length, &view);
      if (shows_offcuts)
        inlay_draw_offcuts (painter, job, sheet, &view);
    }
  if (scene_sheet->stock == inlay_document_get_selected_stock (state->document))
    inlay_paint_frame (painter, inlay_box_inset (box, -SELECTION_GAP),
                       (InlayPen){ style->accent, 2 });
}

static void
draw_items (InlayPainter *painter, const InlayCanvasState *state, guint first, guint end)
{
  const InlayScene *scene = state->scene;
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox visible = inlay_painter_visible (painter);
  double progress = inlay_canvas_state_progress (state);

  for (guint i = first; i < end; i++)
    {
      const InlaySceneItem *item = inlay_scene_item (scene, i);
      InlayBox box =
          inlay_camera_box (&state->camera, inlay_box_mix (item->from, item->box, progress));

      if (!inlay_box_overlaps (box, visible))
        continue;
      if (scene->job->goal == INLAY_GOAL_SQUARES)
        {
          inlay_draw_square (painter, item->row, box);
          continue;
        }
      if (item->count > 1 && item->shape == NULL)
        draw_stack (painter, box, item->count, inlay_style_piece_colour (style, item->row));
      inlay_draw_item (
          painter, scene, &state->camera, item, progress,
          inlay_document_is_piece_selected (state->document, item->row) ? INLAY_PIECE_SELECTED : 0);
      if (item->sheet_index == INLAY_NONE)
        inlay_draw_stack_notes (painter, scene, item, box);
    }
}

static void
draw_tray (InlayPainter *painter, const InlayCanvasState *state)
{
  const InlayStyle *style = inlay_painter_style (painter);

  inlay_paint_framed_box (painter, inlay_camera_box (&state->camera, state->scene->tray),
                          inlay_colour_mix (style->paper, style->ink, 0.025),
                          (InlayPen){ inlay_colour_mix (style->paper, style->ink, 0.35), 1, 4 });
  inlay_draw_tray_heading (painter, state->scene, &state->camera);
}

/* The tint follows the list of stock, so that it stays the same from plan to plan. */
static void
draw_group (InlayPainter *painter, const InlayCanvasState *state, guint index)
{
  const InlayStyle *style = inlay_painter_style (painter);
  const InlaySceneGroup *group = inlay_scene_group (state->scene, index);
  InlayBox box = inlay_camera_box (&state->camera, group->box);

  if (box.width == 0 || !inlay_box_overlaps (box, inlay_painter_visible (painter)))
    return;
  inlay_paint_box (painter, box,
                   inlay_colour_fade (inlay_style_curve_colour (style, group->tint), GROUP_TINT));
  inlay_draw_group_heading (painter, state->scene, &state->camera, index);
}

static void
draw_sheets (InlayPainter *painter, const InlayCanvasState *state)
{
  const InlayScene *scene = state->scene;
  InlayBox visible = inlay_box_inset (inlay_painter_visible (painter), -INLAY_CAPTION_HEIGHT);
  double progress = inlay_canvas_state_progress (state);
  g_autoptr (GArray) seen = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < scene->groups->len; i++)
    draw_group (painter, state, i);
  if (scene->tray.width > 0)
    draw_tray (painter, state);
  for (guint i = 0; i < scene->sheets->len; i++)
    {
      const InlaySceneSheet *scene_sheet = inlay_scene_sheet (scene, i);
      InlayBox box = inlay_camera_box (
          &state->camera, inlay_box_mix (scene_sheet->from, scene_sheet->box, progress));

      if (!inlay_box_overlaps (box, visible))
        continue;
      if (scene_sheet->n_items > 0 && MAX (box.width, box.height) < MIN_SHEET_SIDE)
        {
          guint row = inlay_scene_item (scene, scene_sheet->first_item)->row;

          inlay_paint_box (painter, box,
                           inlay_style_piece_colour (inlay_painter_style (painter), row));
          continue;
        }
      draw_sheet (painter, state, i, box);
      g_array_append_val (seen, i);
    }

  /* The pieces are drawn after all sheets, because a moving piece may pass over any of them. */
  for (guint i = 0; i < seen->len; i++)
    {
      const InlaySceneSheet *scene_sheet =
          inlay_scene_sheet (scene, g_array_index (seen, guint, i));

      draw_items (painter, state, scene_sheet->first_item,
                  scene_sheet->first_item + scene_sheet->n_items);
    }
  draw_items (painter, state, scene->first_in_tray, scene->items->len);
  for (guint i = 0; i < seen->len; i++)
    inlay_draw_sheet_heading (painter, scene, &state->camera, g_array_index (seen, guint, i),
                              progress);
}

void
inlay_draw_picture (InlayPainter *painter, const InlayCanvasState *state)
{
  const InlayScene *scene = state->scene;
  InlayView view = { state->camera.x, state->camera.y, state->camera.scale };

  inlay_paint_box (painter, inlay_painter_visible (painter), inlay_painter_style (painter)->paper);
  if (!inlay_canvas_state_is_selecting (state) || scene->job->goal == INLAY_GOAL_POINTS)
    draw_grid (painter, state);

  if (inlay_scene_is_empty (scene))
    return;
  switch (scene->job->goal)
    {
    case INLAY_GOAL_CHEAPEST_STOCK:
    case INLAY_GOAL_FILL:
    case INLAY_GOAL_SHORTEST_LENGTH:
      draw_sheets (painter, state);
      break;
    case INLAY_GOAL_SQUARES:
      inlay_draw_board (painter, scene->job, &view);
      draw_items (painter, state, 0, scene->items->len);
      break;
    case INLAY_GOAL_POINTS:
      {
        g_autoptr (GArray) points =
            inlay_animation_points (scene, inlay_canvas_state_progress (state));

        inlay_draw_points (painter, scene->job, points, &view);
        break;
      }
    }
}
