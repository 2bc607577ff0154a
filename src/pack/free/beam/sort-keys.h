/* Sorting for the inner loop, where qsort() would call a function for each pair and allocate. */

#pragma once

#include <glib.h>

/* Ascending. For up to a few thousand keys. */
void inlay_sort_keys (guint64 *keys, guint n_keys);
