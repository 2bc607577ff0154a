#include "pack/nest/breed/disrupt.h"

#include "pack/nest/local/move.h"

static InlayPoint
centre_of (const InlayNestProblem *problem, const InlayNestSpot *spot)
{
  InlayPoint size = inlay_nest_pose (problem, spot->pose)->size;

  return (InlayPoint){ spot->at.x + size.x / 2, spot->at.y + size.y / 2 };
}

/* Returns the largest of a few random items that are not of the type `avoided`. */
static guint
choose_large (const InlayNestDraft *draft, guint avoided, InlayRandom *random)
{
  const InlayNestProblem *problem = draft->evaluator->problem;
  guint found = 0;
  double largest = -1;

  for (guint i = 0; i < 3; i++)
    {
      guint item = inlay_random_below (random, draft->n_items);
      guint type = inlay_nest_pose (problem, draft->items[item].spot.pose)->type;
      double bulk = type == avoided ? 0 : problem->types[type].bulk;

      if (bulk > largest)
        {
          largest = bulk;
          found = item;
        }
    }
  return found;
}

void
inlay_nest_swap_large (InlayNestDraft *draft, InlayRandom *random)
{
  const InlayNestProblem *problem = draft->evaluator->problem;
  guint first = choose_large (draft, G_MAXUINT, random);
  guint items[] = {
    first,
    choose_large (draft, inlay_nest_pose (problem, draft->items[first].spot.pose)->type, random)
  };
  InlayPoint centres[] = { centre_of (problem, &draft->items[items[1]].spot),
                           centre_of (problem, &draft->items[items[0]].spot) };

  for (guint i = 0; i < 2; i++)
    {
      InlayNestSpot spot = draft->items[items[i]].spot;
      const InlayNestPose *pose = inlay_nest_pose (problem, spot.pose);

      spot.at = (InlayPoint){ centres[i].x - pose->size.x / 2, centres[i].y - pose->size.y / 2 };
      spot.at = inlay_nest_pose_clamp (pose, &draft->sheets[0].room, spot.at);
      inlay_nest_draft_lift (draft, items[i]);
      inlay_nest_draft_put (draft, items[i], 0, spot);
    }
}

gboolean
inlay_nest_cross_rolls (InlayNestDraft *draft, const InlayNestLayout *mother,
                        const InlayNestLayout *father, const guint *left_out, InlayRandom *random)
{
  const InlayNestProblem *problem = draft->evaluator->problem;
  InlayBounds room = draft->sheets[0].room;
  double split = room.low.x + (room.high.x - room.low.x) * inlay_random_unit (random);
  g_autofree guint *left = g_new (guint, problem->n_types);
  gboolean fits = TRUE;

  for (guint i = 0; i < problem->n_types; i++)
    left[i] = problem->types[i].count - left_out[i];
  inlay_nest_draft_clear (draft);
  inlay_nest_draft_open (draft, 0, room.high.x);
  for (guint side = 0; side < 2; side++)
    {
      const InlayNestLayout *parent = side == 0 ? mother : father;
      const InlayNestSheet *sheet =
          parent->sheets->len > 0 ? inlay_nest_layout_sheet (parent, 0) : NULL;

      for (guint i = 0; sheet != NULL && i < sheet->n_spots; i++)
        {
          InlayNestSpot spot = sheet->spots[i];
          guint *count = &left[inlay_nest_pose (problem, spot.pose)->type];

          spot.at.x += side * (room.high.x - sheet->reach);
          if (*count > 0 && (centre_of (problem, &spot).x > split) == (side == 1))
            *count -= inlay_nest_draft_add (draft, 0, spot);
        }
    }
  for (guint i = 0; i < problem->n_types; i++)
    for (; fits && left[i] > 0; left[i]--)
      fits = !inlay_nest_evaluator_is_spent (draft->evaluator, G_MAXUINT64)
             && inlay_nest_insert (draft, 0, i, random);
  return fits;
}
