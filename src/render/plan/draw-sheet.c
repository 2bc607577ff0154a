#include "render/plan/draw-sheet.h"

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "model/material/grain.h"
#include "render/plan/caption.h"
#include "render/plan/wood-grain.h"
#include "text/names.h"

/* These sizes are in line widths, so that they suit both screen and paper. */
#define WASTE_HATCH 10
#define DEFECT_HATCH 5
#define OFFCUT_DASH 5
#define MIN_OFFCUT_SIDE 8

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

void
inlay_draw_waste (InlayPainter *painter, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);

  inlay_paint_box (painter, box, style->stock);
  if (style->theme == INLAY_THEME_PRINT)
    inlay_paint_hatch (painter, box, WASTE_HATCH * style->line_width,
                       (InlayPen){ style->grain, style->line_width * 0.7 });
}

void
inlay_draw_defect (InlayPainter *painter, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayPen pen = { style->danger, style->line_width };

  inlay_paint_box (painter, box, inlay_colour_mix (style->danger, style->paper, 0.7));
  inlay_paint_hatch (painter, box, DEFECT_HATCH * style->line_width, pen);
  inlay_paint_frame (painter, box, pen);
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

void
inlay_draw_stock (InlayPainter *painter, const InlayJob *job, const InlayStock *stock,
                  InlayLength length, const InlayView *view)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayRect extent = { 0, 0, length, stock->width };
  InlayBox whole = inlay_view_box (view, extent);
  gboolean on_paper = style->theme == INLAY_THEME_PRINT;

  if (!inlay_box_overlaps (whole, inlay_painter_visible (painter)))
    return;

  inlay_draw_waste (painter, whole);
  if (!on_paper && inlay_material_is_grained (job, stock->material))
    inlay_draw_grain (painter, whole);
  draw_trim (painter, stock, extent, view);
  draw_defects (painter, stock, whole, view);
  /* On a screen the edge lies outside, where no piece can hide it. */
  inlay_paint_frame (painter, inlay_box_inset (whole, on_paper ? 0 : -style->line_width),
                     (InlayPen){ style->stock_edge, style->line_width * (on_paper ? 2 : 1) });
}

static void
draw_offcut (InlayPainter *painter, const InlayJob *job, InlayRect rect, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox room = inlay_box_inset (inlay_box_intersect (box, inlay_painter_visible (painter)),
                                   2 * style->line_width);
  InlayPen dashed = { inlay_colour_mix (style->offcut_ink, style->offcut, 0.3), style->line_width,
                      OFFCUT_DASH * style->line_width };

  if (MIN (box.width, box.height) < MIN_OFFCUT_SIDE * style->line_width)
    dashed = INLAY_NO_PEN;
  inlay_paint_framed_box (painter, box, style->offcut, dashed);
  if (!inlay_caption_may_fit (painter, room))
    return;

  g_autofree char *size = inlay_size_format (rect.length, rect.width, job->unit);
  if (!inlay_paint_caption (painter, (InlayCaption){ _ ("Offcut"), size, style->offcut_ink }, room))
    inlay_paint_caption (painter, (InlayCaption){ NULL, size, style->offcut_ink }, room);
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
      draw_offcut (painter, job, rect, box);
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
  inlay_draw_stock (painter, job, inlay_job_stock (job, sheet->stock),
                    inlay_sheet_extent (job, sheet).length, view);
  inlay_draw_offcuts (painter, job, sheet, view);
}

void
inlay_draw_placement (InlayPainter *painter, const InlayJob *job, const InlayPlacement *placement,
                      const InlayView *view, InlayPieceFlags flags)
{
  inlay_draw_piece (painter, job, placement->piece,
                    inlay_view_box (view, inlay_placement_rect (job, placement)),
                    inlay_placement_is_rotated (placement), flags);
}

static void
begin_piece_group (InlayPainter *painter, const InlayJob *job, const char *sheet_id, guint index,
                   guint row)
{
  const InlayPiece *piece = inlay_job_piece (job, row);
  g_autofree char *id = g_strdup_printf ("%s-piece-%u", sheet_id, index + 1);
  g_autofree char *name = inlay_piece_name (job, row);
  g_autofree char *size = inlay_describe_piece_size (piece, job->unit);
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
