/* A sheet's cuts in the words of the person at the saw. */

#pragma once

#include "model/saw/cuts.h"

typedef enum
{
  INLAY_SIDE_WASTE,
  INLAY_SIDE_OFFCUT,
  INLAY_SIDE_PIECE,
  INLAY_SIDE_SET_ASIDE, /* It waits under a letter for a later cut. */
  INLAY_SIDE_NEXT,      /* The next cut is made in it. */
  INLAY_SIDE_ROLL,      /* It is the rest of the roll. */
} InlaySideKind;

/* This is what lies on one side of the blade after a cut. */
typedef struct
{
  InlaySideKind kind;
  guint number; /* This is the row of a piece, or the number of a panel that is set aside. */
  InlayRect rect;
} InlayCutSide;

typedef struct
{
  InlayCutSide measured; /* This side lies between the fence and the blade. */
  InlayCutSide rest;
} InlayCutSides;

/* Returns the InlaySawStep of inlay_sheet_saw_steps() as they are given to the user. A sliver of
 * waste never lies between the fence and the blade: such a step measures the side that is kept
 * instead, even if that takes a setting more than the effort counts. */
GArray *inlay_sheet_instructions (const InlayJob *job, const InlaySheet *sheet);

/* Tells what becomes of the two sides of one of those steps. */
InlayCutSides inlay_cut_sides (const InlayJob *job, const InlaySheet *sheet, const GArray *steps,
                               guint index);
/* Returns a short name for a table, such as "#3", "B" or "waste". */
char *inlay_cut_side_name (InlayCutSide side);

/* Tells whether the cut is stated by how much it takes off an edge, and not by a fence. */
gboolean inlay_step_takes_off (const InlaySawStep *step);
/* Returns the edge of the drawn panel that a trim takes off, or that any other cut is measured
 * from. */
InlayEdge inlay_step_edge (const InlaySawStep *step);
/* Returns "Trim", "Rip" or "Crosscut". */
const char *inlay_describe_cut_kind (const InlaySawStep *step);
