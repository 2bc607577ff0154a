#include "app/files/open-actions.h"

#include <glib/gi18n.h>

#include "app/files/opening.h"
#include "app/files/saving.h"
#include "app/import/table/dialog.h"
#include "app/welcome/catalogue.h"
#include "app/window/chooser.h"

static void
start_example (InlayWindow *window, const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayJob) job = inlay_catalogue_load_example (name, &error);

  if (job == NULL)
    {
      inlay_document_fail (inlay_window_get_document (window), _ ("Could Not Open"), error);
      return;
    }
  inlay_store_start (inlay_window_get_store (window), job, NULL);
}

static void
on_files_chosen (GtkWindow *window, GPtrArray *files, gpointer unused)
{
  inlay_window_open_files (INLAY_WINDOW (window), (GFile **) files->pdata, files->len, FALSE);
}

static void
choose_and_open (InlayWindow *window)
{
  const InlayFileRequest request = {
    .title = _ ("Open a Job, a Cut List or Drawings"),
    .filter_name = _ ("Jobs, Cut Lists and Drawings"),
    .suffixes = (const char *const[]){ "inlay", "json", "csv", "tsv", "txt", "xlsx", "xls", "ods",
                                       "svg", "dxf", NULL },
  };

  inlay_choose_files (GTK_WINDOW (window), &request, on_files_chosen, NULL);
}

static void
drop_files (InlayWindow *window, const GSList *files)
{
  g_autoptr (GPtrArray) array = g_ptr_array_new ();

  for (const GSList *file = files; file != NULL; file = file->next)
    g_ptr_array_add (array, file->data);
  on_files_chosen (GTK_WINDOW (window), array, NULL);
}

static void
start_from_text (InlayWindow *window, const char *text)
{
  if (!inlay_window_takes_pieces (window))
    inlay_window_start_new_job (window, NULL);
  inlay_import_present_text (GTK_WINDOW (window), inlay_window_get_document (window), text,
                             INLAY_LIST_PIECES);
}

static gboolean
on_drop (InlayWindow *window, const GValue *value)
{
  if (G_VALUE_HOLDS (value, GDK_TYPE_FILE_LIST))
    drop_files (window, g_value_get_boxed (value));
  else if (inlay_window_takes_pieces (window))
    start_from_text (window, g_value_get_string (value));
  else
    inlay_window_run_when_saved (window, start_from_text, g_value_get_string (value));
  return TRUE;
}

static void
accept_drops (InlayWindow *window)
{
  GtkDropTarget *target = gtk_drop_target_new (G_TYPE_INVALID, GDK_ACTION_COPY);
  GType types[] = { GDK_TYPE_FILE_LIST, G_TYPE_STRING };

  gtk_drop_target_set_gtypes (target, types, G_N_ELEMENTS (types));
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), window);
  gtk_widget_add_controller (GTK_WIDGET (window), GTK_EVENT_CONTROLLER (target));
}

static void
activate_new (GSimpleAction *action, GVariant *goal_name, gpointer window)
{
  inlay_window_run_when_saved (window, inlay_window_start_new_job,
                               g_variant_get_string (goal_name, NULL));
}

static void
activate_open_example (GSimpleAction *action, GVariant *name, gpointer window)
{
  inlay_window_run_when_saved (window, start_example, g_variant_get_string (name, NULL));
}

static void
activate_open_file (GSimpleAction *action, GVariant *location, gpointer window)
{
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (g_variant_get_string (location, NULL));

  inlay_window_open_files (window, &file, 1, FALSE);
}

void
inlay_window_add_open_actions (InlayWindow *window)
{
  static const InlayWindowAction open = { "open", choose_and_open };
  static const GActionEntry with_targets[] = {
    { "new", activate_new, "s" },
    { "open-example", activate_open_example, "s" },
    { "open-file", activate_open_file, "s" },
  };

  inlay_window_add_actions (window, &open, 1);
  g_action_map_add_action_entries (G_ACTION_MAP (window), with_targets, G_N_ELEMENTS (with_targets),
                                   window);
  accept_drops (window);
}
