#include "io/import/timber.h"

#include <glib/gi18n.h>

#include "io/import/cells/profile.h"
#include "model/edit/stock-supply.h"

/* The widest common board is 12 in wide. */
#define MAX_BOARD_WIDTH (305 * INLAY_MILLIMETRE)
/* "Oak" may be a veneered panel, unless its parts are no flatter than a board of 19 × 140 mm. */
#define MAX_TREE_ASPECT 8
/* Thinner wood is veneer or plywood. */
#define MIN_TREE_THICKNESS (10 * INLAY_MILLIMETRE)
/* If the name says nothing, timber is thicker than most panels and no flatter than a 2x6. */
#define MIN_UNNAMED_THICKNESS (30 * INLAY_MILLIMETRE)
#define MAX_UNNAMED_ASPECT 4

/* Returns the greatest width that solid timber of this name and thickness is likely to have. */
static InlayLength
max_timber_width (InlayMaterialKey key)
{
  if (key.thickness > MAX_BOARD_WIDTH || inlay_text_names_sheet_material (key.name))
    return 0;
  if (inlay_text_names_sure_profile (key.name)
      || (key.thickness > 0 && inlay_text_names_solid_wood (key.name)))
    return MAX_BOARD_WIDTH;
  if (key.thickness >= MIN_TREE_THICKNESS && inlay_text_names_tree (key.name))
    return MIN (MAX_TREE_ASPECT * key.thickness, MAX_BOARD_WIDTH);
  if (key.thickness >= MIN_UNNAMED_THICKNESS || inlay_text_names_bar (key.name))
    return MIN (MAX_UNNAMED_ASPECT * key.thickness, MAX_BOARD_WIDTH);
  return 0;
}

/* One wide piece shows that a material comes in sheets, however narrow its other pieces are. */
static GHashTable *
find_timber_materials (const InlayJob *job)
{
  g_autoptr (GHashTable) limits = inlay_material_table_new (g_free);
  GHashTable *timber = inlay_material_table_new (NULL);

  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);
      InlayMaterialKey key = inlay_piece_material_key (job, piece);
      InlayLength *limit = g_hash_table_lookup (limits, &key);

      if (key.is_bar)
        continue;
      if (limit == NULL)
        {
          limit = g_new (InlayLength, 1);
          *limit = max_timber_width (key);
          g_hash_table_insert (limits, inlay_material_key_dup (key), limit);
          g_hash_table_add (timber, inlay_material_key_dup (key));
        }
      if (piece->width > *limit)
        g_hash_table_remove (timber, &key);
    }
  return timber;
}

static void
list_sections (const InlayJob *job, GPtrArray *sections)
{
  g_autoptr (GHashTable) materials = find_timber_materials (job);
  g_autoptr (GHashTable) seen = inlay_material_table_new (NULL);

  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);
      InlayMaterialKey key = inlay_piece_material_key (job, piece);
      InlayMaterialKey section = inlay_piece_bar_key (piece);

      if (piece->enabled && g_hash_table_contains (materials, &key)
          && g_hash_table_add (seen, inlay_material_key_dup (section)))
        g_ptr_array_add (sections, inlay_material_key_dup (section));
    }
}

static void
doubt_sections (InlayImportState *state, const GPtrArray *sections)
{
  g_autoptr (GArray) keys = g_array_new (FALSE, FALSE, sizeof (InlayMaterialKey));

  for (guint i = 0; i < sections->len; i++)
    g_array_append_vals (keys, sections->pdata[i], 1);

  g_autofree char *names = inlay_bar_sections_describe (keys, state->result->job->unit);

  inlay_import_state_doubt (state, INLAY_SETTLED_BY_TIMBER, INLAY_NO_INDEX,
                            _ ("Some pieces look like solid timber: %s. They are cut from bars if "
                               "any are given, and otherwise from sheets"),
                            names);
}

static void
turn_boards_into_bars (InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    {
      InlayStock *stock = inlay_job_stock (job, row);

      if (inlay_stock_form (stock) == INLAY_FORM_SHEET
          && stock->width <= max_timber_width (inlay_stock_material_key (stock)))
        stock->is_bar = TRUE;
    }
}

void
inlay_import_state_find_timber (InlayImportState *state, const InlayImportOptions *options)
{
  InlayImportResult *result = state->result;

  if (g_strcmp0 (options->timber, "sheets") == 0)
    return;
  /* A board that counts as a sheet can be cut to length too, so a stock list raises no doubt. */
  if (options->timber != NULL)
    turn_boards_into_bars (result->job);
  list_sections (result->job, result->timber);
  if (options->timber == NULL && result->timber->len > 0)
    doubt_sections (state, result->timber);
}
