#include "pack/free/crossover.h"

/* A sheet's waste is taken as up to this much more, so that the same parents have many children. */
#define WASTE_BLUR 1

typedef struct
{
  double waste;
  const InlayPackItem *items;
  guint n_items;
} Heirloom;

static int
compare_heirlooms (gconstpointer first, gconstpointer second)
{
  const Heirloom *a = first, *b = second;

  return (a->waste > b->waste) - (a->waste < b->waste);
}

static void
list_sheets (const InlayPackProblem *problem, const InlayLayout *layout, GArray *heirlooms,
             InlayRandom *random)
{
  for (guint first = 0, end; layout != NULL && first < layout->n_items; first = end)
    {
      Heirloom heirloom = { .waste = 1, .items = &layout->items[first] };

      end = inlay_layout_sheet_end (layout, first);
      heirloom.n_items = end - first;
      for (guint i = first; i < end; i++)
        heirloom.waste -=
            problem->types[layout->items[i].type].area / problem->bins[heirloom.items->bin].area;
      heirloom.waste *= 1 + WASTE_BLUR * inlay_random_unit (random);
      g_array_append_val (heirlooms, heirloom);
    }
}

void
inlay_draft_inherit (InlayDraft *draft, const InlayLayout *mother, const InlayLayout *father,
                     guint n_sheets, InlayRandom *random)
{
  g_autoptr (GArray) heirlooms = g_array_new (FALSE, FALSE, sizeof (Heirloom));
  /* By bin: no sheet of it before this one is empty. */
  g_autofree guint *next = g_new0 (guint, draft->problem->n_bins);

  list_sheets (draft->problem, mother, heirlooms, random);
  list_sheets (draft->problem, father, heirlooms, random);
  g_array_sort (heirlooms, compare_heirlooms);
  for (guint i = 0; i < heirlooms->len && n_sheets > 0; i++)
    {
      const Heirloom *heirloom = &g_array_index (heirlooms, Heirloom, i);
      guint bin = heirloom->items->bin;

      while (next[bin] < draft->n_sheets
             && (draft->sheets[next[bin]].bin != bin || draft->sheets[next[bin]].n_items > 0))
        next[bin]++;
      if (next[bin] < draft->n_sheets)
        n_sheets -= inlay_draft_stamp (draft, next[bin], heirloom->items, heirloom->n_items);
    }
}
