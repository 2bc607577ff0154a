#include "published/rectangles.h"

#include "model/check/validate.h"

void
inlay_load_init (InlayLoad *load, const InlayPackProblem *problem)
{
  load->problem = problem;
  load->n_items = 0;
  load->worth = load->mass = 0;
}

gboolean
inlay_load_bears (const InlayLoad *load, guint type)
{
  /* Half the tolerance, as the validator adds the masses in another order. */
  return load->mass + load->problem->types[type].mass
         <= load->problem->job->max_mass * (1 + INLAY_MASS_TOLERANCE / 2);
}

void
inlay_load_add (InlayLoad *load, InlayListedPiece piece, gint64 x, gint64 y)
{
  load->items[load->n_items++] =
      (InlayPackItem){ .type = piece.type, .turned = piece.turned, .at = { x, y } };
  load->worth += load->problem->types[piece.type].worth;
  load->mass += load->problem->types[piece.type].mass;
}

InlayPlan *
inlay_load_to_plan (const InlayLoad *load)
{
  return inlay_pack_to_plan (load->problem, load->items, load->n_items);
}

InlayIndividual
inlay_load_individual (const InlayLoad *load, InlayGenes *genes)
{
  return (InlayIndividual){ .genome = genes, .rank = { -load->worth }, .score = load->worth };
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

char *
inlay_published_rectangles_objection (const InlayJob *job)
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
