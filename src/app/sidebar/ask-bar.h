/* A one-line question above a grid. Unlike a dialog, it has the keyboard the moment it appears. */

#pragma once

#include "app/grid/grid.h"

#define INLAY_TYPE_ASK_BAR (inlay_ask_bar_get_type ())
G_DECLARE_FINAL_TYPE (InlayAskBar, inlay_ask_bar, INLAY, ASK_BAR, GtkBox)

typedef struct InlayAskBarQuestion InlayAskBarQuestion;

/* The strings are untranslated. */
struct InlayAskBarQuestion
{
  const char *text;
  const char *description; /* of the undo step */
  const char *field;       /* the id of the field whose suggestions are offered */
  /* Acts on the answer. If it fails, the question stays and shows the message. */
  gboolean (*answer) (const InlayAskBarQuestion *question, InlayGrid *grid, const char *text,
                      GError **error);
};

GtkWidget *inlay_ask_bar_new (InlayGrid *grid);
/* Shows the question with a proposed answer, and takes the focus. */
void inlay_ask_bar_ask (InlayAskBar *self, const InlayAskBarQuestion *question,
                        const char *proposal);
