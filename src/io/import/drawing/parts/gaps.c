/* Figure i has the ends 2i, where it starts, and 2i + 1. */

#include "io/import/drawing/parts/gaps.h"

/* Ends that are farther apart were hardly meant to meet. */
#define MAX_GAP (10.0 * INLAY_MILLIMETRE)

static const InlayFigure *
figure_of (const GArray *open, guint end)
{
  return &g_array_index (open, InlayFigure, end / 2);
}

static InlayPoint
point_of (const GArray *open, guint end)
{
  const GArray *vertices = figure_of (open, end)->path.mark.vertices;

  return inlay_contour_segment (vertices, end % 2 == 0 ? 0 : vertices->len - 1).from;
}

/* Returns the nearest end of the same style for each end, or that end itself. */
static guint *
find_nearest (const GArray *open, InlayPartsTally *tally)
{
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (InlayBounds));
  g_autoptr (InlayBoxTree) tree = NULL;
  guint *nearest = g_new (guint, 2 * (gsize) open->len);

  for (guint end = 0; end < 2 * open->len; end++)
    {
      InlayBounds box = { point_of (open, end), point_of (open, end) };

      g_array_append_val (boxes, box);
    }
  tree = inlay_box_tree_new (boxes);
  for (guint end = 0; end < boxes->len; end++)
    {
      const GArray *vertices = figure_of (open, end)->path.mark.vertices;
      double least = fmin (MAX_GAP, inlay_contour_length (vertices, FALSE) / 4);
      const GArray *near =
          inlay_tally_find (tally, tree, g_array_index (boxes, InlayBounds, end), least, 4);

      nearest[end] = end;
      for (guint i = 0; i < near->len; i++)
        {
          guint other = g_array_index (near, guint, i);
          double distance = inlay_point_distance (point_of (open, end), point_of (open, other));

          if (other != end && distance < least
              && figure_of (open, other)->path.style == figure_of (open, end)->path.style)
            {
              least = distance;
              nearest[end] = other;
            }
        }
    }
  return nearest;
}

static void
add_ring (const GArray *open, const guint *nearest, guint start, GArray *figures)
{
  InlayFigure model = *figure_of (open, start);
  GArray *ring = inlay_contour_new ();
  guint end = start;

  do
    {
      GArray *own = figure_of (open, end)->path.mark.vertices;
      g_autoptr (GArray) vertices =
          end % 2 == 0 ? g_array_ref (own) : inlay_contour_reverse (own, FALSE);

      g_array_append_vals (ring, vertices->data, vertices->len);
      end = nearest[end ^ 1];
    }
  while (end != start);
  model.supposed = TRUE;
  inlay_figures_add (figures, &model, ring, FALSE);
}

void
inlay_figures_suppose_rings (const GArray *open, GArray *figures, InlayPartsTally *tally)
{
  /* This only improves a message, so running out of work here is no error. */
  InlayPartsTally own = { .work = tally->work };
  g_autofree guint *nearest = find_nearest (open, &own);
  g_autofree gboolean *seen = g_new0 (gboolean, open->len);

  for (guint start = 0; start < 2 * open->len; start += 2)
    {
      guint end = start, after_widest = start, n = 0;
      double widest = 0;

      while (!seen[end / 2] && nearest[end ^ 1] != (end ^ 1)
             && nearest[nearest[end ^ 1]] == (end ^ 1))
        {
          double gap =
              inlay_point_distance (point_of (open, end ^ 1), point_of (open, nearest[end ^ 1]));

          seen[end / 2] = TRUE;
          end = nearest[end ^ 1];
          after_widest = gap > widest ? end : after_widest;
          widest = fmax (widest, gap);
          n++;
        }
      if (end == start && n > 1)
        add_ring (open, nearest, after_widest, figures);
    }
}
