/* Writes CSV that spreadsheets and Inlay's own importer read alike. */

#pragma once

#include <glib.h>

/* Starts a file with a byte-order mark, without which Excel takes UTF-8 for a legacy code page. */
GString *inlay_csv_new (void);

/* Adds a field and the comma after it. The text is quoted where needed, and gets an apostrophe in
 * front if a spreadsheet would run it as a formula. */
void inlay_csv_add_text (GString *csv, const char *text);
/* Adds a number, which is given in ASCII and stays as it is. */
void inlay_csv_add_number (GString *csv, const char *number);
/* Adds a whole number. */
void inlay_csv_add_count (GString *csv, guint count);
/* Ends the row in place of its last comma. */
void inlay_csv_end_row (GString *csv);

/* Returns the text of a field, without the apostrophe that inlay_csv_add_text() put in front of it.
 */
const char *inlay_csv_unguard (const char *field);
