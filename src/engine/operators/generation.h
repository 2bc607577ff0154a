/* Replacement schemes: how a genetic algorithm gets from one generation to the next. */

#pragma once

#include "engine/island.h"

/* Adds one or more members to the island. */
typedef void (*InlayAddMembersFunc) (InlayIsland *island);

/* Counts an evaluation, offers the individual as the champion and adds it as a member. */
void inlay_island_add_evaluated (InlayIsland *island, InlayIndividual individual);
/* Adds a copy of one of the island's members, which needs no evaluation. */
void inlay_island_add_copy (InlayIsland *island, guint index);

/* Brings the island to `size` members. Returns FALSE if the search is stopped first, in which case
 * the island still has at least one member. */
gboolean inlay_generation_fill (InlayIsland *island, guint size, InlayAddMembersFunc add_members);
/* Appends as many children as there are members, and then removes the parents. If the search is
 * stopped, it removes the children instead. */
void inlay_generation_replace (InlayIsland *island, InlayAddMembersFunc add_members);
/* Reduces the members to `size`. The `n_worst` worst always survive. The other places are offered
 * to the best in turn, and each takes its place with the probability `rate`. Equal members come in
 * a random order. */
void inlay_generation_select_survivors (InlayIsland *island, guint size, double rate,
                                        guint n_worst);
