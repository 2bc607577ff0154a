/* Finds where the values of a JSON text begin and end. Each value is a pointer to its first
 * character. The library json-glib takes forty times the size of a text to hold it, recurses
 * without a limit, reads 010 as 8 and aborts on half a surrogate pair. So the text is checked here
 * first, and json-glib then gets one flat object at a time. */

#pragma once

#include <glib.h>

#define INLAY_MAX_JSON_DEPTH 64

/* Returns the value that the text holds, or NULL unless it is strict JSON. The error names the
 * line. */
const char *inlay_json_check (const char *text, GError **error);

/* Returns the end of a value. Like the functions below, it takes only checked text. */
const char *inlay_json_end (const char *value);
/* Returns the first item in an array or object, or NULL if it is empty. The items
 * of an object are its names and values in turn. */
const char *inlay_json_first (const char *container);
/* Returns the item after this one, or NULL at the end. */
const char *inlay_json_next (const char *item);
/* Counts the items of an array. */
guint inlay_json_count (const char *array);
