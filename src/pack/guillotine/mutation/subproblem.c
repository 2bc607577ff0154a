#include "pack/guillotine/mutation/subproblem.h"

#include "geometry/aabb.h"

static int
compare_areas (gconstpointer first, gconstpointer second, gpointer data)
{
  const InlayPackType *types = data;

  return INLAY_COMPARE (types[*(const guint *) first].area, types[*(const guint *) second].area);
}

static guint
inner_type (const InlayExcerpt *excerpt, guint outer)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (excerpt->inner_types, GUINT_TO_POINTER (outer)));
}

static void
compile_types (InlayExcerpt *excerpt, const InlayScheme *sheets, const InlayRest *spare)
{
  const InlayPackProblem *whole = excerpt->whole->problem;
  InlayPackProblem *problem = &excerpt->problem;
  g_autofree guint *counts = g_memdup2 (spare->pieces, whole->n_types * sizeof (guint));
  GArray *present = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < sheets->len; i++)
    INLAY_FOR_PIECES (piece, inlay_scheme_sheet (sheets, i)->nodes)
      counts[piece->type]++;
  for (guint type = 0; type < whole->n_types; type++)
    if (counts[type] > 0)
      g_array_append_val (present, type);
  g_array_sort_with_data (present, compare_areas, whole->types);

  problem->n_types = present->len;
  problem->types = g_new (InlayPackType, problem->n_types);
  excerpt->outer_types = (guint *) g_array_free (present, FALSE);
  excerpt->inner_types = g_hash_table_new (NULL, NULL);
  for (guint i = 0; i < problem->n_types; i++)
    {
      guint outer = excerpt->outer_types[i];

      problem->types[i] = whole->types[outer];
      problem->types[i].count = counts[outer];
      problem->n_pieces += counts[outer];
      problem->area += counts[outer] * whole->types[outer].area;
      g_hash_table_insert (excerpt->inner_types, GUINT_TO_POINTER (outer), GUINT_TO_POINTER (i));
    }
}

/* Runs of one pattern stay runs of one pattern. */
static InlayScheme *
translate (const InlayExcerpt *excerpt, const InlayScheme *scheme, gboolean inwards)
{
  const InlayCutRules *rules = inwards ? excerpt->rules : excerpt->whole;
  g_autoptr (InlayTree) tree = inlay_tree_new ();
  InlayScheme *translated = inlay_scheme_new ();

  for (guint i = 0; i < scheme->len; i++)
    {
      const InlayPattern *sheet = inlay_scheme_sheet (scheme, i);

      if (i > 0 && sheet == inlay_scheme_sheet (scheme, i - 1))
        {
          inlay_scheme_add (translated, inlay_scheme_sheet (translated, i - 1));
          continue;
        }
      inlay_tree_reset (tree, rules, sheet->bin);
      inlay_tree_set_nodes (tree, sheet->nodes, sheet->axis);
      memcpy (tree->limit, sheet->limit, sizeof tree->limit);
      INLAY_FOR_PIECES (piece, sheet->nodes)
        tree->nodes[piece - sheet->nodes].type =
            inwards ? inner_type (excerpt, piece->type) : excerpt->outer_types[piece->type];
      inlay_scheme_add_tree (translated, tree, rules);
    }
  return translated;
}

InlayExcerpt *
inlay_excerpt_new (const InlayCutRules *whole, const InlayScheme *sheets, const InlayRest *spare)
{
  const InlayPackProblem *outer = whole->problem;
  InlayExcerpt *excerpt = g_new0 (InlayExcerpt, 1);
  InlayPackProblem *problem = &excerpt->problem;
  double mass = spare->mass;

  excerpt->whole = whole;
  *problem = (InlayPackProblem){
    .job = outer->job,
    .step = outer->step,
    .kerf = outer->kerf,
    .n_bins = outer->n_bins,
    .bins = g_memdup2 (outer->bins, outer->n_bins * sizeof (InlayPackBin)),
  };
  compile_types (excerpt, sheets, spare);
  for (guint bin = 0; bin < problem->n_bins; bin++)
    problem->bins[bin].count = spare->sheets[bin];
  for (guint i = 0; i < sheets->len; i++)
    {
      problem->bins[inlay_scheme_sheet (sheets, i)->bin].count++;
      mass += inlay_scheme_sheet (sheets, i)->mass;
    }
  excerpt->rules = inlay_cut_rules_new (problem, whole->vectorised);
  excerpt->rules->most_mass = mass;
  excerpt->scheme = translate (excerpt, sheets, TRUE);
  return excerpt;
}

void
inlay_excerpt_free (InlayExcerpt *excerpt)
{
  g_ptr_array_unref (excerpt->scheme);
  inlay_cut_rules_free (excerpt->rules);
  g_hash_table_unref (excerpt->inner_types);
  g_free (excerpt->outer_types);
  g_free (excerpt->problem.types);
  g_free (excerpt->problem.bins);
  g_free (excerpt);
}

InlayScheme *
inlay_excerpt_import (const InlayExcerpt *excerpt, const InlayScheme *outer)
{
  const InlayPackProblem *problem = &excerpt->problem;
  g_autoptr (InlayRest) supply = inlay_rest_new (excerpt->whole, NULL);
  g_autoptr (InlayScheme) trimmed = inlay_scheme_new ();

  memset (supply->pieces, 0, excerpt->whole->problem->n_types * sizeof (guint));
  for (guint i = 0; i < problem->n_types; i++)
    supply->pieces[excerpt->outer_types[i]] = problem->types[i].count;
  for (guint i = 0; i < outer->len; i++)
    {
      InlayPattern *pattern =
          inlay_rest_trim (supply, inlay_scheme_sheet (outer, i), excerpt->whole);

      if (pattern != NULL)
        g_ptr_array_add (trimmed, pattern);
    }
  return translate (excerpt, trimmed, TRUE);
}

InlayScheme *
inlay_excerpt_export (const InlayExcerpt *excerpt, const InlayScheme *inner)
{
  return translate (excerpt, inner, FALSE);
}
