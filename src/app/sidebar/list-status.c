#include "app/sidebar/list-status.h"

#include <glib/gi18n.h>

/* Returns NULL if nothing is wrong with the line. */
static char *
describe_line (InlayGridModel *model, guint line, InlayLineState *state)
{
  g_autofree char *reason = NULL;
  guint row = inlay_grid_model_line_to_row (model, line);

  *state = inlay_grid_model_get_line_state (model, line, &reason);
  if (reason == NULL || row == INLAY_DOCUMENT_NO_ROW)
    return g_steal_pointer (&reason);
  /* Translators: a row's number, and what is wrong with it. */
  return g_strdup_printf (_ ("Row %u – %s"), row + 1, reason);
}

static char *
describe_fault (InlayGridModel *model, guint cursor, InlayLineState *state)
{
  const InlayGridSpec *spec = inlay_grid_model_get_spec (model);
  /* Enter has already left the line that it completed. */
  const guint lines[] = { cursor, cursor - 1, inlay_grid_model_find_noted (model, cursor) };
  g_autoptr (GError) error = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (lines); i++)
    {
      char *text = describe_line (model, lines[i], state);

      /* An unfinished row is only worth a warning once it has been left. */
      if (*state == INLAY_LINE_UNFINISHED && lines[i] != cursor)
        *state = INLAY_LINE_WARNING;
      if (text != NULL)
        return text;
    }

  if (spec->validate == NULL || spec->validate (inlay_grid_model_get_job (model), &error))
    return NULL;
  *state = INLAY_LINE_WARNING;
  return g_strdup (error->message);
}

char *
inlay_list_status (InlayGridModel *model, gsize view, guint cursor, InlayLineState *state)
{
  const InlayGridSpec *spec = inlay_grid_model_get_spec (model);
  guint n_shown = inlay_grid_model_get_n_filled (model);
  char *text = describe_fault (model, cursor, state);

  if (text == NULL && inlay_grid_model_is_searching (model))
    text = g_strdup_printf (ngettext ("%u row found", "%u rows found", n_shown), n_shown);
  if (text == NULL && spec->views[view].hint != NULL)
    text = g_strdup (_ (spec->views[view].hint));
  if (text == NULL && spec->summary != NULL)
    text = spec->summary (inlay_grid_model_get_job (model),
                          inlay_grid_model_get_values (model, cursor));
  return text != NULL ? text : g_strdup ("");
}
