/* These patterns find the parts of a line such as "- 2x 600 x 400 sides". */

#pragma once

#include <glib.h>

typedef enum
{
  INLAY_LINE_BULLET,
  INLAY_LINE_ECHO,  /* OpenSCAD puts this round each line that it prints. */
  INLAY_LINE_COUNT, /* The count is group 1. */
  /* The count is group 1, but the number could also be a side of the piece. */
  INLAY_LINE_UNSURE_COUNT,
  INLAY_LINE_BARE_COUNT, /* The count is group 1, as in "2 sides", but may also number the line. */
  INLAY_LINE_SEVERAL,    /* The words speak of several pieces, as "top and bottom" does. */
  INLAY_LINE_SIZE,       /* A size has one to three lengths. */
  INLAY_LINE_BRACKETS,
  INLAY_LINE_NUMBER, /* The number is no part of a word. */
  INLAY_N_LINE_PATTERNS,
} InlayLinePattern;

/* Returns the first match, or NULL. The text must not change while the match is in use. */
GMatchInfo *inlay_line_search (InlayLinePattern pattern, const char *text);
/* Counts the matches in the text. */
guint inlay_line_count_matches (InlayLinePattern pattern, const char *text);
