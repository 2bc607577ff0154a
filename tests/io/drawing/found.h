/* What the tests and fuzzers of drawings share. */

#pragma once

#include "io/import/drawing/import.h"

/* These wrap the content of a page on which a unit is a millimetre and lines are black. */
#define SVG_START                                                                                  \
  "<svg xmlns='http://www.w3.org/2000/svg' width='1000mm' height='1000mm' viewBox='0 0 1000 "      \
  "1000' fill='none' stroke='black'>"
#define SVG(content) SVG_START content "</svg>"

/* A drawing, and what assert_case() expects of it. */
typedef struct
{
  const char *name, *text;
  const char *parts; /* This is as describe_rows() gives it, or "!" and a part of the error. */
  const char *doubt; /* This is a part of a doubt, or NULL if there must be none. */
} DrawingCase;

/* Reads a drawing named "file.x", finds its parts, and asserts that each is sound. */
InlayFoundParts *find_in_bytes (GBytes *bytes, const char *unit, const GArray *rules,
                                GError **error);
/* Does the same for a text, and asserts that it succeeds. */
InlayFoundParts *find_in_text (const char *text, const char *unit, const GArray *rules);
/* Returns rows such as "2 Leg 40x10 =400 h1 m2", joined by "; ". These are the quantity, the name
 * unless it is the file's, the size and area in whole millimetres, and any holes and marks. */
char *describe_rows (const GArray *rows);
/* Asserts that the rows have this description. */
void assert_rows (const GArray *rows, const char *expected);
/* Asserts that the bytes give what the case expects. Its own text is not read. */
void assert_case (const DrawingCase *expected, GBytes *bytes);
/* Adds a test of each case. Unless it is NULL, `expand` turns a case's text into the file. */
void add_cases (const char *prefix, const DrawingCase *cases, guint n,
                char *(*expand) (const char *) );
/* Returns a DXF file for words that are codes and values in turn. A "~" stands for a space. */
char *expand_dxf (const char *words);
