#include "engine/operators/generation.h"
#include "engine/operators/order.h"
#include "engine/operators/selection.h"

#define N_SPINS 40000

/* Returns the order for digits that count from 1, as in the papers. */
static InlayGenes *
order_of (const char *digits)
{
  InlayGenes *order = inlay_genes_new (strlen (digits));

  for (guint i = 0; i < order->length; i++)
    order->at[i] = digits[i] - '1';
  return order;
}

static void
assert_child (InlayOrderCrossover crossover, const char *mother, const char *father,
              InlayOrderCut cut, const char *expected)
{
  g_autofree InlayGenes *first = order_of (mother);
  g_autofree InlayGenes *second = order_of (father);
  g_autofree InlayGenes *child = inlay_order_cross (crossover, first, second, cut);
  char digits[10] = "";

  for (guint i = 0; i < child->length; i++)
    digits[i] = (char) ('1' + child->at[i]);
  g_assert_cmpstr (digits, ==, expected);
}

/* These are the worked examples of Gómez and de la Fuente. */
static void
test_paper_examples (void)
{
  InlayOrderCut run = { 2, 5 }, third_cycle = { .cycles = 4 };

  assert_child (INLAY_ORDER_PMX, "12463758", "54172683", run, "51463782");
  assert_child (INLAY_ORDER_OX, "12463758", "54172683", run, "72463851");
  assert_child (INLAY_ORDER_OX, "54172683", "12463758", run, "63172584");
  assert_child (INLAY_ORDER_CX, "123456789", "452187693", third_cycle, "123457689");
  assert_child (INLAY_ORDER_CX, "452187693", "123456789", third_cycle, "452186793");
}

static void
test_other_examples (void)
{
  assert_child (INLAY_ORDER_JAKOBS, "12463758", "54172683", (InlayOrderCut){ 2, 5 }, "46351728");
  assert_child (INLAY_ORDER_ONE_POINT, "12463758", "54172683", (InlayOrderCut){ 3 }, "12457683");
  /* Gene 3 is traded for 2, and 2 in turn for 1. */
  assert_child (INLAY_ORDER_PMX, "1234", "3124", (InlayOrderCut){ 1, 3 }, "1234");
}

static void
test_children_are_orders (void)
{
  for (guint seed = 0; seed < 1000; seed++)
    {
      InlayRandom random = inlay_random_new (seed, 0);
      InlayOrderCrossover crossover = seed % INLAY_N_ORDER_CROSSOVERS;
      guint length = seed < 10 ? INLAY_ORDER_MAX_GENES : 1 + inlay_random_below (&random, 30);
      g_autofree InlayGenes *mother = inlay_order_new (length);
      g_autofree InlayGenes *father = inlay_order_new (length);
      g_autofree InlayGenes *child = NULL;
      g_autofree guint *seen = g_new0 (guint, length);

      inlay_genes_shuffle (mother, &random);
      inlay_genes_shuffle (father, &random);
      child = inlay_order_cross (crossover, mother, father,
                                 inlay_order_cut_new (crossover, length, &random));
      for (guint i = 0; i < length; i++)
        {
          g_assert_cmpuint (seen[child->at[i]]++, ==, 0);
          if (crossover == INLAY_ORDER_CX)
            g_assert_true (child->at[i] == mother->at[i] || child->at[i] == father->at[i]);
        }
    }
}

static void
test_arrays_cross (void)
{
  char first[] = "aabbccddee", second[] = "AABBCCDDEE";

  inlay_arrays_cross (first, second, 2, 5, (const guint[]){ 1, 2, 4 }, 3);
  g_assert_cmpstr (first, ==, "aaBBccddEE");
  g_assert_cmpstr (second, ==, "AAbbCCDDee");
}

static void
test_mutations (void)
{
  InlayRandom random = inlay_random_new (1, 0);
  g_autofree InlayGenes *order = inlay_order_new (4);
  g_autofree InlayGenes *zeros = inlay_genes_new (N_SPINS);
  g_autofree InlayGenes *bits = inlay_genes_new (N_SPINS);
  double sum = 0, squares = 0;

  for (guint i = 0; i < 50; i++)
    {
      g_autofree InlayGenes *mutant = inlay_genes_copy (NULL, order);

      inlay_genes_swap (mutant, &random);
      g_assert_cmpfloat (inlay_genes_distance (NULL, order, mutant), ==, 0.5);
    }
  inlay_genes_flip (bits, 0.25, &random);
  g_assert_cmpfloat_with_epsilon (inlay_genes_distance (NULL, zeros, bits), 0.25, 0.01);

  for (guint i = 0; i < N_SPINS; i++)
    {
      double step = inlay_real_mutate (5, 2, &random) - 5;

      sum += step;
      squares += step * step;
    }
  g_assert_cmpfloat_with_epsilon (sum / N_SPINS, 0, 0.02);
  g_assert_cmpfloat_with_epsilon (squares / N_SPINS, 4.0 / 7, 0.04);
}

static InlayWheel *
wheel_of (double first, double second, double third)
{
  InlayWheel *wheel = inlay_wheel_new (3);

  wheel->fitness[0] = first;
  wheel->fitness[1] = second;
  wheel->fitness[2] = third;
  inlay_wheel_normalise (wheel);
  return wheel;
}

static void
assert_shares (const InlayWheel *wheel, double first, double second)
{
  InlayRandom random = inlay_random_new (1, 0);
  double shares[3] = { 0 };

  for (guint i = 0; i < N_SPINS; i++)
    shares[inlay_wheel_spin (wheel, &random)] += 1.0 / N_SPINS;
  g_assert_cmpfloat_with_epsilon (shares[0], first, 0.01);
  g_assert_cmpfloat_with_epsilon (shares[1], second, 0.01);
}

static void
test_roulette (void)
{
  g_autofree InlayWheel *wheel = wheel_of (1, 0, 3);
  g_autofree InlayWheel *blank = wheel_of (0, 0, 0);

  assert_shares (wheel, 0.25, 0);
  assert_shares (blank, 1.0 / 3, 1.0 / 3);
  inlay_wheel_scale (wheel, 1, 100);
  inlay_wheel_normalise (wheel);
  assert_shares (wheel, 34.0 / 135, 1.0 / 135);
}

static void
test_de_jong (void)
{
  InlayRandom random = inlay_random_new (1, 0);
  g_autofree InlayWheel *wheel = wheel_of (10, 1, 1);

  for (guint i = 0; i < 100; i++)
    inlay_wheel_spin_de_jong (wheel, &random);
  /* The first slot was expected 2.5 times, and has been lowered twice. The others are never
   * lowered. */
  g_assert_cmpfloat_with_epsilon (wheel->fitness[0], 0.5, 1e-12);
  g_assert_cmpfloat_with_epsilon (wheel->fitness[1], 0.25, 1e-12);
}

static GArray *
surviving_ranks (double rate, guint n_worst)
{
  InlayIsland island = {
    .random = inlay_random_new (1, 0),
    .members = g_array_new (FALSE, FALSE, sizeof (InlayIndividual)),
  };

  for (guint i = 0; i < 10; i++)
    {
      InlayIndividual member = { .rank = { i * 3 % 10 } };

      g_array_append_val (island.members, member);
    }
  inlay_generation_select_survivors (&island, 4, rate, n_worst);
  return island.members;
}

static void
test_survivors (void)
{
  static const struct
  {
    double rate;
    guint n_worst;
    double ranks[4];
  } cases[] = { { 1, 0, { 0, 1, 2, 3 } }, { 1, 1, { 0, 1, 2, 9 } }, { 0, 2, { 6, 7, 8, 9 } } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GArray) members = surviving_ranks (cases[i].rate, cases[i].n_worst);

      g_assert_cmpuint (members->len, ==, 4);
      for (guint k = 0; k < 4; k++)
        g_assert_cmpfloat (g_array_index (members, InlayIndividual, k).rank[0], ==,
                           cases[i].ranks[k]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/order/paper-examples", test_paper_examples);
  g_test_add_func ("/order/other-examples", test_other_examples);
  g_test_add_func ("/order/children-are-orders", test_children_are_orders);
  g_test_add_func ("/genes/rows-cross", test_arrays_cross);
  g_test_add_func ("/genes/mutations", test_mutations);
  g_test_add_func ("/selection/roulette", test_roulette);
  g_test_add_func ("/selection/de-jong", test_de_jong);
  g_test_add_func ("/selection/thinning", test_survivors);
  return g_test_run ();
}
