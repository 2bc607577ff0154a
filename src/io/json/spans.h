/* Where the values of a JSON text begin and end.
 *
 * json-glib takes forty times the size of a text to hold it, recurses without a limit, reads 010
 * as 8 and aborts on half a surrogate pair. So the text is checked here first, and json-glib then
 * gets one flat object at a time. A value is a pointer to its first character. */

#pragma once

#include <glib.h>

#define INLAY_MAX_JSON_DEPTH 64

/* The value that the text holds, or NULL unless it is strict JSON. The error names the line. */
const char *inlay_json_check (const char *text, GError **error);

/* The rest take checked text. */
const char *inlay_json_end (const char *value);
/* The first item in an array or object, or the one after `item`; NULL at the end. The items of an
 * object are its names and values in turn. */
const char *inlay_json_first (const char *container);
const char *inlay_json_next (const char *item);
guint inlay_json_count (const char *array);
