#include "io/import/columns/header-row.h"

#include "io/import/cells/measure.h"
#include "io/import/columns/band-title.h"
#include "io/import/table/markdown.h"

/* No title block is longer, nor the text above a Markdown table. */
#define MAX_SEARCHED_ROWS 500

guint
inlay_row_count_measures (const InlayTable *table, guint row)
{
  guint count = 0;

  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    count += inlay_cell_count_measures (inlay_table_get (table, row, column));
  return count;
}

gboolean
inlay_row_has_whole_size (const InlayTable *table, guint row)
{
  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    if (inlay_cell_count_measures (inlay_table_get (table, row, column)) > 1)
      return TRUE;
  return FALSE;
}

gboolean
inlay_row_is_set_apart (const InlayTable *table, guint row)
{
  return row == 0
         || inlay_table_row (table, row - 1)->number + 1 < inlay_table_row (table, row)->number;
}

gboolean
inlay_row_has_only_units (const InlayTable *table, guint row)
{
  gboolean found = FALSE;

  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    {
      const char *text = inlay_table_cell (table, row, column);
      InlayPhrase phrase = inlay_phrase_read (text, -1);

      if (inlay_word_unit (text) != INLAY_NAMED_NONE)
        found = TRUE;
      else if (phrase.n_words > 1
               || inlay_cell_count_measures (inlay_table_get (table, row, column)) > 0)
        return FALSE;
    }
  return found;
}

guint
inlay_header_score (const InlayTable *table, guint row)
{
  guint64 roles = 0;
  guint extents = 0;
  guint n_faces = 0;
  gboolean has_plain_length = FALSE;

  if (inlay_row_count_measures (table, row) >= 2)
    return 0;
  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    {
      InlayColumnTitle title = inlay_column_title_read (inlay_table_cell (table, row, column));

      if (title.is_axis
          || (title.role == INLAY_ROLE_GRAIN
              && (title.meanings & (INLAY_MEANS (ALONG) | INLAY_MEANS (ACROSS))) != 0))
        {
          extents |= 1U << MIN (n_faces, INLAY_EXTENT_THICKNESS);
          n_faces++;
        }
      else if (title.role == INLAY_ROLE_LENGTH)
        {
          extents |= 1U << title.extents[0];
          n_faces += title.extents[0] != INLAY_EXTENT_THICKNESS;
          has_plain_length |= title.extents[0] == INLAY_EXTENT_LENGTH
                              && (title.meanings & INLAY_MEANS_NO_ROLE) == 0;
        }
      else if (title.role != INLAY_ROLE_NONE)
        roles |= G_GUINT64_CONSTANT (1) << title.role;
    }

  guint count = (guint) (__builtin_popcountll (roles) + __builtin_popcount (extents));

  /* A table of edge banding has lengths too. */
  gboolean lists_bars = has_plain_length && (roles & (1U << INLAY_ROLE_BANDS)) == 0
                        && (roles & (1U << INLAY_ROLE_QUANTITY | 1U << INLAY_ROLE_NAME)) != 0;

  if (n_faces >= 2 || lists_bars)
    return 2 * INLAY_HEADER_COMPLETE + count;
  if (roles & (1U << INLAY_ROLE_SIZE))
    return INLAY_HEADER_COMPLETE + count;
  return count >= 2 ? count : 0;
}

gboolean
inlay_header_find (const InlayTable *table, guint *row)
{
  guint best = 0;
  guint data_rows = 0;
  gboolean is_markdown = inlay_table_is_markdown (table);

  for (guint candidate = 0; candidate < MIN (table->n_rows, MAX_SEARCHED_ROWS); candidate++)
    {
      /* In Markdown, only the row above a rule is a header, whatever words the text has. */
      guint score = is_markdown && !inlay_row_is_above_rule (table, candidate)
                        ? 0
                        : inlay_header_score (table, candidate);

      /* Below a list, only a column title with sizes can be more than a note. */
      if (score > best && (data_rows < 2 || score >= INLAY_HEADER_COMPLETE))
        {
          best = score;
          *row = candidate;
        }
      else if (inlay_row_count_measures (table, candidate) >= 2)
        {
          if (best >= 2 * INLAY_HEADER_COMPLETE
              || (best > INLAY_HEADER_COMPLETE + 1
                  && (data_rows > 0 || inlay_row_has_whole_size (table, candidate))))
            break;
          data_rows++;
        }
    }
  return best > 0;
}

gboolean
inlay_header_find_unknown (const InlayTable *table, guint *row)
{
  guint data = 0;

  while (data < table->n_rows && inlay_row_count_measures (table, data) < 2)
    data++;
  if (data == 0 || data == table->n_rows)
    return FALSE;
  *row = data - 1 - (data > 1 && inlay_row_is_rule (table, data - 1));
  for (guint column = 0; column < inlay_table_row (table, data)->n_cells; column++)
    if (inlay_cell_count_measures (inlay_table_get (table, data, column)) > 0 && column > 0
        && *inlay_table_cell (table, *row, column) == '\0')
      return FALSE;
  return inlay_table_count_filled (table, *row) > 1 && inlay_row_count_measures (table, *row) == 0;
}

/* Tells whether the row above holds column titles that span several columns, such as "Cutting
 * size". */
static gboolean
has_upper_tier (const InlayTable *table, guint row)
{
  return row > 0
         && inlay_table_row (table, row - 1)->number + 1 == inlay_table_row (table, row)->number
         && inlay_table_row (table, row - 1)->n_cells > 1
         && inlay_row_count_measures (table, row - 1) == 0;
}

static InlayColumnTitle
read_under (const char *above, const char *text)
{
  InlayColumnTitle title = inlay_column_title_read (text);
  InlayPhrase upper = inlay_phrase_read (above, -1);
  InlayMeanings qualifiers = INLAY_MEANS (SAWN) | INLAY_MEANS (FINISHED) | INLAY_MEANS (EDGE)
                             | INLAY_MEANS (TOTAL) | INLAY_MEANS (SIZE);

  if (title.n_extents != 1 || (upper.any & qualifiers) == 0
      || (upper.any & INLAY_MEANS_NO_ROLE) != 0)
    return title;

  g_autofree char *both = g_strdelimit (g_strdup_printf ("%.100s %.100s", text, above), "([", ' ');
  g_autofree char *valid = g_utf8_make_valid (both, -1);

  return inlay_column_title_read (valid);
}

void
inlay_header_read (const InlayTable *table, guint row, InlayColumnTitle *titles)
{
  gboolean tiers = has_upper_tier (table, row);
  gboolean units = row + 1 < table->n_rows && inlay_row_has_only_units (table, row + 1);
  const char *spanning = "";

  for (guint column = 0; column < table->n_columns; column++)
    {
      const char *text = inlay_table_cell (table, row, column);
      const char *above = tiers ? inlay_table_cell (table, row - 1, column) : "";

      if (*above != '\0')
        spanning = above;
      titles[column] =
          *text != '\0' ? read_under (spanning, text) : inlay_column_title_read (above);
      if (units && titles[column].unit == INLAY_NAMED_NONE)
        titles[column].unit = inlay_word_unit (inlay_table_cell (table, row + 1, column));
    }
  inlay_band_titles_resolve (table, row, titles);
}
