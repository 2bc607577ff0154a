#include "app/window/accelerators.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* This height fits a screen of 600 pixels, and shows that more follows the first group. */
#define WINDOW_HEIGHT 560

typedef struct
{
  const char *title;
  const char *keys;   /* alternatives are separated by spaces; NULL starts a group of this title */
  const char *action; /* NULL for keys that a widget handles itself */
} Shortcut;

static const Shortcut SHORTCUTS[] = {
  { N_ ("Jobs") },
  { N_ ("New job"), "<Control>n", "win.new::sheets" },
  { N_ ("New window"), "<Control><Shift>n", "app.new-window" },
  { N_ ("Open"), "<Control>o", "win.open" },
  { N_ ("Save"), "<Control>s", "win.save" },
  { N_ ("Save as"), "<Control><Shift>s", "win.save-as" },
  { N_ ("Import pieces"), "<Control>i", "win.import-pieces" },
  { N_ ("Export the plan as PDF"), "<Control>e", "win.export-pdf" },
  { N_ ("Print"), "<Control>p", "win.print" },
  { N_ ("Step through the cuts"), "F4", "win.saw" },
  { N_ ("Close the window"), "<Control>w", "window.close" },
  { N_ ("Quit"), "<Control>q", "app.quit" },

  { N_ ("Search") },
  { N_ ("Optimize"), "<Control>Return F5", "win.optimize" },
  { N_ ("Keep going"), "<Control><Shift>Return", "win.keep-going" },
  { N_ ("Stop"), "<Control>period", "win.stop" },
  { N_ ("Pause or resume"), "F7", "win.pause" },
  { N_ ("Step one generation"), "F8", "win.step" },
  { N_ ("Show or hide the evolution"), "F9", "win.show-evolution" },

  { N_ ("General") },
  { N_ ("Undo"), "<Control>z", "win.undo" },
  { N_ ("Redo"), "<Control><Shift>z <Control>y", "win.redo" },
  { N_ ("Switch between the lists and the drawing"), "F6", "win.switch-pane" },
  { N_ ("Main menu"), "F10" },
  { N_ ("Help"), "F1", "win.help" },
  { N_ ("Keyboard shortcuts"), "<Control>question", "win.shortcuts" },

  { N_ ("Lists") },
  { N_ ("Go to a page"), "<Alt>1...4" },
  { N_ ("Show other columns"), "<Control>t" },
  { N_ ("Search the list"), "<Control>f" },
  { N_ ("Amend the cell"), "F2" },
  { N_ ("Choose a known name"), "<Alt>Down" },
  { N_ ("Select whole rows"), "<Shift>space" },
  { N_ ("Leave the list"), "<Control>Tab" },

  { N_ ("Rows") },
  { N_ ("Insert"), "Insert" },
  { N_ ("Duplicate"), "<Control>d" },
  { N_ ("Delete"), "<Control>Delete" },
  { N_ ("Move up or down"), "<Alt><Shift>Up <Alt><Shift>Down" },
  { N_ ("Disable or enable"), "<Control>l" },
  { N_ ("Set the material"), "<Control>m" },
  { N_ ("Band all edges"), "<Control>b" },
  { N_ ("Group for continuous grain"), "<Control>g" },
  { N_ ("Multiply all quantities"), "<Control>k" },

  { N_ ("Drawing") },
  { N_ ("Select and move"), "v" },
  { N_ ("Draw stock"), "s" },
  { N_ ("Draw pieces, or a region"), "n" },
  { N_ ("Choose the shape to draw"), "o" },
  { N_ ("Cut holes"), "h" },
  { N_ ("Move corners and bend edges"), "e" },
  { N_ ("Mark defects"), "d" },
  { N_ ("Type exact measures"), "0...9 F2" },
  { N_ ("Add a corner"), "Insert" },
  { N_ ("Delete"), "Delete" },
  { N_ ("Zoom in or out"), "plus minus" },
  { N_ ("Look around"), "<Control>Left <Control>Right" },
  { N_ ("Fit everything"), "f" },
  { N_ ("One sheet, or all"), "z" },

  { N_ ("Rearranging") },
  { N_ ("Select or move a piece"), "Left Right Up Down" },
  { N_ ("Pick up or put down"), "space" },
  { N_ ("Move by a small step"), "<Shift>Left <Shift>Right" },
  { N_ ("Previous or next sheet"), "Page_Up Page_Down" },
  { N_ ("Turn"), "r" },
  { N_ ("Mirror"), "m" },
  { N_ ("Move to the tray"), "t" },
  { N_ ("Pin the sheet"), "p" },
  { N_ ("Cancel"), "Escape" },
};

void
inlay_accelerators_install (GtkApplication *application)
{
  for (gsize i = 0; i < G_N_ELEMENTS (SHORTCUTS); i++)
    if (SHORTCUTS[i].action != NULL)
      {
        g_auto (GStrv) keys = g_strsplit (SHORTCUTS[i].keys, " ", -1);

        gtk_application_set_accels_for_action (application, SHORTCUTS[i].action,
                                               (const char *const *) keys);
      }
}

static GtkWidget *
new_row (const Shortcut *shortcut)
{
  GtkWidget *row =
      g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", _ (shortcut->title), NULL);
  GtkWidget *keys = gtk_shortcut_label_new (shortcut->keys);

  gtk_widget_set_valign (keys, GTK_ALIGN_CENTER);
  adw_action_row_add_suffix (ADW_ACTION_ROW (row), keys);
  return row;
}

/* GtkShortcutsWindow shuffles groups over its pages, and long translations outgrow the screen. */
GtkWindow *
inlay_shortcuts_window_new (void)
{
  AdwPreferencesWindow *window =
      g_object_new (ADW_TYPE_PREFERENCES_WINDOW, "title", _ ("Keyboard Shortcuts"),
                    "default-height", WINDOW_HEIGHT, NULL);
  AdwPreferencesPage *page = g_object_new (ADW_TYPE_PREFERENCES_PAGE, NULL);
  AdwPreferencesGroup *group = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (SHORTCUTS); i++)
    if (SHORTCUTS[i].keys != NULL)
      adw_preferences_group_add (group, new_row (&SHORTCUTS[i]));
    else
      {
        group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ (SHORTCUTS[i].title), NULL);
        adw_preferences_page_add (page, group);
      }
  gtk_widget_add_css_class (GTK_WIDGET (page), "shortcut-list");
  adw_preferences_window_add (window, page);
  return GTK_WINDOW (window);
}
