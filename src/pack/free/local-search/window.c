#include "pack/free/local-search/window.h"

#include <math.h>

#include "pack/free/local-search/slide.h"

/* A region that reaches an edge of the sheet gives the skyline a straight upper limit. So a region
 * may be drawn this many times its size beyond that edge, and is then pushed back in. */
#define OVERHANG 1
/* A region's longer side is at most this many times its shorter side. */
#define MAX_ASPECT 6
#define SLIDE_CHANCE 0.5

static void
turn_at_random (InlayRepackWindow *window, InlayRandom *random)
{
  guint64 bits = inlay_random_bits (random);

  window->up = bits >> 63;
  window->flipped[0] = bits >> 62 & 1;
  window->flipped[1] = bits >> 61 & 1;
}

static void
choose_region (InlayRepackWindow *window, const gint64 size[2], double area, InlayRandom *random)
{
  double aspect = pow (MAX_ASPECT, 2 * inlay_random_unit (random) - 1);
  double sides[2];

  sides[1] = MIN ((double) size[1], MAX (sqrt (area * aspect), area / (double) size[0]));
  sides[0] = area / sides[1];
  for (guint axis = 0; axis < 2; axis++)
    {
      gint64 side = MIN (size[axis], (gint64) sides[axis] + 1), play = size[axis] - side;
      double overhang = OVERHANG * (double) side;
      gint64 low = (gint64) (inlay_random_unit (random) * ((double) play + overhang));

      low = MIN (low, play);
      if (window->flipped[axis])
        low = play - low;
      window->region.low[axis] = low;
      window->region.high[axis] = low + side;
    }
}

guint64
inlay_repack_window_choose (InlayRepackWindow *window, InlayDraft *draft, guint sheet,
                            double n_pieces, InlayRandom *random)
{
  const InlayDraftSheet *on = &draft->sheets[sheet];
  guint64 work = 0;

  window->sheet = sheet;
  window->region = (InlayPackBox){ .high = { on->size[0], on->size[1] } };
  turn_at_random (window, random);
  if (n_pieces >= on->n_placements)
    return 0;

  choose_region (window, on->size, inlay_draft_sheet_room (on) * n_pieces / on->n_placements,
                 random);
  /* Sliding away from the corner in which the skyline ends brings the gaps into the window. */
  for (guint i = 0; i < 2; i++)
    if (inlay_random_chance (random, SLIDE_CHANCE))
      work += inlay_draft_slide (draft, sheet, window->up ^ i, window->flipped[window->up ^ i]);
  return work;
}

static gint64
box_side (const InlayPackBox *box, guint axis)
{
  return box->high[axis] - box->low[axis];
}

static gint64
units_up (const InlayRepackWindow *window, gint64 length)
{
  return (length + ((gint64) 1 << window->shift) - 1) >> window->shift;
}

/* Adds an obstacle, and returns the area that it takes from the window. Obstacles beyond the limit
 * are only counted. */
static double
add_obstacle (InlayRepackWindow *window, const InlayPackBox *box)
{
  InlayBeamObstacle obstacle;
  double area = 1;

  for (guint axis = 0; axis < 2; axis++)
    {
      gint64 side = box_side (&window->box, axis);
      gint64 low = MAX (0, box->low[axis] - window->box.low[axis]);
      gint64 high = MIN (side, box->high[axis] - window->box.low[axis]);
      gboolean flipped = window->flipped[axis];

      if (low >= high)
        return 0;
      area *= (double) (high - low);
      /* An obstacle in the last fraction of a unit must still stop a piece that spans the
       * window. */
      obstacle.low[axis == window->up] = (gint32) MIN (
          (flipped ? side - high : low) >> window->shift, (side >> window->shift) - 1);
      obstacle.high[axis == window->up] =
          (gint32) MIN (units_up (window, flipped ? side - low : high), side >> window->shift);
    }
  if (window->n_obstacles < INLAY_BEAM_MAX_OBSTACLES)
    window->obstacles[window->n_obstacles] = obstacle;
  window->n_obstacles++;
  return area;
}

static InlayPackBox
placement_box (const InlayPackProblem *problem, const InlayPackPlacement *placement)
{
  return (InlayPackBox){ { placement->at[0], placement->at[1] },
                         { inlay_pack_placement_end (problem, placement, 0),
                           inlay_pack_placement_end (problem, placement, 1) } };
}

gboolean
inlay_repack_window_frame (InlayRepackWindow *window, const InlayDraft *draft, InlayRandom *random)
{
  const InlayPackProblem *problem = draft->problem;
  const InlayPackStock *stock = &problem->stocks[draft->sheets[window->sheet].stock];
  guint first = draft->sheets[window->sheet].first;
  InlayPackBox *box = &window->box;
  guint bits;

  *box = window->region;
  for (guint i = first; i != INLAY_DRAFT_NONE; i = draft->next[i])
    if (inlay_pack_placement_overlaps (problem, &draft->placements[i], &window->region))
      for (guint axis = 0; axis < 2; axis++)
        {
          box->low[axis] = MIN (box->low[axis], draft->placements[i].at[axis]);
          box->high[axis] = MAX (box->high[axis],
                                 inlay_pack_placement_end (problem, &draft->placements[i], axis));
        }
  bits = g_bit_storage (MAX (box_side (box, 0), box_side (box, 1)));
  window->shift = MAX (bits, INLAY_BEAM_SIZE_BITS) - INLAY_BEAM_SIZE_BITS;
  window->room = (double) box_side (box, 0) * (double) box_side (box, 1);

  window->n_obstacles = 0;
  for (guint i = first; i != INLAY_DRAFT_NONE; i = draft->next[i])
    if (inlay_pack_placement_overlaps (problem, &draft->placements[i], box)
        && !inlay_pack_placement_overlaps (problem, &draft->placements[i], &window->region))
      {
        InlayPackBox kept = placement_box (problem, &draft->placements[i]);

        window->room -= add_obstacle (window, &kept);
      }
  for (guint i = 0; i < stock->n_defects; i++)
    {
      InlayPackBox defect =
          inlay_defect_box (&stock->defects[i], inlay_random_chance (random, 0.5));

      add_obstacle (window, &defect);
    }
  return window->n_obstacles <= INLAY_BEAM_MAX_OBSTACLES
         && MIN (box_side (box, 0), box_side (box, 1)) >> window->shift > 0;
}

void
inlay_repack_window_describe (const InlayRepackWindow *window, InlayBeamTask *task)
{
  for (guint axis = 0; axis < 2; axis++)
    task->size[axis == window->up] = (gint32) (box_side (&window->box, axis) >> window->shift);
  task->room = ldexp (window->room, -2 * (int) window->shift);
  task->obstacles = window->obstacles;
  task->n_obstacles = window->n_obstacles;
}

void
inlay_repack_window_measure (const InlayRepackWindow *window, const InlayPackType *type,
                             InlayBeamType *beam_type)
{
  beam_type->turns = type->turns;
  for (guint axis = 0; axis < 2; axis++)
    {
      gint64 side = box_side (&window->box, axis), units = units_up (window, type->size[axis]);

      /* Rounding must not shut out a piece that spans the window, but must not let it in the other
       * way round either. */
      if (type->size[axis] <= side && units > side >> window->shift)
        {
          units--;
          beam_type->turns = FALSE;
        }
      beam_type->size[axis == window->up] = (gint32) MIN (units, 1 << INLAY_BEAM_SIZE_BITS);
    }
}

InlayPackPlacement
inlay_repack_window_placement (const InlayRepackWindow *window, const InlayPackProblem *problem,
                               guint type, const InlayBeamPlacement *result)
{
  InlayPackPlacement placement = { .sheet = window->sheet, .type = type, .turned = result->turned };

  for (guint axis = 0; axis < 2; axis++)
    {
      gint64 offset = (gint64) result->at[axis == window->up] << window->shift;

      placement.at[axis] = window->flipped[axis]
                               ? window->box.high[axis] - offset
                                     - inlay_pack_placement_size (problem, &placement, axis)
                               : window->box.low[axis] + offset;
    }
  return placement;
}
