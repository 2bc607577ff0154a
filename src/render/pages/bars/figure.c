#include "render/pages/bars/figure.h"

#include <glib/gi18n.h>

#include "base/isolate.h"
#include "base/length-format.h"
#include "model/extent.h"
#include "render/pages/table/table.h"
#include "render/plan/draw-bar.h"
#include "text/names.h"
#include "text/stock.h"

#define NAME_SIZE 10
#define DETAIL_SIZE 8.5
#define HEADING_HEIGHT 14
#define HEADING_GAP 8
#define TICK_SIDE 8
#define TICK_PITCH 11
#define MAX_TICKS 12
#define MEASURE_SIZE 7.5
#define MEASURE_PITCH 9
#define MEASURE_GAP 4
/* Measures that would touch move down to a further line. More lines than these are a muddle. */
#define MAX_MEASURE_LINES 3

typedef struct
{
  InlayLength at;
  double left; /* The text starts this far from the bar's left end. */
  guint line;
} Measure;

typedef struct
{
  const InlayJob *job;
  const InlaySheet *bar;
  guint count;
  double scale;
  char *name, *details, *leftover;
  GArray *measures;
} Figure;

static void
free_figure (gpointer data)
{
  Figure *figure = data;

  g_free (figure->name);
  g_free (figure->details);
  g_free (figure->leftover);
  g_array_unref (figure->measures);
  g_free (figure);
}

static double
bar_height (void)
{
  return inlay_bar_readable_height (inlay_style_get (INLAY_THEME_PRINT));
}

double
inlay_bar_figure_height (void)
{
  return HEADING_HEIGHT + bar_height () + MEASURE_PITCH;
}

static void
draw_heading (InlayPainter *painter, const Figure *figure, InlayBox box)
{
  InlayFont bold = inlay_page_font (NAME_SIZE, TRUE), plain = inlay_page_font (DETAIL_SIZE, FALSE);
  guint n_ticks = figure->count <= MAX_TICKS ? figure->count : 1;
  double middle = box.y + NAME_SIZE / 2.0, right = box.x + box.width;
  g_autofree char *name = inlay_text_shorten (painter, figure->name, bold, box.width / 3);

  bold.anchor_y = plain.anchor_y = 0.5;
  inlay_paint_text (painter, name, box.x, middle, bold);
  box.x += inlay_text_width (painter, name, bold) + HEADING_GAP;
  for (guint i = 0; i < n_ticks; i++)
    inlay_paint_tick_box (painter, box.x + i * TICK_PITCH, middle, TICK_SIDE);
  box.x += n_ticks * TICK_PITCH + HEADING_GAP / 2.0;

  g_autofree char *leftover = inlay_text_shorten (painter, figure->leftover, plain, box.width / 3);
  double leftover_width = inlay_text_width (painter, leftover, plain);

  inlay_paint_text (painter, leftover, right - leftover_width, middle, plain);
  inlay_paint_text_within (painter, figure->details, box.x, middle, plain,
                           right - leftover_width - HEADING_GAP - box.x);
}

static void
draw_figure (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const Figure *figure = data;
  const InlayStyle *style = inlay_painter_style (painter);
  InlayView view = { box.x, box.y + HEADING_HEIGHT + bar_height (), figure->scale };

  draw_heading (painter, figure, box);
  inlay_draw_bar (painter, figure->job, figure->bar, &view, bar_height (), INLAY_PIECE_NUMBERED);
  for (guint i = 0; i < figure->measures->len; i++)
    {
      const Measure *measure = &g_array_index (figure->measures, Measure, i);
      g_autofree char *text = inlay_length_format (measure->at, figure->job->unit);
      double x = inlay_view_x (&view, measure->at), y = view.y + measure->line * MEASURE_PITCH;

      inlay_paint_line (painter, x, view.y, x, y + MEASURE_PITCH,
                        (InlayPen){ style->ink, style->line_width });
      inlay_paint_text (painter, text, box.x + measure->left, y + 1,
                        inlay_page_font (MEASURE_SIZE, FALSE));
    }
}

/* Writes the measure beside its tick, on the side of the piece whose edge it marks. `ends` holds
 * how far each line is taken. Returns FALSE if there is no room. */
static gboolean
place_measure (InlayPainter *painter, Figure *figure, InlayLength at, gboolean starts_piece,
               double *ends)
{
  g_autofree char *text = inlay_length_format (at, figure->job->unit);
  double width = inlay_text_width (painter, text, inlay_page_font (MEASURE_SIZE, FALSE));
  double x = at * figure->scale;
  double left = starts_piece ? x + MEASURE_GAP / 2.0 : x - MEASURE_GAP / 2.0 - width;
  double full = inlay_job_stock (figure->job, figure->bar->stock)->length * figure->scale;

  /* The tick of a measure on a further line passes through the lines above it. */
  for (guint line = 0;
       line < MAX_MEASURE_LINES && x >= ends[line > 0 ? line - 1 : 0] - MEASURE_GAP / 2.0; line++)
    if (fmin (left, x) >= ends[line] && left + width <= full)
      {
        g_array_append_vals (figure->measures, &(Measure){ at, left, line }, 1);
        for (guint above = 0; above < line; above++)
          ends[above] = x + MEASURE_GAP / 2.0;
        ends[line] = fmax (left + width, x) + MEASURE_GAP / 2.0;
        return TRUE;
      }
  return FALSE;
}

/* Returns FALSE if some measure, or the number of some piece, finds no room. */
static gboolean
place_measures (InlayPainter *painter, Figure *figure, const GArray *pieces)
{
  double ends[MAX_MEASURE_LINES] = { 0 };
  InlayFont least = { inlay_painter_style (painter)->min_text_size };
  InlayLength next = 0;
  gboolean complete = TRUE;

  for (guint i = 0; i < pieces->len; i++)
    {
      const InlayAabb *piece = &g_array_index (pieces, InlayAabb, i);
      InlayLength start = piece->low[INLAY_AXIS_X], end = piece->high[INLAY_AXIS_X];

      if (start > next)
        complete &= place_measure (painter, figure, start, TRUE, ends);
      complete &= place_measure (painter, figure, end, FALSE, ends);
      complete &= (end - start) * figure->scale >= inlay_font_height (least) + MEASURE_GAP / 2.0;
      next = end + figure->job->cutting.kerf;
    }
  return complete;
}

static InlayPageTable *
new_pieces_table (InlayPages *pages, const Figure *figure, const GArray *pieces)
{
  const InlayPageTableColumn columns[] = {
    { _ ("No."), INLAY_PAGE_TABLE_BOLD },
    { _ ("Length"), INLAY_PAGE_TABLE_NUMBERS | INLAY_PAGE_TABLE_BOLD },
    /* Translators: heads a column of distances from a bar's left end to where pieces start. */
    { _ ("Starts at"), INLAY_PAGE_TABLE_NUMBERS },
    { _ ("Ends at"), INLAY_PAGE_TABLE_NUMBERS },
  };
  /* Translators: %s is such as "Bar 3". */
  char *title = g_strdup_printf (_ ("%s, from left to right"), figure->name);
  InlayPageTable *table =
      inlay_page_table_new (pages, inlay_pages_keep (pages, title, g_free),
                            INLAY_PAGE_TABLE_SIDE_BY_SIDE, columns, G_N_ELEMENTS (columns));

  for (guint i = 0; i < pieces->len; i++)
    {
      const InlayAabb *piece = &g_array_index (pieces, InlayAabb, i);
      InlayLength start = piece->low[INLAY_AXIS_X], end = piece->high[INLAY_AXIS_X];

      inlay_page_table_take (
          table, inlay_piece_number (inlay_sheet_placement (figure->bar, piece->id)->piece));
      inlay_page_table_take (table, inlay_length_format (end - start, figure->job->unit));
      inlay_page_table_take (table, inlay_length_format (start, figure->job->unit));
      inlay_page_table_take (table, inlay_length_format (end, figure->job->unit));
    }
  return table;
}

/* Returns a text such as "2 × 1450 + 620", which lists the pieces from left to right. */
static char *
list_lengths (const GArray *pieces, InlayUnit unit)
{
  GString *text = g_string_new (NULL);
  const InlayAabb *boxes = (const InlayAabb *) pieces->data;

  for (guint first = 0, end = 0; first < pieces->len; first = end)
    {
      InlayLength length = inlay_aabb_to_rect (&boxes[first]).length;
      g_autofree char *number = inlay_length_format (length, unit);

      while (end < pieces->len && inlay_aabb_to_rect (&boxes[end]).length == length)
        end++;
      g_string_append (text, first > 0 ? "  +  " : "");
      if (end - first > 1)
        g_string_append_printf (text, "%u × ", end - first);
      g_string_append (text, number);
    }
  return g_string_free (text, FALSE);
}

static char *
describe_details (const InlayJob *job, const InlaySheet *bar, const GArray *pieces)
{
  const InlayStock *stock = inlay_job_stock (job, bar->stock);
  g_autofree char *length = inlay_length_format_with_unit (stock->length, job->unit);
  g_autofree char *lengths = list_lengths (pieces, job->unit);
  g_autofree char *label = inlay_isolate (stock->label);
  /* Translators: the length of the stock, and then the lengths that are cut from it. */
  g_autofree char *cutting = g_strdup_printf (
      stock->offcut ? _ ("Cut an offcut of %s into %s") : _ ("Cut %s into %s"), length, lengths);

  return INLAY_JOIN_PARTS (cutting, g_str_equal (stock->label, stock->material) ? NULL : label);
}

static char *
name_bars (const InlayJob *job, const InlayEqualBars *bars)
{
  InlaySheet all = *bars->bar;
  g_autoptr (GString) numbers = g_string_new (NULL);

  for (guint i = 0; i < bars->indices->len; i++)
    g_string_append_printf (numbers, "%s%u", i > 0 ? ", " : "",
                            g_array_index (bars->indices, guint, i) + 1);

  all.count = bars->count;

  /* Translators: %s is a list of the numbers of offcuts or bars. */
  const char *format = inlay_job_stock (job, all.stock)->offcut ? _ ("Offcuts %s") : _ ("Bars %s");
  g_autofree char *name =
      bars->indices->len > 1
          ? g_strdup_printf (format, numbers->str)
          : inlay_sheet_copies_name (job, &(InlaySheet){ .stock = all.stock, .count = 1 },
                                     g_array_index (bars->indices, guint, 0), 0, 1);
  g_autofree char *copies = inlay_describe_copies (job, &all);

  /* The count comes first, because a long list of numbers gets shortened. */
  return INLAY_JOIN_PARTS (copies, name);
}

/* Turns the page if a short table would otherwise be parted from its bar. */
static void
keep_with_table (InlayPages *pages, InlayPageTable *table)
{
  InlayBox room = inlay_pages_room (pages);
  double height = inlay_bar_figure_height () + inlay_page_table_height (table, room.width, 0);

  if (height > room.height && height < inlay_pages_whole_room (pages).height / 2)
    inlay_pages_turn (pages);
}

void
inlay_add_bar_figure (InlayPages *pages, const InlayJob *job, const InlayEqualBars *bars,
                      InlayLength full_length)
{
  Figure *figure = inlay_pages_keep (pages, g_new (Figure, 1), free_figure);
  g_autoptr (GArray) pieces = inlay_sheet_boxes (job, bars->bar);
  guint last_line = 0;

  inlay_aabbs_sort ((InlayAabb *) pieces->data, pieces->len, INLAY_AXIS_X);
  *figure = (Figure){
    .job = job,
    .bar = bars->bar,
    .count = bars->count,
    .scale = inlay_pages_room (pages).width / full_length,
    .name = name_bars (job, bars),
    .details = describe_details (job, bars->bar, pieces),
    .leftover = inlay_describe_bar_leftover (job, bars->bar),
    .measures = g_array_new (FALSE, FALSE, sizeof (Measure)),
  };

  gboolean complete = place_measures (inlay_pages_painter (pages), figure, pieces);

  InlayPageTable *table = complete ? NULL : new_pieces_table (pages, figure, pieces);

  /* Some measures without the others would be taken for all. */
  if (!complete)
    g_array_set_size (figure->measures, 0);
  for (guint i = 0; i < figure->measures->len; i++)
    last_line = MAX (last_line, g_array_index (figure->measures, Measure, i).line);
  if (table != NULL)
    keep_with_table (pages, table);
  inlay_pages_add_block (
      pages, inlay_bar_figure_height () + (complete ? (int) last_line : -1) * MEASURE_PITCH,
      draw_figure, figure);
  if (table != NULL)
    inlay_page_table_add_to_pages (table);
}
