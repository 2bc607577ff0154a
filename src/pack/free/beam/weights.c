#include "pack/free/beam/weights.h"

/* A mutation draws each gene afresh with this chance. */
#define FRESH_CHANCE 0.15
/* Otherwise the gene moves this share of the way toward a fresh draw. */
#define DRIFT 0.2

/* The best tenth of random weights lay in these ranges, on rolls and fill jobs. */
static const struct
{
  float least, most;
} ranges[INLAY_N_BEAM_GENES] = {
  [INLAY_BEAM_GENE_CORNER] = { 0, 0.15F },     [INLAY_BEAM_GENE_WALL] = { 0, 0.15F },
  [INLAY_BEAM_GENE_AREA] = { 0, 0.3F },        [INLAY_BEAM_GENE_WIDE] = { -0.08F, 0.12F },
  [INLAY_BEAM_GENE_HIGH] = { -0.05F, 0.25F },  [INLAY_BEAM_GENE_SURPLUS] = { 0.1F, 0.9F },
  [INLAY_BEAM_GENE_UNPLACEABLE] = { 0, 0.8F }, [INLAY_BEAM_GENE_NOISE] = { 0, 0.15F },
  [INLAY_BEAM_GENE_UPRIGHT] = { 0, 1 },
};

static float
gene_at (InlayBeamGene gene, double share)
{
  return ranges[gene].least + (float) share * (ranges[gene].most - ranges[gene].least);
}

InlayBeamWeights
inlay_beam_weights_plain (void)
{
  InlayBeamWeights weights;

  for (InlayBeamGene gene = 0; gene < INLAY_N_BEAM_GENES; gene++)
    weights.genes[gene] = gene_at (gene, 0.5);
  return weights;
}

InlayBeamWeights
inlay_beam_weights_random (InlayRandom *random)
{
  InlayBeamWeights weights;

  for (InlayBeamGene gene = 0; gene < INLAY_N_BEAM_GENES; gene++)
    weights.genes[gene] = gene_at (gene, inlay_random_unit (random));
  return weights;
}

InlayBeamWeights
inlay_beam_weights_cross (const InlayBeamWeights *mother, const InlayBeamWeights *father,
                          InlayRandom *random)
{
  InlayBeamWeights child;

  for (InlayBeamGene gene = 0; gene < INLAY_N_BEAM_GENES; gene++)
    child.genes[gene] = (inlay_random_chance (random, 0.5) ? mother : father)->genes[gene];
  return child;
}

void
inlay_beam_weights_mutate (InlayBeamWeights *weights, InlayRandom *random)
{
  InlayBeamWeights fresh = inlay_beam_weights_random (random);

  for (InlayBeamGene gene = 0; gene < INLAY_N_BEAM_GENES; gene++)
    {
      float share = inlay_random_chance (random, FRESH_CHANCE) ? 1 : (float) DRIFT;

      weights->genes[gene] += share * (fresh.genes[gene] - weights->genes[gene]);
    }
}
