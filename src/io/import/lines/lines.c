#include "io/import/lines/lines.h"

#include "io/import/cells/profile.h"
#include "io/import/cells/vocabulary.h"
#include "io/import/lines/line.h"
#include "io/import/lines/patterns.h"
#include "io/import/table/text.h"

#define M INLAY_MEANS

/* A row of a table has at most this many more words than numbers, but a sentence has more. */
#define MAX_SPARE_WORDS 4

typedef enum
{
  COLUMN_NAME,
  COLUMN_QUANTITY,
  COLUMN_SIZE,
  COLUMN_THICKNESS,
  COLUMN_MATERIAL,
  N_COLUMNS,
} Column;

static gboolean
may_be_table_row (const InlayLine *line)
{
  guint n_numbers = inlay_line_count_matches (INLAY_LINE_NUMBER, line->text);

  return !line->has_bullet && *line->text != '#' && n_numbers >= 2
         && (line->size == NULL || line->has_spare_number)
         && inlay_phrase_read (line->text, -1).n_words <= n_numbers + MAX_SPARE_WORDS;
}

gboolean
inlay_text_is_list_of_lines (const char *text, gboolean has_header)
{
  guint n_items = 0;
  guint n_rows = 0;

  for (const char *next = NULL; *text != '\0'; text = next)
    {
      g_autoptr (InlayLine) line = inlay_line_read (text, inlay_text_line (text, &next));

      if (inlay_line_is_item (line)
          && (line->has_bullet || !(has_header || line->has_spare_number)))
        n_items++;
      else
        n_rows += may_be_table_row (line) || (has_header && line->size != NULL);
    }
  return n_items > n_rows;
}

/* Such a line is "Total length: 6400 mm", "Sheet size: 2440 x 1220" or "6 mm MDF, 8 x 4 ft". */
static gboolean
is_about_list (const InlayLine *line)
{
  InlayPhrase name = inlay_phrase_read (line->name, -1);

  return line->count == 0
         && ((name.any & (M (TOTAL) | M (STOCK) | M (SIZE))) != 0
             || (name.n_words == 0 && inlay_text_names_sheet_material (line->material))
             || inlay_phrase_is_only (&name, M (UNRELATED) | M (SHEET)));
}

/* "Wood screws" are hardware, but a "hinge rail" is not. */
static gboolean
names_hardware (const InlayLine *line)
{
  InlayPhrase name = inlay_phrase_read (line->name, (gssize) strcspn (line->name, "("));

  return name.n_words > 0 && (name.words[name.n_words - 1] & M (HARDWARE)) != 0;
}

static gboolean
is_piece (const InlayLine *line)
{
  return line->size != NULL && !is_about_list (line) && !names_hardware (line)
         && (inlay_line_is_item (line) || (line->n_sides == 2 && !line->has_spare_number));
}

static gboolean
set_row (InlayTable *table, guint number, const char *const cells[N_COLUMNS], GError **error)
{
  for (Column column = 0; column < N_COLUMNS; column++)
    if (!inlay_table_set (table, number, column, cells[column], INLAY_CELL_TEXT, error))
      return FALSE;
  return TRUE;
}

static gboolean
add_piece (InlayTable *table, guint number, const InlayLine *line, GError **error)
{
  g_autofree char *count = g_strdup_printf ("%u", MAX (line->count, 1));
  const char *cells[] = { line->name, count, line->size, line->thickness, line->material };

  if (!set_row (table, number, cells, error))
    return FALSE;
  /* A size with neither a bullet nor a count may be that of the whole cabinet, or of a sheet. */
  inlay_table_row (table, table->n_rows - 1)->is_unsure =
      line->is_unsure || !inlay_line_is_item (line);
  return TRUE;
}

static gboolean
add_note (InlayTable *table, guint number, const InlayLine *line, GError **error)
{
  g_autofree char *text = g_strconcat (line->has_bullet ? "- " : "", line->text, NULL);

  return inlay_table_set (table, number, COLUMN_NAME, text, INLAY_CELL_TEXT, error);
}

InlayTable *
inlay_table_from_lines (const char *text, GError **error)
{
  static const char *const header[] = { "Name", "Quantity", "Size", "Thickness", "Material" };
  g_autoptr (InlayTable) table = inlay_table_new ();
  gboolean has_width = FALSE;
  guint number = 1;

  table->separator = INLAY_SEPARATOR_LINES;
  if (!set_row (table, 0, header, error))
    return NULL;
  for (const char *next = NULL; *text != '\0'; text = next, number++)
    {
      g_autoptr (InlayLine) line = inlay_line_read (text, inlay_text_line (text, &next));

      has_width |= is_piece (line) && line->n_sides > 1;
      if (!(is_piece (line) ? add_piece : add_note) (table, number, line, error))
        return NULL;
    }
  if (!has_width)
    inlay_table_row (table, 0)->cells[COLUMN_SIZE].text = "Length";
  return g_steal_pointer (&table);
}
