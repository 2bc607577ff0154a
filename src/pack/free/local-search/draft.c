#include "pack/free/local-search/draft.h"

static guint
most_sheets (const InlayPackProblem *problem)
{
  return problem->n_pieces + INLAY_DRAFT_MAX_EMPTY;
}

InlayDraft *
inlay_draft_new (const InlayPackProblem *problem)
{
  InlayDraft *draft = g_new0 (InlayDraft, 1);

  draft->problem = problem;
  draft->items = g_new (InlayPackItem, problem->n_pieces);
  draft->next = g_new (guint, problem->n_pieces);
  draft->sheets = g_new (InlayDraftSheet, most_sheets (problem));
  draft->used = g_new (guint, problem->n_bins);
  draft->waiting = g_new (guint, problem->n_types);
  draft->pool = g_new (guint, problem->n_types);
  draft->pool_index = g_new (guint, problem->n_types);
  inlay_draft_clear (draft);
  return draft;
}

void
inlay_draft_free (InlayDraft *draft)
{
  g_free (draft->items);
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
  memset (draft->used, 0, problem->n_bins * sizeof *draft->used);
  draft->n_pool = problem->n_types;
  draft->spare = draft->n_sheets = 0;
  draft->worth = draft->mass = draft->price = 0;
}

void
inlay_draft_load (InlayDraft *draft, const InlayLayout *layout)
{
  inlay_draft_clear (draft);
  for (guint i = 0; i < layout->n_items; i++)
    {
      if (i == 0 || layout->items[i].sheet != layout->items[i - 1].sheet)
        inlay_draft_open (draft, layout->items[i].bin);
      inlay_draft_put (draft, draft->n_sheets - 1, &layout->items[i]);
    }
}

InlayLayout *
inlay_draft_to_layout (const InlayDraft *draft)
{
  InlayLayout *layout = inlay_layout_new (draft->problem->n_pieces);

  for (guint sheet = 0, number = 0;
       sheet<draft->n_sheets; number += draft->sheets[sheet++].n_items> 0)
    for (guint i = draft->sheets[sheet].first; i != INLAY_DRAFT_NONE; i = draft->next[i])
      {
        InlayPackItem *item = &layout->items[layout->n_items++];

        *item = draft->items[i];
        item->sheet = number;
        item->bin = draft->sheets[sheet].bin;
      }
  return layout;
}

void
inlay_draft_forget_pool (InlayDraft *draft)
{
  while (draft->n_pool > 0)
    draft->waiting[draft->pool[--draft->n_pool]] = 0;
}

guint
inlay_draft_open (InlayDraft *draft, guint bin)
{
  const InlayPackBin *stock = &draft->problem->bins[bin];

  g_assert (draft->n_sheets < most_sheets (draft->problem));
  draft->used[bin]++;
  draft->price += stock->price;
  draft->sheets[draft->n_sheets] = (InlayDraftSheet){ .bin = bin,
                                                      .first = INLAY_DRAFT_NONE,
                                                      .size = { stock->size[0], stock->size[1] } };
  return draft->n_sheets++;
}

void
inlay_draft_close (InlayDraft *draft, guint sheet)
{
  guint bin = draft->sheets[sheet].bin;

  inlay_draft_empty (draft, sheet);
  draft->used[bin]--;
  draft->price -= draft->problem->bins[bin].price;
  draft->sheets[sheet] = draft->sheets[--draft->n_sheets];
}

void
inlay_draft_put (InlayDraft *draft, guint sheet, const InlayPackItem *item)
{
  const InlayPackType *type = &draft->problem->types[item->type];
  InlayDraftSheet *onto = &draft->sheets[sheet];
  guint slot = draft->spare;

  g_assert (draft->waiting[item->type] > 0);
  if (--draft->waiting[item->type] == 0)
    {
      guint last = draft->pool[--draft->n_pool];

      draft->pool_index[last] = draft->pool_index[item->type];
      draft->pool[draft->pool_index[last]] = last;
    }
  draft->spare = draft->next[slot];
  draft->items[slot] = *item;
  draft->next[slot] = onto->first;
  onto->first = slot;
  onto->n_items++;
  onto->area += type->area;
  draft->worth += inlay_type_worth (draft->problem, item->type);
  draft->mass += type->mass;
}

gboolean
inlay_draft_stamp (InlayDraft *draft, guint sheet, const InlayPackItem *items, guint n_items)
{
  guint n_put = 0;

  for (; n_put < n_items && draft->waiting[items[n_put].type] > 0; n_put++)
    inlay_draft_put (draft, sheet, &items[n_put]);
  if (n_put == n_items && draft->mass <= inlay_mass_limit (draft->problem))
    return TRUE;
  inlay_draft_empty (draft, sheet);
  return FALSE;
}

void
inlay_draft_empty (InlayDraft *draft, guint sheet)
{
  inlay_draft_lift (draft, sheet, &(InlayBox){ .high = { G_MAXINT64, G_MAXINT64 } });
}

void
inlay_draft_lift (InlayDraft *draft, guint sheet, const InlayBox *box)
{
  InlayDraftSheet *from = &draft->sheets[sheet];

  for (guint *link = &from->first; *link != INLAY_DRAFT_NONE;)
    {
      guint slot = *link, type = draft->items[slot].type;

      if (!inlay_item_overlaps (draft->problem, &draft->items[slot], box))
        {
          link = &draft->next[slot];
          continue;
        }
      if (draft->waiting[type]++ == 0)
        {
          draft->pool_index[type] = draft->n_pool;
          draft->pool[draft->n_pool++] = type;
        }
      *link = draft->next[slot];
      draft->next[slot] = draft->spare;
      draft->spare = slot;
      from->n_items--;
      from->area -= draft->problem->types[type].area;
      draft->worth -= inlay_type_worth (draft->problem, type);
      draft->mass -= draft->problem->types[type].mass;
    }
}

void
inlay_draft_limit (InlayDraft *draft, guint sheet, guint axis, gint64 size)
{
  InlayBox beyond = { .high = { G_MAXINT64, G_MAXINT64 } };

  beyond.low[axis] = size;
  inlay_draft_lift (draft, sheet, &beyond);
  draft->sheets[sheet].size[axis] = size;
}
