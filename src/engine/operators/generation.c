#include "engine/operators/generation.h"

void
inlay_island_add_evaluated (InlayIsland *island, InlayIndividual individual)
{
  island->evaluations++;
  inlay_island_offer (island, &individual);
  inlay_island_add (island, individual);
}

void
inlay_island_add_copy (InlayIsland *island, guint index)
{
  inlay_island_add (island, inlay_island_clone (island, inlay_island_member (island, index)));
}

gboolean
inlay_generation_fill (InlayIsland *island, guint size, InlayAddMembersFunc add_members)
{
  while (island->members->len < size)
    {
      if (island->members->len > 0 && inlay_stop_reached (island->stop))
        return FALSE;
      add_members (island);
    }
  g_array_set_size (island->members, size);
  return TRUE;
}

void
inlay_generation_replace (InlayIsland *island, InlayAddMembersFunc add_members)
{
  guint size = island->members->len;

  if (inlay_generation_fill (island, 2 * size, add_members))
    g_array_remove_range (island->members, 0, size);
  else
    g_array_set_size (island->members, size);
}

static void
exchange (InlayIsland *island, guint first, guint second)
{
  InlayIndividual kept = *inlay_island_member (island, first);

  *inlay_island_member (island, first) = *inlay_island_member (island, second);
  *inlay_island_member (island, second) = kept;
}

void
inlay_generation_select_survivors (InlayIsland *island, guint size, double rate, guint n_worst)
{
  guint n_members = island->members->len, n_kept = 0;

  g_return_if_fail (n_worst <= size && size <= n_members);

  for (guint i = 1; i < n_members; i++)
    exchange (island, i, inlay_random_below (&island->random, i + 1));
  inlay_island_sort (island);
  for (guint i = 0; n_kept < size - n_worst; i++)
    if (n_members - i == size - n_kept || inlay_random_chance (&island->random, rate))
      exchange (island, n_kept++, i);
  g_array_remove_range (island->members, n_kept, n_members - size);
}
