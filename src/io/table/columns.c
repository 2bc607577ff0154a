/* Gives each column its role: by the user's word, else by its heading, else by its content. */

#include <glib/gi18n.h>

#include "io/table/header.h"
#include "io/table/reader.h"

/* Enough rows to tell what a column holds. */
#define SAMPLE_ROWS 200

typedef struct
{
  guint filled, numbers, sizes, units;
  gboolean counts_up; /* 1, 2, 3 …, as row numbers do and quantities do not */
} Content;

static Content
survey (const InlayReader *reader, guint column)
{
  Content content = { .counts_up = TRUE };
  guint first = reader->reading->header + 1;
  double previous = -1;

  for (guint row = first; row < MIN (reader->table->n_rows, first + SAMPLE_ROWS); row++)
    {
      const InlayCell *cell = inlay_table_get (reader->table, row, column);
      guint measures = inlay_cell_count_measures (cell);
      double number = g_ascii_strtod (cell->text, NULL);

      content.filled += *cell->text != '\0';
      content.numbers += measures == 1;
      content.sizes += measures > 1;
      content.units += inlay_word_unit (cell->text) != INLAY_NAMED_NONE;
      if (measures == 1)
        {
          content.counts_up &= previous < 0 || number == previous + 1;
          previous = number;
        }
    }
  return content;
}

static gboolean
names_role (const InlayReader *reader, InlayRole role)
{
  for (guint column = 0; column < reader->table->n_columns; column++)
    if (reader->headings[column].role == role)
      return TRUE;
  return FALSE;
}

static gboolean
is_belied (const InlayReader *reader, const InlayHeading *heading, const Content *content)
{
  if (heading->role == INLAY_ROLE_SIZE)
    return content->sizes == 0
           && (2 * content->numbers > content->filled || names_role (reader, INLAY_ROLE_LENGTH));
  if (heading->role == INLAY_ROLE_UNIT)
    return content->units == 0;
  return FALSE;
}

/* Settles the headings that only the cells can, such as "Number" and "Size". */
static void
check_against_content (InlayReader *reader, guint column)
{
  InlayHeading *heading = &reader->headings[column];

  if (heading->numeric_role == INLAY_ROLE_NONE && heading->role != INLAY_ROLE_SIZE
      && heading->role != INLAY_ROLE_NAME)
    return;

  Content content = survey (reader, column);
  gboolean numeric = 2 * content.numbers > content.filled;
  /* "No." numbers the rows more often than it counts, unless the numbers say otherwise. */
  gboolean numbers_rows = (heading->meanings & (INLAY_MEANS (NUMBER) | INLAY_MEANS (SHEET))) != 0
                          && (heading->meanings & INLAY_MEANS (NAME)) == 0 && content.counts_up
                          && (content.numbers > 1 || column == 0);

  if (numeric && heading->numeric_role != INLAY_ROLE_NONE && !numbers_rows
      && !names_role (reader, heading->numeric_role))
    {
      g_autofree char *name = inlay_reader_name_column (reader, column);

      heading->role = heading->numeric_role;
      inlay_reader_notice (reader, _ ("Column %s is read as “%s”"), name,
                           inlay_role_title (heading->role));
    }
  else if (heading->role == INLAY_ROLE_NAME && (numeric || content.filled == 0))
    heading->rank -= 20;
  else if (is_belied (reader, heading, &content))
    heading->role = INLAY_ROLE_NONE;
}

static void
offer (const InlayReader *reader, guint column, guint *holder)
{
  if (*holder == INLAY_NO_INDEX || reader->headings[column].rank > reader->headings[*holder].rank)
    *holder = column;
}

static void
assign_extents (InlayReader *reader, const guint *extent_columns)
{
  InlayExtent chosen[3];
  guint at_hand = 0;

  for (InlayExtent extent = 0; extent < INLAY_N_EXTENTS; extent++)
    if (extent_columns[extent] != INLAY_NO_INDEX
        || (extent <= INLAY_EXTENT_THICKNESS
            && inlay_reader_has (reader, INLAY_ROLE_LENGTH + extent)))
      at_hand |= 1U << extent;
  inlay_extents_choose (at_hand, chosen);

  for (guint i = 0; i < G_N_ELEMENTS (chosen); i++)
    {
      InlayRole role = INLAY_ROLE_LENGTH + i;

      if (chosen[i] == INLAY_N_EXTENTS || inlay_reader_has (reader, role)
          || extent_columns[chosen[i]] == INLAY_NO_INDEX)
        continue;
      reader->columns[role] = extent_columns[chosen[i]];
      if (chosen[i] == (InlayExtent) i)
        continue;

      g_autofree char *name = inlay_reader_name_column (reader, reader->columns[role]);

      inlay_reader_notice (reader, _ ("Column %s is read as “%s”"), name, inlay_role_title (role));
      reader->loose_thickness |= role == INLAY_ROLE_THICKNESS;
      reader->width_is_height |= role == INLAY_ROLE_WIDTH && chosen[i] == INLAY_EXTENT_HEIGHT;
    }
}

static void
assign_by_heading (InlayReader *reader, const gboolean *settled)
{
  guint extent_columns[INLAY_N_EXTENTS];
  guint best[INLAY_N_ROLES];
  guint *length = &extent_columns[INLAY_EXTENT_LENGTH];
  guint second_initial = INLAY_NO_INDEX;

  memset (extent_columns, 0xFF, sizeof extent_columns);
  memset (best, 0xFF, sizeof best);
  for (guint column = 0; column < reader->table->n_columns; column++)
    {
      const InlayHeading *heading = &reader->headings[column];

      if (settled[column])
        continue;
      check_against_content (reader, column);
      if (heading->role != INLAY_ROLE_LENGTH)
        {
          offer (reader, column, &best[heading->role]);
          continue;
        }
      offer (reader, column, &extent_columns[heading->extents[0]]);
      if (heading->extents[0] == INLAY_EXTENT_LENGTH && *length != column
          && (heading->meanings & INLAY_MEANS (INITIAL)) != 0)
        second_initial = column;
    }

  /* "C" and "L" are comprimento and largura. */
  if (extent_columns[INLAY_EXTENT_WIDTH] == INLAY_NO_INDEX)
    extent_columns[INLAY_EXTENT_WIDTH] = second_initial;
  for (InlayRole role = INLAY_ROLE_NAME; role < INLAY_N_ROLES; role++)
    if (!inlay_reader_has (reader, role) && inlay_role_suits (role, reader->list))
      reader->columns[role] = best[role];
  assign_extents (reader, extent_columns);
}

/* Of a whole size and separate faces, the user's choice wins, then the cutting size. */
static void
choose_size_or_faces (InlayReader *reader, const gboolean *settled)
{
  guint *columns = reader->columns;
  guint size = columns[INLAY_ROLE_SIZE];
  guint length = columns[INLAY_ROLE_LENGTH];

  if (size == INLAY_NO_INDEX)
    return;
  if (length != INLAY_NO_INDEX && inlay_reader_has (reader, INLAY_ROLE_WIDTH) && !settled[size]
      && (settled[length] || reader->headings[length].rank >= reader->headings[size].rank))
    columns[INLAY_ROLE_SIZE] = INLAY_NO_INDEX;
  else
    columns[INLAY_ROLE_LENGTH] = columns[INLAY_ROLE_WIDTH] = INLAY_NO_INDEX;
}

static gboolean
apply_corrections (InlayReader *reader, const char *corrections, gboolean *settled, GError **error)
{
  g_auto (GStrv) names = g_strsplit (corrections != NULL ? corrections : "", ",", -1);

  for (guint column = 0; names[column] != NULL; column++)
    {
      g_autofree char *name = g_strstrip (g_utf8_make_valid (names[column], -1));
      InlayRole role = INLAY_ROLE_NONE;

      if (*name == '\0')
        continue;
      if (!inlay_role_from_name (name, &role) || !inlay_role_suits (role, reader->list))
        {
          g_autoptr (GString) known = g_string_new ("-");

          for (role = INLAY_ROLE_NAME; role < INLAY_N_ROLES; role++)
            if (inlay_role_suits (role, reader->list))
              g_string_append_printf (known, ", %s", inlay_role_name (role));
          return inlay_fail (error, INLAY_ERROR_SETTING,
                             _ ("“%s” is not a kind of column. Choose from: %s"), name, known->str);
        }
      if (role != INLAY_ROLE_NONE && inlay_reader_has (reader, role))
        return inlay_fail (error, INLAY_ERROR_SETTING, _ ("Two columns are set to “%s”"), name);
      if (column >= reader->table->n_columns)
        continue;
      settled[column] = TRUE;
      if (role != INLAY_ROLE_NONE)
        reader->columns[role] = column;
    }
  return TRUE;
}

static void
report_unused (InlayReader *reader)
{
  g_autoptr (GString) unused = g_string_new (NULL);
  guint n_unused = 0;

  for (guint column = 0; column < reader->table->n_columns; column++)
    if (reader->reading->roles[column] == INLAY_ROLE_NONE && survey (reader, column).filled > 0)
      {
        g_autofree char *name = inlay_reader_name_column (reader, column);

        g_string_append_printf (unused, "%s%s", n_unused++ > 0 ? ", " : "", name);
      }
  if (n_unused > 0)
    inlay_reader_notice (
        reader,
        ngettext ("This column is not used: %s", "These columns are not used: %s", n_unused),
        unused->str);
}

static void
report_faces (InlayReader *reader)
{
  guint face = reader->columns[inlay_reader_has (reader, INLAY_ROLE_SIZE) ? INLAY_ROLE_SIZE
                                                                          : INLAY_ROLE_LENGTH];
  gboolean has_width =
      inlay_reader_has (reader, INLAY_ROLE_SIZE) || inlay_reader_has (reader, INLAY_ROLE_WIDTH);

  if (face == INLAY_NO_INDEX || !has_width)
    inlay_reader_refuse (
        reader, INLAY_NO_INDEX, INLAY_NO_INDEX, "%s",
        face != INLAY_NO_INDEX
            ? _ ("No column holds the width. Head one “Width”, or say which it is")
        : has_width ? _ ("No column holds the length. Head one “Length”, or say which it is")
                    : _ ("No columns hold a length and a width. Head them “Length” and "
                         "“Width”, or say which they are"));
  else if (reader->headings[face].meanings & INLAY_MEANS (FINISHED))
    inlay_reader_notice (reader,
                         _ ("The file has finished sizes only, so they are the sizes to saw"));
  if (!inlay_reader_has (reader, INLAY_ROLE_QUANTITY) && reader->list == INLAY_LIST_PIECES)
    inlay_reader_notice (reader, _ ("No column holds a quantity, so each row is one piece"));
}

gboolean
inlay_reader_assign_columns (InlayReader *reader, const char *corrections, GError **error)
{
  g_autofree gboolean *settled = g_new0 (gboolean, reader->table->n_columns);
  guint *columns = reader->columns;

  if (!apply_corrections (reader, corrections, settled, error))
    return FALSE;
  if (reader->reading->header != INLAY_NO_INDEX)
    {
      inlay_header_read (reader->table, reader->reading->header, reader->headings);
      assign_by_heading (reader, settled);
    }
  if (reader->reading->header == INLAY_NO_INDEX
      || !(inlay_reader_has (reader, INLAY_ROLE_SIZE)
           || inlay_reader_has (reader, INLAY_ROLE_LENGTH)
           || inlay_reader_has (reader, INLAY_ROLE_WIDTH)))
    inlay_reader_guess_columns (reader, settled);
  choose_size_or_faces (reader, settled);

  /* With no other name for it, a "Material type" is the material too. */
  guint type = columns[INLAY_ROLE_TYPE];

  if (type != INLAY_NO_INDEX && !settled[type] && !inlay_reader_has (reader, INLAY_ROLE_MATERIAL)
      && (reader->headings[type].meanings & INLAY_MEANS (MATERIAL)) != 0)
    columns[INLAY_ROLE_MATERIAL] = type;

  for (InlayRole role = INLAY_N_ROLES; role-- > INLAY_ROLE_NAME;)
    if (inlay_reader_has (reader, role))
      reader->reading->roles[columns[role]] = role;
  report_faces (reader);
  report_unused (reader);
  return TRUE;
}
