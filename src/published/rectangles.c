#include "published/rectangles.h"

#include "model/check/validate.h"
#include "pack/common/bounds.h"

void
inlay_decoded_layout_init (InlayDecodedLayout *layout, const InlayPackProblem *problem)
{
  layout->problem = problem;
  layout->n_items = 0;
  layout->value = layout->mass = 0;
}

gboolean
inlay_decoded_layout_allows_mass (const InlayDecodedLayout *layout, guint type)
{
  /* Only half the tolerance is used, as the validator adds the masses in another order. */
  return layout->mass + layout->problem->types[type].mass
         <= layout->problem->job->max_mass * (1 + INLAY_MASS_TOLERANCE / 2);
}

void
inlay_decoded_layout_add (InlayDecodedLayout *layout, InlayListedPiece piece, gint64 x, gint64 y)
{
  layout->items[layout->n_items++] =
      (InlayPackPlacement){ .type = piece.type, .turned = piece.turned, .at = { x, y } };
  layout->value += layout->problem->types[piece.type].value;
  layout->mass += layout->problem->types[piece.type].mass;
}

InlayGenes *
inlay_published_list_types (const InlayPackProblem *problem)
{
  InlayGenes *genes = inlay_genes_new (problem->n_pieces);
  guint next = 0;

  for (guint type = 0; type < problem->n_types; type++)
    for (guint copy = 0; copy < problem->types[type].count; copy++)
      genes->at[next++] = (int) type;
  return genes;
}

static InlayPlan *
to_plan (gconstpointer data, gconstpointer genome)
{
  const InlayRectanglesProblem *problem = data;
  InlayDecodedLayout layout;

  problem->decode (problem, genome, &layout);
  return inlay_pack_to_plan (problem->pack, layout.items, layout.n_items);
}

static void
problem_free (gpointer data)
{
  InlayRectanglesProblem *problem = data;

  inlay_pack_problem_free (problem->pack);
  g_free (problem->types);
  g_free (problem);
}

InlaySearch
inlay_rectangles_search_new (InlayRectanglesProblem *problem, const InlayJob *job,
                             const InlaySpecies *species, InlayDecodeFunc decode)
{
  InlaySearch search;

  problem->pack = inlay_pack_problem_new (job);
  problem->types = inlay_published_list_types (problem->pack);
  problem->decode = decode;
  problem->base.bound = inlay_pack_bound (problem->pack);
  search = inlay_published_search_new (&problem->base, species);
  search.free_problem = problem_free;
  search.to_plan = to_plan;
  return search;
}

InlayIndividual
inlay_rectangles_evaluate_fill (InlayIsland *island, InlayGenes *genes)
{
  const InlayRectanglesProblem *problem = island->problem;
  InlayDecodedLayout layout;

  problem->decode (problem, genes, &layout);
  return (InlayIndividual){ .genome = genes, .rank = { -layout.value }, .score = layout.value };
}

char *
inlay_rectangles_refusal (const InlayJob *job)
{
  guint64 n_pieces = 0, n_sheets = 0, n_defects = 0;

  for (guint row = 0; row < job->pieces->len; row++)
    n_pieces += inlay_piece_wanted (inlay_job_piece (job, row));
  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);
      guint available = inlay_stock_available (job, stock);

      n_sheets += available;
      n_defects += available > 0 ? stock->defects->len : 0;
    }

  if (job->cutting.guillotine)
    return g_strdup (_ ("it cannot keep to guillotine cuts"));
  if (job->goal == INLAY_GOAL_FILL && n_sheets > 1)
    return g_strdup (_ ("it fills a single sheet, and the job has several"));
  if (n_defects > 0)
    return g_strdup (_ ("it cannot avoid defects"));
  if (n_pieces > INLAY_PUBLISHED_MAX_PIECES)
    return g_strdup_printf (ngettext ("it takes at most %u piece", "it takes at most %u pieces",
                                      INLAY_PUBLISHED_MAX_PIECES),
                            INLAY_PUBLISHED_MAX_PIECES);
  return NULL;
}
