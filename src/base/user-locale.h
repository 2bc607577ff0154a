/* The user's language and customs. */

#pragma once

#include "base/length.h"

/* The first call of each program. Finds the translations, in an uninstalled build too. */
void inlay_locale_init (void);

/* Inches where the locale measures in them, else millimetres. */
InlayUnit inlay_locale_unit (void);
/* Whether the locale's paper is Letter rather than A4. */
gboolean inlay_locale_uses_letter (void);
