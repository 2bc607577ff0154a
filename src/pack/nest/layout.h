/* A valid layout, which is the genome. It shares its sheets with its relatives, and a sheet that is
 * cut several times is one sheet that is listed several times. */

#pragma once

#include "pack/common/ranking.h"
#include "pack/nest/problem.h"

/* A sheet is reference-counted, and never changes. */
typedef struct
{
  guint row;
  double area, value, mass; /* These are the sums over its pieces. */
  double reach;             /* This is the largest x of any piece. */
  guint n_spots;
  InlayNestSpot spots[];
} InlayNestSheet;

/* A layout is reference-counted. Change one only while you hold the sole reference. */
typedef struct
{
  const InlayNestProblem *problem;
  GPtrArray *sheets;
  guint *left; /* So many pieces of each type are not placed. */
  guint *used; /* So many sheets of each row are taken. */
  double mass;
  InlayLineage lineage;
} InlayNestLayout;

InlayNestSheet *inlay_nest_sheet_new (const InlayNestProblem *problem, guint row,
                                      const InlayNestSpot *spots, guint n_spots);
void inlay_nest_sheet_unref (InlayNestSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayNestSheet, inlay_nest_sheet_unref)

/* Returns a layout in which nothing is placed. */
InlayNestLayout *inlay_nest_layout_new (const InlayNestProblem *problem);
/* Returns a copy that may be changed. */
InlayNestLayout *inlay_nest_layout_copy (const InlayNestLayout *layout);
InlayNestLayout *inlay_nest_layout_ref (const InlayNestLayout *layout);
void inlay_nest_layout_unref (InlayNestLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayNestLayout, inlay_nest_layout_unref)

static inline const InlayNestSheet *
inlay_nest_layout_sheet (const InlayNestLayout *layout, guint index)
{
  return layout->sheets->pdata[index];
}

/* Tells whether a piece of the type is left, and is light enough to join `extra_mass`. */
gboolean inlay_nest_layout_may_take (const InlayNestLayout *layout, guint type, double extra_mass);
/* Adds a sheet if its stock, its pieces and their mass are still to be had, and says whether it
 * did. An empty sheet is dropped, which counts as success. */
gboolean inlay_nest_layout_add (InlayNestLayout *layout, const InlayNestSheet *sheet);
/* Takes out one copy of a sheet that the layout has. */
void inlay_nest_layout_remove (InlayNestLayout *layout, const InlayNestSheet *sheet);
/* Returns the index of the sheet whose pieces are worth least. The layout must have a sheet. */
guint inlay_nest_layout_emptiest (const InlayNestLayout *layout);

/* Tells whether every piece is placed that has a place on some stock. */
gboolean inlay_nest_layout_is_complete (const InlayNestLayout *layout);
/* Returns the index of the sheet with the largest offcut at its end. The layout must have a sheet.
 */
guint inlay_nest_layout_last (const InlayNestLayout *layout);

/* Returns the layout with its ranks. The individual only borrows it. */
InlayIndividual inlay_nest_layout_rank (const InlayNestLayout *layout);
/* Returns the share of `b`'s pieces that lie elsewhere in `a`. */
double inlay_nest_layout_distance (const InlayNestLayout *a, const InlayNestLayout *b);
