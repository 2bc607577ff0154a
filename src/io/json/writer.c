#include "io/json/writer.h"

#include <math.h>

#include "base/length-format.h"

InlayJsonWriter
inlay_json_writer (InlayUnit unit)
{
  return (InlayJsonWriter){ .text = g_string_new (NULL), .unit = unit, .empty = TRUE };
}

GBytes *
inlay_json_finish (InlayJsonWriter *writer)
{
  g_string_append_c (writer->text, '\n');
  return g_string_free_to_bytes (g_steal_pointer (&writer->text));
}

static void
break_line (InlayJsonWriter *writer)
{
  g_string_append_c (writer->text, '\n');
  for (int i = __builtin_popcountll (writer->tall); i > 0; i--)
    g_string_append_len (writer->text, "  ", 2);
}

static void
begin_item (InlayJsonWriter *writer, const char *name)
{
  if (!writer->empty)
    g_string_append_c (writer->text, ',');
  if (writer->tall >> writer->depth & 1)
    break_line (writer);
  else if (!writer->empty)
    g_string_append_c (writer->text, ' ');
  if (name != NULL)
    {
      g_string_append_c (writer->text, '"');
      g_string_append (writer->text, name);
      g_string_append (writer->text, "\": ");
    }
  writer->empty = FALSE;
}

static void
begin (InlayJsonWriter *writer, const char *name, char bracket, InlayJsonShape shape)
{
  begin_item (writer, name);
  g_string_append_c (writer->text, bracket);
  writer->depth++;
  writer->tall |= (guint64) (shape == INLAY_JSON_TALL) << writer->depth;
  writer->empty = TRUE;
}

static void
end (InlayJsonWriter *writer, char bracket)
{
  guint64 bit = (guint64) 1 << writer->depth--;
  gboolean was_tall = (writer->tall & bit) != 0;

  writer->tall &= ~bit;
  if (was_tall && !writer->empty)
    break_line (writer);
  g_string_append_c (writer->text, bracket);
  writer->empty = FALSE;
}

void
inlay_json_begin_object (InlayJsonWriter *writer, const char *name, InlayJsonShape shape)
{
  begin (writer, name, '{', shape);
}

void
inlay_json_end_object (InlayJsonWriter *writer, const char *extra)
{
  if (extra != NULL && strlen (extra) > strlen ("{}"))
    {
      begin_item (writer, NULL);
      g_string_append_len (writer->text, extra + 1, strlen (extra) - 2);
    }
  end (writer, '}');
}

void
inlay_json_begin_array (InlayJsonWriter *writer, const char *name, InlayJsonShape shape)
{
  begin (writer, name, '[', shape);
}

void
inlay_json_end_array (InlayJsonWriter *writer)
{
  end (writer, ']');
}

static void
put_word (InlayJsonWriter *writer, const char *name, const char *word)
{
  begin_item (writer, name);
  g_string_append (writer->text, word);
}

void
inlay_json_put_text (InlayJsonWriter *writer, const char *name, const char *text)
{
  put_word (writer, name, "\"");
  for (const char *at = text; *at != '\0'; at++)
    if (*at == '"' || *at == '\\' || *at == '\n')
      g_string_append_printf (writer->text, "\\%c", *at == '\n' ? 'n' : *at);
    else if (g_ascii_iscntrl (*at))
      g_string_append_printf (writer->text, "\\u%04x", (guint) *at);
    else
      g_string_append_c (writer->text, *at);
  g_string_append_c (writer->text, '"');
}

/* The commonest item by far, and printf() would take most of the time of writing. */
static void
put_whole (InlayJsonWriter *writer, const char *name, gint64 number)
{
  char digits[sizeof "-9223372036854775808"] = { 0 };
  char *first = digits + sizeof digits - 1;
  gint64 rest = ABS (number);

  do
    *--first = (char) ('0' + rest % 10);
  while ((rest /= 10) > 0);
  if (number < 0)
    *--first = '-';
  put_word (writer, name, first);
}

void
inlay_json_put_number (InlayJsonWriter *writer, const char *name, double number)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  char text[G_ASCII_DTOSTR_BUF_SIZE] = "null";

  for (guint i = 0; i < G_N_ELEMENTS (formats) && isfinite (number); i++)
    if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, formats[i], number), NULL) == number)
      break;
  put_word (writer, name, text);
}

void
inlay_json_put_length (InlayJsonWriter *writer, const char *name, InlayLength length)
{
  InlayLength size = inlay_unit_size (writer->unit);

  if (length % size == 0)
    {
      put_whole (writer, name, length / size);
      return;
    }

  g_autofree char *text = inlay_length_format_exact (length, writer->unit);

  put_word (writer, name, text);
}

void
inlay_json_put_switch (InlayJsonWriter *writer, const char *name, gboolean on)
{
  put_word (writer, name, on ? "true" : "false");
}

static gboolean
is_default (InlayJsonFieldType type, gconstpointer member, gconstpointer usual)
{
  switch (type)
    {
    case INLAY_JSON_FIELD_TEXT:
      return *(char *const *) member == NULL
             || g_strcmp0 (*(char *const *) member, *(char *const *) usual) == 0;
    case INLAY_JSON_FIELD_SWITCH:
      return !*(const gboolean *) member == !*(const gboolean *) usual;
    case INLAY_JSON_FIELD_CHOICE:
    case INLAY_JSON_FIELD_COUNT:
      return *(const guint *) member == *(const guint *) usual;
    case INLAY_JSON_FIELD_AMOUNT:
    case INLAY_JSON_FIELD_ANGLE:
      return !isfinite (*(const double *) member)
             || *(const double *) member == *(const double *) usual;
    default:
      return *(const InlayLength *) member == *(const InlayLength *) usual;
    }
}

static void
put_field (InlayJsonWriter *writer, const InlayJsonField *field, gconstpointer member)
{
  switch (field->type)
    {
    case INLAY_JSON_FIELD_TEXT:
      inlay_json_put_text (writer, field->name, *(char *const *) member);
      break;
    case INLAY_JSON_FIELD_SWITCH:
      inlay_json_put_switch (writer, field->name, *(const gboolean *) member);
      break;
    case INLAY_JSON_FIELD_CHOICE:
      inlay_json_put_text (writer, field->name, field->choices[*(const guint *) member]);
      break;
    case INLAY_JSON_FIELD_COUNT:
      put_whole (writer, field->name, *(const guint *) member);
      break;
    case INLAY_JSON_FIELD_AMOUNT:
    case INLAY_JSON_FIELD_ANGLE:
      inlay_json_put_number (writer, field->name, *(const double *) member);
      break;
    default:
      inlay_json_put_length (writer, field->name, *(const InlayLength *) member);
    }
}

void
inlay_json_put_fields (InlayJsonWriter *writer, const InlayJsonField *fields, gconstpointer row,
                       gconstpointer defaults)
{
  static const union
  {
    InlayLength length;
    double amount;
    guint count;
    const char *text;
  } zero;

  for (const InlayJsonField *field = fields; field->name != NULL; field++)
    {
      gconstpointer member = (const char *) row + field->offset;
      gconstpointer usual =
          defaults != NULL ? (const char *) defaults + field->offset : (gconstpointer) &zero;

      if (field->need != INLAY_JSON_FIELD_RARE || !is_default (field->type, member, usual))
        put_field (writer, field, member);
    }
}

void
inlay_json_put_row (InlayJsonWriter *writer, const char *name, const InlayJsonField *fields,
                    gconstpointer row, const char *extra)
{
  inlay_json_begin_object (writer, name, INLAY_JSON_ONE_LINE);
  inlay_json_put_fields (writer, fields, row, NULL);
  inlay_json_end_object (writer, extra);
}

void
inlay_json_begin_format_version (InlayJsonWriter *writer, const char *name, const char *format,
                                 guint version)
{
  inlay_json_begin_object (writer, name, INLAY_JSON_TALL);
  inlay_json_put_text (writer, "format", format);
  put_whole (writer, "version", version);
  writer->version = version;
}

void
inlay_json_begin_format (InlayJsonWriter *writer, const char *name, const char *format)
{
  inlay_json_begin_format_version (writer, name, format, INLAY_FORMAT_VERSION);
}
