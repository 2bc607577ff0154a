#pragma once

#include "app/grid/model/model.h"

/* A row of the job, or an unfinished row that stands before the job's row of that number. */
typedef struct
{
  guint row;
  gboolean hidden;
  InlayGridNote *note; /* owned; NULL for most rows */
} InlayGridEntry;

struct _InlayGridModel
{
  GObject parent_instance;

  InlayDocument *document;
  const InlayGridSpec *spec;
  guint owner;
  GStrv words; /* of the search, case-folded; NULL for none */

  InlayJob *job;   /* the one that the entries refer to */
  GArray *entries; /* InlayGridEntry */
  GArray *lines;   /* guint: the entries that are not hidden */

  /* An edit in this grid has announced that the next change of the job brings these entries. */
  GArray *next_entries;
};

GArray *inlay_grid_entries_new (void);
/* Takes a reference to the note. */
void inlay_grid_entries_add (GArray *entries, guint row, InlayGridNote *note);
gboolean inlay_grid_entry_is_draft (const InlayGridEntry *entry);

/* Returns the length of the model's list in `job`. */
guint inlay_grid_model_count_rows (InlayGridModel *self, const InlayJob *job);
/* Returns a row of the model's list in `job`. */
gpointer inlay_grid_model_peek_row (InlayGridModel *self, const InlayJob *job, guint row);
gconstpointer inlay_grid_model_entry_values (InlayGridModel *self, const InlayGridEntry *entry);

/* Returns an entry with a note for each of the job's unfinished rows in this list, in order. */
GArray *inlay_grid_model_read_notes (InlayGridModel *self);
/* Makes the notes among `entries` the unfinished rows of this list in `job`. */
void inlay_grid_model_write_notes (InlayGridModel *self, const GArray *entries, InlayJob *job);
/* Sets `hidden` on each entry. */
void inlay_grid_model_apply_search (InlayGridModel *self);
