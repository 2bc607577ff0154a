/* Reads checked JSON into the model, one object at a time. */

#pragma once

#include <json-glib/json-glib.h>

#include "io/json/fields.h"

typedef struct
{
  JsonParser *parser;
  InlayUnit unit;
  GError **error;
  guint version; /* This is the highest version that the file has stated so far. */
} InlayJsonReader;

/* Fields are taken out as they are read, so that the unknown ones remain. */
typedef struct
{
  InlayJsonReader *reader;
  const char *text;
  JsonNode *node;
} InlayJsonObject;

/* Opens a value, and fails unless it is an object. */
gboolean inlay_json_open (InlayJsonReader *reader, const char *value, InlayJsonObject *object);
void inlay_json_close (InlayJsonObject *object);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (InlayJsonObject, inlay_json_close)

/* A field that is absent or null keeps the value that it has in `row`. */
gboolean inlay_json_take_fields (InlayJsonObject *object, const InlayJsonField *fields,
                                 gpointer row);
/* Takes "format" and "version", and refuses a version above `max_version`. */
gboolean inlay_json_take_format (InlayJsonObject *object, const char *format, guint max_version);
/* Takes the text of a field that is an array or an object. For any other it returns NULL, and the
 * field stays. */
const char *inlay_json_take_nested (InlayJsonObject *object, const char *name);
/* Tells whether the object still has the field. */
gboolean inlay_json_has (const InlayJsonObject *object, const char *name);
/* Fails unless the object has the field. */
gboolean inlay_json_require (InlayJsonObject *object, const char *name);
/* Takes a field out without reading it. */
void inlay_json_drop (InlayJsonObject *object, const char *name);

typedef gboolean (*InlayJsonItemFunc) (InlayJsonReader *reader, const char *value, guint index,
                                       gpointer data);

/* Calls `read` on each item of a list, which messages call `name`. */
gboolean inlay_json_read_list (InlayJsonReader *reader, const char *list, const char *name,
                               guint most, InlayJsonItemFunc read, gpointer data);
/* Calls `read` on each item of a list, which may be absent. */
gboolean inlay_json_take_list (InlayJsonObject *object, const char *name, guint most,
                               InlayJsonItemFunc read, gpointer data);
/* Calls `read` on a field that is an object, which may be absent. */
gboolean inlay_json_take_object (InlayJsonObject *object, const char *name, InlayJsonItemFunc read,
                                 gpointer data);

/* Returns the fields not taken, just as they were written, in the form of an `extra`. */
char *inlay_json_take_unknown_fields (InlayJsonObject *object);

/* Reads an object of plain fields. */
gboolean inlay_json_read_row (InlayJsonReader *reader, const char *value,
                              const InlayJsonField *fields, gpointer row, char **extra);
/* Does the same for a row that keeps its unknown fields as a GQuark. */
gboolean inlay_json_read_plain_row (InlayJsonReader *reader, const char *value,
                                    const InlayJsonField *fields, gpointer row, GQuark *extra);
/* Reads an [x, y], in the unit. */
gboolean inlay_json_read_pair (InlayJsonReader *reader, const char *value, double pair[2]);
/* NULL unless the value is a string. */
char *inlay_json_read_text (const char *value);

/* Reads a plan's own object, in a file of its own or in a job. */
InlayPlan *inlay_json_read_plan (InlayJsonReader *reader, const char *value);
/* Reads a job's object. `plan` gets the plan in it, unless it is NULL. */
InlayJob *inlay_json_read_job (InlayJsonReader *reader, const char *value, InlayPlan **plan);
/* This InlayJsonItemFunc adds a row of stock to the job. */
gboolean inlay_json_read_stock (InlayJsonReader *reader, const char *value, guint row,
                                gpointer job);
/* This InlayJsonItemFunc adds a piece to the job. */
gboolean inlay_json_read_piece (InlayJsonReader *reader, const char *value, guint row,
                                gpointer job);
/* This InlayJsonItemFunc adds an unfinished row to a job whose lists have been read. */
gboolean inlay_json_read_unfinished (InlayJsonReader *reader, const char *value, guint index,
                                     gpointer job);
