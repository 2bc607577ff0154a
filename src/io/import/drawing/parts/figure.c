#include "io/import/drawing/parts/figure.h"

#include "io/import/drawing/maxima.h"

/* Descending a tree of boxes takes about this many small steps. */
#define WORK_PER_SEARCH 20
/* The boxes that are found get sorted, so each costs this much more whenever their number doubles.
 */
#define WORK_PER_DOUBLING 2

static void
clear_figure (gpointer data)
{
  g_array_unref (((InlayFigure *) data)->path.mark.vertices);
}

GArray *
inlay_figures_new (void)
{
  GArray *figures = g_array_new (FALSE, FALSE, sizeof (InlayFigure));

  g_array_set_clear_func (figures, clear_figure);
  return figures;
}

void
inlay_figures_add (GArray *figures, const InlayFigure *model, GArray *vertices, gboolean closed)
{
  InlayFigure figure = *model;

  figure.path.mark.vertices = vertices;
  figure.path.mark.closed = closed;
  g_array_append_val (figures, figure);
}

InlayBounds
inlay_figure_bounds (const InlayFigure *figure)
{
  const InlayMark *mark = &figure->path.mark;

  return mark->text != NULL ? (InlayBounds){ figure->path.anchor, figure->path.anchor }
                            : inlay_contour_bounds (mark->vertices, mark->closed);
}

gboolean
inlay_tally_spend (InlayPartsTally *tally, gint64 work)
{
  tally->work += work;
  return tally->work <= INLAY_MAX_DRAWING_WORK;
}

const GArray *
inlay_tally_find (InlayPartsTally *tally, InlayBoxTree *tree, InlayBounds box, double margin,
                  gint64 work)
{
  static const GArray nothing;
  const GArray *found = inlay_tally_spend (tally, WORK_PER_SEARCH)
                            ? inlay_box_tree_find (tree, box, margin)
                            : &nothing;

  return inlay_tally_spend (tally, (work + WORK_PER_DOUBLING * (gint64) g_bit_storage (found->len))
                                       * found->len)
             ? found
             : &nothing;
}
