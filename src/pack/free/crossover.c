#include "pack/free/crossover.h"

/* A sheet's waste is taken as up to this much more, so that the same parents have many children. */
#define WASTE_NOISE 1

typedef struct
{
  double waste;
  const InlayPackPlacement *placements;
  guint n_placements;
} ParentSheet;

static int
compare_sheets (gconstpointer first, gconstpointer second)
{
  const ParentSheet *a = first, *b = second;

  return (a->waste > b->waste) - (a->waste < b->waste);
}

static void
list_sheets (const InlayPackProblem *problem, const InlayFreeSolution *solution, GArray *sheets,
             InlayRandom *random)
{
  for (guint first = 0, end; solution != NULL && first < solution->n_placements; first = end)
    {
      ParentSheet sheet = { .waste = 1, .placements = &solution->placements[first] };

      end = inlay_free_solution_sheet_end (solution, first);
      sheet.n_placements = end - first;
      for (guint i = first; i < end; i++)
        sheet.waste -= problem->types[solution->placements[i].type].area
                       / problem->stocks[sheet.placements->stock].area;
      sheet.waste *= 1 + WASTE_NOISE * inlay_random_unit (random);
      g_array_append_val (sheets, sheet);
    }
}

void
inlay_draft_inherit (InlayDraft *draft, const InlayFreeSolution *mother,
                     const InlayFreeSolution *father, guint n_sheets, InlayRandom *random)
{
  g_autoptr (GArray) sheets = g_array_new (FALSE, FALSE, sizeof (ParentSheet));
  /* For each stock, no sheet of it before this index is empty. */
  g_autofree guint *next = g_new0 (guint, draft->problem->n_stocks);

  list_sheets (draft->problem, mother, sheets, random);
  list_sheets (draft->problem, father, sheets, random);
  g_array_sort (sheets, compare_sheets);
  for (guint i = 0; i < sheets->len && n_sheets > 0; i++)
    {
      const ParentSheet *sheet = &g_array_index (sheets, ParentSheet, i);
      guint stock = sheet->placements->stock;

      while (next[stock] < draft->n_sheets
             && (draft->sheets[next[stock]].stock != stock
                 || draft->sheets[next[stock]].n_placements > 0))
        next[stock]++;
      if (next[stock] < draft->n_sheets)
        n_sheets -=
            inlay_draft_put_all (draft, next[stock], sheet->placements, sheet->n_placements);
    }
}
