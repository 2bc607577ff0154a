/* A role says what a column holds. */

#pragma once

#include "io/import/import.h"

typedef enum
{
  INLAY_ROLE_NONE,
  INLAY_ROLE_NAME,
  INLAY_ROLE_LENGTH,
  INLAY_ROLE_WIDTH,
  INLAY_ROLE_THICKNESS,
  INLAY_ROLE_SIZE,
  INLAY_ROLE_UNIT,
  INLAY_ROLE_QUANTITY,
  INLAY_ROLE_MATERIAL,
  INLAY_ROLE_PROFILE, /* It names the cross-section of a bar, and joins the material's name. */
  INLAY_ROLE_TYPE,
  INLAY_ROLE_ENABLED,

  INLAY_ROLE_ROTATE,
  INLAY_ROLE_GRAIN,
  INLAY_ROLE_GROUP,
  INLAY_ROLE_BAND_LEFT, /* The four sides are in the order of InlayEdge. */
  INLAY_ROLE_BAND_RIGHT,
  INLAY_ROLE_BAND_BOTTOM,
  INLAY_ROLE_BAND_TOP,
  INLAY_ROLE_BANDS,
  INLAY_ROLE_VALUE,
  INLAY_ROLE_MASS,

  INLAY_ROLE_COST,
  INLAY_ROLE_TRIM,
  INLAY_ROLE_TRIM_LEFT, /* The four sides are in the order of InlayEdge. */
  INLAY_ROLE_TRIM_RIGHT,
  INLAY_ROLE_TRIM_BOTTOM,
  INLAY_ROLE_TRIM_TOP,
  INLAY_ROLE_OFFCUT,
  INLAY_ROLE_DEFECTS,
  INLAY_N_ROLES,
} InlayRole;

/* Returns the role's name as InlayImportOptions spells it. */
const char *inlay_role_name (InlayRole role);
/* Finds the role that has this name, in any case. */
gboolean inlay_role_from_name (const char *name, InlayRole *role);
/* Returns the role's translated name. */
const char *inlay_role_title (InlayRole role);
/* Tells whether a list of this kind can have a column with the role. */
gboolean inlay_role_suits (InlayRole role, InlayListKind list);
