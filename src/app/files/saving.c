#include "app/files/saving.h"

#include <glib/gi18n.h>

#include "app/window/chooser.h"
#include "app/storage/recent.h"
#include "app/files/suffix.h"
#include "app/window/window-private.h"

#define JOB_SUFFIX ".inlay"

static void
set_next_step (InlayWindow *window, InlayNextStep next, const char *argument)
{
  window->next_step = next;
  g_free (window->next_argument);
  window->next_argument = g_strdup (argument);
}

static void
take_next_step (InlayWindow *window)
{
  InlayNextStep next = window->next_step;
  g_autofree char *argument = g_steal_pointer (&window->next_argument);

  window->next_step = NULL;
  if (next != NULL)
    next (window, argument);
}

static void
write_to (InlayWindow *window, GFile *file)
{
  g_autoptr (GError) error = NULL;

  if (!inlay_store_save (window->store, file, &error))
    {
      inlay_document_fail (window->document, _ ("Could Not Save"), error);
      return;
    }
  inlay_recent_add (file);
  take_next_step (window);
}

static void
on_file_chosen (GtkWindow *window, GFile *file, gpointer unused)
{
  g_autoptr (GFile) suffixed = inlay_file_with_suffix (file, JOB_SUFFIX);

  write_to (INLAY_WINDOW (window), suffixed);
}

static void
choose_and_write (InlayWindow *window)
{
  g_autofree char *title = inlay_document_dup_title (window->document);
  g_autofree char *name = g_strconcat (title, JOB_SUFFIX, NULL);
  const InlayFileRequest request = {
    .title = _ ("Save Job"),
    .save = TRUE,
    .suggested_name = name,
    .filter_name = _ ("Inlay Jobs"),
    .suffixes = (const char *const[]){ JOB_SUFFIX, NULL },
    .near = inlay_document_get_file (window->document),
  };

  inlay_choose_file (GTK_WINDOW (window), &request, on_file_chosen, NULL);
}

static void
on_conflict_answered (InlayWindow *window, const char *answer)
{
  if (g_str_equal (answer, "discard"))
    write_to (window, inlay_document_get_file (window->document));
  else if (g_str_equal (answer, "keep"))
    choose_and_write (window);
}

static void
save (InlayWindow *window)
{
  GFile *file = inlay_document_get_file (window->document);
  g_autofree char *name = NULL, *body = NULL;

  if (file == NULL)
    choose_and_write (window);
  else if (!inlay_store_changed_on_disk (window->store))
    write_to (window, file);
  else
    {
      name = inlay_file_display_name (file);
      body = g_strdup_printf (_ ("Someone else has changed “%s” since you opened or saved it. "
                                 "Overwriting it loses their changes."),
                              name);
      inlay_window_ask (window,
                        &(InlayQuestion){ _ ("File Changed on Disk"), body, _ ("_Cancel"),
                                          _ ("_Overwrite"), _ ("Save _As…") },
                        on_conflict_answered);
    }
}

void
inlay_window_save (InlayWindow *window)
{
  inlay_window_commit_typing (window);
  set_next_step (window, NULL, NULL);
  save (window);
}

void
inlay_window_save_as (InlayWindow *window)
{
  inlay_window_commit_typing (window);
  set_next_step (window, NULL, NULL);
  choose_and_write (window);
}

static void
on_prompt_answered (InlayWindow *window, const char *answer)
{
  if (g_str_equal (answer, "discard"))
    take_next_step (window);
  else if (g_str_equal (answer, "keep"))
    save (window);
}

void
inlay_window_guard_work (InlayWindow *window, InlayNextStep next, const char *argument)
{
  g_autofree char *title = NULL, *body = NULL;

  inlay_window_commit_typing (window);
  inlay_optimizer_stop (window->optimizer);
  set_next_step (window, next, argument);
  if (!inlay_document_is_modified (window->document))
    {
      take_next_step (window);
      return;
    }

  title = inlay_document_dup_title (window->document);
  body = g_strdup_printf (_ ("“%s” has changes that are not saved."), title);
  inlay_window_ask (
      window,
      &(InlayQuestion){ _ ("Save Changes?"), body, _ ("_Cancel"), _ ("_Discard"), _ ("_Save") },
      on_prompt_answered);
}
