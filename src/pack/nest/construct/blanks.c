#include "pack/nest/construct/blanks.h"

#include "engine/evolution.h"
#include "model/check/unplaced.h"
#include "pack/free/search.h"
#include "pack/nest/construct/cell.h"

/* A pair is worth packing if its box has at most this share of the area of two single boxes. */
#define MAX_PAIR_SHARE 0.9
/* Pairs are sought among this many types, since each needs no-fit polygons of its own. */
#define MAX_PAIRED_TYPES 64
/* Boxes that have stalled, and pairs that nesting has beaten, get one turn in this many. */
#define IDLE_PERIOD 6

/* A blank is a row of the job of rectangles. */
typedef struct
{
  InlayNestCell along, across;
} Blank;

struct InlayNestBlanks
{
  const InlayNestProblem *problem;
  InlayJob *job;
  GArray *blanks; /* Each is a Blank. */
  GArray *rows;   /* For each row of the job's stock, this guint is the problem's row. */
  InlaySearch search;
  InlayEvolution *evolution;
  InlaySearchState state;
  gboolean has_pairs;
  guint n_turns;
};

/* Adds `count` boxes around the cell if they fit some stock, and tells whether they do. */
static gboolean
add_blank (InlayNestBlanks *blanks, const InlayNestCell *cell, guint count)
{
  const InlayNestProblem *problem = blanks->problem;
  const InlayNestType *type = inlay_nest_pose_type (problem, cell->spots[0].pose);
  const InlayStock *stock = inlay_job_stock (blanks->job, 0);
  InlayPiece *piece =
      inlay_job_add_piece (blanks->job, llround (cell->size.x), llround (cell->size.y), count);
  Blank blank = { *cell, *cell };
  g_autofree char *misfit = NULL;

  inlay_set_text (&piece->material, stock->material);
  piece->thickness = stock->thickness;
  piece->rotate = inlay_nest_cell_turn (problem, &blank.across);
  piece->value = cell->n_spots * type->value;
  piece->mass = cell->n_spots * type->mass;
  misfit = inlay_piece_misfit (blanks->job, piece);
  if (misfit != NULL)
    g_array_set_size (blanks->job->pieces, blanks->blanks->len);
  else
    g_array_append_val (blanks->blanks, blank);
  return misfit == NULL;
}

/* Returns the number of types that were paired. */
static guint
add_blanks (InlayNestBlanks *blanks, InlayNestEvaluator *evaluator, gboolean pairs)
{
  const InlayNestProblem *problem = blanks->problem;
  guint n_tried = 0, n_paired = 0;

  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayNestType *type = &problem->types[i];
      guint count = type->count;
      InlayNestCell single, pair;
      double limit;

      if (type->n_poses == 0)
        continue;
      single = inlay_nest_cell_single (problem, i);
      limit = MAX_PAIR_SHARE * single.size.x * single.size.y;
      if (pairs && count >= 2 && type->area < limit && n_tried++ < MAX_PAIRED_TYPES)
        {
          pair = inlay_nest_cell_pair (evaluator, single.spots[0].pose);
          if (pair.n_spots == 2 && pair.size.x * pair.size.y < 2 * limit
              && add_blank (blanks, &pair, count / 2))
            {
              count %= 2;
              n_paired++;
            }
        }
      if (count > 0)
        add_blank (blanks, &single, count);
    }
  return n_paired;
}

InlayNestBlanks *
inlay_nest_blanks_new (InlayNestEvaluator *evaluator, const InlaySearchInput *input, gboolean pairs)
{
  InlayNestBlanks *blanks = g_new0 (InlayNestBlanks, 1);
  InlaySearchInput of_boxes = *input;
  InlayEvolutionSetup setup = input->setup;
  guint n_paired = 0;

  blanks->problem = evaluator->problem;
  blanks->has_pairs = pairs;
  blanks->job = inlay_job_copy_settings (input->job);
  blanks->job->fill_measure = INLAY_FILL_VALUE;
  blanks->blanks = g_array_new (FALSE, FALSE, sizeof (Blank));
  blanks->rows = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < input->job->stock->len; i++)
    if (inlay_job_stock (input->job, i)->shape == NULL)
      {
        inlay_job_add_stock_copy (blanks->job, inlay_job_stock (input->job, i));
        g_array_append_val (blanks->rows, i);
      }
  if (blanks->rows->len > 0)
    n_paired = add_blanks (blanks, evaluator, pairs);
  if (blanks->blanks->len == 0 || (pairs && n_paired == 0))
    {
      inlay_nest_blanks_free (blanks);
      return NULL;
    }

  of_boxes.job = blanks->job;
  of_boxes.start = NULL;
  blanks->search = inlay_free_search_start (&of_boxes);
  setup.species = blanks->search.species;
  setup.problem = blanks->search.problem;
  setup.n_islands = blanks->search.n_islands;
  blanks->evolution = inlay_evolution_new (&setup);
  blanks->state.champion = inlay_evolution_champion (blanks->evolution);
  return blanks;
}

void
inlay_nest_blanks_free (InlayNestBlanks *blanks)
{
  if (blanks->evolution != NULL)
    {
      inlay_evolution_free (blanks->evolution);
      blanks->search.free_problem (blanks->search.problem);
    }
  g_array_unref (blanks->blanks);
  g_array_unref (blanks->rows);
  inlay_job_unref (blanks->job);
  g_free (blanks);
}

static InlayNestSheet *
unpack_sheet (const InlayNestBlanks *blanks, const InlaySheet *sheet)
{
  g_autofree InlayNestSpot *spots = g_new (InlayNestSpot, 2 * sheet->placements->len);
  guint n_spots = 0;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *box = inlay_sheet_placement (sheet, i);
      const Blank *blank = &g_array_index (blanks->blanks, Blank, box->piece);
      const InlayNestCell *cell = inlay_placement_is_rotated (box) ? &blank->across : &blank->along;

      for (guint k = 0; k < cell->n_spots; k++)
        spots[n_spots++] =
            (InlayNestSpot){ cell->spots[k].pose,
                             { cell->spots[k].at.x + box->x, cell->spots[k].at.y + box->y } };
    }
  return inlay_nest_sheet_new (blanks->problem, g_array_index (blanks->rows, guint, sheet->stock),
                               spots, n_spots);
}

InlayNestLayout *
inlay_nest_blanks_get_layout (const InlayNestBlanks *blanks)
{
  g_autoptr (InlayPlan) plan =
      blanks->search.to_plan (blanks->search.problem, blanks->state.champion->genome);
  InlayNestLayout *layout = inlay_nest_layout_new (blanks->problem);

  layout->lineage = blanks->state.champion->lineage;
  for (guint i = 0; i < plan->sheets->len; i++)
    {
      g_autoptr (InlayNestSheet) sheet = unpack_sheet (blanks, inlay_plan_sheet (plan, i));

      for (guint k = 0; k < inlay_plan_sheet (plan, i)->count; k++)
        inlay_nest_layout_add (layout, sheet);
    }
  return layout;
}

/* Tells whether the objective `a` is better than `b`. */
static gboolean
is_better (const InlayNestBlanks *blanks, double a, double b)
{
  return blanks->job->goal == INLAY_GOAL_FILL ? !inlay_cost_is_within (a, b)
                                              : !inlay_cost_is_within (b, a);
}

static gboolean
takes_turn (InlayNestBlanks *blanks, const InlayIndividual *champion)
{
  InlaySearchStatus status = blanks->search.get_status (blanks->search.problem, &blanks->state);
  gboolean is_comparable =
      blanks->job->goal == INLAY_GOAL_FILL || inlay_nest_layout_is_complete (champion->genome);
  gboolean is_behind;

  if (status == INLAY_SEARCH_DONE
      || (is_comparable && !is_better (blanks, blanks->search.bound, champion->score)))
    return FALSE;
  is_behind =
      blanks->has_pairs && is_better (blanks, champion->score, blanks->state.champion->score);
  return (status == INLAY_SEARCH_GOING && !is_behind) || ++blanks->n_turns % IDLE_PERIOD == 0;
}

gboolean
inlay_nest_blanks_step (InlayNestBlanks *blanks, const InlayIndividual *champion)
{
  gboolean improved;

  if (!takes_turn (blanks, champion))
    return FALSE;
  improved = inlay_evolution_step (blanks->evolution);
  blanks->state.generation++;
  blanks->state.champion = inlay_evolution_champion (blanks->evolution);
  if (improved)
    blanks->state.improved_at = blanks->state.generation;
  return improved;
}
