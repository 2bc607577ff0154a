/* The importer: a cut list or stock list, as text or as a workbook, becomes the rows of a job.
 * It serves Open, drop, paste and the command line. docs/importing.md says what it reads. */

#pragma once

#include <gio/gio.h>

#include "model/job.h"

typedef enum
{
  INLAY_LIST_PIECES,
  INLAY_LIST_STOCK,
} InlayListKind;

/* The user's corrections, spelled as on the command line. Zero or NULL leaves each to the
 * importer. A value that makes no sense is an INLAY_ERROR_SETTING. */
typedef struct
{
  InlayListKind list;
  const char *unit;       /* of bare numbers and of the job: "mm", "cm", "m" or "in" */
  InlayUnit default_unit; /* if no unit is named, and the sizes are as believable in it as in any */
  gboolean beside_pieces; /* the list is stock for pieces that are in `default_unit` */
  const char *encoding;   /* any name that iconv knows */
  const char *separator;  /* "comma", "semicolon", "tab", "bar" or "spaces" */
  const char *decimal;    /* "point" or "comma" */
  const char *worksheet;  /* its name, or its number from 1 */
  const char *header;     /* its row's number from 1, or "none" */
  const char *columns;    /* such as "name,length,width,-,quantity"; an empty entry is detected */
  const char *timber;     /* "bars" or "sheets": what solid timber with a width is cut from */
} InlayImportOptions;

/* A job with the list's rows, and whatever else the file gives (OptiCutter's has a name, a kerf
 * and stock). Any bad cell is an error. Each guess and each skipped row adds a sentence to
 * `notices` (owned strings; may be NULL). To tell doubts from notices, use reading.h instead. */
InlayJob *inlay_import_parse (GBytes *bytes, const InlayImportOptions *options, GPtrArray *notices,
                              GError **error);
/* Gives a job that has no name the name of its file, without the suffix. */
void inlay_import_name_job (InlayJob *job, GFile *file);
