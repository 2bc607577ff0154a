#include "io/json/version.h"

#include <glib/gi18n.h>

#include "base/error.h"

guint
inlay_job_format_version (const InlayJob *job)
{
  return job->unfinished->len > 0 ? 2 : 1;
}

gboolean
inlay_json_refuse_unsupported (const InlayJsonObject *object, const char *const *names)
{
  for (; object->reader->version >= 2 && *names != NULL; names++)
    if (inlay_json_has (object, *names))
      return inlay_fail (object->reader->error, INLAY_ERROR_INPUT,
                         _ ("“%s” needs a newer Inlay; this one would make a wrong plan"), *names);
  return TRUE;
}
