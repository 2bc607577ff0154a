#include "render/plan/draw-sheet.h"

#include "base/length-format.h"
#include "model/cost/banding.h"
#include "model/material/grain.h"
#include "render/plan/caption.h"
#include "render/plan/draw-bar.h"
#include "render/plan/draw-shape.h"
#include "text/names.h"
#include "text/stock.h"

gboolean
inlay_stock_is_drawn_long (const InlayStock *stock)
{
  switch (inlay_stock_form (stock))
    {
    case INLAY_FORM_SHEET:
      return FALSE;
    case INLAY_FORM_ROLL:
    case INLAY_FORM_BAR:
      return TRUE;
    }
  g_assert_not_reached ();
}

static double
bar_height (const InlayJob *job, const InlayView *view)
{
  return inlay_bar_display_width (job) * view->scale;
}

InlayRect
inlay_sheet_display_extent (const InlayJob *job, const InlaySheet *sheet)
{
  InlayRect extent = inlay_sheet_extent (job, sheet);

  if (inlay_sheet_is_bar (job, sheet))
    extent.width = inlay_bar_display_width (job);
  return extent;
}

static void
draw_trim (InlayPainter *painter, const InlayStock *stock, InlayRect extent, const InlayView *view)
{
  const InlayLength *trim = stock->trim;
  const InlayRect strips[] = {
    { 0, 0, trim[INLAY_EDGE_LEFT], extent.width },
    { extent.length - trim[INLAY_EDGE_RIGHT], 0, trim[INLAY_EDGE_RIGHT], extent.width },
    { 0, 0, extent.length, trim[INLAY_EDGE_BOTTOM] },
    { 0, extent.width - trim[INLAY_EDGE_TOP], extent.length, trim[INLAY_EDGE_TOP] },
  };
  InlayBox whole = inlay_view_box (view, extent);

  for (guint i = 0; i < G_N_ELEMENTS (strips); i++)
    if (strips[i].length > 0 && strips[i].width > 0)
      inlay_paint_box (painter, inlay_box_intersect (inlay_view_box (view, strips[i]), whole),
                       inlay_painter_style (painter)->trim);
}

static void
draw_defects (InlayPainter *painter, const InlayStock *stock, InlayBox whole, const InlayView *view)
{
  for (guint i = 0; i < stock->defects->len; i++)
    {
      InlayRect rect = g_array_index (stock->defects, InlayDefect, i).rect;

      inlay_draw_defect (painter, inlay_box_intersect (inlay_view_box (view, rect), whole));
    }
}

static void
draw_face (InlayPainter *painter, const InlayJob *job, const InlayStock *stock, InlayBox whole)
{
  inlay_draw_waste (painter, whole);
  if (inlay_painter_style (painter)->theme != INLAY_THEME_PRINT
      && inlay_material_is_grained (job, stock->material))
    inlay_draw_grain (painter, whole);
}

static void
draw_irregular_sheet (InlayPainter *painter, const InlayJob *job, const InlayStock *stock,
                      InlayBox whole, const InlayView *view)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayTransform transform = inlay_view_transform (view);
  /* The clip leaves the inner half of this stroke, which is the trim along every edge. */
  InlayPen trim = { style->trim, 2 * stock->trim[INLAY_EDGE_LEFT] * view->scale };
  InlayPen edge = { style->stock_edge,
                    style->line_width * (style->theme == INLAY_THEME_PRINT ? 2 : 1) };

  inlay_painter_begin_clip (painter, stock->shape, &transform);
  draw_face (painter, job, stock, whole);
  inlay_paint_shape (painter, stock->shape, &transform, INLAY_NO_FILL, trim);
  draw_defects (painter, stock, whole, view);
  inlay_painter_end_clip (painter);
  inlay_paint_shape (painter, stock->shape, &transform, INLAY_NO_FILL, edge);
}

void
inlay_draw_stock (InlayPainter *painter, const InlayJob *job, const InlayStock *stock,
                  InlayLength length, const InlayView *view)
{
  InlayRect extent = { 0, 0, length, stock->width };
  InlayBox whole = inlay_view_box (view, extent);

  if (inlay_stock_form (stock) == INLAY_FORM_BAR)
    inlay_draw_bar_stock (painter, stock, view, bar_height (job, view));
  else if (!inlay_box_overlaps (whole, inlay_painter_visible (painter)))
    return;
  else if (stock->shape != NULL)
    draw_irregular_sheet (painter, job, stock, whole, view);
  else
    {
      draw_face (painter, job, stock, whole);
      draw_trim (painter, stock, extent, view);
      draw_defects (painter, stock, whole, view);
      inlay_draw_stock_edge (painter, whole);
    }
}

void
inlay_draw_offcuts (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                    const InlayView *view)
{
  for (guint i = 0; sheet->offcuts != NULL && i < sheet->offcuts->len; i++)
    {
      InlayRect rect = g_array_index (sheet->offcuts, InlayRect, i);
      InlayBox box = inlay_view_box (view, rect);

      if (!inlay_box_overlaps (box, inlay_painter_visible (painter)))
        continue;

      InlayRect shown = inlay_offcut_round_down (rect, job->unit);
      g_autofree char *size = inlay_caption_may_fit (painter, box)
                                  ? inlay_size_format (shown.length, shown.width, job->unit)
                                  : NULL;

      inlay_draw_offcut (painter, box, size);
      /* A plan from elsewhere may keep an offcut that has a defect in it. */
      draw_defects (painter, inlay_job_stock (job, sheet->stock), box, view);
    }
}

InlayBox
inlay_cut_box (const InlayJob *job, InlayCut cut, const InlayView *view, double min_width)
{
  double middle = cut.at + job->cutting.kerf / 2.0, length = (cut.to - cut.from) * view->scale;
  double width = MAX (job->cutting.kerf * view->scale, min_width);

  if (cut.axis == INLAY_AXIS_X)
    return (InlayBox){ inlay_view_x (view, middle) - width / 2, inlay_view_y (view, cut.to), width,
                       length };
  return (InlayBox){ inlay_view_x (view, cut.from), inlay_view_y (view, middle) - width / 2, length,
                     width };
}

void
inlay_draw_empty_sheet (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                        const InlayView *view)
{
  if (inlay_sheet_is_bar (job, sheet))
    {
      inlay_draw_empty_bar (painter, job, sheet, view, bar_height (job, view));
      return;
    }
  inlay_draw_stock (painter, job, inlay_job_stock (job, sheet->stock),
                    inlay_sheet_extent (job, sheet).length, view);
  inlay_draw_offcuts (painter, job, sheet, view);
}

void
inlay_draw_placement (InlayPainter *painter, const InlayJob *job, const InlayPlacement *placement,
                      const InlayView *view, InlayPieceFlags flags)
{
  const InlayPiece *piece = inlay_job_piece (job, placement->piece);
  /* Only its bands would tell a rectangle that is mirrored or upside down from a plain one. */
  gboolean is_plain =
      inlay_piece_has_banding (piece)
          ? !placement->mirrored && (placement->angle == 0 || placement->angle == 90)
          : inlay_placement_is_square (placement);

  if (piece->shape == NULL && is_plain)
    inlay_draw_piece (painter, job, placement->piece,
                      inlay_view_box (view, inlay_placement_rect (job, placement)),
                      inlay_placement_is_rotated (placement), flags);
  else
    inlay_draw_posed_piece (painter, job, placement->piece,
                            inlay_placement_pose (job, placement, view), flags, INLAY_NO_FILL);
}

static void
begin_piece_group (InlayPainter *painter, const InlayJob *job, const char *sheet_id, guint index,
                   guint row)
{
  g_autofree char *id = g_strdup_printf ("%s-piece-%u", sheet_id, index + 1);
  g_autofree char *name = inlay_piece_name (job, row);
  g_autofree char *size = inlay_describe_sawn_size (job, row);
  g_autofree char *title = g_strdup_printf ("%s, %s", name, size);

  inlay_painter_begin_group (painter, id, title);
}

void
inlay_draw_named_sheet (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                        const InlayView *view, InlayPieceFlags flags, const char *id)
{
  inlay_draw_empty_sheet (painter, job, sheet, view);
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);

      if (id != NULL)
        begin_piece_group (painter, job, id, i, placement->piece);
      if (inlay_sheet_is_bar (job, sheet))
        inlay_draw_bar_piece (
            painter, job, placement->piece,
            inlay_bar_placement_box (job, placement, view, bar_height (job, view)), flags);
      else
        inlay_draw_placement (painter, job, placement, view, flags);
      if (id != NULL)
        inlay_painter_end_group (painter);
    }
}

void
inlay_draw_sheet (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                  const InlayView *view, InlayPieceFlags flags)
{
  inlay_draw_named_sheet (painter, job, sheet, view, flags, NULL);
}
