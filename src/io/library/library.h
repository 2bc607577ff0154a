/* The library holds the sheets, bars and offcuts that the user has. docs/stock-library.md explains
 * it. */

#pragma once

#include "model/plan.h"

typedef struct
{
  /* Only this job's unit and stock count. Each row has a `library_id` of its own. */
  InlayJob *inventory;
  GPtrArray *cut_ids;  /* These are the fingerprints of the jobs that were marked as cut. */
  GPtrArray *receipts; /* The latest of those jobs each have an InlayReceipt, oldest first. */
  char *extra;
} InlayLibrary;

InlayLibrary *inlay_library_new (InlayUnit unit);
void inlay_library_free (InlayLibrary *library);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayLibrary, inlay_library_free)

/* Returns the first row of the job's stock that has this id, or G_MAXUINT. The id may be NULL. */
guint inlay_stock_find_id (const InlayJob *job, const char *id);
/* Tells whether they are whole, flawless bars or rectangular sheets of one material and size. */
gboolean inlay_stock_is_same_sheet (const InlayStock *a, const InlayStock *b);
/* Gives a new id to each row that has none, or that of an earlier row. */
void inlay_library_assign_ids (InlayLibrary *library);

/* Applies the changes from `before` to `after`, and keeps whatever has changed in the library
 * since it was `before`. */
void inlay_library_merge (InlayLibrary *library, const InlayJob *before, const InlayJob *after);

/* Brings the job's stock up to date with the library's, for the materials of its pieces. Sets
 * `moved`, for each old row, to its new one or G_MAXUINT. Returns how many of the library's rows
 * the job can use once inlay_job_match_materials() has settled spellings and thicknesses. */
guint inlay_library_supply_job (const InlayLibrary *library, InlayJob *job, guint *moved);
