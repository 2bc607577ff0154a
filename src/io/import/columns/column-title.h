/* What one heading says of its column. */

#pragma once

#include "io/import/cells/vocabulary.h"
#include "io/import/columns/role.h"

/* Whether a height or a depth is a face or a thickness depends on the other columns. */
typedef enum
{
  INLAY_EXTENT_LENGTH,
  INLAY_EXTENT_WIDTH,
  INLAY_EXTENT_THICKNESS,
  INLAY_EXTENT_HEIGHT,
  INLAY_EXTENT_DEPTH,
  INLAY_N_EXTENTS,
} InlayExtent;

/* How a heading such as "Length (along grain)" says that its size lies. */
typedef enum
{
  INLAY_HEADING_GRAIN_UNSAID,
  INLAY_HEADING_GRAIN_ALONG,
  INLAY_HEADING_GRAIN_ACROSS,
} InlayHeadingGrain;

typedef struct
{
  InlayRole role;         /* INLAY_ROLE_LENGTH stands for any extent */
  InlayRole numeric_role; /* instead, if the cells turn out to be plain numbers */
  int rank;               /* of two columns for one role, the higher wins */
  InlayNamedUnit unit;
  InlayMeanings meanings;
  guint n_extents; /* several, for a size such as "T x W x L" */
  InlayExtent extents[3];
  InlayHeadingGrain grain;
  gboolean is_axis;         /* it is X, Y or Z, which may be a size or a position */
  gboolean is_per_assembly; /* it counts the pieces of one cabinet or the like */
} InlayHeading;

/* Reads the text of one cell of a header. */
InlayHeading inlay_heading_read (const char *text);
/* Whether the heading leaves it to the cells to say what the column holds. */
gboolean inlay_heading_is_unknown (const InlayHeading *heading);

/* The unit of "Length in cm", "Length (in)" or "All sizes in inches". */
InlayNamedUnit inlay_phrase_unit (const InlayPhrase *phrase);

/* Picks the extents that serve as length, width and thickness, from a mask of those at hand. One
 * that is lacking is INLAY_N_EXTENTS. */
void inlay_extents_choose (guint at_hand, InlayExtent chosen[3]);
