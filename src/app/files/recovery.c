#include "app/files/recovery.h"

#include <glib/gi18n.h>

#include "app/window/window-private.h"

static void
recover (InlayWindow *window, InlayBackup *backup)
{
  g_autoptr (GError) error = NULL;

  if (window->has_job)
    {
      window = inlay_window_new (gtk_window_get_application (GTK_WINDOW (window)));
      gtk_window_present (GTK_WINDOW (window));
    }
  if (!inlay_store_recover (window->store, backup, &error))
    inlay_document_fail (window->document, _ ("Could Not Recover"), error);
}

static void
on_answered (InlayWindow *window, const char *answer)
{
  g_autoptr (GPtrArray) backups = g_steal_pointer (&window->offered_backups);

  while (backups != NULL && backups->len > 0)
    {
      g_autoptr (InlayBackup) backup = g_ptr_array_steal_index (backups, 0);

      if (g_str_equal (answer, "keep"))
        recover (window, g_steal_pointer (&backup));
      else if (g_str_equal (answer, "discard"))
        inlay_backup_delete (backup);
    }
}

void
inlay_window_offer_recovery (InlayWindow *window)
{
  g_autoptr (GPtrArray) backups = inlay_backup_find_orphans ();
  g_autoptr (GString) body = NULL;

  if (backups->len == 0)
    return;

  body = g_string_new (ngettext ("Inlay ended before this job was saved:",
                                 "Inlay ended before these jobs were saved:", backups->len));
  g_string_append_c (body, '\n');
  for (guint i = 0; i < backups->len; i++)
    {
      g_auto (InlayBackupNote) note = inlay_backup_read_note (backups->pdata[i]);

      g_string_append_printf (body, "\n%s", *note.title != '\0' ? note.title : _ ("Untitled Job"));
    }
  window->offered_backups = g_steal_pointer (&backups);
  inlay_window_ask (window,
                    &(InlayQuestion){ _ ("Recover Unsaved Work?"), body->str, _ ("_Later"),
                                      _ ("_Discard"), _ ("_Recover") },
                    on_answered);
}
