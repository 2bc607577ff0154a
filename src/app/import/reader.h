/* Reads a list on another thread, so that a long one does not freeze the window. */

#pragma once

#include "io/import/result.h"

/* The cells of a file. They are reference-counted, since a thread may outlast the preview. */
typedef struct
{
  InlaySource *source;
} InlayImportCells;

void inlay_import_cells_unref (InlayImportCells *cells);

/* What to read: `cells` if it is set, or else `bytes` if it is set, or else `file`. */
typedef struct
{
  GFile *file;
  GBytes *bytes;
  InlayImportCells *cells; /* These must not change until the reading is over. */
  InlayImportOptions options;
  InlayJob *job; /* the job that the rows are for, or NULL if no summary is needed */
} InlayImportRequest;

/* What has been read. If a step fails, `error` says why, and the later members are NULL. */
typedef struct
{
  GError *error;
  GBytes *bytes;
  InlayImportCells *cells;
  InlayImportResult *reading;
  char *summary; /* what the rows would add to the request's job */
} InlayImportOutcome;

void inlay_import_outcome_free (InlayImportOutcome *outcome);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayImportOutcome, inlay_import_outcome_free)

/* Starts reading. It copies what it needs of the request, whose file is the callback's source. */
void inlay_import_read_async (const InlayImportRequest *request, GCancellable *cancellable,
                              GAsyncReadyCallback callback, gpointer data);
/* Returns NULL only if the reading was cancelled. */
InlayImportOutcome *inlay_import_read_finish (GAsyncResult *result);
