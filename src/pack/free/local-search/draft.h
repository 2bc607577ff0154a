/* A draft is a solution under repair. It has sheets that can be changed in place, and a pool of the
 * unplaced pieces. Only inlay_draft_new() and inlay_draft_to_solution() allocate. */

#pragma once

#include "pack/free/solution.h"

#define INLAY_DRAFT_NONE G_MAXUINT
/* A draft has room for this many empty sheets. */
#define INLAY_DRAFT_MAX_EMPTY 32

typedef struct
{
  guint stock;
  /* The sheet's list of placements starts at this index. */
  guint first;
  guint n_placements;
  /* This is the grown area of the sheet's pieces. */
  double area;
  /* The pieces may use this much, which is less than the stock while a roll is shortened or an
   * offcut is set aside. */
  gint64 size[2];
} InlayDraftSheet;

typedef struct
{
  const InlayPackProblem *problem;

  /* The `sheet` and `stock` of these placements are not used. */
  InlayPackPlacement *placements;
  /* This links the placements of each sheet into a list, and likewise the spare entries. */
  guint *next;
  guint spare;
  InlayDraftSheet *sheets;
  guint n_sheets;
  /* This counts the open sheets of each stock. */
  guint *used;

  /* This counts the unplaced copies of each type. */
  guint *waiting;
  /* The pool lists the types that have unplaced copies. */
  guint *pool;
  guint *pool_index;
  guint n_pool;

  /* These are the totals of the placed pieces. */
  double value, mass;
  /* This is the total of the open sheets. */
  double search_cost;
} InlayDraft;

InlayDraft *inlay_draft_new (const InlayPackProblem *problem);
void inlay_draft_free (InlayDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayDraft, inlay_draft_free)

/* Closes all sheets and puts every piece in the pool. */
void inlay_draft_clear (InlayDraft *draft);
/* Makes the draft a copy of the solution, with the missing pieces in the pool. */
void inlay_draft_load (InlayDraft *draft, const InlayFreeSolution *solution);
/* Returns a solution with the draft's sheets that are not empty. Free it with g_free(). */
InlayFreeSolution *inlay_draft_to_solution (const InlayDraft *draft);
/* Empties the pool, so that the pieces in it will not be placed. */
void inlay_draft_forget_pool (InlayDraft *draft);

/* Adds an empty sheet of the stock, and returns its index. */
guint inlay_draft_open (InlayDraft *draft, guint stock);
/* Sends the sheet's pieces to the pool and removes it. The last sheet takes its index. */
void inlay_draft_close (InlayDraft *draft, guint sheet);

/* Places a copy from the pool. The caller must have checked that it fits. */
void inlay_draft_put (InlayDraft *draft, guint sheet, const InlayPackPlacement *placement);
/* Makes all the placements on an empty sheet. If the pool or the mass limit falls short, it makes
 * none and returns FALSE. */
gboolean inlay_draft_put_all (InlayDraft *draft, guint sheet, const InlayPackPlacement *placements,
                              guint n_placements);
/* Sends all the sheet's pieces to the pool. */
void inlay_draft_empty (InlayDraft *draft, guint sheet);
/* Sends the sheet's pieces that overlap the box to the pool. */
void inlay_draft_remove_in_box (InlayDraft *draft, guint sheet, const InlayPackBox *box);
/* Sets how much of the sheet may be used along an axis, and sends the pieces beyond to the pool. */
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
inlay_pack_placement_overlaps (const InlayPackProblem *problem, const InlayPackPlacement *placement,
                               const InlayPackBox *box)
{
  return placement->at[0] < box->high[0] && placement->at[1] < box->high[1]
         && inlay_pack_placement_end (problem, placement, 0) > box->low[0]
         && inlay_pack_placement_end (problem, placement, 1) > box->low[1];
}
