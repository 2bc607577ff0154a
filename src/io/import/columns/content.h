/* Surveys what the cells of a column hold, whatever its title says. */

#pragma once

#include "io/import/state.h"

typedef struct
{
  guint column;
  /* Each filled cell counts as one of the next three. */
  guint filled, numbers, sizes, texts;
  /* These count cells that are a unit, are yes or no, name a material, or name hardware. */
  guint units, switches, substances, hardware;
  guint sheet_labels;  /* This counts cells such as "Sheet 2" or "B". */
  guint profiles;      /* This counts cells such as "2x4" or "Tube". */
  double longest_side; /* This is the largest number in any of its sizes. */
  guint counted_sizes; /* This counts sizes with a quantity in front, such as "2 @ 600 x 400". */
  guint distinct;
  double typical, most; /* These are the geometric mean and the largest of its numbers. */
  gboolean whole;       /* All its numbers are counts. */
  gboolean counts_up;   /* They run 1, 2, 3 …, as row numbers do. */
  gboolean like_sheets; /* They are all thicknesses in which sheets are sold, in millimetres. */
} InlayColumnContent;

/* A cell can say in several ways that it has no value. */
typedef enum
{
  INLAY_BLANK_NONE, /* The cell has a value. */
  INLAY_BLANK_EMPTY,
  INLAY_BLANK_NOT_APPLICABLE, /* The cell holds a dash or "n/a". */
  INLAY_BLANK_UNDECIDED,      /* The cell holds "?" or "TBD". */
} InlayBlankKind;

/* Tells a cell with a value from the ways of leaving one out. */
InlayBlankKind inlay_cell_blank_kind (const InlayCell *cell);
/* Returns the cell's first number, good enough to compare with its neighbours, or NAN. */
double inlay_cell_rough_number (const InlayCell *cell);
/* Tells whether the row starts with "#" or "//", unless that is a name such as "#3". */
gboolean inlay_row_is_comment (const InlayTable *table, guint row);
/* Tells whether the row's first word is "Total" or the like. */
gboolean inlay_row_says_total (const InlayTable *table, guint row);

/* Returns the first rows of the state's table that have numbers, without comments and totals. */
GArray *inlay_import_state_sample_rows (const InlayImportState *state);
/* Surveys one column in those rows. */
InlayColumnContent inlay_column_content (const InlayTable *table, const GArray *rows, guint column);

/* Tells whether most of its filled cells are single numbers. */
static inline gboolean
inlay_content_is_numeric (const InlayColumnContent *content)
{
  return 2 * content->numbers > content->filled;
}

/* Tells whether all its filled cells say yes or no. */
static inline gboolean
inlay_content_is_switch (const InlayColumnContent *content)
{
  return content->filled > 0 && content->switches == content->filled;
}

/* Tells whether most of its filled cells have a word such as "plywood". */
static inline gboolean
inlay_content_names_materials (const InlayColumnContent *content)
{
  return 2 * content->substances > content->filled;
}

/* Tells whether most of its filled cells name the profile of a bar. */
static inline gboolean
inlay_content_names_profiles (const InlayColumnContent *content)
{
  return 2 * content->profiles > content->filled;
}
