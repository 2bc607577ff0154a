/* Workbooks made up on the spot. */

#pragma once

#include <glib.h>

/* `parts` has a path, then its content, and so on, and ends with NULL. */
GBytes *zip_new (const char *const *parts, gboolean compressed);
