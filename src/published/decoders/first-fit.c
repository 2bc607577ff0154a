#include "published/decoders/first-fit.h"

#include <string.h>

#include "published/decoders/ledges.h"

typedef struct
{
  InlayListedPiece piece;
  gint64 length, width;
} Waiting;

static guint
nearest_ledge (const InlayLedges *ledges)
{
  guint nearest = 0;

  for (guint i = 1; i < ledges->count; i++)
    if (ledges->at[i].x < ledges->at[nearest].x)
      nearest = i;
  return nearest;
}

static void
give_up (InlayLedges *ledges, guint index)
{
  const InlayLedge *ledge = &ledges->at[index];
  gint64 before = index > 0 ? ledge[-1].x : G_MAXINT64;
  gint64 after = index + 1 < ledges->count ? ledge[1].x : G_MAXINT64;

  inlay_ledges_advance (ledges, index, MIN (before, after) - ledge->x, ledge->width, FALSE);
}

void
inlay_first_fit_decode (const InlayPackProblem *problem, const InlayGenes *genes, InlayLoad *load)
{
  const gint64 *sheet = problem->bins[0].size;
  Waiting list[INLAY_PUBLISHED_MAX_PIECES];
  Waiting *head = list, *end = list + genes->length;
  InlayLedges ledges;

  for (guint i = 0; i < genes->length; i++)
    {
      InlayListedPiece piece = { (guint) ABS (genes->at[i]) - 1, genes->at[i] < 0 };

      list[i] = (Waiting){ piece, inlay_listed_size (problem, piece, INLAY_AXIS_X),
                           inlay_listed_size (problem, piece, INLAY_AXIS_Y) };
    }
  inlay_load_init (load, problem);
  inlay_ledges_init (&ledges, sheet[INLAY_AXIS_Y]);
  while (head < end)
    {
      guint index = nearest_ledge (&ledges);
      InlayLedge ledge = ledges.at[index];
      Waiting *first = head;

      while (first < end
             && (first->width > ledge.width || ledge.x + first->length > sheet[INLAY_AXIS_X]
                 || !inlay_load_bears (load, first->piece.type)))
        first++;
      if (first < end)
        {
          inlay_ledges_advance (&ledges, index, first->length, first->width, FALSE);
          inlay_load_add (load, first->piece, ledge.x, ledge.y);
          memmove (head + 1, head, (gsize) (first - head) * sizeof *head);
          head++;
        }
      else if (ledges.count > 1)
        give_up (&ledges, index);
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
