/* The printed drawing of one bar, with its heading and its running measures. */

#pragma once

#include "model/plan.h"
#include "render/pages/pages.h"

/* These are the bars of a plan that are all cut alike. */
typedef struct
{
  const InlaySheet *bar; /* This is the first of them. */
  GArray *indices;       /* Each guint is the index of an entry in the plan. */
  guint count;           /* This counts every copy of every entry. */
} InlayEqualBars;

/* Returns the height that a bar takes on a page, unless its measures need further lines. */
double inlay_bar_figure_height (void);
/* Adds the drawing, on which `full_length` spans the page. A table follows if the pieces are too
 * short to be read in it. The job and the bar must outlast the pages. */
void inlay_add_bar_figure (InlayPages *pages, const InlayJob *job, const InlayEqualBars *bars,
                           InlayLength full_length);
