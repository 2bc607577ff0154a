/* Something that the user holds: it follows the pointer or the keys, and changes the document only
 * when it is let go. */

#pragma once

#include "app/canvas/dispatch.h"

typedef struct
{
  /* To the desk's pointer. */
  void (*move) (InlayGrip *grip, InlayCanvasState *desk);
  /* The rest may be NULL. This one returns whether the command meant anything to it. */
  gboolean (*run) (InlayGrip *grip, InlayCanvasState *desk, InlayCanvasCommand command);
  /* A grip with this outlasts the button, and gets each click. */
  void (*click) (InlayGrip *grip, InlayCanvasState *desk);
  /* When it is let go: the first without a refusal, and the second with one. */
  void (*finish) (InlayGrip *grip, InlayCanvasState *desk);
  void (*retreat) (InlayGrip *grip, InlayCanvasState *desk);
  void (*paint) (const InlayGrip *grip, const InlayCanvasState *desk, InlayPainter *painter);
  void (*clear) (InlayGrip *grip);
  gboolean takes_numbers; /* typing lets it go, and makes what it did exact */
} InlayGripFuncs;

struct InlayGrip
{
  const InlayGripFuncs *funcs;
  const char *hint;
  char *status;  /* where it is, or how large; may be NULL */
  char *refusal; /* why it cannot be left here; NULL if it can */
};

/* Both take the text or the error, which may be NULL. */
void inlay_grip_set_status (InlayGrip *grip, char *status);
void inlay_grip_set_refusal (InlayGrip *grip, GError *error);

/* The refusal or the status, next to these pixels. */
void inlay_grip_draw_tag (const InlayGrip *grip, InlayPainter *painter, InlayBox box);

/* Does what the grip stands for, or says why not. */
void inlay_canvas_state_finish_grip (InlayCanvasState *desk);
/* Forgets the grip, if there is one, and the press that began it. */
void inlay_canvas_state_drop_grip (InlayCanvasState *desk);
