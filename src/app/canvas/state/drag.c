#include "app/canvas/state/drag.h"

void
inlay_drag_set_status (InlayDrag *drag, char *status)
{
  g_free (drag->status);
  drag->status = status;
}

void
inlay_drag_set_refusal (InlayDrag *drag, GError *error)
{
  g_free (drag->refusal);
  drag->refusal = error != NULL ? g_strdup (error->message) : NULL;
  g_clear_error (&error);
}

void
inlay_drag_free (InlayDrag *drag)
{
  if (drag->funcs->clear != NULL)
    drag->funcs->clear (drag);
  g_free (drag->status);
  g_free (drag->refusal);
  g_free (drag);
}
