/* Finds the parts of an xlsx package by following its relationships (ECMA-376, part 2). */

#pragma once

#include "io/import/workbook/workbook-private.h"

/* The paths are keys of the workbook's `parts`, though a part may be missing there. */
typedef struct
{
  char *workbook, *styles, *shared_strings;
  /* This maps the id of each of the workbook's relationships to its path. */
  GHashTable *targets;
} InlayPackage;

/* Fills in a package that is all zeros. A part that no relationship names gets its usual path. */
gboolean inlay_package_read (InlayPackage *package, InlayWorkbook *workbook, GError **error);
/* Frees what the package holds. */
void inlay_package_clear (InlayPackage *package);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (InlayPackage, inlay_package_clear)
