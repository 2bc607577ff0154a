#include "app/import/merge.h"

#include <glib/gi18n.h>

#include "app/document/material-matching.h"
#include "app/goal-form.h"
#include "app/remembered.h"
#include "base/error.h"
#include "base/maxima.h"
#include "io/import/report.h"
#include "model/material/grain.h"
#include "model/material/match.h"

/* Returns the map of old rows to new that an edit needs, or NULL if there were none. */
static guint *
remove_all (GArray *rows)
{
  guint *map = g_new (guint, rows->len);

  for (guint row = 0; row < rows->len; row++)
    map[row] = INLAY_DOCUMENT_NO_ROW;
  g_array_set_size (rows, 0);
  return map;
}

static void
announce (InlayDocument *document, const InlayJob *imported, InlayListKind list, guint n_supplied,
          const GPtrArray *notices)
{
  guint n_rows = (list == INLAY_LIST_PIECES ? imported->pieces : imported->stock)->len;
  g_autofree char *text = g_strdup_printf (
      n_supplied > 0
          ? ngettext ("%u row imported. Check the stock added for its material",
                      "%u rows imported. Check the stock added for their materials", n_rows)
          : ngettext ("%u row imported", "%u rows imported", n_rows),
      n_rows);
  g_autofree char *message = inlay_join_notices (text, notices);

  inlay_document_tell_undoable (document, message);
}

static gboolean
is_bar (const InlayJob *job, guint row)
{
  return inlay_stock_form (inlay_job_stock (job, row)) == INLAY_FORM_BAR;
}

static gboolean
has_sheets (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (!is_bar (job, row))
      return TRUE;
  return FALSE;
}

static gboolean
has_like_bar (const InlayJob *job, const InlayStock *bar)
{
  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *own = inlay_job_stock (job, row);

      if (is_bar (job, row) && own->length == bar->length && own->width == bar->width
          && own->thickness == bar->thickness
          && inlay_material_names_match (own->material, bar->material))
        return TRUE;
    }
  return FALSE;
}

/* Bars that come with a cut list join the job's stock, and replace none of it. */
static void
add_bars (InlayJob *job, const InlayJob *imported, const InlayJob *before)
{
  if (inlay_form_for_goal (job->goal) == INLAY_FORM_ROLL)
    return;
  for (guint row = 0; row < imported->stock->len; row++)
    if (!has_like_bar (before, inlay_job_stock (imported, row)))
      inlay_job_add_stock_copy (job, inlay_job_stock (imported, row));
}

static gboolean
takes_stock (const InlayJob *job, const InlayJob *imported, InlayListKind list)
{
  return list == INLAY_LIST_STOCK
         || (has_sheets (imported) && inlay_form_for_goal (job->goal) != INLAY_FORM_ROLL);
}

static void
add_rows (InlayJob *job, const InlayJob *imported, InlayListKind list, GPtrArray *notices)
{
  g_autoptr (InlayJob) before = inlay_job_copy (job);

  for (guint row = 0; list == INLAY_LIST_PIECES && row < imported->pieces->len; row++)
    inlay_job_add_piece_copy (job, inlay_job_piece (imported, row));
  if (takes_stock (job, imported, list))
    inlay_job_add_offered_stock (job, imported, before, notices);
  else
    {
      add_bars (job, imported, before);
      inlay_job_match_materials (job, before, notices);
    }
}

/* Such sheets are what the command line gets from --stock with a bare size. */
static gboolean
has_only_blank_sheets (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);

      if (!is_bar (job, row)
          && (!inlay_material_key_is_blank (inlay_stock_material_key (stock))
              || stock->library_id != NULL || stock->offcut))
        return FALSE;
    }
  return TRUE;
}

guint
inlay_import_supply_stock (InlayJob *job, guint **stock_rows)
{
  if (job->goal != INLAY_GOAL_CHEAPEST_STOCK || !has_only_blank_sheets (job))
    return inlay_job_supply_stock (job);

  g_autoptr (InlayJob) before = inlay_job_copy (job);
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);
  g_autofree guint *new_rows = remove_all (job->stock);
  guint n_supplied = 0;

  /* The bars go back first, since they decide which pieces need no sheet. */
  for (guint row = 0; row < before->stock->len; row++)
    if (is_bar (before, row))
      {
        new_rows[row] = job->stock->len;
        inlay_job_add_stock_copy (job, inlay_job_stock (before, row));
      }
  /* The sheets are offered one by one, to learn where each ends up. */
  for (guint row = 0; row < before->stock->len; row++)
    {
      if (is_bar (before, row))
        continue;

      g_autoptr (InlayJob) offered = inlay_job_new (job->goal);

      new_rows[row] = job->stock->len;
      inlay_job_add_stock_copy (offered, inlay_job_stock (before, row));
      inlay_job_add_offered_stock (job, offered, before, notices);
    }
  for (guint row = 0; row < job->stock->len; row++)
    n_supplied +=
        !inlay_material_key_is_blank (inlay_stock_material_key (inlay_job_stock (job, row)));
  if (stock_rows != NULL)
    *stock_rows = g_steal_pointer (&new_rows);
  return n_supplied;
}

char *
inlay_import_summarize (const InlayJob *current, const InlayJob *imported, InlayListKind list)
{
  if (list == INLAY_LIST_STOCK)
    return inlay_list_summarize (imported, list);

  g_autoptr (InlayJob) job = inlay_job_copy (current);
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);

  if (job->pieces->len == 0 && takes_stock (job, imported, list))
    g_array_set_size (job->stock, 0);
  add_rows (job, imported, list, notices);
  if (current->pieces->len > 0)
    g_array_remove_range (job->pieces, 0, current->pieces->len);
  job->unit = imported->unit;
  return inlay_list_summarize (job, list);
}

gboolean
inlay_import_merge (InlayDocument *document, const InlayJob *imported, InlayListKind list,
                    gboolean replace, GError **error)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));
  gboolean of_pieces = list == INLAY_LIST_PIECES;
  /* A list that starts the job also sets its unit, and any stock and saw that it brings. */
  gboolean starts = of_pieces && (replace || job->pieces->len == 0);
  g_autofree guint *piece_rows = starts ? remove_all (job->pieces) : NULL;
  g_autofree guint *stock_rows =
      takes_stock (job, imported, list) && (replace || starts) ? remove_all (job->stock) : NULL;

  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);

  if (starts && imported->unit == INLAY_UNIT_IN && inlay_document_get_file (document) == NULL)
    inlay_job_restart_in_inches (job);
  if (starts)
    job->unit = imported->unit;
  add_rows (job, imported, list, notices);

  guint n_supplied = 0;

  /* Stock that comes with the list has been offered to every material already. */
  if (of_pieces && !takes_stock (job, imported, list))
    n_supplied = inlay_import_supply_stock (job, &stock_rows);
  if (job->pieces->len > INLAY_MAX_PIECES)
    return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The list is over the limit of %d pieces"),
                       INLAY_MAX_PIECES);
  if (job->stock->len > INLAY_MAX_STOCK_ROWS)
    return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("The stock is over the limit of %d rows"),
                       INLAY_MAX_STOCK_ROWS);

  if (starts && imported->cutting.kerf > 0)
    job->cutting.kerf = imported->cutting.kerf;
  if (starts && !imported->cutting.guillotine)
    job->cutting.guillotine = FALSE;
  if (starts && *job->name == '\0')
    inlay_set_text (&job->name, imported->name);
  inlay_job_apply_grain (job);

  InlayEdit edit = {
    .description = of_pieces ? _ ("Import Pieces") : _ ("Import Stock"),
    .job = job,
    .piece_rows = piece_rows,
    .stock_rows = stock_rows,
  };

  inlay_document_commit (document, &edit);
  announce (document, imported, list, n_supplied, notices);
  return TRUE;
}
