/* The window's actions for files, undo and getting about. */

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/files/opening.h"
#include "app/library/access.h"
#include "app/window/accelerators.h"
#include "app/window/window-private.h"

void
inlay_window_add_commands (InlayWindow *self, const InlayCommand *commands, gsize n)
{
  for (gsize i = 0; i < n; i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].name, NULL);

      inlay_connect_swapped (action, "activate", commands[i].run, self);
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
    }
}

void
inlay_window_enable (InlayWindow *self, const char *action, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), action)), enabled);
}

static void
new_job (GSimpleAction *action, GVariant *kind, gpointer self)
{
  inlay_window_open_new (self, g_variant_get_string (kind, NULL));
}

static void
open_example (GSimpleAction *action, GVariant *name, gpointer self)
{
  inlay_window_open_example (self, g_variant_get_string (name, NULL));
}

static void
open_file (GSimpleAction *action, GVariant *location, gpointer self)
{
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (g_variant_get_string (location, NULL));

  inlay_window_open_file (self, file);
}

/* A step that changes more than the job, such as the stock library, is undone or redone only after
 * a question. Its default is Cancel, so that a run of Ctrl+Z stops there. */
static void
confirm_step (InlayWindow *self, const char *heading, const char *warning, const char *label,
              gboolean (*step) (InlayDocument *))
{
  if (warning == NULL)
    step (self->document);
  else
    inlay_connect_swapped (
        inlay_library_ask (GTK_WINDOW (self), heading, warning, _ ("_Cancel"), label),
        "response::accept", step, self->document);
}

static void
undo (InlayWindow *self)
{
  inlay_window_commit_typing (self);
  inlay_optimizer_stop (self->optimizer);
  confirm_step (self, _ ("Undo a Change to the Stock Library?"),
                inlay_document_get_undo_warning (self->document), _ ("_Undo"), inlay_document_undo);
}

static void
redo (InlayWindow *self)
{
  inlay_window_commit_typing (self);
  inlay_optimizer_stop (self->optimizer);
  confirm_step (self, _ ("Redo a Change to the Stock Library?"),
                inlay_document_get_redo_warning (self->document), _ ("_Redo"), inlay_document_redo);
}

static void
switch_pane (InlayWindow *self)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  gboolean in_lists =
      focus != NULL && (focus == self->sidebar || gtk_widget_is_ancestor (focus, self->sidebar));
  GtkWidget *pane = in_lists ? self->canvas : self->sidebar;

  if (!gtk_widget_grab_focus (pane))
    gtk_widget_child_focus (pane, GTK_DIR_TAB_FORWARD);
}

static void
show_shortcuts (InlayWindow *self)
{
  GtkWindow *shortcuts = inlay_shortcuts_window_new ();

  gtk_window_set_transient_for (shortcuts, GTK_WINDOW (self));
  gtk_window_set_destroy_with_parent (shortcuts, TRUE);
  gtk_window_present (shortcuts);
}

static void
update (InlayWindow *self)
{
  const char *undone = inlay_document_get_undo_description (self->document);
  const char *redone = inlay_document_get_redo_description (self->document);
  /* Translators: %s is a step, such as "Delete Pieces". */
  g_autofree char *undo_tip = undone != NULL ? g_strdup_printf (_ ("Undo: %s"), undone) : NULL;
  g_autofree char *redo_tip = redone != NULL ? g_strdup_printf (_ ("Redo: %s"), redone) : NULL;

  inlay_window_enable (self, "undo", undone != NULL || inlay_document_is_running (self->document));
  inlay_window_enable (self, "redo", redone != NULL);
  inlay_window_enable (self, "save", self->has_job);
  inlay_window_enable (self, "save-as", self->has_job);
  inlay_window_enable (self, "switch-pane", self->has_job);
  gtk_widget_set_tooltip_text (self->undo_button, undo_tip != NULL ? undo_tip : _ ("Undo"));
  gtk_widget_set_tooltip_text (self->redo_button, redo_tip != NULL ? redo_tip : _ ("Redo"));
}

void
inlay_window_add_actions (InlayWindow *self)
{
  static const InlayCommand commands[] = {
    { "open", inlay_window_choose_and_open },
    { "save", inlay_window_save },
    { "save-as", inlay_window_save_as },
    { "undo", undo },
    { "redo", redo },
    { "switch-pane", switch_pane },
    { "shortcuts", show_shortcuts },
  };
  static const GActionEntry with_targets[] = {
    { "new", new_job, "s" },
    { "open-example", open_example, "s" },
    { "open-file", open_file, "s" },
  };

  inlay_window_add_commands (self, commands, G_N_ELEMENTS (commands));
  g_action_map_add_action_entries (G_ACTION_MAP (self), with_targets, G_N_ELEMENTS (with_targets),
                                   self);
  inlay_connect_swapped (self->document, "notify", update, self);
  update (self);
}
