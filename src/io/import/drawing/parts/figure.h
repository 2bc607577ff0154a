/* The steps from paths to parts all work on figures, and keep one tally. */

#pragma once

#include "base/length.h"
#include "geometry/distance.h"
#include "io/import/drawing/roles.h"

/* Lines this near lie on each other. Two fits of one curve can differ by this much. */
#define INLAY_DRAWING_TOUCH (0.02 * INLAY_MILLIMETRE)
/* Ends this near are joined. It is less than any kerf. */
#define INLAY_DRAWING_GAP (0.1 * INLAY_MILLIMETRE)

/* A figure is a path, or several that were joined. It holds a reference to its vertices. */
typedef struct
{
  InlayDrawingPath path;
  InlayPathRole role;
  guint order;       /* This is the index of its first path in the drawing. */
  gboolean divides;  /* It is open, and runs across a contour that it was joined to. */
  gboolean supposed; /* It stands for other figures and their gaps, and is never a mark. */
} InlayFigure;

/* These count what was done to one drawing, for its notices and doubts. */
typedef struct
{
  gint64 work;
  guint n_gaps, n_doubled, n_loops, n_mixed, n_divided, n_overlaps, n_edge_marks, n_other_style,
      n_strays, n_frames, n_unused;
} InlayPartsTally;

/* Returns an empty GArray of InlayFigure. */
GArray *inlay_figures_new (void);
/* Appends a figure that is like `model`, and takes over the vertices. */
void inlay_figures_add (GArray *figures, const InlayFigure *model, GArray *vertices,
                        gboolean closed);
/* Returns the box that just holds the figure's lines, or a text's anchor. */
InlayBounds inlay_figure_bounds (const InlayFigure *figure);

/* Counts small steps of work, and tells whether the limit is still kept. Once it is not, every step
 * ends early with a result that must not be used. */
gboolean inlay_tally_spend (InlayPartsTally *tally, gint64 work);
/* Does inlay_box_tree_find(), and counts `work` for each box. Past the limit it finds nothing. */
const GArray *inlay_tally_find (InlayPartsTally *tally, InlayBoxTree *tree, InlayBounds box,
                                double margin, gint64 work);
