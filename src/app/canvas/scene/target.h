/* A target is an object in a scene that the user can point at or focus. */

#pragma once

#include "app/canvas/scene/scene.h"

typedef enum
{
  INLAY_TARGET_NONE,
  INLAY_TARGET_PIECE,  /* `index` is an item. */
  INLAY_TARGET_STOCK,  /* `index` is a sheet. */
  INLAY_TARGET_DEFECT, /* `index` is a sheet, and `defect` counts the defects of its stock. */
  INLAY_TARGET_PIN,    /* `index` is a sheet. */
  INLAY_TARGET_CORNER, /* `index` is a corner of the region. */
  INLAY_TARGET_EDGE,   /* `index` is the corner at which the edge starts. */
} InlayTargetKind;

typedef struct
{
  InlayTargetKind kind;
  guint index, defect;
} InlayTarget;

#define INLAY_NO_TARGET ((InlayTarget){ INLAY_TARGET_NONE })

/* A handle moves sides of a box: -1 is the left or top, 1 the right or bottom, and 0 neither. */
typedef struct
{
  int x, y;
} InlayHandle;

/* Tells whether the handle moves any side. */
static inline gboolean
inlay_handle_is_set (InlayHandle handle)
{
  return handle.x != 0 || handle.y != 0;
}

gboolean inlay_target_equal (InlayTarget a, InlayTarget b);
/* Returns the target under the pixel, or INLAY_NO_TARGET. */
InlayTarget inlay_target_at (const InlayScene *scene, const InlayCamera *camera,
                             InlaySurfacePoint pixel);
/* Returns the target's box in the scene. That of a corner has no size. */
InlayBox inlay_target_box (const InlayScene *scene, InlayTarget target);
/* Returns the index of the sheet that the target is or lies on, or INLAY_NONE. */
guint inlay_target_sheet (const InlayScene *scene, InlayTarget target);
/* Tells whether the target is stock that has a width but no length, as a roll does. */
gboolean inlay_target_is_endless (const InlayScene *scene, InlayTarget target);
/* Tells whether the target is a bar, a knot in one, or a piece that is cut from one. */
gboolean inlay_target_is_on_bar (const InlayScene *scene, InlayTarget target);
/* Returns the shape of an outlined piece or an irregular sheet, and NULL for anything else. */
const InlayShape *inlay_target_outline (const InlayScene *scene, InlayTarget target);
/* Returns a reference to the shape of a piece or a sheet, be it a rectangle, and the transform that
 * puts it into the scene. It returns NULL for whatever cannot have an outline. */
InlayShape *inlay_target_shape (const InlayScene *scene, InlayTarget target,
                                InlayTransform *to_scene);

/* Returns the target that an arrow key leads to. Without a target, that is the first one. */
InlayTarget inlay_target_beside (const InlayScene *scene, InlayTarget target, int dx, int dy);
/* Finds the copy of a row that lies at `rect` on a sheet, or in the tray if that is NULL. If there
 * is none, it finds the copy whose sheet is nearest to `sheet_index`. */
InlayTarget inlay_target_find_piece (const InlayScene *scene, guint row, guint sheet_index,
                                     const InlayRect *rect);
/* Finds a target of `old` in a later scene. Returns INLAY_NO_TARGET if it is gone. */
InlayTarget inlay_target_follow (const InlayScene *old, InlayTarget target,
                                 const InlayScene *scene);

/* Returns the pixels of the caption over a box of the scene. The width is 0 if it does not fit. */
InlayBox inlay_caption_box (const InlayScene *scene, const InlayCamera *camera, InlayBox box);
/* Does the same for a sheet that is drawn in `box`. A bar has its caption to its left. */
InlayBox inlay_sheet_caption_box (const InlayScene *scene, const InlayCamera *camera,
                                  guint sheet_index, InlayBox box);
/* Returns the pixels of the pin at the end of a caption. */
InlayBox inlay_pin_box (InlayBox caption);
