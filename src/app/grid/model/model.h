/* One list of a document's job as a grid shows it, with no widget in it.
 *
 * A row is the job's. A line is the grid's: a row that the search lets through, an unfinished row
 * that is not in the job yet, or the blank one at the end.
 *
 * Signal: changed (void) */

#pragma once

#include "app/document/document.h"
#include "app/grid/note.h"

#define INLAY_GRID_NO_LINE G_MAXUINT

#define INLAY_TYPE_GRID_MODEL (inlay_grid_model_get_type ())
G_DECLARE_FINAL_TYPE (InlayGridModel, inlay_grid_model, INLAY, GRID_MODEL, GObject)

/* For a handler of job-changed: whether a load brought the job, rather than an edit or undo. */
gboolean inlay_grid_job_was_loaded (InlayDocument *document);

InlayGridModel *inlay_grid_model_new (InlayDocument *document, const InlayGridSpec *spec);

InlayDocument *inlay_grid_model_get_document (InlayGridModel *self);
const InlayGridSpec *inlay_grid_model_get_spec (InlayGridModel *self);
const InlayJob *inlay_grid_model_get_job (InlayGridModel *self);

/* The stock row whose defects are listed. */
void inlay_grid_model_set_owner (InlayGridModel *self, guint owner);
/* Shows only the rows that have each of these words somewhere. Rows that are typed stay.
 * Returns FALSE if these are the words already. */
gboolean inlay_grid_model_search (InlayGridModel *self, const char *words);
gboolean inlay_grid_model_is_searching (InlayGridModel *self);

/* With and without the blank line, which a full list lacks. */
guint inlay_grid_model_get_n_lines (InlayGridModel *self);
guint inlay_grid_model_get_n_filled (InlayGridModel *self);

/* INLAY_DOCUMENT_NO_ROW for an unfinished or blank line, and INLAY_GRID_NO_LINE for a hidden row.
 */
guint inlay_grid_model_line_to_row (InlayGridModel *self, guint line);
guint inlay_grid_model_row_to_line (InlayGridModel *self, guint row);

/* The line's piece, stock row or whatever it lists; NULL for the blank line. */
gconstpointer inlay_grid_model_get_values (InlayGridModel *self, guint line);
/* NULL for a good cell. */
const InlayBadCell *inlay_grid_model_get_bad (InlayGridModel *self, guint line,
                                              const InlayField *field);
/* The cell as it is offered for editing. */
char *inlay_grid_model_dup_text (InlayGridModel *self, guint line, const InlayField *field);

typedef enum
{
  INLAY_LINE_GOOD,
  INLAY_LINE_UNFINISHED,
  INLAY_LINE_WARNING, /* in the job, but it cannot be cut, say */
  INLAY_LINE_BAD,     /* has a bad cell */
} InlayLineState;

/* `reason` may be NULL, and is left alone for a good line. */
InlayLineState inlay_grid_model_judge (InlayGridModel *self, guint line, char **reason);
/* The first line other than `except` that is unfinished or has a bad cell, or INLAY_GRID_NO_LINE.
 */
guint inlay_grid_model_find_noted (InlayGridModel *self, guint except);
/* Returns the line's first bad cell, or else the first one that it lacks, or else NULL. */
const InlayField *inlay_grid_model_find_unfinished_field (InlayGridModel *self, guint line);
