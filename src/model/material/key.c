#include "model/material/key.h"

#include "base/hash.h"

#define ZERO_WIDTH_SPACE 0x200B

InlayMaterialKey
inlay_piece_bar_key (const InlayPiece *piece)
{
  return (InlayMaterialKey){ piece->material, piece->thickness, TRUE, piece->width };
}

InlayMaterialKey
inlay_piece_material_key (const InlayJob *job, const InlayPiece *piece)
{
  InlayMaterialKey bar = inlay_piece_bar_key (piece);
  gboolean is_bar = piece->width == 0;

  for (guint row = 0; row < job->stock->len && !is_bar; row++)
    is_bar =
        inlay_job_stock (job, row)->is_bar
        && inlay_material_key_equal (bar, inlay_stock_material_key (inlay_job_stock (job, row)));
  return is_bar ? bar : (InlayMaterialKey){ piece->material, piece->thickness };
}

InlayMaterialKey
inlay_stock_material_key (const InlayStock *stock)
{
  return (InlayMaterialKey){ stock->material, stock->thickness, stock->is_bar,
                             stock->is_bar ? stock->width : 0 };
}

gboolean
inlay_piece_suits (const InlayJob *job, const InlayPiece *piece, const InlayStock *stock)
{
  return inlay_material_key_equal (inlay_piece_material_key (job, piece),
                                   inlay_stock_material_key (stock));
}

void
inlay_piece_set_material_key (InlayPiece *piece, InlayMaterialKey key)
{
  inlay_set_text (&piece->material, key.name);
  piece->thickness = key.thickness;
}

void
inlay_stock_set_material_key (InlayStock *stock, InlayMaterialKey key)
{
  inlay_set_text (&stock->material, key.name);
  stock->thickness = key.thickness;
}

gboolean
inlay_material_key_equal (InlayMaterialKey a, InlayMaterialKey b)
{
  return a.thickness == b.thickness && !a.is_bar == !b.is_bar && a.width == b.width
         && g_str_equal (a.name, b.name);
}

guint
inlay_material_key_hash (InlayMaterialKey key)
{
  return g_str_hash (key.name)
         ^ (guint) inlay_hash_mix (inlay_hash_mix (key.thickness) + key.width);
}

gboolean
inlay_material_key_is_blank (InlayMaterialKey key)
{
  return *key.name == '\0' && key.thickness == 0 && key.width == 0;
}

static guint
hash_pointed_key (gconstpointer key)
{
  return inlay_material_key_hash (*(const InlayMaterialKey *) key);
}

static gboolean
pointed_keys_equal (gconstpointer a, gconstpointer b)
{
  return inlay_material_key_equal (*(const InlayMaterialKey *) a, *(const InlayMaterialKey *) b);
}

GHashTable *
inlay_material_table_new (GDestroyNotify free_value)
{
  return g_hash_table_new_full (hash_pointed_key, pointed_keys_equal, g_free, free_value);
}

InlayMaterialKey *
inlay_material_key_dup (InlayMaterialKey key)
{
  gsize name_size = strlen (key.name) + 1;
  InlayMaterialKey *copy = g_malloc (sizeof *copy + name_size);

  *copy = key;
  copy->name = memcpy (copy + 1, key.name, name_size);
  return copy;
}

GArray *
inlay_job_list_piece_materials (const InlayJob *job)
{
  g_autoptr (GHashTable) seen = inlay_material_table_new (NULL);
  GArray *keys = g_array_new (FALSE, FALSE, sizeof (InlayMaterialKey));

  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);
      InlayMaterialKey key = inlay_piece_material_key (job, piece);

      if (piece->enabled && !g_hash_table_contains (seen, &key))
        {
          g_hash_table_add (seen, inlay_material_key_dup (key));
          g_array_append_val (keys, key);
        }
    }
  return keys;
}

char *
inlay_material_name_fold (const char *name)
{
  g_autofree char *lower = g_utf8_casefold (name, -1);
  g_autofree char *normal = g_utf8_normalize (lower, -1, G_NORMALIZE_DEFAULT);
  GString *folded = g_string_new (NULL);
  gboolean after_digit = FALSE, after_space = FALSE;

  for (const char *at = normal; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);
      gboolean is_space = g_unichar_isspace (character) || character == ZERO_WIDTH_SPACE;

      if (!is_space)
        {
          /* A space between digits has a meaning: "1 1/8" is not "11/8". */
          if (after_space && after_digit && g_unichar_isdigit (character))
            g_string_append_c (folded, ' ');
          /* The second sign is the Cyrillic letter. */
          if (after_digit && g_utf8_strchr ("×х*", -1, character) != NULL)
            character = 'x';
          g_string_append_unichar (folded, character);
          after_digit = g_unichar_isdigit (character);
        }
      after_space = is_space;
    }
  return g_string_free (folded, FALSE);
}

gboolean
inlay_material_names_match (const char *a, const char *b)
{
  if (g_str_equal (a, b))
    return TRUE;

  g_autofree char *folded_a = inlay_material_name_fold (a);
  g_autofree char *folded_b = inlay_material_name_fold (b);

  return g_str_equal (folded_a, folded_b);
}
