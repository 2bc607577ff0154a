#include "pack/nest/construct/lattice.h"

/* So many single pieces or pairs are tried as the cell, each with so many shifts between columns.
 * Together they take some milliseconds. */
#define N_CELLS 40
#define N_SHIFTS 8
/* The search for a free distance moves on by at least this share of the cell's size. */
#define MIN_ADVANCE 0.002
/* A cell may reach into at most this many others in a line, which bounds the work for slivers. */
#define MAX_INTERLEAVED 12

/* The cell repeats every `height` along y. Each column lies `step` from the one before. */
typedef struct
{
  InlayNestSpot cell[2];
  guint n_spots;
  InlayPoint size;
  double height;
  InlayPoint step;
} Lattice;

/* Returns the deepest overlap of the cell with its copy at (x, y). */
static double
cell_depth (InlayNestEvaluator *evaluator, const Lattice *lattice, double x, double y)
{
  double deepest = 0;

  for (guint i = 0; i < lattice->n_spots * lattice->n_spots; i++)
    {
      InlayNestSpot copy = lattice->cell[i % lattice->n_spots];

      copy.at = (InlayPoint){ copy.at.x + x, copy.at.y + y };
      deepest =
          fmax (deepest, inlay_nest_depth (evaluator, &lattice->cell[i / lattice->n_spots], &copy));
    }
  return deepest;
}

/* An overlap's depth says how far a copy must move at least, so the height can grow by it. */
static void
find_height (InlayNestEvaluator *evaluator, Lattice *lattice)
{
  double apart = lattice->size.y + evaluator->problem->kerf, advance = 1;

  lattice->height = apart / MAX_INTERLEAVED;
  while (advance > 0 && lattice->height < apart)
    {
      advance = 0;
      for (guint k = 1; k * lattice->height < apart; k++)
        advance = fmax (advance, cell_depth (evaluator, lattice, 0, k * lattice->height) / k);
      lattice->height += advance > 0 ? fmax (advance, MIN_ADVANCE * apart) : 0;
    }
  lattice->height = fmin (lattice->height, apart);
}

static void
find_step (InlayNestEvaluator *evaluator, Lattice *lattice, double area)
{
  double apart = lattice->size.x + evaluator->problem->kerf, advance = 1;
  double reach = lattice->size.y + evaluator->problem->kerf, height = lattice->height;

  lattice->step.x = fmax (area / height, apart / MAX_INTERLEAVED);
  while (advance > 0 && lattice->step.x < apart)
    {
      advance = 0;
      for (guint k = 1; k * lattice->step.x < apart && advance == 0; k++)
        {
          double shift = fmod (k * lattice->step.y, height);

          for (int m = -(int) ((reach + shift) / height); shift + m * height < reach; m++)
            advance =
                fmax (advance,
                      cell_depth (evaluator, lattice, k * lattice->step.x, shift + m * height) / k);
        }
      lattice->step.x += advance > 0 ? fmax (advance, MIN_ADVANCE * apart) : 0;
    }
  lattice->step.x = fmin (lattice->step.x, apart);
}

/* Returns the one of several touching positions that gives the pair the smallest box. */
static InlayPoint
choose_touching (InlayNestEvaluator *evaluator, const InlayNestSpot *first, guint pose,
                 InlayRandom *random)
{
  InlayPoint a = inlay_nest_pose (evaluator->problem, first->pose)->size;
  InlayPoint b = inlay_nest_pose (evaluator->problem, pose)->size, best = { 0, 0 };
  double least = INFINITY;

  for (guint n_left = 1U << inlay_random_below (random, 6); n_left > 0; n_left--)
    {
      InlayPoint at =
          inlay_nest_touching (evaluator, first, pose, (guint) inlay_random_bits (random));
      double area =
          (fmax (a.x, at.x + b.x) - fmin (0, at.x)) * (fmax (a.y, at.y + b.y) - fmin (0, at.y));

      if (area < least)
        {
          least = area;
          best = at;
        }
    }
  return best;
}

static Lattice
choose_cell (InlayNestEvaluator *evaluator, const InlayNestType *type, gboolean pair,
             InlayRandom *random)
{
  Lattice lattice = { .cell[0].pose = inlay_nest_random_pose (type, random), .n_spots = 1 };
  const InlayNestPose *first = inlay_nest_pose (evaluator->problem, lattice.cell[0].pose);
  InlayNestSpot *second = &lattice.cell[1];
  InlayBounds box = { { 0, 0 }, first->size };

  /* A piece pairs best with itself turned by half, if it may be. */
  second->pose = inlay_nest_random_pose (type, random);
  for (guint i = type->first_pose; i < type->first_pose + type->n_poses; i++)
    if (fabs (remainder (inlay_nest_pose (evaluator->problem, i)->angle - first->angle, 360))
            > 179.99
        && inlay_nest_pose (evaluator->problem, i)->mirrored == first->mirrored)
      second->pose = i;
  if (pair)
    {
      InlayPoint size = inlay_nest_pose (evaluator->problem, second->pose)->size;
      InlayPoint a = choose_touching (evaluator, lattice.cell, second->pose, random);

      second->at = a;
      if (inlay_nest_depth (evaluator, lattice.cell, second) == 0)
        {
          lattice.n_spots = 2;
          inlay_bounds_add (&box, a);
          inlay_bounds_add (&box, (InlayPoint){ a.x + size.x, a.y + size.y });
        }
    }
  for (guint i = 0; i < lattice.n_spots; i++)
    lattice.cell[i].at =
        (InlayPoint){ lattice.cell[i].at.x - box.low.x, lattice.cell[i].at.y - box.low.y };
  lattice.size = (InlayPoint){ box.high.x - box.low.x, box.high.y - box.low.y };
  return lattice;
}

/* Counts the copies that lie within the room, column by column, and finds how far they reach. With
 * `add`, each one that is free also joins the draft. */
static guint
lay_out (InlayNestDraft *draft, const Lattice *lattice, guint count, gboolean add, double *reach)
{
  const InlayBounds *room = &draft->sheets[0].room;
  guint n_laid = 0;

  *reach = 0;
  for (guint k = 0; n_laid < count && room->low.x + k * lattice->step.x < room->high.x; k++)
    for (guint i = 0; i < lattice->n_spots; i++)
      {
        InlayNestSpot spot = lattice->cell[i];
        InlayPoint size = inlay_nest_pose (draft->evaluator->problem, spot.pose)->size;
        double y = room->low.y + fmod (spot.at.y + k * lattice->step.y, lattice->height);
        double n_fitting = floor ((room->high.y + 1 - y - size.y) / lattice->height) + 1;
        guint n_here = (guint) CLAMP (n_fitting, 0, count - n_laid);

        draft->evaluator->work += 20;
        spot.at.x += room->low.x + k * lattice->step.x;
        if (n_here == 0 || spot.at.x + size.x > room->high.x + 1)
          continue;
        if (add && inlay_nest_evaluator_is_spent (draft->evaluator, G_MAXUINT64))
          return n_laid;
        *reach = fmax (*reach, spot.at.x + size.x);
        for (guint m = 0; add && m < n_here; m++)
          {
            spot.at.y = y + m * lattice->height;
            spot.at = inlay_nest_pose_clamp (inlay_nest_pose (draft->evaluator->problem, spot.pose),
                                             room, spot.at);
            if (inlay_nest_draft_is_free (draft, 0, &spot))
              inlay_nest_draft_add (draft, 0, spot);
          }
        n_laid += n_here;
      }
  return n_laid;
}

void
inlay_nest_fill_lattice (InlayNestDraft *draft, guint type, guint count, InlayRandom *random)
{
  const InlayNestType *of = &draft->evaluator->problem->types[type];
  Lattice best = { 0 };
  guint most = 0;
  double shortest = INFINITY, reach;

  for (guint i = 0; i < N_CELLS && !inlay_nest_evaluator_is_spent (draft->evaluator, G_MAXUINT64);
       i++)
    {
      Lattice lattice = choose_cell (draft->evaluator, of, i % 8 != 0, random);

      find_height (draft->evaluator, &lattice);
      for (guint k = 0; k < N_SHIFTS; k++)
        {
          guint n_laid;

          lattice.step.y = lattice.height * (k < 2 ? k / 2.0 : inlay_random_unit (random));
          find_step (draft->evaluator, &lattice, lattice.n_spots * of->area);
          n_laid = lay_out (draft, &lattice, count, FALSE, &reach);
          if (n_laid > most || (n_laid == most && reach < shortest))
            {
              most = n_laid;
              shortest = reach;
              best = lattice;
            }
        }
    }
  if (most > 0)
    lay_out (draft, &best, count, TRUE, &reach);
}
