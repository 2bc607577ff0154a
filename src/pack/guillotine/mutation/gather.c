#include "pack/guillotine/mutation/mutation.h"
#include "pack/guillotine/tree/layout.h"

/* For each piece, and again after each success. */
#define WORK 5000
/* The longest step, in mean pieces. Longer ones fail too often. */
#define MAX_STRIDE 0.5

/* The first tree of the batch is the one whose end is kept clear. */
typedef struct
{
  InlayAxis axis;
  gint64 reach; /* the best so far */
} Gathering;

/* Moves the limit to somewhere short of the pieces' reach. */
static gboolean
shorten (InlayErrand *errand)
{
  Gathering *gathering = errand->state;
  InlayBatch *batch = errand->batch;
  InlayTree *tree = batch->trees[0];
  InlayAxis axis = gathering->axis;
  double chance = inlay_random_unit (batch->random);
  /* The length that one mean piece takes up across the whole sheet. */
  double stride =
      1 / ((double) errand->rules->scale * errand->rules->scale * (double) tree->limit[!axis]);

  if (gathering->reach == 0)
    return FALSE;
  tree->limit[axis] =
      MAX (0, gathering->reach - 1 - (gint64) (MAX_STRIDE * chance * chance * stride));
  inlay_errand_evict (errand, tree);
  inlay_errand_heat (errand, WORK);
  return TRUE;
}

static gboolean
begin (InlayErrand *errand)
{
  const InlayPattern *sheet = inlay_scheme_sheet (errand->excerpt->scheme, 0);
  gboolean is_roll = errand->rules->problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH;
  InlayAxis axis = is_roll ? INLAY_AXIS_X : inlay_random_below (errand->batch->random, 2);
  InlayTree *tree;

  if (!is_roll && !errand->rules->may_start[axis])
    axis = !axis;
  errand->state = g_memdup2 (&(Gathering){ axis, sheet->reach[axis] }, sizeof (Gathering));
  inlay_errand_load (errand, errand->excerpt->scheme);
  tree = errand->batch->trees[0];
  /* With a stage to spare the end can be cut off first, whichever way the tree starts. */
  if (!is_roll && errand->rules->problem->job->cutting.max_stages > 0)
    {
      if (tree->axis != axis)
        {
          tree->limit[axis] = 0;
          inlay_errand_evict (errand, tree);
          tree->axis = axis;
        }
      tree->axis_is_free = FALSE;
    }
  return shorten (errand);
}

static gboolean
step (InlayErrand *errand)
{
  Gathering *gathering = errand->state;
  gint64 reach[2];

  if (!inlay_errand_try_placing (errand))
    return inlay_errand_progress (errand) < 1;
  inlay_errand_report (errand);
  inlay_tree_lay_out (errand->batch->trees[0], errand->rules, 0, NULL, reach);
  gathering->reach = reach[gathering->axis];
  return shorten (errand);
}

const InlayErrandKind inlay_errand_gather = { begin, step, g_free };
