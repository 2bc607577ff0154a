#include "pack/guillotine/mutation/sheet-choice.h"

#include "geometry/aabb.h"

typedef struct
{
  double key;
  gpointer item;
} Lot;

static int
compare_lots (gconstpointer first, gconstpointer second)
{
  return INLAY_COMPARE (((const Lot *) first)->key, ((const Lot *) second)->key);
}

static double
share_wasted (const InlayPattern *sheet, const InlayCutRules *rules)
{
  return 1 - sheet->area / rules->problem->bins[sheet->bin].area;
}

void
inlay_sheets_shuffle (InlayScheme *sheets, const InlayCutRules *rules, InlaySheetOrder order,
                      InlayRandom *random)
{
  g_autoptr (GArray) lots = g_array_sized_new (FALSE, FALSE, sizeof (Lot), sheets->len);

  for (guint i = 0; i < sheets->len; i++)
    {
      double waste = share_wasted (inlay_scheme_sheet (sheets, i), rules);
      Lot lot = { inlay_random_unit (random), sheets->pdata[i] };

      if (order == INLAY_FULLEST_FIRST)
        lot.key = waste * (1 + lot.key);
      else if (order == INLAY_EMPTIEST_FIRST)
        lot.key /= waste + 0.01;
      g_array_append_val (lots, lot);
    }
  g_array_sort (lots, compare_lots);
  for (guint i = 0; i < sheets->len; i++)
    sheets->pdata[i] = g_array_index (lots, Lot, i).item;
}

static const InlayPattern *
find_emptiest (const InlayScheme *sheets, const InlayCutRules *rules)
{
  const InlayPattern *emptiest = NULL;

  for (guint i = 0; i < sheets->len; i++)
    if (i == 0
        || share_wasted (inlay_scheme_sheet (sheets, i), rules) > share_wasted (emptiest, rules))
      emptiest = inlay_scheme_sheet (sheets, i);
  return emptiest;
}

static InlayScheme *
line_up (const InlaySelection *selection, const InlayScheme *scheme, const InlayCutRules *rules,
         InlayRandom *random)
{
  InlayScheme *line = inlay_scheme_new ();
  const InlayPattern *first = selection->first;
  guint at;

  for (guint i = 0; i < scheme->len; i++)
    {
      const InlayPattern *sheet = inlay_scheme_sheet (scheme, i);

      if (sheet == first || (sheet->hash >> 32) % selection->n_lanes == selection->lane)
        inlay_scheme_add (line, sheet);
    }
  inlay_sheets_shuffle (line, rules, selection->order, random);
  if (first == NULL && selection->order == INLAY_EMPTIEST_FIRST)
    first = find_emptiest (line, rules);
  if (g_ptr_array_find (line, first, &at))
    {
      line->pdata[at] = line->pdata[0];
      line->pdata[0] = (gpointer) first;
    }
  return line;
}

InlayScheme *
inlay_selection_take (const InlaySelection *selection, const InlayScheme *scheme,
                      const InlayCutRules *rules, InlayRandom *random)
{
  InlayScheme *line = line_up (selection, scheme, rules, random);
  g_autoptr (GHashTable) types = g_hash_table_new (NULL, NULL);
  guint n_sheets = 0, n_pieces = 0;

  for (; n_sheets < MIN (line->len, selection->most_sheets); n_sheets++)
    {
      const InlayPattern *sheet = inlay_scheme_sheet (line, n_sheets);

      n_pieces += sheet->n_pieces;
      INLAY_FOR_PIECES (piece, sheet->nodes)
        g_hash_table_add (types, GUINT_TO_POINTER (piece->type));
      if (n_sheets >= 2
          && (n_pieces > selection->most_pieces
              || g_hash_table_size (types) > selection->most_types))
        break;
    }
  g_ptr_array_set_size (line, (int) n_sheets);
  return line;
}

void
inlay_rest_thin_out (InlayRest *rest, const InlayPackProblem *problem, guint most_types,
                     double area, InlayRandom *random)
{
  g_autoptr (GArray) lots = g_array_new (FALSE, FALSE, sizeof (Lot));

  for (guint type = 0; type < problem->n_types; type++)
    if (rest->pieces[type] > 0)
      {
        double density = inlay_type_merit (problem, type) / problem->types[type].area;
        Lot lot = { -density * (1 + inlay_random_unit (random)), GUINT_TO_POINTER (type) };

        g_array_append_val (lots, lot);
      }
  g_array_sort (lots, compare_lots);
  rest->n_pieces = 0;
  for (guint i = 0; i < lots->len; i++)
    {
      guint type = GPOINTER_TO_UINT (g_array_index (lots, Lot, i).item);

      rest->pieces[type] =
          i < most_types ? (guint) MIN (rest->pieces[type], area / problem->types[type].area + 1)
                         : 0;
      rest->n_pieces += rest->pieces[type];
    }
}
