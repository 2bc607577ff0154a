/* Writes JSON to be read by people too: a row to a line, and 0.1 rather than 0.10000000000000001,
 * neither of which json-glib's generator can do. */

#pragma once

#include "io/json/fields.h"

typedef struct
{
  GString *text;
  InlayUnit unit;
  guint version; /* This is the version of the format that is being written. */
  guint depth;
  guint64 tall; /* This has a bit for each open container that has an item to a line. */
  gboolean empty;
} InlayJsonWriter;

typedef enum
{
  INLAY_JSON_ONE_LINE,
  INLAY_JSON_TALL,
} InlayJsonShape;

InlayJsonWriter inlay_json_writer (InlayUnit unit);
GBytes *inlay_json_finish (InlayJsonWriter *writer);

/* Each `name` is NULL for an item of an array. */
void inlay_json_begin_object (InlayJsonWriter *writer, const char *name, InlayJsonShape shape);
/* `extra` is as in model/job.h. */
void inlay_json_end_object (InlayJsonWriter *writer, const char *extra);
void inlay_json_begin_array (InlayJsonWriter *writer, const char *name, InlayJsonShape shape);
void inlay_json_end_array (InlayJsonWriter *writer);

void inlay_json_put_text (InlayJsonWriter *writer, const char *name, const char *text);
/* What is not finite becomes null. */
void inlay_json_put_number (InlayJsonWriter *writer, const char *name, double number);
void inlay_json_put_length (InlayJsonWriter *writer, const char *name, InlayLength length);
void inlay_json_put_switch (InlayJsonWriter *writer, const char *name, gboolean on);
/* `defaults` is a row of the same type, or NULL if they are all zero. */
void inlay_json_put_fields (InlayJsonWriter *writer, const InlayJsonField *fields,
                            gconstpointer row, gconstpointer defaults);
/* An object of plain fields, whose defaults are zero. */
void inlay_json_put_row (InlayJsonWriter *writer, const char *name, const InlayJsonField *fields,
                         gconstpointer row, const char *extra);
/* Begins a document's object, in this version of its format. */
void inlay_json_begin_format_version (InlayJsonWriter *writer, const char *name, const char *format,
                                      guint version);
/* Does the same in INLAY_FORMAT_VERSION. */
void inlay_json_begin_format (InlayJsonWriter *writer, const char *name, const char *format);

/* Writes one piece, without the rare fields that are as in `defaults`. */
void inlay_json_put_piece (InlayJsonWriter *writer, const char *name, const InlayPiece *piece,
                           const InlayPiece *defaults);
/* Writes one row of stock in the same way. */
void inlay_json_put_stock_row (InlayJsonWriter *writer, const char *name, const InlayStock *stock,
                               const InlayStock *defaults);
/* Writes the job's unfinished rows, if it has any. */
void inlay_json_put_unfinished (InlayJsonWriter *writer, const InlayJob *job);
void inlay_json_put_stock (InlayJsonWriter *writer, const InlayJob *job);
void inlay_json_put_plan (InlayJsonWriter *writer, const char *name, const InlayJob *job,
                          const InlayPlan *plan);
void inlay_json_put_unplaced (InlayJsonWriter *writer, const InlayJob *job, const InlayPlan *plan);
