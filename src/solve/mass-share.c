#include "solve/mass-share.h"

#include <math.h>

typedef struct
{
  guint part;
  const InlayPiece *piece;
  double value;
} Demand;

static int
compare_demands (gconstpointer first, gconstpointer second)
{
  const Demand *a = first, *b = second;
  double difference = b->value / b->piece->mass - a->value / a->piece->mass;

  return (difference > 0) - (difference < 0);
}

static InlayJob *
job_of (const GPtrArray *parts, guint index)
{
  return ((const InlayPart *) g_ptr_array_index (parts, index))->job;
}

/* A bar without a width counts by its length, as its pieces do. */
static double
stock_area (const InlayJob *job)
{
  double area = 0;

  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);
      InlayRect usable = inlay_stock_usable (stock);

      area += (double) usable.length * (double) MAX (usable.width, 1)
              * inlay_stock_available (job, stock);
    }
  return area;
}

/* The pieces with the most value for their mass get their share first, as far as their stock has
 * room for them. */
gboolean
inlay_parts_share_mass (const GPtrArray *parts)
{
  g_autoptr (GArray) demands = g_array_new (FALSE, FALSE, sizeof (Demand));
  g_autofree double *room = g_new (double, parts->len);
  double mass = 0, limit;

  if (parts->len < 2 || job_of (parts, 0)->goal != INLAY_GOAL_FILL)
    return FALSE;
  limit = job_of (parts, 0)->max_mass;
  for (guint i = 0; i < parts->len; i++)
    for (guint row = 0; row < job_of (parts, i)->pieces->len; row++)
      {
        const InlayPiece *piece = inlay_job_piece (job_of (parts, i), row);
        Demand demand = { i, piece, inlay_piece_value (job_of (parts, i), piece) };

        mass += piece->mass * piece->quantity;
        if (piece->mass > 0)
          g_array_append_val (demands, demand);
      }
  if (mass <= limit)
    return FALSE;

  for (guint i = 0; i < parts->len; i++)
    {
      room[i] = stock_area (job_of (parts, i));
      job_of (parts, i)->max_mass = 0;
    }
  g_array_sort (demands, compare_demands);
  for (guint i = 0; i < demands->len; i++)
    {
      const Demand *demand = &g_array_index (demands, Demand, i);
      const InlayPiece *piece = demand->piece;
      double area = piece->width > 0 ? inlay_piece_area (piece) : piece->length;
      double copies =
          floor (fmin (piece->quantity, fmin (limit / piece->mass, room[demand->part] / area)));

      job_of (parts, demand->part)->max_mass += copies * piece->mass;
      limit = MAX (0, limit - copies * piece->mass);
      room[demand->part] = MAX (0, room[demand->part] - copies * area);
    }
  for (guint i = 0; i < parts->len; i++)
    job_of (parts, i)->max_mass += limit / parts->len;
  return TRUE;
}
