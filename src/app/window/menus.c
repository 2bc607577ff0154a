#include "app/window/menus.h"

GMenuModel *
inlay_menu (const char *id)
{
  static GtkBuilder *builder;

  if (builder == NULL)
    builder = gtk_builder_new_from_resource ("/org/inlay/Inlay/menus.ui");
  return G_MENU_MODEL (gtk_builder_get_object (builder, id));
}
