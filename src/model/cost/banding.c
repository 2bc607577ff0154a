#include "model/cost/banding.h"

static InlayLength
band_thickness (const InlayPiece *piece, InlayEdge edge)
{
  return piece->bands[edge].name != NULL ? piece->bands[edge].thickness : 0;
}

/* What the finished piece has over the sawn one, between two opposite edges. */
static InlayLength
growth (const InlayJob *job, const InlayPiece *piece, InlayEdge one, InlayEdge other)
{
  InlayLength allowance = job->banding.finished_sizes ? job->banding.allowance : 0;

  return band_thickness (piece, one) + band_thickness (piece, other) - allowance;
}

void
inlay_piece_finished_size (const InlayJob *job, const InlayPiece *piece, InlayLength *length,
                           InlayLength *width)
{
  *length = piece->length + growth (job, piece, INLAY_EDGE_LEFT, INLAY_EDGE_RIGHT);
  *width = piece->width + growth (job, piece, INLAY_EDGE_BOTTOM, INLAY_EDGE_TOP);
}

void
inlay_piece_set_finished_size (const InlayJob *job, InlayPiece *piece, InlayLength length,
                               InlayLength width)
{
  piece->length = length - growth (job, piece, INLAY_EDGE_LEFT, INLAY_EDGE_RIGHT);
  piece->width = width - growth (job, piece, INLAY_EDGE_BOTTOM, INLAY_EDGE_TOP);
}

gboolean
inlay_piece_has_banding (const InlayPiece *piece)
{
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    if (piece->bands[edge].name != NULL)
      return TRUE;
  return FALSE;
}

InlayLength
inlay_piece_band_length (const InlayJob *job, const InlayPiece *piece, InlayEdge edge)
{
  InlayLength length;
  InlayLength width;

  if (piece->bands[edge].name == NULL)
    return 0;
  inlay_piece_finished_size (job, piece, &length, &width);

  gboolean lengthwise = edge == INLAY_EDGE_BOTTOM || edge == INLAY_EDGE_TOP;

  return (lengthwise ? length : width) + job->banding.overlength;
}

static InlayBandPrice *
find_price (const InlayJob *job, const char *name)
{
  for (guint i = 0; i < job->banding.prices->len; i++)
    {
      InlayBandPrice *price = &g_array_index (job->banding.prices, InlayBandPrice, i);

      if (g_str_equal (price->name, name))
        return price;
    }
  return NULL;
}

double
inlay_band_price (const InlayJob *job, const char *name)
{
  const InlayBandPrice *price = find_price (job, name);

  return price != NULL ? price->cost_per_metre : 0;
}

void
inlay_job_set_band_price (InlayJob *job, const char *name, double cost_per_metre)
{
  InlayBandPrice *price = find_price (job, name);

  if (price != NULL)
    price->cost_per_metre = cost_per_metre;
  else
    g_array_append_vals (job->banding.prices,
                         &(InlayBandPrice){ g_strdup (name), cost_per_metre, NULL }, 1);
}
