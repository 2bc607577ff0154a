/* One list of a document's job as a grid shows it, with no widget in it.
 *
 * A row is the job's. A line is the grid's: a row that the search lets through, an unfinished row
 * that is not in the job yet, or the blank one at the end.
 *
 * Signal: changed (void) */

#pragma once

#include "app/document/document.h"
#include "app/grid/model/note.h"

#define INLAY_GRID_NO_LINE G_MAXUINT

#define INLAY_TYPE_GRID_MODEL (inlay_grid_model_get_type ())
G_DECLARE_FINAL_TYPE (InlayGridModel, inlay_grid_model, INLAY, GRID_MODEL, GObject)

/* Tells a handler of job-changed whether a load brought the job, rather than an edit or undo. */
gboolean inlay_grid_job_was_loaded (InlayDocument *document);

InlayGridModel *inlay_grid_model_new (InlayDocument *document, const InlayGridSpec *spec);

InlayDocument *inlay_grid_model_get_document (InlayGridModel *self);
const InlayGridSpec *inlay_grid_model_get_spec (InlayGridModel *self);
const InlayJob *inlay_grid_model_get_job (InlayGridModel *self);

/* Sets the row of stock whose defects are listed. */
void inlay_grid_model_set_owner (InlayGridModel *self, guint owner);
/* Shows only the rows that have each of these words somewhere. Rows that are typed stay.
 * Returns FALSE if these are the words already. */
gboolean inlay_grid_model_search (InlayGridModel *self, const char *words);
gboolean inlay_grid_model_is_searching (InlayGridModel *self);

/* Counts the lines, including the blank one unless the list is full. */
guint inlay_grid_model_get_n_lines (InlayGridModel *self);
/* Counts the lines without the blank one. */
guint inlay_grid_model_get_n_filled (InlayGridModel *self);

/* Returns INLAY_DOCUMENT_NO_ROW for an unfinished or blank line. */
guint inlay_grid_model_line_to_row (InlayGridModel *self, guint line);
/* Returns INLAY_GRID_NO_LINE for a hidden row. */
guint inlay_grid_model_row_to_line (InlayGridModel *self, guint row);

/* Returns the line's piece, stock or other row, or NULL for the blank line. */
gconstpointer inlay_grid_model_get_values (InlayGridModel *self, guint line);
/* Returns NULL for a good cell. */
const InlayBadCell *inlay_grid_model_get_bad (InlayGridModel *self, guint line,
                                              const InlayField *field);
/* Returns the cell's text as it is offered for editing. */
char *inlay_grid_model_dup_text (InlayGridModel *self, guint line, const InlayField *field);

typedef enum
{
  INLAY_LINE_GOOD,
  INLAY_LINE_UNFINISHED,
  INLAY_LINE_WARNING, /* is in the job, but has a fault such as being too large */
  INLAY_LINE_BAD,     /* has a bad cell */
} InlayLineState;

/* Returns the line's state. Unless the line is good, it also sets `reason`, which may be NULL. */
InlayLineState inlay_grid_model_get_line_state (InlayGridModel *self, guint line, char **reason);
/* Returns the first line other than `except` that is unfinished or has a bad cell, or else
 * INLAY_GRID_NO_LINE. */
guint inlay_grid_model_find_noted (InlayGridModel *self, guint except);
/* Returns the line's first bad cell, or else the first one that it lacks, or else NULL. */
const InlayField *inlay_grid_model_find_unfinished_field (InlayGridModel *self, guint line);
