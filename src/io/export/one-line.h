/* Names for formats that hold neither line breaks nor control characters. */

#pragma once

#include <glib.h>

/* The text, with a space for each run of them. */
char *inlay_text_on_one_line (const char *text);
