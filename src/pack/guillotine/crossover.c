#include "pack/guillotine/crossover.h"

#include "pack/guillotine/mutation/sheet-choice.h"
#include "pack/guillotine/shelves.h"

/* A sheet that has to give up pieces is still inherited if it keeps this share of their area. */
#define MIN_SHARE_KEPT 0.6

static void
inherit (InlayScheme *child, InlayRest *rest, const InlayScheme *sheets, double least_share,
         const InlayCutRules *rules)
{
  for (guint i = 0; i < sheets->len && rest->n_pieces > 0; i++)
    {
      const InlayPattern *sheet = inlay_scheme_sheet (sheets, i);
      g_autoptr (InlayPattern) trimmed = inlay_rest_trim (rest, sheet, rules);

      if (trimmed != NULL && trimmed->area >= least_share * sheet->area)
        {
          inlay_rest_take (rest, trimmed);
          inlay_scheme_add (child, trimmed);
        }
    }
}

InlayScheme *
inlay_scheme_cross (const InlayScheme *mother, const InlayScheme *father,
                    const InlayCutRules *rules, InlayRandom *random)
{
  g_autoptr (InlayScheme) sheets = inlay_scheme_new ();
  g_autoptr (InlayRest) rest = inlay_rest_new (rules, NULL);
  InlayScheme *child = inlay_scheme_new ();

  inlay_scheme_add_all (sheets, mother);
  inlay_scheme_add_all (sheets, father);
  inlay_sheets_shuffle (sheets, rules, INLAY_FULLEST_FIRST, random);
  inherit (child, rest, sheets, 1, rules);
  inherit (child, rest, sheets, MIN_SHARE_KEPT, rules);
  inlay_shelve (child, rest, rules);
  return child;
}

/* Twins are counted under their hash. */
static InlayScheme *
without_sheets (const InlayScheme *scheme, const InlayScheme *unwanted)
{
  g_autoptr (GHashTable) counts = g_hash_table_new (g_int64_hash, g_int64_equal);
  g_autoptr (InlayScheme) kept = inlay_scheme_new ();

  for (guint i = 0; i < unwanted->len; i++)
    {
      gpointer hash = (gpointer) &inlay_scheme_sheet (unwanted, i)->hash;

      g_hash_table_insert (
          counts, hash,
          GUINT_TO_POINTER (GPOINTER_TO_UINT (g_hash_table_lookup (counts, hash)) + 1));
    }
  for (guint i = 0; i < scheme->len; i++)
    {
      const InlayPattern *sheet = inlay_scheme_sheet (scheme, i);
      guint count = GPOINTER_TO_UINT (g_hash_table_lookup (counts, &sheet->hash));

      if (count > 0)
        g_hash_table_insert (counts, (gpointer) &sheet->hash, GUINT_TO_POINTER (count - 1));
      else
        inlay_scheme_add (kept, sheet);
    }
  return kept->len + unwanted->len == scheme->len ? g_steal_pointer (&kept) : NULL;
}

InlayScheme *
inlay_scheme_graft (const InlayScheme *scheme, const InlayScheme *before, const InlayScheme *after,
                    const InlayCutRules *rules)
{
  g_autoptr (InlayScheme) grafted = without_sheets (scheme, before);
  g_autoptr (InlayRest) rest = grafted != NULL ? inlay_rest_new (rules, grafted) : NULL;

  if (grafted == NULL)
    return NULL;
  for (guint i = 0; i < after->len; i++)
    {
      const InlayPattern *sheet = inlay_scheme_sheet (after, i);
      g_autoptr (InlayPattern) trimmed = inlay_rest_trim (rest, sheet, rules);

      if (trimmed != sheet)
        return NULL;
      inlay_rest_take (rest, sheet);
      inlay_scheme_add (grafted, sheet);
    }
  return g_steal_pointer (&grafted);
}
