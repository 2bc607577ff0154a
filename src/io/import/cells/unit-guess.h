/* Chooses the unit in which a list's bare numbers are believable sizes. */

#pragma once

#include "io/import/cells/measure.h"
#include "io/import/import.h"

/* This holds what is known of the bare numbers, which are in no unit yet. It starts as all zeros.
 */
typedef struct
{
  double longest;        /* This is the largest long side of any row. */
  double widest;         /* This is the largest short side, or 0. */
  double thickest;       /* This is the largest thickness, or 0. */
  double named_thickest; /* This is the largest thickness that names its unit, in mm, or 0. */
  /* This has the bit of each InlayNamedUnit in which a row is a standard sheet. */
  guint standard_sheets;
  /* This counts numbers such as 23.625 or 0.75, without wholes and halves. */
  guint n_sixteenths;
  guint n_tenths;          /* This counts numbers such as 71.6, without wholes and halves. */
  guint n_others;          /* This counts numbers such as 71.63. */
  guint n_decimals;        /* This counts all numbers that are not whole. */
  gboolean one_unit;       /* The thickness cannot have a unit of its own. */
  gboolean inch_notation;  /* There are fractions, or thicknesses in inches. */
  gboolean nominal_lumber; /* Some row has a profile such as "2x4". */
} InlayBareSizes;

/* Adds a row, whose length and width may be in either order. A side that it lacks is 0. */
void inlay_bare_sizes_add (InlayBareSizes *sizes, double length, double width, double thickness);

typedef struct
{
  InlayNamedUnit faces, thickness;
  /* This is another unit in which the faces are believable, or INLAY_NAMED_NONE. */
  InlayNamedUnit rival;
} InlayUnitGuess;

/* Returns the most believable units, with `options->default_unit` breaking a tie. */
InlayUnitGuess inlay_unit_guess (const InlayBareSizes *sizes, const InlayImportOptions *options);
