/* Something that the user holds: it follows the pointer or the keys, and changes the document only
 * when it is let go. */

#pragma once

#include "app/canvas/command.h"

typedef struct
{
  /* To the desk's pointer. */
  void (*move) (InlayGrip *grip, InlayDesk *desk);
  /* The rest may be NULL. This one returns whether the command meant anything to it. */
  gboolean (*run) (InlayGrip *grip, InlayDesk *desk, InlayCommand command);
  /* A grip with this outlasts the button, and gets each click. */
  void (*click) (InlayGrip *grip, InlayDesk *desk);
  /* When it is let go: the first without a refusal, and the second with one. */
  void (*finish) (InlayGrip *grip, InlayDesk *desk);
  void (*retreat) (InlayGrip *grip, InlayDesk *desk);
  void (*paint) (const InlayGrip *grip, const InlayDesk *desk, InlayPainter *painter);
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
void inlay_desk_finish_grip (InlayDesk *desk);
/* Forgets the grip, if there is one, and the press that began it. */
void inlay_desk_drop_grip (InlayDesk *desk);
