#include "io/import/cells/profile.h"

#include "io/import/cells/measure.h"
#include "io/import/cells/memo.h"

/* A longer text is a note, and is not searched. */
#define MAX_TEXT_BYTES 160

#define BY " ?[x×х*] ?"
/* No side of a profile measures 400 or more, in any unit. */
#define SIDE                                                                                       \
  "(?:(?:\\d[- ])?\\d{1,2}/\\d{1,2}|[1-3]?\\d?\\d(?:[.,]\\d+)?|\\.\\d+)(?: ?(?:mm|\"|″))?"
#define START "(?<![\\d.,/])(?<!\\d[x×х*])(?<!\\d [x×х*] )"
#define END "(?![.,]?\\d|/|" BY "\\d)"
#define SIDES SIDE "(?:" BY SIDE "){0,3}"
#define NOMINAL "(?:[12]\"?" BY "(?:[23468]|1[02])|4\"?" BY "[46]|6\"?" BY "6|5/4" BY "[468])\"?"
#define QUARTERS "(?:[4568]|1[026])/4"
#define DIAMETER "(?:[Ø⌀φ∅]|\\bdia\\.?) ?" SIDES
#define EXTRUSION "\\b(?:1515|20[2468]0|30[36]0|40[48]0|4545|4590)(?![.,]?\\d|" BY "\\d)"
#define STEEL_CODES "[src]hs|hss|ip[en]|he[abm]|u[pn][npe]|u[bc]|pfc|rsa|dn|kvh"
#define BAR_WORDS "bars?|linear|stange|stab|barre|barra|staaf|pręt|tyč|stång|хлыст|пруток|棒|棒材"
#define PROFILE_WORDS                                                                                   \
  BAR_WORDS "|tubes?|tubing|pipes?|rods?|rebar|angle|channel|beam|extrusions?|[tv]-?slot|dowel|"        \
            "batten|studs?|mou?lding|box section|\\w*rohr|\\w*profil[eio]?|\\w*latte|\\w*leiste|"       \
            "kantholz|balken|winkel|(?:flach|rund)stahl|tasseau|chevron|cornière|tubo|perfil|"         \
            "listón|listello|buis|koker|balk|rura|kantówka|trubka|hranol|regel|rör|boru|труба|" \
            "уголок|брус|брусок|швеллер|профиль|арматура|角材|パイプ|方管|圆管|型材"
#define NAMED_PROFILE                                                                              \
  "\\b(?:" STEEL_CODES "|" PROFILE_WORDS ") ?" SIDES END "|" START SIDES " ?(?:" STEEL_CODES       \
  "|" PROFILE_WORDS ")\\b"
#define DIAMETER_WORDS                                                                             \
  "[Ø⌀]|dia|diam|od|diam[eèé]t(?:er|re|ro)|diámetro|durchmesser|średnica|průměr|диаметр|直径"

typedef enum
{
  PATTERN_PROFILE,
  PATTERN_SURE_PROFILE,
  PATTERN_PROFILE_WORD,
  PATTERN_BAR_WORD,
  PATTERN_NOMINAL,
  PATTERN_SHEET_MATERIAL,
  PATTERN_TREE,
  PATTERN_SOLID_WOOD,
  PATTERN_PROFILE_TITLE,
  PATTERN_DIAMETER_TITLE,
  PATTERN_NOMINAL_BY_LENGTH,
  PATTERN_TEXT_BY_LENGTH,
  N_PATTERNS,
} Pattern;

static const char *const sources[N_PATTERNS] = {
  [PATTERN_PROFILE] =
      (NAMED_PROFILE "|" DIAMETER "|" START "(?:" SIDE BY SIDES "|" QUARTERS ")" END "|" EXTRUSION),
  [PATTERN_SURE_PROFILE] = (NAMED_PROFILE "|" DIAMETER "|" EXTRUSION " ?(?:" PROFILE_WORDS
                                          ")|" START "(?:" NOMINAL "|" QUARTERS ")" END),
  [PATTERN_PROFILE_WORD] = ("(?<!\\pL)(?:" STEEL_CODES "|" PROFILE_WORDS "|dimensional)(?!\\pL)"),
  [PATTERN_BAR_WORD] = ("^(?:" BAR_WORDS "|dimensional)$"),
  [PATTERN_NOMINAL] = (START "(?:" NOMINAL "|" QUARTERS ")" END),
  [PATTERN_SHEET_MATERIAL] =
      ("(?<!\\pL)(?:ply|mdf|hdf|osb|mfc|hpl|mdp|dtd|cp|bb|sheets?|panels?|plate|glass?|л?дсп|двп|"
       "[мх]дф)(?!\\pL)|plywood|(?:chip|particle|hard|block|fib(?:re|er)|card|peg) ?board|baltic|"
       "m[eé]lamin|lamin|veneer|furnier|masonite|acryl|plexi|perspex|polycarb|drywall|worktop|foam|"
       "sperrholz|multiplex|platte|leimholz|blech|contreplaqu|agglom|panneau|contrachapado|"
       "tablero|aglomerado|compensa[td]o|multistrato|truciolare|pannello|triplex|plaat|sklejka|"
       "płyta|фанера|лист|překližka|skiva|kontrplak|合板|ベニヤ|胶合板|多层板|密度板"),
  [PATTERN_TREE] =
      ("(?<!\\pL)(?:oak|pine|maple|walnut|cherry|ash|beech|birch|poplar|spruce|fir|cedar|larch|"
       "alder|mahogany|teak|redwood|douglas|spf|syp|eiche|buche|fichte|kiefer|lärche|ahorn|esche|"
       "chêne|hêtre|sapin|pin|noyer|roble|pino|haya|nogal|rovere|faggio|abete|eiken|vuren|grenen|"
       "dąb|sosna|дуб|сосна|бук|ель|dub|buk|smrk|ek|furu|gran|meşe|çam|杉|松木|橡木)(?!\\pL)"),
  [PATTERN_SOLID_WOOD] = ("solid|timber|lumber|(?:hard|soft)wood|massi[fv]|massello|maci[zç]|"
                          "(?:voll|bau)holz|массив|無垢|实木"),
  [PATTERN_PROFILE_TITLE] =
      ("(?<!\\pL)(?:profil[eio]?|profiel|perfil|cross.?section|querschnitt|nominal|extrusion|"
       "sección|sezione|se[cç]+ão|doorsnede|przekrój|průřez|kesit|сечение|профиль|переріз|断面|"
       "截面|型材|" DIAMETER_WORDS ")(?!\\pL)"),
  [PATTERN_DIAMETER_TITLE] = ("(?<!\\pL)(?:" DIAMETER_WORDS ")(?!\\pL)"),
  /* With spaces and in inches, "1 x 4 x 24" is more often the finished size of a hardwood part. */
  [PATTERN_NOMINAL_BY_LENGTH] =
      ("^(?!1\"? [x×] [^'′f]*$)(" NOMINAL ")(?:" BY "| ?[@,–-] ?| )([1-9][^x×*]*)$"),
  [PATTERN_TEXT_BY_LENGTH] = ("^(?|(.+?)(?: ?@ ?|, | [–-] | L ?= ?)|(.+?)" BY ")(\\d[^x×*]*)$"),
};

static gpointer
compile_patterns (gpointer unused)
{
  static GRegex *patterns[N_PATTERNS];

  for (Pattern i = 0; i < N_PATTERNS; i++)
    patterns[i] = g_regex_new (sources[i], G_REGEX_CASELESS, 0, NULL);
  return (gpointer) patterns;
}

/* Returns NULL if the pattern is not in the text. */
static GMatchInfo *
search (Pattern pattern, const char *text)
{
  static GOnce once = G_ONCE_INIT;
  g_autoptr (GMatchInfo) match = NULL;

  if (*text == '\0' || strnlen (text, MAX_TEXT_BYTES) == MAX_TEXT_BYTES)
    return NULL;

  GRegex **patterns = g_once (&once, compile_patterns, NULL);

  return g_regex_match (patterns[pattern], text, 0, &match) ? g_steal_pointer (&match) : NULL;
}

static gboolean
matches (Pattern pattern, const char *text)
{
  static _Thread_local InlayMemo memos[N_PATTERNS];
  guint answer = 0;

  if (inlay_memo_find (&memos[pattern], text, &answer))
    return answer != 0;

  g_autoptr (GMatchInfo) match = search (pattern, text);

  return inlay_memo_keep (&memos[pattern], text, match != NULL) != 0;
}

gboolean
inlay_text_holds_profile (const char *text)
{
  return matches (PATTERN_PROFILE, text) && !inlay_text_names_sheet_material (text);
}

char *
inlay_text_find_profile (const char *text)
{
  g_autoptr (GMatchInfo) match = search (PATTERN_PROFILE, text);

  if (match == NULL || inlay_text_names_sheet_material (text))
    return NULL;
  return g_match_info_fetch (match, 0);
}

gboolean
inlay_text_names_bar (const char *text)
{
  return (matches (PATTERN_PROFILE, text) || matches (PATTERN_PROFILE_WORD, text))
         && !inlay_text_names_sheet_material (text);
}

gboolean
inlay_text_names_sure_profile (const char *text)
{
  return matches (PATTERN_SURE_PROFILE, text) && !inlay_text_names_sheet_material (text);
}

gboolean
inlay_text_names_nominal_size (const char *text)
{
  return matches (PATTERN_NOMINAL, text);
}

gboolean
inlay_text_is_bar_word (const char *text)
{
  return matches (PATTERN_BAR_WORD, text);
}

gboolean
inlay_text_names_sheet_material (const char *text)
{
  return matches (PATTERN_SHEET_MATERIAL, text);
}

gboolean
inlay_text_names_tree (const char *text)
{
  return matches (PATTERN_TREE, text);
}

gboolean
inlay_text_names_solid_wood (const char *text)
{
  return matches (PATTERN_SOLID_WOOD, text);
}

gboolean
inlay_column_title_names_profile (const char *text)
{
  return matches (PATTERN_PROFILE_TITLE, text);
}

gboolean
inlay_column_title_names_diameter (const char *text)
{
  return matches (PATTERN_DIAMETER_TITLE, text);
}

/* In "SHS 40x40x3" and "Ø20x2" the last number is the wall, which a space never sets apart. */
static gboolean
ends_in_wall (const char *last)
{
  return last[-1] != ' ' && last[-1] != '@' && last[-1] != '=' && strspn (last, "0123456789") < 3;
}

const char *
inlay_size_split_profile (const char *text, char **profile)
{
  g_autoptr (GMatchInfo) match = search (PATTERN_NOMINAL_BY_LENGTH, text);
  gboolean is_nominal = match != NULL;
  int start = 0;

  if (!is_nominal)
    match = search (PATTERN_TEXT_BY_LENGTH, text);
  if (match == NULL || !g_match_info_fetch_pos (match, 2, &start, NULL))
    return NULL;

  g_autofree char *head = g_match_info_fetch (match, 1);
  InlayCell length = { text + start, INLAY_CELL_TEXT };
  /* A fraction on its own is the thickness of a small panel, as in "4 x 6 x 3/4". */
  gboolean is_thickness = length.text[strspn (length.text, "0123456789")] == '/';

  if (is_thickness || inlay_cell_count_measures (&length) != 1
      || (!is_nominal
          && (!inlay_text_names_sure_profile (head) || ends_in_wall (length.text)
              || inlay_cell_count_measures (&(InlayCell){ head }) > 0)))
    return NULL;
  if (profile != NULL)
    *profile = g_steal_pointer (&head);
  return length.text;
}
