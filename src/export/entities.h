/* Lists what a drawing for a machine holds, in the order of cutting. DXF and SVG both write it. */

#pragma once

#include "model/plan.h"

typedef enum
{
  INLAY_LAYER_STOCK,
  INLAY_LAYER_PIECES,
  INLAY_LAYER_CUTS,
  INLAY_LAYER_NAMES,
  INLAY_LAYER_OFFCUTS,
  INLAY_LAYER_DEFECTS,
  INLAY_LAYER_MARKS, /* This stands for all the layers that marks bring with them. */
} InlayLayer;

#define INLAY_N_LAYERS (INLAY_LAYER_MARKS + 1)

typedef enum
{
  INLAY_ENTITY_CONTOUR,
  INLAY_ENTITY_TEXT, /* It is a text that is marked on a piece. */
  INLAY_ENTITY_NAME, /* It is a name, which is fitted into `room`. */
} InlayEntityKind;

typedef struct
{
  InlayEntityKind kind;
  InlayLayer layer;
  /* This holds the contour or text, the layer's name and any colour, in the plan's coordinates. A
   * name has no vertices. */
  InlayMark mark;
  gboolean ends_at_vertex; /* The text of a mirrored piece ends at its vertex, to stay readable. */
  InlayRect room;
  guint placement; /* This is set on the layer of pieces. */
} InlayEntity;

/* Returns the name that files give the layer. */
const char *inlay_layer_name (InlayLayer layer);

/* Returns the box that a sheet takes in a drawing. A bar without a width is given one. */
InlayRect inlay_drawn_extent (const InlayJob *job, const InlaySheet *sheet);
/* Returns the room that a sheet needs above it, for its title. */
InlayLength inlay_drawn_gap (const InlayJob *job, const InlaySheet *sheet);
/* Returns a text such as "Sheet 2 (x3) Birch", which is the same in every locale. */
char *inlay_drawn_title (const InlayJob *job, const InlayPlan *plan, guint index);

/* Returns each InlayEntity of one sheet. Marks come before any piece is cut loose, a piece in a
 * hole before the piece around it, and holes before their outline. Outlines run anticlockwise, and
 * holes clockwise. */
GArray *inlay_sheet_entities (const InlayJob *job, const InlayPlan *plan, guint index);
