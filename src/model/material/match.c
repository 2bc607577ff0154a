#include "model/material/match.h"

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "model/material/grain.h"
#include "model/material/index.h"

typedef struct
{
  InlayJob *job;
  const InlayMaterialIndex *before; /* NULL if all rows are new */
  gboolean fills_thickness;
  GHashTable *new_keys; /* maps a key that changes to the InlayMaterialKey that it becomes */
  GPtrArray *notices;
} Matching;

static gboolean
has_gained_rows (const Matching *matching, const GPtrArray *variants)
{
  if (matching->before == NULL)
    return TRUE;
  for (guint i = 0; i < variants->len; i++)
    {
      const InlayMaterialVariant *now = variants->pdata[i];
      const InlayMaterialVariant *old = g_hash_table_lookup (matching->before->by_key, now->key);

      if (old == NULL || now->n_piece_rows > old->n_piece_rows
          || now->n_stock_rows > old->n_stock_rows)
        return TRUE;
    }
  return FALSE;
}

static const char *
choose_spelling (const Matching *matching, const GPtrArray *variants)
{
  const InlayMaterialVariant *first = variants->pdata[0];

  for (guint i = 0; matching->before != NULL && i < variants->len; i++)
    {
      const InlayMaterialVariant *variant = variants->pdata[i];

      if (g_hash_table_contains (matching->before->by_key, variant->key))
        return variant->key->name;
    }
  return first->key->name;
}

static void
tell_thickness (const Matching *matching, InlayMaterialKey key, guint n_rows)
{
  g_autofree char *thickness = inlay_length_format_with_unit (key.thickness, matching->job->unit);
  char *notice;

  if (*key.name == '\0')
    notice = g_strdup_printf (ngettext ("A thickness of %s is filled in for %u row",
                                        "A thickness of %s is filled in for %u rows", n_rows),
                              thickness, n_rows);
  else
    /* Translators: a material's name, a thickness and a number of rows. */
    notice = g_strdup_printf (ngettext ("“%s” is taken to be %s thick in %u row",
                                        "“%s” is taken to be %s thick in %u rows", n_rows),
                              key.name, thickness, n_rows);
  g_ptr_array_add (matching->notices, notice);
}

/* Returns the only thickness that a row with this key can be meant to have, or else its own. */
static InlayLength
choose_thickness (const Matching *matching, const GPtrArray *variants, InlayMaterialKey key)
{
  if (key.thickness > 0 || !matching->fills_thickness)
    return key.thickness;

  g_autoptr (GArray) thicknesses = inlay_material_list_thicknesses (variants, key);

  return thicknesses->len == 1 ? g_array_index (thicknesses, InlayLength, 0) : 0;
}

static void
tell_thicknesses (const Matching *matching, const GPtrArray *variants, GHashTable *n_filled)
{
  for (guint i = 0; i < variants->len && g_hash_table_size (n_filled) > 0; i++)
    {
      const InlayMaterialVariant *variant = variants->pdata[i];
      const InlayMaterialKey *to = g_hash_table_lookup (matching->new_keys, variant->key);
      guint n_rows = to != NULL ? GPOINTER_TO_UINT (g_hash_table_lookup (n_filled, to)) : 0;

      if (n_rows > 0 && g_hash_table_remove (n_filled, to))
        tell_thickness (matching, *to, n_rows);
    }
}

/* Decides what each variant of one material becomes. Returns the spelling that they all get. */
static const char *
match_variants (const Matching *matching, const GPtrArray *variants)
{
  g_autoptr (GHashTable) told = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) n_filled = inlay_material_table_new (NULL);
  const char *spelling = choose_spelling (matching, variants);

  for (guint i = 0; i < variants->len; i++)
    {
      const InlayMaterialVariant *variant = variants->pdata[i];
      InlayMaterialKey from = *variant->key, to = from;

      to.name = spelling;
      to.thickness = choose_thickness (matching, variants, from);
      if (to.thickness != from.thickness)
        {
          guint n_rows = GPOINTER_TO_UINT (g_hash_table_lookup (n_filled, &to))
                         + variant->n_piece_rows + variant->n_stock_rows;

          g_hash_table_insert (n_filled, inlay_material_key_dup (to), GUINT_TO_POINTER (n_rows));
        }
      if (!g_str_equal (from.name, to.name) && g_hash_table_add (told, (gpointer) from.name))
        g_ptr_array_add (matching->notices,
                         g_strdup_printf (_ ("“%s” is taken to be “%s”"), from.name, to.name));
      if (!inlay_material_key_equal (from, to))
        g_hash_table_insert (matching->new_keys, inlay_material_key_dup (from),
                             inlay_material_key_dup (to));
    }
  tell_thicknesses (matching, variants, n_filled);
  return spelling;
}

/* A material that is grained under another spelling stays grained under the one that it gets. */
static void
move_grain (InlayJob *job, const char *spelling)
{
  gboolean grained = FALSE;

  for (guint i = 0; i < job->materials->len; i++)
    {
      InlayMaterial *listed = &g_array_index (job->materials, InlayMaterial, i);

      if (listed->grained && !g_str_equal (listed->name, spelling)
          && inlay_material_names_match (listed->name, spelling))
        {
          listed->grained = FALSE;
          grained = TRUE;
        }
    }
  if (grained)
    inlay_job_set_grained (job, spelling, TRUE);
}

/* The pieces come first, since their keys depend on the bars as they were. */
static void
change_rows (InlayJob *job, GHashTable *new_keys)
{
  for (guint row = 0; row < job->pieces->len; row++)
    {
      InlayMaterialKey from = inlay_piece_material_key (job, inlay_job_piece (job, row));
      const InlayMaterialKey *to = g_hash_table_lookup (new_keys, &from);

      if (to != NULL)
        inlay_piece_set_material_key (inlay_job_piece (job, row), *to);
    }
  for (guint row = 0; row < job->stock->len; row++)
    {
      InlayMaterialKey from = inlay_stock_material_key (inlay_job_stock (job, row));
      const InlayMaterialKey *to = g_hash_table_lookup (new_keys, &from);

      if (to != NULL)
        inlay_stock_set_material_key (inlay_job_stock (job, row), *to);
    }
  inlay_job_apply_grain (job);
}

static void
match (InlayJob *job, const InlayJob *before, gboolean fills_thickness, GPtrArray *notices)
{
  g_autoptr (InlayMaterialIndex) index = inlay_material_index_new (job);
  g_autoptr (InlayMaterialIndex) old = before != NULL ? inlay_material_index_new (before) : NULL;
  g_autoptr (GHashTable) new_keys = inlay_material_table_new (g_free);
  const Matching matching = { job, old, fills_thickness, new_keys, notices };

  for (guint i = 0; i < index->materials->len; i++)
    if (has_gained_rows (&matching, index->materials->pdata[i]))
      move_grain (job, match_variants (&matching, index->materials->pdata[i]));
  if (g_hash_table_size (new_keys) > 0)
    change_rows (job, new_keys);
}

void
inlay_job_merge_spellings (InlayJob *job, GPtrArray *notices)
{
  match (job, NULL, FALSE, notices);
}

void
inlay_job_match_materials (InlayJob *job, const InlayJob *before, GPtrArray *notices)
{
  match (job, before, TRUE, notices);
}
