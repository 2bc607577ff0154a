#include "app/output/actions.h"

#include <string.h>

#include "app/connect.h"
#include "app/output/exporting.h"
#include "app/output/page-setup.h"
#include "app/output/printing.h"
#include "app/saw/saw-window.h"

#define EXPORT_PREFIX "export-"
#define SHEETS_PREFIX "export-sheets-"

static void export(InlayWindow *window, GVariant *parameter, GAction *action)
{
  const char *name = g_action_get_name (action) + strlen (EXPORT_PREFIX);

  if (g_str_equal (name, "labels"))
    {
      inlay_label_setup_show (window);
      return;
    }

  InlayOutput *output = inlay_output_new (window);

  if (output != NULL)
    inlay_output_export (output, inlay_export_format_find (name));
}

static void
export_sheets (InlayWindow *window, GVariant *parameter, GAction *action)
{
  InlayOutput *output = inlay_output_new (window);

  if (output != NULL)
    inlay_output_export_sheets (
        output, inlay_export_format_find (g_action_get_name (action) + strlen (SHEETS_PREFIX)));
}

static void
print (InlayWindow *window)
{
  InlayOutput *output = inlay_output_new (window);

  if (output != NULL)
    inlay_output_print_plan (output);
}

static void
saw (InlayWindow *window)
{
  InlayOutput *output = inlay_output_new (window);

  if (output == NULL)
    return;
  inlay_saw_window_show (GTK_WINDOW (window), inlay_window_get_document (window));
  inlay_output_free (output);
}

static gboolean
has_sawn_stock (const InlayJob *job, const InlayPlan *plan)
{
  for (guint i = 0; plan != NULL && i < plan->sheets->len; i++)
    if (inlay_stock_is_sawn (job, inlay_job_stock (job, inlay_plan_sheet (plan, i)->stock)))
      return TRUE;
  return FALSE;
}

static void
update (InlayWindow *window)
{
  const InlayJob *job = inlay_document_get_job (inlay_window_get_document (window));
  const InlayPlan *plan = inlay_document_get_shown_plan (inlay_window_get_document (window));
  gboolean has_cuts = has_sawn_stock (job, plan);
  const InlayExportFormat *format;

  for (guint i = 0; (format = inlay_export_format_get (i)) != NULL; i++)
    {
      g_autofree char *name = g_strconcat (EXPORT_PREFIX, format->name, NULL);
      g_autofree char *for_sheets = g_strconcat (SHEETS_PREFIX, format->name, NULL);

      inlay_window_enable_action (window, name,
                                  plan != NULL && inlay_export_format_check (format, job, NULL)
                                      && (has_cuts || !g_str_equal (format->name, "cuts-csv")));
      if (format->write_sheet != NULL)
        inlay_window_enable_action (window, for_sheets, plan != NULL && plan->sheets->len > 0);
    }
  inlay_window_enable_action (window, "print", plan != NULL);
  inlay_window_enable_action (window, "saw", has_cuts);
}

static void
add_export_action (InlayWindow *window, const char *prefix, const InlayExportFormat *format,
                   void (*activate) (InlayWindow *window, GVariant *parameter, GAction *action))
{
  g_autofree char *name = g_strconcat (prefix, format->name, NULL);
  g_autoptr (GSimpleAction) action = g_simple_action_new (name, NULL);

  inlay_connect_swapped (action, "activate", activate, window);
  g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (action));
}

void
inlay_window_add_output_actions (InlayWindow *window)
{
  static const InlayWindowAction actions[] = {
    { "print", print },
    { "page-setup", inlay_page_setup_show },
    { "saw", saw },
  };
  const InlayExportFormat *format;

  inlay_window_add_actions (window, actions, G_N_ELEMENTS (actions));
  for (guint i = 0; (format = inlay_export_format_get (i)) != NULL; i++)
    {
      add_export_action (window, EXPORT_PREFIX, format, export);
      if (format->write_sheet != NULL)
        add_export_action (window, SHEETS_PREFIX, format, export_sheets);
    }
  inlay_connect_swapped (inlay_window_get_document (window), "job-changed", update, window);
  inlay_connect_swapped (inlay_window_get_document (window), "plan-changed", update, window);
  update (window);
}
