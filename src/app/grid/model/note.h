/* What the user has typed into a row that the job cannot hold: an unfinished row, or bad cells. */

#pragma once

#include "app/grid/model/spec.h"

typedef struct
{
  char *typed; /* NULL for a good cell */
  char *reason;
} InlayBadCell;

/* A note is reference-counted, and never changes once a model holds it. */
typedef struct
{
  const InlayGridSpec *spec;
  gpointer draft;       /* the unfinished row; NULL if the row is in the job */
  InlayBadCell cells[]; /* one for each field of the spec */
} InlayGridNote;

/* Returns a copy of `like`, or an empty note if that is NULL. */
InlayGridNote *inlay_grid_note_new (const InlayGridSpec *spec, const InlayGridNote *like);
/* Takes a reference. The note may be NULL. */
InlayGridNote *inlay_grid_note_ref (InlayGridNote *note);
/* Drops a reference. The note may be NULL. */
void inlay_grid_note_unref (InlayGridNote *note);

/* Returns NULL if the cell is good, or if the note is NULL. */
const InlayBadCell *inlay_grid_note_get_bad (const InlayGridNote *note, const InlayField *field);
/* Marks the cell as bad, or as good if `typed` is NULL. */
void inlay_grid_note_set_bad (InlayGridNote *note, const InlayField *field, const char *typed,
                              const char *reason);
/* Returns the first field with a bad cell. It returns NULL if none has, or if the note is NULL. */
const InlayField *inlay_grid_note_first_bad (const InlayGridNote *note);
