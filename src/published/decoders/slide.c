#include "published/decoders/slide.h"

/* Boxes are kept by rising `far`, so that a piece meets only the last few. */
typedef struct
{
  gint64 near, far; /* along x */
  gint64 low, high; /* along y */
} Box;

typedef struct
{
  gint64 low, high;
} Gap;

static inline Box
slide (const Box *boxes, int n_boxes, const gint64 size[2], gint64 y, InlaySlides slides)
{
  int below = n_boxes - 1; /* the piece has passed the far end of every box after this one */

  for (;;)
    {
      gint64 x, stop = 0;

      while (below >= 0 && !((boxes[below].low < y + size[1]) & (boxes[below].high > y)))
        below--;
      x = below >= 0 ? boxes[below].far : 0;

      for (int i = below + 1; i < n_boxes; i++)
        {
          gint64 blocks = (boxes[i].far > x) & (boxes[i].near < x + size[0]) & (boxes[i].high <= y);

          stop = MAX (stop, boxes[i].high & -blocks);
        }
      if (stop == y || slides == INLAY_SLIDES_ONCE)
        return (Box){ x, x + size[0], stop, stop + size[1] };
      y = stop;
      /* Boxes that end level with the piece may carry it at its new place. */
      while (below + 1 < n_boxes && boxes[below + 1].far == x)
        below++;
    }
}

/* Each box, from the farthest, claims what it covers of the width that is still open. */
static double
area_behind_outline (const Box *boxes, int n_boxes, gint64 width)
{
  Gap gaps[INLAY_PUBLISHED_MAX_PIECES + 1];
  int n_gaps = 1;
  double area = 0;

  gaps[0] = (Gap){ 0, width };
  for (const Box *box = boxes + n_boxes; box-- > boxes && n_gaps > 0;)
    for (int i = n_gaps - 1; i >= 0; i--)
      {
        Gap gap = gaps[i];
        gint64 covered = MIN (gap.high, box->high) - MAX (gap.low, box->low);

        if (covered <= 0)
          continue;
        area += (double) covered * (double) box->far;
        gaps[i] = gaps[--n_gaps];
        if (gap.low < box->low)
          gaps[n_gaps++] = (Gap){ gap.low, box->low };
        if (gap.high > box->high)
          gaps[n_gaps++] = (Gap){ box->high, gap.high };
      }
  return area;
}

InlaySlideOutline
inlay_slide_decode (const InlayPackProblem *problem, const InlayGenes *types,
                    const InlayGenes *order, InlaySlides slides, InlayLoad *load)
{
  Box boxes[INLAY_PUBLISHED_MAX_PIECES];
  gint64 width = problem->bins[0].size[INLAY_AXIS_Y], reach = 0;
  int n_boxes = 0;

  for (; n_boxes < (int) order->length; n_boxes++)
    {
      InlayListedPiece piece = { .type = (guint) types->at[order->at[n_boxes]] };
      const gint64 *size = problem->types[piece.type].size;
      Box box = slide (boxes, n_boxes, size, width - size[INLAY_AXIS_Y], slides);
      int place = n_boxes;

      for (; place > 0 && boxes[place - 1].far > box.far; place--)
        boxes[place] = boxes[place - 1];
      boxes[place] = box;
      reach = MAX (reach, box.far);
      if (load != NULL)
        inlay_load_add (load, piece, box.near, box.low);
    }
  return (InlaySlideOutline){ reach, area_behind_outline (boxes, n_boxes, width) };
}
