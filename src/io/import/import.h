/* The importer turns a cut list or stock list, as text or as a workbook, into the rows of a job. It
 * serves Open, drop, paste and the command line. docs/importing.md says what it reads. */

#pragma once

#include <gio/gio.h>

#include "model/job.h"

typedef enum
{
  INLAY_LIST_PIECES,
  INLAY_LIST_STOCK,
} InlayListKind;

/* These are the user's corrections, spelled as on the command line. Zero or NULL leaves each to the
 * importer. A value that makes no sense is an INLAY_ERROR_SETTING. */
typedef struct
{
  InlayListKind list;
  const char *unit; /* Bare numbers and the job are in "mm", "cm", "m" or "in". */
  /* This wins if no unit is named and the sizes are as believable in it as in any. */
  InlayUnit default_unit;
  gboolean beside_pieces; /* The list is stock for pieces that are in `default_unit`. */
  const char *encoding;   /* This is any name that iconv knows. */
  const char *separator;  /* This is "comma", "semicolon", "tab", "bar" or "spaces". */
  const char *decimal;    /* This is "point" or "comma". */
  const char *worksheet;  /* This is a worksheet's name, or its number from 1. */
  const char *header;     /* This is the number of the header's row, from 1, or "none". */
  /* An example is "name,length,width,-,quantity". An empty entry is guessed. */
  const char *columns;
  const char *timber; /* Solid timber with a width is cut from "bars" or "sheets". */
} InlayImportOptions;

/* A job with the list's rows, and whatever else the file gives (OptiCutter's has a name, a kerf
 * and stock). Any bad cell is an error. Each guess and each skipped row adds a sentence to
 * `notices` (owned strings; may be NULL). To tell doubts from notices, use reading.h instead. */
InlayJob *inlay_import_parse (GBytes *bytes, const InlayImportOptions *options, GPtrArray *notices,
                              GError **error);
/* Gives a job that has no name the name of its file, without the suffix. */
void inlay_import_name_job (InlayJob *job, GFile *file);
