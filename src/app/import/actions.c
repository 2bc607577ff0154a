#include "app/import/actions.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/import/drawing/dialog.h"
#include "app/window/chooser.h"
#include "export/list-csv.h"
#include "io/atomic-write.h"

typedef struct
{
  GtkWindow *window;
  InlayDocument *document; /* the window's */
  InlayListKind list;
} Target;

static void
on_sources_chosen (GtkWindow *window, GPtrArray *files, gpointer data)
{
  const Target *target = data;
  g_autoptr (GPtrArray) drawings = inlay_import_take_drawings (files);

  if (files->len + (drawings->len > 0) > 1)
    inlay_document_tell (target->document, _ ("Choose one list, or any number of drawings"));
  else if (drawings->len > 0)
    inlay_import_present_drawings (window, target->document, drawings, target->list, NULL);
  else
    inlay_import_present_file (window, target->document, files->pdata[0], target->list);
}

void
inlay_import_choose_list (GtkWindow *parent, InlayDocument *document, InlayListKind list)
{
  const InlayFileRequest request = {
    .title = list == INLAY_LIST_PIECES ? _ ("Import Pieces") : _ ("Import Stock"),
    .filter_name = _ ("Lists, Spreadsheets and Drawings"),
    .suffixes = (const char *const[]){ "csv", "tsv", "txt", "xlsx", "xlsm", "ods", "xls", "svg",
                                       "dxf", NULL },
    .free_data = g_free,
  };

  inlay_choose_files (parent, &request, on_sources_chosen,
                      g_memdup2 (&(Target){ parent, document, list }, sizeof (Target)));
}

static void
import_list (Target *target)
{
  inlay_import_choose_list (target->window, target->document, target->list);
}

static void
on_destination_chosen (GtkWindow *window, GFile *file, gpointer data)
{
  const Target *target = data;
  g_autoptr (GBytes) csv =
      inlay_list_export (inlay_document_get_job (target->document), target->list);
  g_autoptr (GError) error = NULL;

  if (inlay_write_atomically (file, csv, &error))
    inlay_document_tell (target->document, _ ("List exported"));
  else
    inlay_document_fail (target->document, _ ("Could Not Export"), error);
}

static void
export_list (Target *target)
{
  gboolean of_pieces = target->list == INLAY_LIST_PIECES;
  g_autofree char *title = inlay_document_dup_title (target->document);
  /* Translators: file names; %s is the job's name. */
  g_autofree char *name =
      g_strdup_printf (of_pieces ? _ ("%s pieces.csv") : _ ("%s stock.csv"), title);
  const InlayFileRequest request = {
    .title = of_pieces ? _ ("Export Pieces") : _ ("Export Stock"),
    .save = TRUE,
    .suggested_name = name,
    .filter_name = _ ("CSV Files"),
    .suffixes = (const char *const[]){ "csv", NULL },
    .near = inlay_document_get_file (target->document),
  };

  inlay_choose_file (target->window, &request, on_destination_chosen, target);
}

static void
enable_for_job (GSimpleAction *action, InlayDocument *document)
{
  g_simple_action_set_enabled (action, inlay_job_has_pieces (inlay_document_get_job (document)));
}

void
inlay_import_add_actions (GtkApplicationWindow *window, InlayDocument *document)
{
  static const struct
  {
    const char *name;
    void (*activate) (Target *target);
    InlayListKind list;
  } entries[] = {
    { "import-pieces", import_list, INLAY_LIST_PIECES },
    { "import-stock", import_list, INLAY_LIST_STOCK },
    { "export-pieces-csv", export_list, INLAY_LIST_PIECES },
    { "export-stock-csv", export_list, INLAY_LIST_STOCK },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (entries); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (entries[i].name, NULL);
      Target *target =
          g_memdup2 (&(Target){ GTK_WINDOW (window), document, entries[i].list }, sizeof (Target));

      g_object_set_data_full (G_OBJECT (action), "target", target, g_free);
      g_signal_connect_swapped (action, "activate", G_CALLBACK (entries[i].activate), target);
      inlay_connect_swapped (document, "job-changed", enable_for_job, action);
      g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (action));
    }
}
