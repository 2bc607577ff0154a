/* A layout under repair: sheets that can be changed in place, and a pool of the pieces that wait.
 * Nothing here allocates after inlay_draft_new(). */

#pragma once

#include "pack/free/solution.h"

#define INLAY_DRAFT_NONE G_MAXUINT
/* A draft has room for this many empty sheets. */
#define INLAY_DRAFT_MAX_EMPTY 32

typedef struct
{
  guint stock;
  guint first; /* of its list of items */
  guint n_placements;
  double area;    /* of its pieces */
  gint64 size[2]; /* what they may use: less than the bin while a roll or an offcut is aimed at */
} InlayDraftSheet;

typedef struct
{
  const InlayPackProblem *problem;

  InlayPackItem *placements; /* their `sheet` and `bin` mean nothing here */
  guint *next;               /* links the items of each sheet, and the spare ones */
  guint spare;
  InlayDraftSheet *sheets;
  guint n_sheets;
  guint *used; /* sheets of each bin */

  guint *waiting; /* copies of each type */
  guint *pool;    /* the types that have copies waiting */
  guint *pool_index;
  guint n_pool;

  double value, mass; /* of the pieces placed */
  double search_cost; /* of the sheets */
} InlayDraft;

InlayDraft *inlay_draft_new (const InlayPackProblem *problem);
void inlay_draft_free (InlayDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayDraft, inlay_draft_free)

/* Leaves no sheets, and every piece in the pool. */
void inlay_draft_clear (InlayDraft *draft);
void inlay_draft_load (InlayDraft *draft, const InlayFreeSolution *solution);
InlayFreeSolution *inlay_draft_to_solution (const InlayDraft *draft);
/* The pieces that wait now are not to be placed. */
void inlay_draft_forget_pool (InlayDraft *draft);

/* Returns the index of the new, empty sheet. */
guint inlay_draft_open (InlayDraft *draft, guint stock);
/* Its pieces go to the pool, and the last sheet takes its index. */
void inlay_draft_close (InlayDraft *draft, guint sheet);

/* Takes a copy from the pool. The caller has seen to it that it fits. */
void inlay_draft_put (InlayDraft *draft, guint sheet, const InlayPackItem *placement);
/* Puts all the items on an empty sheet, or none if the pool or the mass limit falls short. */
gboolean inlay_draft_put_all (InlayDraft *draft, guint sheet, const InlayPackItem *placements,
                              guint n_placements);
void inlay_draft_empty (InlayDraft *draft, guint sheet);
/* Sends the sheet's pieces that overlap the box to the pool. */
void inlay_draft_remove_in_box (InlayDraft *draft, guint sheet, const InlayPackBox *box);
/* Sets how much of the sheet may be used along an axis, and lifts what lies beyond. */
void inlay_draft_limit (InlayDraft *draft, guint sheet, guint axis, gint64 size);

static inline double
inlay_draft_sheet_room (const InlayDraftSheet *sheet)
{
  return (double) sheet->size[0] * (double) sheet->size[1];
}

static inline double
inlay_draft_sheet_waste (const InlayDraftSheet *sheet)
{
  return inlay_draft_sheet_room (sheet) - sheet->area;
}

static inline gboolean
inlay_pack_placement_overlaps (const InlayPackProblem *problem, const InlayPackItem *placement,
                               const InlayPackBox *box)
{
  return placement->at[0] < box->high[0] && placement->at[1] < box->high[1]
         && inlay_pack_placement_end (problem, placement, 0) > box->low[0]
         && inlay_pack_placement_end (problem, placement, 1) > box->low[1];
}
