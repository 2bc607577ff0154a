/* One value of a job that the user can type: a column of a grid, or a setting. */

#pragma once

#include "model/edit/unfinished.h"
#include "model/job.h"

/* A nanometre is this many decimals of a metre, so no length is rounded by them. */
#define INLAY_EXACT_DECIMALS 9
/* This marks a length that has not been typed yet, where zero would be a value. */
#define INLAY_FIELD_UNSET G_MININT64

typedef enum
{
  INLAY_FIELD_TEXT,       /* char * */
  INLAY_FIELD_SIZE,       /* InlayLength above zero */
  INLAY_FIELD_LENGTH,     /* InlayLength, zero or more */
  INLAY_FIELD_COORDINATE, /* InlayLength of either sign */
  INLAY_FIELD_COUNT,      /* guint */
  INLAY_FIELD_AMOUNT,     /* double, zero or more */
  INLAY_FIELD_FLAG,       /* gboolean */
  INLAY_FIELD_CHOICE,     /* an enum, held in `count` */
  INLAY_FIELD_LAYER,      /* a name and a thickness, typed as "Oak: 2" */
} InlayFieldType;

/* A value uses the members that its field's type needs. A layer's `length` is its thickness, which
 * is INLAY_FIELD_UNSET if only a name was typed. `text` is borrowed. */
typedef struct
{
  const char *text;
  InlayLength length;
  guint count;
  double amount;
  gboolean flag;
} InlayValue;

typedef struct InlayField InlayField;
typedef void InlayFieldReader (const InlayField *field, const InlayJob *job, gconstpointer row,
                               InlayValue *value);
typedef gboolean InlayFieldWriter (const InlayField *field, const InlayJob *job, gpointer row,
                                   const InlayValue *value, GError **error);

/* The strings are untranslated. `row` is a piece, a stock row and so on, or the job itself. */
struct InlayField
{
  const char *id;
  const char *title;   /* short enough to head a column */
  const char *caption; /* a second line of the heading; lengths have their unit there */
  const char *help;
  const char *blank; /* what an empty cell stands for */

  InlayFieldType type;
  gsize offset; /* of the value in the row; `read` and `write` may put it to their own use */
  gboolean required;
  gboolean pasted_first;          /* it decides what the row's other cells may hold */
  gboolean goes_with_shape;       /* copied rows carry it as they do an outline, and not as text */
  const char *second_side;        /* the id of the field that takes the 12 of a typed "24 x 12" */
  gboolean takes_known_thickness; /* a layer typed without one takes its suggestion's */
  guint min, max;                 /* of a count */
  double unset;                   /* the count or amount that an empty cell gives */
  const char *const *choices;     /* NULL-terminated, in the enum's order */

  /* Any of the functions below may be NULL. */
  gboolean (*applies) (const InlayJob *job);
  /* Returns whether this row can do without a required value. */
  gboolean (*is_optional) (const InlayJob *job, gconstpointer row);
  /* Returns why nothing can be typed into this row's cell, in the user's language, or NULL. */
  const char *(*why_locked) (gconstpointer row);
  InlayFieldReader *read;
  InlayFieldWriter *write;
  /* Offers the values that the job already has, through inlay_field_offer(). */
  void (*suggest) (const InlayJob *job, GArray *values);
  /* Returns whether the length is a finished size rather than a sawn one. */
  gboolean (*is_finished) (const InlayJob *job);
};

gboolean inlay_field_applies (const InlayField *field, const InlayJob *job);
/* Returns whether the row needs a value in this field. */
gboolean inlay_field_is_required (const InlayField *field, const InlayJob *job, gconstpointer row);
/* Returns why nothing can be typed into the row's cell, or NULL if something can. */
const char *inlay_field_why_locked (const InlayField *field, gconstpointer row);
gboolean inlay_field_is_length (const InlayField *field);
/* Returns whether the field holds a name, as opposed to a number or a tick. */
gboolean inlay_field_is_name (const InlayField *field);

InlayValue inlay_field_read (const InlayField *field, const InlayJob *job, gconstpointer row);
gboolean inlay_field_write (const InlayField *field, const InlayJob *job, gpointer row,
                            const InlayValue *value, GError **error);
/* Returns whether the value shows as an empty cell. */
gboolean inlay_field_is_blank (const InlayField *field, const InlayValue *value);

/* Returns the text to show, which may be rounded. */
char *inlay_field_display (const InlayField *field, const InlayJob *job, const InlayValue *value);
/* Returns the text that gives exactly this value when it is typed. */
char *inlay_field_to_text (const InlayField *field, const InlayJob *job, const InlayValue *value);
/* Returns the second line of the column's heading, or NULL if it has none. */
char *inlay_field_caption (const InlayField *field, const InlayJob *job);

/* Adds a name and thickness to a list of suggestions, unless it is empty or there already. */
void inlay_field_offer (GArray *values, const char *name, InlayLength thickness);
/* Returns an array of InlayValue, whose texts belong to the job. */
GArray *inlay_field_suggestions (const InlayField *field, const InlayJob *job);

/* Sets the value from typed text; on error the row is unchanged. `known` is NULL or the field's
 * suggestions, whose spelling a name takes on. */
gboolean inlay_field_parse (const InlayField *field, const InlayJob *job, GArray *known,
                            gpointer row, const char *text, GError **error);

/* Returns the texts for both cells if the field has a second side and the text is a size such as
 * "24 x 12". Otherwise it returns NULL. */
GStrv inlay_field_split_size (const InlayField *field, const InlayJob *job, const char *text);

/* Returns NULL if none of the fields has that id. */
const InlayField *inlay_field_find (const InlayField *fields, gsize n_fields, const char *id);

/* Returns the name that the job file has for a column of that kind of list, or for a setting. */
char *inlay_field_dup_json_name (const InlayField *field, InlayUnfinishedKind kind);
