#include "published/decoders/first-fit.h"

#include <string.h>

#include "published/decoders/skyline.h"

typedef struct
{
  InlayListedPiece piece;
  gint64 length, width;
} Unplaced;

static guint
nearest_segment (const InlayDecoderSkyline *skyline)
{
  guint nearest = 0;

  for (guint i = 1; i < skyline->count; i++)
    if (skyline->at[i].x < skyline->at[nearest].x)
      nearest = i;
  return nearest;
}

/* Wastes a segment up to the level of its nearer neighbour. */
static void
waste_segment (InlayDecoderSkyline *skyline, guint index)
{
  const InlayDecoderSegment *segment = &skyline->at[index];
  gint64 before = index > 0 ? segment[-1].x : G_MAXINT64;
  gint64 after = index + 1 < skyline->count ? segment[1].x : G_MAXINT64;

  inlay_decoder_skyline_advance (skyline, index, MIN (before, after) - segment->x, segment->width,
                                 FALSE);
}

void
inlay_first_fit_decode (const InlayPackProblem *problem, const InlayGenes *genes,
                        InlayDecodedLayout *layout)
{
  const gint64 *sheet = problem->stocks[0].size;
  Unplaced list[INLAY_PUBLISHED_MAX_PIECES];
  Unplaced *head = list, *end = list + genes->length;
  InlayDecoderSkyline skyline;

  for (guint i = 0; i < genes->length; i++)
    {
      InlayListedPiece piece = { (guint) ABS (genes->at[i]) - 1, genes->at[i] < 0 };

      list[i] = (Unplaced){ piece, inlay_listed_size (problem, piece, INLAY_AXIS_X),
                            inlay_listed_size (problem, piece, INLAY_AXIS_Y) };
    }
  inlay_decoded_layout_init (layout, problem);
  inlay_decoder_skyline_init (&skyline, sheet[INLAY_AXIS_Y]);
  while (head < end)
    {
      guint index = nearest_segment (&skyline);
      InlayDecoderSegment segment = skyline.at[index];
      Unplaced *first = head;

      while (first < end
             && (first->width > segment.width || segment.x + first->length > sheet[INLAY_AXIS_X]
                 || !inlay_decoded_layout_allows_mass (layout, first->piece.type)))
        first++;
      if (first < end)
        {
          inlay_decoder_skyline_advance (&skyline, index, first->length, first->width, FALSE);
          inlay_decoded_layout_add (layout, first->piece, segment.x, segment.y);
          memmove (head + 1, head, (gsize) (first - head) * sizeof *head);
          head++;
        }
      else if (skyline.count > 1)
        waste_segment (&skyline, index);
      else
        return;
    }
}

void
inlay_first_fit_repair (const InlayPackProblem *problem, InlayGenes *genes, InlayRandom *random)
{
  guint seen[INLAY_PUBLISHED_MAX_PIECES], missing[INLAY_PUBLISHED_MAX_PIECES];
  guint places[INLAY_PUBLISHED_MAX_PIECES];
  guint n_places = 0, n_missing = 0;

  memset (seen, 0, problem->n_types * sizeof (guint));
  for (guint i = 0; i < genes->length; i++)
    {
      guint type = (guint) ABS (genes->at[i]) - 1;

      if (++seen[type] > problem->types[type].count)
        places[n_places++] = i;
    }
  for (guint type = 0; type < problem->n_types; type++)
    for (guint copy = seen[type]; copy < problem->types[type].count; copy++)
      missing[n_missing++] = type;
  g_assert (n_missing == n_places);

  inlay_random_shuffle (random, missing, n_missing);
  for (guint i = 0; i < n_places; i++)
    {
      gboolean turned = genes->at[places[i]] < 0 && problem->types[missing[i]].turns;

      genes->at[places[i]] = ((int) missing[i] + 1) * (turned ? -1 : 1);
    }
}
