/* PLUG import: include io/table/table-text.h in place of this file, and delete it. */

#pragma once

#include <glib.h>

typedef struct
{
  guint number;
  GStrv cells;
} InlayTableRow;

typedef struct
{
  guint n_rows, n_columns;
  InlayTableRow *rows;
} InlayTable;

static inline InlayTable *
inlay_table_from_text (const char *text, char separator, GError **error)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  InlayTable *table = g_new0 (InlayTable, 1);

  table->rows = g_new0 (InlayTableRow, g_strv_length (lines));
  for (guint i = 0; lines[i] != NULL; i++)
    if (*g_strchomp (lines[i]) != '\0')
      {
        GStrv cells = g_strsplit (lines[i], "\t", -1);

        table->rows[table->n_rows++] = (InlayTableRow){ i + 1, cells };
        table->n_columns = MAX (table->n_columns, g_strv_length (cells));
      }
  return table;
}

static inline void
inlay_table_free (InlayTable *table)
{
  for (guint row = 0; row < table->n_rows; row++)
    g_strfreev (table->rows[row].cells);
  g_free (table->rows);
  g_free (table);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayTable, inlay_table_free)

static inline InlayTableRow *
inlay_table_row (const InlayTable *table, guint row)
{
  return &table->rows[row];
}

static inline const char *
inlay_table_cell (const InlayTable *table, guint row, guint column)
{
  return column < g_strv_length (table->rows[row].cells) ? table->rows[row].cells[column] : "";
}
