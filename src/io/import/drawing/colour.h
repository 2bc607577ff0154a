/* Colours as a drawing spells them, turned into the form "#rrggbb". */

#pragma once

#include <glib.h>

/* This many bytes hold such a colour. */
#define INLAY_COLOUR_SIZE 8

/* Writes a colour that is given as 0xRRGGBB. */
void inlay_colour_format (guint32 rgb, char colour[INLAY_COLOUR_SIZE]);
/* Reads a colour of CSS: a name, hexadecimal digits, rgb() or hsl(). Opacity is dropped. */
gboolean inlay_colour_parse (const char *text, char colour[INLAY_COLOUR_SIZE]);
/* Returns a colour of AutoCAD's index as 0xRRGGBB. Number 7 is black, as it is on paper. */
guint32 inlay_colour_from_index (guint index);
