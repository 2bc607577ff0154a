#include "model/edit/common-shapes.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/maxima.h"

/* The bulge of a quarter circle is tan (22.5°). */
#define QUARTER_BULGE (G_SQRT2 - 1)

static const struct
{
  const char *title;
  InlayMeasure measures[INLAY_MAX_MEASURES];
} SHAPES[INLAY_N_COMMON_SHAPES] = {
  [INLAY_COMMON_DISC] = { N_ ("Disc"), { { N_ ("Diameter"), 12 } } },
  [INLAY_COMMON_RING] = { N_ ("Ring"),
                          { { N_ ("Outer Diameter"), 16 }, { N_ ("Inner Diameter"), 10 } } },
  [INLAY_COMMON_TRIANGLE] = { N_ ("Triangle"),
                              { { N_ ("Base"), 16 },
                                { N_ ("Height"), 12 },
                                { N_ ("Tip from the Left"), 0 } } },
  [INLAY_COMMON_TRAPEZOID] = { N_ ("Trapezoid"),
                               { { N_ ("Base"), 20 },
                                 { N_ ("Height"), 12 },
                                 { N_ ("Top from the Left"), 4 },
                                 { N_ ("Length of the Top"), 12 } } },
  [INLAY_COMMON_L] = { N_ ("L Shape"),
                       { { N_ ("Length"), 20 },
                         { N_ ("Width"), 16 },
                         { N_ ("Upright Leg’s Width"), 6 },
                         { N_ ("Lying Leg’s Width"), 6 } } },
  [INLAY_COMMON_ROUNDED_RECTANGLE] = { N_ ("Rounded Rectangle"),
                                       { { N_ ("Length"), 20 },
                                         { N_ ("Width"), 12 },
                                         { N_ ("Corner Radius"), 2 } } },
};

const char *
inlay_common_shape_title (InlayCommonShape kind)
{
  return _ (SHAPES[kind].title);
}

const InlayMeasure *
inlay_common_shape_measures (InlayCommonShape kind)
{
  return SHAPES[kind].measures;
}

static gboolean
check_measures (InlayCommonShape kind, const InlayLength *measures, GError **error)
{
  /* The third measure of these two shapes is a position, which may be zero or negative. */
  gboolean has_offset = kind == INLAY_COMMON_TRIANGLE || kind == INLAY_COMMON_TRAPEZOID;

  for (guint i = 0; i < INLAY_MAX_MEASURES && SHAPES[kind].measures[i].title != NULL; i++)
    if (measures[i] < INLAY_MIN_SIZE && !(has_offset && i == 2))
      return inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” must be more than zero"),
                         _ (SHAPES[kind].measures[i].title));
  if (kind == INLAY_COMMON_RING && measures[1] > measures[0] - INLAY_MIN_SIZE)
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("The inner diameter must be less than the outer one"));
  if (kind == INLAY_COMMON_L && (measures[2] >= measures[0] || measures[3] >= measures[1]))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("Each leg must be narrower than the whole"));
  if (kind == INLAY_COMMON_ROUNDED_RECTANGLE && 2 * measures[2] > MIN (measures[0], measures[1]))
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("The radius can be at most half of the shorter side"));
  return TRUE;
}

/* A vertex that the next one repeats is left out, since its segment would have no length. */
static InlayShape *
shape_of (const InlayVertex *vertices, guint n)
{
  GArray *outline = inlay_contour_new ();

  for (guint i = 0; i < n; i++)
    if (vertices[i].x != vertices[(i + 1) % n].x || vertices[i].y != vertices[(i + 1) % n].y)
      g_array_append_val (outline, vertices[i]);
  return inlay_shape_new (outline);
}

static InlayShape *
ring_new (double outer, double inner)
{
  InlayPoint centre = { outer / 2, outer / 2 };
  InlayShape *shape = inlay_shape_new (inlay_contour_new_circle (centre, outer / 2));

  if (inner > 0)
    inlay_shape_add_hole (shape, inlay_contour_new_circle (centre, inner / 2));
  return shape;
}

static InlayShape *
trapezoid_new (double base, double height, double offset, double top)
{
  const InlayVertex vertices[] = {
    { 0, 0 }, { base, 0 }, { offset + top, height }, { offset, height }
  };

  return shape_of (vertices, G_N_ELEMENTS (vertices));
}

static InlayShape *
l_shape_new (double length, double width, double upright, double lying)
{
  const InlayVertex vertices[] = { { 0, 0 },           { length, 0 },      { length, lying },
                                   { upright, lying }, { upright, width }, { 0, width } };

  return shape_of (vertices, G_N_ELEMENTS (vertices));
}

static InlayShape *
rounded_rectangle_new (double length, double width, double radius)
{
  const InlayVertex vertices[] = {
    { radius, 0 },
    { length - radius, 0, QUARTER_BULGE },
    { length, radius },
    { length, width - radius, QUARTER_BULGE },
    { length - radius, width },
    { radius, width, QUARTER_BULGE },
    { 0, width - radius },
    { 0, radius, QUARTER_BULGE },
  };

  return shape_of (vertices, G_N_ELEMENTS (vertices));
}

InlayShape *
inlay_common_shape_new (InlayCommonShape kind, const InlayLength measures[INLAY_MAX_MEASURES],
                        GError **error)
{
  if (!check_measures (kind, measures, error))
    return NULL;
  switch (kind)
    {
    case INLAY_COMMON_DISC:
      return ring_new (measures[0], 0);
    case INLAY_COMMON_RING:
      return ring_new (measures[0], measures[1]);
    case INLAY_COMMON_TRIANGLE:
      return trapezoid_new (measures[0], measures[1], measures[2], 0);
    case INLAY_COMMON_TRAPEZOID:
      return trapezoid_new (measures[0], measures[1], measures[2], measures[3]);
    case INLAY_COMMON_L:
      return l_shape_new (measures[0], measures[1], measures[2], measures[3]);
    case INLAY_COMMON_ROUNDED_RECTANGLE:
      return rounded_rectangle_new (measures[0], measures[1], measures[2]);
    }
  g_return_val_if_reached (NULL);
}
