#include "model/edit/unfinished.h"

static void
cell_clear (gpointer data)
{
  InlayTypedCell *cell = data;

  g_free (cell->field);
  g_free (cell->text);
}

InlayUnfinishedRow *
inlay_unfinished_row_new (InlayUnfinishedKind kind, guint stock, guint row)
{
  InlayUnfinishedRow *self = g_atomic_rc_box_new0 (InlayUnfinishedRow);

  self->kind = kind;
  self->stock = stock;
  self->row = row;
  self->cells = g_array_new (FALSE, FALSE, sizeof (InlayTypedCell));
  g_array_set_clear_func (self->cells, cell_clear);
  return self;
}

InlayUnfinishedRow *
inlay_unfinished_row_copy (const InlayUnfinishedRow *row)
{
  InlayUnfinishedRow *copy = inlay_unfinished_row_new (row->kind, row->stock, row->row);

  copy->is_new = row->is_new;
  copy->skipped = row->skipped;
  copy->extra = g_strdup (row->extra);
  copy->values = row->values;
  if (row->is_new && row->kind == INLAY_UNFINISHED_PIECE)
    inlay_piece_copy (&row->values.piece, &copy->values.piece);
  else if (row->is_new && row->kind == INLAY_UNFINISHED_STOCK)
    inlay_stock_copy (&row->values.stock, &copy->values.stock);
  else if (row->is_new && row->kind == INLAY_UNFINISHED_DEFECT)
    copy->values.defect.extra = g_strdup (row->values.defect.extra);

  for (guint i = 0; i < row->cells->len; i++)
    {
      const InlayTypedCell *cell = &g_array_index (row->cells, InlayTypedCell, i);

      inlay_unfinished_row_add_cell (copy, cell->field, cell->text);
    }
  return copy;
}

InlayUnfinishedRow *
inlay_unfinished_row_ref (InlayUnfinishedRow *row)
{
  return g_atomic_rc_box_acquire (row);
}

static void
row_clear (gpointer data)
{
  InlayUnfinishedRow *row = data;

  if (row->is_new && row->kind == INLAY_UNFINISHED_PIECE)
    inlay_piece_clear (&row->values.piece);
  else if (row->is_new && row->kind == INLAY_UNFINISHED_STOCK)
    inlay_stock_clear (&row->values.stock);
  else if (row->is_new && row->kind == INLAY_UNFINISHED_DEFECT)
    g_free (row->values.defect.extra);
  g_array_unref (row->cells);
  g_free (row->extra);
}

void
inlay_unfinished_row_unref (InlayUnfinishedRow *row)
{
  g_atomic_rc_box_release_full (row, row_clear);
}

void
inlay_unfinished_row_add_cell (InlayUnfinishedRow *row, const char *field, const char *text)
{
  InlayTypedCell cell = { g_strdup (field), g_strdup (text) };

  g_array_append_val (row->cells, cell);
}

GArray *
inlay_job_list_of_kind (const InlayJob *job, InlayUnfinishedKind kind, guint stock)
{
  switch (kind)
    {
    case INLAY_UNFINISHED_PIECE:
      return job->pieces;
    case INLAY_UNFINISHED_STOCK:
      return job->stock;
    case INLAY_UNFINISHED_DEFECT:
      return stock < job->stock->len ? inlay_job_stock (job, stock)->defects : NULL;
    case INLAY_UNFINISHED_CORNER:
      return job->region;
    case INLAY_UNFINISHED_SETTING:
      break;
    }
  return NULL;
}

/* Returns the text that the row holds for the setting, or NULL if it is about something else. */
static const char *
text_of_setting (const InlayUnfinishedRow *row, const char *field)
{
  const InlayTypedCell *cell = (const InlayTypedCell *) row->cells->data;

  if (row->kind != INLAY_UNFINISHED_SETTING || row->cells->len == 0)
    return NULL;
  return g_str_equal (cell->field, field) ? cell->text : NULL;
}

const char *
inlay_job_get_typed_setting (const InlayJob *job, const char *field)
{
  const char *text = NULL;

  for (guint i = 0; text == NULL && i < job->unfinished->len; i++)
    text = text_of_setting (job->unfinished->pdata[i], field);
  return text;
}

void
inlay_job_set_typed_setting (InlayJob *job, const char *field, const char *text)
{
  for (guint i = job->unfinished->len; i-- > 0;)
    if (text_of_setting (job->unfinished->pdata[i], field) != NULL)
      g_ptr_array_remove_index (job->unfinished, i);
  if (text == NULL)
    return;

  InlayUnfinishedRow *row = inlay_unfinished_row_new (INLAY_UNFINISHED_SETTING, 0, 0);

  inlay_unfinished_row_add_cell (row, field, text);
  g_ptr_array_add (job->unfinished, row);
}
