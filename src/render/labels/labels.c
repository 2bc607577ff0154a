#include "render/labels/labels.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/isolate.h"
#include "base/length-format.h"
#include "base/text.h"
#include "model/saw/sawn-order.h"
#include "render/labels/qr-code.h"
#include "render/pages/pages.h"
#include "render/painter/surface-bytes.h"
#include "render/plan/draw-shape.h"
#include "text/names.h"
#include "text/stock.h"

/* Printers feed label sheets a millimetre or two askew, so text keeps this many points from the
 * edge. */
#define PADDING 6
/* Most printers cannot print nearer to the paper's edge than this. */
#define PAPER_MARGIN 13
#define CODE_GAP 4
/* The QR code takes at most this share of a label's width. */
#define CODE_SHARE 0.33
/* A shape of fewer points than this is hard to recognise. */
#define MIN_OUTLINE_SIDE 28
#define SMALL_SIZE 7.25
/* Text on a label of this height has its usual size. */
#define USUAL_HEIGHT 90
/* These limits keep the QR code coarse enough for a telephone's camera. */
#define MAX_CODED_NAME_BYTES 48
#define MAX_CODED_MATERIAL_BYTES 24

typedef struct
{
  const InlayJob *job;
  const InlayPiece *piece;
  const InlaySheet *sheet;
  guint row, sheet_index, copy;
  gboolean mirrored;
} Label;

struct InlayLabels
{
  const InlayLabelSheet *sheet;
  InlayBox paper;
  guint per_page;
  GArray *slots; /* Label; a slot whose label is already used has no piece */
  InlayPainter *painter;
};

static void
append_start (GString *code, const char *text, gsize max_bytes)
{
  g_autofree char *line = inlay_text_on_one_line (text);
  const char *end;

  g_utf8_validate_len (line, MIN (strlen (line), max_bytes), &end);
  g_string_append_len (code, line, end - line);
}

/* Returns the text of the QR code. Programs read it, so it is the same in every locale. */
static char *
code_text (const Label *label)
{
  InlayUnit unit = label->job->unit;
  InlayRect bounds = inlay_piece_bounds (label->piece, FALSE);
  g_autofree char *length = inlay_length_format_exact (bounds.length, unit);
  g_autofree char *width = inlay_length_format_exact (bounds.width, unit);
  g_autofree char *thickness = inlay_length_format_exact (label->piece->thickness, unit);
  GString *code = g_string_new (NULL);

  g_string_append_printf (code, "#%u ", label->row + 1);
  append_start (code, label->piece->label, MAX_CODED_NAME_BYTES);
  g_string_append_printf (code, "\n%s", length);
  if (bounds.width > 0)
    g_string_append_printf (code, "x%s", width);
  if (bounds.width > 0 && label->piece->thickness > 0)
    g_string_append_printf (code, "x%s", thickness);
  g_string_append_printf (code, " %s\n", inlay_unit_name (unit));
  append_start (code, label->piece->material, MAX_CODED_MATERIAL_BYTES);
  g_string_append_printf (code, "\n%s %u.%u",
                          inlay_sheet_is_bar (label->job, label->sheet) ? "Bar" : "Sheet",
                          label->sheet_index + 1, label->copy + 1);
  return g_string_free (code, FALSE);
}

/* Writes the text at the top of the room, and takes its height off the room. The text shrinks a
 * little before it wraps, and is shortened rather than use the `reserved` height. */
static void
write_text (InlayPainter *painter, InlayBox *room, const char *text, InlayFont font,
            double reserved)
{
  if (*text == '\0')
    return;

  double fitting = font.size * (room->width - 0.01) / inlay_text_width (painter, text, font);

  font.size = fmax (fmax (fmin (floor (4 * fitting) / 4, font.size), 0.7 * font.size), SMALL_SIZE);

  g_auto (GStrv) lines = inlay_text_wrap (painter, text, font, room->width);
  double height = inlay_font_height (font);

  for (guint i = 0; lines[i] != NULL && room->height >= height; i++)
    {
      gboolean last = room->height - reserved < 2 * height;
      g_autofree char *line = last ? g_strjoinv (" ", lines + i) : g_strdup (lines[i]);

      inlay_paint_text_within (painter, line, room->x, room->y, font, room->width);
      room->y += height;
      room->height -= height;
      if (last)
        break;
    }
}

/* Draws the piece above the code, whose side is `side`, or beside it on a low label. Returns the
 * width that is left for text. */
static double
draw_outline (InlayPainter *painter, const Label *label, InlayBox room, double side)
{
  InlayBox box = { room.x + room.width - side, room.y, side, room.height - side - CODE_GAP };

  if (box.height < MIN_OUTLINE_SIDE)
    box = (InlayBox){ box.x - MIN_OUTLINE_SIDE - CODE_GAP, room.y, MIN_OUTLINE_SIDE,
                      MIN_OUTLINE_SIDE };
  inlay_draw_piece_outline (painter, label->job, label->row, box, label->mirrored,
                            INLAY_PIECE_NUMBERED | INLAY_PIECE_NUMBER_ONLY);
  return box.x - CODE_GAP - room.x;
}

static void
draw_label (InlayPainter *painter, cairo_t *cr, const Label *label, InlayBox room)
{
  const InlayPiece *piece = label->piece;
  InlayUnit unit = label->job->unit;
  g_autofree char *piece_name = inlay_isolate (piece->label);
  g_autofree char *job_name = inlay_isolate (label->job->name);
  g_autofree char *name = g_strdup_printf ("#%u %s", label->row + 1, piece_name);
  g_autofree char *size = inlay_describe_sawn_size (label->job, label->row);
  g_autofree char *stock = inlay_describe_material_key (
      inlay_stock_material_key (inlay_job_stock (label->job, label->sheet->stock)), unit);
  g_autofree char *material = INLAY_JOIN_PARTS (label->mirrored ? _ ("Mirrored") : NULL, stock);
  g_autofree char *banding = inlay_describe_banding (piece, unit);
  g_autofree char *sheet =
      inlay_sheet_copies_name (label->job, label->sheet, label->sheet_index, label->copy, 1);
  g_autofree char *code = code_text (label);
  g_autofree char *origin = INLAY_JOIN_PARTS (sheet, job_name);
  double growth = CLAMP (room.height / USUAL_HEIGHT, 0.85, 1.4);
  InlayFont large = inlay_page_font (12 * growth, TRUE);
  InlayFont small = inlay_page_font (fmax (8.5 * growth, SMALL_SIZE), FALSE);
  double side = MIN (room.height, CODE_SHARE * room.width), line = inlay_font_height (small);
  double n_details = (*material != '\0') + (*banding != '\0');
  gboolean name_is_above = room.height - side >= inlay_font_height (large);
  double beside_code = room.width - side - CODE_GAP;

  inlay_draw_qr_code (
      cr, code, (InlayBox){ room.x + room.width - side, room.y + room.height - side, side, side });
  inlay_paint_text_within (painter, origin, room.x, room.y + room.height - line, small,
                           beside_code);
  if (piece->shape != NULL)
    {
      beside_code = draw_outline (painter, label, room, side);
      name_is_above = FALSE;
    }
  room.height -= line;

  /* On a high label the name has the whole width, above the code. */
  if (name_is_above)
    write_text (painter, &room, name, large, side - line);
  room.width = beside_code;
  if (!name_is_above)
    write_text (painter, &room, name, large, inlay_font_height (large) + n_details * line);
  write_text (painter, &room, size, large, n_details * line);
  write_text (painter, &room, material, small, *banding != '\0' ? line : 0);
  write_text (painter, &room, banding, small, 0);
}

static InlayBox
find_room (const InlayLabelSheet *sheet, InlayBox paper, guint slot)
{
  guint row = slot / sheet->columns, column = slot % sheet->columns;
  InlayBox box = {
    (paper.width - sheet->width) / 2 + (column - (sheet->columns - 1) / 2.0) * sheet->pitch_x,
    (paper.height - sheet->height) / 2 + (row - (sheet->rows - 1) / 2.0) * sheet->pitch_y,
    sheet->width,
    sheet->height,
  };

  return inlay_box_intersect (inlay_box_inset (box, PADDING),
                              inlay_box_inset (paper, PAPER_MARGIN));
}

InlayLabels *
inlay_labels_new (const InlayJob *job, const InlayPlan *plan, const InlayPageOptions *options)
{
  InlayLabels *labels = g_new0 (InlayLabels, 1);

  labels->sheet = inlay_page_options_label_sheet (options);
  labels->per_page = labels->sheet->columns * labels->sheet->rows;
  labels->painter = inlay_painter_new ();
  labels->slots = g_array_new (FALSE, TRUE, sizeof (Label));
  g_array_set_size (labels->slots, options->labels_used % labels->per_page);
  inlay_paper_size (labels->sheet->paper, INLAY_PORTRAIT, &labels->paper.width,
                    &labels->paper.height);

  for (guint index = 0; index < plan->sheets->len; index++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, index);
      g_autoptr (GArray) order = inlay_sheet_sawn_order (job, sheet);

      for (guint i = 0; i < sheet->count * order->len; i++)
        {
          InlaySawnPiece sawn = g_array_index (order, InlaySawnPiece, i % order->len);
          const InlayPlacement *placement = inlay_sheet_placement (sheet, sawn.placement);
          guint row = placement->piece;
          Label label = {
            job, inlay_job_piece (job, row), sheet, row, index, i / order->len, placement->mirrored
          };

          g_array_append_val (labels->slots, label);
        }
    }
  return labels;
}

void
inlay_labels_free (InlayLabels *labels)
{
  g_array_unref (labels->slots);
  inlay_painter_free (labels->painter);
  g_free (labels);
}

guint
inlay_labels_count_pages (const InlayLabels *labels)
{
  return MAX ((labels->slots->len + labels->per_page - 1) / labels->per_page, 1);
}

void
inlay_labels_draw_page (InlayLabels *labels, guint page, cairo_t *cr)
{
  guint first = page * labels->per_page;

  inlay_painter_begin (labels->painter, cr, inlay_style_get (INLAY_THEME_PRINT));
  for (guint i = first; i < MIN (first + labels->per_page, labels->slots->len); i++)
    {
      const Label *label = &g_array_index (labels->slots, Label, i);

      if (label->piece != NULL)
        draw_label (labels->painter, cr, label,
                    find_room (labels->sheet, labels->paper, i - first));
    }
}

GBytes *
inlay_labels_pdf (const InlayJob *job, const InlayPlan *plan, const InlayPageOptions *options,
                  GError **error)
{
  g_autoptr (InlayLabels) labels = inlay_labels_new (job, plan, options);
  cairo_t *cr = inlay_pdf_begin (inlay_job_title (job), labels->paper.width, labels->paper.height);

  for (guint page = 0; page < inlay_labels_count_pages (labels); page++)
    {
      inlay_labels_draw_page (labels, page, cr);
      cairo_show_page (cr);
    }
  return inlay_pdf_finish (cr, error);
}
