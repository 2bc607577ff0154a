/* Reads a table, and reports on standard error how it was read. Each line names the file. */

#pragma once

#include "io/import/import.h"

/* The flags with which the user can settle a doubt about a table. */
typedef enum
{
  INLAY_TABLE_FLAGS_ALL,  /* the table is the verb's operand */
  INLAY_TABLE_FLAGS_UNIT, /* it is a stock list that shares --unit with a cut list */
  INLAY_TABLE_FLAGS_NONE, /* it is a stock list for a job file */
} InlayTableFlags;

typedef struct
{
  const char *path; /* as the user gave it */
  InlayImportOptions options;
  InlayTableFlags flags;
  gboolean skip_bad_rows;
} InlayTableRequest;

/* Reads the file's `bytes`. Of several faults, the last is the error and the others are printed.
 * `timber` gets the cross-sections of solid timber, unless it is NULL. */
InlayJob *inlay_cli_read_table (const InlayTableRequest *request, GBytes *bytes, GPtrArray **timber,
                                GError **error);
/* Prints what was understood, such as "list.csv: 141 pieces, 3 materials, mm". */
void inlay_cli_summarize_table (const InlayTableRequest *request, const InlayJob *job);
