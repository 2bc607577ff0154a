#include "io/import/drawing/colour.h"

#include <math.h>
#include <string.h>

/* These are the colour keywords of CSS, each followed by its digits. */
static const char keywords[] =
    " aliceblue=f0f8ff antiquewhite=faebd7 aqua=00ffff aquamarine=7fffd4 azure=f0ffff beige=f5f5dc"
    " bisque=ffe4c4 black=000000 blanchedalmond=ffebcd blue=0000ff blueviolet=8a2be2 brown=a52a2a"
    " burlywood=deb887 cadetblue=5f9ea0 chartreuse=7fff00 chocolate=d2691e coral=ff7f50"
    " cornflowerblue=6495ed cornsilk=fff8dc crimson=dc143c cyan=00ffff darkblue=00008b"
    " darkcyan=008b8b darkgoldenrod=b8860b darkgray=a9a9a9 darkgreen=006400 darkgrey=a9a9a9"
    " darkkhaki=bdb76b darkmagenta=8b008b darkolivegreen=556b2f darkorange=ff8c00"
    " darkorchid=9932cc darkred=8b0000 darksalmon=e9967a darkseagreen=8fbc8f darkslateblue=483d8b"
    " darkslategray=2f4f4f darkslategrey=2f4f4f darkturquoise=00ced1 darkviolet=9400d3"
    " deeppink=ff1493 deepskyblue=00bfff dimgray=696969 dimgrey=696969 dodgerblue=1e90ff"
    " firebrick=b22222 floralwhite=fffaf0 forestgreen=228b22 fuchsia=ff00ff gainsboro=dcdcdc"
    " ghostwhite=f8f8ff gold=ffd700 goldenrod=daa520 gray=808080 green=008000 greenyellow=adff2f"
    " grey=808080 honeydew=f0fff0 hotpink=ff69b4 indianred=cd5c5c indigo=4b0082 ivory=fffff0"
    " khaki=f0e68c lavender=e6e6fa lavenderblush=fff0f5 lawngreen=7cfc00 lemonchiffon=fffacd"
    " lightblue=add8e6 lightcoral=f08080 lightcyan=e0ffff lightgoldenrodyellow=fafad2"
    " lightgray=d3d3d3 lightgreen=90ee90 lightgrey=d3d3d3 lightpink=ffb6c1 lightsalmon=ffa07a"
    " lightseagreen=20b2aa lightskyblue=87cefa lightslategray=778899 lightslategrey=778899"
    " lightsteelblue=b0c4de lightyellow=ffffe0 lime=00ff00 limegreen=32cd32 linen=faf0e6"
    " magenta=ff00ff maroon=800000 mediumaquamarine=66cdaa mediumblue=0000cd mediumorchid=ba55d3"
    " mediumpurple=9370db mediumseagreen=3cb371 mediumslateblue=7b68ee mediumspringgreen=00fa9a"
    " mediumturquoise=48d1cc mediumvioletred=c71585 midnightblue=191970 mintcream=f5fffa"
    " mistyrose=ffe4e1 moccasin=ffe4b5 navajowhite=ffdead navy=000080 oldlace=fdf5e6 olive=808000"
    " olivedrab=6b8e23 orange=ffa500 orangered=ff4500 orchid=da70d6 palegoldenrod=eee8aa"
    " palegreen=98fb98 paleturquoise=afeeee palevioletred=db7093 papayawhip=ffefd5"
    " peachpuff=ffdab9 peru=cd853f pink=ffc0cb plum=dda0dd powderblue=b0e0e6 purple=800080"
    " rebeccapurple=663399 red=ff0000 rosybrown=bc8f8f royalblue=4169e1 saddlebrown=8b4513"
    " salmon=fa8072 sandybrown=f4a460 seagreen=2e8b57 seashell=fff5ee sienna=a0522d silver=c0c0c0"
    " skyblue=87ceeb slateblue=6a5acd slategray=708090 slategrey=708090 snow=fffafa"
    " springgreen=00ff7f steelblue=4682b4 tan=d2b48c teal=008080 thistle=d8bfd8 tomato=ff6347"
    " turquoise=40e0d0 violet=ee82ee wheat=f5deb3 white=ffffff whitesmoke=f5f5f5 yellow=ffff00"
    " yellowgreen=9acd32";

void
inlay_colour_format (guint32 rgb, char colour[INLAY_COLOUR_SIZE])
{
  g_snprintf (colour, INLAY_COLOUR_SIZE, "#%06x", rgb & 0xFFFFFF);
}

static guint32
pack (const double channels[3])
{
  guint32 rgb = 0;

  for (guint i = 0; i < 3; i++)
    rgb = rgb << 8 | (guint32) fmin (255, fmax (0, channels[i]));
  return rgb;
}

/* Returns how much of red, green or blue, from 0 to 1, a pure hue in degrees has. */
static double
hue_share (double hue, guint channel)
{
  return fmin (1, fmax (0, fabs (remainder (hue - 120.0 * channel, 360)) / -60 + 2));
}

static gboolean
parse_digits (const char *text, guint32 *rgb)
{
  gsize n = strspn (text, "0123456789abcdefABCDEF");

  if (n != 3 && n != 4 && n != 6 && n != 8)
    return FALSE;
  *rgb = 0;
  for (guint i = 0; i < 6; i++)
    *rgb = *rgb << 4 | (guint32) g_ascii_xdigit_value (text[n < 6 ? i / 2 : i]);
  return TRUE;
}

static gboolean
parse_function (const char *text, guint32 *rgb)
{
  gboolean hsl = g_str_has_prefix (text, "hsl");
  const char *at = strchr (text, '(');
  double values[3], channels[3];

  if (at == NULL || !(hsl || g_str_has_prefix (text, "rgb")))
    return FALSE;
  for (guint i = 0; i < 3; i++)
    {
      char *end;

      at += strspn (at, "(,% deg");
      values[i] = g_ascii_strtod (at, &end);
      if (end == at)
        return FALSE;
      channels[i] = round (*end == '%' ? values[i] * 255 / 100 : values[i]);
      at = end;
    }
  for (guint i = 0; hsl && i < 3; i++)
    {
      double lightness = values[2] / 100;
      double chroma = (1 - fabs (2 * lightness - 1)) * values[1] / 100;

      channels[i] = round (255 * (lightness + chroma * (hue_share (values[0], i) - 0.5)));
    }
  *rgb = pack (channels);
  return TRUE;
}

static gboolean
parse_keyword (const char *text, guint32 *rgb)
{
  g_autofree char *key = g_strconcat (" ", text, "=", NULL);
  const char *found = strstr (keywords, key);

  return found != NULL && parse_digits (found + strlen (key), rgb);
}

gboolean
inlay_colour_parse (const char *text, char colour[INLAY_COLOUR_SIZE])
{
  g_autofree char *lower = g_strstrip (g_ascii_strdown (text, -1));
  guint32 rgb;

  if (*lower == '#' ? !parse_digits (lower + 1, &rgb)
                    : !parse_function (lower, &rgb) && !parse_keyword (lower, &rgb))
    return FALSE;
  inlay_colour_format (rgb, colour);
  return TRUE;
}

guint32
inlay_colour_from_index (guint index)
{
  static const guint32 first[] = { 0,        0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF,
                                   0x0000FF, 0xFF00FF, 0,        0x808080, 0xC0C0C0 };
  static const guint32 greys[] = { 0x333333, 0x505050, 0x696969, 0x828282, 0xBEBEBE, 0xFFFFFF };
  static const double brightness[] = { 255, 165, 127, 76, 38 };
  guint hue = index / 10 * 15 - 15;
  double channels[3];

  if (index < 10)
    return first[index];
  if (index >= 250)
    return index <= 255 ? greys[index - 250] : 0;
  /* Each hue has five levels of brightness, and each level comes pure and then pale. */
  for (guint i = 0; i < 3; i++)
    channels[i] = brightness[index % 10 / 2]
                  * (index % 2 == 0 ? hue_share (hue, i) : (1 + hue_share (hue, i)) / 2);
  return pack (channels);
}
