#include "pack/nest/construct/columns.h"

#include "pack/nest/construct/choice.h"

/* A piece that meets a sheet's border moves on by at least this share of the sheet's width. */
#define MIN_STEP (1.0 / 32)
/* A column takes no further types once pieces have met the border this often, to bound the time. */
#define MAX_BLOCKED 64

typedef struct
{
  InlayNestEvaluator *evaluator;
  InlayNestLayout *layout; /* The pieces in `spots` are already taken from its counts. */
  const guint *order;
  guint row;
  GArray *spots;
  double mass;
} Stacking;

/* Finds the pose with the smallest box, and of those the narrowest, that fits the room. */
static gboolean
choose_pose (const InlayNestProblem *problem, guint type, const InlayBounds *room, guint *found)
{
  const InlayNestType *of = &problem->types[type];
  double least = INFINITY;

  for (guint i = of->first_pose; i < of->first_pose + of->n_poses; i++)
    {
      const InlayNestPose *pose = inlay_nest_pose (problem, i);
      double rating = pose->size.x * (pose->size.y + 1e-6 * pose->size.x);

      if (rating < least && inlay_nest_pose_fits (pose, room))
        {
          least = rating;
          *found = i;
        }
    }
  return isfinite (least);
}

static void
take (Stacking *stacking, InlayNestSpot spot)
{
  guint type = inlay_nest_pose (stacking->evaluator->problem, spot.pose)->type;

  g_array_append_val (stacking->spots, spot);
  stacking->layout->left[type]--;
  stacking->mass += stacking->evaluator->problem->types[type].mass;
}

/* Fills a column that starts at `x` and is as wide as its first piece. Returns that width, or 0 if
 * it stays empty. `n_blocked` counts how often a piece had room but met the border. */
static double
fill_column (Stacking *stacking, double x, guint *n_blocked)
{
  const InlayNestProblem *problem = stacking->evaluator->problem;
  const InlayNestRow *row = &problem->rows[stacking->row];
  InlayBounds rest = { { x, row->room.low.y }, row->room.high };
  double width = 0, step = MIN_STEP * (row->room.high.y - row->room.low.y);

  for (guint i = 0; i < problem->n_types && *n_blocked < MAX_BLOCKED; i++)
    {
      InlayBounds room = rest;
      InlayNestSpot spot;

      while (inlay_nest_layout_may_take (stacking->layout, stacking->order[i], stacking->mass)
             && choose_pose (problem, stacking->order[i], &room, &spot.pose))
        {
          InlayPoint size = inlay_nest_pose (problem, spot.pose)->size;

          spot.at = room.low;
          if (!inlay_nest_box_is_clear (problem, stacking->row, &spot))
            {
              (*n_blocked)++;
              room.low.y += fmax (step, size.y / 4);
              continue;
            }
          take (stacking, spot);
          if (width == 0)
            room.high.x = x + size.x;
          width = fmax (width, size.x);
          room.low.y += size.y + problem->kerf;
          rest = room;
        }
    }
  return width;
}

static InlayNestSheet *
fill_sheet (Stacking *stacking, double x, const InlayNestSpot *first)
{
  const InlayNestProblem *problem = stacking->evaluator->problem;
  const InlayBounds *room = &problem->rows[stacking->row].room;
  guint n_before = stacking->spots->len;

  for (;;)
    {
      guint n_blocked = 0;
      double width = fill_column (stacking, x, &n_blocked);

      if (width == 0 && n_blocked == 0)
        break;
      x += width > 0 ? width + problem->kerf : 2 * MIN_STEP * (room->high.y - room->low.y);
    }
  if (stacking->spots->len == 0)
    take (stacking, *first);
  for (guint i = n_before; i < stacking->spots->len; i++)
    stacking->layout->left
        [inlay_nest_pose (problem, g_array_index (stacking->spots, InlayNestSpot, i).pose)->type]++;
  return inlay_nest_sheet_new (problem, stacking->row, (InlayNestSpot *) stacking->spots->data,
                               stacking->spots->len);
}

void
inlay_nest_complete_in_columns (InlayNestEvaluator *evaluator, InlayNestLayout *layout)
{
  const InlayNestProblem *problem = evaluator->problem;
  InlayRandom unused = inlay_random_new (0, 0);
  g_autofree guint *order = inlay_nest_order_types (problem, 0, &unused);
  g_autoptr (GArray) spots = g_array_new (FALSE, FALSE, sizeof (InlayNestSpot));
  Stacking stacking = { evaluator, layout, order, 0, spots };
  InlayNestSpot first;

  if (inlay_nest_is_roll (problem) && layout->sheets->len > 0)
    {
      const InlayNestSheet *begun = inlay_nest_layout_sheet (layout, 0);
      g_autoptr (InlayNestSheet) sheet = NULL;

      g_array_append_vals (spots, begun->spots, begun->n_spots);
      sheet = fill_sheet (&stacking, begun->reach + problem->kerf, NULL);
      inlay_nest_layout_remove (layout, begun);
      inlay_nest_layout_add (layout, sheet);
    }
  while (inlay_nest_choose_row (evaluator, layout, order, 0, &unused, &stacking.row, &first))
    {
      g_autoptr (InlayNestSheet) sheet = NULL;

      g_array_set_size (spots, 0);
      stacking.mass = 0;
      sheet = fill_sheet (&stacking, problem->rows[stacking.row].room.low.x, &first);
      if (!inlay_nest_layout_add (layout, sheet))
        return;
      while (inlay_nest_layout_add (layout, sheet))
        continue;
    }
}
