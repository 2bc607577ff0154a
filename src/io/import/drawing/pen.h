/* Both readers draw with a pen, which transforms their figures, turns curves into arcs, and keeps
 * the limits. After its first error a pen draws nothing more. */

#pragma once

#include "base/error.h"
#include "geometry/arc-fit.h"
#include "io/import/drawing/drawing.h"

/* A reader sets the first group of fields between paths. Points are in the file's own numbers. */
typedef struct
{
  InlayTransform transform; /* This leads from the file's numbers to nanometres. */
  const char *layer, *colour, *name;
  gboolean fill_only; /* Such a path closes by itself. */
  guint line;         /* An error names this line of the file, unless it is 0. */

  InlayDrawing *drawing;
  GError *error;
  InlayPoint at;
  GArray *vertices;
  GHashTable *styles;
  gint64 n_corners, n_elements, work;
} InlayPathPen;

/* An ellipse is the points centre + u·cos t + v·sin t. */
typedef struct
{
  InlayPoint centre, u, v;
} InlayEllipse;

/* Readies the pen to add paths to the drawing. */
void inlay_path_pen_init (InlayPathPen *pen, InlayDrawing *drawing);
/* Frees what the pen holds, and passes on its error, if it has one. */
gboolean inlay_path_pen_finish (InlayPathPen *pen, GError **error);
/* Records an error at the current line, unless there already is one. */
void inlay_path_pen_fail (InlayPathPen *pen, InlayError code, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
/* Counts one element at this depth of nesting, and tells whether reading may go on. */
gboolean inlay_path_pen_enter (InlayPathPen *pen, guint depth);
/* Counts small steps of work, and tells whether reading may go on. */
gboolean inlay_path_pen_spend (InlayPathPen *pen, gint64 work);
/* Returns the text as one line of limited length, which the drawing owns. */
char *inlay_path_pen_keep_text (InlayPathPen *pen, const char *text);

/* Ends any path, and starts one at the point. */
void inlay_path_pen_move (InlayPathPen *pen, InlayPoint to);
/* Draws a line, or an arc if `bulge` is not 0. */
void inlay_path_pen_segment (InlayPathPen *pen, InlayPoint to, double bulge);
/* Draws a cubic Bézier curve. */
void inlay_path_pen_bezier (InlayPathPen *pen, InlayPoint first, InlayPoint second, InlayPoint to);
/* Draws along an ellipse from the parameter `start`, where the pen is, for at most a full turn. */
void inlay_path_pen_ellipse (InlayPathPen *pen, const InlayEllipse *ellipse, double start,
                             double sweep);
/* Draws such a stretch of an ellipse as a path of its own. */
void inlay_path_pen_ellipse_path (InlayPathPen *pen, const InlayEllipse *ellipse, double start,
                                  double sweep);
/* Draws any curve that starts where the pen is, as inlay_arc_fit() describes it. */
void inlay_path_pen_curve (InlayPathPen *pen, InlayCurveFunc curve, gconstpointer data,
                           guint n_spans);
/* Ends the path and adds it to the drawing. */
void inlay_path_pen_end (InlayPathPen *pen, gboolean closed);
/* Adds a text. `up` leads from the baseline to the top of a capital, and `along` is as long and
 * runs with the baseline. `alignment` is the share of the text that lies before `anchor`. */
void inlay_path_pen_text (InlayPathPen *pen, const char *text, InlayPoint anchor, InlayPoint along,
                          InlayPoint up, double alignment);

/* Adds a sentence with one %u to a list of notices or doubts, unless the count is 0. */
void inlay_drawing_say (GPtrArray *sentences, const char *format, guint count);
