/* Completing the name of a file to save. */

#pragma once

#include <gio/gio.h>

/* With the suffix (".pdf") if the name has none and that replaces no file: the chooser has only
 * asked about replacing the name as it was typed. */
GFile *inlay_file_with_suffix (GFile *file, const char *suffix);
