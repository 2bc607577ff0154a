#include "io/import/rows/doubts.h"

#include <glib/gi18n.h>

#include "io/import/lines/line.h"
#include "io/import/lines/lines.h"
#include "io/import/lines/patterns.h"

/* A doubt lists at most this many rows by number. */
#define MAX_LISTED_ROWS 10

char *
inlay_table_name_rows (const InlayTable *table, const GArray *rows)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < MIN (rows->len, MAX_LISTED_ROWS); i++)
    g_string_append_printf (text, "%s%u", i > 0 ? ", " : "",
                            inlay_table_row (table, g_array_index (rows, guint, i))->number);
  if (rows->len > MAX_LISTED_ROWS)
    g_string_append (text, " …");
  return g_string_free (text, FALSE);
}

static const char *
last_cell (const InlayTable *table, guint row)
{
  return inlay_table_cell (table, row, inlay_table_row (table, row)->n_cells - 1);
}

static gboolean
is_skipped_piece (const InlayImportState *state, guint row)
{
  const InlaySection *section = &state->sections->rows[row];
  const char *text = last_cell (state->table, row);

  if (state->result->rows[row].status != INLAY_ROW_SKIPPED
      || inlay_table_count_filled (state->table, row) > 1 || section->subject > INLAY_SUBJECT_PIECES
      || strpbrk (text, "0123456789") == NULL)
    return FALSE;

  g_autoptr (InlayLine) line = inlay_line_read (text, strlen (text));

  /* Beside a table, the notes have sizes too, so a line must show more to be taken for a piece. */
  if (state->table->separator != INLAY_SEPARATOR_LINES)
    return line->size != NULL && !line->is_unsure
           && (line->n_sides > 1 ? inlay_line_is_item (line) : line->has_bullet && line->count > 0);
  if (section->material != NULL && section->material_row == row)
    return inlay_line_is_item (line) && (line->count > 0 || line->n_sides > 1);
  return *line->text != '#' && !g_str_has_prefix (line->text, "~~")
         && (line->count > 0 || inlay_line_count_matches (INLAY_LINE_SIZE, line->text) > 0)
         && (inlay_phrase_read (line->text, -1).words[0] & INLAY_MEANS (TOTAL)) == 0;
}

/* Nothing says whether the rows under "Drawer (x3)" are for one drawer or for all three. */
static void
doubt_count_in_title (InlayImportState *state, guint row)
{
  const InlaySection *section = &state->sections->rows[row];

  /* In a cell beside a material, the count is of sheets. */
  gboolean is_beside_material = section->material != NULL && section->material_row == row
                                && inlay_table_count_filled (state->table, row) > 1;

  if (section->is_title && !is_beside_material && state->list == INLAY_LIST_PIECES
      && section->subject <= INLAY_SUBJECT_PIECES
      && state->result->rows[row].status == INLAY_ROW_SKIPPED
      && inlay_title_holds_count (last_cell (state->table, row)))
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        _ ("The title in row %u seems to hold a quantity, which is not used. If the rows "
           "below are for one of several, multiply their quantities"),
        inlay_table_row (state->table, row)->number);
}

/* A line of text may say more than its cells can hold. */
static void
doubt_line (InlayImportState *state, guint row)
{
  if (state->table->separator != INLAY_SEPARATOR_LINES || state->list != INLAY_LIST_PIECES
      || state->result->rows[row].status != INLAY_ROW_READ)
    return;

  InlayPhrase name = inlay_phrase_read (inlay_table_cell (state->table, row, 0), -1);

  if ((name.any & (INLAY_MEANS (GRAIN) | INLAY_MEANS (ROTATE))) != 0)
    inlay_import_state_doubt (state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
                              _ ("What the lines say about grain is not used, so the pieces may "
                                 "turn. If they must not, make a table with a column “Grain”"));
  if (state->sections->rows[row].subject == INLAY_SUBJECT_MATERIALS)
    inlay_import_state_doubt (state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
                              _ ("The lines under “Materials” are read as pieces. If they say what "
                                 "to buy, change that title to “Stock”"));
}

void
inlay_import_state_doubt_rows (InlayImportState *state)
{
  g_autoptr (GArray) skipped = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) unsure = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint row = 0; row < state->table->n_rows; row++)
    {
      doubt_count_in_title (state, row);
      doubt_line (state, row);
      if (is_skipped_piece (state, row))
        g_array_append_val (skipped, row);
      else if (state->result->rows[row].status == INLAY_ROW_READ
               && inlay_table_row (state->table, row)->is_unsure)
        g_array_append_val (unsure, row);
    }

  g_autofree char *skipped_rows = inlay_table_name_rows (state->table, skipped);
  g_autofree char *unsure_rows = inlay_table_name_rows (state->table, unsure);

  if (skipped->len > 0)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        ngettext ("Row %s is skipped as a note, but may be a piece. If it is, write it like the "
                  "other pieces",
                  "Rows %s are skipped as notes, but may be pieces. If they are, write them like "
                  "the other pieces",
                  skipped->len),
        skipped_rows);
  if (unsure->len > 0)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        ngettext ("Row %s can be read in more than one way. Check its quantity, size and material, "
                  "or write it like “2 @ 600 x 400 Side”",
                  "Rows %s can be read in more than one way. Check their quantities, sizes and "
                  "materials, or write them like “2 @ 600 x 400 Side”",
                  unsure->len),
        unsure_rows);
}

static char *
describe_piece (const InlayPiece *piece)
{
  return g_strdup_printf ("%" G_GINT64_FORMAT " %" G_GINT64_FORMAT " %s",
                          MAX (piece->length, piece->width), MIN (piece->length, piece->width),
                          piece->label);
}

void
inlay_import_state_doubt_repeated_table (InlayImportState *state, guint first_piece)
{
  const InlayJob *job = state->result->job;
  g_autoptr (GHashTable) above = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  if (first_piece == 0 || first_piece == job->pieces->len)
    return;
  for (guint row = 0; row < first_piece; row++)
    g_hash_table_add (above, describe_piece (inlay_job_piece (job, row)));
  for (guint row = first_piece; row < job->pieces->len; row++)
    {
      g_autofree char *piece = describe_piece (inlay_job_piece (job, row));

      if (!g_hash_table_contains (above, piece))
        return;
    }
  inlay_import_state_doubt (
      state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
      _ ("The table that starts in row %u repeats pieces from above, so they are cut twice. If "
         "they must not be, remove one of the tables"),
      inlay_table_row (state->table, state->header)->number);
}
