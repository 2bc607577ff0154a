#include "pack/guillotine/crossover.h"

#include "pack/guillotine/mutation/sheet-choice.h"
#include "pack/guillotine/shelves.h"

/* A sheet that has to give up pieces is still inherited if it keeps this share of their area. */
#define MIN_SHARE_KEPT 0.6

static void
inherit (InlayPatternList *child, InlayRemaining *remaining, const InlayPatternList *sheets,
         double min_share, const InlayCutRules *rules)
{
  for (guint i = 0; i < sheets->len && remaining->n_pieces > 0; i++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (sheets, i);
      g_autoptr (InlayPattern) trimmed = inlay_remaining_trim (remaining, sheet, rules);

      if (trimmed != NULL && trimmed->area >= min_share * sheet->area)
        {
          inlay_remaining_take (remaining, trimmed);
          inlay_pattern_list_add (child, trimmed);
        }
    }
}

InlayPatternList *
inlay_guillotine_solution_cross (const InlayPatternList *mother, const InlayPatternList *father,
                                 const InlayCutRules *rules, InlayRandom *random)
{
  g_autoptr (InlayPatternList) sheets = inlay_pattern_list_new ();
  g_autoptr (InlayRemaining) remaining = inlay_remaining_new (rules, NULL);
  InlayPatternList *child = inlay_pattern_list_new ();

  inlay_pattern_list_add_all (sheets, mother);
  inlay_pattern_list_add_all (sheets, father);
  inlay_sheets_shuffle (sheets, rules, INLAY_FULLEST_FIRST, random);
  inherit (child, remaining, sheets, 1, rules);
  inherit (child, remaining, sheets, MIN_SHARE_KEPT, rules);
  inlay_shelves_add (child, remaining, rules);
  return child;
}

/* Returns the solution without the unwanted sheets, or NULL if it lacks one. Sheets with the same
 * hash count as the same. */
static InlayPatternList *
without_sheets (const InlayPatternList *solution, const InlayPatternList *unwanted)
{
  g_autoptr (GHashTable) counts = g_hash_table_new (g_int64_hash, g_int64_equal);
  g_autoptr (InlayPatternList) kept = inlay_pattern_list_new ();

  for (guint i = 0; i < unwanted->len; i++)
    {
      gpointer hash = (gpointer) &inlay_pattern_list_get (unwanted, i)->hash;

      g_hash_table_insert (
          counts, hash,
          GUINT_TO_POINTER (GPOINTER_TO_UINT (g_hash_table_lookup (counts, hash)) + 1));
    }
  for (guint i = 0; i < solution->len; i++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (solution, i);
      guint count = GPOINTER_TO_UINT (g_hash_table_lookup (counts, &sheet->hash));

      if (count > 0)
        g_hash_table_insert (counts, (gpointer) &sheet->hash, GUINT_TO_POINTER (count - 1));
      else
        inlay_pattern_list_add (kept, sheet);
    }
  return kept->len + unwanted->len == solution->len ? g_steal_pointer (&kept) : NULL;
}

InlayPatternList *
inlay_guillotine_solution_replace_sheets (const InlayPatternList *solution,
                                          const InlayPatternList *before,
                                          const InlayPatternList *after, const InlayCutRules *rules)
{
  g_autoptr (InlayPatternList) result = without_sheets (solution, before);
  g_autoptr (InlayRemaining) remaining =
      result != NULL ? inlay_remaining_new (rules, result) : NULL;

  if (result == NULL)
    return NULL;
  for (guint i = 0; i < after->len; i++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (after, i);
      g_autoptr (InlayPattern) trimmed = inlay_remaining_trim (remaining, sheet, rules);

      if (trimmed != sheet)
        return NULL;
      inlay_remaining_take (remaining, sheet);
      inlay_pattern_list_add (result, sheet);
    }
  return g_steal_pointer (&result);
}
