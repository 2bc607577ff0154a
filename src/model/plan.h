/* A plan: where everything goes. Plain data; docs/format.md explains each field. */

#pragma once

#include "model/job.h"

typedef struct
{
  guint piece; /* This is a row of the job. */
  /* The piece is mirrored, then turned by these degrees anticlockwise, then moved until the box
   * around it has its lower left corner at x, y. */
  gboolean mirrored;
  double angle;
  InlayLength x, y;
  GQuark extra;
} InlayPlacement;

/* The blade takes out `at` to `at` + kerf on `axis`, running from `from` to `to` on the other. */
typedef struct
{
  InlayAxis axis;
  InlayLength at, from, to;
  GQuark extra;
} InlayCut;

typedef struct
{
  guint stock; /* a row of the job */
  guint count;
  gboolean pinned;       /* A search keeps a pinned sheet as it is. */
  GArray *placements;    /* InlayPlacement */
  GArray *cuts;          /* InlayCut, in sawing order; NULL until worked out, and for free cuts */
  GArray *offcuts;       /* InlayRect; NULL until worked out */
  GArray *offcut_extras; /* a GQuark for each offcut; may be NULL */
  char *extra;
} InlaySheet;

/* Some copies of a piece are left out. The reason is worked out on demand, by
 * model/check/unplaced.h. */
typedef struct
{
  guint piece;
  guint quantity;
  GQuark extra;
} InlayUnplaced;

typedef struct
{
  guint x, y, side;
  GQuark extra;
} InlaySquare;

typedef struct
{
  GArray *sheets;    /* InlaySheet */
  GArray *unplaced;  /* InlayUnplaced */
  GArray *points;    /* InlayPoint */
  GArray *squares;   /* InlaySquare */
  gboolean outdated; /* The job was edited after the plan was made. */
  char *extra;
} InlayPlan;

/* Plans are reference-counted and cross threads. Change one only while you hold the sole
 * reference. */
InlayPlan *inlay_plan_new (void);
InlayPlan *inlay_plan_copy (const InlayPlan *plan);
InlayPlan *inlay_plan_ref (InlayPlan *plan);
void inlay_plan_unref (InlayPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPlan, inlay_plan_unref)

/* Appends an empty sheet. The pointer holds until the plan's sheets change. */
InlaySheet *inlay_plan_add_sheet (InlayPlan *plan, guint stock, guint count);
/* Appends a copy of a sheet. */
InlaySheet *inlay_plan_add_sheet_copy (InlayPlan *plan, const InlaySheet *sheet);
/* Appends a placement, which is turned a quarter if `rotated` is set. */
void inlay_sheet_place (InlaySheet *sheet, guint piece, InlayLength x, InlayLength y,
                        gboolean rotated);
/* Drops the cuts and offcuts, which any change to the placements outdates. */
void inlay_sheet_forget_cuts (InlaySheet *sheet);

static inline InlaySheet *
inlay_plan_sheet (const InlayPlan *plan, guint index)
{
  return &g_array_index (plan->sheets, InlaySheet, index);
}

static inline InlayPlacement *
inlay_sheet_placement (const InlaySheet *sheet, guint index)
{
  return &g_array_index (sheet->placements, InlayPlacement, index);
}

/* Tells whether the piece's length lies along y. */
static inline gboolean
inlay_placement_is_rotated (const InlayPlacement *placement)
{
  return placement->angle == 90 || placement->angle == 270;
}

/* Tells whether the piece is turned by whole quarters, as every piece that is sawn must be. */
static inline gboolean
inlay_placement_is_square (const InlayPlacement *placement)
{
  return placement->angle == 0 || placement->angle == 180 || inlay_placement_is_rotated (placement);
}

/* Returns the same direction as an angle from 0 up to 360, which is how placements hold it. */
double inlay_angle_normalise (double degrees);
/* Returns the box around a placed piece. */
InlayRect inlay_placement_rect (const InlayJob *job, const InlayPlacement *placement);
