#include "app/files/recovery.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/window/messages.h"

static void
recover (InlayWindow *window, InlayBackup *backup)
{
  g_autoptr (GError) error = NULL;

  if (inlay_window_has_job (window) || inlay_store_is_reading (inlay_window_get_store (window)))
    window = inlay_window_present_another (window);
  if (!inlay_store_recover (inlay_window_get_store (window), backup, &error))
    inlay_document_fail (inlay_window_get_document (window), _ ("Could Not Recover"), error);
}

static void
on_answered (InlayWindow *window, const char *answer, GObject *dialog)
{
  g_autoptr (GPtrArray) backups = g_object_steal_data (dialog, "backups");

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

  const InlayQuestion question = { _ ("Recover Unsaved Work?"), body->str, _ ("_Later"),
                                   _ ("_Discard"), _ ("_Recover") };
  AdwMessageDialog *dialog = inlay_ask (GTK_WINDOW (window), &question);

  g_object_set_data_full (G_OBJECT (dialog), "backups", g_steal_pointer (&backups),
                          (GDestroyNotify) g_ptr_array_unref);
  inlay_connect_swapped (dialog, "response", on_answered, window);
}
