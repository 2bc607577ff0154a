#include "io/import/drawing/svg/values.h"

#include <glib/gi18n.h>
#include <string.h>

#define SEPARATORS " \t\r\n,"
/* An error quotes this many characters. */
#define QUOTED_LENGTH 20

static const struct
{
  const char *name;
  double per_inch;
} absolute_units[] = { { "mm", 25.4 }, { "cm", 2.54 }, { "in", 1 },
                       { "pt", 72 },   { "pc", 6 },    { "q", 101.6 } };

gboolean
inlay_svg_scan_number (const char **at, double *number)
{
  const char *start = *at + strspn (*at, SEPARATORS);
  const char *digits = start + (*start == '-' || *start == '+');
  char *end;

  /* strtod() would also take "nan", "inf" and hexadecimal numbers. */
  if (!g_ascii_isdigit (digits[*digits == '.']) || g_ascii_strncasecmp (digits, "0x", 2) == 0)
    return FALSE;
  *number = g_ascii_strtod (start, &end);
  if (!isfinite (*number))
    return FALSE;
  *at = end;
  return TRUE;
}

void
inlay_svg_fail_at (InlayPathPen *pen, const char *attribute, const char *text)
{
  g_autofree char *start = g_strndup (text, QUOTED_LENGTH);

  inlay_path_pen_fail (pen, INLAY_ERROR_INPUT, _ ("the attribute “%s” cannot be read at “%s”"),
                       attribute, inlay_path_pen_keep_text (pen, start));
}

static gboolean
is_word (const char *text, const char *word)
{
  return g_ascii_strncasecmp (text, word, strlen (word)) == 0
         && !g_ascii_isalpha (text[strlen (word)]);
}

/* Reads a length, and moves `at` past it. */
static double
scan_length (const char **at, const InlaySvgScale *scale, double whole)
{
  const char *unit;
  double number;

  if (!inlay_svg_scan_number (at, &number))
    return NAN;
  unit = *at;
  while (g_ascii_isalpha (**at) || **at == '%')
    ++*at;
  for (guint i = 0; i < G_N_ELEMENTS (absolute_units); i++)
    if (is_word (unit, absolute_units[i].name))
      return number * scale->inch / absolute_units[i].per_inch;
  if (is_word (unit, "%"))
    return number * whole / 100;
  if (is_word (unit, "em") || is_word (unit, "rem") || is_word (unit, "ex"))
    return number * scale->font_size / (is_word (unit, "ex") ? 2 : 1);
  return unit == *at || is_word (unit, "px") ? number : NAN;
}

double
inlay_svg_parse_length (const char *text, const InlaySvgScale *scale, double whole)
{
  return scan_length (&text, scale, whole);
}

double
inlay_svg_length (InlayPathPen *pen, const InlaySvgNode *node, const char *name,
                  const InlaySvgScale *scale, double fallback)
{
  const char *text = inlay_svg_attribute (node, name), *at = text;
  double whole = strchr (name, 'y') != NULL || g_str_equal (name, "height") ? scale->height
                 : g_str_equal (name, "r") ? hypot (scale->width, scale->height) / G_SQRT2
                                           : scale->width;
  gboolean list = inlay_svg_is (node, "text") || inlay_svg_is (node, "tspan");
  double length;

  if (text == NULL || *text == '\0' || g_str_equal (text, "auto"))
    return fallback;
  length = scan_length (&at, scale, whole);
  /* What follows could be a decimal comma or a detached unit, and so must not be passed over. */
  if (isfinite (length) && (list || at[strspn (at, SEPARATORS)] == '\0'))
    return length;
  inlay_svg_fail_at (pen, name, text);
  return fallback;
}

static InlayTransform
about (InlayTransform transform, double x, double y)
{
  return inlay_transform_compose (
      inlay_transform_compose (inlay_transform_translation (-x, -y), transform),
      inlay_transform_translation (x, y));
}

/* Reads one function of a transform list, and moves `at` past it. */
static gboolean
scan_transform (const char **at, const InlaySvgScale *scale, InlayTransform *transform)
{
  const char *name = *at, *next = strchr (name, '(');
  double v[6] = { 0 };
  guint n = 0;

  if (next == NULL)
    return FALSE;
  for (next++; *(next += strspn (next, SEPARATORS)) != ')'; n++)
    {
      if (n == G_N_ELEMENTS (v))
        return FALSE;
      if (is_word (name, "translate"))
        v[n] = scan_length (&next, scale, n == 0 ? scale->width : scale->height);
      else if (!inlay_svg_scan_number (&next, &v[n]))
        return FALSE;
      if (!isfinite (v[n]))
        return FALSE;
      next += is_word (next, "deg") ? strlen ("deg") : 0;
    }
  if (is_word (name, "matrix") && n == 6)
    *transform = (InlayTransform){ v[0], v[1], v[2], v[3], v[4], v[5] };
  else if (is_word (name, "translate") && (n == 1 || n == 2))
    *transform = inlay_transform_translation (v[0], v[1]);
  else if (is_word (name, "scale") && (n == 1 || n == 2))
    *transform = inlay_transform_scaling (v[0], v[n - 1]);
  else if (is_word (name, "rotate") && (n == 1 || n == 3))
    *transform = about (inlay_transform_rotation (v[0]), v[1], v[2]);
  else if (is_word (name, "skewX") && n == 1)
    *transform = (InlayTransform){ 1, 0, tan (v[0] * G_PI / 180), 1, 0, 0 };
  else if (is_word (name, "skewY") && n == 1)
    *transform = (InlayTransform){ 1, tan (v[0] * G_PI / 180), 0, 1, 0, 0 };
  else
    return FALSE;
  *at = next + 1;
  return TRUE;
}

InlayTransform
inlay_svg_transform (InlayPathPen *pen, const InlaySvgNode *node, const InlaySvgScale *scale)
{
  const char *at = node->properties[INLAY_SVG_TRANSFORM];
  const char *origin = node->properties[INLAY_SVG_TRANSFORM_ORIGIN];
  const char *box = node->properties[INLAY_SVG_TRANSFORM_BOX];
  InlayTransform all = INLAY_TRANSFORM_IDENTITY, one;
  double x, y;

  if (at == NULL || g_str_equal (at, "none"))
    return all;
  while (*(at += strspn (at, SEPARATORS)) != '\0')
    {
      if (!scan_transform (&at, scale, &one))
        {
          inlay_svg_fail_at (pen, "transform", at);
          return all;
        }
      all = inlay_transform_compose (one, all);
    }
  /* Turning about an element's own box is not supported, and ignoring it would misplace a hole. */
  if (box != NULL && !g_str_equal (box, "view-box"))
    inlay_svg_fail_at (pen, "transform-box", box);
  if (origin == NULL)
    return all;
  x = scan_length (&origin, scale, scale->width);
  y = scan_length (&origin, scale, scale->height);
  if (*origin != '\0' && isnan (y) && !g_str_equal (origin, "center")
      && !g_str_equal (origin, "center center"))
    inlay_svg_fail_at (pen, "transform-origin", origin);
  return about (all, isnan (x) ? scale->width / 2 : x, isnan (y) ? scale->height / 2 : y);
}

gboolean
inlay_svg_view_box (InlayPathPen *pen, const InlaySvgNode *node, InlayBounds *box)
{
  const char *text = inlay_svg_attribute (node, "viewBox"), *at = text;
  double v[4];
  guint n = 0;

  if (text == NULL || *text == '\0')
    return FALSE;
  while (n < G_N_ELEMENTS (v) && inlay_svg_scan_number (&at, &v[n]))
    n++;
  if (n < G_N_ELEMENTS (v) || at[strspn (at, SEPARATORS)] != '\0' || v[0] + v[2] <= v[0]
      || v[1] + v[3] <= v[1])
    {
      inlay_svg_fail_at (pen, "viewBox", text);
      return FALSE;
    }
  *box = (InlayBounds){ { v[0], v[1] }, { v[0] + v[2], v[1] + v[3] } };
  return TRUE;
}

InlayTransform
inlay_svg_fit (const InlaySvgNode *node, InlayBounds box, double width, double height)
{
  const char *given = inlay_svg_attribute (node, "preserveAspectRatio"),
             *how = given != NULL ? given : "";
  InlayPoint size = { box.high.x - box.low.x, box.high.y - box.low.y };
  InlayPoint scale = { width / size.x, height / size.y };
  double across = strstr (how, "xMin") != NULL ? 0 : strstr (how, "xMax") != NULL ? 1 : 0.5;
  double down = strstr (how, "YMin") != NULL ? 0 : strstr (how, "YMax") != NULL ? 1 : 0.5;

  if (strstr (how, "none") == NULL)
    scale.x = scale.y =
        strstr (how, "slice") != NULL ? fmax (scale.x, scale.y) : fmin (scale.x, scale.y);
  return (InlayTransform){
    .xx = scale.x,
    .yy = scale.y,
    .x0 = across * (width - size.x * scale.x) - box.low.x * scale.x,
    .y0 = down * (height - size.y * scale.y) - box.low.y * scale.y,
  };
}
