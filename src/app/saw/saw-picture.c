#include "app/saw/saw-picture.h"

#include <math.h>

#include "render/plan/draw-bar.h"
#include "render/plan/draw-shape.h"
#include "render/plan/draw-sheet.h"
#include "text/cuts.h"

/* These sizes are in pixels, and large enough to be seen from a metre away. */
#define TEXT_SIZE 22
#define MIN_TEXT_SIZE 15
#define BLADE_WIDTH 7
#define FENCE_WIDTH 10
#define BAR_HEIGHT 130
#define OVERRUN 18
#define MARGIN 22
#define ARROW_HEAD 13
/* The view zooms in on a cut that would be shorter than this. */
#define MIN_CUT_LENGTH 36
#define LETTER_SIDE 36
#define FADE_OPACITY 0.68

/* Returns the origin along one axis. It centres the whole sheet if that fits, and else the cut. */
static double
find_origin (double room, double whole, double focus)
{
  return whole <= room ? (room - whole) / 2 : CLAMP (room / 2 - focus, room - whole, 0);
}

/* A roll may be very long, so only its width is fitted. */
static double
fitting_scale (const InlayStock *stock, InlayRect extent, InlayBox box)
{
  switch (inlay_stock_form (stock))
    {
    case INLAY_FORM_SHEET:
    case INLAY_FORM_BAR:
      return inlay_view_fit (extent, box).scale;
    case INLAY_FORM_ROLL:
      return box.height / extent.width;
    }
  g_return_val_if_reached (1);
}

static InlayView
choose_view (const InlaySawPosition *position, InlayRect extent, InlayBox box)
{
  InlayCut cut = inlay_saw_position_step (position)->cut;
  double fit = fitting_scale (inlay_saw_position_stock (position), extent, box);
  double scale = fmax (fit, (double) MIN_CUT_LENGTH / (cut.to - cut.from));
  double across = cut.at * scale;
  double along = cut.from * scale + fmin ((cut.to - cut.from) * scale, box.height) / 2;
  gboolean rips = cut.axis == INLAY_AXIS_Y;

  return (InlayView){
    box.x + find_origin (box.width, extent.length * scale, rips ? along : across),
    box.y + box.height - find_origin (box.height, extent.width * scale, rips ? across : along),
    scale,
  };
}

/* Returns the look of each of the sheet's pieces, by whether it has come free. */
static InlayPieceFlags *
flag_pieces (const InlaySawPosition *position, const InlaySheet *sheet)
{
  InlayPieceFlags *flags = g_new0 (InlayPieceFlags, sheet->placements->len);

  for (guint i = 0; i <= position->step; i++)
    {
      const InlaySawStep *step = &g_array_index (position->steps, InlaySawStep, i);

      for (guint j = 0; j < step->n_freed; j++)
        flags[step->freed[j]] = i < position->step ? INLAY_PIECE_DIMMED : INLAY_PIECE_SELECTED;
    }
  for (guint i = 0; i < sheet->placements->len; i++)
    flags[i] |= INLAY_PIECE_NUMBERED;
  return flags;
}

/* Fades everything but the panel that is on the saw. */
static void
fade_around (InlayPainter *painter, InlayBox whole, InlayBox panel)
{
  InlayColour colour = inlay_colour_fade (inlay_painter_style (painter)->paper, FADE_OPACITY);
  double right = panel.x + panel.width, bottom = panel.y + panel.height;
  const InlayBox around[] = {
    { whole.x, whole.y, whole.width, panel.y - whole.y },
    { whole.x, bottom, whole.width, whole.y + whole.height - bottom },
    { whole.x, panel.y, panel.x - whole.x, panel.height },
    { right, panel.y, whole.x + whole.width - right, panel.height },
  };

  for (guint i = 0; i < G_N_ELEMENTS (around); i++)
    inlay_paint_box (painter, around[i], colour);
}

static InlayBox
lengthen (InlayBox line, gboolean level)
{
  return level ? (InlayBox){ line.x - OVERRUN, line.y, line.width + 2 * OVERRUN, line.height }
               : (InlayBox){ line.x, line.y - OVERRUN, line.width, line.height + 2 * OVERRUN };
}

/* Draws the fence against the panel's edge, and an arrow from the fence to the blade. */
static void
draw_fence (InlayPainter *painter, const InlaySawStep *step, InlayBox panel, InlayBox blade)
{
  InlayColour ink = inlay_painter_style (painter)->ink;
  gboolean rips = step->cut.axis == INLAY_AXIS_Y;
  /* On the screen y runs downward, so the far edge of a rip is the one that comes first. */
  gboolean first = rips == (step->from_far_edge != FALSE);
  double edge = rips ? panel.y + !first * panel.height : panel.x + !first * panel.width;
  double side = rips ? blade.y + !first * blade.height : blade.x + !first * blade.width;
  double start = edge - first * FENCE_WIDTH, head = fmin (ARROW_HEAD, fabs (side - edge) / 3);
  double at = fmax ((rips ? panel.x : panel.y) - OVERRUN / 2.0 - 2, ARROW_HEAD / 2.0);

  inlay_paint_box (painter,
                   lengthen (rips ? (InlayBox){ panel.x, start, panel.width, FENCE_WIDTH }
                                  : (InlayBox){ start, panel.y, FENCE_WIDTH, panel.height },
                             rips),
                   ink);
  inlay_paint_arrow (painter,
                     rips ? (InlaySurfacePoint){ at, edge } : (InlaySurfacePoint){ edge, at },
                     rips ? (InlaySurfacePoint){ at, side } : (InlaySurfacePoint){ side, at }, head,
                     (InlayPen){ ink, 3 });
}

/* Draws what goes over the pieces. The boxes are the whole stock and the panel on the saw. */
static void
draw_cut (InlayPainter *painter, const InlaySawStep *step, InlayBox whole, InlayBox panel,
          InlayBox blade)
{
  fade_around (painter, inlay_box_inset (whole, -3), panel);
  if (!inlay_step_takes_off (step))
    draw_fence (painter, step, panel, blade);
  inlay_paint_box (painter, lengthen (blade, step->cut.axis == INLAY_AXIS_Y),
                   inlay_painter_style (painter)->danger);
}

/* Draws the letter at the panel's upper right corner, where it is least in the way of names. */
static void
draw_letter (InlayPainter *painter, guint number, InlayBox panel)
{
  const InlayStyle *style = inlay_painter_style (painter);
  g_autofree char *letters = inlay_panel_letters (number);
  InlayFont font = { TEXT_SIZE, style->ink, TRUE, .anchor_x = 0.5, .anchor_y = 0.5 };
  double width = fmax (LETTER_SIDE, inlay_text_width (painter, letters, font) + TEXT_SIZE / 2.0);
  InlayBox tag = { panel.x + panel.width - (width + fmin (width, panel.width)) / 2,
                   panel.y + fmin (panel.height - LETTER_SIDE, 0) / 2, width, LETTER_SIDE };

  inlay_paint_frame (
      painter,
      inlay_box_inset (panel, fmin (BLADE_WIDTH / 2.0, fmin (panel.width, panel.height) / 4)),
      (InlayPen){ style->ink, 2 });
  inlay_paint_framed_box (painter, tag, style->paper, (InlayPen){ style->ink, 2 });
  inlay_paint_text (painter, letters, tag.x + tag.width / 2, tag.y + tag.height / 2, font);
}

/* Letters the panels that wait, including those that the current cut makes. */
static void
draw_letters (InlayPainter *painter, const InlaySawPosition *position, const InlayView *view)
{
  const InlaySawStep *steps = &g_array_index (position->steps, InlaySawStep, 0);
  guint n_made = 0;

  for (guint i = 0; i <= position->step; i++)
    n_made += steps[i].n_set_aside;
  for (guint i = position->step + 1; i < position->steps->len; i++)
    if (steps[i].picks_up > 0 && steps[i].picks_up <= n_made)
      draw_letter (painter, steps[i].picks_up, inlay_view_box (view, steps[i].panel));
}

static void
draw_sheet (InlayPainter *painter, const InlaySawPosition *position, const InlaySheet *sheet,
            InlayBox box)
{
  const InlayJob *job = position->job;
  const InlaySawStep *step = inlay_saw_position_step (position);
  InlayRect extent = inlay_sheet_extent (job, sheet);
  InlayView view = choose_view (position, extent, box);
  g_autofree InlayPieceFlags *flags = flag_pieces (position, sheet);

  inlay_draw_stock (painter, job, inlay_job_stock (job, sheet->stock), extent.length, &view);
  inlay_draw_offcuts (painter, job, sheet, &view);
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);

      inlay_draw_posed_piece (painter, job, placement->piece,
                              inlay_placement_pose (job, placement, &view), flags[i],
                              INLAY_NO_FILL);
    }
  for (guint i = 0; i < position->step; i++)
    inlay_paint_box (
        painter,
        inlay_cut_box (job, g_array_index (position->steps, InlaySawStep, i).cut, &view, 3),
        inlay_painter_style (painter)->ink);
  draw_cut (painter, step, inlay_view_box (&view, extent), inlay_view_box (&view, step->panel),
            inlay_cut_box (job, step->cut, &view, BLADE_WIDTH));
  draw_letters (painter, position, &view);
}

static void
draw_bar (InlayPainter *painter, const InlaySawPosition *position, const InlaySheet *bar,
          InlayBox box)
{
  const InlayJob *job = position->job;
  const InlayStock *stock = inlay_job_stock (job, bar->stock);
  const InlaySawStep *step = inlay_saw_position_step (position);
  const double height = fmin (BAR_HEIGHT, box.height);
  const InlayView view = { box.x, box.y + (box.height + height) / 2, box.width / stock->length };
  InlayBox blade = inlay_bar_span_box (step->cut.at, job->cutting.kerf, &view, height);
  g_autofree InlayPieceFlags *flags = flag_pieces (position, bar);

  inlay_draw_empty_bar (painter, job, bar, &view, height);
  for (guint i = 0; i < bar->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (bar, i);

      inlay_draw_bar_piece (painter, job, placement->piece,
                            inlay_bar_placement_box (job, placement, &view, height), flags[i]);
    }
  blade.x -= fmax (BLADE_WIDTH - blade.width, 0) / 2;
  blade.width = fmax (BLADE_WIDTH, blade.width);
  draw_cut (painter, step, inlay_bar_box (stock, &view, height),
            inlay_bar_span_box (step->panel.x, step->panel.length, &view, height), blade);
}

void
inlay_draw_saw_picture (InlayPainter *painter, cairo_t *cr, const InlayStyle *theme,
                        const InlaySawPosition *position, InlayBox box)
{
  const InlaySheet *sheet = inlay_plan_sheet (position->plan, position->sheet);
  InlayStyle style = *theme;

  style.text_size = TEXT_SIZE;
  style.min_text_size = MIN_TEXT_SIZE;
  style.line_width = 1.5;
  inlay_painter_begin (painter, cr, &style);
  if (inlay_stock_form (inlay_saw_position_stock (position)) == INLAY_FORM_BAR)
    draw_bar (painter, position, sheet, inlay_box_inset (box, MARGIN));
  else
    draw_sheet (painter, position, sheet, inlay_box_inset (box, MARGIN));
}
