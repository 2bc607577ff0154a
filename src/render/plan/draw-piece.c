#include "render/plan/draw-piece.h"

#include "base/isolate.h"
#include "base/length-format.h"
#include "render/plan/caption.h"
#include "render/plan/stock-fills.h"
#include "text/names.h"

/* A piece that is narrower than this many line widths is filled but not outlined. */
#define MIN_OUTLINED_SIDE 4
/* A piece that is narrower than this many line widths gets no bands, grain or text. */
#define MIN_DETAILED_SIDE 9
/* Text keeps this many line widths from the edge. */
#define TEXT_MARGIN 2
/* The outline of a selected piece is this many line widths thick. */
#define SELECTION_WIDTH 3

/* A dimmed piece fades this far into the stock. */
#define DIMMING 0.65

static double
band_width (const InlayStyle *style)
{
  return style->line_width * (style->theme == INLAY_THEME_PRINT ? 3.5 : 3);
}

/* In black and white a band stands off its edge, or it could be the neighbour's. */
static double
band_gap (const InlayStyle *style)
{
  return style->theme == INLAY_THEME_PRINT ? 3 * style->line_width : 0;
}

static InlayColour
fill_of (const InlayStyle *style, guint row, InlayPieceFlags flags)
{
  InlayColour fill = inlay_style_piece_colour (style, row);

  if (flags & INLAY_PIECE_REFUSED)
    return inlay_colour_mix (style->danger, style->paper, 0.5);
  if (flags & INLAY_PIECE_DIMMED)
    fill = inlay_colour_mix (fill, style->stock, DIMMING);
  if (flags & INLAY_PIECE_HOVERED)
    fill = inlay_colour_mix (fill, (InlayColour){ 1, 1, 1, 1 },
                             style->theme == INLAY_THEME_DARK ? 0.1 : 0.25);
  return fill;
}

static InlayPen
outline_of (const InlayStyle *style, InlayColour fill, InlayBox box, InlayPieceFlags flags)
{
  double side = MIN (box.width, box.height);
  double strong = MIN (SELECTION_WIDTH * style->line_width, MAX (side / 2, style->line_width));

  if (flags & INLAY_PIECE_REFUSED)
    return (InlayPen){ style->danger, strong };
  if (flags & INLAY_PIECE_SELECTED)
    return (InlayPen){ style->accent, strong };
  if (style->theme == INLAY_THEME_PRINT)
    return (InlayPen){ style->ink, MIN (style->line_width, side / MIN_OUTLINED_SIDE) };
  if (side < MIN_OUTLINED_SIDE * style->line_width)
    return INLAY_NO_PEN;
  return (InlayPen){ inlay_colour_mix (fill, style->piece_ink, 0.33), style->line_width };
}

static double
ink_fading (InlayPieceFlags flags)
{
  return flags & INLAY_PIECE_DIMMED ? 0.45 : 0;
}

InlayPieceLook
inlay_piece_look (const InlayStyle *style, guint row, InlayBox box, InlayPieceFlags flags)
{
  InlayColour fill = fill_of (style, row, flags);

  return (InlayPieceLook){ fill, inlay_colour_mix (style->piece_ink, fill, ink_fading (flags)),
                           outline_of (style, fill, box, flags) };
}

/* Draws the edge banding, and returns the part of the box inside it. */
static InlayBox
draw_bands (InlayPainter *painter, const InlayPiece *piece, InlayBox box, gboolean rotated,
            InlayColour colour)
{
  static const InlayEdge after_turning[] = {
    [INLAY_EDGE_LEFT] = INLAY_EDGE_BOTTOM,
    [INLAY_EDGE_BOTTOM] = INLAY_EDGE_RIGHT,
    [INLAY_EDGE_RIGHT] = INLAY_EDGE_TOP,
    [INLAY_EDGE_TOP] = INLAY_EDGE_LEFT,
  };
  const InlayStyle *style = inlay_painter_style (painter);
  double whole = band_width (style) + band_gap (style);
  double depth = MIN (whole,
                      MIN (box.width, box.height) / (style->theme == INLAY_THEME_PRINT ? 5 : 16)),
         gap = band_gap (style) * depth / whole;
  InlayBox inner = inlay_box_inset (box, gap), face = box;

  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    {
      InlayEdge side = rotated ? after_turning[edge] : edge;
      InlayBox band = inner;

      if (piece->bands[edge].name == NULL)
        continue;

      if (side == INLAY_EDGE_LEFT || side == INLAY_EDGE_RIGHT)
        {
          band.width = depth - gap;
          face.width -= depth;
        }
      else
        {
          band.height = depth - gap;
          face.height -= depth;
        }
      face.x += side == INLAY_EDGE_LEFT ? depth : 0;
      face.y += side == INLAY_EDGE_TOP ? depth : 0;
      band.x += side == INLAY_EDGE_RIGHT ? inner.width - band.width : 0;
      band.y += side == INLAY_EDGE_BOTTOM ? inner.height - band.height : 0;
      inlay_paint_box (painter, band, colour);
    }
  return face;
}

/* Draws the arrow in the lower right corner, or at the right end of a narrow piece. Returns the
 * room that is left for text. */
static InlayBox
draw_grain_arrow (InlayPainter *painter, InlayBox room, gboolean rotated, InlayColour colour)
{
  const InlayStyle *style = inlay_painter_style (painter);
  double em = style->min_text_size, length = 2 * em, head = 0.4 * em;
  InlaySurfacePoint tip = { room.x + room.width - head, room.y + room.height - head };

  if (room.width >= 4 * em && room.height >= 4.5 * em)
    room.height -= (rotated ? length : 0) + 2 * head;
  else if (!rotated && room.width >= 12 * em && room.height >= em)
    {
      tip.y = room.y + room.height / 2;
      room.width -= length + 2 * head;
    }
  else
    return room;

  inlay_paint_arrow (
      painter,
      (InlaySurfacePoint){ tip.x - (rotated ? 0 : length), tip.y - (rotated ? length : 0) }, tip,
      head, (InlayPen){ colour, MAX (style->line_width, 0.07 * em) });
  return room;
}

/* Draws the name in the middle and each size along its edge. Returns FALSE if they do not fit. */
static gboolean
draw_dimensioned (InlayPainter *painter, const InlayJob *job, const InlayPiece *piece,
                  InlayBox room, gboolean rotated, InlayCaption name, double size)
{
  InlayRect bounds = inlay_piece_bounds (piece, rotated);
  g_autofree char *across = inlay_length_format (bounds.length, job->unit);
  g_autofree char *up = inlay_length_format (bounds.width, job->unit);
  InlayFont font = { size, name.colour, .anchor_x = 0.5 };
  double line = inlay_font_height (font);
  InlayBox middle = { room.x + line, room.y + line, room.width - line, room.height - line };

  /* Where there is room to spare, the name stands in the middle of the whole piece. */
  middle.width -= middle.width > 12 * line ? line : 0;
  middle.height -= middle.height > 5 * line ? line : 0;

  if (inlay_text_width (painter, across, font) > room.width - 2 * line
      || inlay_text_width (painter, up, font) > room.height
      || !inlay_paint_caption (painter, name, middle))
    return FALSE;

  inlay_paint_text (painter, across, room.x + room.width / 2, room.y, font);
  font.turned = TRUE;
  inlay_paint_text (painter, up, room.x, room.y + room.height / 2, font);
  return TRUE;
}

/* Shortens the room at both ends, where the numbers of cuts may need to stand. */
static InlayBox
keep_ends_free (InlayBox room, const InlayStyle *style)
{
  double em = style->min_text_size;
  double end = MIN (room.width, room.height) < 3 * em ? 2.2 * em : 0.7 * em;

  if (room.width >= room.height)
    return (InlayBox){ room.x + end, room.y, room.width - 2 * end, room.height };
  return (InlayBox){ room.x, room.y + end, room.width, room.height - 2 * end };
}

/* On paper a name is whole or absent, and the number stands in for it. */
static gboolean
draw_numbered_text (InlayPainter *painter, const InlayJob *job, guint row, InlayBox room,
                    gboolean rotated, InlayPieceFlags flags, InlayColour ink)
{
  const InlayStyle *style = inlay_painter_style (painter);
  const InlayPiece *piece = inlay_job_piece (job, row);
  g_autofree char *size = inlay_piece_size_format (piece, job->unit);
  g_autofree char *number = inlay_piece_number (row);
  g_autofree char *label = inlay_isolate (piece->label);
  g_autofree char *name = g_strchomp (g_strjoin (" ", number, label, NULL));
  const char *names[] = { name, number };
  InlayBox middle = piece->shape != NULL ? room : keep_ends_free (room, style);
  gboolean dimensioned =
      (flags & INLAY_PIECE_DIMENSIONED) && MAX (room.width, room.height) > 5 * style->min_text_size;
  gboolean roomy = MIN (room.width, room.height) > 5 * style->text_size;

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      InlayCaption alone = { names[i], NULL, ink }, sized = { names[i], size, ink };

      if ((dimensioned
           && ((roomy
                && draw_dimensioned (painter, job, piece, room, rotated, alone,
                                     0.9 * style->text_size))
               || draw_dimensioned (painter, job, piece, room, rotated, alone,
                                    style->min_text_size)))
          || inlay_paint_caption (painter, sized, middle)
          || (names[i] != number && inlay_paint_caption (painter, alone, middle)))
        return TRUE;
    }
  return FALSE;
}

/* Draws the number at the least size, to leave room for the numbers of cuts. */
static void
draw_bare_number (InlayPainter *painter, guint row, InlayBox box, InlayColour ink)
{
  g_autofree char *number = inlay_piece_number (row);
  InlayFont font = { inlay_painter_style (painter)->min_text_size, ink, .anchor_x = 0.5,
                     .anchor_y = 0.5 };
  gboolean has_room_for_sign = inlay_text_width (painter, number, font) + font.size <= box.width;
  const char *text = number + !has_room_for_sign;
  double width = inlay_text_width (painter, text, font), height = inlay_font_height (font);

  font.turned = width > box.width || height > box.height;
  if (!font.turned || (MAX (width, height) <= box.height && height <= box.width))
    inlay_paint_text (painter, text, box.x + box.width / 2, box.y + box.height / 2, font);
}

/* A name is whole or absent, and the number stands in for it. Returns FALSE if nothing fits. */
static gboolean
draw_text (InlayPainter *painter, const InlayJob *job, guint row, InlayBox room, InlayColour ink)
{
  const InlayPiece *piece = inlay_job_piece (job, row);
  g_autofree char *name = *piece->label != '\0' ? inlay_isolate (piece->label) : NULL;
  g_autofree char *size = inlay_piece_size_format (piece, job->unit);
  g_autofree char *number = inlay_piece_number (row);

  return inlay_paint_caption (painter, (InlayCaption){ name, size, ink }, room)
         || (name != NULL
             && (inlay_paint_caption (painter, (InlayCaption){ name, NULL, ink }, room)
                 || inlay_paint_caption (painter, (InlayCaption){ number, size, ink }, room)));
}

void
inlay_draw_piece_text (InlayPainter *painter, const InlayJob *job, guint row, InlayBox face,
                       gboolean rotated, InlayPieceFlags flags, InlayColour ink)
{
  const InlayStyle *style = inlay_painter_style (painter);
  const InlayPiece *piece = inlay_job_piece (job, row);

  /* The text keeps to the part that is in view, so a piece that fills the screen keeps its name. */
  face = inlay_box_intersect (face, inlay_painter_visible (painter));
  if ((flags & INLAY_PIECE_NO_TEXT) || !inlay_caption_may_fit (painter, face))
    return;

  InlayBox room = inlay_box_inset (face, TEXT_MARGIN * style->line_width);
  if (flags & INLAY_PIECE_NUMBER_ONLY)
    {
      draw_bare_number (painter, row, face, ink);
      return;
    }
  if (!piece->rotate && !(flags & INLAY_PIECE_NO_GRAIN))
    room = draw_grain_arrow (painter, room, rotated, ink);

  if (flags & INLAY_PIECE_NUMBERED)
    {
      if (!draw_numbered_text (painter, job, row, room, rotated, flags, ink))
        draw_bare_number (painter, row, face, ink);
    }
  else if (MAX (room.width, room.height) >= 2 * style->min_text_size
           && MIN (room.width, room.height) >= style->min_text_size
           && !draw_text (painter, job, row, room, ink))
    draw_bare_number (painter, row, face, ink);
}

void
inlay_draw_piece (InlayPainter *painter, const InlayJob *job, guint row, InlayBox box,
                  gboolean rotated, InlayPieceFlags flags)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox visible = inlay_painter_visible (painter);

  g_return_if_fail (row < job->pieces->len);
  if (!inlay_box_overlaps (box, visible))
    return;

  const InlayPiece *piece = inlay_job_piece (job, row);
  InlayPieceLook look = inlay_piece_look (style, row, box, flags);

  inlay_paint_framed_box (painter, box, look.fill, look.outline);
  if (MIN (box.width, box.height) < MIN_DETAILED_SIDE * style->line_width)
    return;

  gboolean on_paper = style->theme == INLAY_THEME_PRINT;

  if (on_paper && (flags & INLAY_PIECE_NO_TEXT))
    return;

  InlayBox face =
      draw_bands (painter, piece, inlay_box_inset (box, on_paper ? 0 : look.outline.width), rotated,
                  inlay_colour_mix (style->band, look.fill, ink_fading (flags)));

  if (!piece->rotate && !rotated && !on_paper)
    inlay_draw_grain (painter, face);
  inlay_draw_piece_text (painter, job, row, face, rotated, flags, look.ink);
}

double
inlay_piece_number_scale (InlayPainter *painter, const InlayJob *job, guint row, InlayRect shown)
{
  const InlayStyle *style = inlay_painter_style (painter);
  const InlayPiece *piece = inlay_job_piece (job, row);
  g_autofree char *number = g_strdup_printf ("%u", row + 1);
  InlayFont font = { .size = style->min_text_size };
  double band = band_width (style) + band_gap (style);
  double along =
      (piece->bands[INLAY_EDGE_BOTTOM].name != NULL) + (piece->bands[INLAY_EDGE_TOP].name != NULL);
  double across =
      (piece->bands[INLAY_EDGE_LEFT].name != NULL) + (piece->bands[INLAY_EDGE_RIGHT].name != NULL);
  double margins = style->line_width + band * MAX (along, across);
  double height = inlay_font_height (font) + margins;
  double width = MAX (inlay_text_width (painter, number, font) + margins, height);

  return MAX (width / MAX (shown.length, shown.width), height / MIN (shown.length, shown.width));
}
