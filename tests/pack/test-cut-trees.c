/* Checks the moves on cut trees against sizes and counts that are worked out afresh. */

#include "pack/guillotine/anneal/anneal.h"
#include "pack/guillotine/mutation/subproblem.h"
#include "pack/guillotine/tree/layout.h"
#include "support/random-job.h"

#define N_SHEETS 3

static void
check_node (const InlayNode *node, InlayAxis axis, const InlayPackProblem *problem, guint *placed)
{
  InlayNode summed = { .span = 1 };

  INLAY_FOR_CHILDREN (child, node)
    {
      const gint64 *size = problem->types[child->type].size;

      if (child->span > 1)
        check_node (child, !axis, problem, placed);
      else
        {
          gboolean turned = child->size[0] != size[0];

          g_assert_true (child->size[turned] == size[0] && child->size[!turned] == size[1]);
          g_assert_true (!turned || problem->types[child->type].turns);
          placed[child->type]++;
        }
      inlay_node_add_size (&summed, axis, child->size);
      summed.span += child->span;
    }
  g_assert_cmpuint (node->span, ==, summed.span);
  g_assert_cmpmem (node->size, sizeof node->size, summed.size, sizeof summed.size);
}

/* A piece of just a space's size has to fit it, and to use up all its room along its axis. */
static void
check_spaces (const InlayTree *tree, const InlayCutRules *rules)
{
  g_autoptr (InlayTree) copy = inlay_tree_new ();

  for (guint i = 0; i < tree->keys.n_keys; i++)
    {
      const InlayTreeSpace *space = &tree->spaces[i];
      InlayNode piece = { { space->room[0], space->room[1] }, 1 };

      inlay_tree_copy (copy, tree);
      inlay_tree_insert (copy, space, &(InlayBlock){ &piece }, i % 2);
      g_assert_cmpmem (copy->nodes->size, sizeof piece.size, tree->limit, sizeof tree->limit);
      g_assert_cmpint (inlay_node_height (copy->nodes), <=, rules->n_stages);
    }
}

static void
check_batch (const InlayBatch *batch)
{
  const InlayCutRules *rules = batch->rules;
  const InlayPackProblem *problem = rules->problem;
  g_autofree guint *placed = g_new0 (guint, problem->n_types);

  for (guint i = 0; i < batch->n_trees; i++)
    {
      const InlayTree *tree = batch->trees[i];

      check_node (tree->nodes, tree->axis, problem, placed);
      check_spaces (tree, rules);
      g_assert_true (rules->may_start[tree->axis]);
      g_assert_true (inlay_tree_is_valid (tree, rules));
    }
  for (guint type = 0; type < problem->n_types; type++)
    g_assert_cmpuint (placed[type] + batch->table->n_waiting[type], ==, problem->types[type].count);
}

static guint
move_about (const InlayCutRules *rules, guint seed)
{
  InlayRandom random = inlay_random_new (seed, 0);
  InlayBatch *batch = inlay_batch_new (rules, &random);
  guint n_kept = 0;

  for (guint i = 0; i < N_SHEETS; i++)
    inlay_tree_find_spaces (inlay_batch_add_tree (batch, 0), rules);
  for (guint type = 0; type < rules->problem->n_types; type++)
    inlay_batch_add_waiting (batch, type, (int) rules->problem->types[type].count);
  for (guint i = 0; i < 100; i++)
    {
      n_kept += inlay_move_to_place (batch, 1) + inlay_move_to_choose (batch, 1, 1);
      check_batch (batch);
      n_kept += inlay_move_to_tidy (batch, 1);
      check_batch (batch);
    }
  inlay_batch_free (batch);
  return n_kept;
}

static void
test_moves_keep_trees_whole (void)
{
  for (guint seed = 0; seed < 60; seed++)
    {
      g_autoptr (InlayJob) job = random_job_new_full (
          seed, INLAY_GOAL_CHEAPEST_STOCK, RANDOM_JOB_GUILLOTINE | RANDOM_JOB_DEFECTS, 15);
      g_autoptr (InlayPackProblem) problem = inlay_pack_problem_new (job);
      g_autoptr (InlayCutRules) rules = inlay_cut_rules_new (problem, TRUE);
      g_autoptr (InlayPatternList) none = inlay_pattern_list_new ();
      g_autoptr (InlayRemaining) all = inlay_remaining_new (rules, NULL);
      InlaySubproblem *subproblem = inlay_subproblem_new (rules, none, all);

      g_assert_cmpuint (move_about (subproblem->rules, seed), >, 0);
      inlay_subproblem_free (subproblem);
    }
}

static void
test_scans_agree (void)
{
  InlayRandom random = inlay_random_new (1, 0);
  guint32 keys[3 * INLAY_KEYS_AT_ONCE];
  const InlayKeyList list = { keys, G_N_ELEMENTS (keys) }, *lists[] = { &list };

  for (guint round = 0; round < 500; round++)
    {
      guint32 plain = inlay_random_bits (&random) & 0x7fff7fff;
      guint32 turned = round % 2 ? plain << 16 | plain >> 16 : INLAY_KEY_NEVER;
      guint expected[3] = { 0 };

      for (guint i = 0; i < list.n_keys; i++)
        {
          keys[i] = i == round % list.n_keys ? plain : inlay_random_bits (&random) & 0x7fff7fff;
          for (guint way = 0; way < 2; way++)
            if (keys[i] >> 16 >= (way ? turned : plain) >> 16
                && (guint16) keys[i] >= (guint16) (way ? turned : plain))
              expected[i / INLAY_KEYS_AT_ONCE] |=
                  1U << (i % INLAY_KEYS_AT_ONCE + way * INLAY_KEYS_AT_ONCE);
        }
      for (gboolean vectorised = FALSE; vectorised <= TRUE; vectorised++)
        {
          InlayKeyHit hits[INLAY_MAX_HITS];
          guint found[3] = { 0 };

          for (guint n_hits = inlay_key_scan_choose (vectorised) (lists, 1, plain, turned, hits);
               n_hits-- > 0;)
            found[hits[n_hits].first / INLAY_KEYS_AT_ONCE] = hits[n_hits].mask;
          g_assert_cmpmem (found, sizeof found, expected, sizeof expected);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/cut-trees/moves-keep-trees-whole", test_moves_keep_trees_whole);
  g_test_add_func ("/cut-trees/scans-agree", test_scans_agree);
  return g_test_run ();
}
