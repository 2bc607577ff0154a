/* The materials of a job, each with all the spellings and thicknesses that its rows have. */

#pragma once

#include "model/material/key.h"

/* The rows that have exactly one key. */
typedef struct
{
  const InlayMaterialKey *key;
  guint n_piece_rows, n_stock_rows;
} InlayMaterialVariant;

/* The index does not follow later changes to the job, and borrows nothing from it. */
typedef struct
{
  /* Each material is a GPtrArray of InlayMaterialVariant, those of the stock first. */
  GPtrArray *materials;
  GHashTable *by_folded_name; /* holds the same materials */
  GHashTable *by_key;         /* holds the variants */
} InlayMaterialIndex;

/* Indexes the stock and all pieces, whether they are enabled or not. */
InlayMaterialIndex *inlay_material_index_new (const InlayJob *job);
/* Frees the index with its variants. */
void inlay_material_index_free (InlayMaterialIndex *index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayMaterialIndex, inlay_material_index_free)

/* Returns the variants whose name is this one but for case and spaces, or NULL if there is none. */
const GPtrArray *inlay_material_index_find (const InlayMaterialIndex *index, const char *name);

/* Returns the InlayLength thicknesses that a row with this key may be meant to have, rising, each
 * once and without 0. Those of sheets are no guide to bars, nor are those of other widths. */
GArray *inlay_material_list_thicknesses (const GPtrArray *variants, InlayMaterialKey key);
