#include "app/grid/model/field-name.h"

/* Any other field has its id as its name, with underscores for hyphens. That includes "board",
 * which holds a material and a thickness and must not come back in the column of either. */
static const struct
{
  const char *id, *json_name;
} renamed[] = {
  { "grain", "rotate" },
  { "fill-quantity", "quantity" },
  { "roll-cost", "cost" },
  { "stages", "max_stages" },
  { "cut-cost", "cost_per_cut" },
  { "band-price", "prices" },
  { "metre-cost", "cost_per_metre" },
};

char *
inlay_field_dup_json_name (const InlayField *field, InlayUnfinishedKind kind)
{
  static const char *const edges[] = { "left", "right", "bottom", "top", NULL };

  if (g_strv_contains (edges, field->id))
    return g_strconcat (kind == INLAY_UNFINISHED_PIECE ? "bands." : "trim.", field->id, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (renamed); i++)
    if (g_str_equal (field->id, renamed[i].id))
      return g_strdup (renamed[i].json_name);
  return g_strdelimit (g_strdup (field->id), "-", '_');
}
