/* The narrowest strip and the longest cut. They apply to the through-cuts of sheets and rolls, and
 * not to trims. */

#pragma once

#include "geometry/aabb.h"
#include "model/plan.h"

typedef enum
{
  INLAY_LIMITS_KEPT,
  INLAY_CUT_TOO_LONG,
  INLAY_STRIP_TOO_NARROW,
} InlayLimitFault;

/* Tells whether the job sets either limit and makes through-cuts. */
gboolean inlay_cutting_has_limits (const InlayCutting *cutting);
/* Returns the limit that a cut across the panel breaks. */
InlayLimitFault inlay_cut_find_fault (const InlayCutting *cutting, const InlayAabb *panel,
                                      InlayAxis axis, InlayLength at);
/* Returns the limit that keeps a blank of this size from being cut from a corner of the stock. */
InlayLimitFault inlay_stock_find_fault (const InlayJob *job, const InlayStock *stock,
                                        InlayRect blank);
/* Returns the limit that keeps a member from being cut from its group's strip of this width. */
InlayLimitFault inlay_group_find_fault (const InlayJob *job, const InlayPiece *member,
                                        InlayLength width);

/* One cut, with the panel that it crosses. */
typedef struct
{
  InlayAabb panel;
  InlayAxis axis;
  InlayLength at;
} InlayPanelCut;

/* Appends an InlayPanelCut for each cut on the axis that runs along the edge of a box and crosses
 * none. It sorts the boxes on the axis. */
void inlay_panel_list_cuts (const InlayJob *job, const InlayAabb *panel, InlayAabb *boxes,
                            guint n_boxes, InlayAxis axis, GArray *cuts);
/* Puts the boxes that lie before the cut first, and returns their number. */
guint inlay_panel_cut_part_boxes (const InlayPanelCut *cut, InlayAabb *boxes, guint n_boxes);

/* Returns InlayPanelCut that free the pieces of a sheet within both limits and the stages, with the
 * first stage on `axis`. Returns NULL if there are none. */
GArray *inlay_sheet_find_cuts_within_limits (const InlayJob *job, const InlaySheet *sheet,
                                             InlayAxis axis);

/* These let a hash table use an InlayAabb as its key. They ignore the id. */
guint inlay_panel_hash (gconstpointer panel);
gboolean inlay_panel_equal (gconstpointer one, gconstpointer other);
