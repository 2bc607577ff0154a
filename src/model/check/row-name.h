/* How messages point at a row of a job. Rows count from 0 here and from 1 in the text. */

#pragma once

#include <glib.h>

/* Puts "Piece row 3 (“Side”): " or the like before the error, and returns FALSE. */
gboolean inlay_fail_in_piece (GError **error, guint row, const char *label);
/* Puts "Stock row 2: " or the like before the error, and returns FALSE. */
gboolean inlay_fail_in_stock (GError **error, guint row, const char *label);
