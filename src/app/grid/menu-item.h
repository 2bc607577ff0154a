/* Menu items that show the user's own text. */

#pragma once

#include <gio/gio.h>

#include "app/grid/model/field.h"

/* Adds an item whose label is shown as it is, underscores included. It sinks a floating
 * `target`. */
void inlay_menu_add_plain (GMenu *menu, const char *label, const char *action, GVariant *target);
/* Adds an item for each of the field's suggestions, whose target is the text to type. */
void inlay_menu_add_suggestions (GMenu *menu, const InlayField *field, const InlayJob *job,
                                 const char *action);
