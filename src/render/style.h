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
  INLAY_THEME_PRINT, /* pale tints, and nothing told by colour alone */
} InlayTheme;

/* Plain data: a copy may be changed, say to a larger text size. */
typedef struct
{
  InlayTheme theme;
  InlayColour paper; /* what the drawing is meant to lie on */
  InlayColour ink, faint_ink, rule;
  InlayColour accent; /* selection, and the next cut */
  InlayColour danger; /* defects, and whatever breaks a rule */
  InlayColour stock, stock_edge, grain, trim;
  InlayColour offcut, offcut_ink;
  InlayColour piece_ink, band;
  double text_size, least_text_size; /* in surface units */
  double line_width;
} InlayStyle;

const InlayStyle *inlay_style_get (InlayTheme theme);

/* The fill of a row's pieces. Neighbouring rows differ for colour-blind eyes too. */
InlayColour inlay_style_piece_colour (const InlayStyle *style, guint row);
/* A strong colour for the chart's curve of that number. */
InlayColour inlay_style_curve_colour (const InlayStyle *style, guint index);

/* `share` of the way from one to the other. */
InlayColour inlay_colour_mix (InlayColour from, InlayColour to, double share);
InlayColour inlay_colour_fade (InlayColour colour, double opacity);
