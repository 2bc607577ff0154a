/* The things in a scene that can be pointed at. */

#pragma once

#include "app/canvas/scene/scene.h"

typedef enum
{
  INLAY_TARGET_NONE,
  INLAY_TARGET_PIECE,  /* `index` is an item */
  INLAY_TARGET_STOCK,  /* a slot */
  INLAY_TARGET_DEFECT, /* a slot, on whose stock it is number `defect` */
  INLAY_TARGET_PIN,    /* a slot */
  INLAY_TARGET_CORNER, /* a corner of the region */
  INLAY_TARGET_EDGE,   /* the corner at which it starts */
} InlayTargetKind;

typedef struct
{
  InlayTargetKind kind;
  guint index, defect;
} InlayTarget;

#define INLAY_NO_TARGET ((InlayTarget){ INLAY_TARGET_NONE })

/* Which sides of a box a handle moves: -1 is the left or top, 1 the right or bottom, 0 neither. */
typedef struct
{
  int x, y;
} InlayHandle;

#define INLAY_N_HANDLES 8

gboolean inlay_target_equal (InlayTarget a, InlayTarget b);
InlayTarget inlay_target_at (const InlayScene *scene, const InlayCamera *camera,
                             InlaySurfacePoint pixel);
/* In the scene. A corner's has no size. */
InlayBox inlay_target_box (const InlayScene *scene, InlayTarget target);
/* The slot that it is or lies on, or INLAY_NONE. */
guint inlay_target_slot (const InlayScene *scene, InlayTarget target);

/* Where an arrow key leads. From nothing, it leads to the first thing. */
InlayTarget inlay_target_beside (const InlayScene *scene, InlayTarget target, int dx, int dy);
/* The copy of a row that lies at `rect` on a sheet (NULL for the tray), or else another, as near
 * as can be to the slot. */
InlayTarget inlay_target_find_piece (const InlayScene *scene, guint row, guint slot,
                                     const InlayRect *rect);
/* The same thing in a later scene, if it is still there. */
InlayTarget inlay_target_follow (const InlayScene *old, InlayTarget target,
                                 const InlayScene *scene);

/* Lists the pixels of its handles, and what each moves. One that is drawn small has fewer. */
guint inlay_target_handles (const InlayScene *scene, const InlayCamera *camera, InlayTarget target,
                            InlayHandle handles[INLAY_N_HANDLES],
                            InlaySurfacePoint pixels[INLAY_N_HANDLES]);
gboolean inlay_target_handle_at (const InlayScene *scene, const InlayCamera *camera,
                                 InlayTarget target, InlaySurfacePoint pixel, InlayHandle *handle);

/* The pixels of the caption over a box of the scene; without width if there is no room for one. */
InlayBox inlay_caption_box (const InlayScene *scene, const InlayCamera *camera, InlayBox box);
/* The pixels of the pin at the end of a caption. */
InlayBox inlay_pin_box (InlayBox caption);
