/* Reads numbers, lengths and sizes as lists spell them. */

#pragma once

#include "base/length-parse.h"
#include "io/import/cells/vocabulary.h"
#include "io/import/table/table.h"

/* A size has up to three, and a defect four. */
#define INLAY_MAX_MEASURES INLAY_MAX_SIDES

typedef struct
{
  char decimal;        /* This is '.' or ',', or 0 if the file does not show which. */
  char separator;      /* This character parts the file's fields. */
  InlayNamedUnit unit; /* Bare numbers are in this unit. */
} InlayNotation;

/* Returns the length of one such unit. */
InlayLength inlay_named_unit_size (InlayNamedUnit unit);

/* Reads "764", "1 210,5 mm", "~23-5/8″" or "716 x 396 x 19". Returns how many lengths there are,
 * or 0 with an error. Unlike a typed length, it does no arithmetic: "800-600" may be a range. */
guint inlay_cell_read_measures (const InlayCell *cell, const InlayNotation *notation,
                                InlayLength lengths[INLAY_MAX_MEASURES], GError **error);
/* Counts the lengths in the cell, whatever the file's notation. */
guint inlay_cell_count_measures (const InlayCell *cell);
/* Returns what follows the quantity in "2 @ 600 x 400" or "2x 600x400", and sets `count`. Any
 * other text is returned whole. */
const char *inlay_size_skip_count (const char *text, guint *count);
/* Tells whether one of the size's three numbers may be a quantity, as in "2 x 600 x 400". */
gboolean inlay_size_may_hold_count (const char *text);
/* Returns the unit that the cell's first length carries or shares. */
InlayNamedUnit inlay_cell_unit (const InlayCell *cell);
/* Tells whether the cell is written as a fraction, or has a number format that shows one. */
gboolean inlay_cell_has_fraction (const InlayCell *cell);

/* Reads a number with whatever stands round it, as in "€ 62,50" or "2 pcs". */
gboolean inlay_cell_read_number (const InlayCell *cell, const InlayNotation *notation,
                                 double *number, GError **error);
/* Reads a whole number, perhaps with a word for "pieces" or an "x". A pair counts as two. */
gboolean inlay_cell_read_count (const InlayCell *cell, const InlayNotation *notation, guint *count,
                                GError **error);
