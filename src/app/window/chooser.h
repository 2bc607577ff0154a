/* Asks the user for a file. */

#pragma once

#include <gtk/gtk.h>

typedef struct
{
  const char *title;
  gboolean save;
  const char *suggested_name;  /* when saving; any slash in it is replaced */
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

/* Shows a file chooser. It does not call `chosen` if the user cancels or the parent is closed. */
void inlay_choose_file (GtkWindow *parent, const InlayFileRequest *request, InlayFileChosen chosen,
                        gpointer data);

/* Adds the suffix, such as ".pdf", to a chosen name that has none. It leaves the name alone if
 * either file exists, because the chooser has only asked about replacing the name as typed. */
GFile *inlay_file_with_suffix (GFile *file, const char *suffix);
