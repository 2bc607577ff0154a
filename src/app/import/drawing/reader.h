/* Reads drawings and finds their parts on another thread, so that the window does not freeze. */

#pragma once

#include "io/import/drawing/job.h"

typedef struct
{
  GPtrArray *files;    /* Each is a GFile. */
  GPtrArray *drawings; /* These were read earlier in the same unit. If NULL, the files are read. */
  const char *unit;    /* This is a static string as for inlay_drawing_parse(), or NULL. */
  GArray *rules;       /* Each is an InlayRoleRule with interned strings. */
  InlayDrawingJobOptions options; /* Its unit and material are not used. */
} InlayDrawingsRequest;

/* If a step fails, `error` says why, and the later members are NULL. */
typedef struct
{
  GError *error;
  GPtrArray *drawings;
  InlayFoundParts *found;
  InlayJob *job;
} InlayDrawingsOutcome;

void inlay_drawings_outcome_free (InlayDrawingsOutcome *outcome);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayDrawingsOutcome, inlay_drawings_outcome_free)

/* Starts reading. Only the rules are copied, so the request's other arrays must never change. */
void inlay_drawings_read_async (const InlayDrawingsRequest *request, GCancellable *cancellable,
                                GAsyncReadyCallback callback, gpointer data);
/* Returns NULL only if the reading was cancelled. */
InlayDrawingsOutcome *inlay_drawings_read_finish (GAsyncResult *result);
