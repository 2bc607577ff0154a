#pragma once

#include "app/sidebar/grid/model.h"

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

  /* What the next change of the job is to bring, as an edit or its undoing has announced. */
  GArray *next_entries;
  GArray *next_notes; /* only the entries that have a note */
};

GArray *inlay_grid_entries_new (void);
/* Takes a reference to the note. */
void inlay_grid_entries_add (GArray *entries, guint row, InlayGridNote *note);
/* The entries that have a note. */
GArray *inlay_grid_entries_noted (GArray *entries);
gboolean inlay_grid_entry_is_draft (const InlayGridEntry *entry);

/* The list in `job`: its length, and one of its rows. */
guint inlay_grid_model_count_rows (InlayGridModel *self, const InlayJob *job);
gpointer inlay_grid_model_peek_row (InlayGridModel *self, const InlayJob *job, guint row);
gconstpointer inlay_grid_model_entry_values (InlayGridModel *self, const InlayGridEntry *entry);

/* Catches up with the document's job and with whatever has been announced. */
void inlay_grid_model_follow (InlayGridModel *self);
/* The model's notes, moved to where their rows are in `job`. */
GArray *inlay_grid_model_carry_notes (InlayGridModel *self, const InlayJob *job);
/* Sets `hidden` on each entry. */
void inlay_grid_model_apply_search (InlayGridModel *self);
