#include "app/grid/model/note.h"

InlayGridNote *
inlay_grid_note_new (const InlayGridSpec *spec, const InlayGridNote *like)
{
  InlayGridNote *note =
      g_rc_box_alloc0 (sizeof (InlayGridNote) + spec->n_fields * sizeof (InlayBadCell));

  note->spec = spec;
  if (like == NULL)
    return note;

  if (like->draft != NULL)
    note->draft = inlay_grid_spec_copy_row (spec, like->draft);
  for (gsize i = 0; i < spec->n_fields; i++)
    inlay_grid_note_set_bad (note, &spec->fields[i], like->cells[i].typed, like->cells[i].reason);
  return note;
}

InlayGridNote *
inlay_grid_note_ref (InlayGridNote *note)
{
  return note != NULL ? g_rc_box_acquire (note) : NULL;
}

static void
note_clear (gpointer data)
{
  InlayGridNote *note = data;

  inlay_grid_spec_free_row (note->spec, note->draft);
  for (gsize i = 0; i < note->spec->n_fields; i++)
    inlay_grid_note_set_bad (note, &note->spec->fields[i], NULL, NULL);
}

void
inlay_grid_note_unref (InlayGridNote *note)
{
  if (note != NULL)
    g_rc_box_release_full (note, note_clear);
}

const InlayBadCell *
inlay_grid_note_get_bad (const InlayGridNote *note, const InlayField *field)
{
  const InlayBadCell *cell = note != NULL ? &note->cells[field - note->spec->fields] : NULL;

  return cell != NULL && cell->typed != NULL ? cell : NULL;
}

void
inlay_grid_note_set_bad (InlayGridNote *note, const InlayField *field, const char *typed,
                         const char *reason)
{
  InlayBadCell *cell = &note->cells[field - note->spec->fields];

  g_free (cell->typed);
  g_free (cell->reason);
  *cell = (InlayBadCell){ g_strdup (typed), g_strdup (reason) };
}

const InlayField *
inlay_grid_note_first_bad (const InlayGridNote *note)
{
  for (gsize i = 0; note != NULL && i < note->spec->n_fields; i++)
    if (note->cells[i].typed != NULL)
      return &note->spec->fields[i];
  return NULL;
}
