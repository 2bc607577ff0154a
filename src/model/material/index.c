#include "model/material/index.h"

#include "geometry/aabb.h"

static InlayMaterialVariant *
ensure_variant (InlayMaterialIndex *index, InlayMaterialKey key)
{
  InlayMaterialVariant *variant = g_hash_table_lookup (index->by_key, &key);

  if (variant != NULL)
    return variant;

  g_autofree char *folded = inlay_material_name_fold (key.name);
  GPtrArray *variants = g_hash_table_lookup (index->by_folded_name, folded);
  InlayMaterialKey *own_key = inlay_material_key_dup (key);

  if (variants == NULL)
    {
      variants = g_ptr_array_new ();
      g_ptr_array_add (index->materials, variants);
      g_hash_table_insert (index->by_folded_name, g_steal_pointer (&folded), variants);
    }
  variant = g_new0 (InlayMaterialVariant, 1);
  variant->key = own_key;
  g_hash_table_insert (index->by_key, own_key, variant);
  g_ptr_array_add (variants, variant);
  return variant;
}

InlayMaterialIndex *
inlay_material_index_new (const InlayJob *job)
{
  InlayMaterialIndex *index = g_new (InlayMaterialIndex, 1);

  index->materials = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  index->by_folded_name = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  index->by_key = inlay_material_table_new (g_free);
  for (guint row = 0; row < job->stock->len; row++)
    ensure_variant (index, inlay_stock_material_key (inlay_job_stock (job, row)))->n_stock_rows++;
  for (guint row = 0; row < job->pieces->len; row++)
    ensure_variant (index, inlay_piece_material_key (job, inlay_job_piece (job, row)))
        ->n_piece_rows++;
  return index;
}

void
inlay_material_index_free (InlayMaterialIndex *index)
{
  g_ptr_array_unref (index->materials);
  g_hash_table_unref (index->by_folded_name);
  g_hash_table_unref (index->by_key);
  g_free (index);
}

const GPtrArray *
inlay_material_index_find (const InlayMaterialIndex *index, const char *name)
{
  g_autofree char *folded = inlay_material_name_fold (name);

  return g_hash_table_lookup (index->by_folded_name, folded);
}

static int
compare_lengths (gconstpointer a, gconstpointer b)
{
  return INLAY_COMPARE (*(const InlayLength *) a, *(const InlayLength *) b);
}

GArray *
inlay_material_list_thicknesses (const GPtrArray *variants, InlayMaterialKey key)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_int64_hash, g_int64_equal);
  GArray *thicknesses = g_array_new (FALSE, FALSE, sizeof (InlayLength));

  for (guint i = 0; i < variants->len; i++)
    {
      const InlayMaterialVariant *variant = variants->pdata[i];
      const InlayLength *thickness = &variant->key->thickness;

      if (*thickness > 0 && !variant->key->is_bar == !key.is_bar && variant->key->width == key.width
          && g_hash_table_add (seen, (gpointer) thickness))
        g_array_append_val (thicknesses, *thickness);
    }
  g_array_sort (thicknesses, compare_lengths);
  return thicknesses;
}
