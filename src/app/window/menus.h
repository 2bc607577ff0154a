/* The menus of ui/menus.ui, which all windows share. GTK 4.8 never frees a menu that a template
 * builds, so templates have none. */

#pragma once

#include <gtk/gtk.h>

/* Returns a menu that must not be changed or freed. */
GMenuModel *inlay_menu (const char *id);
