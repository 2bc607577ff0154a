/* Cells are trimmed, so an exported name with blanks round it stands between apostrophes. */

#pragma once

#include <glib.h>

/* Any other name comes back from both as a plain copy. */
char *inlay_name_wrap (const char *name);
char *inlay_name_unwrap (const char *cell);
