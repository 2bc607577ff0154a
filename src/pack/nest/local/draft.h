/* A draft holds the few sheets that are being worked on. Their pieces may overlap. */

#pragma once

#include "pack/nest/border.h"
#include "pack/nest/layout.h"
#include "pack/nest/local/boxes.h"
#include "pack/nest/local/map.h"

/* A draft opens at most this many sheets, so a move costs the same in a job of any size. */
#define INLAY_NEST_MAX_OPEN 3
/* This stands for the sheet's border where an item is expected. */
#define INLAY_NEST_BORDER G_MAXUINT

/* Two items that overlap, or lately did. Each of them holds a copy. */
typedef struct
{
  guint other;
  double loss, weight;
} InlayNestContact;

/* A piece in a draft. */
typedef struct
{
  InlayNestSpot spot;
  guint sheet;
  guint slot; /* This is the index of its box. */
  guint n_overlaps;
  GArray *contacts; /* Each is an InlayNestContact. */
} InlayNestItem;

typedef struct
{
  guint row;
  InlayBounds room;
  InlayNestBoxes boxes; /* These are its items' boxes, grown by the kerf. */
} InlayNestOpenSheet;

typedef struct
{
  InlayNestEvaluator *evaluator;
  InlayNestOpenSheet sheets[INLAY_NEST_MAX_OPEN];
  guint n_sheets;
  InlayNestItem *items;
  guint n_items, n_allocated;
  double *weights; /* These are the lifted item's weights with each other item. */
  double border_weight;
  guint *near; /* This holds the items that a query found. */
  InlayNestMap *map;
} InlayNestDraft;

/* Every overlap costs at least this share of the pair's shortest side, so that one deep overlap is
 * preferred to many shallow ones. */
#define INLAY_NEST_BASE_DEPTH 0.015
/* The border cannot give way, so it counts as two pieces like the one that overlaps it. */
#define INLAY_NEST_BORDER_FACTOR 2

/* Returns the depth that is added to every overlap of the two poses. */
static inline double
inlay_nest_base_depth (const InlayNestPose *a, const InlayNestPose *b)
{
  return INLAY_NEST_BASE_DEPTH * MIN (a->short_side, b->short_side);
}

/* Returns what turns the lifted piece's depth in the border into a weighted loss. */
static inline double
inlay_nest_draft_border_factor (const InlayNestDraft *draft, const InlayNestPose *pose)
{
  return INLAY_NEST_BORDER_FACTOR * draft->border_weight * pose->weight * pose->weight;
}

InlayNestDraft *inlay_nest_draft_new (InlayNestEvaluator *evaluator);
void inlay_nest_draft_free (InlayNestDraft *draft);
/* Closes all sheets. */
void inlay_nest_draft_clear (InlayNestDraft *draft);
/* Opens an empty sheet that ends at `max_x` or at its own end, and returns its index. */
guint inlay_nest_draft_open (InlayNestDraft *draft, guint row, double max_x);
/* Adds a piece as near to the spot as the room allows, in another pose if need be. Returns FALSE
 * if the room is too small for every pose. */
gboolean inlay_nest_draft_add (InlayNestDraft *draft, guint sheet, InlayNestSpot spot);
/* Opens a sheet with its pieces. If `max_x` shortens it, the pieces beyond `split_x` move back by
 * as much. Returns FALSE if a piece is too large for that, or if the search must stop. */
gboolean inlay_nest_draft_load (InlayNestDraft *draft, const InlayNestSheet *sheet, double max_x,
                                double split_x);

/* Takes an item off its sheet. Until it is put down, losses are weighted for it. */
void inlay_nest_draft_lift (InlayNestDraft *draft, guint item);
/* Puts the lifted item down at a spot within the sheet's room. */
void inlay_nest_draft_put (InlayNestDraft *draft, guint item, guint sheet, InlayNestSpot spot);
/* Lets the lifted piece ignore another item until that is shown again. */
void inlay_nest_draft_hide (InlayNestDraft *draft, guint item);
void inlay_nest_draft_show (InlayNestDraft *draft, guint item);
/* Returns the unweighted loss of two pieces on the same sheet. */
double inlay_nest_pair_loss (InlayNestEvaluator *evaluator, const InlayNestSpot *fixed,
                             const InlayNestSpot *moving);
/* Returns the weighted loss of a piece at the spot, or any value from `limit` up. */
double inlay_nest_draft_loss (InlayNestDraft *draft, guint sheet, const InlayNestSpot *spot,
                              double limit);
/* Lists in `draft->near` the items whose boxes may come within a kerf of `box`, and counts them. */
guint inlay_nest_draft_find_near (InlayNestDraft *draft, guint sheet, const InlayBounds *box);
/* Returns the move that frees a piece from its deepest overlap. */
InlayPoint inlay_nest_draft_way_out (InlayNestDraft *draft, guint sheet, const InlayNestSpot *spot);

/* Tells whether a piece at the spot overlaps nothing. */
static inline gboolean
inlay_nest_draft_is_free (InlayNestDraft *draft, guint sheet, const InlayNestSpot *spot)
{
  return inlay_nest_draft_loss (draft, sheet, spot, G_MINDOUBLE) == 0;
}

/* Returns the unweighted loss of all overlaps, and in `largest` that of the worst. */
double inlay_nest_draft_total_loss (const InlayNestDraft *draft, double *largest);
/* Returns an open sheet as it is now. */
InlayNestSheet *inlay_nest_draft_to_sheet (const InlayNestDraft *draft, guint sheet);
/* Appends the open sheets to a plan. */
void inlay_nest_draft_export (const InlayNestDraft *draft, InlayPlan *plan);
