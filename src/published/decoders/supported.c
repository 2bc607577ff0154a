#include "published/decoders/supported.h"

#include <string.h>

#include "published/decoders/skyline.h"

/* Returns TRUE if the rule prefers `segment` to `best`, which must lie at a lower y. */
static inline gboolean
prefers (InlayRule rule, const InlayDecoderSegment *segment, const InlayDecoderSegment *best)
{
  if (rule == INLAY_RULE_LEFTMOST)
    return FALSE;
  if (rule == INLAY_RULE_TIGHTEST && segment->width != best->width)
    return segment->width < best->width;
  return rule == INLAY_RULE_BOTTOM_RIGHT ? segment->x <= best->x : segment->x < best->x;
}

void
inlay_supported_decode (const InlayPackProblem *problem, const InlayGenes *genes,
                        InlayDecodedLayout *layout)
{
  const gint64 *sheet = problem->stocks[0].size;
  InlayDecoderSkyline skyline;

  inlay_decoded_layout_init (layout, problem);
  inlay_decoder_skyline_init (&skyline, sheet[INLAY_AXIS_Y]);
  for (guint i = 0; i < genes->length; i++)
    {
      InlayListedPiece piece = inlay_supported_gene_piece (genes->at[i]);
      InlayRule rule = inlay_supported_gene_rule (genes->at[i]);
      gint64 length = inlay_listed_size (problem, piece, INLAY_AXIS_X);
      gint64 width = inlay_listed_size (problem, piece, INLAY_AXIS_Y);
      const InlayDecoderSegment *best = NULL;

      for (const InlayDecoderSegment *segment = skyline.at; segment < skyline.at + skyline.count;
           segment++)
        if (segment->width >= width && segment->x + length <= sheet[INLAY_AXIS_X]
            && (best == NULL || prefers (rule, segment, best)))
          best = segment;
      if (best != NULL && inlay_decoded_layout_allows_mass (layout, piece.type))
        {
          gint64 x = best->x;
          gint64 y = inlay_decoder_skyline_advance (&skyline, (guint) (best - skyline.at), length,
                                                    width, rule == INLAY_RULE_BOTTOM_RIGHT);

          inlay_decoded_layout_add (layout, piece, x, y);
        }
    }
}

guint
inlay_supported_break_points (const InlayGenes *mother, const InlayGenes *father, guint *points)
{
  int surplus[INLAY_PUBLISHED_MAX_PIECES]; /* It counts by type how many more the mother has had. */
  guint n_unmatched = 0, n_points = 0;

  memset (surplus, 0, mother->length * sizeof (int));
  for (guint i = 0; i < mother->length; i++)
    {
      n_unmatched += surplus[inlay_supported_gene_piece (mother->at[i]).type]++ >= 0;
      n_unmatched -= surplus[inlay_supported_gene_piece (father->at[i]).type]-- > 0;
      if (n_unmatched == 0)
        points[n_points++] = i + 1;
    }
  return n_points;
}
