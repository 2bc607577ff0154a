#include "app/window/readiness.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/document/unfinished-rows.h"
#include "app/window/messages.h"
#include "model/edit/unfinished.h"

/* A dialog with more rows, or with longer ones, could outgrow a small screen. */
#define MAX_LISTED_ROWS 4
#define MAX_ROW_CHARS 160

typedef enum
{
  PURPOSE_SEARCH,      /* The action starts a search. */
  PURPOSE_USE_JOB,     /* It hands on the lists, or books the job as done. */
  PURPOSE_OUTPUT_PLAN, /* It takes the plan to a file, a printer or the saw. */
} Purpose;

/* The first pattern that matches the name of an action holds. */
static const struct
{
  const char *pattern;
  Purpose purpose;
} checked_actions[] = {
  { "optimize", PURPOSE_SEARCH },
  { "keep-going", PURPOSE_SEARCH },
  { "step", PURPOSE_SEARCH },
  { "export-pieces-csv", PURPOSE_USE_JOB },
  { "export-stock-csv", PURPOSE_USE_JOB },
  { "mark-as-cut", PURPOSE_USE_JOB },
  { "export-*", PURPOSE_OUTPUT_PLAN },
  { "print", PURPOSE_OUTPUT_PLAN },
  { "saw", PURPOSE_OUTPUT_PLAN },
};

/* The window owns this through the action that replaces `action`. */
typedef struct
{
  InlayWindow *window;
  GAction *action;
  Purpose purpose;
} CheckedAction;

static void
checked_action_free (gpointer data)
{
  CheckedAction *checked = data;

  g_object_unref (checked->action);
  g_free (checked);
}

/* The answers are "cancel", "go-on" and "fix", which is the default. */
static void
ask (CheckedAction *checked, const char *heading, const char *body, const char *go_on,
     const char *fix, void (*answered) (CheckedAction *checked, const char *answer))
{
  AdwMessageDialog *dialog = inlay_message_dialog_new (GTK_WINDOW (checked->window), heading, body);

  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "go-on", go_on, "fix", fix,
                                    NULL);
  adw_message_dialog_set_response_appearance (dialog, "fix", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "fix");
  adw_message_dialog_set_close_response (dialog, "cancel");

  g_signal_connect_swapped (dialog, "response", G_CALLBACK (answered), checked);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
show_unfinished (InlayWindow *window)
{
  g_action_group_activate_action (G_ACTION_GROUP (window), "show-unfinished", NULL);
}

/* Going on without the job's only stock is pointless, so this points at its row. It returns whether
 * the job has such a row. */
static gboolean
report_unfinished_stock (InlayWindow *window)
{
  const InlayJob *job = inlay_document_get_job (inlay_window_get_document (window));
  const InlayUnfinishedRow *row = inlay_job_find_only_unfinished_stock (job);

  if (row == NULL)
    return FALSE;

  g_autofree char *body = inlay_unfinished_row_describe (row, job);
  AdwMessageDialog *dialog =
      inlay_message_dialog_new (GTK_WINDOW (window), _ ("Cannot Optimize Yet"), body);

  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "accept", _ ("_Go to the Row"),
                                    NULL);
  adw_message_dialog_set_close_response (dialog, "cancel");
  adw_message_dialog_set_response_appearance (dialog, "accept", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "accept");
  inlay_connect_swapped (dialog, "response::accept", show_unfinished, window);
  gtk_window_present (GTK_WINDOW (dialog));
  return TRUE;
}

/* Lets a search go on without the unfinished rows. They stay in the job, and stop the search again
 * once their list is edited or the job is opened anew. */
static void
skip_unfinished_rows (InlayDocument *document)
{
  const InlayJob *old_job = inlay_document_get_job (document);
  g_autoptr (InlayJob) job = inlay_job_copy (old_job);

  g_ptr_array_set_size (job->unfinished, 0);
  for (guint i = 0; i < old_job->unfinished->len; i++)
    {
      InlayUnfinishedRow *row = inlay_unfinished_row_copy (old_job->unfinished->pdata[i]);

      row->skipped = TRUE;
      g_ptr_array_add (job->unfinished, row);
    }
  inlay_document_commit_job (document, job, _ ("Skip Unfinished Rows"));
}

/* The user must have agreed to leave out any unfinished rows. */
static void
let_search_start (InlayDocument *document)
{
  if (!inlay_job_check_finished (inlay_document_get_job (document), NULL))
    skip_unfinished_rows (document);
}

static void
on_outdated_answered (CheckedAction *checked, const char *answer)
{
  if (g_str_equal (answer, "go-on"))
    g_action_activate (checked->action, NULL);
  else if (g_str_equal (answer, "fix") && !report_unfinished_stock (checked->window))
    {
      let_search_start (inlay_window_get_document (checked->window));
      inlay_optimizer_start (inlay_window_get_optimizer (checked->window));
    }
}

/* A search that is running has the current job, so its plan is never out of date. */
static void
go_on (CheckedAction *checked)
{
  InlayDocument *document = inlay_window_get_document (checked->window);

  if (checked->purpose == PURPOSE_SEARCH)
    let_search_start (document);
  if (checked->purpose == PURPOSE_OUTPUT_PLAN && inlay_document_is_outdated (document)
      && !inlay_document_is_running (document))
    ask (checked, _ ("The Plan Is Out of Date"),
         _ ("The job has changed since this plan was made, so the plan may leave pieces out or "
            "use more stock than it needs."),
         _ ("_Use It as It Is"), _ ("_Optimize First"), on_outdated_answered);
  else
    g_action_activate (checked->action, NULL);
}

/* Removes the new rows and the text of the bad cells, as one step that can be undone. */
static void
discard_unfinished_rows (InlayDocument *document)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));
  const guint n_rows = job->unfinished->len;

  if (n_rows == 0)
    return;

  g_autofree char *text = g_strdup_printf (
      ngettext ("%u unfinished row discarded", "%u unfinished rows discarded", n_rows), n_rows);

  g_ptr_array_set_size (job->unfinished, 0);
  inlay_document_commit_job (document, job, _ ("Discard Unfinished Rows"));
  inlay_document_tell_undoable (document, text);
}

static void
discard_unfinished (InlayWindow *window)
{
  inlay_window_commit_typing (window);
  discard_unfinished_rows (inlay_window_get_document (window));
}

static void
on_unfinished_answered (CheckedAction *checked, const char *answer)
{
  if (g_str_equal (answer, "go-on"))
    go_on (checked);
  else if (g_str_equal (answer, "fix"))
    show_unfinished (checked->window);
}

static char *
describe_unfinished (const InlayJob *job)
{
  const guint n_rows = job->unfinished->len;
  GString *text = g_string_new (NULL);
  gboolean has_new_rows = FALSE, has_old_values = FALSE;

  for (guint i = 0; i < n_rows; i++)
    {
      const InlayUnfinishedRow *row = job->unfinished->pdata[i];

      has_new_rows |= row->is_new;
      has_old_values |= !row->is_new;
      if (i >= MAX_LISTED_ROWS)
        continue;

      g_autofree char *line = inlay_unfinished_row_describe (row, job);
      const glong n_chars = g_utf8_strlen (line, -1);
      g_autofree char *start = g_utf8_substring (line, 0, MIN (n_chars, MAX_ROW_CHARS));

      g_string_append_printf (text, "%s%s\n", start, n_chars > MAX_ROW_CHARS ? "…" : "");
    }
  if (n_rows > MAX_LISTED_ROWS)
    g_string_append (text, "…\n");
  if (has_new_rows)
    g_string_append_printf (text, "\n%s", _ ("If you go on, a new row is left out."));
  if (has_old_values)
    g_string_append_printf (text, "\n%s",
                            _ ("If you go on, a red cell counts as the value that it had before."));
  return g_string_free (text, FALSE);
}

/* A search asks once, since it is repeated often. Whatever leaves the window asks every time. */
static void
on_activate (CheckedAction *checked)
{
  inlay_window_commit_typing (checked->window);

  InlayDocument *document = inlay_window_get_document (checked->window);
  const InlayJob *job = inlay_document_get_job (document);
  const guint n_rows = job->unfinished->len;

  if (checked->purpose == PURPOSE_SEARCH && report_unfinished_stock (checked->window))
    return;
  if (n_rows == 0 || (checked->purpose == PURPOSE_SEARCH && inlay_job_check_finished (job, NULL)))
    {
      go_on (checked);
      return;
    }

  g_autofree char *heading =
      g_strdup_printf (ngettext ("%u Row Is Unfinished", "%u Rows Are Unfinished", n_rows), n_rows);
  g_autofree char *body = describe_unfinished (job);

  ask (checked, heading, body, _ ("Go On _Anyway"), _ ("_Go to the Row"), on_unfinished_answered);
}

/* Replaces the action with one of the same name that asks first. Either may be enabled or disabled,
 * and the other follows. */
static void
add_check (InlayWindow *window, const char *name, Purpose purpose)
{
  GAction *action = g_action_map_lookup_action (G_ACTION_MAP (window), name);
  g_autoptr (GSimpleAction) proxy = g_simple_action_new (name, NULL);
  CheckedAction *checked = g_new (CheckedAction, 1);

  *checked = (CheckedAction){ window, g_object_ref (action), purpose };
  g_object_set_data_full (G_OBJECT (proxy), "checked-action", checked, checked_action_free);
  g_object_bind_property (action, "enabled", proxy, "enabled",
                          G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  g_signal_connect_swapped (proxy, "activate", G_CALLBACK (on_activate), checked);
  g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (proxy));
}

void
inlay_window_add_readiness_checks (InlayWindow *window)
{
  static const InlayWindowAction actions[] = {

    { "discard-unfinished", discard_unfinished },
  };
  g_auto (GStrv) names = g_action_group_list_actions (G_ACTION_GROUP (window));

  for (char **name = names; *name != NULL; name++)
    for (gsize i = 0; i < G_N_ELEMENTS (checked_actions); i++)
      if (g_pattern_match_simple (checked_actions[i].pattern, *name))
        {
          add_check (window, *name, checked_actions[i].purpose);
          break;
        }
  inlay_window_add_actions (window, actions, G_N_ELEMENTS (actions));
}
