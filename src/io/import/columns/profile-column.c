/* Finds the column that names the profile of each row, such as "2x4" or "SHS 40x40x3". */

#include "io/import/cells/profile.h"
#include "io/import/columns/columns.h"

#define M INLAY_MEANS

/* Pieces of bars are typically more than this many times as long as their profile is wide. */
#define MIN_LENGTH_RATIO 2

/* Of several columns, the one with the strongest evidence is chosen. */
typedef enum
{
  EVIDENCE_NONE,
  EVIDENCE_CELLS,
  EVIDENCE_SIZE_TITLE,
  EVIDENCE_PROFILE_TITLE,
} Evidence;

static const char *
title_of (const InlayImportState *state, guint column)
{
  return state->header != INLAY_NO_INDEX ? inlay_table_cell (state->table, state->header, column)
                                         : "";
}

/* "Section" may head a profile or a part of the cabinet, so its cells must tell. */
static gboolean
is_section_title (const char *text)
{
  return g_ascii_strncasecmp (text, "section", strlen ("section")) == 0;
}

static Evidence
weigh_title (const InlayImportState *state, guint column)
{
  const InlayColumnTitle *title = &state->titles[column];
  const char *text = title_of (state, column);

  if ((title->meanings & (M (EDGE) | M (UNRELATED) | M (HARDWARE) | M (COST))) != 0)
    return EVIDENCE_NONE;
  if (inlay_column_title_names_profile (text) && title->role != INLAY_ROLE_LENGTH)
    return EVIDENCE_PROFILE_TITLE;
  if ((title->meanings & M (SIZE)) != 0 || is_section_title (text))
    return EVIDENCE_SIZE_TITLE;
  if ((title->meanings & (M (REMARK) | M (DESCRIPTION) | M (NAME) | M (CODE))) != 0)
    return EVIDENCE_NONE;
  return EVIDENCE_CELLS;
}

/* In a list of bars and panels, the profile stands in the rows that have no width. */
static gboolean
stands_in_for_width (const InlayImportState *state, const InlayColumns *columns, guint column,
                     Evidence evidence)
{
  for (guint i = 0; i < columns->rows->len; i++)
    {
      guint row = g_array_index (columns->rows, guint, i);
      const InlayCell *cell = inlay_table_get (state->table, row, column);
      const InlayCell *width = inlay_import_state_cell (state, row, INLAY_ROLE_WIDTH);

      if (inlay_cell_blank_kind (width) != INLAY_BLANK_NONE
          && inlay_cell_blank_kind (cell) == INLAY_BLANK_NONE
          && (evidence == EVIDENCE_PROFILE_TITLE || inlay_text_names_bar (cell->text)))
        return TRUE;
    }
  return FALSE;
}

/* "2x4" is a profile beside 29, but "300x200" is a whole size beside 2. */
static gboolean
has_longer_neighbour (const InlayImportState *state, const InlayColumns *columns, guint column)
{
  for (guint other = 0; other < state->table->n_columns; other++)
    if (other != column && inlay_import_state_role_of (state, other) == INLAY_ROLE_NONE
        && inlay_column_title_is_unknown (&state->titles[other])
        && inlay_content_is_numeric (&columns->contents[other])
        && columns->contents[other].typical > columns->contents[column].longest_side)
      return TRUE;
  return FALSE;
}

/* A column that only repeats the length and the width has sizes as long as the pieces. */
static gboolean
is_much_shorter (const InlayImportState *state, const InlayColumns *columns,
                 const InlayColumnContent *content)
{
  guint length = state->columns[INLAY_ROLE_LENGTH];

  return length != INLAY_NO_INDEX && content->sizes > 0
         && (state->titles[content->column].meanings & M (SIZE)) != 0
         && columns->contents[length].typical > MIN_LENGTH_RATIO * content->longest_side;
}

static gboolean
holds_profiles (const InlayImportState *state, const InlayColumns *columns, guint column,
                Evidence evidence)
{
  const InlayColumnContent *content = &columns->contents[column];
  gboolean by_cells = inlay_content_names_profiles (content)
                      && (evidence > EVIDENCE_CELLS || !inlay_content_is_numeric (content));

  if (inlay_import_state_has_column (state, INLAY_ROLE_WIDTH))
    return (by_cells
            && (evidence == EVIDENCE_PROFILE_TITLE || is_much_shorter (state, columns, content)))
           || stands_in_for_width (state, columns, column, evidence);
  if (evidence == EVIDENCE_PROFILE_TITLE)
    return content->filled > 0
           && (by_cells || !inlay_import_state_has_column (state, INLAY_ROLE_SIZE)
               || inlay_import_state_has_column (state, INLAY_ROLE_LENGTH));
  if (!inlay_import_state_has_column (state, INLAY_ROLE_LENGTH))
    return by_cells && has_longer_neighbour (state, columns, column);
  return by_cells
         || ((state->titles[column].meanings & M (SIZE)) != 0
             && (content->profiles > 0 || (content->filled > 0 && content->sizes == 0)));
}

void
inlay_import_state_find_profile_column (InlayImportState *state, InlayColumns *columns)
{
  Evidence best = EVIDENCE_NONE;
  guint chosen = INLAY_NO_INDEX;

  if (inlay_import_state_has_column (state, INLAY_ROLE_PROFILE))
    return;
  for (guint column = 0; column < state->table->n_columns; column++)
    {
      InlayRole role = inlay_import_state_role_of (state, column);
      Evidence evidence = weigh_title (state, column);
      gboolean is_free = role == INLAY_ROLE_NONE || role == INLAY_ROLE_SIZE
                         || (evidence == EVIDENCE_PROFILE_TITLE
                             && (role == INLAY_ROLE_NAME || role == INLAY_ROLE_TYPE));
      gboolean is_better = evidence > best
                           || (evidence == best && chosen != INLAY_NO_INDEX
                               && !inlay_content_names_profiles (&columns->contents[chosen])
                               && inlay_content_names_profiles (&columns->contents[column]));

      if (is_free && !columns->settled[column] && is_better
          && holds_profiles (state, columns, column, evidence))
        {
          best = evidence;
          chosen = column;
        }
    }
  if (chosen == INLAY_NO_INDEX)
    return;
  state->columns[inlay_import_state_role_of (state, chosen)] = INLAY_NO_INDEX;
  state->columns[INLAY_ROLE_PROFILE] = chosen;
  columns->guessed[chosen] =
      best == EVIDENCE_CELLS && state->titles[chosen].role == INLAY_ROLE_NONE;
}
