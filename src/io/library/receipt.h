/* A receipt says what cutting a plan takes from the stock library and gives back to it. */

#pragma once

#include "io/library/library.h"

typedef struct
{
  char *cut_id;
  /* Their stock holds rows of the library, with the quantities that change. */
  InlayJob *taken, *added;
  /* These count the sheets that are taken and the offcuts that are added. */
  guint n_taken, n_added;
  /* This counts the sheets of the plan that the library does not have. */
  guint n_foreign;
} InlayReceipt;

/* The library keeps this many receipts: enough to mend a mistake, while its file stays small. */
#define INLAY_MAX_RECEIPTS 100

/* Returns the fingerprint under which the library knows a job as cut. It is the same for the same
 * name and pieces, whatever the plan and wherever the job is saved. */
char *inlay_job_dup_cut_id (const InlayJob *job);
/* Tells whether the library knows the job with this fingerprint as cut. */
gboolean inlay_library_has_cut (const InlayLibrary *library, const char *cut_id);
/* Returns a copy of the receipt that the library keeps for this fingerprint, or NULL. */
InlayReceipt *inlay_library_dup_receipt (const InlayLibrary *library, const char *cut_id);

/* Returns a receipt that takes and adds nothing. */
InlayReceipt *inlay_receipt_new_empty (const char *cut_id);
/* `plan` has its offcuts. Fails if the job has been marked as cut already. */
InlayReceipt *inlay_receipt_new (const InlayLibrary *library, const InlayJob *job,
                                 const InlayPlan *plan, GError **error);
void inlay_receipt_free (InlayReceipt *receipt);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayReceipt, inlay_receipt_free)

/* Changes the library as the receipt says. It fails, and changes nothing, if the library no longer
 * has the sheets. */
gboolean inlay_receipt_apply (InlayLibrary *library, const InlayReceipt *receipt, GError **error);
/* Undoes the receipt. It fails, and changes nothing, if one of its offcuts is gone. */
gboolean inlay_receipt_revoke (InlayLibrary *library, const InlayReceipt *receipt, GError **error);
