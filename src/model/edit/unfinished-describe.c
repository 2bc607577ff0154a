/* This file puts unfinished rows into words, for the window and the command line alike. */

#include <glib/gi18n.h>

#include "base/error.h"
#include "model/edit/stock-supply.h"
#include "model/edit/unfinished.h"

/* Returns "" if the row has no label. */
static const char *
label_of (const InlayUnfinishedRow *row, const InlayJob *job)
{
  if (row->kind == INLAY_UNFINISHED_PIECE && row->is_new)
    return row->values.piece.label;
  if (row->kind == INLAY_UNFINISHED_STOCK && row->is_new)
    return row->values.stock.label;
  if (row->kind == INLAY_UNFINISHED_PIECE && row->row < job->pieces->len)
    return inlay_job_piece (job, row->row)->label;
  if (row->kind == INLAY_UNFINISHED_STOCK && row->row < job->stock->len)
    return inlay_job_stock (job, row->row)->label;
  return "";
}

static char *
name_place (const InlayUnfinishedRow *row)
{
  const guint number = row->row + 1;

  switch (row->kind)
    {
    case INLAY_UNFINISHED_PIECE:
      return g_strdup_printf (row->is_new ? _ ("New piece row %u") : _ ("Piece row %u"), number);
    case INLAY_UNFINISHED_STOCK:
      return g_strdup_printf (row->is_new ? _ ("New stock row %u") : _ ("Stock row %u"), number);
    case INLAY_UNFINISHED_DEFECT:
      return g_strdup_printf (row->is_new ? _ ("New defect %u of stock row %u")
                                          : _ ("Defect %u of stock row %u"),
                              number, row->stock + 1);
    case INLAY_UNFINISHED_CORNER:
      return g_strdup_printf (row->is_new ? _ ("New corner %u") : _ ("Corner %u"), number);
    case INLAY_UNFINISHED_SETTING:
      break;
    }
  return g_strdup (_ ("Settings"));
}

/* Names a field that a new row needs, unless a bad cell accounts for it already. */
static void
add_if_missing (GPtrArray *faults, const InlayUnfinishedRow *row, const char *field,
                gboolean missing)
{
  for (guint i = 0; missing && i < row->cells->len; i++)
    missing = !g_str_equal (g_array_index (row->cells, InlayTypedCell, i).field, field);
  if (missing)
    g_ptr_array_add (faults, g_strdup_printf (_ ("“%s” is missing"), _ (field)));
}

static gboolean
is_on_bar (const InlayUnfinishedRow *defect, const InlayJob *job)
{
  return defect->stock < job->stock->len
         && inlay_stock_form (inlay_job_stock (job, defect->stock)) == INLAY_FORM_BAR;
}

static gboolean
has_bar (const InlayPiece *piece, const InlayJob *job)
{
  return inlay_job_has_stock_of (job, inlay_piece_bar_key (piece));
}

static void
add_missing_fields (GPtrArray *faults, const InlayUnfinishedRow *row, const InlayJob *job)
{
  switch (row->kind)
    {
    case INLAY_UNFINISHED_PIECE:
      add_if_missing (faults, row, "length", row->values.piece.length == 0);
      add_if_missing (faults, row, "width",
                      row->values.piece.width == 0 && !has_bar (&row->values.piece, job));
      break;
    case INLAY_UNFINISHED_STOCK:
      add_if_missing (faults, row, "length",
                      row->values.stock.length == 0 && job->goal != INLAY_GOAL_SHORTEST_LENGTH);
      add_if_missing (faults, row, "width",
                      row->values.stock.width == 0 && !row->values.stock.is_bar);
      break;
    case INLAY_UNFINISHED_DEFECT:
      add_if_missing (faults, row, "length", row->values.defect.rect.length == 0);
      add_if_missing (faults, row, "width",
                      row->values.defect.rect.width == 0 && !is_on_bar (row, job));
      break;
    case INLAY_UNFINISHED_CORNER:
      add_if_missing (faults, row, "x", row->values.corner.x == INLAY_MISSING_COORDINATE);
      add_if_missing (faults, row, "y", row->values.corner.y == INLAY_MISSING_COORDINATE);
      break;
    case INLAY_UNFINISHED_SETTING:
      break;
    }
}

char *
inlay_unfinished_row_describe (const InlayUnfinishedRow *row, const InlayJob *job)
{
  g_autoptr (GPtrArray) faults = g_ptr_array_new_null_terminated (2, g_free, TRUE);
  g_autofree char *place = name_place (row);
  const char *label = label_of (row, job);

  for (guint i = 0; i < row->cells->len; i++)
    {
      const InlayTypedCell *cell = &g_array_index (row->cells, InlayTypedCell, i);

      if (*cell->text == '\0')
        g_ptr_array_add (faults, g_strdup_printf (_ ("“%s” is missing"), _ (cell->field)));
      else
        /* Translators: what the user typed, and a field, as in "“6OO” is not a valid width". */
        g_ptr_array_add (
            faults, g_strdup_printf (_ ("“%s” is not a valid %s"), cell->text, _ (cell->field)));
    }
  if (row->is_new)
    add_missing_fields (faults, row, job);
  if (faults->len == 0)
    g_ptr_array_add (faults, g_strdup (_ ("The row is not finished")));

  g_autofree char *all = g_strjoinv ("; ", (char **) faults->pdata);

  if (*label == '\0')
    /* Translators: a row, and what is wrong with it. */
    return g_strdup_printf (C_ ("unfinished row", "%s: %s."), place, all);
  /* Translators: a row, the name that the user gave it, and what is wrong with it. */
  return g_strdup_printf (C_ ("unfinished row", "%s (“%s”): %s."), place, label, all);
}

gboolean
inlay_job_check_finished (const InlayJob *job, GError **error)
{
  g_autoptr (GString) lines = g_string_new (NULL);
  guint n_rows = 0;

  for (guint i = 0; i < job->unfinished->len; i++)
    {
      const InlayUnfinishedRow *row = job->unfinished->pdata[i];

      if (row->skipped)
        continue;

      g_autofree char *line = inlay_unfinished_row_describe (row, job);

      g_string_append_printf (lines, "\n%s", line);
      n_rows++;
    }
  if (n_rows == 0)
    return TRUE;

  g_autofree char *heading = g_strdup_printf (
      ngettext ("%u row is unfinished. Finish or discard it in the window.",
                "%u rows are unfinished. Finish or discard them in the window.", n_rows),
      n_rows);

  return inlay_fail (error, INLAY_ERROR_INPUT, "%s%s", heading, lines->str);
}
