#include "app/canvas/state/drag.h"

#include "app/canvas/draw/tag.h"

#define TAG_GAP 10 /* pixels */

void
inlay_grip_set_status (InlayGrip *grip, char *status)
{
  g_free (grip->status);
  grip->status = status;
}

void
inlay_grip_set_refusal (InlayGrip *grip, GError *error)
{
  g_free (grip->refusal);
  grip->refusal = error != NULL ? g_strdup (error->message) : NULL;
  g_clear_error (&error);
}

void
inlay_grip_draw_tag (const InlayGrip *grip, InlayPainter *painter, InlayBox box)
{
  InlayTagKind kind = grip->refusal != NULL ? INLAY_TAG_REFUSAL : INLAY_TAG_MEASURE;
  const char *text = grip->refusal != NULL ? grip->refusal : grip->status;
  gboolean above = box.y > TAG_GAP + 2 * inlay_tag_font (painter, kind).size;
  InlaySurfacePoint spot = { box.x + box.width / 2,
                             above ? box.y - TAG_GAP : box.y + box.height + TAG_GAP };

  if (text != NULL)
    inlay_draw_tag (painter, text, kind, spot, 0.5, above);
}

static void
grip_free (InlayGrip *grip)
{
  if (grip->funcs->clear != NULL)
    grip->funcs->clear (grip);
  g_free (grip->status);
  g_free (grip->refusal);
  g_free (grip);
}

void
inlay_canvas_state_drop_grip (InlayCanvasState *desk)
{
  g_clear_pointer (&desk->grip, grip_free);
  desk->pressed = FALSE;
}

void
inlay_canvas_state_finish_grip (InlayCanvasState *desk)
{
  InlayGrip *grip = g_steal_pointer (&desk->grip);
  void (*let_go) (InlayGrip *, InlayCanvasState *) =
      grip->refusal != NULL ? grip->funcs->retreat : grip->funcs->finish;

  desk->pressed = FALSE;
  if (grip->refusal != NULL)
    inlay_document_tell (desk->document, grip->refusal);
  if (let_go != NULL)
    let_go (grip, desk);
  grip_free (grip);
  inlay_canvas_state_refresh (desk);
}
