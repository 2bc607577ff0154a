#include "app/canvas/draw/picture.h"

#include <math.h>

#include "app/canvas/draw/headings.h"
#include "app/canvas/scene/animation.h"
#include "app/canvas/scene/snap.h"
#include "render/plan/draw-points.h"
#include "render/plan/draw-sheet.h"
#include "render/plan/draw-squares.h"

/* In pixels. */
#define MIN_GRID_PITCH 20
#define STACK_OFFSET 3
#define SMALLEST_STACKED 24
#define SELECTION_GAP 3
#define SMALLEST_SHEET 8 /* below which it is one dab of colour */

#define MAX_STACKED 2 /* drawn behind the top one */

static void
draw_grid (InlayPainter *painter, const InlayCanvasState *desk)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayColour colour = inlay_colour_mix (style->rule, style->paper, 0.45);
  double pitch =
      inlay_snap_step (desk->scene->job->unit, inlay_canvas_state_span (desk, MIN_GRID_PITCH))
      * desk->camera.scale;
  double left = fmod (desk->camera.x, pitch), top = fmod (desk->camera.y, pitch);

  if (pitch < MIN_GRID_PITCH / 2.0)
    return;
  for (guint i = 0; left + i * pitch < desk->width; i++)
    inlay_paint_box (painter, (InlayBox){ left + i * pitch, 0, 1, desk->height }, colour);
  for (guint i = 0; top + i * pitch < desk->height; i++)
    inlay_paint_box (painter, (InlayBox){ 0, top + i * pitch, desk->width, 1 }, colour);
}

/* The edges of the copies that lie under the top one. */
static void
draw_stack (InlayPainter *painter, InlayBox box, guint count, InlayColour fill)
{
  InlayPen pen = { inlay_colour_mix (fill, inlay_painter_style (painter)->ink, 0.3), 1 };

  if (MIN (box.width, box.height) < SMALLEST_STACKED)
    return;
  for (guint i = MIN (count - 1, MAX_STACKED); i > 0; i--)
    inlay_paint_framed_box (painter,
                            (InlayBox){ box.x + i * STACK_OFFSET + 1, box.y + i * STACK_OFFSET + 1,
                                        box.width, box.height },
                            fill, pen);
}

/* A roll fades out, as it goes on. */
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
draw_slot (InlayPainter *painter, const InlayCanvasState *desk, guint index, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);
  const InlayJob *job = desk->scene->job;
  const InlaySceneSheet *slot = inlay_scene_slot (desk->scene, index);
  const InlaySheet *sheet = inlay_scene_sheet (desk->scene, index);
  const InlayStock *stock = inlay_job_stock (job, slot->stock);
  InlayView view = { box.x, box.y + box.height, box.height / stock->width };
  InlayLength length =
      sheet != NULL ? inlay_sheet_extent (job, sheet).length : llround (slot->box.width);
  double end = length * view.scale;

  if (sheet != NULL)
    draw_stack (painter, box, sheet->count, style->stock);
  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH && box.width > end + 1)
    draw_roll_tail (painter, (InlayBox){ box.x + end, box.y, box.width - end, box.height });
  inlay_draw_stock (painter, job, stock, length, &view);
  if (sheet != NULL)
    inlay_draw_offcuts (painter, job, sheet, &view);
  if (slot->stock == inlay_document_get_selected_stock (desk->document))
    inlay_paint_frame (painter, inlay_box_inset (box, -SELECTION_GAP),
                       (InlayPen){ style->accent, 2 });
}

static void
draw_items (InlayPainter *painter, const InlayCanvasState *desk, guint first, guint end)
{
  const InlayScene *scene = desk->scene;
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox visible = inlay_painter_visible (painter);
  double progress = inlay_canvas_state_progress (desk);

  for (guint i = first; i < end; i++)
    {
      const InlayItem *item = inlay_scene_item (scene, i);
      InlayBox box =
          inlay_camera_box (&desk->camera, inlay_box_mix (item->from, item->box, progress));

      if (!inlay_box_overlaps (box, visible))
        continue;
      if (scene->job->goal == INLAY_GOAL_SQUARES)
        {
          inlay_draw_square (painter, item->row, box);
          continue;
        }
      if (item->count > 1)
        draw_stack (painter, box, item->count, inlay_style_piece_colour (style, item->row));
      inlay_draw_piece (
          painter, scene->job, item->row, box, item->rotated,
          inlay_document_is_piece_selected (desk->document, item->row) ? INLAY_PIECE_SELECTED : 0);
      if (item->slot == INLAY_NONE)
        inlay_draw_stack_notes (painter, scene, item, box);
    }
}

static void
draw_tray (InlayPainter *painter, const InlayCanvasState *desk)
{
  const InlayStyle *style = inlay_painter_style (painter);

  inlay_paint_framed_box (painter, inlay_camera_box (&desk->camera, desk->scene->tray),
                          inlay_colour_mix (style->paper, style->ink, 0.025),
                          (InlayPen){ inlay_colour_mix (style->paper, style->ink, 0.35), 1, 4 });
  inlay_draw_tray_heading (painter, desk->scene, &desk->camera);
}

static void
draw_sheets (InlayPainter *painter, const InlayCanvasState *desk)
{
  const InlayScene *scene = desk->scene;
  InlayBox visible = inlay_box_inset (inlay_painter_visible (painter), -INLAY_CAPTION_HEIGHT);
  double progress = inlay_canvas_state_progress (desk);
  g_autoptr (GArray) seen = g_array_new (FALSE, FALSE, sizeof (guint));

  if (scene->tray.width > 0)
    draw_tray (painter, desk);
  for (guint i = 0; i < scene->slots->len; i++)
    {
      const InlaySceneSheet *slot = inlay_scene_slot (scene, i);
      InlayBox box =
          inlay_camera_box (&desk->camera, inlay_box_mix (slot->from, slot->box, progress));

      if (!inlay_box_overlaps (box, visible))
        continue;
      if (slot->n_items > 0 && MAX (box.width, box.height) < SMALLEST_SHEET)
        {
          guint row = inlay_scene_item (scene, slot->first_item)->row;

          inlay_paint_box (painter, box,
                           inlay_style_piece_colour (inlay_painter_style (painter), row));
          continue;
        }
      draw_slot (painter, desk, i, box);
      g_array_append_val (seen, i);
    }

  /* Pieces in flight pass over other sheets than their own. */
  for (guint i = 0; i < seen->len; i++)
    {
      const InlaySceneSheet *slot = inlay_scene_slot (scene, g_array_index (seen, guint, i));

      draw_items (painter, desk, slot->first_item, slot->first_item + slot->n_items);
    }
  draw_items (painter, desk, scene->first_waiting, scene->items->len);
  for (guint i = 0; i < seen->len; i++)
    inlay_draw_sheet_heading (painter, scene, &desk->camera, g_array_index (seen, guint, i),
                              progress);
}

void
inlay_draw_picture (InlayPainter *painter, const InlayCanvasState *desk)
{
  const InlayScene *scene = desk->scene;
  InlayView view = { desk->camera.x, desk->camera.y, desk->camera.scale };

  inlay_paint_box (painter, inlay_painter_visible (painter), inlay_painter_style (painter)->paper);
  if (desk->tool != INLAY_TOOL_SELECT || scene->job->goal == INLAY_GOAL_POINTS)
    draw_grid (painter, desk);

  if (inlay_scene_is_empty (scene))
    return;
  if (scene->job->goal == INLAY_GOAL_POINTS)
    {
      g_autoptr (GArray) points = inlay_glide_points (scene, inlay_canvas_state_progress (desk));

      inlay_draw_points (painter, scene->job, points, &view);
    }
  else if (scene->job->goal == INLAY_GOAL_SQUARES)
    {
      inlay_draw_board (painter, scene->job, &view);
      draw_items (painter, desk, 0, scene->items->len);
    }
  else
    draw_sheets (painter, desk);
}
