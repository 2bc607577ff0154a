/* Finds a row's material in its own cells, in a title, or in the row above. */

#include <glib/gi18n.h>

#include "io/import/cells/profile.h"
#include "io/import/rows/bar-rows.h"
#include "io/import/rows/values.h"

/* The limits count a cell's text once, so a longer one is not copied into the rows below. */
#define MAX_REPEATED_MATERIAL 200

static void
report_section (InlayImportState *state, const InlaySection *section)
{
  guint number = inlay_table_row (state->table, section->material_row)->number;

  if (section->other_row != 0)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        _ ("The rows under the title in row %u are still taken to be of “%s”. If "
           "they are not, add a column “Material”"),
        inlay_table_row (state->table, section->other_row)->number, section->material);
  else if (!section->is_sure)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        _ ("“%s” in row %u is taken as the material of the rows below. If it is "
           "not, add a column “Material”"),
        section->material, number);
  else
    inlay_import_state_notice (state, _ ("“%s” in row %u is the material of the rows below"),
                               section->material, number);
}

static gboolean
is_ditto (const char *text)
{
  static const char *const marks[] = { "\"",    "”",    "〃",   "''",   "-\"-",
                                       "ditto", "dito", "idem", "同上", NULL };

  return g_strv_contains (marks, text);
}

/* A first column often names each material only once, at the start of its rows. */
static void
fill_material_down (InlayImportState *state, char **material)
{
  guint column = state->columns[INLAY_ROLE_MATERIAL];
  g_autofree char *name = inlay_import_state_name_column (state, column);

  if (column > (state->is_markdown ? 1 : 0))
    {
      inlay_import_state_doubt (
          state, INLAY_SETTLED_BY_FILE, column,
          _ ("Some rows leave column %s empty, so they have no material. If they "
             "have that of the row above, fill it in"),
          name);
      return;
    }
  inlay_set_text (material, state->previous_material);
  inlay_import_state_doubt (
      state, INLAY_SETTLED_BY_FILE, column,
      _ ("Some rows leave column %s empty, and take the material of the row above. "
         "If they have another, fill it in"),
      name);
}

/* Titles that part the rows may name materials that the importer does not know. */
static void
doubt_unknown_titles (InlayImportState *state, guint row)
{
  if (state->first_without_material == INLAY_NO_INDEX)
    state->first_without_material = row;

  const char *title = inlay_row_unknown_title (state, row);
  const InlaySection *titled =
      &state->sections->rows[*title != '\0' ? row : state->first_without_material];

  if (state->has_doubted_titles
      || g_str_equal (title, inlay_row_unknown_title (state, state->first_without_material)))
    return;
  state->has_doubted_titles = TRUE;
  inlay_import_state_doubt (
      state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
      _ ("The title “%s” in row %u names no known material or thickness, so its rows share their "
         "stock with the others. If they must not, add a column “Material”"),
      titled->unknown_title, inlay_table_row (state->table, titled->unknown_title_row)->number);
}

static void
take_material_from_above (InlayImportState *state, guint row, char **material)
{
  const InlaySection *section = &state->sections->rows[row];
  gsize previous_size = strnlen (state->previous_material, MAX_REPEATED_MATERIAL);
  gboolean can_repeat = previous_size > 0 && previous_size < MAX_REPEATED_MATERIAL
                        && inlay_import_state_has_column (state, INLAY_ROLE_MATERIAL);

  if (can_repeat && is_ditto (*material))
    inlay_set_text (material, state->previous_material);
  else if (**material == '\0' && section->material != NULL)
    {
      inlay_set_text (material, section->material);
      report_section (state, section);
    }
  else if (**material == '\0' && can_repeat
           && inlay_size_split_profile (inlay_row_text (state, row, INLAY_ROLE_SIZE), NULL) == NULL
           && !inlay_import_state_has_column (state, INLAY_ROLE_TYPE))
    fill_material_down (state, material);
}

void
inlay_row_material (InlayImportState *state, guint row, char **material)
{
  inlay_row_name (state, row, INLAY_ROLE_MATERIAL, material);
  if (state->sections == NULL || inlay_import_state_is_exported_list (state))
    return;
  take_material_from_above (state, row, material);
  inlay_set_text (&state->previous_material, *material);
  inlay_row_add_profile (state, row, material);
  if (**material == '\0')
    doubt_unknown_titles (state, row);
}
