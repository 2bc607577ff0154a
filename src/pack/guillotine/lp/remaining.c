#include "pack/guillotine/lp/remaining.h"

#include "pack/guillotine/tree/layout.h"

InlayRest *
inlay_rest_new (const InlayCutRules *rules, const InlayScheme *scheme)
{
  const InlayPackProblem *problem = rules->problem;
  InlayRest *rest = g_new (InlayRest, 1);

  rest->pieces = g_new (guint, problem->n_types);
  rest->sheets = g_new (guint, problem->n_bins);
  rest->n_pieces = problem->n_pieces;
  rest->mass = rules->most_mass;
  for (guint type = 0; type < problem->n_types; type++)
    rest->pieces[type] = problem->types[type].count;
  for (guint bin = 0; bin < problem->n_bins; bin++)
    rest->sheets[bin] = problem->bins[bin].count;
  for (guint i = 0; scheme != NULL && i < scheme->len; i++)
    inlay_rest_take (rest, inlay_scheme_sheet (scheme, i));
  return rest;
}

void
inlay_rest_free (InlayRest *rest)
{
  g_free (rest->pieces);
  g_free (rest->sheets);
  g_free (rest);
}

void
inlay_rest_take (InlayRest *rest, const InlayPattern *pattern)
{
  rest->sheets[pattern->bin]--;
  rest->n_pieces -= pattern->n_pieces;
  rest->mass -= pattern->mass;
  INLAY_FOR_PIECES (piece, pattern->nodes)
    rest->pieces[piece->type]--;
}

/* The nodes of the pieces that are too many, as inlay_tree_copy_without() takes them; or NULL. */
static GArray *
find_excess (InlayRest *rest, const InlayPattern *pattern)
{
  GArray *doomed = NULL;
  guint end = G_MAXUINT;

  INLAY_FOR_PIECES (piece, pattern->nodes)
    if ((int) --rest->pieces[piece->type] < 0)
      {
        guint index = (guint) (piece - pattern->nodes);

        if (doomed == NULL)
          doomed = g_array_new (FALSE, FALSE, sizeof (guint));
        g_array_append_val (doomed, index);
      }
  INLAY_FOR_PIECES (piece, pattern->nodes)
    rest->pieces[piece->type]++;
  return doomed != NULL ? g_array_append_val (doomed, end) : NULL;
}

InlayPattern *
inlay_rest_trim (InlayRest *rest, const InlayPattern *pattern, const InlayCutRules *rules)
{
  if (rest->sheets[pattern->bin] == 0 || pattern->mass > rest->mass)
    return NULL;

  g_autoptr (GArray) doomed = find_excess (rest, pattern);

  if (doomed == NULL)
    return inlay_pattern_ref (pattern);

  g_autoptr (InlayTree) whole = inlay_tree_new ();
  g_autoptr (InlayTree) trimmed = inlay_tree_new ();

  inlay_pattern_to_tree (pattern, rules, whole);
  inlay_tree_copy_without (trimmed, whole, (const guint *) doomed->data);
  inlay_tree_make_sound (trimmed, rules, doomed);
  return trimmed->nodes->span > 1 ? inlay_pattern_new (trimmed, rules) : NULL;
}
