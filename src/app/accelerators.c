#include "app/accelerators.h"

#include <glib/gi18n.h>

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
  { N_ ("Disable or enable"), "<Control>l" },
  { N_ ("Set the material"), "<Control>m" },
  { N_ ("Band all edges"), "<Control>b" },
  { N_ ("Group for continuous grain"), "<Control>g" },
  { N_ ("Multiply all quantities"), "<Control>k" },

  { N_ ("Drawing") },
  { N_ ("Select and move"), "v" },
  { N_ ("Draw stock"), "s" },
  { N_ ("Draw pieces, or a region"), "n" },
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
  { N_ ("Move to the tray"), "t" },
  { N_ ("Pin the sheet"), "p" },
  { N_ ("Cancel"), "Escape" },
};

/* Keeps a column of the shortcuts window within a screen 720 pixels high. */
#define LINES_IN_A_COLUMN 13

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

static void
open_child (GString *xml, const char *class_name, const char *title)
{
  g_autofree char *text = g_markup_printf_escaped (
      "<child><object class='%s'><property name='title'>%s</property>", class_name, title);

  g_string_append (xml, text);
}

/* The shortcuts widgets take their children from a builder only. */
GtkWindow *
inlay_shortcuts_window_new (void)
{
  g_autoptr (GString) xml = g_string_new (NULL);
  g_autoptr (GtkBuilder) builder = NULL;

  g_string_printf (xml,
                   "<interface><object class='GtkShortcutsWindow' id='window'>"
                   "<property name='modal'>1</property><child><object class='GtkShortcutsSection'>"
                   "<property name='max-height'>%d</property>",
                   LINES_IN_A_COLUMN);
  for (gsize i = 0; i < G_N_ELEMENTS (SHORTCUTS); i++)
    {
      const Shortcut *shortcut = &SHORTCUTS[i];
      g_autofree char *keys = NULL;

      if (shortcut->keys == NULL)
        {
          g_string_append (xml, i > 0 ? "</object></child>" : "");
          open_child (xml, "GtkShortcutsGroup", _ (shortcut->title));
          continue;
        }
      keys = g_markup_escape_text (shortcut->keys, -1);
      open_child (xml, "GtkShortcutsShortcut", _ (shortcut->title));
      g_string_append_printf (xml, "<property name='accelerator'>%s</property></object></child>",
                              keys);
    }
  g_string_append (xml, "</object></child></object></child></object></interface>");

  builder = gtk_builder_new_from_string (xml->str, xml->len);
  return GTK_WINDOW (gtk_builder_get_object (builder, "window"));
}
