#include "pack/free/local-search/draft.h"

static guint
max_sheets (const InlayPackProblem *problem)
{
  return problem->n_pieces + INLAY_DRAFT_MAX_EMPTY;
}

InlayDraft *
inlay_draft_new (const InlayPackProblem *problem)
{
  InlayDraft *draft = g_new0 (InlayDraft, 1);

  draft->problem = problem;
  draft->placements = g_new (InlayPackPlacement, problem->n_pieces);
  draft->next = g_new (guint, problem->n_pieces);
  draft->sheets = g_new (InlayDraftSheet, max_sheets (problem));
  draft->used = g_new (guint, problem->n_stocks);
  draft->waiting = g_new (guint, problem->n_types);
  draft->pool = g_new (guint, problem->n_types);
  draft->pool_index = g_new (guint, problem->n_types);
  inlay_draft_clear (draft);
  return draft;
}

void
inlay_draft_free (InlayDraft *draft)
{
  g_free (draft->placements);
  g_free (draft->next);
  g_free (draft->sheets);
  g_free (draft->used);
  g_free (draft->waiting);
  g_free (draft->pool);
  g_free (draft->pool_index);
  g_free (draft);
}

void
inlay_draft_clear (InlayDraft *draft)
{
  const InlayPackProblem *problem = draft->problem;

  for (guint i = 0; i < problem->n_pieces; i++)
    draft->next[i] = i + 1;
  for (guint type = 0; type < problem->n_types; type++)
    {
      draft->waiting[type] = problem->types[type].count;
      draft->pool[type] = draft->pool_index[type] = type;
    }
  memset (draft->used, 0, problem->n_stocks * sizeof *draft->used);
  draft->n_pool = problem->n_types;
  draft->spare = draft->n_sheets = 0;
  draft->value = draft->mass = draft->search_cost = 0;
}

void
inlay_draft_load (InlayDraft *draft, const InlayFreeSolution *solution)
{
  inlay_draft_clear (draft);
  for (guint i = 0; i < solution->n_placements; i++)
    {
      if (i == 0 || solution->placements[i].sheet != solution->placements[i - 1].sheet)
        inlay_draft_open (draft, solution->placements[i].stock);
      inlay_draft_put (draft, draft->n_sheets - 1, &solution->placements[i]);
    }
}

InlayFreeSolution *
inlay_draft_to_solution (const InlayDraft *draft)
{
  InlayFreeSolution *solution = inlay_free_solution_new (draft->problem->n_pieces);

  for (guint sheet = 0, number = 0;
       sheet<draft->n_sheets; number += draft->sheets[sheet++].n_placements> 0)
    for (guint i = draft->sheets[sheet].first; i != INLAY_DRAFT_NONE; i = draft->next[i])
      {
        InlayPackPlacement *placement = &solution->placements[solution->n_placements++];

        *placement = draft->placements[i];
        placement->sheet = number;
        placement->stock = draft->sheets[sheet].stock;
      }
  return solution;
}

void
inlay_draft_forget_pool (InlayDraft *draft)
{
  while (draft->n_pool > 0)
    draft->waiting[draft->pool[--draft->n_pool]] = 0;
}

guint
inlay_draft_open (InlayDraft *draft, guint stock)
{
  const InlayPackStock *its = &draft->problem->stocks[stock];

  g_assert (draft->n_sheets < max_sheets (draft->problem));
  draft->used[stock]++;
  draft->search_cost += its->search_cost;
  draft->sheets[draft->n_sheets] = (InlayDraftSheet){ .stock = stock,
                                                      .first = INLAY_DRAFT_NONE,
                                                      .size = { its->size[0], its->size[1] } };
  return draft->n_sheets++;
}

void
inlay_draft_close (InlayDraft *draft, guint sheet)
{
  guint stock = draft->sheets[sheet].stock;

  inlay_draft_empty (draft, sheet);
  draft->used[stock]--;
  draft->search_cost -= draft->problem->stocks[stock].search_cost;
  draft->sheets[sheet] = draft->sheets[--draft->n_sheets];
}

void
inlay_draft_put (InlayDraft *draft, guint sheet, const InlayPackPlacement *placement)
{
  const InlayPackType *type = &draft->problem->types[placement->type];
  InlayDraftSheet *onto = &draft->sheets[sheet];
  guint entry = draft->spare;

  g_assert (draft->waiting[placement->type] > 0);
  if (--draft->waiting[placement->type] == 0)
    {
      guint last = draft->pool[--draft->n_pool];

      draft->pool_index[last] = draft->pool_index[placement->type];
      draft->pool[draft->pool_index[last]] = last;
    }
  draft->spare = draft->next[entry];
  draft->placements[entry] = *placement;
  draft->next[entry] = onto->first;
  onto->first = entry;
  onto->n_placements++;
  onto->area += type->area;
  draft->value += inlay_free_type_value (draft->problem, placement->type);
  draft->mass += type->mass;
}

gboolean
inlay_draft_put_all (InlayDraft *draft, guint sheet, const InlayPackPlacement *placements,
                     guint n_placements)
{
  guint n_put = 0;

  for (; n_put < n_placements && draft->waiting[placements[n_put].type] > 0; n_put++)
    inlay_draft_put (draft, sheet, &placements[n_put]);
  if (n_put == n_placements && draft->mass <= inlay_pack_max_mass (draft->problem))
    return TRUE;
  inlay_draft_empty (draft, sheet);
  return FALSE;
}

void
inlay_draft_empty (InlayDraft *draft, guint sheet)
{
  inlay_draft_remove_in_box (draft, sheet, &(InlayPackBox){ .high = { G_MAXINT64, G_MAXINT64 } });
}

void
inlay_draft_remove_in_box (InlayDraft *draft, guint sheet, const InlayPackBox *box)
{
  InlayDraftSheet *from = &draft->sheets[sheet];

  for (guint *link = &from->first; *link != INLAY_DRAFT_NONE;)
    {
      guint entry = *link, type = draft->placements[entry].type;

      if (!inlay_pack_placement_overlaps (draft->problem, &draft->placements[entry], box))
        {
          link = &draft->next[entry];
          continue;
        }
      if (draft->waiting[type]++ == 0)
        {
          draft->pool_index[type] = draft->n_pool;
          draft->pool[draft->n_pool++] = type;
        }
      *link = draft->next[entry];
      draft->next[entry] = draft->spare;
      draft->spare = entry;
      from->n_placements--;
      from->area -= draft->problem->types[type].area;
      draft->value -= inlay_free_type_value (draft->problem, type);
      draft->mass -= draft->problem->types[type].mass;
    }
}

void
inlay_draft_limit (InlayDraft *draft, guint sheet, guint axis, gint64 size)
{
  InlayPackBox beyond = { .high = { G_MAXINT64, G_MAXINT64 } };

  beyond.low[axis] = size;
  inlay_draft_remove_in_box (draft, sheet, &beyond);
  draft->sheets[sheet].size[axis] = size;
}
