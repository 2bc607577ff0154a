/* Where the canvas has everything: the sheets side by side, the tray, a board or a region. All
 * of it is to one scale, in the plan's own units, with y growing downward. */

#pragma once

#include "app/canvas/scene/camera.h"
#include "model/plan.h"

#define INLAY_NONE G_MAXUINT

/* The pixels that a caption needs above its sheet. */
#define INLAY_CAPTION_HEIGHT 24

/* A sheet of the plan, or a spare one of some stock that the plan does not use. */
typedef struct
{
  InlayBox box;
  InlayBox from; /* where its glide began */
  guint stock;
  guint sheet;               /* INLAY_NONE if it is spare */
  guint first_item, n_items; /* in the order of the sheet's placements */
} InlaySceneSheet;

/* A placed piece, the stack of a row's copies in the tray, or a square. */
typedef struct
{
  InlayBox box;
  InlayBox from;
  guint row;   /* for a square, its side */
  guint slot;  /* INLAY_NONE in the tray */
  guint count; /* in the stack */
  gboolean rotated;
} InlayItem;

typedef struct
{
  InlayJob *job;
  InlayPlan *plan;  /* never NULL, but it may be empty */
  gboolean planned; /* FALSE if that is because there is none yet */
  GArray *slots;    /* InlaySceneSheet */
  GArray *items;    /* InlayItem: the placed ones, then the tray's */
  guint first_waiting;
  InlayBox tray;       /* without width if nothing waits */
  GArray *points_from; /* InlayPoint; NULL unless they glide */
  InlayBox bounds;
  InlayBox home;       /* what is worth fitting into the window */
  double caption_room; /* above each slot and the tray */
} InlayScene;

typedef struct
{
  double width, height; /* in pixels: the window that the scene should suit */
  /* Stock that the plan does not use is shown if a waiting piece could go on it, and also: */
  gboolean all_spares;
  guint spare; /* this row, or INLAY_NONE */
} InlaySceneOptions;

/* `plan` may be NULL. */
InlayScene *inlay_scene_new (InlayJob *job, InlayPlan *plan, const InlaySceneOptions *options);
void inlay_scene_free (InlayScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayScene, inlay_scene_free)

/* With nothing in it, its bounds are those of a table to draw on. */
gboolean inlay_scene_is_empty (const InlayScene *scene);

static inline InlaySceneSheet *
inlay_scene_slot (const InlayScene *scene, guint index)
{
  return &g_array_index (scene->slots, InlaySceneSheet, index);
}

static inline InlayItem *
inlay_scene_item (const InlayScene *scene, guint index)
{
  return &g_array_index (scene->items, InlayItem, index);
}

/* NULL for a spare slot. */
const InlaySheet *inlay_scene_sheet (const InlayScene *scene, guint slot);
/* The first slot of that stock, or INLAY_NONE. */
guint inlay_scene_find_stock (const InlayScene *scene, guint stock);
/* The slot at the spot, or else the one that most of the box is on, or INLAY_NONE. */
guint inlay_scene_slot_under (const InlayScene *scene, InlaySurfacePoint spot, InlayBox box);

/* Between a sheet's own coordinates and the scene's. */
InlayBox inlay_slot_box (const InlaySceneSheet *slot, InlayRect rect);
InlayRect inlay_slot_rect (const InlaySceneSheet *slot, InlayBox box);

static inline InlaySurfacePoint
inlay_corner_spot (const GArray *region, guint index)
{
  const InlayCorner *corner = &g_array_index (region, InlayCorner, index % region->len);

  return (InlaySurfacePoint){ corner->x, -corner->y };
}
