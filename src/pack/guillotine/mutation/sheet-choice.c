#include "pack/guillotine/mutation/sheet-choice.h"

#include "geometry/aabb.h"

typedef struct
{
  double key;
  gpointer data;
} KeyedEntry;

static int
compare_keys (gconstpointer first, gconstpointer second)
{
  return INLAY_COMPARE (((const KeyedEntry *) first)->key, ((const KeyedEntry *) second)->key);
}

static double
share_wasted (const InlayPattern *sheet, const InlayCutRules *rules)
{
  return 1 - sheet->area / rules->problem->stocks[sheet->stock].area;
}

void
inlay_sheets_shuffle (InlayPatternList *sheets, const InlayCutRules *rules, InlaySheetOrder order,
                      InlayRandom *random)
{
  g_autoptr (GArray) entries = g_array_sized_new (FALSE, FALSE, sizeof (KeyedEntry), sheets->len);

  for (guint i = 0; i < sheets->len; i++)
    {
      double waste = share_wasted (inlay_pattern_list_get (sheets, i), rules);
      KeyedEntry entry = { inlay_random_unit (random), sheets->pdata[i] };

      if (order == INLAY_FULLEST_FIRST)
        entry.key = waste * (1 + entry.key);
      else if (order == INLAY_EMPTIEST_FIRST)
        entry.key /= waste + 0.01;
      g_array_append_val (entries, entry);
    }
  g_array_sort (entries, compare_keys);
  for (guint i = 0; i < sheets->len; i++)
    sheets->pdata[i] = g_array_index (entries, KeyedEntry, i).data;
}

static const InlayPattern *
find_emptiest (const InlayPatternList *sheets, const InlayCutRules *rules)
{
  const InlayPattern *emptiest = NULL;

  for (guint i = 0; i < sheets->len; i++)
    if (i == 0
        || share_wasted (inlay_pattern_list_get (sheets, i), rules)
               > share_wasted (emptiest, rules))
      emptiest = inlay_pattern_list_get (sheets, i);
  return emptiest;
}

static InlayPatternList *
order_sheets (const InlaySheetChoice *choice, const InlayPatternList *solution,
              const InlayCutRules *rules, InlayRandom *random)
{
  InlayPatternList *ordered = inlay_pattern_list_new ();
  const InlayPattern *first = choice->first;
  guint at;

  for (guint i = 0; i < solution->len; i++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (solution, i);

      if (sheet == first || (sheet->hash >> 32) % choice->n_partitions == choice->partition)
        inlay_pattern_list_add (ordered, sheet);
    }
  inlay_sheets_shuffle (ordered, rules, choice->order, random);
  if (first == NULL && choice->order == INLAY_EMPTIEST_FIRST)
    first = find_emptiest (ordered, rules);
  if (g_ptr_array_find (ordered, first, &at))
    {
      ordered->pdata[at] = ordered->pdata[0];
      ordered->pdata[0] = (gpointer) first;
    }
  return ordered;
}

InlayPatternList *
inlay_sheet_choice_apply (const InlaySheetChoice *choice, const InlayPatternList *solution,
                          const InlayCutRules *rules, InlayRandom *random)
{
  InlayPatternList *ordered = order_sheets (choice, solution, rules, random);
  g_autoptr (GHashTable) types = g_hash_table_new (NULL, NULL);
  guint n_sheets = 0, n_pieces = 0;

  for (; n_sheets < MIN (ordered->len, choice->max_sheets); n_sheets++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (ordered, n_sheets);

      n_pieces += sheet->n_pieces;
      INLAY_FOR_PIECES (piece, sheet->nodes)
        g_hash_table_add (types, GUINT_TO_POINTER (piece->type));
      if (n_sheets >= 2
          && (n_pieces > choice->max_pieces || g_hash_table_size (types) > choice->max_types))
        break;
    }
  g_ptr_array_set_size (ordered, (int) n_sheets);
  return ordered;
}

void
inlay_remaining_thin_out (InlayRemaining *remaining, const InlayPackProblem *problem,
                          guint max_types, double area, InlayRandom *random)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (KeyedEntry));

  for (guint type = 0; type < problem->n_types; type++)
    if (remaining->pieces[type] > 0)
      {
        double density = inlay_pack_type_value (problem, type) / problem->types[type].area;
        KeyedEntry entry = { -density * (1 + inlay_random_unit (random)), GUINT_TO_POINTER (type) };

        g_array_append_val (entries, entry);
      }
  g_array_sort (entries, compare_keys);
  remaining->n_pieces = 0;
  for (guint i = 0; i < entries->len; i++)
    {
      guint type = GPOINTER_TO_UINT (g_array_index (entries, KeyedEntry, i).data);

      remaining->pieces[type] = i < max_types ? (guint) MIN (remaining->pieces[type],
                                                             area / problem->types[type].area + 1)
                                              : 0;
      remaining->n_pieces += remaining->pieces[type];
    }
}
