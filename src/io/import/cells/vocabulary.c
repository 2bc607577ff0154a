#include "io/import/cells/vocabulary.h"

#include <string.h>

G_STATIC_ASSERT (INLAY_WORD_UNKNOWN < 64);

/* No column title is longer, and a cell may be megabytes long. */
#define MAX_PHRASE_BYTES 240
/* Shorter halves would be found in words that are no compounds. */
#define MIN_COMPOUND_PART 3
/* No Chinese or Japanese word in words.c has more bytes. */
#define MAX_UNSPACED_WORD 18

/* These are the letters and digits that East Asian keyboards type in another width. */
static gboolean
is_width_variant (gunichar c)
{
  return c >= 0xFF00 && c <= 0xFFEF;
}

/* Chinese and Japanese are written without spaces between words. */
static gboolean
is_unspaced (gunichar c)
{
  return g_unichar_iswide (c) && !is_width_variant (c);
}

static void
append_folded (GString *word, gunichar c)
{
  gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];

  g_unichar_fully_decompose (g_unichar_tolower (c), is_width_variant (c), parts,
                             G_N_ELEMENTS (parts));
  if (parts[0] == 0xDF)
    g_string_append (word, "ss");
  else /* The Polish ł and the Turkish ı have no decomposition. */
    g_string_append_unichar (word, parts[0] == 0x142 ? 'l' : parts[0] == 0x131 ? 'i' : parts[0]);
}

static gpointer
build_dictionary (gpointer unused)
{
  GHashTable *dictionary = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  for (const InlayWordList *list = inlay_word_lists; list->words != NULL; list++)
    {
      g_auto (GStrv) words = g_strsplit (list->words, " ", -1);

      for (char **word = words; *word != NULL; word++)
        {
          GString *folded = g_string_new (NULL);

          for (const char *at = *word; *at != '\0'; at = g_utf8_next_char (at))
            append_folded (folded, g_utf8_get_char (at));

          const InlayMeanings *known = g_hash_table_lookup (dictionary, folded->str);
          InlayMeanings meanings = list->meanings | (known != NULL ? *known : 0);

          g_hash_table_replace (dictionary, g_string_free (folded, FALSE),
                                g_memdup2 (&meanings, sizeof meanings));
        }
    }
  return dictionary;
}

static InlayMeanings
look_up (const char *word)
{
  static GOnce once = G_ONCE_INIT;
  const InlayMeanings *meanings =
      g_hash_table_lookup (g_once (&once, build_dictionary, NULL), word);

  return meanings != NULL ? *meanings : 0;
}

static void
add_meanings (InlayPhrase *phrase, InlayMeanings meanings)
{
  if (phrase->n_words == INLAY_PHRASE_MAX_WORDS)
    return;
  phrase->words[phrase->n_words++] = meanings;
  phrase->any |= meanings;
}

static gboolean
add_compound (InlayPhrase *phrase, GString *word)
{
  if (!g_str_is_ascii (word->str))
    return FALSE;
  for (gsize split = MIN_COMPOUND_PART; split + MIN_COMPOUND_PART <= word->len; split++)
    {
      InlayMeanings tail = look_up (word->str + split);

      if (tail == 0)
        continue;

      g_autofree char *start = g_strndup (word->str, split);
      InlayMeanings head = look_up (start);

      if (head != 0)
        {
          add_meanings (phrase, head);
          add_meanings (phrase, tail);
          return TRUE;
        }
    }
  return FALSE;
}

static void
add_unspaced_words (InlayPhrase *phrase, const char *text)
{
  gboolean after_unknown = FALSE;

  while (*text != '\0')
    {
      InlayMeanings meanings = 0;
      const char *next = g_utf8_next_char (text);

      for (const char *end = text; *end != '\0' && end - text < MAX_UNSPACED_WORD;)
        {
          end = g_utf8_next_char (end);

          g_autofree char *word = g_strndup (text, (gsize) (end - text));
          InlayMeanings found = look_up (word);

          if (found != 0)
            {
              meanings = found;
              next = end;
            }
        }
      if (meanings != 0 || !after_unknown)
        add_meanings (phrase, meanings != 0 ? meanings : INLAY_MEANS (UNKNOWN));
      after_unknown = meanings == 0;
      text = next;
    }
}

static void
end_word (InlayPhrase *phrase, GString *word)
{
  if (word->len == 0)
    return;

  InlayMeanings meanings = look_up (word->str);
  gboolean initial = *g_utf8_next_char (word->str) == '\0' && !g_ascii_isdigit (*word->str);

  if (is_unspaced (g_utf8_get_char (word->str)))
    add_unspaced_words (phrase, word->str);
  else if (meanings != 0)
    add_meanings (phrase, meanings | (initial ? INLAY_MEANS (INITIAL) : 0));
  else if (!add_compound (phrase, word))
    add_meanings (phrase, INLAY_MEANS (UNKNOWN));
  g_string_truncate (word, 0);
}

/* Signs that are words of their own. */
static gboolean
is_symbol (gunichar c)
{
  return g_utf8_strchr ("#№°º\"″”∞✓✔☑✗✘☐", -1, c) != NULL;
}

InlayPhrase
inlay_phrase_read (const char *text, gssize size)
{
  g_autoptr (GString) word = g_string_new (NULL);
  const char *end =
      text + strnlen (text, size < 0 ? MAX_PHRASE_BYTES : MIN (size, MAX_PHRASE_BYTES));
  InlayPhrase phrase = { 0 };
  gunichar before = ' ';

  for (const char *at = text; at < end; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);
      gboolean counts = g_unichar_isalnum (c) || is_symbol (c);

      if (g_unichar_ismark (c))
        continue;
      if (!counts || is_symbol (c) || is_symbol (before) || is_unspaced (c) != is_unspaced (before)
          || g_unichar_isdigit (c) != g_unichar_isdigit (before)
          || (g_unichar_isupper (c) && g_unichar_islower (before)))
        end_word (&phrase, word);
      if (counts)
        append_folded (word, c);
      before = c;
    }
  end_word (&phrase, word);
  return phrase;
}

gboolean
inlay_phrase_is_only (const InlayPhrase *phrase, InlayMeanings meanings)
{
  for (guint i = 0; i < phrase->n_words; i++)
    if ((phrase->words[i] & (meanings | INLAY_MEANS (FILLER))) == 0)
      return FALSE;
  return (phrase->any & meanings) != 0;
}

InlayNamedUnit
inlay_meanings_unit (InlayMeanings meanings)
{
  for (InlayNamedUnit unit = INLAY_NAMED_MM; unit < INLAY_N_NAMED_UNITS; unit++)
    if (meanings & (INLAY_MEANS (MM) << (unit - INLAY_NAMED_MM)))
      return unit;
  return INLAY_NAMED_NONE;
}

InlayNamedUnit
inlay_word_unit (const char *text)
{
  InlayPhrase phrase = inlay_phrase_read (text, -1);

  return phrase.n_words == 1 ? inlay_meanings_unit (phrase.any) : INLAY_NAMED_NONE;
}

const char *
inlay_named_unit_name (InlayNamedUnit unit)
{
  return unit == INLAY_NAMED_FT ? "ft" : inlay_unit_name (inlay_named_unit_for_job (unit));
}

InlayNamedUnit
inlay_named_unit_from (InlayUnit unit)
{
  return (InlayNamedUnit) (INLAY_NAMED_MM + (unit - INLAY_UNIT_MM));
}

InlayUnit
inlay_named_unit_for_job (InlayNamedUnit unit)
{
  return (InlayUnit) (CLAMP (unit, INLAY_NAMED_MM, INLAY_NAMED_IN) - INLAY_NAMED_MM);
}
