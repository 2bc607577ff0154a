#include "published/gomez.h"

#include <math.h>

#include "model/material/key.h"
#include "published/decoders/slide.h"

/* The paper's weights suit its strip, which is 40 wide. Fitness is therefore measured in fortieths
 * of the roll's width, and does not depend on the job's unit or scale. */
#define PAPER_WIDTH 40.0
/* The paper scales each generation's fitness to this interval. */
#define MIN_FITNESS 1
#define MAX_FITNESS 100

static const char *const crossovers[] = { "one-point", "pmx", "ox", "cx", "jakobs", NULL };
static const char *const fitnesses[] = { "height", "area", NULL };
static const char *const mutations[] = { "fixed", "falling", NULL };
static const char *const slides[] = { "repeated", "once", NULL };
static const char *const starts[] = { "random", "widest-first", NULL };

G_STATIC_ASSERT (G_N_ELEMENTS (crossovers) == INLAY_N_ORDER_CROSSOVERS + 1);

static const InlayParameter parameters[] = {
  INLAY_POPULATION_ROW (100),
  INLAY_GENERATIONS_ROW (2000),
  { "start", N_ ("First generation"), N_ ("Random orders, or the widest pieces first"),
    INLAY_PARAMETER_CHOICE, 0, 0, 1, starts },
  { "slides", N_ ("Slides"), N_ ("Whether a piece slides until it is stuck, or once each way"),
    INLAY_PARAMETER_CHOICE, INLAY_SLIDES_REPEATED, 0, INLAY_SLIDES_ONCE, slides },
  { "crossover", N_ ("Crossover"), N_ ("How two orders are combined"), INLAY_PARAMETER_CHOICE,
    INLAY_ORDER_CX, 0, INLAY_N_ORDER_CROSSOVERS - 1, crossovers },
  INLAY_CROSSOVER_RATE_ROW (0.7),
  { "fitness", N_ ("Fitness"), N_ ("The length alone, or also the area behind the outline"),
    INLAY_PARAMETER_CHOICE, 1, 0, 1, fitnesses },
  { "area-weight", N_ ("Weight of the area"), N_ ("What the area counts for beside the length"),
    INLAY_PARAMETER_REAL, 0.01, 0, 1 },
  { "scale-optimum", N_ ("Scale to the optimum"),
    N_ ("Shifts the fitness so that a perfect layout has 1"), INLAY_PARAMETER_SWITCH, 1, 0, 1 },
  { "scale-interval", N_ ("Scale to an interval"),
    N_ ("Stretches each generation’s fitness to run from 1 to 100"), INLAY_PARAMETER_SWITCH, 1, 0,
    1 },
  { "mutation", N_ ("Mutation"), N_ ("Whether its rate is fixed or falls during the run"),
    INLAY_PARAMETER_CHOICE, 1, 0, 1, mutations },
  { "mutation-rate", N_ ("Fixed mutation rate"),
    N_ ("The probability that two pieces of a child change places"), INLAY_PARAMETER_REAL, 0.3, 0,
    1 },
  { "first-mutation-rate", N_ ("First mutation rate"), N_ ("Where a falling rate starts"),
    INLAY_PARAMETER_REAL, 0.9, 0, 1 },
  { "last-mutation-rate", N_ ("Last mutation rate"), N_ ("Where a falling rate ends"),
    INLAY_PARAMETER_REAL, 0.1, 0, 1 },
  { "elitism", N_ ("Keep the best"), N_ ("Whether the best individual always survives"),
    INLAY_PARAMETER_SWITCH, 0, 0, 1 },
  { "island-model", N_ ("Island model"), N_ ("Several small populations in place of the one"),
    INLAY_PARAMETER_SWITCH, 0, 0, 1 },
  { "islands", N_ ("Islands"), N_ ("How many populations the island model has"),
    INLAY_PARAMETER_WHOLE, 24, 2, 100 },
  { "island-size", N_ ("Island size"), N_ ("How many individuals each island has"),
    INLAY_PARAMETER_WHOLE, 20, 2, 500 },
  { "migration-rate", N_ ("Migration rate"), N_ ("The share of an island that is sent to the next"),
    INLAY_PARAMETER_REAL, 0.2, 0, 1 },
  { "migration-interval", N_ ("Migration interval"), N_ ("The generations between migrations"),
    INLAY_PARAMETER_WHOLE, 5, 1, INLAY_MAX_GENERATIONS },
  { NULL },
};

typedef struct
{
  InlayRectanglesProblem rectangles; /* Its types are sorted with the widest first. */
  double unit;                       /* This is a fortieth of the roll's width. */
  double perfect_cost;               /* A layout without waste would have this cost. */

  InlaySlides slides;
  InlayOrderCrossover crossover;
  double crossover_rate, area_weight, first_mutation_rate, last_mutation_rate;
  gboolean widest_first, scale_optimum, scale_interval, elitism;
  guint64 falling_generations; /* The mutation rate falls during this many generations. */
  guint n_migrants, migration_interval;
} Problem;

static double
cost_of (const Problem *problem, double length, double area)
{
  return (length + problem->area_weight * area / problem->unit) / problem->unit;
}

/* The first rank is the length, which decides the result. The second is the cost, which decides
 * selection. */
static InlayIndividual
evaluate (InlayIsland *island, InlayGenes *order)
{
  const Problem *problem = island->problem;
  InlaySlideResult outline = inlay_slide_decode (
      problem->rectangles.pack, problem->rectangles.types, order, problem->slides, NULL);

  return (InlayIndividual){
    .genome = order,
    .rank = { (double) outline.length, cost_of (problem, (double) outline.length, outline.area) },
    .score = inlay_pack_roll_score (problem->rectangles.pack, outline.length),
  };
}

static void
add_initial (InlayIsland *island)
{
  const Problem *problem = island->problem;
  InlayGenes *order = inlay_order_new (problem->rectangles.types->length);

  if (!problem->widest_first)
    inlay_genes_shuffle (order, &island->random);
  else if (island->members->len > 0)
    inlay_genes_swap (order, &island->random);
  inlay_island_add_evaluated (island, evaluate (island, order));
}

static void
populate (InlayIsland *island)
{
  inlay_published_populate (island, add_initial);
}

static double
mutation_rate (const Problem *problem, guint64 generation)
{
  double elapsed = MIN (1, (double) generation / (double) problem->falling_generations);

  return problem->first_mutation_rate
         + (problem->last_mutation_rate - problem->first_mutation_rate) * elapsed;
}

static void
add_children (InlayIsland *island)
{
  const Problem *problem = island->problem;
  InlayRandom *random = &island->random;
  guint parents[2];
  gboolean crossed;
  InlayOrderCut cut;

  if (problem->elitism && island->members->len == problem->rectangles.base.population)
    {
      inlay_island_add_copy (island, inlay_island_best (island));
      return;
    }
  for (guint i = 0; i < 2; i++)
    parents[i] = inlay_wheel_spin (island->scratch, random);
  crossed = inlay_random_chance (random, problem->crossover_rate);
  cut = inlay_order_cut_new (problem->crossover, problem->rectangles.types->length, random);
  for (guint i = 0; i < 2; i++)
    {
      const InlayGenes *mother = inlay_island_genes (island, parents[i]);
      const InlayGenes *father = inlay_island_genes (island, parents[1 - i]);
      InlayGenes *child = crossed ? inlay_order_cross (problem->crossover, mother, father, cut)
                                  : inlay_genes_copy (NULL, mother);
      guint operators = crossed ? INLAY_OPERATOR_ORDER_CROSSOVER : 0;

      if (inlay_random_chance (random, mutation_rate (problem, island->generation)))
        {
          inlay_genes_swap (child, random);
          operators |= INLAY_OPERATOR_SWAP;
        }
      inlay_published_add_child (island, child, parents[i], parents[1 - i], operators, evaluate);
    }
}

static void
breed (InlayIsland *island)
{
  const Problem *problem = island->problem;
  InlayWheel *wheel = island->scratch;
  double shift = problem->scale_optimum ? 1 - problem->perfect_cost : 0;

  for (guint i = 0; i < wheel->size; i++)
    wheel->fitness[i] = 1 / (inlay_island_member (island, i)->rank[1] + shift);
  if (problem->scale_interval)
    inlay_wheel_scale (wheel, MIN_FITNESS, MAX_FITNESS);
  inlay_wheel_normalise (wheel);
  inlay_generation_replace (island, add_children);
}

static void
synchronise (gpointer data, InlayIsland *const *islands, guint n_islands)
{
  const Problem *problem = data;
  guint64 generation = islands[0]->generation;

  if (generation > 0 && generation % problem->migration_interval == 0)
    inlay_islands_migrate (islands, n_islands, problem->n_migrants);
}

static void
decode (const InlayRectanglesProblem *problem, const InlayGenes *genes, InlayDecodedLayout *layout)
{
  const Problem *gomez = (const Problem *) problem;

  inlay_decoded_layout_init (layout, problem->pack);
  inlay_slide_decode (problem->pack, problem->types, genes, gomez->slides, layout);
}

static int
compare_widths (gconstpointer a, gconstpointer b, gpointer data)
{
  const InlayPackProblem *pack = data;
  gint64 first = pack->types[*(const int *) a].size[INLAY_AXIS_Y];
  gint64 second = pack->types[*(const int *) b].size[INLAY_AXIS_Y];

  return (first < second) - (first > second);
}

static void
read_settings (Problem *problem, const InlaySettings *settings)
{
  gboolean falling = inlay_settings_get_whole (settings, "mutation");
  gboolean islands = inlay_settings_get_whole (settings, "island-model");

  problem->rectangles.base.population =
      inlay_settings_get_whole (settings, islands ? "island-size" : "population");
  problem->rectangles.base.generations = inlay_settings_get_whole (settings, "generations");
  problem->widest_first = inlay_settings_get_whole (settings, "start");
  problem->slides = inlay_settings_get_whole (settings, "slides");
  problem->crossover = inlay_settings_get_whole (settings, "crossover");
  problem->crossover_rate = inlay_settings_get (settings, "crossover-rate");
  if (inlay_settings_get_whole (settings, "fitness"))
    problem->area_weight = inlay_settings_get (settings, "area-weight");
  problem->scale_optimum = inlay_settings_get_whole (settings, "scale-optimum");
  problem->scale_interval = inlay_settings_get_whole (settings, "scale-interval");
  problem->first_mutation_rate =
      inlay_settings_get (settings, falling ? "first-mutation-rate" : "mutation-rate");
  problem->last_mutation_rate =
      inlay_settings_get (settings, falling ? "last-mutation-rate" : "mutation-rate");
  problem->elitism = inlay_settings_get_whole (settings, "elitism");
  problem->n_migrants = (guint) round (inlay_settings_get (settings, "migration-rate")
                                       * problem->rectangles.base.population);
  problem->migration_interval = inlay_settings_get_whole (settings, "migration-interval");
}

static InlaySearch
start (const InlaySearchInput *input)
{
  static const InlaySpecies species = {
    .copy = inlay_genes_copy,
    .free = g_free,
    .populate = populate,
    .breed = breed,
    .synchronise = synchronise,
    .distance = inlay_genes_distance,
    .free_scratch = g_free,
  };
  Problem *problem = g_new0 (Problem, 1);
  InlaySearch search =
      inlay_rectangles_search_new (&problem->rectangles, input->job, &species, decode);
  InlayPackProblem *pack = problem->rectangles.pack;
  double width = (double) pack->stocks[0].size[INLAY_AXIS_Y];

  read_settings (problem, input->settings);
  problem->falling_generations =
      input->generations > 0 ? input->generations : problem->rectangles.base.generations;
  g_qsort_with_data (problem->rectangles.types->at, (int) pack->n_pieces, sizeof (int),
                     compare_widths, pack);
  problem->unit = width / PAPER_WIDTH;
  problem->perfect_cost = cost_of (problem, pack->area / width, pack->area);
  if (inlay_settings_get_whole (input->settings, "island-model"))
    search.n_islands = inlay_settings_get_whole (input->settings, "islands");
  return search;
}

static char *
refusal (const InlayJob *job)
{
  char *reason = inlay_rectangles_refusal (job);

  for (guint row = 0; reason == NULL && job->stock->len > 0 && row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);
      const InlayStock *roll = inlay_job_stock (job, 0);
      InlayLength width = inlay_stock_usable (roll).width;
      InlayRect bounds = inlay_piece_bounds (piece, FALSE);

      if (inlay_piece_wanted (piece) > 0 && inlay_piece_suits (job, piece, roll) && piece->rotate
          && bounds.width > width && bounds.length <= width)
        reason = g_strdup_printf (
            _ ("it never turns a piece, and the piece in row %u fits only when turned"), row + 1);
    }
  return reason;
}

const InlayMethod inlay_gomez_method = {
  .name = "gomez",
  .title = N_ ("Gómez and de la Fuente"),
  .description = N_ ("Evolves the order in which pieces slide onto a roll, without turning them."),
  .goals = INLAY_GOAL_BIT (INLAY_GOAL_SHORTEST_LENGTH),
  .parameters = parameters,
  .refusal = refusal,
  .start = start,
};
