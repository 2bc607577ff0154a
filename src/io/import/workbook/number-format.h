/* Reads what a cell's number format says about its number. */

#pragma once

#include "io/import/cells/vocabulary.h"
#include "io/import/table/table.h"

/* All zeros stand for a plain number. */
typedef struct
{
  gboolean date;       /* It shows a date or a time. */
  gboolean fraction;   /* It shows 0.75 as 3/4. */
  InlayNamedUnit unit; /* This is the unit of length that it shows with the number. */
  double divisor;      /* It is 1000 if the format shows 1800 as 1.8, and 0 counts as 1. */
} InlayNumberFormat;

/* Reads a format code of xlsx, such as `0.0" cm"` or `# ??/??`. */
InlayNumberFormat inlay_number_format_from_code (const char *code);
/* Returns the format that xlsx implies by its id alone. */
InlayNumberFormat inlay_number_format_built_in (guint id);
/* Infers the format from a number as it is shown, such as `71.6 cm` or `23 5/8"`. */
InlayNumberFormat inlay_number_format_from_shown (const char *shown);
/* Returns the unit that a format's literal text names by a word or by a mark for inches or feet. */
InlayNamedUnit inlay_number_format_unit (const char *literal);

/* Returns a stored number to 15 digits, as a spreadsheet shows it, with the format's unit after it,
 * and sets the cell's kind. Text that is no number is returned as it is. */
char *inlay_number_format_apply (const InlayNumberFormat *format, const char *stored,
                                 InlayCellKind *kind);
