/* Writing CSV that spreadsheets and Inlay's own importer read alike. */

#pragma once

#include <glib.h>

/* An empty file: a byte-order mark, without which Excel takes UTF-8 for a legacy code page. */
GString *inlay_csv_new (void);

/* Each adds a field and the comma after it. Text is quoted where needed, and gets an apostrophe in
 * front if a spreadsheet would run it as a formula. A number, given in ASCII, stays as it is. */
void inlay_csv_add_text (GString *csv, const char *text);
void inlay_csv_add_number (GString *csv, const char *number);
void inlay_csv_add_count (GString *csv, guint count);
void inlay_csv_end_row (GString *csv);

/* The text of a field, without the apostrophe that inlay_csv_add_text() put in front of it. */
const char *inlay_csv_unguard (const char *field);
