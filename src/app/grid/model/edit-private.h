#pragma once

#include "app/grid/model/edit.h"
#include "app/grid/model/model-private.h"

/* An entry of the model while it is being edited. */
typedef struct
{
  guint source;        /* its row in the old job; INLAY_DOCUMENT_NO_ROW if it has none */
  gpointer changed;    /* owned: its values if they are not that row's, or else NULL */
  InlayGridNote *note; /* owned; its draft is ignored */
  gboolean owns_note;  /* the note is not shared, and may be changed */
  gboolean hidden, removed;
  guint place; /* slots are put in order of this, and otherwise keep their order */
} InlayGridSlot;

struct InlayGridEdit
{
  InlayGridModel *model;
  GArray *slots;       /* InlayGridSlot: one for each entry, then the new lines */
  GArray *inserted;    /* InlayGridSlot */
  GHashTable *known;   /* from InlayField to its suggestions */
  const InlayJob *job; /* the result is a copy of this, with the edited list */
  const char *refusal; /* why a locked cell was left as it is, or NULL */
  gboolean touched;    /* anything has changed */
  gboolean moved;      /* the slots are no longer in order of place */
};

/* Returns the slot's row, whether or not it has changed. */
gconstpointer inlay_grid_slot_values (InlayGridEdit *edit, const InlayGridSlot *slot);
/* Returns a note of the slot that is not shared, and so may be changed. */
InlayGridNote *inlay_grid_slot_own_note (InlayGridEdit *edit, InlayGridSlot *slot);
