/* What the canvas shows of a document, and what the user is doing to it. It knows no widgets. */

#pragma once

#include "app/canvas/scene/target.h"
#include "app/document/document.h"

typedef enum
{
  INLAY_TOOL_SELECT,
  INLAY_TOOL_STOCK,
  INLAY_TOOL_PIECE,
  INLAY_TOOL_DEFECT,
  INLAY_TOOL_REGION,
  INLAY_N_TOOLS,
} InlayTool;

typedef enum
{
  INLAY_FRAMING_ALL,
  INLAY_FRAMING_SHEET,
  INLAY_FRAMING_FREE, /* where the user has zoomed and panned to */
} InlayFraming;

typedef struct InlayGrip InlayGrip;

typedef struct
{
  InlayDocument *document;
  void (*changed) (gpointer listener);
  gpointer listener;

  InlayScene *scene;
  InlaySceneOptions options; /* that it was made with */
  gboolean stale;            /* the document has moved on, and the scene is waiting to follow */
  gboolean shows_search;     /* it was made while a search ran */
  gboolean shows_preview;    /* its plan is one that the user only looks at */
  gboolean committing;
  guint revision; /* rises whenever the picture under the pointer's marks changes */

  double width, height;
  InlayFraming framing;
  guint framed_slot;
  InlayCamera camera, camera_from, camera_to;

  gboolean animates;
  double camera_age, glide_age; /* in seconds */
  double scene_age, scene_cost; /* since it was made, and how much of that went on drawing it */

  InlayTool tool;
  InlayTarget focus, hover;
  InlaySurfacePoint pointer; /* in pixels */
  gboolean pressed;
  InlaySurfacePoint press; /* in the scene */
  InlayTarget pressed_target;
  InlayHandle pressed_handle; /* of the focus; it moves nothing if none was pressed */
  InlayGrip *grip;            /* NULL unless something is being dragged, carried or clicked out */
} InlayCanvasState;

/* `changed` is called whenever there is something new to draw or to say. */
InlayCanvasState *inlay_canvas_state_new (InlayDocument *document, void (*changed) (gpointer),
                                          gpointer listener);
void inlay_canvas_state_free (InlayCanvasState *desk);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayCanvasState, inlay_canvas_state_free)

void inlay_canvas_state_resize (InlayCanvasState *desk, double width, double height);
/* Lets time pass. Returns whether more of it would change anything. */
gboolean inlay_canvas_state_advance (InlayCanvasState *desk, double seconds);
/* How far the pieces have glided, from 0 to 1. */
double inlay_canvas_state_progress (const InlayCanvasState *desk);

/* Begins a glide in which nothing moves, until an item's start is changed. */
void inlay_canvas_state_restart_glide (InlayCanvasState *desk);

/* Brings the scene up to date unless the user is holding part of it, and tells the listener. */
void inlay_canvas_state_refresh (InlayCanvasState *desk);
/* Commits, and then shows the result at once. A plan that was made from a preview is left out of
 * the edit, since it would replace the job's own. */
void inlay_canvas_state_commit (InlayCanvasState *desk, const InlayEdit *edit);

gboolean inlay_canvas_state_offers_tool (const InlayCanvasState *desk, InlayTool tool);
void inlay_canvas_state_set_tool (InlayCanvasState *desk, InlayTool tool);
/* Selects its row in the document too. */
void inlay_canvas_state_focus (InlayCanvasState *desk, InlayTarget target);

/* Not while a tool is in hand: the next rectangle often starts at a corner of the last. */
gboolean inlay_canvas_state_shows_handles (const InlayCanvasState *desk);

/* In the scene: the distance that this many pixels show. */
double inlay_canvas_state_span (const InlayCanvasState *desk, double pixels);
/* The round step that suits the zoom. */
InlayLength inlay_canvas_state_step (const InlayCanvasState *desk);
