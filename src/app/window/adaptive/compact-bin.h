/* Holds a bar that has a wide form and a compact one, and says which of them there is room for.
 *
 * Signal: compact-changed (void), upon which the owner changes the bar's form. */

#pragma once

#include <adwaita.h>

#define INLAY_TYPE_COMPACT_BIN (inlay_compact_bin_get_type ())
G_DECLARE_FINAL_TYPE (InlayCompactBin, inlay_compact_bin, INLAY, COMPACT_BIN, AdwBin)

/* Tells whether the bar should take its compact form. */
gboolean inlay_compact_bin_is_compact (InlayCompactBin *self);
