#include "solve/mass-share.h"

#include <math.h>

typedef struct
{
  guint part;
  const InlayPiece *piece;
  double worth;
} Claim;

static int
compare_claims (gconstpointer first, gconstpointer second)
{
  const Claim *a = first, *b = second;
  double difference = b->worth / b->piece->mass - a->worth / a->piece->mass;

  return (difference > 0) - (difference < 0);
}

static InlayJob *
job_of (const GPtrArray *parts, guint index)
{
  return ((const InlayPart *) g_ptr_array_index (parts, index))->job;
}

static double
stock_area (const InlayJob *job)
{
  double area = 0;

  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);
      InlayRect usable = inlay_stock_usable (stock);

      area += (double) usable.length * (double) usable.width * inlay_stock_available (job, stock);
    }
  return area;
}

/* The pieces worth most for their mass claim it first, as far as their stock has room for them. */
gboolean
inlay_parts_share_mass (const GPtrArray *parts)
{
  g_autoptr (GArray) claims = g_array_new (FALSE, FALSE, sizeof (Claim));
  g_autofree double *room = g_new (double, parts->len);
  double mass = 0, limit;

  if (parts->len < 2 || job_of (parts, 0)->goal != INLAY_GOAL_FILL)
    return FALSE;
  limit = job_of (parts, 0)->max_mass;
  for (guint i = 0; i < parts->len; i++)
    for (guint row = 0; row < job_of (parts, i)->pieces->len; row++)
      {
        const InlayPiece *piece = inlay_job_piece (job_of (parts, i), row);
        Claim claim = { i, piece, inlay_piece_value (job_of (parts, i), piece) };

        mass += piece->mass * piece->quantity;
        if (piece->mass > 0)
          g_array_append_val (claims, claim);
      }
  if (mass <= limit)
    return FALSE;

  for (guint i = 0; i < parts->len; i++)
    {
      room[i] = stock_area (job_of (parts, i));
      job_of (parts, i)->max_mass = 0;
    }
  g_array_sort (claims, compare_claims);
  for (guint i = 0; i < claims->len; i++)
    {
      const Claim *claim = &g_array_index (claims, Claim, i);
      const InlayPiece *piece = claim->piece;
      double area = (double) piece->length * (double) piece->width;
      double copies =
          floor (fmin (piece->quantity, fmin (limit / piece->mass, room[claim->part] / area)));

      job_of (parts, claim->part)->max_mass += copies * piece->mass;
      limit = MAX (0, limit - copies * piece->mass);
      room[claim->part] = MAX (0, room[claim->part] - copies * area);
    }
  for (guint i = 0; i < parts->len; i++)
    job_of (parts, i)->max_mass += limit / parts->len;
  return TRUE;
}
