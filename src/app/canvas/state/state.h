/* The canvas state is what the canvas shows of a document, and what the user is doing to it. It
 * uses no widgets, so it can be tested without a display. sync.h creates and updates it. */

#pragma once

#include "app/canvas/state/drag.h"
#include "app/canvas/state/tool.h"
#include "app/document/document.h"
#include "model/edit/reshape.h"

/* Pieces take this long to move to their new places. */
#define INLAY_ANIMATION_SECONDS 0.4

typedef enum
{
  INLAY_FRAMING_ALL,   /* The camera fits the whole plan. */
  INLAY_FRAMING_SHEET, /* The camera fits one sheet. */
  INLAY_FRAMING_FREE,  /* The camera stays where the user has zoomed and panned to. */
} InlayFraming;

/* The tools for stock, pieces and holes draw one of these figures. */
typedef enum
{
  INLAY_FIGURE_RECTANGLE,
  INLAY_FIGURE_POLYGON,
  INLAY_FIGURE_CIRCLE,
} InlayCanvasFigure;

#define INLAY_N_FIGURES (INLAY_FIGURE_CIRCLE + 1)

struct InlayCanvasState
{
  InlayDocument *document;
  void (*changed) (gpointer listener);
  gpointer listener;

  InlayScene *scene;
  InlaySceneOptions options;     /* The scene was made with these. */
  gboolean stale;                /* The document has changed since the scene was made. */
  gboolean shows_search;         /* The scene was made while a search ran. */
  gboolean shows_preview;        /* The scene's plan is a preview, which cannot be edited. */
  gboolean shows_working_layout; /* The scene's plan is a working layout, which may be invalid. */
  gboolean holds_still; /* The user is drawing, so neither the sheets nor the camera move. */
  InlayJob *fresh_job;  /* The job began like this. It is NULL if it came with pieces. */
  gboolean committing;  /* The canvas itself is changing the document. */
  guint revision;       /* This rises whenever the picture must be drawn again. */

  double width, height; /* The view's size is in pixels. */
  InlayFraming framing;
  guint framed_sheet;
  InlayCamera camera, camera_from, camera_to;

  gboolean animates;
  double camera_age;    /* The camera began to move this many seconds ago. */
  double animation_age; /* The pieces began to move this many seconds ago. */
  double scene_age;     /* The scene was made this many seconds ago. */
  double scene_cost;    /* Drawing the scene has taken this many seconds of processor time. */

  const InlayTool *const *tools; /* The list starts with the select tool and ends with NULL. */
  const InlayTool *tool;
  InlayCanvasFigure figure;
  InlayTarget focus, hover;
  InlayFeature feature;      /* This part of the focus is chosen. Read it with outline-edits.h. */
  InlaySurfacePoint pointer; /* The pointer's position is in pixels. */
  gboolean pressed;
  InlaySurfacePoint press; /* The button was pressed at this point of the scene. */
  InlayTarget pressed_target;
  InlayHandle pressed_handle; /* This is {0, 0} unless a handle of the focus was pressed. */
  gboolean pressed_turn_handle;
  InlayDrag *drag; /* This is NULL unless a drag is under way. */
};

/* Tells the listener that there is something new to draw or to announce. */
void inlay_canvas_state_notify (const InlayCanvasState *state);

/* Returns the tool that selects and moves things, which suits every job. */
const InlayTool *inlay_canvas_state_select_tool (const InlayCanvasState *state);
/* Returns the tool with this name, or NULL. */
const InlayTool *inlay_canvas_state_find_tool (const InlayCanvasState *state, const char *name);
/* Tells whether the tool suits the document's job. */
gboolean inlay_canvas_state_offers_tool (const InlayCanvasState *state, const InlayTool *tool);
/* Tells whether the select tool is in use. Only then are there handles, because the next rectangle
 * that a user draws often starts at a corner of the last. */
gboolean inlay_canvas_state_is_selecting (const InlayCanvasState *state);
/* Returns a sentence that says what the user can do next. */
const char *inlay_canvas_state_hint (const InlayCanvasState *state);

/* Discards the drag, if there is one, and the press that began it. */
void inlay_canvas_state_cancel_drag (InlayCanvasState *state);

/* Returns how far the animation of the pieces has come, from 0 to 1. */
double inlay_canvas_state_progress (const InlayCanvasState *state);
/* Starts an animation in which nothing moves until the caller changes an item's `from`. */
void inlay_canvas_state_restart_animation (InlayCanvasState *state);

/* Returns the length in the scene that this many pixels show. */
double inlay_canvas_state_pixels_to_length (const InlayCanvasState *state, double pixels);
/* Returns the round step to which lengths snap at the current zoom. */
InlayLength inlay_canvas_state_step (const InlayCanvasState *state);
