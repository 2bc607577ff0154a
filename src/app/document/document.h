/* The one object through which every edit goes. It gives undo, the modified flag and autosave.
 *
 * Its job and plan are never changed in place. An edit copies, changes and commits:
 *
 *   g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));
 *   inlay_job_piece (job, row)->quantity++;
 *   inlay_document_commit_job (document, job, _("Change Quantity"));
 *
 * The job may be unfinished. The plan is NULL, or tidy and valid for the job, with its cuts; it may
 * leave pieces out. What a getter returns holds until the next signal; take a reference to keep it.
 *
 * Signals, without arguments unless shown. All of the state is in place before the first of them.
 *   job-changed         an edit, undo, redo or load brought another job
 *   plan-changed        the plan, the shown plan or the outdated mark changed; follows job-changed
 *   selection-changed
 *   interrupted         a running search must stop, because its job is about to change
 *   loaded              another job has replaced the last, history and all; follows the others
 *   message (text, can_undo)   for a toast
 *   failed (heading, text)     for a dialog
 *
 * Read-only properties: running, outdated, modified, can-undo, can-redo, file. */

#pragma once

#include <gio/gio.h>

#include "model/plan.h"

#define INLAY_TYPE_DOCUMENT (inlay_document_get_type ())
G_DECLARE_FINAL_TYPE (InlayDocument, inlay_document, INLAY, DOCUMENT, GObject)

/* This stands for no row, when nothing is selected or an edit removes a row. */
#define INLAY_DOCUMENT_NO_ROW G_MAXUINT

/* What a step does outside the document, such as taking sheets from the stock library. The caller
 * has already done it once. If `undo` or `redo` fails, the error is shown and nothing changes. */
typedef struct
{
  gboolean (*undo) (gpointer data, GError **error);
  gboolean (*redo) (gpointer data, GError **error);
  gpointer data;
  GDestroyNotify destroy;
  const char *undo_warning, *redo_warning; /* static and translated: what each would change */
} InlayEffect;

/* One undo step. Every field but the description may be left out. */
typedef struct
{
  const char *description; /* translated and in title case, as in "Delete Pieces" */
  InlayJob *job;           /* NULL keeps the job */
  InlayPlan *plan;         /* valid for the new job; NULL keeps what is still valid of the plan */
  /* Each map gives every old row its new row, or INLAY_DOCUMENT_NO_ROW. It is NULL if rows were
   * only changed in place or appended. The plan and the selection follow it. */
  const guint *piece_rows;
  const guint *stock_rows;
  const char *merge_key; /* consecutive edits with one key are undone as one */
  gboolean searched;     /* the plan is a search's answer to this job, so no longer outdated */
  gboolean outdates;     /* the plan only keeps pieces in their places, so it becomes outdated */
  gboolean drawn;        /* the user has drawn the change on the canvas */
  InlayEffect effect;
} InlayEdit;

/* A document starts as an empty job of sheets. */
InlayDocument *inlay_document_new (void);
/* Starts afresh, unmodified and without history. `plan` may be NULL or outdated. */
void inlay_document_load (InlayDocument *self, InlayJob *job, InlayPlan *plan);

InlayJob *inlay_document_get_job (InlayDocument *self);
/* Returns NULL if there is no plan. */
InlayPlan *inlay_document_get_plan (InlayDocument *self);
/* Returns whether the job has changed since the plan was searched for. */
gboolean inlay_document_is_outdated (InlayDocument *self);
/* Returns whether the plan was made by hand before any search. A draft is never outdated. */
gboolean inlay_document_is_draft (InlayDocument *self);
/* Returns whether the step that led to the present job was drawn on the canvas. */
gboolean inlay_document_was_drawn (InlayDocument *self);

/* Makes the edit one undo step. It takes references to the job and the plan, which must not change
 * afterwards. It tidies the plan, which may merge, drop and reorder sheets, and adds missing
 * cuts. */
void inlay_document_commit (InlayDocument *self, const InlayEdit *edit);
/* Commits an edit that only replaces the job. */
void inlay_document_commit_job (InlayDocument *self, InlayJob *job, const char *description);
/* Makes the next edit a step of its own, whatever its key. */
void inlay_document_end_merge (InlayDocument *self);

/* Returns the name of the step that undo would take back, or NULL if there is none. */
const char *inlay_document_get_undo_description (InlayDocument *self);
/* Returns the name of the step that redo would repeat, or NULL if there is none. */
const char *inlay_document_get_redo_description (InlayDocument *self);
/* Returns what undo would change outside the document, for the user to confirm, or NULL. */
const char *inlay_document_get_undo_warning (InlayDocument *self);
/* Returns what redo would change outside the document, for the user to confirm, or NULL. */
const char *inlay_document_get_redo_warning (InlayDocument *self);
/* Returns FALSE if there is no step to undo, or if its effect fails. */
gboolean inlay_document_undo (InlayDocument *self);
/* Returns FALSE if there is no step to redo, or if its effect fails. */
gboolean inlay_document_redo (InlayDocument *self);

gboolean inlay_document_is_modified (InlayDocument *self);
void inlay_document_set_modified (InlayDocument *self, gboolean modified);
/* Notes that the present job and plan are being written to a file. */
void inlay_document_begin_save (InlayDocument *self);
/* Notes that they have been written. The document stays modified if it has changed since. */
void inlay_document_finish_save (InlayDocument *self);

/* Returns the plan to draw: the preview, or else a running search's best, or else the plan. It is
 * valid for the job, but may lack cuts or be NULL. */
InlayPlan *inlay_document_get_shown_plan (InlayDocument *self);
/* Returns the plan that a file should get, which during a search is the best so far. */
InlayPlan *inlay_document_get_plan_to_save (InlayDocument *self);
/* Shows a running search's best plan, without an undo step; NULL goes back to the plan. */
void inlay_document_show_plan (InlayDocument *self, InlayPlan *plan);
/* Shows a plan that the user only looks at, such as an earlier one from the timeline, until the
 * next change outside a search. NULL ends the preview. */
void inlay_document_set_preview (InlayDocument *self, InlayPlan *plan);
/* Returns NULL unless there is a preview. */
InlayPlan *inlay_document_get_preview (InlayDocument *self);
/* Shows the layout that a running search is working on, in which pieces may overlap. The canvas
 * draws it instead of the best plan, with those pieces tinted. No other getter returns it, so it is
 * never kept or exported. NULL ends it, and so does the end of the search. */
void inlay_document_show_working_layout (InlayDocument *self, InlayPlan *layout);
/* Returns NULL unless there is a working layout to draw. A preview hides it. */
InlayPlan *inlay_document_get_working_layout (InlayDocument *self);

gboolean inlay_document_is_running (InlayDocument *self);
void inlay_document_set_running (InlayDocument *self, gboolean running);
/* Stops any search and ends any preview, so that the plan is on show: call it before an export. */
void inlay_document_settle (InlayDocument *self);

/* Returns the selected rows of pieces in rising order. */
const guint *inlay_document_get_selected_pieces (InlayDocument *self, guint *n_rows);
gboolean inlay_document_is_piece_selected (InlayDocument *self, guint row);
/* Selects these rows. It emits nothing if they are selected already, so views can follow each
 * other. */
void inlay_document_select_pieces (InlayDocument *self, const guint *rows, guint n_rows);
/* Returns the selected row of stock, or INLAY_DOCUMENT_NO_ROW. */
guint inlay_document_get_selected_stock (InlayDocument *self);
/* Selects one row of stock, or none for INLAY_DOCUMENT_NO_ROW. */
void inlay_document_select_stock (InlayDocument *self, guint row);

/* Returns the file that the job is saved in, or NULL. */
GFile *inlay_document_get_file (InlayDocument *self);
void inlay_document_set_file (InlayDocument *self, GFile *file);
/* Returns a name for titles and exported files, without an extension. */
char *inlay_document_dup_title (InlayDocument *self);

/* Shows plain text in a toast. */
void inlay_document_tell (InlayDocument *self, const char *text);
/* Shows plain text in a toast with an Undo button. */
void inlay_document_tell_undoable (InlayDocument *self, const char *text);
/* Shows an error dialog with a heading of plain text. */
void inlay_document_fail (InlayDocument *self, const char *heading, const GError *error);
