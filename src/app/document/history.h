/* The states that a document has been in, for undo and redo. */

#pragma once

#include "app/document/state.h"

typedef struct
{
  GArray *states; /* InlayState, never empty */
  guint present;
  guint saved;     /* the state that is on disk; past the end if none is */
  guint saving;    /* the state that is being written; past the end if none is */
  char *merge_key; /* the last step's key, while that step can still grow */
} InlayHistory;

/* Starts a history whose only state is saved. It takes over what `state` holds. */
void inlay_history_init (InlayHistory *history, InlayState state);
/* Adds a step, and drops those that could be redone. It takes over what `state` holds. */
void inlay_history_push (InlayHistory *history, InlayState state, const char *merge_key);
void inlay_history_clear (InlayHistory *history);

/* Returns the state `offset` steps after the present one, or NULL beyond either end. Only the
 * present state and its two neighbours have their jobs. */
InlayState *inlay_history_peek (const InlayHistory *history, int offset);
/* Returns whether a step with this key would replace the last one. */
gboolean inlay_history_would_merge (const InlayHistory *history, const char *merge_key);
void inlay_history_end_merge (InlayHistory *history);

/* Goes back a step. Returns FALSE if there is none, or with an error if its effect fails. */
gboolean inlay_history_undo (InlayHistory *history, GError **error);
/* Goes forward a step. Returns FALSE if there is none, or with an error if its effect fails. */
gboolean inlay_history_redo (InlayHistory *history, GError **error);

gboolean inlay_history_is_saved (const InlayHistory *history);
void inlay_history_set_saved (InlayHistory *history, gboolean saved);
/* Notes that the present state is being written. */
void inlay_history_begin_save (InlayHistory *history);
/* Makes the state that was being written the saved one. */
void inlay_history_finish_save (InlayHistory *history);
