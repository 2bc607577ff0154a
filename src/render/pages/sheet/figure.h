/* A figure is the printed drawing of a sheet, or of a part of one, with its dimensions and tags. */

#pragma once

#include "render/pages/pages.h"
#include "render/pages/sheet/tags.h"

/* This struct borrows all its fields. */
typedef struct
{
  const InlayJob *job;
  const InlaySheet *sheet;
  const GArray *steps;
} InlayPrintedSheet;

typedef struct
{
  const InlayJob *job;
  const InlaySheet *sheet;
  InlayRect viewport; /* the part that is shown */
  double scale;
  InlayTags tags;
} InlaySheetFigure;

/* Returns the room without the margins for dimensions and tags. */
InlayBox inlay_sheet_figure_inner_room (InlayBox room);

/* Makes a figure of the `viewport` of a sheet, and places its tags. */
InlaySheetFigure *inlay_sheet_figure_new (InlayPages *pages, const InlayPrintedSheet *printed,
                                          InlayRect viewport, double scale);
void inlay_sheet_figure_free (gpointer figure);
/* Returns the height of the figure, including its margins. */
double inlay_sheet_figure_height (const InlaySheetFigure *figure);
/* Adds the figure to the pages, which then own it. Its crowded points are appended to `crowded`
 * unless that is NULL. */
void inlay_sheet_figure_add_to_pages (InlaySheetFigure *figure, InlayPages *pages, GArray *crowded);
