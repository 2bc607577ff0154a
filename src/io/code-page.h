/* Guesses which legacy code page a text is in. */

#pragma once

#include <glib.h>

/* Returns the name, for g_convert(), of the code page in which the bytes look most like words. */
char *inlay_code_page_guess (const char *data, gsize size);
