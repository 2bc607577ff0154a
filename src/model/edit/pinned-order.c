#include "model/edit/pinned-order.h"

static GArray *
list_sheets (const InlayPlan *plan, gboolean pinned)
{
  GArray *indices = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; plan != NULL && i < plan->sheets->len; i++)
    if (!inlay_plan_sheet (plan, i)->pinned == !pinned)
      g_array_append_val (indices, i);
  return indices;
}

InlayPlan *
inlay_plan_keep_pinned_order (InlayPlan *plan, const InlayPlan *before)
{
  g_autoptr (GArray) wanted = list_sheets (before, TRUE);
  g_autoptr (GArray) pinned = list_sheets (plan, TRUE);

  if (pinned->len == 0 || pinned->len != wanted->len
      || memcmp (pinned->data, wanted->data, pinned->len * sizeof (guint)) == 0)
    return inlay_plan_ref (plan);

  g_autoptr (GArray) others = list_sheets (plan, FALSE);
  InlayPlan *ordered = inlay_plan_copy (plan);
  g_autofree InlaySheet *sheets =
      g_memdup2 (ordered->sheets->data, plan->sheets->len * sizeof (InlaySheet));

  for (guint i = 0, n_pinned = 0; i < plan->sheets->len; i++)
    {
      guint n_others = i - n_pinned;
      gboolean takes_pinned =
          n_others == others->len
          || (n_pinned < pinned->len && g_array_index (wanted, guint, n_pinned) <= i);

      *inlay_plan_sheet (ordered, i) =
          sheets[takes_pinned ? g_array_index (pinned, guint, n_pinned++)
                              : g_array_index (others, guint, n_others)];
    }
  return ordered;
}
