#include "app/grid/model/spec.h"

GPtrArray *
inlay_grid_spec_columns (const InlayGridSpec *spec, gsize view, const InlayJob *job)
{
  g_auto (GStrv) ids = g_strsplit (spec->views[view].fields, " ", -1);
  GPtrArray *columns = g_ptr_array_new ();

  for (char **id = ids; *id != NULL; id++)
    {
      const InlayField *field = inlay_field_find (spec->fields, spec->n_fields, *id);

      g_assert (field != NULL);
      if (inlay_field_applies (field, job))
        g_ptr_array_add (columns, (gpointer) field);
    }
  return columns;
}

const InlayField *
inlay_grid_spec_find_missing (const InlayGridSpec *spec, const InlayJob *job, gconstpointer row)
{
  for (const InlayField *field = spec->fields; field < spec->fields + spec->n_fields; field++)
    if (inlay_field_is_required (field, job, row) && inlay_field_applies (field, job))
      {
        InlayValue value = inlay_field_read (field, job, row);

        if (inlay_field_is_blank (field, &value))
          return field;
      }
  return NULL;
}

gpointer
inlay_grid_spec_new_row (const InlayGridSpec *spec, const InlayJob *job, gconstpointer above)
{
  gpointer row = g_malloc0 (spec->row_size);

  if (spec->init != NULL)
    spec->init (job, above, row);
  return row;
}

gpointer
inlay_grid_spec_copy_row (const InlayGridSpec *spec, gconstpointer row)
{
  gpointer copy = g_malloc (spec->row_size);

  spec->copy (row, copy);
  return copy;
}

void
inlay_grid_spec_free_row (const InlayGridSpec *spec, gpointer row)
{
  if (row != NULL && spec->clear != NULL)
    spec->clear (row);
  g_free (row);
}
