#include "io/import/columns/column-title.h"

#include <string.h>

#include "io/import/columns/band-title.h"

#define M INLAY_MEANS
#define UNITS INLAY_MEANS_ANY_UNIT
#define EXTENTS (M (LENGTH) | M (WIDTH) | M (THICKNESS) | M (HEIGHT) | M (DEPTH))
#define SIDES (M (LEFT) | M (RIGHT) | M (BOTTOM) | M (TOP))
#define ORDINALS (M (FIRST) | M (SECOND) | M (THIRD) | M (FOURTH))

/* "Qty per cabinet" ranks below "Total qty". */
#define PER_ASSEMBLY_RANK (-6)

/* A column title takes the first rule that it matches. */
static const struct
{
  InlayMeanings one_of, and_one_of;
  InlayRole role, numeric_role;
  int rank;
} rules[] = {
  { M (GRAIN), M (GROUP), INLAY_ROLE_GROUP },
  { M (ROTATE), 0, INLAY_ROLE_ROTATE },
  { M (GRAIN), 0, INLAY_ROLE_GRAIN },
  { M (FIXED), 0, INLAY_ROLE_GRAIN, .rank = -1 },
  { M (QUANTITY), 0, INLAY_ROLE_QUANTITY },
  { M (COST), 0, INLAY_ROLE_COST },
  { M (VALUE), 0, INLAY_ROLE_VALUE },
  { M (MASS), 0, INLAY_ROLE_MASS },
  { M (NUMBER), M (PARTS), INLAY_ROLE_QUANTITY },
  { M (MATERIAL), M (TYPE), INLAY_ROLE_TYPE, .rank = 1 },
  { M (MATERIAL), M (DESCRIPTION) | M (CODE), INLAY_ROLE_MATERIAL, .rank = -1 },
  { M (MATERIAL), 0, INLAY_ROLE_MATERIAL, .rank = 1 },
  { M (DECOR), 0, INLAY_ROLE_MATERIAL, .rank = -3 },
  { M (SHEET) | M (STOCK), M (TYPE), INLAY_ROLE_MATERIAL, .rank = -2 },
  { M (TYPE), 0, INLAY_ROLE_TYPE },
  { M (GROUP), 0, INLAY_ROLE_NONE },
  /* "Nombre" is a name or a number. */
  { M (NAME), M (NUMBER), INLAY_ROLE_NAME, INLAY_ROLE_QUANTITY, 3 },
  { M (NAME), M (PART) | M (PARTS), INLAY_ROLE_NAME, .rank = 4 },
  { M (NAME), 0, INLAY_ROLE_NAME, .rank = 3 },
  { M (PART) | M (CODE), M (NUMBER), INLAY_ROLE_NAME, .rank = -2 },
  { M (CODE), 0, INLAY_ROLE_NAME, .rank = -1 },
  { M (DESCRIPTION), 0, INLAY_ROLE_NAME, .rank = 1 },
  { M (PARTS), 0, INLAY_ROLE_NAME, INLAY_ROLE_QUANTITY, 2 },
  { M (PART), 0, INLAY_ROLE_NAME, .rank = 2 },
  { M (NUMBER), 0, INLAY_ROLE_NAME, INLAY_ROLE_QUANTITY, -2 },
  { M (OFFCUT), 0, INLAY_ROLE_OFFCUT },
  { M (DEFECTS), 0, INLAY_ROLE_DEFECTS },
  { M (SHEET) | M (STOCK), 0, INLAY_ROLE_NAME, INLAY_ROLE_QUANTITY, 0 },
  { M (UNIT), 0, INLAY_ROLE_UNIT, INLAY_ROLE_QUANTITY, -1 },
  { M (ENABLED) | M (IGNORE), 0, INLAY_ROLE_ENABLED },
};

InlayNamedUnit
inlay_phrase_unit (const InlayPhrase *phrase)
{
  for (guint i = phrase->n_words; i-- > 0;)
    {
      gboolean preposition = (phrase->words[i] & M (FILLER)) != 0 && i + 1 < phrase->n_words;

      if ((phrase->words[i] & UNITS) != 0 && !preposition)
        return inlay_meanings_unit (phrase->words[i]);
    }
  return INLAY_NAMED_NONE;
}

/* `left` is the role for the left side, and `whole` that for a column title that names none. */
static InlayRole
side_role (InlayMeanings meanings, InlayRole left, InlayRole whole)
{
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    if (meanings & (M (LEFT) << edge))
      return left + edge;
  if ((meanings & ORDINALS) != 0 && (meanings & M (EDGE)) != 0 && (meanings & EXTENTS) == 0)
    return left
           + inlay_edge_from_number (meanings & M (FIRST)    ? 1
                                     : meanings & M (SECOND) ? 2
                                     : meanings & M (THIRD)  ? 3
                                                             : 4);
  if ((meanings & (M (FIRST) | M (SECOND))) == 0 || (meanings & (M (LENGTH) | M (WIDTH))) == 0)
    return (meanings & (EXTENTS | ORDINALS | INLAY_MEANS_NO_ROLE)) != 0 ? INLAY_ROLE_NONE : whole;
  return left + (meanings & M (LENGTH) ? INLAY_EDGE_BOTTOM : INLAY_EDGE_LEFT)
         + ((meanings & M (SECOND)) != 0);
}

static void
read_extents (const InlayPhrase *phrase, InlayColumnTitle *title)
{
  InlayMeanings seen = 0;

  for (guint i = 0; i < phrase->n_words; i++)
    for (InlayExtent extent = 0; extent < INLAY_N_EXTENTS; extent++)
      if ((phrase->words[i] & ~seen & (M (LENGTH) << extent)) != 0
          && title->n_extents < G_N_ELEMENTS (title->extents))
        {
          title->extents[title->n_extents++] = extent;
          seen |= M (LENGTH) << extent;
          break;
        }
}

/* A single letter counts only among sizes and units: not in "Plan B" or "Qty (L)". */
static InlayPhrase
drop_stray_initials (InlayPhrase phrase)
{
  InlayMeanings company = EXTENTS | UNITS | ORDINALS | M (INITIAL) | M (SIZE) | M (SAWN)
                          | M (FINISHED) | M (EDGE) | M (FILLER) | M (GRAIN) | M (ALONG)
                          | M (ACROSS);

  if (phrase.n_words == 1 || inlay_phrase_is_only (&phrase, company))
    return phrase;
  phrase.any = 0;
  for (guint i = 0; i < phrase.n_words; i++)
    {
      if (phrase.words[i] & M (INITIAL))
        phrase.words[i] &= M (NUMBER) | M (FILLER) | UNITS;
      phrase.any |= phrase.words[i];
    }
  return phrase;
}

/* "En" is the width in Turkish, but only a preposition in "Longueur en mm" or "Prix en euros". */
static InlayPhrase
drop_prepositions (InlayPhrase phrase)
{
  gboolean among_sizes = inlay_phrase_is_only (&phrase, EXTENTS | UNITS | ORDINALS | M (SIZE)
                                                            | M (SAWN) | M (FINISHED) | M (EDGE));

  phrase.any = 0;
  for (guint i = 0; i < phrase.n_words; i++)
    {
      gboolean before_unit = i > 0 && i + 1 < phrase.n_words && (phrase.words[i + 1] & UNITS) != 0;

      if ((phrase.words[i] & (M (FILLER) | M (INITIAL))) == M (FILLER)
          && (before_unit || !among_sizes))
        phrase.words[i] &= ~EXTENTS;
      phrase.any |= phrase.words[i];
    }
  return phrase;
}

/* Such a column title is "X", "Size Y" or "LenZ (mm)", but not "L x W". */
static gboolean
names_axis (const InlayPhrase *phrase)
{
  guint n_axes = 0;
  guint n_extents = 0;

  for (guint i = 0; i < phrase->n_words; i++)
    {
      n_axes += (phrase->words[i] & M (AXIS)) != 0;
      n_extents += (phrase->words[i] & M (LENGTH)) != 0;
    }
  return n_axes == 1 && n_extents <= 1
         && inlay_phrase_is_only (phrase, M (AXIS) | M (SIZE) | M (LENGTH) | M (FINISHED) | UNITS);
}

static InlayColumnTitleGrain
read_grain (const InlayPhrase *phrase)
{
  if ((phrase->any & M (GRAIN)) == 0 || (phrase->any & (M (NO) | M (IGNORE))) != 0)
    return INLAY_COLUMN_TITLE_GRAIN_UNSAID;
  for (guint i = 0; i < phrase->n_words; i++)
    if ((phrase->words[i] & M (INITIAL)) == 0 && (phrase->words[i] & (M (ALONG) | M (ACROSS))) != 0)
      return phrase->words[i] & M (ALONG) ? INLAY_COLUMN_TITLE_GRAIN_ALONG
                                          : INLAY_COLUMN_TITLE_GRAIN_ACROSS;
  return INLAY_COLUMN_TITLE_GRAIN_ALONG;
}

static void
choose_role (const InlayPhrase *phrase, InlayColumnTitle *title)
{
  InlayMeanings any = phrase->any;
  gboolean is_code = inlay_phrase_is_only (phrase, M (INITIAL) | ORDINALS) && (any & ORDINALS) != 0;

  gboolean of_piece = (any & (M (LENGTH) | M (WIDTH))) != 0
                      && (any & (M (WITH) | M (NO))) != 0
                      /* An example is "Length without edging". */
                      && (any & (ORDINALS | SIDES)) == 0;

  if ((any & (M (UNRELATED) | M (HARDWARE))) != 0
      || ((any & M (TOTAL)) != 0 && (any & M (QUANTITY)) == 0))
    return;
  if (any & M (TRIM))
    title->role = side_role (any, INLAY_ROLE_TRIM_LEFT, INLAY_ROLE_TRIM);
  else if (((any & M (EDGE)) != 0 && !of_piece) || is_code || inlay_phrase_is_only (phrase, SIDES))
    title->role = any & (M (THICKNESS) | M (COST) | M (QUANTITY))
                      ? INLAY_ROLE_NONE
                      : side_role (any, INLAY_ROLE_BAND_LEFT, INLAY_ROLE_BANDS);
  else if ((any & (EXTENTS | M (SIZE))) != 0 && (any & (M (COST) | M (ROTATE) | M (UNIT))) == 0)
    {
      read_extents (phrase, title);
      title->role = title->n_extents == 1 ? INLAY_ROLE_LENGTH : INLAY_ROLE_SIZE;
      /* German "Maß" is spelt like "mass" once its letters are folded. */
      if (title->n_extents == 0 && (any & M (MASS)) != 0)
        title->numeric_role = INLAY_ROLE_MASS;
    }
  else
    for (gsize i = 0; i < G_N_ELEMENTS (rules); i++)
      if ((any & rules[i].one_of) != 0
          && (rules[i].and_one_of == 0 || (any & rules[i].and_one_of) != 0))
        {
          title->role = rules[i].role;
          title->numeric_role = rules[i].numeric_role;
          title->rank = 4 * rules[i].rank;
          return;
        }
}

/* Such a column title is "Qty per cabinet" or "Stück/Schrank". */
static gboolean
counts_per_assembly (const char *text, const InlayPhrase *phrase)
{
  return phrase->n_words > 1 && (phrase->words[0] & (M (QUANTITY) | M (PARTS))) != 0
         && (phrase->any & (M (SHEET) | M (COST) | EXTENTS | UNITS)) == 0
         && g_regex_match_simple ("( (per|pro|je|par|por) |/) ?\\pL{3}", text, G_REGEX_CASELESS, 0);
}

InlayColumnTitle
inlay_column_title_read (const char *text)
{
  InlayPhrase whole = inlay_phrase_read (text, -1);
  InlayPhrase start = inlay_phrase_read (text, (gssize) strcspn (text, "(["));
  InlayPhrase phrase = drop_stray_initials (drop_prepositions (start));
  InlayColumnTitle title = { .unit = inlay_phrase_unit (&whole),
                             .grain = read_grain (&whole),
                             .is_axis = names_axis (&start) };

  title.role = inlay_band_title_role (text);
  if (title.role != INLAY_ROLE_NONE)
    {
      title.meanings = M (EDGE) | (strpbrk (text, "1234") == NULL ? M (INITIAL) : 0);
      return title;
    }

  if (counts_per_assembly (text, &phrase))
    return (InlayColumnTitle){ .role = INLAY_ROLE_QUANTITY,
                               .meanings = M (QUANTITY),
                               .rank = PER_ASSEMBLY_RANK,
                               .is_per_assembly = TRUE };

  /* Words in brackets only explain, as in "Can Rotate (0 = No …)", unless they qualify a size. */
  phrase.any |= whole.any & (M (SAWN) | M (FINISHED) | M (TOTAL));
  if (phrase.any & M (EDGE))
    phrase.any |= phrase.any & M (NO) ? M (SAWN) : M (FINISHED);
  choose_role (&phrase, &title);
  title.meanings = phrase.any;
  if (title.role == INLAY_ROLE_SIZE && title.n_extents == 0)
    read_extents (&whole, &title);

  InlayMeanings any = phrase.any;

  if (title.role == INLAY_ROLE_LENGTH || title.role == INLAY_ROLE_SIZE)
    title.rank = (any & M (SAWN) ? 8 : 0) - (any & M (FINISHED) ? 1 : 0)
                 - (any & (M (SHEET) | M (STOCK)) ? 4 : 0);
  title.rank -= (any & INLAY_MEANS_NO_ROLE ? 3 : 0) + (any & M (TOTAL) ? 2 : 0);
  return title;
}

gboolean
inlay_column_title_is_unknown (const InlayColumnTitle *title)
{
  InlayMeanings telling = M (TOTAL) | M (UNRELATED) | M (REMARK) | M (HARDWARE) | M (EDGE)
                          | M (TRIM) | M (GROUP) | M (COST) | SIDES;

  return title->role == INLAY_ROLE_NONE && (title->meanings & telling) == 0;
}

static InlayExtent
take_first (guint *available, const InlayExtent *order)
{
  while (*order != INLAY_N_EXTENTS && (*available & (1U << *order)) == 0)
    order++;
  *available &= ~(1U << *order);
  return *order;
}

void
inlay_extents_choose (guint available, InlayExtent chosen[3])
{
  static const InlayExtent lengths[] = { INLAY_EXTENT_LENGTH, INLAY_EXTENT_WIDTH,
                                         INLAY_EXTENT_HEIGHT, INLAY_N_EXTENTS };
  static const InlayExtent widths[] = { INLAY_EXTENT_WIDTH, INLAY_EXTENT_HEIGHT, INLAY_EXTENT_DEPTH,
                                        INLAY_N_EXTENTS };
  static const InlayExtent thicknesses[] = { INLAY_EXTENT_THICKNESS, INLAY_EXTENT_HEIGHT,
                                             INLAY_EXTENT_DEPTH, INLAY_N_EXTENTS };
  /* A width on its own stays one, so that it is the length that is reported missing. */
  gboolean lone = (available & ~(1U << INLAY_EXTENT_THICKNESS)) == 1U << INLAY_EXTENT_WIDTH;

  chosen[0] = lone ? INLAY_N_EXTENTS : take_first (&available, lengths);
  chosen[1] = take_first (&available, widths);
  chosen[2] = take_first (&available, thicknesses);
}
