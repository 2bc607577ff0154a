#include "io/import/rows/values.h"

#include <glib/gi18n.h>

#include "base/maxima.h"
#include "io/csv-writer.h"
#include "io/import/cells/padded-name.h"
#include "io/import/columns/content.h"
#include "io/import/lines/patterns.h"
#include "io/import/rows/bar-rows.h"

/* A thickness is looked for among the faces only if one of them is this many times smaller. */
#define CLEARLY_THINNER 2
/* A sheet of more millimetres than this suggests that its thickness has another unit. */
#define MAX_LIKELY_THICKNESS 55

const char *
inlay_row_text (const InlayImportState *state, guint row, InlayRole role)
{
  return inlay_csv_unguard (inlay_import_state_cell (state, row, role)->text);
}

void
inlay_row_name (const InlayImportState *state, guint row, InlayRole role, char **name)
{
  g_autofree char *text = inlay_name_unwrap (inlay_row_text (state, row, role));

  inlay_set_text (name, text);
}

InlayPhrase
inlay_row_phrase (const InlayImportState *state, guint row, InlayRole role)
{
  const char *text = inlay_row_text (state, row, role);
  gboolean is_whole = g_ascii_isdigit (text[0]) && (text[1] == '.' || text[1] == ',')
                      && text[2 + strspn (text + 2, "0")] == '\0';

  return inlay_phrase_read (text, is_whole ? 1 : -1);
}

gboolean
inlay_import_state_is_exported_list (const InlayImportState *state)
{
  /* No other program writes both columns of either pair. */
  return state->list == INLAY_LIST_PIECES
             ? inlay_import_state_has_column (state, INLAY_ROLE_ENABLED)
                   && inlay_import_state_has_column (state, INLAY_ROLE_GROUP)
             : inlay_import_state_has_column (state, INLAY_ROLE_OFFCUT)
                   && inlay_import_state_has_column (state, INLAY_ROLE_DEFECTS);
}

InlayMeanings
inlay_role_meanings (const InlayImportState *state, InlayRole role)
{
  return inlay_import_state_has_column (state, role) ? state->titles[state->columns[role]].meanings
                                                     : 0;
}

InlayNotation
inlay_row_notation (const InlayImportState *state, guint row, InlayRole role)
{
  InlayNamedUnit unit = inlay_import_state_has_column (state, role)
                            ? state->titles[state->columns[role]].unit
                            : INLAY_NAMED_NONE;

  if (unit == INLAY_NAMED_NONE && inlay_import_state_has_column (state, INLAY_ROLE_UNIT))
    unit = inlay_word_unit (inlay_row_text (state, row, INLAY_ROLE_UNIT));
  if (unit == INLAY_NAMED_NONE)
    unit = role == INLAY_ROLE_THICKNESS ? state->thin_unit : state->unit;
  return (InlayNotation){ state->decimal, state->table->separator, unit };
}

static gboolean
is_blank (const InlayCell *cell)
{
  InlayBlankKind blank = inlay_cell_blank_kind (cell);

  return blank == INLAY_BLANK_EMPTY || blank == INLAY_BLANK_NOT_APPLICABLE;
}

/* Reads a size that is followed by words in brackets, as in "720 x 560 (with cut-outs)". */
static guint
read_before_remark (const InlayCell *cell, const InlayNotation *notation, InlayLength *lengths)
{
  const char *bracket = g_str_has_suffix (cell->text, ")") ? strrchr (cell->text, '(') : NULL;

  /* A number or a unit in the brackets may change the size. */
  if (bracket == NULL || strpbrk (bracket, "0123456789?") != NULL)
    return 0;

  InlayMeanings remark = inlay_phrase_read (bracket, -1).any;

  if ((remark & INLAY_MEANS_ANY_UNIT) != 0 || (remark & INLAY_MEANS (UNKNOWN)) == 0)
    return 0;

  g_autofree char *text = g_strchomp (g_strndup (cell->text, (gsize) (bracket - cell->text)));

  return inlay_cell_read_measures (&(InlayCell){ text, INLAY_CELL_TEXT }, notation, lengths, NULL);
}

/* Reads a size that is followed by several words, which may qualify it, as "rough blank" does. */
static guint
read_before_words (const InlayCell *cell, const InlayNotation *notation, InlayLength *lengths)
{
  g_autoptr (GMatchInfo) match = inlay_line_search (INLAY_LINE_SIZE, cell->text);
  int start = 0, end = 0;

  if (match == NULL || !g_match_info_fetch_pos (match, 0, &start, &end) || start > 0
      || !g_regex_match_simple ("^ (\\(.*\\pL{3} \\pL{3}.*\\)|\\pL{3,}( \\pL+)+)$",
                                cell->text + end, 0, 0))
    return 0;

  g_autofree char *text = g_match_info_fetch (match, 0);

  return inlay_cell_read_measures (&(InlayCell){ text, INLAY_CELL_TEXT }, notation, lengths, NULL);
}

/* Returns how many there are, from `fewest` to `most`, or 0. */
static guint
read_lengths (InlayImportState *state, guint row, InlayRole role, guint fewest, guint most,
              InlayLength least, InlayLength *lengths)
{
  const InlayCell own_cell = inlay_row_size_cell (state, row, role);
  const InlayCell *cell = &own_cell;
  InlayNotation notation = inlay_row_notation (state, row, role);
  guint column = state->columns[role];
  GError *error = NULL;
  guint count = inlay_cell_read_measures (cell, &notation, lengths, &error);

  if (count == 0 && (count = read_before_remark (cell, &notation, lengths)) > 0)
    {
      g_clear_error (&error);
      inlay_import_state_notice (state, _ ("Row %u: the remark after its size is left out"),
                                 inlay_table_row (state->table, row)->number);
    }
  if (count == 0 && (count = read_before_words (cell, &notation, lengths)) > 0)
    {
      g_autofree char *name = inlay_import_state_name_column (state, column);

      g_clear_error (&error);
      inlay_import_state_doubt (state, INLAY_SETTLED_BY_FILE, column,
                                _ ("In column %s, the words after a size are left out. If they "
                                   "change the size, correct it in the file"),
                                name);
    }
  if (count == 0)
    return inlay_import_state_fault (state, row, column, error);
  if (count < fewest || count > most)
    return inlay_import_state_refuse (state, row, column,
                                      most == 1 ? _ ("“%s” is not a length")
                                                : _ ("“%s” is not a size such as 720 × 560"),
                                      cell->text);
  for (guint i = 0; i < count; i++)
    if (lengths[i] < least)
      return inlay_import_state_refuse (state, row, column,
                                        least > 0 ? _ ("“%s” must be more than zero")
                                                  : _ ("“%s” must not be negative"),
                                        cell->text);
  return count;
}

void
inlay_row_length (InlayImportState *state, guint row, InlayRole role, InlayLength *length)
{
  InlayLength lengths[INLAY_MAX_MEASURES];

  if (!is_blank (inlay_import_state_cell (state, row, role))
      && read_lengths (state, row, role, 1, 1, 0, lengths))
    *length = lengths[0];
}

void
inlay_row_count (InlayImportState *state, guint row, InlayRole role, guint *count)
{
  const InlayCell *cell = inlay_import_state_cell (state, row, role);
  InlayNotation notation = { state->decimal, state->table->separator };
  GError *error = NULL;

  if (*cell->text != '\0' && !inlay_cell_read_count (cell, &notation, count, &error))
    inlay_import_state_fault (state, row, state->columns[role], error);
}

void
inlay_row_amount (InlayImportState *state, guint row, InlayRole role, double *amount)
{
  const InlayCell *cell = inlay_import_state_cell (state, row, role);
  InlayNotation notation = { state->decimal, state->table->separator };
  GError *error = NULL;

  double number = 0;

  if (is_blank (cell))
    return;
  if (inlay_cell_read_number (cell, &notation, &number, &error))
    *amount = number;
  else if (role == INLAY_ROLE_COST)
    inlay_import_state_fault (state, row, state->columns[role], error);
  else
    {
      /* Most jobs have no use for a mass or a value, so neither holds up the list. */
      inlay_import_state_notice (state, _ ("Row %u: “%s” is left out. %s"),
                                 inlay_table_row (state->table, row)->number,
                                 inlay_role_title (role), error->message);
      g_error_free (error);
    }
}

void
inlay_row_switch (InlayImportState *state, guint row, InlayRole role, gboolean *on)
{
  const InlayCell *cell = inlay_import_state_cell (state, row, role);

  if (is_blank (cell))
    return;

  InlayPhrase phrase = inlay_row_phrase (state, row, role);

  if (phrase.n_words > 0 && (phrase.words[0] & (INLAY_MEANS (YES) | INLAY_MEANS (NO))) != 0)
    *on = (phrase.words[0] & INLAY_MEANS (YES)) != 0;
  else
    inlay_import_state_refuse (state, row, state->columns[role], _ ("“%s” is neither yes nor no"),
                               cell->text);
}

gboolean
inlay_row_is_enabled (InlayImportState *state, guint row)
{
  gboolean inverted = (inlay_role_meanings (state, INLAY_ROLE_ENABLED) & INLAY_MEANS (IGNORE)) != 0;
  gboolean on = !inverted;

  inlay_row_switch (state, row, INLAY_ROLE_ENABLED, &on);
  return on != inverted;
}

static InlayLength
read_face (InlayImportState *state, guint row, InlayRole role)
{
  InlayLength lengths[INLAY_MAX_MEASURES];

  if (*inlay_import_state_cell (state, row, role)->text == '\0')
    return inlay_import_state_refuse (state, row, state->columns[role], "%s",
                                      role != INLAY_ROLE_WIDTH ? _ ("The length is missing")
                                                               : _ ("The width is missing"));
  return read_lengths (state, row, role, 1, 1, INLAY_MIN_SIZE, lengths) ? lengths[0] : 0;
}

/* A bounding box lists its sides by axis, and lumber is quoted thickness first. */
static InlayRowSize
put_thinnest_last (InlayImportState *state, guint row, InlayRowSize size)
{
  InlayLength thinner = MIN (size.length, size.width);

  if (thinner <= 0
      || (state->by_axis ? thinner >= size.thickness : CLEARLY_THINNER * thinner > size.thickness))
    return size;
  if (!state->by_axis)
    inlay_import_state_notice (
        state, _ ("Row %u: the smallest of its three sizes is taken as the thickness"),
        inlay_table_row (state->table, row)->number);

  InlayLength face = MAX (size.length, size.width);

  return (InlayRowSize){ MAX (face, size.thickness), MIN (face, size.thickness), thinner };
}

static InlayRowSize
read_whole_size (InlayImportState *state, guint row, InlayRole role)
{
  const InlayColumnTitle *title = &state->titles[state->columns[role]];
  InlayLength parts[INLAY_MAX_MEASURES] = { 0 };
  guint count = read_lengths (state, row, role, 2, 3, INLAY_MIN_SIZE, parts);
  InlayLength by_extent[INLAY_N_EXTENTS + 1] = { 0 };
  InlayExtent chosen[3];
  guint available = 0;

  if (count == 0)
    return (InlayRowSize){ 0 };
  for (guint i = 0; i < count && count == title->n_extents; i++)
    {
      by_extent[title->extents[i]] = parts[i];
      available |= 1U << title->extents[i];
    }
  inlay_extents_choose (available, chosen);

  InlayRowSize size = { by_extent[chosen[0]], by_extent[chosen[1]], by_extent[chosen[2]] };

  if (size.length == 0 || size.width == 0)
    size = (InlayRowSize){ parts[0], parts[1], parts[2] };
  return chosen[2] == INLAY_EXTENT_THICKNESS ? size : put_thinnest_last (state, row, size);
}

static void
read_title_thickness (InlayImportState *state, guint row, InlayLength *thickness)
{
  const InlaySection *section = &state->sections->rows[row];
  InlayNotation notation = inlay_row_notation (state, row, INLAY_ROLE_THICKNESS);
  InlayCell cell = { (char *) section->thickness, INLAY_CELL_TEXT };
  InlayLength lengths[INLAY_MAX_MEASURES];
  GError *error = NULL;

  if (inlay_cell_read_measures (&cell, &notation, lengths, &error) == 0)
    {
      inlay_import_state_fault (state, row, INLAY_NO_INDEX, error);
      return;
    }
  *thickness = lengths[0];
  if (notation.unit != INLAY_NAMED_MM && inlay_cell_unit (&cell) == INLAY_NAMED_NONE
      && inlay_length_in_unit (*thickness, INLAY_UNIT_MM) > MAX_LIKELY_THICKNESS)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        _ ("The thickness in row %u is taken as %s %s. If it is not, write its unit after it"),
        inlay_table_row (state->table, section->thickness_row)->number, section->thickness,
        inlay_named_unit_name (notation.unit));
  inlay_import_state_notice (state, _ ("“%s” in row %u is the thickness of the rows below"),
                             section->thickness,
                             inlay_table_row (state->table, section->thickness_row)->number);
}

InlayRowSize
inlay_row_size (InlayImportState *state, guint row, gboolean may_lack_length)
{
  InlayRowSize size = { 0 };
  InlayRole role =
      inlay_import_state_has_column (state, INLAY_ROLE_SIZE) ? INLAY_ROLE_SIZE : INLAY_ROLE_LENGTH;

  if (inlay_row_has_length_only (state, row))
    size.length = read_face (state, row, role);
  else if (role == INLAY_ROLE_SIZE || !inlay_import_state_has_column (state, INLAY_ROLE_WIDTH))
    size = read_whole_size (state, row, role);
  else
    {
      if (!may_lack_length || *inlay_row_text (state, row, INLAY_ROLE_LENGTH) != '\0')
        size.length = read_face (state, row, INLAY_ROLE_LENGTH);
      size.width = read_face (state, row, INLAY_ROLE_WIDTH);
    }
  inlay_row_length (state, row, INLAY_ROLE_THICKNESS, &size.thickness);
  if (size.thickness == 0 && state->sections != NULL
      && state->sections->rows[row].thickness != NULL)
    read_title_thickness (state, row, &size.thickness);
  return state->thickness_may_be_face ? put_thinnest_last (state, row, size) : size;
}
