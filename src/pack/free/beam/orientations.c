#include "pack/free/beam/orientations.h"

#include <math.h>

#include "pack/free/beam/sorting.h"

static gboolean
fits (const InlayBeamTask *task, const InlayBeamType *type, gboolean turned)
{
  return type->count > 0 && type->value > 0 && (type->turns || !turned)
         && type->size[turned] <= task->size[0] && type->size[!turned] <= task->size[1]
         && type->mass <= task->max_mass;
}

static double
type_area (const InlayBeamType *type)
{
  return (double) type->size[0] * type->size[1];
}

static void
list_orientations (InlayBeamOrientations *orientations, const InlayBeamTask *task)
{
  guint64 keys[INLAY_BEAM_MAX_ORIENTATIONS];
  guint16 first_orientation[INLAY_BEAM_MAX_TYPES];
  guint n = 0;

  for (guint type = 0; type < task->n_types; type++)
    {
      first_orientation[type] = G_MAXUINT16;
      for (int turned = 0; turned < 2; turned++)
        if (fits (task, &task->types[type], turned))
          keys[n++] = (guint64) task->types[type].size[turned] << 32 | type << 1 | turned;
    }
  inlay_sort_keys (keys, n);

  for (guint i = 0; i < n; i++)
    {
      guint type = (guint32) keys[i] >> 1, turned = keys[i] & 1;

      orientations->type[i] = type;
      orientations->turned[i] = turned;
      orientations->wide[i] = task->types[type].size[turned];
      orientations->high[i] = task->types[type].size[!turned];
      orientations->count[i] = MIN (task->types[type].count, INLAY_BEAM_MAX_PIECES);
      first_orientation[type] = MIN (first_orientation[type], i);
      orientations->twin[i] = first_orientation[type];
      orientations->twin[first_orientation[type]] = i;
      keys[i] = (guint64) orientations->high[i] << 32 | i;
    }
  inlay_sort_keys (keys, n);
  for (guint i = 0; i < n; i++)
    orientations->by_height[i] = (guint16) keys[i];

  orientations->n_orientations = n;
  for (; n % INLAY_BEAM_LANES != 0; n++)
    orientations->count[n] = orientations->wide[n] = orientations->high[n] = 0;
  orientations->n_padded = n;
}

/* Fills the window with the densest pieces first, and returns the value per load of the last
 * one. */
static double
marginal_density (const InlayBeamOrientations *orientations, const InlayBeamTask *task,
                  const double *loads)
{
  guint64 keys[INLAY_BEAM_MAX_TYPES];
  double room = task->room, density = 1;
  guint n = 0;

  for (guint i = 0; i < orientations->n_orientations; i++)
    if (orientations->twin[i] >= i)
      {
        /* Positive doubles sort as their bits do. */
        double ratio = task->types[orientations->type[i]].value / loads[i];

        memcpy (&keys[n], &ratio, sizeof ratio);
        keys[n] = (keys[n] & ~(guint64) G_MAXUINT16) | i;
        n++;
      }
  inlay_sort_keys (keys, n);
  while (n > 0 && room > 0)
    {
      guint i = (guint16) keys[--n];

      density = task->types[orientations->type[i]].value / loads[i];
      room -= loads[i] * orientations->count[i];
    }
  return density;
}

void
inlay_beam_orientations_prepare (InlayBeamOrientations *orientations, const InlayBeamTask *task,
                                 InlayRandom *random)
{
  const float *genes = task->weights.genes;
  double loads[INLAY_BEAM_MAX_ORIENTATIONS];
  double area = 0, mass = 0, mass_share = 0, side, supply;

  list_orientations (orientations, task);
  orientations->n_pieces = 0;
  orientations->value = orientations->heaviest = 0;
  for (guint i = 0; i < orientations->n_orientations; i++)
    if (orientations->twin[i] >= i)
      {
        const InlayBeamType *type = &task->types[orientations->type[i]];

        orientations->n_pieces += orientations->count[i];
        orientations->value += type->value * orientations->count[i];
        area += type_area (type) * orientations->count[i];
        mass += type->mass * orientations->count[i];
        orientations->heaviest = MAX (orientations->heaviest, type->mass);
      }
  if (orientations->n_pieces == 0)
    return;

  /* Any blend of the limits on room and on mass is a limit too, and which is best is not known. */
  if (mass > task->max_mass)
    mass_share = 0.99 * sqrt (inlay_random_unit (random));
  for (guint i = 0; i < orientations->n_orientations; i++)
    {
      const InlayBeamType *type = &task->types[orientations->type[i]];

      loads[i] = (1 - mass_share) * type_area (type);
      if (mass_share > 0)
        loads[i] += mass_share * type->mass / task->max_mass * task->room;
    }

  side = sqrt (area / orientations->n_pieces);
  supply = MIN (1, task->room / area);
  orientations->per_value = 1 / marginal_density (orientations, task, loads);
  orientations->bound = task->room;
  orientations->waste_loss = (float) (1 - mass_share);
  orientations->unplaceable_loss =
      (float) (genes[INLAY_BEAM_GENE_UNPLACEABLE] * supply * supply * supply * supply);
  orientations->corner = (float) (genes[INLAY_BEAM_GENE_CORNER] * side * side);
  orientations->wall = (float) (genes[INLAY_BEAM_GENE_WALL] * side);
  for (guint i = 0; i < orientations->n_orientations; i++)
    {
      const InlayBeamType *type = &task->types[orientations->type[i]];
      double surplus = type->value * orientations->per_value - loads[i];
      double bonus = genes[INLAY_BEAM_GENE_AREA] * type_area (type)
                     + genes[INLAY_BEAM_GENE_SURPLUS] * MAX (0, surplus)
                     + side
                           * (genes[INLAY_BEAM_GENE_WIDE] * (double) orientations->wide[i]
                              + genes[INLAY_BEAM_GENE_HIGH] * (double) orientations->high[i]);

      bonus *= 1 + genes[INLAY_BEAM_GENE_NOISE] * (2 * inlay_random_unit (random) - 1);
      orientations->surplus[i] = (float) surplus;
      orientations->gain[i] = (float) (bonus + MIN (0, surplus));
      if (orientations->twin[i] >= i)
        orientations->bound += MAX (0, surplus) * orientations->count[i];
    }
}
