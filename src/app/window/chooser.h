/* Asks the user for a file. */

#pragma once

#include <gtk/gtk.h>

typedef struct
{
  const char *title;
  gboolean save;
  gboolean folder;             /* an existing or new folder is chosen, rather than a file */
  const char *suggested_name;  /* when saving, with its extension; any slash is replaced */
  const char *filter_name;     /* NULL for no filter */
  const char *const *suffixes; /* NULL-terminated, as "pdf" or ".pdf" */
  GFile *near;                 /* a file in the folder to start in; NULL for the last one used */
  GDestroyNotify free_data;    /* optional: called in the end, whether or not a file is chosen */
} InlayFileRequest;

/* Gets at least one GFile, in an array that it may change. */
typedef void (*InlayFilesChosen) (GtkWindow *parent, GPtrArray *files, gpointer data);

/* Works like inlay_choose_file(), but lets the user choose several files to open. */
void inlay_choose_files (GtkWindow *parent, const InlayFileRequest *request,
                         InlayFilesChosen chosen, gpointer data);

typedef void (*InlayFileChosen) (GtkWindow *parent, GFile *file, gpointer data);

/* Shows a file chooser. It does not call `chosen` if the user cancels or the parent is closed.
 * Use the chosen file as it is, because a sandbox grants access to no other name. */
void inlay_choose_file (GtkWindow *parent, const InlayFileRequest *request, InlayFileChosen chosen,
                        gpointer data);
