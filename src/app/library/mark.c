#include "app/library/mark.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/document/material-matching.h"
#include "app/library/access.h"
#include "app/window/messages.h"
#include "io/library/receipt.h"
#include "model/material/match.h"
#include "text/stock.h"

typedef struct
{
  GtkWindow *window;
  InlayDocument *document; /* the window's */
  InlayReceipt *receipt;   /* NULL to take off a mark that the library does not know */
} Marking;

gboolean
inlay_library_suits (const InlayJob *job)
{
  return (job->goal == INLAY_GOAL_CHEAPEST_STOCK || job->goal == INLAY_GOAL_FILL)
         && job->pieces->len > 0;
}

void
inlay_library_use (GtkWindow *window, InlayDocument *document)
{
  g_autoptr (InlayLibrary) library = inlay_library_open (window);

  if (library == NULL)
    return;

  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));
  guint n_before = job->stock->len;
  g_autofree guint *moved = g_new (guint, n_before);
  guint n_usable = inlay_library_supply_job (library, job, moved);
  InlayEdit edit = { .description = _ ("Use Stock Library"), .job = job, .stock_rows = moved };
  g_autofree char *text =
      g_strdup_printf (ngettext ("%u row of the stock library suits this job",
                                 "%u rows of the stock library suit this job", n_usable),
                       n_usable);

  if (n_usable > 0 || job->stock->len != n_before)
    {
      g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);

      inlay_job_match_materials (job, inlay_document_get_job (document), notices);

      g_autofree char *message = inlay_join_notices (text, notices);

      inlay_document_commit (document, &edit);
      inlay_document_tell_undoable (document, message);
    }
  else
    inlay_document_tell (
        document,
        _ ("Nothing in the stock library has the material and thickness of these pieces"));
}

static void
marking_free (gpointer data)
{
  Marking *marking = data;

  g_clear_pointer (&marking->receipt, inlay_receipt_free);
  g_free (marking);
}

static gboolean
apply (InlayLibrary *library, gconstpointer receipt, GError **error)
{
  return inlay_receipt_apply (library, receipt, error);
}

static gboolean
revoke_receipt (InlayLibrary *library, gconstpointer receipt, GError **error)
{
  return inlay_receipt_revoke (library, receipt, error);
}

static gboolean
mark_in_library (gpointer data, GError **error)
{
  const Marking *marking = data;

  return inlay_library_change (marking->window, apply, marking->receipt, error);
}

static gboolean
unmark_in_library (gpointer data, GError **error)
{
  const Marking *marking = data;

  return inlay_library_change (marking->window, revoke_receipt, marking->receipt, error);
}

static const char *
describe_marking (void)
{
  return _ ("The job will be marked as cut. Its stock leaves the stock library, and its offcuts "
            "are added.");
}

static const char *
describe_unmarking (void)
{
  return _ ("The job will no longer be marked as cut. Its stock goes back into the stock library, "
            "and its offcuts are removed.");
}

/* Moves what a question holds into the data of an undo step. */
static Marking *
steal_marking (Marking *asked)
{
  Marking *marking = g_memdup2 (asked, sizeof *asked);

  asked->receipt = NULL;
  return marking;
}

static void
on_mark_confirmed (Marking *asked)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (asked->document));
  InlayEdit edit = { .description = _ ("Mark as Cut"), .job = job };
  g_autoptr (GError) error = NULL;

  if (!mark_in_library (asked, &error))
    {
      inlay_document_fail (asked->document, _ ("Could Not Mark as Cut"), error);
      return;
    }
  inlay_set_text (&job->cut_id, asked->receipt->cut_id);
  edit.effect = (InlayEffect){
    .undo = unmark_in_library,
    .redo = mark_in_library,
    .data = steal_marking (asked),
    .destroy = marking_free,
    .undo_warning = describe_unmarking (),
    .redo_warning = describe_marking (),
  };
  inlay_document_commit (asked->document, &edit);
}

static void
on_unmark_confirmed (Marking *asked)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (asked->document));
  InlayEdit edit = { .description = _ ("Mark as Not Cut"), .job = job };
  g_autoptr (GError) error = NULL;

  if (asked->receipt != NULL && !unmark_in_library (asked, &error))
    {
      inlay_document_fail (asked->document, _ ("Could Not Mark as Not Cut"), error);
      return;
    }
  g_clear_pointer (&job->cut_id, g_free);
  if (asked->receipt != NULL)
    edit.effect = (InlayEffect){
      .undo = mark_in_library,
      .redo = unmark_in_library,
      .data = steal_marking (asked),
      .destroy = marking_free,
      .undo_warning = describe_marking (),
      .redo_warning = describe_unmarking (),
    };
  inlay_document_commit (asked->document, &edit);
}

/* The question takes over the receipt. */
static void
call_on_accept (AdwMessageDialog *question, Marking asked, void (*confirmed) (Marking *))
{
  Marking *marking = steal_marking (&asked);

  g_object_set_data_full (G_OBJECT (question), "marking", marking, marking_free);
  g_signal_connect_swapped (question, "response::accept", G_CALLBACK (confirmed), marking);
}

typedef enum
{
  USES_SHEETS = 1,
  USES_BARS = 2,
  USES_BOTH = USES_SHEETS | USES_BARS,
} StockInUse;

static StockInUse
find_stock_in_use (const InlayJob *job, const InlayPlan *plan)
{
  StockInUse in_use = 0;

  for (guint i = 0; i < plan->sheets->len; i++)
    in_use |= inlay_sheet_is_bar (job, inlay_plan_sheet (plan, i)) ? USES_BARS : USES_SHEETS;
  return in_use;
}

static const char *
format_of_taken (StockInUse in_use, guint n)
{
  switch (in_use)
    {
    case USES_SHEETS:
      return ngettext ("%u sheet or offcut leaves the stock library.",
                       "%u sheets or offcuts leave the stock library.", n);
    case USES_BARS:
      return ngettext ("%u bar or offcut leaves the stock library.",
                       "%u bars or offcuts leave the stock library.", n);
    case USES_BOTH:
      break;
    }
  return ngettext ("%u sheet, bar or offcut leaves the stock library.",
                   "%u sheets, bars or offcuts leave the stock library.", n);
}

static const char *
format_of_foreign (StockInUse in_use, guint n)
{
  switch (in_use)
    {
    case USES_SHEETS:
      return ngettext ("%u sheet is not in the stock library.",
                       "%u sheets are not in the stock library.", n);
    case USES_BARS:
      return ngettext ("%u bar is not in the stock library.",
                       "%u bars are not in the stock library.", n);
    case USES_BOTH:
      break;
    }
  return ngettext ("%u sheet or bar is not in the stock library.",
                   "%u sheets or bars are not in the stock library.", n);
}

static char *
describe (const InlayReceipt *receipt, const InlayJob *job, const InlayPlan *plan)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  const StockInUse in_use = find_stock_in_use (job, plan);
  const guint n_taken = receipt->n_taken, n_foreign = receipt->n_foreign;

  if (n_taken > 0)
    g_ptr_array_add (lines, g_strdup_printf (format_of_taken (in_use, n_taken), n_taken));
  if (n_foreign > 0)
    g_ptr_array_add (lines, g_strdup_printf (format_of_foreign (in_use, n_foreign), n_foreign));
  g_ptr_array_add (
      lines,
      receipt->n_added == 0
          ? g_strdup (_ ("No offcut is left."))
          : g_strdup_printf (ngettext ("%u offcut is added, for the next job.",
                                       "%u offcuts are added, for the next job.", receipt->n_added),
                             receipt->n_added));
  if (plan->unplaced->len > 0 && job->goal == INLAY_GOAL_CHEAPEST_STOCK)
    g_ptr_array_add (lines, g_strdup (_ ("The plan leaves some pieces out.")));
  if (job->cut_id != NULL)
    g_ptr_array_add (lines, g_strdup (_ ("An earlier form of this job was marked as cut too.")));
  return g_strjoinv ("\n", (char **) lines->pdata);
}

void
inlay_library_mark_as_cut (GtkWindow *window, InlayDocument *document)
{
  g_autoptr (InlayLibrary) library = inlay_library_open (window);
  g_autoptr (GError) error = NULL;

  inlay_document_settle (document);

  const InlayJob *job = inlay_document_get_job (document);
  const InlayPlan *plan = inlay_document_get_plan (document);

  if (library == NULL || plan == NULL)
    return;

  InlayReceipt *receipt = inlay_receipt_new (library, job, plan, &error);

  if (receipt == NULL)
    {
      inlay_document_fail (document, _ ("Already Cut"), error);
      return;
    }

  g_autofree char *body = describe (receipt, job, plan);
  AdwMessageDialog *question =
      inlay_confirm (window, _ ("Mark as Cut?"), body, _ ("_Cancel"), _ ("_Mark as Cut"));

  adw_message_dialog_set_response_appearance (question, "accept", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (question, "accept");
  call_on_accept (question, (Marking){ window, document, receipt }, on_mark_confirmed);
}

void
inlay_library_mark_as_not_cut (GtkWindow *window, InlayDocument *document, const char *cut_id)
{
  g_autoptr (InlayLibrary) library = inlay_library_open (window);
  const char *body = describe_unmarking ();
  InlayReceipt *receipt = NULL;

  if (library == NULL)
    return;

  if (inlay_library_has_cut (library, cut_id))
    receipt = inlay_library_dup_receipt (library, cut_id);
  if (receipt == NULL)
    {
      body = _ ("The stock library has no record of the stock and offcuts of this job, so its "
                "quantities stay as they are.");
      if (inlay_library_has_cut (library, cut_id))
        receipt = inlay_receipt_new_empty (cut_id);
    }
  call_on_accept (
      inlay_confirm (window, _ ("Mark as Not Cut?"), body, _ ("_Cancel"), _ ("_Mark as Not Cut")),
      (Marking){ window, document, receipt }, on_unmark_confirmed);
}
