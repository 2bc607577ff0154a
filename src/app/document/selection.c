#include "app/document/selection.h"

#include <string.h>

static int
compare_rows (gconstpointer a, gconstpointer b)
{
  guint first = *(const guint *) a, second = *(const guint *) b;

  return (first > second) - (first < second);
}

InlaySelection
inlay_selection_new (const InlayJob *job, const guint *pieces, guint n_pieces, guint stock)
{
  GArray *array = g_array_sized_new (FALSE, FALSE, sizeof (guint), n_pieces);
  guint *rows, n_kept = 0;

  g_array_append_vals (array, pieces, n_pieces);
  g_array_sort (array, compare_rows);
  rows = (guint *) array->data;
  for (guint i = 0; i < n_pieces && rows[i] < job->pieces->len; i++)
    if (n_kept == 0 || rows[i] != rows[n_kept - 1])
      rows[n_kept++] = rows[i];
  g_array_set_size (array, n_kept);

  return (InlaySelection){ array, stock < job->stock->len ? stock : INLAY_DOCUMENT_NO_ROW };
}

InlaySelection
inlay_selection_copy (const InlaySelection *selection)
{
  return (InlaySelection){ g_array_ref (selection->pieces), selection->stock };
}

static guint
follow_row (const guint *map, guint row)
{
  return map != NULL && row != INLAY_DOCUMENT_NO_ROW ? map[row] : row;
}

InlaySelection
inlay_selection_follow (const InlaySelection *selection, const InlayEdit *edit, const InlayJob *job)
{
  guint n_pieces = selection->pieces->len;
  g_autofree guint *rows = g_new (guint, n_pieces);

  for (guint i = 0; i < n_pieces; i++)
    rows[i] = follow_row (edit->piece_rows, g_array_index (selection->pieces, guint, i));
  return inlay_selection_new (job, rows, n_pieces, follow_row (edit->stock_rows, selection->stock));
}

void
inlay_selection_clear (InlaySelection *selection)
{
  g_clear_pointer (&selection->pieces, g_array_unref);
}

gboolean
inlay_selection_equal (const InlaySelection *a, const InlaySelection *b)
{
  guint n = a->pieces->len;

  return a->stock == b->stock && n == b->pieces->len
         && (n == 0 || memcmp (a->pieces->data, b->pieces->data, n * sizeof (guint)) == 0);
}

gboolean
inlay_selection_has_piece (const InlaySelection *selection, guint row)
{
  return g_array_binary_search (selection->pieces, &row, compare_rows, NULL);
}
