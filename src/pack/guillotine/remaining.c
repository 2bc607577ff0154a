#include "pack/guillotine/remaining.h"

#include "pack/guillotine/tree/layout.h"

InlayRemaining *
inlay_remaining_new (const InlayCutRules *rules, const InlayPatternList *solution)
{
  const InlayPackProblem *problem = rules->problem;
  InlayRemaining *remaining = g_new (InlayRemaining, 1);

  remaining->pieces = g_new (guint, problem->n_types);
  remaining->sheets = g_new (guint, problem->n_stocks);
  remaining->n_pieces = problem->n_pieces;
  remaining->mass = rules->max_mass;
  for (guint type = 0; type < problem->n_types; type++)
    remaining->pieces[type] = problem->types[type].count;
  for (guint stock = 0; stock < problem->n_stocks; stock++)
    remaining->sheets[stock] = problem->stocks[stock].count;
  for (guint i = 0; solution != NULL && i < solution->len; i++)
    inlay_remaining_take (remaining, inlay_pattern_list_get (solution, i));
  return remaining;
}

void
inlay_remaining_free (InlayRemaining *remaining)
{
  g_free (remaining->pieces);
  g_free (remaining->sheets);
  g_free (remaining);
}

void
inlay_remaining_take (InlayRemaining *remaining, const InlayPattern *pattern)
{
  remaining->sheets[pattern->stock]--;
  remaining->n_pieces -= pattern->n_pieces;
  remaining->mass -= pattern->mass;
  INLAY_FOR_PIECES (piece, pattern->nodes)
    remaining->pieces[piece->type]--;
}

/* Returns the nodes of the surplus pieces in the form that inlay_tree_copy_without() takes, or
 * NULL. */
static GArray *
find_excess (InlayRemaining *remaining, const InlayPattern *pattern)
{
  GArray *omitted = NULL;
  guint end = G_MAXUINT;

  INLAY_FOR_PIECES (piece, pattern->nodes)
    if ((int) --remaining->pieces[piece->type] < 0)
      {
        guint index = (guint) (piece - pattern->nodes);

        if (omitted == NULL)
          omitted = g_array_new (FALSE, FALSE, sizeof (guint));
        g_array_append_val (omitted, index);
      }
  INLAY_FOR_PIECES (piece, pattern->nodes)
    remaining->pieces[piece->type]++;
  return omitted != NULL ? g_array_append_val (omitted, end) : NULL;
}

InlayPattern *
inlay_remaining_trim (InlayRemaining *remaining, const InlayPattern *pattern,
                      const InlayCutRules *rules)
{
  if (remaining->sheets[pattern->stock] == 0 || pattern->mass > remaining->mass)
    return NULL;

  g_autoptr (GArray) omitted = find_excess (remaining, pattern);

  if (omitted == NULL)
    return inlay_pattern_ref (pattern);

  g_autoptr (InlayTree) whole = inlay_tree_new ();
  g_autoptr (InlayTree) trimmed = inlay_tree_new ();

  inlay_pattern_to_tree (pattern, rules, whole);
  inlay_tree_copy_without (trimmed, whole, (const guint *) omitted->data);
  inlay_tree_make_valid (trimmed, rules, omitted);
  return trimmed->nodes->span > 1 ? inlay_pattern_new (trimmed, rules) : NULL;
}
