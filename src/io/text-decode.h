/* Turns the bytes of a text file into UTF-8. No other code does so. */

#pragma once

#include <glib.h>

/* Honours a byte-order mark, then tries UTF-8, UTF-16 and legacy code pages, unless `encoding`
 * names one. The result has no mark and no NUL. `used`, if not NULL, gets the encoding's name. */
char *inlay_text_decode (GBytes *bytes, const char *encoding, char **used, GError **error);
