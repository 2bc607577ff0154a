#include "io/import/state.h"

#include <glib/gi18n.h>

/* This many characters are enough to recognise a cell by. */
#define MAX_QUOTED_CHARACTERS 40

/* Several tables of one file may give cause for the same sentence. */
static gboolean
is_new (InlayImportState *state, const char *text)
{
  return g_hash_table_add (state->reported, g_strdup (text));
}

void
inlay_import_state_notice (InlayImportState *state, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (is_new (state, text))
    g_ptr_array_add (state->result->notices, g_steal_pointer (&text));
}

void
inlay_import_state_doubt (InlayImportState *state, InlaySettledBy settled_by, guint column,
                          const char *format, ...)
{
  InlayDoubt doubt = { .settled_by = settled_by, .column = column };
  va_list arguments;

  va_start (arguments, format);
  doubt.text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (settled_by == INLAY_SETTLED_BY_COLUMNS && !state->is_correctable)
    {
      g_autofree char *text = doubt.text;

      /* Translators: %s is a sentence such as "Column C is not used, but may hold a size". */
      doubt = (InlayDoubt){ INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
                            g_strdup_printf (
                                _ ("%s. If that is wrong, change the heading in row %u"), text,
                                inlay_table_row (state->table, state->header)->number) };
    }
  if (is_new (state, doubt.text))
    g_array_append_val (state->result->doubts, doubt);
  else
    g_free (doubt.text);
}

static char *
shorten (const char *text)
{
  const char *end = text;

  for (guint i = 0; i < MAX_QUOTED_CHARACTERS && *end != '\0'; i++)
    end = g_utf8_next_char (end);
  return g_strdelimit (
      g_strdup_printf ("%.*s%s", (int) (end - text), text, *end != '\0' ? "…" : ""), "\n\t\033",
      ' ');
}

char *
inlay_import_state_name_column (const InlayImportState *state, guint column)
{
  guint header = state->header;
  g_autofree char *letter = inlay_table_column_name (column);
  g_autofree char *title =
      shorten (header != INLAY_NO_INDEX ? inlay_table_cell (state->table, header, column) : "");

  return *title != '\0' ? g_strdup_printf ("%s (%s)", letter, title) : g_steal_pointer (&letter);
}

gboolean
inlay_import_state_fault (InlayImportState *state, guint row, guint column, GError *error)
{
  InlayImportResult *result = state->result;

  if (column != INLAY_NO_INDEX)
    {
      g_autofree char *name = inlay_import_state_name_column (state, column);

      inlay_fail_in (&error, _ ("Row %u, column %s"), inlay_table_row (state->table, row)->number,
                     name);
    }
  else if (row != INLAY_NO_INDEX)
    inlay_fail_in (&error, _ ("Row %u"), inlay_table_row (state->table, row)->number);

  if (row != INLAY_NO_INDEX)
    result->rows[row].status = INLAY_ROW_FAULTY;

  InlayFault fault = { row, column, error->code, g_strdup (error->message) };

  g_array_append_val (result->faults, fault);
  g_error_free (error);
  return FALSE;
}

gboolean
inlay_import_state_refuse (InlayImportState *state, guint row, guint column, const char *format,
                           ...)
{
  va_list arguments;

  va_start (arguments, format);
  GError *error = g_error_new_valist (INLAY_ERROR, INLAY_ERROR_INPUT, format, arguments);
  va_end (arguments);
  return inlay_import_state_fault (state, row, column, error);
}

char *
inlay_import_result_describe_skip (const InlayImportResult *result, guint row)
{
  guint column = 0;

  while (*inlay_table_cell (result->table, row, column) == '\0')
    column++;
  for (guint named = 0; named < result->table->n_columns; named++)
    if (result->roles[named] == INLAY_ROLE_NAME
        && *inlay_table_cell (result->table, row, named) != '\0')
      column = named;

  g_autofree char *start = shorten (inlay_table_cell (result->table, row, column));

  /* Translators: the last %s is a reason, such as "it is a total". */
  return g_strdup_printf (_ ("Row %u (“%s”) is skipped: %s"),
                          inlay_table_row (result->table, row)->number, start,
                          result->rows[row].reason);
}
