#include "io/import/drawing/svg/style.h"

#include <glib/gi18n.h>
#include <string.h>

#define BLANKS " \t\r\n"
/* A longer selector counts as not understood, which bounds the depth of matching. */
#define MAX_SELECTOR_BYTES 256
/* Illustrator writes a rule for each style, of which a drawing has far fewer. */
#define MAX_RULES 100000

/* A declaration's rank is its rule's number, plus these for its specificity and its origin. */
#define RANK_TAG ((guint64) 1 << 24)
#define RANK_CLASS ((guint64) 1 << 32)
#define RANK_ID ((guint64) 1 << 40)
#define RANK_INLINE ((guint64) 1 << 48)
#define RANK_IMPORTANT ((guint64) 1 << 49)

static const char *const property_names[] = {
  "fill",           "stroke",           "color",         "visibility", "fill-opacity",
  "stroke-opacity", "text-anchor",      "font-size",     "display",    "opacity",
  "transform",      "transform-origin", "transform-box", "clip-path",  "mask",
};
G_STATIC_ASSERT (G_N_ELEMENTS (property_names) == INLAY_SVG_N_PROPERTIES);

typedef struct
{
  const char *values[INLAY_SVG_N_PROPERTIES];
  gboolean important[INLAY_SVG_N_PROPERTIES];
} Declarations;

typedef struct
{
  const char *selector;
  guint64 rank;
  Declarations declarations;
} Rule;

typedef struct
{
  InlaySvgDocument *document;
  InlayPathPen *pen;
  GHashTable *rules; /* This leads from a selector's last tag, .class or #id to a GArray of Rule. */
  guint n_rules, n_unread;
} Cascade;

static void
blank_comments (char *text)
{
  for (char *at = text; (at = strstr (at, "/*")) != NULL;)
    {
      char *end = strstr (at + 2, "*/");
      gsize size = end != NULL ? (gsize) (end + 2 - at) : strlen (at);

      memset (at, ' ', size);
      at += size;
    }
}

/* Cuts the text at the first separator, and returns what stood before it. */
static char *
cut (char **text, const char *separators)
{
  char *start = *text, *end = start + strcspn (start, separators);

  *text = *end != '\0' ? end + 1 : end;
  *end = '\0';
  return g_strstrip (start);
}

/* Tells whether the text, which is cut up, sets any property that matters. */
static gboolean
parse_declarations (Cascade *cascade, char *text, Declarations *declarations)
{
  gboolean any = FALSE;

  while (*text != '\0')
    {
      char *rest = cut (&text, ";");
      const char *name = cut (&rest, ":"), *value = cut (&rest, "!");

      for (guint i = 0; i < INLAY_SVG_N_PROPERTIES && *value != '\0'; i++)
        if (g_ascii_strcasecmp (name, property_names[i]) == 0)
          {
            declarations->values[i] =
                g_string_chunk_insert_const (cascade->document->strings, value);
            declarations->important[i] = *rest != '\0';
            any = TRUE;
          }
    }
  return any;
}

/* Returns where the tag, .class, #id or * that ends at `end` starts. */
static const char *
simple_start (const char *selector, const char *end)
{
  while (end > selector && strchr (" >", end[-1]) == NULL)
    if (strchr (".#", *--end) != NULL)
      break;
  return end;
}

static void
add_rule (Cascade *cascade, char *selector, const Declarations *declarations)
{
  Rule rule = { .rank = ++cascade->n_rules, .declarations = *declarations };
  gsize size = strlen (g_strdelimit (selector, BLANKS, ' '));
  const char *key;
  GArray *rules;

  if (size == 0 || size > MAX_SELECTOR_BYTES || strpbrk (selector, "[:+~\\|") != NULL)
    {
      cascade->n_unread++;
      return;
    }
  if (cascade->n_rules > MAX_RULES)
    inlay_path_pen_fail (cascade->pen, INLAY_ERROR_LIMIT,
                         _ ("the drawing has more than the limit of %u style rules"), MAX_RULES);
  for (const char *at = selector; *at != '\0'; at++)
    if (*at == '#' || *at == '.')
      rule.rank += *at == '#' ? RANK_ID : RANK_CLASS;
    else if (g_ascii_isalpha (*at) && (at == selector || strchr (" >", at[-1]) != NULL))
      rule.rank += RANK_TAG;
  rule.selector = g_string_chunk_insert (cascade->document->strings, selector);
  key = simple_start (rule.selector, rule.selector + size);
  rules = g_hash_table_lookup (cascade->rules, key);
  if (rules == NULL)
    {
      rules = g_array_new (FALSE, FALSE, sizeof (Rule));
      g_hash_table_insert (cascade->rules, (gpointer) key, rules);
    }
  g_array_append_val (rules, rule);
}

/* Returns what follows a rule such as @font-face or @import. */
static char *
skip_at_rule (char *at)
{
  for (int depth = 0; *at != '\0'; at++)
    {
      depth += (*at == '{') - (*at == '}');
      if (depth <= 0 && (*at == ';' || *at == '}'))
        return at + 1;
    }
  return at;
}

static void
parse_sheet (Cascade *cascade, const char *sheet)
{
  g_autofree char *text = g_strdup (sheet);

  blank_comments (text);
  for (char *at = text; *(at += strspn (at, BLANKS)) != '\0' && cascade->pen->error == NULL;)
    if (*at == '@')
      {
        cascade->n_unread += g_str_has_prefix (at, "@import") || g_str_has_prefix (at, "@media");
        at = skip_at_rule (at);
      }
    else
      {
        char *selectors = cut (&at, "{");
        Declarations declarations = { 0 };

        if (parse_declarations (cascade, cut (&at, "}"), &declarations))
          while (*selectors != '\0' && cascade->pen->error == NULL)
            add_rule (cascade, cut (&selectors, ","), &declarations);
      }
}

static gboolean
has_word (const char *words, const char *word, gsize size)
{
  for (const char *at = words; at != NULL && *(at += strspn (at, BLANKS)) != '\0';
       at += strcspn (at, BLANKS))
    if (strcspn (at, BLANKS) == size && strncmp (at, word, size) == 0)
      return TRUE;
  return FALSE;
}

/* Tells whether the node matches the selector up to `end`. */
static gboolean
matches (Cascade *cascade, const InlaySvgNode *node, const char *selector, const char *end)
{
  gboolean child = FALSE;

  while (end > selector && strchr (" >", end[-1]) == NULL)
    {
      const char *start = simple_start (selector, end);
      gboolean prefixed = *start == '.' || *start == '#';
      const char *words =
          prefixed ? inlay_svg_attribute (node, *start == '.' ? "class" : "id") : node->tag;

      if (words == NULL || !inlay_path_pen_spend (cascade->pen, 8 + (gint64) strlen (words))
          || (*start != '*'
              && !has_word (words, start + prefixed, (gsize) (end - start - prefixed))))
        return FALSE;
      end = start;
    }
  while (end > selector && strchr (" >", end[-1]) != NULL)
    child |= *--end == '>';
  if (end == selector)
    return TRUE;
  for (const InlaySvgNode *above = node->parent; above != NULL;
       above = child ? NULL : above->parent)
    if (inlay_path_pen_spend (cascade->pen, 8) && matches (cascade, above, selector, end))
      return TRUE;
  return FALSE;
}

static void
apply (InlaySvgNode *node, guint64 *ranks, const Declarations *declarations, guint64 rank)
{
  for (guint i = 0; i < INLAY_SVG_N_PROPERTIES; i++)
    {
      guint64 own = rank + (declarations->important[i] ? RANK_IMPORTANT : 0);

      if (declarations->values[i] != NULL && own >= ranks[i])
        {
          node->properties[i] = declarations->values[i];
          ranks[i] = own;
        }
    }
}

/* Applies the rules whose selectors end in the prefix and one of the words. */
static void
apply_rules (Cascade *cascade, InlaySvgNode *node, guint64 *ranks, const char *prefix,
             const char *words)
{
  g_autofree char *copy = g_strdup (words);

  for (char *at = copy; at != NULL && *at != '\0' && cascade->n_rules > 0;)
    {
      g_autofree char *key = g_strconcat (prefix, cut (&at, BLANKS), NULL);
      const GArray *rules = g_hash_table_lookup (cascade->rules, key);

      for (guint i = 0; rules != NULL && i < rules->len && inlay_path_pen_spend (cascade->pen, 16);
           i++)
        {
          const Rule *rule = &g_array_index (rules, Rule, i);

          if (matches (cascade, node, rule->selector, strchr (rule->selector, '\0')))
            apply (node, ranks, &rule->declarations, rule->rank);
        }
    }
}

static void
style_node (Cascade *cascade, InlaySvgNode *node)
{
  g_autofree char *style = g_strdup (inlay_svg_attribute (node, "style"));
  guint64 ranks[INLAY_SVG_N_PROPERTIES] = { 0 };
  Declarations declarations = { 0 };

  for (guint i = 0; i < INLAY_SVG_N_PROPERTIES; i++)
    {
      g_autofree char *value = g_strdup (inlay_svg_attribute (node, property_names[i]));

      if (value != NULL && *g_strstrip (value) != '\0')
        node->properties[i] = g_string_chunk_insert_const (cascade->document->strings, value);
    }
  apply_rules (cascade, node, ranks, "", "*");
  apply_rules (cascade, node, ranks, "", node->tag);
  apply_rules (cascade, node, ranks, ".", inlay_svg_attribute (node, "class"));
  apply_rules (cascade, node, ranks, "#", inlay_svg_attribute (node, "id"));
  if (style != NULL)
    {
      blank_comments (style);
      parse_declarations (cascade, style, &declarations);
      apply (node, ranks, &declarations, RANK_INLINE);
    }
  for (guint i = 0; i < INLAY_SVG_N_PROPERTIES; i++)
    if (g_strcmp0 (node->properties[i], "inherit") == 0)
      node->properties[i] = NULL;
}

guint
inlay_svg_apply_styles (InlaySvgDocument *document, InlayPathPen *pen)
{
  g_autoptr (GHashTable) rules =
      g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_array_unref);
  Cascade cascade = { document, pen, rules };

  for (guint i = 0; i < document->nodes->len; i++)
    {
      const InlaySvgNode *node = document->nodes->pdata[i];

      if (node->text != NULL && inlay_svg_is (node->parent, "style"))
        parse_sheet (&cascade, node->text);
    }
  for (guint i = 0; i < document->nodes->len && pen->error == NULL; i++)
    style_node (&cascade, document->nodes->pdata[i]);
  return cascade.n_unread;
}
