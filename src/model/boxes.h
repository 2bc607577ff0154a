/* Rectangles by their ends on each axis, and the ways in which a set of them comes apart. */

#pragma once

#include "model/plan.h"

typedef struct
{
  InlayLength low[2], high[2]; /* by InlayAxis */
  guint id;
} InlayBox;

InlayBox inlay_box_from_rect (InlayRect rect, guint id);
InlayRect inlay_box_to_rect (const InlayBox *box);
/* An InlayBox for each placement, with its index as the id. */
GArray *inlay_sheet_boxes (const InlayJob *job, const InlaySheet *sheet);
/* Where sawing starts: the trimmed sheet, which for a roll ends at its last piece. */
InlayBox inlay_sheet_panel (const InlayJob *job, const InlaySheet *sheet);

void inlay_boxes_sort (InlayBox *boxes, guint n_boxes, InlayAxis axis);
/* Of boxes sorted on the axis, how many come before the first gap that a through-cut fits in.
 * `end` gets the farthest that they reach. */
guint inlay_boxes_first_strip (const InlayBox *boxes, guint n_boxes, InlayAxis axis,
                               InlayLength kerf, InlayLength *end);
/* Whether any two are less than `gap` apart on both axes; `ids` then gets theirs. Reorders them. */
gboolean inlay_boxes_find_clash (InlayBox *boxes, guint n_boxes, InlayLength gap, guint ids[2]);

/* Whether the job lets the first round of cuts divide the axis. */
gboolean inlay_cutting_may_start (const InlayCutting *cutting, InlayAxis axis);

/* -1, 0 or 1, for sorting. */
#define INLAY_COMPARE(a, b) (((a) > (b)) - ((a) < (b)))
