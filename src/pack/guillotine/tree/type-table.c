#include "pack/guillotine/tree/type-table.h"

#include "pack/common/avx2.h"

#define LANES 8
/* A candidate is its score above its type's offset and whether it is turned, so that the greatest
 * number is the best candidate. */
#define CHOICE_BITS 9
#define MIDDLE_SCORE (1 << 21)
G_STATIC_ASSERT (2 * INLAY_TYPES_PER_SEARCH == 1 << CHOICE_BITS);

InlayTypeTable *
inlay_type_table_new (const InlayCutRules *rules, InlayRandom *random)
{
  const InlayPackProblem *problem = rules->problem;
  InlayTypeTable *table = g_new0 (InlayTypeTable, 1);
  guint length = problem->n_types + LANES;

  table->n_types = problem->n_types;
  table->area = g_new0 (float, length);
  table->mass = g_new0 (float, length);
  table->turns = g_new0 (int, length);
  table->weight = g_new0 (float, length);
  table->n_waiting = g_new0 (int, length);
  for (InlayAxis axis = 0; axis < 2; axis++)
    {
      table->least[axis] = (float) rules->least[axis] * rules->scale;
      table->size[axis] = g_new0 (float, length);
      for (guint i = 0; i < problem->n_types; i++)
        table->size[axis][i] = (float) problem->types[i].size[axis] * rules->scale;
    }
  for (guint i = 0; i < problem->n_types; i++)
    {
      table->area[i] = inlay_scaled_area (rules, problem->types[i].size);
      table->weight[i] = table->area[i];
      table->mass[i] = (float) problem->types[i].mass;
      table->turns[i] = problem->types[i].turns;
    }
  for (guint i = 0; i < G_N_ELEMENTS (table->noise); i++)
    table->noise[i] = (float) inlay_random_unit (random);
  return table;
}

void
inlay_type_table_free (InlayTypeTable *table)
{
  g_free (table->size[0]);
  g_free (table->size[1]);
  g_free (table->area);
  g_free (table->mass);
  g_free (table->turns);
  g_free (table->weight);
  g_free (table->n_waiting);
  g_free (table);
}

guint
inlay_type_table_count_within (const InlayTypeTable *table, float area)
{
  const float *first = table->area;

  /* Multiplying by the comparison avoids a branch that could not be predicted. */
  for (guint length = table->n_types; length > 1; length -= length / 2)
    first += (gsize) (first[length / 2] <= area) * (length / 2);
  return (guint) (first - table->area) + (*first <= area);
}

typedef struct
{
  float room_along, room_across, gap_across, filled;
  float min_along, min_across;
  float beside_share, waste_penalty, resolution;
} Fit;

/* This has no branches, so that the compiler vectorises the loop around it. */
static inline __attribute__ ((always_inline)) int
score_fit (const Fit *fit, float along, float across, float gain)
{
  float behind = fit->room_along - along, beside = fit->gap_across - across;
  float beside_share = beside < fit->min_across ? 1 : fit->beside_share;
  float waste = MAX (beside * along * beside_share, -beside * fit->filled)
                + (behind < fit->min_along ? behind * across : 0);
  float score = (gain - fit->waste_penalty * waste) * fit->resolution + MIDDLE_SCORE;

  score = MIN (MAX (score, 1), 2 * MIDDLE_SCORE - 1);
  return (int) score << CHOICE_BITS & -((behind >= 0) & (across <= fit->room_across));
}

static inline __attribute__ ((always_inline)) InlayTypeChoice
search (const InlayTypeTable *table, const InlayTreeSpace *space, const float room[2],
        const InlayTypeCriteria *its_criteria)
{
  const InlayTypeCriteria criteria = *its_criteria;
  const guint axis = space->axis, first = criteria.first_type;
  const Fit fit = {
    room[axis],
    room[!axis],
    space->gap[!axis],
    space->filled,
    table->least[axis],
    table->least[!axis],
    space->stages > 1 ? criteria.beside_share : 1,
    criteria.waste_penalty,
    criteria.resolution,
  };
  const float *along = table->size[axis] + first, *across = table->size[!axis] + first;
  const float *area = table->area + first, *mass = table->mass + first;
  const float *weight = table->weight + first, *noise = table->noise + criteria.first_noise;
  const int *turns = table->turns + first, *n_waiting = table->n_waiting + first;
  int length = (int) (criteria.n_types + LANES - 1) & -LANES;
  int best = 0;

  for (int i = 0; i < length; i++)
    {
      float gain = weight[i] + (criteria.noise_penalty * noise[i] - criteria.area_penalty) * area[i]
                   - criteria.mass_penalty * mass[i];
      int plain = score_fit (&fit, along[i], across[i], gain);
      int turned = (score_fit (&fit, across[i], along[i], gain) | 1) & -turns[i];
      int wanted = (n_waiting[i] > 0) & (weight[i] > 0) & (mass[i] <= criteria.mass_left);
      int candidate = (MAX (plain, turned) | 2 * i) & -wanted;

      best = MAX (best, candidate);
    }
  return (InlayTypeChoice){ best >> CHOICE_BITS, first + (best & ((1 << CHOICE_BITS) - 1)) / 2,
                            best & 1 };
}

static InlayTypeChoice
search_portable (const InlayTypeTable *table, const InlayTreeSpace *space, const float room[2],
                 const InlayTypeCriteria *criteria)
{
  return search (table, space, room, criteria);
}

INLAY_AVX2 static InlayTypeChoice
search_avx2 (const InlayTypeTable *table, const InlayTreeSpace *space, const float room[2],
             const InlayTypeCriteria *criteria)
{
  return search (table, space, room, criteria);
}

InlayTypeSearch
inlay_type_search_choose (gboolean vectorised)
{
  return inlay_use_avx2 (vectorised) ? search_avx2 : search_portable;
}
