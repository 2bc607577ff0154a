/* Which parts of a drawing are taken, to the nearest point. */

#pragma once

#include "render/view.h"

typedef struct InlayRoomMap InlayRoomMap;

/* Free it with g_free(). */
InlayRoomMap *inlay_room_map_new (InlayBox bounds);
void inlay_room_map_take (InlayRoomMap *map, InlayBox box);
/* Whether any of the box is. */
gboolean inlay_room_map_is_taken (const InlayRoomMap *map, InlayBox box);
/* Whether all of it is, and within the bounds. */
gboolean inlay_room_map_is_free (const InlayRoomMap *map, InlayBox box);
