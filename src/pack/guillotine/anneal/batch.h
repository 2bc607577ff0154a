/* A batch holds a few sheets that are being worked on, and the pieces that wait for a place on
 * them. A move changes the batch, and is then kept or undone without allocating. */

#pragma once

#include "engine/random.h"
#include "pack/guillotine/tree/sawing.h"
#include "pack/guillotine/tree/type-table.h"

/* A move that would loosen more than this is given up. */
#define INLAY_MAX_LOOSE 128

/* An insertion counts as this much work beyond the nodes that it visits. */
#define INLAY_INSERTION_WORK 16

/* A loose block is a piece or a subtree that the current move has yet to place. */
typedef struct
{
  InlayBlock block;
  float priority;
  gboolean was_waiting;
} InlayLoose;

typedef struct
{
  /* If the current move has touched the tree, this is the tree as it was before. */
  InlayTree *before;
  InlayTree *saved;
  gboolean touched, unsaved;
} InlayTreeVersions;

typedef struct
{
  /* This node holds the piece without turning it. */
  InlayNode piece;
  /* This is the type's index in InlayBatch.waiting, if it is there. */
  guint position;
  /* A square neither turns nor keeps its grain. */
  guint8 turns, keeps_grain;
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
  /* Work is counted in nodes visited, which is close to proportional to time. */
  guint64 work;
  guint64 n_moves;

  guint n_trees, n_trees_made;
  InlayTree **trees;
  InlayTreeVersions *versions;
  InlayBatchType *types;
  InlayTypeTable *table;
  /* This lists the types that had waiting pieces after the last move that was kept. */
  guint *waiting;
  guint n_waiting;
  /* The moves that were kept have added this much to the weight of the waiting pieces. */
  double weight_waiting;
  /* This much more mass may be placed. */
  double mass_left;
  /* A unit of mass counts as this much weight when mass is what runs out. */
  float mass_penalty;

  /* While tidying, blocks go where they add little effort, and not only where they waste least. */
  gboolean tidies;
  /* This is the largest offcut on the sheets that are not in the batch. */
  double other_offcut;
  /* This is the effort of the trees, less what the largest offcut is worth. */
  double sawing_loss;
  InlaySawingScratch scratch;

  /* The remaining fields describe the current move. */
  guint *touched;
  guint n_touched;
  InlayLoose loose[INLAY_MAX_LOOSE];
  guint n_loose;
  InlayWaitingChange changes[4 * INLAY_MAX_LOOSE];
  guint n_changes;
  /* The waiting pieces have gained this much weight. */
  float weight_gained;
  /* The sheets have gained this much mass. */
  double mass_gained;
  InlayTree *trial;
  /* This much randomness enters the order in which loose blocks are placed. */
  float noise;
  /* While tidying, the harm to the leftovers counts this much beside the effort. */
  float waste_weight;
} InlayBatch;

InlayBatch *inlay_batch_new (const InlayCutRules *rules, InlayRandom *random);
void inlay_batch_free (InlayBatch *batch);

/* Removes all trees and waiting pieces. Call it only between moves. */
void inlay_batch_clear (InlayBatch *batch);
/* Adds an empty tree, between moves. Call inlay_tree_find_spaces() once it has been filled. */
InlayTree *inlay_batch_add_tree (InlayBatch *batch, guint stock);
/* Changes the number of waiting pieces of a type, between moves. */
void inlay_batch_add_waiting (InlayBatch *batch, guint type, int count);
/* Brings the `saved` version of each tree up to date. */
void inlay_batch_save (InlayBatch *batch);

/* Sets a tree aside as its `before` version. Returns the tree that takes its place, which the
 * caller must fill. */
InlayTree *inlay_batch_touch (InlayBatch *batch, guint index);
/* Records that a piece starts (1) or stops (-1) waiting. Returns FALSE if the move is too long. */
gboolean inlay_batch_change_waiting (InlayBatch *batch, guint type, int change);
/* Inserts the block into a tree, unless a defect or a group forbids it there. */
gboolean inlay_batch_insert (InlayBatch *batch, guint index, const InlayTreeSpace *space,
                             const InlayBlock *block);
/* Ends the current move and keeps its changes. */
void inlay_batch_keep (InlayBatch *batch);
/* Ends the current move and undoes its changes. */
void inlay_batch_undo (InlayBatch *batch);

/* Returns whether the mass limit allows one more piece of the type. */
static inline gboolean
inlay_batch_mass_allows (const InlayBatch *batch, guint type)
{
  return batch->rules->problem->types[type].mass <= batch->mass_left - batch->mass_gained;
}

/* Returns whether the current move has room to record one more change. */
static inline gboolean
inlay_batch_can_change (const InlayBatch *batch)
{
  return batch->n_changes < G_N_ELEMENTS (batch->changes);
}
