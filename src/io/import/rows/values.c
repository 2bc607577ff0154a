#include "io/import/rows/values.h"

#include <glib/gi18n.h>

#include "base/maxima.h"
#include "io/csv-writer.h"
#include "io/import/cells/padded-name.h"
#include "io/import/columns/content.h"
#include "io/import/rows/bar-rows.h"

/* A thickness is looked for among the faces only if one of them is this many times smaller. */
#define CLEARLY_THINNER 2
/* A sheet of more millimetres than this suggests that its thickness has another unit. */
#define MAX_LIKELY_THICKNESS 55
/* The limits count a cell's text once, so a longer one is not copied into the rows below. */
#define MAX_REPEATED_MATERIAL 200

const char *
inlay_row_text (const InlayImportState *reader, guint row, InlayRole role)
{
  return inlay_csv_unguard (inlay_import_state_cell (reader, row, role)->text);
}

void
inlay_row_name (const InlayImportState *reader, guint row, InlayRole role, char **name)
{
  g_autofree char *text = inlay_name_unwrap (inlay_row_text (reader, row, role));

  inlay_set_text (name, text);
}

static void
report_section (InlayImportState *reader, const InlaySection *section)
{
  guint number = inlay_table_row (reader->table, section->material_row)->number;

  if (section->other_row != 0)
    inlay_import_state_doubt (
        reader, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        _ ("The rows under the title in row %u are still taken to be of “%s”. If "
           "they are not, add a column “Material”"),
        inlay_table_row (reader->table, section->other_row)->number, section->material);
  else if (!section->is_sure)
    inlay_import_state_doubt (
        reader, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        _ ("“%s” in row %u is taken as the material of the rows below. If it is "
           "not, add a column “Material”"),
        section->material, number);
  else
    inlay_import_state_notice (reader, _ ("“%s” in row %u is the material of the rows below"),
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
fill_material_down (InlayImportState *reader, char **material)
{
  guint column = reader->columns[INLAY_ROLE_MATERIAL];
  g_autofree char *name = inlay_import_state_name_column (reader, column);

  if (column > (reader->is_markdown ? 1 : 0))
    {
      inlay_import_state_doubt (
          reader, INLAY_SETTLED_BY_FILE, column,
          _ ("Some rows leave column %s empty, so they have no material. If they "
             "have that of the row above, fill it in"),
          name);
      return;
    }
  inlay_set_text (material, reader->previous_material);
  inlay_import_state_doubt (
      reader, INLAY_SETTLED_BY_FILE, column,
      _ ("Some rows leave column %s empty, and take the material of the row above. "
         "If they have another, fill it in"),
      name);
}

/* Titles that part the rows may name materials that the importer does not know. */
static void
doubt_unknown_titles (InlayImportState *reader, const InlaySection *section)
{
  if (reader->first_without_material == NULL)
    reader->first_without_material = section;

  const InlaySection *first = reader->first_without_material;
  const InlaySection *titled = section->unknown_title != NULL ? section : first;

  if (reader->has_doubted_titles || g_strcmp0 (first->unknown_title, section->unknown_title) == 0)
    return;
  reader->has_doubted_titles = TRUE;
  inlay_import_state_doubt (
      reader, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
      _ ("The title “%s” in row %u names no known material or thickness, so its rows share their "
         "stock with the others. If they must not, add a column “Material”"),
      titled->unknown_title, inlay_table_row (reader->table, titled->unknown_title_row)->number);
}

static void
take_material_from_above (InlayImportState *reader, guint row, char **material)
{
  const InlaySection *section = &reader->sections->rows[row];
  gsize previous_size = strnlen (reader->previous_material, MAX_REPEATED_MATERIAL);
  gboolean can_repeat = previous_size > 0 && previous_size < MAX_REPEATED_MATERIAL
                        && inlay_import_state_has (reader, INLAY_ROLE_MATERIAL);

  if (can_repeat && is_ditto (*material))
    inlay_set_text (material, reader->previous_material);
  else if (**material == '\0' && section->material != NULL)
    {
      inlay_set_text (material, section->material);
      report_section (reader, section);
    }
  else if (**material == '\0' && can_repeat && !inlay_import_state_has (reader, INLAY_ROLE_TYPE))
    fill_material_down (reader, material);
}

void
inlay_row_material (InlayImportState *reader, guint row, char **material)
{
  inlay_row_name (reader, row, INLAY_ROLE_MATERIAL, material);
  if (reader->sections == NULL || inlay_import_state_is_exported_list (reader))
    return;
  take_material_from_above (reader, row, material);
  inlay_set_text (&reader->previous_material, *material);
  inlay_row_add_profile (reader, row, material);
  if (**material == '\0')
    doubt_unknown_titles (reader, &reader->sections->rows[row]);
}

InlayPhrase
inlay_row_phrase (const InlayImportState *reader, guint row, InlayRole role)
{
  const char *text = inlay_row_text (reader, row, role);
  gboolean is_whole = g_ascii_isdigit (text[0]) && (text[1] == '.' || text[1] == ',')
                      && text[2 + strspn (text + 2, "0")] == '\0';

  return inlay_phrase_read (text, is_whole ? 1 : -1);
}

gboolean
inlay_import_state_is_exported_list (const InlayImportState *reader)
{
  /* No other program writes both columns of either pair. */
  return reader->list == INLAY_LIST_PIECES
             ? inlay_import_state_has (reader, INLAY_ROLE_ENABLED)
                   && inlay_import_state_has (reader, INLAY_ROLE_GROUP)
             : inlay_import_state_has (reader, INLAY_ROLE_OFFCUT)
                   && inlay_import_state_has (reader, INLAY_ROLE_DEFECTS);
}

InlayMeanings
inlay_role_meanings (const InlayImportState *reader, InlayRole role)
{
  return inlay_import_state_has (reader, role) ? reader->headings[reader->columns[role]].meanings
                                               : 0;
}

InlayNotation
inlay_row_notation (const InlayImportState *reader, guint row, InlayRole role)
{
  InlayNamedUnit unit = inlay_import_state_has (reader, role)
                            ? reader->headings[reader->columns[role]].unit
                            : INLAY_NAMED_NONE;

  if (unit == INLAY_NAMED_NONE && inlay_import_state_has (reader, INLAY_ROLE_UNIT))
    unit = inlay_word_unit (inlay_row_text (reader, row, INLAY_ROLE_UNIT));
  if (unit == INLAY_NAMED_NONE)
    unit = role == INLAY_ROLE_THICKNESS ? reader->thin_unit : reader->unit;
  return (InlayNotation){ reader->decimal, reader->table->separator, unit };
}

static gboolean
is_blank (const InlayCell *cell)
{
  InlayVacancy vacancy = inlay_cell_vacancy (cell);

  return vacancy == INLAY_VACANCY_EMPTY || vacancy == INLAY_VACANCY_NOT_APPLICABLE;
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

/* Returns how many there are, from `fewest` to `most`, or 0. */
static guint
read_lengths (InlayImportState *reader, guint row, InlayRole role, guint fewest, guint most,
              InlayLength least, InlayLength *lengths)
{
  const InlayCell own_cell = inlay_row_size_cell (reader, row, role);
  const InlayCell *cell = &own_cell;
  InlayNotation notation = inlay_row_notation (reader, row, role);
  guint column = reader->columns[role];
  GError *error = NULL;
  guint count = inlay_cell_read_measures (cell, &notation, lengths, &error);

  if (count == 0 && (count = read_before_remark (cell, &notation, lengths)) > 0)
    {
      g_clear_error (&error);
      inlay_import_state_notice (reader, _ ("Row %u: the remark after its size is left out"),
                                 inlay_table_row (reader->table, row)->number);
    }
  if (count == 0)
    return inlay_import_state_fault (reader, row, column, error);
  if (count < fewest || count > most)
    return inlay_import_state_refuse (reader, row, column,
                                      most == 1 ? _ ("“%s” is not a length")
                                                : _ ("“%s” is not a size such as 720 × 560"),
                                      cell->text);
  for (guint i = 0; i < count; i++)
    if (lengths[i] < least)
      return inlay_import_state_refuse (reader, row, column,
                                        least > 0 ? _ ("“%s” must be more than zero")
                                                  : _ ("“%s” must not be negative"),
                                        cell->text);
  return count;
}

void
inlay_row_length (InlayImportState *reader, guint row, InlayRole role, InlayLength *length)
{
  InlayLength lengths[INLAY_MAX_MEASURES];

  if (!is_blank (inlay_import_state_cell (reader, row, role))
      && read_lengths (reader, row, role, 1, 1, 0, lengths))
    *length = lengths[0];
}

void
inlay_row_count (InlayImportState *reader, guint row, InlayRole role, guint *count)
{
  const InlayCell *cell = inlay_import_state_cell (reader, row, role);
  InlayNotation notation = { reader->decimal, reader->table->separator };
  GError *error = NULL;

  if (*cell->text != '\0' && !inlay_cell_read_count (cell, &notation, count, &error))
    inlay_import_state_fault (reader, row, reader->columns[role], error);
}

void
inlay_row_amount (InlayImportState *reader, guint row, InlayRole role, double *amount)
{
  const InlayCell *cell = inlay_import_state_cell (reader, row, role);
  InlayNotation notation = { reader->decimal, reader->table->separator };
  GError *error = NULL;

  double number = 0;

  if (is_blank (cell))
    return;
  if (inlay_cell_read_number (cell, &notation, &number, &error))
    *amount = number;
  else if (role == INLAY_ROLE_COST)
    inlay_import_state_fault (reader, row, reader->columns[role], error);
  else
    {
      /* Most jobs have no use for a mass or a value, so neither holds up the list. */
      inlay_import_state_notice (reader, _ ("Row %u: “%s” is left out. %s"),
                                 inlay_table_row (reader->table, row)->number,
                                 inlay_role_title (role), error->message);
      g_error_free (error);
    }
}

void
inlay_row_switch (InlayImportState *reader, guint row, InlayRole role, gboolean *on)
{
  const InlayCell *cell = inlay_import_state_cell (reader, row, role);

  if (is_blank (cell))
    return;

  InlayPhrase phrase = inlay_row_phrase (reader, row, role);

  if (phrase.n_words > 0 && (phrase.words[0] & (INLAY_MEANS (YES) | INLAY_MEANS (NO))) != 0)
    *on = (phrase.words[0] & INLAY_MEANS (YES)) != 0;
  else
    inlay_import_state_refuse (reader, row, reader->columns[role], _ ("“%s” is neither yes nor no"),
                               cell->text);
}

gboolean
inlay_row_is_enabled (InlayImportState *reader, guint row)
{
  gboolean inverted =
      (inlay_role_meanings (reader, INLAY_ROLE_ENABLED) & INLAY_MEANS (IGNORE)) != 0;
  gboolean on = !inverted;

  inlay_row_switch (reader, row, INLAY_ROLE_ENABLED, &on);
  return on != inverted;
}

static InlayLength
read_face (InlayImportState *reader, guint row, InlayRole role)
{
  InlayLength lengths[INLAY_MAX_MEASURES];

  if (*inlay_import_state_cell (reader, row, role)->text == '\0')
    return inlay_import_state_refuse (reader, row, reader->columns[role], "%s",
                                      role != INLAY_ROLE_WIDTH ? _ ("The length is missing")
                                                               : _ ("The width is missing"));
  return read_lengths (reader, row, role, 1, 1, INLAY_MIN_SIZE, lengths) ? lengths[0] : 0;
}

/* A bounding box lists its sides by axis, and lumber is quoted thickness first. */
static InlayRowSize
put_thinnest_last (InlayImportState *reader, guint row, InlayRowSize size)
{
  InlayLength thinner = MIN (size.length, size.width);

  if (thinner <= 0
      || (reader->by_axis ? thinner >= size.thickness : CLEARLY_THINNER * thinner > size.thickness))
    return size;
  if (!reader->by_axis)
    inlay_import_state_notice (
        reader, _ ("Row %u: the smallest of its three sizes is taken as the thickness"),
        inlay_table_row (reader->table, row)->number);

  InlayLength face = MAX (size.length, size.width);

  return (InlayRowSize){ MAX (face, size.thickness), MIN (face, size.thickness), thinner };
}

static InlayRowSize
read_whole_size (InlayImportState *reader, guint row, InlayRole role)
{
  const InlayHeading *heading = &reader->headings[reader->columns[role]];
  InlayLength parts[INLAY_MAX_MEASURES] = { 0 };
  guint count = read_lengths (reader, row, role, 2, 3, INLAY_MIN_SIZE, parts);
  InlayLength by_extent[INLAY_N_EXTENTS + 1] = { 0 };
  InlayExtent chosen[3];
  guint at_hand = 0;

  if (count == 0)
    return (InlayRowSize){ 0 };
  for (guint i = 0; i < count && count == heading->n_extents; i++)
    {
      by_extent[heading->extents[i]] = parts[i];
      at_hand |= 1U << heading->extents[i];
    }
  inlay_extents_choose (at_hand, chosen);

  InlayRowSize size = { by_extent[chosen[0]], by_extent[chosen[1]], by_extent[chosen[2]] };

  if (size.length == 0 || size.width == 0)
    size = (InlayRowSize){ parts[0], parts[1], parts[2] };
  return chosen[2] == INLAY_EXTENT_THICKNESS ? size : put_thinnest_last (reader, row, size);
}

static void
read_title_thickness (InlayImportState *reader, guint row, InlayLength *thickness)
{
  const InlaySection *section = &reader->sections->rows[row];
  InlayNotation notation = inlay_row_notation (reader, row, INLAY_ROLE_THICKNESS);
  InlayCell cell = { (char *) section->thickness, INLAY_CELL_TEXT };
  InlayLength lengths[INLAY_MAX_MEASURES];
  GError *error = NULL;

  if (inlay_cell_read_measures (&cell, &notation, lengths, &error) == 0)
    {
      inlay_import_state_fault (reader, row, INLAY_NO_INDEX, error);
      return;
    }
  *thickness = lengths[0];
  if (notation.unit != INLAY_NAMED_MM && inlay_cell_unit (&cell) == INLAY_NAMED_NONE
      && inlay_length_in_unit (*thickness, INLAY_UNIT_MM) > MAX_LIKELY_THICKNESS)
    inlay_import_state_doubt (
        reader, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        _ ("The thickness in row %u is taken as %s %s. If it is not, write its unit after it"),
        inlay_table_row (reader->table, section->thickness_row)->number, section->thickness,
        inlay_named_unit_name (notation.unit));
  inlay_import_state_notice (reader, _ ("“%s” in row %u is the thickness of the rows below"),
                             section->thickness,
                             inlay_table_row (reader->table, section->thickness_row)->number);
}

InlayRowSize
inlay_row_size (InlayImportState *reader, guint row, gboolean may_lack_length)
{
  InlayRowSize size = { 0 };
  InlayRole role =
      inlay_import_state_has (reader, INLAY_ROLE_SIZE) ? INLAY_ROLE_SIZE : INLAY_ROLE_LENGTH;

  if (inlay_row_has_length_only (reader, row))
    size.length = read_face (reader, row, role);
  else if (role == INLAY_ROLE_SIZE || !inlay_import_state_has (reader, INLAY_ROLE_WIDTH))
    size = read_whole_size (reader, row, role);
  else
    {
      if (!may_lack_length || *inlay_row_text (reader, row, INLAY_ROLE_LENGTH) != '\0')
        size.length = read_face (reader, row, INLAY_ROLE_LENGTH);
      size.width = read_face (reader, row, INLAY_ROLE_WIDTH);
    }
  inlay_row_length (reader, row, INLAY_ROLE_THICKNESS, &size.thickness);
  if (size.thickness == 0 && reader->sections != NULL
      && reader->sections->rows[row].thickness != NULL)
    read_title_thickness (reader, row, &size.thickness);
  return reader->loose_thickness ? put_thinnest_last (reader, row, size) : size;
}
