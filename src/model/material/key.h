/* What a piece and its stock must have in common. */

#pragma once

#include "model/job.h"

/* A piece goes only on stock with an equal key. The name is borrowed from the row. */
typedef struct
{
  const char *name;
  InlayLength thickness; /* It is 0 if none is given. */
  gboolean is_bar;
  InlayLength width; /* Only a bar has one, and need not. */
} InlayMaterialKey;

/* Returns the key of a piece. It is that of a bar if the piece has no width, or if a bar of the job
 * equals it in material, thickness and width. */
InlayMaterialKey inlay_piece_material_key (const InlayJob *job, const InlayPiece *piece);
/* Returns the key of the bars that the piece could be cut from, whether or not there are any. */
InlayMaterialKey inlay_piece_bar_key (const InlayPiece *piece);
/* Returns the key of a row of stock. */
InlayMaterialKey inlay_stock_material_key (const InlayStock *stock);
/* Gives a piece the key's name and thickness. Whether it may turn stays as it is. */
void inlay_piece_set_material_key (InlayPiece *piece, InlayMaterialKey key);
/* Gives a row of stock the key's name and thickness. */
void inlay_stock_set_material_key (InlayStock *stock, InlayMaterialKey key);

/* Tells whether the piece and the stock have equal keys. */
gboolean inlay_piece_suits (const InlayJob *job, const InlayPiece *piece, const InlayStock *stock);
/* Compares two keys exactly. */
gboolean inlay_material_key_equal (InlayMaterialKey a, InlayMaterialKey b);
/* Returns the same number for equal keys. */
guint inlay_material_key_hash (InlayMaterialKey key);
/* Tells whether the key has no name, thickness or width. */
gboolean inlay_material_key_is_blank (InlayMaterialKey key);

/* Makes a table that is looked up with a pointer to a key. It owns its keys, which come from
 * inlay_material_key_dup(). `free_value` may be NULL. */
GHashTable *inlay_material_table_new (GDestroyNotify free_value);
/* Copies the key and its name into one block, which g_free() releases. */
InlayMaterialKey *inlay_material_key_dup (InlayMaterialKey key);

/* Lists each InlayMaterialKey of the enabled pieces once, in the order of the rows. */
GArray *inlay_job_list_piece_materials (const InlayJob *job);

/* Returns a text that is the same for all names that differ only in case, in spaces, or in the
 * sign between the numbers of a size. */
char *inlay_material_name_fold (const char *name);
/* Tells whether two names are the same once they are folded. */
gboolean inlay_material_names_match (const char *a, const char *b);
