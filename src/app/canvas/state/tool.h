/* A tool decides what clicks and drags on the canvas do. The tools are in app/canvas/tools/. */

#pragma once

#include "model/job.h"

typedef struct InlayCanvasState InlayCanvasState;

typedef struct
{
  /* The name is the target of the action "canvas.tool". */
  const char *name;
  /* This key selects the tool. Tools that never suit the same job may share one. */
  guint keyval;
  /* The button's texts are marked with N_(), and translated when the button is made. */
  const char *label, *accessible_label, *tooltip;
  const char *icon_name;
  /* If this is set, the tool draws the state's `figure`. */
  gboolean draws_figures;
  /* If this is set, the focus shows the handles of its corners and edges. */
  gboolean shows_features;

  /* Tells whether the tool can edit the job. */
  gboolean (*suits) (const InlayJob *job);
  /* Tells whether a newly opened job that the tool suits starts with it. May be NULL. */
  gboolean (*is_initial) (const InlayJob *job);
  /* Returns a translated sentence that says what the user can do next. */
  const char *(*get_hint) (const InlayCanvasState *state);
  /* Starts a drag from `state->press`. The view pans if it starts none. If this is NULL, every
   * press and release is a click. */
  void (*begin_drag) (InlayCanvasState *state);
  /* Handles a click. If this is NULL or returns FALSE, the click selects what is under the
   * pointer. */
  gboolean (*click) (InlayCanvasState *state, gboolean is_double_click);
} InlayTool;
