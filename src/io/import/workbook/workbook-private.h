/* The readers of xlsx and ods share these declarations. */

#pragma once

#include "io/import/workbook/number-format.h"
#include "io/import/workbook/workbook.h"

typedef struct
{
  /* This maps the inlay_workbook_part_path() of each XML file to its GBytes. */
  GHashTable *parts;
  GPtrArray *sheets; /* Each is an InlayTable. */
  gsize n_cells, n_bytes;
} InlayWorkbook;

gboolean inlay_workbook_read_xlsx (InlayWorkbook *workbook, GError **error);
gboolean inlay_workbook_read_ods (InlayWorkbook *workbook, GError **error);

/* The limits hold for all worksheets together, so each is counted when it is complete. */
InlayTable *inlay_workbook_begin_sheet (InlayWorkbook *workbook, const char *name, GError **error);
gboolean inlay_workbook_end_sheet (InlayWorkbook *workbook, const InlayTable *sheet,
                                   GError **error);

/* Parses a part and drops it. A part that is not there counts as empty. */
gboolean inlay_workbook_parse (InlayWorkbook *workbook, const char *path,
                               const GMarkupParser *parser, gpointer data, GError **error);

/* Returns the key in `parts` of what `reference` names, which is either absolute or relative to
 * `folder`. Like the result, `folder` starts with a slash. */
char *inlay_workbook_part_path (const char *reference, const char *folder);
/* Sets the error for a workbook that breaks its format's rules, and returns FALSE. */
gboolean inlay_workbook_refuse_damaged (GError **error);

/* Compares an element's name without its namespace prefix, which each writer chooses freely. */
gboolean inlay_xml_is (const char *name, const char *local_name);
/* Returns the value of an attribute, whatever its namespace prefix, or NULL. */
const char *inlay_xml_attribute (const char **names, const char **values, const char *local_name);
/* Returns a whole number, at most 2³¹, or `fallback`. */
guint inlay_xml_count (const char *text, guint fallback);
