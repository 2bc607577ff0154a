/* The colours and type sizes of a drawing. */

#pragma once

#include <glib.h>

typedef struct
{
  double red, green, blue, alpha;
} InlayColour;

typedef enum
{
  INLAY_THEME_LIGHT,
  INLAY_THEME_DARK,
  INLAY_THEME_PRINT, /* uses pale tints, and tells nothing by colour alone */
} InlayTheme;

/* A style is plain data, so a caller may copy it and change the copy. */
typedef struct
{
  InlayTheme theme;
  InlayColour paper; /* the background */
  InlayColour ink, faint_ink, rule;
  InlayColour accent; /* selection, and the next cut */
  InlayColour danger; /* defects, and whatever breaks a rule */
  InlayColour stock, stock_edge, grain, trim;
  InlayColour offcut, offcut_ink;
  InlayColour piece_ink, band;
  double text_size, min_text_size; /* in surface units */
  double line_width;
} InlayStyle;

const InlayStyle *inlay_style_get (InlayTheme theme);

/* Returns the fill of a row's pieces. Neighbouring rows differ for colour-blind eyes too. */
InlayColour inlay_style_piece_colour (const InlayStyle *style, guint row);
/* Returns a strong colour for a curve of a chart. */
InlayColour inlay_style_curve_colour (const InlayStyle *style, guint index);

/* Interpolates linearly. A `share` of 0 gives `from`, and 1 gives `to`. */
InlayColour inlay_colour_mix (InlayColour from, InlayColour to, double share);
/* Multiplies the colour's alpha by `opacity`. */
InlayColour inlay_colour_fade (InlayColour colour, double opacity);
