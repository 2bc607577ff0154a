/* A scene is the layout of the canvas: sheets side by side with a tray of unplaced pieces, or a
 * board, or a region. All of it is to one scale, in the plan's own units, with y growing downward.
 * Only bars are not: each is as high as its text needs. A bar counts as a sheet here.
 *
 * Throughout the canvas, a `sheet_index` counts the scene's sheets, not the plan's. */

#pragma once

#include "app/canvas/scene/camera.h"
#include "model/plan.h"
#include "render/plan/draw-shape.h"

/* This index refers to nothing. */
#define INLAY_NONE G_MAXUINT

/* A caption needs this many pixels above its sheet. */
#define INLAY_CAPTION_HEIGHT 24

/* The scene shows the sheets of the plan, and spare sheets of stock that pieces can be moved to. */
typedef struct
{
  InlayBox box;
  InlayBox from;             /* Its animation starts here. */
  guint stock;               /* This is its row in the job's stock. */
  guint plan_index;          /* This is INLAY_NONE for a spare sheet. */
  guint first_item, n_items; /* Its items are in the order of the sheet's placements. */
  guint group;               /* This is the index of its material's group. */
  gboolean is_bar;
  InlayRect extent; /* The box shows this part of the plan's coordinates. */
} InlaySceneSheet;

/* A group has the sheets of one material. */
typedef struct
{
  guint stock;  /* This row of stock has the group's material. */
  guint tint;   /* This counts the materials that come before it in the list of stock. */
  InlayBox box; /* The box holds the heading and the sheets. It has no width if it is not shown. */
} InlaySceneGroup;

/* An item is a placed piece, the stack of a row's copies in the tray, or a square. */
typedef struct
{
  InlayBox box;
  InlayBox from;     /* Its animation starts here. */
  guint row;         /* This is its row in the job's pieces, or the side of a square. */
  guint sheet_index; /* This is INLAY_NONE in the tray. */
  guint count;       /* Only a stack has more than one copy. */
  gboolean rotated;
  gboolean is_bar;           /* The piece is cut from a bar. */
  gboolean is_posed;         /* The piece is drawn by its pose rather than by its box. */
  gboolean overlaps;         /* The piece overlaps another, in a working layout. */
  InlayPose pose, pose_from; /* These are in the scene, and so have a scale of 1. */
  /* Pieces that look alike agree in these, whatever their rows. The shape is only compared. */
  InlayLength long_side, short_side;
  const InlayShape *shape;
} InlaySceneItem;

typedef struct
{
  InlayJob *job;
  InlayPlan *plan;     /* The plan is never NULL, but it may be empty. */
  gboolean planned;    /* This is FALSE if the job has no plan yet. */
  GArray *sheets;      /* Each element is an InlaySceneSheet. */
  GArray *groups;      /* Each element is an InlaySceneGroup. */
  GArray *items;       /* Each element is an InlaySceneItem. The placed ones come first. */
  guint first_in_tray; /* The tray's items start at this index. */
  InlayBox tray;       /* Its width is 0 if every piece is placed. */
  GArray *points_from; /* The points' animation starts at these. It is NULL if there is none. */
  InlayBox bounds;
  InlayBox fit_bounds; /* The camera fits this box when it shows the whole plan. */
  double caption_room; /* Each sheet and the tray have this much room above them. */
  double heading_room; /* A group's heading has this much room, at the top of its box. */
  double bar_height;   /* Every bar is drawn this high. It is 0 if there are none. */
  double
      bar_caption_room; /* Each bar has this much room to its left, and half of it to its right. */
  InlayBox drawn_piece; /* A piece has just been drawn here, which is where a new tray starts. */
} InlayScene;

/* Unused stock is always shown if a piece in the tray could go on it. The options can add more. */
typedef struct
{
  double width, height; /* The layout suits a viewport of this size in pixels. */
  gboolean all_spares;  /* If this is set, every unused row of stock is shown. */
  guint spare;          /* This row of stock is shown even if unused. It may be INLAY_NONE. */
  /* Unless this is NULL, its sheets and its tray stay where they are, and new ones go beside them.
   * No spare sheet is then added for the tray's pieces. */
  const InlayScene *held;
  InlayBox view; /* What is added to a held layout goes where this part of the scene shows it. */
} InlaySceneOptions;

/* Lays out the job and its plan, which may be NULL. */
InlayScene *inlay_scene_new (InlayJob *job, InlayPlan *plan, const InlaySceneOptions *options);
void inlay_scene_free (InlayScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayScene, inlay_scene_free)

/* Tells whether there is nothing to show. The bounds then give room to draw in. */
gboolean inlay_scene_is_empty (const InlayScene *scene);

static inline InlaySceneSheet *
inlay_scene_sheet (const InlayScene *scene, guint index)
{
  return &g_array_index (scene->sheets, InlaySceneSheet, index);
}

static inline InlaySceneItem *
inlay_scene_item (const InlayScene *scene, guint index)
{
  return &g_array_index (scene->items, InlaySceneItem, index);
}

static inline InlaySceneGroup *
inlay_scene_group (const InlayScene *scene, guint index)
{
  return &g_array_index (scene->groups, InlaySceneGroup, index);
}

/* Returns an item that rests in `box`, which is the box around the piece as it is turned. The
 * placement's own x and y are not used. */
InlaySceneItem inlay_scene_item_in_box (const InlayJob *job, const InlayPlacement *placement,
                                        InlayBox box);
/* Returns the transform from the coordinates of an item's piece to those of the scene. */
InlayTransform inlay_scene_item_transform (const InlayScene *scene, const InlaySceneItem *item);
/* Returns the view that maps the plan's coordinates on a sheet to those of the scene. */
InlayView inlay_scene_sheet_view (const InlaySceneSheet *scene_sheet);

/* Returns the sheet of the plan that a scene's sheet shows, or NULL for a spare one. */
const InlaySheet *inlay_scene_plan_sheet (const InlayScene *scene, guint sheet_index);
/* Returns the row of stock that a scene's sheet is cut from. */
const InlayStock *inlay_scene_stock (const InlayScene *scene, guint sheet_index);
/* Returns the index of the first sheet of that stock, or INLAY_NONE. */
guint inlay_scene_find_stock (const InlayScene *scene, guint stock);
/* Returns the sheet at the point, or else the one under most of the box, or INLAY_NONE. */
guint inlay_scene_sheet_under (const InlayScene *scene, InlaySurfacePoint point, InlayBox box);

/* Converts a rectangle on the sheet to a box in the scene. On a bar, it gets the whole height. */
InlayBox inlay_scene_sheet_box (const InlaySceneSheet *scene_sheet, InlayRect rect);
/* Converts a box in the scene to a rectangle on the sheet. */
InlayRect inlay_scene_sheet_rect (const InlaySceneSheet *scene_sheet, InlayBox box);

/* Returns where a corner of the region is in the scene. The index wraps around. */
static inline InlaySurfacePoint
inlay_scene_corner (const GArray *region, guint index)
{
  const InlayCorner *corner = &g_array_index (region, InlayCorner, index % region->len);

  return (InlaySurfacePoint){ corner->x, -corner->y };
}
