/* Counting commas and semicolons fails on "Länge, mm;71,6". So the start of the text is split in
 * each way, and the way that yields a header and the most numbers wins. */

#include <string.h>

#include "io/import/columns/header-row.h"
#include "io/import/lines/lines.h"
#include "io/import/state.h"
#include "io/import/table/markdown.h"
#include "io/import/table/text.h"

#define MAX_SAMPLE_LINES 200
#define MAX_SAMPLE_BYTES 200000

/* More than all the numbers of a sample can score. */
#define HEADER_SCORE 1000000

/* The first wins a tie. */
static const char candidates[] = { '\t', ';', '|', ',', INLAY_SEPARATOR_SPACES };

static char *
take_sample (const char *text)
{
  const char *end = text;
  gsize quotes = 0;

  for (guint line = 0; line < MAX_SAMPLE_LINES && *end != '\0'; line++)
    inlay_text_line (end, &end);

  g_autofree char *start = g_strndup (text, MIN ((gsize) (end - text), MAX_SAMPLE_BYTES));
  for (const char *at = start; *at != '\0'; at++)
    quotes += *at == '"';

  /* The sample may end within a quoted field, or within a character. */
  g_autofree char *valid = g_utf8_make_valid (start, -1);
  return quotes % 2 == 1 ? g_strconcat (valid, "\"", NULL) : g_steal_pointer (&valid);
}

static int
score_row (const InlayTable *table, guint row)
{
  int score = 0;

  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    {
      const InlayCell *cell = inlay_table_get (table, row, column);
      int n_measures = (int) inlay_cell_count_measures (cell);

      score += n_measures > 0 ? n_measures : -g_ascii_isdigit (*cell->text);
    }
  return score;
}

static int
score_split (const char *sample, char separator, gboolean trust_header)
{
  g_autoptr (InlayTable) table = inlay_table_from_text (sample, separator, NULL);
  guint header = 0;
  guint n_fields = 0;
  int score = 0;

  if (table == NULL)
    return 0;
  if (trust_header && inlay_table_is_opticutter (table))
    return 2 * HEADER_SCORE;
  if (inlay_header_find (table, &header))
    {
      score += trust_header && inlay_table_row (table, header)->n_cells > 1 ? HEADER_SCORE : 0;
      n_fields = inlay_table_row (table, header)->n_fields;
    }
  for (guint row = 0; row < table->n_rows; row++)
    {
      int numbers = score_row (table, row);

      if (numbers <= 0)
        continue;
      if (n_fields == 0)
        n_fields = inlay_table_row (table, row)->n_fields;
      score += 2 * numbers + (inlay_table_row (table, row)->n_fields == n_fields);
    }
  return score;
}

char
inlay_table_find_separator (const char *text)
{
  char best = inlay_text_declared_separator (text);
  int best_score = 0;

  if (best != 0)
    return best;
  if (inlay_text_is_markdown (text))
    return '|';

  g_autofree char *sample = take_sample (text);
  best = ',';
  for (gsize i = 0; i < G_N_ELEMENTS (candidates); i++)
    {
      int score = score_split (sample, candidates[i], TRUE);

      if (score > best_score)
        {
          best = candidates[i];
          best_score = score;
        }
    }

  if (inlay_text_is_list_of_lines (sample, best_score >= HEADER_SCORE))
    return INLAY_SEPARATOR_LINES;
  /* Any header falls into words, so only numbers count for that. */
  if (score_split (sample, INLAY_SEPARATOR_WORDS, FALSE) > best_score)
    return INLAY_SEPARATOR_WORDS;
  return best;
}
