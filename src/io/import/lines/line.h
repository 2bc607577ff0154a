/* Picks the quantity, the size and the material out of a line of text, such as
 * "- 2x 600 x 400 sides" or "4 - 2x4 @ 29" (legs)". */

#pragma once

#include <glib.h>

typedef struct
{
  char *text; /* This is the line without its bullet and its emphasis. */
  gboolean has_bullet;
  guint count; /* It is 0 if the line gives none. */
  char *size;  /* It is NULL if the line gives none, and then so are the next three. */
  char *name, *material, *thickness;
  guint n_sides;
  gboolean is_unsure;        /* The line could also be read in another way. */
  gboolean has_spare_number; /* A bare number was left in the name. */
} InlayLine;

/* Reads `size` bytes of valid UTF-8. */
InlayLine *inlay_line_read (const char *text, gsize size);
/* Frees the line with its texts. */
void inlay_line_free (InlayLine *line);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayLine, inlay_line_free)

/* Tells whether the line has a size, and a bullet or a count that sets it apart from a note. */
static inline gboolean
inlay_line_is_item (const InlayLine *line)
{
  return line->size != NULL && (line->has_bullet || line->count > 0);
}
