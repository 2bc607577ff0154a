#include "io/import/columns/content.h"

#include <math.h>

#include "io/import/cells/profile.h"
#include "io/import/columns/header-row.h"

#define M INLAY_MEANS

/* So many rows are enough to tell what a column holds. */
#define MAX_SAMPLE_ROWS 200
/* A text of up to so many bytes is a letter or a number rather than a material. */
#define MAX_SHEET_LABEL 2

InlayBlankKind
inlay_cell_blank_kind (const InlayCell *cell)
{
  static const char *const not_applicable[] = { "n/a", "na", "n.a.", "n.a", "n/d",  "none", "null",
                                                "–",   "—",  "н/д",  "нет", "なし", "无" };
  static const char *const undecided[] = { "tbd",      "tbc",    "todo",       "varies", "various",
                                           "variable", "to fit", "cut to fit", "...",    "…" };
  const char *text = cell->text;

  if (*text == '\0')
    return INLAY_BLANK_EMPTY;
  if (g_ascii_isdigit (*text))
    return INLAY_BLANK_NONE;
  if (text[strspn (text, "-= ")] == '\0')
    return INLAY_BLANK_NOT_APPLICABLE;
  for (gsize i = 0; i < G_N_ELEMENTS (not_applicable); i++)
    if (g_ascii_strcasecmp (text, not_applicable[i]) == 0)
      return INLAY_BLANK_NOT_APPLICABLE;
  for (gsize i = 0; i < G_N_ELEMENTS (undecided); i++)
    if (g_ascii_strcasecmp (text, undecided[i]) == 0)
      return INLAY_BLANK_UNDECIDED;
  return text[strspn (text, "?")] == '\0' ? INLAY_BLANK_UNDECIDED : INLAY_BLANK_NONE;
}

double
inlay_cell_rough_number (const InlayCell *cell)
{
  static const InlayNotation any = { .decimal = '.', .unit = INLAY_NAMED_MM };
  InlayLength lengths[INLAY_MAX_MEASURES];

  return *cell->text != '\0' && inlay_cell_read_measures (cell, &any, lengths, NULL) > 0
             ? inlay_length_in_unit (lengths[0], INLAY_UNIT_MM)
             : NAN;
}

gboolean
inlay_row_is_comment (const InlayTable *table, guint row)
{
  const char *text = inlay_table_cell (table, row, 0);

  if (*text != '#')
    return g_str_has_prefix (text, "//");

  /* A spreadsheet writes "#REF!", "#NAME?", "#N/A" or a row of hashes for a value that it lacks. */
  gboolean is_error =
      (g_ascii_isupper (text[1]) && strchr (text, ' ') == NULL && strpbrk (text, "!?/") != NULL)
      || (g_str_has_prefix (text, "###") && text[strspn (text, "#")] == '\0');

  return !is_error && !g_ascii_isdigit (text[1]);
}

gboolean
inlay_row_says_total (const InlayTable *table, guint row)
{
  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    {
      const char *text = inlay_table_cell (table, row, column);

      if (*text != '\0' && !g_ascii_isdigit (*text))
        return (inlay_phrase_read (text, -1).any & M (TOTAL)) != 0 || g_str_equal (text, "Σ");
    }
  return FALSE;
}

GArray *
inlay_import_state_sample_rows (const InlayImportState *state)
{
  const InlayTable *table = state->table;
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (guint));

  /* Rows with a single number count only if there are no others. */
  for (guint least = 2; least > 0 && rows->len == 0; least--)
    for (guint row = state->header + 1; row < state->end_row && rows->len < MAX_SAMPLE_ROWS; row++)
      if (inlay_row_count_measures (table, row) >= least && !inlay_row_is_comment (table, row)
          && !inlay_row_says_total (table, row))
        g_array_append_val (rows, row);
  return rows;
}

static gboolean
is_sheet_thickness (double number)
{
  static const double thicknesses[] = { 3,  4,  5,  6,  8,  9,  10, 12, 15, 16,
                                        18, 19, 21, 22, 24, 25, 28, 30, 38 };

  for (gsize i = 0; i < G_N_ELEMENTS (thicknesses); i++)
    if (number == thicknesses[i])
      return TRUE;
  return FALSE;
}

static void
count_words (InlayColumnContent *content, const char *text)
{
  InlayPhrase phrase = inlay_phrase_read (text, -1);

  content->units += phrase.n_words == 1 && (phrase.any & INLAY_MEANS_ANY_UNIT) != 0;
  content->switches += phrase.n_words == 1 && (phrase.any & (M (YES) | M (NO))) != 0;
  content->substances += (phrase.any & M (SUBSTANCE)) != 0;
  content->sheet_labels += (phrase.any & M (SUBSTANCE)) == 0
                           && ((phrase.any & M (SHEET)) != 0 || strlen (text) <= MAX_SHEET_LABEL);
  content->hardware += (phrase.any & M (HARDWARE)) != 0;
  content->profiles += inlay_text_names_bar (text) && inlay_size_split_profile (text, NULL) == NULL;
}

static void
count_size (InlayColumnContent *content, const InlayCell *cell, const InlayNotation *notation)
{
  InlayLength sides[INLAY_MAX_MEASURES];
  guint n_sides = inlay_cell_read_measures (cell, notation, sides, NULL);

  content->sizes++;
  for (guint i = 0; i < n_sides; i++)
    content->longest_side =
        MAX (content->longest_side, inlay_length_in_unit (sides[i], INLAY_UNIT_MM));
}

/* After a title or a repeated header, the rows may be numbered from 1 again. */
static gboolean
follows_gap (const GArray *rows, guint index)
{
  return index > 0
         && g_array_index (rows, guint, index - 1) + 1 < g_array_index (rows, guint, index);
}

/* "2 sheets" is a count, but "Sheet 2" is not. */
static gboolean
numbers_sheet (const char *text)
{
  return !g_ascii_isdigit (*text) && (inlay_phrase_read (text, -1).any & M (SHEET)) != 0;
}

InlayColumnContent
inlay_column_content (const InlayTable *table, const GArray *rows, guint column)
{
  static const InlayNotation any = { .decimal = '.', .unit = INLAY_NAMED_MM };
  InlayColumnContent content = {
    .column = column, .whole = TRUE, .counts_up = TRUE, .like_sheets = TRUE
  };
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  double previous = NAN;
  double logarithms = 0;

  for (guint i = 0; i < rows->len; i++)
    {
      const InlayCell *cell = inlay_table_get (table, g_array_index (rows, guint, i), column);

      if (inlay_cell_blank_kind (cell) != INLAY_BLANK_NONE)
        continue;

      guint count = 0;
      InlayCell uncounted = { inlay_size_skip_count (cell->text, &count), cell->kind };

      content.counted_sizes += uncounted.text != cell->text;
      cell = &uncounted;

      guint measures = inlay_cell_count_measures (cell);
      gboolean whole = measures < 2 && !numbers_sheet (cell->text)
                       && inlay_cell_read_count (cell, &any, &count, NULL);
      double number = whole ? count : inlay_cell_rough_number (cell);

      content.filled++;
      content.distinct += g_hash_table_add (seen, (gpointer) cell->text);
      count_words (&content, cell->text);
      if (measures > 1 || (measures == 0 && inlay_size_split_profile (cell->text, NULL) != NULL))
        count_size (&content, cell, &any);
      else if (isnan (number))
        content.texts++;
      else
        {
          content.numbers++;
          logarithms += log (MAX (number, 0.01));
          content.most = MAX (content.most, number);
          content.whole &= whole;
          content.counts_up &=
              isnan (previous) || number == previous + 1
              || (number == 1 && content.most < content.numbers && follows_gap (rows, i));
          content.like_sheets &= is_sheet_thickness (number);
          previous = number;
        }
    }
  content.typical = content.numbers > 0 ? exp (logarithms / content.numbers) : 0;
  return content;
}
