/* The printed drawing of a sheet, or of a part of one, with its measures and numbers. */

#pragma once

#include "render/pages/pages.h"
#include "render/pages/sheet/tags.h"

/* Everything is borrowed. */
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
  InlayRect window; /* the part that is shown */
  double scale;
  InlayTags tags;
} InlayPlate;

/* What is left of the room for the window itself. */
InlayBox inlay_plate_inner_room (InlayBox room);

InlayPlate *inlay_plate_new (InlayPages *pages, const InlayPrintedSheet *printed, InlayRect window,
                             double scale);
void inlay_plate_free (gpointer plate);
double inlay_plate_height (const InlayPlate *plate);
/* Puts it on the pages, which take it over, and adds its crowded spots to any array. */
void inlay_plate_flow (InlayPlate *plate, InlayPages *pages, GArray *crowded);
