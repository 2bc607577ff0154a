/* The menus of ui/menus.ui, which all windows share. GTK 4.8 never frees a menu that a template
 * builds, so templates have none. */

#pragma once

#include <gtk/gtk.h>

/* Not to be changed. */
GMenuModel *inlay_menu (const char *id);
