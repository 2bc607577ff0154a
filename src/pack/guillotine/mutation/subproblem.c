#include "pack/guillotine/mutation/subproblem.h"

#include "geometry/aabb.h"

static int
compare_areas (gconstpointer first, gconstpointer second, gpointer data)
{
  const InlayPackType *types = data;

  return INLAY_COMPARE (types[*(const guint *) first].area, types[*(const guint *) second].area);
}

static guint
inner_type (const InlaySubproblem *subproblem, guint outer)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (subproblem->inner_types, GUINT_TO_POINTER (outer)));
}

static void
compile_types (InlaySubproblem *subproblem, const InlayPatternList *sheets,
               const InlayRemaining *spare)
{
  const InlayPackProblem *whole = subproblem->whole->problem;
  InlayPackProblem *problem = &subproblem->problem;
  g_autofree guint *counts = g_memdup2 (spare->pieces, whole->n_types * sizeof (guint));
  GArray *present = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < sheets->len; i++)
    INLAY_FOR_PIECES (piece, inlay_pattern_list_get (sheets, i)->nodes)
      counts[piece->type]++;
  for (guint type = 0; type < whole->n_types; type++)
    if (counts[type] > 0)
      g_array_append_val (present, type);
  g_array_sort_with_data (present, compare_areas, whole->types);

  problem->n_types = present->len;
  problem->types = g_new (InlayPackType, problem->n_types);
  subproblem->outer_types = (guint *) g_array_free (present, FALSE);
  subproblem->inner_types = g_hash_table_new (NULL, NULL);
  for (guint i = 0; i < problem->n_types; i++)
    {
      guint outer = subproblem->outer_types[i];

      problem->types[i] = whole->types[outer];
      problem->types[i].count = counts[outer];
      problem->n_pieces += counts[outer];
      problem->area += counts[outer] * whole->types[outer].area;
      g_hash_table_insert (subproblem->inner_types, GUINT_TO_POINTER (outer), GUINT_TO_POINTER (i));
    }
}

/* Renumbers the types of the patterns. Neighbours that share one pattern still do afterwards. */
static InlayPatternList *
translate (const InlaySubproblem *subproblem, const InlayPatternList *solution, gboolean inwards)
{
  const InlayCutRules *rules = inwards ? subproblem->rules : subproblem->whole;
  g_autoptr (InlayTree) tree = inlay_tree_new ();
  InlayPatternList *translated = inlay_pattern_list_new ();

  for (guint i = 0; i < solution->len; i++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (solution, i);

      if (i > 0 && sheet == inlay_pattern_list_get (solution, i - 1))
        {
          inlay_pattern_list_add (translated, inlay_pattern_list_get (translated, i - 1));
          continue;
        }
      inlay_tree_reset (tree, rules, sheet->stock);
      inlay_tree_set_nodes (tree, sheet->nodes, sheet->axis);
      memcpy (tree->limit, sheet->limit, sizeof tree->limit);
      INLAY_FOR_PIECES (piece, sheet->nodes)
        tree->nodes[piece - sheet->nodes].type =
            inwards ? inner_type (subproblem, piece->type) : subproblem->outer_types[piece->type];
      inlay_pattern_list_add_tree (translated, tree, rules);
    }
  return translated;
}

InlaySubproblem *
inlay_subproblem_new (const InlayCutRules *whole, const InlayPatternList *sheets,
                      const InlayRemaining *spare)
{
  const InlayPackProblem *outer = whole->problem;
  InlaySubproblem *subproblem = g_new0 (InlaySubproblem, 1);
  InlayPackProblem *problem = &subproblem->problem;
  double mass = spare->mass;

  subproblem->whole = whole;
  *problem = (InlayPackProblem){
    .job = outer->job,
    .step = outer->step,
    .kerf = outer->kerf,
    .n_stocks = outer->n_stocks,
    .stocks = g_memdup2 (outer->stocks, outer->n_stocks * sizeof (InlayPackStock)),
  };
  compile_types (subproblem, sheets, spare);
  for (guint stock = 0; stock < problem->n_stocks; stock++)
    problem->stocks[stock].count = spare->sheets[stock];
  for (guint i = 0; i < sheets->len; i++)
    {
      problem->stocks[inlay_pattern_list_get (sheets, i)->stock].count++;
      mass += inlay_pattern_list_get (sheets, i)->mass;
    }
  subproblem->rules = inlay_cut_rules_new (problem, whole->vectorised);
  subproblem->rules->max_mass = mass;
  subproblem->solution = translate (subproblem, sheets, TRUE);
  return subproblem;
}

void
inlay_subproblem_free (InlaySubproblem *subproblem)
{
  g_ptr_array_unref (subproblem->solution);
  inlay_cut_rules_free (subproblem->rules);
  g_hash_table_unref (subproblem->inner_types);
  g_free (subproblem->outer_types);
  g_free (subproblem->problem.types);
  g_free (subproblem->problem.stocks);
  g_free (subproblem);
}

InlayPatternList *
inlay_subproblem_import (const InlaySubproblem *subproblem, const InlayPatternList *outer)
{
  const InlayPackProblem *problem = &subproblem->problem;
  g_autoptr (InlayRemaining) supply = inlay_remaining_new (subproblem->whole, NULL);
  g_autoptr (InlayPatternList) trimmed = inlay_pattern_list_new ();

  memset (supply->pieces, 0, subproblem->whole->problem->n_types * sizeof (guint));
  for (guint i = 0; i < problem->n_types; i++)
    supply->pieces[subproblem->outer_types[i]] = problem->types[i].count;
  for (guint i = 0; i < outer->len; i++)
    {
      InlayPattern *pattern =
          inlay_remaining_trim (supply, inlay_pattern_list_get (outer, i), subproblem->whole);

      if (pattern != NULL)
        g_ptr_array_add (trimmed, pattern);
    }
  return translate (subproblem, trimmed, TRUE);
}

InlayPatternList *
inlay_subproblem_export (const InlaySubproblem *subproblem, const InlayPatternList *inner)
{
  return translate (subproblem, inner, FALSE);
}
