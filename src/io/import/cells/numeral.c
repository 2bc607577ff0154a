#include "io/import/cells/numeral.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/error.h"

#define DIGITS "0123456789"

/* Returns the size of the mark at `text`, if a digit follows it. A space or an apostrophe is a mark
 * only before exactly three digits: "1 200" is one number, "1 1/2" and "2'10" are not. */
static gsize
mark_size (const char *text)
{
  static const char *const groupers[] = { " ", "\u00A0", "\u202F", "\u2009", "'", "’" };

  if (*text == '.' || *text == ',')
    return g_ascii_isdigit (text[1]) ? 1 : 0;
  for (gsize i = 0; i < G_N_ELEMENTS (groupers); i++)
    {
      gsize size = strlen (groupers[i]);

      if (strncmp (text, groupers[i], size) == 0 && strspn (text + size, DIGITS) == 3
          && text[size + 3] != '/')
        return size;
    }
  return 0;
}

static char
other_mark (char mark)
{
  return mark == '.' ? ',' : mark == ',' ? '.' : 0;
}

InlayNumeral
inlay_numeral_scan (const char *text)
{
  gsize lead = strspn (text, DIGITS);
  InlayNumeral numeral = { .end = text + lead, .valid = TRUE };
  gboolean can_group = lead <= 3 && *text != '0';
  char grouper = 0;

  for (gsize size = 0; (size = mark_size (numeral.end)) > 0;)
    {
      char mark = *numeral.end;
      gsize digits = strspn (numeral.end + size, DIGITS);

      numeral.end += size + digits;

      gboolean last = mark_size (numeral.end) == 0;
      gboolean groups = can_group && digits == 3 && (grouper == 0 || grouper == mark);

      if (groups && (grouper != 0 || !last || other_mark (mark) == 0))
        {
          grouper = mark;
          numeral.mark = other_mark (mark);
        }
      else if (last && other_mark (mark) != 0 && mark != grouper)
        {
          numeral.mark = mark;
          numeral.unsure = groups;
        }
      else
        numeral.valid = FALSE;
    }
  return numeral;
}

/* Commas part the fields where the point is the decimal mark, and a program that writes 11.125
 * would not write 1.200. */
static gboolean
is_plain_decimal (const InlayNumeral *numeral, char separator)
{
  return separator == ',' && numeral->mark == '.' && numeral->end[-1] != '0';
}

char *
inlay_numerals_simplify (const char *text, char decimal, char separator, GError **error)
{
  g_autoptr (GString) simple = g_string_new (NULL);

  for (const char *at = text; *at != '\0';)
    {
      if (!g_ascii_isdigit (*at))
        {
          /* A leading mark, as in ",75", can only be a decimal one. */
          g_string_append_c (simple, *at == ',' && g_ascii_isdigit (at[1]) ? '.' : *at);
          at++;
          continue;
        }

      InlayNumeral numeral = inlay_numeral_scan (at);

      if (!numeral.valid)
        {
          inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” is not a number"), text);
          return NULL;
        }
      if (numeral.unsure && decimal != 0)
        numeral.mark = decimal;
      else if (numeral.unsure && !is_plain_decimal (&numeral, separator))
        {
          inlay_fail (error, INLAY_ERROR_INPUT,
                      _ ("“%s” is ambiguous: its “%c” could mark thousands or decimals. Write the "
                         "number without it, or set the decimal mark to “point” or “comma”"),
                      text, numeral.mark);
          return NULL;
        }
      for (; at < numeral.end; at++)
        if (g_ascii_isdigit (*at) || *at == numeral.mark)
          g_string_append_c (simple, *at == numeral.mark ? '.' : *at);
    }
  return g_string_free (g_steal_pointer (&simple), FALSE);
}
