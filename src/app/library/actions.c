#include "app/library/actions.h"

#include "app/connect.h"
#include "app/library/dialog.h"
#include "app/library/mark.h"

typedef void (*Command) (GtkWindow *window, InlayDocument *document);

static void
on_activate (GSimpleAction *action, GVariant *parameter, gpointer command)
{
  ((Command) command) (g_object_get_data (G_OBJECT (action), "window"),
                       g_object_get_data (G_OBJECT (action), "document"));
}

/* Returns the new action, which the window owns. */
static GSimpleAction *
add_action (GtkApplicationWindow *window, InlayDocument *document, const char *name,
            Command command)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new (name, NULL);

  g_object_set_data (G_OBJECT (action), "window", window);
  g_object_set_data (G_OBJECT (action), "document", document);
  g_signal_connect (action, "activate", G_CALLBACK (on_activate), (gpointer) command);
  g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (action));
  return action;
}

static void
enable_for_pieces (GSimpleAction *action, InlayDocument *document)
{
  g_simple_action_set_enabled (action, inlay_library_suits (inlay_document_get_job (document)));
}

static void
enable_for_plan (GSimpleAction *action, InlayDocument *document)
{
  const InlayPlan *plan = inlay_document_get_shown_plan (document);

  g_simple_action_set_enabled (action, inlay_library_suits (inlay_document_get_job (document))
                                           && plan != NULL && plan->sheets->len > 0);
}

void
inlay_library_add_actions (GtkApplicationWindow *window, InlayDocument *document)
{
  GSimpleAction *use = add_action (window, document, "use-stock-library", inlay_library_use);
  GSimpleAction *mark = add_action (window, document, "mark-as-cut", inlay_library_mark_as_cut);

  add_action (window, document, "stock-library", inlay_library_present);
  inlay_connect_swapped (document, "job-changed", enable_for_pieces, use);
  inlay_connect_swapped (document, "plan-changed", enable_for_plan, mark);
  enable_for_pieces (use, document);
  enable_for_plan (mark, document);
}
