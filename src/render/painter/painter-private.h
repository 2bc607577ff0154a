/* The painter's state, and the interface of its backends. */

#pragma once

#include <pango/pangocairo.h>

#include "render/painter/painter.h"

/* Cantarell is narrow, has clear digits and is GNOME's own. Other fonts supply missing glyphs. */
#define INLAY_FONT_FAMILIES "Cantarell, sans-serif"
/* Each text is laid out once, at this size and unhinted, and then scaled. */
#define INLAY_LAYOUT_SIZE 16.0

typedef struct
{
  PangoLayout *layout;
  double width;  /* in ems */
  double *edges; /* in ems, before each character and after the last; NULL until needed */
} InlayText;

typedef enum
{
  INLAY_PATH_OPEN,
  INLAY_PATH_CLOSED,
  INLAY_PATH_SEGMENTS, /* each pair of points is a separate line */
} InlayPathKind;

/* Contours that are painted as one figure. `holes` may be NULL. */
typedef struct
{
  const GArray *outline;
  const GPtrArray *holes;
  gboolean closed;
  const InlayTransform *transform;
} InlayContours;

typedef struct
{
  void (*box) (InlayPainter *painter, InlayBox box, InlayColour fill, InlayPen pen);
  void (*path) (InlayPainter *painter, const InlaySurfacePoint *points, guint n, InlayPathKind kind,
                InlayColour fill, InlayPen pen);
  void (*circle) (InlayPainter *painter, InlaySurfacePoint centre, double radius, InlayColour fill,
                  InlayPen pen);
  void (*image) (InlayPainter *painter, cairo_surface_t *image, InlayBox box,
                 const InlaySurfacePoint *outline, guint n);
  void (*contours) (InlayPainter *painter, InlayContours contours, InlayColour fill, InlayPen pen);
  /* This is NULL on a surface that paints nothing. */
  void (*begin_clip) (InlayPainter *painter, InlayContours contours);
  /* This is NULL if begin_clip is. */
  void (*end_clip) (InlayPainter *painter);
  /* `at` is on the baseline, at the font's anchor_x. This is NULL on a surface without text. */
  void (*text) (InlayPainter *painter, const InlayText *text, InlaySurfacePoint at, double degrees,
                InlayFont font);
  /* This is NULL on a surface without groups. */
  void (*begin_group) (InlayPainter *painter, const char *id, const char *title);
  /* This is NULL if begin_group is. */
  void (*end_group) (InlayPainter *painter);
} InlaySurfaceFuncs;

typedef struct InlayPointsCache InlayPointsCache;

struct InlayPainter
{
  const InlaySurfaceFuncs *funcs;
  gpointer surface;
  InlayStyle style;
  InlayBox visible;
  double pixel_scale; /* A unit of a Cairo surface has this many pixels of the screen. */
  GArray *text_boxes; /* borrowed; NULL unless recording */

  PangoContext *pango;
  GHashTable *texts[2];   /* regular and bold: a string to its InlayText */
  GHashTable *widths[2];  /* regular and bold: a string to its width in Pango's units */
  GStringChunk *measured; /* the keys of `widths` */

  InlayPointsCache *points_cache;
  GDestroyNotify free_points_cache;
};
