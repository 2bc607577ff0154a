#include "io/import/rows/bar-rows.h"

#include <glib/gi18n.h>

#include "io/import/cells/profile.h"
#include "io/import/columns/content.h"
#include "io/import/rows/values.h"
#include "model/material/key.h"

/* Returns the text of the material's cell, or else what a title says, or else "". */
static const char *
material_text (const InlayImportState *state, guint row)
{
  const char *text = inlay_row_text (state, row, INLAY_ROLE_MATERIAL);
  const char *titled = state->sections != NULL ? state->sections->rows[row].material : NULL;

  return *text == '\0' && titled != NULL ? titled : text;
}

const char *
inlay_row_unknown_title (const InlayImportState *state, guint row)
{
  const InlaySection *section = state->sections != NULL ? &state->sections->rows[row] : NULL;

  /* A lone number looks like a title, until it is read as a length. */
  if (section == NULL || section->unknown_title == NULL
      || inlay_import_state_reads_row (state, section->unknown_title_row))
    return "";
  return section->unknown_title;
}

static const char *
profile_text (const InlayImportState *state, guint row)
{
  const InlayCell *cell = inlay_import_state_cell (state, row, INLAY_ROLE_PROFILE);

  return inlay_cell_blank_kind (cell) == INLAY_BLANK_NONE
             ? inlay_row_text (state, row, INLAY_ROLE_PROFILE)
             : "";
}

static const char *
split_size (const InlayImportState *state, guint row, char **profile)
{
  const char *size = inlay_import_state_cell (state, row, INLAY_ROLE_SIZE)->text;

  if (*size == '\0' || inlay_text_names_sheet_material (material_text (state, row)))
    return NULL;
  return inlay_size_split_profile (size, profile);
}

InlayCell
inlay_row_size_cell (const InlayImportState *state, guint row, InlayRole role)
{
  const char *length = role == INLAY_ROLE_SIZE ? split_size (state, row, NULL) : NULL;
  InlayCell cell = *inlay_import_state_cell (state, row, role);
  guint count = 0;

  if (length != NULL)
    return (InlayCell){ length, INLAY_CELL_TEXT };
  if (role == INLAY_ROLE_SIZE && state->list == INLAY_LIST_PIECES
      && !inlay_import_state_has_column (state, INLAY_ROLE_QUANTITY))
    cell.text = inlay_size_skip_count (cell.text, &count);
  return cell;
}

static gboolean
gives_no_width (const InlayImportState *state, guint row)
{
  if (inlay_import_state_has_column (state, INLAY_ROLE_SIZE))
    {
      InlayCell size = inlay_row_size_cell (state, row, INLAY_ROLE_SIZE);

      return inlay_cell_count_measures (&size) == 1;
    }
  if (!inlay_import_state_has_column (state, INLAY_ROLE_WIDTH))
    return inlay_cell_count_measures (inlay_import_state_cell (state, row, INLAY_ROLE_LENGTH)) < 2;

  const InlayCell *width = inlay_import_state_cell (state, row, INLAY_ROLE_WIDTH);
  InlayBlankKind blank = inlay_cell_blank_kind (width);

  return blank == INLAY_BLANK_EMPTY || blank == INLAY_BLANK_NOT_APPLICABLE
         || g_str_equal (width->text, "0");
}

gboolean
inlay_row_is_typed_bar (const InlayImportState *state, guint row)
{
  return inlay_text_names_bar (inlay_row_text (state, row, INLAY_ROLE_TYPE));
}

/* Tells whether the table or the row itself says that a missing width is no oversight. */
static gboolean
is_surely_bar (const InlayImportState *state, guint row)
{
  const char *title = state->sections->rows[row].unknown_title;
  const char *profile = profile_text (state, row);
  const char *material = material_text (state, row);

  if (!inlay_import_state_has_column (state, INLAY_ROLE_WIDTH)
      && !inlay_import_state_has_column (state, INLAY_ROLE_SIZE))
    return TRUE;
  if (inlay_row_is_typed_bar (state, row) || split_size (state, row, NULL) != NULL)
    return TRUE;
  if (inlay_import_state_is_exported_list (state))
    return state->list == INLAY_LIST_PIECES;
  if (inlay_text_names_sheet_material (material))
    return FALSE;
  return (*profile != '\0' && !inlay_text_names_sheet_material (profile))
         || inlay_text_names_bar (material) || (title != NULL && inlay_text_names_bar (title))
         || inlay_text_names_sure_profile (inlay_row_text (state, row, INLAY_ROLE_NAME));
}

/* A material that has a width in no row is likely to come in bars, whatever it is called. */
static gboolean
is_likely_bar (const InlayImportState *state, guint row, GHashTable *materials_with_width)
{
  const char *material = material_text (state, row);
  g_autofree char *folded = inlay_material_name_fold (material);
  InlayPhrase name = inlay_row_phrase (state, row, INLAY_ROLE_NAME);

  return *material != '\0' && !g_hash_table_contains (materials_with_width, folded)
         && !inlay_text_names_sheet_material (material)
         && !inlay_text_names_sheet_material (profile_text (state, row))
         && !inlay_phrase_is_only (&name, INLAY_MEANS (HARDWARE));
}

void
inlay_import_state_find_bar_rows (InlayImportState *state)
{
  g_autoptr (GHashTable) with_width = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint row = state->header + 1; row < state->end_row; row++)
    if (!gives_no_width (state, row))
      g_hash_table_add (with_width, inlay_material_name_fold (material_text (state, row)));
  for (guint row = state->first_row; row < state->end_row; row++)
    state->length_only[row] =
        gives_no_width (state, row)
        && (is_surely_bar (state, row) || is_likely_bar (state, row, with_width));
}

gboolean
inlay_row_has_length_only (const InlayImportState *state, guint row)
{
  return state->length_only[row];
}

gboolean
inlay_row_has_nominal_size (const InlayImportState *state, guint row)
{
  g_autofree char *profile = NULL;

  if (!inlay_row_has_length_only (state, row))
    return FALSE;
  return inlay_text_names_nominal_size (
             split_size (state, row, &profile) != NULL ? profile : profile_text (state, row))
         || inlay_text_names_nominal_size (material_text (state, row))
         || inlay_text_names_nominal_size (inlay_row_text (state, row, INLAY_ROLE_NAME));
}

static void
append_words (char **material, const char *words)
{
  if (*words == '\0' || g_str_equal (*material, words))
    return;

  g_autofree char *before = *material;

  *material = g_strconcat (before, *before != '\0' ? " " : "", words, NULL);
}

static char *
read_profile (const InlayImportState *state, guint row)
{
  const char *text = profile_text (state, row);
  char *profile = NULL;

  if (*text == '\0')
    return split_size (state, row, &profile) != NULL ? profile : NULL;

  gboolean is_diameter =
      g_ascii_isdigit (*text) && state->header != INLAY_NO_INDEX
      && inlay_column_title_names_diameter (
          inlay_import_state_cell (state, state->header, INLAY_ROLE_PROFILE)->text);

  return g_strconcat (is_diameter ? "Ø" : "", text, NULL);
}

/* Without this, the pieces "2x4 leg" and "2x6 rail" would be cut from one bar. */
static char *
find_profile_elsewhere (InlayImportState *state, guint row)
{
  char *profile = inlay_text_find_profile (inlay_row_unknown_title (state, row));

  if (profile != NULL)
    {
      inlay_import_state_notice (
          state, _ ("“%s” in row %u is the profile of the rows below"), profile,
          inlay_table_row (state->table, state->sections->rows[row].unknown_title_row)->number);
      return profile;
    }

  const char *name = inlay_row_text (state, row, INLAY_ROLE_NAME);

  profile = inlay_text_find_profile (name);
  /* In a name such as "2 in square tube", it is unclear where the profile ends. */
  if (profile == NULL && strpbrk (name, "0123456789") != NULL && inlay_text_names_bar (name))
    profile = g_strdup (name);
  if (profile != NULL && (state->list == INLAY_LIST_PIECES || !g_str_equal (profile, name)))
    inlay_import_state_doubt (state, INLAY_SETTLED_BY_FILE, state->columns[INLAY_ROLE_NAME],
                              _ ("The profile of some rows is taken from their name. If that is "
                                 "wrong, add a column “Profile”"));
  return profile;
}

void
inlay_row_add_profile (InlayImportState *state, guint row, char **material)
{
  g_autofree char *profile = read_profile (state, row);
  const char *type = inlay_row_text (state, row, INLAY_ROLE_TYPE);

  if (inlay_row_has_length_only (state, row))
    {
      const char *stock =
          profile != NULL && !inlay_text_names_sheet_material (*material) ? profile : *material;

      if (!is_surely_bar (state, row))
        inlay_import_state_doubt (state, INLAY_SETTLED_BY_FILE, state->columns[INLAY_ROLE_WIDTH],
                                  _ ("No row of “%s” has a width, so it is taken to come in bars. "
                                     "If it comes in sheets, fill in the widths"),
                                  material_text (state, row));
      if (inlay_text_names_sheet_material (stock) && !inlay_row_is_typed_bar (state, row))
        inlay_import_state_doubt (
            state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
            _ ("“%s” has no width, so it is taken to come in bars. If it comes "
               "in sheets, add a column “Width”"),
            stock);
      if (profile == NULL && !inlay_text_holds_profile (*material))
        profile = find_profile_elsewhere (state, row);
      /* A tube and an angle of one size are different stock. */
      if (inlay_text_names_bar (type) && !inlay_text_is_bar_word (type))
        append_words (material, type);
    }
  if (profile != NULL)
    append_words (material, profile);
}
