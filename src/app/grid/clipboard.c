#include "app/grid/clipboard.h"

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "io/csv-writer.h"
#include "io/import/table/text.h"

/* This matches a whole row in one cell, such as "Side,720,560" or "Side 720 x 560". */
#define WHOLE_ROW "\\d\\s*(mm|cm|in|\")?\\s*[,;|x×*\\s]\\s*\\d"
/* "720" or "720 x 560" where a name belongs. */
#define SIZE_FOR_NAME "^\\d[\\d\\s.,/'\"-]*(mm|cm|in)?$|\\d\\s*[x×]\\s*\\d"
/* This matches a number such as "1,200". */
#define MAYBE_THOUSANDS "^[1-9][.,]\\d{3}$"

/* These are the whole rows that were copied last, in any window. Their text has no outlines, so
 * these supply them when that very text is pasted. */
static struct
{
  char *text;
  InlayGridSpec spec;
  GPtrArray *rows;
} copied;

/* Appends the text and a tab. */
static void
add_text (GString *out, const char *text)
{
  inlay_csv_add_text (out, text);
  out->str[out->len - 1] = '\t';
}

static void
end_line (GString *out)
{
  out->str[out->len - 1] = '\n';
}

static void
add_cell (GString *out, InlayGridModel *model, guint line, const InlayField *field)
{
  const InlayJob *job = inlay_grid_model_get_job (model);
  InlayValue value = inlay_field_read (field, job, inlay_grid_model_get_values (model, line));
  g_autofree char *text = NULL;

  if (inlay_field_is_name (field) || inlay_grid_model_get_bad (model, line, field) != NULL)
    {
      text = inlay_grid_model_dup_text (model, line, field);
      add_text (out, text);
      return;
    }

  /* A spreadsheet would take a fraction such as 3/4 for a date. */
  if (inlay_field_is_length (field) && !inlay_field_is_blank (field, &value))
    text =
        inlay_number_format (inlay_length_in_unit (value.length, job->unit), INLAY_EXACT_DECIMALS);
  else
    text = inlay_field_to_text (field, job, &value);
  g_string_append_printf (out, "%s\t", text);
}

static char *
finish_copy (GString *out, InlayGridModel *model, GArray *lines, GPtrArray *columns)
{
  for (guint i = 0; i < lines->len; i++)
    {
      for (guint column = 0; column < columns->len; column++)
        add_cell (out, model, g_array_index (lines, guint, i), g_ptr_array_index (columns, column));
      end_line (out);
    }
  return g_string_free (out, FALSE);
}

char *
inlay_grid_copy_cells (InlayGridModel *model, GArray *lines, GPtrArray *columns)
{
  char *text = finish_copy (g_string_new (NULL), model, lines, columns);

  /* One cell is as likely to go into an entry as into a spreadsheet. */
  if (lines->len == 1 && columns->len == 1)
    text[strlen (text) - 1] = '\0';
  return text;
}

static GPtrArray *
all_columns (InlayGridModel *model)
{
  const InlayGridSpec *spec = inlay_grid_model_get_spec (model);

  return inlay_grid_spec_columns (spec, spec->n_views - 1, inlay_grid_model_get_job (model));
}

static char *
heading_of (InlayGridModel *model, const InlayField *field)
{
  if (!inlay_field_is_length (field))
    return g_strdup (_ (field->title));
  return g_strdup_printf ("%s (%s)", _ (field->title),
                          inlay_unit_name (inlay_grid_model_get_job (model)->unit));
}

static gboolean
is_in_use (InlayGridModel *model, const InlayField *field)
{
  for (guint line = 0; line < inlay_grid_model_get_n_filled (model); line++)
    {
      InlayValue value = inlay_field_read (field, inlay_grid_model_get_job (model),
                                           inlay_grid_model_get_values (model, line));

      if (!inlay_field_is_blank (field, &value)
          || inlay_grid_model_get_bad (model, line, field) != NULL)
        return TRUE;
    }
  return FALSE;
}

static void
forget_copied (void)
{
  for (guint i = 0; copied.rows != NULL && i < copied.rows->len; i++)
    inlay_grid_spec_free_row (&copied.spec, copied.rows->pdata[i]);
  g_clear_pointer (&copied.rows, g_ptr_array_unref);
  g_clear_pointer (&copied.text, g_free);
}

static void
remember_copied (InlayGridModel *model, GArray *lines, const char *text)
{
  forget_copied ();
  copied.spec = *inlay_grid_model_get_spec (model);
  copied.text = g_strdup (text);
  copied.rows = g_ptr_array_new ();
  for (guint i = 0; i < lines->len && copied.spec.copy_shape != NULL; i++)
    g_ptr_array_add (copied.rows, inlay_grid_spec_copy_row (
                                      &copied.spec, inlay_grid_model_get_values (
                                                        model, g_array_index (lines, guint, i))));
}

/* The text has just been pasted as new lines at the end of the list. */
static void
restore_shapes (InlayGridModel *model, InlayGridEdit *edit, const char *text)
{
  if (g_strcmp0 (text, copied.text) != 0
      || copied.spec.copy_shape != inlay_grid_model_get_spec (model)->copy_shape)
    return;
  for (guint i = 0; i < copied.rows->len; i++)
    copied.spec.copy_shape (
        copied.rows->pdata[i],
        inlay_grid_edit_change (edit, inlay_grid_model_get_n_filled (model) + i));
}

char *
inlay_grid_copy_lines (InlayGridModel *model, GArray *lines)
{
  g_autoptr (GPtrArray) columns = all_columns (model);
  GString *out = g_string_new (NULL);

  for (guint column = columns->len - 1; column > 0; column--)
    {
      const InlayField *field = g_ptr_array_index (columns, column);

      if (field->goes_with_shape || !is_in_use (model, field))
        g_ptr_array_remove_index (columns, column);
    }

  for (guint column = 0; column < columns->len; column++)
    {
      g_autofree char *heading = heading_of (model, g_ptr_array_index (columns, column));

      add_text (out, heading);
    }
  end_line (out);

  char *text = finish_copy (out, model, lines, columns);

  remember_copied (model, lines, text);
  return text;
}

/* Returns the columns that the first row names, or NULL unless each cell is one of Inlay's
 * headings. */
static GPtrArray *
match_headings (InlayGridModel *model, const InlayTable *table)
{
  g_autoptr (GPtrArray) known = all_columns (model);
  g_autoptr (GPtrArray) columns = g_ptr_array_new ();

  for (guint column = 0; column < table->n_columns && columns->len == column; column++)
    for (guint i = 0; i < known->len && columns->len == column; i++)
      {
        g_autofree char *heading = heading_of (model, g_ptr_array_index (known, i));

        if (g_str_equal (heading, inlay_table_cell (table, 0, column)))
          g_ptr_array_add (columns, g_ptr_array_index (known, i));
      }
  return columns->len == table->n_columns && columns->len > 1 ? g_steal_pointer (&columns) : NULL;
}

#define N_PASSES 3

/* Ticks go last, since a change of material may change the grain. */
static int
pass_of (const InlayField *field)
{
  if (field->pasted_first)
    return 0;
  return field->type == INLAY_FIELD_FLAG ? 2 : 1;
}

static gboolean
type_row (InlayGridEdit *edit, guint line, GPtrArray *columns, const InlayTable *table, guint row)
{
  gboolean good = TRUE;

  for (int pass = 0; pass < N_PASSES; pass++)
    for (guint column = 0; column < MIN (table->n_columns, columns->len); column++)
      {
        const InlayField *field = g_ptr_array_index (columns, column);

        if (pass_of (field) == pass)
          good &= inlay_grid_edit_type (edit, line, field,
                                        inlay_csv_unguard (inlay_table_cell (table, row, column)));
      }
  return good;
}

static void
fill_selection (InlayGridEdit *edit, const char *text, const InlayPasteTarget *target)
{
  GArray *lines = target->selected_lines;

  for (guint i = 0; i < MAX (lines->len, 1); i++)
    for (guint column = 0; column < target->n_selected_columns; column++)
      inlay_grid_edit_type (edit, lines->len > 0 ? g_array_index (lines, guint, i) : target->line,
                            g_ptr_array_index (target->columns, column), text);
}

static guint
count_matches (const InlayTable *table, guint column, const char *pattern)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, 0, 0, NULL);
  guint n = 0;

  for (guint row = 0; row < table->n_rows; row++)
    n += g_regex_match (regex, inlay_table_cell (table, row, column), 0, NULL);
  return n;
}

/* Returns whether the cells might be misread if they were pasted as they are. */
static gboolean
is_doubtful (InlayGridModel *model, const InlayTable *table, const InlayPasteTarget *target)
{
  gboolean starts_with_name = inlay_field_is_name (g_ptr_array_index (target->columns, 0));
  gboolean adds_rows = target->line >= inlay_grid_model_get_n_filled (model);

  if (table->n_columns > target->columns->len)
    return TRUE;
  if (starts_with_name && table->n_columns == 1)
    return adds_rows && 2 * count_matches (table, 0, WHOLE_ROW) >= table->n_rows;
  if (starts_with_name && count_matches (table, 0, SIZE_FOR_NAME) == table->n_rows)
    return TRUE;

  /* Thousandths are common in inches and metres, but not in millimetres. */
  for (guint column = 0; column < table->n_columns; column++)
    if (inlay_field_is_length (g_ptr_array_index (target->columns, column))
        && inlay_grid_model_get_job (model)->unit == INLAY_UNIT_MM
        && count_matches (table, column, MAYBE_THOUSANDS) > 0)
      return TRUE;
  return FALSE;
}

gboolean
inlay_grid_paste (InlayGridModel *model, InlayGridEdit *edit, const char *text,
                  const InlayPasteTarget *target)
{
  gboolean can_import = inlay_grid_model_get_spec (model)->role != INLAY_GRID_OTHER;
  g_autoptr (InlayTable) table = inlay_table_from_text (text, '\t', NULL);
  g_autoptr (GPtrArray) headed = NULL;

  if (table == NULL)
    return FALSE;
  if (table->n_rows == 0
      || (table->n_rows == 1 && table->n_columns == 1
          && !(can_import && is_doubtful (model, table, target))))
    {
      fill_selection (edit,
                      table->n_rows > 0 ? inlay_csv_unguard (inlay_table_cell (table, 0, 0)) : "",
                      target);
      return TRUE;
    }

  headed = match_headings (model, table);
  if (headed != NULL)
    {
      for (guint row = 1; row < table->n_rows; row++)
        type_row (edit, inlay_grid_model_get_n_filled (model) + row - 1, headed, table, row);
      restore_shapes (model, edit, text);
      return TRUE;
    }

  if (can_import ? is_doubtful (model, table, target) : table->n_columns > target->columns->len)
    return FALSE;
  for (guint row = 0; row < table->n_rows; row++)
    {
      /* The gaps in a single column keep it in step with the columns beside it. */
      guint offset = table->n_columns == 1 ? inlay_table_row (table, row)->number - 1 : row;
      gboolean good = type_row (edit, target->line + offset, target->columns, table, row);

      /* A first row that makes no sense is most likely someone else's headings. */
      if (!good && row == 0 && can_import && table->n_columns > 1)
        return FALSE;
    }
  return TRUE;
}
