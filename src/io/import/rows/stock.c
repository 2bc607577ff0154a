/* Reads a row as stock. */

#include <glib/gi18n.h>

#include "base/maxima.h"
#include "io/import/rows/bar-rows.h"
#include "io/import/rows/values.h"

static void
read_quantity (InlayImportState *state, guint row, InlayStock *stock)
{
  const char *text = inlay_row_text (state, row, INLAY_ROLE_QUANTITY);

  /* PackingSolver writes -1 for no limit. */
  if (!g_str_equal (text, "-1") && !g_str_equal (text, "-") && !g_str_equal (text, "*")
      && (inlay_phrase_read (text, -1).any & INLAY_MEANS (UNLIMITED)) == 0)
    inlay_row_count (state, row, INLAY_ROLE_QUANTITY, &stock->quantity);
}

/* Each is "x × y × length × width", and bars part them. */
static void
read_defects (InlayImportState *state, guint row, InlayStock *stock)
{
  g_auto (GStrv) defects =
      g_strsplit (inlay_row_text (state, row, INLAY_ROLE_DEFECTS), "|", INLAY_MAX_DEFECTS);
  InlayNotation notation = inlay_row_notation (state, row, INLAY_ROLE_DEFECTS);

  for (char **defect = defects; *defect != NULL; defect++)
    {
      InlayCell cell = { g_strstrip (*defect), INLAY_CELL_TEXT };
      InlayLength parts[INLAY_MAX_MEASURES];

      if (inlay_cell_read_measures (&cell, &notation, parts, NULL) != INLAY_MAX_MEASURES
          || parts[2] < INLAY_MIN_SIZE || (!stock->is_bar && parts[3] < INLAY_MIN_SIZE))
        {
          inlay_import_state_refuse (
              state, row, state->columns[INLAY_ROLE_DEFECTS],
              _ ("A defect needs its x, y, length and width, as in 900 × 300 × 40 × 40"));
          return;
        }
      inlay_stock_add_defect (stock, (InlayRect){ parts[0], parts[1], parts[2], parts[3] });
    }
}

static gboolean
is_only_row (const InlayImportState *state, guint row)
{
  return state->result->job->stock->len == 0 && state->result->faults->len == 0
         && row + 1 == state->table->n_rows;
}

void
inlay_import_state_read_stock (InlayImportState *state, guint row)
{
  InlayJob *job = state->result->job;
  InlayRowResult *row_result = &state->result->rows[row];

  if (!inlay_row_is_enabled (state, row))
    {
      *row_result =
          (InlayRowResult){ INLAY_ROW_SKIPPED, INLAY_NO_INDEX, .reason = _ ("it is not enabled") };
      return;
    }

  InlayRowSize size = inlay_row_size (state, row, is_only_row (state, row));
  InlayStock *stock = inlay_job_add_stock (job, size.length, size.width);

  stock->thickness = size.thickness;
  stock->is_bar = size.length > 0 && (size.width == 0 || inlay_row_is_typed_bar (state, row));
  inlay_row_name (state, row, INLAY_ROLE_NAME, &stock->label);
  inlay_row_material (state, row, &stock->material);
  read_quantity (state, row, stock);
  inlay_row_amount (state, row, INLAY_ROLE_COST, &stock->cost);
  inlay_row_switch (state, row, INLAY_ROLE_OFFCUT, &stock->offcut);
  read_defects (state, row, stock);

  InlayLength trim = 0;

  inlay_row_length (state, row, INLAY_ROLE_TRIM, &trim);
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    {
      stock->trim[edge] = trim;
      inlay_row_length (state, row, INLAY_ROLE_TRIM_LEFT + edge, &stock->trim[edge]);
    }

  if (!inlay_import_state_reads_row (state, row))
    {
      g_array_set_size (job->stock, job->stock->len - 1);
      return;
    }
  if (state->list == INLAY_LIST_STOCK)
    row_result->job_row = job->stock->len - 1;
  if (size.length == 0)
    {
      job->goal = INLAY_GOAL_SHORTEST_LENGTH;
      inlay_import_state_notice (state, _ ("The stock has no length, so it is a roll"));
    }
}
