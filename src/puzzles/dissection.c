#include "puzzles/dissection.h"

#include "engine/random.h"

/* A part is cut into a pinwheel of five with this probability, where that is allowed and possible.
 */
#define PINWHEEL_SHARE 0.25

typedef struct
{
  guint size[2];
} Part;

static void
add_part (GArray *parts, guint length, guint width)
{
  Part part = { { length, width } };

  g_array_append_val (parts, part);
}

/* Larger parts are cut more often, which keeps the pieces of comparable size. */
static Part
take_part (GArray *parts, guint first, InlayRandom *random)
{
  double spare = 0;
  guint chosen = first;
  Part part;

  for (guint i = first; i < parts->len; i++)
    {
      const guint *size = g_array_index (parts, Part, i).size;
      double weight = (double) size[0] * size[1] - 1;

      spare += weight;
      if (weight > 0 && inlay_random_unit (random) * spare <= weight)
        chosen = i;
    }
  part = g_array_index (parts, Part, chosen);
  g_array_remove_index_fast (parts, chosen);
  return part;
}

static void
cut_in_two (GArray *parts, Part part, InlayRandom *random)
{
  guint place = inlay_random_below (random, part.size[0] + part.size[1] - 2) + 1;
  guint axis = place >= part.size[0];
  Part rest = part;

  part.size[axis] = axis == 0 ? place : place - (rest.size[0] - 1);
  rest.size[axis] -= part.size[axis];
  g_array_append_val (parts, part);
  g_array_append_val (parts, rest);
}

static void
cut_pinwheel (GArray *parts, Part part, InlayRandom *random)
{
  guint low[2], high[2];

  for (guint axis = 0; axis < 2; axis++)
    {
      low[axis] = 1 + inlay_random_below (random, part.size[axis] - 2);
      high[axis] = low[axis] + 1 + inlay_random_below (random, part.size[axis] - low[axis] - 1);
    }
  add_part (parts, high[0], low[1]);
  add_part (parts, part.size[0] - high[0], high[1]);
  add_part (parts, part.size[0] - low[0], part.size[1] - high[1]);
  add_part (parts, low[0], part.size[1] - low[1]);
  add_part (parts, high[0] - low[0], high[1] - low[1]);
}

static gboolean
has_thin_part (const GArray *parts, guint first, guint min_side)
{
  for (guint i = first; i < parts->len; i++)
    {
      const guint *size = g_array_index (parts, Part, i).size;

      if (MIN (size[0], size[1]) < min_side)
        return TRUE;
    }
  return FALSE;
}

static void
cut_sheet (GArray *parts, const InlayDissection *shape, InlayRandom *random)
{
  guint first = parts->len, end = first + shape->n_pieces;

  add_part (parts, shape->length, shape->width);
  while (parts->len < end)
    {
      Part part = take_part (parts, first, random);
      guint first_new = parts->len;

      if (!shape->guillotine && parts->len + 5 <= end && MIN (part.size[0], part.size[1]) >= 3
          && inlay_random_chance (random, PINWHEEL_SHARE))
        cut_pinwheel (parts, part, random);
      else
        cut_in_two (parts, part, random);
      if (has_thin_part (parts, first_new, shape->min_side))
        {
          g_array_set_size (parts, first_new);
          g_array_append_val (parts, part);
        }
    }
}

InlayJob *
inlay_dissection_job_new (const InlayDissection *shape, guint32 seed)
{
  g_autoptr (GArray) parts = g_array_new (FALSE, FALSE, sizeof (Part));
  InlayRandom random = inlay_random_new (seed, 0);
  InlayJob *job = inlay_job_new (shape->goal);
  guint64 max_uncut_side = 2 * MAX (shape->min_side, 1) - 1;

  g_assert (shape->n_pieces > 0 && MIN (shape->length, shape->width) >= shape->min_side);
  g_assert (shape->n_pieces * max_uncut_side * max_uncut_side
            <= (guint64) shape->length * shape->width);
  job->cutting.guillotine = shape->guillotine;
  inlay_job_add_stock (
      job, shape->goal == INLAY_GOAL_SHORTEST_LENGTH ? 0 : shape->length * INLAY_MILLIMETRE,
      shape->width * INLAY_MILLIMETRE);
  for (guint sheet = 0; sheet < MAX (shape->n_sheets, 1); sheet++)
    cut_sheet (parts, shape, &random);
  while (parts->len > 0)
    {
      guint index = inlay_random_below (&random, parts->len);
      const guint *size = g_array_index (parts, Part, index).size;
      guint along = shape->rotate ? inlay_random_below (&random, 2) : 0;
      InlayPiece *piece = inlay_job_add_piece (job, size[along] * INLAY_MILLIMETRE,
                                               size[1 - along] * INLAY_MILLIMETRE, 1);

      piece->rotate = shape->rotate;
      piece->follows_material = FALSE;
      g_array_remove_index_fast (parts, index);
    }
  return job;
}
