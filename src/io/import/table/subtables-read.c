/* Reads the lists of one file or worksheet one after another, each with its own columns. */

#include <glib/gi18n.h>

#include "io/import/rows/bar-rows.h"
#include "io/import/rows/doubts.h"
#include "io/import/table/subtables.h"
#include "io/import/workbook/checks.h"

static gboolean
names_own_unit (const InlayImportState *state)
{
  for (InlayRole role = INLAY_ROLE_LENGTH; role <= INLAY_ROLE_SIZE; role++)
    {
      if (role == INLAY_ROLE_THICKNESS || !inlay_import_state_has_column (state, role))
        continue;
      if (state->titles[state->columns[role]].unit != INLAY_NAMED_NONE)
        return TRUE;
      for (guint row = state->first_row; row < state->end_row; row++)
        {
          InlayCell cell = inlay_row_size_cell (state, row, role);

          if (inlay_import_state_reads_row (state, row)
              && inlay_cell_unit (&cell) != INLAY_NAMED_NONE)
            return TRUE;
        }
    }
  return FALSE;
}

/* The job has the unit of the first list, and a list that names none has that of the one above. */
static void
find_notation (InlayImportState *state, const InlayImportOptions *options)
{
  InlayJob *job = state->result->job;
  InlayUnit unit = job->unit;

  if (state->header == state->result->header)
    inlay_import_state_find_notation (state, options);
  else if (names_own_unit (state))
    {
      inlay_import_state_find_notation (state, options);
      job->unit = unit;
    }
}

static gboolean
read_subtable (InlayImportState *state, const InlayImportOptions *options, GError **error)
{
  InlayImportResult *result = state->result;
  guint n_faults = result->faults->len;
  guint n_pieces = result->job->pieces->len;

  state->is_correctable = state->header == result->header
                          || inlay_headers_are_same (state->table, result->header, state->header);
  if (!inlay_import_state_assign_columns (state, state->is_correctable ? options->columns : NULL,
                                          error))
    return FALSE;

  /* Without columns for the faces, every row would only repeat that fault. */
  if (result->faults->len > n_faults)
    {
      if (state->header != INLAY_NO_INDEX && state->is_correctable)
        result->rows[state->header].status = INLAY_ROW_HEADER;
      return TRUE;
    }
  inlay_import_state_find_bar_rows (state);
  inlay_import_state_classify_rows (state);
  inlay_import_state_check_formulas (state);
  find_notation (state, options);
  for (guint row = state->first_row; row < state->end_row; row++)
    if (inlay_import_state_reads_row (state, row))
      (state->list == INLAY_LIST_PIECES ? inlay_import_state_read_piece
                                        : inlay_import_state_read_stock) (state, row);
  if (!state->is_correctable)
    inlay_import_state_doubt_repeated_table (state, n_pieces);
  return TRUE;
}

static void
skip_subtable (InlayImportState *state, const InlaySubtable *subtable)
{
  for (guint row = subtable->header; row < subtable->end; row++)
    state->result->rows[row] =
        (InlayRowResult){ INLAY_ROW_SKIPPED, INLAY_NO_INDEX,
                          .reason = state->sections->rows[row].is_title ? _ ("it is a title")
                                                                        : subtable->skip_reason };
  if (subtable->is_doubtful)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        _ ("The table that starts in row %u is skipped, but may belong to the "
           "list. If it does, give it the same header"),
        inlay_table_row (state->table, subtable->header)->number);
}

/* Skipped rows are searched for a title that names the unit, so only those above the first header
 * count as skipped at the start. */
static void
mark_rows_unread (InlayImportState *state, guint first_header)
{
  for (guint row = 0; row < state->table->n_rows; row++)
    if (first_header != INLAY_NO_INDEX && row < first_header)
      state->result->rows[row].reason = _ ("it is above the header");
    else
      state->result->rows[row].status = INLAY_ROW_READ;
}

gboolean
inlay_import_state_read_subtables (InlayImportState *state, const InlayImportOptions *options,
                                   GError **error)
{
  g_autoptr (GArray) array = inlay_import_state_find_subtables (state, options->header != NULL);
  const InlaySubtable *subtables = (const InlaySubtable *) array->data;

  mark_rows_unread (state, subtables[0].header);
  if (array->len > INLAY_MAX_SUBTABLES)
    {
      inlay_import_state_fault (state, INLAY_NO_INDEX, INLAY_NO_INDEX,
                                g_error_new (INLAY_ERROR, INLAY_ERROR_LIMIT,
                                             _ ("The file is past the limit of %d tables"),
                                             INLAY_MAX_SUBTABLES));
      return TRUE;
    }
  for (guint i = array->len; i-- > 0;)
    if (subtables[i].skip_reason == NULL)
      state->result->header = subtables[i].header;

  for (guint i = 0; i < array->len; i++)
    {
      state->header = subtables[i].header;
      state->first_row = i > 0 ? subtables[i].header : 0;
      state->end_row = subtables[i].end;
      if (subtables[i].skip_reason == NULL && !read_subtable (state, options, error))
        return FALSE;
    }

  /* These come last, or a column title such as "Edging (m)" would be taken for a title with a unit.
   */
  for (guint i = 0; i < array->len; i++)
    if (subtables[i].skip_reason != NULL)
      skip_subtable (state, &subtables[i]);
  return TRUE;
}
