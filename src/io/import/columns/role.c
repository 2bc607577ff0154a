#include "io/import/columns/role.h"

#include <glib/gi18n.h>

static const struct
{
  const char *name, *title;
} roles[INLAY_N_ROLES] = {
  [INLAY_ROLE_NONE] = { "-", N_ ("Not Used") },
  [INLAY_ROLE_NAME] = { "name", N_ ("Name") },
  [INLAY_ROLE_LENGTH] = { "length", N_ ("Length") },
  [INLAY_ROLE_WIDTH] = { "width", N_ ("Width") },
  [INLAY_ROLE_THICKNESS] = { "thickness", N_ ("Thickness") },
  [INLAY_ROLE_SIZE] = { "size", N_ ("Whole Size") },
  [INLAY_ROLE_UNIT] = { "unit", N_ ("Unit") },
  [INLAY_ROLE_QUANTITY] = { "quantity", N_ ("Quantity") },
  [INLAY_ROLE_MATERIAL] = { "material", N_ ("Material") },
  [INLAY_ROLE_PROFILE] = { "profile", N_ ("Profile") },
  [INLAY_ROLE_TYPE] = { "type", N_ ("Row Type") },
  [INLAY_ROLE_ENABLED] = { "enabled", N_ ("Enabled") },
  [INLAY_ROLE_ROTATE] = { "rotate", N_ ("Can Rotate") },
  [INLAY_ROLE_GRAIN] = { "grain", N_ ("Grain") },
  [INLAY_ROLE_GROUP] = { "group", N_ ("Grain Group") },
  [INLAY_ROLE_BAND_LEFT] = { "band-left", N_ ("Left Band") },
  [INLAY_ROLE_BAND_RIGHT] = { "band-right", N_ ("Right Band") },
  [INLAY_ROLE_BAND_BOTTOM] = { "band-bottom", N_ ("Bottom Band") },
  [INLAY_ROLE_BAND_TOP] = { "band-top", N_ ("Top Band") },
  [INLAY_ROLE_BANDS] = { "bands", N_ ("Banded Edges") },
  [INLAY_ROLE_VALUE] = { "value", N_ ("Value") },
  [INLAY_ROLE_MASS] = { "mass", N_ ("Mass") },
  [INLAY_ROLE_COST] = { "cost", N_ ("Cost") },
  [INLAY_ROLE_TRIM] = { "trim", N_ ("Trim") },
  [INLAY_ROLE_TRIM_LEFT] = { "trim-left", N_ ("Left Trim") },
  [INLAY_ROLE_TRIM_RIGHT] = { "trim-right", N_ ("Right Trim") },
  [INLAY_ROLE_TRIM_BOTTOM] = { "trim-bottom", N_ ("Bottom Trim") },
  [INLAY_ROLE_TRIM_TOP] = { "trim-top", N_ ("Top Trim") },
  [INLAY_ROLE_OFFCUT] = { "offcut", N_ ("Offcut") },
  [INLAY_ROLE_DEFECTS] = { "defects", N_ ("Defects") },
};

const char *
inlay_role_name (InlayRole role)
{
  return roles[role].name;
}

gboolean
inlay_role_from_name (const char *name, InlayRole *role)
{
  for (*role = 0; *role < INLAY_N_ROLES; ++*role)
    if (g_ascii_strcasecmp (name, roles[*role].name) == 0)
      return TRUE;
  return FALSE;
}

const char *
inlay_role_title (InlayRole role)
{
  return _ (roles[role].title);
}

gboolean
inlay_role_suits (InlayRole role, InlayListKind list)
{
  return role < INLAY_ROLE_ROTATE || (role >= INLAY_ROLE_COST) == (list == INLAY_LIST_STOCK);
}
