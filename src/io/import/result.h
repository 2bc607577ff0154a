/* A table as the importer understood it, faults and all. The preview shows this. */

#pragma once

#include "base/error.h"
#include "io/import/columns/column-title.h"
#include "io/import/table/table.h"

#define INLAY_NO_INDEX G_MAXUINT

/* The tables of a file: one of text, or a workbook's. */
typedef struct
{
  GPtrArray *tables; /* InlayTable */
  char *encoding;    /* NULL for a workbook */
} InlaySource;

/* Takes the options `encoding` and `separator`. */
InlaySource *inlay_source_new (GBytes *bytes, const InlayImportOptions *options, GError **error);
void inlay_source_free (InlaySource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlaySource, inlay_source_free)

typedef enum
{
  INLAY_ROW_SKIPPED,
  INLAY_ROW_HEADER,
  INLAY_ROW_SETTING, /* such as OptiCutter's kerf */
  INLAY_ROW_READ,
  INLAY_ROW_FAULTY,
} InlayRowFate;

typedef struct
{
  InlayRowFate fate;
  guint job_row;      /* of one that was read, in the list that was asked for; or INLAY_NO_INDEX */
  guint first_fault;  /* of a faulty one; its other faults follow */
  const char *reason; /* why it was skipped */
} InlayRowReading;

typedef struct
{
  guint row, column; /* in the table; either may be INLAY_NO_INDEX */
  InlayError code;
  char *message; /* names the place */
} InlayFault;

/* The option of the import with which the user settles a doubt. */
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

/* A guess that could change the plan. Its text names neither a flag nor a widget, since the command
 * line and the window each add their own. */
typedef struct
{
  InlaySettledBy settled_by;
  guint column; /* the column that it is about, or INLAY_NO_INDEX */
  char *text;
} InlayDoubt;

typedef struct
{
  const InlayTable *table; /* the source's, which must outlive this */
  guint worksheet;
  guint header;          /* the row of the first list's header, or INLAY_NO_INDEX */
  gboolean keyed;        /* each row says what it holds, so columns cannot be chosen */
  InlayRole *roles;      /* of each column under that header */
  InlayRowReading *rows; /* of each row */
  GArray *faults;        /* InlayFault, in the order of the rows */
  GPtrArray *notices;    /* sentences about routine matters, which cannot change the plan */
  GArray *doubts;        /* InlayDoubt */
  InlayJob *job;         /* with the rows that have no fault */
  /* Each InlayMaterialKey is a cross-section of solid timber, to be passed on to the functions for
   * bars in model/edit/stock-supply.h. There are none if the option `timber` is "sheets". */
  GPtrArray *timber;
} InlayListReading;

/* Fails only if an option makes no sense. */
InlayListReading *inlay_list_reading_new (const InlaySource *source,
                                          const InlayImportOptions *options, GError **error);
void inlay_list_reading_free (InlayListReading *reading);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayListReading, inlay_list_reading_free)

/* "Row 7 (“Total”) is skipped: it is a total". */
char *inlay_list_reading_describe_skip (const InlayListReading *reading, guint row);
