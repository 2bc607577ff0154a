#include "app/canvas/draw/headings.h"

#include <glib/gi18n.h>

#include "app/canvas/draw/tag.h"
#include "app/canvas/scene/describe.h"
#include "app/canvas/scene/target.h"
#include "base/length-format.h"
#include "text/names.h"

/* These sizes are in pixels. */
#define WORD_GAP 7
#define MIN_DETAIL_WIDTH 30
#define COUNT_WIDTH 28
#define MIN_SIDE_WITH_COUNT 22
#define MIN_AREA_WITH_COUNT 900
#define MIN_HEIGHT_WITH_REASON 36
#define MIN_WIDTH_WITH_REASON 70

static InlayFont
font_of (const InlayPainter *painter, gboolean strong)
{
  const InlayStyle *style = inlay_painter_style (painter);

  return (InlayFont){ strong ? style->text_size : style->text_size - 1.5,
                      strong ? style->ink : style->faint_ink, strong, .anchor_y = 0.5 };
}

/* Half a size would mislead, so a detail loses whole parts, the last first. */
static void
write_detail (InlayPainter *painter, InlayBox line, char *detail)
{
  InlayFont font = font_of (painter, FALSE);

  while (inlay_text_width (painter, detail, font) > line.width)
    {
      char *last = g_strrstr (detail, " · ");

      if (last == NULL)
        return;
      *last = '\0';
    }
  inlay_paint_text (painter, detail, line.x, line.y + line.height / 2, font);
}

/* Writes the name at the start of the line, and shrinks the line to the room that is left. */
static void
write_name (InlayPainter *painter, InlayBox *line, const char *text)
{
  InlayFont font = font_of (painter, TRUE);
  g_autofree char *fitting = inlay_text_shorten (painter, text, font, line->width);
  double width = inlay_text_width (painter, fitting, font) + WORD_GAP;

  inlay_paint_text (painter, fitting, line->x, line->y + line->height / 2, font);
  line->x += width;
  line->width -= width;
}

static double
draw_count (InlayPainter *painter, guint count, InlaySurfacePoint point, double anchor_x,
            double anchor_y)
{
  g_autofree char *text = g_strdup_printf ("×%u", count);

  return inlay_draw_tag (painter, text, INLAY_TAG_COUNT, point, anchor_x, anchor_y).width;
}

static void
draw_pin (InlayPainter *painter, InlayBox box, gboolean pinned)
{
  static const InlaySurfacePoint head[] = { { -3.5, -6.5 }, { 3.5, -6.5 }, { 2.2, -4.5 },
                                            { 2.2, -1 },    { 5, 2 },      { -5, 2 },
                                            { -2.2, -1 },   { -2.2, -4.5 } };
  const InlayStyle *style = inlay_painter_style (painter);
  InlaySurfacePoint centre = inlay_box_centre (box), points[G_N_ELEMENTS (head)];
  InlayPen pen = { pinned ? style->accent : inlay_colour_mix (style->faint_ink, style->paper, 0.3),
                   1.2 };
  /* A pin that is not in use lies tilted. */
  double sine = pinned ? 0 : G_SQRT2 / 2, cosine = pinned ? 1 : G_SQRT2 / 2;

  for (guint i = 0; i < G_N_ELEMENTS (head); i++)
    points[i] = (InlaySurfacePoint){ centre.x + head[i].x * cosine - head[i].y * sine,
                                     centre.y + head[i].x * sine + head[i].y * cosine };
  inlay_paint_polygon (painter, points, G_N_ELEMENTS (head), pinned ? style->accent : INLAY_NO_FILL,
                       pen);
  inlay_paint_line (painter, centre.x - 2 * sine, centre.y + 2 * cosine, centre.x - 8 * sine,
                    centre.y + 8 * cosine, pen);
}

/* Draws the count and the pin on the sheet itself, for when there is no room for a caption. */
static void
draw_corner_marks (InlayPainter *painter, const InlaySheet *sheet, InlayBox box)
{
  if (MIN (box.width, box.height) < MIN_SIDE_WITH_COUNT)
    return;
  if (sheet->count > 1)
    draw_count (painter, sheet->count, (InlaySurfacePoint){ box.x + 1, box.y + 1 }, 0, 0);
  if (sheet->pinned)
    {
      InlayBox pin = inlay_pin_box ((InlayBox){ box.x, box.y, box.width, MIN_SIDE_WITH_COUNT });

      inlay_paint_circle (painter, inlay_box_centre (pin), pin.width / 2 - 1,
                          inlay_painter_style (painter)->paper, INLAY_NO_PEN);
      draw_pin (painter, pin, TRUE);
    }
}

static void
write_bar_length (InlayPainter *painter, const InlayScene *scene, const InlayCamera *camera,
                  guint sheet_index, InlayBox box)
{
  const InlayStock *stock = inlay_scene_stock (scene, sheet_index);
  InlayBox bar = inlay_camera_box (camera, box);
  g_autofree char *text = stock->offcut ? g_strdup (_ ("Offcut"))
                                        : inlay_length_format (stock->length, scene->job->unit);

  write_detail (painter,
                (InlayBox){ bar.x + bar.width + WORD_GAP, bar.y,
                            scene->bar_caption_room * camera->scale / 2 - WORD_GAP / 2.0,
                            bar.height },
                text);
}

void
inlay_draw_group_heading (InlayPainter *painter, const InlayScene *scene, const InlayCamera *camera,
                          guint index)
{
  const InlaySceneGroup *group = inlay_scene_group (scene, index);
  InlayBox box = inlay_camera_box (camera, group->box);
  InlayBox line = { box.x + WORD_GAP, box.y, box.width - 2 * WORD_GAP,
                    MIN (scene->heading_room * camera->scale, INLAY_CAPTION_HEIGHT + 2) };
  g_autofree char *name = inlay_describe_material_key (
      inlay_stock_material_key (inlay_job_stock (scene->job, group->stock)), scene->job->unit);

  if (line.height >= inlay_painter_style (painter)->text_size && line.width >= MIN_DETAIL_WIDTH)
    write_name (painter, &line, *name != '\0' ? name : _ ("No material"));
}

void
inlay_draw_sheet_heading (InlayPainter *painter, const InlayScene *scene, const InlayCamera *camera,
                          guint sheet_index, double progress)
{
  const InlaySceneSheet *scene_sheet = inlay_scene_sheet (scene, sheet_index);
  const InlaySheet *sheet = inlay_scene_plan_sheet (scene, sheet_index);
  InlayBox box = inlay_box_mix (scene_sheet->from, scene_sheet->box, progress);
  InlayBox line = inlay_sheet_caption_box (scene, camera, sheet_index, box);
  g_autofree char *name = NULL;
  g_autofree char *detail = NULL;

  if (line.width == 0)
    {
      if (sheet != NULL)
        draw_corner_marks (painter, sheet, inlay_camera_box (camera, box));
      return;
    }

  if (sheet != NULL)
    {
      draw_pin (painter, inlay_pin_box (line), sheet->pinned);
      line.width -= line.height;
    }
  name = inlay_scene_sheet_name (scene, sheet_index);
  if (sheet != NULL
      && inlay_text_width (painter, name, font_of (painter, TRUE))
                 + (sheet->count > 1 ? COUNT_WIDTH : 0)
             > line.width)
    {
      g_free (name);
      name = g_strdup_printf ("%u", scene_sheet->plan_index + 1);
    }
  write_name (painter, &line, name);
  if (sheet != NULL && sheet->count > 1)
    {
      InlaySurfacePoint point = { line.x - 2, line.y + line.height / 2 };
      double width = draw_count (painter, sheet->count, point, 0, 0.5) + WORD_GAP - 2;

      line.x += width;
      line.width -= width;
    }
  if (scene_sheet->is_bar)
    {
      write_bar_length (painter, scene, camera, sheet_index, box);
      return;
    }
  if (line.width < MIN_DETAIL_WIDTH)
    return;
  detail = inlay_scene_sheet_detail (scene, sheet_index);
  write_detail (painter, line, detail);
}

void
inlay_draw_tray_heading (InlayPainter *painter, const InlayScene *scene, const InlayCamera *camera)
{
  InlayBox line = inlay_caption_box (scene, camera, scene->tray);
  g_autofree char *detail = NULL;
  guint n = 0;

  if (line.width == 0)
    return;
  for (guint i = scene->first_in_tray; i < scene->items->len; i++)
    n += inlay_scene_item (scene, i)->count;
  detail = g_strdup_printf (ngettext ("%u piece not placed", "%u pieces not placed", n), n);

  write_name (painter, &line, _ ("Tray"));
  write_detail (painter, line, detail);
}

void
inlay_draw_stack_notes (InlayPainter *painter, const InlayScene *scene, const InlaySceneItem *item,
                        InlayBox box)
{
  g_autofree char *reason = NULL;

  if (item->count > 1 && box.width * box.height >= MIN_AREA_WITH_COUNT)
    draw_count (painter, item->count, (InlaySurfacePoint){ box.x + box.width + 6, box.y - 7 }, 1,
                0);
  if (box.height < MIN_HEIGHT_WITH_REASON || box.width < MIN_WIDTH_WITH_REASON)
    return;

  reason = inlay_scene_unplaced_reason (scene, item);
  if (reason != NULL)
    {
      InlayFont font = inlay_tag_font (painter, INLAY_TAG_REASON);
      g_autofree char *fitting = inlay_text_shorten (painter, reason, font, box.width - font.size);

      inlay_draw_tag (painter, fitting, INLAY_TAG_REASON,
                      (InlaySurfacePoint){ box.x + box.width / 2, box.y + box.height }, 0.5, 0.7);
    }
}
