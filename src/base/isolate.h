/* Keeping a user's right-to-left text from reordering the words and numbers around it. */

#pragma once

#include <glib.h>

/* Returns the text ready to be set into a sentence or beside numbers. Text with right-to-left
 * letters gets invisible Unicode marks around it, and any other text is copied as it is. The result
 * is for people to read, and never belongs in JSON, CSV, DXF or a file name. */
char *inlay_isolate (const char *text);

/* Returns the text without the marks that inlay_isolate() adds, for comparing. */
char *inlay_strip_isolates (const char *text);

/* Returns the characters from `start` up to `end`, without white space at the end. A name that is
 * cut by either bound stays isolated. */
char *inlay_isolated_substring (const char *text, glong start, glong end);

/* Returns the text with a suffix, such as an ellipsis. If the text ends in an isolated name, the
 * suffix joins the name, and so appears where the name's reader gets to last. */
char *inlay_isolated_append (const char *text, const char *suffix);
