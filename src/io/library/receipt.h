/* What cutting a plan takes from the stock library and gives back to it. */

#pragma once

#include "io/library/library.h"

typedef struct
{
  char *cut_id;
  InlayJob *taken, *added; /* their stock: rows of the library, with the quantities that change */
  guint n_taken, n_added;  /* sheets and offcuts */
  guint n_foreign;         /* sheets of the plan that the library does not have */
} InlayReceipt;

/* `plan` has its offcuts. Fails if the job has been marked as cut already. */
InlayReceipt *inlay_receipt_new (const InlayLibrary *library, const InlayJob *job,
                                 const InlayPlan *plan, GError **error);
void inlay_receipt_free (InlayReceipt *receipt);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayReceipt, inlay_receipt_free)

/* Each fails, and changes nothing, if the library has moved on so that it no longer can. */
gboolean inlay_receipt_apply (InlayLibrary *library, const InlayReceipt *receipt, GError **error);
gboolean inlay_receipt_revoke (InlayLibrary *library, const InlayReceipt *receipt, GError **error);
