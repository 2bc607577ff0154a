/* Stands in until the importer links. */

#include "io/table/list-export.h"
#include "model/error.h"

InlayJob *
inlay_import_parse (GBytes *bytes, const InlayImportOptions *options, GPtrArray *notices,
                    GError **error)
{
  inlay_fail (error, INLAY_ERROR_INPUT, "Tables cannot be read yet");
  return NULL;
}

InlayJob *
inlay_import_load (GFile *file, const InlayImportOptions *options, GPtrArray *notices,
                   GError **error)
{
  return inlay_import_parse (NULL, options, notices, error);
}

GBytes *
inlay_list_export (const InlayJob *job, InlayListKind list)
{
  g_error ("Lists cannot be exported yet");
}
