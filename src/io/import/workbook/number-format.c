#include "io/import/workbook/number-format.h"

#include <string.h>

/* Excel allows a format code no more characters than this. */
#define MAX_CODE_LENGTH 255
/* These stand for a digit in a format code. */
#define PLACEHOLDERS "0#?"

InlayNamedUnit
inlay_number_format_unit (const char *literal)
{
  static const char *const inch_marks[] = { "\"", "''", "″", "”", "“", "′′", "’’", NULL };
  static const char *const foot_marks[] = { "'", "′", "’", NULL };
  g_autoptr (GString) word = g_string_new (NULL);
  gboolean only_letters = TRUE;

  for (const char *at = literal; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);

      if (g_unichar_isspace (c) || c == '.')
        continue;
      g_string_append_unichar (word, c);
      only_letters = only_letters && g_unichar_isalpha (c);
    }
  if (g_strv_contains (inch_marks, word->str))
    return INLAY_NAMED_IN;
  if (g_strv_contains (foot_marks, word->str))
    return INLAY_NAMED_FT;
  /* Neither m² nor €/m is a unit of length. */
  return only_letters ? inlay_word_unit (word->str) : INLAY_NAMED_NONE;
}

/* Reads what is quoted, escaped or in brackets at `at`, and appends the part of it that is shown.
 * Returns what follows, or `at` if nothing of the kind starts there. */
static const char *
take_literal (const char *at, GString *literal)
{
  if (*at == '"' || *at == '[')
    {
      const char *end = at + 1 + strcspn (at + 1, *at == '"' ? "\"" : "]");

      if (*at == '"')
        g_string_append_len (literal, at + 1, end - at - 1);
      else if (at[1] == '$') /* A currency's symbol may be any text, as in [$mm-407]. */
        g_string_append_len (literal, at + 2, (gssize) strcspn (at + 2, "-]"));
      return *end != '\0' ? end + 1 : end;
    }
  if (strchr ("\\_*", *at) == NULL || at[1] == '\0')
    return at;
  /* The other two signs only pad the cell. */
  if (*at == '\\')
    g_string_append_unichar (literal, g_utf8_get_char (at + 1));
  return g_utf8_next_char (at + 1);
}

InlayNumberFormat
inlay_number_format_from_code (const char *code)
{
  InlayNumberFormat format = { .divisor = 1 };
  g_autoptr (GString) before = g_string_new (NULL);
  g_autoptr (GString) after = g_string_new (NULL);
  gboolean has_number = FALSE;

  if (g_utf8_strlen (code, -1) > MAX_CODE_LENGTH)
    return format;

  /* Only the first section is read, which is the one for positive numbers. */
  for (const char *at = code, *next = NULL; *at != '\0' && *at != ';'; at = next)
    {
      GString *literal = has_number ? after : before;
      gboolean general = g_ascii_strncasecmp (at, "General", strlen ("General")) == 0;

      next = take_literal (at, literal);
      if (next != at)
        continue;
      next = general ? at + strlen ("General") : g_utf8_next_char (at);
      if (general || g_ascii_isdigit (*at) || strchr (PLACEHOLDERS, *at) != NULL)
        {
          has_number = TRUE;
          format.divisor = 1;
          g_string_truncate (after, 0);
        }
      else if (*at == ',' && has_number && after->len == 0)
        format.divisor *= 1000;
      else
        {
          format.fraction |= *at == '/' && at > code && strchr (PLACEHOLDERS, at[-1]) != NULL;
          format.date |= strchr ("dDmMyYhH", *at) != NULL;
          g_string_append_len (literal, at, next - at);
        }
    }

  if (has_number)
    format.unit = inlay_number_format_unit (after->str);
  if (has_number && format.unit == INLAY_NAMED_NONE && !format.date)
    format.unit = inlay_number_format_unit (before->str);
  /* Programs that write `0 mm` without quotation marks do not mean months. */
  format.date = format.date && format.unit == INLAY_NAMED_NONE;
  return format;
}

/* ECMA-376 lists the ids in part 1, section 18.8.30. Those from 27 to 36 and from 50 are the
 * formats of East Asian and Thai locales. */
InlayNumberFormat
inlay_number_format_built_in (guint id)
{
  return (InlayNumberFormat){
    .date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58) || (id >= 71 && id <= 81),
    .fraction = id == 12 || id == 13 || id == 69 || id == 70,
  };
}

InlayNumberFormat
inlay_number_format_from_shown (const char *shown)
{
  const char *slash = strchr (shown, '/');
  const char *after = shown + strlen (shown);

  while (after > shown && !g_ascii_isdigit (after[-1]))
    after--;
  return (InlayNumberFormat){ .fraction = slash != NULL && g_ascii_isdigit (slash[1]),
                              .unit = inlay_number_format_unit (after) };
}

char *
inlay_number_format_apply (const InlayNumberFormat *format, const char *stored, InlayCellKind *kind)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  char *end = NULL;
  double number = g_ascii_strtod (stored, &end);

  *kind = format->date       ? INLAY_CELL_DATE
          : format->fraction ? INLAY_CELL_FRACTION
                             : INLAY_CELL_NUMBER;
  if (end == stored || *end != '\0')
    return g_strdup (stored);

  /* The unit is that of the number as it is shown. */
  if (format->unit != INLAY_NAMED_NONE && format->divisor > 0)
    number /= format->divisor;
  g_ascii_formatd (digits, sizeof digits, "%.15g", number);
  if (format->unit == INLAY_NAMED_NONE)
    return g_strdup (digits);
  return g_strconcat (digits, " ", inlay_named_unit_name (format->unit), NULL);
}
