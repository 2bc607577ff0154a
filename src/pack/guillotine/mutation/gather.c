#include "pack/guillotine/mutation/mutation.h"
#include "pack/guillotine/tree/layout.h"

/* The annealing gets this much work for each piece, and as much again after each success. */
#define WORK 5000
/* A step shortens the sheet by at most this many mean pieces. Longer steps fail too often. */
#define MAX_STRIDE 0.5

/* The first tree of the batch is the one whose end is kept clear. */
typedef struct
{
  InlayAxis axis;
  /* This is the shortest reach so far. */
  gint64 reach;
  /* These sheets have that reach, but may take more effort than it is worth. They may be NULL. */
  InlayPatternList *gathered;
  /* This is the least sawing loss that has been reported. */
  double loss_to_beat;
  gboolean tidies;
} Gathering;

static void
gathering_free (gpointer data)
{
  Gathering *gathering = data;

  g_clear_pointer (&gathering->gathered, g_ptr_array_unref);
  g_free (gathering);
}

/* Moves the limit to somewhere short of the pieces' reach. */
static gboolean
shorten (InlayMutation *mutation)
{
  Gathering *gathering = mutation->state;
  InlayBatch *batch = mutation->batch;
  InlayTree *tree = batch->trees[0];
  InlayAxis axis = gathering->axis;
  double chance = inlay_random_unit (batch->random);
  /* One mean piece takes up this length when it is spread across the whole sheet. */
  double stride =
      1 / ((double) mutation->rules->scale * mutation->rules->scale * (double) tree->limit[!axis]);

  if (gathering->reach == 0)
    return FALSE;
  tree->limit[axis] =
      MAX (0, gathering->reach - 1 - (gint64) (MAX_STRIDE * chance * chance * stride));
  inlay_mutation_remove_misfits (mutation, tree);
  inlay_mutation_start_annealing (mutation, WORK);
  return TRUE;
}

static gboolean
begin (InlayMutation *mutation)
{
  const InlayPattern *sheet = inlay_pattern_list_get (mutation->subproblem->solution, 0);
  gboolean is_roll = inlay_pack_is_roll (mutation->rules->problem);
  InlayAxis axis = is_roll ? INLAY_AXIS_X : inlay_random_below (mutation->batch->random, 2);
  InlayTree *tree;

  if (!is_roll && !inlay_cut_rules_may_start (mutation->rules, sheet->stock, axis))
    axis = sheet->axis;
  mutation->state = g_memdup2 (
      &(Gathering){ axis, sheet->reach[axis], NULL,
                    inlay_mutation_sawing_loss (mutation, mutation->subproblem->solution) },
      sizeof (Gathering));
  inlay_mutation_load (mutation, mutation->subproblem->solution);
  tree = mutation->batch->trees[0];
  /* With a stage to spare the end can be cut off first, whichever way the tree starts. */
  if (!is_roll && mutation->rules->problem->job->cutting.max_stages > 0)
    {
      if (tree->axis != axis)
        {
          tree->limit[axis] = 0;
          inlay_mutation_remove_misfits (mutation, tree);
          tree->axis = axis;
        }
      tree->axis_is_free = FALSE;
    }
  return shorten (mutation);
}

/* Keeps the batch's sheets for tidying, and reports them if they are a gain as they are. */
static void
note_success (InlayMutation *mutation)
{
  Gathering *gathering = mutation->state;
  g_autoptr (InlayPatternList) earlier = g_steal_pointer (&mutation->result);
  gint64 reach[2];

  inlay_tree_lay_out (mutation->batch->trees[0], mutation->rules, 0, NULL, reach);
  gathering->reach = reach[gathering->axis];
  inlay_mutation_report (mutation);
  if (mutation->rules->is_roll || gathering->reach == 0)
    return;

  double loss = inlay_mutation_sawing_loss (mutation, mutation->result);

  g_clear_pointer (&gathering->gathered, g_ptr_array_unref);
  gathering->gathered = g_steal_pointer (&mutation->result);
  mutation->result = loss < gathering->loss_to_beat ? g_ptr_array_ref (gathering->gathered)
                                                    : g_steal_pointer (&earlier);
  gathering->loss_to_beat = MIN (gathering->loss_to_beat, loss);
}

static gboolean
step (InlayMutation *mutation)
{
  Gathering *gathering = mutation->state;

  if (gathering->tidies)
    return inlay_mutation_try_tidying (mutation);
  if (inlay_mutation_try_placing (mutation))
    {
      note_success (mutation);
      return shorten (mutation);
    }
  if (inlay_mutation_progress (mutation) < 1)
    return TRUE;
  if (gathering->gathered == NULL)
    return FALSE;
  gathering->tidies = TRUE;
  inlay_mutation_start_tidying (mutation, gathering->gathered, gathering->loss_to_beat);
  return TRUE;
}

const InlayMutationFuncs inlay_mutation_gather = { begin, step, gathering_free };
