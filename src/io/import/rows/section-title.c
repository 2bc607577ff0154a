#include "io/import/rows/section-title.h"

#include <string.h>

#include "io/import/cells/measure.h"
#include "io/import/cells/profile.h"
#include "io/import/columns/column-title.h"
#include "io/import/columns/header-row.h"
#include "io/import/table/text.h"

#define M INLAY_MEANS

/* A longer text is a note. */
#define MAX_TITLE_BYTES 160
#define MAX_TITLE_WORDS 14

#define MATERIAL_LABELS (M (MATERIAL) | M (DECOR) | M (STOCK) | M (SHEET) | M (NAME) | M (TYPE))

typedef enum
{
  PATTERN_THICKNESS,
  PATTERN_DIVIDER,
  PATTERN_DECORATION,
  PATTERN_LIST_WORDS,
  PATTERN_NUMBERS,
  PATTERN_COUNT,
  PATTERN_TITLE_COUNT,
  PATTERN_CLAUSE_DIVIDER,
  N_PATTERNS,
} Pattern;

static gpointer
compile_patterns (gpointer unused)
{
  static const char *const sources[N_PATTERNS] = {
    [PATTERN_THICKNESS] =
        ("(?<![\\d.,/x×])(?<![\\dx×] )"
         "([1-5]?\\d([.,]\\d+)? ?(mm|мм|ミリ|毫米)|[1357]/(2|4|8|16)\\b|\\d\\d/32|[¼½¾⅛⅜⅝]"
         "|[12][x×]([23468]|1[02])\\b|4[x×]4\\b)"),
    [PATTERN_DIVIDER] = " [-–—] |[:：(]",
    [PATTERN_DECORATION] = "^([-#=*_/\\[ ]|\\d+[.)] |from )+|[-#=*_:：\\] ]+$|\\*\\*",
    [PATTERN_LIST_WORDS] = "( (cut|cuts|cutting|cutlist|list|parts|pieces))+$",
    [PATTERN_NUMBERS] = "[\\d¼½¾⅛⅜⅝]+",
    [PATTERN_COUNT] =
        ("^\\d{1,3} ?[x×] \\D|\\D[ (]([x×]|make|qty:?) ?\\d{1,3}\\)?$"
         "|\\D[ (]\\d{1,3} ?([x×]|pcs|off)\\)?$|\\pL{2}s \\(\\d{1,2}\\)$|^[2-9] \\pL{3,}s$"),
    [PATTERN_TITLE_COUNT] =
        ("\\((make |build |[x×] ?)?([2-9]|1\\d)( (needed|required|identical|total))?[),]"
         "|^(make|build|[x×]) ?\\d{1,2}$"),
    [PATTERN_CLAUSE_DIVIDER] = " [-–—] |[:,] | (?=\\([^()]*\\pL{3}[^()]*(mm|\\pL{3})\\))",
  };
  static GRegex *patterns[N_PATTERNS];

  for (Pattern i = 0; i < N_PATTERNS; i++)
    patterns[i] = g_regex_new (sources[i], G_REGEX_CASELESS, 0, NULL);
  return (gpointer) patterns;
}

static const GRegex *
pattern (Pattern which)
{
  static GOnce once = G_ONCE_INIT;

  return ((GRegex **) g_once (&once, compile_patterns, NULL))[which];
}

static gboolean
gives_thickness (const char *text)
{
  return g_regex_match (pattern (PATTERN_THICKNESS), text, 0, NULL);
}

static InlayPhrase
read_words (const char *text)
{
  g_autofree char *words =
      g_regex_replace_literal (pattern (PATTERN_NUMBERS), text, -1, 0, " ", 0, NULL);

  return inlay_phrase_read (words, -1);
}

static char *
undecorate (const char *text)
{
  return g_regex_replace_literal (pattern (PATTERN_DECORATION), text, -1, 0, "", 0, NULL);
}

static InlaySubject
read_subject (const char *text)
{
  InlayPhrase phrase = inlay_phrase_read (text, (gssize) strcspn (text, "("));
  InlayMeanings any = phrase.any;

  if ((any & (M (HARDWARE) | M (EDGE))) != 0
      && inlay_phrase_is_only (&phrase, M (HARDWARE) | M (EDGE) | M (TOTAL)))
    return INLAY_SUBJECT_HARDWARE;
  if ((any & M (TOTAL)) != 0 && (any & INLAY_MEANS_NO_ROLE) == 0)
    return INLAY_SUBJECT_SUMMARY;
  if ((any & M (STOCK)) != 0
      && inlay_phrase_is_only (&phrase, M (STOCK) | M (SHEET) | M (MATERIAL) | M (SIZE)))
    return INLAY_SUBJECT_STOCK;
  if ((any & M (SUBSTANCE)) == 0 && inlay_phrase_is_only (&phrase, M (MATERIAL)))
    return INLAY_SUBJECT_MATERIALS;
  return any & (M (PARTS) | M (SAWN)) ? INLAY_SUBJECT_PIECES : INLAY_SUBJECT_NONE;
}

static gboolean
names_material (const char *text)
{
  InlayMeanings any = read_words (text).any;

  return (any & M (SUBSTANCE)) != 0 || inlay_text_names_sure_profile (text)
         || (gives_thickness (text) && (any & (M (UNRELATED) | M (TRIM))) == 0);
}

/* After the material, such a part of a title is "2 sheets", "cut list" or "2440 x 1220". */
static gboolean
is_aside (const char *text)
{
  g_autofree char *bare = g_strstrip (g_strdelimit (g_strdup (text), ")", ' '));
  InlayCell cell = { bare, INLAY_CELL_TEXT };
  InlayMeanings asides =
      M (SHEET) | M (PARTS) | M (QUANTITY) | M (SAWN) | M (TOTAL) | M (UNRELATED) | M (SIZE);

  return !names_material (text)
         && ((read_words (text).any & asides) != 0 || inlay_cell_count_measures (&cell) > 1);
}

/* Keeps "18 mm MDF" out of "Doors: 18 mm MDF (2 sheets)". Returns NULL if no part is a material. */
static char *
extract_material (const char *text, gboolean *is_labelled)
{
  g_auto (GStrv) parts = g_regex_split (pattern (PATTERN_DIVIDER), text, 0);
  const char *start = NULL;
  const char *end = NULL;
  const char *at = text;

  for (guint i = 0; parts[i] != NULL; i++)
    {
      InlayPhrase words = inlay_phrase_read (parts[i], -1);

      at = strstr (at, parts[i]);
      if (start != NULL && is_aside (parts[i]))
        break;
      if (start == NULL && (*is_labelled || names_material (parts[i])))
        start = at;
      else if (start == NULL && parts[i + 1] != NULL)
        *is_labelled =
            (words.any & M (MATERIAL)) != 0 && inlay_phrase_is_only (&words, MATERIAL_LABELS);
      at += strlen (parts[i]);
      end = at;
    }
  if (start == NULL)
    return NULL;

  g_autofree char *part = g_strstrip (g_strndup (start, (gsize) (end - start)));
  char *material = g_regex_replace_literal (pattern (PATTERN_LIST_WORDS), part, -1, 0, "", 0, NULL);

  if (strchr (material, '(') == NULL)
    g_strchomp (g_strdelimit (material, ")", ' '));
  if (*material == '\0')
    g_clear_pointer (&material, g_free);
  return material;
}

static void
read_material (const char *text, InlaySectionTitle *title)
{
  InlayMeanings plain =
      M (SUBSTANCE) | M (MATERIAL) | M (SHEET) | M (PARTS) | M (THICKNESS) | INLAY_MEANS_ANY_UNIT;
  InlayPhrase whole = read_words (text);
  gboolean is_labelled = FALSE;
  g_autofree char *material = extract_material (text, &is_labelled);

  if (material == NULL || (whole.any & M (TOTAL)) != 0
      || (whole.words[0] & (M (EDGE) | M (HARDWARE))) != 0)
    return;

  InlayPhrase words = read_words (material);

  title->is_sure = is_labelled || inlay_text_names_sure_profile (material)
                   || inlay_phrase_is_only (&words, plain)
                   || ((words.any & M (SUBSTANCE)) != 0 && gives_thickness (material));
  if (is_labelled
      || ((words.any & (M (HARDWARE) | M (EDGE))) == 0
          && (title->is_sure || (whole.any & M (UNRELATED)) == 0)))
    title->material = g_steal_pointer (&material);
}

static guint
first_filled (const InlayTable *table, guint row, guint column)
{
  while (*inlay_table_cell (table, row, column) == '\0')
    column++;
  return column;
}

char *
inlay_text_find_material (const char *text)
{
  InlaySectionTitle title = { 0 };

  if (strlen (text) <= MAX_TITLE_BYTES)
    read_material (text, &title);
  if (!title.is_sure)
    g_clear_pointer (&title.material, g_free);
  return title.material;
}

gboolean
inlay_text_holds_count (const char *text)
{
  return g_regex_match (pattern (PATTERN_COUNT), text, 0, NULL);
}

gboolean
inlay_title_holds_count (const char *text)
{
  g_autofree char *bare = undecorate (text);
  g_auto (GStrv) parts = g_regex_split (pattern (PATTERN_CLAUSE_DIVIDER), bare, 0);

  /* Beside a material, the count is of sheets. */
  for (guint i = 0; parts[i] != NULL && !names_material (parts[i]); i++)
    if (inlay_text_holds_count (parts[i])
        || g_regex_match (pattern (PATTERN_TITLE_COUNT), parts[i], 0, NULL))
      return TRUE;
  return FALSE;
}

static gboolean
is_thickness_label (const InlayPhrase *label)
{
  return (label->any & (M (THICKNESS) | M (INITIAL))) == M (THICKNESS)
         && inlay_phrase_is_only (label,
                                  M (THICKNESS) | M (MATERIAL) | M (SHEET) | INLAY_MEANS_ANY_UNIT);
}

/* Turns "Thickness (mm): 18" into "18 mm". Returns NULL for any other kind of title. */
static char *
extract_thickness (const char *text)
{
  const char *number = text + strcspn (text, "0123456789");
  InlayPhrase label = inlay_phrase_read (text, number - text);
  InlayNamedUnit unit = inlay_phrase_unit (&label);
  InlayCell cell = { (char *) number, INLAY_CELL_TEXT };

  if (!is_thickness_label (&label) || inlay_cell_count_measures (&cell) != 1)
    return NULL;
  if (number[-1] == '.')
    number--;
  return unit == INLAY_NAMED_NONE || inlay_cell_unit (&cell) != INLAY_NAMED_NONE
             ? g_strdup (number)
             : g_strconcat (number, " ", inlay_named_unit_name (unit), NULL);
}

/* Where single spaces part the cells, they part the words of "18 mm birch plywood" too. */
static char *
rejoin_title (const InlayTable *table, guint row)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint n_measures = inlay_row_count_measures (table, row);

  if (table->separator != INLAY_SEPARATOR_WORDS || n_measures > 1
      || inlay_header_score (table, row) > 0)
    return NULL;
  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    if (*inlay_table_cell (table, row, column) != '\0')
      g_string_append_printf (text, "%s%s", text->len > 0 ? " " : "",
                              inlay_table_cell (table, row, column));
  return n_measures == 0 || gives_thickness (text->str) ? inlay_text_find_material (text->str)
                                                        : NULL;
}

/* A title fills one cell, or two as in "Material, Birch" or "Birch, 2 sheets". */
static char *
title_text (const InlayTable *table, guint row)
{
  guint n_filled = inlay_table_count_filled (table, row);

  char *rejoined = n_filled > 1 ? rejoin_title (table, row) : NULL;

  if (rejoined != NULL || n_filled == 0 || n_filled > 2)
    return rejoined;

  guint column = first_filled (table, row, 0);
  const char *text = inlay_table_cell (table, row, column);

  if (n_filled == 1)
    return g_strdup (text);

  const InlayCell *second = inlay_table_get (table, row, first_filled (table, row, column + 1));

  InlayPhrase label = inlay_phrase_read (text, -1);

  if (inlay_cell_count_measures (second) > 0)
    return is_thickness_label (&label) ? g_strconcat (text, " ", second->text, NULL) : NULL;
  if ((inlay_phrase_read (second->text, -1).any & INLAY_MEANS_NO_ROLE) == 0
      && strpbrk (second->text, "0123456789") == NULL)
    return NULL;
  if (inlay_phrase_is_only (&label, M (SHEET) | M (STOCK) | M (DECOR) | M (TYPE))
      && (label.any & (M (MATERIAL) | M (PART))) == 0)
    return inlay_text_find_material (second->text);
  if ((label.any & M (MATERIAL)) == 0 || !inlay_phrase_is_only (&label, MATERIAL_LABELS))
    return inlay_text_find_material (text);
  return g_strconcat (text, g_str_has_suffix (text, ":") ? " " : ": ", second->text, NULL);
}

/* A heading starts a section however long it is, so the remarks at its end are cut off. */
static void
shorten_heading (char *text)
{
  static const char *const dividers[] = { " — ", " – ", " - ", " (", ", ", ": " };

  for (gsize i = 0; i < G_N_ELEMENTS (dividers); i++)
    {
      char *divider = strstr (text, dividers[i]);

      if (divider != NULL
          && (strlen (text) > MAX_TITLE_BYTES
              || inlay_phrase_read (text, -1).n_words > MAX_TITLE_WORDS))
        *divider = '\0';
    }
}

gboolean
inlay_section_title_read (const InlayTable *table, guint row, gboolean is_markdown,
                          InlaySectionTitle *title)
{
  g_autofree char *text = title_text (table, row);

  if (text != NULL && *text == '#')
    shorten_heading (text);
  if (text == NULL || strlen (text) > MAX_TITLE_BYTES || g_str_has_suffix (text, "."))
    return FALSE;

  guint n_hashes = (guint) strspn (text, "#");
  gboolean is_in_table = *inlay_table_cell (table, row, 0) == '\0';

  /* Of the running text in Markdown, only a line that is bold or ends in a colon is a title. */
  if (is_markdown && n_hashes == 0 && !is_in_table && !g_str_has_prefix (text, "**")
      && !g_str_has_suffix (text, ":")
      && (inlay_phrase_read (text, (gssize) strcspn (text, " :")).any & M (MATERIAL)) == 0)
    return FALSE;

  g_autofree char *bare = undecorate (text);
  InlayPhrase phrase = inlay_phrase_read (bare, -1);

  if (phrase.n_words == 0 || phrase.n_words > MAX_TITLE_WORDS
      || ((phrase.words[0] & M (REMARK)) != 0 && phrase.n_words > 1 && n_hashes == 0
          && bare[strcspn (bare, " :")] == ':'))
    return FALSE;
  *title = (InlaySectionTitle){
    .level = is_markdown && n_hashes > 0 ? MIN (n_hashes, INLAY_SECTION_PLAIN_LEVEL)
                                         : INLAY_SECTION_PLAIN_LEVEL,
    .subject = read_subject (bare),
    .thickness = extract_thickness (bare),
  };
  if (title->thickness == NULL)
    read_material (bare, title);
  /* The file's own title may be "Oak bookcase". */
  if (row == 0 && !title->is_sure)
    g_clear_pointer (&title->material, g_free);
  title->text = g_steal_pointer (&bare);
  return TRUE;
}

char *
inlay_header_find_material (const InlayTable *table, guint row)
{
  const char *text = inlay_table_cell (table, row, first_filled (table, row, 0));
  InlayRole role = inlay_column_title_read (text).role;

  return role == INLAY_ROLE_LENGTH || role == INLAY_ROLE_MATERIAL ? NULL
                                                                  : inlay_text_find_material (text);
}
