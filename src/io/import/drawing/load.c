#include "io/import/drawing/load.h"

#include "io/read-file.h"

static InlayDrawing *
load (const InlayDrawingFiles *request, guint index, const char *unit, GError **error)
{
  if (index > 0 || request->first == NULL)
    return inlay_drawing_load (request->files[index], unit, error);

  g_autofree char *name = g_file_get_basename (request->files[0]);
  InlayDrawing *drawing = inlay_drawing_parse (request->first, name, unit, error);

  if (drawing == NULL)
    inlay_fail_in_file (error, request->files[0]);
  return drawing;
}

/* Returns the unit in which the drawing must be read again, or NULL. */
static const char *
choose_unit (const InlayDrawingFiles *request, const InlayDrawing *drawing, gboolean any_guessed)
{
  switch (drawing->unit_source)
    {
    case INLAY_DRAWING_UNIT_STATED:
      return any_guessed ? NULL : request->unit;
    case INLAY_DRAWING_UNIT_GUESSED:
      return request->unit == NULL && drawing->bare_numbers ? request->bare_unit : request->unit;
    case INLAY_DRAWING_UNIT_CHOSEN:
      break;
    }
  return NULL;
}

GPtrArray *
inlay_drawings_load (const InlayDrawingFiles *request, GError **error)
{
  g_autoptr (GPtrArray) drawings =
      g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_drawing_free);
  gboolean any_guessed = FALSE;

  for (guint i = 0; i < request->n_files; i++)
    {
      InlayDrawing *drawing =
          load (request, i, request->n_files == 1 ? request->unit : NULL, error);

      if (drawing == NULL)
        return NULL;
      any_guessed |= drawing->unit_source == INLAY_DRAWING_UNIT_GUESSED;
      g_ptr_array_add (drawings, drawing);
    }
  for (guint i = 0; i < drawings->len; i++)
    {
      const char *unit = choose_unit (request, drawings->pdata[i], any_guessed);

      if (unit == NULL)
        continue;

      InlayDrawing *again = load (request, i, unit, error);

      if (again == NULL)
        return NULL;
      inlay_drawing_free (drawings->pdata[i]);
      drawings->pdata[i] = again;
    }
  return g_steal_pointer (&drawings);
}
