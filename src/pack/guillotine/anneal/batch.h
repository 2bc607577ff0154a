/* A few sheets that are being worked on, and the pieces that wait for a place on them. A move
 * changes the batch and is then kept or taken back; neither allocates. */

#pragma once

#include "engine/random.h"
#include "pack/guillotine/tree/tree.h"
#include "pack/guillotine/tree/type-table.h"

/* A move that would loosen more than this is given up. */
#define INLAY_MAX_LOOSE 128

/* What an insertion costs beyond the nodes that it visits. */
#define INLAY_INSERTION_WORK 16

/* Something that a move has yet to place. */
typedef struct
{
  InlayBlock block;
  float priority;
  gboolean was_waiting;
} InlayLoose;

typedef struct
{
  InlayTree *before; /* as it was before the move, if that has touched it */
  InlayTree *saved;
  gboolean touched, unsaved;
} InlayTreeVersions;

typedef struct
{
  InlayNode piece;           /* not turned */
  guint position;            /* in InlayBatch.waiting, if it is there */
  guint8 turns, keeps_grain; /* neither holds for a square */
} InlayBatchType;

typedef struct
{
  guint type;
  int change;
} InlayWaitingChange;

typedef struct
{
  const InlayCutRules *rules;
  InlayRandom *random;
  InlayKeyScan scan;
  InlayTypeSearch find_best;
  guint64 work; /* in nodes visited, which is close to proportional to time */
  guint64 n_moves;

  guint n_trees, n_trees_made;
  InlayTree **trees;
  InlayTreeVersions *versions;
  InlayBatchType *types;
  InlayTypeTable *table;
  guint *waiting; /* the types of which some wait, as of the last move kept */
  guint n_waiting;
  double weight_waiting; /* more than at first, by the moves kept */
  double mass_left;      /* that may still be placed */
  float mass_penalty;    /* what a unit of mass is worth, if that is what runs out */

  /* The move under way. */
  guint *touched;
  guint n_touched;
  InlayLoose loose[INLAY_MAX_LOOSE];
  guint n_loose;
  InlayWaitingChange changes[4 * INLAY_MAX_LOOSE];
  guint n_changes;
  float weight_gained; /* by the waiting pieces */
  double mass_gained;  /* by the sheets */
  InlayTree *trial;
  float noise; /* in the order in which loose things are placed */
} InlayBatch;

InlayBatch *inlay_batch_new (const InlayCutRules *rules, InlayRandom *random);
void inlay_batch_free (InlayBatch *batch);

/* Between moves. An added tree is empty, and is to be surveyed once it has been filled. */
void inlay_batch_clear (InlayBatch *batch);
InlayTree *inlay_batch_add_tree (InlayBatch *batch, guint stock);
void inlay_batch_add_waiting (InlayBatch *batch, guint type, int count);
/* Brings the `saved` version of each tree up to date. */
void inlay_batch_save (InlayBatch *batch);

/* Sets a tree aside as its `before` version. Returns a tree of no content to take its place. */
InlayTree *inlay_batch_touch (InlayBatch *batch, guint index);
/* A piece starts (1) or stops (-1) waiting. Fails if the move has grown too long. */
gboolean inlay_batch_change_waiting (InlayBatch *batch, guint type, int change);
/* Inserts the block into a tree, unless a defect or a group forbids it there. */
gboolean inlay_batch_insert (InlayBatch *batch, guint index, const InlayTreeSpace *space,
                             const InlayBlock *block);
void inlay_batch_keep (InlayBatch *batch);
void inlay_batch_undo (InlayBatch *batch);

/* Whether the mass limit allows one more piece of the type. */
static inline gboolean
inlay_batch_mass_allows (const InlayBatch *batch, guint type)
{
  return batch->rules->problem->types[type].mass <= batch->mass_left - batch->mass_gained;
}

static inline gboolean
inlay_batch_can_change (const InlayBatch *batch)
{
  return batch->n_changes < G_N_ELEMENTS (batch->changes);
}
