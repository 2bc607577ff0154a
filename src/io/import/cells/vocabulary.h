/* Looks up what the words of column titles and cells mean, in any of the languages of words.c. */

#pragma once

#include "base/length.h"

/* This is a set of meanings, since a word may have several. */
typedef guint64 InlayMeanings;

typedef enum
{
  /* The units are in the order of InlayNamedUnit. */
  INLAY_WORD_MM,
  INLAY_WORD_CM,
  INLAY_WORD_M,
  INLAY_WORD_IN,
  INLAY_WORD_FT,

  INLAY_WORD_LENGTH,
  INLAY_WORD_WIDTH,
  INLAY_WORD_THICKNESS,
  INLAY_WORD_HEIGHT,
  INLAY_WORD_DEPTH,
  INLAY_WORD_SIZE,
  INLAY_WORD_SAWN,
  INLAY_WORD_FINISHED,
  INLAY_WORD_WITH,
  INLAY_WORD_TOTAL,
  INLAY_WORD_UNRELATED, /* Such a word makes "Length" or "Name" that of something else. */
  INLAY_WORD_FILLER,    /* Such a word changes nothing. */

  INLAY_WORD_NAME,
  INLAY_WORD_DESCRIPTION,
  INLAY_WORD_PART,
  INLAY_WORD_PARTS,
  INLAY_WORD_NUMBER,
  INLAY_WORD_CODE,
  INLAY_WORD_QUANTITY,
  INLAY_WORD_MATERIAL,
  INLAY_WORD_DECOR,
  INLAY_WORD_SHEET,
  INLAY_WORD_STOCK,
  INLAY_WORD_TYPE,
  INLAY_WORD_HARDWARE,
  INLAY_WORD_UNIT,
  INLAY_WORD_ROTATE,
  INLAY_WORD_GRAIN,
  INLAY_WORD_FIXED,
  INLAY_WORD_IGNORE,
  INLAY_WORD_GROUP,
  INLAY_WORD_ENABLED,
  INLAY_WORD_VALUE,
  INLAY_WORD_MASS,
  INLAY_WORD_COST,
  INLAY_WORD_TRIM,
  INLAY_WORD_OFFCUT,
  INLAY_WORD_DEFECTS,
  INLAY_WORD_EDGE,
  /* Such a word heads a column that has no bearing on the plan, such as "Notes". */
  INLAY_WORD_REMARK,
  INLAY_WORD_SUBSTANCE, /* Such a word names a material, such as "plywood". */

  /* The sides are in the order of InlayEdge. */
  INLAY_WORD_LEFT,
  INLAY_WORD_RIGHT,
  INLAY_WORD_BOTTOM,
  INLAY_WORD_TOP,
  INLAY_WORD_FIRST,
  INLAY_WORD_SECOND,
  INLAY_WORD_THIRD,
  INLAY_WORD_FOURTH,
  INLAY_WORD_AXIS,

  INLAY_WORD_YES,
  INLAY_WORD_NO,
  INLAY_WORD_ALONG,
  INLAY_WORD_ACROSS,
  INLAY_WORD_UPRIGHT,
  INLAY_WORD_UNLIMITED,
  INLAY_WORD_ALL,

  INLAY_WORD_INITIAL, /* The word is a single letter, and so weak evidence. */
  INLAY_WORD_UNKNOWN,
} InlayWord;

#define INLAY_MEANS(word) (G_GUINT64_CONSTANT (1) << INLAY_WORD_##word)

/* Words with these meanings say nothing about the role of a column. */
#define INLAY_MEANS_NO_ROLE (INLAY_MEANS (UNKNOWN) | INLAY_MEANS (REMARK) | INLAY_MEANS (SUBSTANCE))
/* These are the meanings of all the units. */
#define INLAY_MEANS_ANY_UNIT                                                                       \
  (INLAY_MEANS (MM) | INLAY_MEANS (CM) | INLAY_MEANS (M) | INLAY_MEANS (IN) | INLAY_MEANS (FT))

typedef struct
{
  InlayMeanings meanings;
  const char *words; /* Spaces part the words. Case and accents do not matter. */
} InlayWordList;

/* The array ends with a row that has no words. */
extern const InlayWordList inlay_word_lists[];

/* No column title has more; later words are left out. */
#define INLAY_PHRASE_MAX_WORDS 16

typedef struct
{
  InlayMeanings words[INLAY_PHRASE_MAX_WORDS];
  guint n_words;
  InlayMeanings any; /* This has the meanings of all the words together. */
} InlayPhrase;

/* Words end at signs, at digits and within camelCase. A compound of two known words, such as
 * "Rohlänge", counts as both, and Chinese or Japanese text is split into the longest known words.
 * `size` may be -1. */
InlayPhrase inlay_phrase_read (const char *text, gssize size);
/* Tells whether it has words, and each has one of the meanings or is a filler. */
gboolean inlay_phrase_is_only (const InlayPhrase *phrase, InlayMeanings meanings);

/* A file may name any of these units. Unlike a job's unit, it may be feet. */
typedef enum
{
  INLAY_NAMED_NONE,
  INLAY_NAMED_MM,
  INLAY_NAMED_CM,
  INLAY_NAMED_M,
  INLAY_NAMED_IN,
  INLAY_NAMED_FT,
  INLAY_N_NAMED_UNITS,
} InlayNamedUnit;

/* Returns the first unit among the meanings, or INLAY_NAMED_NONE. */
InlayNamedUnit inlay_meanings_unit (InlayMeanings meanings);
/* Returns the unit that the whole text names. */
InlayNamedUnit inlay_word_unit (const char *text);
/* Returns a name such as "mm" or "ft". */
const char *inlay_named_unit_name (InlayNamedUnit unit);
/* Converts a job's unit. */
InlayNamedUnit inlay_named_unit_from (InlayUnit unit);
/* Returns the unit for a job whose list is in this one. Feet become inches. */
InlayUnit inlay_named_unit_for_job (InlayNamedUnit unit);
