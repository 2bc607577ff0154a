#include "app/library/mark.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/library/access.h"
#include "app/sidebar/lists/stocked.h"
#include "io/library/receipt.h"
#include "model/material-match.h"

typedef struct
{
  GtkWindow *window;
  InlayDocument *document; /* the window's */
  InlayReceipt *receipt;
} Marking;

gboolean
inlay_library_suits (const InlayJob *job)
{
  return (job->kind == INLAY_KIND_SHEETS || job->kind == INLAY_KIND_FILL) && job->pieces->len > 0;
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
  guint n_usable = inlay_library_draw (library, job, moved);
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
redo (gpointer data, GError **error)
{
  const Marking *marking = data;

  return inlay_library_change (marking->window, apply, marking->receipt, error);
}

static gboolean
undo (gpointer data, GError **error)
{
  const Marking *marking = data;

  return inlay_library_change (marking->window, revoke_receipt, marking->receipt, error);
}

static void
on_confirmed (Marking *asked)
{
  g_autoptr (GError) error = NULL;

  if (!redo (asked, &error))
    {
      inlay_document_fail (asked->document, _ ("Could Not Mark as Cut"), error);
      return;
    }

  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (asked->document));
  Marking *marking = g_memdup2 (asked, sizeof *asked);
  InlayEdit edit = { .description = _ ("Mark as Cut"),
                     .job = job,
                     .effect = { undo, redo, marking, marking_free } };

  asked->receipt = NULL;
  inlay_set_text (&job->cut_id, marking->receipt->cut_id);
  inlay_document_commit (marking->document, &edit);
  inlay_document_tell_undoable (marking->document, _ ("Marked as cut"));
}

static char *
describe (const InlayReceipt *receipt, const InlayJob *job, const InlayPlan *plan)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_null_terminated (0, g_free, TRUE);

  if (receipt->n_taken > 0)
    g_ptr_array_add (lines,
                     g_strdup_printf (ngettext ("%u sheet or offcut leaves the stock library.",
                                                "%u sheets or offcuts leave the stock library.",
                                                receipt->n_taken),
                                      receipt->n_taken));
  if (receipt->n_foreign > 0)
    g_ptr_array_add (lines, g_strdup_printf (ngettext ("%u sheet is not in the stock library.",
                                                       "%u sheets are not in the stock library.",
                                                       receipt->n_foreign),
                                             receipt->n_foreign));
  g_ptr_array_add (
      lines,
      receipt->n_added == 0
          ? g_strdup (_ ("No offcut is left."))
          : g_strdup_printf (ngettext ("%u offcut is added, for the next job.",
                                       "%u offcuts are added, for the next job.", receipt->n_added),
                             receipt->n_added));
  if (plan->unplaced->len > 0 && job->kind == INLAY_KIND_SHEETS)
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
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (window, _ ("Mark as Cut?"), body));
  Marking *marking = g_memdup2 (&(Marking){ window, document, receipt }, sizeof (Marking));

  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "mark", _ ("_Mark as Cut"),
                                    NULL);
  adw_message_dialog_set_response_appearance (dialog, "mark", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "mark");
  g_object_set_data_full (G_OBJECT (dialog), "marking", marking, marking_free);
  g_signal_connect_swapped (dialog, "response::mark", G_CALLBACK (on_confirmed), marking);
  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  gtk_window_present (GTK_WINDOW (dialog));
}
