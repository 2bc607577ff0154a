/* Recognises how lists name the cross-section of a bar, such as "2x4", "SHS 40x40x3" or "Ø20".
 * Such a profile is a name, and its numbers are never read as lengths. */

#pragma once

#include <glib.h>

/* Returns the part of the text that is a profile with numbers, as "2x4" is of "2x4 leg". Returns
 * NULL if there is none, or if the text names a sheet material. */
char *inlay_text_find_profile (const char *text);
/* Tells whether inlay_text_find_profile() would find one. */
gboolean inlay_text_holds_profile (const char *text);
/* Tells whether the text holds such a profile, or a word for a bar such as "tube". */
gboolean inlay_text_names_bar (const char *text);
/* Tells whether the text holds a profile that cannot be the size of a panel, as "38x89" could. */
gboolean inlay_text_names_sure_profile (const char *text);
/* Tells whether the text holds a nominal size of lumber in inches, such as "2x4" or "4/4". */
gboolean inlay_text_names_nominal_size (const char *text);
/* Tells whether the text is the word "bar" or the like, and says nothing of a profile. */
gboolean inlay_text_is_bar_word (const char *text);

/* Tells whether the text names a material that comes in sheets, such as "18 mm birch plywood". */
gboolean inlay_text_names_sheet_material (const char *text);
/* Tells whether the text names a kind of tree. Panels are often called after one too. */
gboolean inlay_text_names_tree (const char *text);
/* Tells whether the text says that something is solid wood. */
gboolean inlay_text_names_solid_wood (const char *text);

/* Tells whether a column's title is "Profile", "Cross-section", "Diameter" or the like. */
gboolean inlay_column_title_names_profile (const char *text);
/* Tells whether a column's title is "Diameter" or the like. */
gboolean inlay_column_title_names_diameter (const char *text);

/* Finds the length in a size that starts with a profile, such as "2 x 4 x 8'" or "Ø20 x 500".
 * Returns where it starts in the text, or NULL for any other size. `profile` gets the rest, unless
 * it is NULL. */
const char *inlay_size_split_profile (const char *text, char **profile);
