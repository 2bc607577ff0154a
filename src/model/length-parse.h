/* Lengths as people type them. */

#pragma once

#include "model/length.h"

/* Takes 600, 60 cm, 23 5/8, 23-5/8", 2' 4", 16½, 59,5 and 800-2*18. Bare numbers are in `unit`.
 * The result may be zero or negative, and is within the longest length. */
gboolean inlay_length_parse (const char *text, InlayUnit unit, InlayLength *length, GError **error);
