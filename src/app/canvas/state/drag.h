/* A drag follows the pointer or the keys, and changes the document only when it finishes. Each kind
 * of drag, in app/canvas/drags/, is a struct that starts with an InlayDrag. */

#pragma once

#include "app/canvas/state/command.h"

typedef struct InlayCanvasState InlayCanvasState;
typedef struct InlayDrag InlayDrag;

/* Every function but move() may be NULL. */
typedef struct
{
  /* Follows `state->pointer`. */
  void (*move) (InlayDrag *drag, InlayCanvasState *state);
  /* Handles a command. Returns FALSE if the drag has no use for it. */
  gboolean (*run_command) (InlayDrag *drag, InlayCanvasState *state, InlayCanvasCommand command);
  /* Handles a click. A drag that has this function goes on after the button is released. */
  void (*click) (InlayDrag *drag, InlayCanvasState *state);
  /* Commits the edit after a valid drop. */
  void (*finish) (InlayDrag *drag, InlayCanvasState *state);
  /* Moves things back after a refused drop. */
  void (*revert) (InlayDrag *drag, InlayCanvasState *state);
  /* Draws the drag over the plan. */
  void (*paint) (const InlayDrag *drag, const InlayCanvasState *state, InlayPainter *painter);
  /* Frees what the kind of drag has added to the struct. */
  void (*clear) (InlayDrag *drag);
  /* If this is set, typing a digit finishes the drag and opens the exact bar. */
  gboolean takes_numbers;
} InlayDragFuncs;

struct InlayDrag
{
  const InlayDragFuncs *funcs;
  const char *hint; /* The hint says what the user can do next. It may be NULL. */
  char *status;     /* The status gives the current place or size. It may be NULL. */
  char *refusal;    /* The refusal says why a drop here is invalid. It is NULL for a valid one. */
};

void inlay_drag_free (InlayDrag *drag);

/* Replaces the status and takes ownership of the text, which may be NULL. */
void inlay_drag_set_status (InlayDrag *drag, char *status);
/* Makes the error's message the refusal and frees the error. NULL allows the drop. */
void inlay_drag_set_refusal (InlayDrag *drag, GError *error);
