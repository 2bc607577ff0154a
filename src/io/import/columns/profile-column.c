/* Finds the column that names the profile of each row, such as "2x4" or "SHS 40x40x3". */

#include "io/import/cells/profile.h"
#include "io/import/columns/columns.h"

#define M INLAY_MEANS

/* Of several columns, the one with the strongest evidence is chosen. */
typedef enum
{
  EVIDENCE_NONE,
  EVIDENCE_CELLS,
  EVIDENCE_SIZE_TITLE,
  EVIDENCE_PROFILE_TITLE,
} Evidence;

static const char *
title_of (const InlayImportState *reader, guint column)
{
  return reader->header != INLAY_NO_INDEX ? inlay_table_cell (reader->table, reader->header, column)
                                          : "";
}

/* "Section" may head a profile or a part of the cabinet, so its cells must tell. */
static gboolean
is_section_title (const char *text)
{
  return g_ascii_strncasecmp (text, "section", strlen ("section")) == 0;
}

static Evidence
weigh_title (const InlayImportState *reader, guint column)
{
  const InlayHeading *heading = &reader->headings[column];
  const char *text = title_of (reader, column);

  if ((heading->meanings & (M (EDGE) | M (UNRELATED) | M (HARDWARE) | M (COST))) != 0)
    return EVIDENCE_NONE;
  if (inlay_title_names_profile (text) && heading->role != INLAY_ROLE_LENGTH)
    return EVIDENCE_PROFILE_TITLE;
  if ((heading->meanings & M (SIZE)) != 0 || is_section_title (text))
    return EVIDENCE_SIZE_TITLE;
  if ((heading->meanings & (M (REMARK) | M (DESCRIPTION) | M (NAME) | M (CODE))) != 0)
    return EVIDENCE_NONE;
  return EVIDENCE_CELLS;
}

/* In a list of bars and panels, the profile stands in the rows that have no width. */
static gboolean
stands_in_for_width (const InlayImportState *reader, const InlayColumns *columns, guint column,
                     Evidence evidence)
{
  for (guint i = 0; i < columns->rows->len; i++)
    {
      guint row = g_array_index (columns->rows, guint, i);
      const InlayCell *cell = inlay_table_get (reader->table, row, column);
      const InlayCell *width = inlay_import_state_cell (reader, row, INLAY_ROLE_WIDTH);

      if (inlay_cell_vacancy (width) != INLAY_VACANCY_NONE
          && inlay_cell_vacancy (cell) == INLAY_VACANCY_NONE
          && (evidence == EVIDENCE_PROFILE_TITLE || inlay_text_names_bar (cell->text)))
        return TRUE;
    }
  return FALSE;
}

/* "2x4" is a profile beside 29, but "300x200" is a whole size beside 2. */
static gboolean
has_longer_neighbour (const InlayImportState *reader, const InlayColumns *columns, guint column)
{
  for (guint other = 0; other < reader->table->n_columns; other++)
    if (other != column && inlay_import_state_role_of (reader, other) == INLAY_ROLE_NONE
        && inlay_heading_is_unknown (&reader->headings[other])
        && inlay_content_is_numeric (&columns->contents[other])
        && columns->contents[other].typical > columns->contents[column].longest_side)
      return TRUE;
  return FALSE;
}

static gboolean
holds_profiles (const InlayImportState *reader, const InlayColumns *columns, guint column,
                Evidence evidence)
{
  const InlayColumnContent *content = &columns->contents[column];
  gboolean by_cells = inlay_content_names_profiles (content)
                      && (evidence > EVIDENCE_CELLS || !inlay_content_is_numeric (content));

  if (inlay_import_state_has (reader, INLAY_ROLE_WIDTH))
    return (evidence == EVIDENCE_PROFILE_TITLE && by_cells)
           || stands_in_for_width (reader, columns, column, evidence);
  if (evidence == EVIDENCE_PROFILE_TITLE)
    return content->filled > 0
           && (by_cells || !inlay_import_state_has (reader, INLAY_ROLE_SIZE)
               || inlay_import_state_has (reader, INLAY_ROLE_LENGTH));
  if (!inlay_import_state_has (reader, INLAY_ROLE_LENGTH))
    return by_cells && has_longer_neighbour (reader, columns, column);
  return by_cells
         || ((reader->headings[column].meanings & M (SIZE)) != 0
             && (content->profiles > 0 || (content->filled > 0 && content->sizes == 0)));
}

void
inlay_import_state_find_profile_column (InlayImportState *reader, InlayColumns *columns)
{
  Evidence best = EVIDENCE_NONE;
  guint chosen = INLAY_NO_INDEX;

  if (inlay_import_state_has (reader, INLAY_ROLE_PROFILE))
    return;
  for (guint column = 0; column < reader->table->n_columns; column++)
    {
      InlayRole role = inlay_import_state_role_of (reader, column);
      Evidence evidence = weigh_title (reader, column);
      gboolean is_free = role == INLAY_ROLE_NONE || role == INLAY_ROLE_SIZE
                         || (evidence == EVIDENCE_PROFILE_TITLE
                             && (role == INLAY_ROLE_NAME || role == INLAY_ROLE_TYPE));

      if (is_free && !columns->settled[column] && evidence > best
          && holds_profiles (reader, columns, column, evidence))
        {
          best = evidence;
          chosen = column;
        }
    }
  if (chosen == INLAY_NO_INDEX)
    return;
  reader->columns[inlay_import_state_role_of (reader, chosen)] = INLAY_NO_INDEX;
  reader->columns[INLAY_ROLE_PROFILE] = chosen;
  columns->guessed[chosen] =
      best == EVIDENCE_CELLS && reader->headings[chosen].role == INLAY_ROLE_NONE;
}
