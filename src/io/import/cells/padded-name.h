/* Cells are trimmed, so an exported name with blanks round it stands between apostrophes. */

#pragma once

#include <glib.h>

/* Puts apostrophes round a name that needs them, and returns any other as a plain copy. */
char *inlay_name_wrap (const char *name);
/* Undoes inlay_name_wrap(). */
char *inlay_name_unwrap (const char *cell);
