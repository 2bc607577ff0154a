#include "app/document/unfinished-rows.h"

#include <string.h>

/* This says where each row of a list is after an edit. */
typedef struct
{
  const guint *new_rows; /* It is NULL if no row has moved. */
  guint n_old, n_new;
} RowMap;

/* Returns INLAY_DOCUMENT_NO_ROW if the row is gone. */
static guint
follow_row (const RowMap *map, guint row)
{
  if (row >= map->n_old)
    return INLAY_DOCUMENT_NO_ROW;

  const guint new_row = map->new_rows != NULL ? map->new_rows[row] : row;

  return new_row < map->n_new ? new_row : INLAY_DOCUMENT_NO_ROW;
}

/* A new row stays below the nearest row above it that is still there. */
static guint
follow_new_row (const RowMap *map, guint row)
{
  while (row-- > 0)
    if (follow_row (map, row) != INLAY_DOCUMENT_NO_ROW)
      return follow_row (map, row) + 1;
  return 0;
}

static gboolean
same_shape (InlayUnfinishedKind kind, const GArray *a, guint row_a, const GArray *b, guint row_b)
{
  if (kind == INLAY_UNFINISHED_DEFECT)
    return memcmp (&g_array_index (a, InlayDefect, row_a).rect,
                   &g_array_index (b, InlayDefect, row_b).rect, sizeof (InlayRect))
           == 0;
  return memcmp (&g_array_index (a, InlayCorner, row_a), &g_array_index (b, InlayCorner, row_b),
                 sizeof (InlayCorner))
         == 0;
}

/* An edit does not say where defects and corners go. If their number has changed, those in the
 * unchanged start and end of the list are known by their values. */
static guint *
match_shapes (InlayUnfinishedKind kind, const GArray *old_list, const GArray *list)
{
  const guint n_old = old_list->len, n_new = list->len;
  guint head = 0, tail = 0;

  if (n_old == n_new)
    return NULL;
  while (head < MIN (n_old, n_new) && same_shape (kind, old_list, head, list, head))
    head++;
  while (head + tail < MIN (n_old, n_new)
         && same_shape (kind, old_list, n_old - 1 - tail, list, n_new - 1 - tail))
    tail++;

  guint *new_rows = g_new (guint, n_old);

  for (guint row = 0; row < n_old; row++)
    if (row < head)
      new_rows[row] = row;
    else
      new_rows[row] = row >= n_old - tail ? row + n_new - n_old : INLAY_DOCUMENT_NO_ROW;
  return new_rows;
}

/* Returns the row as it stands after the edit, or NULL if it has no place any more. */
static InlayUnfinishedRow *
place_row (InlayUnfinishedRow *row, const InlayEdit *edit, const InlayJob *old_job)
{
  if (row->kind == INLAY_UNFINISHED_SETTING)
    return inlay_unfinished_row_ref (row);

  const RowMap stock_map = { edit->stock_rows, old_job->stock->len, edit->job->stock->len };
  const guint stock =
      row->kind == INLAY_UNFINISHED_DEFECT ? follow_row (&stock_map, row->stock) : row->stock;
  const GArray *old_list = inlay_job_list_of_kind (old_job, row->kind, row->stock);
  const GArray *list = inlay_job_list_of_kind (edit->job, row->kind, stock);
  g_autofree guint *matched = NULL;

  if (old_list == NULL || list == NULL)
    return NULL;

  RowMap map = { NULL, old_list->len, list->len };

  if (row->kind == INLAY_UNFINISHED_PIECE)
    map.new_rows = edit->piece_rows;
  else if (row->kind == INLAY_UNFINISHED_STOCK)
    map.new_rows = edit->stock_rows;
  else
    map.new_rows = matched = match_shapes (row->kind, old_list, list);

  const guint number = row->is_new ? follow_new_row (&map, row->row) : follow_row (&map, row->row);

  if (number == INLAY_DOCUMENT_NO_ROW)
    return NULL;
  if (number == row->row && stock == row->stock)
    return inlay_unfinished_row_ref (row);

  InlayUnfinishedRow *moved = inlay_unfinished_row_copy (row);

  moved->stock = stock;
  moved->row = number;
  return moved;
}

InlayJob *
inlay_edit_place_unfinished_rows (const InlayEdit *edit, const InlayJob *old_job)
{
  if (edit->job->unfinished->len == 0)
    return inlay_job_ref (edit->job);

  g_autoptr (GHashTable) untouched = g_hash_table_new (NULL, NULL);
  InlayJob *job = inlay_job_copy (edit->job);

  for (guint i = 0; i < old_job->unfinished->len; i++)
    g_hash_table_add (untouched, old_job->unfinished->pdata[i]);

  g_ptr_array_set_size (job->unfinished, 0);
  for (guint i = 0; i < edit->job->unfinished->len; i++)
    {
      InlayUnfinishedRow *row = edit->job->unfinished->pdata[i];
      InlayUnfinishedRow *placed = g_hash_table_contains (untouched, row)
                                       ? place_row (row, edit, old_job)
                                       : inlay_unfinished_row_ref (row);

      if (placed != NULL)
        g_ptr_array_add (job->unfinished, placed);
    }
  return job;
}

const InlayUnfinishedRow *
inlay_job_find_only_unfinished_stock (const InlayJob *job)
{
  for (guint i = 0; job->stock->len == 0 && i < job->unfinished->len; i++)
    {
      const InlayUnfinishedRow *row = job->unfinished->pdata[i];

      if (row->kind == INLAY_UNFINISHED_STOCK)
        return row;
    }
  return NULL;
}
