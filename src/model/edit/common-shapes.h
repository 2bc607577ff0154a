/* The shapes that a user can ask for by their measures. */

#pragma once

#include "base/length.h"
#include "geometry/shape.h"

typedef enum
{
  INLAY_COMMON_DISC,
  INLAY_COMMON_RING,
  INLAY_COMMON_TRIANGLE,
  INLAY_COMMON_TRAPEZOID,
  INLAY_COMMON_L,
  INLAY_COMMON_ROUNDED_RECTANGLE,
} InlayCommonShape;

#define INLAY_N_COMMON_SHAPES (INLAY_COMMON_ROUNDED_RECTANGLE + 1)
#define INLAY_MAX_MEASURES 4

typedef struct
{
  const char *title; /* It is untranslated. A shape's measures end at the first without a title. */
  guint example;     /* The example is in multiples of any small length, such as an inch. */
} InlayMeasure;

/* Returns the translated name of the shape. */
const char *inlay_common_shape_title (InlayCommonShape kind);
/* Returns the INLAY_MAX_MEASURES measures of the shape. */
const InlayMeasure *inlay_common_shape_measures (InlayCommonShape kind);
/* Makes the shape, or fails if the measures contradict each other. */
InlayShape *inlay_common_shape_new (InlayCommonShape kind,
                                    const InlayLength measures[INLAY_MAX_MEASURES], GError **error);
