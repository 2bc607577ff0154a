/* A job as the search reads it, in nanometres. Figures are made when they are first asked for. */

#pragma once

#include "engine/random.h"
#include "model/plan.h"
#include "pack/nest/polygons/figure.h"

/* Angles that differ by fewer degrees than this are the same. */
#define INLAY_NEST_SAME_ANGLE 1e-6

/* A type of piece at one angle, mirrored or not. */
typedef struct
{
  InlayPoint size;   /* This is the size of the true bounding box. */
  double short_side; /* This is the lesser of the two. */
  double weight;     /* The loss of an overlap grows with the product of the two weights. */
  guint type;
  /* A plain rectangle keeps every rule exactly, since a sheet of them is checked without tolerance.
   */
  gboolean is_plain;
  gboolean is_box;       /* The piece fills its bounding box. */
  gboolean has_adjacent; /* This is set if the piece may take any angle. */
  guint adjacent[2];     /* These poses have the next angle each way. */
  gboolean mirrored;
  double angle;
  InlayPoint origin; /* This leads from the box's lower left corner to the figure's origin. */
  InlayTransform turn;
} InlayNestPose;

/* A pose, and the lower left corner of its bounding box. */
typedef struct
{
  guint pose;
  InlayPoint at;
} InlayNestSpot;

/* A type stands for the row of the job's pieces that has the same index. */
typedef struct
{
  InlayShape *shape; /* Its bounding box is centred on the origin. */
  guint count;
  double area, mass;
  double value;     /* This is the value in a fill job, and otherwise the area. */
  double bulk;      /* This lies between the area and the box's, and says how hard it is to fit. */
  guint first_pose; /* The poses that the search may choose follow each other. */
  guint n_poses;    /* This is 0 if the piece has no place on any stock. */
  guint n_main_poses; /* The first so many are tried first, and most often. */
  InlayNestFigure *spaced, *bare;
} InlayNestType;

/* A row of stock. */
typedef struct
{
  const InlayShape *shape; /* Only an irregular sheet has one. */
  double trim;             /* Pieces keep this far from every edge of `shape`. */
  InlayBounds *defects;
  guint n_defects;
  guint count;
  double cost;  /* This is the search cost of pack/common/stock-cost.h. */
  double price; /* One sheet adds this to the objective. */
  double area;  /* This is the untrimmed area. */
  gboolean offcut;
  InlayBounds room; /* The box of every piece stays inside this. */
  double usable_area;
  gboolean has_border; /* It has defects or an irregular shape. */
  InlayNestFigure *border;
} InlayNestRow;

typedef struct
{
  const InlayJob *job;
  InlayGoal goal;
  double gap; /* Two boxes this far apart are free of each other. It is the kerf less the slack. */
  double kerf, max_mass;
  InlayNestType *types;
  guint n_types;
  guint n_pieces; /* This counts all copies. */
  InlayNestRow *rows;
  guint n_rows;
  GArray *poses; /* Each is an InlayNestPose. */
  InlayNestDetail detail;
  double piece_size;   /* This is the root of the pieces' mean area. */
  double piece_weight; /* A pose of about that size has this weight. */
  double cell;         /* Rough losses are known at the points of a grid with this spacing. */
  double doubt;        /* Single precision may be this wrong about the depth of two pieces. */
  gboolean avx2;
} InlayNestProblem;

/* The job must be as InlaySearchInput describes it, and outlive the problem. `vectorised` allows
 * AVX2, which changes only the speed. */
InlayNestProblem *inlay_nest_problem_new (const InlayJob *job, gboolean vectorised);
void inlay_nest_problem_free (InlayNestProblem *problem);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayNestProblem, inlay_nest_problem_free)

/* Returns the pose of a placement, and adds it if it is new. No search may be running. */
guint inlay_nest_problem_find_pose (InlayNestProblem *problem, const InlayPlacement *placement);
/* Returns a piece grown by half the kerf, to be kept from other pieces. */
const InlayNestFigure *inlay_nest_problem_spaced (const InlayNestProblem *problem, guint type);
/* Returns a piece as it is, to be kept from a sheet's border. */
const InlayNestFigure *inlay_nest_problem_bare (const InlayNestProblem *problem, guint type);
/* Returns what a row of stock forbids. */
const InlayNestFigure *inlay_nest_problem_border (const InlayNestProblem *problem, guint row);

static inline const InlayNestPose *
inlay_nest_pose (const InlayNestProblem *problem, guint pose)
{
  return &g_array_index (problem->poses, InlayNestPose, pose);
}

/* Returns the type that a pose belongs to. */
static inline const InlayNestType *
inlay_nest_pose_type (const InlayNestProblem *problem, guint pose)
{
  return &problem->types[inlay_nest_pose (problem, pose)->type];
}

/* Returns one of the main poses of a type, which must have one. */
static inline guint
inlay_nest_random_pose (const InlayNestType *type, InlayRandom *random)
{
  return type->first_pose + inlay_random_below (random, type->n_main_poses);
}

/* Tells whether the job's stock is a roll. */
static inline gboolean
inlay_nest_is_roll (const InlayNestProblem *problem)
{
  return problem->goal == INLAY_GOAL_SHORTEST_LENGTH;
}

/* Tells whether the pose's box is small enough for the room. */
static inline gboolean
inlay_nest_pose_fits (const InlayNestPose *pose, const InlayBounds *room)
{
  double slack = pose->is_plain ? 0 : INLAY_NEST_SLACK;

  return pose->size.x <= room->high.x - room->low.x + slack
         && pose->size.y <= room->high.y - room->low.y + slack;
}

/* Rounds to a whole number without a call, since adding this constant leaves no bits for a
 * fraction. */
static inline double
inlay_nest_round (double length)
{
  return length + 0x1.8p52 - 0x1.8p52;
}

/* Returns the nearest position in whole nanometres at which a pose that fits is inside the room. */
static inline InlayPoint
inlay_nest_pose_clamp (const InlayNestPose *pose, const InlayBounds *room, InlayPoint at)
{
  double x = MIN (at.x, room->high.x - pose->size.x), y = MIN (at.y, room->high.y - pose->size.y);

  return (InlayPoint){ inlay_nest_round (MAX (x, room->low.x)),
                       inlay_nest_round (MAX (y, room->low.y)) };
}
