/* Imports, and their outcome as one line of text to compare. */

#pragma once

#include "io/import/import.h"

/* As in "mm: Side 1800x300x18 *2 [Birch] fixed; Shelf 764x280 *5", or "error: " and the message. */
char *imported_from_bytes (GBytes *bytes, const InlayImportOptions *options);
char *imported_from_text (const char *text, const InlayImportOptions *options);

/* An `expected` that starts with "error: " names a part of the message. Frees `outcome`. */
void assert_outcome (char *outcome, const char *expected, const char *input);
