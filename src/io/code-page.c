/* A cut list has too few words for uchardet's statistics, so its guess is only one candidate. Each
 * candidate decodes the text, and loses points for whatever no word would hold. */

#include "io/code-page.h"

#include <string.h>
#include <uchardet.h>

/* A longer sample takes more time, and makes the guess no surer. */
#define MAX_SAMPLE_BYTES 65536
/* From this many bytes above ASCII, uchardet is right often enough to win a tie. */
#define TRUSTED_BYTES 200

/* These are the penalties for oddities. A wrong code page makes several glaring ones, and a right
 * one at most a few slight ones. */
#define SLIGHT 1
#define ODD 4
#define GLARING 10

/* The code pages stand in order of likelihood, which settles ties. */
static const char *const candidates[] = {
  "WINDOWS-1252", "WINDOWS-1250", "WINDOWS-1251", "ISO-8859-2", "MACINTOSH", "IBM850", "IBM852",
  "KOI8-R",       "IBM866",       "CP932",        "CP949",      "GBK",       "BIG5",
};

/* From this candidate on, almost any two bytes make a flawless character, which proves little. */
#define FIRST_LENIENT 10

/* These are the letters that each language adds to ASCII. A text rarely mixes them. */
static const char *const alphabets[] = {
  "äöüßé",
  "àâçèéêëîïôùûœ",
  "áéíñóúü",
  "àèéìòù",
  "áàâãçéêíóôõú",
  "ąćęłńóśźż",
  "åäöæøé",
  "ăâîşţșț",
  "çğıöşüi",
  "áéíóöőúüű",
  "áčďéěíňóřšťúůýž",
  "čćđšž",
  "абвгдеёжзийклмнопрстуфхцчшщъыьэюяієї",
};

/* Signs that a cut list may well hold. */
static const char common_signs[] = "\u00A0×°½¼¾²€£§«»–—‘’“”„…·№ºª®";

static GUnicodeScript
script_of (gunichar c)
{
  return g_unichar_isalpha (c) ? g_unichar_get_script (c) : G_UNICODE_SCRIPT_COMMON;
}

static gboolean
is_accented (gunichar c)
{
  return c >= 0x80 && script_of (c) == G_UNICODE_SCRIPT_LATIN;
}

static guint
sign_oddity (gunichar before, gunichar c, gunichar after)
{
  if (g_unichar_iscntrl (c) || g_unichar_type (c) == G_UNICODE_PRIVATE_USE)
    return 2 * GLARING;
  if (g_unichar_isalpha (before) && g_unichar_isalpha (after) && c != 0x2019 && c != 0xA0)
    return GLARING;
  if (g_utf8_strchr (common_signs, -1, c) == NULL)
    return ODD;
  return g_unichar_isalpha (before) || g_unichar_isalpha (after) ? SLIGHT : 0;
}

static guint
letter_oddity (gunichar before, gunichar c, gunichar after)
{
  GUnicodeScript script = script_of (c);
  guint oddity = 0;

  if (!g_unichar_isalpha (before) && !g_unichar_isalpha (after))
    oddity += g_unichar_isdigit (before) ? ODD : SLIGHT;
  if (script != G_UNICODE_SCRIPT_LATIN
      && (script_of (before) == G_UNICODE_SCRIPT_LATIN
          || script_of (after) == G_UNICODE_SCRIPT_LATIN))
    oddity += GLARING;
  if (g_unichar_isupper (c) && g_unichar_islower (before))
    oddity += GLARING;
  if (g_unichar_islower (c) && g_unichar_isupper (after))
    oddity += ODD;
  if (g_unichar_isupper (c) && g_unichar_isupper (before) && g_unichar_islower (after))
    oddity += GLARING;
  if (is_accented (before) && is_accented (c) && is_accented (after))
    oddity += ODD;
  /* Half-width katakana are what other code pages' letters become in Shift JIS. */
  if (c >= 0xFF61 && c <= 0xFF9F)
    oddity += ODD;
  return oddity;
}

/* Korean lists hold no Chinese characters, though their code page does. */
static guint
text_oddity (const char *text, gboolean korean)
{
  guint foreign[G_N_ELEMENTS (alphabets)] = { 0 };
  guint oddity = 0;
  gunichar before = ' ';

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);
      gunichar after = g_utf8_get_char (g_utf8_next_char (at));
      GUnicodeScript script = script_of (c);

      if (c >= 0x80 && (!g_unichar_isalpha (c) || c == 0xBA || c == 0xAA))
        oddity += sign_oddity (before, c, after);
      else if (c >= 0x80)
        {
          oddity += letter_oddity (before, c, after)
                    + (korean && script != G_UNICODE_SCRIPT_HANGUL ? ODD : 0);
          if (script == G_UNICODE_SCRIPT_LATIN || script == G_UNICODE_SCRIPT_CYRILLIC)
            for (gsize i = 0; i < G_N_ELEMENTS (alphabets); i++)
              foreign[i] += g_utf8_strchr (alphabets[i], -1, g_unichar_tolower (c)) == NULL;
        }
      before = c;
    }

  guint fewest = G_MAXUINT;
  for (gsize i = 0; i < G_N_ELEMENTS (alphabets); i++)
    fewest = MIN (fewest, foreign[i]);
  return oddity + 2 * SLIGHT * fewest;
}

static guint
oddity_in (const char *encoding, const GString *sample)
{
  gsize read = 0;
  g_autofree char *text =
      g_convert (sample->str, (gssize) sample->len, "UTF-8", encoding, &read, NULL, NULL);

  return text != NULL && g_utf8_validate (text, -1, NULL)
             ? text_oddity (text, g_str_equal (encoding, "CP949"))
             : G_MAXUINT;
}

/* Returns the lines that are not plain ASCII. */
static GString *
take_sample (const char *data, gsize size, gsize *high_bytes)
{
  GString *sample = g_string_new (NULL);
  gboolean wanted = FALSE;
  gsize start = 0;

  for (gsize i = 0; i <= size && sample->len < MAX_SAMPLE_BYTES; i++)
    if (i == size || data[i] == '\n' || data[i] == '\r' || i - start >= MAX_SAMPLE_BYTES)
      {
        if (wanted)
          g_string_append_len (sample, data + start, (gssize) (i - start));
        wanted = FALSE;
        start = i;
      }
    else if ((guchar) data[i] >= 0x80)
      {
        wanted = TRUE;
        ++*high_bytes;
      }
  return sample;
}

static char *
ask_uchardet (const GString *sample)
{
  uchardet_t detector = uchardet_new ();

  uchardet_handle_data (detector, sample->str, sample->len);
  uchardet_data_end (detector);
  char *name = g_strdup (uchardet_get_charset (detector));
  uchardet_delete (detector);
  return name;
}

char *
inlay_code_page_guess (const char *data, gsize size)
{
  gsize high_bytes = 0;
  g_autoptr (GString) sample = take_sample (data, size, &high_bytes);
  const char *best = candidates[0];
  guint least = G_MAXUINT;

  for (gsize i = 0; i < G_N_ELEMENTS (candidates) && least > 0; i++)
    {
      guint oddity = oddity_in (candidates[i], sample);

      if (i >= FIRST_LENIENT && oddity < G_MAXUINT)
        oddity += ODD;

      if (oddity < least)
        {
          least = oddity;
          best = candidates[i];
        }
    }

  g_autofree char *guess = ask_uchardet (sample);
  guint oddity = *guess != '\0' ? oddity_in (guess, sample) : G_MAXUINT;
  if (oddity < least || (oddity == least && oddity < G_MAXUINT && high_bytes >= TRUSTED_BYTES))
    best = guess;
  return g_strdup (best);
}
