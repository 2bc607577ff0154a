/* The report of a study: a PDF, and a CSV file for each of its tables and charts. The CSV files are
 * the same in every locale. Titles and labels come translated, and the report copies them. */

#pragma once

#include <gio/gio.h>

#include "model/plan.h"
#include "render/chart/chart.h"

typedef struct InlayStudyReport InlayStudyReport;

/* The names of the files start with `name`. */
InlayStudyReport *inlay_study_report_new (const char *name, const char *title);
void inlay_study_report_free (InlayStudyReport *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayStudyReport, inlay_study_report_free)

/* Adds a paragraph. */
void inlay_study_report_add_text (InlayStudyReport *report, const char *format, ...)
    G_GNUC_PRINTF (2, 3);
/* Adds a heading, on the next page unless there is room for a chart below it. */
void inlay_study_report_add_heading (InlayStudyReport *report, const char *text);

/* A column with this many decimals holds text. */
#define INLAY_STUDY_TEXT (-1)

typedef struct
{
  const char *name; /* It heads the column in the CSV file. */
  const char *title;
  int decimals; /* The PDF shows this many. */
} InlayStudyColumn;

/* Starts a table whose file is called `name`. `columns` ends with an entry that has no name. */
void inlay_study_report_begin_table (InlayStudyReport *report, const char *name, const char *title,
                                     const InlayStudyColumn *columns);
/* Adds a cell for each column: a string for text, and otherwise a double, which is NAN for none.
 * The PDF translates the strings that start with a capital, while settings stay as they are. */
void inlay_study_report_add_row (InlayStudyReport *report, ...);
void inlay_study_report_end_table (InlayStudyReport *report);

/* Starts a chart whose file is called `name`. Two charts in a row stand side by side. */
void inlay_study_report_begin_chart (InlayStudyReport *report, const char *name, const char *title,
                                     const char *x_label, const char *y_label);
/* Adds a curve to the chart. `label` is marked with N_(), and names the curve in the CSV file too.
 */
void inlay_study_report_add_curve (InlayStudyReport *report, const char *label,
                                   const InlaySample *samples, guint n_samples);

/* Adds a drawing of a plan. Drawings stand side by side, `per_row` to a row, and copy the plan. */
void inlay_study_report_add_plan (InlayStudyReport *report, const InlayJob *job,
                                  const InlayPlan *plan, const char *caption, guint per_row);

/* Adds a CSV file that the PDF does not show, and takes over its text. */
void inlay_study_report_take_csv (InlayStudyReport *report, const char *name, GString *csv);

/* Writes the PDF and the CSV files into a folder that exists. */
gboolean inlay_study_report_write (InlayStudyReport *report, GFile *folder, GError **error);
