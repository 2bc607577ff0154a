#include "io/import/drawing/svg/svg-read.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/import/drawing/colour.h"
#include "io/import/drawing/svg/names.h"
#include "io/import/drawing/svg/page.h"
#include "io/import/drawing/svg/shapes.h"
#include "io/import/drawing/svg/style.h"

/* The capitals of common fonts are about this share of the font's size. */
#define CAPITAL_HEIGHT 0.7

/* An element takes these from the group or `use` that shows it. */
typedef struct
{
  InlayTransform transform;
  InlaySvgScale scale;
  const char *properties[INLAY_SVG_FONT_SIZE];
  const char *layer, *name;
  gboolean clipped;
  guint depth;
} Context;

typedef struct
{
  InlayPathPen pen;
  const InlaySvgDocument *document;
  InlaySvgPageSize page;
  GArray *backgrounds; /* Each is the index of a path. */
  guint n_hidden, n_images, n_missing, n_clipped, n_unread_rules;
} Reader;

/* The characters of a text are gathered until one of them is given a new place. */
typedef struct
{
  GString *text;
  InlayPoint at;
  Context context;
} TextRun;

static void draw_node (Reader *reader, const InlaySvgNode *node, Context context,
                       const InlaySvgNode *use);

static gboolean
is_value (const char *value, const char *keyword)
{
  return value != NULL && g_ascii_strcasecmp (value, keyword) == 0;
}

static gboolean
is_zero (const char *value)
{
  double number;

  return value != NULL && inlay_svg_scan_number (&value, &number) && number <= 0;
}

static gboolean
paints (const char *paint, const char *opacity)
{
  return paint != NULL && !is_value (paint, "none") && !is_value (paint, "transparent")
         && !is_zero (opacity);
}

/* Gives the pen the context's stroke, or else its fill, and tells whether anything would show. */
static gboolean
set_pen (Reader *reader, const Context *context)
{
  const char *const *properties = context->properties;
  gboolean stroked = paints (properties[INLAY_SVG_STROKE], properties[INLAY_SVG_STROKE_OPACITY]);
  const char *paint = properties[stroked ? INLAY_SVG_STROKE : INLAY_SVG_FILL];
  char colour[INLAY_COLOUR_SIZE] = "";

  if (is_value (properties[INLAY_SVG_VISIBILITY], "hidden")
      || is_value (properties[INLAY_SVG_VISIBILITY], "collapse")
      || (!stroked && !paints (paint, properties[INLAY_SVG_FILL_OPACITY])))
    {
      reader->n_hidden++;
      return FALSE;
    }
  if (is_value (paint, "currentColor"))
    paint = properties[INLAY_SVG_COLOR];
  inlay_colour_parse (paint, colour);
  reader->pen.transform = context->transform;
  reader->pen.layer = context->layer;
  reader->pen.colour = inlay_path_pen_keep_text (&reader->pen, colour);
  reader->pen.name = context->name;
  reader->pen.fill_only = !stroked;
  reader->n_clipped += context->clipped;
  return TRUE;
}

/* Adds the node's own style to the context, and tells whether the node is to be drawn. */
static gboolean
enter (Reader *reader, const InlaySvgNode *node, Context *context)
{
  const char *const *own = node->properties;
  gsize size = node->size;

  reader->pen.line = node->line;
  for (guint i = 0; i < INLAY_SVG_N_PROPERTIES; i++)
    {
      const char *value =
          own[i] == NULL && i < INLAY_SVG_FONT_SIZE ? context->properties[i] : own[i];

      size += value != NULL ? strlen (value) : 0;
      if (i < INLAY_SVG_FONT_SIZE)
        context->properties[i] = value;
    }
  if (!inlay_path_pen_enter (&reader->pen, context->depth++)
      || !inlay_path_pen_spend (&reader->pen, (gint64) size))
    return FALSE;
  if (is_value (own[INLAY_SVG_DISPLAY], "none") || is_zero (own[INLAY_SVG_OPACITY]))
    {
      reader->n_hidden++;
      return FALSE;
    }
  if (own[INLAY_SVG_FONT_SIZE] != NULL)
    {
      double font_size = inlay_svg_parse_length (own[INLAY_SVG_FONT_SIZE], &context->scale,
                                                 context->scale.font_size);

      context->scale.font_size = font_size > 0 ? font_size : context->scale.font_size;
    }
  context->clipped |= paints (own[INLAY_SVG_CLIP_PATH], NULL) || paints (own[INLAY_SVG_MASK], NULL);
  context->transform = inlay_transform_compose (
      inlay_svg_transform (&reader->pen, node, &context->scale), context->transform);
  return TRUE;
}

static void
end_run (Reader *reader, TextRun *run)
{
  const char *anchor = run->context.properties[INLAY_SVG_TEXT_ANCHOR];
  double height = CAPITAL_HEIGHT * run->context.scale.font_size;

  if (run->text->len > 0 && set_pen (reader, &run->context))
    inlay_path_pen_text (&reader->pen, run->text->str, run->at, (InlayPoint){ height, 0 },
                         (InlayPoint){ 0, -height },
                         is_value (anchor, "middle") ? 0.5 : is_value (anchor, "end"));
  g_string_truncate (run->text, 0);
}

static void
gather_text (Reader *reader, const InlaySvgNode *node, const Context *context, TextRun *run)
{
  InlayPathPen *pen = &reader->pen;
  InlayPoint at = { inlay_svg_length (pen, node, "x", &context->scale, run->at.x),
                    inlay_svg_length (pen, node, "y", &context->scale, run->at.y)
                        + inlay_svg_length (pen, node, "dy", &context->scale, 0) };

  /* A new x alone only spaces the letters of one line. */
  if (at.y != run->at.y)
    end_run (reader, run);
  if (run->text->len == 0)
    run->at = at;
  for (const InlaySvgNode *child = node->first_child; child != NULL && pen->error == NULL;
       child = child->next)
    {
      Context inner = *context;

      if (!enter (reader, child, &inner))
        continue;
      if (inlay_svg_is (child, "tspan"))
        gather_text (reader, child, &inner, run);
      else if (inlay_svg_is (child, "textPath"))
        reader->n_images++;
      else if (child->text != NULL
               && (run->text->len > 0 || child->text[strspn (child->text, " \t\r\n")] != '\0'))
        {
          if (run->text->len == 0)
            run->context = inner;
          g_string_append (run->text, child->text);
        }
    }
}

static void
draw_text (Reader *reader, const InlaySvgNode *node, const Context *context)
{
  g_autoptr (GString) text = g_string_new (NULL);
  TextRun run = { .text = text };

  gather_text (reader, node, context, &run);
  end_run (reader, &run);
}

static void
draw_shape (Reader *reader, const InlaySvgNode *node, const Context *context)
{
  const GArray *paths = reader->pen.drawing->paths;
  guint index = paths->len;

  if (!set_pen (reader, context))
    return;
  inlay_svg_draw_shape (&reader->pen, node, &context->scale);
  if (paths->len == index + 1
      && inlay_svg_is_background (&reader->page, &g_array_index (paths, InlayDrawingPath, index)))
    g_array_append_val (reader->backgrounds, index);
}

static void
move_to_corner (Reader *reader, const InlaySvgNode *node, Context *context)
{
  context->transform = inlay_transform_compose (
      inlay_transform_translation (inlay_svg_length (&reader->pen, node, "x", &context->scale, 0),
                                   inlay_svg_length (&reader->pen, node, "y", &context->scale, 0)),
      context->transform);
}

static void
draw_use (Reader *reader, const InlaySvgNode *node, Context context)
{
  const char *link = inlay_svg_attribute (node, "href");
  const InlaySvgNode *target =
      link != NULL && *link == '#' ? g_hash_table_lookup (reader->document->ids, link + 1) : NULL;

  move_to_corner (reader, node, &context);
  if (target != NULL)
    draw_node (reader, target, context, node);
  else
    reader->n_missing++;
}

/* Enters the coordinates of an inner `svg` or a `symbol`, whose size a `use` may override. */
static void
enter_viewport (Reader *reader, const InlaySvgNode *node, const InlaySvgNode *use, Context *context)
{
  InlayPathPen *pen = &reader->pen;
  InlaySvgScale *scale = &context->scale;
  double width = inlay_svg_length (pen, node, "width", scale, scale->width);
  double height = inlay_svg_length (pen, node, "height", scale, scale->height);
  InlayBounds box;

  if (use != NULL)
    {
      width = inlay_svg_length (pen, use, "width", scale, width);
      height = inlay_svg_length (pen, use, "height", scale, height);
    }
  move_to_corner (reader, node, context);
  box = (InlayBounds){ { 0, 0 }, { width, height } };
  if (inlay_svg_view_box (pen, node, &box) && width > 0 && height > 0)
    context->transform =
        inlay_transform_compose (inlay_svg_fit (node, box, width, height), context->transform);
  scale->width = box.high.x - box.low.x;
  scale->height = box.high.y - box.low.y;
}

/* A `switch` shows only its first child that needs no extension. */
static void
draw_children (Reader *reader, const InlaySvgNode *node, const Context *context)
{
  for (const InlaySvgNode *child = node->first_child;
       child != NULL && inlay_path_pen_spend (&reader->pen, 16); child = child->next)
    {
      gint64 n_before = reader->pen.n_elements;

      if (inlay_svg_attribute (child, "requiredExtensions") == NULL)
        draw_node (reader, child, *context, NULL);
      if (inlay_svg_is (node, "switch") && reader->pen.n_elements > n_before)
        return;
    }
}

static void
draw_node (Reader *reader, const InlaySvgNode *node, Context context, const InlaySvgNode *use)
{
  static const char *const others[] = { "g", "a", "switch", "use", "text", NULL };
  gboolean viewport = inlay_svg_is (node, "svg") || (use != NULL && inlay_svg_is (node, "symbol"));
  const char *layer, *name;

  reader->n_images += inlay_svg_is (node, "image") || inlay_svg_is (node, "flowRoot");
  if (!(viewport || inlay_svg_is_shape (node) || g_strv_contains (others, node->tag))
      || !enter (reader, node, &context))
    return;
  layer = inlay_svg_layer_name (&reader->pen, reader->document, node);
  name = layer == NULL ? inlay_svg_part_name (&reader->pen, node) : NULL;
  context.layer = layer != NULL ? layer : context.layer;
  context.name = name != NULL ? name : context.name;
  if (viewport)
    enter_viewport (reader, node, use, &context);

  if (inlay_svg_is_shape (node))
    draw_shape (reader, node, &context);
  else if (inlay_svg_is (node, "text"))
    draw_text (reader, node, &context);
  else if (inlay_svg_is (node, "use"))
    draw_use (reader, node, context);
  else
    draw_children (reader, node, &context);
}

/* A page that is cropped to a single filled rectangle shows a part, and has no background. */
static void
drop_backgrounds (const Reader *reader, InlayDrawing *drawing)
{
  gboolean white = TRUE;
  guint n_drawn = 0, n_dropped = 0;

  for (guint i = 0; i < drawing->paths->len; i++)
    n_drawn += g_array_index (drawing->paths, InlayDrawingPath, i).mark.text == NULL;
  if (reader->backgrounds->len == 0 || reader->backgrounds->len == n_drawn)
    return;
  for (guint i = 0; i < drawing->paths->len; i++)
    {
      InlayDrawingPath *paths = &g_array_index (drawing->paths, InlayDrawingPath, 0),
                       path = paths[i];

      if (n_dropped < reader->backgrounds->len
          && g_array_index (reader->backgrounds, guint, n_dropped) == i)
        {
          white = white && g_str_equal (path.mark.colour, "#ffffff");
          g_array_index (drawing->styles, InlayDrawingStyle, path.style).n_paths--;
          n_dropped++;
          continue;
        }
      /* Swapping gathers the backgrounds at the end, where the array frees them. */
      paths[i] = paths[i - n_dropped];
      paths[i - n_dropped] = path;
    }
  g_array_set_size (drawing->paths, drawing->paths->len - n_dropped);
  g_ptr_array_add (
      white ? drawing->notices : drawing->doubts,
      g_strdup (_ ("A rectangle that fills the page is taken as its background, and left out")));
}

static void
report (const Reader *reader, InlayDrawing *drawing)
{
  inlay_drawing_say (drawing->notices, _ ("Elements that are hidden are left out (%u)"),
                     reader->n_hidden);
  inlay_drawing_say (drawing->notices,
                     _ ("Images, and texts that flow or follow a path, are left out (%u)"),
                     reader->n_images);
  inlay_drawing_say (drawing->doubts, _ ("Clones of what is not in the file are left out (%u)"),
                     reader->n_missing);
  inlay_drawing_say (drawing->doubts, _ ("Elements that are clipped or masked are read whole (%u)"),
                     reader->n_clipped);
  inlay_drawing_say (drawing->doubts,
                     _ ("Style rules that cannot be read are passed over (%u); check the colours"),
                     reader->n_unread_rules);
}

gboolean
inlay_svg_read (InlayDrawing *drawing, GBytes *bytes, GError **error)
{
  g_autoptr (InlaySvgDocument) document = inlay_svg_document_parse (bytes, error);
  g_autoptr (GArray) backgrounds = g_array_new (FALSE, FALSE, sizeof (guint));
  Reader reader = { .document = document, .backgrounds = backgrounds };
  Context context = { .properties = { [INLAY_SVG_FILL] = "black", [INLAY_SVG_COLOR] = "black" },
                      .layer = "" };
  const InlaySvgNode *root;

  if (document == NULL)
    return FALSE;
  root = document->nodes->pdata[0];
  inlay_path_pen_init (&reader.pen, drawing);
  reader.n_unread_rules = inlay_svg_apply_styles (document, &reader.pen);
  reader.pen.line = root->line;
  reader.page = inlay_svg_measure_page (&reader.pen, document);
  context.transform = reader.page.transform;
  context.scale = reader.page.scale;
  if (enter (&reader, root, &context))
    draw_children (&reader, root, &context);
  drop_backgrounds (&reader, drawing);
  report (&reader, drawing);
  return inlay_path_pen_finish (&reader.pen, error);
}
