/* What the user has typed and the job cannot hold yet: new rows that lack a size, and cells whose
 * text is no valid value. The job keeps them beside its lists, so that they are saved and undone
 * with it, and inlay_job_validate() refuses a job that has any. */

#pragma once

#include "model/job.h"

/* A coordinate of a new corner has this value until it is typed. */
#define INLAY_MISSING_COORDINATE G_MININT64

/* This says which list an unfinished row belongs to. */
typedef enum
{
  INLAY_UNFINISHED_PIECE,
  INLAY_UNFINISHED_STOCK,
  INLAY_UNFINISHED_DEFECT,
  INLAY_UNFINISHED_CORNER,
  INLAY_UNFINISHED_SETTING, /* Each setting of the job counts as a row with one cell. */
} InlayUnfinishedKind;

/* A cell holds text that is no valid value of its field. */
typedef struct
{
  char *field; /* The field is named as in the job file. */
  char *text;
} InlayTypedCell;

/* Rows are reference-counted. Copies of a job share them, so never change one that a job holds. */
typedef struct
{
  InlayUnfinishedKind kind;
  guint stock; /* A defect belongs to this row of stock. */
  guint row;   /* This is its row in the list, or the row before which a new one stands. */

  /* A new row is not in its list yet, and keeps its good cells in the member for its kind. */
  gboolean is_new;
  union
  {
    InlayPiece piece;
    InlayStock stock;
    InlayDefect defect;
    InlayCorner corner;
  } values;

  GArray *cells;    /* The array holds InlayTypedCell. */
  gboolean skipped; /* The user has chosen to search without it. The choice is not saved. */
  char *extra;
} InlayUnfinishedRow;

/* Returns a row that is not new and has no cells. */
InlayUnfinishedRow *inlay_unfinished_row_new (InlayUnfinishedKind kind, guint stock, guint row);
/* Returns a copy that may be changed. */
InlayUnfinishedRow *inlay_unfinished_row_copy (const InlayUnfinishedRow *row);
/* Takes a reference. */
InlayUnfinishedRow *inlay_unfinished_row_ref (InlayUnfinishedRow *row);
/* Drops a reference. */
void inlay_unfinished_row_unref (InlayUnfinishedRow *row);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayUnfinishedRow, inlay_unfinished_row_unref)

/* Appends a cell with copies of both strings. */
void inlay_unfinished_row_add_cell (InlayUnfinishedRow *row, const char *field, const char *text);

/* Returns the job's list of this kind. It returns NULL for settings, and for the defects of a row
 * of stock that the job does not have. */
GArray *inlay_job_list_of_kind (const InlayJob *job, InlayUnfinishedKind kind, guint stock);

/* Returns the text that was typed for a setting and is no valid value, or NULL if there is none. */
const char *inlay_job_get_typed_setting (const InlayJob *job, const char *field);
/* Records such text, or forgets it if `text` is NULL. */
void inlay_job_set_typed_setting (InlayJob *job, const char *field, const char *text);

/* Returns one line that names the row, and each cell of it that is bad or missing. */
char *inlay_unfinished_row_describe (const InlayUnfinishedRow *row, const InlayJob *job);
/* Fails, with a line for each, if the job has unfinished rows that the user has not skipped. */
gboolean inlay_job_check_finished (const InlayJob *job, GError **error);
