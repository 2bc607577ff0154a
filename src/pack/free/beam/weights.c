#include "pack/free/beam/weights.h"

/* Of each gene being drawn afresh, and how far the others move toward a fresh draw. */
#define FRESH_CHANCE 0.15
#define DRIFT 0.2

/* Where the best tenth of random tastes lay, on rolls and fill jobs. */
static const struct
{
  float least, most;
} ranges[INLAY_N_TASTE_GENES] = {
  [INLAY_TASTE_CORNER] = { 0, 0.15F },    [INLAY_TASTE_WALL] = { 0, 0.15F },
  [INLAY_TASTE_BULK] = { 0, 0.3F },       [INLAY_TASTE_WIDE] = { -0.08F, 0.12F },
  [INLAY_TASTE_HIGH] = { -0.05F, 0.25F }, [INLAY_TASTE_URGENCY] = { 0.1F, 0.9F },
  [INLAY_TASTE_STRAND] = { 0, 0.8F },     [INLAY_TASTE_NOISE] = { 0, 0.15F },
  [INLAY_TASTE_UPRIGHT] = { 0, 1 },
};

static float
gene_at (InlayTasteGene gene, double share)
{
  return ranges[gene].least + (float) share * (ranges[gene].most - ranges[gene].least);
}

InlayTaste
inlay_taste_plain (void)
{
  InlayTaste taste;

  for (InlayTasteGene gene = 0; gene < INLAY_N_TASTE_GENES; gene++)
    taste.genes[gene] = gene_at (gene, 0.5);
  return taste;
}

InlayTaste
inlay_taste_random (InlayRandom *random)
{
  InlayTaste taste;

  for (InlayTasteGene gene = 0; gene < INLAY_N_TASTE_GENES; gene++)
    taste.genes[gene] = gene_at (gene, inlay_random_unit (random));
  return taste;
}

InlayTaste
inlay_taste_cross (const InlayTaste *mother, const InlayTaste *father, InlayRandom *random)
{
  InlayTaste child;

  for (InlayTasteGene gene = 0; gene < INLAY_N_TASTE_GENES; gene++)
    child.genes[gene] = (inlay_random_chance (random, 0.5) ? mother : father)->genes[gene];
  return child;
}

void
inlay_taste_mutate (InlayTaste *taste, InlayRandom *random)
{
  InlayTaste fresh = inlay_taste_random (random);

  for (InlayTasteGene gene = 0; gene < INLAY_N_TASTE_GENES; gene++)
    {
      float share = inlay_random_chance (random, FRESH_CHANCE) ? 1 : (float) DRIFT;

      taste->genes[gene] += share * (fresh.genes[gene] - taste->genes[gene]);
    }
}
