#include "model/saw/cut-order.h"

/* Only this many of the panels that were last set aside are searched for a cut at the same setting,
 * which keeps the work linear. */
#define MAX_PANELS_SEARCHED 48
/* Trying other choices takes time in the cube of the cuts. */
#define MAX_CUTS_ORDERED_WELL 80

/* A sheet that is cut into several equal strips, which are then only cut to length, needs no
 * drawing at the saw and is the hardest to get wrong. That is worth about a tenth of a sheet of
 * offcut. */
#define PENALTY_UNLESS_EQUAL_STRIPS 11
#define MIN_EQUAL_RIPS 3
/* The other penalties are below a step, since they only choose between near equals. */
#define PENALTY_PER_STAGE 0.3
#define PENALTY_PER_SHAVING 0.3
#define PENALTY_CROSSCUT_FIRST 0.25
/* A cut that takes off less than this beyond its kerf is hard to guide. */
#define MAX_SHAVING (3 * INLAY_MILLIMETRE)

/* With these weights one term outweighs any amount of the next. */
#define WEIGHT_OF_TIES 1e-5
#define WEIGHT_OF_SECOND_PLACE 0.5
#define WEIGHT_OF_FIRST_PLACE 1e7

/* This is the state at the saw between two cuts. */
typedef struct
{
  const InlayCutNode *nodes;
  /* These cuts can be made now. The last `n_in_hand` are on the halves of the cut before. */
  guint *ready;
  guint n_ready, n_in_hand;
  InlayFence fence;
  guint effort;
} Sawing;

static inline gboolean
keeps_setting (const Sawing *sawing, guint position)
{
  const InlayFence *next = &sawing->nodes[sawing->ready[position]].fence;

  return inlay_fence_has (&sawing->fence, next->distance[0])
         || inlay_fence_has (&sawing->fence, next->distance[1]);
}

/* Returns the position of the next cut. The setting counts first, and then the panel in hand. */
static inline guint
choose_next (const Sawing *sawing)
{
  guint end = sawing->n_ready, first = end - MIN (end, MAX_PANELS_SEARCHED);

  for (guint position = end; position-- > first;)
    if (keeps_setting (sawing, position))
      return position;
  if (sawing->n_in_hand > 0)
    return end - 1;
  /* A panel's last cut can wait, in case another cut needs its setting. */
  for (guint position = first; position < end; position++)
    {
      const InlayCutNode *node = &sawing->nodes[sawing->ready[position]];

      if (node->next[0] != INLAY_NO_CUT || node->next[1] != INLAY_NO_CUT)
        return position;
    }
  return first;
}

/* Makes the cut at this position, and returns its index. */
static inline guint
make_cut (Sawing *sawing, guint position)
{
  guint index = sawing->ready[position];
  const InlayCutNode *node = &sawing->nodes[index];
  /* The half that is cut the same way goes last, so that the rips are finished first. */
  guint first = node->next[0] != INLAY_NO_CUT && node->next[1] != INLAY_NO_CUT
                && sawing->nodes[node->next[1]].axis != node->axis;

  sawing->effort += 1 + inlay_fence_advance (&sawing->fence, &node->fence)
                    + (position + sawing->n_in_hand < sawing->n_ready);
  for (sawing->n_ready--; position < sawing->n_ready; position++)
    sawing->ready[position] = sawing->ready[position + 1];
  sawing->n_in_hand = 0;
  for (guint i = 0; i < 2; i++)
    if (node->next[first ^ i] != INLAY_NO_CUT)
      {
        sawing->ready[sawing->n_ready++] = node->next[first ^ i];
        sawing->n_in_hand++;
      }
  return index;
}

static Sawing
begin_sawing (const InlayCutNode *nodes, guint n_nodes, guint *ready)
{
  if (n_nodes > 0)
    ready[0] = 0;
  return (Sawing){ nodes, ready, .n_ready = n_nodes > 0, .n_in_hand = 1 };
}

guint
inlay_cut_nodes_order (const InlayCutNode *nodes, guint n_nodes, guint *order)
{
  Sawing sawing = begin_sawing (nodes, n_nodes, order + n_nodes);

  for (guint i = 0; i < n_nodes; i++)
    order[i] = make_cut (&sawing, choose_next (&sawing));
  return sawing.effort;
}

/* Returns the whole effort if this cut comes next and the quick rule orders the rest. */
static guint
effort_after (Sawing sawing, guint position)
{
  guint ready[MAX_CUTS_ORDERED_WELL];

  sawing.ready = memcpy (ready, sawing.ready, sawing.n_ready * sizeof (guint));
  make_cut (&sawing, position);
  while (sawing.n_ready > 0)
    make_cut (&sawing, choose_next (&sawing));
  return sawing.effort;
}

guint
inlay_cut_nodes_order_well (const InlayCutNode *nodes, guint n_nodes, guint *order)
{
  guint least = inlay_cut_nodes_order (nodes, n_nodes, order);
  Sawing sawing = begin_sawing (nodes, n_nodes, order + n_nodes);

  for (guint i = 0; i < n_nodes && n_nodes <= MAX_CUTS_ORDERED_WELL; i++)
    {
      guint usual = choose_next (&sawing), best = usual;

      for (guint position = 0; position < sawing.n_ready; position++)
        {
          guint effort = position != usual ? effort_after (sawing, position) : least;

          if (effort < least)
            {
              least = effort;
              best = position;
            }
        }
      order[i] = make_cut (&sawing, best);
    }
  return least;
}

double
inlay_cut_nodes_penalty (const InlayCutNode *nodes, guint n_nodes, InlayAxis rip_axis)
{
  guint depth = 0, n_shavings = 0, n_rips = 0, n_strip_widths = 0;
  InlayFence fence = { 0 };

  for (guint i = 0; i < n_nodes; i++)
    {
      depth = MAX (depth, nodes[i].depth);
      n_rips += nodes[i].depth == 1;
      if (nodes[i].depth == 1)
        n_strip_widths += inlay_fence_advance (&fence, &nodes[i].fence);
      n_shavings += MIN (nodes[i].fence.distance[0], nodes[i].fence.distance[1]) < MAX_SHAVING;
    }
  return (depth > 2 || n_strip_widths > 1 || n_rips < MIN_EQUAL_RIPS ? PENALTY_UNLESS_EQUAL_STRIPS
                                                                     : 0)
         + PENALTY_PER_STAGE * (MAX (depth, 2) - 2) + PENALTY_PER_SHAVING * n_shavings
         + (n_nodes > 0 && nodes->axis != rip_axis ? PENALTY_CROSSCUT_FIRST : 0);
}

InlaySawingWeights
inlay_sawing_weights (const InlayCutting *cutting)
{
  switch (inlay_cutting_get_priority (cutting))
    {
    case INLAY_PRIORITY_BALANCED:
      return (InlaySawingWeights){ 1, INLAY_STEPS_PER_SHEET_OF_OFFCUT };
    case INLAY_PRIORITY_LEAST_SAWING:
      return (InlaySawingWeights){ WEIGHT_OF_TIES, WEIGHT_OF_SECOND_PLACE };
    case INLAY_PRIORITY_LARGEST_OFFCUT:
      return (InlaySawingWeights){ WEIGHT_OF_TIES, WEIGHT_OF_FIRST_PLACE };
    }
  g_assert_not_reached ();
}
