/* Runs the steps that turn a table into a job. */

#include <glib/gi18n.h>

#include "base/maxima.h"
#include "io/import/columns/header-row.h"
#include "io/import/lines/lines.h"
#include "io/import/rows/doubts.h"
#include "io/import/state.h"
#include "io/import/table/markdown.h"
#include "io/import/timber.h"
#include "io/import/workbook/checks.h"
#include "model/material/match.h"

static void
fault_clear (gpointer fault)
{
  g_free (((InlayFault *) fault)->message);
}

static void
doubt_clear (gpointer doubt)
{
  g_free (((InlayDoubt *) doubt)->text);
}

void
inlay_import_result_free (InlayImportResult *result)
{
  g_free (result->roles);
  g_free (result->rows);
  g_array_unref (result->faults);
  g_ptr_array_unref (result->notices);
  g_array_unref (result->doubts);
  inlay_job_unref (result->job);
  g_ptr_array_unref (result->timber);
  g_free (result);
}

static gboolean
refuse_setting (GError **error, const char *format, const char *value)
{
  g_autofree char *valid = g_utf8_make_valid (value, -1);

  return inlay_fail (error, INLAY_ERROR_SETTING, format, valid);
}

static gboolean
check_options (const InlayImportOptions *options, GError **error)
{
  InlayUnit unit = INLAY_UNIT_MM;

  if (options->unit != NULL && !inlay_unit_from_name (options->unit, &unit))
    return refuse_setting (error, _ ("“%s” is not a unit. Choose from: mm, cm, m, in"),
                           options->unit);
  if (options->decimal != NULL && !g_str_equal (options->decimal, "point")
      && !g_str_equal (options->decimal, "comma"))
    return refuse_setting (error, _ ("“%s” is not a decimal mark. Choose from: point, comma"),
                           options->decimal);
  if (options->timber != NULL && !g_str_equal (options->timber, "bars")
      && !g_str_equal (options->timber, "sheets"))
    return refuse_setting (error, _ ("Timber cannot be cut from “%s”. Choose from: bars, sheets"),
                           options->timber);
  return TRUE;
}

static gboolean
is_named_for_stock (const InlayTable *table)
{
  return (inlay_phrase_read (table->name, -1).any
          & (INLAY_MEANS (STOCK) | INLAY_MEANS (MATERIAL) | INLAY_MEANS (OFFCUT)))
         != 0;
}

/* It does if its header names sizes, or if it has rows of numbers and no known header. */
static gboolean
may_hold_list (const InlayTable *table)
{
  guint row = 0;

  if (inlay_header_find (table, &row) && inlay_header_score (table, row) < INLAY_HEADER_COMPLETE)
    return FALSE;
  while (row < table->n_rows && inlay_row_count_measures (table, row) < 2)
    row++;
  return row < table->n_rows;
}

/* A visible worksheet with a header is best, and then one whose name suits the list. */
static int
score_worksheet (const InlayTable *table, InlayListKind list)
{
  guint header = 0;
  gboolean is_list =
      (inlay_header_find (table, &header)
       && inlay_header_score (table, header) > INLAY_HEADER_COMPLETE && header + 1 < table->n_rows)
      || inlay_table_is_opticutter (table);
  gboolean of_stock = is_named_for_stock (table);

  return table->n_rows == 0
             ? 0
             : 1 + 4 * !table->hidden + 2 * is_list + (of_stock == (list == INLAY_LIST_STOCK));
}

static gboolean
choose_worksheet (const GPtrArray *tables, const InlayImportOptions *options, guint *chosen,
                  GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);
  guint64 number = 0;
  int best = -1;

  *chosen = 0;
  for (guint i = 0; i < tables->len; i++)
    {
      const InlayTable *table = tables->pdata[i];

      if (table->name == NULL)
        return TRUE;

      int score = options->worksheet != NULL ? g_str_equal (table->name, options->worksheet) - 1
                                             : score_worksheet (table, options->list);

      if (score > best)
        {
          best = score;
          *chosen = i;
        }
      g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", table->name);
    }
  if (best >= 0)
    return TRUE;
  if (g_ascii_string_to_unsigned (options->worksheet, 10, 1, tables->len, &number, NULL))
    {
      *chosen = (guint) number - 1;
      return TRUE;
    }

  g_autofree char *valid = g_utf8_make_valid (options->worksheet, -1);

  return inlay_fail (error, INLAY_ERROR_SETTING, _ ("There is no worksheet “%s”. Choose from: %s"),
                     valid, names->str);
}

static gboolean
choose_header (InlayImportResult *result, const char *option, GError **error)
{
  guint64 number = 0;
  guint row = 0;

  result->header = INLAY_NO_INDEX;
  if (option == NULL)
    {
      if (result->table->separator == INLAY_SEPARATOR_LINES
          || inlay_header_find (result->table, &row)
          || inlay_header_find_unknown (result->table, &row))
        result->header = row;
      return TRUE;
    }
  if (g_str_equal (option, "none"))
    return TRUE;
  g_ascii_string_to_unsigned (option, 10, 1, G_MAXUINT, &number, NULL);
  for (row = 0; row < result->table->n_rows; row++)
    if (number > 0 && inlay_table_row (result->table, row)->number == number)
      result->header = row;
  return result->header != INLAY_NO_INDEX
         || refuse_setting (
             error,
             _ ("The header must be “none” or the number of a row that is not empty, not “%s”"),
             option);
}

/* Returns whether a worksheet that is not read may hold more of the list. */
static gboolean
doubt_worksheets (InlayImportState *state, const InlaySource *source)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < source->tables->len; i++)
    {
      const InlayTable *table = source->tables->pdata[i];
      InlayMeanings name = inlay_phrase_read (table->name, -1).any;
      gboolean suits = is_named_for_stock (table) == (state->list == INLAY_LIST_STOCK);

      if (table != state->table && !table->hidden && suits && (name & INLAY_MEANS (HARDWARE)) == 0
          && may_hold_list (table))
        g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", table->name);
    }
  if (names->len > 0)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_WORKSHEET, INLAY_NO_INDEX,
        _ ("Only the worksheet “%s” is read, but there are sizes in others too: %s"),
        state->table->name, names->str);
  return names->len > 0;
}

static void
report_source (InlayImportState *state, const InlaySource *source,
               const InlayImportOptions *options)
{
  guint n_filled = 0;

  for (guint i = 0; i < source->tables->len; i++)
    n_filled += ((const InlayTable *) source->tables->pdata[i])->n_rows > 0;
  if (n_filled > 1 && options->worksheet == NULL && !doubt_worksheets (state, source))
    inlay_import_state_notice (state, _ ("Of several worksheets, only “%s” is read"),
                               state->table->name);
  if (source->encoding != NULL && options->encoding == NULL
      && !g_str_has_prefix (source->encoding, "UTF"))
    inlay_import_state_notice (state, _ ("The text is taken to be in the encoding %s"),
                               source->encoding);
}

static gboolean
read_columns (InlayImportState *state, const InlayImportOptions *options, GError **error)
{
  g_autoptr (InlaySections) sections = inlay_sections_new (state->table);

  state->sections = sections;
  state->previous_material = g_strdup ("");
  state->is_markdown = inlay_table_is_markdown (state->table);

  gboolean is_read = choose_header (state->result, options->header, error)
                     && inlay_import_state_read_subtables (state, options, error);

  if (is_read)
    inlay_import_state_doubt_rows (state);
  state->sections = NULL;
  g_clear_pointer (&state->previous_material, g_free);
  return is_read;
}

static void
check_amount (InlayImportState *state)
{
  const InlayJob *job = state->result->job;
  guint64 copies = 0;
  GError *error = NULL;

  for (guint row = 0; row < job->pieces->len; row++)
    copies += inlay_piece_wanted (inlay_job_piece (job, row));
  if (MAX (copies, job->pieces->len) > INLAY_MAX_PIECES)
    inlay_fail (&error, INLAY_ERROR_LIMIT, _ ("The list is over the limit of %d pieces"),
                INLAY_MAX_PIECES);
  else if (job->stock->len > INLAY_MAX_STOCK_ROWS)
    inlay_fail (&error, INLAY_ERROR_LIMIT, _ ("The stock is over the limit of %d rows"),
                INLAY_MAX_STOCK_ROWS);
  else if (state->result->faults->len == 0
           && (state->list == INLAY_LIST_PIECES ? job->pieces : job->stock)->len == 0)
    inlay_fail (&error, INLAY_ERROR_INPUT, "%s",
                state->list == INLAY_LIST_PIECES ? _ ("The list has no pieces")
                                                 : _ ("The list has no stock"));
  if (error != NULL)
    inlay_import_state_fault (state, INLAY_NO_INDEX, INLAY_NO_INDEX, error);
}

static int
compare_faults (gconstpointer a, gconstpointer b)
{
  guint first = ((const InlayFault *) a)->row + 1;
  guint second = ((const InlayFault *) b)->row + 1;

  return (first > second) - (first < second);
}

/* Sorts the faults by row, with those of the whole file first. */
static void
order_faults (InlayImportResult *result)
{
  g_array_sort (result->faults, compare_faults);
  for (guint i = result->faults->len; i-- > 0;)
    if (g_array_index (result->faults, InlayFault, i).row != INLAY_NO_INDEX)
      result->rows[g_array_index (result->faults, InlayFault, i).row].first_fault = i;
}

static InlayImportResult *
result_new (const InlayTable *table)
{
  InlayImportResult *result = g_new0 (InlayImportResult, 1);

  result->table = table;
  result->header = INLAY_NO_INDEX;
  result->roles = g_new0 (InlayRole, table->n_columns);
  result->rows = g_new0 (InlayRowResult, table->n_rows);
  for (guint row = 0; row < table->n_rows; row++)
    result->rows[row].job_row = INLAY_NO_INDEX;
  result->faults = g_array_new (FALSE, FALSE, sizeof (InlayFault));
  g_array_set_clear_func (result->faults, fault_clear);
  result->notices = g_ptr_array_new_with_free_func (g_free);
  result->doubts = g_array_new (FALSE, FALSE, sizeof (InlayDoubt));
  g_array_set_clear_func (result->doubts, doubt_clear);
  result->job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  result->timber = g_ptr_array_new_with_free_func (g_free);
  return result;
}

InlayImportResult *
inlay_import_result_new (const InlaySource *source, const InlayImportOptions *options,
                         GError **error)
{
  guint worksheet = 0;

  if (!check_options (options, error)
      || !choose_worksheet (source->tables, options, &worksheet, error))
    return NULL;

  const InlayTable *table = source->tables->pdata[worksheet];
  g_autoptr (InlayImportResult) result = result_new (table);
  g_autofree InlayColumnTitle *titles = g_new0 (InlayColumnTitle, table->n_columns);
  g_autoptr (GHashTable) reported = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree gboolean *length_only = g_new0 (gboolean, table->n_rows);
  g_autofree gboolean *counts_in = g_new0 (gboolean, table->n_columns);
  InlayImportState state = {
    .result = result,
    .table = table,
    .list = options->list,
    .reported = reported,
    .first_without_material = INLAY_NO_INDEX,
    .header = INLAY_NO_INDEX,
    .end_row = table->n_rows,
    .is_correctable = TRUE,
    .titles = titles,
    .length_only = length_only,
    .counts_in = counts_in,
  };

  for (InlayRole role = 0; role < INLAY_N_ROLES; role++)
    state.columns[role] = INLAY_NO_INDEX;
  result->worksheet = worksheet;
  result->job->unit = options->default_unit;
  result->is_opticutter =
      options->columns == NULL && options->header == NULL && inlay_table_is_opticutter (table);
  report_source (&state, source, options);

  if (table->n_rows == 0)
    inlay_import_state_refuse (&state, INLAY_NO_INDEX, INLAY_NO_INDEX, _ ("The table is empty"));
  else if (result->is_opticutter)
    inlay_import_state_read_opticutter (&state, options);
  else if (!read_columns (&state, options, error))
    return NULL;
  inlay_import_state_report_hidden (&state);
  check_amount (&state);
  inlay_job_merge_spellings (result->job, result->notices);
  inlay_import_state_find_timber (&state, options);
  order_faults (result);
  return g_steal_pointer (&result);
}
