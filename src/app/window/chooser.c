#include "app/window/chooser.h"

#include <glib/gi18n.h>

#include "app/settings.h"

typedef struct
{
  GtkFileChooserNative *dialog;
  GtkWindow *parent;
  InlayFileChosen chosen;
  InlayFilesChosen several_chosen; /* It is set in place of `chosen`. */
  gpointer data;
  GDestroyNotify free_data;
} Choice;

static void
choice_free (Choice *choice)
{
  g_signal_handlers_disconnect_by_data (choice->parent, choice);
  g_signal_handlers_disconnect_by_data (choice->dialog, choice);
  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (choice->dialog));
  g_object_unref (choice->dialog);
  g_object_unref (choice->parent);
  if (choice->free_data != NULL)
    choice->free_data (choice->data);
  g_free (choice);
}

static void
remember_folder (GFile *file)
{
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autofree char *uri = folder != NULL ? g_file_get_uri (folder) : NULL;

  if (uri != NULL)
    g_settings_set_string (inlay_app_settings (), "last-folder", uri);
}

static void
on_response (Choice *choice, int response)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (GListModel) list = NULL;

  g_signal_handlers_disconnect_by_data (choice->parent, choice);
  if (response == GTK_RESPONSE_ACCEPT)
    list = gtk_file_chooser_get_files (GTK_FILE_CHOOSER (choice->dialog));
  for (guint i = 0; list != NULL && i < g_list_model_get_n_items (list); i++)
    g_ptr_array_add (files, g_list_model_get_item (list, i));
  if (files->len > 0)
    {
      remember_folder (files->pdata[0]);
      if (choice->chosen != NULL)
        choice->chosen (choice->parent, files->pdata[0], choice->data);
      else
        choice->several_chosen (choice->parent, files, choice->data);
    }
  choice_free (choice);
}

static void
add_filters (GtkFileChooser *chooser, const InlayFileRequest *request)
{
  g_autoptr (GtkFileFilter) wanted = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();

  gtk_file_filter_set_name (wanted, request->filter_name);
  for (const char *const *suffix = request->suffixes; *suffix != NULL; suffix++)
    gtk_file_filter_add_suffix (wanted, *suffix + (**suffix == '.'));
  gtk_file_chooser_add_filter (chooser, wanted);

  gtk_file_filter_set_name (all, _ ("All Files"));
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (chooser, all);
}

static void
set_first_folder (GtkFileChooser *chooser, GFile *near)
{
  g_autofree char *last = g_settings_get_string (inlay_app_settings (), "last-folder");
  g_autoptr (GFile) folder = near != NULL ? g_file_get_parent (near) : g_file_new_for_uri (last);

  if (folder != NULL && g_file_is_native (folder) && g_file_query_exists (folder, NULL))
    gtk_file_chooser_set_current_folder (chooser, folder, NULL);
}

static void
choose (GtkWindow *parent, const InlayFileRequest *request, InlayFileChosen chosen,
        InlayFilesChosen several_chosen, gpointer data)
{
  GtkFileChooserAction action = request->folder ? GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER
                                : request->save ? GTK_FILE_CHOOSER_ACTION_SAVE
                                                : GTK_FILE_CHOOSER_ACTION_OPEN;
  GtkFileChooserNative *dialog =
      gtk_file_chooser_native_new (request->title, parent, action, NULL, NULL);
  Choice *choice = g_new (Choice, 1);

  *choice =
      (Choice){ dialog, g_object_ref (parent), chosen, several_chosen, data, request->free_data };
  gtk_file_chooser_set_select_multiple (GTK_FILE_CHOOSER (dialog), several_chosen != NULL);
  if (request->filter_name != NULL && request->suffixes != NULL)
    add_filters (GTK_FILE_CHOOSER (dialog), request);
  set_first_folder (GTK_FILE_CHOOSER (dialog), request->near);
  if (request->save && request->suggested_name != NULL)
    {
      g_autofree char *name = g_strdelimit (g_strdup (request->suggested_name), "/\n\r", '-');

      gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (dialog), name);
    }

  g_signal_connect_swapped (dialog, "response", G_CALLBACK (on_response), choice);
  g_signal_connect_swapped (parent, "unrealize", G_CALLBACK (choice_free), choice);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

void
inlay_choose_file (GtkWindow *parent, const InlayFileRequest *request, InlayFileChosen chosen,
                   gpointer data)
{
  choose (parent, request, chosen, NULL, data);
}

void
inlay_choose_files (GtkWindow *parent, const InlayFileRequest *request, InlayFilesChosen chosen,
                    gpointer data)
{
  choose (parent, request, NULL, chosen, data);
}
