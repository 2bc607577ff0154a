#include "app/files/saving.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/storage/recent.h"
#include "app/window/chooser.h"
#include "app/window/messages.h"

#define JOB_SUFFIX ".inlay"
#define WAITING_KEY "inlay-waiting-for-save"

typedef struct
{
  InlayNextStep run; /* NULL if nothing is waiting */
  char *argument;
} Step;

/* What a window will do once a save is over. */
typedef struct
{
  Step next_save; /* This was asked for during the save. */
  Step next_step; /* This replaces or closes the job, so it needs all the work saved. */
} Waiting;

static void
waiting_free (gpointer data)
{
  Waiting *waiting = data;

  g_free (waiting->next_save.argument);
  g_free (waiting->next_step.argument);
  g_free (waiting);
}

static Waiting *
get_waiting (InlayWindow *window)
{
  return g_object_get_data (G_OBJECT (window), WAITING_KEY);
}

static void
set_step (Step *step, InlayNextStep run, const char *argument)
{
  g_free (step->argument);
  *step = (Step){ run, g_strdup (argument) };
}

static void
take_step (Step *step, InlayWindow *window)
{
  InlayNextStep run = step->run;
  g_autofree char *argument = g_steal_pointer (&step->argument);

  step->run = NULL;
  if (run != NULL)
    run (window, argument);
}

/* Saves run one after the other. This returns TRUE if `run` has to wait for its turn. */
static gboolean
postpone (InlayWindow *window, InlayNextStep run, const char *argument)
{
  if (!inlay_store_is_saving (inlay_window_get_store (window)))
    return FALSE;
  set_step (&get_waiting (window)->next_save, run, argument);
  return TRUE;
}

static void on_saved (GFile *file, const GError *error, gpointer data);

static void
overwrite (InlayWindow *window, const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);

  if (!postpone (window, overwrite, uri))
    inlay_store_save (inlay_window_get_store (window), file, TRUE, on_saved, window);
}

static void
on_file_chosen (GtkWindow *window, GFile *file, gpointer unused)
{
  g_autofree char *uri = g_file_get_uri (file);

  overwrite (INLAY_WINDOW (window), uri);
}

static void
choose_and_save (InlayWindow *window, const char *unused)
{
  if (postpone (window, choose_and_save, NULL))
    return;

  g_autofree char *title = inlay_document_dup_title (inlay_window_get_document (window));
  g_autofree char *name = g_strconcat (title, JOB_SUFFIX, NULL);
  const InlayFileRequest request = {
    .title = _ ("Save Job"),
    .save = TRUE,
    .suggested_name = name,
    .filter_name = _ ("Inlay Jobs"),
    .suffixes = (const char *const[]){ JOB_SUFFIX, NULL },
    .near = inlay_document_get_file (inlay_window_get_document (window)),
  };

  inlay_choose_file (GTK_WINDOW (window), &request, on_file_chosen, NULL);
}

static void
save (InlayWindow *window, const char *unused)
{
  GFile *file = inlay_document_get_file (inlay_window_get_document (window));

  if (postpone (window, save, NULL))
    return;
  if (file == NULL)
    choose_and_save (window, NULL);
  else
    inlay_store_save (inlay_window_get_store (window), file, FALSE, on_saved, window);
}

static void
on_conflict_answered (InlayWindow *window, const char *answer)
{
  g_autofree char *uri =
      g_file_get_uri (inlay_document_get_file (inlay_window_get_document (window)));

  if (g_str_equal (answer, "discard"))
    overwrite (window, uri);
  else if (g_str_equal (answer, "keep"))
    choose_and_save (window, NULL);
}

static void
ask_about_conflict (InlayWindow *window, GFile *file)
{
  g_autofree char *name = inlay_file_display_name (file);
  g_autofree char *body =
      g_strdup_printf (_ ("Someone else has changed “%s” since you opened or saved it. "
                          "Overwriting it loses their changes."),
                       name);
  const InlayQuestion question = { _ ("File Changed on Disk"), body, _ ("_Cancel"),
                                   _ ("_Overwrite"), _ ("Save _As…") };

  inlay_connect_swapped (inlay_ask (GTK_WINDOW (window), &question), "response",
                         on_conflict_answered, window);
}

static void
on_changes_answered (InlayWindow *window, const char *answer)
{
  if (g_str_equal (answer, "discard") && !inlay_store_is_saving (inlay_window_get_store (window)))
    take_step (&get_waiting (window)->next_step, window);
  else if (g_str_equal (answer, "keep"))
    save (window, NULL);
}

/* This runs again after each save, since the user may have edited the job in the meantime. */
static void
try_next_step (InlayWindow *window)
{
  inlay_window_commit_typing (window);
  inlay_optimizer_stop (inlay_window_get_optimizer (window));
  if (inlay_store_is_saving (inlay_window_get_store (window)))
    return;
  if (!inlay_document_is_modified (inlay_window_get_document (window)))
    {
      take_step (&get_waiting (window)->next_step, window);
      return;
    }

  g_autofree char *title = inlay_document_dup_title (inlay_window_get_document (window));
  g_autofree char *body = g_strdup_printf (_ ("“%s” has changes that are not saved."), title);
  const InlayQuestion question = { _ ("Save Changes?"), body, _ ("_Cancel"), _ ("_Discard"),
                                   _ ("_Save") };

  inlay_connect_swapped (inlay_ask (GTK_WINDOW (window), &question), "response",
                         on_changes_answered, window);
}

static void
on_saved (GFile *file, const GError *error, gpointer data)
{
  InlayWindow *window = data;
  Waiting *waiting = get_waiting (window);

  if (error != NULL)
    {
      set_step (&waiting->next_save, NULL, NULL);
      if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
        ask_about_conflict (window, file);
      else
        inlay_document_fail (inlay_window_get_document (window), _ ("Could Not Save"), error);
      return;
    }

  inlay_recent_add (file);
  if (waiting->next_save.run != NULL)
    take_step (&waiting->next_save, window);
  else if (waiting->next_step.run != NULL)
    try_next_step (window);
}

void
inlay_window_run_when_saved (InlayWindow *window, InlayNextStep next, const char *argument)
{
  set_step (&get_waiting (window)->next_step, next, argument);
  try_next_step (window);
}

static void
activate_save (InlayWindow *window)
{
  inlay_window_commit_typing (window);
  set_step (&get_waiting (window)->next_step, NULL, NULL);
  save (window, NULL);
}

static void
activate_save_as (InlayWindow *window)
{
  inlay_window_commit_typing (window);
  set_step (&get_waiting (window)->next_step, NULL, NULL);
  choose_and_save (window, NULL);
}

static void
update (InlayWindow *window)
{
  inlay_window_enable_action (window, "save", inlay_window_has_job (window));
  inlay_window_enable_action (window, "save-as", inlay_window_has_job (window));
}

void
inlay_window_add_save_actions (InlayWindow *window)
{
  static const InlayWindowAction actions[] = {
    { "save", activate_save },
    { "save-as", activate_save_as },
  };

  g_object_set_data_full (G_OBJECT (window), WAITING_KEY, g_new0 (Waiting, 1), waiting_free);
  inlay_window_add_actions (window, actions, G_N_ELEMENTS (actions));
  inlay_connect_swapped (inlay_window_get_document (window), "job-changed", update, window);
  update (window);
}
