/* Reads OptiCutter's files, in which the first cell of each row says what the rest hold. */

#include <glib/gi18n.h>

#include "io/import/rows/values.h"

static const InlayRole piece_roles[] = {
  INLAY_ROLE_NONE,     INLAY_ROLE_LENGTH, INLAY_ROLE_WIDTH,
  INLAY_ROLE_QUANTITY, INLAY_ROLE_NAME,   INLAY_ROLE_ROTATE
};
/* Stock has the first of those columns. */
#define STOCK_COLUMNS 4

/* These are in the order of InlayEdge. */
static const char *const trim_keys[] = { "LT", "RT", "BT", "TT", NULL };
static const char *const other_keys[] = { "P", "S", "N", "M", "K", "O", "MR", NULL };

static gboolean
has_key (const InlayTable *table, guint row, const char *key)
{
  return g_ascii_strcasecmp (inlay_table_cell (table, row, 0), key) == 0;
}

gboolean
inlay_table_is_opticutter (const InlayTable *table)
{
  guint sized = 0;
  guint keyed = 0;
  guint settings = 0;
  guint others = 0;

  for (guint row = 0; row < table->n_rows; row++)
    {
      const char *key = inlay_table_cell (table, row, 0);
      gboolean has_size = inlay_cell_count_measures (inlay_table_get (table, row, 1)) == 1
                          && inlay_cell_count_measures (inlay_table_get (table, row, 2)) == 1;
      gboolean is_list = has_key (table, row, "P") || has_key (table, row, "S");

      others += has_size && !is_list && *key != '@';
      sized += has_size && is_list;
      keyed += has_key (table, row, "P");
      settings += !is_list && (*key == '@' || g_strv_contains (other_keys, key));
    }

  /* Pieces named A, B, C … reach P and S too. */
  if (others > 0)
    return sized > 2 * others && settings > 0;
  return sized > 0 && (settings > 0 || (keyed > 0 && sized > 1 && sized == table->n_rows));
}

static void
use_columns (InlayImportState *state, guint n_columns)
{
  for (guint column = 1; column < G_N_ELEMENTS (piece_roles); column++)
    state->columns[piece_roles[column]] =
        column < MIN (n_columns, state->table->n_columns) ? column : INLAY_NO_INDEX;
}

static void
read_setting (InlayImportState *state, guint row, const char **material, InlayLength *trim)
{
  InlayJob *job = state->result->job;
  InlayRowResult *row_result = &state->result->rows[row];
  const InlayTable *table = state->table;
  InlayLength *length = has_key (table, row, "K") ? &job->cutting.kerf : NULL;

  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    if (has_key (table, row, trim_keys[edge]))
      length = &trim[edge];

  row_result->status = INLAY_ROW_SETTING;
  if (length != NULL)
    inlay_row_length (state, row, INLAY_ROLE_LENGTH, length);
  else if (has_key (table, row, "N"))
    inlay_set_text (&job->name, inlay_table_cell (table, row, 1));
  else if (has_key (table, row, "M"))
    *material = inlay_table_cell (table, row, 1);
  else
    {
      row_result->status = INLAY_ROW_SKIPPED;
      row_result->reason = *inlay_table_cell (table, row, 0) == '@'
                               ? _ ("it is a comment")
                               : _ ("Inlay has no such setting");
    }
}

static void
read_list_row (InlayImportState *state, guint row)
{
  gboolean is_piece = has_key (state->table, row, "P");
  guint n_columns = is_piece ? G_N_ELEMENTS (piece_roles) : STOCK_COLUMNS;

  use_columns (state, n_columns);
  (is_piece ? inlay_import_state_read_piece : inlay_import_state_read_stock) (state, row);
  if (inlay_table_row (state->table, row)->n_cells > n_columns)
    inlay_import_state_notice (state, _ ("Row %u: its last values are not used"),
                               inlay_table_row (state->table, row)->number);
}

void
inlay_import_state_read_opticutter (InlayImportState *state, const InlayImportOptions *options)
{
  const InlayTable *table = state->table;
  InlayJob *job = state->result->job;
  InlayLength trim[INLAY_N_EDGES] = { 0 };
  const char *material = "";

  inlay_import_state_notice (state, _ ("The file is read as OptiCutter’s"));
  for (guint column = 0; column < MIN (G_N_ELEMENTS (piece_roles), table->n_columns); column++)
    state->result->roles[column] = piece_roles[column];
  for (guint row = 0; row < table->n_rows; row++)
    if (has_key (table, row, "P") || has_key (table, row, "S"))
      state->result->rows[row].status = INLAY_ROW_READ;
  use_columns (state, STOCK_COLUMNS);
  inlay_import_state_find_notation (state, options);

  for (guint row = 0; row < table->n_rows; row++)
    if (inlay_import_state_reads_row (state, row))
      read_list_row (state, row);
    else
      read_setting (state, row, &material, trim);

  /* The limits count this text once, so it may not be copied without end. */
  GError *error = NULL;

  if (!inlay_table_check_size (0, strlen (material) * table->n_rows, &error))
    {
      inlay_import_state_fault (state, INLAY_NO_INDEX, INLAY_NO_INDEX, error);
      return;
    }
  for (guint row = 0; row < job->pieces->len; row++)
    inlay_set_text (&inlay_job_piece (job, row)->material, material);
  for (guint row = 0; row < job->stock->len; row++)
    {
      inlay_set_text (&inlay_job_stock (job, row)->material, material);
      memcpy (inlay_job_stock (job, row)->trim, trim, sizeof trim);
    }
}
