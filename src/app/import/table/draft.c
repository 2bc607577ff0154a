#include "app/import/table/draft.h"

#include <glib/gi18n.h>

#include "io/import/mend.h"
#include "io/import/report.h"
#include "text/names.h"

InlayImportDraft *
inlay_import_draft_new (void)
{
  InlayImportDraft *self = g_new0 (InlayImportDraft, 1);

  self->roles = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  self->repairs = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
inlay_import_draft_free (InlayImportDraft *self)
{
  g_clear_pointer (&self->reading, inlay_import_result_free);
  g_clear_pointer (&self->cells, inlay_import_cells_unref);
  g_ptr_array_unref (self->roles);
  g_ptr_array_unref (self->repairs);
  g_free (self);
}

void
inlay_import_draft_outdate (InlayImportDraft *self, InlayImportChange change)
{
  if (change >= INLAY_CHANGE_COLUMNS)
    g_ptr_array_set_size (self->roles, 0);
  if (change >= INLAY_CHANGE_CELLS)
    self->needs_split = TRUE;
}

/* The user's repairs are dropped, since they belong to the old cells. */
static void
replace_cells (InlayImportDraft *self, InlayImportCells *cells)
{
  g_clear_pointer (&self->cells, inlay_import_cells_unref);
  g_ptr_array_set_size (self->repairs, 0);
  self->cells = cells;
  self->needs_split = cells == NULL;
  for (guint i = 0; cells != NULL && i < cells->source->tables->len; i++)
    {
      const InlayTable *table = cells->source->tables->pdata[i];

      g_ptr_array_add (self->repairs, g_new0 (InlayRowRepair, table->n_rows));
    }
}

void
inlay_import_draft_take_outcome (InlayImportDraft *self, InlayImportOutcome *outcome)
{
  g_clear_pointer (&self->reading, inlay_import_result_free);
  if (self->needs_split)
    replace_cells (self, g_steal_pointer (&outcome->cells));
  self->reading = g_steal_pointer (&outcome->reading);
}

char *
inlay_import_draft_join_roles (const InlayImportDraft *self)
{
  return self->roles->len > 0 ? g_strjoinv (",", (char **) self->roles->pdata) : NULL;
}

static gboolean
is_extent (InlayRole role)
{
  return role >= INLAY_ROLE_LENGTH && role <= INLAY_ROLE_THICKNESS;
}

void
inlay_import_draft_choose_role (InlayImportDraft *self, guint column, InlayRole role)
{
  const InlayImportResult *reading = self->reading;
  InlayRole old_role = reading->roles[column];

  while (self->roles->len < reading->table->n_columns)
    g_ptr_array_add (self->roles, (gpointer) "");
  for (guint other = 0; other < self->roles->len; other++)
    {
      InlayRole shown = reading->roles[other];

      /* Two sizes change places. Guessed roles are fixed, or each would move with this one. */
      if (shown == role && role != INLAY_ROLE_NONE)
        shown = is_extent (role) && is_extent (old_role) ? old_role : INLAY_ROLE_NONE;
      if (shown != reading->roles[other] || reading->header == INLAY_NO_INDEX)
        self->roles->pdata[other] = (gpointer) inlay_role_name (shown);
    }
  self->roles->pdata[column] = (gpointer) inlay_role_name (role);
}

InlayRowRepair *
inlay_import_draft_get_repairs (const InlayImportDraft *self)
{
  return self->repairs->pdata[self->reading->worksheet];
}

gboolean
inlay_import_draft_mend_row (InlayImportDraft *self, guint row, const char *const *texts,
                             GError **error)
{
  if (!inlay_table_mend_row (self->cells->source->tables->pdata[self->reading->worksheet], row,
                             texts, error))
    return FALSE;
  inlay_import_draft_get_repairs (self)[row] = (InlayRowRepair){ .mended = TRUE };
  return TRUE;
}

void
inlay_import_draft_leave_out_faulty (InlayImportDraft *self, gboolean left_out)
{
  for (guint row = 0; row < self->reading->table->n_rows; row++)
    if (self->reading->rows[row].status == INLAY_ROW_FAULTY)
      inlay_import_draft_get_repairs (self)[row].left_out = left_out;
}

guint
inlay_import_draft_count_left_out (const InlayImportDraft *self)
{
  const InlayRowRepair *repairs = inlay_import_draft_get_repairs (self);
  guint count = 0;

  for (guint row = 0; row < self->reading->table->n_rows; row++)
    count += self->reading->rows[row].status == INLAY_ROW_FAULTY && repairs[row].left_out;
  return count;
}

char *
inlay_import_draft_describe_rows (const InlayImportDraft *self, guint n_shown)
{
  const InlayImportResult *reading = self->reading;
  guint n_read = inlay_import_result_count_rows (reading, INLAY_ROW_READ);
  guint n_skipped = inlay_import_result_count_rows (reading, INLAY_ROW_SKIPPED);
  guint n_faulty = inlay_import_result_count_rows (reading, INLAY_ROW_FAULTY);
  g_autofree char *read = g_strdup_printf (ngettext ("%u row", "%u rows", n_read), n_read);
  g_autofree char *skipped =
      g_strdup_printf (ngettext ("%u skipped", "%u skipped", n_skipped), n_skipped);
  g_autofree char *faulty =
      g_strdup_printf (ngettext ("%u with a fault", "%u with faults", n_faulty), n_faulty);
  g_autofree char *shown = g_strdup_printf (ngettext ("%u shown", "%u shown", n_shown), n_shown);

  return INLAY_JOIN_PARTS (read, n_skipped > 0 ? skipped : NULL, n_faulty > 0 ? faulty : NULL,
                           n_shown < reading->table->n_rows ? shown : NULL);
}
