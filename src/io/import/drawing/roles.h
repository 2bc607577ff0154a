/* What the paths of a layer or a colour mean. */

#pragma once

#include "io/import/drawing/drawing.h"

typedef enum
{
  INLAY_PATH_ROLE_AUTO, /* A contour within a part is a hole only in its outline's layer and colour.
                         */
  INLAY_PATH_ROLE_CUT,  /* A contour within a part is a hole in any case. */
  INLAY_PATH_ROLE_MARK, /* The paths are drawn on the part that they lie on. */
  INLAY_PATH_ROLE_IGNORE, /* The paths are left out. */
  INLAY_PATH_ROLE_STOCK,  /* The contours are the edges of sheets. */
  INLAY_PATH_ROLE_NAME,   /* A text names the part that it lies on, and the rest is left out. */
  INLAY_N_PATH_ROLES,
} InlayPathRole;

/* Gives a role to a layer, to a colour such as "red" or "#f00", or to a pair. NULL matches all. */
typedef struct
{
  const char *layer, *colour;
  InlayPathRole role;
} InlayRoleRule;

/* Returns the role's name on the command line. */
const char *inlay_path_role_name (InlayPathRole role);
/* Returns the role that a layer's name suggests. */
InlayPathRole inlay_layer_default_role (const char *layer);
/* Tells whether a layer is named like that of the lines that show a part's grain. */
gboolean inlay_layer_shows_grain (const char *layer);
/* Tells whether Inlay gives this name to a layer of its exports. */
gboolean inlay_layer_is_exported (const char *layer);
/* Fills `roles` with the default for each of the drawing's styles. */
void inlay_drawing_default_roles (const InlayDrawing *drawing, InlayPathRole *roles);
/* Tells whether the rule is about this style. */
gboolean inlay_role_rule_matches (const InlayRoleRule *rule, const InlayDrawingStyle *style);
