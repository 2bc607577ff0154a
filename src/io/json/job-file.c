#include "io/json/job-file.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "io/atomic-write.h"
#include "io/json/reader.h"
#include "io/json/spans.h"
#include "io/read-file.h"
#include "io/text-decode.h"

gboolean
inlay_is_job_data (GBytes *bytes)
{
  /* These are white space and the bytes of byte-order marks. The final NUL is half of a UTF-16
   * character. */
  static const char padding[] = " \t\r\n\xef\xbb\xbf\xff\xfe";
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  for (gsize i = 0; i < size; i++)
    if (memchr (padding, data[i], sizeof padding) == NULL)
      return data[i] == '{';
  return FALSE;
}

/* JSON is Unicode. A wrong guess at a code page would spoil the names at the next save. */
static char *
decode (GBytes *bytes, GError **error)
{
  g_autofree char *encoding = NULL;
  g_autofree char *text = inlay_text_decode (bytes, NULL, &encoding, NULL);

  if (text != NULL && g_str_has_prefix (encoding, "UTF-"))
    return g_steal_pointer (&text);

  gsize size;
  const char *data = g_bytes_get_data (bytes, &size), *fault;
  guint line = 1;

  g_utf8_validate_len (data, size, &fault);
  for (; data < fault; data++)
    line += *data == '\n';
  inlay_fail (error, INLAY_ERROR_INPUT,
              _ ("Line %u is not UTF-8 text. Save the file again as UTF-8"), line);
  return NULL;
}

InlayJob *
inlay_job_parse (GBytes *bytes, InlayPlan **plan, GError **error)
{
  if (plan != NULL)
    *plan = NULL;

  g_autofree char *text = decode (bytes, error);
  const char *value = text != NULL ? inlay_json_check (text, error) : NULL;
  g_autoptr (JsonParser) parser = json_parser_new ();

  if (value == NULL)
    return NULL;
  return inlay_json_read_job (&(InlayJsonReader){ parser, INLAY_UNIT_MM, error }, value, plan);
}

InlayJob *
inlay_job_load (GFile *file, InlayPlan **plan, GError **error)
{
  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_MAX_JOB_MEGABYTES, error);

  if (plan != NULL)
    *plan = NULL;
  if (bytes == NULL)
    return NULL;

  InlayJob *job = inlay_job_parse (bytes, plan, error);

  if (job == NULL)
    inlay_fail_in_file (error, file);
  return job;
}

gboolean
inlay_job_save (const InlayJob *job, const InlayPlan *plan, GFile *file, GError **error)
{
  g_autoptr (GBytes) bytes = inlay_job_serialise (job, plan);

  return inlay_write_atomically (file, bytes, error);
}

/* A saved job stands for the plan in it. */
static InlayPlan *
read_plan_or_job (InlayJsonReader *reader, const char *value)
{
  g_auto (InlayJsonObject) top = { 0 };
  InlayPlan *plan = NULL;

  if (!inlay_json_open (reader, value, &top))
    return NULL;
  if (!inlay_json_has (&top, "kind") || inlay_json_has (&top, "sheets")
      || inlay_json_has (&top, "points") || inlay_json_has (&top, "squares"))
    return inlay_json_read_plan (reader, value);

  InlayJob *job = inlay_json_read_job (reader, value, &plan);

  if (job != NULL && plan == NULL)
    inlay_fail (reader->error, INLAY_ERROR_INPUT, _ ("This job holds no plan"));
  g_clear_pointer (&job, inlay_job_unref);
  return plan;
}

InlayPlan *
inlay_plan_load (const InlayJob *job, GFile *file, GError **error)
{
  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_MAX_JOB_MEGABYTES, error);

  if (bytes == NULL)
    return NULL;

  g_autofree char *text = decode (bytes, error);
  const char *value = text != NULL ? inlay_json_check (text, error) : NULL;
  g_autoptr (JsonParser) parser = json_parser_new ();
  InlayPlan *plan = NULL;

  if (value != NULL)
    plan = read_plan_or_job (&(InlayJsonReader){ parser, job->unit, error }, value);
  if (plan == NULL)
    inlay_fail_in_file (error, file);
  return plan;
}
