#include "experiment/report.h"

#include <glib/gi18n.h>
#include <math.h>

#include "experiment/series.h"
#include "io/atomic-write.h"
#include "io/csv-writer.h"
#include "render/pages/table/table.h"
#include "render/paper.h"
#include "render/plan/draw-plan.h"

/* These sizes are in points. */
#define TITLE_SIZE 17
#define HEADING_SIZE 12
#define TEXT_SIZE 9
#define CAPTION_SIZE 8
#define FIGURE_TEXT_SIZE 5.5
#define CHART_HEIGHT 150
#define MAX_PLAN_HEIGHT 170
/* A heading needs this much room below it, for a paragraph and a chart. */
#define MIN_SECTION_HEIGHT 220

#define MAX_COLUMNS 8
#define MAX_CURVES 4
#define MAX_FIGURES_IN_ROW 6

typedef struct
{
  char *name;
  GString *text;
} CsvFile;

/* A figure is a plan if it has a job, and otherwise a chart. */
typedef struct
{
  InlayChart chart;
  InlayCurve curves[MAX_CURVES];
  const InlayJob *job;
  const InlayPlan *plan;
  const char *caption;
} Figure;

typedef struct
{
  guint n_figures, capacity;
  Figure figures[MAX_FIGURES_IN_ROW];
} FigureRow;

typedef struct
{
  GStrv lines;
  InlayFont font;
} Paragraph;

struct InlayStudyReport
{
  char *name;
  InlayPages *pages;
  GArray *files;  /* It holds each CsvFile. */
  GString *csv;   /* The current table or chart writes to this file. */
  FigureRow *row; /* The next figure may join this row. It is NULL after any other block. */
  InlayPageTable *table;
  int decimals[MAX_COLUMNS];
  guint n_columns;
};

static const char *
keep_text (InlayStudyReport *report, const char *text)
{
  return inlay_pages_keep (report->pages, g_strdup (text), g_free);
}

static void
draw_paragraph (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const Paragraph *paragraph = data;

  for (guint i = 0; paragraph->lines[i] != NULL; i++)
    inlay_paint_text (painter, paragraph->lines[i], box.x,
                      box.y + i * inlay_font_height (paragraph->font), paragraph->font);
}

static void
add_paragraph (InlayStudyReport *report, const char *text, InlayFont font)
{
  InlayPages *pages = report->pages;
  Paragraph *paragraph = inlay_pages_keep (pages, g_new (Paragraph, 1), g_free);
  GStrv lines =
      inlay_text_wrap (inlay_pages_painter (pages), text, font, inlay_pages_room (pages).width);

  *paragraph = (Paragraph){ inlay_pages_keep (pages, lines, (GDestroyNotify) g_strfreev), font };
  inlay_pages_add_block (pages, g_strv_length (lines) * inlay_font_height (font), draw_paragraph,
                         paragraph);
  report->row = NULL;
}

static void
csv_file_clear (gpointer data)
{
  CsvFile *file = data;

  g_free (file->name);
  g_string_free (file->text, TRUE);
}

InlayStudyReport *
inlay_study_report_new (const char *name, const char *title)
{
  InlayStudyReport *report = g_new0 (InlayStudyReport, 1);
  double width, height;

  inlay_paper_size (inlay_page_options_default ().paper, INLAY_PORTRAIT, &width, &height);
  report->name = g_strdup (name);
  report->pages = inlay_pages_new (title, width, height);
  report->files = g_array_new (FALSE, FALSE, sizeof (CsvFile));
  g_array_set_clear_func (report->files, csv_file_clear);
  inlay_pages_begin_section (report->pages, title);
  add_paragraph (report, title, inlay_page_font (TITLE_SIZE, TRUE));
  return report;
}

void
inlay_study_report_free (InlayStudyReport *report)
{
  g_free (report->name);
  inlay_pages_free (report->pages);
  g_array_unref (report->files);
  g_free (report);
}

void
inlay_study_report_add_text (InlayStudyReport *report, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  add_paragraph (report, text, inlay_page_font (TEXT_SIZE, FALSE));
}

void
inlay_study_report_add_heading (InlayStudyReport *report, const char *text)
{
  if (inlay_pages_room (report->pages).height < MIN_SECTION_HEIGHT)
    inlay_pages_turn (report->pages);
  add_paragraph (report, text, inlay_page_font (HEADING_SIZE, TRUE));
}

void
inlay_study_report_take_csv (InlayStudyReport *report, const char *name, GString *csv)
{
  CsvFile file = { g_strdup_printf ("%s-%s.csv", report->name, name), csv };

  g_array_append_val (report->files, file);
}

void
inlay_study_report_begin_table (InlayStudyReport *report, const char *name, const char *title,
                                const InlayStudyColumn *columns)
{
  InlayPageTableColumn shown[MAX_COLUMNS];
  guint n = 0;

  report->csv = inlay_csv_new ();
  inlay_study_report_take_csv (report, name, report->csv);
  for (; columns[n].name != NULL; n++)
    {
      g_assert (n < MAX_COLUMNS);
      report->decimals[n] = columns[n].decimals;
      shown[n] = (InlayPageTableColumn){
        keep_text (report, columns[n].title),
        columns[n].decimals == INLAY_STUDY_TEXT ? 0 : INLAY_PAGE_TABLE_NUMBERS,
      };
      inlay_csv_add_text (report->csv, columns[n].name);
    }
  inlay_csv_end_row (report->csv);
  report->n_columns = n;
  report->table = inlay_page_table_new (report->pages, keep_text (report, title), 0, shown, n);
  report->row = NULL;
}

void
inlay_study_report_add_row (InlayStudyReport *report, ...)
{
  va_list cells;

  va_start (cells, report);
  for (guint i = 0; i < report->n_columns; i++)
    if (report->decimals[i] == INLAY_STUDY_TEXT)
      {
        const char *text = va_arg (cells, const char *);

        inlay_csv_add_text (report->csv, text);
        inlay_page_table_add (report->table, g_ascii_isupper (text[0]) ? _ (text) : text);
      }
    else
      {
        double number = va_arg (cells, double);

        inlay_csv_add_real (report->csv, number);
        inlay_page_table_take (
            report->table, isfinite (number) ? g_strdup_printf ("%.*f", report->decimals[i], number)
                                             : g_strdup ("–"));
      }
  va_end (cells);
  inlay_csv_end_row (report->csv);
}

void
inlay_study_report_end_table (InlayStudyReport *report)
{
  InlayBox room = inlay_pages_room (report->pages);

  /* The tables are short, and easier to read in one piece. */
  if (inlay_page_table_height (report->table, room.width, 0) > room.height)
    inlay_pages_turn (report->pages);
  inlay_page_table_add_to_pages (g_steal_pointer (&report->table));
}

static void
draw_figures (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const FigureRow *row = data;
  InlayFont font = inlay_page_font (CAPTION_SIZE, FALSE);
  const InlayStyle *print = inlay_style_get (INLAY_THEME_PRINT);
  InlayStyle style = *print;

  style.text_size = TEXT_SIZE;
  style.min_text_size = FIGURE_TEXT_SIZE;
  /* The print theme would number the points, which crowds a small drawing. */
  style.theme = INLAY_THEME_LIGHT;
  inlay_painter_begin (painter, cr, &style);
  font.anchor_x = 0.5;
  box.width = (box.width + INLAY_GUTTER) / row->capacity - INLAY_GUTTER;
  for (const Figure *figure = row->figures; figure < row->figures + row->n_figures; figure++)
    {
      InlayBox drawing = { box.x, box.y, box.width, box.height - inlay_font_height (font) };

      if (figure->job == NULL)
        inlay_draw_chart (painter, &figure->chart, box);
      else
        {
          inlay_draw_plan (painter, figure->job, figure->plan, drawing);
          inlay_paint_text_within (painter, figure->caption, box.x + box.width / 2,
                                   box.y + drawing.height, font, box.width);
        }
      box.x += box.width + INLAY_GUTTER;
    }
  inlay_painter_begin (painter, cr, print);
}

static Figure *
add_figure (InlayStudyReport *report, guint per_row, double height)
{
  FigureRow *row = report->row;

  g_assert (per_row <= MAX_FIGURES_IN_ROW);
  if (row == NULL || row->capacity != per_row || row->n_figures == per_row)
    {
      row = report->row = inlay_pages_keep (report->pages, g_new0 (FigureRow, 1), g_free);
      row->capacity = per_row;
      inlay_pages_add_block (report->pages, height, draw_figures, row);
    }
  return &row->figures[row->n_figures++];
}

void
inlay_study_report_begin_chart (InlayStudyReport *report, const char *name, const char *title,
                                const char *x_label, const char *y_label)
{
  static const char *const columns[] = { "curve", "x", "y" };
  Figure *figure = add_figure (report, 2, CHART_HEIGHT);

  figure->chart = (InlayChart){
    .title = keep_text (report, title),
    .x_label = keep_text (report, x_label),
    .y_label = keep_text (report, y_label),
    .curves = figure->curves,
  };
  report->csv = inlay_csv_new ();
  inlay_study_report_take_csv (report, name, report->csv);
  for (gsize i = 0; i < G_N_ELEMENTS (columns); i++)
    inlay_csv_add_text (report->csv, columns[i]);
  inlay_csv_end_row (report->csv);
}

void
inlay_study_report_add_curve (InlayStudyReport *report, const char *label,
                              const InlaySample *samples, guint n_samples)
{
  Figure *figure = &report->row->figures[report->row->n_figures - 1];
  guint index = figure->chart.n_curves++;

  g_assert (index < MAX_CURVES);
  figure->curves[index] = (InlayCurve){
    .label = _ (label),
    .role = INLAY_CURVE_BEST,
    .colour = index,
    .samples =
        inlay_pages_keep (report->pages, g_memdup2 (samples, n_samples * sizeof *samples), g_free),
    .n_samples = n_samples,
  };
  for (guint i = 0; i < n_samples; i++)
    {
      inlay_csv_add_text (report->csv, label);
      inlay_csv_add_real (report->csv, samples[i].x);
      inlay_csv_add_real (report->csv, samples[i].y);
      inlay_csv_end_row (report->csv);
    }
}

void
inlay_study_report_add_plan (InlayStudyReport *report, const InlayJob *job, const InlayPlan *plan,
                             const char *caption, guint per_row)
{
  InlayPages *pages = report->pages;
  Figure *figure =
      add_figure (report, per_row, MIN (inlay_pages_room (pages).width / per_row, MAX_PLAN_HEIGHT));

  figure->job = inlay_pages_keep (pages, inlay_job_copy (job), (GDestroyNotify) inlay_job_unref);
  figure->plan =
      inlay_pages_keep (pages, inlay_plan_copy (plan), (GDestroyNotify) inlay_plan_unref);
  figure->caption = keep_text (report, caption);
}

static gboolean
write_file (GFile *folder, const char *name, GBytes *bytes, GError **error)
{
  g_autoptr (GFile) file = g_file_get_child (folder, name);

  return inlay_write_atomically (file, bytes, error);
}

gboolean
inlay_study_report_write (InlayStudyReport *report, GFile *folder, GError **error)
{
  g_autofree char *pdf_name = g_strconcat (report->name, ".pdf", NULL);
  g_autoptr (GBytes) pdf = inlay_pages_to_pdf (report->pages, error);

  if (pdf == NULL || !write_file (folder, pdf_name, pdf, error))
    return FALSE;
  for (guint i = 0; i < report->files->len; i++)
    {
      const CsvFile *file = &g_array_index (report->files, CsvFile, i);
      g_autoptr (GBytes) bytes = g_bytes_new (file->text->str, file->text->len);

      if (!write_file (folder, file->name, bytes, error))
        return FALSE;
    }
  return TRUE;
}
