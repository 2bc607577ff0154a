#include <glib/gi18n.h>

#include "io/json/job-file.h"
#include "io/json/reader.h"
#include "io/json/spans.h"
#include "io/json/version.h"

/* This many names show a slip of the keyboard, and still fit on a line. */
#define MAX_NAMES_SHOWN 5

static void
add_names (GPtrArray *names, const char *extra)
{
  for (const char *item = extra != NULL ? inlay_json_first (extra) : NULL;
       item != NULL && names->len < MAX_NAMES_SHOWN;
       item = inlay_json_next (inlay_json_next (item)))
    {
      g_autofree char *name = inlay_json_read_text (item);

      if (name != NULL && !g_ptr_array_find_with_equal_func (names, name, g_str_equal, NULL))
        g_ptr_array_add (names, g_steal_pointer (&name));
    }
}

char *
inlay_job_describe_unknown_fields (const InlayJob *job)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, g_free, TRUE);

  add_names (names, job->extra);
  add_names (names, job->cutting.extra);
  add_names (names, job->banding.extra);
  for (guint row = 0; row < job->stock->len; row++)
    {
      add_names (names, inlay_job_stock (job, row)->extra);
      add_names (names, g_quark_to_string (inlay_job_stock (job, row)->trim_extra));
    }
  for (guint row = 0; row < job->pieces->len; row++)
    {
      add_names (names, inlay_job_piece (job, row)->extra);
      add_names (names, g_quark_to_string (inlay_job_piece (job, row)->bands_extra));
    }
  if (names->len == 0)
    return NULL;

  g_autofree char *list = g_strjoinv (", ", (char **) names->pdata);

  g_autofree char *notice =
      g_strdup_printf (ngettext ("This field is unknown, and has no effect: %s",
                                 "These fields are unknown, and have no effect: %s", names->len),
                       list);

  for (guint i = 0; i < names->len; i++)
    if (g_strv_contains (inlay_version_2_stock_names, names->pdata[i])
        || g_strv_contains (inlay_version_2_piece_names, names->pdata[i]))
      /* Translators: %s says which fields are unknown. */
      return g_strdup_printf (_ ("%s. For bars and outlines, the file must say \"version\": 2"),
                              notice);
  return g_steal_pointer (&notice);
}
