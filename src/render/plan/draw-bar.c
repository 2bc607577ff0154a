#include "render/plan/draw-bar.h"

#include "base/isolate.h"
#include "base/length-format.h"
#include "render/plan/caption.h"
#include "render/plan/stock-fills.h"
#include "text/names.h"

/* At this ratio of length to width, a bar across a page or a window holds two lines of text. */
#define DISPLAY_RATIO 28

double
inlay_bar_readable_height (const InlayStyle *style)
{
  return 2 * inlay_font_height ((InlayFont){ style->min_text_size }) + 9 * style->line_width;
}

InlayLength
inlay_bar_display_width (const InlayJob *job)
{
  InlayLength longest = 0;

  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_stock_form (inlay_job_stock (job, row)) == INLAY_FORM_BAR)
      longest = MAX (longest, inlay_job_stock (job, row)->length);
  return MAX (longest / DISPLAY_RATIO, 1);
}

InlayBox
inlay_bar_span_box (InlayLength x, InlayLength length, const InlayView *view, double height)
{
  return (InlayBox){ inlay_view_x (view, x), view->y - height, length * view->scale, height };
}

InlayBox
inlay_bar_box (const InlayStock *stock, const InlayView *view, double height)
{
  return inlay_bar_span_box (0, stock->length, view, height);
}

InlayBox
inlay_bar_placement_box (const InlayJob *job, const InlayPlacement *placement,
                         const InlayView *view, double height)
{
  return inlay_bar_span_box (placement->x, inlay_job_piece (job, placement->piece)->length, view,
                             height);
}

static void
draw_defects (InlayPainter *painter, const InlayStock *stock, InlayBox within,
              const InlayView *view)
{
  for (guint i = 0; i < stock->defects->len; i++)
    {
      InlayRect rect = inlay_stock_defect (stock, i);

      inlay_draw_defect (
          painter, inlay_box_intersect (
                       inlay_bar_span_box (rect.x, rect.length, view, within.height), within));
    }
}

void
inlay_draw_bar_stock (InlayPainter *painter, const InlayStock *stock, const InlayView *view,
                      double height)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox whole = inlay_bar_box (stock, view, height);
  InlayLength right = stock->trim[INLAY_EDGE_RIGHT];

  if (!inlay_box_overlaps (whole, inlay_painter_visible (painter)))
    return;

  inlay_draw_waste (painter, whole);
  inlay_paint_box (painter, inlay_bar_span_box (0, stock->trim[INLAY_EDGE_LEFT], view, height),
                   style->trim);
  inlay_paint_box (painter, inlay_bar_span_box (stock->length - right, right, view, height),
                   style->trim);
  draw_defects (painter, stock, whole, view);
  inlay_draw_stock_edge (painter, whole);
}

void
inlay_draw_empty_bar (InlayPainter *painter, const InlayJob *job, const InlaySheet *bar,
                      const InlayView *view, double height)
{
  const InlayStock *stock = inlay_job_stock (job, bar->stock);

  inlay_draw_bar_stock (painter, stock, view, height);
  for (guint i = 0; bar->offcuts != NULL && i < bar->offcuts->len; i++)
    {
      InlayRect rect = g_array_index (bar->offcuts, InlayRect, i);
      InlayBox box = inlay_bar_span_box (rect.x, rect.length, view, height);
      g_autofree char *length =
          inlay_length_format (inlay_offcut_round_down (rect, job->unit).length, job->unit);

      inlay_draw_offcut (painter, box, length);
      /* A plan from elsewhere may keep an offcut that has a defect in it. */
      draw_defects (painter, stock, box, view);
    }
}

/* The length is what gets sawn, so the name gives way first. On paper the number stays last. */
static void
draw_text (InlayPainter *painter, const InlayJob *job, guint row, InlayBox room,
           InlayPieceFlags flags)
{
  const InlayPiece *piece = inlay_job_piece (job, row);
  gboolean numbered = (flags & INLAY_PIECE_NUMBERED) != 0;
  InlayColour ink = inlay_piece_look (inlay_painter_style (painter), row, room, flags).ink;
  g_autofree char *length = inlay_length_format (piece->length, job->unit);
  g_autofree char *number = inlay_piece_number (row);
  g_autofree char *label = inlay_isolate (piece->label);
  g_autofree char *name =
      g_strchomp (numbered ? g_strjoin (" ", number, label, NULL) : g_strdup (label));

  if (!inlay_paint_caption (painter, (InlayCaption){ *name != '\0' ? name : NULL, length, ink },
                            room)
      && !inlay_paint_caption (painter, (InlayCaption){ number, length, ink }, room)
      && (numbered || !inlay_paint_caption (painter, (InlayCaption){ NULL, length, ink }, room)))
    inlay_paint_caption (painter, (InlayCaption){ NULL, number, ink }, room);
}

void
inlay_draw_bar_piece (InlayPainter *painter, const InlayJob *job, guint row, InlayBox box,
                      InlayPieceFlags flags)
{
  InlayBox room = inlay_box_inset (inlay_box_intersect (box, inlay_painter_visible (painter)),
                                   2 * inlay_painter_style (painter)->line_width);

  inlay_draw_piece (painter, job, row, box, FALSE, flags | INLAY_PIECE_NO_TEXT);
  if (!(flags & INLAY_PIECE_NO_TEXT) && inlay_caption_may_fit (painter, room))
    draw_text (painter, job, row, room, flags);
}

void
inlay_draw_bar (InlayPainter *painter, const InlayJob *job, const InlaySheet *bar,
                const InlayView *view, double height, InlayPieceFlags flags)
{
  inlay_draw_empty_bar (painter, job, bar, view, height);
  for (guint i = 0; i < bar->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (bar, i);

      inlay_draw_bar_piece (painter, job, placement->piece,
                            inlay_bar_placement_box (job, placement, view, height), flags);
    }
}
