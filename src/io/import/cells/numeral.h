/* Tells decimal marks from thousands marks. */

#pragma once

#include <glib.h>

typedef struct
{
  const char *end;
  gboolean valid;
  /* This is the decimal mark that it has or, by its thousands marks, implies; or 0. */
  char mark;
  gboolean unsure; /* The mark may as well stand for thousands, as in 1,200. */
} InlayNumeral;

/* Scans the digits and marks at `text`, which starts with a digit. */
InlayNumeral inlay_numeral_scan (const char *text);

/* Rewrites each numeral of `text` with a decimal point and no thousands marks. Those that are
 * unsure follow `decimal`, or failing that what a file with this `separator` would mean, or fail.
 */
char *inlay_numerals_simplify (const char *text, char decimal, char separator, GError **error);
