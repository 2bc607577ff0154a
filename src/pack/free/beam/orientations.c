#include "pack/free/beam/orientations.h"

#include <math.h>

#include "pack/free/beam/sort-keys.h"

static gboolean
fits (const InlayBeamTask *task, const InlayBeamKind *kind, gboolean turned)
{
  return kind->count > 0 && kind->worth > 0 && (kind->turns || !turned)
         && kind->size[turned] <= task->size[0] && kind->size[!turned] <= task->size[1]
         && kind->mass <= task->most_mass;
}

static double
kind_area (const InlayBeamKind *kind)
{
  return (double) kind->size[0] * kind->size[1];
}

static void
list_shapes (InlayBeamShapes *shapes, const InlayBeamTask *task)
{
  guint64 keys[INLAY_BEAM_MAX_SHAPES];
  guint16 first_shape[INLAY_BEAM_MAX_KINDS];
  guint n = 0;

  for (guint kind = 0; kind < task->n_kinds; kind++)
    {
      first_shape[kind] = G_MAXUINT16;
      for (int turned = 0; turned < 2; turned++)
        if (fits (task, &task->kinds[kind], turned))
          keys[n++] = (guint64) task->kinds[kind].size[turned] << 32 | kind << 1 | turned;
    }
  inlay_sort_keys (keys, n);

  for (guint i = 0; i < n; i++)
    {
      guint kind = (guint32) keys[i] >> 1, turned = keys[i] & 1;

      shapes->kind[i] = kind;
      shapes->turned[i] = turned;
      shapes->wide[i] = task->kinds[kind].size[turned];
      shapes->high[i] = task->kinds[kind].size[!turned];
      shapes->count[i] = MIN (task->kinds[kind].count, INLAY_BEAM_MAX_PIECES);
      first_shape[kind] = MIN (first_shape[kind], i);
      shapes->twin[i] = first_shape[kind];
      shapes->twin[first_shape[kind]] = i;
      keys[i] = (guint64) shapes->high[i] << 32 | i;
    }
  inlay_sort_keys (keys, n);
  for (guint i = 0; i < n; i++)
    shapes->by_height[i] = (guint16) keys[i];

  shapes->n_shapes = n;
  for (; n % INLAY_BEAM_LANES != 0; n++)
    shapes->count[n] = shapes->wide[n] = shapes->high[n] = 0;
  shapes->n_padded = n;
}

/* The worth per load of the piece with which a window filled by the densest first runs full. */
static double
marginal_density (const InlayBeamShapes *shapes, const InlayBeamTask *task, const double *loads)
{
  guint64 keys[INLAY_BEAM_MAX_KINDS];
  double room = task->room, density = 1;
  guint n = 0;

  for (guint i = 0; i < shapes->n_shapes; i++)
    if (shapes->twin[i] >= i)
      {
        /* Positive doubles sort as their bits do. */
        double ratio = task->kinds[shapes->kind[i]].worth / loads[i];

        memcpy (&keys[n], &ratio, sizeof ratio);
        keys[n] = (keys[n] & ~(guint64) G_MAXUINT16) | i;
        n++;
      }
  inlay_sort_keys (keys, n);
  while (n > 0 && room > 0)
    {
      guint i = (guint16) keys[--n];

      density = task->kinds[shapes->kind[i]].worth / loads[i];
      room -= loads[i] * shapes->count[i];
    }
  return density;
}

void
inlay_beam_shapes_prepare (InlayBeamShapes *shapes, const InlayBeamTask *task, InlayRandom *random)
{
  const float *genes = task->taste.genes;
  double loads[INLAY_BEAM_MAX_SHAPES];
  double area = 0, mass = 0, mass_share = 0, side, supply;

  list_shapes (shapes, task);
  shapes->n_pieces = 0;
  shapes->worth = shapes->heaviest = 0;
  for (guint i = 0; i < shapes->n_shapes; i++)
    if (shapes->twin[i] >= i)
      {
        const InlayBeamKind *kind = &task->kinds[shapes->kind[i]];

        shapes->n_pieces += shapes->count[i];
        shapes->worth += kind->worth * shapes->count[i];
        area += kind_area (kind) * shapes->count[i];
        mass += kind->mass * shapes->count[i];
        shapes->heaviest = MAX (shapes->heaviest, kind->mass);
      }
  if (shapes->n_pieces == 0)
    return;

  /* Any blend of the limits on room and on mass is a limit too, and which is best is not known. */
  if (mass > task->most_mass)
    mass_share = 0.99 * sqrt (inlay_random_unit (random));
  for (guint i = 0; i < shapes->n_shapes; i++)
    {
      const InlayBeamKind *kind = &task->kinds[shapes->kind[i]];

      loads[i] = (1 - mass_share) * kind_area (kind);
      if (mass_share > 0)
        loads[i] += mass_share * kind->mass / task->most_mass * task->room;
    }

  side = sqrt (area / shapes->n_pieces);
  supply = MIN (1, task->room / area);
  shapes->per_worth = 1 / marginal_density (shapes, task, loads);
  shapes->bound = task->room;
  shapes->waste_loss = (float) (1 - mass_share);
  shapes->strand_loss = (float) (genes[INLAY_TASTE_STRAND] * supply * supply * supply * supply);
  shapes->corner = (float) (genes[INLAY_TASTE_CORNER] * side * side);
  shapes->wall = (float) (genes[INLAY_TASTE_WALL] * side);
  for (guint i = 0; i < shapes->n_shapes; i++)
    {
      const InlayBeamKind *kind = &task->kinds[shapes->kind[i]];
      double surplus = kind->worth * shapes->per_worth - loads[i];
      double bonus = genes[INLAY_TASTE_BULK] * kind_area (kind)
                     + genes[INLAY_TASTE_URGENCY] * MAX (0, surplus)
                     + side
                           * (genes[INLAY_TASTE_WIDE] * (double) shapes->wide[i]
                              + genes[INLAY_TASTE_HIGH] * (double) shapes->high[i]);

      bonus *= 1 + genes[INLAY_TASTE_NOISE] * (2 * inlay_random_unit (random) - 1);
      shapes->surplus[i] = (float) surplus;
      shapes->gain[i] = (float) (bonus + MIN (0, surplus));
      if (shapes->twin[i] >= i)
        shapes->bound += MAX (0, surplus) * shapes->count[i];
    }
}
