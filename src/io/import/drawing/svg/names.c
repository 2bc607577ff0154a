#include "io/import/drawing/svg/names.h"

#include <string.h>

#include "io/import/drawing/roles.h"

/* Programs make up ids from these words and a number, and some say nothing of the part. */
static const char *const plain_words[] = {
  "",      "path",   "rect",    "rectangle", "circle", "ellipse", "line",     "polyline", "polygon",
  "g",     "group",  "use",     "svg",       "symbol", "layer",   "xmlid",    "svgid",    "surface",
  "shape", "vector", "outline", "contour",   "cut",    "page",    "viewport", NULL,
};

/* Illustrator and CorelDRAW write a character that an id cannot hold as _x20_ or _x0020_. */
static const char *
keep_id (InlayPathPen *pen, const char *id)
{
  g_autoptr (GString) name = g_string_new (NULL);

  for (const char *at = id; *at != '\0';)
    {
      gsize n = at[0] == '_' && at[1] == 'x' ? strspn (at + 2, "0123456789ABCDEFabcdef") : 0;
      gunichar c = (n == 2 || n == 4) && at[2 + n] == '_'
                       ? (gunichar) g_ascii_strtoull (at + 2, NULL, 16)
                       : 0;

      if (c != 0 && g_unichar_validate (c))
        {
          g_string_append_unichar (name, c);
          at += n + strlen ("_x_");
        }
      else
        g_string_append_c (name, *at++);
    }
  return inlay_path_pen_keep_text (pen, name->str);
}

static const char *
any_name (InlayPathPen *pen, const InlaySvgNode *node)
{
  static const char *const attributes[] = { "inkscape:label", "data-name", "serif:id" };
  const InlaySvgNode *first = node->first_child;
  const char *id = inlay_svg_attribute (node, "id");

  for (guint i = 0; i < G_N_ELEMENTS (attributes); i++)
    if (inlay_svg_attribute (node, attributes[i]) != NULL)
      return inlay_path_pen_keep_text (pen, inlay_svg_attribute (node, attributes[i]));
  if (first != NULL && inlay_svg_is (first, "title") && first->first_child != NULL
      && first->first_child->text != NULL)
    return inlay_path_pen_keep_text (pen, first->first_child->text);
  return id != NULL ? keep_id (pen, id) : NULL;
}

/* If a drawing has only one layer, Illustrator names the root after it and writes no group for it.
 */
static gboolean
has_layers_on_top (const InlaySvgDocument *document)
{
  return document->by_corel
         || (document->by_illustrator
             && inlay_svg_attribute (document->nodes->pdata[0], "id") == NULL);
}

const char *
inlay_svg_layer_name (InlayPathPen *pen, const InlaySvgDocument *document, const InlaySvgNode *node)
{
  const char *name = inlay_svg_attribute (node, "data-layer");

  if (name != NULL)
    return inlay_path_pen_keep_text (pen, name);
  if (!inlay_svg_is (node, "g") || (name = any_name (pen, node)) == NULL)
    return NULL;
  if (g_strcmp0 (inlay_svg_attribute (node, "inkscape:groupmode"), "layer") == 0
      || (node->parent->parent == NULL && has_layers_on_top (document)))
    return name;
  /* Matching a name against the patterns is slow. */
  inlay_path_pen_spend (pen, 200 + 20 * (gint64) strlen (name));
  return inlay_layer_default_role (name) != INLAY_PATH_ROLE_AUTO ? name : NULL;
}

const char *
inlay_svg_part_name (InlayPathPen *pen, const InlaySvgNode *node)
{
  const char *name = any_name (pen, node);
  g_autofree char *word = NULL;

  if (name == NULL)
    return NULL;
  word = g_ascii_strdown (name, (gssize) strcspn (name, "0123456789-_ "));
  return g_strv_contains (plain_words, word)
                 && name[strlen (word) + strspn (name + strlen (word), "0123456789-_ ")] == '\0'
                 && !g_ascii_isdigit (*name)
             ? NULL
             : name;
}
