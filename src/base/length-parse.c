#include "base/length-parse.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <math.h>

#include "base/error.h"
#include "base/maxima.h"

/* Bounds the recursion. */
#define MAX_BRACKETS 32

typedef struct
{
  const char *at;
  InlayLength bare_unit;  /* the size of the unit of numbers that name none */
  InlayLength named_unit; /* the size of the last unit that the text names, or 0 */
  guint depth;
  gboolean failed;
  gboolean ambiguous;
} Parser;

typedef struct
{
  long double number; /* nanometres if it has a unit */
  gboolean has_unit;
} Value;

/* A name comes before any that it starts with. */
static const struct
{
  const char *name;
  InlayLength size;
} unit_words[] = {
  { "mm", INLAY_MILLIMETRE },
  { "cm", 10 * INLAY_MILLIMETRE },
  { "dm", 100 * INLAY_MILLIMETRE },
  { "m", INLAY_METRE },
  { "inches", INLAY_INCH },
  { "inch", INLAY_INCH },
  { "in", INLAY_INCH },
  { "\"", INLAY_INCH },
  { "''", INLAY_INCH },
  { "′′", INLAY_INCH },
  { "”", INLAY_INCH },
  { "“", INLAY_INCH },
  { "feet", INLAY_FOOT },
  { "foot", INLAY_FOOT },
  { "ft", INLAY_FOOT },
  { "'", INLAY_FOOT },
  { "′", INLAY_FOOT },
  { "’", INLAY_FOOT },
};

/* Brings ½, wide digits and odd spaces and signs down to ASCII. */
static char *
simplify (const char *text)
{
  g_autoptr (GString) spaced = g_string_new (NULL);

  /* Without a space, 16½ would become 161/2. */
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);
      gboolean fraction = g_unichar_type (character) == G_UNICODE_OTHER_NUMBER;

      if (fraction && at > text && g_ascii_isdigit (at[-1]))
        g_string_append_c (spaced, ' ');
      g_string_append_unichar (spaced, character);
    }

  static const char *const signs[][2] = {
    { "⁄", "/" }, { "÷", "/" }, { "−", "-" }, { "–", "-" }, { "·", "*" }
  };
  g_autofree char *normal = g_utf8_normalize (spaced->str, -1, G_NORMALIZE_NFKC);
  GString *simple = g_string_new (normal);

  for (guint i = 0; i < G_N_ELEMENTS (signs); i++)
    g_string_replace (simple, signs[i][0], signs[i][1], 0);
  return g_string_free (simple, FALSE);
}

static void
skip_spaces (Parser *parser)
{
  while (g_ascii_isspace (*parser->at))
    parser->at++;
}

static gboolean
take (Parser *parser, const char *word)
{
  const char *before = parser->at;

  skip_spaces (parser);
  gboolean found = g_ascii_strncasecmp (parser->at, word, strlen (word)) == 0;

  parser->at = found ? parser->at + strlen (word) : before;
  return found;
}

/* The size of the unit, or 0 if none follows. */
static InlayLength
take_unit (Parser *parser)
{
  for (guint i = 0; i < G_N_ELEMENTS (unit_words); i++)
    if (take (parser, unit_words[i].name))
      {
        if (g_ascii_isalpha (parser->at[-1]) && parser->at[0] == '.'
            && !g_ascii_isdigit (parser->at[1]))
          parser->at++;
        parser->named_unit = unit_words[i].size;
        return unit_words[i].size;
      }
  return 0;
}

static guint
take_digits (Parser *parser, long double *number)
{
  guint n_digits = 0;

  for (; g_ascii_isdigit (*parser->at); parser->at++, n_digits++)
    *number = *number * 10 + g_ascii_digit_value (*parser->at);
  return n_digits;
}

static gboolean
take_fraction (Parser *parser, long double *fraction)
{
  Parser ahead = *parser;
  long double numerator = 0;
  long double denominator = 0;

  if (take_digits (&ahead, &numerator) == 0 || *ahead.at++ != '/'
      || take_digits (&ahead, &denominator) == 0 || denominator == 0 || *ahead.at == '.'
      || *ahead.at == ',')
    return FALSE;
  *fraction = numerator / denominator;
  *parser = ahead;
  return TRUE;
}

/* The 5/8 of 23 5/8 or 23-5/8. In 800-36/2 the hyphen is a minus. */
static long double
take_mixed_part (Parser *parser)
{
  Parser ahead = *parser;
  long double fraction;

  if (*ahead.at == '-')
    ahead.at++;
  else
    skip_spaces (&ahead);
  if (!take_fraction (&ahead, &fraction) || fraction >= 1)
    return 0;
  *parser = ahead;
  return fraction;
}

static long double
take_exponent (Parser *parser)
{
  Parser ahead = *parser;
  long double exponent = 0;

  if (g_ascii_tolower (*ahead.at++) != 'e')
    return 0;

  gboolean negative = *ahead.at == '-';

  if (negative || *ahead.at == '+')
    ahead.at++;
  if (take_digits (&ahead, &exponent) == 0)
    return 0;
  *parser = ahead;
  return negative ? -MIN (exponent, DBL_MAX_10_EXP) : MIN (exponent, DBL_MAX_10_EXP);
}

static long double
take_number (Parser *parser)
{
  Parser ahead = *parser;
  long double number = 0;

  /* 5/8" is a length. Without a unit, the slash is left to be read as a division. */
  if (take_fraction (&ahead, &number))
    {
      Parser beyond = ahead;

      if (take_unit (&beyond) != 0)
        {
          *parser = ahead;
          return number;
        }
    }

  number = 0;
  guint n_whole = take_digits (parser, &number);
  char mark = *parser->at;

  if (mark != '.' && mark != ',')
    {
      parser->failed |= n_whole == 0;
      return number * powl (10, take_exponent (parser)) + take_mixed_part (parser);
    }

  gboolean could_be_thousands = mark == ',' && n_whole <= 3 && number > 0;

  parser->at++;
  guint n_decimals = take_digits (parser, &number);

  parser->failed |= n_whole + n_decimals == 0;
  parser->ambiguous |= could_be_thousands && n_decimals == 3 && *nl_langinfo (RADIXCHAR) != ',';
  return number / powl (10, n_decimals) * powl (10, take_exponent (parser));
}

/* A number, perhaps with a unit, and then perhaps smaller ones: 2' 4", 2'-4, 1 m 20 cm. */
static Value
take_measure (Parser *parser)
{
  long double number = take_number (parser);
  InlayLength size = take_unit (parser);

  if (size == 0)
    return (Value){ number, FALSE };

  long double total = number * size;

  while (!parser->failed)
    {
      Parser ahead = *parser;

      if (size == INLAY_FOOT && *ahead.at == '-')
        ahead.at++;
      skip_spaces (&ahead);
      if (!g_ascii_isdigit (*ahead.at))
        break;

      if (!take_fraction (&ahead, &number))
        number = take_number (&ahead);

      InlayLength smaller = take_unit (&ahead);

      if (smaller == 0 && size == INLAY_FOOT)
        smaller = INLAY_INCH;
      if (smaller == 0 || smaller >= size)
        break;
      total += number * smaller;
      size = smaller;
      *parser = ahead;
    }
  return (Value){ total, TRUE };
}

static Value take_sum (Parser *parser);

static Value
take_factor (Parser *parser)
{
  gboolean negative = !take (parser, "+") && take (parser, "-");
  Value value = { 0 };

  if (!take (parser, "("))
    {
      skip_spaces (parser);
      value = take_measure (parser);
    }
  else if (parser->depth++ < MAX_BRACKETS)
    {
      value = take_sum (parser);
      parser->depth--;
      parser->failed |= !take (parser, ")");

      InlayLength size = value.has_unit ? 0 : take_unit (parser);

      if (size != 0)
        value = (Value){ value.number * size, TRUE };
    }
  else
    parser->failed = TRUE;

  if (negative)
    value.number = -value.number;
  return value;
}

static Value
take_product (Parser *parser)
{
  Value product = take_factor (parser);

  while (!parser->failed)
    {
      gboolean divides = take (parser, "/");

      if (!divides && !take (parser, "*"))
        break;

      Value factor = take_factor (parser);

      parser->failed |= factor.has_unit && (divides || product.has_unit);
      parser->failed |= divides && factor.number == 0;
      if (!parser->failed)
        product.number = divides ? product.number / factor.number : product.number * factor.number;
      product.has_unit |= factor.has_unit;
    }
  return product;
}

static long double
nanometres (const Parser *parser, Value value)
{
  return value.has_unit ? value.number : value.number * parser->bare_unit;
}

static Value
take_sum (Parser *parser)
{
  Value sum = take_product (parser);

  while (!parser->failed)
    {
      gboolean subtracts = take (parser, "-");

      if (!subtracts && !take (parser, "+"))
        break;

      Value term = take_product (parser);

      if (sum.has_unit != term.has_unit)
        {
          sum = (Value){ nanometres (parser, sum), TRUE };
          term = (Value){ nanometres (parser, term), TRUE };
        }
      sum.number += subtracts ? -term.number : term.number;
    }
  return sum;
}

/* Sets `named_unit` to the size of the last unit that the text names, or to 0. */
static gboolean
parse_length (const char *text, InlayLength bare_unit, InlayLength *length, InlayLength *named_unit,
              GError **error)
{
  g_autofree char *shown = g_strstrip (g_utf8_make_valid (text, -1));
  g_autofree char *simple = g_str_is_ascii (shown) ? g_strdup (shown) : simplify (shown);
  Parser parser = { .at = simple, .bare_unit = bare_unit };

  if (*shown == '\0')
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("A length is missing"));

  /* What is shown as rounded can be typed back. */
  if (!take (&parser, "≈"))
    take (&parser, "~");

  long double value = nanometres (&parser, take_sum (&parser));

  skip_spaces (&parser);
  if (parser.failed || *parser.at != '\0')
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” is not a length"), shown);
  if (parser.ambiguous)
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("The comma in “%s” could mark thousands or decimals: leave it out, or "
                          "use a point"),
                       shown);
  if (!(fabsl (value) <= INLAY_MAX_LENGTH))
    return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("“%s” is over the limit of %d m"), shown,
                       (int) (INLAY_MAX_LENGTH / INLAY_METRE));

  *length = llroundl (value);
  *named_unit = parser.named_unit;
  return TRUE;
}

gboolean
inlay_length_parse (const char *text, InlayUnit unit, InlayLength *length, GError **error)
{
  InlayLength named_unit = 0;

  return parse_length (text, inlay_unit_size (unit), length, &named_unit, error);
}

guint
inlay_size_split (char *text, char *sides[INLAY_MAX_SIDES])
{
  guint n_sides = 1;

  sides[0] = text;
  for (char *at = text, *next = NULL; *at != '\0'; at = next)
    {
      next = g_utf8_next_char (at);
      if (g_ascii_isdigit (*at) || g_utf8_strchr ("xX×хХ✕", -1, g_utf8_get_char (at)) == NULL)
        continue;
      if (n_sides == INLAY_MAX_SIDES)
        return 0;
      *at = '\0';
      sides[n_sides++] = next;
    }
  return n_sides;
}

/* Nobody gives a thickness in feet. So 3/4 x 4 x 8 ft is a sheet that is 3/4 in thick, and
 * 2 x 4 x 8 ft is lumber whose whole cross-section is in inches. */
static void
take_section_in_inches (InlayLength lengths[INLAY_MAX_SIDES], gboolean width_is_bare)
{
  lengths[0] /= INLAY_FOOT / INLAY_INCH;
  if (width_is_bare && lengths[0] >= INLAY_INCH)
    lengths[1] /= INLAY_FOOT / INLAY_INCH;
}

guint
inlay_size_parse (const char *text, InlayLength bare_unit, InlayLength lengths[INLAY_MAX_SIDES],
                  GError **error)
{
  g_autofree char *copy = g_utf8_make_valid (text, -1);
  char *sides[INLAY_MAX_SIDES];
  InlayLength named_units[INLAY_MAX_SIDES] = { 0 };
  guint n_sides = inlay_size_split (copy, sides);

  if (n_sides == 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("The size has too many sides"));

  /* The sides are read from the last, because a unit holds for the bare numbers before it. */
  for (guint i = n_sides; i-- > 0;)
    {
      if (!parse_length (sides[i], bare_unit, &lengths[i], &named_units[i], error))
        return 0;
      if (named_units[i] != 0)
        bare_unit = named_units[i];
    }
  if (n_sides == 3 && named_units[0] == 0 && named_units[2] == INLAY_FOOT
      && bare_unit == INLAY_FOOT)
    take_section_in_inches (lengths, named_units[1] == 0);
  return n_sides;
}
