/* Reads what one title says of its column. */

#pragma once

#include "io/import/cells/vocabulary.h"
#include "io/import/columns/role.h"

/* Tells whether a height or a depth is a face or a thickness depends on the other columns. */
typedef enum
{
  INLAY_EXTENT_LENGTH,
  INLAY_EXTENT_WIDTH,
  INLAY_EXTENT_THICKNESS,
  INLAY_EXTENT_HEIGHT,
  INLAY_EXTENT_DEPTH,
  INLAY_N_EXTENTS,
} InlayExtent;

/* A title such as "Length (along grain)" says how its size lies to the grain. */
typedef enum
{
  INLAY_COLUMN_TITLE_GRAIN_UNSAID,
  INLAY_COLUMN_TITLE_GRAIN_ALONG,
  INLAY_COLUMN_TITLE_GRAIN_ACROSS,
} InlayColumnTitleGrain;

typedef struct
{
  InlayRole role;         /* INLAY_ROLE_LENGTH stands for any extent. */
  InlayRole numeric_role; /* This role holds instead if the cells are plain numbers. */
  int rank;               /* Of two columns for one role, the one of higher rank wins. */
  InlayNamedUnit unit;
  InlayMeanings meanings;
  guint n_extents; /* A size such as "T x W x L" has several. */
  InlayExtent extents[3];
  InlayColumnTitleGrain grain;
  gboolean is_axis;         /* It is X, Y or Z, which may be a size or a position. */
  gboolean is_per_assembly; /* It counts the pieces of one cabinet or the like. */
} InlayColumnTitle;

/* Reads the text of one cell of a header. */
InlayColumnTitle inlay_column_title_read (const char *text);
/* Tells whether the column title leaves it to the cells to say what the column holds. */
gboolean inlay_column_title_is_unknown (const InlayColumnTitle *title);

/* Returns the unit of "Length in cm", "Length (in)" or "All sizes in inches". */
InlayNamedUnit inlay_phrase_unit (const InlayPhrase *phrase);

/* Picks the extents that serve as length, width and thickness, from a mask of those at hand. One
 * that is lacking is INLAY_N_EXTENTS. */
void inlay_extents_choose (guint available, InlayExtent chosen[3]);
