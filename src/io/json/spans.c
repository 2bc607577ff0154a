#include "io/json/spans.h"

#include <glib/gi18n.h>

#include "base/error.h"

#define SPACE " \t\r\n"
#define DIGITS "0123456789"

typedef struct
{
  const char *at;
  GError **error;
} Checker;

static const char *
skip_space (const char *at)
{
  while (*at == ' ' || *at == '\n' || *at == '\r' || *at == '\t')
    at++;
  return at;
}

static gboolean
take (Checker *checker, char character)
{
  checker->at = skip_space (checker->at);
  if (*checker->at != character)
    return FALSE;
  checker->at++;
  return TRUE;
}

static gboolean
refuse (Checker *checker, const char *cause)
{
  return inlay_fail (checker->error, INLAY_ERROR_INPUT, "%s",
                     *checker->at == '\0' ? _ ("The JSON ends too soon") : cause);
}

/* Returns the code of a \uXXXX escape, or 0. */
static guint
take_code (Checker *checker)
{
  guint code = 0;

  if (strncmp (checker->at, "\\u", 2) != 0)
    return 0;
  for (guint i = 2; i < 6; i++)
    {
      if (!g_ascii_isxdigit (checker->at[i]))
        return 0;
      code = code * 16 + g_ascii_xdigit_value (checker->at[i]);
    }
  checker->at += 6;
  return code;
}

static gboolean
take_escape (Checker *checker)
{
  if (checker->at[1] != '\0' && strchr ("\"\\/bfnrt", checker->at[1]) != NULL)
    {
      checker->at += 2;
      return TRUE;
    }

  guint code = take_code (checker);

  if ((code & 0xfc00) == 0xd800)
    return (take_code (checker) & 0xfc00) == 0xdc00;
  return code != 0 && (code & 0xfc00) != 0xdc00;
}

static gboolean
check_string (Checker *checker)
{
  while (*checker->at != '"')
    if ((guchar) *checker->at < ' ' && *checker->at != '\t')
      return refuse (checker, _ ("A closing quotation mark is missing"));
    else if (*checker->at != '\\')
      checker->at++;
    else if (!take_escape (checker))
      return refuse (checker, _ ("A backslash starts no valid JSON escape"));
  checker->at++;
  return TRUE;
}

static gboolean
take_digits (Checker *checker)
{
  gsize n_digits = strspn (checker->at, DIGITS);

  checker->at += n_digits;
  return n_digits > 0;
}

static gboolean
take_number (Checker *checker)
{
  checker->at += *checker->at == '-';
  if ((checker->at[0] == '0' && g_ascii_isdigit (checker->at[1])) || !take_digits (checker))
    return FALSE;
  if (*checker->at == '.')
    {
      checker->at++;
      if (!take_digits (checker))
        return FALSE;
    }
  if (g_ascii_tolower (*checker->at) != 'e')
    return TRUE;
  checker->at++;
  checker->at += *checker->at == '-' || *checker->at == '+';
  return take_digits (checker);
}

static gboolean check_value (Checker *checker, guint depth);

static gboolean
check_name (Checker *checker)
{
  if (!take (checker, '"'))
    return refuse (checker, _ ("JSON needs a field name in double quotation marks here"));
  return check_string (checker)
         && (take (checker, ':') || refuse (checker, _ ("JSON needs a colon here")));
}

static gboolean
check_items (Checker *checker, char closer, guint depth)
{
  if (depth > INLAY_MAX_JSON_DEPTH)
    return inlay_fail (checker->error, INLAY_ERROR_LIMIT,
                       _ ("The JSON is nested deeper than the limit of %d"), INLAY_MAX_JSON_DEPTH);
  if (take (checker, closer))
    return TRUE;
  do
    if ((closer == '}' && !check_name (checker)) || !check_value (checker, depth))
      return FALSE;
  while (take (checker, ','));
  return take (checker, closer)
         || refuse (checker, _ ("JSON needs a comma or a closing bracket here"));
}

static gboolean
check_value (Checker *checker, guint depth)
{
  static const char *const words[] = { "true", "false", "null" };

  if (take (checker, '"'))
    return check_string (checker);
  if (take (checker, '{'))
    return check_items (checker, '}', depth + 1);
  if (take (checker, '['))
    return check_items (checker, ']', depth + 1);
  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    if (strncmp (checker->at, words[i], strlen (words[i])) == 0)
      {
        checker->at += strlen (words[i]);
        return TRUE;
      }
  return take_number (checker) || refuse (checker, _ ("This is no JSON value"));
}

const char *
inlay_json_check (const char *text, GError **error)
{
  Checker checker = { text, error };
  const char *line_start = text;
  guint line = 1;

  if (check_value (&checker, 0)
      && (take (&checker, '\0')
          || refuse (&checker, _ ("There is more after the end of the JSON"))))
    return skip_space (text);

  for (const char *at = text; at < checker.at; at++)
    if (*at == '\n' || (*at == '\r' && at[1] != '\n'))
      {
        line++;
        line_start = at + 1;
      }
  inlay_fail_in (error, _ ("Line %u, column %u"), line,
                 (guint) g_utf8_strlen (line_start, checker.at - line_start) + 1);
  return NULL;
}

static const char *
string_end (const char *at)
{
  for (at++; *at != '"'; at++)
    at += *at == '\\';
  return at + 1;
}

const char *
inlay_json_end (const char *value)
{
  const char *at = value;
  guint depth = 0;

  if (*at != '"' && *at != '{' && *at != '[')
    return at + strcspn (at, ",]}" SPACE);
  do
    {
      depth += *at == '{' || *at == '[';
      depth -= *at == '}' || *at == ']';
      at = *at == '"' ? string_end (at) : at + 1;
    }
  while (depth > 0);
  return at;
}

const char *
inlay_json_first (const char *container)
{
  const char *item = skip_space (container + 1);

  return *item == ']' || *item == '}' ? NULL : item;
}

const char *
inlay_json_next (const char *item)
{
  const char *after = skip_space (inlay_json_end (item));

  return *after == ',' || *after == ':' ? skip_space (after + 1) : NULL;
}

guint
inlay_json_count (const char *array)
{
  guint count = 0;

  for (const char *item = inlay_json_first (array); item != NULL; item = inlay_json_next (item))
    count++;
  return count;
}
