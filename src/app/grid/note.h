/* What the user has typed into a row that the job cannot hold: an unfinished row, or bad cells. */

#pragma once

#include "app/grid/model/spec.h"

typedef struct
{
  char *typed; /* NULL for a good cell */
  char *reason;
} InlayBadCell;

/* Reference-counted, and never changed once a model holds it. */
typedef struct
{
  const InlayGridSpec *spec;
  gpointer draft;       /* the unfinished row; NULL if the row is in the job */
  InlayBadCell cells[]; /* one for each field of the spec */
} InlayGridNote;

/* A copy of `like`, or an empty note if that is NULL. */
InlayGridNote *inlay_grid_note_new (const InlayGridSpec *spec, const InlayGridNote *like);
/* Both take NULL. */
InlayGridNote *inlay_grid_note_ref (InlayGridNote *note);
void inlay_grid_note_unref (InlayGridNote *note);

/* NULL if the cell is good, or the note is NULL. */
const InlayBadCell *inlay_grid_note_get_bad (const InlayGridNote *note, const InlayField *field);
/* NULL for `typed` marks the cell good. */
void inlay_grid_note_set_bad (InlayGridNote *note, const InlayField *field, const char *typed,
                              const char *reason);
/* The first field with a bad cell; NULL if none has, or the note is NULL. */
const InlayField *inlay_grid_note_first_bad (const InlayGridNote *note);
