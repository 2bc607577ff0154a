/* A grid with what goes round it: the choice of columns, search, the menu and a line of status. */

#pragma once

#include "app/grid/grid.h"

#define INLAY_TYPE_LIST_PANE (inlay_list_pane_get_type ())
G_DECLARE_FINAL_TYPE (InlayListPane, inlay_list_pane, INLAY, LIST_PANE, GtkBox)

/* Returns a pane for one list. `menu` adds commands to the grid's own, and may be NULL. */
InlayListPane *inlay_list_pane_new (InlayDocument *document, const InlayGridSpec *spec,
                                    GMenuModel *menu);
InlayGrid *inlay_list_pane_get_grid (InlayListPane *self);
/* Shows a title where the choice of columns would be, for a list that has only one set. */
void inlay_list_pane_set_title (InlayListPane *self, const char *title);
/* Opens the search bar. */
void inlay_list_pane_find (InlayListPane *self);
/* Puts the cursor on the first cell that is bad or missing, and brings its column into view. */
void inlay_list_pane_show_unfinished (InlayListPane *self);
/* Adds a menu button to the tools, and returns it. */
GtkMenuButton *inlay_list_pane_add_menu (InlayListPane *self, const char *icon, const char *name);
/* Puts a widget between the tools and the grid. */
void inlay_list_pane_add_bar (InlayListPane *self, GtkWidget *bar);
/* Puts a button at the end of the line of status. */
void inlay_list_pane_add_status_button (InlayListPane *self, GtkWidget *button);
