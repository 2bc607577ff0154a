#include "published/decoders/supported.h"

#include <string.h>

#include "published/decoders/ledges.h"

/* `ledge` lies at a greater y than `best`. */
static inline gboolean
prefers (InlayRule rule, const InlayLedge *ledge, const InlayLedge *best)
{
  if (rule == INLAY_RULE_LEFTMOST)
    return FALSE;
  if (rule == INLAY_RULE_TIGHTEST && ledge->width != best->width)
    return ledge->width < best->width;
  return rule == INLAY_RULE_BOTTOM_RIGHT ? ledge->x <= best->x : ledge->x < best->x;
}

void
inlay_supported_decode (const InlayPackProblem *problem, const InlayGenes *genes, InlayLoad *load)
{
  const gint64 *sheet = problem->bins[0].size;
  InlayLedges ledges;

  inlay_load_init (load, problem);
  inlay_ledges_init (&ledges, sheet[INLAY_AXIS_Y]);
  for (guint i = 0; i < genes->length; i++)
    {
      InlayListedPiece piece = inlay_supported_gene_piece (genes->at[i]);
      InlayRule rule = inlay_supported_gene_rule (genes->at[i]);
      gint64 length = inlay_listed_size (problem, piece, INLAY_AXIS_X);
      gint64 width = inlay_listed_size (problem, piece, INLAY_AXIS_Y);
      const InlayLedge *best = NULL;

      for (const InlayLedge *ledge = ledges.at; ledge < ledges.at + ledges.count; ledge++)
        if (ledge->width >= width && ledge->x + length <= sheet[INLAY_AXIS_X]
            && (best == NULL || prefers (rule, ledge, best)))
          best = ledge;
      if (best != NULL && inlay_load_bears (load, piece.type))
        {
          gint64 x = best->x;
          gint64 y = inlay_ledges_advance (&ledges, (guint) (best - ledges.at), length, width,
                                           rule == INLAY_RULE_BOTTOM_RIGHT);

          inlay_load_add (load, piece, x, y);
        }
    }
}

guint
inlay_supported_break_points (const InlayGenes *mother, const InlayGenes *father, guint *points)
{
  int surplus[INLAY_PUBLISHED_MAX_PIECES]; /* of each type, in the mother's beginning */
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
