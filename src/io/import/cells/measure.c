#include "io/import/cells/measure.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "base/error.h"
#include "base/maxima.h"
#include "io/import/cells/memo.h"
#include "io/import/cells/numeral.h"

/* No measure is longer, and a message should not quote a page. */
#define MAX_MEASURE_BYTES 120
/* Tape measures go no finer, so 720/560 is no fraction. */
#define MAX_DENOMINATOR 128
/* A larger whole number at the end of a size is a thickness rather than a quantity. */
#define MAX_LIKELY_COUNT 12

static gboolean
has_any (const char *text, const char *characters)
{
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if (!g_ascii_isalnum (*at) && g_utf8_strchr (characters, -1, g_utf8_get_char (at)) != NULL)
      return TRUE;
  return FALSE;
}

/* East Asian keyboards type a wide form of each ASCII character. */
static char *
narrow (const char *text)
{
  GString *narrowed = g_string_new (NULL);

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);

      g_string_append_unichar (narrowed, c >= 0xFF01 && c <= 0xFF5E ? c - 0xFF01 + '!' : c);
    }
  return g_string_free (narrowed, FALSE);
}

/* Returns the cell's text with plain numerals. */
static char *
simplify (const InlayCell *cell, const InlayNotation *notation, GError **error)
{
  if (cell->kind == INLAY_CELL_DATE)
    inlay_fail (error, INLAY_ERROR_INPUT,
                _ ("The spreadsheet holds a date here, as it does when 3/4 is typed. Format the "
                   "cell as text or as a number, and type it again"));
  else if (cell->kind == INLAY_CELL_FORMULA)
    inlay_fail (error, INLAY_ERROR_INPUT,
                _ ("This formula was saved without its result. Open the file in a spreadsheet and "
                   "save it again"));
  else if (strnlen (cell->text, MAX_MEASURE_BYTES) == MAX_MEASURE_BYTES)
    inlay_fail (error, INLAY_ERROR_INPUT, _ ("The text is too long to be a number"));
  else if (cell->kind == INLAY_CELL_NUMBER || cell->kind == INLAY_CELL_FRACTION)
    return g_strdup (cell->text);
  else
    {
      /* An apostrophe in front is how people keep 3/4 from becoming a date. */
      g_autofree char *text = narrow (cell->text + (*cell->text == '\''));

      return inlay_numerals_simplify (text, notation->decimal, notation->separator, error);
    }
  return NULL;
}

/* A list does no arithmetic, so a star in it parts the sides of a size as "x" and "by" do. */
static guint
split_size (char *text, char **parts)
{
  for (char *by = text; (by = strstr (by, " by ")) != NULL;)
    {
      by[1] = 'x';
      by[2] = ' ';
    }
  return inlay_size_split (g_strdelimit (text, "*", 'x'), parts);
}

/* Cuts off the name of a side, as in "12 in W" or "30 long", and returns its meanings. */
static InlayMeanings
take_side_name (char *text)
{
  static const char *const names[] = { "l",    "w",    "h",    "d",    "t",
                                       "long", "wide", "high", "deep", "thick" };
  char *word = text + strlen (g_strchomp (text));

  while (word > text && g_ascii_isalpha (word[-1]))
    word--;
  for (gsize i = 0; i < G_N_ELEMENTS (names) && word > text && *word != '\0'; i++)
    if (g_ascii_strcasecmp (word, names[i]) == 0)
      {
        *word = '\0';
        return inlay_phrase_read (names[i], -1).any;
      }
  return 0;
}

/* Takes the names off the sides. Returns whether they say that the width comes before the length.
 */
static gboolean
take_side_names (char **parts, guint n_parts)
{
  InlayMeanings names[INLAY_MAX_MEASURES] = { 0 };

  /* A lone "12 T" or "3D" is more likely a code than a length. */
  for (guint i = 0; i < n_parts; i++)
    if (n_parts > 1 || g_str_has_suffix (parts[i], " long"))
      names[i] = take_side_name (parts[i]);
  return (names[0] & INLAY_MEANS (WIDTH)) != 0 && (names[1] & INLAY_MEANS (LENGTH)) != 0;
}

/* Cuts off a word for a unit, which may be in any language; marks stay. */
static InlayNamedUnit
take_unit (char *text, gboolean *is_word)
{
  char *word = text + strlen (g_strchomp (text));

  if (word > text && word[-1] == '.')
    word--;
  while (word > text && g_unichar_isalpha (g_utf8_get_char (g_utf8_prev_char (word))))
    word = g_utf8_prev_char (word);

  InlayNamedUnit unit = *word != '\0' ? inlay_word_unit (word) : INLAY_NAMED_NONE;

  *is_word = unit != INLAY_NAMED_NONE;
  /* A hyphen may join the unit to its number, as in "½-inch". */
  if (*is_word)
    *(word - (word > text && word[-1] == '-')) = '\0';
  else if (has_any (text, "\"″”“'′’"))
    unit = INLAY_NAMED_IN;
  return unit;
}

static gboolean
is_fraction (const char *text, const char *slash)
{
  const char *start = slash;

  while (start > text && g_ascii_isdigit (start[-1]))
    start--;

  guint64 above = g_ascii_strtoull (start, NULL, 10);
  guint64 below = g_ascii_strtoull (slash + 1, NULL, 10);

  /* Lumber comes in quarters, up to 16/4. */
  return below <= MAX_DENOMINATOR
         && (above < below || (start == text && below == 4 && above <= 16));
}

static gboolean
is_arithmetic (const char *text)
{
  const char *slash = strchr (text, '/');

  if (has_any (text, "()÷·") || (slash != NULL && strchr (slash + 1, '/') != NULL)
      || (slash != NULL && !is_fraction (text, slash)))
    return TRUE;
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      if (at == text || g_utf8_strchr ("+-−–", -1, g_utf8_get_char (at)) == NULL)
        continue;

      const char *next = g_utf8_next_char (at);
      gboolean after_feet =
          g_utf8_strchr ("'′’t", -1, g_utf8_get_char (g_utf8_prev_char (at))) != NULL;
      gboolean before_fraction =
          g_ascii_isdigit (at[-1]) && next[strspn (next, "0123456789")] == '/';

      if (g_ascii_tolower (at[-1]) != 'e' && (*at == '+' || !(after_feet || before_fraction)))
        return TRUE;
    }
  return FALSE;
}

InlayLength
inlay_named_unit_size (InlayNamedUnit unit)
{
  return unit == INLAY_NAMED_FT ? INLAY_FOOT : inlay_unit_size (inlay_named_unit_for_job (unit));
}

guint
inlay_cell_read_measures (const InlayCell *cell, const InlayNotation *notation,
                          InlayLength lengths[INLAY_MAX_MEASURES], GError **error)
{
  g_autofree char *text = simplify (cell, notation, error);
  g_autoptr (GError) failure = NULL;
  char *parts[INLAY_MAX_MEASURES];

  if (text == NULL)
    return 0;

  guint n_parts = split_size (text, parts);
  gboolean valid = n_parts > 0;
  g_autoptr (GString) size = g_string_new (NULL);
  gboolean is_width_first = take_side_names (parts, n_parts);

  /* The parser knows only the English names of units. */
  for (guint i = 0; valid && i < n_parts; i++)
    {
      gboolean is_word = FALSE;
      InlayNamedUnit unit = take_unit (parts[i], &is_word);

      valid = !is_arithmetic (g_strstrip (parts[i]));
      g_string_append (size, i > 0 ? "x" : "");
      g_string_append (size, parts[i]);
      if (is_word)
        g_string_append_printf (size, " %s", inlay_named_unit_name (unit));
    }
  if (valid
      && inlay_size_parse (size->str, inlay_named_unit_size (notation->unit), lengths, &failure)
             > 0)
    {
      if (is_width_first)
        {
          InlayLength width = lengths[0];

          lengths[0] = lengths[1];
          lengths[1] = width;
        }
      return n_parts;
    }
  if (g_error_matches (failure, INLAY_ERROR, INLAY_ERROR_LIMIT))
    g_propagate_error (error, g_steal_pointer (&failure));
  else
    inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” is not a length"), cell->text);
  return 0;
}

/* Tells whether the text is a number such as "764.5", too short to be past any limit. */
static gboolean
is_short_decimal (const char *text)
{
  gsize whole = strspn (text, "0123456789");
  gsize decimals = whole > 0 && text[whole] == '.' ? strspn (text + whole + 1, "0123456789") : 0;

  return whole <= 4 && decimals > 0 && decimals <= 2 && text[whole + 1 + decimals] == '\0';
}

guint
inlay_cell_count_measures (const InlayCell *cell)
{
  static const InlayNotation any = { .decimal = '.', .unit = INLAY_NAMED_MM };
  static _Thread_local InlayMemo memo;
  InlayLength lengths[INLAY_MAX_MEASURES];
  guint count = 0;

  /* Most cells are plain numbers or plain words. */
  if (*cell->text == '\0' || g_ascii_isalpha (*cell->text))
    return 0;
  if (cell->text[strspn (cell->text, "0123456789")] == '\0')
    return 1;
  if (cell->kind != INLAY_CELL_TEXT)
    return inlay_cell_read_measures (cell, &any, lengths, NULL);
  if (is_short_decimal (cell->text))
    return 1;
  if (inlay_memo_find (&memo, cell->text, &count))
    return count;
  return inlay_memo_keep (&memo, cell->text, inlay_cell_read_measures (cell, &any, lengths, NULL));
}

const char *
inlay_size_skip_count (const char *text, guint *count)
{
  static const char *const signs[] = { "@", " @", "x ", "× ", " pcs ", " off " };
  gsize n_digits = strspn (text, "0123456789");

  for (gsize i = 0; i < G_N_ELEMENTS (signs) && n_digits > 0 && n_digits <= 3; i++)
    {
      if (!g_str_has_prefix (text + n_digits, signs[i]))
        continue;

      const char *rest = text + n_digits + strlen (signs[i]);
      InlayCell size = { rest + strspn (rest, " "), INLAY_CELL_TEXT };

      /* In "18x 600x 400", each sign has a space after it, so the first is like the others. */
      if (inlay_cell_count_measures (&size) < 2
          || (strstr (rest, signs[i]) != NULL && strchr (rest, ' ') > strstr (rest, signs[i])))
        break;
      *count = (guint) g_ascii_strtoull (text, NULL, 10);
      return size.text;
    }
  return text;
}

gboolean
inlay_size_may_hold_count (const char *text)
{
  g_autofree char *copy = g_strdup (text);
  char *parts[INLAY_MAX_MEASURES];

  return split_size (copy, parts) == 3
         && (g_ascii_string_to_unsigned (g_strstrip (parts[0]), 10, 1, MAX_LIKELY_COUNT, NULL, NULL)
             || g_ascii_string_to_unsigned (g_strstrip (parts[2]), 10, 1, MAX_LIKELY_COUNT, NULL,
                                            NULL));
}

InlayNamedUnit
inlay_cell_unit (const InlayCell *cell)
{
  static const InlayNotation any = { .decimal = '.' };
  g_autofree char *text = simplify (cell, &any, NULL);
  char *parts[INLAY_MAX_MEASURES];
  guint n_parts = text != NULL ? split_size (text, parts) : 0;
  InlayNamedUnit unit = INLAY_NAMED_NONE;
  gboolean is_word = FALSE;

  take_side_names (parts, n_parts);
  for (guint i = 0; i < n_parts && unit == INLAY_NAMED_NONE; i++)
    unit = take_unit (parts[i], &is_word);
  return unit;
}

gboolean
inlay_cell_has_fraction (const InlayCell *cell)
{
  return cell->kind == INLAY_CELL_FRACTION || has_any (cell->text, "/⁄½¼¾⅛⅜⅝⅞");
}

gboolean
inlay_cell_read_number (const InlayCell *cell, const InlayNotation *notation, double *number,
                        GError **error)
{
  g_autofree char *text = simplify (cell, notation, error);

  if (text == NULL)
    return FALSE;

  char *start = text + strcspn (text, "0123456789");
  char *end = NULL;

  if (start > text && start[-1] == '.' && (start == text + 1 || !g_ascii_isalpha (start[-2])))
    start--;

  g_autofree char *before = g_strndup (text, (gsize) (start - text));

  /* strtod would take 0x10 for hexadecimal. */
  g_strdelimit (start, "xX", ' ');
  *number = g_ascii_strtod (start, &end);
  if (end == start || strpbrk (end, "0123456789/") != NULL || !(*number <= INLAY_MAX_AMOUNT))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” is not a number"), cell->text);
  if (has_any (before, "-−–("))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” must not be negative"), cell->text);
  return TRUE;
}

/* Tells whether all but the number is a word such as "pcs". */
static gboolean
counts_pieces (const char *text)
{
  g_autofree char *rest = g_strdelimit (narrow (text), "0123456789", ' ');
  InlayPhrase phrase = inlay_phrase_read (rest, -1);

  return !has_any (text, "½¼¾?%")
         && (phrase.n_words == 0
             || inlay_phrase_is_only (&phrase, INLAY_MEANS (QUANTITY) | INLAY_MEANS (PART)
                                                   | INLAY_MEANS (PARTS) | INLAY_MEANS (SHEET)
                                                   | INLAY_MEANS (UNIT) | INLAY_MEANS (FILLER)));
}

gboolean
inlay_cell_read_count (const InlayCell *cell, const InlayNotation *notation, guint *count,
                       GError **error)
{
  static const char *const pairs[] = { " pair", " pairs", " Paar", " paire", " paires", NULL };
  double number = 0;

  if (!inlay_cell_read_number (cell, notation, &number, error))
    return FALSE;

  char *end = NULL;

  g_ascii_strtod (cell->text, &end);
  if (g_strv_contains (pairs, end))
    number *= 2;
  else if (*end != '\0' && !counts_pieces (cell->text))
    number = NAN;
  if (number != floor (number))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” is not a whole number"), cell->text);
  if (number > INLAY_MAX_PIECES)
    return inlay_fail (error, INLAY_ERROR_LIMIT, _ ("“%s” is over the limit of %d"), cell->text,
                       INLAY_MAX_PIECES);
  *count = (guint) number;
  return TRUE;
}
