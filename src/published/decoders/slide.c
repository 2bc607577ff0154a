#include "published/decoders/slide.h"

/* Boxes are kept by rising `far`, so that a piece meets only the last few. */
typedef struct
{
  gint64 near, far; /* These are its ends along x. */
  gint64 low, high; /* These are its ends along y. */
} Box;

typedef struct
{
  gint64 low, high;
} Gap;

static inline Box
slide (const Box *boxes, int n_boxes, const gint64 size[2], gint64 y, InlaySlides slides)
{
  int below = n_boxes - 1; /* The piece has passed the far end of each later box. */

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

/* Returns the area behind the skyline. Each box, from the farthest, adds the part of the width that
 * no farther box covers. */
static double
area_behind_skyline (const Box *boxes, int n_boxes, gint64 width)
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

InlaySlideResult
inlay_slide_decode (const InlayPackProblem *problem, const InlayGenes *types,
                    const InlayGenes *order, InlaySlides slides, InlayDecodedLayout *layout)
{
  Box boxes[INLAY_PUBLISHED_MAX_PIECES];
  gint64 width = problem->stocks[0].size[INLAY_AXIS_Y], length = 0;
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
      length = MAX (length, box.far);
      if (layout != NULL)
        inlay_decoded_layout_add (layout, piece, box.near, box.low);
    }
  return (InlaySlideResult){ length, area_behind_skyline (boxes, n_boxes, width) };
}
