/* The first screen: the kinds of job, the examples and the recent files. */

#pragma once

#include <adwaita.h>

#define INLAY_TYPE_WELCOME (inlay_welcome_get_type ())
G_DECLARE_FINAL_TYPE (InlayWelcome, inlay_welcome, INLAY, WELCOME, AdwBin)

/* Returns the recent files and the examples as a menu, which keeps itself up to date. */
GMenuModel *inlay_welcome_get_menu (InlayWelcome *self);
