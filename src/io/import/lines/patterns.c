#include "io/import/lines/patterns.h"

#define GLYPH "[¼½¾⅛⅜⅝⅞]"
#define NUMBER "(?:(?:\\d+[ -])?\\d+/\\d+|(?:\\d+[ -]?)?" GLYPH "|\\d+(?:[.,]\\d+)*|\\.\\d+)"
#define UNIT_WORD "[ -]?(?:mm|cm|m|мм|см|inch(?:es)?|in|ft|feet|foot)(?!(?!x ?\\d)\\pL)"
#define UNIT "(?:" UNIT_WORD "|[\"″”]|''|['′’])"
#define LENGTH "(?:\\d+['′’][ -]?" NUMBER "[\"″”]|" NUMBER UNIT "?)"
#define SIDE_NAME "(?: ?(?:[lwhdt]|long|wide|high|deep|thick)(?!\\pL))?"
#define BY "(?: ?[x×х*] ?| by )"
#define COUNT "([1-9]\\d{0,3})"
#define SMALL_COUNT "([1-9]\\d?)"
#define PIECES "(?:pcs?|pieces?|off|ea|each|stk|stück|szt|шт|uds|pz)(?!\\pL)\\.?"
/* A number that starts here is no side of a size, and no part of a fraction or a code. */
#define APART "(?<![\\pL\\d.,/×*#-])(?<![\\d\"″”] [x×*] )(?<![\\d\"″”][x×*] )(?<! by )"

static const char *const sources[INLAY_N_LINE_PATTERNS] = {
  [INLAY_LINE_BULLET] = "^\\s*(?:[-*+•–]|\\d{1,3}[.)])\\s+(?:\\[[ x]\\] )?",
  [INLAY_LINE_ECHO] = "^ECHO: \"(.*)\"$",
  [INLAY_LINE_COUNT] =
      ("(?|^" COUNT " [-–—] "                                                     /* 2 - 2x4 */
       "|" APART COUNT " ?(?=@)"                                                  /* 4 @ 24 x 12 */
       "|" APART COUNT " ?" PIECES "(?: of\\b)?"                                  /* 2 pcs */
       "|\\b(?:qty|quantity)[.:=]* ?" COUNT "\\b"                                 /* qty: 2 */
       "|\\((?:[x×]|make|cut)? ?" SMALL_COUNT " ?[x×]?\\)"                        /* (x2) */
       "|" APART SMALL_COUNT " ?[x×](?= \\pL[\\pL\\d]|[,:)]| ?$)"                 /* 2 x shelf */
       "|" APART SMALL_COUNT "[x×] (?=" NUMBER "(?:" UNIT "|" BY "\\d| \\pL{2}))" /* 2x 600x400 */
       "|(?<=\\pL{3}|[,)]) +[x×] ?" SMALL_COUNT "(?= ?[:,=(]| [-–—] | ?$)"        /* legs x 4 */
       ")"),
  [INLAY_LINE_BARE_COUNT] = ("^" SMALL_COUNT " (?!inch|feet|foot)(?=\\pL{3})"),
  [INLAY_LINE_SEVERAL] =
      "\\b(?:and|und|et|each|pairs?|both|two|three|four|five|six|eight)\\b|&|\\pL ?[/+] ?\\pL",
  [INLAY_LINE_UNSURE_COUNT] =
      ("(?|^([1-9]|1[0-2]) ?[x×] ?(?=\\d{3,}(?:[.,]\\d)? ?mm(?!" BY "\\d))"     /* 2 × 1420 mm */
       "|(?<=\\dm|\\d m) ?[x×] ?" SMALL_COUNT "(?= ?$)"                         /* 2.5 m × 10 */
       "|(?<=[\\dm\"″”]) [x×]" SMALL_COUNT "(?= ?$| (?!mm|cm|in\\b)\\pL{2}))"), /* 600x400 x2 */
  [INLAY_LINE_SIZE] = ("(?<![\\pL\\d.,/#_])" LENGTH SIDE_NAME "(?:" BY LENGTH SIDE_NAME "){0,2}+"
                       "(?![\\pL\\d°%]|[.,/]\\d)"),
  [INLAY_LINE_BRACKETS] = "\\([^()]*\\)",
  [INLAY_LINE_NUMBER] = "(?<![\\pL\\d.])\\d+",
};

static gpointer
compile_patterns (gpointer unused)
{
  static GRegex *patterns[INLAY_N_LINE_PATTERNS];

  for (InlayLinePattern i = 0; i < INLAY_N_LINE_PATTERNS; i++)
    patterns[i] = g_regex_new (sources[i], G_REGEX_CASELESS, 0, NULL);
  return (gpointer) patterns;
}

GMatchInfo *
inlay_line_search (InlayLinePattern pattern, const char *text)
{
  static GOnce once = G_ONCE_INIT;
  GRegex **patterns = g_once (&once, compile_patterns, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  return g_regex_match (patterns[pattern], text, 0, &match) ? g_steal_pointer (&match) : NULL;
}

guint
inlay_line_count_matches (InlayLinePattern pattern, const char *text)
{
  g_autoptr (GMatchInfo) match = inlay_line_search (pattern, text);
  guint count = match != NULL;

  while (match != NULL && g_match_info_next (match, NULL))
    count++;
  return count;
}
