/* The result of an import is a table as the importer understood it, with all its faults. The
 * preview shows it. */

#pragma once

#include "base/error.h"
#include "io/import/columns/column-title.h"
#include "io/import/table/table.h"

#define INLAY_NO_INDEX G_MAXUINT

/* A source holds the one table of a text file, or the worksheets of a workbook. */
typedef struct
{
  GPtrArray *tables; /* Each is an InlayTable. */
  char *encoding;    /* It is NULL for a workbook. */
} InlaySource;

/* Takes the options `encoding` and `separator`. */
InlaySource *inlay_source_new (GBytes *bytes, const InlayImportOptions *options, GError **error);
void inlay_source_free (InlaySource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlaySource, inlay_source_free)

typedef enum
{
  INLAY_ROW_SKIPPED,
  INLAY_ROW_HEADER,
  INLAY_ROW_SETTING, /* The row holds a setting, such as OptiCutter's kerf. */
  INLAY_ROW_READ,
  INLAY_ROW_FAULTY,
} InlayRowStatus;

typedef struct
{
  InlayRowStatus status;
  guint job_row; /* This is its row in the list that was asked for, or INLAY_NO_INDEX. */
  /* This is the index of a faulty row's first fault. The others follow it. */
  guint first_fault;
  const char *reason; /* This says why the row was skipped. */
} InlayRowResult;

typedef struct
{
  guint row, column; /* These give the place in the table. Either may be INLAY_NO_INDEX. */
  InlayError code;
  char *message; /* The message names the place. */
} InlayFault;

/* This names the option with which the user settles a doubt. */
typedef enum
{
  INLAY_SETTLED_BY_COLUMNS,
  INLAY_SETTLED_BY_UNIT,
  INLAY_SETTLED_BY_DECIMAL,
  INLAY_SETTLED_BY_HEADER,
  INLAY_SETTLED_BY_WORKSHEET,
  INLAY_SETTLED_BY_TIMBER,
  /* No option settles this doubt, so its text says what to change in the file. */
  INLAY_SETTLED_BY_FILE,
} InlaySettledBy;

/* A doubt is a guess that could change the plan. Its text names neither a flag nor a widget, since
 * the command line and the window each add their own. */
typedef struct
{
  InlaySettledBy settled_by;
  guint column; /* This is the column that it is about, or INLAY_NO_INDEX. */
  char *text;
} InlayDoubt;

typedef struct
{
  const InlayTable *table; /* The source owns the table, and must outlive the result. */
  guint worksheet;
  guint header;           /* This is the row of the first list's header, or INLAY_NO_INDEX. */
  gboolean is_opticutter; /* Each row says what it holds, so columns cannot be chosen. */
  InlayRole *roles;       /* Each column under that header has one. */
  InlayRowResult *rows;   /* Each row of the table has one. */
  GArray *faults;         /* The InlayFaults are in the order of the rows. */
  /* These sentences are about routine matters, which cannot change the plan. */
  GPtrArray *notices;
  GArray *doubts; /* Each is an InlayDoubt. */
  InlayJob *job;  /* The job holds the rows that have no fault. */
  /* Each InlayMaterialKey is a cross-section of solid timber, to be passed on to the functions for
   * bars in model/edit/stock-supply.h. There are none if the option `timber` is "sheets". */
  GPtrArray *timber;
} InlayImportResult;

/* Fails only if an option makes no sense. */
InlayImportResult *inlay_import_result_new (const InlaySource *source,
                                            const InlayImportOptions *options, GError **error);
void inlay_import_result_free (InlayImportResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayImportResult, inlay_import_result_free)

/* "Row 7 (“Total”) is skipped: it is a total". */
char *inlay_import_result_describe_skip (const InlayImportResult *result, guint row);
