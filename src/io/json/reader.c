#include "io/json/reader.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/maxima.h"
#include "io/json/spans.h"

/* Bounds what json-glib holds at once. */
#define MAX_FIELDS 10000
/* json-glib wraps round on whole numbers much longer than this. */
#define MAX_WHOLE_NUMBER_DIGITS 18
/* A message quotes at most this many characters of a value. */
#define MAX_QUOTED_CHARACTERS 40

static gboolean
refuse (InlayJsonReader *reader, const char *message, const char *name)
{
  return inlay_fail (reader->error, INLAY_ERROR_INPUT, message, name);
}

/* Copies an object with [OFFSET] in place of each array or object in it. */
static GString *
flatten (const char *text, GError **error)
{
  g_autoptr (GString) flat = g_string_sized_new (256);
  guint n_fields = 0;

  g_string_append_c (flat, '{');
  for (const char *name = inlay_json_first (text); name != NULL;)
    {
      const char *value = inlay_json_next (name);

      if (n_fields++ > 0)
        g_string_append_c (flat, ',');
      if (n_fields > MAX_FIELDS)
        {
          inlay_fail (error, INLAY_ERROR_LIMIT, _ ("An object is over the limit of %d fields"),
                      MAX_FIELDS);
          return NULL;
        }
      g_string_append_len (flat, name, value - name);
      if (*value == '{' || *value == '[')
        g_string_append_printf (flat, "[%td]", value - text);
      else
        {
          gsize size = inlay_json_end (value) - value;

          g_string_append_len (flat, value, size);
          if (size > MAX_WHOLE_NUMBER_DIGITS && strspn (value, "-0123456789") == size)
            g_string_append (flat, ".0");
        }
      name = inlay_json_next (value);
    }
  g_string_append_c (flat, '}');
  return g_steal_pointer (&flat);
}

gboolean
inlay_json_open (InlayJsonReader *reader, const char *value, InlayJsonObject *object)
{
  *object = (InlayJsonObject){ reader, value, NULL };
  if (*value != '{')
    return inlay_fail (reader->error, INLAY_ERROR_INPUT, _ ("This must be an object, in { and }"));

  g_autoptr (GString) flat = flatten (value, reader->error);

  if (flat == NULL
      || !json_parser_load_from_data (reader->parser, flat->str, flat->len, reader->error))
    return FALSE;
  object->node = json_parser_steal_root (reader->parser);
  return TRUE;
}

void
inlay_json_close (InlayJsonObject *object)
{
  g_clear_pointer (&object->node, json_node_unref);
}

static JsonNode *
peek (const InlayJsonObject *object, const char *name)
{
  return json_object_get_member (json_node_get_object (object->node), name);
}

gboolean
inlay_json_has (const InlayJsonObject *object, const char *name)
{
  JsonNode *node = peek (object, name);

  return node != NULL && !JSON_NODE_HOLDS_NULL (node);
}

void
inlay_json_drop (InlayJsonObject *object, const char *name)
{
  if (peek (object, name) != NULL)
    json_object_remove_member (json_node_get_object (object->node), name);
}

static gboolean
read_choice (InlayJsonReader *reader, const InlayJsonField *field, const char *text, guint *choice)
{
  for (guint i = 0; field->choices[i] != NULL; i++)
    if (g_str_equal (text, field->choices[i]))
      {
        *choice = i;
        return TRUE;
      }

  g_autofree char *known = g_strjoinv (", ", (char **) field->choices);
  g_autofree char *shown =
      g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), MAX_QUOTED_CHARACTERS));

  return inlay_fail (reader->error, INLAY_ERROR_INPUT,
                     /* Translators: a field, its value, and the values that it may have. */
                     _ ("“%s” is “%s”, which is unknown; use one of: %s"), field->name, shown,
                     known);
}

static gboolean
read_length (InlayJsonReader *reader, const InlayJsonField *field, double number,
             InlayLength *length)
{
  InlayLength most =
      field->type == INLAY_JSON_FIELD_POSITION ? INLAY_ENDLESS / 2 : INLAY_MAX_LENGTH;

  if (!(fabs (number) <= inlay_length_in_unit (most, reader->unit)))
    return inlay_fail (reader->error, INLAY_ERROR_LIMIT, _ ("“%s” is over the limit of %d m"),
                       field->name, (int) (INLAY_MAX_LENGTH / INLAY_METRE));
  *length = inlay_length_from_unit (number, reader->unit);

  /* The validator refuses sizes that are too small, but would take this one for zero. */
  if (*length == 0 && number > 0 && field->type == INLAY_JSON_FIELD_LENGTH)
    *length = 1;
  return TRUE;
}

static gboolean
read_number (InlayJsonReader *reader, const InlayJsonField *field, double number, gpointer member)
{
  if (field->type == INLAY_JSON_FIELD_ANGLE)
    {
      *(double *) member = inlay_angle_normalise (number);
      return isfinite (number) || refuse (reader, _ ("“%s” must be a number"), field->name);
    }
  if (number < 0 && field->type != INLAY_JSON_FIELD_OFFSET
      && field->type != INLAY_JSON_FIELD_POSITION)
    return refuse (reader, _ ("“%s” must not be negative"), field->name);

  if (field->type == INLAY_JSON_FIELD_COUNT)
    {
      if (number != floor (number))
        return refuse (reader, _ ("“%s” must be a whole number"), field->name);
      /* The result is still past every limit, so that the validator names the one that applies. */
      *(guint *) member = MIN (number, G_MAXINT);
      return TRUE;
    }
  if (field->type != INLAY_JSON_FIELD_AMOUNT)
    return read_length (reader, field, number, member);
  if (number > INLAY_MAX_AMOUNT)
    return inlay_fail (reader->error, INLAY_ERROR_LIMIT, _ ("“%s” is over the limit of %g"),
                       field->name, INLAY_MAX_AMOUNT);
  *(double *) member = number;
  return TRUE;
}

static gboolean
read_field (InlayJsonReader *reader, const InlayJsonField *field, JsonNode *node, gpointer member)
{
  GType type = json_node_get_value_type (node);

  if (field->type == INLAY_JSON_FIELD_SWITCH)
    {
      if (type != G_TYPE_BOOLEAN)
        return refuse (reader, _ ("“%s” must be true or false"), field->name);
      *(gboolean *) member = json_node_get_boolean (node);
      return TRUE;
    }
  if (field->type != INLAY_JSON_FIELD_TEXT && field->type != INLAY_JSON_FIELD_CHOICE)
    return type == G_TYPE_INT64 || type == G_TYPE_DOUBLE
               ? read_number (reader, field, json_node_get_double (node), member)
               : refuse (reader, _ ("“%s” must be a number"), field->name);
  if (type != G_TYPE_STRING)
    return refuse (reader, _ ("“%s” must be text, in quotation marks"), field->name);
  if (field->type == INLAY_JSON_FIELD_CHOICE)
    return read_choice (reader, field, json_node_get_string (node), member);
  inlay_set_text (member, json_node_get_string (node));
  return TRUE;
}

gboolean
inlay_json_take_fields (InlayJsonObject *object, const InlayJsonField *fields, gpointer row)
{
  for (const InlayJsonField *field = fields; field->name != NULL; field++)
    {
      JsonNode *node = peek (object, field->name);
      gboolean given = node != NULL && !JSON_NODE_HOLDS_NULL (node);

      if (!given && field->need == INLAY_JSON_FIELD_REQUIRED)
        return refuse (object->reader, _ ("“%s” is missing"), field->name);
      if (given && !read_field (object->reader, field, node, (char *) row + field->offset))
        return FALSE;
      if (node != NULL)
        inlay_json_drop (object, field->name);
    }
  return TRUE;
}

gboolean
inlay_json_take_format (InlayJsonObject *object, const char *format, guint max_version)
{
  static const InlayJsonField format_field[] = { { "format", 0, INLAY_JSON_FIELD_TEXT }, { NULL } };
  static const InlayJsonField version_field[] = { { "version", 0, INLAY_JSON_FIELD_COUNT },
                                                  { NULL } };
  g_autofree char *found = g_strdup (format);
  guint version = INLAY_FORMAT_VERSION;
  GError **error = object->reader->error;

  if (!inlay_json_take_fields (object, format_field, &found)
      || !inlay_json_take_fields (object, version_field, &version))
    return FALSE;
  if (!g_str_equal (found, format))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The format is “%s”, where “%s” is needed"),
                       found, format);
  if (version > max_version)
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("Format version %u needs a newer Inlay; this one reads up to version %u"),
                       version, max_version);
  object->reader->version = MAX (object->reader->version, version);
  return TRUE;
}

const char *
inlay_json_take_nested (InlayJsonObject *object, const char *name)
{
  JsonNode *node = peek (object, name);

  if (node == NULL || !JSON_NODE_HOLDS_ARRAY (node))
    return NULL;

  gint64 offset = json_array_get_int_element (json_node_get_array (node), 0);

  inlay_json_drop (object, name);
  return object->text + offset;
}

gboolean
inlay_json_read_list (InlayJsonReader *reader, const char *list, const char *name, guint most,
                      InlayJsonItemFunc read, gpointer data)
{
  guint index = 0;

  if (list == NULL || *list != '[')
    return refuse (reader, _ ("“%s” must be a list, in [ and ]"), name);
  if (inlay_json_count (list) > most)
    return inlay_fail (reader->error, INLAY_ERROR_LIMIT, _ ("“%s” is over the limit of %u entries"),
                       name, most);

  for (const char *item = inlay_json_first (list); item != NULL; item = inlay_json_next (item))
    if (!read (reader, item, index++, data))
      return FALSE;
  return TRUE;
}

gboolean
inlay_json_take_list (InlayJsonObject *object, const char *name, guint most, InlayJsonItemFunc read,
                      gpointer data)
{
  gboolean given = inlay_json_has (object, name);
  const char *list = inlay_json_take_nested (object, name);

  inlay_json_drop (object, name);
  return !given || inlay_json_read_list (object->reader, list, name, most, read, data);
}

gboolean
inlay_json_require (InlayJsonObject *object, const char *name)
{
  return inlay_json_has (object, name) || refuse (object->reader, _ ("“%s” is missing"), name);
}

gboolean
inlay_json_take_object (InlayJsonObject *object, const char *name, InlayJsonItemFunc read,
                        gpointer data)
{
  gboolean given = inlay_json_has (object, name);
  const char *value = inlay_json_take_nested (object, name);

  inlay_json_drop (object, name);
  return !given || read (object->reader, value != NULL ? value : "", 0, data)
         || inlay_fail_in (object->reader->error, "%s", name);
}

char *
inlay_json_read_text (const char *value)
{
  if (*value != '"')
    return NULL;

  g_autofree char *quoted = g_strndup (value, inlay_json_end (value) - value);

  if (strchr (quoted, '\\') == NULL)
    return g_strndup (quoted + 1, strlen (quoted) - 2);

  g_autoptr (JsonNode) node = json_from_string (quoted, NULL);

  return node != NULL ? json_node_dup_string (node) : NULL;
}

char *
inlay_json_take_unknown_fields (InlayJsonObject *object)
{
  if (json_object_get_size (json_node_get_object (object->node)) == 0)
    return NULL;

  GString *extra = g_string_new ("{");

  for (const char *item = inlay_json_first (object->text); item != NULL;)
    {
      const char *value = inlay_json_next (item);
      g_autofree char *name = inlay_json_read_text (item);

      if (name != NULL && peek (object, name) != NULL)
        {
          g_string_append (extra, extra->len > 1 ? ", " : "");
          g_string_append_len (extra, item, inlay_json_end (value) - item);
        }
      item = inlay_json_next (value);
    }
  g_string_append_c (extra, '}');
  return g_string_free (extra, FALSE);
}

gboolean
inlay_json_read_row (InlayJsonReader *reader, const char *value, const InlayJsonField *fields,
                     gpointer row, char **extra)
{
  g_auto (InlayJsonObject) object = { 0 };

  if (!inlay_json_open (reader, value, &object) || !inlay_json_take_fields (&object, fields, row))
    return FALSE;
  *extra = inlay_json_take_unknown_fields (&object);
  return TRUE;
}

gboolean
inlay_json_read_plain_row (InlayJsonReader *reader, const char *value, const InlayJsonField *fields,
                           gpointer row, GQuark *extra)
{
  g_autofree char *text = NULL;
  gboolean read = inlay_json_read_row (reader, value, fields, row, &text);

  *extra = g_quark_from_string (text);
  return read;
}

gboolean
inlay_json_read_pair (InlayJsonReader *reader, const char *value, double pair[2])
{
  const InlayJsonField names[] = { { "x", 0, INLAY_JSON_FIELD_OFFSET },
                                   { "y", 0, INLAY_JSON_FIELD_OFFSET } };
  const char *item = *value == '[' && inlay_json_count (value) == 2 ? inlay_json_first (value) : "";

  for (guint i = 0; i < 2; i++, item = inlay_json_next (item))
    {
      InlayLength length;

      if (*item != '-' && !g_ascii_isdigit (*item))
        return inlay_fail (reader->error, INLAY_ERROR_INPUT,
                           _ ("This must be two numbers, [x, y]"));
      pair[i] = g_ascii_strtod (item, NULL);
      if (!read_length (reader, &names[i], pair[i], &length))
        return FALSE;
    }
  return TRUE;
}
