/* Small helpers for strings. */

#pragma once

#include <glib.h>

/* Replaces an owned string with a copy of `text`. */
void inlay_set_text (char **field, const char *text);
/* Returns the text with a space for each run of line breaks and control characters, which many
 * formats cannot hold. */
char *inlay_text_on_one_line (const char *text);
