#include "pack/guillotine/anneal/batch.h"

#include <math.h>

#include "pack/guillotine/tree/layout.h"

#define NOT_WAITING G_MAXUINT

InlayBatch *
inlay_batch_new (const InlayCutRules *rules, InlayRandom *random)
{
  const InlayPackProblem *problem = rules->problem;
  InlayBatch *batch = g_new0 (InlayBatch, 1);

  batch->rules = rules;
  batch->random = random;
  batch->scan = inlay_key_scan_choose (rules->vectorised);
  batch->find_best = inlay_type_search_choose (rules->vectorised);
  batch->table = inlay_type_table_new (rules, random);
  batch->mass_left = INFINITY;
  batch->trial = inlay_tree_new ();
  batch->types = g_new (InlayBatchType, problem->n_types);
  batch->waiting = g_new (guint, problem->n_types);
  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayPackType *type = &problem->types[i];

      batch->types[i] = (InlayBatchType){
        .piece = { { type->size[0], type->size[1] }, 1, i },
        .position = NOT_WAITING,
        .turns = type->turns,
        .keeps_grain = !type->turns && type->size[0] != type->size[1],
      };
    }
  return batch;
}

void
inlay_batch_free (InlayBatch *batch)
{
  for (guint i = 0; i < batch->n_trees_made; i++)
    {
      inlay_tree_free (batch->trees[i]);
      inlay_tree_free (batch->versions[i].before);
      inlay_tree_free (batch->versions[i].saved);
    }
  inlay_tree_free (batch->trial);
  inlay_sawing_scratch_clear (&batch->scratch);
  g_free (batch->trees);
  g_free (batch->versions);
  g_free (batch->touched);
  g_free (batch->types);
  inlay_type_table_free (batch->table);
  g_free (batch->waiting);
  g_free (batch);
}

void
inlay_batch_clear (InlayBatch *batch)
{
  while (batch->n_waiting > 0)
    inlay_batch_add_waiting (batch, batch->waiting[0], -batch->table->n_waiting[batch->waiting[0]]);
  batch->n_trees = 0;
  batch->mass_gained = 0;
}

InlayTree *
inlay_batch_add_tree (InlayBatch *batch, guint stock)
{
  guint index = batch->n_trees++;

  if (index == batch->n_trees_made)
    {
      batch->n_trees_made++;
      batch->trees = g_renew (InlayTree *, batch->trees, batch->n_trees);
      batch->versions = g_renew (InlayTreeVersions, batch->versions, batch->n_trees);
      batch->touched = g_renew (guint, batch->touched, batch->n_trees);
      batch->trees[index] = inlay_tree_new ();
      batch->versions[index] = (InlayTreeVersions){ inlay_tree_new (), inlay_tree_new () };
    }
  batch->versions[index].unsaved = TRUE;
  inlay_tree_reset (batch->trees[index], batch->rules, stock);
  return batch->trees[index];
}

static void
list_if_waiting (InlayBatch *batch, guint index)
{
  InlayBatchType *type = &batch->types[index];

  if (batch->table->n_waiting[index] > 0 && type->position == NOT_WAITING)
    {
      type->position = batch->n_waiting;
      batch->waiting[batch->n_waiting++] = index;
    }
  else if (batch->table->n_waiting[index] == 0 && type->position != NOT_WAITING)
    {
      guint last = batch->waiting[--batch->n_waiting];

      batch->waiting[type->position] = last;
      batch->types[last].position = type->position;
      type->position = NOT_WAITING;
    }
}

void
inlay_batch_add_waiting (InlayBatch *batch, guint type, int count)
{
  batch->table->n_waiting[type] += count;
  list_if_waiting (batch, type);
}

void
inlay_batch_save (InlayBatch *batch)
{
  for (guint i = 0; i < batch->n_trees; i++)
    if (batch->versions[i].unsaved)
      {
        inlay_tree_copy (batch->versions[i].saved, batch->trees[i]);
        batch->versions[i].unsaved = FALSE;
      }
}

static void
swap_trees (InlayTree **a, InlayTree **b)
{
  InlayTree *first = *a;

  *a = *b;
  *b = first;
}

InlayTree *
inlay_batch_touch (InlayBatch *batch, guint index)
{
  batch->versions[index].touched = TRUE;
  batch->touched[batch->n_touched++] = index;
  swap_trees (&batch->trees[index], &batch->versions[index].before);
  return batch->trees[index];
}

gboolean
inlay_batch_change_waiting (InlayBatch *batch, guint type, int change)
{
  if (!inlay_batch_can_change (batch))
    return FALSE;
  batch->changes[batch->n_changes++] = (InlayWaitingChange){ type, change };
  batch->table->n_waiting[type] += change;
  batch->weight_gained += (float) change * batch->table->weight[type];
  batch->mass_gained -= change * batch->rules->problem->types[type].mass;
  return TRUE;
}

/* Tries both ends of the node, because defects push pieces along and so the order matters. */
static gboolean
insert_checked (InlayBatch *batch, guint index, const InlayTreeSpace *space,
                const InlayBlock *block)
{
  guint first = inlay_random_below (batch->random, 2);
  guint n_defects = batch->rules->problem->stocks[batch->trees[index]->stock].n_defects;

  for (guint tried = 0; tried < 2; tried++)
    {
      inlay_tree_copy (batch->trial, batch->trees[index]);
      inlay_tree_insert (batch->trial, space, block, first != tried);
      batch->work += (guint64) batch->trial->nodes->span * (1 + n_defects / 4);
      if (inlay_tree_is_valid (batch->trial, batch->rules))
        {
          if (!batch->versions[index].touched)
            inlay_batch_touch (batch, index);
          swap_trees (&batch->trees[index], &batch->trial);
          return TRUE;
        }
    }
  return FALSE;
}

gboolean
inlay_batch_insert (InlayBatch *batch, guint index, const InlayTreeSpace *space,
                    const InlayBlock *block)
{
  if (G_UNLIKELY (inlay_tree_needs_check (batch->trees[index], batch->rules)))
    {
      if (!insert_checked (batch, index, space, block))
        return FALSE;
    }
  else
    {
      /* The space is copied because the tree's array may move as it grows. */
      InlayTreeSpace place = *space;

      if (!batch->versions[index].touched)
        {
          InlayTree *copy = inlay_batch_touch (batch, index);

          inlay_tree_copy (copy, batch->versions[index].before);
        }
      inlay_tree_insert (batch->trees[index], &place, block, FALSE);
    }
  inlay_tree_find_spaces (batch->trees[index], batch->rules);
  batch->work += batch->trees[index]->nodes->span + INLAY_INSERTION_WORK;
  return TRUE;
}

static void
end_move (InlayBatch *batch)
{
  for (guint i = 0; i < batch->n_touched; i++)
    batch->versions[batch->touched[i]].touched = FALSE;
  batch->n_touched = 0;
  batch->n_loose = 0;
  batch->n_changes = 0;
  batch->weight_gained = 0;
  batch->mass_gained = 0;
}

void
inlay_batch_keep (InlayBatch *batch)
{
  for (guint i = 0; i < batch->n_touched; i++)
    batch->versions[batch->touched[i]].unsaved = TRUE;
  for (guint i = 0; i < batch->n_changes; i++)
    list_if_waiting (batch, batch->changes[i].type);
  batch->mass_left -= batch->mass_gained;
  batch->weight_waiting += batch->weight_gained;
  end_move (batch);
}

void
inlay_batch_undo (InlayBatch *batch)
{
  for (guint i = 0; i < batch->n_touched; i++)
    swap_trees (&batch->trees[batch->touched[i]], &batch->versions[batch->touched[i]].before);
  for (guint i = 0; i < batch->n_changes; i++)
    batch->table->n_waiting[batch->changes[i].type] -= batch->changes[i].change;
  end_move (batch);
}
