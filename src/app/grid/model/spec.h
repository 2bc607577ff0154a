/* What a grid needs to know about one of a job's lists. */

#pragma once

#include "app/grid/model/field.h"

typedef enum
{
  INLAY_GRID_OTHER,
  INLAY_GRID_PIECES, /* The plan and the selection refer to these rows. */
  INLAY_GRID_STOCK,  /* The plan and the selection refer to these rows. */
} InlayGridRole;

/* Columns that are shown together. The strings are untranslated. */
typedef struct
{
  const char *title;
  const char *fields; /* ids, with spaces between */
  const char *hint;   /* shown under the grid; may be NULL */
  /* Tells whether Tab goes from this column to the next row, past any others. It may be NULL. */
  gboolean (*ends_row) (const InlayJob *job, const InlayField *field);
} InlayGridView;

typedef struct
{
  InlayGridRole role;
  const char *title;       /* untranslated */
  const char *placeholder; /* untranslated; shown in the blank last row */
  const char *unfinished;  /* untranslated; why a row is not in the job yet */

  const InlayField *fields;
  gsize n_fields;
  const InlayGridView *views; /* the last has every value of a row, once */
  gsize n_views;

  gboolean keeps_order; /* the order is the meaning, so it cannot be sorted */
  gsize row_size;
  /* Returns the list, or NULL if there is none. `owner` is the stock row of a list of defects. */
  GArray *(*rows) (const InlayJob *job, guint owner);
  guint (*max_rows) (const InlayJob *job);
  void (*copy) (gconstpointer row, gpointer copy);

  /* Any of the functions below may be NULL. */
  void (*clear) (gpointer row);
  /* Fills in a zeroed row as a new one that follows `above`, which may be NULL. */
  void (*init) (const InlayJob *job, gconstpointer above, gpointer row);
  /* Gives a pasted row what text cannot carry of the row that was copied, such as its outline. */
  void (*copy_shape) (gconstpointer row, gpointer pasted);
  char *(*warning) (const InlayJob *job, guint owner, gconstpointer row);
  char *(*summary) (const InlayJob *job, gconstpointer cursor_row); /* the row may be NULL */
  gboolean (*validate) (const InlayJob *job, GError **error);       /* the list as a whole */
  gboolean (*is_off) (gconstpointer row);
  /* Returns the row's group, or "" for none. The rows of a group keep their order when sorted. */
  const char *(*group) (gconstpointer row);
  /* Makes the changes to the rest of the job that an edit of the list calls for. Returns NULL, or
   * a sentence that tells the user of them. */
  char *(*follow_up) (const InlayJob *before, InlayJob *after);
  /* Refuses an edit that takes the job past a limit. */
  gboolean (*check) (const InlayJob *before, const InlayJob *after, GError **error);
} InlayGridSpec;

/* Returns each InlayField of the view that applies to the job. */
GPtrArray *inlay_grid_spec_columns (const InlayGridSpec *spec, gsize view, const InlayJob *job);
/* Returns the first required field that has no value, or NULL if the row can join the job. */
const InlayField *inlay_grid_spec_find_missing (const InlayGridSpec *spec, const InlayJob *job,
                                                gconstpointer row);

/* Returns a new row outside any list, with defaults from `above`, which may be NULL. */
gpointer inlay_grid_spec_new_row (const InlayGridSpec *spec, const InlayJob *job,
                                  gconstpointer above);
/* Returns a copy outside any list. */
gpointer inlay_grid_spec_copy_row (const InlayGridSpec *spec, gconstpointer row);
/* Frees a row that is outside any list. */
void inlay_grid_spec_free_row (const InlayGridSpec *spec, gpointer row);
