/* The user's language and customs. */

#pragma once

#include "base/length.h"

/* Sets the locale and finds the translations, in an uninstalled build too. Each program calls it
 * first. */
void inlay_locale_init (void);

/* Returns inches where the locale measures in them, and otherwise millimetres. */
InlayUnit inlay_locale_unit (void);
/* Tells whether the locale's paper is Letter rather than A4. */
gboolean inlay_locale_uses_letter (void);
