/* What an SVG or DXF file shows, at true size and with y pointing up. import.h finds the parts
 * in it. docs/drawings.md says what is read. */

#pragma once

#include <gio/gio.h>

#include "geometry/shape.h"

/* A chain of lines and arcs, or a text. The drawing owns all its strings. */
typedef struct
{
  InlayMark mark;
  const char *name;   /* This comes from its id, group or block, and may be NULL. */
  guint style;        /* This is its index among the drawing's styles. */
  gboolean fill_only; /* It is the edge of a filled area, and has no stroke. */
  InlayPoint anchor;  /* A text is aligned to this point. */
} InlayDrawingPath;

/* A pair of a layer and a colour that occurs in the drawing. Either may be "". */
typedef struct
{
  char *layer, *colour;
  guint n_paths;
} InlayDrawingStyle;

typedef enum
{
  INLAY_DRAWING_UNIT_STATED,  /* The file gives its true size. */
  INLAY_DRAWING_UNIT_GUESSED, /* It does not, and a doubt says so. */
  INLAY_DRAWING_UNIT_CHOSEN,  /* The user named the unit. */
} InlayDrawingUnitSource;

typedef struct
{
  char *name;       /* This is the file's name, without its folder. */
  GArray *paths;    /* Each is an InlayDrawingPath. */
  GArray *styles;   /* Each is an InlayDrawingStyle. */
  double unit_size; /* One unit of the file's numbers was read as this many nanometres. */
  InlayDrawingUnitSource unit_source;
  guint unit_doubt;      /* If the unit is guessed, this is the index of the doubt that says so. */
  gboolean bare_numbers; /* The file has no unit at all, not even pixels. */
  GPtrArray *notices;    /* These sentences are about routine matters. */
  GPtrArray *doubts;     /* These are about whatever may have made a part wrong or lost one. */
  GStringChunk *strings;
} InlayDrawing;

/* Tells whether the bytes begin like a drawing, rather than like a table or a job. */
gboolean inlay_drawing_sniff (GBytes *bytes);
/* Tells whether a file's name ends like that of a drawing. */
gboolean inlay_drawing_has_suffix (const char *name);
/* Reads an SVG or DXF. `unit` is NULL, or overrides what one unit of the file's numbers is. Curves
 * are fitted at true size, so another unit needs another reading. No message names the file. */
InlayDrawing *inlay_drawing_parse (GBytes *bytes, const char *name, const char *unit,
                                   GError **error);
/* Does the same for a file, which an error then names. */
InlayDrawing *inlay_drawing_load (GFile *file, const char *unit, GError **error);
/* Frees the drawing. */
void inlay_drawing_free (InlayDrawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayDrawing, inlay_drawing_free)

/* Returns the name of a unit that a user can choose, or NULL if `index` is past the last. */
const char *inlay_drawing_unit_name (guint index);
/* Returns the name of the unit that is nearest to the one in which the drawing was read. */
const char *inlay_drawing_nearest_unit (const InlayDrawing *drawing);
/* Returns the nanometres in the unit of that name, or 0 if there is none. */
double inlay_drawing_unit_size (const char *name);
