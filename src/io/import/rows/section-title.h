/* Reads what a title between the rows of a list, or a Markdown heading, says of the rows below it.
 */

#pragma once

#include "io/import/table/table.h"

typedef enum
{
  INLAY_SUBJECT_NONE,
  INLAY_SUBJECT_PIECES,
  INLAY_SUBJECT_STOCK,
  INLAY_SUBJECT_MATERIALS, /* These may be what to buy, or the pieces themselves. */
  INLAY_SUBJECT_HARDWARE,
  INLAY_SUBJECT_SUMMARY,
} InlaySubject;

/* A title that is no Markdown heading lies below all six levels of those. */
#define INLAY_SECTION_PLAIN_LEVEL 7

typedef struct
{
  guint level; /* Levels count from 1. */
  char *text;
  InlaySubject subject;
  char *material;   /* It is NULL if the title names none. */
  gboolean is_sure; /* It can hardly name anything but that material. */
  /* This is a text such as "18 mm", or NULL if the title gives no thickness by that word. */
  char *thickness;
} InlaySectionTitle;

/* Returns FALSE if the row is no title. Otherwise the caller frees the title's texts. */
gboolean inlay_section_title_read (const InlayTable *table, guint row, gboolean is_markdown,
                                   InlaySectionTitle *title);
/* Returns the material of a header whose first cell names one, as in "6 mm MDF, Length, Width", or
 * NULL. */
char *inlay_header_find_material (const InlayTable *table, guint row);
/* Returns the material that the text names beyond doubt, as "Back (6 mm MDF)" does, or NULL. */
char *inlay_text_find_material (const char *text);
/* Tells whether the text has a count in it, as "Leg ×4" and "Drawer (make 2)" do. */
gboolean inlay_text_holds_count (const char *text);
/* Tells whether a title counts what stands under it, as "Drawer (x3): 12 mm plywood" does. */
gboolean inlay_title_holds_count (const char *text);
