#include "io/import/lines/line.h"

#include <string.h>

#include "io/import/cells/measure.h"
#include "io/import/cells/profile.h"
#include "io/import/lines/patterns.h"
#include "io/import/table/markdown.h"

#define M INLAY_MEANS

/* A longer line is a note. */
#define MAX_LINE_BYTES 200
/* No panel is thicker, in millimetres. */
#define MAX_THICKNESS 60
/* This keeps the place of a thickness or a profile among the words of a line. */
#define SECTION_MARK "\t"

/* This is a size or a lone number, which may be that of the piece or of its material. */
typedef struct
{
  int start, end;
  guint n_sides;
  gboolean has_unit;
  gboolean is_thin; /* It is one length, and could be a thickness. */
  gboolean is_profile;
  gboolean follows_at; /* It stands after "@". */
} Measure;

void
inlay_line_free (InlayLine *line)
{
  g_free (line->text);
  g_free (line->size);
  g_free (line->name);
  g_free (line->material);
  g_free (line->thickness);
  g_free (line);
}

static void
strip_marks (InlayLine *line)
{
  g_autofree char *whole = g_strstrip (g_steal_pointer (&line->text));
  g_autoptr (GMatchInfo) echo = inlay_line_search (INLAY_LINE_ECHO, whole);
  g_autofree char *text = echo != NULL ? g_match_info_fetch (echo, 1) : g_strdup (whole);
  g_autoptr (GMatchInfo) bullet = inlay_line_search (INLAY_LINE_BULLET, text);
  int start = 0;

  line->has_bullet = bullet != NULL && g_match_info_fetch_pos (bullet, 0, NULL, &start);
  line->text = g_strdup (text + start);
  inlay_markdown_strip_emphasis (line->text);
}

static void
blank_out (char *text, int start, int end)
{
  memset (text + start, ' ', (gsize) (end - start));
}

static gboolean
take_count (InlayLine *line, char *text, InlayLinePattern pattern)
{
  g_autoptr (GMatchInfo) match = inlay_line_search (pattern, text);
  int start = 0, end = 0;

  if (match == NULL)
    return FALSE;

  g_autofree char *digits = g_match_info_fetch (match, 1);

  line->count = (guint) g_ascii_strtoull (digits, NULL, 10);
  g_match_info_fetch_pos (match, 0, &start, &end);
  blank_out (text, start, end);
  return TRUE;
}

/* Moves what stands in brackets from the text to `remarks`. */
static void
take_remarks (char *text, GString *remarks)
{
  g_autofree char *whole = g_strdup (text);
  g_autoptr (GMatchInfo) match = inlay_line_search (INLAY_LINE_BRACKETS, whole);
  int start = 0, end = 0;

  for (gboolean found = match != NULL; found; found = g_match_info_next (match, NULL))
    {
      g_match_info_fetch_pos (match, 0, &start, &end);

      g_autofree char *inner = g_strndup (whole + start + 1, (gsize) (end - start - 2));

      /* A material or a lone size in brackets belongs to the piece. */
      if ((inlay_phrase_read (inner, -1).any & M (SUBSTANCE)) != 0
          || inlay_cell_count_measures (&(InlayCell){ inner }) > 0)
        text[start] = text[end - 1] = ' ';
      else
        {
          g_string_append_printf (remarks, "%s%s", remarks->len > 0 ? ", " : "", inner);
          blank_out (text, start, end);
        }
    }
}

/* Tells whether a word such as "tube" or "SHS" stands right before or after the measure. */
static gboolean
touches_bar_word (const char *text, const Measure *measure)
{
  g_autofree char *before = g_strchomp (g_strndup (text, (gsize) measure->start));
  const char *space = strrchr (before, ' ');
  const char *next = text + measure->end + (text[measure->end] == ' ');
  g_autofree char *after = g_strndup (next, strcspn (next, " "));
  const char *last = space != NULL ? space + 1 : before;

  return (strpbrk (last, "0123456789:") == NULL && inlay_text_names_bar (last))
         || (strpbrk (after, "0123456789") == NULL && inlay_text_names_bar (after));
}

static GArray *
find_measures (const char *text)
{
  static const InlayNotation any = { .decimal = '.', .unit = INLAY_NAMED_MM };
  GArray *measures = g_array_new (FALSE, FALSE, sizeof (Measure));
  g_autoptr (GMatchInfo) match = inlay_line_search (INLAY_LINE_SIZE, text);

  for (gboolean found = match != NULL; found; found = g_match_info_next (match, NULL))
    {
      g_autofree char *size = g_match_info_fetch (match, 0);
      InlayCell cell = { size, INLAY_CELL_TEXT };
      InlayLength sides[INLAY_MAX_MEASURES];
      Measure measure = { .n_sides = inlay_cell_read_measures (&cell, &any, sides, NULL) };

      if (measure.n_sides == 0)
        continue;
      g_match_info_fetch_pos (match, 0, &measure.start, &measure.end);

      g_autofree char *before = g_strchomp (g_strndup (text, (gsize) measure.start));

      measure.follows_at = g_str_has_suffix (before, "@");
      measure.has_unit =
          inlay_cell_unit (&cell) != INLAY_NAMED_NONE || inlay_cell_has_fraction (&cell);
      measure.is_thin =
          measure.n_sides == 1 && measure.has_unit && sides[0] <= MAX_THICKNESS * INLAY_MILLIMETRE;
      measure.is_profile = measure.n_sides == 1 ? !measure.has_unit && inlay_text_names_bar (size)
                                                : inlay_text_names_nominal_size (size)
                                                      || touches_bar_word (text, &measure);
      g_array_append_val (measures, measure);
    }
  return measures;
}

/* The higher the rank, the more likely the measure is the size of the piece. Rank 0 never is. */
static guint
rank_measure (const Measure *measure, gboolean is_alone, gboolean is_counted)
{
  if (measure->follows_at)
    return 5;
  if (measure->n_sides > 1)
    return !measure->is_profile ? 4 : is_alone && is_counted;
  if (measure->has_unit)
    return measure->is_thin ? 0 : 3;
  return is_counted && !measure->is_profile && !is_alone ? 2 : 0;
}

static const Measure *
choose_size (const GArray *measures, gboolean is_counted)
{
  const Measure *best = NULL;
  guint best_rank = 1;

  for (guint i = 0; i < measures->len; i++)
    {
      const Measure *measure = &g_array_index (measures, Measure, i);
      guint rank = rank_measure (measure, measures->len == 1, is_counted);

      if (rank >= best_rank)
        {
          best = measure;
          best_rank = rank;
        }
    }
  return best;
}

static void
append_word (GString *text, const char *word, gssize size)
{
  if (text->len > 0)
    g_string_append_c (text, ' ');
  g_string_append_len (text, word, size);
}

/* Moves the thickness or the profile from the text to `section`. Returns whether it is a bar's. */
static gboolean
take_section (InlayLine *line, char *text, const GArray *measures, const Measure *size,
              GString *section)
{
  gboolean is_bar = FALSE;

  for (guint i = 0; i < measures->len; i++)
    {
      const Measure *measure = &g_array_index (measures, Measure, i);
      gboolean is_profile = size->n_sides == 1 && (measure->is_profile || measure->n_sides > 1);

      if (measure == size)
        continue;
      if (section->len == 0 && (is_profile || measure->is_thin))
        {
          append_word (section, text + measure->start, measure->end - measure->start);
          blank_out (text, measure->start, measure->end);
          text[measure->start] = *SECTION_MARK;
          is_bar = size->n_sides == 1;
        }
      else if (measure->n_sides == 1 && !measure->has_unit)
        {
          line->has_spare_number = TRUE;
          /* In "1 200 x 300", the space may mark the thousands. */
          line->is_unsure |= measure->end + 1 == size->start;
        }
      else
        line->is_unsure = TRUE;
    }
  return is_bar;
}

/* Parts the words that are left between the material and the name. */
static void
sort_words (const char *text, const char *section, gboolean is_bar, GString *material,
            GString *name)
{
  g_auto (GStrv) words = g_strsplit_set (text, " :,@=", -1);

  for (char **word = words; *word != NULL; word++)
    {
      InlayPhrase phrase = inlay_phrase_read (*word, -1);

      if (strstr (*word, SECTION_MARK) != NULL)
        append_word (material, section, -1);
      else if (inlay_phrase_is_only (&phrase, M (SUBSTANCE))
               || (is_bar && inlay_text_names_bar (*word)))
        append_word (material, *word, -1);
      else if (phrase.n_words > 0 || g_str_equal (*word, "&"))
        append_word (name, *word, -1);
    }
}

/* `rest` is what is left of the line without its count, its size and its `remarks`. */
static gboolean
has_other_reading (const InlayLine *line, const char *rest, const char *remarks)
{
  g_autofree char *first_side = g_strndup (line->size, strspn (line->size, "0123456789"));

  /* The number may be what is left of a mistyped size, such as "6OO x 400 mm". */
  if (line->n_sides == 1 && inlay_line_count_matches (INLAY_LINE_NUMBER, rest) > 0)
    return TRUE;
  /* "2040 x 500" may be a length of extrusion. */
  if (line->n_sides == 2 && inlay_text_holds_profile (first_side))
    return TRUE;
  if (line->count > 0)
    return line->count == 1 && inlay_line_count_matches (INLAY_LINE_SEVERAL, line->text) > 0;
  return line->has_spare_number || inlay_size_may_hold_count (line->size)
         || inlay_line_count_matches (INLAY_LINE_NUMBER, remarks) > 0
         || inlay_line_count_matches (INLAY_LINE_SEVERAL, line->text) > 0;
}

static void
read_piece (InlayLine *line, char *text, const GString *remarks)
{
  g_autoptr (GArray) measures = find_measures (text);
  const Measure *size = choose_size (measures, line->count > 0);

  if (size == NULL)
    return;

  g_autoptr (GString) material = g_string_new (NULL);
  g_autoptr (GString) name = g_string_new (NULL);
  g_autoptr (GString) section = g_string_new (NULL);
  gboolean is_bar = take_section (line, text, measures, size, section);

  line->size = g_strndup (text + size->start, (gsize) (size->end - size->start));
  line->n_sides = size->n_sides;
  blank_out (text, size->start, size->end);
  sort_words (text, section->str, is_bar, material, name);
  /* A word such as "white" or "oak" may as well describe the piece as name its material. */
  line->is_unsure |= (section->len == 0 && material->len > 0 && size->n_sides < 3)
                     || has_other_reading (line, text, remarks->str);
  /* "2x4" on its own is more likely lumber whose length is missing. */
  line->is_unsure |= size->is_profile && size->n_sides == 2;
  if (remarks->len > 0)
    g_string_append_printf (name, name->len > 0 ? " (%s)" : "%s", remarks->str);

  gboolean is_thickness = !is_bar && material->len == section->len;

  line->name = g_strdup (name->str);
  line->material = g_strdup (is_thickness ? "" : material->str);
  line->thickness = g_strdup (is_thickness ? material->str : "");
}

InlayLine *
inlay_line_read (const char *text, gsize size)
{
  InlayLine *line = g_new0 (InlayLine, 1);

  line->text = g_strndup (text, size);
  if (size > MAX_LINE_BYTES)
    return line;
  strip_marks (line);
  /* Such a line is a heading, a row of a table, or struck out. */
  if (*line->text == '#' || strpbrk (line->text, "\t;|") != NULL
      || g_str_has_prefix (line->text, "~~"))
    return line;

  g_autofree char *rest = g_strdup (line->text);
  g_autoptr (GString) remarks = g_string_new (NULL);

  if (take_count (line, rest, INLAY_LINE_COUNT))
    line->is_unsure = inlay_line_count_matches (INLAY_LINE_COUNT, rest) > 0;
  else if (take_count (line, rest, INLAY_LINE_BARE_COUNT))
    line->is_unsure = !line->has_bullet;
  else
    line->is_unsure = take_count (line, rest, INLAY_LINE_UNSURE_COUNT);
  take_remarks (rest, remarks);
  read_piece (line, rest, remarks);
  return line;
}
