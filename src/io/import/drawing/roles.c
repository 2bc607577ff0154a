#include "io/import/drawing/roles.h"

#include <string.h>

#include "io/import/drawing/colour.h"

#define GRAIN_WORDS "grain( ?lines?)?|fadenlauf|droit fil"

/* Other programs use these names in other senses, so they count only in a drawing that has both of
 * the first two. */
static const struct
{
  const char *name;
  InlayPathRole role;
} exported_layers[] = {
  { "STOCK", INLAY_PATH_ROLE_STOCK },    { "PIECES", INLAY_PATH_ROLE_AUTO },
  { "NAMES", INLAY_PATH_ROLE_NAME },     { "CUTS", INLAY_PATH_ROLE_IGNORE },
  { "OFFCUTS", INLAY_PATH_ROLE_IGNORE }, { "DEFECTS", INLAY_PATH_ROLE_IGNORE },
};

/* The first pattern that matches a layer's name gives its role. Before matching, whatever is not a
 * letter becomes a space. */
static const struct
{
  const char *pattern;
  InlayPathRole role;
} layer_patterns[] = {
  { "^(stock|sheet edge|sheet outline|remnant)$", INLAY_PATH_ROLE_STOCK },
  { "^(defpoints|dims?|dimensions?|bema(ß|ss)ung(en)?|cotes|cotas|construction|guides?|viewports?"
    "|title ?block|background|iv tangent|iv arc centers)$",
    INLAY_PATH_ROLE_IGNORE },
  { "\\b(engrav\\w*|etch(ing)?|scor(e|ing)|marks?|marking|bends?|bending|fold "
    "?lines?|folds|pocket(s|ing)|gravur\\w*"
    "|grabado|" GRAIN_WORDS ")\\b",
    INLAY_PATH_ROLE_MARK },
  { "^(holes?|inner cuts?|cut inside|cutouts?|(iv )?interior profiles)$", INLAY_PATH_ROLE_CUT },
};

const char *
inlay_path_role_name (InlayPathRole role)
{
  static const char *const names[] = { "auto", "cut", "mark", "ignore", "stock", "name" };

  G_STATIC_ASSERT (G_N_ELEMENTS (names) == INLAY_N_PATH_ROLES);
  return names[role];
}

static const GRegex *
compiled_pattern (guint index)
{
  static GRegex *compiled[G_N_ELEMENTS (layer_patterns)];
  static gsize ready;

  if (g_once_init_enter (&ready))
    {
      for (guint i = 0; i < G_N_ELEMENTS (layer_patterns); i++)
        compiled[i] = g_regex_new (layer_patterns[i].pattern, G_REGEX_CASELESS, 0, NULL);
      g_once_init_leave (&ready, 1);
    }
  return compiled[index];
}

InlayPathRole
inlay_layer_default_role (const char *layer)
{
  g_autofree char *words = g_strdup (layer);

  for (char *at = words; *at != '\0'; at++)
    if ((guchar) *at < 0x80 && !g_ascii_isalpha (*at))
      *at = ' ';
  g_strstrip (words);
  for (guint i = 0; i < G_N_ELEMENTS (layer_patterns); i++)
    if (g_regex_match (compiled_pattern (i), words, 0, NULL))
      return layer_patterns[i].role;
  return INLAY_PATH_ROLE_AUTO;
}

gboolean
inlay_layer_shows_grain (const char *layer)
{
  g_autofree char *words = g_strdelimit (g_strdup (layer), "_-", ' ');

  return g_regex_match_simple ("^(" GRAIN_WORDS ")$", words, G_REGEX_CASELESS, 0);
}

static int
find_exported (const char *layer)
{
  for (guint i = 0; i < G_N_ELEMENTS (exported_layers); i++)
    if (g_ascii_strcasecmp (layer, exported_layers[i].name) == 0)
      return (int) i;
  return -1;
}

gboolean
inlay_layer_is_exported (const char *layer)
{
  return find_exported (layer) >= 0;
}

void
inlay_drawing_default_roles (const InlayDrawing *drawing, InlayPathRole *roles)
{
  gboolean has_stock = FALSE, has_pieces = FALSE;

  for (guint i = 0; i < drawing->styles->len; i++)
    {
      int index = find_exported (g_array_index (drawing->styles, InlayDrawingStyle, i).layer);

      has_stock = has_stock || index == 0;
      has_pieces = has_pieces || index == 1;
    }
  for (guint i = 0; i < drawing->styles->len; i++)
    {
      const char *layer = g_array_index (drawing->styles, InlayDrawingStyle, i).layer;
      int index = has_stock && has_pieces ? find_exported (layer) : -1;

      roles[i] = index >= 0 ? exported_layers[index].role : inlay_layer_default_role (layer);
    }
}

gboolean
inlay_role_rule_matches (const InlayRoleRule *rule, const InlayDrawingStyle *style)
{
  char colour[INLAY_COLOUR_SIZE] = "";

  if (rule->layer != NULL && g_ascii_strcasecmp (rule->layer, style->layer) != 0)
    return FALSE;
  return rule->colour == NULL
         || ((*rule->colour == '\0' || inlay_colour_parse (rule->colour, colour))
             && strcmp (colour, style->colour) == 0);
}
