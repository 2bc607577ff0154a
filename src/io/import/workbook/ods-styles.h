/* Reads the styles of an ods file, as far as they give number formats and hide worksheets. */

#pragma once

#include "io/import/workbook/workbook-private.h"

typedef struct _InlayOdsStyles InlayOdsStyles;

/* Makes a set with no styles. */
InlayOdsStyles *inlay_ods_styles_new (void);
/* Frees the set, and the formats that it has returned. */
void inlay_ods_styles_free (InlayOdsStyles *styles);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayOdsStyles, inlay_ods_styles_free)

/* Adds the styles that it meets to the InlayOdsStyles that is its data. */
extern const GMarkupParser inlay_ods_styles_parser;

/* Returns the number format of a cell style, or NULL if it has none. `name` may be NULL. */
const InlayNumberFormat *inlay_ods_styles_format (const InlayOdsStyles *styles, const char *name);
/* Tells whether a worksheet of this style is hidden. */
gboolean inlay_ods_styles_hide_sheet (const InlayOdsStyles *styles, const char *name);
