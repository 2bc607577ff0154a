/* Reads the lists of one file or worksheet one after another, each with its own columns. */

#include <glib/gi18n.h>

#include "io/import/rows/bar-rows.h"
#include "io/import/table/subtables.h"
#include "io/import/workbook/checks.h"

static gboolean
names_own_unit (const InlayImportState *reader)
{
  for (InlayRole role = INLAY_ROLE_LENGTH; role <= INLAY_ROLE_SIZE; role++)
    {
      if (role == INLAY_ROLE_THICKNESS || !inlay_import_state_has (reader, role))
        continue;
      if (reader->headings[reader->columns[role]].unit != INLAY_NAMED_NONE)
        return TRUE;
      for (guint row = reader->first_row; row < reader->end_row; row++)
        {
          InlayCell cell = inlay_row_size_cell (reader, row, role);

          if (inlay_import_state_takes (reader, row) && inlay_cell_unit (&cell) != INLAY_NAMED_NONE)
            return TRUE;
        }
    }
  return FALSE;
}

/* The job has the unit of the first list, and a list that names none has that of the one above. */
static void
find_notation (InlayImportState *reader, const InlayImportOptions *options)
{
  InlayJob *job = reader->reading->job;
  InlayUnit unit = job->unit;

  if (reader->header == reader->reading->header)
    inlay_import_state_find_notation (reader, options);
  else if (names_own_unit (reader))
    {
      inlay_import_state_find_notation (reader, options);
      job->unit = unit;
    }
}

static gboolean
read_subtable (InlayImportState *reader, const InlayImportOptions *options, GError **error)
{
  InlayListReading *reading = reader->reading;
  guint n_faults = reading->faults->len;

  reader->is_correctable =
      reader->header == reading->header
      || inlay_headers_are_same (reader->table, reading->header, reader->header);
  if (!inlay_import_state_assign_columns (reader, reader->is_correctable ? options->columns : NULL,
                                          error))
    return FALSE;

  /* Without columns for the faces, every row would only repeat that fault. */
  if (reading->faults->len > n_faults)
    {
      if (reader->header != INLAY_NO_INDEX && reader->is_correctable)
        reading->rows[reader->header].fate = INLAY_ROW_HEADER;
      return TRUE;
    }
  inlay_import_state_survey_widths (reader);
  inlay_import_state_sift_rows (reader);
  inlay_import_state_check_formulas (reader);
  find_notation (reader, options);
  for (guint row = reader->first_row; row < reader->end_row; row++)
    if (inlay_import_state_takes (reader, row))
      (reader->list == INLAY_LIST_PIECES ? inlay_import_state_read_piece
                                         : inlay_import_state_read_stock) (reader, row);
  return TRUE;
}

static void
skip_subtable (InlayImportState *reader, const InlaySubtable *subtable)
{
  for (guint row = subtable->header; row < subtable->end; row++)
    reader->reading->rows[row] =
        (InlayRowReading){ INLAY_ROW_SKIPPED, INLAY_NO_INDEX,
                           .reason = reader->sections->rows[row].is_title ? _ ("it is a title")
                                                                          : subtable->skip_reason };
  if (subtable->is_doubtful)
    inlay_import_state_doubt (
        reader, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        _ ("The table that starts in row %u is skipped, but may belong to the "
           "list. If it does, give it the same header"),
        inlay_table_row (reader->table, subtable->header)->number);
}

/* Skipped rows are searched for a title that names the unit, so only those above the first header
 * count as skipped at the start. */
static void
mark_rows_unread (InlayImportState *reader, guint first_header)
{
  for (guint row = 0; row < reader->table->n_rows; row++)
    if (first_header != INLAY_NO_INDEX && row < first_header)
      reader->reading->rows[row].reason = _ ("it is above the header");
    else
      reader->reading->rows[row].fate = INLAY_ROW_READ;
}

gboolean
inlay_import_state_read_subtables (InlayImportState *reader, const InlayImportOptions *options,
                                   GError **error)
{
  g_autoptr (GArray) array = inlay_import_state_find_subtables (reader, options->header != NULL);
  const InlaySubtable *subtables = (const InlaySubtable *) array->data;

  mark_rows_unread (reader, subtables[0].header);
  if (array->len > INLAY_MAX_SUBTABLES)
    {
      inlay_import_state_fault (reader, INLAY_NO_INDEX, INLAY_NO_INDEX,
                                g_error_new (INLAY_ERROR, INLAY_ERROR_LIMIT,
                                             _ ("The file is past the limit of %d tables"),
                                             INLAY_MAX_SUBTABLES));
      return TRUE;
    }
  for (guint i = array->len; i-- > 0;)
    if (subtables[i].skip_reason == NULL)
      reader->reading->header = subtables[i].header;

  for (guint i = 0; i < array->len; i++)
    {
      reader->header = subtables[i].header;
      reader->first_row = i > 0 ? subtables[i].header : 0;
      reader->end_row = subtables[i].end;
      if (subtables[i].skip_reason == NULL && !read_subtable (reader, options, error))
        return FALSE;
    }

  /* These come last, or a heading such as "Edging (m)" would be taken for a title with a unit. */
  for (guint i = 0; i < array->len; i++)
    if (subtables[i].skip_reason != NULL)
      skip_subtable (reader, &subtables[i]);
  return TRUE;
}
