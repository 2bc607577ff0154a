#include "io/import/rows/bar-rows.h"

#include <glib/gi18n.h>

#include "io/import/cells/profile.h"
#include "io/import/columns/content.h"
#include "io/import/rows/values.h"
#include "model/material/key.h"

/* Returns the text of the material's cell, or else what a title says, or else "". */
static const char *
material_text (const InlayImportState *reader, guint row)
{
  const char *text = inlay_row_text (reader, row, INLAY_ROLE_MATERIAL);
  const char *titled = reader->sections != NULL ? reader->sections->rows[row].material : NULL;

  return *text == '\0' && titled != NULL ? titled : text;
}

/* Returns the nearest title above the row if it names no known material, or else "". */
static const char *
unknown_title (const InlayImportState *reader, guint row)
{
  const char *title = reader->sections != NULL ? reader->sections->rows[row].unknown_title : NULL;

  return title != NULL ? title : "";
}

static const char *
profile_text (const InlayImportState *reader, guint row)
{
  const InlayCell *cell = inlay_import_state_cell (reader, row, INLAY_ROLE_PROFILE);

  return inlay_cell_vacancy (cell) == INLAY_VACANCY_NONE
             ? inlay_row_text (reader, row, INLAY_ROLE_PROFILE)
             : "";
}

static const char *
split_size (const InlayImportState *reader, guint row, char **profile)
{
  const char *size = inlay_import_state_cell (reader, row, INLAY_ROLE_SIZE)->text;

  if (*size == '\0' || inlay_text_names_sheet_material (material_text (reader, row)))
    return NULL;
  return inlay_size_split_profile (size, profile);
}

InlayCell
inlay_row_size_cell (const InlayImportState *reader, guint row, InlayRole role)
{
  const char *length = role == INLAY_ROLE_SIZE ? split_size (reader, row, NULL) : NULL;

  return length != NULL ? (InlayCell){ length, INLAY_CELL_TEXT }
                        : *inlay_import_state_cell (reader, row, role);
}

static gboolean
gives_no_width (const InlayImportState *reader, guint row)
{
  if (inlay_import_state_has (reader, INLAY_ROLE_SIZE))
    {
      InlayCell size = inlay_row_size_cell (reader, row, INLAY_ROLE_SIZE);

      return inlay_cell_count_measures (&size) == 1;
    }
  if (!inlay_import_state_has (reader, INLAY_ROLE_WIDTH))
    return inlay_cell_count_measures (inlay_import_state_cell (reader, row, INLAY_ROLE_LENGTH)) < 2;

  const InlayCell *width = inlay_import_state_cell (reader, row, INLAY_ROLE_WIDTH);
  InlayVacancy vacancy = inlay_cell_vacancy (width);

  return vacancy == INLAY_VACANCY_EMPTY || vacancy == INLAY_VACANCY_NOT_APPLICABLE
         || g_str_equal (width->text, "0");
}

void
inlay_import_state_survey_widths (InlayImportState *reader)
{
  g_hash_table_remove_all (reader->materials_with_width);
  for (guint row = reader->header + 1; row < reader->end_row; row++)
    if (!gives_no_width (reader, row))
      g_hash_table_add (reader->materials_with_width,
                        inlay_material_name_fold (material_text (reader, row)));
}

gboolean
inlay_row_is_typed_bar (const InlayImportState *reader, guint row)
{
  return inlay_text_names_bar (inlay_row_text (reader, row, INLAY_ROLE_TYPE));
}

/* Tells whether the table or the row itself says that a missing width is no oversight. */
static gboolean
is_surely_bar (const InlayImportState *reader, guint row)
{
  const char *profile = profile_text (reader, row);
  const char *material = material_text (reader, row);

  if (!inlay_import_state_has (reader, INLAY_ROLE_WIDTH)
      && !inlay_import_state_has (reader, INLAY_ROLE_SIZE))
    return TRUE;
  if (inlay_row_is_typed_bar (reader, row) || split_size (reader, row, NULL) != NULL)
    return TRUE;
  if (inlay_import_state_is_exported_list (reader))
    return reader->list == INLAY_LIST_PIECES;
  if (inlay_text_names_sheet_material (material))
    return FALSE;
  return (*profile != '\0' && !inlay_text_names_sheet_material (profile))
         || inlay_text_names_bar (material) || inlay_text_names_bar (unknown_title (reader, row))
         || inlay_text_names_sure_profile (inlay_row_text (reader, row, INLAY_ROLE_NAME));
}

/* A material that has a width in no row is likely to come in bars, whatever it is called. */
static gboolean
is_likely_bar (const InlayImportState *reader, guint row)
{
  const char *material = material_text (reader, row);
  g_autofree char *folded = inlay_material_name_fold (material);
  InlayPhrase name = inlay_row_phrase (reader, row, INLAY_ROLE_NAME);

  return *material != '\0' && !g_hash_table_contains (reader->materials_with_width, folded)
         && !inlay_text_names_sheet_material (material)
         && !inlay_text_names_sheet_material (profile_text (reader, row))
         && !inlay_phrase_is_only (&name, INLAY_MEANS (HARDWARE));
}

gboolean
inlay_row_has_length_only (const InlayImportState *reader, guint row)
{
  return gives_no_width (reader, row)
         && (is_surely_bar (reader, row) || is_likely_bar (reader, row));
}

gboolean
inlay_row_has_nominal_size (const InlayImportState *reader, guint row)
{
  g_autofree char *profile = NULL;

  if (!inlay_row_has_length_only (reader, row))
    return FALSE;
  return inlay_text_names_nominal_size (
             split_size (reader, row, &profile) != NULL ? profile : profile_text (reader, row))
         || inlay_text_names_nominal_size (material_text (reader, row))
         || inlay_text_names_nominal_size (inlay_row_text (reader, row, INLAY_ROLE_NAME));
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
read_profile (const InlayImportState *reader, guint row)
{
  const char *text = profile_text (reader, row);
  char *profile = NULL;

  if (*text == '\0')
    return split_size (reader, row, &profile) != NULL ? profile : NULL;

  gboolean is_diameter =
      g_ascii_isdigit (*text) && reader->header != INLAY_NO_INDEX
      && inlay_title_names_diameter (
          inlay_import_state_cell (reader, reader->header, INLAY_ROLE_PROFILE)->text);

  return g_strconcat (is_diameter ? "Ø" : "", text, NULL);
}

/* Without this, the pieces "2x4 leg" and "2x6 rail" would be cut from one bar. */
static char *
find_profile_elsewhere (InlayImportState *reader, guint row)
{
  char *profile = inlay_text_find_profile (unknown_title (reader, row));

  if (profile != NULL)
    {
      inlay_import_state_notice (
          reader, _ ("“%s” in row %u is the profile of the rows below"), profile,
          inlay_table_row (reader->table, reader->sections->rows[row].unknown_title_row)->number);
      return profile;
    }

  const char *name = inlay_row_text (reader, row, INLAY_ROLE_NAME);

  profile = inlay_text_find_profile (name);
  if (profile != NULL && !g_str_equal (profile, name))
    inlay_import_state_doubt (reader, INLAY_SETTLED_BY_FILE, reader->columns[INLAY_ROLE_NAME],
                              _ ("The profile of some rows is taken from their name. If that is "
                                 "wrong, add a column “Profile”"));
  return profile;
}

void
inlay_row_add_profile (InlayImportState *reader, guint row, char **material)
{
  g_autofree char *profile = read_profile (reader, row);
  const char *type = inlay_row_text (reader, row, INLAY_ROLE_TYPE);

  if (inlay_row_has_length_only (reader, row))
    {
      g_autofree char *in_material = profile == NULL ? inlay_text_find_profile (*material) : NULL;

      if (!is_surely_bar (reader, row))
        inlay_import_state_doubt (reader, INLAY_SETTLED_BY_FILE, reader->columns[INLAY_ROLE_WIDTH],
                                  _ ("No row of “%s” has a width, so it is taken to come in bars. "
                                     "If it comes in sheets, fill in the widths"),
                                  material_text (reader, row));
      if (profile == NULL && in_material == NULL)
        profile = find_profile_elsewhere (reader, row);
      /* A tube and an angle of one size are different stock. */
      if (inlay_text_names_bar (type) && !inlay_text_is_bar_word (type))
        append_words (material, type);
    }
  if (profile != NULL)
    append_words (material, profile);
}
