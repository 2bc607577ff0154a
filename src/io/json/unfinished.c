/* This file reads and writes the "unfinished" list of a job. */

#include "model/edit/unfinished.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "io/json/reader.h"
#include "io/json/writer.h"

/* No row has nearly so many columns. */
#define MAX_TYPED_CELLS 100

/* The names are in the order of InlayUnfinishedKind. */
static const char *const list_names[] = { "pieces", "stock", "defects", "region", "job", NULL };

static const InlayJsonField place_fields[] = {
  { "in", offsetof (InlayUnfinishedRow, kind), INLAY_JSON_FIELD_CHOICE, INLAY_JSON_FIELD_REQUIRED,
    list_names },
  { "stock", offsetof (InlayUnfinishedRow, stock), INLAY_JSON_FIELD_COUNT, INLAY_JSON_FIELD_RARE },
  { "row", offsetof (InlayUnfinishedRow, row), INLAY_JSON_FIELD_COUNT, INLAY_JSON_FIELD_USUAL },
  { NULL },
};

static const InlayJsonField cell_fields[] = {
  { "field", offsetof (InlayTypedCell, field), INLAY_JSON_FIELD_TEXT, INLAY_JSON_FIELD_REQUIRED },
  { "text", offsetof (InlayTypedCell, text), INLAY_JSON_FIELD_TEXT, INLAY_JSON_FIELD_REQUIRED },
  { NULL },
};

static const InlayJsonField corner_fields[] = {
  { "x", offsetof (InlayCorner, x), INLAY_JSON_FIELD_OFFSET, INLAY_JSON_FIELD_RARE },
  { "y", offsetof (InlayCorner, y), INLAY_JSON_FIELD_OFFSET, INLAY_JSON_FIELD_RARE },
  { NULL },
};

static const InlayCorner blank_corner = { INLAY_MISSING_COORDINATE, INLAY_MISSING_COORDINATE };

static gboolean
read_cell (InlayJsonReader *reader, const char *value, guint index, gpointer cells)
{
  g_auto (InlayJsonObject) object = { 0 };

  g_array_append_vals (cells, &(InlayTypedCell){ NULL, NULL }, 1);

  InlayTypedCell *cell = &g_array_index ((GArray *) cells, InlayTypedCell, index);

  return inlay_json_open (reader, value, &object)
         && inlay_json_take_fields (&object, cell_fields, cell)
         && (*cell->field != '\0'
             || inlay_fail (reader->error, INLAY_ERROR_INPUT, _ ("“%s” is missing"), "field"));
}

static gboolean
read_new_values (InlayJsonReader *reader, const char *value, guint index, gpointer data)
{
  InlayUnfinishedRow *row = data;
  g_autoptr (InlayJob) scratch = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autofree char *extra = NULL;

  switch (row->kind)
    {
    case INLAY_UNFINISHED_PIECE:
      row->is_new = inlay_json_read_piece (reader, value, row->row, scratch);
      if (row->is_new)
        inlay_piece_copy (inlay_job_piece (scratch, 0), &row->values.piece);
      break;
    case INLAY_UNFINISHED_STOCK:
      row->is_new = inlay_json_read_stock (reader, value, row->row, scratch);
      if (row->is_new)
        inlay_stock_copy (inlay_job_stock (scratch, 0), &row->values.stock);
      break;
    case INLAY_UNFINISHED_DEFECT:
      row->is_new = inlay_json_read_row (reader, value, inlay_defect_fields,
                                         &row->values.defect.rect, &row->values.defect.extra);
      break;
    case INLAY_UNFINISHED_CORNER:
      row->values.corner = blank_corner;
      row->is_new = inlay_json_read_row (reader, value, corner_fields, &row->values.corner, &extra);
      break;
    case INLAY_UNFINISHED_SETTING:
      return inlay_fail (reader->error, INLAY_ERROR_INPUT, _ ("A setting cannot be a new row"));
    }
  return row->is_new;
}

static gboolean
check_place (const InlayUnfinishedRow *row, const InlayJob *job, GError **error)
{
  const GArray *list = inlay_job_list_of_kind (job, row->kind, row->stock);

  if (row->kind == INLAY_UNFINISHED_SETTING
      || (list != NULL && row->row < list->len + (row->is_new ? 1 : 0)))
    return TRUE;
  return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The job has no such row"));
}

gboolean
inlay_json_read_unfinished (InlayJsonReader *reader, const char *value, guint index, gpointer job)
{
  g_autoptr (InlayUnfinishedRow) row = inlay_unfinished_row_new (INLAY_UNFINISHED_PIECE, 0, 0);
  g_auto (InlayJsonObject) object = { 0 };

  if (!inlay_json_open (reader, value, &object)
      || !inlay_json_take_fields (&object, place_fields, row)
      || !inlay_json_take_object (&object, "new", read_new_values, row)
      || !inlay_json_take_list (&object, "typed", MAX_TYPED_CELLS, read_cell, row->cells)
      || !check_place (row, job, reader->error))
    return inlay_fail_in (reader->error, _ ("Unfinished row %u"), index + 1);
  row->extra = inlay_json_take_unknown_fields (&object);
  g_ptr_array_add (((InlayJob *) job)->unfinished, g_steal_pointer (&row));
  return TRUE;
}

static void
put_new_values (InlayJsonWriter *writer, const InlayUnfinishedRow *row, InlayGoal kind)
{
  g_autoptr (InlayJob) blank = inlay_job_new (kind);

  switch (row->kind)
    {
    case INLAY_UNFINISHED_PIECE:
      inlay_json_put_piece (writer, "new", &row->values.piece,
                            inlay_job_add_piece (blank, 0, 0, 1));
      break;
    case INLAY_UNFINISHED_STOCK:
      inlay_json_put_stock_row (writer, "new", &row->values.stock,
                                inlay_job_add_stock (blank, 0, 0));
      break;
    case INLAY_UNFINISHED_DEFECT:
      inlay_json_put_row (writer, "new", inlay_defect_fields, &row->values.defect.rect,
                          row->values.defect.extra);
      break;
    case INLAY_UNFINISHED_CORNER:
      inlay_json_begin_object (writer, "new", INLAY_JSON_ONE_LINE);
      inlay_json_put_fields (writer, corner_fields, &row->values.corner, &blank_corner);
      inlay_json_end_object (writer, NULL);
      break;
    case INLAY_UNFINISHED_SETTING:
      break;
    }
}

static void
put_cells (InlayJsonWriter *writer, const GArray *cells)
{
  if (cells->len == 0)
    return;
  inlay_json_begin_array (writer, "typed", INLAY_JSON_ONE_LINE);
  for (guint i = 0; i < cells->len; i++)
    inlay_json_put_row (writer, NULL, cell_fields, &g_array_index (cells, InlayTypedCell, i), NULL);
  inlay_json_end_array (writer);
}

void
inlay_json_put_unfinished (InlayJsonWriter *writer, const InlayJob *job)
{
  if (job->unfinished->len == 0)
    return;
  inlay_json_begin_array (writer, "unfinished", INLAY_JSON_TALL);
  for (guint i = 0; i < job->unfinished->len; i++)
    {
      const InlayUnfinishedRow *row = job->unfinished->pdata[i];

      inlay_json_begin_object (writer, NULL, INLAY_JSON_ONE_LINE);
      inlay_json_put_fields (writer, place_fields, row, NULL);
      if (row->is_new)
        put_new_values (writer, row, job->goal);
      put_cells (writer, row->cells);
      inlay_json_end_object (writer, row->extra);
    }
  inlay_json_end_array (writer);
}
